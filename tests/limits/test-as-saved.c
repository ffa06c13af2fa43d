/* Every kind of text file gives the same result however it was saved, wherever it lies, and
 * whatever the locale. Each reader's own tests have the forms that are peculiar to it. */
#include "osd-test-rows.h"
#include "osd-test.h"

typedef struct {
    const char *name;
    const char *seed;    /* In tests/data/seeds. It is copied to a file of its name, "$IN". */
    const char *command; /* Shell, which prints the result. */
} Kind;

#define FONT(flags) "osdsmith font convert \"$IN\" f.psf " flags " && cat f.psf"
#define FRAME(command) "osdsmith " command " -o f.ppm && cat f.ppm"
#define IMPORT                                                                                     \
    "sed s/Helligkeit/Licht/ \"$SEEDS/project/desk-monitor.osdproj\" >p.osdproj && "               \
    "osdsmith strings import p.osdproj \"$IN\" >/dev/null && cat p.osdproj"

static const Kind kinds[] = {
    {"project", "project/desk-monitor.osdproj", FRAME("render \"$IN\" --lang de --keys up,enter")},
    {"trace", "trace/tw8806.bus", FRAME("replay \"$IN\"")},
    {"capture-table", "capture/logic2-packet-id-zero.csv", FRAME("replay \"$IN\" --chip mtv130")},
    {"capture-samples", "capture/samples.vcd",
     "osdsmith replay \"$IN\" --chip mtv130 --explain -o f.ppm | grep -o '^i2c[^#]*'"},
    {"osdfont", "osdfont/aliases.osdfont", FONT("")},
    {"bdf", "bdf/bdf-trimmed-boxes.bdf", FONT("--cell 12x18")},
    {"unifont", "unifont/letters.hex", FONT("")},
    {"mcm", "mcm/mcm-glyph0-inked.mcm", FONT("")},
    {"c-table", "c-table/own.c", FONT("")},
    {"a51-table", "a51-table/table-a51.a51", FONT("--cell 12x18")},
    {"intel-hex", "hex/ihex-segments.hex", FONT("--from mtv130")},
    {"po", "po/own.po", IMPORT},
    {"csv", "csv/menu.csv", IMPORT},
    {"xliff", "xliff/menu.xlf", IMPORT},
    {"panel", "panel/tft-320x234.osdpanel",
     "osdsmith new p.osdproj --chip tw8806 && " FRAME(
         "render p.osdproj --screen setup --panel \"$IN\"")},
};

/* Shell filters, from a file with LF and no mark. */
static const char *const forms[] = {
    "sed 's/$/\\r/'",
    "(printf '\\357\\273\\277'; cat)",
    "(printf '\\377\\376'; sed 's/$/\\r/' | iconv -f UTF-8 -t UTF-16LE)",
    "(printf '\\376\\377'; iconv -f UTF-8 -t UTF-16BE)",
    "(sed '1s/$/\\n/'; echo; echo)",
    "sed 's/$/  /'",
    "head -c -1",
};

static char *result_of(const Kind *kind, const char *form, const char *name) {
    g_autofree char *programs = g_path_get_dirname(osd_test_program());
    g_autofree char *script = g_strdup_printf(
        "set -eo pipefail; PATH='%s':$PATH SEEDS='%s' IN='%s'; rm -f p.osdproj; mkdir -p "
        "\"${IN%%/*}\"; "
        "sed '1s/^\\xef\\xbb\\xbf//; s/\\r$//; $a\\' \"$SEEDS/%s\" | %s >\"$IN\"; (%s) | cksum",
        programs, osd_test_source("tests/data/seeds"), name, kind->seed, form, kind->command);
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("bash", "-c", script);
    if (run->status != 0)
        g_error("%s, through %s:\n%s", name, form, run->err);
    return g_steal_pointer(&run->out);
}

static void test_kind(gconstpointer data) {
    const Kind *kind = data;
    g_autofree char *clean = result_of(kind, "cat", kind->seed);
    g_assert_false(g_str_has_suffix(clean, " 0\n"));
    g_autofree char *capitals = g_ascii_strup(strrchr(kind->seed, '.'), -1);
    g_autofree char *odd_name = g_strconcat("Mes écrans/größe 2", capitals, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_test_message("%s", forms[i]);
        g_autofree char *found = result_of(kind, forms[i], odd_name);
        g_assert_cmpstr(found, ==, clean);
    }
}

/* The library runs inside the editor too, which does follow the locale. */
static void test_decimal_comma(void) {
    OSD_TEST_RUN_OK("localedef", "-i", "de_DE", "-f", "ISO-8859-1", osd_test_scratch("de_DE"));
    osd_test_write("german.c",
                   "#include <locale.h>\n#include <stdlib.h>\n"
                   "__attribute__((constructor)) static void f(void) {"
                   "  if (!setlocale(LC_NUMERIC, \"de_DE\") || *localeconv()->decimal_point != ',')"
                   "    abort(); }");
    OSD_TEST_RUN_OK("cc", "-shared", "-fPIC", "german.c", "-o", "german.so");
    g_autofree char *xml =
        osd_test_read_with(osd_test_source("tests/data/examples/desk-monitor.osdproj"), "<target",
                           "<target chip='t0947' modeline='25.175 640 656 752 800 480 490 492 525'>"
                           "<board crystal-mhz='11.0592'/></target><target");
    osd_test_write("t.osdproj", xml);
    g_autofree char *script = g_strdup_printf(
        "all() { \"$@\" export t.osdproj -o out && \"$@\" check t.osdproj --json && \"$@\" panels "
        "&& "
        "\"$@\" replay out/screens/main.de.bus -o out/f.ppm && cat out/f.ppm out/.osdsmith-export; "
        "}; "
        "all '%s' >plain && all env ASAN_OPTIONS=verify_asan_link_order=0:detect_leaks=0 "
        "LOCPATH=$PWD LD_PRELOAD=$PWD/german.so '%s' >german && diff -a plain german",
        osd_test_program(), osd_test_program());
    OSD_TEST_RUN_OK("sh", "-c", script);
}

static void test_project_from_windows(void) {
    OSD_TEST_RUN_OK("osdsmith", "new", "t.osdproj", "--template", "world-tv");
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "-o", "clean.ppm");
    OSD_TEST_RUN_OK("sed", "-i", "-e", "s/rgb=\"\\(......\\)/rgb=\"#\\U\\1/", "-e",
                    "s|world-tv/logo.svg|World-TV\\\\LOGO.SVG|", "-e", "s/\"mtv130/\"MTV130/",
                    "t.osdproj");
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "-o", "windows.ppm");
    OSD_TEST_RUN_OK("cmp", "clean.ppm", "windows.ppm");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/as-saved", kinds, test_kind);
    g_test_add_func("/as-saved/decimal-comma", test_decimal_comma);
    g_test_add_func("/as-saved/project-from-windows", test_project_from_windows);
    return g_test_run();
}
