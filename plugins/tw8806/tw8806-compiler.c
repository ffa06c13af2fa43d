/* Screens as TW8806 registers. A plain one is one window over all that it draws, with each cell's
 * own paper. */
#include "tw8806-compiler.h"

#include "chip/osd-font-image.h"
#include "chip/osd-registers.h"
#include "firmware/tw8806-driver.h"
#include "osd_chip.h"
#include "tw8806-colours.h"
#include "tw8806-panes.h"

enum { RAM_BANK = 0x100, HSTART_MAX = 2047, VSTART_MAX = 1023 };

#define SPACING (OSD_FEATURE_BIT(ROW_SPACING) | OSD_FEATURE_BIT(COLUMN_SPACING))
#define DOUBLING (OSD_FEATURE_BIT(DOUBLE_WIDTH) | OSD_FEATURE_BIT(DOUBLE_HEIGHT))

typedef struct {
    OsdScreenPlan *plan;
    Tw8806Panes panes;
    OsdPlacing x, y; /* Of the first cell, as HSTART and VSTART count. */
} Screen;

/* What no screen changes is written once, at the start. These say what the screens do change. */
static gboolean varies_panes(const OsdTargetPlan *target) {
    return target->most_windows > 0 || target->features & DOUBLING;
}

static gboolean varies_shape(const OsdTargetPlan *target) {
    return varies_panes(target) ||
           target->features & (SPACING | OSD_FEATURE_BIT(ZOOM_X) | OSD_FEATURE_BIT(ZOOM_Y));
}

static gboolean varies_alphas(const OsdTargetPlan *target) {
    return varies_shape(target) || target->has_transparency ||
           target->features & (OSD_FEATURE_BIT(OPACITY) | OSD_FEATURE_BIT(TRANSITION));
}

/* Leaves the OSD off, and window 1 chosen. */
static void write_palette(const OsdTargetPlan *target, OsdSequence *sequence,
                          const OsdPalette *palette, gboolean has_colour_glyphs) {
    for (guint i = 0; i < palette->count; i++) {
        const OsdRgb colour = palette->entries[i];
        if (!tw8806_entry_is_used(palette, i, has_colour_glyphs))
            continue;
        const guint8 bytes[] = {TW8806_REG_CONTROL, TW8806_CONTROL_OFF | i,
                                tw8806_colour_byte(colour),
                                osd_field_make(i, TW8806_SELECT_ALPHA_ENTRY)};
        osd_sequence_write(sequence, bytes, sizeof bytes - varies_alphas(target));
        if (!varies_alphas(target))
            osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_ALPHA, tw8806_alpha(colour)));
    }
}

static void write_switch(OsdSequence *sequence, gboolean on) {
    osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_CONTROL, on ? 0 : TW8806_CONTROL_OFF));
}

static void disable_windows(OsdSequence *sequence, guint first) {
    for (guint window = TW8806_WINDOWS; window-- > first;)
        osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_SELECT, window, 0));
}

static void start(const OsdTargetPlan *target, OsdSequence *sequence) {
    osd_sequence_command(sequence, OSD_BYTES(TW8806_REG_BUS));
    write_switch(sequence, FALSE);
    if (!(target->features & OSD_FEATURE_BIT(EXTEND)))
        osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_STATUS, 0));
    if (!varies_panes(target))
        disable_windows(sequence, 1);
    const guint8 plain_window[2 + TW8806_WINDOW_BYTES] = {TW8806_REG_SELECT};
    if (!varies_shape(target))
        osd_sequence_write(sequence, plain_window, sizeof plain_window);
    if (target->palette != NULL)
        write_palette(target, sequence, target->palette, target->has_colour_glyphs);
    osd_plan_assume(target, "R7");
}

/* Window 1 is in front. */
static const Tw8806Pane *pane_at(const Screen *self, guint window) {
    return &self->panes.all[self->panes.count - 1 - window];
}

