#include "t0947-rows.h"

#include "base/osd-each.h"
#include "t0947-colours.h"
#include "t0947-state.h"

enum { HEIGHT_FIELDS = 16, LINES_OF_A_CUT = 4 };

/* The row's bits for its height and spacing, or -1 if it cannot have that height. */
static int height_bits(const OsdRowEffects *row, guint zoom) {
    const guint factor = zoom * (row->tall ? 2 : 1);
    const guint kept = MIN(row->char_height, T0947_GLYPH_HEIGHT);
    const guint spacing =
        kept < T0947_GLYPH_HEIGHT ? (T0947_GLYPH_HEIGHT - kept) / LINES_OF_A_CUT : row->spacing;
    for (guint field = 0; field < HEIGHT_FIELDS; field++) {
        const guint bits = osd_field_make(spacing, T0947_ROW_SPACING) |
                           osd_field_make(field, T0947_ROW_HEIGHT) |
                           (factor > 1 ? T0947_ROW_CH : 0);
        if ((guint)t0947_measure_row(bits).height == row->char_height * factor)
            return (int)bits;
    }
    return -1;
}

void t0947_fit_rows(OsdGeometry *geometry) {
    for (guint i = 0; i < geometry->rows; i++) {
        OsdRowEffects *row = &geometry->row[i];
        if (height_bits(row, geometry->screen.zoom_y) < 0)
            row->tall = FALSE;
        if (height_bits(row, geometry->screen.zoom_y) < 0)
            row->char_height = T0947_GLYPH_HEIGHT;
        if (row->char_height < T0947_GLYPH_HEIGHT)
            row->spacing = 0;
    }
}

static void write_word(OsdSequence *sequence, guint row, guint column, guint word) {
    const guint pointer = row * T0947_ROW_WORDS + column;
    osd_sequence_write(sequence, OSD_BYTES(T0947_REG_OSDADL + (pointer >> 8), pointer));
    osd_sequence_write(sequence, OSD_BYTES(T0947_REG_OSDAT, word, word >> 8));
}

/* A space changes the box from there on; OSD_CLEAR ends it. `col` counts from 0. */
static void write_space(const OsdScreenPlan *plan, OsdSequence *sequence, guint row, guint col,
                        OsdRgb colour) {
    if (col < T0947_COLUMNS)
        write_word(sequence, row, col + 1,
                   osd_field_make(T0947_CODE_SPACE, T0947_CELL_CODE) |
                       (colour == OSD_CLEAR ? T0947_SPACE_SPT
                                            : osd_field_make(t0947_entry(plan->palette, colour),
                                                             T0947_CELL_COLOUR)));
}

static int compare_boxes(gconstpointer first, gconstpointer second) {
    return (int)(*(OsdBoxPlan *const *)first)->rect.col -
           (int)(*(OsdBoxPlan *const *)second)->rect.col;
}

static GPtrArray *find_boxes(const OsdScreenPlan *plan, guint row) {
    GPtrArray *boxes = g_ptr_array_new();
    OSD_EACH (OsdBoxPlan, box, plan->effects->boxes) {
        if (box->rect.row == row)
            g_ptr_array_add(boxes, box);
    }
    g_ptr_array_sort(boxes, compare_boxes);
    return boxes;
}

static gboolean is_free(const OsdScreenPlan *plan, const OsdBoxPlan *box, guint col) {
    return col >= plan->cols ||
           plan->effects->cell_uses[box->rect.row * plan->cols + col] != OSD_CELL_OF_FIELD;
}

/* A row begins inside a box of the word colour, and only a space, in a cell of its own, changes
 * that. Boxes that touch are one. */
static gboolean has_room_for_spaces(const OsdScreenPlan *plan, const GPtrArray *boxes) {
    guint end = 0;
    gboolean is_closed = TRUE;
    OSD_EACH (const OsdBoxPlan, box, boxes) {
        if (box->rect.col > end && !(is_free(plan, box, box->rect.col - 1) && is_closed))
            return FALSE;
        end = MAX(end, box->rect.col + box->rect.cols);
        is_closed = is_free(plan, box, end);
    }
    const OsdBoxPlan *first = boxes->pdata[0];
    return is_closed && (first->rect.col == 0 || is_free(plan, first, 0));
}

static void write_spaces(const OsdScreenPlan *plan, OsdSequence *sequence, const GPtrArray *boxes) {
    const guint row = ((const OsdBoxPlan *)boxes->pdata[0])->rect.row;
    guint end = 0;
    OSD_EACH (const OsdBoxPlan, box, boxes) {
        if (box->rect.col > end + 1)
            write_space(plan, sequence, row, end, OSD_CLEAR);
        if (box->rect.col > end)
            write_space(plan, sequence, row, box->rect.col - 1, box->colour);
        end = MAX(end, box->rect.col + box->rect.cols);
    }
    write_space(plan, sequence, row, end, OSD_CLEAR);
}

typedef struct {
    const OsdScreenPlan *plan;
    OsdSequence *spaces;
    OsdRgb word_colour;      /* OSD_CLEAR while nothing has asked for one. */
    const OsdBoxPlan *first; /* Split and Htone are the screen's, and follow this one. */
    gboolean splits;
} Boxer;

/* Split shows half of the row's first box, so it needs every row to begin with one. */
static gboolean can_split(const OsdScreenPlan *plan) {
    gboolean is_wanted = FALSE;
    for (guint row = 0; row < plan->rows; row++) {
        g_autoptr(GPtrArray) boxes = find_boxes(plan, row);
        const OsdBoxPlan *first = boxes->len > 0 ? boxes->pdata[0] : NULL;
        if (first != NULL && first->rect.col != 0)
            return FALSE;
        is_wanted |= first != NULL && first->kind == OSD_BOXING_SPLIT;
    }
    return is_wanted;
}

