#include "tw8806-windows.h"

#include "chip/osd-registers.h"
#include "tw8806-colours.h"

enum { HSTART_MAX = 2047, VSTART_MAX = 1023 };

typedef struct {
    OsdScreenPlan *plan;
    const Tw8806Panes *panes;
    OsdPlacing x, y; /* Of the first cell, as HSTART and VSTART count. */
} Writer;

/* Else window 1 is the only one, and stays chosen. */
static gboolean varies_panes(const OsdTargetPlan *target) {
    return target->most_windows > 0 || target->features & OSD_FEATURES_DOUBLING;
}

gboolean tw8806_varies_shape(const OsdTargetPlan *target) {
    return varies_panes(target) || target->features & (OSD_FEATURES_SPACING | OSD_FEATURES_ZOOM);
}

static void disable_windows(OsdSequence *sequence, guint first) {
    for (guint window = TW8806_WINDOWS; window-- > first;)
        osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_SELECT, window, 0));
}

void tw8806_start_windows(const OsdTargetPlan *target, OsdSequence *sequence) {
    const guint8 plain_window[2 + TW8806_WINDOW_BYTES] = {TW8806_REG_SELECT};
    if (!varies_panes(target))
        disable_windows(sequence, 1);
    if (!tw8806_varies_shape(target))
        osd_sequence_write(sequence, plain_window, sizeof plain_window);
}

static void place(Writer *self) {
    OsdScreenPlan *plan = self->plan;
    const OsdModeline *modeline = &plan->target->modeline;
    OsdRect reach = osd_geometry_whole(plan->effects->geometry);
    for (guint i = 0; i < self->panes->count; i++)
        reach = osd_rect_union(reach, tw8806_pane_reach(plan, tw8806_pane_at(self->panes, i)));
    self->x = osd_position_place(&(OsdPositionRegister){-1, 1, 1 - reach.x, HSTART_MAX}, reach.x,
                                 reach.width, modeline->h.active, &plan->place.x);
    self->y = osd_position_place(&(OsdPositionRegister){-1, 1, 1 - reach.y, VSTART_MAX}, reach.y,
                                 reach.height, modeline->v.active, &plan->place.y);
    plan->effects->reach = reach;
    plan->effects->cells = self->panes->cells;
}

/* A window's own sixteen registers. */
#define AT(name) (TW8806_REG_##name - TW8806_REG_WINDOW)

/* The colour's and the width's top bits go to other registers. */
static guint8 rim_bits(guint entry, guint width) {
    return (width > 0 ? TW8806_RIM_ON : 0) | osd_field_make(entry & 7, TW8806_RIM_COLOUR) |
           (width & TW8806_RIM_WIDTH);
}

static void add_frame(const OsdScreenPlan *plan, const Tw8806Pane *pane, guint8 *values) {
    static const guint8 bevels[] = {
        [OSD_BEVEL_RAISED] = TW8806_WINDOW_3D,
        [OSD_BEVEL_SUNKEN] = TW8806_WINDOW_3D | TW8806_WINDOW_SUNKEN,
        [OSD_BEVEL_RIDGE] = TW8806_WINDOW_3D | TW8806_WINDOW_RIDGE,
        [OSD_BEVEL_GROOVE] = TW8806_WINDOW_3D | TW8806_WINDOW_RIDGE | TW8806_WINDOW_SUNKEN,
    };
    const OsdWindowEffects *effects = &pane->frame->effects;
    const guint lit = tw8806_entry(plan->palette, pane->frame->border_colour);
    const guint dark = tw8806_entry(plan->palette, pane->frame->shadow_colour);
    values[AT(WINDOW)] |= bevels[effects->bevel];
    values[AT(BORDER)] = rim_bits(lit, effects->border);
    values[AT(SHADOW)] = rim_bits(dark, effects->shadow_x);
    values[AT(HPADDING)] =
        (lit > 7 ? TW8806_HPADDING_BORDER_BANK : 0) | effects->padding_x / pane->zoom_x;
    values[AT(VPADDING)] = effects->padding_y / pane->zoom_y;
    values[AT(EFFECTS)] |= dark > 7 ? TW8806_EFFECTS_SHADOW_BANK : 0;
    values[AT(HIGH_BITS)] |= (effects->border > TW8806_RIM_WIDTH ? TW8806_HIGH_BORDER : 0) |
                             (effects->shadow_x > TW8806_RIM_WIDTH ? TW8806_HIGH_SHADOW : 0);
    if (effects->border > 0)
        osd_plan_assume(plan->target, "R12");
    if (effects->shadow_x > 0)
        osd_plan_assume(plan->target, "R16");
    if (effects->bevel != OSD_BEVEL_FLAT)
        osd_plan_assume(plan->target, "R17");
}

