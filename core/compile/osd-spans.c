#include "compile/osd-spans.h"

#include "compile/osd-effects-attribute.h"
#include "compile/osd-effects.h"
#include "layout/osd-phrase.h"
#include "osd_format.h"

/* What decides whether two cells can be in one span. */
typedef struct {
    const OsdField *field; /* NULL for a blank. */
    const OsdSceneCell *cell;
} Spot;

typedef struct {
    OsdScene *scene;
    OsdJob *job;
    const OsdCompilerClass *compiler;
    guint row; /* From the scene's bounds, as columns are here. */
} Builder;

gboolean osd_job_clears(const OsdJob *job) {
    return job->chip->compiler->clears && osd_tile_set_blank(job->tiles)->stock_code <= 0;
}

static Spot spot_at(const Builder *self, guint col) {
    static const OsdSceneCell outside;
    const OsdCellRect bounds = self->scene->bounds;
    if (col >= bounds.cols || self->row >= bounds.rows)
        return (Spot){NULL, &outside};
    Spot spot = {osd_scene_field_at(self->scene, bounds.col + col, bounds.row + self->row),
                 osd_scene_cell(self->scene, bounds.col + col, bounds.row + self->row)};
    if (spot.field != NULL && spot.field->kind == OSD_FIELD_PICTURE && spot.cell->tile == NULL)
        spot.field = NULL;
    return spot;
}

static gboolean continues(Spot a, Spot b) {
    if (a.field != NULL && a.field->kind == OSD_FIELD_PICTURE)
        return a.field == b.field && a.cell->attribute == b.cell->attribute;
    return a.field == b.field && a.cell->paper == b.cell->paper;
}

static void check_contrast(const Builder *self, Spot spot, const OsdColour *ink, OsdInking shown) {
    const OsdColour *back = spot.cell->paper != NULL ? spot.cell->paper : spot.cell->behind;
    const OsdRgb seen = shown.paper != OSD_CLEAR
                            ? shown.paper
                            : osd_scene_shown_behind(self->scene, self->compiler, spot.cell);
    if (back == NULL || seen != shown.ink || osd_field_has_own_colours(self->scene, spot.field))
        return;
    if (back->rgb == ink->rgb)
        osd_job_error(self->job, spot.field->element,
                      "<%s> cannot be seen: its colour '%s' is that of the window's fill '%s'",
                      spot.field->element->name, ink->named.id, back->named.id);
    else
        osd_job_error(self->job, spot.field->element,
                      "<%s> cannot be seen on %s: its colour '%s' and the window's fill '%s' both "
                      "show as %06x",
                      spot.field->element->name, self->job->chip->id, ink->named.id, back->named.id,
                      seen);
}

static void colour_field(Builder *self, OsdSpan *span) {
    const OsdLook *look = &span->field->look;
    const OsdSceneCell *first = spot_at(self, span->col).cell;
    OsdInking normal;
    OsdInking focused;
    OsdCellWish wish = {span->field, look->colour, first->paper, look->dress};
    span->attribute = osd_scene_attribute(self->scene, self->job, &wish, &normal);
    wish.ink = look->focus_colour;
    span->focused = osd_scene_attribute(self->scene, self->job, &wish, &focused);
    span->flags |= osd_dress_paints(&look->dress) ? OSD_SPAN_PAINTED : 0;
    for (guint col = span->col; col < span->col + span->count; col++) {
        check_contrast(self, spot_at(self, col), look->colour, normal);
        check_contrast(self, spot_at(self, col), look->focus_colour, focused);
    }
    if (look->colour->rgb != look->focus_colour->rgb && normal.ink == focused.ink &&
        !osd_field_has_own_colours(self->scene, span->field))
        osd_job_warn(
            self->job, span->field->item->element,
            "<item>: its focus cannot be seen on %s, where '%s' and '%s' both show as %06x",
            self->job->chip->id, look->colour->named.id, look->focus_colour->named.id, normal.ink);
    if (normal.paper != focused.paper || (osd_job_clears(self->job) && normal.paper != OSD_CLEAR))
        span->flags |= OSD_SPAN_PAINTED;
}

