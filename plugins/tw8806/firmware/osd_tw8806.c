/* The TW8806's driver. Register ff is shared with the board's code: each poll leaves it with HOLD
 * clear, page 0 chosen and its other bits as they were at the start, and expects to find it so. */
#include "osd_chip.h"
#include "tw8806-driver.h"
#include "tw8806-regs.h"

#define board_bits osd_link.kept[0]
#define holding osd_link.cache[0]
#define chip_flags osd_link.cache[1]
#define latch osd_link.cache[2]
#define known osd_link.cache[3]
#define pointer osd_link.kept[1] /* The cell that the next code goes to. */

#define LATCH_KNOWN 0x01U
#define POINTER_KNOWN 0x02U

/* Setting HOLD and clearing it costs as much as this many codes sent one by one. */
#define SHORTEST_BURST 4

static void hold(void) {
    if (holding)
        return;
    holding = 1;
    osd_send_pair(TW8806_REG_BUS, board_bits | TW8806_BUS_HOLD);
}

static void set_flags(osd_u8 flags) {
    if (chip_flags == flags)
        return;
    chip_flags = flags;
    osd_send_pair(TW8806_REG_FLAGS, flags);
}

#if OSD_DRIVER_PARTS & TW8806_PART_STYLES
#define HAS_STYLES() (osd_driver_byte(TW8806_SCREEN_COLUMNS) & TW8806_PART_STYLES)

static osd_u8 style_byte(osd_u8 at) {
    at += osd_driver_byte(TW8806_SCREEN_STYLES);
    return osd_byte(
        (osd_u16)(osd_link.screen + at + osd_link.attribute * (osd_u8)TW8806_STYLE_BYTES));
}
#endif

/* Bank 1 is font RAM. */
static void take_flags(void) {
    osd_u8 flags = TW8806_MODE_TEXT;
    if (osd_link.bank)
        flags |= TW8806_FLAGS_RAM;
#if OSD_DRIVER_PARTS & TW8806_PART_STYLES
    if (HAS_STYLES())
        flags |= style_byte(TW8806_STYLE_FLAGS);
#endif
    set_flags(flags);
}

static void point_at(osd_u8 address) {
    if ((known & POINTER_KNOWN) && pointer == address)
        return;
    pointer = address;
    known |= POINTER_KNOWN;
    osd_send_pair(TW8806_REG_CELL, address);
}

static void take_attribute(void) {
    osd_u8 attribute = osd_link.attribute;
#if OSD_DRIVER_PARTS & TW8806_PART_STYLES
    if (HAS_STYLES())
        attribute = style_byte(TW8806_STYLE_ATTRIBUTE);
#endif
    if ((known & LATCH_KNOWN) && latch == attribute)
        return;
    latch = attribute;
    known |= LATCH_KNOWN;
    osd_send_pair(TW8806_REG_ATTRIBUTE, attribute);
}

static void send_codes(const osd_u8 OSD_IDATA *code, osd_u8 count) {
    pointer += count;
    if (count >= SHORTEST_BURST)
        hold();
    osd_send_begin(TW8806_REG_CODE);
    for (;;) {
        osd_send(*code++);
        if (--count == 0)
            break;
        if (!holding) {
            osd_send_end();
            osd_send_begin(TW8806_REG_CODE);
        }
    }
    osd_send_end();
}

#if OSD_DRIVER_PARTS & TW8806_PART_PANES
/* The front pane that has this cell of the run, or else the end of the list. */
static const osd_u8 OSD_CODE *find_pane(osd_u8 cell) {
    const osd_u8 OSD_CODE *pane = osd_tables + osd_link.screen + TW8806_SCREEN_PANES;
    cell += osd_link.col;
    while (pane[TW8806_PANE_COLS] != 0 &&
           ((osd_u8)(cell - pane[TW8806_PANE_COL]) >= pane[TW8806_PANE_COLS] ||
            (osd_u8)(osd_link.row - pane[TW8806_PANE_ROW]) >= pane[TW8806_PANE_ROWS]))
        pane += TW8806_PANE_BYTES;
    return pane;
}

static void send_by_panes(void) {
    const osd_u8 OSD_CODE *pane;
    osd_u8 cell;
    osd_u8 end;
    for (cell = 0; cell != osd_link.count; cell = end) {
        pane = find_pane(cell);
        end = cell;
        do {
            end++;
        } while (end != osd_link.count && find_pane(end) == pane);
        if (pane[TW8806_PANE_COLS] == 0)
            continue;
        take_flags();
        point_at((osd_u8)(pane[TW8806_PANE_FIRST_CELL] + osd_link.col + cell -
                          pane[TW8806_PANE_COL] +
                          (osd_u8)(osd_link.row - pane[TW8806_PANE_ROW]) * pane[TW8806_PANE_COLS]));
        take_attribute();
        send_codes((const osd_u8 OSD_IDATA *)&osd_link.codes[cell], (osd_u8)(end - cell));
    }
}
#endif

void osd_chip_cells(void) {
#if OSD_DRIVER_PARTS & TW8806_PART_PANES
    if (osd_driver_byte(TW8806_SCREEN_COLUMNS) & TW8806_PART_PANES) {
        send_by_panes();
        return;
    }
#endif
    take_flags();
    point_at((osd_u8)(osd_link.row *
                          (osd_u8)(osd_driver_byte(TW8806_SCREEN_COLUMNS) & TW8806_SIDE_CELLS) +
                      osd_link.col));
    take_attribute();
    send_codes((const osd_u8 OSD_IDATA *)osd_link.codes, osd_link.count);
}

/* A glyph goes in one transfer, unless the board asks for short calls. */
osd_u8 osd_chip_glyph(void) {
    set_flags(TW8806_FLAGS_FONT);
    if (osd_link.part == 0)
        osd_send_pair(TW8806_REG_GLYPH, osd_link.codes[0]);
    hold();
    osd_send_begin(TW8806_REG_FONT_DATA);
    do {
        osd_send(osd_source_byte(osd_link.part));
    } while (++osd_link.part != TW8806_GLYPH_BYTES && --osd_link.count != 0);
    osd_send_end();
    return osd_link.part == TW8806_GLYPH_BYTES;
}

/* The only command, which comes before all else, learns the board's bits. */
void osd_chip_command(void) {
    board_bits = osd_read_register(TW8806_REG_BUS) & (osd_u8) ~(TW8806_BUS_HOLD | TW8806_BUS_PAGE);
    holding = 1;
}

void osd_chip_release(void) {
    if (holding)
        osd_send_pair(TW8806_REG_BUS, board_bits);
    holding = 0;
}
