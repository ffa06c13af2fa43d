/* Screens as AL300 registers. Text has one bit a dot and each cell's own two colours, unless edges
 * or icons need more: then the suite bakes the colours into glyphs of two bits a dot. */
#include "al300-plugin.h"

#include "al300-regs.h"
#include "al300-windows.h"
#include "al300-writes.h"
#include "chip/osd-registers.h"
#include "osd_chip.h"

static const OsdChipOption options[] = {
    [AL300_OPTION_BURSTS] = {"bursts",
                             "Several bytes to a transfer: faster, but not in the datasheet", 1},
    {NULL, NULL, 0},
};

static gboolean choose_palette(const OsdColourNeeds *needs, OsdPalette *palette) {
    OsdPalette text = {0};
    for (guint i = 0; i < needs->inking_count; i++)
        osd_palette_add(&text, needs->inkings[i].paper, OSD_PALETTE_MAX);
    for (guint i = 0; i < needs->inking_count; i++)
        osd_palette_add(&text, needs->inkings[i].ink, OSD_PALETTE_MAX);
    osd_palette_add_all(&text, &needs->fills, OSD_PALETTE_MAX);
    /* Colour 3 is the one that can replace the video. */
    const OsdRgb backdrop = needs->backdrops.entries[0];
    const gboolean has_backdrop = needs->backdrops.count > 0;
    if (has_backdrop)
        osd_palette_add(palette, backdrop, AL300_COLOURS);
    gboolean fits = osd_palette_add_all(palette, &text, AL300_COLOURS);
    for (guint i = 0; i < needs->pictures.count; i++)
        fits &= osd_palette_add(palette, needs->pictures.entries[i], AL300_COLOURS);
    if (has_backdrop) {
        while (palette->count < AL300_COLOURS)
            palette->entries[palette->count++] = backdrop;
        palette->entries[0] = palette->entries[AL300_COLOURS - 1];
        palette->entries[AL300_COLOURS - 1] = backdrop;
    }
    return fits && needs->backdrops.count <= 1;
}

static guint8 attribute(const OsdPalette *palette, OsdInking *inking) {
    const guint ink = osd_palette_nearest(palette, inking->ink);
    const guint paper = osd_palette_nearest(palette, inking->paper);
    *inking = (OsdInking){palette->entries[ink], palette->entries[paper]};
    return osd_field_make(ink, AL300_ATTR_FOREGROUND) |
           osd_field_make(paper, AL300_ATTR_BACKGROUND);
}

static guint8 glyph_colours(const OsdPalette *palette, OsdPalette *colours) {
    *colours = *palette;
    return 0;
}

static void write_colour_glyph(guint8 *image, guint code, const guint8 *dots) {
    guint8 *glyph = image + (gsize)code * AL300_GLYPH_BYTES;
    for (guint dot = 0; dot < AL300_GLYPH_WIDTH * AL300_GLYPH_HEIGHT; dot++)
        glyph[dot / 4] |= (dots[dot] & 3) << (6 - dot % 4 * 2);
}

/* A bitmap has colours of its own, so the other screens have to write theirs again. */
static gboolean varies_palette(const OsdTargetPlan *target) {
    return target->palette == NULL || target->features & OSD_FEATURE_BIT(BITMAP);
}

static gboolean varies_alpha(const OsdTargetPlan *target) {
    return target->has_transparency ||
           target->features & (OSD_FEATURE_BIT(OPACITY) | OSD_FEATURE_BIT(TRANSITION));
}

static void write_mode(OsdSequence *sequence, guint8 bits) {
    const guint8 boards = AL300_OSDMODE_SOFTGRAREF | AL300_OSDMODE_BYPASSHPOS;
    osd_sequence_merge(sequence, AL300_REG_OSDMODE, (guint8)~boards, bits);
}

/* §8.0: ROM mode should be off while both windows are. */
static void hide(OsdSequence *sequence, gboolean front_too) {
    if (front_too)
        osd_sequence_write(sequence, OSD_BYTES(AL300_REG_OSDCONTROL1, 0));
    osd_sequence_write(sequence, OSD_BYTES(AL300_REG_OSDCONTROL2, 0));
    write_mode(sequence, 0);
}

static void start(const OsdTargetPlan *target, OsdSequence *sequence) {
    hide(sequence, TRUE);
    if (!varies_alpha(target))
        osd_sequence_merge(sequence, AL300_REG_FADEALPHA, AL300_FADE_ALPHA, 0);
    if (target->features & OSD_FEATURE_BIT(BACKDROP))
        osd_sequence_merge(sequence, AL300_REG_OUTPUTCONTROL, AL300_OUTPUT_COLOROUT, 0);
    al300_start_windows(target, sequence);
    if (!varies_palette(target))
        al300_write_palette(target, sequence, target->palette);
    osd_plan_assume(target, "R5"); /* Each merge reads a register. */
    osd_plan_assume(target, "R10");
    osd_plan_assume(target, "R22");
    if (target->options[AL300_OPTION_BURSTS])
        osd_plan_assume(target, "R2");
}

/* At one bit a dot, only colours 0 and 1 show. */
static OsdPalette choose_own_palette(const OsdScreenPlan *plan) {
    const OsdRgb *dots = plan->effects->bitmap;
    const guint count = plan->cols * plan->rows * AL300_GLYPH_WIDTH * AL300_GLYPH_HEIGHT;
    OsdPalette used = {0};
    for (guint i = 0; dots != NULL && i < count; i++)
        osd_palette_add(&used, plan->palette->entries[osd_palette_nearest(plan->palette, dots[i])],
                        AL300_COLOURS);
    return dots != NULL && used.count <= 2 ? used : *plan->palette;
}

