#include "font-test.h"

#include <glib/gstdio.h>

const char *font_test_case(const char *name) {
    g_autofree char *path = g_build_filename("tests", "data", "cases", name, NULL);
    return osd_test_source(path);
}

OsdFont *font_test_load(const char *source, const OsdFontRequest *request) {
    const gboolean as_is = g_path_is_absolute(source) || g_str_has_prefix(source, "builtin:");
    g_autoptr(GError) error = NULL;
    OsdFont *font = osd_font_load(as_is ? source : osd_test_scratch(source), request, NULL, &error);
    g_assert_no_error(error);
    return font;
}

const char *font_test_convert(int status, const char *in, const char *out, const char *flags) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, "osdsmith", "font", "convert", in, out, NULL);
    g_auto(GStrv) words = g_strsplit(flags, " ", -1);
    g_strv_builder_addv(builder, (const char **)words);
    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    g_remove(osd_test_scratch(out));
    g_autoptr(OsdTestRun) run = osd_test_spawn((const char *const *)arguments);
    if (run->status != status)
        g_error("%s to %s exited with %d:\n%s", in, out, run->status, run->err);
    g_assert_cmpint(g_file_test(osd_test_scratch(out), G_FILE_TEST_EXISTS), ==, status == 0);
    char *messages = g_steal_pointer(&run->err);
    g_test_queue_free(messages);
    return messages;
}

void font_test_rows(const OsdFont *font, const OsdGlyph *glyph, OsdRgb colour, const char *rows) {
    g_assert_nonnull(glyph);
    g_autoptr(OsdGlyph) cell = osd_glyph_reframe(glyph, osd_font_cell(font));
    g_autofree guint *bits = g_new0(guint, cell->height);
    for (guint i = 0; i < cell->width * cell->height; i++)
        bits[i / cell->width] =
            bits[i / cell->width] << 1 | (osd_font_colour(font, cell->dots[i]) == colour);
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint y = 0, run = 1; y < cell->height; y += run) {
        for (run = 1; y + run < cell->height && bits[y + run] == bits[y]; run++)
            continue;
        g_string_append_printf(text, "%s%0*X", y > 0 ? " " : "", (int)(cell->width + 3) / 4,
                               bits[y]);
        if (run > 1)
            g_string_append_printf(text, "*%u", run);
    }
    g_assert_cmpstr(text->str, ==, rows);
}

void font_test_ink(const OsdFont *font, gunichar code, const char *rows) {
    font_test_rows(font, osd_font_find(font, code), OSD_FONT_INK, rows);
}

guint font_test_count(const OsdFont *font, const OsdGlyph *glyph, OsdRgb colour) {
    guint count = 0;
    for (guint i = 0; i < glyph->width * glyph->height; i++)
        count += osd_font_colour(font, glyph->dots[i]) == colour;
    return count;
}

void font_test_same_dots(const OsdFont *font, const OsdGlyph *glyph, const OsdFont *other_font,
                         const OsdGlyph *other) {
    g_assert_nonnull(glyph);
    g_assert_nonnull(other);
    OsdBox box = osd_box_union(osd_glyph_dot_box(glyph), osd_font_cell(font));
    g_autoptr(OsdGlyph) a = osd_glyph_reframe(glyph, box);
    box.y += font->baseline - other_font->baseline;
    g_autoptr(OsdGlyph) b = osd_glyph_reframe(other, box);
    g_assert_true(osd_box_contains(box, osd_glyph_dot_box(other)));
    for (guint i = 0; i < box.width * box.height; i++)
        g_assert_cmphex(osd_font_colour(font, a->dots[i]), ==,
                        osd_font_colour(other_font, b->dots[i]));
}
