/* The T0947's register map, as far as it concerns the OSD, and what --explain warns of. */
#include "t0947-state.h"

#include "chip/osd-review.h"

#define F OSD_FIELD
#define ASSUMED OSD_FIELD_ASSUMED
#define ZERO OSD_FIELD_ZERO

#define ROW(use, address, name, section, meaning, fields)                                          \
    { (address), 1, OSD_REGISTER_##use, (name), (section), (meaning), (fields) }
#define OSD(name, meaning, fields)                                                                 \
    ROW(WRITABLE, T0947_REG_##name, #name, "Table 1", meaning, fields)
#define SCALER(use, name, meaning, fields)                                                         \
    ROW(use, T0947_REG_##name, #name, "control registers", meaning, fields)
#define BOARD(name, count, meaning)                                                                \
    {                                                                                              \
        T0947_REG_##name, (count), OSD_REGISTER_NOT_EMULATED, #name, "control registers",          \
            (meaning), NULL                                                                        \
    }
#define WINDOW(name, meaning, fields)                                                              \
    ROW(WRITABLE, T0947_AT_WINDOWS + T0947_WINDOW_##name, "WIN_" #name, "Table 2", meaning, fields)

static const OsdRegister registers[] = {
    SCALER(READ_ONLY, ID, "always 41", NULL),
    SCALER(NOT_EMULATED, INCTR1, "the input", NULL),
    SCALER(NOT_EMULATED, OUTCTR0, "the panel's clock and dither", NULL),
    SCALER(WRITABLE, OUTCTR1, "the panel's output, and one colour in place of the video",
           OSD_FIELDS(F("POUT_OFF", T0947_OUTCTR1_POUT_OFF),
                      ASSUMED("BKFRC", T0947_OUTCTR1_BKFRC, "R23"),
                      F("BKCOL", T0947_OUTCTR1_BKCOL))),
    BOARD(OUTCTR3, 1, "loads the gamma pointer"),
    SCALER(NOT_EMULATED, MISCTR0, "gamma, and the external OSD",
           OSD_FIELDS(F("GAMMAUSE", T0947_MISCTR0_GAMMAUSE), F("EOSD_EN", T0947_MISCTR0_EOSD_EN),
                      F("EOSDFR", T0947_MISCTR0_EOSDFR))),
    SCALER(NOT_EMULATED, MISCTR1, "whether writes wait for a sync",
           OSD_FIELDS(F("IIC_ACT_DIRECT", T0947_MISCTR1_IIC_ACT_DIRECT))),
    SCALER(NOT_EMULATED, INCTR5, "the input", NULL),
    BOARD(PH_ASTART, 2, "pixels from the sync to the picture"),
    BOARD(PH_AWIDTH, 2, "the picture's width"),
    BOARD(PV_AWIDTH, 2, "the picture's height"),
    BOARD(PV_TOTAL_EVEN, 2, "lines a frame"),
    BOARD(PH_PULW, 1, "pixels of sync"),
    BOARD(PV_PULW, 1, "lines of sync"),
    OSD(GRAPHIC_START, "the first graphic code", NULL),
    OSD(GRAPHIC_END, "the last graphic code", NULL),
    BOARD(BH_START, 2, "the background's left edge"),
    BOARD(BH_END, 2, "the background's right edge"),
    OSD(FONT_SITE, "the RAM glyph that font words go to", OSD_FIELDS(F("SITE", T0947_FONT_SITE))),
    OSD(FONT_LOW, "the right eight dots of a font word", NULL),
    OSD(FONT_HIGH, "the left four dots; stores the word", NULL),
    OSD(OSDAT, "a cell's attribute; in a space bit 0 is SPT, in a graphic cell bit 1 is fill",
        OSD_FIELDS(F("BACKGROUND", T0947_CELL_BACKGROUND), F("COLOUR", T0947_CELL_COLOUR),
                   F("BLINK/SPT", T0947_CELL_BLINK))),
    OSD(OSDDT, "a cell's code, ff for a space; stores the word", NULL),
    OSD(OSDADL, "the display pointer, in rows 0 to 7",
        OSD_FIELDS(F("ROW", 0xe0), F("COLUMN", 0x1f))),
    OSD(OSDADH, "the display pointer, in rows 8 to 15",
        OSD_FIELDS(F("ROW-8", 0xe0), F("COLUMN", 0x1f))),
    BOARD(RCONTRAST, 1, "red's gain"),
    BOARD(RBRIGHTNESS, 1, "red's offset"),
    BOARD(GCONTRAST, 1, "green's gain"),
    BOARD(GBRIGHTNESS, 1, "green's offset"),
    BOARD(GRWADDR, 1, "the red gamma table's next byte"),
    BOARD(GGWADDR, 1, "the green gamma table's next byte"),
    BOARD(GBWADDR, 1, "the blue gamma table's next byte"),
    SCALER(WRITABLE, CLUT, "the colour table's next byte, low byte first", NULL),
    SCALER(
        WRITABLE, BLEND, "the colour format, and the video's share in eighths",
        OSD_FIELDS(F("RGB555", T0947_BLEND_RGB555), ASSUMED("FACTOR", T0947_BLEND_FACTOR, "R19"))),
    BOARD(BCONTRAST, 1, "blue's gain"),
    BOARD(BBRIGHTNESS, 1, "blue's offset"),
    BOARD(GCSTART, 1, "where the gamma pointer starts"),
    BOARD(PLLPSET0, 1, "the panel clock's multiplier"),
    BOARD(PLLPSET1, 1, "the panel clock's dividers"),
    BOARD(PLLCNTL, 1, "the panel clock's last divider"),
    OSD(SYSCONTROL, "masking by windows, the wipe's speed, pixels a dot",
        OSD_FIELDS(F("WinMask", T0947_SYS_WINMASK), F("FadeRate", T0947_SYS_FAST_WIPE),
                   F("VintOrEndL", T0947_SYS_VINT_AT_END), F("VLVL", T0947_SYS_VLVL),
                   ASSUMED("WinFB_N", T0947_SYS_WINFB_N, "R23"),
                   ASSUMED("Vint", T0947_SYS_VINT, "R22"), F("CLKmux", T0947_SYS_CLKMUX))),
    BOARD(PV_BACKPORCH, 1, "lines from the sync to the picture"),
    BOARD(PH_TOTAL, 2, "pixels a line"),
    OSD(SPDEF, "the position's steps, 2n + 2, and each row's first word colour",
        OSD_FIELDS(F("HposStep", T0947_SPDEF_HSTEP), F("VposStep", T0947_SPDEF_VSTEP),
                   F("COLOUR", T0947_SPDEF_COLOUR))),
    OSD(STARTROW, "the row at the top",
        OSD_FIELDS(ZERO("Unused", T0947_STARTROW_UNUSED),
                   ASSUMED("G8/D8", T0947_STARTROW_NINTH_BITS, "R22"),
                   F("ROW", T0947_STARTROW_ROW))),
    OSD(HPOS, "the left edge, in steps from the sync", NULL),
    OSD(VPOS, "the top edge, in steps from the sync", NULL),
    OSD(CTRL2, "the wipe, and the monitor colour",
        OSD_FIELDS(F("WipeD", T0947_CTRL2_WIPED), F("WipeIn", T0947_CTRL2_WIPE_IN),
                   ASSUMED("WipeEna", T0947_CTRL2_WIPEENA, "R21"),
                   ZERO("Unused", T0947_CTRL2_UNUSED), F("COLOUR", T0947_CTRL2_COLOUR))),
    OSD(CTRL, "boxes, the monitor colour, polarities, the blink's speed, the OSD's switch",
        OSD_FIELDS(F("Split", T0947_CTRL_SPLIT), ASSUMED("Htone", T0947_CTRL_HTONE, "R17"),
                   F("Monitor", T0947_CTRL_MONITOR), F("Hp", T0947_CTRL_HP), F("Vp", T0947_CTRL_VP),
                   F("Bp", T0947_CTRL_BP), F("Bf", T0947_CTRL_SLOW_BLINK),
                   F("OSDE", T0947_CTRL_OSDE))),
    OSD(WINDOW_ADDR, "the window register that comes next",
        OSD_FIELDS(F("Addr", T0947_WINDOW_POINTER))),
    ROW(WRITABLE, T0947_AT_ROW_LOW, "ROW_LOW", "§4.18.1.1",
        "through OSDAT: a row's size and shadow mode",
        OSD_FIELDS(ASSUMED("HEIGHT0", T0947_ROW_HEIGHT & 0xff, "R11"), F("CH", T0947_ROW_CH),
                   F("CW", T0947_ROW_CW), F("MODE", T0947_ROW_MODE), F("EOD", T0947_ROW_EOD))),
    ROW(WRITABLE, T0947_AT_ROW_HIGH, "ROW_HIGH", "§4.18.1.1",
        "through OSDDT: its spacing and height",
        OSD_FIELDS(F("BackI", T0947_ROW_BACK_I >> 8),
                   ASSUMED("SPACING", T0947_ROW_SPACING >> 8, "R10"),
                   ASSUMED("HEIGHT3-1", T0947_ROW_HEIGHT >> 8, "R11"))),
    WINDOW(V, "the window's first and last row",
           OSD_FIELDS(F("FIRST", T0947_WINDOW_FIRST_ROW), F("LAST", T0947_WINDOW_LAST_ROW))),
    WINDOW(HS, "its first column, its switch, half-tone, and its colour's I",
           OSD_FIELDS(F("COLUMN", T0947_WINDOW_COLUMN), ASSUMED("WinE", T0947_WINDOW_ENABLE, "R18"),
                      ASSUMED("WinHt", T0947_WINDOW_HALF_TONE, "R17"), F("I", T0947_WINDOW_I))),
    WINDOW(HE, "its last column and its colour",
           OSD_FIELDS(F("COLUMN", T0947_WINDOW_COLUMN), F("RGB", T0947_WINDOW_RGB))),
    WINDOW(SH, "its shadow, 2n + 2 dots and lines",
           OSD_FIELDS(F("RGB", T0947_SHADOW_RGB), F("ON", T0947_SHADOW_ON),
                      F("WIDTH", T0947_SHADOW_WIDTH), F("HEIGHT", T0947_SHADOW_HEIGHT))),
};

static void locate_display_byte(const OsdChipState *self, OsdAccess *access) {
    const guint column = self->display_pointer % T0947_ROW_WORDS;
    access->place[0] = (OsdPlace){"row", self->display_pointer / T0947_ROW_WORDS};
    if (column > 0)
        access->place[1] = (OsdPlace){"column", column};
    else
        access->address =
            self->sub_address == T0947_REG_OSDAT ? T0947_AT_ROW_LOW : T0947_AT_ROW_HIGH;
}

static gboolean locate(const OsdChipState *self, OsdAccess *access) {
    access->address = self->sub_address;
    switch (self->sub_address) {
    case T0947_REG_FONT_LOW:
    case T0947_REG_FONT_HIGH:
        access->place[0] = (OsdPlace){"site", self->font_pointer / T0947_GLYPH_WORDS};
        access->place[1] = (OsdPlace){"word", self->font_pointer % T0947_GLYPH_WORDS};
        break;
    case T0947_REG_OSDAT:
    case T0947_REG_OSDDT:
        locate_display_byte(self, access);
        break;
    case T0947_REG_CLUT:
        access->place[0] = (OsdPlace){"entry", self->clut_pointer / 2};
        access->place[1] = (OsdPlace){"byte", self->clut_pointer % 2};
        break;
    case T0947_REG_WINDOW_DATA:
        access->address = T0947_AT_WINDOWS + self->window_pointer % T0947_WINDOW_BYTES;
        access->place[0] = (OsdPlace){"of window", self->window_pointer / T0947_WINDOW_BYTES + 1};
        break;
    default:
        break;
    }
    return !self->expects_sub_address;
}

static gboolean is_port(guint reg) {
    return reg == T0947_REG_FONT_HIGH || reg == T0947_REG_OSDDT || reg == T0947_REG_CLUT ||
           reg == T0947_REG_WINDOW_DATA;
}

static void review_start(const OsdChipState *self, const OsdTransfer *transfer, OsdReview *review) {
    osd_review_assume(review, transfer->kind == OSD_TRANSFER_SPI, "R3", "SPI is used");
    if (!osd_transfer_has_bytes(transfer) ||
        (osd_transfer_has_address(transfer) && transfer->address != T0947_I2C_ADDRESS))
        return;
    for (guint64 i = 1; i + 1 < transfer->count; i++)
        osd_review_assume(review, is_port((transfer->bytes[0] + i - 1) & 0xff), "R2",
                          "a burst goes on after a data port");
}

static void review_write(const OsdChipState *self, guint8 byte, OsdReview *review) {
    if (self->expects_sub_address)
        return;
    osd_review_forbid(review, self->sub_address == T0947_REG_HPOS && byte <= 2,
                      "HPOS is 2 or less");
    osd_review_forbid(review, self->sub_address == T0947_REG_VPOS && byte <= 1,
                      "VPOS is 1 or less");
    osd_review_assume(review, self->sub_address == T0947_REG_FONT_SITE && byte >= T0947_RAM_GLYPHS,
                      "R4", "the font site is above 3e");
    osd_review_assume(review, self->sub_address == T0947_REG_FONT_HIGH, "R7",
                      "font RAM is written");
}

static void review_row(const OsdChipState *self, const guint16 *words, OsdReview *review) {
    const guint mode = osd_field(words[0], T0947_ROW_MODE);
    osd_review_assume(review, mode < T0947_MODE_BORDER || mode > T0947_MODE_BOXING_2, "R12",
                      "a row has a directed shadow, or a mode above 11");
    osd_review_assume(review, mode <= T0947_MODE_BORDER, "R13", "a row has shadows or borders");
    osd_review_assume(review,
                      mode != T0947_MODE_PLAIN &&
                          osd_field(words[1], T0947_CELL_CODE) != T0947_CODE_SPACE,
                      "R15", "a row begins without a space");
    for (guint column = 1; column <= T0947_COLUMNS; column++) {
        const guint code = osd_field(words[column], T0947_CELL_CODE);
        const gboolean graphic = t0947_is_graphic(self, code);
        if (code == T0947_CODE_SPACE)
            continue;
        osd_review_assume(review, !graphic && words[column] & T0947_CELL_BACKGROUND, "R14",
                          "a cell has a background");
        osd_review_assume(review, graphic, "R16", "a graphic cell shows");
        osd_review_assume(review, (words[column] & T0947_CELL_BLINK) != 0, "R20", "a cell blinks");
    }
}

/* `shown` has a bit for each row of display RAM. */
static void review_window(T0947Window window, guint shown, OsdReview *review) {
    for (guint row = window.first_row; window.on && row <= window.last_row; row++)
        osd_review_forbid(review, !(shown >> row & 1), "a window reaches beyond the rows shown");
}

static void review_frame(const OsdChipState *self, const OsdBoard *board, OsdReview *review) {
    const T0947Rows rows = t0947_stack_rows(self);
    if (rows.count == 0)
        return;
    const guint last = rows.all[rows.count - 1].number;
    osd_review_assume(review, TRUE, "R8", "the OSD is placed from the syncs");
    osd_review_assume(review,
                      last < rows.all[0].number || !(t0947_row(self, last)[0] & T0947_ROW_EOD),
                      "R9", "the rows wrap, or have no EOD");
    guint shown = 0;
    for (guint place = 0; place < rows.count; place++) {
        shown |= 1U << rows.all[place].number;
        review_row(self, t0947_row(self, rows.all[place].number), review);
    }
    for (guint window = 0; window < T0947_WINDOWS; window++)
        review_window(t0947_window(self, window), shown, review);
}

const OsdRegisterMap t0947_registers = {
    .size = sizeof(OsdRegisterMap),
    .registers = registers,
    .register_count = G_N_ELEMENTS(registers),
    .locate = locate,
    .review_write = review_write,
    .review_start = review_start,
    .review_frame = review_frame,
};
