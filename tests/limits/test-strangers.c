/* A stranger's project is only data, and a stranger's plugin is judged before it is used. */
#include "osd-test-rows.h"
#include "osd-test.h"

static void write_project(const char *name, const char *font, const char *picture) {
    g_autofree char *xml =
        g_strdup_printf("<osdproject name='$(touch ran) `touch ran`'><target chip='mtv130'/>"
                        "<target chip='gift'/><font id='f' src='%s'/>"
                        "<screen id='s' cols='16' rows='3' font='f'><label text='$(touch ran)'/>"
                        "<picture row='1' cols='2' rows='2' src='%s'/></screen></osdproject>",
                        font, picture);
    osd_test_write(name, xml);
}

#define PLAIN_SVG                                                                                  \
    "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'>"                                \
    "<script>location='http://localhost:9/'</script><rect width='9' height='9' fill='red'/></svg>"

/* Its folder holds a plugin under every name that might be searched, which marks its loading. */
static void test_only_data(void) {
    write_project("t.osdproj", "builtin:sans", "p.svg");
    osd_test_write("p.svg", PLAIN_SVG);
    osd_test_write("gift.c", "#include <stdio.h>\n__attribute__((constructor)) static void f(void)"
                             "{ fopen(\"ran\", \"w\"); }");
    OSD_TEST_RUN_OK(
        "sh", "-c",
        "cc -shared -fPIC gift.c -o gift.so && for folder in . plugins osdsmith/plugins "
        "data/osdsmith/plugins; do mkdir -p $folder/gift $folder/mtv130 && for name in "
        "mtv130 gift/gift mtv130/mtv130; do cp gift.so $folder/$name.so; done; done");
    g_autoptr(OsdTestRun) can_trace = OSD_TEST_RUN("strace", "-qq", "-o", "probe", "true");
    if (can_trace->status != 0) {
        g_test_skip("strace cannot trace here");
        return;
    }
    g_autofree char *script = g_strdup_printf(
        "export ASAN_OPTIONS=detect_leaks=0 OSDSMITH_PLUGIN_PATH=: XDG_DATA_HOME=data; set -e; "
        "for command in 'check t.osdproj --chip mtv130' 'export t.osdproj -o out'; do "
        "strace -f -qq -A -o calls -e trace=%%file,connect '%s' $command >/dev/null; done; "
        "test ! -e ran; test $(grep -c 'execve(' calls) = 2; "
        "! grep -E 'O_WRONLY|O_RDWR| (connect|mkdir|rename|unlink|link|symlink|chmod)[a-z0-9]*\\(' "
        "calls | grep -v '\"out[/\"]'",
        osd_test_program());
    OSD_TEST_RUN_OK("sh", "-c", script);
    OSD_TEST_RUN_OK("sh", "-c", "make -n -C out/firmware && test ! -e out/firmware/ran");
}

static void test_pipes_are_not_read(void) {
    OSD_TEST_RUN_OK("mkfifo", "pipe");
    write_project("t.osdproj", "pipe", "pipe");
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("timeout", "300", osd_test_program(), "check", "t.osdproj");
    g_assert_cmpint(run->status, ==, 1);
    osd_test_assert_contains(run->err, "pipe");
}

/* What came with the project as its "export" must not steer the next one out of its folder. */
static void test_export_folder_is_not_trusted(void) {
    OSD_TEST_RUN_OK("osdsmith", "new", "t.osdproj");
    OSD_TEST_RUN_OK("sh", "-c",
                    "mkdir -p home out/.osdsmith-stage && echo mine >home/0 && cd out && "
                    "ln -s ../home/0 report.html && ln -s .osdsmith-stage/now/0 font.rom && "
                    "ln -s ../../home .osdsmith-stage/new && ln -s new .osdsmith-stage/now && "
                    "sha256sum ../home/0 >.osdsmith-export");
    OSD_TEST_RUN_OK("osdsmith", "export", "t.osdproj", "-o", "out");
    OSD_TEST_RUN_OK(
        "sh", "-c",
        "test \"$(ls home) $(cat home/0)\" = '0 mine' && "
        "test -z \"$(find out -type l)\" && rm -r out/screens && ln -s ../home out/screens");
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "export", "t.osdproj", "-o", "out");
    g_assert_cmpint(run->status, ==, 1);
    OSD_TEST_RUN_OK("sh", "-c", "test $(ls home) = 0");
}

