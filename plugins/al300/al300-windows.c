#include "al300-windows.h"

#include "al300-regs.h"
#include "al300-writes.h"
#include "chip/osd-registers.h"
#include "firmware/al300-driver.h"

enum {
    FRONT,
    BACK,
    RAM_START_STEP = 8,
    COLOUR_LINE_BYTES = 3,
};

typedef struct {
    guint cols, rows;
    guint width, height;    /* Of a cell, in dots. */
    guint pitch_x, pitch_y; /* The same with its gap. */
    guint zoom_x, zoom_y;
    guint ram_start, stride; /* Bytes. */
    int x, y;                /* In steps from the screen's position. */
    gboolean has_two_bits;   /* A dot. */
} Window;

typedef struct {
    OsdPositionRegister across, down;
    OsdPlacing x, y;
} Position;

gboolean al300_uses_front_window(const OsdTargetPlan *target) {
    return target->has_picture_windows || target->features & OSD_FEATURES_DOUBLING;
}

static gboolean varies_cells(const OsdTargetPlan *target) {
    return (target->features &
            (OSD_FEATURE_BIT(CHAR_HEIGHT) | OSD_FEATURES_SPACING | OSD_FEATURE_BIT(BITMAP))) != 0;
}

static gboolean varies_depths(const OsdTargetPlan *target) {
    return target->has_styles || target->features & OSD_FEATURES_DOUBLING;
}

static guint base_of(guint which) {
    return which == FRONT ? AL300_REG_WINDOW1 : AL300_REG_WINDOW2;
}

static void write_cell_size(const OsdTargetPlan *target, OsdSequence *sequence, guint which,
                            const Window *window) {
    const guint sizes[] = {window->width, window->pitch_x, window->height, window->pitch_y};
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++)
        g_byte_array_append(bytes, OSD_BYTES(sizes[i] - 1, (sizes[i] - 1) >> 8));
    al300_write_registers(target, sequence, base_of(which) + AL300_WINDOW_BMAPHSIZE, bytes->data,
                          bytes->len);
}

static void write_line_size(OsdSequence *sequence, guint which, gboolean has_two_bits) {
    osd_sequence_write(sequence,
                       OSD_BYTES(AL300_REG_FONTLINESIZE1 + which,
                                 has_two_bits ? COLOUR_LINE_BYTES : AL300_GLYPH_LINE_BYTES));
}

void al300_start_windows(const OsdTargetPlan *target, OsdSequence *sequence) {
    static const Window plain = {.width = AL300_GLYPH_WIDTH,
                                 .height = AL300_GLYPH_HEIGHT,
                                 .pitch_x = AL300_GLYPH_WIDTH,
                                 .pitch_y = AL300_GLYPH_HEIGHT};
    for (guint which = al300_uses_front_window(target) ? FRONT : BACK; which <= BACK; which++) {
        al300_write_registers(
            target, sequence, which == FRONT ? AL300_REG_ROMSTARTADDR1 : AL300_REG_ROMSTARTADDR2,
            OSD_BYTES(0, osd_field_make(AL300_GLYPH_UNIT_FIELD, AL300_FONT_UNIT)));
        if (!varies_depths(target))
            write_line_size(sequence, which, which == FRONT);
        if (!varies_cells(target) && which == BACK)
            write_cell_size(target, sequence, which, &plain);
    }
}

/* Returns its control register. */
static guint8 write_window(const OsdScreenPlan *plan, guint which, const Window *window,
                           const Position *position) {
    const OsdTargetPlan *target = plan->target;
    const OsdEffectsPlan *effects = plan->effects;
    const guint base = base_of(which);
    al300_write_registers(target, plan->setup, base,
                          OSD_BYTES(position->x.value + window->x, position->y.value + window->y,
                                    window->ram_start / RAM_START_STEP, window->stride));
    if (varies_cells(target) || which == FRONT)
        write_cell_size(target, plan->setup, which, window);
    al300_write_registers(target, plan->setup, base + AL300_WINDOW_ICONHTOTAL,
                          OSD_BYTES(window->cols - 1, window->rows - 1));
    osd_sequence_write(plan->setup,
                       OSD_BYTES(AL300_REG_RAMSTRIDE1_HIGH + which, window->stride >> 8));
    if (varies_depths(target))
        write_line_size(plan->setup, which, window->has_two_bits);
    const OsdDial dials[] = {effects->x, effects->y};
    for (guint axis = 0; axis < G_N_ELEMENTS(dials); axis++) {
        OsdPlacing placing = axis == 0 ? position->x : position->y;
        placing.first += axis == 0 ? window->x : window->y;
        placing.last += axis == 0 ? window->x : window->y;
        if (dials[axis].kind != OSD_DIAL_NONE)
            osd_write_placing(plan->setup, effects->look, dials[axis], placing,
                              OSD_BYTES(base + AL300_WINDOW_OSDHSTART + axis));
    }
    return AL300_CONTROL_OSDEN | (effects->bitmap == NULL ? AL300_CONTROL_FONT2BYTE : 0) |
           osd_field_make(g_bit_nth_lsf(window->zoom_y, -1), AL300_CONTROL_VZOOM) |
           osd_field_make(g_bit_nth_lsf(window->zoom_x, -1), AL300_CONTROL_HZOOM) |
           (effects->features & OSD_FEATURE_BIT(BLINK) ? AL300_CONTROL_BLINKEN : 0) |
           (window->has_two_bits ? AL300_CONTROL_PIXDEPTH : 0);
}

