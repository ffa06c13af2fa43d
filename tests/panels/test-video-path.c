/* Bound settings, gamma and dither, in `render` and in the exported firmware. */
#include "monitor.h"

#include "osd-test-frames.h"
#include "osd-test.h"
#include "panel/osd-glass.h"

#define NUMBER(attributes) "<number id='s' min='0' max='100' default='50' " attributes "/>"
#define GAMMAS                                                                                     \
    "<choice id='s' drives='gamma' levels='1.1 2.2 3.3' default='b'>"                              \
    "<option id='a'/><option id='b'/><option id='c'/></choice>"

typedef struct {
    const char *name, *settings;
    int value;
    OsdRgb video, shown;
} Control;

/* The T0947's table gives R × contrast + brightness, which the other chips are made to share. */
static const Control controls[] = {
    {"default", NUMBER("drives='brightness'"), 50, 0x102030, 0x102030},
    {"brighter", NUMBER("drives='brightness'"), 100, 0x1020e0, 0x5060ff},
    {"darker", NUMBER("drives='brightness'"), 25, 0x1040ff, 0x0020df},
    {"contrast", NUMBER("drives='contrast'"), 100, 0x2041c0, 0x3061ff},
    {"ends", NUMBER("drives='contrast' levels='0 255'"), 100, 0x008001, 0x00ff01},
    {"green", NUMBER("drives='green'"), 0, 0x808080, 0x804080},
    {"wide-range",
     "<number id='s' min='-30000' max='30000' default='7' drives='brightness' levels='1 255'/>",
     -30000, 0x808080, 0x010101},
    {"gamma", GAMMAS, 0, 0x0040ff, 0x0080ff},
};

static void test_controls(gconstpointer chip) {
    g_autofree char *target =
        g_strdup_printf("<target chip='%s' panel='vga'/>", (const char *)chip);
    for (const Control *row = controls; row < controls + G_N_ELEMENTS(controls); row++) {
        g_test_message("%s", row->name);
        g_autoptr(OsdBuild) build = monitor_build(target, row->settings);
        g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
        g_autoptr(OsdGlass) glass = osd_glass_new(build->job->display, FALSE);
        osd_preview_set(preview, osd_test_setting(build, "s"), row->value);
        osd_preview_settle(preview);
        osd_glass_follow(glass, preview);
        g_autoptr(OsdFrame) input = osd_frame_new(320, 200, row->video);
        g_autoptr(OsdFrame) frame = osd_glass_still(glass, osd_preview_emulator(preview), input);
        g_autoptr(OsdFrame) expected = osd_frame_new(640, 480, row->shown);
        osd_preview_draw(preview, expected);
        osd_test_assert_frames_equal(frame, expected, row->name);
    }
}

static void test_backlight_dims_the_menu_too(void) {
    g_autoptr(OsdBuild) build = monitor_build("<target chip='t0947' panel='vga'/>",
                                              NUMBER("drives='backlight' levels='0 128'"));
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autoptr(OsdGlass) glass = osd_glass_new(build->job->display, FALSE);
    g_autoptr(OsdFrame) input = osd_frame_new(1, 1, 0xffffff);
    g_autoptr(OsdFrame) frame = osd_glass_still(glass, osd_preview_emulator(preview), input);
    const OsdRect place = osd_test_screen_rect(preview, build);
    g_assert_cmphex(frame->pixels[0], ==, 0xb9b9b9); /* Half the light. */
    g_assert_cmphex(osd_frame_row(frame, place.y)[place.x], ==, 0x0000b9);
}

/* Whether the dither for a panel of 4 bits is in the mixer's output, and spares the OSD. */
static void test_dither_side(void) {
    static const struct {
        const char *chip;
        guint step;
    } rows[] = {{"al300", 16}, {"t0947", 4}, {"tw8806", 1}};
    osd_test_write("coarse.osdpanel",
                   "modeline = 25.175 640 656 752 800 480 490 492 525\nbits = 4\n");
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autofree char *target =
            g_strdup_printf("<target chip='%s' panel='coarse'><scaler/></target>", rows[i].chip);
        g_autoptr(OsdBuild) build = monitor_build(target, NULL);
        g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
        g_autoptr(OsdGlass) glass = osd_glass_new(build->job->display, FALSE);
        g_autoptr(OsdFrame) input = osd_frame_new(640, 480, 0x000089);
        g_autoptr(OsdFrame) frame = osd_glass_still(glass, osd_preview_emulator(preview), input);
        const OsdRect place = osd_test_screen_rect(preview, build);
        g_assert_cmphex(frame->pixels[0], ==, 0x89 / rows[i].step * rows[i].step);
        g_assert_cmphex(osd_frame_row(frame, place.y)[place.x], ==, 0x0000ff);
        g_autoptr(OsdGlass) seen = osd_glass_new(build->job->display, TRUE);
        g_autoptr(OsdFrame) look = osd_glass_still(seen, osd_preview_emulator(preview), input);
        g_assert_true(look->pixels[0] != look->pixels[1] || rows[i].step == 4);
    }
}

#define ALL_DRIVEN                                                                                 \
    NUMBER("drives='brightness' step='10'")                                                        \
    "<number id='c' min='0' max='9' default='9' drives='contrast' levels='60 150'/>"               \
    "<number id='r' min='-5' max='5' default='-2' drives='red' levels='100 140'/>"

static void write_driven(const char *chip) {
    g_autofree char *target = g_strdup_printf(
        "<target chip='%s' panel='tft-800x480'><scaler gamma='1.8'/><mode id='vga'/></target>",
        chip);
    monitor_write(target, ALL_DRIVEN);
}

static void assert_same(const char *actual, const char *expected) {
    osd_test_assert_pictures_equal(osd_test_scratch(actual), osd_test_scratch(expected), actual);
}

/* On an 8052, the export sets the chip's registers so that it shows what `render` does. */
static void test_firmware(gconstpointer chip) {
    write_driven(chip);
    OSD_TEST_RUN_OK("osdsmith", "export", "m.osdproj", "-o", "out");
    OSD_TEST_RUN_OK("make", "-s", "-C", "out/firmware");
    OSD_TEST_RUN_OK("osdsmith", "run", "out/firmware/demo.ihx", "--project", "m.osdproj", "--keys",
                    "right,right", "--video", "gradient", "--look", "-o", "run.ppm");
    OSD_TEST_RUN_OK("osdsmith", "render", "m.osdproj", "--keys", "right,right", "--video",
                    "gradient", "--look", "-o", "render.ppm");
    assert_same("run.ppm", "render.ppm");
    OSD_TEST_RUN_OK("osdsmith", "replay", "out/scaler/start.bus", "-o", "start.ppm");
}

static void test_trace_replays(void) {
    write_driven("t0947");
    OSD_TEST_RUN_OK("osdsmith", "render", "m.osdproj", "--keys", "right", "--video", "ramp",
                    "--mode", "vga", "--bus", "t.bus", "-o", "render.ppm");
    OSD_TEST_RUN_OK("osdsmith", "replay", "t.bus", "-o", "replay.ppm");
    assert_same("replay.ppm", "render.ppm");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/controls", test_controls);
    g_test_add_func("/backlight-dims-the-menu-too", test_backlight_dims_the_menu_too);
    g_test_add_func("/dither-side", test_dither_side);
    g_test_add_data_func("/firmware/al300", "al300", test_firmware);
    g_test_add_data_func("/firmware/t0947", "t0947", test_firmware);
    g_test_add_data_func("/firmware/tw8806", "tw8806", test_firmware);
    g_test_add_func("/trace-replays", test_trace_replays);
    return g_test_run();
}
