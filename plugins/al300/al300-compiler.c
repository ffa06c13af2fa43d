/* Screens as AL300 registers. OSD2 holds the text, one bit a dot with each cell's own two colours.
 * OSD1 lies over it for a picture with more than two colours in a cell. */
#include "al300-compiler.h"

#include "al300-regs.h"
#include "chip/osd-registers.h"
#include "firmware/al300-driver.h"
#include "osd_chip.h"

enum {
    CELL_BYTES = 2,
    RAM_START_STEP = 8,
    COLOUR_LINE_BYTES = 3,
    WINDOW_BYTES = AL300_WINDOW_ICONVTOTAL + 1,
    WRITES_IN_A_STEP = 8,
};
enum { OPTION_BURSTS };

static const OsdChipOption options[] = {
    [OPTION_BURSTS] = {"bursts", "Several bytes to a transfer: faster, but not in the datasheet",
                       1},
    {NULL, NULL, 0},
};

static gboolean choose_palette(const OsdColourNeeds *needs, OsdPalette *palette) {
    OsdPalette text = {0};
    for (guint i = 0; i < needs->inking_count; i++)
        osd_palette_add(&text, needs->inkings[i].paper, OSD_PALETTE_MAX);
    for (guint i = 0; i < needs->inking_count; i++)
        osd_palette_add(&text, needs->inkings[i].ink, OSD_PALETTE_MAX);
    gboolean fits = osd_palette_add_all(palette, &text, AL300_COLOURS);
    for (guint i = 0; i < needs->pictures.count; i++)
        fits &= osd_palette_add(palette, needs->pictures.entries[i], AL300_COLOURS);
    return fits;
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
        glyph[dot / 4] |= dots[dot] << (6 - dot % 4 * 2);
}

static void write_registers(const OsdTargetPlan *target, OsdSequence *sequence, guint index,
                            const guint8 *values, guint count) {
    for (guint done = 0; done < count; done += WRITES_IN_A_STEP) {
        const guint part = MIN(count - done, WRITES_IN_A_STEP);
        const gboolean plain = part == 1 || target->options[OPTION_BURSTS];
        g_autoptr(GByteArray) bytes = g_byte_array_new();
        g_byte_array_append(bytes, OSD_BYTES(index + (index == AL300_REG_OSDRAMWPORT ? 0 : done)));
        if (!plain)
            g_byte_array_append(bytes, OSD_BYTES(part));
        g_byte_array_append(bytes, values + done, part);
        (plain ? osd_sequence_write : osd_sequence_command)(sequence, bytes->data, bytes->len);
    }
}

static void write_palette(const OsdTargetPlan *target, OsdSequence *sequence,
                          const OsdPalette *palette) {
    g_autoptr(GByteArray) channels = g_byte_array_new();
    guint8 operations = 0;
    for (guint i = 0; i < palette->count; i++) {
        /* Clear is black, ORed with the video. */
        const OsdRgb colour = palette->entries[i];
        g_byte_array_append(
            channels, OSD_BYTES(osd_rgb_red(colour), osd_rgb_green(colour), osd_rgb_blue(colour)));
        operations |= (colour == OSD_CLEAR ? AL300_OP_OR : AL300_OP_NOP) << 2 * i;
    }
    write_registers(target, sequence, AL300_REG_COLOR0, channels->data, channels->len);
    osd_sequence_write(sequence, OSD_BYTES(AL300_REG_FOREOP, operations));
}

static void write_mode(OsdSequence *sequence, guint8 bits) {
    const guint8 boards = AL300_OSDMODE_SOFTGRAREF | AL300_OSDMODE_BYPASSHPOS;
    osd_sequence_merge(sequence, AL300_REG_OSDMODE, (guint8)~boards, bits);
}

static void hide(OsdSequence *sequence) {
    osd_sequence_write(sequence, OSD_BYTES(AL300_REG_OSDCONTROL1, 0));
    osd_sequence_write(sequence, OSD_BYTES(AL300_REG_OSDCONTROL2, 0));
    write_mode(sequence, 0);
}

static void start(const OsdTargetPlan *target, OsdSequence *sequence) {
    const guint8 unit = osd_field_make(AL300_GLYPH_UNIT_FIELD, AL300_FONT_UNIT);
    hide(sequence);
    osd_sequence_merge(sequence, AL300_REG_FADEALPHA, AL300_FADE_ALPHA, 0);
    write_registers(target, sequence, AL300_REG_ROMSTARTADDR1, OSD_BYTES(0, unit));
    write_registers(target, sequence, AL300_REG_ROMSTARTADDR2, OSD_BYTES(0, unit));
    write_registers(target, sequence, AL300_REG_FONTLINESIZE1,
                    OSD_BYTES(COLOUR_LINE_BYTES, AL300_GLYPH_LINE_BYTES));
    if (target->palette != NULL)
        write_palette(target, sequence, target->palette);
    osd_plan_assume(target, "R10");
    osd_plan_assume(target, "R22");
    if (target->options[OPTION_BURSTS])
        osd_plan_assume(target, "R2");
}

