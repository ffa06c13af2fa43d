#include "layout/osd-effects-fit.h"

#include "chip/osd-compiler.h"

static void report(OsdJob *job, const OsdElement *element, OsdFeatureId id, guint wanted,
                   guint shown) {
    const OsdChipFeature *own = osd_chip_feature(job->chip, id);
    const char *attribute = osd_feature_get(id)->attribute;
    g_autofree char *asked = osd_feature_spell(id, wanted);
    g_autofree char *given = osd_feature_spell(id, shown);
    g_autofree char *description = osd_chip_feature_describe(job->chip, id);
    if (own->support == OSD_LACKING)
        osd_job_warn(job, element, "<%s>: %s has no %s; %s", element->name, job->chip->id,
                     attribute, own->summary != NULL ? own->summary : "it is left out");
    else
        osd_job_warn(job, element, "<%s>: %s shows %s=\"%s\" here, not \"%s\"; its %s is %s",
                     element->name, job->chip->id, attribute, given, asked, attribute, description);
}

/* An inherited effect is reported once, where it is written. */
static const OsdElement *find_source(const OsdElement *element, const OsdFeature *feature) {
    for (const OsdElement *next = element; next != NULL; next = next->parent) {
        if (osd_element_get(next, feature->attribute) != NULL)
            return next;
    }
    return element;
}

/* Chips mix in eighths at the least, and the nearest of those is not worth a warning. */
static gboolean looks_alike(OsdFeatureId id, guint wanted, guint shown) {
    enum { HALF_AN_EIGHTH = 7 };
    const gboolean is_opacity = id == OSD_FEATURE_OPACITY || id == OSD_FEATURE_COLOUR_OPACITY;
    return MAX(wanted, shown) - MIN(wanted, shown) <= (is_opacity ? HALF_AN_EIGHTH : 0);
}

void osd_report_effects(OsdJob *job, const OsdElement *element, OsdLevel level,
                        gconstpointer wanted, gconstpointer shown) {
    for (guint id = 0; id < OSD_FEATURE_COUNT; id++) {
        const OsdFeature *feature = osd_feature_get(id);
        if (feature->level != level ||
            looks_alike(id, osd_feature_value(id, wanted), osd_feature_value(id, shown)))
            continue;
        const gboolean is_inherited = osd_feature_value(id, wanted) != feature->plain &&
                                      (level == OSD_LEVEL_CELL || level == OSD_LEVEL_ROW);
        report(job, is_inherited ? find_source(element, feature) : element, id,
               osd_feature_value(id, wanted), osd_feature_value(id, shown));
    }
}

static OsdRowEffects with_height(OsdRowEffects row, const OsdChip *chip) {
    row.char_height = row.char_height != 0 ? row.char_height : chip->cell_height;
    return row;
}

void osd_geometry_fit(OsdGeometry *self, OsdJob *job, const OsdScreen *screen) {
    const OsdChip *chip = job->chip;
    const OsdScreenDress *dress = &screen->dress;
    *self = (OsdGeometry){.cell_width = chip->cell_width,
                          .cell_height = chip->cell_height,
                          .dot_pixels = osd_chip_dot_pixels(chip),
                          .cols = MIN(screen->cols, chip->max_cols),
                          .rows = MIN(screen->rows, chip->max_rows),
                          .screen = dress->effects};
    osd_chip_fit_effects(chip, OSD_LEVEL_SCREEN, &self->screen);
    for (guint row = 0; row < self->rows; row++) {
        self->row[row] = dress->rows[row].effects;
        osd_chip_fit_effects(chip, OSD_LEVEL_ROW, &self->row[row]);
        self->row[row] = with_height(self->row[row], chip);
    }
    if (osd_chip_effects(chip)->fit != NULL)
        osd_chip_effects(chip)->fit(self);
    osd_report_effects(job, screen->family->named.element, OSD_LEVEL_SCREEN, &dress->effects,
                       &self->screen);
    for (guint row = 0; row < self->rows; row++) {
        const OsdRowEffects wanted = with_height(dress->rows[row].effects, chip);
        osd_report_effects(job, dress->rows[row].element, OSD_LEVEL_ROW, &wanted, &self->row[row]);
    }
}

OsdCellRect osd_grid_fit_wide_rows(const OsdGrid *self, OsdJob *job, const OsdField *field,
                                   OsdCellRect rect) {
    guint cols = self->cols;
    for (guint row = rect.row; row < MIN(rect.row + rect.rows, self->rows); row++)
        cols = MIN(cols, osd_geometry_row_cols(&self->geometry, row));
    if (cols == self->cols)
        return rect;
    if (rect.col + rect.cols > cols)
        osd_job_error(job, field->element,
                      "<%s> reaches to column %u, but a row of double width has only %u on the "
                      "screen '%s'",
                      field->element->name, rect.col + rect.cols - 1, cols, self->screen->named.id);
    rect = osd_cell_rect_clip(rect, cols, self->rows);
    rect.col += self->mirrored ? self->cols - cols : 0;
    return rect;
}

void osd_grid_widen_rows(OsdGrid *self) {
    for (guint row = 0; row < self->rows; row++) {
        const guint cols = osd_geometry_row_cols(&self->geometry, row);
        for (guint col = 0; cols < self->cols && col < self->cols; col++)
            osd_grid_cell(self, col, row)->window =
                osd_grid_cell(self, col < cols ? 2 * col : MAX(cols, 1) - 1, row)->window;
    }
}
