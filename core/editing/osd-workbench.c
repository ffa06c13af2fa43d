#include "editing/osd-workbench-parts.h"

#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-page.h"
#include "editing/views/osd-pose.h"
#include "editing/views/osd-screen-draft.h"

G_DEFINE_FINAL_TYPE(OsdWorkbench, osd_workbench, G_TYPE_OBJECT)

void osd_workbench_forget_stage(OsdWorkbench *self) {
    g_clear_pointer(&self->stage, osd_stage_unref);
    self->is_staged = FALSE;
}

static void forget_builds(OsdWorkbench *self) {
    g_clear_pointer(&self->build, osd_build_unref);
    self->is_built = FALSE;
    osd_workbench_forget_stage(self);
}

static void osd_workbench_finalize(GObject *object) {
    OsdWorkbench *self = OSD_WORKBENCH(object);
    osd_checker_free(self->checker);
    forget_builds(self);
    g_clear_pointer(&self->video, osd_frame_free);
    g_clear_pointer(&self->project, osd_project_unref);
    osd_document_unref(self->document);
    g_ptr_array_unref(self->selection);
    g_free(self->language);
    g_free(self->variant);
    g_free(self->theme);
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

static void follow_session(OsdWorkbench *self) {
    g_autoptr(OsdDocument) before = self->document;
    OsdDocument *after = self->document = osd_document_ref(osd_session_document(self->session));
    self->is_read = FALSE;
    forget_builds(self);
    self->target = osd_element_follow(before, self->target, after);
    self->page = osd_element_follow(before, self->page, after);
    g_autoptr(GPtrArray) selection = g_steal_pointer(&self->selection);
    self->selection = osd_elements_follow(before, selection, after);
    osd_checker_check_soon(self->checker, after);
    g_signal_emit_by_name(self, "changed");
}

/* The draft gives way to the whole build, whose palette and glyphs are those of the export. */
static void on_checked(OsdWorkbench *self) {
    if (!osd_checker_is_busy(self->checker))
        osd_workbench_forget_stage(self);
}

OsdWorkbench *osd_workbench_new(OsdSession *session) {
    OsdWorkbench *self = g_object_new(OSD_TYPE_WORKBENCH, NULL);
    self->session = g_object_ref(session);
    self->document = osd_document_ref(osd_session_document(session));
    self->checker = osd_checker_new(G_OBJECT(self), self->document);
    osd_workbench_project(self);
    g_signal_connect_object(session, "changed", G_CALLBACK(follow_session), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect(self, "checked", G_CALLBACK(on_checked), NULL);
    return self;
}

OsdSession *osd_workbench_session(OsdWorkbench *self) {
    return self->session;
}

OsdDocument *osd_workbench_document(OsdWorkbench *self) {
    return self->document;
}

OsdProject *osd_workbench_project(OsdWorkbench *self) {
    OsdProject *project = self->is_read ? NULL : osd_project_new(self->document, NULL);
    self->is_read = TRUE;
    if (project != NULL) {
        g_clear_pointer(&self->project, osd_project_unref);
        self->project = project;
    }
    return self->project;
}

OsdBuild *osd_workbench_build(OsdWorkbench *self) {
    const OsdTarget *target = self->is_built ? NULL : osd_workbench_target(self);
    const OsdJobOptions options = {.variant = osd_workbench_variant(self)};
    if (target != NULL)
        self->build = osd_build_new(osd_workbench_project(self), target, &options, NULL);
    self->is_built = TRUE;
    return self->build;
}

const OsdTarget *osd_workbench_target(OsdWorkbench *self) {
    return osd_screen_draft_find_target(NULL, osd_workbench_project(self), self->target);
}

const OsdLanguage *osd_workbench_language(OsdWorkbench *self) {
    return osd_pose_language(osd_workbench_project(self), self->language);
}

const char *osd_workbench_language_code(OsdWorkbench *self) {
    const OsdStage *stage = self->is_read ? NULL : osd_workbench_stage(self);
    return stage != NULL ? osd_stage_language(stage) : osd_workbench_language(self)->named.id;
}

static OsdBuild *checked_build(OsdWorkbench *self) {
    return osd_checker_find_build(self->checker, self->document, self->target,
                                  osd_workbench_variant(self));
}

/* `code` is NULL for the language that is looked at. */
static OsdStage *new_stage(OsdWorkbench *self, const OsdElement *page, const char *code) {
    const OsdStageView view = {
        .page = page,
        .target = self->target,
        .variant = osd_workbench_variant(self),
        .language = code != NULL ? code : self->language,
        .theme = self->theme,
        .subject = osd_workbench_selected(self),
    };
    const gboolean is_checked = osd_checker_result(self->checker)->document == self->document;
    return osd_stage_new(self->document, is_checked ? checked_build(self) : NULL, &view);
}

OsdStage *osd_workbench_stage(OsdWorkbench *self) {
    if (!self->is_staged && osd_workbench_page(self) != NULL)
        self->stage = new_stage(self, osd_workbench_page(self), NULL);
    self->is_staged = TRUE;
    return self->stage;
}

static void tell_view(OsdWorkbench *self) {
    forget_builds(self);
    g_signal_emit_by_name(self, "changed");
}

void osd_workbench_set_target(OsdWorkbench *self, const OsdTarget *target) {
    if (target == osd_workbench_target(self))
        return;
    self->target = target->element;
    tell_view(self);
}

static gboolean set_text(char **place, const char *text) {
    g_autofree char *old = *place;
    *place = g_strdup(text);
    return g_strcmp0(old, *place) != 0;
}

void osd_workbench_set_language(OsdWorkbench *self, const char *code) {
    if (g_str_equal(code, osd_workbench_language(self)->named.id))
        return;
    set_text(&self->language, code);
    osd_workbench_forget_stage(self);
    g_signal_emit_by_name(self, "changed");
}

static const char *if_declared(OsdWorkbench *self, const char *kind, const char *id) {
    return osd_declared_find(self->document->root, kind, id) != NULL ? id : NULL;
}

const char *osd_workbench_variant(OsdWorkbench *self) {
    return if_declared(self, "variant", self->variant);
}

void osd_workbench_set_variant(OsdWorkbench *self, const char *id) {
    if (set_text(&self->variant, id))
        tell_view(self);
}

const char *osd_workbench_theme(OsdWorkbench *self) {
    return if_declared(self, "theme", self->theme);
}

void osd_workbench_set_theme(OsdWorkbench *self, const char *id) {
    if (set_text(&self->theme, id))
        tell_view(self);
}

const char *osd_workbench_video_source(OsdWorkbench *self) {
    return self->video_source;
}

void osd_workbench_set_video_source(OsdWorkbench *self, const char *source) {
    g_clear_pointer(&self->video, osd_frame_free);
    set_text(&self->video_source, source);
    g_signal_emit_by_name(self, "changed");
}

static const OsdFrame *video_under(OsdWorkbench *self, const OsdBuild *build) {
    const OsdModeline *raster = osd_build_modeline(build);
    if (self->video == NULL || self->video->width != raster->h.active ||
        self->video->height != raster->v.active) {
        g_clear_pointer(&self->video, osd_frame_free);
        self->video = osd_build_video(build, self->video_source);
    }
    return self->video;
}

const OsdFrame *osd_workbench_video(OsdWorkbench *self) {
    const OsdBuild *build = osd_workbench_build(self);
    return build != NULL ? video_under(self, build) : NULL;
}

OsdFrame *osd_workbench_draw_stage(OsdWorkbench *self, OsdFrame *spare) {
    g_autoptr(OsdFrame) old = spare;
    OsdStage *stage = osd_workbench_stage(self);
    if (stage == NULL)
        return NULL;
    const OsdFrame *video = video_under(self, osd_stage_build(stage));
    const gboolean fits = old != NULL && old->width == video->width && old->height == video->height;
    OsdFrame *frame = fits ? g_steal_pointer(&old) : osd_frame_copy(video);
    osd_stage_draw(stage, osd_workbench_selected(self), video, frame);
    return frame;
}

OsdFrame *osd_workbench_draw_excerpt(OsdWorkbench *self, const OsdElement *subject,
                                     const char *language) {
    const OsdElement *page = osd_page_for(self->document, subject, self->page);
    if (page == NULL)
        page = osd_workbench_page(self);
    g_autoptr(OsdStage) stage = page != NULL ? new_stage(self, page, language) : NULL;
    return stage != NULL
               ? osd_stage_draw_excerpt(stage, subject, video_under(self, osd_stage_build(stage)))
               : NULL;
}

gboolean osd_workbench_is_checking(OsdWorkbench *self) {
    return osd_checker_is_busy(self->checker);
}

const OsdDiagnostics *osd_workbench_problems(OsdWorkbench *self) {
    return osd_checker_result(self->checker)->problems;
}

const GArray *osd_workbench_budgets(OsdWorkbench *self) {
    const OsdBuild *build = checked_build(self);
    return build != NULL ? build->budgets : NULL;
}

const OsdElement *osd_workbench_problem_element(OsdWorkbench *self, const OsdDiagnostic *problem) {
    return osd_checker_find_element(self->checker, self->document, problem);
}
