#include "editing/osd-workbench.h"

#include "check/osd-check.h"
#include "editing/osd-element-track.h"

#include <gio/gio.h>

enum { CHECK_DELAY_MS = 150 };

typedef struct {
    OsdDocument *document;
    OsdDiagnostics *problems;
    GPtrArray *builds; /* NULL until it has run. */
} Check;

struct _OsdWorkbench {
    GObject parent_instance;
    OsdSession *session;
    OsdProject *project;
    OsdDiagnostics *build_problems;
    OsdBuild *build;
    gboolean is_built;
    const OsdElement *target, *screen; /* NULL for the first, and the start. */
    GPtrArray *selection;
    char *language, *video_source;
    OsdFrame *video;
    Check *check;
    guint check_source;
    gboolean check_is_running, check_is_stale;
};
G_DEFINE_FINAL_TYPE(OsdWorkbench, osd_workbench, G_TYPE_OBJECT)

static Check *new_check(OsdDocument *document) {
    Check *check = g_new(Check, 1);
    *check = (Check){osd_document_ref(document), osd_diagnostics_new(), NULL};
    return check;
}

static void free_check(Check *check) {
    g_clear_pointer(&check->builds, g_ptr_array_unref);
    osd_diagnostics_free(check->problems);
    osd_document_unref(check->document);
    g_free(check);
}

static void osd_workbench_finalize(GObject *object) {
    OsdWorkbench *self = OSD_WORKBENCH(object);
    g_clear_handle_id(&self->check_source, g_source_remove);
    free_check(self->check);
    g_clear_pointer(&self->build, osd_build_unref);
    g_clear_pointer(&self->video, osd_frame_free);
    osd_diagnostics_free(self->build_problems);
    osd_project_unref(self->project);
    g_ptr_array_unref(self->selection);
    g_free(self->language);
    g_free(self->video_source);
    g_object_unref(self->session);
    G_OBJECT_CLASS(osd_workbench_parent_class)->finalize(object);
}

static void osd_workbench_class_init(OsdWorkbenchClass *klass) {
    static const char *const signals[] = {"changed", "selected", "selection-changed", "checked"};
    G_OBJECT_CLASS(klass)->finalize = osd_workbench_finalize;
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++)
        g_signal_new(signals[i], OSD_TYPE_WORKBENCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 0);
}

static void osd_workbench_init(OsdWorkbench *self) {
    self->selection = g_ptr_array_new();
}

static void run_check(GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
    Check *check = data;
    g_autoptr(OsdProject) project = osd_project_new(check->document, check->problems);
    if (project != NULL)
        check->builds = osd_check(project, NULL, check->problems);
    osd_diagnostics_sort(check->problems);
    g_task_return_boolean(task, TRUE);
}

static void check_soon(OsdWorkbench *self);

static void finish_check(GObject *source, GAsyncResult *result, gpointer data) {
    OsdWorkbench *self = OSD_WORKBENCH(source);
    free_check(self->check);
    self->check = data;
    self->check_is_running = FALSE;
    if (self->check_is_stale)
        check_soon(self);
    g_signal_emit_by_name(self, "checked");
}

static void start_check(gpointer data) {
    OsdWorkbench *self = data;
    self->check_source = 0;
    if (self->check_is_running)
        return;
    self->check_is_running = TRUE;
    self->check_is_stale = FALSE;
    Check *check = new_check(osd_workbench_document(self));
    g_autoptr(GTask) task = g_task_new(self, NULL, finish_check, check);
    g_task_set_task_data(task, check, NULL);
    g_task_run_in_thread(task, run_check);
}

static void check_soon(OsdWorkbench *self) {
    self->check_is_stale = TRUE;
    g_clear_handle_id(&self->check_source, g_source_remove);
    self->check_source = g_timeout_add_once(CHECK_DELAY_MS, start_check, self);
}

