/* Settings that move the menu, thin it and fit it to the input; and a pop-up that wanders. */
#include "design.h"
#include "osd-test-frames.h"
#include "osd-test.h"
#include "preview/osd-input-mode.h"

#define PANEL(attributes, window)                                                                  \
    "<screen id='s' cols='10' rows='4' " attributes "><window " window "/>"                        \
    "<item col='1' row='1' setting='n'><label text='H'/></item></screen>"

/* What is not video. */
static OsdRect find_drawn(const OsdFrame *frame) {
    OsdRect drawn = {0};
    for (guint y = 0; y < frame->height; y++) {
        const OsdRgb *row = osd_frame_row(frame, y);
        guint first = 0;
        guint end = frame->width;
        while (first < end && row[first] == OSD_TEST_VIDEO)
            first++;
        while (end > first && row[end - 1] == OSD_TEST_VIDEO)
            end--;
        drawn = osd_rect_union(drawn, (OsdRect){(int)first, (int)y, (int)(end - first), 1});
    }
    return drawn;
}

static OsdRect find_menu(OsdPreview *preview, const OsdBuild *build) {
    osd_preview_settle(preview);
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    return find_drawn(frame);
}

enum { COARSEST_STEP = 8 };

static void assert_near(int actual, int expected) {
    g_assert_cmpint(ABS(actual - expected), <=, COARSEST_STEP);
}

