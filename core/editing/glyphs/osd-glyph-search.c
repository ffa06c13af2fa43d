#include "editing/glyphs/osd-glyph-table.h"

typedef enum { MATCH_EXACT, MATCH_NAME, MATCH_LETTER, MATCH_NONE } Match;

typedef struct {
    const char *text, *folded;
    gunichar character; /* If it names just one. */
} Query;

static gboolean passes(const OsdGlyphEntry *entry, OsdGlyphFilter filter) {
    const gboolean verdicts[] = {
        [OSD_GLYPHS_ALL] = TRUE,
        [OSD_GLYPHS_USED] = entry->uses != NULL,
        [OSD_GLYPHS_OWN] = entry->own != NULL,
        [OSD_GLYPHS_ICONS] = entry->meaning.name != NULL,
        [OSD_GLYPHS_MISSING] = entry->origin == OSD_GLYPH_MISSING,
    };
    return verdicts[filter];
}

static gunichar bare_letter(gunichar character) {
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    g_unichar_fully_decompose(character, FALSE, parts, G_N_ELEMENTS(parts));
    return g_unichar_tolower(parts[0]);
}

static Match match(const OsdGlyphEntry *entry, const Query *query) {
    const OsdGlyphMeaning *meaning = &entry->meaning;
    if (query->character != 0 && meaning->character != 0)
        return meaning->character == query->character                             ? MATCH_EXACT
               : bare_letter(meaning->character) == bare_letter(query->character) ? MATCH_LETTER
                                                                                  : MATCH_NONE;
    const char *name = meaning->name != NULL   ? meaning->name
                       : meaning->text != NULL ? meaning->text
                       : entry->glyph != NULL  ? entry->glyph->name
                                               : NULL;
    g_autofree char *folded = name != NULL ? g_utf8_casefold(name, -1) : NULL;
    if (folded != NULL && g_str_equal(folded, query->folded))
        return MATCH_EXACT;
    if (folded != NULL && query->character == 0 && strstr(folded, query->folded) != NULL)
        return MATCH_NAME;
    return meaning->character != 0 && g_utf8_strchr(query->text, -1, meaning->character) != NULL
               ? MATCH_LETTER
               : MATCH_NONE;
}

GPtrArray *osd_glyph_table_search(const OsdGlyphTable *self, const char *query,
                                  OsdGlyphFilter filter) {
    g_autofree char *folded = g_utf8_casefold(query, -1);
    const Query parsed = {query, folded, osd_own_glyph_parse_character(query)};
    GPtrArray *found[MATCH_NONE];
    for (int i = 0; i < MATCH_NONE; i++)
        found[i] = g_ptr_array_new();
    OSD_EACH (OsdGlyphEntry, entry, self->entries) {
        const Match how = !passes(entry, filter) ? MATCH_NONE
                          : *query == '\0'       ? MATCH_EXACT
                                                 : match(entry, &parsed);
        if (how != MATCH_NONE)
            g_ptr_array_add(found[how], entry);
    }
    for (int i = 1; i < MATCH_NONE; i++)
        g_ptr_array_extend_and_steal(found[0], found[i]);
    return found[0];
}

GPtrArray *osd_glyph_table_uses(const OsdGlyphTable *self) {
    GPtrArray *all = g_ptr_array_new();
    OSD_EACH (const OsdGlyphEntry, entry, self->entries) {
        if (entry->uses == NULL || entry->origin == OSD_GLYPH_BUILTIN_ICON)
            continue;
        OSD_EACH (OsdElement, use, entry->uses) {
            if (!g_ptr_array_find(all, use, NULL))
                g_ptr_array_add(all, use);
        }
    }
    return all;
}
