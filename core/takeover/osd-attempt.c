#include "takeover/osd-attempt.h"

#include "preview/osd-preview.h"

typedef struct {
    const OsdReplicaContext *context;
    const char *path;
    const OsdFrame *wanted;
    OsdAttempt *best; /* NULL before the first. */
} Search;

void osd_attempt_free(OsdAttempt *self) {
    g_ptr_array_unref(self->replicas);
    g_free(self->xml);
    osd_diagnostics_free(self->problems);
    g_clear_pointer(&self->frame, osd_frame_free);
    g_free(self);
}

OsdFrame *osd_attempt_picture_of(const OsdEmulator *chip) {
    const OsdModeline *raster = &osd_emulator_board(chip)->modeline;
    OsdFrame *frame = osd_frame_new(raster->h.active, raster->v.active, OSD_ATTEMPT_VIDEO);
    osd_emulator_compose(chip, frame, frame);
    return frame;
}

static guint count_differences(const OsdFrame *a, const OsdFrame *b) {
    guint count = 0;
    for (gsize i = 0; i < (gsize)a->width * a->height; i++)
        count += a->pixels[i] != b->pixels[i];
    return count;
}

static OsdFrame *render(const char *path, const char *xml, OsdDiagnostics *problems) {
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdDocument) document = osd_document_parse_text(path, xml, &error);
    if (document == NULL) {
        osd_diagnostics_add_error(problems, path, error);
        return NULL;
    }
    g_autoptr(OsdProject) project = osd_project_new(document, problems);
    g_autoptr(OsdBuild) build = osd_build_new(project, project->targets->pdata[0], NULL, problems);
    if (build == NULL || osd_diagnostics_count(problems, OSD_SEVERITY_ERROR) > 0)
        return NULL;
    g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
    osd_preview_open(preview, build->project->start);
    osd_preview_settle(preview);
    return osd_attempt_picture_of(osd_preview_emulator(preview));
}

static OsdAttempt *attempt_new(const Search *search, GPtrArray *replicas) {
    OsdAttempt *self = g_new(OsdAttempt, 1);
    *self = (OsdAttempt){.replicas = g_ptr_array_ref(replicas),
                         .xml = osd_replicas_to_xml(replicas, search->context),
                         .problems = osd_diagnostics_new()};
    self->frame = render(search->path, self->xml, self->problems);
    self->wrong_pixels =
        self->frame != NULL ? count_differences(self->frame, search->wanted) : G_MAXUINT;
    return self;
}

static gboolean is_exact(const OsdAttempt *attempt) {
    return attempt != NULL && attempt->wrong_pixels == 0;
}

static void keep(Search *self, OsdAttempt *attempt) {
    g_clear_pointer(&self->best, osd_attempt_free);
    self->best = attempt;
}

static void try_grids(Search *self, OsdReplicaManner manner) {
    g_autoptr(GPtrArray) replicas =
        osd_replicas_of_grids(self->context->survey, osd_frame_area(self->wanted), manner);
    if (replicas->len == 0)
        return;
    g_autoptr(OsdAttempt) attempt = attempt_new(self, replicas);
    if (self->best == NULL || attempt->wrong_pixels < self->best->wrong_pixels)
        keep(self, g_steal_pointer(&attempt));
}

/* Letters that are cut up are hard to edit, so this must give the very picture. */
static void try_tiles(Search *self, guint zoom_x, guint zoom_y) {
    const OsdRect frame = osd_frame_area(self->wanted);
    const OsdSurvey *survey = self->context->survey;
    g_autoptr(OsdReplica) replica = osd_replica_of_tiles(
        survey, osd_rect_intersect(osd_survey_extent(survey), frame), zoom_x, zoom_y);
    if (replica == NULL || !osd_replica_trim(replica, frame, FALSE))
        return;
    g_autoptr(GPtrArray) replicas =
        g_ptr_array_new_with_free_func((GDestroyNotify)osd_replica_free);
    g_ptr_array_add(replicas, g_steal_pointer(&replica));
    g_autoptr(OsdAttempt) attempt = attempt_new(self, replicas);
    if (is_exact(attempt))
        keep(self, g_steal_pointer(&attempt));
}

OsdAttempt *osd_attempt_best(const OsdReplicaContext *context, const char *path,
                             const OsdFrame *wanted) {
    Search self = {context, path, wanted, NULL};
    for (OsdReplicaManner manner = 0; manner < OSD_REPLICA_MANNERS && !is_exact(self.best);
         manner++)
        try_grids(&self, manner);
    if (self.best == NULL || is_exact(self.best))
        return self.best;
    const OsdScreenEffects start =
        ((const OsdReplica *)self.best->replicas->pdata[0])->geometry.screen;
    try_tiles(&self, start.zoom_x, start.zoom_y);
    if (!is_exact(self.best) && (start.zoom_x > 1 || start.zoom_y > 1))
        try_tiles(&self, 1, 1);
    return self.best;
}
