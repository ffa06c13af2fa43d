/* The module's one exported symbol. */
#include "mtv130-plugin.h"
#include "mtv130-regs.h"

#include "chip/osd-bus-limits.h"
#include "video/osd-raster-limit.h"

static const OsdAssumption assumptions[] = {
    {"R2", "Each transfer begins with no row chosen."},
    {"R3", "A burst in the attribute plane goes from row 31 to row 0."},
    {"R4", "The chip answers no read, and drops the data for row bytes from c0 up."},
    {"R6", "RAMCLR and WENCLR keep clearing, also what is written, until they are set to 0."},
    {"R7", "RAMCLR also clears each row's double width and height."},
    {"R8", "RAM, and registers with no documented reset value, are 0 at power-on."},
    {"R10", "DWE also doubles the horizontal delay and the width of window shadows."},
    {"R11",
     "The position has no pipeline delay, and counts from a sync's end if HSP or VSP is wrong."},
    {"R13", "The 12×16 font is the 12×18 one without its first and last lines."},
    {"R14", "The self-test is one flat colour behind the OSD, and shows without OSDEN."},
    {"R15", "A window that ends beyond the grid stops at the grid's edge."},
    {"R16", "FBKGC hides windows and their shadows, but not cell backgrounds or edges."},
    {"R17", "Windows fill row spacing and keep 12-dot columns in wide rows; backgrounds cover "
            "them, but not the spacing."},
    {"R18", "A glyph's edge stays inside its cell, and grows with the glyph."},
    {"R19", "Multi-colour glyphs have no edge."},
    {"R20", "Blinking begins with the visible half, and leaves a cell's background."},
    {"R21", "A fade takes 32 frames; its growing and dissolving patterns are stand-ins."},
    {NULL, NULL},
};

static const OsdBusLimit bus_limits[] = {
    {OSD_BUS_I2C | OSD_BUS_SPI, OSD_INTERVAL_CLOCK_HIGH, 500, "§7, tSCKH"},
    {OSD_BUS_I2C | OSD_BUS_SPI, OSD_INTERVAL_CLOCK_LOW, 500, "§7, tSCKL"},
    {OSD_BUS_I2C | OSD_BUS_SPI, OSD_INTERVAL_DATA_SETUP, 200, "§7, tDCSU"},
    {OSD_BUS_I2C | OSD_BUS_SPI, OSD_INTERVAL_DATA_HOLD, 100, "§7, tDCH"},
    {OSD_BUS_I2C, OSD_INTERVAL_START_SETUP, 500, "§7, tSU:STA"},
    {OSD_BUS_I2C, OSD_INTERVAL_START_HOLD, 500, "§7, tHD:STA"},
    {OSD_BUS_I2C, OSD_INTERVAL_STOP_SETUP, 500, "§7, tSU:STO"},
    {OSD_BUS_I2C, OSD_INTERVAL_BUS_FREE, 500, "§7, tHD:STO"},
    {OSD_BUS_SPI, OSD_INTERVAL_SELECT_SETUP, 200, "§7, tBCSU"},
    {OSD_BUS_SPI, OSD_INTERVAL_SELECT_HOLD, 100, "§7, tBCH"},
    {0},
};

static const OsdRasterLimit raster_limits[] = {
    {OSD_MEASURE_CLOCK_MHZ, 6, 150, "§7, PIXin"},
    {OSD_MEASURE_LINE_KHZ, 15, 150, "§7, fHFLB"},
    {OSD_MEASURE_REFRESH_HZ, 0, 200, "§7, fVFLB"},
    {0},
};

const OsdChip osd_chip = {
    .abi_version = OSD_CHIP_ABI_VERSION,
    .size = sizeof(OsdChip),
    .id = "mtv130",
    .name = "Myson MTV130",
    .summary = "character OSD: 15×30 cells, 8 colours, 4 windows, mask ROM; I²C or SPI",
    .default_panel = "svga",
    .cell_width = MTV130_GLYPH_WIDTH,
    .cell_height = MTV130_GLYPH_HEIGHT,
    .max_cols = MTV130_COLUMNS,
    .max_rows = MTV130_ROWS,
    .i2c_address = MTV130_I2C_ADDRESS,
    .has_spi = TRUE,
    .assumptions = assumptions,
    .registers = &mtv130_registers,
    .emulator = &mtv130_emulator,
    .font_image = &mtv130_font_image,
    .compiler = &mtv130_compiler,
    .bus_limits = bus_limits,
    .raster_limits = raster_limits,
    .inspector = &mtv130_inspector,
};
