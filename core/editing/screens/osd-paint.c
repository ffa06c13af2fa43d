#include "editing/screens/osd-paint.h"

#include "editing/elements/osd-vocabulary.h"

#include <math.h>

/* One row of a page. Each cell has the element that it is made from, or NULL. */
typedef struct {
    OsdChange *change;
    const OsdElement *page;
    int row;
    const OsdElement *old[G_MAXUINT8 + 1], *now[G_MAXUINT8 + 1];
} Row;

void osd_paint_extend_stroke(GArray *stroke, OsdSpot to) {
    const OsdSpot from = stroke->len > 0 ? g_array_index(stroke, OsdSpot, stroke->len - 1) : to;
    const int steps = MAX(MAX(ABS(to.col - from.col), ABS(to.row - from.row)), 1);
    for (int i = 1; i <= steps; i++) {
        const OsdSpot spot = {from.col + (int)lround((double)(to.col - from.col) * i / steps),
                              from.row + (int)lround((double)(to.row - from.row) * i / steps)};
        g_array_append_val(stroke, spot);
    }
}

static guint count_looks(const OsdElement *cell) {
    guint count = 0;
    OSD_EACH (const OsdAttribute, attribute, cell->attributes)
        count += !osd_word_is_one_of(attribute->name, "col row repeat");
    return count;
}

static gboolean look_alike(const OsdElement *a, const OsdElement *b) {
    if (a == b || a == NULL || b == NULL)
        return a == b;
    OSD_EACH (const OsdAttribute, attribute, a->attributes) {
        if (!osd_word_is_one_of(attribute->name, "col row repeat") &&
            g_strcmp0(attribute->value, osd_element_get(b, attribute->name)) != 0)
            return FALSE;
    }
    return count_looks(a) == count_looks(b) && a->children->len + b->children->len == 0;
}

static void read_row(Row *self) {
    OSD_EACH (const OsdElement, cell, self->page->children) {
        const OsdSpot spot = osd_element_is(cell, "cell") ? osd_place_of(cell) : (OsdSpot){0, -1};
        const int end = MIN(spot.col + osd_element_int(cell, "repeat", 1), G_MAXUINT8);
        for (int col = MAX(spot.col, 0); spot.row == self->row && col < end; col++)
            self->old[col] = self->now[col] = cell;
    }
}

static void set_run(OsdEdit *edit, const OsdElement *cell, int col, int row, int length) {
    const int numbers[] = {col, row, length};
    const char *const names[] = {"col", "row", "repeat"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *text = g_strdup_printf("%d", numbers[i]);
        const gboolean is_single = i == 2 && length == 1;
        if (numbers[i] != osd_element_int(cell, names[i], i == 2))
            osd_edit_set_attribute(edit, cell, names[i], is_single ? NULL : text);
    }
}

static void add_run(Row *self, const OsdDocument *home, const OsdElement *model, int col,
                    int length) {
    g_autofree char *source = osd_document_source(home, model);
    g_autoptr(OsdDocument) copy = osd_document_with_text(home, source, NULL);
    if (copy == NULL)
        return;
    g_autoptr(OsdEdit) edit = osd_edit_new(copy);
    set_run(edit, copy->root, col, self->row, length);
    g_autoptr(OsdDocument) placed = osd_edit_apply(edit, NULL);
    osd_edit_append(self->change->edit, self->page, placed->text);
}

/* A run keeps an element that it already had, so that the file changes little. */
static void write_row(Row *self, const OsdDocument *paint) {
    g_autoptr(GHashTable) used = g_hash_table_new(NULL, NULL);
    for (int col = 0, end = 0; col < G_MAXUINT8; col = end) {
        const OsdElement *kept = NULL;
        for (end = col; end < G_MAXUINT8 && look_alike(self->now[col], self->now[end]); end++) {
            if (kept == NULL && self->now[end] == self->old[end] &&
                !g_hash_table_contains(used, self->old[end]))
                kept = self->old[end];
        }
        const OsdElement *model = self->now[col];
        if (kept != NULL && g_hash_table_add(used, (gpointer)kept))
            set_run(self->change->edit, kept, col, self->row, end - col);
        else if (model != NULL)
            add_run(self, model->parent == NULL ? paint : self->change->document, model, col,
                    end - col);
    }
    for (int col = 0; col < G_MAXUINT8; col++) {
        if (self->old[col] != NULL && g_hash_table_add(used, (gpointer)self->old[col]))
            osd_edit_remove(self->change->edit, self->old[col]);
    }
}

static OsdDocument *mix_paint(OsdChange *change, const OsdCellBrush *brush) {
    g_autofree char *xml =
        osd_edit_compose(change->edit, "cell", "col", "0", "row", "0", "char", brush->character,
                         "name", brush->icon, "colour", brush->colour, "paper", brush->paper, NULL);
    return osd_document_with_text(change->document, xml, NULL);
}

void osd_paint(OsdChange *change, const OsdStage *stage, const GArray *stroke,
               const OsdCellBrush *brush) {
    g_autoptr(OsdDocument) paint = brush != NULL ? mix_paint(change, brush) : NULL;
    const OsdElement *fresh = paint != NULL ? paint->root : NULL;
    const OsdRect area = osd_stage_area(stage);
    for (int y = 0; y < area.height; y++) {
        Row row = {.change = change, .page = osd_stage_page(stage), .row = y};
        gboolean is_touched = FALSE;
        read_row(&row);
        for (guint i = 0; i < stroke->len; i++) {
            const OsdSpot spot = g_array_index(stroke, OsdSpot, i);
            if (spot.row != y || spot.col < 0 || spot.col >= area.width ||
                look_alike(row.now[spot.col], fresh) ||
                (row.old[spot.col] == NULL &&
                 osd_stage_occupant(stage, (OsdRect){spot.col, y, 1, 1}) != NULL))
                continue;
            row.now[spot.col] = fresh;
            is_touched = TRUE;
        }
        if (is_touched)
            write_row(&row, paint);
    }
    osd_change_step_aside(change);
}
