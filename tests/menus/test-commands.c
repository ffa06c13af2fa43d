/* `new`, `render` and `export`, as a user calls them. */
#include "base/osd-file.h"
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test-rows.h"
#include "osd-test.h"

#include <glib/gstdio.h>
#include <unistd.h>

static const char *example(void) {
    return osd_test_source("tests/data/examples/desk-monitor.osdproj");
}

static gboolean exists(const char *name) {
    return g_file_test(osd_test_scratch(name), G_FILE_TEST_EXISTS);
}

static void assert_replays_as(const char *trace, const char *picture) {
    g_autoptr(OsdFrame) replayed = osd_test_replay(osd_test_scratch(trace));
    g_autoptr(OsdFrame) rendered = osd_test_load_frame(osd_test_scratch(picture));
    osd_test_assert_frames_equal(replayed, rendered, "replay");
}

static void test_traces(gconstpointer chip) {
    OSD_TEST_RUN_OK("osdsmith", "render", example(), "--chip", chip, "--keys", "right*3,up,enter",
                    "--video", "bars", "--bus", "k.bus", "-o", "k.ppm");
    assert_replays_as("k.bus", "k.ppm");
    OSD_TEST_RUN_OK("osdsmith", "export", example(), "--chip", chip, "-o", "out");
    OSD_TEST_RUN_OK("osdsmith", "render", example(), "--chip", chip, "--screen", "setup", "--lang",
                    "DE", "-o", "s.ppm");
    assert_replays_as("out/screens/setup.de.bus", "s.ppm");
    OSD_TEST_RUN_OK("gcc", "-std=c89", "-pedantic", "-Werror", "-c", "out/tables/setup.de.c");
    OSD_TEST_RUN_OK("osdsmith", "export", example(), "--chip", chip, "-o", "again/deeper");
    OSD_TEST_RUN_OK("diff", "-r", "out", "again/deeper");
}

static void test_set(void) {
    OSD_TEST_RUN_OK("osdsmith", "render", example(), "--set", "brightness=53", "--set", "input=dvi",
                    "-o", "set.ppm");
    OSD_TEST_RUN_OK("osdsmith", "render", example(), "--keys", "right*3,down*2,left,up*2", "-o",
                    "keys.ppm");
    OSD_TEST_RUN_OK("cmp", "set.ppm", "keys.ppm");
}

static void test_pseudo(void) {
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("osdsmith", "render", example(), "--lang", "pseudo", "-o", "p.png");
    g_assert_cmpint(run->status, ==, 0);
    osd_test_assert_contains(run->err, "warning: with made-up text, <label>");
    g_assert_true(exists("p.png"));
}

typedef struct {
    const char *name, *flag, *value;
    int status;
    const char *message;
} WrongFlag;

static const WrongFlag wrong_flags[] = {
    {"key", "--keys", "rigth", 2, "there is no key 'rigth'"},
    {"repeats", "--keys", "up*99999999999", 2, "is not a number from 0 to 1000000"},
    {"screen", "--screen", "mian", 1, "did you mean 'main'"},
    {"language", "--lang", "fr", 1, "unknown language 'fr'"},
    {"value", "--set", "brightness=101", 1, "'101' is not a number from 0 to 100"},
    {"option", "--set", "input=hdmi", 1, "unknown option 'hdmi'"},
    {"panel", "--panel", "wide", 2, "wide"},
    {"chip", "--chip", "other", 1, "no <target> with the chip 'other'"},
    {"video", "--video", "gone.png", 1, "gone.png: error: "},
};

static void test_wrong_flag(gconstpointer data) {
    const WrongFlag *row = data;
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("osdsmith", "render", example(), row->flag, row->value, "-o", "x.png");
    g_assert_cmpint(run->status, ==, row->status);
    osd_test_assert_contains(run->err, row->message);
    g_assert_false(exists("x.png"));
}

