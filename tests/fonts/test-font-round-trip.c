/* What we write, read back by ourselves and by other programs. */
#include "font-test.h"

#include "chip/osd-chip-host.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include <sys/resource.h>

#define UNIFONT "/usr/share/unifont/unifont.hex"

static void assert_keeps(const OsdFont *font, const OsdFont *back, gunichar first, gunichar last) {
    for (gunichar code = first; code <= last; code++) {
        const OsdGlyph *glyph = osd_font_find(font, code);
        if (glyph == NULL)
            continue;
        font_test_same_dots(font, glyph, back, osd_font_find(back, code));
        g_assert_cmpuint(osd_font_find(back, code)->advance, ==, glyph->advance);
    }
}

static void test_format(gconstpointer data) {
    const char *out = data;
    g_autoptr(OsdFont) font = font_test_load("builtin:sans", NULL);
    font_test_convert(0, "builtin:sans", out, "");
    g_autoptr(OsdFont) back = font_test_load(out, NULL);
    assert_keeps(font, back, 0, g_str_has_suffix(out, ".mcm") ? 0xff : 0xffff);
}

static void test_chips(void) {
    static const char *const containers[] = {"out.rom", "out.hex", "out.c", "out.a51"};
    g_autoptr(OsdFont) font = font_test_load("builtin:bold", NULL);
    g_assert_cmpuint(osd_chip_count(), >=, 4);
    for (guint i = 0; i < osd_chip_count(); i++) {
        const OsdFontRequest request = {.format = osd_chip_get(i)->id};
        g_autofree char *flags = g_strconcat("--to ", request.format, NULL);
        for (gsize k = 0; k < G_N_ELEMENTS(containers); k++) {
            font_test_convert(0, "builtin:bold", containers[k], flags);
            g_autoptr(OsdFont) back = font_test_load(containers[k], &request);
            assert_keeps(font, back, ' ', '~');
        }
        OSD_TEST_RUN_OK("srec_cat", "out.hex", "-intel", "-o", "srec.rom", "-binary");
        OSD_TEST_RUN_OK("cmp", "out.rom", "srec.rom");
    }
}

static void test_inside_firmware(void) {
    font_test_convert(0, "builtin:sans", "font.rom", "--to t0947");
    OSD_TEST_RUN_OK("srec_cat", "(", "font.rom", "-binary", "-offset", "0x12345", ")", "-fill",
                    "0xA5", "0", "0x20000", "-o", "dump.bin", "-binary");
    OSD_TEST_RUN_OK("srec_cat", "dump.bin", "-binary", "-o", "dump.hex", "-intel");
    font_test_convert(0, "dump.bin", "out.rom", "--from t0947 --offset 0x12345");
    OSD_TEST_RUN_OK("cmp", "font.rom", "out.rom");
    font_test_convert(0, "dump.hex", "out.rom", "--from t0947 --offset 74565");
    OSD_TEST_RUN_OK("cmp", "font.rom", "out.rom");
    osd_test_assert_contains(
        font_test_convert(1, "dump.bin", "out.bdf", "--from t0947 --offset 0x20000"),
        "offset 131072 is past the end");
}

static void test_colours(void) {
    osd_test_write("in.osdfont", "osdfont 1\ncell 2x2\ncolour r FF0000\ncolour y FFFF00\n"
                                 "colour c 00FFFF\ncolour w FFFFFF\nglyph U+E000\nry\nc.\n");
    g_autoptr(OsdFont) font = font_test_load("in.osdfont", NULL);
    static const char *const whole[] = {"out.png", "out.c", "out.osdfont"};
    for (gsize i = 0; i < G_N_ELEMENTS(whole); i++) {
        g_assert_cmpstr(font_test_convert(0, "in.osdfont", whole[i], ""), ==, "");
        g_autoptr(OsdFont) back = font_test_load(whole[i], NULL);
        assert_keeps(font, back, 0xe000, 0xe000);
    }
    osd_test_assert_contains(font_test_convert(0, "in.osdfont", "out.bdf", ""),
                             "BDF has one colour");
    osd_test_assert_contains(font_test_convert(0, "in.osdfont", "out.rom", "--to mtv130"),
                             "U+E000 at 0x1F0");
    g_autoptr(OsdFont) rom = font_test_load("out.rom", &(OsdFontRequest){.format = "mtv130"});
    font_test_rows(rom, osd_font_find(rom, 0x1f0), 0xff0000, "000*8 040 000*9");
    font_test_rows(rom, osd_font_find(rom, 0x1f0), 0x00ffff, "000*9 040 000*8");
}

