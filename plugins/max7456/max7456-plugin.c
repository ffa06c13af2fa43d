/* The module's one exported symbol. */
#include "max7456-plugin.h"
#include "max7456-regs.h"

#include "chip/osd-bus-limits.h"
#include "video/osd-raster-limit.h"

static const OsdAssumption assumptions[] = {
    {"R3", "A burst of one byte is data in a run; any other odd byte is dropped."},
    {"R4", "16-bit mode ignores DMAH's choice of attributes."},
    {"R5", "The byte ff, which ends a run, also clears DMM's bit 0."},
    {"R6", "During a run, other writes work and reads give 00."},
    {"R7", "After a 16-bit read of a cell, the next byte has its attributes in bits 6 to 4."},
    {"R8", "A frame drawn while a clear waits for the vertical sync shows it done."},
    {"R10", "EEPROM commands are ignored while the OSD is on, and take no time."},
    {"R11", "At power-on HOS is 32, VOS 16, each RB 1 and the buffer 0; STAT never changes."},
    {"R12", "The AT7456E's byte index steps from 63 to 0."},
    {"R14", "A dot is 2×2 pixels of a BT.601 frame, on which HOS 32 and VOS 16 centre the grid."},
    {"R16",
     "Greys are linear, blinking begins visible, and writes past the last cell are dropped."},
    {NULL, NULL},
};

static const OsdBusLimit bus_limits[] = {
    {OSD_BUS_SPI, OSD_INTERVAL_CLOCK_PERIOD, 100, "SCLK, 10 MHz"},
    {0},
};

static const OsdRasterLimit raster_limits[] = {
    {OSD_MEASURE_LINE_KHZ, 15.625, 15.734, "it takes only PAL and NTSC"},
    {0},
};

const OsdChip osd_chip = {
    .abi_version = OSD_CHIP_ABI_VERSION,
    .size = sizeof(OsdChip),
    .id = "max7456",
    .name = "Maxim MAX7456",
    .summary = "composite video OSD: 16×30 cells, black and white, 256 glyphs in EEPROM; SPI",
    .default_panel = "pal",
    .cell_width = MAX7456_GLYPH_WIDTH,
    .cell_height = MAX7456_GLYPH_HEIGHT,
    .max_cols = MAX7456_COLUMNS,
    .max_rows = MAX7456_PAL_ROWS,
    .has_spi = TRUE,
    .assumptions = assumptions,
    .registers = &max7456_registers,
    .emulator = &max7456_emulator,
    .font_image = &max7456_font_image,
    .compiler = &max7456_compiler,
    .bus_limits = bus_limits,
    .raster_limits = raster_limits,
    .inspector = &max7456_inspector,
    .dot_pixels = MAX7456_DOT_PIXELS,
};
