/* Screens as MTV130 registers. Windows are the hardware's; any beyond four are cell backgrounds. */
#include "mtv130-plugin.h"

#include "chip/osd-registers.h"
#include "mtv130-geometry.h"
#include "mtv130-regs.h"
#include "osd_chip.h"

enum { COLOURS = 8, CONTROL_ROW = MTV130_BUS_ATTRIBUTE_PLANE | MTV130_CONTROL_ROW };

static const OsdChipOption options[] = {
    [MTV130_OPTION_TRIC] = {"tric", "The TRIC bit: the outputs' state while the OSD is off", 1},
    [MTV130_OPTION_PWM] = {"pwm-clock", "The PWM1 and PWM0 bits: the clock of the PWM outputs", 3},
    [MTV130_OPTION_DELAY] = {"delay", "The delay of the colour outputs, in steps", 7},
    [MTV130_OPTION_FBKGC] = {"fbkgc",
                             "The FBKGC bit: windows leave the video on, so that a board which "
                             "adds the colours tints it",
                             1},
    {NULL, NULL, 0},
};

static gboolean choose_palette(const OsdColourNeeds *needs, OsdPalette *palette) {
    for (guint bits = 0; bits < COLOURS; bits++)
        osd_palette_add(palette, osd_rgb_from_bits(bits), COLOURS);
    return TRUE;
}

static OsdRgb fill(const OsdPalette *palette, OsdRgb wanted) {
    return palette->entries[osd_palette_nearest(palette, wanted)];
}

static guint8 attribute(const OsdPalette *palette, OsdInking *inking) {
    const guint ink = osd_palette_nearest(palette, inking->ink);
    /* Background 0 is clear, so there is no black one. */
    const guint paper =
        inking->paper == OSD_CLEAR ? 0 : osd_palette_nearest(palette, inking->paper);
    *inking = (OsdInking){palette->entries[ink], paper == 0 ? OSD_CLEAR : palette->entries[paper]};
    return osd_field_make(paper, MTV130_ATTR_BACKGROUND) | ink;
}

static guint8 glyph_colours(const OsdPalette *palette, OsdPalette *colours) {
    *colours = *palette;
    colours->entries[0] = OSD_CLEAR;
    return 0;
}

static void write_frame(OsdSequence *sequence, guint8 bits) {
    osd_sequence_write(sequence, OSD_BYTES(CONTROL_ROW, MTV130_REG_FRAME, bits));
}

static void start(const OsdTargetPlan *target, OsdSequence *sequence) {
    const guint8 setup = mtv130_plain_setup(target, &target->modeline);
    /* From RSPACE to the shadows' heights. CH goes by itself, since a test register follows it. */
    osd_sequence_write(sequence,
                       OSD_BYTES(CONTROL_ROW, MTV130_REG_CH, 0,
                                 MTV130_BUS_BURST | MTV130_REG_RSPACE, 0, 0, setup, 0, 0, 0, 0));
    osd_sequence_write(sequence, OSD_BYTES(MTV130_BUS_ATTRIBUTE_PLANE | MTV130_SHADOW_ROW,
                                           MTV130_BUS_BURST | MTV130_REG_SHADOW_COLOURS, 0, 0,
                                           target->options[MTV130_OPTION_DELAY]));
    /* R5 and R7: whichever plane holds the rows' control, and whether or not RAMCLR clears it. */
    for (guint row = 0; row < MTV130_ROWS; row++)
        osd_sequence_write(
            sequence, OSD_BYTES(MTV130_BUS_ADDRESS_PLANE | row, MTV130_COLUMN_ROW_CONTROL, 0,
                                MTV130_BUS_ATTRIBUTE_PLANE | row, MTV130_COLUMN_ROW_CONTROL, 0));
}

static void write_windows(const OsdScreenPlan *plan) {
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_byte_array_append(bytes, OSD_BYTES(CONTROL_ROW, MTV130_BUS_BURST | MTV130_REG_WINDOWS));
    for (guint number = 0; number < plan->window_count; number++) {
        const OsdWindowPlan *window = osd_plan_window_from_front(plan, number);
        const OsdCellRect rect = window->rect;
        g_byte_array_append(
            bytes,
            OSD_BYTES(osd_field_make(rect.row, MTV130_WINDOW_FIRST_ROW) |
                          (rect.row + rect.rows - 1),
                      osd_field_make(rect.col, MTV130_WINDOW_COLUMN) | MTV130_WINDOW_WEN |
                          (osd_window_has_shadow(&window->frame->effects) ? MTV130_WINDOW_WSHD : 0),
                      osd_field_make(rect.col + rect.cols - 1, MTV130_WINDOW_COLUMN) |
                          osd_palette_nearest(plan->palette, window->fill)));
    }
    if (plan->window_count > 0)
        osd_sequence_write(plan->setup, bytes->data, bytes->len);
}

