#include "bench.h"

#include "editing/elements/osd-element-track.h"

static OsdWorkbench *open_path(const char *path) {
    g_autoptr(OsdSession) session = osd_session_open(path, NULL);
    g_assert_nonnull(session);
    return osd_workbench_new(session);
}

OsdWorkbench *bench_open(const char *name, const char *text) {
    return open_path(osd_test_write(name, text));
}

OsdWorkbench *bench_open_source(const char *path) {
    return open_path(osd_test_source(path));
}

const char *bench_text(OsdWorkbench *bench) {
    return osd_workbench_document(bench)->text;
}

const OsdElement *bench_find(OsdWorkbench *bench, const char *start) {
    g_autoptr(GPtrArray) all = osd_element_flatten(osd_workbench_document(bench)->root);
    OSD_EACH (const OsdElement, element, all) {
        if (g_str_has_prefix(bench_text(bench) + element->whole.start, start))
            return element;
    }
    g_error("nothing begins with %s in\n%s", start, bench_text(bench));
}

OsdChange *bench_change(OsdWorkbench *bench, const char *starts) {
    g_auto(GStrv) each = g_strsplit(starts, "|", -1);
    g_autoptr(GPtrArray) elements = g_ptr_array_new();
    for (guint i = 0; each[i] != NULL; i++)
        g_ptr_array_add(elements, (gpointer)bench_find(bench, each[i]));
    osd_workbench_select_many(bench, elements);
    return osd_change_new(osd_workbench_document(bench), elements);
}

void bench_commit(OsdWorkbench *bench, OsdChange *change) {
    g_autoptr(GError) error = NULL;
    osd_workbench_commit(bench, change, "Test", NULL, &error);
    g_assert_no_error(error);
}

static void append_missing(GString *text, char mark, const char *from, const char *other) {
    g_auto(GStrv) lines = g_strsplit(from, "\n", -1);
    g_auto(GStrv) others = g_strsplit(other, "\n", -1);
    for (guint i = 0; lines[i] != NULL; i++) {
        guint match = 0;
        while (others[match] != NULL &&
               !g_str_equal(g_strstrip(others[match]), g_strstrip(lines[i])))
            match++;
        if (others[match] != NULL)
            others[match][0] = '\0';
        else if (*lines[i] != '\0')
            g_string_append_printf(text, "%c%s\n", mark, lines[i]);
    }
}

char *bench_difference(OsdWorkbench *bench, const char *before) {
    GString *text = g_string_new(NULL);
    append_missing(text, '-', before, bench_text(bench));
    append_missing(text, '+', bench_text(bench), before);
    return g_strdelimit(g_string_free(text, FALSE), "\"", '\'');
}

void bench_await_check(OsdWorkbench *bench) {
    while (osd_workbench_is_checking(bench))
        g_main_context_iteration(NULL, TRUE);
}

void bench_assert_sound(OsdWorkbench *bench) {
    g_autoptr(OsdDiagnostics) problems = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_new(osd_workbench_document(bench), problems);
    osd_build_unref(osd_build_new(project, project->targets->pdata[0], NULL, problems));
    g_autofree char *messages = osd_diagnostics_to_text(problems);
    if (osd_diagnostics_count(problems, OSD_SEVERITY_ERROR) > 0)
        g_error("%s\n%s", messages, bench_text(bench));
}
