/* The module's one exported symbol. */
#include "t0947-plugin.h"
#include "t0947-regs.h"

#include "chip/osd-bus-limits.h"

static const OsdAssumption assumptions[] = {
    {"R2", "A burst moves on to the next register even after a data port."},
    {"R3", "An SPI burst holds the bytes of an I²C write, without the address."},
    {"R4", "The font pointer has six bits and steps after a write; pointers wrap; write-only "
           "registers read back."},
    {"R5", "Of the datasheet's two sets of reset values for cc-ce, 7f, 3f and 02 hold."},
    {"R6", "The memories are 0 at power-on, and the panel output is on."},
    {"R7", "Bit 11 is a glyph's leftmost dot, graphic planes are R, G, B, and an index is RGBI."},
    {"R8",
     "The position counts from the panel's syncs with no pipeline delay, for small values too."},
    {"R9", "Rows wrap from 15 to 0, and 16 show if none has EOD."},
    {"R10", "Spacing cuts glyph lines before any are repeated, and a gap lies below its row."},
    {"R11", "The lines that the height field repeats are numbered from 0."},
    {"R12",
     "A shadow mode names the side of the light, West-South is 1, and modes 12 to 15 are plain."},
    {"R13", "A shadow is one glyph dot wide, and does not enter spaces, graphics or other rows."},
    {"R14", "Background 000 is clear, and any other covers boxes and windows."},
    {"R15", "Each row begins with the default space colour, which is tracked in every mode."},
    {"R16", "The graphic range includes both ends; graphics and window shadows have I = 0."},
    {"R17", "Half-tone is a still chequerboard of dots."},
    {"R18", "Windows include their last row and column and lie under the text; their shadows fall "
            "down and right."},
    {"R19", "Colours widen by repeating their top bits, every RGB565 entry blends, and blending "
            "rounds down."},
    {"R20", "Blinking begins with the visible half, and takes a glyph's shadow with it."},
    {"R21", "A wipe is a rectangle at one corner, and takes 32 frames or 16."},
    {"R22",
     "The ninth code bits, the polarity bits and the interrupt bits do not change the picture."},
    {"R23", "WinFB_N makes windows into holes, and the forced background lies under the OSD."},
    {NULL, NULL},
};

static const OsdBusLimit bus_limits[] = {
    {OSD_BUS_I2C, OSD_INTERVAL_CLOCK_PERIOD, 2500, "400 kbit/s at most"},
    {OSD_BUS_SPI, OSD_INTERVAL_CLOCK_PERIOD, 1000, "1 Mbit/s at most"},
    {0},
};

const OsdChip osd_chip = {
    .abi_version = OSD_CHIP_ABI_VERSION,
    .size = sizeof(OsdChip),
    .id = "t0947",
    .name = "Trumpion T0947",
    .summary = "LCD scaler: 16×31 cells, 16 colours, 4 windows, 63 RAM glyphs; I²C or SPI",
    .default_panel = "ht17e12-200",
    .cell_width = T0947_GLYPH_WIDTH,
    .cell_height = T0947_GLYPH_HEIGHT,
    .max_cols = T0947_COLUMNS,
    .max_rows = T0947_ROWS,
    .i2c_address = T0947_I2C_ADDRESS,
    .has_spi = TRUE,
    .assumptions = assumptions,
    .registers = &t0947_registers,
    .emulator = &t0947_emulator,
    .font_image = &t0947_font_image,
    .compiler = &t0947_compiler,
    .bus_limits = bus_limits,
    .raster_limits = t0947_raster_limits,
    .scaler = &t0947_scaler,
    .inspector = &t0947_inspector,
};
