/* A design on the MAX7456: its looks and place, its .mcm, and how the firmware fills the EEPROM. */
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test-rows.h"
#include "osd-test.h"
#include "osd.h"

#define KEYS "down,right,up,up,enter,right"

static const char *write_example(const char *target) {
    g_autofree char *tag = g_strconcat(target, "<target", NULL);
    g_autofree char *xml = osd_test_read_with(
        osd_test_source("tests/data/examples/desk-monitor.osdproj"), "<target", tag);
    return osd_test_write("t.osdproj", xml);
}

static void assert_same(const char *actual, const char *expected) {
    osd_test_assert_pictures_equal(osd_test_scratch(actual), osd_test_scratch(expected), "max7456");
}

typedef struct {
    const char *name;
    const char *panel, *place;
    int x, y;
} Placing;

static const Placing placings[] = {
    {"pal", "pal", "", 300, 252},
    {"ntsc", "ntsc", "", 300, 204},
    {"top-left", "pal", "x='0' y='0'", 0, 0},
    {"between-cells", "ntsc", "x='38' y='50'", 38, 50},
    {"bottom-right", "pal", "x='600' y='504'", 600, 504},
    {"below-the-ntsc-grid", "ntsc", "x='600' y='408'", 600, 408},
};

static guint count_colour(const OsdFrame *frame, OsdRect rect, OsdRgb colour) {
    guint count = 0;
    for (int i = 0; i < rect.width * rect.height; i++)
        count += osd_frame_row(frame, rect.y + i / rect.width)[rect.x + i % rect.width] == colour;
    return count;
}

static void test_placing(gconstpointer data) {
    const Placing *row = data;
    g_autofree char *xml = g_strdup_printf(
        "<osdproject><target chip='max7456' panel='%s'/><colour id='grey' rgb='474747'/>"
        "<colour id='red' rgb='ff0000'/><screen id='s' cols='5' rows='2' %s><window fill='grey'/>"
        "<label text='I'/><label col='1' text='I' colour='red'/></screen></osdproject>",
        row->panel, row->place);
    g_autoptr(OsdBuild) build = osd_test_build(xml, "max7456", NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    const OsdRect screen = {row->x, row->y, 5 * 24, 2 * 36};
    g_assert_cmpuint(count_colour(frame, screen, OSD_TEST_VIDEO), ==, 0);
    g_assert_cmpuint(count_colour(frame, osd_frame_area(frame), OSD_TEST_VIDEO), ==,
                     frame->width * frame->height - screen.width * screen.height);
    const OsdRect plain = {row->x, row->y, 24, 36};
    const OsdRect inverted = osd_rect_move(plain, 24, 0);
    g_assert_cmpuint(count_colour(frame, plain, 0), >, 0);
    g_assert_cmpuint(count_colour(frame, plain, 0), ==, count_colour(frame, inverted, 0xffffff));
    g_assert_cmpuint(count_colour(frame, plain, 0xffffff), ==, count_colour(frame, inverted, 0));
    g_assert_cmpuint(count_colour(frame, osd_rect_move(plain, 0, 36), 0x474747), ==, 24 * 36);
}

static void test_blink_periods(void) {
    static const guint periods[][2] = {{4, 2}, {8, 4}, {12, 6}, {16, 8}, {24, 18}, {32, 24}};
    for (gsize i = 0; i < G_N_ELEMENTS(periods); i++) {
        g_autofree char *xml = g_strdup_printf(
            "<osdproject><target chip='max7456'/><screen id='s' cols='1' rows='1' x='0' y='0' "
            "blink-period='%u'><label text='I' blink='yes'/></screen></osdproject>",
            periods[i][0]);
        g_autoptr(OsdBuild) build = osd_test_build(xml, "max7456", NULL);
        g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
        guint shown = 0;
        for (guint field = 0; field < periods[i][0]; field++) {
            osd_preview_wait(preview, 1);
            g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
            shown += count_colour(frame, (OsdRect){0, 0, 24, 36}, 0xffffff) > 0;
        }
        g_assert_cmpuint(shown, ==, periods[i][1]);
    }
}

/* Its source counts 18 white and 32 black dots in glyph 65. */
static void test_real_font_as_rom(void) {
    const char *font = osd_test_shared("samples/real/mcm/betaflight-default.mcm");
    if (font == NULL)
        return;
    osd_test_write("t.bus", "chip max7456\nvideo 336699\nspi 07 41 00 48\n");
    OSD_TEST_RUN_OK("osdsmith", "replay", "t.bus", "--rom", font, "-o", "t.ppm");
    g_autoptr(OsdFrame) frame = osd_test_load_frame(osd_test_scratch("t.ppm"));
    g_assert_cmpuint(count_colour(frame, osd_frame_area(frame), 0xffffff), ==, 4 * 18);
    g_assert_cmpuint(count_colour(frame, osd_frame_area(frame), 0), ==, 4 * 32);
}

/* Runs the demo on an EEPROM that holds `rom`, and returns how many glyphs it stores. */
static guint count_stores(const char *rom, const char *miso) {
    OSD_TEST_RUN_OK("osdsmith", "run", "out/firmware/demo.ihx", "--chip", "max7456", "--rom", rom,
                    "--miso", miso, "--keys", KEYS, "--bus", "run.bus", "-o", "run.ppm");
    g_autoptr(OsdTestRun) grep = OSD_TEST_RUN("grep", "-c", "^spi 08 a0", "run.bus");
    return g_ascii_strtoull(grep->out, NULL, 10);
}

static void test_firmware_stores_only_what_differs(void) {
    write_example("<target chip='max7456'/>");
    OSD_TEST_RUN_OK("osdsmith", "export", "t.osdproj", "-o", "out");
    OSD_TEST_RUN_OK("make", "-C", "out/firmware");
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "--keys", KEYS, "-o", "want.ppm");
    g_assert_cmpuint(count_stores("out/font.rom", "P1.5"), ==, 0);
    assert_same("run.ppm", "want.ppm");

    /* One byte late in glyph 3, and no stamp. */
    OSD_TEST_RUN_OK("sh", "-c",
                    "head -c 16320 out/font.rom >near.rom && "
                    "printf '\\252' | dd of=near.rom bs=1 seek=245 conv=notrunc");
    g_assert_cmpuint(count_stores("near.rom", "P1.5"), ==, 2);
    assert_same("run.ppm", "want.ppm");

    OSD_TEST_RUN_OK("sh", "-c", "head -c 16384 /dev/zero >black.rom");
    g_assert_cmpuint(count_stores("black.rom", "P1.5"), >, 50);
    assert_same("run.ppm", "want.ppm");
    g_assert_cmpuint(count_stores("black.rom", "P3.7"), ==, 0);
}