static void test_freetype_reads_bdf(void) {
    font_test_convert(0, "builtin:sans", "out.bdf", "");
    g_autoptr(OsdFont) font = font_test_load("builtin:sans", NULL);
    FT_Library library = NULL;
    FT_Face face = NULL;
    g_assert_cmpint(FT_Init_FreeType(&library), ==, 0);
    g_assert_cmpint(FT_New_Face(library, osd_test_scratch("out.bdf"), 0, &face), ==, 0);
    g_assert_cmpint(FT_Select_Size(face, 0), ==, 0);
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        g_assert_cmpint(FT_Load_Char(face, glyph->codes[glyph->code_count - 1], FT_LOAD_DEFAULT),
                        ==, 0);
        FT_GlyphSlot slot = face->glyph;
        g_autoptr(OsdGlyph) read = osd_glyph_new(
            (OsdBox){slot->bitmap_left, -slot->bitmap_top, slot->bitmap.width, slot->bitmap.rows},
            0);
        osd_glyph_set_bits(read, slot->bitmap.buffer, slot->bitmap.pitch);
        font_test_same_dots(font, glyph, font, read);
        g_assert_cmpint(slot->advance.x, ==, glyph->advance * 64);
    }
    FT_Done_FreeType(library);
}

static void test_psfxtable_reads_psf(void) {
    font_test_convert(0, font_test_case("psf2-aliases.psfu"), "out.psf", "--cell 16x20");
    OSD_TEST_RUN_OK("psfxtable", "-i", "out.psf", "-ot", "table.txt");
    g_autofree char *table = osd_test_read(osd_test_scratch("table.txt"));
    osd_test_assert_contains(table, "0x001\tU+0046 U+03dc\n");
    osd_test_assert_contains(table, "0x002\tU+00c5 U+212b U+0041, U+030a\n");
}

static void test_compilers_read_c(void) {
    osd_test_write("in.osdfont", "osdfont 1\nname end */ here\\\nnotice what?\?/\ncell 8x1\n"
                                 "glyph U+005C back\\\n#.......\nglyph U+002A */\n.#......\n");
    font_test_convert(0, "in.osdfont", "2-fonts.c", "");
    osd_test_write("main.c",
                   "#include \"2-fonts.c\"\nint main(void) {\n"
                   "    return sizeof font_2_fonts != 2 || font_2_fonts[1][0] != 0x40;\n}\n");
    OSD_TEST_RUN_OK("gcc", "-std=c89", "-pedantic", "-Wall", "-Werror", "main.c", "-o", "main");
    OSD_TEST_RUN_OK(osd_test_scratch("main"));
    OSD_TEST_RUN_OK("sdcc", "-mmcs51", "--std-c89", "--Werror", "-c", "2-fonts.c");
    g_autoptr(OsdFont) back = font_test_load("2-fonts.c", NULL);
    g_assert_cmpstr(back->name, ==, "end */ here\\");
    g_assert_cmpstr(osd_font_find(back, '*')->name, ==, "*/");
}

static void test_unifont(void) {
    enum { LIMIT_KIB = 200 * 1000 * 1000 / 1024 };
    static const char *const formats[] = {"out.bdf", "out.png", "out.c", "out.osdfont"};
    for (gsize i = 0; i < (osd_test_long() ? G_N_ELEMENTS(formats) : 1); i++) {
        font_test_convert(0, UNIFONT, formats[i], "");
        font_test_convert(0, formats[i], "back.hex", "");
        OSD_TEST_RUN_OK("cmp", UNIFONT, "back.hex");
    }
#ifndef __SANITIZE_ADDRESS__ /* Its shadow and quarantine would be counted. */
    struct rusage children;
    getrusage(RUSAGE_CHILDREN, &children);
    g_assert_cmpint(children.ru_maxrss, <, LIMIT_KIB);
#endif
}

int main(int argc, char **argv) {
    static const char *const outputs[] = {"out.bdf", "out.psf", "out.hex",    "out.mcm",
                                          "out.png", "out.c",   "out.osdfont"};
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(outputs); i++) {
        g_autofree char *name = g_strconcat("/font/round-trip/", strchr(outputs[i], '.') + 1, NULL);
        g_test_add_data_func(name, outputs[i], test_format);
    }
    g_test_add_func("/font/round-trip/chips", test_chips);
    g_test_add_func("/font/round-trip/inside-firmware", test_inside_firmware);
    g_test_add_func("/font/round-trip/colours", test_colours);
    g_test_add_func("/font/round-trip/unifont", test_unifont);
    g_test_add_func("/font/read-by/freetype", test_freetype_reads_bdf);
    g_test_add_func("/font/read-by/psfxtable", test_psfxtable_reads_psf);
    g_test_add_func("/font/read-by/compilers", test_compilers_read_c);
    return g_test_run();
}