/* The text in rows like `row`. Its spacing is paper as far as the glyphs have blank dots to spare.
 */
static Window text_window(const OsdScreenPlan *plan, const OsdRowEffects *row) {
    const OsdScreenEffects *screen = &plan->effects->geometry->screen;
    Window window = {
        .cols = plan->cols / (row->wide ? 2 : 1),
        .rows = plan->rows,
        .pitch_x = AL300_GLYPH_WIDTH + screen->column_spacing / screen->zoom_x,
        .pitch_y = row->char_height + row->spacing / screen->zoom_y,
        .zoom_x = screen->zoom_x * (row->wide ? 2 : 1),
        .zoom_y = screen->zoom_y * (row->tall ? 2 : 1),
        .stride = plan->cols * AL300_CELL_BYTES,
        .has_two_bits = plan->effects->styles != NULL,
    };
    window.width = window.has_two_bits ? AL300_GLYPH_WIDTH : window.pitch_x;
    window.height = window.has_two_bits ? row->char_height : window.pitch_y;
    if (window.width != window.pitch_x || window.height != window.pitch_y) {
        osd_plan_warn(plan, "where al300 draws edges or colours into the glyphs, the video shows "
                            "in the spacing");
        osd_plan_assume(plan->target, "R18");
    }
    return window;
}

static Window bitmap_window(const OsdScreenPlan *plan, const OsdPalette *palette) {
    const guint depth = palette->count > 2 ? 2 : 1;
    Window window = {.cols = 1,
                     .rows = 1,
                     .width = plan->cols * AL300_GLYPH_WIDTH,
                     .height = plan->rows * AL300_GLYPH_HEIGHT,
                     .zoom_x = plan->effects->geometry->screen.zoom_x,
                     .zoom_y = plan->effects->geometry->screen.zoom_y,
                     .has_two_bits = depth == 2};
    window.pitch_x = window.width;
    window.pitch_y = window.height;
    window.stride = (window.width * depth + 7) / 8;
    const guint size = window.stride * window.height;
    g_autoptr(GByteArray) bytes = g_byte_array_new_take(g_malloc0(size), size);
    for (guint dot = 0; dot < window.width * window.height; dot++) {
        const guint bit = dot % window.width * depth;
        bytes->data[dot / window.width * window.stride + bit / 8] |=
            osd_palette_nearest(palette, plan->effects->bitmap[dot]) << (8 - depth - bit % 8);
    }
    al300_write_ram(plan->target, plan->setup, 0, bytes);
    if (window.stride % 2 != 0)
        osd_plan_assume(plan->target, "R14");
    return window;
}

/* Its codes lie at the end of RAM. Like any window it moves in steps of 8 pixels. */
static Window picture_window(const OsdScreenPlan *plan, const Position *position) {
    const OsdModeline *modeline = &plan->target->modeline;
    const OsdCellRect cells = plan->picture;
    OsdRect place = osd_rect_move(osd_geometry_rect(plan->effects->geometry, cells), plan->place.x,
                                  plan->place.y);
    Window window = text_window(plan, &plan->effects->geometry->row[0]);
    window.cols = cells.cols;
    window.rows = cells.rows;
    window.stride = cells.cols * AL300_CELL_BYTES;
    window.ram_start =
        (AL300_RAM_BYTES - window.stride * cells.rows) / RAM_START_STEP * RAM_START_STEP;
    window.x = osd_position_choose(&position->across, place.width, modeline->h.active, &place.x) -
               position->x.value;
    window.y = osd_position_choose(&position->down, place.height, modeline->v.active, &place.y) -
               position->y.value;
    window.has_two_bits = TRUE;
    g_autoptr(GByteArray) codes = g_byte_array_new();
    for (guint i = 0; i < osd_cell_rect_area(cells); i++)
        g_byte_array_append(codes, OSD_BYTES(plan->picture_codes[i], plan->picture_codes[i] >> 8));
    al300_write_ram(plan->target, plan->setup, window.ram_start, codes);
    osd_plan_assume(plan->target, "R23");
    return window;
}

