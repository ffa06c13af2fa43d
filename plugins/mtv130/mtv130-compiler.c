/* Screens as MTV130 registers. Windows are the hardware's; any beyond four are cell backgrounds. */
#include "mtv130-compiler.h"

#include "chip/osd-registers.h"
#include "mtv130-regs.h"
#include "osd_chip.h"

enum { COLOURS = 8, CONTROL_ROW = MTV130_BUS_ATTRIBUTE_PLANE | MTV130_CONTROL_ROW };
enum { OPTION_TRIC, OPTION_PWM, OPTION_DELAY };

static const OsdChipOption options[] = {
    [OPTION_TRIC] = {"tric", "The TRIC bit: the outputs' state while the OSD is off", 1},
    [OPTION_PWM] = {"pwm-clock", "The PWM1 and PWM0 bits: the clock of the PWM outputs", 3},
    [OPTION_DELAY] = {"delay", "The delay of the colour outputs, in steps", 7},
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
    const guint8 setup = MTV130_SETUP_FSS | (target->options[OPTION_TRIC] ? MTV130_SETUP_TRIC : 0) |
                         (target->modeline.h.sync_positive ? MTV130_SETUP_HSP : 0) |
                         (target->modeline.v.sync_positive ? MTV130_SETUP_VSP : 0) |
                         target->options[OPTION_PWM];
    /* From RSPACE to the shadows' heights. CH goes by itself, since a test register follows it. */
    osd_sequence_write(sequence,
                       OSD_BYTES(CONTROL_ROW, MTV130_REG_CH, 0,
                                 MTV130_BUS_BURST | MTV130_REG_RSPACE, 0, 0, setup, 0, 0, 0, 0));
    osd_sequence_write(sequence, OSD_BYTES(MTV130_BUS_ATTRIBUTE_PLANE | MTV130_SHADOW_ROW,
                                           MTV130_BUS_BURST | MTV130_REG_SHADOW_COLOURS, 0, 0,
                                           target->options[OPTION_DELAY]));
    /* R5 and R7: whichever plane holds the rows' control, and whether or not RAMCLR clears it. */
    for (guint row = 0; row < MTV130_ROWS; row++)
        osd_sequence_write(
            sequence, OSD_BYTES(MTV130_BUS_ADDRESS_PLANE | row, MTV130_COLUMN_ROW_CONTROL, 0,
                                MTV130_BUS_ATTRIBUTE_PLANE | row, MTV130_COLUMN_ROW_CONTROL, 0));
}

static void write_windows(const OsdScreenPlan *plan) {
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_byte_array_append(bytes, OSD_BYTES(CONTROL_ROW, MTV130_BUS_BURST | MTV130_REG_WINDOWS));
    /* Window 1 is in front. */
    for (guint i = plan->window_count; i-- > 0;) {
        const OsdCellRect rect = plan->windows[i]->rect;
        g_byte_array_append(
            bytes, OSD_BYTES(osd_field_make(rect.row, MTV130_WINDOW_FIRST_ROW) |
                                 (rect.row + rect.rows - 1),
                             osd_field_make(rect.col, MTV130_WINDOW_COLUMN) | MTV130_WINDOW_WEN,
                             osd_field_make(rect.col + rect.cols - 1, MTV130_WINDOW_COLUMN) |
                                 osd_palette_nearest(plan->palette, plan->windows[i]->fill)));
    }
    if (plan->window_count > 0)
        osd_sequence_write(plan->setup, bytes->data, bytes->len);
}

static void write_position(OsdScreenPlan *plan) {
    const OsdModeline *modeline = &plan->target->modeline;
    /* From 1, because a sibling chip forbids 0. */
    const OsdPositionRegister hord = {MTV130_HORD_OFFSET - osd_axis_lead(&modeline->h),
                                      MTV130_HORD_STEP, 1, G_MAXUINT8};
    const OsdPositionRegister vertd = {MTV130_VERTD_OFFSET - osd_axis_lead(&modeline->v),
                                       MTV130_VERTD_STEP, 1, G_MAXUINT8};
    OsdRect *place = &plan->place;
    const int across = osd_position_choose(&hord, place->width, modeline->h.active, &place->x);
    const int down = osd_position_choose(&vertd, place->height, modeline->v.active, &place->y);
    osd_sequence_write(plan->show,
                       OSD_BYTES(CONTROL_ROW, MTV130_BUS_BURST | MTV130_REG_VERTD, down, across));
}

static void screen(OsdScreenPlan *plan) {
    /* The datasheet gives no time for clearing, so it gets a frame. */
    write_frame(plan->setup, MTV130_FRAME_RAMCLR | MTV130_FRAME_WENCLR);
    osd_sequence_wait(plan->setup, osd_modeline_frame_ns(&plan->target->modeline) / 1000000 + 1);
    write_frame(plan->setup, 0);
    write_windows(plan);
    write_position(plan);
    write_frame(plan->show, MTV130_FRAME_OSDEN);
    write_frame(plan->close, 0);
    osd_plan_assume(plan->target, "R11");
    if (plan->paints_cells && plan->window_count > 0)
        osd_plan_assume(plan->target, "R17");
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
};