static void test_position(gconstpointer chip) {
    g_autoptr(OsdBuild) build =
        design_build(chip, "sxga",
                     "<settings><number id='n' role='x' min='-50' max='50' default='0'/>"
                     "<number id='y' role='y' max='1000' default='500'/></settings>" PANEL(
                         "", "fill='blue' shadow='4' border='2'"),
                     NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    const OsdRect middle = find_menu(preview, build);
    for (int part = 0; part <= 4; part++) {
        osd_preview_set(preview, osd_test_setting(build, "n"), -50 + 25 * part);
        osd_preview_set(preview, osd_test_setting(build, "y"), 1000 - 250 * part);
        const OsdRect menu = find_menu(preview, build);
        g_assert_cmpint(menu.width, ==, middle.width);
        g_assert_cmpint(menu.height, ==, middle.height);
        assert_near(menu.x, (1280 - menu.width) * part / 4);
        assert_near(menu.y, (1024 - menu.height) * (4 - part) / 4);
    }
    /* A key moves it without drawing it again. */
    const guint64 before = osd_preview_bus_bytes(preview);
    osd_test_press(preview, build, "left");
    g_assert_cmpuint(osd_preview_bus_bytes(preview) - before, <=, 32);
}

/* Its parts keep together where the chip needs several windows for it. */
static void test_parts_move_together(gconstpointer chip) {
    const Design design = {.cols = 12,
                           .rows = 4,
                           .wide_rows = 0x1,
                           .tall_rows = 0x1,
                           .windows = {{0, 0, 12, 4, BLUE}},
                           .texts = {{1, 0, "HE"}, {1, 2, "LO"}}};
    g_autoptr(GString) body = g_string_new(
        "<settings><number id='x' role='x' default='9'/><number id='y' role='y'/></settings>");
    design_append_screen(body, &design, "s", "");
    g_autoptr(OsdBuild) build = design_build(chip, "vga", body->str, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, "wait:1");
    osd_preview_set(preview, osd_test_setting(build, "x"), 90);
    osd_preview_set(preview, osd_test_setting(build, "y"), 100);
    const OsdRect menu = find_menu(preview, build);
    g_autoptr(OsdFrame) actual = osd_test_frame(preview, build);
    g_autoptr(OsdFrame) expected = osd_frame_new(640, 480, OSD_TEST_VIDEO);
    design_paint(&design, chip, FALSE, expected, menu.x, menu.y);
    osd_test_assert_frames_equal(actual, expected, "moved");
}

static void test_wander(gconstpointer chip) {
    g_autoptr(OsdBuild) build = design_build(
        chip, "vga",
        "<screen id='s' cols='1' rows='1'/><popup id='p' cols='9' rows='2' wander='1000' "
        "opened-by='firmware'><window fill='blue'/></popup>",
        NULL);
    g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
    osd_preview_open(preview, build->project->screens->pdata[1]);
    OsdRect last = find_menu(preview, build);
    OsdRect all = last;
    assert_near(last.x, (640 - 108) / 2);
    for (guint second = 0; second < 30; second++) {
        osd_preview_run(preview, 1000, 0);
        const OsdRect now = find_menu(preview, build);
        g_assert_cmpint(now.width, ==, 108);
        g_assert_cmpint(now.height, ==, 36);
        g_assert_true(now.x != last.x || now.y != last.y);
        all = osd_rect_union(all, now);
        last = now;
    }
    g_assert_cmpint(all.width, >, 640 * 9 / 10);
    g_assert_cmpint(all.height, >, 480 * 9 / 10);
}

static OsdRgb over_video(OsdRgb colour, guint eighths) {
    return osd_rgb((0x33 * eighths + osd_rgb_red(colour) * (8 - eighths)) / 8,
                   (0x66 * eighths + osd_rgb_green(colour) * (8 - eighths)) / 8,
                   (0x99 * eighths + osd_rgb_blue(colour) * (8 - eighths)) / 8);
}

/* With a fade, which has to end at the setting's value. */
static void try_transparency(const char *chip, const char *body, gboolean thins_text) {
    g_autoptr(OsdBuild) build = design_build(chip, "vga", body, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, "wait:1");
    for (guint eighths = 0; eighths <= 6; eighths++) {
        g_assert_cmphex(osd_test_paper_at(preview, build, 1, 1), ==, over_video(0x0000ff, eighths));
        g_assert_cmphex(osd_test_ink_at(preview, build, 1, 1), ==,
                        over_video(0xffffff, thins_text ? eighths : 0));
        osd_test_press(preview, build, eighths % 2 == 0 ? "right" : "right,menu,menu");
    }
}

#define TRANSPARENCY "<settings><number id='n' role='transparency' max='6'/></settings>"

static void test_transparency(gconstpointer chip) {
    try_transparency(chip, TRANSPARENCY PANEL("transition='fade'", "fill='blue'"), TRUE);
    if (!g_str_equal(chip, "al300"))
        try_transparency(chip, TRANSPARENCY PANEL("transition='fade'", "fill='glass'"), FALSE);
}

static char *project_with_modes(const char *modes, const char *first) {
    g_autofree char *body = g_strdup_printf(
        "<settings><number id='n' role='x' default='50'/><choice id='mode' role='input-mode' "
        "default='%s'><option id='vga'/><option id='svga'/><option "
        "id='sxga'/></choice></settings>\n" PANEL("", "fill='blue'"),
        first);
    g_autofree char *plain = design_project("mtv130", "vga", body);
    g_autoptr(GString) xml = g_string_new(plain);
    g_autofree char *target = g_strdup_printf("panel='vga'>%s</target>", modes);
    g_string_replace(xml, "panel='vga'/>", target, 1);
    return g_strdup(xml->str);
}

#define MODES "<mode id='sxga'/><mode id='vga'/><mode id='svga'/>"

/* The traffic so far, as a chip on that raster shows it. */
static OsdRect find_on_raster(const OsdBuild *build, const OsdRecording *recording,
                              const char *id) {
    const OsdModeline *raster = &osd_display_find_mode(build->job->display, id, NULL)->modeline;
    g_autoptr(OsdEmulator) chip =
        osd_emulator_new(build->job->chip, raster, build->allocation->rom);
    for (guint i = 0; i < osd_recording_length(recording); i++) {
        const OsdTransfer transfer = osd_recording_get(recording, i);
        osd_emulator_transfer(chip, &transfer, NULL);
    }
    g_autoptr(OsdFrame) frame = osd_frame_new(raster->h.active, raster->v.active, OSD_TEST_VIDEO);
    osd_emulator_draw(chip, frame);
    return find_drawn(frame);
}

static void test_input_modes(void) {
    static const struct {
        const char *id;
        int option, across, down, width, lines;
    } modes[] = {{"sxga", 2, 1280, 1024, 240, 38},
                 {"svga", 1, 800, 600, 120, 23},
                 {"vga", 0, 640, 480, 120, 18}};
    g_autofree char *xml = project_with_modes(MODES, "vga");
    g_autoptr(OsdBuild) build = osd_test_build(xml, "mtv130", NULL);
    g_autoptr(OsdRecording) recording = osd_recording_new();
    g_autoptr(OsdPreview) preview = osd_preview_new(build, recording);
    osd_preview_open(preview, build->project->start);
    osd_preview_settle(preview);
    for (gsize i = 0; i < G_N_ELEMENTS(modes); i++) {
        osd_preview_set(preview, osd_test_setting(build, "mode"), modes[i].option);
        osd_preview_settle(preview);
        const OsdRect menu = find_on_raster(build, recording, modes[i].id);
        g_assert_cmpint(menu.width, ==, modes[i].width);
        g_assert_cmpint(menu.height, ==, 4 * modes[i].lines);
        g_assert_cmpint(ABS(menu.x - (modes[i].across - menu.width) / 2), <=, 12);
        assert_near(menu.y, (modes[i].down - menu.height) / 2);
    }
}

static void test_shot_in_mode(void) {
    g_autofree char *xml = project_with_modes(MODES, "vga");
    g_autoptr(OsdBuild) build = osd_test_build(xml, "mtv130", NULL);
    g_auto(GStrv) settings =
        osd_build_enter_mode(build, osd_display_find_mode(build->job->display, "sxga", NULL),
                             (const char *const[]){"n=100", NULL});
    g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
    const OsdShot shot = {.settings = (const char *const *)settings};
    g_assert_true(osd_shot_play(&shot, build->project, preview, NULL));
    g_assert_cmpint(find_menu(preview, build).x, >, 1280 - 240 - 12);
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "--mode", "sxga", "--set", "n=100",
                    "--video", "336699", "--bus", "t.bus", "-o", "t.ppm");
    g_autoptr(OsdFrame) expected = osd_test_frame(preview, build);
    g_autoptr(OsdFrame) replayed = osd_test_replay(osd_test_scratch("t.bus"));
    osd_test_assert_frames_equal(replayed, expected, "in-mode");
}

