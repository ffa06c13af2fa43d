#include "takeover/osd-takeover.h"

#include "base/osd-file.h"
#include "chip/osd-compiler.h"
#include "inspect/osd-probe.h"
#include "preview/osd-preview.h"
#include "record/osd-frame-difference.h"
#include "takeover/osd-replica.h"

enum { VIDEO = 0x305878, SEARCHED_MOMENTS = 2000, LONGEST_BLINK_FRAMES = 256, BLINK_STEP = 7 };

/* One way to write the project, and how well that went. */
typedef struct {
    GPtrArray *replicas;
    char *xml;
    OsdDiagnostics *problems;
    OsdFrame *frame; /* NULL if it has errors. */
    guint wrong_pixels;
} Attempt;

typedef struct {
    const char *source, *path;
    OsdReplicaBook book;
    OsdFrame *wanted;
    Attempt best;
    OsdDiagnostics *diagnostics;
} Takeover;

static void attempt_clear(Attempt *self) {
    g_clear_pointer(&self->replicas, g_ptr_array_unref);
    g_free(self->xml);
    g_clear_pointer(&self->problems, osd_diagnostics_free);
    g_clear_pointer(&self->frame, osd_frame_free);
}

static gboolean shows_whole_osd(const OsdInspection *inspection, guint position) {
    g_autoptr(OsdEmulator) chip = osd_inspection_chip_at(inspection, position);
    g_autoptr(OsdSurvey) survey = osd_survey_new(chip);
    return !osd_rect_is_empty(
               osd_rect_intersect(osd_survey_extent(survey), osd_inspection_area(inspection))) &&
           (osd_emulator_frames_to_settle(chip) == 0 ||
            position == osd_inspection_length(inspection));
}

guint osd_takeover_find_position(const OsdInspection *inspection, guint position) {
    guint moments = 0;
    for (guint at = position; at > 0 && moments < SEARCHED_MOMENTS; at--) {
        if (at < position &&
            osd_inspection_step(inspection, at - 1).transfer.kind != OSD_TRANSFER_FRAMES)
            continue;
        if (shows_whole_osd(inspection, at))
            return at;
        moments++;
    }
    return position;
}

static OsdFrame *picture_of(OsdEmulator *chip) {
    const OsdModeline *raster = &osd_emulator_board(chip)->modeline;
    OsdFrame *frame = osd_frame_new(raster->h.active, raster->v.active, VIDEO);
    osd_emulator_draw(chip, frame);
    return frame;
}

static guint count_differences(const OsdFrame *a, const OsdFrame *b) {
    guint count = 0;
    for (gsize i = 0; i < (gsize)a->width * a->height; i++)
        count += a->pixels[i] != b->pixels[i];
    return count;
}

static OsdFrame *render(const Takeover *self, const Attempt *attempt) {
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdDocument) document = osd_document_parse_text(self->path, attempt->xml, &error);
    if (document == NULL) {
        osd_diagnostics_add_error(attempt->problems, self->path, error);
        return NULL;
    }
    g_autoptr(OsdProject) project = osd_project_new(document, attempt->problems);
    g_autoptr(OsdBuild) build =
        osd_build_new(project, project->targets->pdata[0], NULL, attempt->problems);
    if (build == NULL || osd_diagnostics_count(attempt->problems, OSD_SEVERITY_ERROR) > 0)
        return NULL;
    g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
    osd_preview_open(preview, build->project->start);
    osd_preview_settle(preview);
    g_autoptr(OsdEmulator) chip = osd_emulator_copy(osd_preview_emulator(preview));
    return picture_of(chip);
}

/* Takes `replicas`. Keeps the attempt if it is the first, or has at most this many wrong pixels. */
static void attempt(Takeover *self, GPtrArray *replicas, guint tolerated) {
    Attempt one = {replicas, osd_replicas_to_xml(replicas, &self->book), osd_diagnostics_new(),
                   NULL, G_MAXUINT};
    one.frame = render(self, &one);
    if (one.frame != NULL)
        one.wrong_pixels = count_differences(one.frame, self->wanted);
    if (self->best.xml != NULL && one.wrong_pixels > tolerated) {
        attempt_clear(&one);
        return;
    }
    attempt_clear(&self->best);
    self->best = one;
}

/* Letters that are cut up are hard to edit, so this must give the very picture. */
static void attempt_tiles(Takeover *self, guint zoom_x, guint zoom_y) {
    const OsdRect frame = osd_frame_area(self->wanted);
    const OsdSurvey *survey = self->book.survey;
    g_autoptr(OsdReplica) replica =
        self->best.wrong_pixels > 0
            ? osd_replica_of_tiles(survey, osd_rect_intersect(osd_survey_extent(survey), frame),
                                   zoom_x, zoom_y)
            : NULL;
    if (replica == NULL || !osd_replica_trim(replica, frame, FALSE))
        return;
    GPtrArray *replicas = g_ptr_array_new_with_free_func((GDestroyNotify)osd_replica_free);
    g_ptr_array_add(replicas, g_steal_pointer(&replica));
    attempt(self, replicas, 0);
}

