/* The TW8806's register map, as far as it concerns the OSD, and what --explain warns of. */
#include "tw8806-state.h"

#include "chip/osd-review.h"

#define F OSD_FIELD
#define ASSUMED OSD_FIELD_ASSUMED

/* The datasheet's sections have no numbers. */
#define ROW(use, section, name, meaning, fields)                                                   \
    { TW8806_REG_##name, 1, OSD_REGISTER_##use, #name, (section), (meaning), (fields) }
#define OSD(name, meaning, fields) ROW(WRITABLE, "OSD Control Registers", name, meaning, fields)
#define WINDOW(name, meaning, fields)                                                              \
    ROW(WRITABLE, "OSD Window Control Registers", name, meaning, fields)
#define SCALER(name, count, meaning)                                                               \
    {                                                                                              \
        TW8806_REG_##name, (count), OSD_REGISTER_NOT_EMULATED, #name, "register description",      \
            (meaning), NULL                                                                        \
    }
#define PANEL(name, meaning) ROW(NOT_EMULATED, "Panel Control", name, meaning, NULL)

static const OsdRegister registers[] = {
    ROW(READ_ONLY, "Product ID Code Register", ID, "always 21", NULL),
    SCALER(XUP, 1, "the enlargement across"),
    SCALER(XDOWN, 1, "the reduction across"),
    SCALER(YSCALE, 1, "the scale down the picture"),
    SCALER(SCALE_HIGH, 1, "the top bits of the three scales"),
    SCALER(XUP_FINE, 1, "the fraction of XUP"),
    SCALER(YSCALE_FINE, 1, "the fraction of YSCALE"),
    SCALER(IMAGE, 1, "which side CONTRAST and BRIGHTNESS reach"),
    SCALER(CONTRAST, 3, "the gains of red, green and blue"),
    SCALER(BRIGHTNESS, 3, "the offsets of red, green and blue"),
    ROW(FORBIDDEN, "OSD Control Registers", TEST, "reserved for tests", NULL),
    OSD(FLAGS, "the flags for codes to come, the write mode, and which RAM is open",
        OSD_FIELDS(F("RAM", TW8806_FLAGS_RAM), ASSUMED("ITALIC", TW8806_FLAGS_ITALIC, "R20"),
                   ASSUMED("UNDERLINE", TW8806_FLAGS_UNDERLINE, "R20"),
                   ASSUMED("EDGE", TW8806_FLAGS_EDGE, "R20"), F("MODE", TW8806_FLAGS_MODE),
                   ASSUMED("CLEAR", TW8806_FLAGS_CLEAR, "R6"), F("FONT", TW8806_FLAGS_FONT))),
    OSD(STATUS, "two bits that toggle with each frame, and the filling of column gaps",
        OSD_FIELDS(F("WINDOW1", TW8806_STATUS_WINDOW1), F("FRAME", TW8806_STATUS_FRAME),
                   ASSUMED("HEXT", TW8806_STATUS_HEXT, "R18"),
                   ASSUMED("READ_MODE", TW8806_STATUS_READ_MODE, "R9"))),
    OSD(CELL, "the cell that CODE and ATTRIBUTE go to", NULL),
    OSD(CODE, "a cell's glyph; fe chooses font RAM and ff the ROM", NULL),
    OSD(ATTRIBUTE, "a cell's colours and blink",
        OSD_FIELDS(ASSUMED("BANK", TW8806_ATTR_BANK, "R7"), F("BACKGROUND", TW8806_ATTR_BACKGROUND),
                   ASSUMED("BLINK", TW8806_ATTR_BLINK, "R22"), F("INK", TW8806_ATTR_INK))),
    OSD(GLYPH, "the glyph that FONT_DATA goes to", NULL),
    OSD(FONT_DATA, "four dots of two lines", NULL),
    OSD(MULTI_START, "the first multi-colour code of font RAM", NULL),
    OSD(CONTROL, "the OSD's switch, and the entry that PALETTE goes to",
        OSD_FIELDS(F("READ_FLAG", TW8806_CONTROL_READ_FLAG), F("OFF", TW8806_CONTROL_OFF),
                   F("ENTRY", TW8806_CONTROL_ENTRY))),
    OSD(PALETTE, "a colour", OSD_FIELDS(F("R", 0xe0), F("G", 0x1c), F("B", 0x03))),
    WINDOW(SELECT, "the entry that ALPHA goes to, and the window, less 1",
           OSD_FIELDS(F("ENTRY", TW8806_SELECT_ALPHA_ENTRY), F("WINDOW", TW8806_SELECT_WINDOW))),
    WINDOW(WINDOW, "the window's colour, 3-D look and switch",
           OSD_FIELDS(F("COLOUR", TW8806_WINDOW_COLOUR), F("SUNKEN", TW8806_WINDOW_SUNKEN),
                      ASSUMED("3D", TW8806_WINDOW_3D, "R17"), F("RIDGE", TW8806_WINDOW_RIDGE),
                      F("ENABLE", TW8806_WINDOW_ENABLE))),
    WINDOW(START_HIGH, "the top bits of VSTART and HSTART",
           OSD_FIELDS(F("V", TW8806_START_HIGH_V), F("H", TW8806_START_HIGH_H))),
    WINDOW(HSTART, "the left edge, in pixels from 1", NULL),
    WINDOW(VSTART, "the top edge, in lines from 1", NULL),
    WINDOW(COLUMNS, "the width", OSD_FIELDS(F("CELLS", TW8806_SIDE_CELLS))),
    WINDOW(ROWS, "the height", OSD_FIELDS(F("CELLS", TW8806_SIDE_CELLS))),
    WINDOW(BORDER, "the window's border",
           OSD_FIELDS(F("ON", TW8806_RIM_ON), F("COLOUR", TW8806_RIM_COLOUR),
                      F("WIDTH", TW8806_RIM_WIDTH))),
    WINDOW(HPADDING, "the border colour's top bit, and the room beside the cells",
           OSD_FIELDS(F("BANK", TW8806_HPADDING_BORDER_BANK), F("DOTS", TW8806_PADDING_DOTS))),
    WINDOW(VPADDING, "the room above and below the cells",
           OSD_FIELDS(F("LINES", TW8806_PADDING_DOTS))),
    WINDOW(GAPS, "the room between rows and between columns",
           OSD_FIELDS(F("V", TW8806_GAPS_V), F("H", TW8806_GAPS_H))),
    WINDOW(ZOOM, "the zoom, less 1", OSD_FIELDS(F("V", TW8806_ZOOM_V), F("H", TW8806_ZOOM_H))),
    WINDOW(FIRST_CELL, "the cell at the window's top left", NULL),
    WINDOW(SHADOW, "the window's shadow",
           OSD_FIELDS(ASSUMED("ON", TW8806_RIM_ON, "R16"), F("COLOUR", TW8806_RIM_COLOUR),
                      F("WIDTH", TW8806_RIM_WIDTH))),
    WINDOW(ALPHA, "the video's share in a colour", OSD_FIELDS(F("EIGHTHS", TW8806_ALPHA_SHARE))),
    WINDOW(EFFECTS, "the shadow colour's top bit, multi-colour glyphs, row gaps, glyphs' edges",
           OSD_FIELDS(F("BANK", TW8806_EFFECTS_SHADOW_BANK),
                      ASSUMED("MULTI", TW8806_EFFECTS_MULTI, "R19"),
                      ASSUMED("VEXT", TW8806_EFFECTS_VEXT, "R18"),
                      F("EDGE_IS_SHADOW", TW8806_EFFECTS_EDGE_IS_SHADOW),
                      F("EDGE_COLOUR", TW8806_EFFECTS_EDGE_COLOUR))),
    WINDOW(HIGH_BITS, "the fifth bits of four lengths",
           OSD_FIELDS(F("GAP_V", TW8806_HIGH_GAP_V), F("GAP_H", TW8806_HIGH_GAP_H),
                      F("SHADOW", TW8806_HIGH_SHADOW), F("BORDER", TW8806_HIGH_BORDER))),
    PANEL(PANEL, "the polarities of the panel's signals"),
    PANEL(HTOTAL, "pixels a line"),
    PANEL(HSYNC_WIDTH, "pixels of sync"),
    PANEL(HBACK_PORCH, "pixels from the sync to the picture"),
    PANEL(HACTIVE, "the picture's width"),
    PANEL(HHIGH, "the top bits of HACTIVE and HTOTAL"),
    PANEL(VTOTAL, "lines a frame"),
    PANEL(VSYNC_WIDTH, "lines of sync"),
    PANEL(VBACK_PORCH, "lines from the sync to the picture"),
    PANEL(VACTIVE, "the picture's height"),
    PANEL(VHIGH, "the top bits of VACTIVE and VTOTAL"),
    SCALER(DITHER, 1, "the panel's bits, and the dither"),
    SCALER(GAMMA, 1, "which gamma tables act, and how they are written"),
    SCALER(GAMMA_INDEX, 1, "the entry that GAMMA_DATA goes to"),
    SCALER(GAMMA_DATA, 1, "an entry of the gamma table"),
    SCALER(FREQ_HIGH, 1, "the panel clock's factor, top bits"),
    SCALER(FREQ_MIDDLE, 1, "the panel clock's factor, middle bits"),
    SCALER(FREQ_LOW, 1, "the panel clock's factor, low bits"),
    SCALER(SYNTHESIZER, 1, "the panel clock's range and divider"),
    ROW(WRITABLE, "register 0x0FF", BUS, "whether the index steps, and the page",
        OSD_FIELDS(F("FIELD_CLOCK", TW8806_BUS_FIELD_CLOCK), F("HOLD", TW8806_BUS_HOLD),
                   F("PAGE", TW8806_BUS_PAGE))),
};

static gboolean locate(const OsdChipState *self, OsdAccess *access) {
    const guint address = access->address = tw8806_address(self);
    const guint select = self->regs[TW8806_REG_SELECT];
    OsdPlace *place = access->place;
    if (address == TW8806_REG_CODE || address == TW8806_REG_ATTRIBUTE) {
        place[0] = (OsdPlace){"cell", self->regs[TW8806_REG_CELL]};
    } else if (address == TW8806_REG_FONT_DATA) {
        place[0] = (OsdPlace){"glyph", self->font_pointer / TW8806_GLYPH_BYTES};
        place[1] = (OsdPlace){"byte", self->font_pointer % TW8806_GLYPH_BYTES};
    } else if (address == TW8806_REG_PALETTE) {
        place[0] = (OsdPlace){"entry", self->regs[TW8806_REG_CONTROL] & TW8806_CONTROL_ENTRY};
    } else if (tw8806_is_window_reg(address)) {
        place[0] = (OsdPlace){"of window", (select & TW8806_SELECT_WINDOW) + 1};
        if (address == TW8806_REG_ALPHA)
            place[1] = (OsdPlace){"entry", osd_field(select, TW8806_SELECT_ALPHA_ENTRY)};
    }
    return !self->expects_index;
}

static void review_start(const OsdChipState *self, const OsdTransfer *transfer, OsdReview *review) {
    if (transfer->kind != OSD_TRANSFER_I2C_READ || transfer->address != TW8806_I2C_ADDRESS)
        return;
    const guint address = tw8806_address(self);
    osd_review_assume(review,
                      address == TW8806_REG_CODE || address == TW8806_REG_ATTRIBUTE ||
                          address == TW8806_REG_FONT_DATA,
                      "R9", "a RAM port is read");
}

static void review_port(const OsdChipState *self, guint address, OsdReview *review) {
    const gboolean font_open = self->regs[TW8806_REG_FLAGS] & TW8806_FLAGS_FONT;
    const gboolean to_font = address == TW8806_REG_FONT_DATA;
    const gboolean to_cell = address == TW8806_REG_CODE || address == TW8806_REG_ATTRIBUTE;
    osd_review_assume(review, font_open ? to_cell : to_font, "R5",
                      "a port that is shut is written");
    if (!font_open || !to_font)
        return;
    osd_review_assume(review,
                      self->font_pointer / TW8806_GLYPH_BYTES != self->regs[TW8806_REG_GLYPH], "R5",
                      "font data runs past its glyph");
    osd_review_forbid(review, self->font_pointer >= TW8806_RAM_GLYPHS * TW8806_GLYPH_BYTES,
                      "font data goes past glyph e2");
}

static void review_write(const OsdChipState *self, guint8 byte, OsdReview *review) {
    if (self->expects_index)
        return;
    const guint address = tw8806_address(self);
    review_port(self, address, review);
    osd_review_assume(review,
                      address == TW8806_REG_FLAGS && osd_field(byte, TW8806_FLAGS_MODE) == 2, "R3",
                      "write mode 10 is chosen");
    osd_review_assume(review, address == TW8806_REG_CODE && byte >= TW8806_CODE_USE_RAM, "R4",
                      "a code switches the font");
    osd_review_assume(
        review, address == TW8806_REG_ALPHA && (byte & TW8806_ALPHA_SHARE) > TW8806_ALPHA_CLEAR,
        "R21", "an alpha is above 8");
    osd_review_assume(review, osd_register_find(&tw8806_registers, address) == NULL, "R23",
                      "a register outside the OSD is written");
}

static void review_cells(const OsdChipState *self, const Tw8806Layout *layout, OsdReview *review) {
    const int count = layout->columns * layout->rows;
    osd_review_assume(review, layout->first_cell + count > TW8806_CELLS, "R14",
                      "a window runs past cell ff");
    for (int i = 0; i < MIN(count, TW8806_CELLS); i++) {
        const Tw8806Cell *cell = &self->cells[tw8806_cell_address(layout, 0, i)];
        const guint glyphs = cell->flags & TW8806_FLAGS_RAM ? TW8806_RAM_GLYPHS : TW8806_ROM_GLYPHS;
        osd_review_assume(review, cell->code >= glyphs, "R11", "a code beyond its font shows");
    }
}

static gboolean is_translucent(const Tw8806Window *window) {
    static const guint8 opaque[TW8806_PALETTE_ENTRIES];
    return memcmp(window->alphas, opaque, sizeof opaque) != 0;
}

static gboolean covers_another(const OsdChipState *self, guint index) {
    const OsdRect rect = tw8806_layout(&self->windows[index]).rect;
    for (guint i = index + 1; i < TW8806_WINDOWS; i++) {
        const Tw8806Layout behind = tw8806_layout(&self->windows[i]);
        if (behind.shown && !osd_rect_is_empty(osd_rect_intersect(rect, behind.rect)))
            return TRUE;
    }
    return FALSE;
}

static void review_frame(const OsdChipState *self, const OsdBoard *board, OsdReview *review) {
    if (self->regs[TW8806_REG_CONTROL] & TW8806_CONTROL_OFF)
        return;
    int cells = 0;
    for (guint i = 0; i < TW8806_WINDOWS; i++) {
        const Tw8806Window *window = &self->windows[i];
        const Tw8806Layout layout = tw8806_layout(window);
        if (!layout.shown)
            continue;
        osd_review_assume(review, layout.border > 0, "R12", "a window has a border");
        osd_review_assume(review,
                          layout.border == 0 &&
                              tw8806_window_field(window, TW8806_REG_BORDER, TW8806_RIM_WIDTH) > 0,
                          "R13", "a border that is off has a width");
        osd_review_assume(review, is_translucent(window) && covers_another(self, i), "R15",
                          "a window with translucent colours lies over another");
        review_cells(self, &layout, review);
        cells += layout.columns * layout.rows;
    }
    osd_review_forbid(review, cells > TW8806_CELLS, "the windows show more than 256 cells in all");
}

const OsdRegisterMap tw8806_registers = {
    .size = sizeof(OsdRegisterMap),
    .registers = registers,
    .register_count = G_N_ELEMENTS(registers),
    .locate = locate,
    .review_write = review_write,
    .review_start = review_start,
    .review_frame = review_frame,
};