/* The one run of doubled rows that OSD1 shows over the rest; no rows if all are alike. */
static OsdCellRect find_band(const OsdGeometry *geometry) {
    guint row = 0;
    while (row < geometry->rows && !osd_row_is_doubled(&geometry->row[row]))
        row++;
    if (row == geometry->rows || osd_geometry_band_end(geometry, 0) == geometry->rows)
        return (OsdCellRect){0};
    return (OsdCellRect){0, row, geometry->cols, osd_geometry_band_end(geometry, row) - row};
}

/* Its codes are those of the rows of OSD2 that it hides. */
static Window band_window(const OsdScreenPlan *plan, OsdCellRect band) {
    Window window = text_window(plan, &plan->effects->geometry->row[band.row]);
    window.rows = band.rows;
    window.ram_start = band.row * window.stride;
    window.y = osd_geometry_rect(plan->effects->geometry, band).y / AL300_POSITION_STEP;
    return window;
}

static Position place(OsdScreenPlan *plan, const Window *window) {
    const OsdModeline *modeline = &plan->target->modeline;
    const int left = osd_axis_lead(&modeline->h) / AL300_POSITION_STEP * AL300_POSITION_STEP;
    const OsdRect reach = {0, 0, (int)(window->cols * window->pitch_x * window->zoom_x),
                           (int)(window->rows * window->pitch_y * window->zoom_y)};
    Position self = {.across = {-left, AL300_POSITION_STEP, 0, G_MAXUINT8},
                     .down = {-osd_axis_lead(&modeline->v), AL300_POSITION_STEP, 0, G_MAXUINT8}};
    self.x = osd_position_place(&self.across, 0, reach.width, modeline->h.active, &plan->place.x);
    self.y = osd_position_place(&self.down, 0, reach.height, modeline->v.active, &plan->place.y);
    plan->effects->reach = reach;
    return self;
}

static void write_driver_bytes(const OsdScreenPlan *plan, OsdCellRect band, guint hidden_rows) {
    const GPtrArray *styles = plan->effects->styles;
    const guint8 parts =
        (plan->target->options[AL300_OPTION_BURSTS] ? AL300_PART_BURSTS : 0) |
        (hidden_rows > 0 ? AL300_PART_TALL_ROWS : 0) | (styles != NULL ? AL300_PART_STYLES : 0) |
        (plan->target->has_one_bank && !plan->target->has_styles ? AL300_PART_ONE_BANK : 0);
    plan->effects->driver_parts = parts;
    g_byte_array_append(plan->driver_bytes, OSD_BYTES(plan->cols, parts));
    if (parts & (AL300_PART_TALL_ROWS | AL300_PART_STYLES))
        g_byte_array_append(plan->driver_bytes, OSD_BYTES(band.row + band.rows, hidden_rows));
    for (guint i = 0; styles != NULL && i < styles->len; i++) {
        const OsdCellStyle *style = styles->pdata[i];
        g_byte_array_append(
            plan->driver_bytes,
            OSD_BYTES(style->code_offset,
                      style->code_offset >> 8 | (style->attribute & AL300_ATTR_BLINK)));
    }
    if (styles != NULL)
        osd_plan_assume(plan->target, "R23");
}

void al300_write_windows(OsdScreenPlan *plan, const OsdPalette *palette, guint8 controls[2]) {
    const OsdGeometry *geometry = plan->effects->geometry;
    const OsdCellRect band = find_band(geometry);
    const guint hidden_rows = band.rows > 0 && geometry->row[band.row].tall ? band.rows : 0;
    OsdRowEffects usual = geometry->row[0];
    if (band.rows > 0)
        usual.wide = usual.tall = FALSE;
    Window back =
        plan->effects->bitmap != NULL ? bitmap_window(plan, palette) : text_window(plan, &usual);
    back.rows += hidden_rows;
    const Position position = place(plan, &back);
    controls[BACK] = write_window(plan, BACK, &back, &position);
    controls[FRONT] = 0;
    if (band.rows > 0 || osd_cell_rect_area(plan->picture) > 0) {
        const Window front =
            band.rows > 0 ? band_window(plan, band) : picture_window(plan, &position);
        controls[FRONT] = write_window(plan, FRONT, &front, &position);
        osd_plan_assume(plan->target, "R19");
    }
    plan->effects->cells = plan->cols * (plan->rows + hidden_rows);
    write_driver_bytes(plan, band, hidden_rows);
}
