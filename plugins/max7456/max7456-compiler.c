/* Screens as MAX7456 registers. There is no colour: a window is grey cells, pale ink is white, and
 * any other ink is inverted, so that a focus still stands out. */
#include "max7456-state.h"

#include "osd_chip.h"

enum { WHITE = 0xffffff, BLACK = 0x000000, COLOURS = 3, DARKEST_PALE_CHANNEL = 0x80 };
enum { POWER_ON_MS = 60, RESET_MS = 60, CLEAR_MS = 1, ROWS_IN_A_WRITE = 8 };
enum { OPTION_KEEP_FONT };

static const OsdChipOption options[] = {
    [OPTION_KEEP_FONT] = {"keep-font", "Leave the EEPROM alone: font.mcm gets there another way",
                          1},
    {NULL, NULL, 0},
};

static gboolean is_pale(OsdRgb ink) {
    return MIN(osd_rgb_red(ink), MIN(osd_rgb_green(ink), osd_rgb_blue(ink))) >=
           DARKEST_PALE_CHANNEL;
}

/* VM1's step that is as bright as a colour, by BT.601. */
static guint grey_step(OsdRgb colour) {
    const guint luma =
        299 * osd_rgb_red(colour) + 587 * osd_rgb_green(colour) + 114 * osd_rgb_blue(colour);
    const guint step = 255 * 10 * MAX7456_GREY_STEP_PERCENT;
    return MIN((luma + step / 2) / step, osd_field(0xff, MAX7456_VM1_GREY));
}

/* The last entry is the grey. A screen has only one, and takes its darkest paper's. */
static gboolean choose_palette(const OsdColourNeeds *needs, OsdPalette *palette) {
    guint darkest = G_MAXUINT;
    guint brightest = 0;
    for (guint i = 0; i < needs->inking_count; i++) {
        const OsdInking inking = needs->inkings[i];
        if (inking.paper == OSD_CLEAR)
            continue;
        darkest = MIN(darkest, grey_step(inking.paper));
        brightest = MAX(brightest, grey_step(inking.paper));
    }
    guint step = MIN(darkest, brightest);
    for (guint i = 0; i < needs->inking_count; i++) {
        const OsdInking inking = needs->inkings[i];
        if (inking.paper != OSD_CLEAR && inking.ink != inking.paper && !is_pale(inking.ink))
            step = MAX(step, 1);
    }
    *palette =
        (OsdPalette){COLOURS, {WHITE, BLACK, max7456_grey(MAX7456_GREY_STEP_PERCENT * step)}};
    return darkest >= brightest;
}

static guint8 attribute(const OsdPalette *palette, OsdInking *inking) {
    const gboolean is_blank = inking->ink == inking->paper;
    const gboolean inverts = !is_blank && !is_pale(inking->ink);
    if (inking->paper != OSD_CLEAR)
        inking->paper = palette->entries[COLOURS - 1];
    inking->ink = inverts ? BLACK : WHITE;
    return (inking->paper != OSD_CLEAR ? MAX7456_DMM_LBC : 0) | (inverts ? MAX7456_DMM_INV : 0);
}

static void write_register(OsdSequence *sequence, guint8 reg, guint8 value) {
    osd_sequence_write(sequence, OSD_BYTES(reg, value));
}

static void store_glyph(OsdSequence *sequence, guint code, const guint8 *dots) {
    guint8 bytes[1 + MAX7456_DOT_BYTES] = {code};
    memcpy(bytes + 1, dots, MAX7456_DOT_BYTES);
    osd_sequence_glyph(sequence, bytes, sizeof bytes);
}

/* The stamp is wiped first and written last, so that a font that was cut off is never trusted. */
static void update_font(const guint8 *image, OsdSequence *sequence) {
    guint8 blank[MAX7456_DOT_BYTES];
    memset(blank, MAX7456_CLEAR_BYTE, sizeof blank);
    guint last = MAX7456_STAMP_CODE - 1;
    while (last > 0 && memcmp(image + last * MAX7456_GLYPH_BYTES, blank, sizeof blank) == 0)
        last--;
    const guint8 *stamp = image + MAX7456_STAMP_CODE * MAX7456_GLYPH_BYTES;
    osd_sequence_command(sequence, stamp, MAX7456_STAMP_BYTES);
    store_glyph(sequence, MAX7456_STAMP_CODE, blank);
    for (guint code = 0; code <= last; code++)
        store_glyph(sequence, code, image + code * MAX7456_GLYPH_BYTES);
    store_glyph(sequence, MAX7456_STAMP_CODE, stamp);
}

static gboolean is_pal(const OsdTargetPlan *target) {
    return target->modeline.v.active > MAX7456_NTSC_LINES;
}

static void switch_osd(const OsdTargetPlan *target, OsdSequence *sequence, gboolean on) {
    write_register(sequence, MAX7456_REG_VM0,
                   (is_pal(target) ? MAX7456_VM0_PAL : 0) | (on ? MAX7456_VM0_OSD_ON : 0));
}

static void start(const OsdTargetPlan *target, OsdSequence *sequence) {
    osd_sequence_wait(sequence, POWER_ON_MS);
    /* A restart of the processor may have left a run open. */
    osd_sequence_write(sequence, OSD_BYTES(MAX7456_END_OF_RUN));
    write_register(sequence, MAX7456_REG_VM0, MAX7456_VM0_RESET);
    osd_sequence_wait(sequence, RESET_MS);
    switch_osd(target, sequence, FALSE);
    if (target->rom != NULL && !target->options[OPTION_KEEP_FONT])
        update_font(target->rom, sequence);
    /* What they hold after a reset is only assumed: R11. */
    for (guint first = 0; first < MAX7456_PAL_ROWS; first += ROWS_IN_A_WRITE) {
        guint8 pairs[ROWS_IN_A_WRITE][2];
        for (guint i = 0; i < ROWS_IN_A_WRITE; i++) {
            pairs[i][0] = MAX7456_REG_RB0 + first + i;
            pairs[i][1] = MAX7456_RB_FULL_RANGE;
        }
        osd_sequence_write(sequence, pairs[0], sizeof pairs);
    }
}