static gboolean attempt_all(Takeover *self) {
    for (OsdReplicaManner manner = 0; manner < OSD_REPLICA_MANNERS && self->best.wrong_pixels > 0;
         manner++) {
        g_autoptr(GPtrArray) replicas =
            osd_replicas_of_grids(self->book.survey, osd_frame_area(self->wanted), manner);
        if (replicas->len > 0)
            attempt(self, g_steal_pointer(&replicas), self->best.wrong_pixels - 1);
    }
    if (self->best.xml == NULL)
        return FALSE;
    const OsdScreenEffects main =
        ((const OsdReplica *)self->best.replicas->pdata[0])->geometry.screen;
    attempt_tiles(self, main.zoom_x, main.zoom_y);
    if (main.zoom_x > 1 || main.zoom_y > 1)
        attempt_tiles(self, 1, 1);
    return TRUE;
}

#define TELL(self, severity, ...)                                                                  \
    osd_diagnostics_add((self)->diagnostics, OSD_SEVERITY_##severity, (self)->source, 0,           \
                        __VA_ARGS__)

static gboolean differs_by_blinking(const Takeover *self, const OsdEmulator *original) {
    gboolean blinks = FALSE;
    OSD_EACH (const OsdShownPart, part, self->book.survey->parts)
        blinks |= part->cell != NULL && part->cell->blinks;
    g_autoptr(OsdEmulator) chip = osd_emulator_copy(original);
    for (guint i = 0;
         blinks && osd_emulator_frames_to_settle(original) == 0 && i < LONGEST_BLINK_FRAMES;
         i += BLINK_STEP) {
        osd_emulator_pass_frames(chip, BLINK_STEP);
        g_autoptr(OsdFrame) later = picture_of(chip);
        if (osd_frame_equal(later, self->best.frame))
            return TRUE;
    }
    return FALSE;
}

static OsdRect drawn_area(const OsdFrame *frame) {
    g_autoptr(OsdFrame) video = osd_frame_new(frame->width, frame->height, VIDEO);
    return osd_frame_difference(frame, video);
}

static void tell_shift(const Takeover *self) {
    const OsdRect wanted = drawn_area(self->wanted);
    const OsdRect got = drawn_area(self->best.frame);
    if (wanted.width == got.width && wanted.height == got.height &&
        (wanted.x != got.x || wanted.y != got.y))
        TELL(self, WARNING,
             "not carried over: its exact place; the chip's steps put the project's picture at "
             "%d, %d, and not %d, %d",
             got.x, got.y, wanted.x, wanted.y);
}

static void tell_difference(const Takeover *self) {
    const OsdRect area = osd_frame_difference(self->wanted, self->best.frame);
    TELL(self, WARNING, "the project's picture differs in %u pixels, within %d×%d at %d, %d",
         self->best.wrong_pixels, area.width, area.height, area.x, area.y);
    tell_shift(self);
    int x = area.x;
    while (osd_frame_row(self->wanted, area.y)[x] == osd_frame_row(self->best.frame, area.y)[x])
        x++;
    const OsdShownCell *cell = osd_probe(self->book.survey, x, area.y).cell;
    if (cell != NULL && cell->dots == NULL &&
        self->best.wrong_pixels < (guint)area.height * cell->rect.width)
        TELL(self, WARNING,
             "not carried over: the space in row %u, column %u has no glyph, and so cuts off its "
             "neighbours' edges; a project's reach into it",
             cell->row, cell->column);
}

static void tell_losses(const Takeover *self) {
    const OsdSurvey *survey = self->book.survey;
    for (guint i = 1; i < self->best.replicas->len; i++) {
        const guint number = ((const OsdReplica *)self->best.replicas->pdata[i])->number;
        TELL(
            self, WARNING,
            "not carried over in its place: window %u has a grid of its own, and a screen has one; "
            "it is now the screen 'window-%u'",
            number, number);
    }
    OSD_EACH (const char, remark, survey->remarks)
        TELL(self, WARNING, "not carried over: %s", remark);
    const OsdRect extent = osd_survey_extent(survey);
    const OsdRect inside = osd_rect_intersect(extent, osd_frame_area(self->wanted));
    if (inside.width != extent.width || inside.height != extent.height)
        TELL(self, WARNING, "not carried over: what lies across the panel's edge");
    g_autoptr(GHashTable) told = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < osd_diagnostics_length(self->best.problems); i++) {
        const OsdDiagnostic *problem = osd_diagnostics_get(self->best.problems, i);
        if (problem->severity != OSD_SEVERITY_NOTE && g_hash_table_add(told, problem->cause))
            osd_diagnostics_add(
                self->diagnostics, OSD_SEVERITY_WARNING, self->path, problem->line, "%s: %s",
                problem->severity == OSD_SEVERITY_ERROR ? "to be mended" : "not as it was",
                problem->cause);
    }
}

