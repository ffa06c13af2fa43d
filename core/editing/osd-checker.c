#include "editing/osd-checker.h"

#include "check/osd-check.h"
#include "editing/elements/osd-element-track.h"
#include "editing/views/osd-build-view.h"

#include <gio/gio.h>

enum { DELAY_MS = 150 };

struct OsdChecker {
    GObject *owner;
    OsdCheck *result;
    OsdDocument *waiting; /* NULL if there is none to check. */
    guint source;
    gboolean is_running;
};

/* Takes `document`. */
static OsdCheck *new_check(OsdDocument *document) {
    OsdCheck *check = g_new(OsdCheck, 1);
    *check = (OsdCheck){document, osd_diagnostics_new(), NULL};
    return check;
}

static void free_check(OsdCheck *check) {
    g_clear_pointer(&check->builds, g_ptr_array_unref);
    osd_diagnostics_free(check->problems);
    osd_document_unref(check->document);
    g_free(check);
}

OsdChecker *osd_checker_new(GObject *owner, OsdDocument *document) {
    OsdChecker *self = g_new0(OsdChecker, 1);
    self->owner = owner;
    self->result = new_check(osd_document_ref(document));
    osd_checker_check_soon(self, document);
    return self;
}

void osd_checker_free(OsdChecker *self) {
    g_clear_handle_id(&self->source, g_source_remove);
    g_clear_pointer(&self->waiting, osd_document_unref);
    free_check(self->result);
    g_free(self);
}

static void run(GTask *task, gpointer owner, gpointer data, GCancellable *cancellable) {
    OsdCheck *check = data;
    g_autoptr(OsdProject) project = osd_project_new(check->document, check->problems);
    if (project != NULL)
        check->builds = osd_check(project, NULL, NULL, check->problems);
    osd_diagnostics_sort(check->problems);
    g_task_return_boolean(task, TRUE);
}

static void start(gpointer data);

static void finish(GObject *owner, GAsyncResult *task, gpointer data) {
    OsdChecker *self = data;
    free_check(self->result);
    self->result = g_task_get_task_data(G_TASK(task));
    self->is_running = FALSE;
    if (self->waiting != NULL && self->source == 0)
        self->source = g_timeout_add_once(DELAY_MS, start, self);
    g_signal_emit_by_name(owner, "checked");
}

static void start(gpointer data) {
    OsdChecker *self = data;
    self->source = 0;
    if (self->is_running)
        return;
    self->is_running = TRUE;
    g_autoptr(GTask) task = g_task_new(self->owner, NULL, finish, self);
    g_task_set_task_data(task, new_check(g_steal_pointer(&self->waiting)), NULL);
    g_task_run_in_thread(task, run);
}

void osd_checker_check_soon(OsdChecker *self, OsdDocument *document) {
    g_clear_pointer(&self->waiting, osd_document_unref);
    self->waiting = osd_document_ref(document);
    g_clear_handle_id(&self->source, g_source_remove);
    self->source = g_timeout_add_once(DELAY_MS, start, self);
}

gboolean osd_checker_is_busy(const OsdChecker *self) {
    return self->is_running || self->waiting != NULL;
}

const OsdCheck *osd_checker_result(const OsdChecker *self) {
    return self->result;
}

OsdBuild *osd_checker_find_build(const OsdChecker *self, const OsdDocument *document,
                                 const OsdElement *target, const char *variant) {
    const OsdCheck *check = self->result;
    if (check->builds == NULL)
        return NULL;
    if (target == NULL)
        target = osd_element_child(document->root, "target");
    OSD_EACH (OsdBuild, build, check->builds) {
        const OsdNamed *own = build->project->variant;
        if ((variant == NULL || (own != NULL && g_str_equal(own->id, variant))) &&
            osd_element_follow(check->document, osd_build_target(build)->element, document) ==
                target)
            return build;
    }
    return NULL;
}

const OsdElement *osd_checker_find_element(const OsdChecker *self, const OsdDocument *document,
                                           const OsdDiagnostic *problem) {
    const OsdDocument *checked = self->result->document;
    if (!g_str_equal(problem->path, checked->path))
        return NULL;
    return osd_element_follow(checked, osd_document_element_at_line(checked, problem->line),
                              document);
}
