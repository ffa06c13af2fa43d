/* Recordings, read back by ImageMagick. */
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test.h"
#include "record/osd-film.h"
#include "video/osd-video.h"

static OsdBuild *build_example(const char *chip) {
    g_autofree char *xml =
        osd_test_read(osd_test_source("tests/data/examples/desk-monitor.osdproj"));
    return osd_test_build(xml, chip, NULL);
}

static OsdFrame *over_video(OsdEmulator *chip, OsdPreview *preview, double ms, gpointer video) {
    OsdFrame *frame = osd_frame_copy(video);
    osd_emulator_draw(chip, frame);
    return frame;
}

static OsdAnimation *film(OsdBuild *build, const char *keys, GError **error) {
    const OsdModeline *raster = &build->job->modeline;
    g_autoptr(OsdFrame) video = osd_frame_new(raster->h.active, raster->v.active, OSD_TEST_VIDEO);
    g_autoptr(GArray) steps = osd_key_list_parse(NULL, keys, NULL);
    return osd_film(build, &(OsdShot){.keys = steps}, over_video, video, error);
}

static void save(const OsdAnimation *animation, const char *name) {
    g_autoptr(GError) error = NULL;
    osd_animation_save(animation, osd_test_scratch(name), &error);
    g_assert_no_error(error);
}

static OsdFrame *gif_frame(guint index) {
    g_autofree char *name = g_strdup_printf("frame-%u.ppm", index);
    return osd_test_load_frame(osd_test_scratch(name));
}

static void assert_delays(const char *hundredths) {
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("identify", "-format", "%T ", "t.gif");
    g_assert_cmpstr(run->out, ==, hundredths);
}

static void test_keys(void) {
    static const char *const stages[] = {"", "down", "down,right", "down,right*2",
                                         "down,right*2,menu"};
    g_autoptr(OsdBuild) build = build_example("tw8806");
    g_autoptr(OsdAnimation) animation = film(build, "down,right*2,wait:60,menu", NULL);
    save(animation, "t.gif");
    OSD_TEST_RUN_OK("convert", "t.gif", "-coalesce", "frame-%d.ppm");
    for (guint i = 0; i < G_N_ELEMENTS(stages); i++) {
        g_autoptr(OsdPreview) preview = osd_test_play(build, stages[i]);
        g_autoptr(OsdFrame) expected = osd_test_frame(preview, build);
        g_autoptr(OsdFrame) actual = gif_frame(i);
        osd_test_assert_frames_equal(actual, expected, "film");
    }
    assert_delays("99 70 11 169 170 ");
}

static void test_command(void) {
    const char *project = osd_test_source("tests/data/examples/desk-monitor.osdproj");
    OSD_TEST_RUN_OK("osdsmith", "render", project, "--keys", "down,left", "--record", "t.png", "-o",
                    "still.ppm");
    OSD_TEST_RUN_OK("osdsmith", "render", project, "--keys", "down,left", "-o", "t.gif");
    OSD_TEST_RUN_OK("convert", "t.gif", "-coalesce", "frame-%d.ppm");
    osd_test_assert_pictures_equal(osd_test_scratch("frame-2.ppm"), osd_test_scratch("still.ppm"),
                                   "last");
    osd_test_assert_pictures_equal(osd_test_scratch("frame-0.ppm"), osd_test_scratch("t.png"),
                                   "first");
    g_autoptr(OsdTestRun) wrong = OSD_TEST_RUN("osdsmith", "render", project, "--record", "t.avi");
    g_assert_cmpint(wrong->status, ==, 2);
    osd_test_assert_contains(wrong->err, "must end in .gif or .png");
}

static void test_too_long(void) {
    g_autoptr(OsdBuild) build = build_example("mtv130");
    g_autoptr(GError) error = NULL;
    g_assert_null(film(build, "right*100000", &error));
    osd_test_assert_contains(error->message, "more than 300 s");
}

static void test_times(void) {
    g_autoptr(OsdAnimation) animation = osd_animation_new();
    static const double lengths[] = {1, 16.7, 16.7, 66, 130000};
    for (guint i = 0; i < G_N_ELEMENTS(lengths); i++) {
        g_autoptr(OsdFrame) frame = osd_frame_new(4, 4, i);
        g_assert_true(osd_animation_add(animation, frame, lengths[i], NULL));
    }
    g_autoptr(OsdFrame) larger = osd_frame_new(5, 4, 0);
    g_assert_false(osd_animation_add(animation, larger, 10, NULL));
    g_assert_false(osd_animation_save(animation, osd_test_scratch("t.avi"), NULL));
    save(animation, "t.gif");
    assert_delays("2 2 2 4 6000 6000 1000 ");
}

/* The menu's own colours are the commonest, and stay exact. */
static void test_many_colours(void) {
    g_autoptr(OsdFrame) frame = osd_video_new("gradient", 320, 240, NULL);
    osd_frame_fill(frame, (OsdRect){100, 100, 80, 40}, 0x1234f0);
    g_autoptr(OsdAnimation) animation = osd_animation_new();
    osd_animation_add(animation, frame, 100, NULL);
    save(animation, "t.gif");
    OSD_TEST_RUN_OK("convert", "t.gif", "frame-%d.ppm");
    g_autoptr(OsdFrame) read = gif_frame(0);
    g_assert_cmphex(osd_frame_row(read, 120)[140], ==, 0x1234f0);
    for (gsize i = 0; i < 320 * 240; i++)
        g_assert_cmpuint(osd_rgb_distance(read->pixels[i], frame->pixels[i]), <=,
                         osd_rgb_distance(0x808080, 0x989898));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/film/keys", test_keys);
    g_test_add_func("/film/command", test_command);
    g_test_add_func("/film/too-long", test_too_long);
    g_test_add_func("/animation/times", test_times);
    g_test_add_func("/animation/many-colours", test_many_colours);
    return g_test_run();
}