static void describe_field(Builder *self, OsdSpan *span) {
    const OsdGrid *grid = self->scene->grid;
    const OsdCellRect bounds = self->scene->bounds;
    span->content = osd_grid_cell(grid, bounds.col + span->col, bounds.row + span->row)->field;
    const OsdCellRect rect = grid->field_rects[span->content];
    const OsdAlign align = osd_grid_align(grid, span->field);
    span->width = rect.cols;
    span->skip = bounds.col + span->col - rect.col;
    span->flags = (span->field->kind == OSD_FIELD_BAR ? OSD_SPAN_BAR
                   : osd_field_is_number(span->field) ? OSD_SPAN_NUMBER
                                                      : OSD_SPAN_TEXT) |
                  (align == OSD_ALIGN_CENTRE ? OSD_SPAN_CENTRE : 0) |
                  (align == OSD_ALIGN_RIGHT ? OSD_SPAN_RIGHT : 0) |
                  (span->count != span->width ? OSD_SPAN_PART : 0);
    colour_field(self, span);
}

static void describe_picture(Builder *self, OsdSpan *span) {
    OsdScene *scene = self->scene;
    OsdWording *wording = g_ptr_array_new();
    for (guint i = 0; i < span->count; i++)
        g_ptr_array_add(wording, (gpointer)spot_at(self, span->col + i).cell->tile);
    GPtrArray *wordings = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_ptr_array_add(wordings, wording);
    const OsdSceneCell *first = spot_at(self, span->col).cell;
    span->flags = OSD_SPAN_TEXT | OSD_SPAN_PAINTED;
    span->attribute = span->focused = first->attribute;
    span->content = scene->grid->screen->fields->len + scene->picture_runs->len;
    scene->paints_cells |= first->tile_has_paper;
    g_ptr_array_add(scene->picture_runs, wordings);
}

/* A text's span can write the blanks on the side that it is not aligned to, which saves a record.
 */
static gboolean can_absorb(const Builder *self, const OsdSpan *text, const OsdSpan *blank) {
    const guint side = blank->col < text->col ? OSD_SPAN_RIGHT : 0;
    return text->field != NULL && blank->field == NULL && text->row == blank->row &&
           (text->flags == (OSD_SPAN_TEXT | side) || text->flags == (OSD_SPAN_NUMBER | side)) &&
           text->count + blank->count <= G_MAXUINT8 &&
           spot_at(self, text->col).cell->paper == spot_at(self, blank->col).cell->paper;
}

static void append(Builder *self, OsdSpan span) {
    GArray *spans = self->scene->spans;
    OsdSpan *last = spans->len > 0 ? &g_array_index(spans, OsdSpan, spans->len - 1) : NULL;
    const gboolean touches = last != NULL && last->col + last->count == span.col;
    if (touches && can_absorb(self, last, &span)) {
        last->count += span.count;
    } else if (touches && can_absorb(self, &span, last)) {
        span.col = last->col;
        span.count += last->count;
        *last = span;
    } else {
        g_array_append_val(spans, span);
    }
}

static void add_span(Builder *self, guint col, guint count) {
    const Spot spot = spot_at(self, col);
    OsdSpan span = {.row = self->row, .col = col, .count = count, .field = spot.field};
    if (spot.field != NULL) {
        (spot.field->kind == OSD_FIELD_PICTURE ? describe_picture : describe_field)(self, &span);
    } else {
        OsdInking shown;
        span.attribute = osd_scene_attribute(self->scene, self->job,
                                             &(OsdCellWish){.paper = spot.cell->paper}, &shown);
        span.flags = OSD_SPAN_BLANK | OSD_SPAN_PAINTED;
        if (osd_job_clears(self->job) && shown.paper == OSD_CLEAR)
            return;
    }
    append(self, span);
}

void osd_scene_make_spans(OsdScene *scene, OsdJob *job) {
    const OsdChip *chip = job->chip;
    if (osd_scene_is_bitmap(scene))
        return;
    Builder builder = {scene, job, chip->compiler, 0};
    /* Where clearing fills the grid with a glyph that is not blank, all of it has to be written. */
    const gboolean whole_grid = chip->compiler->clears && !osd_job_clears(job);
    const guint rows = whole_grid ? chip->max_rows : scene->bounds.rows;
    for (; builder.row < rows; builder.row++) {
        const guint cols = osd_scene_row_cols(scene, builder.row, whole_grid);
        for (guint col = 0, end = 1; col < cols; end++) {
            if (end == cols || !continues(spot_at(&builder, col), spot_at(&builder, end))) {
                add_span(&builder, col, end - col);
                col = end;
            }
        }
    }
    osd_scene_report_fills(scene, job);
}
