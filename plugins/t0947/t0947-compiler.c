/* Screens as T0947 registers. Windows are the hardware's; any beyond four are cell backgrounds.
 * Those can use only the odd entries of the colour table from 3 on, and pictures only even ones. */
#include "t0947-compiler.h"

#include "chip/osd-registers.h"
#include "firmware/t0947-driver.h"
#include "osd_chip.h"
#include "t0947-regs.h"

#include <stdlib.h>

enum { RGB_VALUES = 8, STEP_FIELDS = 4 };

/* §4.18.3: the entry for each RGB of a graphic glyph, but for 000, which is clear. */
static const guint8 graphic_entries[] = {2, 4, 0, 8, 10, 12, 14};
/* The same for a cell's background, with Back I set. */
static const guint8 paper_entries[] = {3, 5, 7, 9, 11, 13, 15};

static guint narrow(guint channel, guint bits) {
    return (channel * ((1U << bits) - 1) + 127) / 255;
}

static guint widen(guint value, guint bits) {
    return value << (8 - bits) | value >> (2 * bits - 8);
}

static OsdRgb nearest_possible(OsdRgb colour) {
    return osd_rgb(widen(narrow(osd_rgb_red(colour), 5), 5),
                   widen(narrow(osd_rgb_green(colour), 6), 6),
                   widen(narrow(osd_rgb_blue(colour), 5), 5));
}

static void add_wanted(OsdPalette *wanted, OsdRgb colour) {
    if (colour != OSD_CLEAR)
        osd_palette_add(wanted, nearest_possible(colour), OSD_PALETTE_MAX);
}

/* While the table is being filled, a free entry is clear. */
static gboolean put_in_free_entry(OsdPalette *palette, OsdRgb colour) {
    const int free_entry = osd_palette_find(palette, OSD_CLEAR);
    if (osd_palette_find(palette, colour) >= 0)
        return TRUE;
    if (free_entry >= 0)
        palette->entries[free_entry] = colour;
    return free_entry >= 0;
}

static gboolean put_in_entries(OsdPalette *palette, const guint8 *entries, const OsdPalette *wanted,
                               guint limit) {
    for (guint i = 0; i < MIN(wanted->count, limit); i++)
        palette->entries[entries[i]] = wanted->entries[i];
    return wanted->count <= limit;
}

static gboolean choose_palette(const OsdColourNeeds *needs, OsdPalette *palette) {
    OsdPalette papers = {0};
    OsdPalette others = {0};
    OsdPalette pictures = {0};
    for (guint i = 0; i < needs->fills.count; i++)
        add_wanted(&others, needs->fills.entries[i]);
    for (guint i = 0; i < needs->inking_count; i++) {
        add_wanted(&papers, needs->inkings[i].paper);
        add_wanted(&others, needs->inkings[i].ink);
    }
    for (guint i = 0; i < needs->pictures.count; i++)
        add_wanted(&pictures, needs->pictures.entries[i]);

    palette->count = T0947_COLOURS;
    for (guint i = 0; i < palette->count; i++)
        palette->entries[i] = OSD_CLEAR;
    OsdPalette text = {0};
    gboolean fits = osd_palette_add_all(&text, &papers, G_N_ELEMENTS(paper_entries));
    put_in_entries(palette, paper_entries, &text, text.count);
    fits &= osd_palette_add_all(&text, &others, T0947_COLOURS);
    fits &= put_in_entries(palette, graphic_entries, &pictures,
                           MIN(G_N_ELEMENTS(graphic_entries), T0947_COLOURS - text.count));
    for (guint i = 0; i < text.count; i++)
        put_in_free_entry(palette, text.entries[i]);
    for (guint i = 0; i < palette->count; i++) {
        if (palette->entries[i] == OSD_CLEAR)
            palette->entries[i] = text.entries[0];
    }
    return fits;
}

static OsdRgb fill(const OsdPalette *palette, OsdRgb wanted) {
    return palette->entries[osd_palette_nearest(palette, nearest_possible(wanted))];
}

/* The colour of each RGB value, from 000 on. */
static void list_colours(const OsdPalette *palette, const guint8 *entries, OsdPalette *colours) {
    *colours = (OsdPalette){RGB_VALUES, {OSD_CLEAR}};
    for (guint rgb = 1; rgb < RGB_VALUES; rgb++)
        colours->entries[rgb] = palette->entries[entries[rgb - 1]];
}

