/* The module's one exported symbol. */
#include "mtv130-compiler.h"
#include "mtv130-state.h"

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
};
