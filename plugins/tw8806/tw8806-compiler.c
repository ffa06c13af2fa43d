/* Screens as TW8806 registers. A plain one is one window over all that it draws, with each cell's
 * own paper. */
#include "tw8806-plugin.h"

#include "firmware/tw8806-driver.h"
#include "osd_chip.h"
#include "tw8806-colours.h"
#include "tw8806-windows.h"

enum { RAM_BANK = 0x100 };

typedef struct {
    const OsdScreenPlan *plan;
    Tw8806Panes panes;
} Screen;

/* Unless the screens change them, the alphas are written with the palette. */
static gboolean varies_alphas(const OsdTargetPlan *target) {
    return tw8806_varies_shape(target) || target->has_transparency ||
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

static void start(const OsdTargetPlan *target, OsdSequence *sequence) {
    osd_sequence_command(sequence, OSD_BYTES(TW8806_REG_BUS));
    write_switch(sequence, FALSE);
    if (!(target->features & OSD_FEATURE_BIT(EXTEND)))
        osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_STATUS, 0));
    tw8806_start_windows(target, sequence);
    if (target->palette != NULL)
        write_palette(target, sequence, target->palette, target->has_colour_glyphs);
    if (target->glyph_part > 0 && target->glyph_part < TW8806_GLYPH_BYTES)
        osd_plan_assume(target, "R5");
    osd_plan_assume(target, "R7");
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

/* From `before` parts of the transition to `part`; all of them are the whole screen. */
static void write_part(const Screen *self, OsdSequence *sequence, guint before, guint part) {
    const OsdScreenPlan *plan = self->plan;
    const guint steps = osd_transition_steps(&plan->effects->geometry->screen);
    const guint range = TW8806_ALPHA_CLEAR - own_veil(plan);
    if (plan->effects->geometry->screen.transition == OSD_TRANSITION_FADE)
        write_alphas(self, sequence, (int)(TW8806_ALPHA_CLEAR - range * before / steps),
                     TW8806_ALPHA_CLEAR - range * part / steps);
    else
        tw8806_write_rows(plan, &self->panes, sequence, (plan->rows * part + steps - 1) / steps);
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
        const Tw8806Pane *pane = tw8806_pane_at(&self->panes, window);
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

/* Whether any colour is ever a mix with the video. */
static gboolean blends(const OsdScreenPlan *plan) {
    for (guint i = 0; i < plan->palette->count; i++) {
        if (tw8806_alpha(plan->palette->entries[i]) % TW8806_ALPHA_CLEAR != 0)
            return TRUE;
    }
    return own_veil(plan) != 0 || plan->effects->transparency.kind != OSD_DIAL_NONE ||
           plan->effects->geometry->screen.transition == OSD_TRANSITION_FADE;
}

static void note_assumptions(const Screen *self) {
    const OsdScreenPlan *plan = self->plan;
    const OsdFeatureSet features = plan->effects->features;
    const struct {
        gboolean is_used;
        const char *id;
    } rows[] = {
        {tw8806_varies_shape(plan->target), "R13"},
        {self->panes.count > 1, "R14"},
        {self->panes.count > 1, "R15"},
        {(features & OSD_FEATURE_BIT(EXTEND)) != 0, "R18"},
        {plan->has_colour_glyphs, "R19"},
        {plan->effects->styles != NULL, "R20"},
        {blends(plan), "R21"},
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
    const Screen self = {plan, tw8806_cut_panes(plan)};
    /* A palette's first write turns the OSD off too. */
    if (target->palette == NULL)
        write_palette(target, plan->setup, plan->palette, plan->has_colour_glyphs);
    else
        write_switch(plan->setup, FALSE);
    if (target->features & OSD_FEATURE_BIT(EXTEND))
        osd_sequence_write(plan->setup,
                           OSD_BYTES(TW8806_REG_STATUS, own->extend ? TW8806_STATUS_HEXT : 0));
    tw8806_write_windows(plan, &self.panes);
    if (plan->has_colour_glyphs)
        osd_sequence_write(plan->setup, OSD_BYTES(TW8806_REG_MULTI_START, plan->first_colour_code));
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
    tw8806_font_image.write_glyph(bytes, 0, dots);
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