static void tell_outcome(const Takeover *self, const OsdEmulator *original) {
    const OsdReplica *first = self->best.replicas->pdata[0];
    if (first->tiles->len > 0)
        TELL(self, NOTE,
             "its cells do not lie on a screen's grid, so the picture is cut into new glyphs");
    if (self->best.wrong_pixels == 0) {
        TELL(self, NOTE, "the project gives the same picture, to the pixel");
    } else if (self->best.frame != NULL && differs_by_blinking(self, original)) {
        TELL(self, WARNING,
             "not carried over: the moment of its blinking; the picture is otherwise the same");
    } else {
        if (self->best.frame != NULL)
            tell_difference(self);
        tell_losses(self);
    }
}

static gboolean is_on_spi(const OsdInspection *inspection, guint position) {
    while (position-- > 0) {
        const OsdStep step = osd_inspection_step(inspection, position);
        if (step.for_chip && step.bus_bytes > 0)
            return step.transfer.kind == OSD_TRANSFER_SPI;
    }
    return FALSE;
}

static gboolean write_project(Takeover *self, const OsdEmulator *original) {
    const OsdChip *chip = self->book.survey->chip;
    g_autoptr(GError) error = NULL;
    if (osd_chip_inspector(chip) == NULL || chip->compiler == NULL) {
        TELL(self, ERROR, "the plugin of the %s can only replay, and so cannot make a project",
             chip->name);
    } else if (!attempt_all(self)) {
        TELL(self, ERROR, "the %s shows no cell or window, so there is nothing to take over",
             chip->name);
    } else if (!osd_file_write_text(self->path, self->best.xml, &error)) {
        osd_diagnostics_add_error(self->diagnostics, self->path, error);
    } else {
        tell_outcome(self, original);
        return TRUE;
    }
    return FALSE;
}

/* A glyph with one colour of its own is a plain one. So is any on a chip whose projects have no
 * other: what is not its ink is then the chip's own outline. */
static void make_plain(OsdShownCell *cell, gboolean has_colour_glyphs) {
    guint8 *dots = (guint8 *)cell->dots;
    const gsize count = (gsize)cell->width * cell->height;
    guint8 only = 0;
    for (gsize i = 0; has_colour_glyphs && i < count; i++) {
        if (dots[i] != 0 && only != 0 && dots[i] != only)
            return;
        only = MAX(only, dots[i]);
    }
    cell->ink = only != 0 && only < cell->colour_count ? cell->colours[only] : cell->ink;
    for (gsize i = 0; i < count; i++)
        dots[i] = dots[i] != 0 && dots[i] < cell->colour_count &&
                  osd_tint_equal(cell->colours[dots[i]], cell->ink);
    g_free((gpointer)cell->colours);
    cell->colours = NULL;
    cell->colour_count = 0;
}

static void make_glyphs_plain(const OsdSurvey *survey) {
    const OsdCompilerClass *compiler = survey->chip->compiler;
    OSD_EACH (const OsdShownPart, part, survey->parts) {
        if (part->cell != NULL && part->cell->colours != NULL && part->cell->dots != NULL)
            make_plain(part->cell, compiler != NULL && compiler->glyph_colours != NULL);
    }
}

gboolean osd_take_over(const OsdInspection *inspection, guint position, const char *source,
                       const char *project_path, OsdDiagnostics *diagnostics) {
    g_autoptr(OsdEmulator) chip = osd_inspection_chip_at(inspection, position);
    g_autoptr(OsdSurvey) survey = osd_survey_new(chip);
    make_glyphs_plain(survey);
    g_autoptr(OsdFrame) wanted = picture_of(chip);
    g_autofree char *name = g_filename_display_basename(project_path);
    if (strrchr(name, '.') > name)
        *strrchr(name, '.') = '\0';
    for (char *letter = name; *letter != '\0'; letter++)
        *letter = g_ascii_iscntrl(*letter) ? ' ' : *letter;
    Takeover self = {
        source,
        project_path,
        {name, survey, &osd_emulator_board(chip)->modeline, is_on_spi(inspection, position)},
        wanted,
        {.wrong_pixels = G_MAXUINT},
        diagnostics};
    const gboolean done = write_project(&self, chip);
    attempt_clear(&self.best);
    return done;
}
