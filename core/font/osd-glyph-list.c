#include "font/osd-glyph-list.h"

enum { MAX_ITEMS = 64 };

struct OsdGlyphList {
    const OsdFont *font;
    GArray *codes;     /* gunichar */
    GPtrArray *others; /* Those without a code, in words. */
};

OsdGlyphList *osd_glyph_list_new(const OsdFont *font) {
    OsdGlyphList *self = g_new(OsdGlyphList, 1);
    self->font = font;
    self->codes = g_array_new(FALSE, FALSE, sizeof(gunichar));
    self->others = g_ptr_array_new_with_free_func(g_free);
    return self;
}

void osd_glyph_list_free(OsdGlyphList *self) {
    g_array_unref(self->codes);
    g_ptr_array_unref(self->others);
    g_free(self);
}

void osd_glyph_list_add(OsdGlyphList *self, guint position) {
    const OsdGlyph *glyph = osd_font_get(self->font, position);
    if (glyph->code_count > 0)
        osd_glyph_list_add_code(self, glyph->codes[0]);
    else if (glyph->name != NULL)
        g_ptr_array_add(self->others, g_strdup_printf("'%s'", glyph->name));
    else
        g_ptr_array_add(self->others, g_strdup_printf("glyph %u", position));
}

void osd_glyph_list_add_code(OsdGlyphList *self, gunichar code) {
    g_array_append_val(self->codes, code);
}

void osd_glyph_list_add_sequence(OsdGlyphList *self, const char *sequence) {
    GString *text = g_string_new(NULL);
    for (const char *c = sequence; *c != '\0'; c = g_utf8_next_char(c))
        g_string_append_printf(text, "%sU+%04X", c == sequence ? "" : " ", g_utf8_get_char(c));
    g_ptr_array_add(self->others, g_string_free(text, FALSE));
}

static int compare_codes(gconstpointer left, gconstpointer right) {
    const gunichar *a = left;
    const gunichar *b = right;
    return (*a > *b) - (*a < *b);
}

static void append_code(const OsdGlyphList *self, GString *text, const char *before, guint code) {
    if (self->font->numbered)
        g_string_append_printf(text, "%s%s%u", before, text->len == 0 ? "glyph " : "", code);
    else
        g_string_append_printf(text, "%sU+%04X", before, code);
}

char *osd_glyph_list_to_text(const OsdGlyphList *self) {
    g_autoptr(GArray) sorted = g_array_copy(self->codes);
    g_array_sort(sorted, compare_codes);
    const gunichar *codes = (const gunichar *)(gconstpointer)sorted->data;
    const guint total = sorted->len + self->others->len;
    GString *text = g_string_new(NULL);
    guint named = 0;
    guint items = 0;
    for (; named < sorted->len && items < MAX_ITEMS; named++, items++) {
        const guint first = named;
        while (total > MAX_ITEMS && named + 1 < sorted->len && codes[named + 1] <= codes[named] + 1)
            named++;
        append_code(self, text, items > 0 ? ", " : "", codes[first]);
        if (named > first)
            append_code(self, text, "-", codes[named]);
    }
    for (guint i = 0; i < self->others->len && items < MAX_ITEMS; i++, named++, items++)
        g_string_append_printf(text, "%s%s", items > 0 ? ", " : "",
                               (const char *)g_ptr_array_index(self->others, i));
    if (named < total)
        g_string_append_printf(text, " and %u more", total - named);
    if (total > MAX_ITEMS)
        g_string_append_printf(text, " (%u in all)", total);
    return g_string_free(text, FALSE);
}

void osd_glyph_list_warn(const OsdGlyphList *self, OsdDiagnostics *diagnostics, const char *path,
                         const char *format, ...) {
    if (self->codes->len + self->others->len == 0)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *list = osd_glyph_list_to_text(self);
    osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, path, 0, "%s: %s", cause, list);
}