static void assert_says(const char *xml, const char *expected) {
    g_autofree char *messages = NULL;
    osd_build_unref(osd_test_build(xml, "mtv130", &messages));
    osd_test_assert_contains(messages, expected);
}

static void test_messages(void) {
    g_autofree char *missing = project_with_modes("<mode id='vga'/><mode id='svga'/>", "vga");
    assert_says(missing,
                "error: <option>: the <target> of mtv130 needs a <mode> for each input mode");
    g_autofree char *other_first = project_with_modes(MODES, "svga");
    assert_says(other_first, "the default of 'mode' is not the mode with the raster");
    g_autofree char *solid = design_project("mtv130", "vga", TRANSPARENCY PANEL("", "fill='blue'"));
    assert_says(solid, "mtv130 has no opacity, so the setting 'n' does nothing there");
    g_autofree char *placed = design_project(
        "mtv130", "vga",
        "<settings><number id='n' role='x'/></settings>" PANEL("x='60'", "fill='blue'"));
    assert_says(placed, "the setting 'n' moves nothing");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/dials/position", test_position);
    osd_test_add_for_chips("/dials/together", test_parts_move_together);
    osd_test_add_for_chips("/dials/wander", test_wander);
    g_test_add_data_func("/dials/transparency/t0947", "t0947", test_transparency);
    g_test_add_data_func("/dials/transparency/tw8806", "tw8806", test_transparency);
    g_test_add_data_func("/dials/transparency/al300", "al300", test_transparency);
    g_test_add_func("/dials/input-modes", test_input_modes);
    g_test_add_func("/dials/shot-in-mode", test_shot_in_mode);
    g_test_add_func("/dials/messages", test_messages);
    return g_test_run();
}