static void read_project(OsdWorkbench *self, OsdDocument *document) {
    g_clear_pointer(&self->build, osd_build_unref);
    g_clear_pointer(&self->build_problems, osd_diagnostics_free);
    self->is_built = FALSE;
    self->build_problems = osd_diagnostics_new();
    OsdProject *project = osd_project_new(document, self->build_problems);
    g_return_if_fail(project != NULL);
    g_clear_pointer(&self->project, osd_project_unref);
    self->project = project;
}

static void rebuild(OsdWorkbench *self) {
    g_autoptr(OsdDocument) before = osd_document_ref(osd_workbench_document(self));
    read_project(self, osd_session_document(self->session));
    const OsdDocument *after = osd_workbench_document(self);
    self->target = osd_element_follow(before, self->target, after);
    self->screen = osd_element_follow(before, self->screen, after);
    g_autoptr(GPtrArray) selection = g_steal_pointer(&self->selection);
    self->selection = g_ptr_array_new();
    OSD_EACH (const OsdElement, element, selection) {
        const OsdElement *now = osd_element_follow(before, element, after);
        if (now != NULL && !osd_workbench_is_selected(self, now))
            g_ptr_array_add(self->selection, (gpointer)now);
    }
    check_soon(self);
    g_signal_emit_by_name(self, "changed");
}

OsdWorkbench *osd_workbench_new(OsdSession *session) {
    OsdWorkbench *self = g_object_new(OSD_TYPE_WORKBENCH, NULL);
    self->session = g_object_ref(session);
    self->check = new_check(osd_session_document(session));
    read_project(self, osd_session_document(session));
    g_signal_connect_object(session, "changed", G_CALLBACK(rebuild), self, G_CONNECT_SWAPPED);
    check_soon(self);
    return self;
}

OsdSession *osd_workbench_session(OsdWorkbench *self) {
    return self->session;
}

OsdDocument *osd_workbench_document(OsdWorkbench *self) {
    return self->project->document;
}

OsdProject *osd_workbench_project(OsdWorkbench *self) {
    return self->project;
}

OsdBuild *osd_workbench_build(OsdWorkbench *self) {
    const OsdTarget *target = osd_workbench_target(self);
    if (!self->is_built && target != NULL)
        self->build = osd_build_new(self->project, target, NULL, self->build_problems);
    self->is_built = TRUE;
    return self->build;
}

const OsdTarget *osd_workbench_target(OsdWorkbench *self) {
    OSD_EACH (const OsdTarget, target, self->project->targets) {
        if (target->element == self->target)
            return target;
    }
    return osd_project_find_target(self->project, NULL, NULL);
}

const OsdLanguage *osd_workbench_language(OsdWorkbench *self) {
    const OsdProject *project = self->project;
    const OsdLanguage *chosen =
        self->language != NULL ? osd_project_find_language(project, self->language, NULL) : NULL;
    const OsdSetting *setting = project->language_setting;
    if (chosen == NULL && setting != NULL && (guint)setting->initial < setting->options->len)
        chosen = ((const OsdOption *)setting->options->pdata[setting->initial])->language;
    return chosen != NULL ? chosen : project->languages->pdata[0];
}

static const OsdScreen *screen_holding(OsdWorkbench *self, const OsdElement *element) {
    OSD_EACH (const OsdScreen, screen, self->project->screens) {
        if (osd_element_is_in(element, screen->named.element))
            return screen;
    }
    return NULL;
}

const OsdScreen *osd_workbench_screen(OsdWorkbench *self) {
    const OsdScreen *screen = screen_holding(self, self->screen);
    return screen != NULL ? screen : self->project->start;
}

void osd_workbench_set_target(OsdWorkbench *self, const OsdTarget *target) {
    if (target == osd_workbench_target(self))
        return;
    self->target = target->element;
    read_project(self, osd_workbench_document(self));
    g_signal_emit_by_name(self, "changed");
}

