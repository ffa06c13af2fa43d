/* Where glyphs come from: other people's fonts, stock ROMs, pictures, and a small font RAM. */
#include "base/osd-file.h"
#include "chip/osd-chip-host.h"
#include "chip/osd-font-image.h"
#include "font/osd-font.h"
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test.h"

static char *example_with(const char *old, const char *replacement) {
    return osd_test_read_with(osd_test_source("tests/data/examples/desk-monitor.osdproj"), old,
                              replacement);
}

static void assert_shows_letter(const char *path, const char *chip) {
    g_autofree char *xml = example_with("builtin:sans", path);
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, "up,enter,right");
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    const OsdRect screen = osd_test_screen_rect(preview, build);
    g_autoptr(OsdFont) font = osd_font_load(path, NULL, NULL, NULL);
    const OsdGlyph *glyph = osd_font_find(font, 0xfc);
    guint wanted = 0;
    guint shown = 0;
    for (guint i = 0; i < glyph->width * glyph->height; i++)
        wanted += glyph->dots[i] != 0;
    /* The ü of "Zurücksetzen". */
    for (guint i = 0; i < 12 * 18; i++)
        shown += osd_frame_row(frame, screen.y + 54 + i / 12)[screen.x + 48 + i % 12] == 0xffffff;
    g_assert_cmpuint(shown, ==, wanted);
}

static void test_terminus(gconstpointer chip) {
    assert_shows_letter("/usr/share/fonts/X11/misc/ter-u18b_unicode.pcf.gz", chip);
}

static void test_real_font(gconstpointer chip) {
    const char *path = osd_test_shared("samples/real/bdf/9x18B.bdf");
    if (path != NULL)
        assert_shows_letter(path, chip);
}

static void test_font_options(void) {
    g_autofree char *body =
        g_strdup_printf("<font id='f' src='%s' from='tw8806' first='65'/>"
                        "<screen id='s' cols='2' rows='1'><label text='AB'/></screen>",
                        osd_test_source("tests/data/cases/table-keil.c"));
    g_autofree char *xml = osd_test_project(body);
    g_autoptr(OsdBuild) build = osd_test_build(xml, "mtv130", NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_assert_cmphex(osd_test_paper_at(preview, build, 1, 0), ==, 0xffffff);
}

/* Every label, option and digit has letters of its own, far more than a small font RAM holds. */
static void test_short_font_ram(gconstpointer chip) {
    g_autofree char *xml = osd_test_project(
        "<settings><number id='n' min='-20' max='999' default='17' step='111'/><choice id='c'>"
        "<option id='a' text='абвгджзи'/><option id='b' text='ийюлмнпт'/><option id='c' "
        "text='фцчшщъыь'/>"
        "</choice></settings><screen id='s' cols='30' rows='4'>"
        "<label text='ABCDEFGHIJKLMNOPQRSTUVWXYZ'/><label row='1' text='abcdefghijklmnopqrstuv'/>"
        "<item row='2' setting='n'><bar cols='4'/><value col='5' cols='3' align='right'/></item>"
        "<item row='3' setting='c'><value/></item></screen>");
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, "right*3,down,right*2,left");
    g_autofree char *text = osd_test_read_screen(preview, build);
    g_assert_cmpstr(text, ==,
                    "ABCDEFGHIJKLMNOPQRSTUVWXYZ\nabcdefghijklmnopqrstuv\n=+-- 350\nийюлмнпт");
}

