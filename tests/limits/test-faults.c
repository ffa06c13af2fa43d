/* A save or an export that is killed, or runs out of room, at any of its system calls. strace does
 * the harm. The victim is mostly this program again, since `osdsmith` makes many more calls. */
#include "export/osd-bundle.h"
#include "osd-test-rows.h"
#include "osd-test.h"
#include "project/osd-document.h"

enum { KILLED = 128 + 9 };

/* Between versions 1 and 2, files stay, change, go and come, also in a new folder. */
static int export_version(const char *version) {
    static const char *const files[][3] = {
        {"same", "s", "s"},
        {"top", "1", "2"},
        {"a/stale", "1", NULL},
        {"b/added", NULL, "2"},
        {"firmware/main.c", "1", "2"},
    };
    g_autoptr(OsdBundle) bundle = osd_bundle_new();
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        const char *text = files[i][*version - '0'];
        if (text != NULL)
            osd_bundle_add_text(bundle, files[i][0], g_string_new(text));
    }
    osd_bundle_hand_over(bundle, "firmware/main.c");
    return !osd_bundle_write(bundle, "out", NULL);
}

static int save_version(const char *version) {
    g_autofree char *text = g_strdup_printf("<osdproject name='%s'/>", version);
    g_autoptr(OsdDocument) document = osd_document_parse_text("t", text, NULL);
    return !osd_document_save(document, "out/t.osdproj", NULL);
}

typedef struct {
    const char *name;
    const char *before, *act; /* Shell; $SELF is this program. */
} Job;

#define NEW "$OSD new out/t.osdproj --template world-tv"

static const Job jobs[] = {
    {"export", "$SELF --export 1 && echo mine >out/a/notes", "$SELF --export 2"},
    {"save", "$SELF --save 1", "$SELF --save 2"},
};

static const Job long_jobs[] = {
    {"first-export", "true", "$SELF --export 2"},
    {"new", "true", NEW},
    {"whole-export", "$OSD new t.osdproj && $OSD export t.osdproj -o out",
     "$OSD export t.osdproj --chip tw8806 -o out"},
    {"import",
     NEW " && $OSD strings export out/t.osdproj de.po && sed -i s/Helligkeit/Licht/ de.po",
     "$OSD strings import out/t.osdproj de.po"},
};

static OsdTestRun *shell(const char *command) {
    return OSD_TEST_RUN("sh", "-c", command);
}

/* Every file that can be read in out/, with its checksum. Drafts are left out. */
#define LIST                                                                                       \
    "find -L out \\( -name '.osdsmith-*' ! -name .osdsmith-export \\) -prune -o -type f "          \
    "-exec cksum {} + | sort"

static char *list_files(void) {
    g_autoptr(OsdTestRun) run = shell(LIST);
    return g_steal_pointer(&run->out);
}

/* Returns FALSE once the job makes fewer such calls than `number`. */
static gboolean harm(const Job *job, const char *call, const char *how, guint number,
                     const char *old, const char *new) {
    g_autofree char *command = g_strdup_printf(
        "rm -rf out && cp -a old out && ASAN_OPTIONS=detect_leaks=0 strace -qq -o calls -e "
        "trace=%s "
        "-e inject=%s:%s=%u%s %s; echo $?; grep -c 'INJECTED\\|killed by' calls; " LIST,
        call, call, how, number, strstr(how, "ENOSPC") != NULL ? "+" : "", job->act);
    g_autoptr(OsdTestRun) run = shell(command);
    g_autoptr(GRegex) form =
        g_regex_new("^(\\d+)\n(\\d+)\n(.*)", G_REGEX_DOTALL | G_REGEX_MULTILINE, 0, NULL);
    g_auto(GStrv) parts = g_regex_split(form, run->out, 0);
    const guint status = g_ascii_strtoull(parts[1], NULL, 10);
    if (g_str_equal(parts[2], "0"))
        return FALSE;
    const gboolean is_new = g_str_equal(parts[3], new);
    if ((!is_new && (status == 0 || !g_str_equal(parts[3], old))) ||
        (status > 1 && status != KILLED))
        g_error("after %s %u with %s, it exits with %u and leaves:\n%s", call, number, how, status,
                parts[3]);
    if (status == 0 || (is_new && strstr(job->act, " new ") != NULL))
        return TRUE;

    /* The next try finishes the job, and leaves no link or stage behind. */
    g_autofree char *retry = g_strconcat(
        job->act, " >/dev/null && find out -type l -o -name .osdsmith-stage && " LIST, NULL);
    g_autoptr(OsdTestRun) again = shell(retry);
    g_assert_cmpstr(again->out, ==, new);
    return TRUE;
}

static gboolean can_trace(void) {
    g_autoptr(OsdTestRun) run = shell("strace -qq -o calls true");
    if (run->status != 0)
        g_test_skip("strace cannot trace here");
    g_setenv("OSD", osd_test_program(), TRUE);
    return run->status == 0;
}

static void test_job(gconstpointer data) {
    /* Each system call that changes a folder or a file, by all its names. */
    static const char *const calls[] = {"write",          "?rename,?renameat,?renameat2",
                                        "?mkdir,mkdirat", "?symlink,symlinkat",
                                        "linkat",         "?unlink,unlinkat",
                                        "?rmdir",         "fsync"};
    static const char *const harms[] = {"signal=KILL:when", "error=ENOSPC:when"};
    const Job *job = data;
    if (!can_trace())
        return;
    g_autofree char *before = g_strconcat("mkdir out && ", job->before, " && cp -a out old", NULL);
    OSD_TEST_RUN_OK("sh", "-c", before);
    g_autofree char *old = list_files();
    OSD_TEST_RUN_OK("sh", "-c", job->act);
    g_autofree char *new = list_files();
    g_assert_cmpstr(old, !=, new);
    guint points = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(calls) * G_N_ELEMENTS(harms); i++) {
        for (guint number = 1; harm(job, calls[i / 2], harms[i % 2], number, old, new); number++)
            points++;
    }
    g_test_message("%u faults", points);
    g_assert_cmpuint(points, >=, 6);
}

static void test_file_system_without_links(void) {
    if (!can_trace())
        return;
    OSD_TEST_RUN_OK("sh", "-c", "$SELF --export 2");
    g_autofree char *wanted = list_files();
    OSD_TEST_RUN_OK(
        "sh", "-c",
        "rm -r out && $SELF --export 1 && ASAN_OPTIONS=detect_leaks=0 strace -qq -o calls "
        "-e 'inject=?symlink,symlinkat,linkat:error=EPERM' $SELF --export 2");
    g_autofree char *found = list_files();
    g_assert_cmpstr(found, ==, wanted);
}

int main(int argc, char **argv) {
    if (argc == 3 && g_str_equal(argv[1], "--export"))
        return export_version(argv[2]);
    if (argc == 3 && g_str_equal(argv[1], "--save"))
        return save_version(argv[2]);
    g_autofree char *self = g_canonicalize_filename(argv[0], NULL);
    g_setenv("SELF", self, TRUE);
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/faults", jobs, test_job);
    if (osd_test_long())
        OSD_TEST_ADD_ROWS("/faults", long_jobs, test_job);
    g_test_add_func("/faults/file-system-without-links", test_file_system_without_links);
    return g_test_run();
}
