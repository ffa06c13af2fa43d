/* Firmware that was written for version 1 builds with today's export, and works. */
#include "osd-test-frames.h"
#include "osd-test.h"

#define FROZEN "tests/data/version-1/"

/* An export keeps the user's main.c and osd_board.h, so the old ones meet the new runtime. */
static void build(const char *project, const char *chip, const char *main_file) {
    OSD_TEST_RUN_OK("osdsmith", "export", project, "--chip", chip, "-o", "out");
    OSD_TEST_RUN_OK("cp", main_file, "out/firmware/main.c");
    if (g_str_equal(chip, "mtv130"))
        OSD_TEST_RUN_OK("cp", osd_test_source(FROZEN "firmware/osd_board.h"), "out/firmware");
    g_autoptr(OsdTestRun) make = OSD_TEST_RUN("make", "-s", "-C", "out/firmware");
    g_assert_cmpstr(make->err, ==, "");
    g_assert_cmpint(make->status, ==, 0);
}

static void assert_runs_to(const char *project, const char *keys, const char *picture) {
    OSD_TEST_RUN_OK("osdsmith", "run", "out/firmware/demo.ihx", "--project", project, "--keys",
                    keys, "-o", "now.ppm");
    osd_test_assert_pictures_equal(osd_test_scratch("now.ppm"), osd_test_source(picture), "compat");
}

static void test_whole_api(void) {
    const char *project = osd_test_source(FROZEN "desk-monitor.osdproj");
    build(project, "mtv130", osd_test_source(FROZEN "firmware/api.c"));
    assert_runs_to(project, "wait:120", FROZEN "pictures/api.png");
}

static void test_demo(void) {
    const char *project = osd_test_source(FROZEN "desk-monitor.osdproj");
    build(project, "mtv130", osd_test_source(FROZEN "firmware/demo.c"));
    assert_runs_to(project, "up,enter,right,down", FROZEN "pictures/desk-setup-mtv130.png");
}

static void test_plugins_driver(void) {
    const char *project = osd_test_source(FROZEN "pinned.osdproj");
    build(project, "pinned", osd_test_source(FROZEN "firmware/demo.c"));
    assert_runs_to(project, "left,down,right", FROZEN "pictures/pinned.png");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_autofree char *plugins = g_test_build_filename(G_TEST_BUILT, "compat", NULL);
    g_setenv("OSDSMITH_PLUGIN_PATH", plugins, TRUE);
    g_test_add_func("/compat-firmware/whole-api", test_whole_api);
    g_test_add_func("/compat-firmware/demo", test_demo);
    g_test_add_func("/compat-firmware/plugins-driver", test_plugins_driver);
    return g_test_run();
}
