#include "editing/glyphs/osd-glyph-edit.h"

#include "base/osd-error.h"
#include "editing/elements/osd-placement.h"
#include "project/osd-schema.h"

#define MARKS G_CSET_a_2_z G_CSET_A_2_Z

/* The colour of each of MARKS; OSD_CLEAR where it is free. */
typedef struct {
    OsdRgb of[OSD_OWN_MAX_COLOURS];
} Legend;

static int find_mark(const Legend *legend, OsdRgb colour) {
    for (int i = 0; i < OSD_OWN_MAX_COLOURS; i++) {
        if (legend->of[i] == colour)
            return i;
    }
    return -1;
}

/* A colour keeps the mark that `old` gave it, so that other rows need not change. */
static Legend make_legend(const OsdPicture *dots, const OsdElement *old) {
    Legend legend;
    for (int i = 0; i < OSD_OWN_MAX_COLOURS; i++)
        legend.of[i] = OSD_CLEAR;
    g_autoptr(GArray) colours = osd_dots_colours(dots);
    const char *list = old != NULL ? osd_element_get(old, "colours") : NULL;
    g_auto(GStrv) words = osd_schema_split(list != NULL ? list : "");
    for (char **word = words; *word != NULL; word++) {
        OsdRgb colour = OSD_CLEAR;
        osd_rgb_parse(*word + 2, &colour);
        for (guint i = 0; i < colours->len; i++) {
            if (g_array_index(colours, OsdRgb, i) == colour && find_mark(&legend, colour) < 0)
                legend.of[strcspn(MARKS, (char[]){**word, '\0'})] = colour;
        }
    }
    for (guint i = 0; i < colours->len; i++) {
        const OsdRgb colour = g_array_index(colours, OsdRgb, i);
        const int free_mark = find_mark(&legend, OSD_CLEAR);
        if (find_mark(&legend, colour) < 0 && free_mark >= 0)
            legend.of[free_mark] = colour;
    }
    return legend;
}

static char *spell_legend(const Legend *legend) {
    GString *text = g_string_new(NULL);
    for (int i = 0; i < OSD_OWN_MAX_COLOURS; i++) {
        if (legend->of[i] != OSD_CLEAR)
            g_string_append_printf(text, "%s%c=%06x", text->len > 0 ? " " : "", MARKS[i],
                                   legend->of[i]);
    }
    return g_string_free(text, text->len == 0);
}

static void append_rows(GString *text, const OsdPicture *dots, const Legend *legend,
                        const char *line_start) {
    for (guint i = 0; i < dots->width * dots->height; i++) {
        const OsdRgb dot = dots->dots[i];
        if (i % dots->width == 0)
            g_string_append(text, line_start);
        if (dot == OSD_CLEAR || dot == OSD_OWN_INK)
            g_string_append_c(text, dot == OSD_CLEAR ? '.' : '#');
        else
            g_string_append_c(text, MARKS[MAX(find_mark(legend, dot), 0)]);
    }
}

static char *spell_above(guint number, guint usual) {
    return number > usual ? g_strdup_printf("%u", number) : NULL;
}

static char *spell_cols(const OsdGlyphTable *table, const OsdGlyphMeaning *meaning,
                        const OsdPicture *dots) {
    return meaning->text == NULL ? spell_above(dots->width / table->cell_width, 1) : NULL;
}

static char *spell_character(gunichar character) {
    if (character == 0)
        return NULL;
    g_autofree char *plain =
        g_string_free(g_string_append_unichar(g_string_new(NULL), character), FALSE);
    const gboolean is_legible = g_unichar_isgraph(character) && !g_unichar_isspace(character) &&
                                !g_unichar_ismark(character) &&
                                g_unichar_type(character) != G_UNICODE_PRIVATE_USE &&
                                osd_own_glyph_parse_character(plain) == character;
    return is_legible ? g_steal_pointer(&plain) : g_strdup_printf("U+%04X", character);
}

guint osd_glyph_advance(const OsdGlyphEntry *entry) {
    if (entry->own != NULL)
        return entry->own->advance;
    const gboolean has_its_own = entry->glyph != NULL && entry->meaning.character != 0 &&
                                 (entry->font->is_outline || osd_font_pitch(entry->font) == 0);
    return has_its_own ? entry->glyph->advance : 0;
}

/* What the glyph of that meaning has now. */
static guint advance_of(const OsdGlyphTable *table, const OsdGlyphMeaning *meaning) {
    const OsdGlyphEntry *entry = osd_glyph_table_find_meaning(table, meaning);
    return entry != NULL ? osd_glyph_advance(entry) : 0;
}

static char *compose(const OsdEdit *edit, const OsdGlyphTable *table,
                     const OsdGlyphMeaning *meaning, const OsdPicture *dots, guint advance_dots) {
    const Legend legend = make_legend(dots, NULL);
    g_autofree char *character = spell_character(meaning->character);
    g_autofree char *cols = spell_cols(table, meaning, dots);
    g_autofree char *rows = spell_above(dots->height / table->cell_height, 1);
    g_autofree char *advance = spell_above(advance_dots, 0);
    g_autofree char *colours = spell_legend(&legend);
    g_autofree char *tag =
        osd_edit_compose(edit, "glyph", "char", character, "name", meaning->name, "text",
                         meaning->text, "lang", meaning->language, "cols", cols, "rows", rows,
                         "advance", advance, "colours", colours, NULL);
    g_autoptr(GString) lines = g_string_new(NULL);
    append_rows(lines, dots, &legend, "\n");
    return osd_xml_nest(tag, g_strchug(lines->str));
}

