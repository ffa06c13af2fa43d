/* The picture of tw8806-renderer.c, the fast way. It leaves to that file 3-D borders, extension,
 * and a shadow that lies apart from its window. */
#include "tw8806-state.h"

#include "video/osd-scan.h"
#include "video/osd-stamp.h"

enum {
    WIDTH = TW8806_GLYPH_WIDTH,
    HEIGHT = TW8806_GLYPH_HEIGHT,
    MAX_GAP = 31,
    PITCH = TW8806_SIDE_CELLS * (WIDTH + MAX_GAP) + 2 * OSD_SCAN_SLACK + 11,
};

typedef struct {
    const OsdChipState *chip;
    const guint8 *rom;
    const Tw8806Window *window;
    Tw8806Layout layout;
} Source;

/* Three bytes hold two lines, a nibble of each in every byte. */
static void read_shape(const guint8 *glyph, OsdStampShape *shape) {
    for (guint y = 0; y < HEIGHT; y += 2, glyph += 3) {
        const guint32 both = glyph[0] << 16 | glyph[1] << 8 | glyph[2];
        const guint64 apart = (both & 0x0f0f0f) | (guint64)(both & 0xf0f0f0) << 28;
        const guint64 packed =
            (apart & 0xf0000000f) | (apart >> 4 & 0xf0000000f0) | (apart >> 8 & 0xf0000000f00);
        shape->lines[y] = packed;
        shape->lines[y + 1] = packed >> 32;
    }
}

static void read_ink(const Source *self, const Tw8806Cell *cell, OsdStampShape *ink) {
    const gsize offset = (gsize)cell->code * TW8806_GLYPH_BYTES;
    if (cell->flags & TW8806_FLAGS_RAM)
        read_shape(self->chip->font_ram + offset, ink);
    else if (cell->code < TW8806_ROM_GLYPHS)
        read_shape(self->rom + offset, ink);
    else
        *ink = (OsdStampShape){0};
    for (guint y = 0; cell->flags & TW8806_FLAGS_ITALIC && y < HEIGHT; y++)
        ink->lines[y] = ink->lines[y] << y / 4 >> 2 & 0xfff;
    if (cell->flags & TW8806_FLAGS_UNDERLINE)
        ink->lines[HEIGHT - 1] = 0xfff;
}

static void stamp_cell(const Source *self, const Tw8806Cell *cell, OsdStampPlace place) {
    const guint8 bank = 8 * osd_field(cell->attribute, TW8806_ATTR_BANK);
    const guint8 paper = bank + osd_field(cell->attribute, TW8806_ATTR_BACKGROUND);
    OsdStampShape shapes[3];
    if (tw8806_is_blinked_off(self->chip, cell)) {
        osd_stamp_blank(place, paper);
    } else if (tw8806_is_multi_colour(self->chip, self->window, cell)) {
        static const guint8 entries[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
        for (gsize plane = 0; plane < 3; plane++)
            read_shape(self->chip->font_ram + (cell->code + plane) * TW8806_GLYPH_BYTES,
                       &shapes[plane]);
        osd_stamp_planes(place, shapes, entries + bank);
    } else {
        const OsdEdge edge = tw8806_edge(self->window, cell);
        read_ink(self, cell, &shapes[0]);
        if (edge != OSD_EDGE_NONE)
            osd_stamp_cast_alone(&shapes[0], edge, &shapes[1]);
        osd_stamp(place, &shapes[0], edge != OSD_EDGE_NONE ? &shapes[1] : NULL,
                  bank + (cell->attribute & TW8806_ATTR_INK),
                  tw8806_window_field(self->window, TW8806_REG_EFFECTS, TW8806_EFFECTS_EDGE_COLOUR),
                  paper);
    }
}

static void scan_row(const Source *self, int row, OsdScan *scan) {
    const Tw8806Layout *layout = &self->layout;
    const int step = WIDTH + layout->gap_x;
    const int count = layout->columns * step - layout->gap_x;
    const OsdRect first = tw8806_cell_rect(layout, row, 0);
    OsdRect dot = {first.x, first.y, layout->zoom_x, layout->zoom_y};
    if (dot.y >= osd_scan_area(scan).height)
        return;
    guint8 dots[HEIGHT][PITCH];
    for (int column = 0; column < layout->columns; column++) {
        const guint cell = tw8806_cell_address(layout, row, column);
        guint8 *corner = &dots[0][0] + column * step;
        stamp_cell(self, &self->chip->cells[cell], (OsdStampPlace){corner, PITCH});
        for (int x = WIDTH; x < step; x += OSD_STAMP_BYTES)
            osd_stamp_blank((OsdStampPlace){corner + x, PITCH}, OSD_NO_INK);
    }
    for (guint line = 0; line < HEIGHT; line++, dot.y += dot.height)
        osd_scan_paint_line(scan, dot, dots[line], count);
}

static void scan_window(const Source *self, OsdScan *scan) {
    const Tw8806Layout *layout = &self->layout;
    const OsdRect rect = layout->rect;
    const int border = layout->border;
    OsdInk inks[TW8806_PALETTE_ENTRIES];
    tw8806_list_inks(self->chip, self->window, inks);
    osd_scan_begin_layer(scan, inks, TW8806_PALETTE_ENTRIES);
    osd_scan_add_ground(scan, tw8806_shadow_rect(layout), layout->shadow_colour);
    osd_scan_add_ground(scan, rect, layout->border_colour);
    osd_scan_add_ground(scan,
                        (OsdRect){rect.x + border, rect.y + border, rect.width - 2 * border,
                                  rect.height - 2 * border},
                        layout->colour);
    for (int row = 0; row < layout->rows; row++)
        scan_row(self, row, scan);
}

static gboolean is_simple(const Source *self) {
    const Tw8806Layout *layout = &self->layout;
    return !(layout->border > 0 &&
             tw8806_window_field(self->window, TW8806_REG_WINDOW, TW8806_WINDOW_3D)) &&
           !(layout->gap_x > 0 && self->chip->regs[TW8806_REG_STATUS] & TW8806_STATUS_HEXT) &&
           !(layout->gap_y > 0 &&
             tw8806_window_field(self->window, TW8806_REG_EFFECTS, TW8806_EFFECTS_VEXT)) &&
           layout->shadow <= layout->rect.width;
}

gboolean tw8806_scan(const OsdChipState *self, const OsdBoard *board, OsdScan *scan) {
    Source sources[TW8806_WINDOWS];
    guint count = 0;
    OsdRect covered = {0};
    OsdRect overlap = {0};
    for (guint i = 0; !(self->regs[TW8806_REG_CONTROL] & TW8806_CONTROL_OFF) && i < TW8806_WINDOWS;
         i++) {
        const Source source = {self, board->rom, &self->windows[i],
                               tw8806_layout(&self->windows[i])};
        const Tw8806Layout *layout = &source.layout;
        if (!layout->shown)
            continue;
        if (!is_simple(&source))
            return FALSE;
        const OsdRect reach = osd_rect_union(layout->rect, tw8806_shadow_rect(layout));
        overlap = osd_rect_union(overlap, osd_rect_intersect(covered, reach));
        covered = osd_rect_union(covered, reach);
        sources[count++] = source;
    }
    osd_scan_expect_overlap(scan, overlap);
    while (count > 0)
        scan_window(&sources[--count], scan);
    return TRUE;
}
