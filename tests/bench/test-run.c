/* `osdsmith run`, and every template's way from `new` to running firmware. */
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test-rows.h"
#include "osd-test.h"
#include "template/osd-template.h"

/* In world-tv, these go on through Arabic and Chinese. */
#define KEYS "right*2,down,left,up,up,left,left,enter,right,left"

static void assert_same(const char *actual, const char *expected) {
    osd_test_assert_pictures_equal(osd_test_scratch(actual), osd_test_scratch(expected), "run");
}

static void test_templates(gconstpointer chip) {
    g_auto(GStrv) names = osd_template_names();
    for (char **name = names; *name != NULL; name++) {
        g_autofree char *project = g_strconcat(*name, ".osdproj", NULL);
        OSD_TEST_RUN_OK("osdsmith", "new", project, "--template", *name, "--chip", chip);
        g_autoptr(OsdTestRun) check = OSD_TEST_RUN("osdsmith", "check", project);
        g_assert_cmpint(check->status, ==, 0);
        g_assert_null(strstr(check->err, "warning:"));
        OSD_TEST_RUN_OK("osdsmith", "export", project, "-o", "out");
        OSD_TEST_RUN_OK("make", "-B", "-C", "out/firmware");
        OSD_TEST_RUN_OK("osdsmith", "render", project, "--keys", KEYS, "-o", "want.ppm");
        OSD_TEST_RUN_OK("osdsmith", "run", "out/firmware/demo.ihx", "--project", project, "--keys",
                        KEYS, "--bus", "run.bus", "-o", "run.ppm");
        assert_same("run.ppm", "want.ppm");
        OSD_TEST_RUN_OK("osdsmith", "replay", "run.bus", "-o", "replay.ppm");
        assert_same("replay.ppm", "want.ppm");
    }
}

static void test_own_wiring(void) {
    g_autofree char *xml = osd_test_read_with(
        osd_test_source("projects/desk-monitor.osdproj"), "<target",
        "<target chip='mtv130' panel='svga'><board bus='spi' crystal-mhz='24' "
        "sck='P3.2' mosi='P3.3' cs='P3.4' keys='- - P1.7 - - - -'/></target><target");
    osd_test_write("t.osdproj", xml);
    OSD_TEST_RUN_OK("osdsmith", "export", "t.osdproj", "-o", "out");
    OSD_TEST_RUN_OK("make", "-C", "out/firmware");
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "--keys", "down", "-o", "want.ppm");
    OSD_TEST_RUN_OK("osdsmith", "run", "out/firmware/demo.ihx", "--chip", "mtv130", "--panel",
                    "svga", "--crystal", "24", "--sck", "P3.2", "--mosi", "P3.3", "--cs", "P3.4",
                    "--key-pins", "-,-,P1.7", "--keys", "down", "-o", "run.ppm");
    assert_same("run.ppm", "want.ppm");
}

typedef struct {
    const char *name, *hex, *message;
} Fault;

static const Fault faults[] = {
    {"checksum", ":0200000080FE80\n:0200020080FE00\n:00000001FF\n", "t.hex:2: error:"},
    {"silent", ":0200000080FE80\n:00000001FF\n", "never speaks"},
    {"wild", ":03000000021234B5\n:00000001FF\n", "runs wild"},
    {"empty", "", "t.hex"},
};

static void test_fault(gconstpointer data) {
    const Fault *fault = data;
    osd_test_write("t.hex", fault->hex);
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("osdsmith", "run", "t.hex", "--chip", "mtv130", "-o", "run.png");
    g_assert_cmpint(run->status, ==, 1);
    osd_test_assert_contains(run->err, fault->message);
    g_assert_false(g_file_test(osd_test_scratch("run.png"), G_FILE_TEST_EXISTS));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/run/templates", test_templates);
    g_test_add_func("/run/own-wiring", test_own_wiring);
    OSD_TEST_ADD_ROWS("/run/fault", faults, test_fault);
    return g_test_run();
}
