/* The picture of mtv130-renderer.c, the fast way. It leaves fades and the self-test to that file.
 */
#include "mtv130-state.h"

#include "video/osd-scan.h"
#include "video/osd-stamp.h"

enum {
    WIDTH = MTV130_GLYPH_WIDTH,
    HEIGHT = MTV130_GLYPH_HEIGHT,
    PITCH = MTV130_COLUMNS * WIDTH + OSD_SCAN_SLACK + 8,
};

static void read_shape(const guint8 *rom, guint code, guint plane, OsdStampShape *shape) {
    guint16 words[HEIGHT];
    memcpy(words, rom + mtv130_plane_offset(code, plane), sizeof words);
    for (guint y = 0; y < HEIGHT; y++)
        shape->lines[y] = GUINT16_FROM_BE(words[y]) & 0xfff;
}

static void stamp_cell(const OsdChipState *chip, const guint8 *rom, guint code, guint attribute,
                       OsdStampPlace place) {
    const guint background = osd_field(attribute, MTV130_ATTR_BACKGROUND);
    const guint8 paper = background != 0 ? background : OSD_NO_INK;
    const OsdEdge edge = mtv130_edge(chip);
    OsdStampShape shapes[3];
    if (mtv130_is_blinked_off(chip, attribute)) {
        osd_stamp_blank(place, paper);
    } else if (code >= MTV130_FIRST_COLOUR_CODE) {
        for (guint plane = 0; plane < 3; plane++)
            read_shape(rom, code, plane, &shapes[plane]);
        osd_stamp_planes(place, shapes, (const guint8[]){paper, 1, 2, 3, 4, 5, 6, 7});
    } else {
        read_shape(rom, code, 0, &shapes[0]);
        if (edge != OSD_EDGE_NONE)
            osd_stamp_cast_alone(&shapes[0], edge, &shapes[1]);
        osd_stamp(place, &shapes[0], edge != OSD_EDGE_NONE ? &shapes[1] : NULL,
                  attribute & MTV130_ATTR_COLOUR,
                  mtv130_reg(chip, MTV130_REG_EDGE) & MTV130_EDGE_COLOUR, paper);
    }
}

static void scan_row(const OsdChipState *chip, const guint8 *rom, const Mtv130Rows *rows, guint row,
                     OsdOrigin origin, OsdScan *scan) {
    const int wide = mtv130_row_scale(chip, row, MTV130_ROW_CWS);
    const int high = mtv130_row_scale(chip, row, MTV130_ROW_CHS);
    guint8 dots[HEIGHT][PITCH];
    gsize count = 0;
    for (int column = 0; column < MTV130_COLUMNS; column += wide, count += WIDTH)
        stamp_cell(chip, rom, chip->codes[row][column], chip->attributes[row][column],
                   (OsdStampPlace){&dots[0][0] + count, PITCH});
    OsdRect dot = {origin.x, origin.y + rows->top[row], origin.dot_width * wide, 0};
    for (guint line = 0; line < HEIGHT; line++) {
        dot.y += dot.height;
        dot.height = rows->repeats[line] * high;
        osd_scan_paint_line(scan, dot, dots[line], count);
    }
}

gboolean mtv130_scan(const OsdChipState *self, const OsdBoard *board, OsdScan *scan) {
    if (self->fade_level != MTV130_FADE_FRAMES ||
        mtv130_reg(self, MTV130_REG_SELF_TEST) & MTV130_SELF_TEST_FSW)
        return FALSE;
    OsdInk inks[MTV130_INKS];
    mtv130_list_inks(inks);
    osd_scan_begin_layer(scan, inks, MTV130_INKS);
    const OsdOrigin origin = mtv130_find_origin(self, &board->modeline);
    const Mtv130Rows rows = mtv130_stack_rows(self);
    for (guint window = MTV130_WINDOWS; mtv130_shows_windows(self) && window-- > 0;) {
        const Mtv130Window placed = mtv130_place_window(self, &rows, window);
        osd_scan_add_ground(scan, osd_origin_place(origin, placed.shadow), placed.shadow_colour);
        osd_scan_add_ground(scan, osd_origin_place(origin, placed.rect), placed.colour);
    }
    for (guint row = 0; row < MTV130_ROWS; row++)
        scan_row(self, board->rom, &rows, row, origin, scan);
    return TRUE;
}
