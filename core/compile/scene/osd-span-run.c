#include "compile/scene/osd-span-run.h"

#include "compile/osd-uses.h"
#include "compile/scene/osd-span-look.h"
#include "compile/scene/osd-spans.h"
#include "layout/osd-phrase.h"

static const OsdSceneCell *cell_at(const OsdSpanRow *self, guint col) {
    static const OsdSceneCell outside;
    const OsdCellRect bounds = self->scene->bounds;
    if (col >= bounds.cols || self->row >= bounds.rows)
        return &outside;
    return osd_scene_cell(self->scene, bounds.col + col, bounds.row + self->row);
}

static const OsdField *field_of(const OsdSpanRow *self, int shows) {
    return shows >= 0                  ? self->scene->grid->screen->fields->pdata[shows]
           : shows == OSD_SHOWS_BORDER ? &osd_border_field
                                       : NULL;
}

static gboolean is_picture(const OsdField *field) {
    return field != NULL && field->kind == OSD_FIELD_PICTURE;
}

static void describe_field(const OsdSpanRow *self, OsdSpan *span, guint index) {
    const OsdGrid *grid = self->scene->grid;
    const OsdCellRect rect = grid->field_rects[index];
    const OsdAlign align = grid->field_aligns[index];
    span->content = index;
    span->width = rect.cols;
    span->skip = self->scene->bounds.col + span->col - rect.col;
    span->format = osd_field_format(span->field);
    span->flags = (span->field->kind == OSD_FIELD_BAR ? OSD_SPAN_BAR
                   : osd_field_is_number(span->field) ? OSD_SPAN_NUMBER
                                                      : OSD_SPAN_TEXT) |
                  (align == OSD_ALIGN_CENTRE ? OSD_SPAN_CENTRE : 0) |
                  (align == OSD_ALIGN_RIGHT ? OSD_SPAN_RIGHT : 0) |
                  (span->count != span->width || span->format != 0 ? OSD_SPAN_LONG : 0);
}

static void describe_picture(const OsdSpanRow *self, OsdSpan *span) {
    OsdScene *scene = self->scene;
    OsdWording *wording = g_ptr_array_new();
    for (guint i = 0; i < span->count; i++)
        g_ptr_array_add(wording, (gpointer)cell_at(self, span->col + i)->tile);
    GPtrArray *wordings = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_ptr_array_add(wordings, wording);
    const OsdSceneCell *first = cell_at(self, span->col);
    span->flags = OSD_SPAN_TEXT | OSD_SPAN_PAINTED;
    span->decorated = TRUE;
    memset(span->attributes, first->attribute, sizeof span->attributes);
    span->content = scene->grid->screen->fields->len + scene->picture_runs->len;
    scene->paints_cells |= first->tile_has_paper;
    g_ptr_array_add(scene->picture_runs, wordings);
}

/* A text's span can write the blanks on the side that it is not aligned to, which saves a record.
 */
static gboolean can_absorb(const OsdSpan *text, const OsdSpan *blank) {
    const guint side = blank->col < text->col ? OSD_SPAN_RIGHT : 0;
    const guint flags = text->flags & ~OSD_SPAN_PAINTED;
    return text->field != NULL && !text->decorated && blank->field == NULL &&
           (flags == (OSD_SPAN_TEXT | side) || flags == (OSD_SPAN_NUMBER | side)) &&
           text->count + blank->count <= G_MAXUINT8 &&
           memcmp(text->papers, blank->papers, sizeof text->papers) == 0 &&
           (blank->item == NULL || blank->item == text->item);
}

static void append(const OsdSpanRow *self, OsdSpan span) {
    GArray *spans = self->scene->spans;
    OsdSpan *last = spans->len > 0 ? &g_array_index(spans, OsdSpan, spans->len - 1) : NULL;
    const gboolean touches = last != NULL && !osd_span_is_mark(last) && last->row == span.row &&
                             last->col + last->count == span.col;
    if (touches && can_absorb(last, &span)) {
        last->count += span.count;
    } else if (touches && can_absorb(&span, last)) {
        span.col = last->col;
        span.count += last->count;
        *last = span;
    } else {
        g_array_append_val(spans, span);
    }
}

static void add_span(const OsdSpanRow *self, guint col, guint count, int shows) {
    const OsdField *field = field_of(self, shows);
    const gboolean is_blank = field == NULL || field->kind == OSD_FIELD_PLATE;
    OsdSpan span = {.row = self->row - self->lift,
                    .col = col,
                    .count = count,
                    .field = is_blank ? NULL : field};
    if (is_picture(field)) {
        describe_picture(self, &span);
    } else {
        if (!is_blank)
            describe_field(self, &span, shows);
        osd_span_choose_look(&span, self->scene, self->job, field, cell_at(self, col));
    }
    if (!is_blank || self->keeps_blanks || !osd_job_clears(self->job) ||
        (span.flags & OSD_SPAN_PAINTED))
        append(self, span);
}

static gboolean is_bare(const OsdField *field) {
    return field == NULL || (field->kind == OSD_FIELD_PLATE && field->item == NULL &&
                             field->look.pens[OSD_STATE_NORMAL].paper == NULL);
}

static gboolean continues(const OsdSpanRow *self, guint col, guint other, int shows, int next) {
    const OsdField *field = field_of(self, shows);
    if (shows != next && !(is_bare(field) && is_bare(field_of(self, next))))
        return FALSE;
    return is_picture(field) ? cell_at(self, col)->attribute == cell_at(self, other)->attribute
                             : cell_at(self, col)->paper == cell_at(self, other)->paper;
}

void osd_add_spans(const OsdSpanRow *row, guint col, const int *shows, guint count) {
    for (guint first = 0, end = 1; first < count; end++) {
        if (end == count || !continues(row, col + first, col + end, shows[first], shows[end])) {
            add_span(row, col + first, end - first, shows[first]);
            first = end;
        }
    }
}