/* SPI has no acknowledge, but the user's own bus code may report a fault, even within a run. */
static void test_updates_equal_a_fresh_draw(void) {
    g_autofree char *xml = osd_test_read(write_example("<target chip='max7456' panel='ntsc'/>"));
    g_autoptr(OsdBuild) build = osd_test_build(xml, "max7456", NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (guint round = 0; round < (osd_test_long() ? 3000 : 80); round++) {
        const OsdBusFaults faults = {osd_preview_bus_bytes(preview) + g_rand_int_range(rand, 0, 60),
                                     round % 3 == 0};
        osd_preview_break_bus(preview, faults);
        osd_preview_press(preview, g_rand_int_range(rand, osd_preview_screen(preview) != NULL, 7));
        osd_preview_break_bus(preview, (OsdBusFaults){0});
        g_autoptr(OsdFrame) updated = osd_test_frame(preview, build);
        osd_preview_reset_chip(preview);
        osd_preview_make_current(preview);
        osd_redraw();
        osd_preview_settle(preview);
        g_autoptr(OsdFrame) fresh = osd_test_frame(preview, build);
        osd_test_assert_frames_equal(updated, fresh, "max7456");
    }
}

static void test_keep_font(void) {
    write_example("<target chip='max7456'><option name='keep-font' value='yes'/></target>");
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "--bus", "t.bus", "-o", "t.ppm");
    g_autofree char *trace = osd_test_read(osd_test_scratch("t.bus"));
    g_assert_null(strstr(trace, "CMM"));
}

static void test_exported_mcm_is_the_rom(void) {
    write_example("<target chip='max7456'/>");
    OSD_TEST_RUN_OK("osdsmith", "export", "t.osdproj", "-o", "out");
    OSD_TEST_RUN_OK("osdsmith", "font", "convert", "out/font.mcm", "back.rom", "--to", "max7456");
    OSD_TEST_RUN_OK("cmp", "back.rom", "out/font.rom");
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "--keys", KEYS, "-o", "want.ppm");
    write_example("<target chip='max7456'><rom src='out/font.mcm' map='out/font.map'/></target>");
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "--keys", KEYS, "-o", "stock.ppm");
    assert_same("stock.ppm", "want.ppm");
}

/* Also the other clear, the spare bytes, and an AT7456E's second bank. */
static void test_conversion_keeps_every_bit(void) {
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (gsize size = 16384; size <= 32768; size *= 2) {
        g_autofree char *image = g_malloc(size);
        for (gsize i = 0; i < size; i++)
            image[i] = (char)g_rand_int(rand);
        g_assert_true(g_file_set_contents(osd_test_scratch("a.rom"), image, size, NULL));
        OSD_TEST_RUN_OK("osdsmith", "font", "convert", "a.rom", "b.mcm", "--from", "max7456");
        OSD_TEST_RUN_OK("osdsmith", "font", "convert", "b.mcm", "c.rom", "--to", "max7456");
        OSD_TEST_RUN_OK("cmp", "a.rom", "c.rom");
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/max7456/placing", placings, test_placing);
    g_test_add_func("/max7456/stores-only-what-differs", test_firmware_stores_only_what_differs);
    g_test_add_func("/max7456/updates-equal-a-fresh-draw", test_updates_equal_a_fresh_draw);
    g_test_add_func("/max7456/blink-periods", test_blink_periods);
    g_test_add_func("/max7456/real-font-as-rom", test_real_font_as_rom);
    g_test_add_func("/max7456/keep-font", test_keep_font);
    g_test_add_func("/max7456/exported-mcm-is-the-rom", test_exported_mcm_is_the_rom);
    g_test_add_func("/max7456/conversion-keeps-every-bit", test_conversion_keeps_every_bit);
    return g_test_run();
}