static void test_frozen_rom(void) {
    OSD_TEST_RUN_OK("osdsmith", "export",
                    osd_test_source("tests/data/examples/desk-monitor.osdproj"), "--chip", "mtv130",
                    "-o", "frozen");
    g_autofree char *frozen =
        example_with("panel=\"svga\"/>",
                     "panel='svga'><rom src='frozen/font.hex' map='frozen/font.map'/></target>");
    g_autoptr(GString) edited = g_string_new(frozen);
    g_string_replace(edited, ">Picture<", ">Reset all<", 1);
    g_autoptr(OsdBuild) build = osd_test_build(edited->str, "mtv130", NULL);
    g_autoptr(GBytes) rom = osd_file_read(osd_test_scratch("frozen/font.rom"), 1 << 20, NULL);
    g_assert_true(g_bytes_equal(build->allocation->rom, rom));
    g_autoptr(OsdPreview) preview = osd_test_play(build, "right*7");
    g_autofree char *text = osd_test_read_screen(preview, build);
    g_assert_true(g_str_has_prefix(text, "        Reset all\n\n Brightness  ====+---  57\n"));

    g_autofree char *map = osd_test_read(osd_test_scratch("frozen/font.map"));
    OSD_TEST_RUN_OK("osdsmith", "export", "t.osdproj", "--chip", "mtv130", "-o", "frozen");
    g_autofree char *exported = osd_test_read(osd_test_scratch("frozen/font.map"));
    g_assert_cmpstr(exported, ==, map);

    g_string_replace(edited, ">Reset all<", ">Quiq<", 1);
    g_autofree char *messages = NULL;
    osd_build_unref(osd_test_build(edited->str, "mtv130", &messages));
    osd_test_assert_contains(messages,
                             "the stock ROM of mtv130 has no glyph for U+0051 'Q' and U+0071");
}

/* A ROM of the built-in font at its ASCII codes, with D, E and F at fd, fe and ff, and ink at 0. */
static void write_stock_rom(const OsdChip *chip) {
    const OsdFontImage *layout = chip->font_image;
    g_autoptr(OsdFont) font = osd_font_load("builtin:sans", NULL, NULL, NULL);
    guint8 *image = g_malloc0(layout->image_bytes);
    for (guint code = 0; code < MIN(layout->code_count, 0x100); code++) {
        const gunichar letter = code >= 0xfd                 ? code - 0xfd + 'D'
                                : code >= ' ' && code <= '~' ? code
                                                             : '#';
        guint8 dots[12 * 18] = {0};
        osd_font_place(font, osd_font_find(font, letter), 12, 18, dots);
        layout->write_glyph(image, code, dots);
    }
    g_autoptr(GBytes) rom = g_bytes_new_take(image, layout->image_bytes);
    g_assert_true(osd_file_write(osd_test_scratch("stock.rom"), rom, NULL));
}

static OsdBuild *build_on_stock(const char *chip, const char *map, char **messages) {
    write_stock_rom(osd_chip_find(chip, NULL));
    osd_test_write("stock.map", map);
    g_autofree char *xml = g_strdup_printf(
        "<osdproject><target chip='%s'><rom src='stock.rom' map='stock.map'/></target>"
        "<screen id='s' cols='9' rows='2'><label text='ADBEFC #,'/></screen></osdproject>",
        chip);
    return osd_test_build(xml, chip, messages);
}

static void test_stock_rom(gconstpointer chip) {
    g_autoptr(OsdBuild) build =
        build_on_stock(chip,
                       "\xef\xbb\xbf# Ours\r\n0x41 \"ABC\"\r\n\r\n44h;D\r\n45, u+0045 # "
                       "E\r\n46\tF\r\n23 #\r\n2c ,\r\n",
                       NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autofree char *text = osd_test_read_screen(preview, build);
    g_assert_cmpstr(text, ==, "ADBEFC #,");
    /* Glyph 0 is not blank here, and must show nowhere. */
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    g_autoptr(OsdFrame) video = osd_frame_new(frame->width, frame->height, OSD_TEST_VIDEO);
    osd_frame_fill(frame, osd_test_screen_rect(preview, build), OSD_TEST_VIDEO);
    osd_test_assert_frames_equal(frame, video, "stock-rom");
}

static void test_high_codes(void) {
    g_autoptr(OsdBuild) build =
        build_on_stock("mtv130", "41 \"ABC\"\nfd \"DEF\"\n23 #\n2c ,\n", NULL);
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "--bus", "out.bus", "-o", "out.png");
    g_autofree char *trace = osd_test_read(osd_test_scratch("out.bus"));
    osd_test_assert_contains(trace, "41 fd 42 fe ff 43");
}

