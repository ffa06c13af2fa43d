#include "editing/resources/osd-colour-sheet.h"

#include "compile/osd-build.h"
#include "editing/resources/osd-colour-edit.h"

#include <math.h>

/* The constants are WCAG 2's, for sRGB. */
static double linear(guint channel) {
    const double value = channel / 255.0;
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double luminance(OsdRgb colour) {
    return 0.2126 * linear(osd_rgb_red(colour)) + 0.7152 * linear(osd_rgb_green(colour)) +
           0.0722 * linear(osd_rgb_blue(colour));
}

double osd_contrast_ratio(OsdRgb a, OsdRgb b) {
    const double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return MAX(ratio, 1 / ratio);
}

static void free_row(gpointer row) {
    g_free(((OsdColourRow *)row)->shown);
    g_free(row);
}

static void add_row(OsdColourSheet *self, const OsdColour *colour) {
    const OsdElement *own = osd_theme_colour(self->theme, colour->named.id);
    OsdColourRow *row = g_new(OsdColourRow, 1);
    *row = (OsdColourRow){
        .id = colour->named.id,
        .element = own != NULL ? own : colour->named.element,
        .is_inherited = self->theme != NULL && own == NULL,
        .wanted = colour->rgb,
        .shown = g_new(OsdRgb, self->project->targets->len + 1),
    };
    if (own != NULL && osd_element_get(own, "rgb") != NULL)
        osd_rgb_parse(osd_element_get(own, "rgb"), &row->wanted);
    for (guint i = 0; i < self->project->targets->len; i++)
        row->shown[i] = OSD_CLEAR;
    g_ptr_array_add(self->rows, row);
}

OsdColourSheet *osd_colour_sheet_new(OsdProject *project, const char *theme) {
    OsdColourSheet *self = g_new(OsdColourSheet, 1);
    *self = (OsdColourSheet){
        .project = osd_project_ref(project),
        .theme = osd_theme_find(project->document, theme),
        .rows = g_ptr_array_new_with_free_func(free_row),
        .contrasts = g_ptr_array_new_with_free_func(g_free),
    };
    OSD_EACH (const OsdColour, colour, project->colours) {
        if (colour->named.element != NULL)
            add_row(self, colour);
    }
    return self;
}

void osd_colour_sheet_free(OsdColourSheet *self) {
    g_ptr_array_unref(self->contrasts);
    g_ptr_array_unref(self->rows);
    osd_project_unref(self->project);
    g_free(self);
}

const OsdColourRow *osd_colour_sheet_find(const OsdColourSheet *self, const char *id) {
    OSD_EACH (const OsdColourRow, row, self->rows) {
        if (g_strcmp0(row->id, id) == 0)
            return row;
    }
    return NULL;
}

const OsdContrast *osd_colour_sheet_worst(const OsdColourSheet *self, const OsdColourRow *row) {
    OSD_EACH (const OsdContrast, contrast, self->contrasts) {
        if (contrast->ink == row || contrast->paper == row)
            return contrast;
    }
    return NULL;
}

typedef struct {
    OsdColourSheet *sheet;
    guint target;
    const OsdChip *chip;
    const OsdScene *scene;
} Survey;

/* NULL if it is another theme's, or the white of text that names no colour. */
static OsdColourRow *row_of(const Survey *self, const OsdColour *colour) {
    OSD_EACH (OsdColourRow, row, self->sheet->rows) {
        if (colour != NULL && row->element == colour->named.element)
            return row;
    }
    return NULL;
}

static OsdRgb note_shown(const Survey *self, const OsdColour *colour, OsdRgb shown) {
    OsdColourRow *row = row_of(self, colour);
    OsdRgb *known = row != NULL ? &row->shown[self->target] : NULL;
    shown &= 0xffffff; /* Above that is how it blends with the video. */
    if (known != NULL && (*known == OSD_CLEAR || osd_rgb_distance(shown, row->wanted) >
                                                     osd_rgb_distance(*known, row->wanted)))
        *known = shown;
    return shown;
}

static void note_contrast(const Survey *self, OsdContrast next) {
    const OsdInking wanted = {next.ink != NULL ? next.ink->wanted : next.worst.ink,
                              next.paper->wanted};
    const double wanted_ratio = osd_contrast_ratio(wanted.ink, wanted.paper);
    next.ratio = osd_contrast_ratio(next.worst.ink, next.worst.paper);
    next.chip = self->chip->id;
    if (wanted_ratio <= next.ratio) {
        next.worst = wanted;
        next.ratio = wanted_ratio;
        next.chip = NULL;
    }
    OSD_EACH (OsdContrast, known, self->sheet->contrasts) {
        if (known->ink == next.ink && known->paper == next.paper) {
            *known = next.ratio < known->ratio ? next : *known;
            return;
        }
    }
    g_ptr_array_add(self->sheet->contrasts, g_memdup2(&next, sizeof next));
}

/* `paper` is the cell's own, or else NULL. */
static OsdRgb survey_ground(const Survey *self, const OsdSceneCell *cell, const OsdColour *paper,
                            OsdInking *inking) {
    const OsdCompilerClass *compiler = self->chip->compiler;
    inking->paper = osd_scene_rgb(self->scene, paper);
    compiler->attribute(&self->scene->palette, inking);
    if (paper != NULL && inking->paper != OSD_CLEAR)
        return note_shown(self, paper, inking->paper);
    const OsdRgb behind = osd_scene_shown_behind(self->scene, compiler, cell);
    return behind != OSD_CLEAR ? note_shown(self, cell->behind, behind) : OSD_CLEAR;
}

static void survey_text(const Survey *self, const OsdField *field, const OsdSceneCell *cell,
                        const OsdPen *pen) {
    const OsdColour *ink = pen->colour;
    const OsdColour *paper = pen->paper != NULL ? pen->paper : cell->paper;
    OsdInking inking = {.ink = osd_scene_rgb(self->scene, ink)};
    const OsdRgb ground = survey_ground(self, cell, paper, &inking);
    if (field->kind == OSD_FIELD_PLATE)
        return;
    const OsdContrast contrast = {.ink = row_of(self, ink),
                                  .paper = row_of(self, paper != NULL ? paper : cell->behind),
                                  .element = field->element,
                                  .worst = {note_shown(self, ink, inking.ink), ground}};
    if (ground != OSD_CLEAR && contrast.paper != NULL &&
        (contrast.ink != NULL || ink->named.element == NULL))
        note_contrast(self, contrast);
}

static void survey_scene(const Survey *self) {
    const OsdGrid *grid = self->scene->grid;
    for (guint i = 0; i < grid->screen->fields->len; i++) {
        const OsdField *field = grid->screen->fields->pdata[i];
        const OsdCellRect rect = grid->field_rects[i];
        if (field->kind == OSD_FIELD_PICTURE || osd_cell_rect_area(rect) == 0)
            continue;
        const OsdSceneCell *cell = osd_scene_cell(self->scene, rect.col, rect.row);
        for (guint state = 0; state < OSD_STATES; state++)
            survey_text(self, field, cell, &field->look.pens[state]);
    }
    for (guint i = 0; i < grid->cols * grid->rows; i++) {
        const OsdSceneCell *cell = &self->scene->cells[i];
        OsdInking inking = {.ink = osd_scene_rgb(self->scene, cell->paper)};
        if (cell->paper != NULL || cell->behind != NULL)
            survey_ground(self, cell, cell->paper, &inking);
    }
}

/* What a colour that no screen has would give, with the chip to itself. */
static OsdRgb show_alone(const OsdCompilerClass *compiler, OsdRgb wanted) {
    OsdInking inking = {wanted, OSD_CLEAR};
    OsdPalette palette = {0};
    compiler->choose_palette(&(OsdColourNeeds){.inkings = &inking, .inking_count = 1}, &palette);
    compiler->attribute(&palette, &inking);
    return inking.ink & 0xffffff;
}

static int compare_contrasts(gconstpointer first, gconstpointer second) {
    const double a = (*(OsdContrast *const *)first)->ratio;
    const double b = (*(OsdContrast *const *)second)->ratio;
    return (a > b) - (a < b);
}

void osd_colour_sheet_ask_chips(OsdColourSheet *self) {
    for (guint i = 0; i < self->project->targets->len; i++) {
        g_autoptr(OsdBuild) build =
            osd_build_new(self->project, self->project->targets->pdata[i], NULL, NULL);
        if (build == NULL)
            continue;
        OSD_EACH (const OsdScene, scene, build->scenes)
            survey_scene(&(Survey){self, i, build->job->chip, scene});
        OSD_EACH (OsdColourRow, row, self->rows) {
            if (row->shown[i] == OSD_CLEAR)
                row->shown[i] = show_alone(build->job->chip->compiler, row->wanted);
        }
    }
    g_ptr_array_sort(self->contrasts, compare_contrasts);
}
