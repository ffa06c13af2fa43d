/* What a faulty design is told, and that it can still be shown. */
#include "check/osd-check.h"
#include "compile/osd-limits.h"
#include "osd-test-design.h"
#include "osd-test-rows.h"
#include "osd-test.h"

typedef struct {
    const char *name, *chip, *body, *message;
} Fault;

#define SCREEN(body) "<screen id='s' cols='10' rows='3'>\n" body "</screen>"
#define WORD                                                                                       \
    "<strings><string id='w'><text lang='en'>Size</text><text "                                    \
    "lang='de'>Bildgröße</text></string></strings>"

static const Fault faults[] = {
    {"too-long", "mtv130", WORD SCREEN("<label cols='8' text='@w'/>"),
     ":3: error: <label> \"Bildgröße\" (the string 'w' in de) is too long: it needs 9 cells, and "
     "has 8"},
    {"too-long-for-its-room", "al300", SCREEN("<label text='abcdef'/><label col='5' text='x'/>"),
     ":3: error: <label> \"abcdef\" is too long: it needs 6 cells, and has 5"},
    {"widest-value", "tw8806",
     "<settings><number id='n' min='-100' max='999'/></settings>" SCREEN(
         "<value setting='n' cols='3'/>"),
     ":3: error: <value> of 'n' is too long at -100: it needs 4 cells, and has 3"},
    {"widest-option", "t0947",
     "<settings><choice id='c'><option id='a'/><option id='b' "
     "text='Long'/></choice></settings>" SCREEN("<value setting='c' cols='3'/>"),
     ":3: error: <value> \"Long\" (the option 'b' of 'c') is too long"},
    {"missing-glyph", "mtv130", SCREEN("<label text='参数'/>"),
     ":3: error: <label> \"参数\": the font 'sans' has no glyph for U+53C2 '参' and U+6570 '数'"},
    {"missing-font", "mtv130", "<font id='f' src='gone.bdf'/>" SCREEN("<label text='x'/>"),
     ":2: error: the font 'f' cannot be loaded"},
    {"missing-icon", "mtv130", SCREEN("<icon name='brightnes'/>"), "did you mean 'brightness'"},
    {"missing-picture", "mtv130", SCREEN("<picture src='gone.png' cols='2' rows='2'/>"),
     ":3: error: the picture "},
    {"overlap", "mtv130", SCREEN("<label cols='4' text='a'/>\n<label col='3' text='b'/>"),
     ":4: error: <label> overlaps the <label> of line 3"},
    {"outside", "mtv130", SCREEN("<label row='3' text='a'/>"), ":3: error: <label> reaches to"},
    {"window-outside", "mtv130", SCREEN("<window col='4' cols='7' fill='red'/>"),
     ":3: error: <window> reaches to column 10"},
    {"larger-than-the-chip", "mtv130", "<screen id='s' cols='31' rows='2'/>",
     ":2: error: the screen 's' has 31 columns and 2 rows, but mtv130 shows at most 30 columns"},
    {"leaves-the-panel", "al300", "<screen id='s' cols='10' rows='2' x='600'/>",
     "leaves the 640×480 panel of al300"},
    {"too-many-cells", "tw8806", "<screen id='s' cols='30' rows='9'><window fill='red'/></screen>",
     ":2: error: the screen 's' needs 270 cells (30 columns by 9 rows), but tw8806 has 256; at "
     "this width, 8 rows would fit"},
    {"same-colour", "al300", SCREEN("<window fill='white'/><label text='a'/>"),
     ":3: error: <label> cannot be seen"},
    {"same-nearest-colour", "mtv130",
     "<colour id='navy' rgb='0000c0'/>" SCREEN(
         "<window fill='navy'/><item><label focus-colour='blue' text='a'/></item>"),
     "cannot be seen on mtv130: its colour 'blue' and the window's fill 'navy' both show as "
     "0000ff"},
    {"nearest-colour", "mtv130",
     "<colour id='pink' rgb='ff20e0'/>" SCREEN("<label colour='pink' text='a'/>"),
     ":2: warning: mtv130 lacks the colour 'pink' (ff20e0), and shows ff00ff"},
    {"unreachable", "mtv130", SCREEN("") "<screen id='lost' cols='1' rows='1'/>",
     ": the screen 'lost' cannot be reached"},
    {"font-ram", "t0947",
     "<screen id='s' cols='30' rows='3'><label text='ABCDEFGHIJKLMNOPQRSTUVWXYZ'/>\n"
     "<label row='1' text='abcdefghijklmnopqrstuvwxyz0123'/><label row='2' "
     "text='456789äöü'/></screen>",
     ":2: error: the screen 's' in en needs 65 glyphs at once, but the font RAM of t0947 holds 63; "
     "split the screen, or use fewer fonts (the <label> of line 3 alone needs 30)"},
    {"font-ram-for-a-border", "t0947",
     "<screen id='s' cols='30' rows='6'><window fill='blue' border='2'/>"
     "<label col='1' row='1' text='ABCDEFGHIJKLMNOPQRSTUVWXYZ01'/>"
     "<label col='1' row='2' text='ABCDEFGHIJKLMNOPQRSTUVWXYZ01'/>"
     "<label col='1' row='3' text='abcdefghijklmnopqrstuvwxyz23'/>"
     "<label col='1' row='4' text='abcdefghijklmnopqrstuvwxyz23'/></screen>",
     "the font RAM of t0947 holds 63; split the screen, or use fewer fonts\n"},
    {"black-windows", "mtv130",
     SCREEN("<window cols='1' fill='black'/><window col='2' cols='1' fill='black'/>"
            "<window col='4' cols='1' fill='black'/><window col='6' cols='1' fill='black'/>"
            "<window col='8' cols='1' fill='black'/>"),
     "mtv130 can fill only its 4 hardware windows with 'black'"},
};

