/* What tests/data/cases/README.md says of its files once they are part of a design or a program. */
#include "font-test.h"
#include "osd-test-design.h"
#include "osd-test-frames.h"

static char *read_screen(const char *body) {
    g_autofree char *xml = osd_test_project(body);
    g_autoptr(OsdBuild) build = osd_test_build(xml, "mtv130", NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    return osd_test_read_screen(preview, build);
}

static void test_inked_glyph_0_is_no_blank(void) {
    g_autofree char *body = g_markup_printf_escaped(
        "<font id='f' src='%s' map='.F'/><screen id='s' cols='3' rows='2' font='f'>"
        "<label col='1' text='F'/><label col='2' row='1' text='F'/></screen>",
        font_test_case("mcm-glyph0-inked.mcm"));
    g_autofree char *xml = osd_test_project(body);
    g_autoptr(OsdBuild) build = osd_test_build(xml, "mtv130", NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    guint inked = 0;
    for (guint i = 0; i < frame->width * frame->height; i++)
        inked += frame->pixels[i] != OSD_TEST_VIDEO;
    g_assert_cmpuint(inked, ==, 2 * 48);
}

static void test_names_as_text(void) {
    enum { CHINESE_LINE = 8 }; /* The built-in font has no ideographs. */
    g_autofree char *file = osd_test_read(font_test_case("names.txt"));
    g_auto(GStrv) names = g_strsplit(g_strchomp(file), "\n", -1);
    for (guint i = 0; names[i] != NULL; i++) {
        g_autofree char *body = g_markup_printf_escaped(
            "<screen id='s' cols='%ld' rows='1'><label text='%s'/></screen>",
            g_utf8_strlen(names[i], -1) * (i == CHINESE_LINE ? 2 : 1), names[i]);
        g_autofree char *text = NULL;
        if (i == CHINESE_LINE) {
            g_autofree char *xml = osd_test_project(body);
            osd_build_unref(osd_test_build(xml, "mtv130", &text));
            g_assert_true(g_regex_match_simple(":2: error: .*U\\+53C2.*U\\+6570", text, 0, 0));
        } else {
            text = read_screen(body);
            g_assert_cmpstr(text, ==, names[i]);
        }
    }
}

static void test_written_table_compiles_whole(void) {
    OSD_TEST_RUN_OK("osdsmith", "font", "convert", "builtin:sans", "out.c", "--chars", "[\\]");
    g_autoptr(OsdTestRun) info = OSD_TEST_RUN("osdsmith", "font", "info", "out.c");
    osd_test_assert_contains(info->out, " 3 glyphs");
    OSD_TEST_RUN_OK("sh", "-c",
                    "! grep '\\\\$' out.c && cc -Wall -Werror -c out.c && "
                    "nm -S out.o | grep -i ' 0*6c [rd] '");
}

static void test_capture_without_packet_ids(void) {
    OSD_TEST_RUN_OK("osdsmith", "replay", font_test_case("logic2-packet-id-zero.csv"), "--chip",
                    "mtv130", "-o", "out.png");
    g_autoptr(OsdFrame) actual = osd_test_load_frame(osd_test_scratch("out.png"));
    g_autoptr(OsdFrame) expected = osd_test_replay(osd_test_write(
        "t.bus", "chip mtv130\ni2c 3d af 11 80\ni2c 3d 80 00 41\ni2c 3d a0 00 07\n"));
    osd_test_assert_frames_equal(actual, expected, "packet-id-zero");
    g_autoptr(OsdFrame) black = osd_frame_new(actual->width, actual->height, 0);
    g_assert_false(osd_frame_equal(actual, black));
}

/* In the stock ROM, the codes of the file stand for letters. */
static void test_high_codes(gconstpointer fields) {
    OSD_TEST_RUN_OK("sh", "-c", "(head -c 36 /dev/zero; seq 9999) | head -c 9216 >stock.rom");
    osd_test_write("stock.map", "000 U+0020\n041 a\n0fd b\n0fe c\n0ff d\n042 e\n043 f\n");
    g_autofree char *xml = g_strdup_printf(
        "<osdproject><target chip='mtv130'><rom src='stock.rom' map='stock.map'/></target>"
        "<screen id='s' cols='6' rows='1'>%s</screen></osdproject>",
        (const char *)fields);
    osd_test_write("t.osdproj", xml);
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "--bus", "render.bus", "-o", "render.ppm");
    OSD_TEST_RUN_OK("osdsmith", "export", "t.osdproj", "-o", "out");
    OSD_TEST_RUN_OK("make", "-C", "out/firmware");
    OSD_TEST_RUN_OK("osdsmith", "run", "out/firmware/demo.ihx", "--project", "t.osdproj", "-o",
                    "run.ppm");
    OSD_TEST_RUN_OK("cmp", "run.ppm", "render.ppm");

    /* Writing the file's codes over the row changes nothing. */
    g_autofree char *trace = osd_test_read(osd_test_scratch("render.bus"));
    g_autofree char *codes = osd_test_read(font_test_case("text-high-codes.txt"));
    g_autofree char *again = g_strconcat(trace, "i2c 3d 80 40 ", codes, NULL);
    g_autoptr(OsdFrame) expected = osd_test_replay(osd_test_write("again.bus", again));
    g_autoptr(OsdFrame) actual = osd_test_load_frame(osd_test_scratch("render.ppm"));
    osd_test_assert_frames_equal(actual, expected, "high-codes");
    g_autoptr(OsdFrame) black = osd_frame_new(actual->width, actual->height, 0);
    g_assert_false(osd_frame_equal(actual, black));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/design-case/inked-glyph-0", test_inked_glyph_0_is_no_blank);
    g_test_add_func("/design-case/names-as-text", test_names_as_text);
    g_test_add_func("/design-case/written-table", test_written_table_compiles_whole);
    g_test_add_func("/design-case/packet-id-zero", test_capture_without_packet_ids);
    g_test_add_data_func("/design-case/high-codes/text", "<label text='abecdf'/>", test_high_codes);
    g_test_add_data_func(
        "/design-case/high-codes/cells",
        "<cell code='41'/><cell col='1' code='fd'/><cell col='2' code='42'/>"
        "<cell col='3' code='fe'/><cell col='4' code='ff'/><cell col='5' code='43'/>",
        test_high_codes);
    return g_test_run();
}