static void test_new(gconstpointer chip) {
    OSD_TEST_RUN_OK("osdsmith", "new", "a&b.osdproj", "--chip", chip);
    g_autoptr(OsdTestRun) check = OSD_TEST_RUN("osdsmith", "check", "a&b.osdproj");
    g_assert_cmpint(check->status, ==, 0);
    g_assert_true(g_str_has_prefix(check->out, chip));
    g_assert_null(strstr(check->err, "warning"));
    osd_test_write("mine.osdproj", "mine");
    g_autoptr(OsdTestRun) again = OSD_TEST_RUN("osdsmith", "new", "mine.osdproj");
    g_assert_cmpint(again->status, ==, 1);
    g_autofree char *kept = osd_test_read(osd_test_scratch("mine.osdproj"));
    g_assert_cmpstr(kept, ==, "mine");
}

static void test_export_again(void) {
    OSD_TEST_RUN_OK("osdsmith", "export", example(), "-o", "out");
    osd_test_write("out/firmware/main.c", "mine");
    osd_test_write("out/screens/notes.txt", "mine");
    for (guint i = 0; i < 2; i++)
        OSD_TEST_RUN_OK("osdsmith", "export", example(), "--chip", "t0947", "-o", "out");
    g_autofree char *main_c = osd_test_read(osd_test_scratch("out/firmware/main.c"));
    g_autofree char *board = osd_test_read(osd_test_scratch("out/firmware/osd_board.h"));
    g_assert_cmpstr(main_c, ==, "mine");
    osd_test_assert_contains(board, "OSD_I2C_ADDRESS 0x78");
    g_assert_true(exists("out/screens/notes.txt"));
    g_assert_false(exists("out/font.rom") || exists("out/firmware/osd_mtv130.c"));
}

/* The board's code includes these headers beside osd_ids.h, whose names come from the project. */
static void test_ids_stand_alone(void) {
    OSD_TEST_RUN_OK("osdsmith", "export", example(), "-o", "out");
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN(
        "sh", "-c",
        "cd out/firmware && grep -E 'define OSD_(SCREEN|LANGUAGE|ACTION|KEY|SETTING)_' "
        "osd.h osd_board.h osd_bus.h osd_config.h osd_keys.h osd_port.h");
    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpstr(run->out, ==, "");
}

static void test_failed_export(void) {
    OSD_TEST_RUN_OK("osdsmith", "export", example(), "-o", "out");
    g_assert_cmpint(g_mkdir(osd_test_scratch("out/firmware/osd_al300.c"), 0777), ==, 0);
    OSD_TEST_RUN_OK("cp", "-r", "out", "before");
    g_autoptr(OsdTestRun) blocked =
        OSD_TEST_RUN("osdsmith", "export", example(), "--chip", "al300", "-o", "out");
    g_assert_cmpint(blocked->status, ==, 1);
    osd_test_assert_contains(blocked->err, "osd_al300.c: error: cannot write there");
    osd_test_write("bad.osdproj", "<osdproject><target chip='al300'/></osdproject>");
    g_autoptr(OsdTestRun) faulty = OSD_TEST_RUN("osdsmith", "export", "bad.osdproj", "-o", "out");
    g_assert_cmpint(faulty->status, ==, 1);
    OSD_TEST_RUN_OK("diff", "-r", "out", "before");
}

static void test_export_stays_inside(void) {
    OSD_TEST_RUN_OK("mkdir", "out");
    osd_test_write("precious", "x");
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, "x", -1);
    g_autofree char *manifest =
        g_strdup_printf("%s  ../precious\n%s  a/../../precious\n", sum, sum);
    osd_test_write("out/.osdsmith-export", manifest);
    g_assert_cmpint(symlink("../precious", osd_test_scratch("out/font.rom")), ==, 0);
    OSD_TEST_RUN_OK("osdsmith", "export", example(), "-o", "out");
    g_autofree char *precious = osd_test_read(osd_test_scratch("precious"));
    g_assert_cmpstr(precious, ==, "x");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/commands/traces", test_traces);
    osd_test_add_for_chips("/commands/new", test_new);
    OSD_TEST_ADD_ROWS("/commands/wrong", wrong_flags, test_wrong_flag);
    g_test_add_func("/commands/set", test_set);
    g_test_add_func("/commands/pseudo", test_pseudo);
    g_test_add_func("/commands/export/again", test_export_again);
    g_test_add_func("/commands/export/ids-stand-alone", test_ids_stand_alone);
    g_test_add_func("/commands/export/failed", test_failed_export);
    g_test_add_func("/commands/export/stays-inside", test_export_stays_inside);
    return g_test_run();
}
