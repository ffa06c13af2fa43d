#include "editing/views/osd-gallery.h"

#include "editing/views/osd-pose.h"
#include "editing/views/osd-problem-text.h"
#include "panel/osd-glass.h"
#include "video/osd-video.h"

enum { KEPT_PATTERNS = 6 };

static void clear_still(gpointer data) {
    g_clear_pointer(&((OsdStill *)data)->frame, osd_frame_free);
}

GArray *osd_stills_new(void) {
    GArray *stills = g_array_new(FALSE, TRUE, sizeof(OsdStill));
    g_array_set_clear_func(stills, clear_still);
    return stills;
}

static void take(OsdStill *still, OsdBuild *build, const OsdFrame *video, int margin) {
    const OsdProject *project = build->project;
    const OsdViewpoint *view = &still->view;
    const OsdScreen *screen =
        view->screen != NULL
            ? (const OsdScreen *)osd_named_find(project->screens, "screen", view->screen, NULL)
            : project->start;
    const OsdLanguage *language = view->language != NULL
                                      ? osd_project_find_language(project, view->language, NULL)
                                      : project->languages->pdata[0];
    if (screen == NULL || language == NULL)
        return;
    g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
    osd_preview_set_language(preview, language);
    osd_pose_theme(preview, project, view->theme);
    osd_pose_conditions(preview, project, screen->named.element);
    osd_preview_open(preview, screen);
    osd_preview_settle(preview);
    g_autoptr(OsdGlass) glass = osd_glass_new(build->job->display, FALSE);
    g_autoptr(OsdFrame) frame = osd_glass_still(glass, osd_preview_emulator(preview), video);
    const OsdRect area = osd_build_screen_area(build, screen, language);
    const OsdRect part = osd_rect_intersect(
        osd_frame_area(frame), (OsdRect){area.x - margin, area.y - margin, area.width + 2 * margin,
                                         area.height + 2 * margin});
    if (osd_rect_is_empty(part))
        return;
    still->frame = osd_frame_crop(frame, part.x, part.y, part.width, part.height);
    still->subject = (OsdRect){area.x - part.x, area.y - part.y, area.width, area.height};
}

/* A test pattern can take longer to draw than a project to build, so the last few are kept. */
static OsdFrame *video_under(const OsdBuild *build, const char *source) {
    static GMutex mutex;
    static GHashTable *patterns;
    if (source == NULL || osd_video_is_file(source))
        return osd_build_video(build, source);
    const OsdModeline *raster = osd_build_modeline(build);
    g_autofree char *key = g_strdup_printf("%s %u %u", source, raster->h.active, raster->v.active);
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&mutex);
    if (patterns == NULL)
        patterns =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)osd_frame_free);
    if (!g_hash_table_contains(patterns, key)) {
        if (g_hash_table_size(patterns) >= KEPT_PATTERNS)
            g_hash_table_remove_all(patterns);
        g_hash_table_insert(patterns, g_strdup(key), osd_build_video(build, source));
    }
    return osd_frame_copy(g_hash_table_lookup(patterns, key));
}

/* One for each error: the id of the language that it is about, or NULL. */
static GPtrArray *languages_of_errors(const OsdDiagnostics *problems, const OsdBuild *build) {
    GPtrArray *ids = g_ptr_array_new();
    for (guint i = 0; i < osd_diagnostics_length(problems); i++) {
        const OsdDiagnostic *problem = osd_diagnostics_get(problems, i);
        if (problem->severity != OSD_SEVERITY_ERROR)
            continue;
        const OsdLanguage *language = build ? osd_problem_language(problem, build->project) : NULL;
        g_ptr_array_add(ids, language ? (gpointer)g_intern_string(language->named.id) : NULL);
    }
    return ids;
}

static gboolean share_a_build(const OsdStill *a, const OsdStill *b) {
    return a->view.target == b->view.target && a->view.variant == b->view.variant;
}

/* Those from `first` up to `end`. */
static void take_of_one_build(OsdDocument *document, OsdStill *first, const OsdStill *end,
                              const char *source, int margin, GCancellable *cancellable) {
    g_autoptr(OsdDiagnostics) problems = osd_diagnostics_new();
    g_autoptr(OsdBuild) build = osd_viewpoint_build(&first->view, document, problems);
    g_autoptr(OsdFrame) video = build != NULL ? video_under(build, source) : NULL;
    g_autoptr(GPtrArray) errors = languages_of_errors(problems, build);
    for (OsdStill *still = first; still < end && !g_cancellable_is_cancelled(cancellable);
         still++) {
        for (guint i = 0; i < errors->len; i++)
            still->errors += errors->pdata[i] == NULL || errors->pdata[i] == still->view.language;
        if (build != NULL)
            take(still, build, video, margin);
    }
}

void osd_gallery_take(OsdDocument *document, GArray *stills, const char *video, int margin,
                      GCancellable *cancellable) {
    OsdStill *all = (OsdStill *)stills->data;
    for (guint first = 0, end = 0; first < stills->len && !g_cancellable_is_cancelled(cancellable);
         first = end) {
        while (end < stills->len && share_a_build(&all[first], &all[end]))
            end++;
        take_of_one_build(document, &all[first], &all[end], video, margin, cancellable);
    }
}

typedef struct {
    OsdDocument *document;
    GArray *stills;
    char *video;
    int margin;
} Order;

static void free_order(gpointer data) {
    Order *order = data;
    osd_document_unref(order->document);
    g_array_unref(order->stills);
    g_free(order->video);
    g_free(order);
}

static void take_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
    const Order *order = data;
    osd_gallery_take(order->document, order->stills, order->video, order->margin, cancellable);
    g_task_return_pointer(task, g_array_ref(order->stills), (GDestroyNotify)g_array_unref);
}

void osd_gallery_take_async(gpointer source, OsdDocument *document, GArray *stills,
                            const char *video, int margin, GCancellable *cancellable,
                            GAsyncReadyCallback callback) {
    Order *order = g_new(Order, 1);
    *order = (Order){osd_document_ref(document), g_array_ref(stills), g_strdup(video), margin};
    g_autoptr(GTask) task = g_task_new(source, cancellable, callback, NULL);
    g_task_set_task_data(task, order, free_order);
    g_task_run_in_thread(task, take_in_thread);
}

GArray *osd_gallery_take_finish(GAsyncResult *result) {
    return g_task_propagate_pointer(G_TASK(result), NULL);
}