static void write_shadows(const OsdScreenPlan *plan) {
    guint8 widths = 0;
    guint8 heights = 0;
    guint8 colours[MTV130_WINDOWS / 2] = {0};
    gboolean any = FALSE;
    for (guint number = 0; number < plan->window_count; number++) {
        OsdWindowFrame *frame = osd_plan_window_from_front(plan, number)->frame;
        if (!osd_window_has_shadow(&frame->effects))
            continue;
        any = TRUE;
        widths |= osd_shadow_field(&frame->effects.shadow_x, plan->effects->geometry->screen.zoom_x)
                  << 2 * number;
        heights |= osd_shadow_field(&frame->effects.shadow_y, 1) << 2 * number;
        colours[number / 2] |=
            osd_field_make(osd_palette_nearest(plan->palette, frame->shadow_colour),
                           number % 2 == 0 ? MTV130_SHADOW_COLOUR_ODD : MTV130_SHADOW_COLOUR_EVEN);
    }
    if (any)
        osd_sequence_write(plan->setup, OSD_BYTES(CONTROL_ROW, MTV130_REG_SHADOW_WIDTHS, widths,
                                                  MTV130_REG_SHADOW_HEIGHTS, heights,
                                                  MTV130_BUS_ATTRIBUTE_PLANE | MTV130_SHADOW_ROW,
                                                  MTV130_BUS_BURST | MTV130_REG_SHADOW_COLOURS,
                                                  colours[0], colours[1]));
}

/* Returns its bits of the FRAME register. */
static guint8 write_edge(const OsdScreenPlan *plan) {
    const OsdEffectsPlan *effects = plan->effects;
    if (effects->edge == OSD_EDGING_NONE)
        return 0;
    osd_sequence_write(plan->setup,
                       OSD_BYTES(CONTROL_ROW, MTV130_REG_EDGE,
                                 osd_palette_nearest(plan->palette, effects->edge_colour)));
    osd_plan_assume(plan->target, "R18");
    if (plan->has_colour_glyphs)
        osd_plan_assume(plan->target, "R19");
    return MTV130_FRAME_BSEN | (effects->edge == OSD_EDGING_SHADOW ? MTV130_FRAME_SHADOW : 0);
}

/* It shows whatever OSDEN says, so it stays from one such screen to the next. */
static void write_backdrop(const OsdScreenPlan *plan) {
    const OsdRgb colour = plan->effects->backdrop;
    if (!(plan->target->features & OSD_FEATURE_BIT(BACKDROP)))
        return;
    osd_sequence_write(
        plan->setup,
        OSD_BYTES(CONTROL_ROW, MTV130_REG_SELF_TEST,
                  colour == OSD_CLEAR
                      ? 0
                      : MTV130_SELF_TEST_FSW | osd_palette_nearest(plan->palette, colour)));
    osd_sequence_write(plan->close, OSD_BYTES(CONTROL_ROW, MTV130_REG_SELF_TEST, 0));
    osd_plan_assume(plan->target, "R14");
}

static void write_switches(const OsdScreenPlan *plan, guint8 bits) {
    const OsdTransition transition = plan->effects->geometry->screen.transition;
    write_frame(plan->show, bits | MTV130_FRAME_OSDEN);
    if (transition == OSD_TRANSITION_NONE) {
        write_frame(plan->close, 0);
        return;
    }
    bits |= MTV130_FRAME_FBEN | (transition == OSD_TRANSITION_FADE ? MTV130_FRAME_BLEND : 0);
    write_frame(plan->effects->reveal, bits | MTV130_FRAME_OSDEN);
    write_frame(plan->close, bits);
    osd_plan_assume(plan->target, "R21");
}

static void screen(OsdScreenPlan *plan) {
    const OsdFeatureSet features = plan->effects->features;
    const gboolean tints = plan->target->options[MTV130_OPTION_FBKGC];
    /* The datasheet gives no time for clearing, so it gets a frame. */
    write_frame(plan->setup, MTV130_FRAME_RAMCLR | MTV130_FRAME_WENCLR);
    osd_sequence_wait(plan->setup, osd_modeline_frame_ns(&plan->target->modeline) / 1000000 + 1);
    write_frame(plan->setup, 0);
    write_windows(plan);
    write_shadows(plan);
    mtv130_write_geometry(plan);
    write_switches(plan, write_edge(plan) | (tints ? MTV130_FRAME_FBKGC : 0));
    write_backdrop(plan);
    osd_plan_assume(plan->target, "R11");
    if (plan->window_count > 0 &&
        (plan->paints_cells ||
         features & (OSD_FEATURE_BIT(ROW_SPACING) | OSD_FEATURE_BIT(DOUBLE_WIDTH))))
        osd_plan_assume(plan->target, "R17");
    if (tints)
        osd_plan_assume(plan->target, "R16");
    if (features & OSD_FEATURE_BIT(BLINK))
        osd_plan_assume(plan->target, "R20");
}

static const OsdDriver driver = {
    .size = sizeof(OsdDriver),
    .sources = "/osdsmith/plugins/mtv130/",
    .cells = osd_chip_cells,
    .glyph = osd_chip_glyph,
    .command = osd_chip_command,
    .release = osd_chip_release,
    .run_cells = OSD_RUN_CELLS,
    .i2c_half_bit_ns = 500, /* §7: a clock of 1 MHz at most. */
    .spi_half_bit_ns = 500,
};

const OsdCompilerClass mtv130_compiler = {
    .size = sizeof(OsdCompilerClass),
    .options = options,
    .driver = &driver,
    .windows = MTV130_WINDOWS,
    .colours = COLOURS,
    .clears = TRUE,
    .rom_codes = MTV130_CODES,
    .choose_palette = choose_palette,
    .attribute = attribute,
    .fill = fill,
    .glyph_colours = glyph_colours,
    .start = start,
    .screen = screen,
    .effects = &mtv130_effects,
};
