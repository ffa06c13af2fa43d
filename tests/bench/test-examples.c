/* Every example on each of its targets: `run` on the exported demo gives the frame of `render`, and
 * the bytes of ucsim. */
#include "bench/osd-stroke.h"
#include "bus/osd-trace-text.h"
#include "bus/osd-trace.h"
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test.h"
#include "panel/osd-scaler-program.h"
#include "ucsim-bytes.h"

#define FIRMWARE "out/firmware/demo.ihx"

#define USUAL_KEYS "right", "right", "down", "left", "up", "up", "enter", "right", "down", "back"

typedef struct {
    char *path, *chip;
} Example;

/* Those of the usual keys that the board has, between two rounds of its own. Long presses come
 * when no pop-up can time out under them: which came first would depend on single cycles. */
static char *choose_keys(const OsdBuild *build) {
    const OsdProject *project = build->project;
    const OsdWiring wiring = osd_wiring_of_target(project, build->job->target);
    g_autoptr(GString) own = g_string_new(NULL);
    g_autoptr(GString) held = g_string_new(NULL);
    OSD_EACH (const OsdNamed, key, project->keys) {
        const OsdStroke stroke = osd_stroke_of_key(project, &wiring, key->index);
        if (key->index >= OSD_BOARD_KEYS && stroke.pins != 0)
            g_string_append_printf(stroke.hold_ms > 0 ? held : own, "%s,", key->id);
    }
    GString *keys = g_string_new(own->str);
    for (const char *const *name = (const char *const[]){USUAL_KEYS, NULL}; *name != NULL; name++) {
        if (osd_stroke_of_key(project, &wiring,
                              osd_named_find(project->keys, "key", *name, NULL)->index)
                .pins != 0)
            g_string_append_printf(keys, "%s,", *name);
    }
    g_string_append_printf(keys, "%s%s", held->str, own->str);
    return g_string_free(keys, FALSE);
}

/* In the form of ucsim_bytes(). */
static char *bytes_of(const char *trace_path) {
    g_autoptr(OsdTrace) trace = osd_trace_open(trace_path, NULL, NULL);
    GString *all = g_string_new(NULL);
    guint line = 0;
    for (OsdTransfer transfer; osd_trace_next(trace, &transfer, &line);) {
        g_autoptr(GString) one = g_string_new("\n");
        osd_trace_append_transfer(one, &transfer);
        if (transfer.kind != OSD_TRANSFER_FRAMES)
            g_string_append(all, osd_transfer_has_bytes(&transfer) ? one->str : "\n# read");
    }
    return g_string_free(all, FALSE);
}

static void assert_same_lines(const char *ours, const char *theirs) {
    g_autofree char *small = g_ascii_strdown(theirs, -1);
    g_auto(GStrv) our_lines = g_strsplit(ours, "\n", -1);
    g_auto(GStrv) their_lines = g_strsplit(small, "\n", -1);
    for (guint i = 0; our_lines[i] != NULL; i++)
        g_assert_cmpstr(our_lines[i], ==, their_lines[i]);
    g_assert_cmpuint(g_strv_length(our_lines), ==, g_strv_length(their_lines));
    g_assert_cmpuint(g_strv_length(our_lines), >, 10);
}

static void assert_same(const char *actual, const char *expected) {
    osd_test_assert_pictures_equal(osd_test_scratch(actual), osd_test_scratch(expected), "run");
}

static void test_example(gconstpointer data) {
    const Example *example = data;
    const char *path = example->path;
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(path, diagnostics);
    g_autoptr(OsdBuild) build = osd_build_new(
        project, osd_project_find_target(project, example->chip, diagnostics), NULL, diagnostics);
    g_autofree char *keys = choose_keys(build);
    g_test_message("%s", keys);
    g_autoptr(GArray) steps = osd_key_list_parse(build->project, keys, NULL);
    OSD_TEST_RUN_OK("osdsmith", "export", path, "--chip", example->chip, "-o", "out");
    OSD_TEST_RUN_OK("make", "-C", "out/firmware");
    OSD_TEST_RUN_OK("osdsmith", "render", path, "--chip", example->chip, "--keys", keys, "-o",
                    "want.ppm");
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("osdsmith", "run", FIRMWARE, "--project", path, "--chip", example->chip,
                     "--keys", keys, "--bus", "run.bus", "-o", "run.ppm");
    g_test_message("%s", run->err);
    g_assert_cmpint(run->status, ==, 0);
    g_assert_null(strstr(run->err, "warning:"));
    assert_same("run.ppm", "want.ppm");
    if (!osd_display_programs_scaler(build->job->display)) {
        OSD_TEST_RUN_OK("osdsmith", "replay", "run.bus", "-o", "replay.ppm");
        assert_same("replay.ppm", "want.ppm");
    }
    if (!osd_test_long() && !g_str_has_suffix(path, "/desk-monitor.osdproj"))
        return;
    g_autofree char *ours = bytes_of(osd_test_scratch("run.bus"));
    g_autofree char *theirs = ucsim_bytes(FIRMWARE, build, steps);
    assert_same_lines(ours, theirs);
}

static void example_free(Example *self) {
    g_free(self->path);
    g_free(self->chip);
    g_free(self);
}

/* A short run takes one target of a file. */
static void add_targets(const char *path, guint turn) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(path, diagnostics);
    g_assert_nonnull(project);
    g_autofree char *name = g_path_get_basename(path);
    g_autoptr(GHashTable) chips = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < project->targets->len; i++) {
        const OsdTarget *target = project->targets->pdata[i];
        if ((!osd_test_long() && i != turn % project->targets->len) ||
            !g_hash_table_add(chips, (gpointer)target->chip))
            continue;
        Example *example = g_new(Example, 1);
        *example = (Example){g_strdup(path), g_strdup(target->chip)};
        g_autofree char *test = g_strjoin("/", "/examples", name, target->chip, NULL);
        g_test_add_data_func_full(test, example, test_example, (GDestroyNotify)example_free);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "..", "projects", NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(files)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        const gboolean is_quick =
            g_str_has_prefix(name, "desk-monitor") || g_str_has_prefix(name, "car-tv");
        if (g_str_has_suffix(name, ".osdproj") && (is_quick || osd_test_long()))
            add_targets(path, g_str_hash(name));
    }
    return g_test_run();
}
