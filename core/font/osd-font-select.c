#include "font/osd-font-select.h"

#include "base/osd-error.h"

static OsdGlyph *copy_without_codes(const OsdGlyph *glyph) {
    OsdGlyph *copy = osd_glyph_reframe(glyph, osd_glyph_box(glyph));
    copy->code_count = 0;
    g_clear_pointer(&copy->sequences, g_strfreev);
    return copy;
}

static void keep_wanted(const OsdGlyph *glyph, const char *chars, GHashTable *wanted,
                        OsdGlyph *copy) {
    for (guint i = 0; i < glyph->code_count; i++) {
        if (g_hash_table_contains(wanted, GUINT_TO_POINTER(glyph->codes[i])))
            osd_glyph_add_code(copy, glyph->codes[i]);
    }
    for (char **sequence = glyph->sequences; sequence != NULL && *sequence != NULL; sequence++) {
        if (strstr(chars, *sequence) != NULL)
            osd_glyph_add_sequence(copy, *sequence, NULL);
    }
}

OsdFont *osd_font_select(const OsdFont *font, const char *chars) {
    g_autoptr(GHashTable) wanted = g_hash_table_new(NULL, NULL);
    for (const char *c = chars; *c != '\0'; c = g_utf8_next_char(c))
        g_hash_table_add(wanted, GUINT_TO_POINTER(g_utf8_get_char(c)));
    OsdFont *subset = osd_font_new_like(font);
    for (const char *c = chars; *c != '\0'; c = g_utf8_next_char(c)) {
        const OsdGlyph *glyph = osd_font_find(font, g_utf8_get_char(c));
        if (glyph == NULL || osd_font_find(subset, g_utf8_get_char(c)) != NULL)
            continue;
        OsdGlyph *copy = copy_without_codes(glyph);
        keep_wanted(glyph, chars, wanted, copy);
        osd_font_add(subset, copy, NULL);
    }
    return subset;
}

char *osd_font_missing(const OsdFont *font, const char *chars) {
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GString *missing = g_string_new(NULL);
    for (const char *c = chars; *c != '\0'; c = g_utf8_next_char(c)) {
        const gunichar character = g_utf8_get_char(c);
        if (osd_font_find(font, character) == NULL &&
            g_hash_table_add(seen, GUINT_TO_POINTER(character)))
            g_string_append_unichar(missing, character);
    }
    return g_string_free(missing, FALSE);
}

static void recolour(OsdGlyph *glyph, const OsdFont *from, OsdFont *to) {
    for (guint i = 0; i < glyph->width * glyph->height; i++) {
        if (glyph->dots[i] != 0)
            glyph->dots[i] = osd_font_add_colour(to, osd_font_colour(from, glyph->dots[i]));
    }
}

OsdFont *osd_font_merge(const OsdFont *font, const OsdFont *fallback, int drop, GError **error) {
    g_autoptr(OsdFont) merged = osd_font_new_like(font);
    if (font->colour_count == 0 && fallback->colour_count > 0)
        osd_font_add_colour(merged, OSD_FONT_INK);
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        osd_font_add(merged, osd_glyph_reframe(glyph, osd_glyph_box(glyph)), NULL);
    }
    for (guint i = 0; i < osd_font_length(fallback); i++) {
        const OsdGlyph *glyph = osd_font_get(fallback, i);
        g_autoptr(OsdGlyph) copy = copy_without_codes(glyph);
        for (guint k = 0; k < glyph->code_count; k++) {
            if (osd_font_find(font, glyph->codes[k]) == NULL)
                osd_glyph_add_code(copy, glyph->codes[k]);
        }
        if (copy->code_count == 0)
            continue;
        copy->y += drop;
        if (merged->colour_count > 0)
            recolour(copy, fallback, merged);
        if (!osd_font_add(merged, g_steal_pointer(&copy), error))
            return NULL;
    }
    if (fallback->notice != NULL && osd_font_length(merged) > osd_font_length(font)) {
        g_free(merged->notice);
        merged->notice = font->notice != NULL
                             ? g_strjoin("\n", font->notice, fallback->notice, NULL)
                             : g_strdup(fallback->notice);
    }
    return g_steal_pointer(&merged);
}

static gboolean check_labels(const OsdFont *font, const OsdFontRequest *request, GError **error) {
    const guint count = osd_font_length(font);
    if (!font->numbered)
        return osd_fail(error, "its glyphs have their characters, and take no first code or map");
    if (request->map != NULL && g_utf8_strlen(request->map, -1) > (glong)count)
        return osd_fail(error, "the map has %ld characters, and the font only %u glyphs",
                        g_utf8_strlen(request->map, -1), count);
    return request->first_code + (guint64)count <= OSD_GLYPH_MAX_CODE + 1 ||
           osd_fail(error, "its %u codes would run past 0x%X", count, OSD_GLYPH_MAX_CODE);
}

OsdFont *osd_font_relabel(OsdFont *font, const OsdFontRequest *request, GError **error) {
    if (request->first_code == 0 && request->map == NULL)
        return osd_font_ref(font);
    if (!check_labels(font, request, error))
        return NULL;
    OsdFont *labelled = osd_font_new_like(font);
    const char *next = request->map;
    labelled->numbered = next == NULL;
    for (guint i = 0; i < osd_font_length(font); i++) {
        OsdGlyph *copy = copy_without_codes(osd_font_get(font, i));
        if (next == NULL) {
            osd_glyph_add_code(copy, request->first_code + i);
        } else if (*next != '\0') {
            osd_glyph_add_code(copy, g_utf8_get_char(next));
            next = g_utf8_next_char(next);
        }
        osd_font_add(labelled, copy, NULL);
    }
    osd_font_guess_baseline(labelled);
    return labelled;
}