static guint8 effect_bits(const OsdScreenPlan *plan) {
    const OsdEffectsPlan *effects = plan->effects;
    return (plan->has_colour_glyphs ? TW8806_EFFECTS_MULTI : 0) |
           (effects->geometry->screen.extend ? TW8806_EFFECTS_VEXT : 0) |
           (effects->edge == OSD_EDGING_SHADOW ? TW8806_EFFECTS_EDGE_IS_SHADOW : 0) |
           (effects->edge != OSD_EDGING_NONE ? tw8806_entry(plan->palette, effects->edge_colour)
                                             : 0);
}

static void write_window(const Writer *self, guint window) {
    const OsdScreenPlan *plan = self->plan;
    const OsdTargetPlan *target = plan->target;
    const Tw8806Pane *pane = tw8806_pane_at(self->panes, window);
    const OsdRect pixels = tw8806_pane_pixels(plan, pane);
    const guint x = self->x.value + pixels.x;
    const guint y = self->y.value + pixels.y;
    const guint gap_x = plan->effects->geometry->screen.column_spacing / pane->zoom_x;
    const guint gap_y = plan->effects->geometry->row[0].spacing / pane->zoom_y;
    guint8 bytes[2 + TW8806_WINDOW_BYTES] = {
        TW8806_REG_SELECT,
        window,
        osd_field_make(tw8806_entry(plan->palette, pane->fill), TW8806_WINDOW_COLOUR) |
            TW8806_WINDOW_ENABLE,
        osd_field_make(y >> 8, TW8806_START_HIGH_V) | x >> 8,
        x,
        y,
        pane->own.cols,
        tw8806_pane_rows(plan, pane, plan->rows)};
    guint8 *values = bytes + 2;
    values[AT(GAPS)] = osd_field_make(gap_y & 15, TW8806_GAPS_V) | (gap_x & TW8806_GAPS_H);
    values[AT(HIGH_BITS)] =
        (gap_y > 15 ? TW8806_HIGH_GAP_V : 0) | (gap_x > 15 ? TW8806_HIGH_GAP_H : 0);
    values[AT(ZOOM)] = osd_field_make(pane->zoom_y - 1, TW8806_ZOOM_V) |
                       osd_field_make(pane->zoom_x - 1, TW8806_ZOOM_H);
    values[AT(FIRST_CELL)] = pane->first_cell;
    values[AT(EFFECTS)] = effect_bits(plan);
    if (pane->frame != NULL)
        add_frame(plan, pane, values);
    if (tw8806_varies_shape(target)) {
        osd_sequence_write(plan->setup, bytes, sizeof bytes);
        return;
    }
    bytes[1] = TW8806_REG_WINDOW;
    osd_sequence_write(plan->setup, bytes + 1, 1 + AT(ROWS) + 1);
    if (target->has_colour_glyphs ||
        target->features & (OSD_FEATURE_BIT(EDGE) | OSD_FEATURE_BIT(EXTEND)))
        osd_sequence_write(plan->setup, OSD_BYTES(TW8806_REG_EFFECTS, values[AT(EFFECTS)]));
}

static void write_moves(const Writer *self, gboolean across) {
    const OsdEffectsPlan *effects = self->plan->effects;
    const OsdPlacing placing = across ? self->x : self->y;
    if ((across ? effects->x : effects->y).kind == OSD_DIAL_NONE)
        return;
    osd_sequence_dial(effects->look, across ? effects->x : effects->y,
                      placing.last - placing.first);
    for (guint window = 0; window < self->panes->count; window++) {
        const OsdRect pixels = tw8806_pane_pixels(self->plan, tw8806_pane_at(self->panes, window));
        const guint offset = placing.first + (across ? pixels.x : pixels.y);
        if (varies_panes(self->plan->target))
            osd_sequence_write(effects->look, OSD_BYTES(TW8806_REG_SELECT, window));
        osd_sequence_merge_level(effects->look, TW8806_REG_START_HIGH,
                                 across ? TW8806_START_HIGH_H : TW8806_START_HIGH_V,
                                 (OsdLevelByte){.offset = offset, .shift = across ? 8 : 4});
        osd_sequence_level(effects->look, (OsdLevelByte){.offset = offset},
                           OSD_BYTES(across ? TW8806_REG_HSTART : TW8806_REG_VSTART));
    }
}

void tw8806_write_windows(OsdScreenPlan *plan, const Tw8806Panes *panes) {
    Writer self = {.plan = plan, .panes = panes};
    place(&self);
    if (varies_panes(plan->target))
        disable_windows(plan->setup, panes->count);
    for (guint window = 0; window < panes->count; window++)
        write_window(&self, window);
    write_moves(&self, TRUE);
    write_moves(&self, FALSE);
}

void tw8806_write_rows(const OsdScreenPlan *plan, const Tw8806Panes *panes, OsdSequence *sequence,
                       guint end) {
    for (guint window = 0; window < panes->count; window++) {
        if (varies_panes(plan->target))
            osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_SELECT, window));
        osd_sequence_write(
            sequence,
            OSD_BYTES(TW8806_REG_ROWS, tw8806_pane_rows(plan, tw8806_pane_at(panes, window), end)));
    }
}