static guint8 attribute(const OsdPalette *palette, OsdInking *inking) {
    OsdPalette papers;
    list_colours(palette, paper_entries, &papers);
    const guint ink = osd_palette_nearest(palette, nearest_possible(inking->ink));
    const guint paper = inking->paper == OSD_CLEAR
                            ? 0
                            : osd_palette_nearest(&papers, nearest_possible(inking->paper));
    *inking = (OsdInking){palette->entries[ink], papers.entries[paper]};
    return osd_field_make(paper, T0947_CELL_BACKGROUND) | osd_field_make(ink, T0947_CELL_COLOUR);
}

static guint8 glyph_colours(const OsdPalette *palette, OsdPalette *colours) {
    list_colours(palette, graphic_entries, colours);
    return 0;
}

static void write_palette(OsdSequence *sequence, const OsdPalette *palette) {
    for (guint first = 0; first < T0947_CLUT_BYTES; first += T0947_CLUT_PART) {
        guint8 part[1 + T0947_CLUT_PART] = {first};
        for (guint i = 0; i < T0947_CLUT_PART; i++) {
            const OsdRgb colour = palette->entries[(first + i) / 2];
            const guint word = osd_field_make(osd_rgb_red(colour) >> 3, T0947_CLUT_RED) |
                               osd_field_make(osd_rgb_green(colour) >> 2, T0947_CLUT_GREEN6) |
                               osd_rgb_blue(colour) >> 3;
            part[1 + i] = i % 2 == 0 ? word : word >> 8;
        }
        osd_sequence_command(sequence, part, sizeof part);
    }
}

static void hide(OsdSequence *sequence) {
    osd_sequence_write(sequence, OSD_BYTES(T0947_REG_CTRL, T0947_CTRL_POLARITIES));
}

static void start(const OsdTargetPlan *target, OsdSequence *sequence) {
    hide(sequence);
    if (!target->spi)
        osd_sequence_merge(sequence, T0947_REG_MISCTR1, T0947_MISCTR1_IIC_ACT_DIRECT,
                           T0947_MISCTR1_IIC_ACT_DIRECT);
    if (target->palette != NULL)
        write_palette(sequence, target->palette);
    osd_sequence_write(sequence, OSD_BYTES(T0947_REG_BLEND, 0));
    osd_sequence_write(sequence, OSD_BYTES(T0947_REG_SYSCONTROL, 0));
    osd_plan_assume(target, "R7");
    osd_plan_assume(target, "R8");
    osd_plan_assume(target, "R14");
}

static void write_rows(const OsdScreenPlan *plan) {
    for (guint row = 0; row < plan->rows; row++) {
        const guint pointer = row * T0947_ROW_WORDS;
        const guint word = T0947_ROW_BACK_I | osd_field_make(T0947_MODE_PLAIN, T0947_ROW_MODE) |
                           (row == plan->rows - 1 ? T0947_ROW_EOD : 0);
        osd_sequence_write(plan->setup, OSD_BYTES(T0947_REG_OSDADL + (pointer >> 8), pointer));
        osd_sequence_write(plan->setup, OSD_BYTES(T0947_REG_OSDAT, word, word >> 8));
    }
}

static void write_window(const OsdScreenPlan *plan, guint number, const OsdWindowPlan *window) {
    const OsdCellRect rect = window->rect;
    const guint entry = osd_palette_nearest(plan->palette, nearest_possible(window->fill));
    osd_sequence_write(plan->show, OSD_BYTES(T0947_REG_WINDOW_ADDR, number * T0947_WINDOW_BYTES,
                                             osd_field_make(rect.row, T0947_WINDOW_FIRST_ROW) |
                                                 (rect.row + rect.rows - 1)));
    const guint8 rest[] = {
        osd_field_make(rect.col + 1, T0947_WINDOW_COLUMN) | T0947_WINDOW_ENABLE | (entry & 1),
        osd_field_make(rect.col + rect.cols, T0947_WINDOW_COLUMN) | entry >> 1,
        0,
    };
    for (gsize i = 0; i < sizeof rest; i++)
        osd_sequence_write(plan->show, OSD_BYTES(T0947_REG_WINDOW_DATA, rest[i]));
    osd_plan_assume(plan->target, "R18");
}