static void test_fault(gconstpointer data) {
    const Fault *row = data;
    g_autofree char *xml = osd_test_project(row->body);
    g_autofree char *messages = NULL;
    g_autoptr(OsdBuild) build = osd_test_build(xml, row->chip, &messages);
    osd_test_assert_contains(messages, row->message);
    g_autoptr(OsdPreview) preview = osd_test_play(build, "down,right");
    g_assert_nonnull(osd_preview_screen(preview));
}

static void test_placeholders(gconstpointer chip) {
    g_autofree char *xml = osd_test_project(SCREEN(
        "<label cols='3' text='abcdef'/>\n<label row='1' text='a★b'/><label row='2' text='@no'/>"));
    g_autofree char *messages = NULL;
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, &messages);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autofree char *text = osd_test_read_screen(preview, build);
    g_assert_cmpstr(text, ==, "abc\na?b\n?");
}

static char *check_longest_call(const char *board) {
    g_autofree char *xml =
        g_strdup_printf("<osdproject><target chip='mtv130'>\n<board %s/></target>"
                        "<screen id='s' cols='2' rows='1'><label text='Hi'/></screen></osdproject>",
                        board);
    g_autoptr(OsdBuild) build = osd_test_build(xml, NULL, NULL);
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    osd_build_measure_bus(build, diagnostics);
    return osd_diagnostics_to_text(diagnostics);
}

static void test_longest_call(void) {
    g_autofree char *kept = check_longest_call("longest-call-ms='5'");
    g_assert_cmpstr(kept, ==, "");
    g_autofree char *missed = check_longest_call("longest-call-ms='1' crystal-mhz='4'");
    osd_test_assert_contains(missed, ":2: warning: <board>: longest-call-ms is 1, but on mtv130 a "
                                     "poll of the screen 's' takes about 7 ms");
    g_autoptr(OsdTestRun) check = OSD_TEST_RUN("osdsmith", "check", "t.osdproj");
    osd_test_assert_contains(check->err, "longest-call-ms is 1");
    OSD_TEST_RUN_OK("osdsmith", "export", "t.osdproj", "-o", "out");
    g_autofree char *report = osd_test_read(osd_test_scratch("out/report.html"));
    osd_test_assert_contains(report, ">-6</td>");
}

static void test_command(void) {
    osd_test_write("p.osdproj", "<osdproject>\n<target chip='mtv130'/>\n<target chip='later'/>\n"
                                "<screen id='s' cols='3' rows='1'>\n<label text='long \"'/>\n"
                                "<blink/></screen></osdproject>");
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "check", "p.osdproj", "--json");
    g_assert_cmpint(run->status, ==, 1);
    osd_test_assert_contains(run->err, "p.osdproj:3: warning: this target is left out");
    osd_test_assert_contains(run->err, "p.osdproj:5: error: <label>");
    osd_test_assert_contains(run->err, "p.osdproj:6: error: unknown element <blink>");
    osd_test_assert_contains(run->err, "p.osdproj:2: note: on mtv130 the design depends on");
    osd_test_write("out.json", run->out);
    g_autoptr(OsdTestRun) parsed = OSD_TEST_RUN(
        "jq", "-c", "[.ok, .errors, (.targets[0].budgets[0] | .id, .used, .available)]",
        "out.json");
    g_assert_cmpstr(parsed->out, ==, "[false,2,\"glyphs\",4,496]\n");
    g_autoptr(OsdTestRun) named = OSD_TEST_RUN("osdsmith", "check", "p.osdproj", "--chip", "later");
    osd_test_assert_contains(named->err, "p.osdproj:3: error: ");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/check/fault", faults, test_fault);
    osd_test_add_for_chips("/check/placeholders", test_placeholders);
    g_test_add_func("/check/longest-call", test_longest_call);
    g_test_add_func("/check/command", test_command);
    return g_test_run();
}