static gboolean is_half_tone(OsdRgb colour) {
    return osd_rgb_effects(colour).mix == OSD_MIX_HALF_TONE;
}

static void report_boxes(const Boxer *self, const GPtrArray *boxes, OsdBoxing shown) {
    const OsdScreenPlan *plan = self->plan;
    OsdRgb colour = self->word_colour;
    guint end = 0;
    OSD_EACH (const OsdBoxPlan, box, boxes) {
        g_autofree char *kind = osd_feature_spell(OSD_FEATURE_BOX, shown);
        colour = box->rect.col > end ? box->colour : colour;
        end = box->rect.col + box->rect.cols;
        if (box->kind != shown)
            osd_plan_warn(plan,
                          "a row of t0947 has one kind of box, and so shows box=\"%s\"; after "
                          "and split need each box's row to begin with one",
                          kind);
        if (box->colour != colour || is_half_tone(colour) != is_half_tone(self->first->colour))
            osd_plan_warn(
                plan,
                "a box of t0947 shows another colour: those in the first column "
                "share one with the edges, as do boxes that touch, and all or none are half-tone");
    }
}

/* Returns the row's mode. */
static guint box_row(Boxer *self, const GPtrArray *boxes) {
    const OsdBoxPlan *first = boxes->pdata[0];
    if (!has_room_for_spaces(self->plan, boxes)) {
        osd_plan_warn(self->plan,
                      "a box of t0947 needs a free cell at each end, and its row a free "
                      "first column, so one is left out");
        return T0947_MODE_PLAIN;
    }
    if (first->rect.col == 0 && self->word_colour == OSD_CLEAR)
        self->word_colour = first->colour;
    self->first = self->first != NULL ? self->first : first;
    const OsdBoxing shown = self->splits ? OSD_BOXING_SPLIT
                            : first->kind == OSD_BOXING_AFTER && first->rect.col == 0
                                ? OSD_BOXING_AFTER
                                : OSD_BOXING_BEFORE;
    write_spaces(self->plan, self->spaces, boxes);
    report_boxes(self, boxes, shown);
    osd_plan_assume(self->plan->target, "R15");
    if (is_half_tone(self->first->colour))
        osd_plan_assume(self->plan->target, "R17");
    return shown == OSD_BOXING_AFTER ? T0947_MODE_BOXING_2 : T0947_MODE_BOXING_1;
}

static guint choose_mode(Boxer *self, guint row) {
    /* R12: a mode is named after the light. */
    static const guint8 modes[] = {
        [OSD_EDGING_NONE] = T0947_MODE_PLAIN,
        [OSD_EDGING_BORDER] = T0947_MODE_BORDER,
        [OSD_EDGING_SHADOW] = T0947_MODE_WEST_NORTH,
        [OSD_EDGING_SHADOW_DOWN] = T0947_MODE_NORTH,
        [OSD_EDGING_SHADOW_DOWN_LEFT] = T0947_MODE_EAST_NORTH,
        [OSD_EDGING_SHADOW_LEFT] = T0947_MODE_EAST,
        [OSD_EDGING_SHADOW_UP_LEFT] = T0947_MODE_EAST_SOUTH,
        [OSD_EDGING_SHADOW_UP] = T0947_MODE_SOUTH,
        [OSD_EDGING_SHADOW_UP_RIGHT] = T0947_MODE_WEST_SOUTH,
        [OSD_EDGING_SHADOW_RIGHT] = T0947_MODE_WEST,
    };
    OsdEdging *edge = &self->plan->effects->row_edges[row];
    g_autoptr(GPtrArray) boxes = find_boxes(self->plan, row);
    const guint boxing = boxes->len > 0 ? box_row(self, boxes) : T0947_MODE_PLAIN;
    if (boxing != T0947_MODE_PLAIN) {
        *edge = OSD_EDGING_NONE;
        return boxing;
    }
    if (*edge != OSD_EDGING_NONE)
        osd_plan_assume(self->plan->target, "R13");
    if (*edge > OSD_EDGING_BORDER)
        osd_plan_assume(self->plan->target, "R12");
    return modes[*edge];
}

T0947RowNeeds t0947_write_rows(const OsdScreenPlan *plan, OsdSequence *boxes) {
    const OsdGeometry *geometry = plan->effects->geometry;
    Boxer boxer = {plan, boxes, plan->effects->edge_colour, NULL, can_split(plan)};
    for (guint row = 0; row < plan->rows; row++) {
        const guint height = height_bits(&geometry->row[row], geometry->screen.zoom_y);
        write_word(plan->setup, row, 0,
                   T0947_ROW_BACK_I | height | (geometry->row[row].wide ? T0947_ROW_CW : 0) |
                       osd_field_make(choose_mode(&boxer, row), T0947_ROW_MODE) |
                       (row == plan->rows - 1 ? T0947_ROW_EOD : 0));
        if (height & T0947_ROW_HEIGHT)
            osd_plan_assume(plan->target, "R11");
        if (height & T0947_ROW_SPACING)
            osd_plan_assume(plan->target, "R10");
    }
    return (T0947RowNeeds){
        boxer.word_colour != OSD_CLEAR ? t0947_entry(plan->palette, boxer.word_colour) : 0,
        (boxer.splits ? T0947_CTRL_SPLIT : 0) |
            (boxer.first != NULL && is_half_tone(boxer.first->colour) ? T0947_CTRL_HTONE : 0)};
}