static void write_windows(const OsdScreenPlan *plan) {
    /* Window 1 is in front. */
    for (guint number = 0; number < T0947_WINDOWS; number++) {
        if (number < plan->window_count)
            write_window(plan, number, plan->windows[plan->window_count - 1 - number]);
        else
            osd_sequence_write(
                plan->show,
                OSD_BYTES(T0947_REG_WINDOW_ADDR, number * T0947_WINDOW_BYTES + T0947_WINDOW_HS, 0));
    }
}

typedef struct {
    guint step_field, value;
} Position;

static Position choose_position(const OsdAxisTiming *axis, int offset, int min, int size,
                                int *pixel) {
    const int wanted = *pixel;
    Position best = {0};
    int best_cost = G_MAXINT;
    for (int field = 0; field < STEP_FIELDS; field++) {
        const OsdPositionRegister position = {offset - osd_axis_lead(axis), 2 * field + 2, min,
                                              G_MAXUINT8};
        int reached = wanted;
        const int value = osd_position_choose(&position, size, axis->active, &reached);
        const gboolean inside = reached >= 0 && reached + size <= (int)axis->active;
        const int cost = abs(reached - wanted) + (inside ? 0 : OSD_RASTER_MAX);
        if (cost < best_cost) {
            best_cost = cost;
            best = (Position){field, value};
            *pixel = reached;
        }
    }
    return best;
}

static void screen(OsdScreenPlan *plan) {
    const OsdModeline *modeline = &plan->target->modeline;
    OsdRect *place = &plan->place;
    /* §4.18: the formulas hold for CC > 2 and CD > 1. */
    const Position x = choose_position(&modeline->h, T0947_HPOS_OFFSET, 3, place->width, &place->x);
    const Position y =
        choose_position(&modeline->v, T0947_VPOS_OFFSET, 2, place->height, &place->y);
    hide(plan->setup);
    if (plan->target->palette == NULL)
        write_palette(plan->setup, plan->palette);
    osd_sequence_write(plan->setup,
                       OSD_BYTES(T0947_REG_GRAPHIC_START,
                                 plan->has_colour_glyphs ? plan->first_colour_code : G_MAXUINT8,
                                 plan->has_colour_glyphs ? T0947_CODE_SPACE - 1 : G_MAXUINT8));
    if (plan->has_colour_glyphs)
        osd_plan_assume(plan->target, "R16");
    write_rows(plan);
    write_windows(plan);
    osd_sequence_write(plan->show,
                       OSD_BYTES(T0947_REG_SPDEF,
                                 osd_field_make(x.step_field, T0947_SPDEF_HSTEP) |
                                     osd_field_make(y.step_field, T0947_SPDEF_VSTEP),
                                 0, x.value, y.value, 0, T0947_CTRL_POLARITIES | T0947_CTRL_OSDE));
    hide(plan->close);
}

static void pack(const guint8 *dots, guint8 *bytes) {
    for (guint y = 0; y < T0947_GLYPH_HEIGHT; y++) {
        guint line = 0;
        for (guint x = 0; x < T0947_GLYPH_WIDTH; x++)
            line = line << 1 | *dots++;
        bytes[y] = line;
        bytes[T0947_PACKED_HIGH + y / 2] |= line >> 8 << y % 2 * 4;
    }
}

static const OsdFontRam font_ram = {
    .size = sizeof(OsdFontRam),
    .slots = T0947_RAM_GLYPHS,
    .first_code = T0947_FIRST_RAM_CODE,
    .glyph_bytes = T0947_PACKED_BYTES,
    .pack = pack,
};

static const OsdDriver driver = {
    .size = sizeof(OsdDriver),
    .sources = "/osdsmith/plugins/t0947/",
    .cells = osd_chip_cells,
    .glyph = osd_chip_glyph,
    .command = osd_chip_command,
    .release = osd_chip_release,
    .run_cells = 8,
    .i2c_half_bit_ns = 1300, /* 400 kHz, whose low half is the longer. */
    .spi_half_bit_ns = 500,
};

const OsdCompilerClass t0947_compiler = {
    .size = sizeof(OsdCompilerClass),
    .driver = &driver,
    .windows = T0947_WINDOWS,
    .colours = T0947_COLOURS,
    .shows_whole_rows = TRUE,
    .rom_codes = T0947_ROM_GLYPHS,
    .font_ram = &font_ram,
    .space_code = T0947_CODE_SPACE,
    .choose_palette = choose_palette,
    .attribute = attribute,
    .fill = fill,
    .glyph_colours = glyph_colours,
    .start = start,
    .screen = screen,
};
