/* The MAX7456's register map, and what --explain warns of. Its datasheet is cited by register. */
#include "max7456-state.h"

#include "chip/osd-review.h"

#define F OSD_FIELD

/* Addresses are those on the bus, and one more for a byte that may stand alone. */
enum { AT_LONE_BYTE = 0x100 };

#define ROW(use, name, meaning, fields)                                                            \
    { MAX7456_REG_##name, 1, OSD_REGISTER_##use, #name, #name, (meaning), (fields) }
#define READ(name, address, count, meaning)                                                        \
    { (address), (count), OSD_REGISTER_WRITABLE, (name), "SPI", (meaning), NULL }

static const OsdRegister registers[] = {
    ROW(WRITABLE, VM0, "the video standard, the sync, and the OSD's switch",
        OSD_FIELDS(F("PAL", MAX7456_VM0_PAL), F("SYNC", MAX7456_VM0_SYNC),
                   F("OSD_ON", MAX7456_VM0_OSD_ON), F("ON_VSYNC", MAX7456_VM0_ON_VSYNC),
                   F("RESET", MAX7456_VM0_RESET), F("OUTPUT_OFF", MAX7456_VM0_OUTPUT_OFF))),
    ROW(WRITABLE, VM1, "the grey level, and how cells blink",
        OSD_FIELDS(F("ALL_GREY", MAX7456_VM1_ALL_GREY), F("GREY", MAX7456_VM1_GREY),
                   F("TIME", MAX7456_VM1_BLINK_TIME), F("DUTY", MAX7456_VM1_BLINK_DUTY))),
    ROW(WRITABLE, HOS, "the position across; 32 is the middle",
        OSD_FIELDS(F("DOTS", MAX7456_HOS_DOTS))),
    ROW(WRITABLE, VOS, "the position down; 16 is the middle",
        OSD_FIELDS(F("DOTS", MAX7456_VOS_DOTS))),
    ROW(WRITABLE, DMM, "how cells are written, and their clearing",
        OSD_FIELDS(F("GLYPH_RUN", MAX7456_DMM_AT_GLYPH_RUN), F("8_BIT", MAX7456_DMM_8_BIT),
                   F("LBC", MAX7456_DMM_LBC), F("BLK", MAX7456_DMM_BLK), F("INV", MAX7456_DMM_INV),
                   F("CLEAR", MAX7456_DMM_CLEAR), F("ON_VSYNC", MAX7456_DMM_ON_VSYNC),
                   F("RUN", MAX7456_DMM_RUN))),
    ROW(WRITABLE, DMAH, "code or attributes, and bit 8 of the cell's address",
        OSD_FIELDS(F("ATTRIBUTES", MAX7456_DMAH_ATTRIBUTES), F("A8", MAX7456_DMAH_ADDRESS))),
    ROW(WRITABLE, DMAL, "the low byte of the cell's address", NULL),
    ROW(WRITABLE, DMDI, "a cell's code or attributes", NULL),
    ROW(WRITABLE, CMM, "a0 stores the buffer in the EEPROM, and 50 loads it", NULL),
    ROW(WRITABLE, CMAH, "the glyph's code", NULL),
    ROW(WRITABLE, CMAL, "a byte of the buffer",
        OSD_FIELDS(F("CODE8", MAX7456_CMAL_AT_CODE), F("INDEX", MAX7456_CMAL_INDEX))),
    ROW(WRITABLE, CMDI, "four dots, into the buffer", NULL),
    ROW(NOT_EMULATED, OSDM, "how sharp the dots are",
        OSD_FIELDS(F("EDGE", MAX7456_OSDM_EDGE), F("SWITCH", MAX7456_OSDM_SWITCH))),
    {MAX7456_REG_RB0, MAX7456_PAL_ROWS, OSD_REGISTER_WRITABLE, "RB", "RBn",
     "a row's black and white",
     OSD_FIELDS(F("BLACK", MAX7456_RB_BLACK), F("WHITE", MAX7456_RB_WHITE))},
    ROW(NOT_EMULATED, OSDBL, "the automatic black level, and its factory trim",
        OSD_FIELDS(F("OFF", MAX7456_OSDBL_OFF), F("TRIM", MAX7456_OSDBL_TRIM))),
    READ("READ", MAX7456_READ, MAX7456_REG_RB0 + MAX7456_PAL_ROWS,
         "reads the register of that number"),
    READ("STAT", MAX7456_REG_STAT, 1, "reads the status"),
    READ("DMDO", MAX7456_REG_DMDO, 1, "reads a cell"),
    READ("CMDO", MAX7456_REG_CMDO, 1, "reads four dots of the buffer"),
    READ("READ_OSDBL", MAX7456_READ | MAX7456_REG_OSDBL, 1, "reads OSDBL"),
    {AT_LONE_BYTE, 1, OSD_REGISTER_WRITABLE, "RUN", "DMM",
     "data if the burst ends here, and else an address", NULL},
};

static void place_in_grid(const OsdChipState *self, OsdAccess *access) {
    access->place[0] = (OsdPlace){"row", max7456_cell_address(self) / MAX7456_COLUMNS};
    access->place[1] = (OsdPlace){"column", max7456_cell_address(self) % MAX7456_COLUMNS};
}

static void place_in_glyph(const OsdChipState *self, OsdAccess *access) {
    access->place[0] = (OsdPlace){"glyph", max7456_glyph_code(self)};
    access->place[1] = (OsdPlace){"byte", self->regs[MAX7456_REG_CMAL] & MAX7456_CMAL_INDEX};
}

static gboolean locate(const OsdChipState *self, OsdAccess *access) {
    const guint runs = self->regs[MAX7456_REG_DMM] & (MAX7456_DMM_RUN | MAX7456_DMM_AT_GLYPH_RUN);
    if (!self->has_address && (runs == 0 || self->burst_has_a_pair))
        return FALSE;
    access->address = self->has_address ? self->address : AT_LONE_BYTE;
    if (!self->has_address)
        (runs & MAX7456_DMM_RUN ? place_in_grid : place_in_glyph)(self, access);
    else if (self->address == MAX7456_REG_DMDI || self->address == MAX7456_REG_DMDO)
        place_in_grid(self, access);
    else if (self->address == MAX7456_REG_CMDI || self->address == MAX7456_REG_CMDO)
        place_in_glyph(self, access);
    return TRUE;
}

static void review_start(const OsdChipState *self, const OsdTransfer *transfer, OsdReview *review) {
    osd_review_assume(review,
                      transfer->kind == OSD_TRANSFER_SPI && transfer->count > 1 &&
                          transfer->count % 2 != 0,
                      "R3", "a burst ends in half a pair");
}

static void review_write(const OsdChipState *self, guint8 byte, OsdReview *review) {
    if (!self->has_address)
        return;
    const gboolean runs = max7456_has(self, MAX7456_REG_DMM, MAX7456_DMM_RUN);
    const gboolean is_8_bit = max7456_has(self, MAX7456_REG_DMM, MAX7456_DMM_8_BIT);
    const gboolean to_cell = self->address == MAX7456_REG_DMDI;
    osd_review_forbid(review, runs && self->address & MAX7456_READ,
                      "a register is read during a run");
    osd_review_assume(review,
                      to_cell && !is_8_bit &&
                          max7456_has(self, MAX7456_REG_DMAH, MAX7456_DMAH_ATTRIBUTES),
                      "R4", "attributes are chosen in 16-bit mode");
    osd_review_assume(review, runs && !to_cell && !(self->address & MAX7456_READ), "R6",
                      "a register is written during a run");
    osd_review_assume(review, self->address == MAX7456_REG_DMDO && !is_8_bit, "R7",
                      "a cell is read in 16-bit mode");
    osd_review_assume(review,
                      self->address == MAX7456_REG_CMM &&
                          max7456_has(self, MAX7456_REG_VM0, MAX7456_VM0_OSD_ON),
                      "R10", "the EEPROM gets a command while the OSD is on");
    osd_review_assume(review, to_cell && max7456_cell_address(self) >= MAX7456_CELLS, "R16",
                      "a cell past 479 is written");
}

static void review_frame(const OsdChipState *self, const OsdBoard *board, OsdReview *review) {
    if (!max7456_has(self, MAX7456_REG_VM0, MAX7456_VM0_OSD_ON))
        return;
    osd_review_assume(review, max7456_has(self, MAX7456_REG_DMM, MAX7456_DMM_CLEAR), "R8",
                      "a frame shows while a clear waits");
    osd_review_assume(review, max7456_has(self, MAX7456_REG_VM0, MAX7456_VM0_PAL) != self->sees_pal,
                      "R14", "VM0 names another standard than the raster's");
}

const OsdRegisterMap max7456_registers = {
    .size = sizeof(OsdRegisterMap),
    .registers = registers,
    .register_count = G_N_ELEMENTS(registers),
    .locate = locate,
    .review_write = review_write,
    .review_start = review_start,
    .review_frame = review_frame,
};
