/* The MTV130's register map, and what --explain warns of. */
#include "mtv130-state.h"

#include "chip/osd-review.h"

#define F OSD_FIELD
#define ASSUMED OSD_FIELD_ASSUMED

/* The map's addresses: one for each kind of byte in RAM, then attribute rows 15 and 16. */
enum {
    AT_CODE,
    AT_HIGH_CODE,
    AT_ROW_CONTROL,
    AT_ATTRIBUTE,
    AT_NOTHING,
    AT_ROW_15 = MTV130_CONTROL_ROW << 8,
    AT_ROW_16 = MTV130_SHADOW_ROW << 8,
};

#define RAM(address, name, section, meaning, fields)                                               \
    { (address), 1, OSD_REGISTER_WRITABLE, (name), (section), (meaning), (fields) }
#define ROW_15(use, name, count, meaning, fields)                                                  \
    {                                                                                              \
        AT_ROW_15 + MTV130_REG_##name, (count), OSD_REGISTER_##use, #name, "§3.9", (meaning),      \
            (fields)                                                                               \
    }
#define IN_WINDOW(n, name, meaning, fields)                                                        \
    RAM(AT_ROW_15 + ((n)-1) * MTV130_WINDOW_BYTES + MTV130_WINDOW_##name, "WINDOW" #n "_" #name,   \
        "§3.9", meaning, fields)
#define WINDOW(n)                                                                                  \
    IN_WINDOW(n, ROWS, "the window's first and last row", window_rows),                            \
        IN_WINDOW(n, START, "its first column, its switch and its shadow's", window_start),        \
        IN_WINDOW(n, END, "its last column and its colour", window_end)

static const OsdRegisterField window_rows[] = {
    F("FIRST", MTV130_WINDOW_FIRST_ROW), F("LAST", MTV130_WINDOW_LAST_ROW), {NULL}};
static const OsdRegisterField window_start[] = {F("COLUMN", MTV130_WINDOW_COLUMN),
                                                F("WEN", MTV130_WINDOW_WEN),
                                                F("WSHD", MTV130_WINDOW_WSHD),
                                                {NULL}};
static const OsdRegisterField window_end[] = {
    F("COLUMN", MTV130_WINDOW_COLUMN), F("RGB", MTV130_WINDOW_COLOUR), {NULL}};
static const OsdRegisterField by_window[] = {
    F("W4", 0xc0), F("W3", 0x30), F("W2", 0x0c), F("W1", 0x03), {NULL}};

