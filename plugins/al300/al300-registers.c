/* The AL300's register map (§8.0, §8.1), and what --explain warns of. */
#include "al300-state.h"

#include "chip/osd-review.h"

#define F OSD_FIELD
#define ASSUMED OSD_FIELD_ASSUMED
#define ZERO OSD_FIELD_ZERO

/* A row of each use. Whatever is not listed, or is read-only, drops a write: R3. */
#define ROW(use_, address_, count_, name_, meaning_, fields_)                                      \
    { (address_), (count_), OSD_REGISTER_##use_, (name_), "§8.1", (meaning_), (fields_) }
#define OSD(name, count, meaning, fields)                                                          \
    ROW(WRITABLE, AL300_REG_##name, count, #name, meaning, fields)
#define BOARD(name, count, meaning) ROW(NOT_EMULATED, AL300_REG_##name, count, #name, meaning, NULL)
#define STATUS(name, count, meaning) ROW(READ_ONLY, AL300_REG_##name, count, #name, meaning, NULL)

#define WINDOW_SETUP(n)                                                                            \
    OSD(OSDCONTROL##n, 1, "the window's switch, code size, zoom and depth", control_fields),       \
        OSD(ROMSTARTADDR##n, 1, "the font's start in ROM, 256 bytes a step", NULL),                \
        OSD(FONTADDRUNIT##n, 1, "32 << UNIT bytes a glyph; 16 a step more to the font's start",    \
            font_fields)
#define IN_WINDOW(n, name, count, meaning)                                                         \
    ROW(WRITABLE, AL300_REG_WINDOW##n + AL300_WINDOW_##name, count, #name #n, meaning, NULL)
#define WINDOW(n)                                                                                  \
    IN_WINDOW(n, OSDHSTART, 1, "the left edge, 8 dots a step from the sync"),                      \
        IN_WINDOW(n, OSDVSTART, 1, "the top edge, 8 lines a step from the sync"),                  \
        IN_WINDOW(n, RAMADDRST, 1, "the start in RAM, 4 bytes a step; 8 for two-byte codes"),      \
        IN_WINDOW(n, RAMSTRIDE, 1, "bytes of RAM from row to row, low bits"),                      \
        IN_WINDOW(n, BMAPHSIZE, 2, "a cell's visible width, less 1"),                              \
        IN_WINDOW(n, BMAPHTOTAL, 2, "pixels from cell to cell, less 1"),                           \
        IN_WINDOW(n, BMAPVSIZE, 2, "a cell's visible height, less 1"),                             \
        IN_WINDOW(n, BMAPVTOTAL, 2, "lines from row to row, less 1"),                              \
        IN_WINDOW(n, ICONHTOTAL, 1, "columns, less 1"),                                            \
        IN_WINDOW(n, ICONVTOTAL, 1, "rows, less 1")
#define COLOUR(n)                                                                                  \
    ROW(WRITABLE, AL300_REG_COLOR0 + 3 * (n), 3, "COLOR" #n, "red, green and blue", NULL)

static const OsdRegisterField control_fields[] = {
    F("OsdEn", AL300_CONTROL_OSDEN),
    ASSUMED("Font2Byte", AL300_CONTROL_FONT2BYTE, "R22"),
    F("VZoom", AL300_CONTROL_VZOOM),
    F("HZoom", AL300_CONTROL_HZOOM),
    F("BlinkEn", AL300_CONTROL_BLINKEN),
    F("PixDepth", AL300_CONTROL_PIXDEPTH),
    {NULL},
};
static const OsdRegisterField font_fields[] = {
    F("UNIT", AL300_FONT_UNIT), F("START", AL300_FONT_START_LOW), {NULL}};

static const OsdRegister registers[] = {
    STATUS(COMPANYID, 1, "always 46"),
    STATUS(REVISION, 1, "the chip's revision"),
    BOARD(BOARDCONFIG, 1, "the input's kind, and the strapped address"),
    OSD(GENERAL, 1, "clock and timing sources, bypass, power-down",
        OSD_FIELDS(ASSUMED("RefTiming", AL300_GENERAL_REFTIMING, "R27"),
                   ZERO("Ddr12", AL300_GENERAL_DDR12), F("Bypass", AL300_GENERAL_BYPASS),
                   F("SoftConfig", AL300_GENERAL_SOFTCONFIG), F("PllDivHs", AL300_GENERAL_PLLDIVHS),
                   ZERO("DisablePLL", AL300_GENERAL_DISABLEPLL),
                   F("SoftTiming", AL300_GENERAL_SOFTTIMING),
                   ASSUMED("PwrDown", AL300_GENERAL_PWRDOWN, "R15"))),
    STATUS(FAMILY, 1, "always 30"),
    BOARD(POLARITY, 1, "the polarities of syncs and blanking"),
    BOARD(DITHER, 1, "dither and sharpness of the video"),
    BOARD(ADJUSTMENT, 1, "trims of the input"),
    BOARD(PLLDIV, 2, "the output clock's divider"),
    BOARD(PLLREFDIV, 2, "the divider of that clock's reference"),
    BOARD(HRATIO, 2, "the horizontal scale"),
    BOARD(VRATIO, 2, "the vertical scale"),
    BOARD(HINITPHASE, 1, "the horizontal scaler's first phase"),
    BOARD(VINITPHASEODD, 1, "the vertical scaler's first phase in odd fields"),
    BOARD(VINITPHASE, 1, "the vertical scaler's first phase"),
    BOARD(GOUT, 1, "the panel's power and control pins"),
    OSD(CAPHSTART, 2, "the input's first pixel; with BypassHPos the picture's too", NULL),
    OSD(CAPHSIZE, 1, "the input's width, 8 a step; with BypassHPos the picture's too", NULL),
    ROW(FORBIDDEN, AL300_REG_RESETTEST, 1, "RESETTEST", "reserved for tests", NULL),
    BOARD(CAPVSTART, 2, "the input's first line"),
    BOARD(CAPVEND, 2, "the input's last line"),
    BOARD(FRAMEVSTART, 2, "the input line at which an output frame begins"),
    BOARD(DSPHTOTAL, 2, "dots a line"),
    BOARD(DSPHSEND, 1, "the horizontal sync's width, 8 dots a step"),
    OSD(DSPHDESTART, 1, "the picture's first dot, 8 a step", NULL),
    OSD(DSPHDEEND, 1, "the picture's end, 8 dots a step", NULL),
    BOARD(DSPVSEND, 1, "the vertical sync's width"),
    OSD(BLINKCTRL, 1, "marked cells blink in 32 << BlinkTime frames, or stay reversed",
        OSD_FIELDS(F("BlinkType", AL300_BLINKCTRL_TYPE), F("BlinkTime", AL300_BLINKCTRL_TIME))),
    OSD(DSPVDESTART, 2, "the picture's first line", NULL),
    OSD(DSPVDEEND, 2, "the line after the picture", NULL),
    BOARD(FRAMEDELAY, 1, "the output sync's delay after the input's"),
    BOARD(FRAMEDELAYODD, 1, "that delay in odd fields"),
    BOARD(IREQSOURCE, 1, "which events interrupt"),
    BOARD(REFHTOTAL, 1, "dots a line when free-running"),
    BOARD(REFVTOTAL, 1, "lines a frame when free-running"),
    OSD(OUTPUTCONTROL, 1, "colour 3 in place of the video, the look-up tables, cropping",
        OSD_FIELDS(F("InvOutClk", AL300_OUTPUT_INVOUTCLK), F("ColorOut", AL300_OUTPUT_COLOROUT),
                   F("LutEn", AL300_OUTPUT_LUTEN), F("DualOut", AL300_OUTPUT_DUALOUT),
                   F("NoBlank", AL300_OUTPUT_NOBLANK), ZERO("Reserved", AL300_OUTPUT_RESERVED))),
    BOARD(RLUTPORT, 1, "an entry of the red look-up table"),
    BOARD(GLUTPORT, 1, "an entry of the green look-up table"),
    BOARD(BLUTPORT, 1, "an entry of the blue look-up table"),
    BOARD(LUTWADDR, 1, "which entry those three set"),
    OSD(OSDRAMWADDR, 2, "where the next byte goes in the OSD's RAM", NULL),
    OSD(OSDRAMWPORT, 1, "a byte for the OSD's RAM; the address steps", NULL),
    OSD(HBLANKSTART, 2, "the first dot that is cropped, plus 12", NULL),
    OSD(HBLANKEND, 2, "the dot after those cropped, plus 12", NULL),
    OSD(VBLANKSTART, 2, "the first line that is cropped", NULL),
    OSD(VBLANKEND, 2, "the line after those cropped", NULL),
    STATUS(INPUTSTATUS, 1, "the input's syncs"),
    STATUS(LINERATE, 2, "the input's line time"),
    STATUS(INVTOTAL, 2, "the input's lines a frame"),
    STATUS(IREQSTATUS, 1, "which events have interrupted"),
    STATUS(INHTOTAL, 2, "the input's pixels a line"),
    BOARD(HLINENUMBER, 1, "the line on which the picture's sides are sought"),
    BOARD(DATATHRESHOLD, 1, "the level from which a pixel counts as picture"),
    STATUS(HDESTART, 2, "the left side that was found"),
    STATUS(HDEEND, 2, "the right side that was found"),
    BOARD(VCOLUMN, 1, "the column on which the picture's top and bottom are sought"),
    STATUS(VDESTART, 2, "the top that was found"),
    STATUS(VDEEND, 2, "the bottom that was found"),
    OSD(OSDMODE, 1, "whether the RAM holds bitmaps or codes into the ROM",
        OSD_FIELDS(F("SoftGraRef", AL300_OSDMODE_SOFTGRAREF),
                   ASSUMED("BypassHPos", AL300_OSDMODE_BYPASSHPOS, "R11"),
                   F("RomMode", AL300_OSDMODE_ROMMODE))),
    OSD(FOREOP, 1, "how each colour meets the video: 0 opaque, 1 OR, 2 AND, 3 XOR",
        OSD_FIELDS(F("Color3Op", 0xc0), F("Color2Op", 0x30), F("Color1Op", 0x0c),
                   F("Color0Op", 0x03))),
    OSD(FADEALPHA, 1, "the video's share in 32nds",
        OSD_FIELDS(F("GHrefPol", AL300_FADE_GHREFPOL), ASSUMED("Alpha", AL300_FADE_ALPHA, "R24"))),
    WINDOW_SETUP(1),
    WINDOW_SETUP(2),
    OSD(RAMSTRIDE1_HIGH, 1, "the top two bits of RAMSTRIDE1", NULL),
    OSD(RAMSTRIDE2_HIGH, 1, "the top two bits of RAMSTRIDE2", NULL),
    WINDOW(1),
    WINDOW(2),
    OSD(FONTLINESIZE1, 1, "bytes from line to line of a glyph", NULL),
    OSD(FONTLINESIZE2, 1, "bytes from line to line of a glyph", NULL),
    COLOUR(0),
    COLOUR(1),
    COLOUR(2),
    COLOUR(3),
};

static gboolean locate(const OsdChipState *self, OsdAccess *access) {
    access->address = self->index;
    if (self->index == AL300_REG_OSDRAMWPORT)
        access->place[0] = (OsdPlace){"byte", al300_ram_address(self)};
    return !self->expects_index;
}

static void review_start(const OsdChipState *self, const OsdTransfer *transfer, OsdReview *review) {
    const gboolean strapped = transfer->address == AL300_I2C_ADDRESS_STRAPPED;
    if (!osd_transfer_has_address(transfer) ||
        (transfer->address != AL300_I2C_ADDRESS && !strapped))
        return;
    const gboolean reads = transfer->kind == OSD_TRANSFER_I2C_READ;
    osd_review_assume(review, strapped, "R1", "the address 39 is used");
    osd_review_assume(review, transfer->count > (reads ? 1 : 2), "R2",
                      "a transfer has several bytes of data");
    osd_review_assume(review,
                      reads && self->index != AL300_REG_COMPANYID &&
                          self->index != AL300_REG_FAMILY && self->index != AL300_REG_BOARDCONFIG,
                      "R5", "a register is read");
}

static void review_write(const OsdChipState *self, guint8 byte, OsdReview *review) {
    if (self->expects_index)
        return;
    osd_review_assume(review, osd_register_find(&al300_registers, self->index) == NULL, "R3",
                      "an unlisted register is written");
    osd_review_forbid(review,
                      self->index == AL300_REG_GENERAL && !(byte & AL300_GENERAL_SOFTTIMING),
                      "SoftTiming of GENERAL is cleared");
}

static void review_window(const OsdChipState *self, const Al300Window *window, guint control,
                          OsdReview *review) {
    const guint rows = window->rom_mode ? window->rows : window->height;
    osd_review_assume(review, TRUE, "R10", "a window is placed from the syncs");
    osd_review_assume(review, window->ram_start + rows * window->stride > AL300_RAM_BYTES, "R4",
                      "a window runs past the end of RAM");
    osd_review_assume(review, window->rom_mode && window->unit > AL300_ROM_BYTES, "R12",
                      "a font's unit is above 11");
    osd_review_assume(review, !window->rom_mode && control & AL300_CONTROL_FONT2BYTE, "R13",
                      "Font2Byte is set in RAM mode");
    osd_review_assume(review,
                      rows > 1 && (window->stride == 0 || (window->two_byte && window->stride % 2)),
                      "R14", "a window's stride is 0 or splits a code");
    osd_review_assume(review, window->width != window->hpitch || window->height != window->vpitch,
                      "R18", "a cell's size is not its pitch");
    osd_review_assume(review, !window->rom_mode && window->columns * window->rows > 1, "R20",
                      "a window has several cells in RAM mode");
    osd_review_assume(review, window->two_byte && window->depth == 2, "R23",
                      "two-byte codes show at two bits a pixel");
    const gboolean reverses = window->two_byte && window->blinks;
    osd_review_assume(review, reverses, "R25", "a window's cells may be reversed");
    osd_review_assume(review, reverses && !(self->regs[AL300_REG_BLINKCTRL] & AL300_BLINKCTRL_TYPE),
                      "R26", "a window's cells may blink");
}

static void review_frame(const OsdChipState *self, const OsdBoard *board, OsdReview *review) {
    const Al300Window first = al300_window(self, 0);
    const Al300Window second = al300_window(self, 1);
    if (first.on)
        review_window(self, &first, self->regs[AL300_REG_OSDCONTROL1], review);
    if (second.on)
        review_window(self, &second, self->regs[AL300_REG_OSDCONTROL2], review);
    osd_review_forbid(review, first.rom_mode && !first.on && !second.on,
                      "RomMode stays set with both windows off");
    osd_review_assume(review, al300_crops(self), "R16", "the picture is cropped");
    const OsdRect both = osd_rect_intersect(al300_extent(&first), al300_extent(&second));
    osd_review_assume(review, !osd_rect_is_empty(both), "R19", "the windows overlap");
}

const OsdRegisterMap al300_registers = {
    .size = sizeof(OsdRegisterMap),
    .registers = registers,
    .register_count = G_N_ELEMENTS(registers),
    .locate = locate,
    .review_write = review_write,
    .review_start = review_start,
    .review_frame = review_frame,
};
