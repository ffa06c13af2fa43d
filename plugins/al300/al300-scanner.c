/* The picture of al300-renderer.c, the fast way. It leaves to that file a picture that is blanked
 * or replaced, and the gaps of one window over the other. */
#include "al300-state.h"

#include "video/osd-scan.h"

/* One cell of a row: where its bitmap is, and a byte's worth of each of its colours. */
typedef struct {
    guint address;
    guint8 inverted;
    guint64 foreground, background;
} Cell;

/* What a byte of a bitmap becomes: at one bit a pixel, eight masks; at two, four values. */
typedef struct {
    guint64 masks[256];
    guint32 values[256];
} Unpacking;

static const Unpacking *get_unpacking(void) {
    static Unpacking tables;
    static gsize filled;
    if (g_once_init_enter(&filled)) {
        for (guint byte = 0; byte < 256; byte++) {
            for (guint x = 0; x < 8; x++)
                ((guint8 *)&tables.masks[byte])[x] = byte << x & 0x80 ? 0xff : 0;
            for (guint x = 0; x < 4; x++)
                ((guint8 *)&tables.values[byte])[x] = byte >> (6 - 2 * x) & 3;
        }
        g_once_init_leave(&filled, 1);
    }
    return &tables;
}

static Cell read_cell(const OsdChipState *chip, const Al300Window *window, guint row,
                      guint column) {
    const guint64 each_byte = 0x0101010101010101;
    const Al300Cell cell = al300_cell(chip, window, row, column);
    return (Cell){cell.bitmap, cell.is_marked && al300_is_reverse_phase(chip) ? 0xff : 0,
                  each_byte * cell.ink, each_byte * cell.paper};
}

/* One line of a row of cells. It writes up to seven dots too many. */
typedef struct {
    const guint8 *memory;
    guint last_address, offset;
    guint count, bytes, width, pitch;
} Line;

static inline void unpack_cells(Line line, const Cell *cells, guint depth, guint bytes,
                                guint8 *dots) {
    const Unpacking *tables = get_unpacking();
    for (guint i = 0; i < line.count; i++, dots += line.pitch) {
        const Cell cell = cells[i];
        for (gsize k = 0; k < bytes; k++) {
            const guint8 byte =
                line.memory[(cell.address + line.offset + k) & line.last_address] ^ cell.inverted;
            const guint64 eight =
                cell.background ^ ((cell.background ^ cell.foreground) & tables->masks[byte]);
            if (depth == 1)
                memcpy(dots + 8 * k, &eight, 8);
            else
                memcpy(dots + 4 * k, &tables->values[byte], 4);
        }
        if (line.width < line.pitch)
            memset(dots + line.width, OSD_NO_INK, line.pitch - line.width);
    }
}

/* The usual glyphs, of 12 dots, get loops of their own. */
static void unpack_line(Line line, const Cell *cells, guint depth, guint8 *dots) {
    if (depth == 1 && line.bytes == 2)
        unpack_cells(line, cells, 1, 2, dots);
    else if (depth == 2 && line.bytes == 3)
        unpack_cells(line, cells, 2, 3, dots);
    else
        unpack_cells(line, cells, depth, line.bytes, dots);
}

/* `place` is the window's, in the frame's pixels. */
static void scan_window(const OsdChipState *chip, const guint8 *rom, const Al300Window *window,
                        OsdRect place, OsdScan *scan) {
    const OsdRect shown = osd_rect_intersect(place, osd_scan_area(scan));
    if (osd_rect_is_empty(shown))
        return;
    const int cell_width = window->hpitch * window->hzoom;
    const int cell_height = window->vpitch * window->vzoom;
    const int first = (shown.x - place.x) / cell_width;
    Line line = {window->rom_mode ? rom : chip->ram,
                 (window->rom_mode ? AL300_ROM_BYTES : AL300_RAM_BYTES) - 1,
                 .count = (shown.x + shown.width - 1 - place.x) / cell_width + 1 - first,
                 .width = MIN(window->width, window->hpitch), .pitch = window->hpitch};
    line.bytes = (line.width * window->depth + 7) / 8;
    g_autofree guint8 *dots = g_malloc((gsize)line.count * line.pitch + OSD_SCAN_SLACK);
    Cell cells[AL300_MAX_SIDE];
    for (int row = (shown.y - place.y) / cell_height;
         place.y + row * cell_height < shown.y + shown.height; row++) {
        for (guint i = 0; i < line.count; i++)
            cells[i] = read_cell(chip, window, row, first + i);
        OsdRect dot = {place.x + first * cell_width, place.y + row * cell_height, window->hzoom,
                       window->vzoom};
        for (int y = 0; y < MIN(window->height, window->vpitch); y++, dot.y += dot.height) {
            line.offset = y * (window->rom_mode ? window->line_size : window->stride);
            unpack_line(line, cells, window->depth, dots);
            osd_scan_paint_line(scan, dot, dots, line.count * line.pitch);
        }
    }
}

gboolean al300_scan(const OsdChipState *self, const OsdBoard *board, OsdScan *scan) {
    const OsdRect display = al300_display_window(self);
    const OsdRect area = osd_scan_area(scan);
    const Al300Window windows[] = {al300_window(self, 0), al300_window(self, 1)};
    const OsdRect places[] = {osd_rect_move(al300_extent(&windows[0]), -display.x, -display.y),
                              osd_rect_move(al300_extent(&windows[1]), -display.x, -display.y)};
    const OsdRect overlap = osd_rect_intersect(places[0], places[1]);
    if (self->regs[AL300_REG_GENERAL] & AL300_GENERAL_PWRDOWN ||
        self->regs[AL300_REG_OUTPUTCONTROL] & AL300_OUTPUT_COLOROUT || display.width < area.width ||
        display.height < area.height || al300_crops(self) ||
        (!osd_rect_is_empty(overlap) && windows[0].width < windows[0].hpitch))
        return FALSE;
    OsdInk inks[AL300_COLOURS];
    for (guint i = 0; i < AL300_COLOURS; i++)
        inks[i] = al300_ink_of(self, i);
    osd_scan_expect_overlap(scan, overlap);
    for (guint i = AL300_WINDOWS; i-- > 0;) {
        osd_scan_begin_layer(scan, inks, AL300_COLOURS);
        scan_window(self, board->rom, &windows[i], places[i], scan);
    }
    return TRUE;
}
