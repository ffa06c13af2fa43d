/* Screens as TW8806 registers: one window over all that a screen draws, with each cell's own paper.
 * A cell's two colours share a half of the palette; pictures use the upper half. */
#include "tw8806-compiler.h"

#include "chip/osd-font-image.h"
#include "chip/osd-registers.h"
#include "osd_chip.h"
#include "tw8806-regs.h"

enum {
    HALF = TW8806_PALETTE_ENTRIES / 2,
    RAM_BANK = 0x100,
    HSTART_MAX = 2047,
    VSTART_MAX = 1023,
};

static OsdRgb colour_of(guint entry) {
    static const guint8 three_bits[] = {0, 32, 64, 96, 128, 160, 192, 255};
    static const guint8 two_bits[] = {0, 64, 128, 255};
    return osd_rgb(three_bits[entry >> 5], three_bits[entry >> 2 & 7], two_bits[entry & 3]);
}

static guint8 entry_for(OsdRgb colour) {
    OsdRgb all[G_MAXUINT8 + 1];
    for (guint entry = 0; entry < G_N_ELEMENTS(all); entry++)
        all[entry] = colour_of(entry);
    return colour == OSD_CLEAR ? 0 : osd_rgb_nearest(colour, all, G_N_ELEMENTS(all));
}

static OsdRgb nearest_possible(OsdRgb colour) {
    return colour == OSD_CLEAR ? colour : colour_of(entry_for(colour));
}

/* Into the half that needs the fewest new entries for it. */
static gboolean add_inking(OsdPalette halves[2], OsdInking inking) {
    OsdPalette with[2] = {halves[0], halves[1]};
    guint added[2];
    for (guint half = 0; half < 2; half++) {
        const gboolean fits = osd_palette_add(&with[half], nearest_possible(inking.paper), HALF) &&
                              osd_palette_add(&with[half], nearest_possible(inking.ink), HALF);
        added[half] = fits ? with[half].count - halves[half].count : G_MAXUINT;
    }
    const guint best = added[1] < added[0];
    if (added[best] != G_MAXUINT)
        halves[best] = with[best];
    return added[best] != G_MAXUINT;
}

/* An entry that is not needed repeats the first of its half. */
static gboolean choose_palette(const OsdColourNeeds *needs, OsdPalette *palette) {
    OsdPalette halves[2] = {{0}};
    gboolean fits = TRUE;
    /* Nothing can stand in for clear, so what needs it goes first. */
    for (guint i = 0; i < needs->inking_count; i++) {
        if (needs->inkings[i].paper == OSD_CLEAR)
            add_inking(halves, needs->inkings[i]);
    }
    for (guint i = 0; i < needs->inking_count; i++)
        fits &= add_inking(halves, needs->inkings[i]);
    for (guint i = 0; i < needs->pictures.count; i++)
        fits &= osd_palette_add(&halves[1], nearest_possible(needs->pictures.entries[i]), HALF);
    palette->count = TW8806_PALETTE_ENTRIES;
    for (guint i = 0; i < palette->count; i++) {
        const OsdPalette *half = &halves[halves[1].count > 0 ? i / HALF : 0];
        palette->entries[i] = half->entries[i % HALF < half->count ? i % HALF : 0];
    }
    return fits;
}

static guint8 attribute(const OsdPalette *palette, OsdInking *inking) {
    const OsdInking wanted = {nearest_possible(inking->ink), nearest_possible(inking->paper)};
    guint64 best_cost = G_MAXUINT64;
    guint8 best = 0;
    for (gsize half = 0; half < 2; half++) {
        const OsdRgb *entries = &palette->entries[half * HALF];
        const guint ink = osd_rgb_nearest(wanted.ink, entries, HALF);
        const guint paper = osd_rgb_nearest(wanted.paper, entries, HALF);
        const guint64 cost = (guint64)osd_rgb_distance(wanted.ink, entries[ink]) +
                             osd_rgb_distance(wanted.paper, entries[paper]);
        if (cost < best_cost) {
            best_cost = cost;
            best =
                (half ? TW8806_ATTR_BANK : 0) | osd_field_make(paper, TW8806_ATTR_BACKGROUND) | ink;
            *inking = (OsdInking){entries[ink], entries[paper]};
        }
    }
    return best;
}

