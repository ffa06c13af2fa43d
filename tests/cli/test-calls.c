/* What the commands share: their operands, their outputs and their flags. */
#include "osd-test-rows.h"
#include "osd-test.h"

typedef struct {
    const char *name;
    const char *script; /* For sh, among the files of test_call(). The program is $0. */
    int status;
    const char *message;
} Call;

static const Call calls[] = {
    {"full-disk/check", "\"$0\" check t.osdproj >/dev/full", 1,
     "cannot write the output: No space left"},
    {"full-disk/replay", "\"$0\" replay t.bus --explain >/dev/full", 1,
     "cannot write the output: No space left"},
    {"full-disk/panels", "\"$0\" panels vga >/dev/full", 1,
     "cannot write the output: No space left"},
    {"dashes-end-the-flags", "\"$0\" strings export t.osdproj -- -a.po && test -f ./-a.po", 0, ""},
    {"one-file-twice/replay", "\"$0\" replay t.bus -o o.png --bus ./o.png", 2,
     "-o and --bus name the same file"},
    {"one-file-twice/render", "\"$0\" render t.osdproj -o o.png --record ./o.png", 2,
     "-o and --record name the same file"},
    {"empty-name", "\"$0\" replay t.bus --bus ''", 2, "--bus names no file"},
    {"panel-is-spared/replay", "\"$0\" replay t.bus --panel p --bus p.osdpanel", 2,
     "would replace an input, 'p.osdpanel'"},
    {"panel-is-spared/render",
     "\"$0\" render t.osdproj --panel p.osdpanel -o o.png --bus p.osdpanel", 2,
     "would replace an input, 'p.osdpanel'"},
    {"named-file-is-spared/render", "\"$0\" render own.osdproj -o o.png --bus p.osdpanel", 2,
     "would replace an input, '"},
    {"named-file-is-spared/run", "\"$0\" run f.hex --project own.osdproj --bus p.osdpanel", 2,
     "would replace an input, '"},
    {"variant-of-no-project", "\"$0\" run f.hex --chip mtv130 --variant eu -o o.png", 2,
     "--variant needs --project"},
    {"takeover-takes-a-rate", "\"$0\" takeover t.bus --sample-rate fast -o n.osdproj", 2,
     "'fast' is not a rate"},
};

static void test_call(gconstpointer data) {
    const Call *row = data;
    osd_test_write("t.osdproj", "<osdproject><target chip='mtv130'/><screen id='main' cols='1' "
                                "rows='1'><label text='A'/></screen></osdproject>");
    osd_test_write("own.osdproj", "<osdproject><target chip='mtv130' panel='p.osdpanel'/>"
                                  "<screen id='main' cols='1' rows='1'/></osdproject>");
    osd_test_write("t.bus", "chip mtv130\n");
    osd_test_write("p.osdpanel", "modeline = 40 800 840 968 1056 600 601 605 628\n");
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("sh", "-c", row->script, osd_test_program());
    osd_test_assert_contains(run->err, row->message);
    g_assert_cmpint(run->status, ==, row->status);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/calls", calls, test_call);
    return g_test_run();
}
