/* The module's one exported symbol. */
#include "al300-plugin.h"
#include "al300-regs.h"

#include "chip/osd-bus-limits.h"

static const OsdAssumption assumptions[] = {
    {"R1", "The emulated chip answers at both 38 and 39; a real one is strapped to one of them."},
    {"R2", "In a transfer of several bytes the index counts up, but stays at the RAM port."},
    {"R3", "Each byte acts at once and keeps its unused bits; unlisted registers do not exist."},
    {"R4", "The RAM address wraps from 3ff to 0."},
    {"R5", "Reads give what was written; the revision and the input's measurements read as 0."},
    {"R6", "RAM and registers are 0 at power-on."},
    {"R7", "The timing registers hold the raster's own numbers, with nothing subtracted."},
    {"R8", "ROM addresses wrap at 64 KB, and read as 0 beyond the image."},
    {"R10",
     "The picture begins at the display start, and the OSD has no pipeline delay against it."},
    {"R11", "BypassHPos takes the picture's start and width from 20-22, with or without bypass."},
    {"R12", "Font units 12 to 15 go on doubling."},
    {"R13", "The two-byte bit has no effect in RAM mode."},
    {"R14", "A stride of 0, or an odd one with two-byte codes, is used as it is."},
    {"R15", "Powered down, the chip puts out black and still takes writes."},
    {"R16", "The blanking spans are black, and cover the OSD."},
    {"R18", "The gaps between cells are clear, and a cell larger than its pitch is cut."},
    {"R19", "Where the windows overlap, only OSD1 shows."},
    {"R20", "In RAM mode every cell of a window shows the same bitmap."},
    {"R21", "All eight bits of a one-byte code count."},
    {"R22", "A two-byte code holds its colours, blink and high bits as on the AL700, a sibling."},
    {"R23", "A cell's own colours have no effect at two bits a pixel."},
    {"R24", "The fade rounds down, and an alpha above 32 counts as 32."},
    {"R25", "A blinking cell alternates between its pixel values and their inverse."},
    {"R26", "The blink time is a whole cycle of output frames, with the plain half first."},
    {"R27", "Free-running does not change the picture."},
    {NULL, NULL},
};

/* The datasheet says only that the chip follows Philips's I²C standard. */
#define STANDARD_MODE "assumed: the I²C standard at 100 kHz"

static const OsdBusLimit bus_limits[] = {
    {OSD_BUS_I2C, OSD_INTERVAL_CLOCK_PERIOD, 10000, STANDARD_MODE},
    {OSD_BUS_I2C, OSD_INTERVAL_CLOCK_HIGH, 4000, STANDARD_MODE},
    {OSD_BUS_I2C, OSD_INTERVAL_CLOCK_LOW, 4700, STANDARD_MODE},
    {OSD_BUS_I2C, OSD_INTERVAL_DATA_SETUP, 250, STANDARD_MODE},
    {OSD_BUS_I2C, OSD_INTERVAL_START_SETUP, 4700, STANDARD_MODE},
    {OSD_BUS_I2C, OSD_INTERVAL_START_HOLD, 4000, STANDARD_MODE},
    {OSD_BUS_I2C, OSD_INTERVAL_STOP_SETUP, 4000, STANDARD_MODE},
    {OSD_BUS_I2C, OSD_INTERVAL_BUS_FREE, 4700, STANDARD_MODE},
    {0},
};

const OsdChip osd_chip = {
    .abi_version = OSD_CHIP_ABI_VERSION,
    .size = sizeof(OsdChip),
    .id = "al300",
    .name = "AverLogic AL300",
    .summary = "LCD scaler: 2 windows of any cell size, 4 colours, external ROM; I²C",
    .default_panel = "svga",
    .cell_width = AL300_GLYPH_WIDTH,
    .cell_height = AL300_GLYPH_HEIGHT,
    .max_cols = AL300_MAX_SIDE,
    .max_rows = AL300_MAX_SIDE,
    .i2c_address = AL300_I2C_ADDRESS,
    .has_spi = FALSE,
    .assumptions = assumptions,
    .registers = &al300_registers,
    .emulator = &al300_emulator,
    .font_image = &al300_font_image,
    .compiler = &al300_compiler,
    .bus_limits = bus_limits,
    .raster_limits = al300_raster_limits,
    .scaler = &al300_scaler,
    .inspector = &al300_inspector,
};