static void test_bad_map(void) {
    g_autofree char *messages = NULL;
    osd_build_unref(build_on_stock("mtv130", "41 A\nzz B\n200 C\n42\n43 a b\n", &messages));
    osd_test_assert_contains(messages, "stock.map:2: error: the line does not begin with a code");
    osd_test_assert_contains(messages, "stock.map:3: error: the code 200 is beyond the ROM's last");
    osd_test_assert_contains(messages, "stock.map:4: error: the code has no meaning");
    osd_test_assert_contains(messages, "stock.map:5: error: 'a b' is more than one meaning");
}

/* Three colours meet in the middle cells, and a corner is clear. */
static void test_picture(gconstpointer chip) {
    osd_test_write("logo.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='48' height='36'>"
                               "<path d='M0 0h48v36h-42v-9h-6z' fill='#f00'/>"
                               "<path d='M18 0h12v36h-12z' fill='#ff0'/>"
                               "<path d='M0 12h48v12h-48z' fill='#fff'/></svg>");
    g_autofree char *xml =
        osd_test_project("<screen id='s' cols='8' rows='6'><window fill='blue'/><label text='a'/>"
                         "<picture col='2' row='4' cols='4' rows='2' src='logo.svg'/></screen>");
    g_autofree char *messages = NULL;
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, &messages);
    g_assert_cmpstr(messages, ==, "");
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    const OsdRect screen = osd_test_screen_rect(preview, build);
    g_autoptr(OsdFrame) actual = osd_frame_crop(frame, screen.x + 24, screen.y + 72, 48, 36);
    g_autoptr(OsdFrame) expected = osd_frame_new(48, 36, 0xff0000);
    osd_frame_fill(expected, (OsdRect){0, 27, 6, 9}, 0x0000ff);
    osd_frame_fill(expected, (OsdRect){18, 0, 12, 36}, 0xffff00);
    osd_frame_fill(expected, (OsdRect){0, 12, 48, 12}, 0xffffff);
    osd_test_assert_frames_equal(actual, expected, "picture");
}

static void test_mirror(gconstpointer chip) {
    g_autofree char *xml = osd_test_project(
        "<language id='en' mirror='yes'/><settings><number id='n' default='30'/></settings>"
        "<screen id='s' cols='12' rows='1'><item setting='n'><label text='ab' cols='3'/>"
        "<bar col='4' cols='4'/><value col='9' cols='3' align='right'/></item></screen>");
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autofree char *text = osd_test_read_screen(preview, build);
    g_assert_cmpstr(text, ==, "30  --+=  ab");
}

static void test_typeset(gconstpointer chip) {
    g_autofree char *xml = osd_test_project(
        "<screen id='s' cols='13' rows='1'><label cols='13' align='centre' typeset='yes' "
        "text='Illi filli litt'/></screen>");
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    const OsdRect screen = osd_test_screen_rect(preview, build);
    OsdRect ink = {0};
    for (guint i = 0; i < frame->width * frame->height; i++) {
        if (frame->pixels[i] != OSD_TEST_VIDEO)
            ink = osd_rect_union(ink,
                                 (OsdRect){(int)(i % frame->width), (int)(i / frame->width), 1, 1});
    }
    g_assert_cmpint(ink.width, >, 60);
    g_assert_cmpint(ABS(2 * (ink.x - screen.x) + ink.width - screen.width), <=, 1);
    g_assert_cmpstr(g_array_index(build->budgets, OsdBudget, 0).id, ==, "glyphs");
    g_assert_cmpuint(g_hash_table_size(build->layout->typeset_tiles->pdata[0]), >, 5);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/glyphs/terminus", test_terminus);
    osd_test_add_for_chips("/glyphs/real-font", test_real_font);
    osd_test_add_for_chips("/glyphs/short-font-ram", test_short_font_ram);
    osd_test_add_for_chips("/glyphs/stock-rom", test_stock_rom);
    osd_test_add_for_chips("/glyphs/picture", test_picture);
    osd_test_add_for_chips("/glyphs/mirror", test_mirror);
    osd_test_add_for_chips("/glyphs/typeset", test_typeset);
    g_test_add_func("/glyphs/font-options", test_font_options);
    g_test_add_func("/glyphs/frozen-rom", test_frozen_rom);
    g_test_add_func("/glyphs/high-codes", test_high_codes);
    g_test_add_func("/glyphs/bad-map", test_bad_map);
    return g_test_run();
}
