/* From a trace to a project, and from that back to the picture. */
#include "conformance.h"
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test.h"

#define SAME "note: the project gives the same picture, to the pixel"

/* Each is tested to give its very picture. Of the others, it must be said what differs. */
static const char *const exact[] = {
    "al300/02",  "al300/05",  "al300/08",  "al300/09",  "al300/17",  "al300/18",  "mtv130/02",
    "mtv130/03", "mtv130/04", "mtv130/05", "mtv130/06", "mtv130/07", "mtv130/08", "mtv130/09",
    "mtv130/10", "mtv130/11", "mtv130/12", "mtv130/13", "mtv130/14", "mtv130/15", "mtv130/17",
    "mtv130/18", "mtv130/19", "mtv130/23", "t0947/01",  "t0947/03",  "t0947/04",  "t0947/06",
    "t0947/07",  "t0947/11",  "tw8806/05", "tw8806/06", "tw8806/07", "tw8806/08", "tw8806/09",
    "tw8806/10", "tw8806/15", "tw8806/19", "tw8806/22", NULL,
};

static gboolean is_listed(const char *trace) {
    for (const char *const *name = exact; *name != NULL; name++) {
        if (strstr(trace, *name) != NULL)
            return TRUE;
    }
    return FALSE;
}

static void assert_renders_as(const char *trace) {
    OSD_TEST_RUN_OK("osdsmith", "replay", trace, "--video", "gradient", "-o", "want.ppm");
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "--video", "gradient", "-o", "got.ppm");
    osd_test_assert_pictures_equal(osd_test_scratch("got.ppm"), osd_test_scratch("want.ppm"),
                                   "takeover");
}

static char *take_over(const char *trace, int status) {
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "takeover", trace, "-o", "t.osdproj");
    g_test_message("%s", run->err);
    g_assert_cmpint(run->status, ==, status);
    return g_steal_pointer(&run->err);
}

static void assert_names_the_loss(const char *messages) {
    osd_test_assert_contains(messages, "warning: not carried over");
    OSD_TEST_RUN_OK("osdsmith", "check", "t.osdproj");
}

static void test_conformance(gconstpointer relative) {
    const char *trace = osd_test_source(relative);
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "takeover", trace, "-o", "t.osdproj");
    g_test_message("%s", run->err);
    if (is_listed(relative) || strstr(run->err, SAME) != NULL) {
        osd_test_assert_contains(run->err, SAME);
        g_assert_null(strstr(run->err, "warning:"));
        assert_renders_as(trace);
    } else if (run->status == 0) {
        osd_test_assert_contains(run->err, "warning: ");
        if (strstr(relative, "monitor-menu") != NULL)
            assert_names_the_loss(run->err);
    } else {
        g_assert_null(strstr(relative, "monitor-menu"));
        osd_test_assert_contains(run->err, "there is nothing to take over");
    }
}

/* What a project draws can always be said by one. The OSD closes at the end, as in a capture. */
static void test_own_traffic(gconstpointer chip) {
    const char *project = osd_test_source("tests/data/examples/desk-monitor.osdproj");
    OSD_TEST_RUN_OK("osdsmith", "render", project, "--chip", chip, "--keys", "down,wait:5", "--bus",
                    "open.bus", "-o", "open.ppm");
    OSD_TEST_RUN_OK("osdsmith", "render", project, "--chip", chip, "--keys",
                    "down,wait:5,menu,wait:9", "--bus", "t.bus", "-o", "closed.ppm");
    g_autofree char *messages = take_over("t.bus", 0);
    osd_test_assert_contains(messages, "the OSD closes later");
    osd_test_assert_contains(messages, SAME);
    assert_renders_as("open.bus");
}

static void test_max7456(void) {
    OSD_TEST_RUN_OK("osdsmith", "new", "m.osdproj", "--chip", "max7456");
    OSD_TEST_RUN_OK("osdsmith", "render", "m.osdproj", "--bus", "t.bus", "-o", "m.ppm");
    g_autofree char *messages = take_over("t.bus", 0);
    osd_test_assert_contains(messages, SAME);
    assert_renders_as("t.bus");
}

static const char hello[] = "chip mtv130\nspi af 4c 20 40\nspi af 12 4c\nspi a0 40 06 06 06 06 41\n"
                            "spi 80 40 3c 6f 6f 22 21\nspi af 11 80\nspi 80 00 3e\n";

static void test_text_without_a_rom(void) {
    osd_test_write("t.bus", hello);
    OSD_TEST_RUN_OK("osdsmith", "takeover", "t.bus", "--until", "6", "-o", "t.osdproj");
    g_autofree char *xml = osd_test_read(osd_test_scratch("t.osdproj"));
    osd_test_assert_contains(
        xml, "<target chip=\"mtv130\" panel=\"svga\"><board bus=\"spi\"/></target>");
    osd_test_assert_contains(
        xml, "cols=\"5\" rows=\"1\" x=\"217\" y=\"102\" colour=\"yellow\">\n"
             "    <cell col=\"0\" row=\"0\" char=\"&lt;\"/>\n"
             "    <cell col=\"1\" row=\"0\" char=\"o\" repeat=\"2\"/>\n"
             "    <cell col=\"3\" row=\"0\" char=\"&quot;\"/>\n"
             "    <cell col=\"4\" row=\"0\" char=\"!\" colour=\"blue\" paper=\"red\"/>\n");
}

static void test_refusals(void) {
    g_autofree char *empty = take_over(osd_test_write("empty.bus", "chip tw8806\n"), 1);
    osd_test_assert_contains(empty, "nothing to take over");
    g_autofree char *broken = take_over(osd_test_write("broken.bus", "chip tw8806\ni2c zz\n"), 1);
    osd_test_assert_contains(broken, "broken.bus:2: error:");
    g_assert_false(g_file_test(osd_test_scratch("t.osdproj"), G_FILE_TEST_EXISTS));
    osd_test_write("t.osdproj", "mine");
    g_autofree char *taken = take_over(osd_test_write("t.bus", hello), 1);
    osd_test_assert_contains(taken, "t.osdproj: error: it exists already");
    g_autofree char *kept = osd_test_read(osd_test_scratch("t.osdproj"));
    g_assert_cmpstr(kept, ==, "mine");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    static const char *const some[] = {"monitor-menu", "windows", "row-size", "ram-bitmap",
                                       "font-ram"};
    for (gsize i = 0; i < (osd_test_long() ? 1 : G_N_ELEMENTS(some)); i++)
        conformance_add_tests("/takeover/conformance", osd_test_long() ? "" : some[i],
                              test_conformance);
    osd_test_add_for_chips("/takeover/own-traffic", test_own_traffic);
    g_test_add_func("/takeover/own-traffic/max7456", test_max7456);
    g_test_add_func("/takeover/text-without-a-rom", test_text_without_a_rom);
    g_test_add_func("/takeover/refusals", test_refusals);
    return g_test_run();
}