static void write_backdrop(const OsdScreenPlan *plan, const OsdPalette *palette) {
    const OsdRgb colour = plan->effects->backdrop;
    if (!(plan->target->features & OSD_FEATURE_BIT(BACKDROP)))
        return;
    if (colour != OSD_CLEAR && palette->count < AL300_COLOURS)
        al300_write_registers(
            plan->target, plan->setup, AL300_REG_COLOR0 + 3 * (AL300_COLOURS - 1),
            OSD_BYTES(osd_rgb_red(colour), osd_rgb_green(colour), osd_rgb_blue(colour)));
    osd_sequence_merge(plan->setup, AL300_REG_OUTPUTCONTROL, AL300_OUTPUT_COLOROUT,
                       colour != OSD_CLEAR ? AL300_OUTPUT_COLOROUT : 0);
    osd_sequence_merge(plan->close, AL300_REG_OUTPUTCONTROL, AL300_OUTPUT_COLOROUT, 0);
}

/* `part` of `steps` of the screen's own opacity. */
static void write_alpha(const OsdScreenPlan *plan, OsdSequence *sequence, guint part, guint steps) {
    const OsdEffectsPlan *effects = plan->effects;
    const guint alpha =
        osd_video_share(effects->geometry->screen.opacity * part / steps, AL300_ALPHA_MAX);
    if (effects->transparency.kind == OSD_DIAL_NONE) {
        osd_sequence_merge(sequence, AL300_REG_FADEALPHA, AL300_FADE_ALPHA, alpha);
        return;
    }
    osd_sequence_dial(sequence, effects->transparency,
                      osd_video_share(OSD_FAINTEST_OPACITY, AL300_ALPHA_MAX));
    osd_sequence_merge_level(sequence, AL300_REG_FADEALPHA, AL300_FADE_ALPHA,
                             (OsdLevelByte){.least = alpha});
}

static void show(const OsdScreenPlan *plan, OsdSequence *sequence, const guint8 *controls) {
    if (plan->effects->bitmap == NULL)
        write_mode(sequence, AL300_OSDMODE_ROMMODE);
    osd_sequence_write(sequence, OSD_BYTES(AL300_REG_OSDCONTROL2, controls[1]));
    if (controls[0] != 0)
        osd_sequence_write(sequence, OSD_BYTES(AL300_REG_OSDCONTROL1, controls[0]));
}

static void write_fades(const OsdScreenPlan *plan, const guint8 *controls) {
    OsdSequence *reveal = plan->effects->reveal;
    const guint steps = osd_transition_steps(&plan->effects->geometry->screen);
    write_alpha(plan, reveal, 1, steps);
    show(plan, reveal, controls);
    for (guint part = 1; part < steps; part++) {
        osd_sequence_wait(reveal, OSD_TRANSITION_STEP_MS);
        write_alpha(plan, reveal, part + 1, steps);
        write_alpha(plan, plan->close, steps - part, steps);
        osd_sequence_wait(plan->close, OSD_TRANSITION_STEP_MS);
    }
}

static void write_blinking(const OsdScreenPlan *plan) {
    const guint period = MAX(plan->effects->geometry->screen.blink_period, AL300_BLINK_FRAMES);
    osd_sequence_write(plan->setup, OSD_BYTES(AL300_REG_BLINKCTRL,
                                              g_bit_nth_lsf(period / AL300_BLINK_FRAMES, -1)));
    osd_plan_assume(plan->target, "R25");
    osd_plan_assume(plan->target, "R26");
}

static void screen(OsdScreenPlan *plan) {
    const OsdTargetPlan *target = plan->target;
    const OsdEffectsPlan *effects = plan->effects;
    const OsdPalette palette = choose_own_palette(plan);
    guint8 controls[AL300_WINDOWS];
    hide(plan->setup, al300_uses_front_window(target));
    if (varies_palette(target))
        al300_write_palette(target, plan->setup, &palette);
    al300_write_windows(plan, &palette, controls);
    if (effects->features & OSD_FEATURE_BIT(BLINK))
        write_blinking(plan);
    if (varies_alpha(target)) {
        write_alpha(plan, target->has_transparency ? effects->look : plan->setup, 1, 1);
        osd_plan_assume(target, "R24");
    }
    show(plan, plan->show, controls);
    if (effects->geometry->screen.transition != OSD_TRANSITION_NONE)
        write_fades(plan, controls);
    hide(plan->close, al300_uses_front_window(target));
    write_backdrop(plan, &palette);
}

static const OsdDriver driver = {
    .size = sizeof(OsdDriver),
    .sources = "/osdsmith/plugins/al300/",
    .cells = osd_chip_cells,
    .glyph = osd_chip_glyph,
    .command = osd_chip_command,
    .release = osd_chip_release,
    .run_cells = 4,
    .i2c_half_bit_ns = 5000, /* The datasheet names only the I²C standard, so 100 kHz. */
};

const OsdCompilerClass al300_compiler = {
    .size = sizeof(OsdCompilerClass),
    .options = options,
    .driver = &driver,
    .max_cells = AL300_RAM_BYTES / AL300_CELL_BYTES,
    .colours = AL300_COLOURS,
    .rom_codes = AL300_ROM_BYTES / AL300_GLYPH_BYTES,
    .colour_glyphs_need_window = TRUE,
    .choose_palette = choose_palette,
    .attribute = attribute,
    .glyph_colours = glyph_colours,
    .write_colour_glyph = write_colour_glyph,
    .start = start,
    .screen = screen,
    .effects = &al300_effects,
};
