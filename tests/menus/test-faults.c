/* What `check` says of a menu that is wrongly put together. */
#include "osd-test-design.h"
#include "osd-test-rows.h"
#include "osd-test.h"

#define SCREEN(body) "<screen id='s' cols='20' rows='4'>" body "</screen>"
#define LABEL_IF(condition) SCREEN("<label text='x' shown-if='" condition "'/>")

typedef struct {
    const char *name, *body, *message;
} Fault;

static const Fault faults[] = {
    {"unknown-setting", LABEL_IF("inptu = a"), "unknown setting 'inptu'"},
    {"unknown-option", LABEL_IF("input = c"), "unknown 'input' option 'c'"},
    {"no-comparison", LABEL_IF("input"), "needs =, !=, <, <=, > or >= at its end"},
    {"no-value", LABEL_IF("level >"), "needs a value at its end"},
    {"no-joint", LABEL_IF("on level = 1"), "needs 'and' or 'or' where it has 'level'"},
    {"out-of-range", LABEL_IF("level = 10"), "from 0 to 9, and cannot be '10'"},
    {"may-overlap",
     SCREEN("<label text='x' shown-if='level > 3'/><label text='y' shown-if='level &lt; 5'/>"),
     "<label> overlaps the <label>"},
    {"window-under-condition", SCREEN("<group shown-if='on'><window fill='blue'/></group>"),
     "<window> cannot come and go"},
    {"part-in-itself", "<part id='p'><use part='p'/></part>" SCREEN("<use part='p'/>"),
     "the part 'p' includes itself"},
    {"style-on-itself", "<style id='a' style='a'/>" SCREEN("<label style='a' text='x'/>"),
     "the style 'a' is based on itself"},
    {"item-in-item", "<part id='p'><item/></part>" SCREEN("<item part='p'/>"),
     "<item> cannot be in the item of line 2"},
    {"two-lists",
     SCREEN("<list cols='9' rows='1' setting='input'/><list row='2' cols='9' rows='1' "
            "setting='input'/>"),
     "a screen can have one <list> that scrolls"},
    {"over-a-list", SCREEN("<list cols='9' rows='1' setting='input'/><label col='6' text='x'/>"),
     "<label> overlaps the <list>"},
    {"out-of-its-item",
     SCREEN("<list cols='9' rows='1'><item><label row='1' text='x'/></item><item/></list>"),
     "<label> leaves its item"},
    {"uneven-list",
     SCREEN("<window rows='1' fill='blue'/><list cols='9' rows='2'><item/><item/><item/></list>"),
     "each place needs the same windows"},
    {"too-many-lines", SCREEN("<label cols='5' rows='2' text='one two three'/>"),
     "it needs 3 rows of 5 cells, and has 2"},
    {"unit-too-long", SCREEN("<value setting='level' cols='3' unit=' Hz'/>"),
     "it needs 3 cells, and has 2"},
    {"no-help", SCREEN("<item help='x'/>"), "warning: <item> has a help text"},
    {"unseen-disabling", SCREEN("<item text='x' enabled-if='on'/>"),
     "warning: <item> looks the same when it is disabled"},
    {"black-paper", SCREEN("<label text='x' paper='black'/>"),
     "warning: mtv130 cannot give cells the paper 'black'"},
    {"ink-on-paper", SCREEN("<label text='x' colour='red' paper='red'/>"),
     "its colour 'red' is that of its paper 'red'"},
    {"mark-of-a-number", SCREEN("<mark setting='level'/>"), "<mark> needs a toggle"},
    {"code-without-rom", SCREEN("<cell code='41'/>"), "has no <rom>"},
    {"unknown-group", SCREEN("<item reset='sound'/>"), "reset names 'sound'"},
    {"bad-assignment", SCREEN("<item set='level'/>"), "set needs SETTING=VALUE"},
    {"per-a-number", "<settings><number id='n' per='level'/></settings>" SCREEN(""),
     "per needs a choice"},
    {"long-default", "<settings><text id='t' length='2' default='ABC'/></settings>" SCREEN(""),
     "a default of 3 characters, above its 2"},
    {"reserved-key", "<keys><key id='any'/></keys>" SCREEN(""), "has a meaning already"},
    {"chord-without-pins", "<keys><key id='a'/><key id='b' press='a up'/></keys>" SCREEN(""),
     "'a' is on no pin"},
    {"key-on-the-bus", "<keys><key id='a' pin='P1.0'/></keys>" SCREEN(""), "P1.0 has another job"},
    {"language-changes-the-menu", SCREEN("<item><override lang='de' setting='level'/></item>"),
     "not the setting of <item>"},
    {"override-of-nothing", SCREEN("<label text='x'><override text='y'/></label>"),
     "<override> needs a chip"},
    {"override-typo", SCREEN("<label text='x'><override lang='de' txet='y'/></label>"),
     "<override> has no attribute 'txet'"},
    {"unknown-variant", SCREEN("<label text='x' only='pro'/>"), "unknown variant 'pro'"},
    {"standing-timeout", SCREEN("") "<popup id='p' cols='1' rows='1' shown-if='on' timeout='1'/>",
     "cannot have a timeout"},
};

static void test_fault(gconstpointer data) {
    const Fault *fault = data;
    g_autofree char *body =
        g_strconcat("<settings><toggle id='on'/><number id='level' max='9'/><choice id='input'>"
                    "<option id='a'/><option id='b'/></choice></settings>",
                    fault->body, NULL);
    g_autofree char *xml = osd_test_project(body);
    g_autofree char *messages = NULL;
    g_autoptr(OsdBuild) build = osd_test_build(xml, "mtv130", &messages);
    osd_test_assert_contains(messages, fault->message);
    /* An editor goes on showing it. */
    osd_preview_free(osd_test_play(build, "down,enter,right,up,enter,back"));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/faults", faults, test_fault);
    return g_test_run();
}