static void place(Screen *self) {
    OsdScreenPlan *plan = self->plan;
    const OsdModeline *modeline = &plan->target->modeline;
    OsdRect reach = osd_geometry_whole(plan->effects->geometry);
    for (guint i = 0; i < self->panes.count; i++)
        reach = osd_rect_union(reach, tw8806_pane_reach(plan, pane_at(self, i)));
    self->x = osd_position_place(&(OsdPositionRegister){-1, 1, 1 - reach.x, HSTART_MAX}, reach.x,
                                 reach.width, modeline->h.active, &plan->place.x);
    self->y = osd_position_place(&(OsdPositionRegister){-1, 1, 1 - reach.y, VSTART_MAX}, reach.y,
                                 reach.height, modeline->v.active, &plan->place.y);
    plan->effects->reach = reach;
    plan->effects->cells = self->panes.cells;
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

static void write_window(const Screen *self, guint window) {
    const OsdScreenPlan *plan = self->plan;
    const OsdTargetPlan *target = plan->target;
    const Tw8806Pane *pane = pane_at(self, window);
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
    if (varies_shape(target)) {
        osd_sequence_write(plan->setup, bytes, sizeof bytes);
        return;
    }
    bytes[1] = TW8806_REG_WINDOW;
    osd_sequence_write(plan->setup, bytes + 1, 1 + AT(ROWS) + 1);
    if (target->has_colour_glyphs ||
        target->features & (OSD_FEATURE_BIT(EDGE) | OSD_FEATURE_BIT(EXTEND)))
        osd_sequence_write(plan->setup, OSD_BYTES(TW8806_REG_EFFECTS, values[AT(EFFECTS)]));
}

static void write_moves(const Screen *self, gboolean across) {
    const OsdEffectsPlan *effects = self->plan->effects;
    const OsdPlacing placing = across ? self->x : self->y;
    if ((across ? effects->x : effects->y).kind == OSD_DIAL_NONE)
        return;
    osd_sequence_dial(effects->look, across ? effects->x : effects->y,
                      placing.last - placing.first);
    for (guint window = 0; window < self->panes.count; window++) {
        const OsdRect pixels = tw8806_pane_pixels(self->plan, pane_at(self, window));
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

static gboolean follows_dial(const OsdScreenPlan *plan, OsdRgb colour) {
    return plan->effects->transparency.kind != OSD_DIAL_NONE && colour != OSD_CLEAR &&
           (tw8806_alpha(colour) != 0 ||
            !(plan->target->features & OSD_FEATURE_BIT(COLOUR_OPACITY)));
}

/* The alpha of a colour in a screen that is itself `veil` eighths video. */
static guint veiled_alpha(const OsdScreenPlan *plan, OsdRgb colour, guint veil) {
    const guint own = follows_dial(plan, colour) ? 0 : tw8806_alpha(colour);
    return own + ((TW8806_ALPHA_CLEAR - own) * veil + TW8806_ALPHA_CLEAR / 2) / TW8806_ALPHA_CLEAR;
}

static guint own_veil(const OsdScreenPlan *plan) {
    return osd_video_share(plan->effects->geometry->screen.opacity, TW8806_ALPHA_CLEAR);
}

/* `before` is the veil that the chip has now, or negative if that is not known. */
static void write_alphas(const Screen *self, OsdSequence *sequence, int before, guint veil) {
    const OsdScreenPlan *plan = self->plan;
    if (plan->effects->transparency.kind != OSD_DIAL_NONE)
        osd_sequence_dial(sequence, plan->effects->transparency,
                          osd_video_share(OSD_FAINTEST_OPACITY, TW8806_ALPHA_CLEAR));
    for (guint i = 0; i < self->panes.count * plan->palette->count; i++) {
        const guint entry = i % plan->palette->count;
        const OsdRgb colour = plan->palette->entries[entry];
        const guint alpha = veiled_alpha(plan, colour, veil);
        if (!tw8806_entry_is_used(plan->palette, entry, plan->has_colour_glyphs) ||
            (before >= 0 && alpha == veiled_alpha(plan, colour, before)))
            continue;
        osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_SELECT,
                                               osd_field_make(entry, TW8806_SELECT_ALPHA_ENTRY) |
                                                   i / plan->palette->count));
        if (follows_dial(plan, colour))
            osd_sequence_level(sequence, (OsdLevelByte){.least = alpha},
                               OSD_BYTES(TW8806_REG_ALPHA));
        else
            osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_ALPHA, alpha));
    }
}