static const OsdRegister registers[] = {
    RAM(AT_CODE, "CODE", "§3.5", "a cell's glyph, from 0 to ff", NULL),
    RAM(AT_HIGH_CODE, "HIGH_CODE", "§3.5", "a cell's glyph, less 100h", NULL),
    RAM(AT_ROW_CONTROL, "ROW_CONTROL", "§3.5", "the row's double height and width",
        OSD_FIELDS(F("CHS", MTV130_ROW_CHS), F("CWS", MTV130_ROW_CWS))),
    RAM(AT_ATTRIBUTE, "ATTRIBUTE", "§3.5", "a cell's background, blink and colour",
        OSD_FIELDS(F("BACKGROUND", MTV130_ATTR_BACKGROUND),
                   ASSUMED("BLINK", MTV130_ATTR_BLINK, "R20"), F("RGB", MTV130_ATTR_COLOUR))),
    RAM(AT_NOTHING, "UNUSED", "§3.5", "a place without effect", NULL),
    WINDOW(1),
    WINDOW(2),
    WINDOW(3),
    WINDOW(4),
    ROW_15(WRITABLE, VERTD, 1, "the top edge, 4 lines a step from the sync", NULL),
    ROW_15(WRITABLE, HORD, 1, "the left edge, 6 dots a step from the sync", NULL),
    ROW_15(WRITABLE, CH, 1, "the characters' height",
           OSD_FIELDS(F("BASE", MTV130_CH_BASE), F("EXTRA", MTV130_CH_EXTRA))),
    ROW_15(FORBIDDEN, TEST1, 1, "reserved for tests", NULL),
    ROW_15(WRITABLE, RSPACE, 1, "the spacing below each row",
           OSD_FIELDS(F("LINES", MTV130_RSPACE_LINES))),
    ROW_15(WRITABLE, FRAME, 1, "the OSD's switch, edges, fading and clearing",
           OSD_FIELDS(F("OSDEN", MTV130_FRAME_OSDEN), ASSUMED("BSEN", MTV130_FRAME_BSEN, "R18"),
                      F("SHADOW", MTV130_FRAME_SHADOW), ASSUMED("FBEN", MTV130_FRAME_FBEN, "R21"),
                      F("BLEND", MTV130_FRAME_BLEND), F("WENCLR", MTV130_FRAME_WENCLR),
                      ASSUMED("RAMCLR", MTV130_FRAME_RAMCLR, "R7"),
                      ASSUMED("FBKGC", MTV130_FRAME_FBKGC, "R16"))),
    ROW_15(WRITABLE, SETUP, 1, "the font's height, the dots' width and the syncs' polarities",
           OSD_FIELDS(F("TRIC", MTV130_SETUP_TRIC), F("FSS", MTV130_SETUP_FSS),
                      ASSUMED("DWE", MTV130_SETUP_DWE, "R10"), F("HSP", MTV130_SETUP_HSP),
                      F("VSP", MTV130_SETUP_VSP), F("PWM", MTV130_SETUP_PWM))),
    ROW_15(WRITABLE, EDGE, 1, "the colour of the glyphs' borders or shadows",
           OSD_FIELDS(F("RGB", MTV130_EDGE_COLOUR))),
    ROW_15(
        WRITABLE, SELF_TEST, 1, "one colour in place of the video",
        OSD_FIELDS(ASSUMED("FSW", MTV130_SELF_TEST_FSW, "R14"), F("RGB", MTV130_SELF_TEST_COLOUR))),
    ROW_15(WRITABLE, SHADOW_WIDTHS, 1, "each window's shadow, 2n + 2 dots", by_window),
    ROW_15(WRITABLE, SHADOW_HEIGHTS, 1, "each window's shadow, 2n + 2 lines", by_window),
    ROW_15(NOT_EMULATED, PWMDA, 4, "the four PWM outputs", NULL),
    ROW_15(NOT_EMULATED, RESERVED, 4, "reserved", NULL),
    ROW_15(FORBIDDEN, TEST2, 1, "reserved for tests", NULL),
    RAM(AT_ROW_16 + MTV130_REG_SHADOW_COLOURS, "SHADOW_COLOURS_12", "§3.11",
        "the colours of two windows' shadows",
        OSD_FIELDS(F("W1", MTV130_SHADOW_COLOUR_ODD), F("W2", MTV130_SHADOW_COLOUR_EVEN))),
    RAM(AT_ROW_16 + MTV130_REG_SHADOW_COLOURS + 1, "SHADOW_COLOURS_34", "§3.11",
        "the colours of two windows' shadows",
        OSD_FIELDS(F("W3", MTV130_SHADOW_COLOUR_ODD), F("W4", MTV130_SHADOW_COLOUR_EVEN))),
    {AT_ROW_16 + MTV130_REG_DELAY, 1, OSD_REGISTER_NOT_EMULATED, "DELAY", "§3.11",
     "the delay of the colour outputs", OSD_FIELDS(F("STEPS", MTV130_DELAY_STEPS))},
};

static guint address_of(const OsdChipState *self) {
    const gboolean in_grid = self->row < MTV130_ROWS && self->column < MTV130_COLUMNS;
    if (self->plane == MTV130_PLANE_ADDRESS) {
        if (in_grid)
            return self->d8 ? AT_HIGH_CODE : AT_CODE;
        if (self->row < MTV130_ROWS && self->column == MTV130_COLUMN_ROW_CONTROL)
            return AT_ROW_CONTROL;
    } else if (self->plane == MTV130_PLANE_ATTRIBUTE) {
        if (in_grid)
            return AT_ATTRIBUTE;
        if (self->row == MTV130_CONTROL_ROW ||
            (self->row == MTV130_SHADOW_ROW && self->column <= MTV130_REG_DELAY))
            return self->row << 8 | self->column;
    }
    return AT_NOTHING;
}

static gboolean locate(const OsdChipState *self, OsdAccess *access) {
    access->address = address_of(self);
    if (access->address < AT_ROW_15 && self->plane != MTV130_PLANE_ABSENT) {
        access->place[0] = (OsdPlace){"row", self->row};
        if (access->address != AT_ROW_CONTROL)
            access->place[1] = (OsdPlace){"column", self->column};
    }
    return self->expect != MTV130_EXPECT_ADDRESS;
}

