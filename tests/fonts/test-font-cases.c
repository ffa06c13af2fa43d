/* The fonts of tests/data/cases, against the results in its README. */
#include "font-test.h"

static const char *convert_case(int status, const char *name, const char *out, const char *flags) {
    return font_test_convert(status, font_test_case(name), out, flags);
}

static void test_trimmed_boxes(void) {
    g_assert_cmpstr(convert_case(0, "bdf-trimmed-boxes.bdf", "out.bdf", "--cell 12x18"), ==, "");
    g_autoptr(OsdFont) font = font_test_load("out.bdf", NULL);
    g_assert_cmpuint(osd_font_length(font), ==, 6);
    g_assert_cmpint(font->baseline, ==, 14);
    for (guint i = 0; i < 6; i++)
        g_assert_cmpuint(osd_font_get(font, i)->advance, ==, 12);
    font_test_ink(font, ' ', ROWS_BLANK);
    font_test_ink(font, '\'', "000*2 060*2 040 000*13");
    font_test_ink(font, ',', "000*12 060*2 040 080 000*2");
    font_test_ink(font, 'F', ROWS_F);
    font_test_ink(font, '_', "000*17 FFF");
    const OsdGlyph *spare = osd_font_find_named(font, "spare");
    font_test_rows(font, spare, OSD_FONT_INK, "000*12 C00*2 000*4");
    g_assert_cmpuint(spare->code_count, ==, 0);

    osd_test_assert_contains(convert_case(0, "bdf-trimmed-boxes.bdf", "out.hex", "--cell 12x18"),
                             "left out: 'spare'");
    g_autoptr(OsdFont) hex = font_test_load("out.hex", NULL);
    g_assert_cmpuint(osd_font_length(hex), ==, 5);
    font_test_ink(hex, 'F', ROWS_F);
}

static void test_bad_checksum(void) {
    osd_test_assert_contains(convert_case(1, "ihex-bad-checksum.hex", "out.bdf", "--from mtv130"),
                             "ihex-bad-checksum.hex:2: error: the checksum is 00 and should be F8");
}

static void test_segments(void) {
    convert_case(0, "ihex-segments.hex", "out.bdf", "--from mtv130");
    g_autoptr(OsdFont) font = font_test_load("out.bdf", NULL);
    font_test_ink(font, 0, "BC0 EF0 000*16");
    font_test_ink(font, 113, "000*14 122 344 000*2");
    g_assert_cmpuint(osd_font_length(font), ==, 114);
    for (guint code = 1; code < 113; code++)
        font_test_ink(font, code, ROWS_BLANK);
}

static void test_mcm_cut_short(void) {
    const char *messages = convert_case(1, "mcm-cut-short.mcm", "out.bdf", "");
    osd_test_assert_contains(messages, "mcm-cut-short.mcm:105: error:");
    osd_test_assert_contains(messages, "glyph 1, which begins at line 66, has 40 of its 64 lines");
}

static void test_mcm_final_newline(void) {
    const char *path = font_test_case("mcm-final-newline.mcm");
    g_autoptr(OsdTestRun) info = OSD_TEST_RUN("osdsmith", "font", "info", path);
    g_assert_cmpint(info->status, ==, 0);
    osd_test_assert_contains(info->out, " 3 glyphs");
    g_autoptr(OsdFont) font = font_test_load(path, NULL);
    g_assert_cmpuint(font_test_count(font, osd_font_get(font, 0), OSD_CLEAR), ==, 216);
    font_test_ink(font, 1, ROWS_F);
    g_assert_cmpuint(font_test_count(font, osd_font_get(font, 1), OSD_CLEAR), ==, 168);
    font_test_ink(font, 2, ROWS_EDGE);
    g_assert_cmpuint(font_test_count(font, osd_font_get(font, 2), 0x000000), ==, 183);

    font_test_convert(0, path, "out.mcm", "");
    g_autofree char *before = osd_test_read(path);
    g_autoptr(GString) lines = g_string_new(g_strchomp(before));
    g_string_replace(lines, "\r", "", 0);
    g_autofree char *after = osd_test_read(osd_test_scratch("out.mcm"));
    g_assert_cmpstr(after, ==, lines->str);
}

static void test_mcm_glyph0(void) {
    osd_test_assert_contains(convert_case(0, "mcm-glyph0-inked.mcm", "out.rom", "--to mtv130"),
                             "warning: glyph 0 is not blank, and will show in every cleared cell");
    g_autofree char *rom = osd_test_read(osd_test_scratch("out.rom"));
    g_assert_cmpmem(rom + 18, 2, "\x00\x40", 2);
    g_autoptr(OsdFont) font = font_test_load("out.rom", &(OsdFontRequest){.format = "mtv130"});
    font_test_ink(font, 0, "000*9 040 000*8");
    font_test_ink(font, 1, ROWS_F);
}