static void set_text(OsdWorkbench *self, char **place, const char *text) {
    g_autofree char *old = *place;
    *place = g_strdup(text);
    g_signal_emit_by_name(self, "changed");
}

void osd_workbench_set_language(OsdWorkbench *self, const char *code) {
    if (!g_str_equal(code, osd_workbench_language(self)->named.id))
        set_text(self, &self->language, code);
}

const char *osd_workbench_video_source(OsdWorkbench *self) {
    return self->video_source;
}

void osd_workbench_set_video_source(OsdWorkbench *self, const char *source) {
    g_clear_pointer(&self->video, osd_frame_free);
    set_text(self, &self->video_source, source);
}

const OsdFrame *osd_workbench_video(OsdWorkbench *self) {
    const OsdBuild *build = osd_workbench_build(self);
    if (build == NULL)
        return NULL;
    const OsdModeline *raster = osd_build_modeline(build);
    if (self->video == NULL || self->video->width != raster->h.active ||
        self->video->height != raster->v.active) {
        g_clear_pointer(&self->video, osd_frame_free);
        self->video = osd_build_video(build, self->video_source);
    }
    return self->video;
}

void osd_workbench_show_screen_of(OsdWorkbench *self, const OsdElement *element) {
    if (element == NULL || screen_holding(self, element) == NULL)
        return;
    self->screen = osd_element_top(element);
    g_signal_emit_by_name(self, "selected");
}

const GPtrArray *osd_workbench_selection(OsdWorkbench *self) {
    return self->selection;
}

const OsdElement *osd_workbench_selected(OsdWorkbench *self) {
    return self->selection->len > 0 ? self->selection->pdata[self->selection->len - 1] : NULL;
}

gboolean osd_workbench_is_selected(OsdWorkbench *self, const OsdElement *element) {
    return g_ptr_array_find(self->selection, element, NULL);
}

static void tell_selection(OsdWorkbench *self) {
    const OsdElement *last = osd_workbench_selected(self);
    if (last != NULL && osd_element_top(last) != self->screen)
        osd_workbench_show_screen_of(self, last);
    g_signal_emit_by_name(self, "selection-changed");
}

void osd_workbench_select_many(OsdWorkbench *self, const GPtrArray *elements) {
    g_autoptr(GPtrArray) old = g_steal_pointer(&self->selection);
    self->selection = g_ptr_array_new();
    OSD_EACH (const OsdElement, element, elements) {
        if (!osd_workbench_is_selected(self, element))
            g_ptr_array_add(self->selection, (gpointer)element);
    }
    tell_selection(self);
}

void osd_workbench_select(OsdWorkbench *self, const OsdElement *element) {
    g_ptr_array_set_size(self->selection, 0);
    if (element != NULL)
        g_ptr_array_add(self->selection, (gpointer)element);
    tell_selection(self);
}

void osd_workbench_toggle_selected(OsdWorkbench *self, const OsdElement *element) {
    if (!g_ptr_array_remove(self->selection, (gpointer)element))
        g_ptr_array_add(self->selection, (gpointer)element);
    tell_selection(self);
}

const OsdDiagnostics *osd_workbench_problems(OsdWorkbench *self) {
    return self->check->problems;
}

const GArray *osd_workbench_budgets(OsdWorkbench *self) {
    const OsdTarget *target = osd_workbench_target(self);
    if (target == NULL || self->check->builds == NULL)
        return NULL;
    OSD_EACH (const OsdBuild, build, self->check->builds) {
        if (osd_element_follow(self->check->document, osd_build_target(build)->element,
                               osd_workbench_document(self)) == target->element)
            return build->budgets;
    }
    return NULL;
}

const OsdElement *osd_workbench_problem_element(OsdWorkbench *self, const OsdDiagnostic *problem) {
    const OsdDocument *checked = self->check->document;
    if (!g_str_equal(problem->path, checked->path))
        return NULL;
    return osd_element_follow(checked, osd_document_element_at_line(checked, problem->line),
                              osd_workbench_document(self));
}