typedef struct {
    int origin;       /* The grid's first pixel while the register is 0. */
    int cell_pixels;  /* Along this axis. */
    int spare_cells;  /* Those of the grid that the screen does not take. */
    int middle, most; /* The register's values. */
    int size, *pixel; /* The screen's. */
    guint active;
} Axis;

/* The screen goes to the nearest cell of the grid, and the register moves the grid by the rest. */
static OsdPlacing place_on_axis(Axis axis, guint *cell) {
    const int from_middle = *axis.pixel - (axis.origin + MAX7456_DOT_PIXELS * axis.middle);
    *cell = CLAMP((from_middle + axis.cell_pixels / 2) / axis.cell_pixels, 0, axis.spare_cells);
    const OsdPositionRegister position = {axis.origin + (int)*cell * axis.cell_pixels,
                                          MAX7456_DOT_PIXELS, 0, axis.most};
    return osd_position_place(&position, 0, axis.size, axis.active, axis.pixel);
}

static void write_position(OsdScreenPlan *plan) {
    const OsdModeline *raster = &plan->target->modeline;
    const OsdRect grid = max7456_grid(raster, is_pal(plan->target), 0, 0);
    const int width = MAX7456_GLYPH_WIDTH * MAX7456_DOT_PIXELS;
    const int height = MAX7456_GLYPH_HEIGHT * MAX7456_DOT_PIXELS;
    OsdRect *place = &plan->place;
    guint col = 0;
    guint row = 0;
    const OsdPlacing hos =
        place_on_axis((Axis){grid.x, width, MAX7456_COLUMNS - (int)plan->cols, MAX7456_HOS_MIDDLE,
                             MAX7456_HOS_DOTS, place->width, &place->x, raster->h.active},
                      &col);
    const OsdPlacing vos = place_on_axis(
        (Axis){grid.y, height, grid.height / height - (int)plan->rows, MAX7456_VOS_MIDDLE,
               MAX7456_VOS_DOTS, place->height, &place->y, raster->v.active},
        &row);
    const OsdEffectsPlan *effects = plan->effects;
    osd_write_placing(plan->show, effects->look, effects->x, hos, OSD_BYTES(MAX7456_REG_HOS));
    osd_write_placing(plan->show, effects->look, effects->y, vos, OSD_BYTES(MAX7456_REG_VOS));
    const guint address = row * MAX7456_COLUMNS + col;
    g_byte_array_append(plan->driver_bytes, OSD_BYTES(address & 0xff, address >> 8));
}

/* Up to 16 fields, on for half the time; beyond, on for three quarters. */
static guint8 blink_bits(guint period) {
    enum { EVEN = 0, MOSTLY_ON = 3, LONGEST_EVEN = 16, USUAL = 32 };
    const guint fields = period != 0 ? period : USUAL;
    const guint beat = fields / (fields > LONGEST_EVEN ? 4 : 2);
    return osd_field_make(beat / 2 - 1, MAX7456_VM1_BLINK_TIME) |
           (fields > LONGEST_EVEN ? MOSTLY_ON : EVEN);
}

static void screen(OsdScreenPlan *plan) {
    switch_osd(plan->target, plan->setup, FALSE);
    write_register(plan->setup, MAX7456_REG_DMM, MAX7456_DMM_CLEAR);
    osd_sequence_wait(plan->setup, CLEAR_MS);
    write_position(plan);
    write_register(
        plan->show, MAX7456_REG_VM1,
        osd_field_make(grey_step(plan->palette->entries[COLOURS - 1]), MAX7456_VM1_GREY) |
            blink_bits(plan->effects->geometry->screen.blink_period));
    switch_osd(plan->target, plan->show, TRUE);
    switch_osd(plan->target, plan->close, FALSE);
    plan->effects->edge_colour = BLACK;
    if (plan->effects->transparency.kind != OSD_DIAL_NONE)
        osd_plan_warn(plan, "max7456 has no transparency, so that setting changes nothing");
    osd_plan_assume(plan->target, "R14");
    if (plan->paints_cells || plan->effects->features & OSD_FEATURE_BIT(BLINK))
        osd_plan_assume(plan->target, "R16");
}

static const OsdDriver driver = {
    .size = sizeof(OsdDriver),
    .sources = "/osdsmith/plugins/max7456/",
    .cells = osd_chip_cells,
    .glyph = osd_chip_glyph,
    .command = osd_chip_command,
    .release = osd_chip_release,
    .run_cells = OSD_RUN_CELLS,
    .spi_half_bit_ns = 50, /* 10 MHz at most. */
};

const OsdCompilerClass max7456_compiler = {
    .size = sizeof(OsdCompilerClass),
    .options = options,
    .driver = &driver,
    .colours = COLOURS,
    .clears = TRUE,
    .rom_codes = MAX7456_STAMP_CODE,
    .choose_palette = choose_palette,
    .attribute = attribute,
    .start = start,
    .screen = screen,
    .effects = &max7456_effects,
    .finish_rom = max7456_stamp_font,
};