char *osd_glyph_compose(const OsdEdit *edit, const OsdGlyphTable *table,
                        const OsdGlyphMeaning *meaning, const OsdPicture *dots) {
    return compose(edit, table, meaning, dots, advance_of(table, meaning));
}

static void append_glyph(OsdEdit *edit, const OsdGlyphTable *table, const char *xml) {
    if (table->font->named.element != NULL) {
        osd_edit_append(edit, table->font->named.element, xml);
        return;
    }
    g_autofree char *empty = osd_edit_compose(edit, "font", "id", table->font->named.id, "src",
                                              table->font->source, NULL);
    g_autofree char *font = osd_xml_nest(empty, xml);
    osd_edit_place(edit, table->project->document, "font", font);
}

/* The content with other rows. Comments go first, and the old layout of lines is kept. */
static OsdDocument *replace_rows(const OsdDocument *document, const OsdElement *element,
                                 const OsdPicture *dots, const Legend *legend, GError **error) {
    const OsdTextRange range = element->content;
    g_autofree char *old = g_strndup(document->text + range.start, range.end - range.start);
    g_autofree char *lead = g_strndup(old, strspn(old, " \t\r\n"));
    const char *line_start = strrchr(lead, '\n');
    line_start =
        line_start == NULL ? " " : line_start - (line_start > lead && line_start[-1] == '\r');
    g_autoptr(GString) text = g_string_new_len(document->text, (gssize)range.start);
    for (const char *comment = strstr(old, "<!--"), *end = NULL;
         comment != NULL && (end = strstr(comment, "-->")) != NULL; comment = strstr(end, "<!--"))
        g_string_append_len(g_string_append(text, line_start), comment,
                            end + strlen("-->") - comment);
    append_rows(text, dots, legend, line_start);
    g_string_append(text, document->text + range.start + strlen(g_strchomp(old)));
    return osd_document_with_text(document, text->str, error);
}

static const OsdElement *same_place_in(const OsdDocument *document, const OsdElement *element) {
    guint index = 0;
    if (element->parent == NULL || !g_ptr_array_find(element->parent->children, element, &index))
        return document->root;
    return same_place_in(document, element->parent)->children->pdata[index];
}

static OsdDocument *rewrite(const OsdGlyphTable *table, const OsdGlyphEntry *entry,
                            const OsdPicture *dots, guint advance_dots, GError **error) {
    const Legend legend = make_legend(dots, entry->own->element);
    g_autoptr(OsdDocument) document =
        replace_rows(table->project->document, entry->own->element, dots, &legend, error);
    if (document == NULL)
        return NULL;
    const OsdElement *element = same_place_in(document, entry->own->element);
    g_autofree char *cols = spell_cols(table, &entry->meaning, dots);
    g_autofree char *rows = spell_above(dots->height / table->cell_height, 1);
    g_autofree char *advance = spell_above(advance_dots, 0);
    g_autofree char *colours = spell_legend(&legend);
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_set_attribute(edit, element, "cols", cols);
    osd_edit_set_attribute(edit, element, "rows", rows);
    osd_edit_set_attribute(edit, element, "advance", advance);
    osd_edit_set_attribute(edit, element, "colours", colours);
    return osd_edit_apply(edit, error);
}

static gboolean check_limits(const OsdGlyphTable *table, const OsdGlyphMeaning *meaning,
                             const OsdPicture *dots, GError **error) {
    g_autoptr(GArray) colours = osd_dots_colours(dots);
    if (colours->len > OSD_OWN_MAX_COLOURS)
        return osd_fail(error, "A glyph can have at most %d colours", OSD_OWN_MAX_COLOURS);
    if (MAX(dots->width, dots->height) > OSD_OWN_MAX_SIDE)
        return osd_fail(error, "A glyph can have at most %d dots a side", OSD_OWN_MAX_SIDE);
    return dots->height < 2 * table->cell_height ||
           (meaning->character == 0 && meaning->text == NULL) ||
           osd_fail(error, "Only an icon can be several cells high");
}

static OsdDocument *write_glyph(const OsdGlyphTable *table, const OsdGlyphMeaning *meaning,
                                const OsdPicture *dots, guint advance, GError **error) {
    if (!check_limits(table, meaning, dots, error))
        return NULL;
    const OsdGlyphEntry *entry = osd_glyph_table_find_meaning(table, meaning);
    if (entry != NULL && entry->own != NULL)
        return rewrite(table, entry, dots, advance, error);
    g_autoptr(OsdEdit) edit = osd_edit_new(table->project->document);
    g_autofree char *xml = compose(edit, table, meaning, dots, advance);
    append_glyph(edit, table, xml);
    return osd_edit_apply(edit, error);
}

OsdDocument *osd_glyph_write(const OsdGlyphTable *table, const OsdGlyphMeaning *meaning,
                             const OsdPicture *dots, GError **error) {
    return write_glyph(table, meaning, dots, advance_of(table, meaning), error);
}

OsdDocument *osd_glyph_resize(const OsdGlyphTable *table, const OsdGlyphEntry *entry, guint cols,
                              guint rows, GError **error) {
    g_autoptr(OsdPicture) old = osd_glyph_table_dots(table, entry);
    g_autoptr(OsdPicture) dots = osd_dots_crop(
        old, (OsdRect){0, 0, (int)(cols * table->cell_width), (int)(rows * table->cell_height)});
    return osd_glyph_write(table, &entry->meaning, dots, error);
}

OsdDocument *osd_glyph_set_advance(const OsdGlyphTable *table, const OsdGlyphEntry *entry,
                                   guint advance, GError **error) {
    g_autoptr(OsdPicture) dots = osd_glyph_table_dots(table, entry);
    return write_glyph(table, &entry->meaning, dots, advance, error);
}