static void test_psf_aliases(void) {
    const char *path = font_test_case("psf2-aliases.psfu");
    g_autoptr(OsdTestRun) info = OSD_TEST_RUN("osdsmith", "font", "info", path);
    osd_test_assert_contains(info->out, " 3 glyphs");
    osd_test_assert_contains(info->out, " 6 codes, 1 sequence\n");
    g_assert_cmpstr(font_test_convert(0, path, "out.psf", ""), ==, "");
    OSD_TEST_RUN_OK("cmp", path, "out.psf");

    osd_test_assert_contains(font_test_convert(0, path, "out.bdf", ""), "lost: U+0041 U+030A");
    g_autoptr(OsdFont) font = font_test_load("out.bdf", NULL);
    g_assert_cmpuint(osd_font_length(font), ==, 6);
    font_test_ink(font, 0xa0, ROWS_BLANK);
    font_test_ink(font, 0x3dc, ROWS_F);
    font_test_ink(font, 0x212b, ROWS_EDGE);
    g_assert_null(osd_font_find(font, 'A'));
}

static void test_near_green(void) {
    convert_case(0, "sheet-near-green.png", "out.mcm", "--cell 12x18");
    g_autoptr(OsdFont) font = font_test_load("out.mcm", NULL);
    g_assert_cmpuint(osd_font_length(font), ==, 2);
    font_test_ink(font, 0, ROWS_F);
    font_test_rows(font, osd_font_get(font, 0), 0x000000, "000*17 FFF");
    font_test_ink(font, 1, ROWS_EDGE);
    g_assert_cmpuint(font_test_count(font, osd_font_get(font, 1), OSD_CLEAR), ==, 183);
}

static void assert_glyphs(const char *path, const char *const *rows) {
    g_autoptr(OsdFont) font = font_test_load(path, NULL);
    g_assert_cmpuint(osd_font_length(font), ==, g_strv_length((GStrv)rows));
    for (guint i = 0; rows[i] != NULL; i++)
        font_test_ink(font, i, rows[i]);
}

static void test_a51(void) {
    convert_case(0, "table-a51.a51", "out.bdf", "--cell 12x18");
    assert_glyphs("out.bdf", (const char *[]){ROWS_F, ROWS_EDGE, NULL});
}

static void test_backslash(void) {
    osd_test_assert_contains(convert_case(0, "table-backslash.c", "out.c", "--cell 12x18"),
                             "table-backslash.c:3: warning:");
    assert_glyphs("out.c", (const char *[]){ROWS_F, ROWS_BLANK, ROWS_EDGE, ROWS_F, NULL});
}

static void test_keil(void) {
    convert_case(0, "table-keil.c", "out.bdf", "--from tw8806");
    assert_glyphs("out.bdf", (const char *[]){ROWS_F, ROWS_EDGE, NULL});
}

/* The bands of rows that have ink. */
static guint count_parts(const OsdGlyph *glyph) {
    guint parts = 0;
    gboolean above = FALSE;
    for (guint y = 0; y < glyph->height; y++) {
        const gboolean ink = memchr(glyph->dots + y * glyph->width, 1, glyph->width) != NULL;
        parts += ink && !above;
        above = ink;
    }
    return parts;
}

static void test_overshoot(void) {
    g_assert_null(
        strstr(convert_case(0, "ttf-overshoot.ttf", "out.bdf", "--cell 12x18"), "warning"));
    g_autoptr(OsdFont) font = font_test_load("out.bdf", NULL);
    g_assert_cmpuint(osd_font_length(font), ==, 5);
    g_assert_cmpuint(count_parts(osd_font_find(font, 'j')), ==, 2);
    g_assert_cmpuint(count_parts(osd_font_find(font, 0x1e1e)), ==, 2);
    const OsdGlyph *plain = osd_font_find(font, 'F');
    g_autoptr(OsdGlyph) undotted =
        osd_glyph_reframe(osd_font_find(font, 0x1e1e), osd_glyph_dot_box(plain));
    font_test_same_dots(font, plain, font, undotted);

    osd_test_assert_contains(
        convert_case(0, "ttf-overshoot.ttf", "out.bdf", "--cell 12x18 --size 18"),
        "clipped: U+1E1E, U+2014\n");
    g_autoptr(OsdFont) large = font_test_load("out.bdf", NULL);
    font_test_ink(large, 'F', ROWS_F);
    g_assert_cmpuint(font_test_count(large, osd_font_find(large, 'j'), OSD_FONT_INK), ==, 36);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/font/case/trimmed-boxes", test_trimmed_boxes);
    g_test_add_func("/font/case/bad-checksum", test_bad_checksum);
    g_test_add_func("/font/case/segments", test_segments);
    g_test_add_func("/font/case/mcm-cut-short", test_mcm_cut_short);
    g_test_add_func("/font/case/mcm-final-newline", test_mcm_final_newline);
    g_test_add_func("/font/case/mcm-glyph0", test_mcm_glyph0);
    g_test_add_func("/font/case/psf-aliases", test_psf_aliases);
    g_test_add_func("/font/case/near-green", test_near_green);
    g_test_add_func("/font/case/a51", test_a51);
    g_test_add_func("/font/case/backslash", test_backslash);
    g_test_add_func("/font/case/keil", test_keil);
    g_test_add_func("/font/case/overshoot", test_overshoot);
    return g_test_run();
}