static void review_start(const OsdChipState *self, const OsdTransfer *transfer, OsdReview *review) {
    osd_review_assume(
        review, transfer->kind == OSD_TRANSFER_I2C_READ && transfer->address == MTV130_I2C_ADDRESS,
        "R4", "the chip is read");
}

static void review_write(const OsdChipState *self, guint8 byte, OsdReview *review) {
    if (self->expect == MTV130_EXPECT_ADDRESS) {
        osd_review_assume(review, self->plane == MTV130_PLANE_UNCHOSEN && !(byte & MTV130_BUS_ROW),
                          "R2", "a column comes before any row");
        return;
    }
    const guint frame = mtv130_reg(self, MTV130_REG_FRAME);
    const guint address = address_of(self);
    const gboolean to_window = address >= AT_ROW_15 && address < AT_ROW_15 + MTV130_REG_VERTD;
    osd_review_assume(review,
                      self->plane == MTV130_PLANE_ATTRIBUTE && self->row > MTV130_SHADOW_ROW, "R3",
                      "an attribute row above 16 is written");
    osd_review_assume(review, self->plane == MTV130_PLANE_ABSENT, "R4",
                      "data follows a row byte from c0 up");
    osd_review_assume(review,
                      (frame & MTV130_FRAME_RAMCLR && address < AT_NOTHING) ||
                          (frame & MTV130_FRAME_WENCLR && to_window),
                      "R6", "something is written while its clear bit is set");
}

static void review_window(const OsdChipState *self, const guint8 *window, OsdReview *review) {
    if (!(window[MTV130_WINDOW_START] & MTV130_WINDOW_WEN))
        return;
    osd_review_assume(
        review,
        osd_field(window[MTV130_WINDOW_ROWS], MTV130_WINDOW_LAST_ROW) >= MTV130_ROWS ||
            osd_field(window[MTV130_WINDOW_END], MTV130_WINDOW_COLUMN) >= MTV130_COLUMNS,
        "R15", "a window ends beyond the grid");
    osd_review_assume(review, (mtv130_reg(self, MTV130_REG_RSPACE) & MTV130_RSPACE_LINES) != 0,
                      "R17", "a window shows with row spacing");
}

static void review_cells(const OsdChipState *self, OsdReview *review) {
    gboolean colour_glyph = FALSE;
    gboolean background = FALSE;
    for (guint row = 0; row < MTV130_ROWS; row++) {
        for (guint column = 0; column < MTV130_COLUMNS; column++) {
            colour_glyph |= self->codes[row][column] >= MTV130_FIRST_COLOUR_CODE;
            background |= (self->attributes[row][column] & MTV130_ATTR_BACKGROUND) != 0;
        }
    }
    osd_review_assume(review, background, "R17", "a cell has a background");
    osd_review_assume(review,
                      colour_glyph && mtv130_reg(self, MTV130_REG_FRAME) & MTV130_FRAME_BSEN, "R19",
                      "a multi-colour glyph shows with edges on");
}

static void review_frame(const OsdChipState *self, const OsdBoard *board, OsdReview *review) {
    if (self->fade_level == 0)
        return;
    const guint setup = mtv130_reg(self, MTV130_REG_SETUP);
    const OsdModeline *modeline = &board->modeline;
    osd_review_forbid(review, setup & MTV130_SETUP_DWE && modeline->h.total % 2 != 0,
                      "DWE is set on a line of an odd number of pixels");
    osd_review_assume(review,
                      !(setup & MTV130_SETUP_HSP) != !modeline->h.sync_positive ||
                          !(setup & MTV130_SETUP_VSP) != !modeline->v.sync_positive,
                      "R11", "HSP or VSP does not match its sync");
    osd_review_assume(review, !(setup & MTV130_SETUP_FSS), "R13", "the OSD shows with FSS clear");
    for (guint window = 0; window < MTV130_WINDOWS; window++)
        review_window(self, mtv130_window(self, window), review);
    review_cells(self, review);
}

const OsdRegisterMap mtv130_registers = {
    .size = sizeof(OsdRegisterMap),
    .registers = registers,
    .register_count = G_N_ELEMENTS(registers),
    .locate = locate,
    .review_write = review_write,
    .review_start = review_start,
    .review_frame = review_frame,
};
