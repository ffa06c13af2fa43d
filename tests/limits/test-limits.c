/* Past each limit that docs/limits.md states, input is refused: in little memory and time, with its
 * cause, and with nothing written. */
#include "osd-test-rows.h"
#include "osd-test.h"

/* Shell: `project` wraps its input, and `many N FORMAT` prints that for each number up to N.
 * `bomb` makes the part 'a' stand for 99⁶ of its argument, and `$user` is a screen that uses that.
 */
#define HELPERS                                                                                    \
    "project() { echo \"<osdproject><target chip='mtv130'/>\"; cat; echo '</osdproject>'; }; "     \
    "screen() { (echo \"<screen id='s' cols='9' rows='9'>\"; cat; echo '</screen>') | project; "   \
    "}; "                                                                                          \
    "many() { seq \"$1\" | sed \"s|.*|$2|\"; }; "                                                  \
    "bomb() { echo \"<part id='p0'>$1</part>\"; for i in 1 2 3 4 5 6; do echo \"<part "            \
    "id='p$i'>\"; "                                                                                \
    "many 99 \"<use part='p$((i-1))'/>\"; echo '</part>'; done; "                                  \
    "echo \"<part id='a'><use part='p6'/></part>\"; }; "                                           \
    "user=\"<screen id='s' cols='9' rows='9'><use part='a'/></screen>\"; "                         \
    "echo \"<label text='a'/>\" | screen >good.osdproj; "

/* A whole PNG that claims 60,000 × 60,000 pixels. */
#define HUGE_PNG "cp \"$DATA/huge.png\" . ; "

#define RENDER "render t.osdproj -o out.png"
#define CONVERT "font convert in out.bdf"

typedef struct {
    const char *name;
    const char *prepare, *arguments, *cause;
} Excess;