static void write_rows(const Screen *self, OsdSequence *sequence, guint end) {
    for (guint window = 0; window < self->panes.count; window++) {
        if (varies_panes(self->plan->target))
            osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_SELECT, window));
        osd_sequence_write(
            sequence,
            OSD_BYTES(TW8806_REG_ROWS, tw8806_pane_rows(self->plan, pane_at(self, window), end)));
    }
}

/* From `before` parts of the transition to `part`; all of them are the whole screen. */
static void write_part(const Screen *self, OsdSequence *sequence, guint before, guint part) {
    const OsdScreenPlan *plan = self->plan;
    const guint steps = osd_transition_steps(&plan->effects->geometry->screen);
    const guint range = TW8806_ALPHA_CLEAR - own_veil(plan);
    if (plan->effects->geometry->screen.transition == OSD_TRANSITION_FADE)
        write_alphas(self, sequence, (int)(TW8806_ALPHA_CLEAR - range * before / steps),
                     TW8806_ALPHA_CLEAR - range * part / steps);
    else
        write_rows(self, sequence, (plan->rows * part + steps - 1) / steps);
}

static void write_transition(const Screen *self) {
    const OsdScreenPlan *plan = self->plan;
    OsdSequence *reveal = plan->effects->reveal;
    const guint steps = osd_transition_steps(&plan->effects->geometry->screen);
    write_part(self, reveal, steps, 1);
    write_switch(reveal, TRUE);
    for (guint part = 1; part < steps; part++) {
        osd_sequence_wait(reveal, OSD_TRANSITION_STEP_MS);
        write_part(self, reveal, part, part + 1);
        write_part(self, plan->close, steps - part + 1, steps - part);
        osd_sequence_wait(plan->close, OSD_TRANSITION_STEP_MS);
    }
}

static void write_driver_bytes(const Screen *self) {
    const OsdScreenPlan *plan = self->plan;
    const GPtrArray *styles = plan->effects->styles;
    GByteArray *bytes = plan->driver_bytes;
    const gboolean has_panes =
        self->panes.count > 1 || self->panes.cells != plan->cols * plan->rows;
    const guint8 parts =
        (has_panes ? TW8806_PART_PANES : 0) | (styles != NULL ? TW8806_PART_STYLES : 0);
    plan->effects->driver_parts = parts;
    g_byte_array_append(bytes, OSD_BYTES(plan->cols | parts));
    if (parts == 0)
        return;
    g_byte_array_append(bytes, OSD_BYTES(0));
    for (guint window = 0; has_panes && window < self->panes.count; window++) {
        const Tw8806Pane *pane = pane_at(self, window);
        if (!pane->is_hollow)
            g_byte_array_append(bytes, OSD_BYTES(pane->own.cols, pane->own.col, pane->own.rows,
                                                 pane->own.row, pane->first_cell));
    }
    g_byte_array_append(bytes, OSD_BYTES(0));
    bytes->data[TW8806_SCREEN_STYLES] = bytes->len;
    for (guint i = 0; styles != NULL && i < styles->len; i++) {
        const OsdCellStyle *style = styles->pdata[i];
        g_byte_array_append(
            bytes, OSD_BYTES(style->attribute,
                             (style->effects.italic ? TW8806_FLAGS_ITALIC : 0) |
                                 (style->effects.underline ? TW8806_FLAGS_UNDERLINE : 0) |
                                 (style->effects.edge != OSD_EDGING_NONE ? TW8806_FLAGS_EDGE : 0)));
    }
}

