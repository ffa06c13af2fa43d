#include "takeover/osd-takeover.h"

#include "base/osd-file.h"
#include "inspect/osd-probe.h"
#include "takeover/osd-attempt.h"
#include "video/osd-frame-difference.h"

enum { SEARCHED_MOMENTS = 2000, LONGEST_BLINK_FRAMES = 256, BLINK_STEP = 7 };

typedef struct {
    const char *source, *path;
    const OsdSurvey *survey;
    const OsdEmulator *original;
    const OsdFrame *wanted;
    const OsdAttempt *best;
    OsdDiagnostics *diagnostics;
} Outcome;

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

#define TELL(self, severity, ...)                                                                  \
    osd_diagnostics_add((self)->diagnostics, OSD_SEVERITY_##severity, (self)->source, 0,           \
                        __VA_ARGS__)

static gboolean differs_by_blinking(const Outcome *self) {
    gboolean blinks = FALSE;
    OSD_EACH (const OsdShownPart, part, self->survey->parts)
        blinks |= part->cell != NULL && part->cell->blinks;
    if (!blinks || osd_emulator_frames_to_settle(self->original) > 0)
        return FALSE;
    g_autoptr(OsdEmulator) chip = osd_emulator_copy(self->original);
    for (guint i = 0; i < LONGEST_BLINK_FRAMES; i += BLINK_STEP) {
        osd_emulator_pass_frames(chip, BLINK_STEP);
        g_autoptr(OsdFrame) later = osd_attempt_picture_of(chip);
        if (osd_frame_equal(later, self->best->frame))
            return TRUE;
    }
    return FALSE;
}

static OsdRect drawn_area(const OsdFrame *frame) {
    g_autoptr(OsdFrame) video = osd_frame_new(frame->width, frame->height, OSD_ATTEMPT_VIDEO);
    return osd_frame_difference(frame, video);
}

static void tell_shift(const Outcome *self) {
    const OsdRect wanted = drawn_area(self->wanted);
    const OsdRect got = drawn_area(self->best->frame);
    if (wanted.width == got.width && wanted.height == got.height &&
        (wanted.x != got.x || wanted.y != got.y))
        TELL(self, WARNING,
             "not carried over: its exact place; the chip's steps put the project's picture at "
             "%d, %d, and not %d, %d",
             got.x, got.y, wanted.x, wanted.y);
}

static void tell_difference(const Outcome *self) {
    const OsdRect area = osd_frame_difference(self->wanted, self->best->frame);
    TELL(self, WARNING, "the project's picture differs in %u pixels, within %d×%d at %d, %d",
         self->best->wrong_pixels, area.width, area.height, area.x, area.y);
    tell_shift(self);
    int x = area.x;
    while (osd_frame_row(self->wanted, area.y)[x] == osd_frame_row(self->best->frame, area.y)[x])
        x++;
    const OsdShownCell *cell = osd_probe(self->survey, x, area.y).cell;
    if (cell != NULL && cell->dots == NULL &&
        self->best->wrong_pixels < (guint)area.height * cell->rect.width)
        TELL(self, WARNING,
             "not carried over: the space in row %u, column %u has no glyph, and so cuts off its "
             "neighbours' edges; a project's reach into it",
             cell->row, cell->column);
}

static void tell_losses(const Outcome *self) {
    const OsdSurvey *survey = self->survey;
    for (guint i = 1; i < self->best->replicas->len; i++) {
        const guint number = ((const OsdReplica *)self->best->replicas->pdata[i])->number;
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
    for (guint i = 0; i < osd_diagnostics_length(self->best->problems); i++) {
        const OsdDiagnostic *problem = osd_diagnostics_get(self->best->problems, i);
        if (problem->severity != OSD_SEVERITY_NOTE && g_hash_table_add(told, problem->cause))
            osd_diagnostics_add(
                self->diagnostics, OSD_SEVERITY_WARNING, self->path, problem->line, "%s: %s",
                problem->severity == OSD_SEVERITY_ERROR ? "to be mended" : "not as it was",
                problem->cause);
    }
}

static void tell_outcome(const Outcome *self) {
    const OsdReplica *first = self->best->replicas->pdata[0];
    if (first->tiles->len > 0)
        TELL(self, NOTE,
             "its cells do not lie on a screen's grid, so the picture is cut into new glyphs");
    if (self->best->wrong_pixels == 0) {
        TELL(self, NOTE, "the project gives the same picture, to the pixel");
    } else if (self->best->frame != NULL && differs_by_blinking(self)) {
        TELL(self, WARNING,
             "not carried over: the moment of its blinking; the picture is otherwise the same");
    } else {
        if (self->best->frame != NULL)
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

/* The file's name without its extension, as text that XML can hold. */
static char *name_project(const char *path) {
    char *name = g_filename_display_basename(path);
    char *dot = strrchr(name, '.');
    if (dot != NULL && dot > name)
        *dot = '\0';
    for (char *letter = name; *letter != '\0'; letter++)
        *letter = g_ascii_iscntrl(*letter) ? ' ' : *letter;
    return name;
}

gboolean osd_take_over(const OsdInspection *inspection, guint position, const char *source,
                       const char *project_path, OsdDiagnostics *diagnostics) {
    g_autoptr(OsdEmulator) original = osd_inspection_chip_at(inspection, position);
    const OsdChip *chip = osd_emulator_chip(original);
    if (osd_chip_inspector(chip) == NULL || chip->compiler == NULL) {
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, source, 0,
                            "the plugin of the %s can only replay, and so cannot make a project",
                            chip->name);
        return FALSE;
    }
    g_autoptr(OsdSurvey) survey = osd_survey_new(original);
    osd_survey_make_glyphs_plain(survey);
    g_autoptr(OsdFrame) wanted = osd_attempt_picture_of(original);
    g_autofree char *name = name_project(project_path);
    const OsdReplicaContext context = {name, survey, &osd_emulator_board(original)->modeline,
                                       is_on_spi(inspection, position)};
    g_autoptr(OsdAttempt) best = osd_attempt_best(&context, project_path, wanted);
    if (best == NULL) {
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, source, 0,
                            "the %s shows no cell or window, so there is nothing to take over",
                            chip->name);
        return FALSE;
    }
    g_autoptr(GError) error = NULL;
    if (!osd_file_write_text(project_path, best->xml, &error)) {
        osd_diagnostics_add_error(diagnostics, project_path, error);
        return FALSE;
    }
    tell_outcome(&(Outcome){source, project_path, survey, original, wanted, best, diagnostics});
    return TRUE;
}
