/* `osdsmith run` on boards and firmware other than the demo's. */
#include "osd-test-frames.h"
#include "osd-test-rows.h"
#include "osd-test.h"

static void assert_same(const char *actual, const char *expected) {
    osd_test_assert_pictures_equal(osd_test_scratch(actual), osd_test_scratch(expected), "run");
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

static void test_own_keys(void) {
    static const char *const lists[] = {"forth*4,aback,long,both,right",
                                        "hold:long:200,hold:both:90,loud*2", "loud,wait:150,forth"};
    const char *project = osd_test_source("tests/bench/keys.osdproj");
    OSD_TEST_RUN_OK("osdsmith", "export", project, "--variant", "plain", "-o", "out");
    OSD_TEST_RUN_OK("make", "-C", "out/firmware");
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++) {
        OSD_TEST_RUN_OK("osdsmith", "render", project, "--variant", "plain", "--keys", lists[i],
                        "-o", "want.ppm");
        OSD_TEST_RUN_OK("osdsmith", "run", "out/firmware/demo.ihx", "--project", project,
                        "--variant", "plain", "--keys", lists[i], "-o", "run.ppm");
        assert_same("run.ppm", "want.ppm");
    }
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("osdsmith", "run", "out/firmware/demo.ihx", "--project", project, "--keys",
                     "remote", "-o", "run.ppm");
    g_assert_cmpint(run->status, ==, 2);
    osd_test_assert_contains(run->err, "no pin for the key 'remote'");
}

static void test_render_sets_a_text(void) {
    const char *project = osd_test_source("tests/bench/keys.osdproj");
    g_autofree char *xml = osd_test_read_with(project, "length=\"4\"", "length='4' default='A 1'");
    OSD_TEST_RUN_OK("osdsmith", "render", osd_test_write("t.osdproj", xml), "-o", "want.ppm");
    OSD_TEST_RUN_OK("osdsmith", "render", project, "--set", "name=A 1", "-o", "set.ppm");
    assert_same("set.ppm", "want.ppm");
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("osdsmith", "render", project, "--set", "name=ABCDE", "-o", "set.ppm");
    g_assert_cmpint(run->status, ==, 1);
    osd_test_assert_contains(run->err, "--set name=ABCDE: the text is too long");
}

static char *run_foreign(const char *define, const char *keys, OsdRgb colour) {
    OSD_TEST_RUN_OK("sdcc", "-mmcs51", define, osd_test_source("tests/data/firmware/foreign.c"));
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "run", "foreign.ihx", "--chip", "al300",
                                             "--scl", "P3.6", "--sda", "P3.7", "--key-pins", "P1.7",
                                             "--keys", keys, "--bus", "run.bus", "-o", "run.ppm");
    g_assert_cmpint(run->status, ==, 0);
    g_autoptr(OsdFrame) frame = osd_test_load_frame(osd_test_scratch("run.ppm"));
    g_assert_cmphex(frame->pixels[0], ==, colour);
    return g_steal_pointer(&run->err);
}

static guint frames_in_trace(void) {
    g_autoptr(OsdTestRun) sum =
        OSD_TEST_RUN("awk", "/^frames/ { n += $2 } END { print n }", "run.bus");
    return g_ascii_strtoull(sum->out, NULL, 10);
}

/* 60 frames go by in a second, and a wait counts from the key before it. */
static void test_foreign(void) {
    g_autofree char *messages = run_foreign("-DQUIET", "menu*3,wait:600", 0x460300);
    g_assert_cmpstr(messages, ==, "");
    g_assert_cmpuint(frames_in_trace(), ==, 680);
}

static void test_never_quiet(void) {
    g_autofree char *messages = run_foreign("-DCHATTY", "menu", 0x460199);
    osd_test_assert_contains(messages, "warning: the bus never falls quiet for 400 ms");
}

typedef struct {
    const char *name, *hex, *message;
} Fault;

static const Fault faults[] = {
    {"checksum", ":0200000080FE80\n:0200020080FE00\n:00000001FF\n", "t.hex:2: error:"},
    {"silent", ":0200000080FE80\n:00000001FF\n", "never speaks"},
    {"wild", ":03000000021234B5\n:00000001FF\n", "runs wild"},
    {"undefined", ":01000000A55A\n:00000001FF\n",
     "code address 0000, 0.001 ms after power-on: a5 is no"},
    {"recursion", ":020000001100ED\n:00000001FF\n", "the stack overflows"},
    {"asleep", ":0300000043870231\n:00000001FF\n", "it moves no pin"},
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
    g_test_add_func("/run/own-keys", test_own_keys);
    g_test_add_func("/render/sets-a-text", test_render_sets_a_text);
    g_test_add_func("/run/foreign", test_foreign);
    g_test_add_func("/run/never-quiet", test_never_quiet);
    g_test_add_func("/run/own-wiring", test_own_wiring);
    OSD_TEST_ADD_ROWS("/run/fault", faults, test_fault);
    return g_test_run();
}