static void note_assumptions(const Screen *self) {
    const OsdScreenPlan *plan = self->plan;
    const OsdFeatureSet features = plan->effects->features;
    const struct {
        gboolean is_used;
        const char *id;
    } rows[] = {
        {varies_shape(plan->target), "R13"},
        {self->panes.count > 1, "R14"},
        {self->panes.count > 1, "R15"},
        {(features & OSD_FEATURE_BIT(EXTEND)) != 0, "R18"},
        {plan->has_colour_glyphs, "R19"},
        {plan->effects->styles != NULL, "R20"},
        {(features & OSD_FEATURE_BIT(BLINK)) != 0, "R22"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        if (rows[i].is_used)
            osd_plan_assume(plan->target, rows[i].id);
    }
}

static void screen(OsdScreenPlan *plan) {
    const OsdTargetPlan *target = plan->target;
    const OsdScreenEffects *own = &plan->effects->geometry->screen;
    Screen self = {.plan = plan, .panes = tw8806_cut_panes(plan)};
    place(&self);
    /* A palette's first write turns the OSD off too. */
    if (target->palette == NULL)
        write_palette(target, plan->setup, plan->palette, plan->has_colour_glyphs);
    else
        write_switch(plan->setup, FALSE);
    if (target->features & OSD_FEATURE_BIT(EXTEND))
        osd_sequence_write(plan->setup,
                           OSD_BYTES(TW8806_REG_STATUS, own->extend ? TW8806_STATUS_HEXT : 0));
    if (varies_panes(target))
        disable_windows(plan->setup, self.panes.count);
    for (guint window = 0; window < self.panes.count; window++)
        write_window(&self, window);
    if (plan->has_colour_glyphs)
        osd_sequence_write(plan->setup, OSD_BYTES(TW8806_REG_MULTI_START, plan->first_colour_code));
    write_moves(&self, TRUE);
    write_moves(&self, FALSE);
    if (varies_alphas(target))
        write_alphas(&self, target->has_transparency ? plan->effects->look : plan->setup, -1,
                     own_veil(plan));
    if (own->transition != OSD_TRANSITION_NONE)
        write_transition(&self);
    write_switch(plan->show, TRUE);
    write_switch(plan->close, FALSE);
    write_driver_bytes(&self);
    note_assumptions(&self);
}

static void pack(const guint8 *dots, guint8 *bytes) {
    osd_chip.font_image->write_glyph(bytes, 0, dots);
}

static const OsdFontRam font_ram = {
    .size = sizeof(OsdFontRam),
    .slots = TW8806_RAM_GLYPHS,
    .first_code = RAM_BANK,
    .glyph_bytes = TW8806_GLYPH_BYTES,
    .pack = pack,
};

static const OsdDriver driver = {
    .size = sizeof(OsdDriver),
    .sources = "/osdsmith/plugins/tw8806/",
    .cells = osd_chip_cells,
    .glyph = osd_chip_glyph,
    .command = osd_chip_command,
    .release = osd_chip_release,
    .run_cells = OSD_RUN_CELLS,
    .i2c_half_bit_ns = 1300, /* 400 kHz, whose low half is the longer. */
};

const OsdCompilerClass tw8806_compiler = {
    .size = sizeof(OsdCompilerClass),
    .driver = &driver,
    .max_cells = TW8806_CELLS,
    .colours = TW8806_PALETTE_ENTRIES,
    .rom_codes = TW8806_ROM_GLYPHS,
    .font_ram = &font_ram,
    .choose_palette = tw8806_choose_palette,
    .attribute = tw8806_attribute,
    .glyph_colours = tw8806_glyph_colours,
    .start = start,
    .screen = screen,
    .effects = &tw8806_effects,
};