static guint8 glyph_colours(const OsdPalette *palette, OsdPalette *colours) {
    colours->count = HALF;
    memcpy(colours->entries, &palette->entries[HALF], HALF * sizeof(OsdRgb));
    return TW8806_ATTR_BANK;
}

static gboolean is_in_use(const OsdPalette *palette, guint entry) {
    const OsdRgb *half = &palette->entries[(gsize)entry / HALF * HALF];
    if (entry >= HALF && memcmp(half, palette->entries, HALF * sizeof(OsdRgb)) == 0)
        return FALSE;
    return entry % HALF == 0 || palette->entries[entry] != half[0];
}

/* Leaves the OSD off, and window 1 chosen. */
static void write_palette(OsdSequence *sequence, const OsdPalette *palette, gboolean all) {
    for (guint i = 0; i < palette->count; i++) {
        const OsdRgb colour = palette->entries[i];
        if (!all && !is_in_use(palette, i))
            continue;
        osd_sequence_write(sequence,
                           OSD_BYTES(TW8806_REG_CONTROL, TW8806_CONTROL_OFF | i, entry_for(colour),
                                     osd_field_make(i, TW8806_SELECT_ALPHA_ENTRY)));
        osd_sequence_write(
            sequence, OSD_BYTES(TW8806_REG_ALPHA, colour == OSD_CLEAR ? TW8806_ALPHA_CLEAR : 0));
    }
}

static void hide(OsdSequence *sequence) {
    osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_CONTROL, TW8806_CONTROL_OFF));
}

static void start(const OsdTargetPlan *target, OsdSequence *sequence) {
    osd_sequence_command(sequence, OSD_BYTES(TW8806_REG_BUS));
    hide(sequence);
    osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_STATUS, 0));
    for (guint window = TW8806_WINDOWS - 1; window > 0; window--)
        osd_sequence_write(sequence, OSD_BYTES(TW8806_REG_SELECT, window, 0));
    const guint8 plain_window[2 + TW8806_WINDOW_BYTES] = {TW8806_REG_SELECT};
    osd_sequence_write(sequence, plain_window, sizeof plain_window);
    if (target->palette != NULL)
        write_palette(sequence, target->palette, TRUE);
    osd_plan_assume(target, "R7");
}

static void screen(OsdScreenPlan *plan) {
    const OsdModeline *modeline = &plan->target->modeline;
    OsdRect *place = &plan->place;
    const guint x = osd_position_choose(&(OsdPositionRegister){-1, 1, 1, HSTART_MAX}, place->width,
                                        modeline->h.active, &place->x);
    const guint y = osd_position_choose(&(OsdPositionRegister){-1, 1, 1, VSTART_MAX}, place->height,
                                        modeline->v.active, &place->y);
    hide(plan->setup);
    if (plan->target->palette == NULL)
        write_palette(plan->setup, plan->palette, plan->has_colour_glyphs);
    osd_sequence_write(plan->setup, OSD_BYTES(TW8806_REG_WINDOW, TW8806_WINDOW_ENABLE,
                                              osd_field_make(y >> 8, TW8806_START_HIGH_V) | x >> 8,
                                              x, y, plan->cols, plan->rows));
    osd_sequence_write(plan->setup, OSD_BYTES(TW8806_REG_EFFECTS,
                                              plan->has_colour_glyphs ? TW8806_EFFECTS_MULTI : 0));
    if (plan->has_colour_glyphs) {
        osd_sequence_write(plan->setup, OSD_BYTES(TW8806_REG_MULTI_START, plan->first_colour_code));
        osd_plan_assume(plan->target, "R19");
    }
    osd_sequence_write(plan->show, OSD_BYTES(TW8806_REG_CONTROL, 0));
    hide(plan->close);
    g_byte_array_append(plan->driver_bytes, OSD_BYTES(plan->cols));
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
    .choose_palette = choose_palette,
    .attribute = attribute,
    .glyph_colours = glyph_colours,
    .start = start,
    .screen = screen,
};