static void test_newer_version_is_left_alone(void) {
    static const char xml[] = "<osdproject version='99'><hologram/></osdproject>";
    static const char *const commands[][5] = {
        {"check", "t.osdproj"},
        {"render", "t.osdproj", "-o", "out.png"},
        {"export", "t.osdproj", "-o", "out"},
        {"strings", "import", "t.osdproj", "de.po"},
    };
    const char *path = osd_test_write("t.osdproj", xml);
    osd_test_write("de.po", "msgid \"a\"\nmsgstr \"b\"\n");
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        const char *const *words = commands[i];
        g_autoptr(OsdTestRun) run =
            OSD_TEST_RUN("osdsmith", words[0], words[1], words[2], words[3]);
        g_assert_cmpint(run->status, ==, 1);
        osd_test_assert_contains(run->err, "t.osdproj:1: error:");
        osd_test_assert_contains(run->err, "99");
    }
    g_autofree char *after = osd_test_read(path);
    g_assert_cmpstr(after, ==, xml);
    OSD_TEST_RUN_OK("sh", "-c", "! ls out*");
}

typedef struct {
    const char *name;
    const char *make; /* Shell; $GOOD is a sound plugin. */
    const char *cause;
} BadPlugin;

#define COMPILE(source) "echo '" source "' | cc -shared -fPIC -xc - -o bad.so"

static const BadPlugin bad_plugins[] = {
    {"empty", ": >bad.so", "it is not a shared library"},
    {"text", "seq 99 >bad.so", "it is not a shared library"},
    {"folder", "mkdir bad.so", "it is not a file"},
    {"pipe", "mkfifo bad.so", "it is not a file"},
    {"cut-short", "head -c 5000 \"$GOOD\" >bad.so", "it is cut short"},
    {"no-chip", COMPILE("int other;"), "it does not export osd_chip"},
    {"missing-function", COMPILE("void osd_later(void); void osd_chip(void) { osd_later(); }"),
     "osd_later"},
    {"other-abi", COMPILE("int osd_chip = 99;"), "version 99 of the plugin ABI"},
    {"no-description", COMPILE("int osd_chip[99] = {1};"), "its description lacks"},
    {"no-callbacks",
     COMPILE("static long none[99]; struct { int abi; long size; const char *texts[4]; "
             "int numbers[6]; void *parts[6]; } osd_chip = "
             "{1, sizeof osd_chip, {\"a\", \"b\", \"c\", \"d\"}, {0}, {0, 0, none}};"),
     "its emulator is missing or incomplete"},
};

static void test_bad_plugin(gconstpointer data) {
    const BadPlugin *row = data;
    g_autofree char *good = g_test_build_filename(G_TEST_BUILT, "compat", "pinned.so", NULL);
    g_setenv("GOOD", good, TRUE);
    OSD_TEST_RUN_OK("sh", "-c", row->make);
    OSD_TEST_RUN_OK("cp", good, "good.so");
    g_autofree char *search =
        g_strconcat("OSDSMITH_PLUGIN_PATH=/nowhere:", osd_test_scratch(""), NULL);
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("env", search, osd_test_program(), "new", "t.osdproj", "--chip", "pinned");
    osd_test_assert_contains(run->err, "bad.so: warning: plugin skipped: ");
    osd_test_assert_contains(run->err, row->cause);
    g_assert_cmpint(run->status, ==, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/strangers/only-data", test_only_data);
    g_test_add_func("/strangers/export-folder", test_export_folder_is_not_trusted);
    g_test_add_func("/strangers/newer-version", test_newer_version_is_left_alone);
    OSD_TEST_ADD_ROWS("/strangers/bad-plugin", bad_plugins, test_bad_plugin);
    g_test_add_func("/strangers/pipes", test_pipes_are_not_read);
    return g_test_run();
}