static const Excess excesses[] = {
    {"project/size", "truncate -s 9G t.osdproj", RENDER, "limit of 16 MiB"},
    {"project/endless", "ln -s /dev/zero t.osdproj", RENDER, "limit of 16 MiB"},
    {"project/nesting", "many 100000 '<group>' | screen >t.osdproj", RENDER, "32"},
    {"project/entity-bomb",
     "(echo '<!DOCTYPE osdproject [<!ENTITY e0 \"ha\">'; for i in $(seq 30); do "
     "echo \"<!ENTITY e$i '&e$((i-1));&e$((i-1));&e$((i-1));'>\"; done; "
     "echo ']><osdproject name=\"&e30;\"/>') >t.osdproj",
     RENDER, "entit"},
    {"project/attributes", "(echo '<label'; many 200000 'a&=\"\"'; echo '/>') | screen >t.osdproj",
     RENDER, "256"},
    {"project/screens", "many 20000 \"<screen id='s&' cols='1' rows='1'/>\" | project >t.osdproj",
     RENDER, "255"},
    {"project/items", "many 20000 \"<item action='a'/>\" | screen >t.osdproj", RENDER, "255"},
    {"project/elements", "many 20000 \"<label text='a'/>\" | screen >t.osdproj", RENDER, "16384"},
    {"project/overrides", "many 20000 \"<override lang='en' x='1'/>\" | screen >t.osdproj", RENDER,
     "1024"},
    {"project/list",
     "(echo \"<list rows='2'>\"; many 100000 \"<item action='a'/>\"; echo '</list>') | screen "
     ">t.osdproj",
     RENDER, "too many"},
    {"project/text", "printf \"<label text='%0999999d'/>\" 0 | screen >t.osdproj", RENDER, "4096"},
    {"project/cells", "echo \"<screen id='s' cols='60000' rows='60000'/>\" | project >t.osdproj",
     RENDER, "255"},
    {"part/in-itself",
     "echo \"<part id='a'><use part='a'/><use part='a'/></part>\" $user | project >t.osdproj",
     RENDER, "itself"},
    {"part/ring",
     "echo \"<part id='a'><use part='b'/></part><part id='b'><group><use "
     "part='a'/></group></part>\" $user | project >t.osdproj",
     RENDER, "itself"},
    {"part/bomb", "(bomb \"<label text='x'/>\"; echo $user) | project >t.osdproj", RENDER, "limit"},
    {"part/empty-bomb", "(bomb ''; echo $user) | project >t.osdproj", RENDER, "more than 1000000"},
    {"condition/length",
     "(echo \"<settings><toggle id='t'/></settings><screen id='s' cols='1' rows='1'><label "
     "text='x' shown-if='t\"; many 200000 'or t'; echo \"'/></screen>\") | project >t.osdproj",
     RENDER, "limit"},
    {"project/glyph-size",
     "(echo \"<font id='f' src='builtin:sans'><glyph char='a'>\"; many 99999 '#'; echo "
     "'</glyph></font>') | project >t.osdproj",
     RENDER, "512"},
    {"project/fallback-ring",
     "echo \"<font id='a' src='builtin:sans' fallback='b'/><font id='b' src='builtin:bold' "
     "fallback='a'/><screen id='s' cols='9' rows='1' font='a'><label text='参'/></screen>\" | "
     "project >t.osdproj",
     RENDER, "U+53C2"},
    {"picture/pixels",
     HUGE_PNG "echo \"<picture src='huge.png' cols='2' rows='2'/>\" | screen >t.osdproj", RENDER,
     "60000x60000"},
    {"picture/size",
     "truncate -s 9G p.png; echo \"<picture src='p.png' cols='2' rows='2'/>\" | screen >t.osdproj",
     RENDER, "limit of 64 MiB"},
    {"video/pixels", HUGE_PNG, "render good.osdproj --video huge.png -o out.png", "60000"},
    {"font/sheet", HUGE_PNG, "font convert huge.png out.bdf", "60000x60000"},
    {"font/size", "truncate -s 9G in", CONVERT, "limit of 64 MiB"},
    {"font/gzip-bomb", "head -c 80M /dev/zero | gzip -1 >in", CONVERT, "limit of 64 MiB"},
    {"font/glyphs", "printf '%X:00000000000000000000000000000000\\n' $(seq 65536 300000) >in",
     CONVERT, "200000"},
    {"font/glyph-size", "printf 'STARTFONT 2.1\\nFONTBOUNDINGBOX 60000 60000 0 0\\nCHARS 1\\n' >in",
     CONVERT, "512"},
    {"font/macro-bomb",
     "(echo '#define m0 1,'; for i in $(seq 40); do echo \"#define m$i m$((i-1)) m$((i-1))\"; "
     "done; "
     "echo 'char font[] = {m40};') >in.c",
     "font convert in.c out.bdf", "macro"},
    {"font/many-tables", "many 2000 'char t&[16000000] = {1};' >in.c",
     "font convert in.c out.bdf --cell 12x18", "limit"},
    {"font/sequences",
     "(echo osdfont 1; echo cell 1x1; echo glyph $(many 300000 U+41,U+42); echo .) >in", CONVERT,
     "256 sequences"},
    {"font/written-size",
     "(echo osdfont 1; echo cell 512x512; echo glyph $(many 99999 'U+&'); many 512 $(printf %0512d "
     "0 | tr 0 .)) >in",
     CONVERT, "limit of 64 MiB"},
    {"font/hex-address", "printf ':02000004FFFFFC\\n:0100000000FF\\n:00000001FF\\n' >in",
     CONVERT " --from mtv130", "limit of 64 MiB"},
    {"raster",
     "printf 'chip mtv130\\nmodeline 40 60000 60001 60002 60003 600 601 605 628\\n' >t.bus",
     "replay t.bus -o out.png", "8192"},
    {"trace/line", "(echo chip mtv130; head -c 20M /dev/zero | tr '\\0' 1) >t.bus",
     "replay t.bus -o out.png", "16 MiB"},
    {"trace/read", "printf 'chip tw8806\\ni2c-read 45 4000000000\\n' >t.bus",
     "replay t.bus -o out.png", "1048576"},
    {"keys/presses", "", "render good.osdproj --keys 'down*4000000000' -o out.png", "1000000"},
    {"keys/hold", "", "render good.osdproj --keys hold:left:4000000000 -o out.png", "3600000"},
    {"translations/size", "truncate -s 9G de.po", "strings import good.osdproj de.po",
     "limit of 16 MiB"},
    {"panel/size", "truncate -s 9G p.osdpanel", "render good.osdproj --panel p.osdpanel -o out.png",
     "256"},
};

static void test_excess(gconstpointer data) {
    const Excess *row = data;
    g_setenv("DATA", osd_test_source("tests/data/limits"), TRUE);
    g_autofree char *prepare = g_strconcat(HELPERS, row->prepare, NULL);
    OSD_TEST_RUN_OK("sh", "-c", prepare);
    /* The processor's seconds are the measure, since the machine may be busy. */
    g_autofree char *command = g_strdup_printf(
        "ulimit -v 1000000; ulimit -t 20; timeout 300 '%s' %s", osd_test_program(), row->arguments);
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("sh", "-c", command);
    osd_test_assert_contains(run->err, "error: ");
    osd_test_assert_contains(run->err, row->cause);
    g_assert_cmpint(run->status, ==, g_str_has_prefix(row->name, "keys/") ? 2 : 1);
    OSD_TEST_RUN_OK("sh", "-c", "! ls out*");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/limits", excesses, test_excess);
    return g_test_run();
}