/* Puts a window as near to `place` as it can go, and moves `place` there. */
static void write_window(const OsdScreenPlan *plan, guint window, OsdRect *place, guint ram_start) {
    const OsdModeline *modeline = &plan->target->modeline;
    const int left = osd_axis_lead(&modeline->h) / AL300_POSITION_STEP * AL300_POSITION_STEP;
    const OsdPositionRegister across = {-left, AL300_POSITION_STEP, 0, G_MAXUINT8};
    const OsdPositionRegister down = {-osd_axis_lead(&modeline->v), AL300_POSITION_STEP, 0,
                                      G_MAXUINT8};
    const guint stride = place->width / AL300_GLYPH_WIDTH * CELL_BYTES;
    const guint8 values[WINDOW_BYTES] = {
        [AL300_WINDOW_OSDHSTART] =
            osd_position_choose(&across, place->width, modeline->h.active, &place->x),
        [AL300_WINDOW_OSDVSTART] =
            osd_position_choose(&down, place->height, modeline->v.active, &place->y),
        [AL300_WINDOW_RAMADDRST] = ram_start / RAM_START_STEP,
        [AL300_WINDOW_RAMSTRIDE] = stride & 0xff,
        [AL300_WINDOW_BMAPHSIZE] = AL300_GLYPH_WIDTH - 1,
        [AL300_WINDOW_BMAPHTOTAL] = AL300_GLYPH_WIDTH - 1,
        [AL300_WINDOW_BMAPVSIZE] = AL300_GLYPH_HEIGHT - 1,
        [AL300_WINDOW_BMAPVTOTAL] = AL300_GLYPH_HEIGHT - 1,
        [AL300_WINDOW_ICONHTOTAL] = place->width / AL300_GLYPH_WIDTH - 1,
        [AL300_WINDOW_ICONVTOTAL] = place->height / AL300_GLYPH_HEIGHT - 1,
    };
    write_registers(plan->target, plan->setup, window, values, WINDOW_BYTES);
    osd_sequence_write(plan->setup,
                       OSD_BYTES(window == AL300_REG_WINDOW1 ? AL300_REG_RAMSTRIDE1_HIGH
                                                             : AL300_REG_RAMSTRIDE2_HIGH,
                                 stride >> 8));
}

/* Its codes lie at the end of RAM. Like any window it moves in steps of 8 pixels. */
static void write_picture(const OsdScreenPlan *plan) {
    const OsdCellRect cells = plan->picture;
    const guint ram_start = (AL300_RAM_BYTES - osd_cell_rect_area(cells) * CELL_BYTES) /
                            RAM_START_STEP * RAM_START_STEP;
    OsdRect place = {plan->place.x + (int)cells.col * AL300_GLYPH_WIDTH,
                     plan->place.y + (int)cells.row * AL300_GLYPH_HEIGHT,
                     (int)cells.cols * AL300_GLYPH_WIDTH, (int)cells.rows * AL300_GLYPH_HEIGHT};
    write_window(plan, AL300_REG_WINDOW1, &place, ram_start);
    g_autoptr(GByteArray) codes = g_byte_array_new();
    for (guint i = 0; i < osd_cell_rect_area(cells); i++)
        g_byte_array_append(codes, OSD_BYTES(plan->picture_codes[i], plan->picture_codes[i] >> 8));
    write_registers(plan->target, plan->setup, AL300_REG_OSDRAMWADDR,
                    OSD_BYTES(ram_start, ram_start >> 8));
    write_registers(plan->target, plan->setup, AL300_REG_OSDRAMWPORT, codes->data, codes->len);
    osd_sequence_write(plan->show, OSD_BYTES(AL300_REG_OSDCONTROL1, AL300_CONTROL_OSDEN |
                                                                        AL300_CONTROL_FONT2BYTE |
                                                                        AL300_CONTROL_PIXDEPTH));
    osd_plan_assume(plan->target, "R19");
    osd_plan_assume(plan->target, "R23");
}

static void screen(OsdScreenPlan *plan) {
    hide(plan->setup);
    if (plan->target->palette == NULL)
        write_palette(plan->target, plan->setup, plan->palette);
    write_window(plan, AL300_REG_WINDOW2, &plan->place, 0);
    write_mode(plan->show, AL300_OSDMODE_ROMMODE);
    osd_sequence_write(plan->show, OSD_BYTES(AL300_REG_OSDCONTROL2,
                                             AL300_CONTROL_OSDEN | AL300_CONTROL_FONT2BYTE));
    if (osd_cell_rect_area(plan->picture) > 0)
        write_picture(plan);
    hide(plan->close);
    g_byte_array_append(
        plan->driver_bytes,
        OSD_BYTES([AL300_SCREEN_COLUMNS] = plan->cols, [AL300_SCREEN_BURSTS] =
                                                           plan->target->options[OPTION_BURSTS]));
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
    .max_cells = AL300_RAM_BYTES / CELL_BYTES,
    .colours = AL300_COLOURS,
    .rom_codes = AL300_ROM_BYTES / AL300_GLYPH_BYTES,
    .colour_glyphs_need_window = TRUE,
    .choose_palette = choose_palette,
    .attribute = attribute,
    .glyph_colours = glyph_colours,
    .write_colour_glyph = write_colour_glyph,
    .start = start,
    .screen = screen,
};
