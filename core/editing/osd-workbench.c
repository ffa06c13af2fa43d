#include "editing/osd-workbench.h"

#include "editing/osd-checker.h"
#include "editing/osd-element-track.h"
#include "editing/screens/osd-declared.h"
#include "editing/screens/osd-stage.h"
#include "editing/screens/osd-vocabulary.h"

struct _OsdWorkbench {
    GObject parent_instance;
    OsdSession *session;
    OsdDocument *document;
    OsdChecker *checker;
    const OsdElement *target, *page; /* NULL for the first, and the start. */
    GPtrArray *selection;
    char *language, *variant, *theme, *video_source;

    /* Each is made when it is first asked for. */
    OsdProject *project;
    OsdBuild *build;
    OsdStage *stage;
    OsdFrame *video;
    gboolean is_read, is_built, is_staged;
};
G_DEFINE_FINAL_TYPE(OsdWorkbench, osd_workbench, G_TYPE_OBJECT)

static void forget_stage(OsdWorkbench *self) {
    g_clear_pointer(&self->stage, osd_stage_unref);
    self->is_staged = FALSE;
}

static void forget_builds(OsdWorkbench *self) {
    g_clear_pointer(&self->build, osd_build_unref);
    self->is_built = FALSE;
    forget_stage(self);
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

static void rebuild(OsdWorkbench *self) {
    g_autoptr(OsdDocument) before = self->document;
    OsdDocument *after = self->document = osd_document_ref(osd_session_document(self->session));
    self->is_read = FALSE;
    forget_builds(self);
    self->target = osd_element_follow(before, self->target, after);
    self->page = osd_element_follow(before, self->page, after);
    g_autoptr(GPtrArray) selection = g_steal_pointer(&self->selection);
    self->selection = g_ptr_array_new();
    OSD_EACH (const OsdElement, element, selection) {
        const OsdElement *now = osd_element_follow(before, element, after);
        if (now != NULL && !osd_workbench_is_selected(self, now))
            g_ptr_array_add(self->selection, (gpointer)now);
    }
    osd_checker_check_soon(self->checker, after);
    g_signal_emit_by_name(self, "changed");
}

/* The draft gives way to the whole build, whose palette and glyphs are those of the export. */
static void on_checked(OsdWorkbench *self) {
    if (!osd_checker_is_busy(self->checker))
        forget_stage(self);
}

OsdWorkbench *osd_workbench_new(OsdSession *session) {
    OsdWorkbench *self = g_object_new(OSD_TYPE_WORKBENCH, NULL);
    self->session = g_object_ref(session);
    self->document = osd_document_ref(osd_session_document(session));
    self->checker = osd_checker_new(G_OBJECT(self), self->document);
    osd_workbench_project(self);
    g_signal_connect_object(session, "changed", G_CALLBACK(rebuild), self, G_CONNECT_SWAPPED);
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

static OsdBuild *build_for(OsdWorkbench *self, OsdProject *project, const OsdTarget *target) {
    const OsdJobOptions options = {.variant = osd_workbench_variant(self)};
    return target != NULL ? osd_build_new(project, target, &options, NULL) : NULL;
}

OsdBuild *osd_workbench_build(OsdWorkbench *self) {
    if (!self->is_built)
        self->build = build_for(self, osd_workbench_project(self), osd_workbench_target(self));
    self->is_built = TRUE;
    return self->build;
}

static const OsdTarget *target_in(OsdWorkbench *self, const OsdProject *project,
                                  const OsdDraft *draft) {
    OSD_EACH (const OsdTarget, target, project->targets) {
        if (osd_draft_original(draft, target->element) == self->target)
            return target;
    }
    return osd_project_find_target(project, NULL, NULL);
}

const OsdTarget *osd_workbench_target(OsdWorkbench *self) {
    return target_in(self, osd_workbench_project(self), NULL);
}

static const OsdLanguage *language_in(OsdWorkbench *self, const OsdProject *project) {
    const OsdLanguage *chosen =
        self->language != NULL ? osd_project_find_language(project, self->language, NULL) : NULL;
    const OsdSetting *setting = project->language_setting;
    if (chosen == NULL && setting != NULL && (guint)setting->initial < setting->options->len)
        chosen = ((const OsdOption *)setting->options->pdata[setting->initial])->language;
    return chosen != NULL ? chosen : project->languages->pdata[0];
}

const OsdLanguage *osd_workbench_language(OsdWorkbench *self) {
    return language_in(self, osd_workbench_project(self));
}

const char *osd_workbench_language_code(OsdWorkbench *self) {
    const OsdStage *stage = self->is_read ? NULL : osd_workbench_stage(self);
    return stage != NULL ? osd_stage_language(stage) : osd_workbench_language(self)->named.id;
}

const OsdElement *osd_workbench_page(OsdWorkbench *self) {
    const OsdElement *root = self->document->root;
    const OsdElement *page = self->page;
    if (page == NULL)
        page = osd_declared_find(root, "screen", osd_element_get(root, "start"));
    if (page == NULL)
        page = osd_element_child(root, "screen");
    if (page == NULL)
        return osd_element_child(root, "popup");
    const OsdElement *tabs = osd_element_child(page, "tabs");
    return tabs != NULL && osd_element_child(tabs, "tab") != NULL ? osd_element_child(tabs, "tab")
                                                                  : page;
}

const OsdScreen *osd_workbench_screen(OsdWorkbench *self) {
    const OsdProject *project = osd_workbench_project(self);
    const OsdScreen *screen = osd_draft_find_screen(NULL, project, osd_workbench_page(self));
    return screen != NULL ? screen : project->start;
}

static OsdBuild *checked_build(OsdWorkbench *self) {
    const OsdCheck *check = osd_checker_result(self->checker);
    const OsdElement *target =
        self->target != NULL ? self->target : osd_element_child(self->document->root, "target");
    const char *variant = osd_workbench_variant(self);
    for (guint i = 0; check->builds != NULL && i < check->builds->len; i++) {
        OsdBuild *build = check->builds->pdata[i];
        const OsdNamed *own = build->project->variant;
        if ((variant == NULL || (own != NULL && g_str_equal(own->id, variant))) &&
            osd_element_follow(check->document, osd_build_target(build)->element, self->document) ==
                target)
            return build;
    }
    return NULL;
}

/* `code` is NULL for the language that is looked at. */
static OsdStage *stage_of(OsdWorkbench *self, OsdDraft *draft, OsdBuild *build,
                          const OsdElement *page, const char *code) {
    const OsdLanguage *asked =
        code != NULL ? osd_project_find_language(build->project, code, NULL) : NULL;
    const OsdStageView view = {page, asked != NULL ? asked : language_in(self, build->project),
                               self->theme, osd_workbench_selected(self)};
    return osd_stage_new(self->document, draft, build, &view);
}

static OsdStage *new_stage(OsdWorkbench *self, const OsdElement *page, const char *code) {
    OsdBuild *whole =
        osd_checker_result(self->checker)->document == self->document ? checked_build(self) : NULL;
    OsdStage *stage = whole != NULL ? stage_of(self, NULL, whole, page, code) : NULL;
    if (stage != NULL)
        return stage;
    g_autoptr(OsdDraft) draft =
        osd_draft_new(self->document, osd_element_top(page), code != NULL ? code : self->language);
    g_autoptr(OsdProject) project = osd_project_new(draft->document, NULL);
    g_autoptr(OsdBuild) build =
        project != NULL ? build_for(self, project, target_in(self, project, draft)) : NULL;
    return build != NULL ? stage_of(self, g_steal_pointer(&draft), build, page, code) : NULL;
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
    forget_stage(self);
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

/* What all of a screen's tabs share leaves the open tab open. A part or a style is seen where it is
 * used. */
static const OsdElement *page_for(OsdWorkbench *self, const OsdElement *element) {
    const OsdElement *top = element != NULL ? osd_element_top(element) : NULL;
    const OsdElement *shown = osd_workbench_page(self);
    if (osd_element_is_one_of(top, "part style") && shown != NULL &&
        osd_declared_first_use(top, osd_element_top(shown)) == NULL)
        element = osd_declared_first_use(top, self->document->root);
    while (element != NULL && !osd_element_is_one_of(element, "screen popup tab"))
        element = element->parent;
    return element != NULL && osd_element_is_in(self->page, element) ? self->page : element;
}

OsdFrame *osd_workbench_draw_excerpt(OsdWorkbench *self, const OsdElement *subject,
                                     const char *language) {
    const OsdElement *page = page_for(self, subject);
    if (page == NULL)
        page = osd_workbench_page(self);
    g_autoptr(OsdStage) stage = page != NULL ? new_stage(self, page, language) : NULL;
    if (stage == NULL)
        return NULL;
    const OsdFrame *video = video_under(self, osd_stage_build(stage));
    g_autoptr(OsdFrame) frame = osd_frame_copy(video);
    osd_stage_draw(stage, subject, video, frame);
    const OsdRect area = osd_stage_pixels(stage, osd_stage_area(stage));
    return osd_frame_crop(frame, area.x, area.y, area.width, area.height);
}

void osd_workbench_show_screen_of(OsdWorkbench *self, const OsdElement *element) {
    const OsdElement *page = page_for(self, element);
    if (page == NULL)
        return;
    if (page != osd_workbench_page(self))
        forget_stage(self);
    self->page = page;
    const OsdElement *selected = page_for(self, osd_workbench_selected(self));
    if (selected != NULL && selected != page)
        osd_workbench_select(self, NULL);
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
    if (last != NULL && page_for(self, last) != self->page)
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
    if (old->len != self->selection->len ||
        (old->len > 0 &&
         memcmp(old->pdata, self->selection->pdata, old->len * sizeof(gpointer)) != 0))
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
    const OsdDocument *checked = osd_checker_result(self->checker)->document;
    if (!g_str_equal(problem->path, checked->path))
        return NULL;
    return osd_element_follow(checked, osd_document_element_at_line(checked, problem->line),
                              self->document);
}
