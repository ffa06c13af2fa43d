/* The module's one exported symbol. */
#include "tw8806-plugin.h"
#include "tw8806-regs.h"

#include "chip/osd-bus-limits.h"

static const OsdAssumption assumptions[] = {
    {"R2", "The index wraps from ff to 00, and HOLD already acts on the byte that sets it."},
    {"R3",
     "Write mode 10 acts as 00, the cell address wraps, and an attribute leaves the cell's flags."},
    {"R4", "The codes fe and ff change the RAM flag in register 94 itself."},
    {"R5", "FONT shuts the ports of the other RAM; font data runs on between transfers, and into "
           "the next glyph."},
    {"R6", "CLEAR at once gives every cell code 0, the new flags and the last attribute, and "
           "resets itself."},
    {"R7", "BANK moves a cell's ink to the upper eight colours along with its background."},
    {"R9", "Reading a port moves no pointer, and the read mode bit of register 95 has no effect."},
    {"R10", "Both RAMs are 0 at power-on, as are the registers that the OSD does not use."},
    {"R11", "Codes beyond the ROM or the font RAM are blank."},
    {"R12", "A window's position is that of its border's outer corner."},
    {"R13", "A border that is off takes no room."},
    {"R14",
     "A window's cells wrap from ff to 0, and a window without columns or rows draws nothing."},
    {"R15", "A translucent window shows the video, never a window behind it."},
    {"R16", "A window's shadow is its rectangle moved down and right, unzoomed."},
    {"R17", "The colours and corners of a 3-D border are stand-ins."},
    {"R18", "Extension repeats a cell's last dot or line through the gap after it."},
    {"R19", "Multi-colour glyphs take palette entries of the cell's bank, may start at any code, "
            "and have no effects."},
    {"R20", "The shapes of italic, underline and edge are stand-ins."},
    {"R21", "Blending rounds down, and an alpha above 8 counts as 8."},
    {"R22", "Blinking shows a glyph for 30 frames and its background alone for 30."},
    {"R23", "No register outside the OSD's changes the picture."},
    {NULL, NULL},
};

static const OsdBusLimit bus_limits[] = {
    {OSD_BUS_I2C, OSD_INTERVAL_CLOCK_PERIOD, 2500, "400 kbit/s at most"},
    {0},
};

const OsdChip osd_chip = {
    .abi_version = OSD_CHIP_ABI_VERSION,
    .size = sizeof(OsdChip),
    .id = "tw8806",
    .name = "Techwell TW8806",
    .summary = "video decoder and scaler: 256 cells in 4 windows, 16 colours, font RAM; I²C",
    .default_panel = "svga",
    .cell_width = TW8806_GLYPH_WIDTH,
    .cell_height = TW8806_GLYPH_HEIGHT,
    .max_cols = TW8806_MAX_SIDE,
    .max_rows = TW8806_MAX_SIDE,
    .i2c_address = TW8806_I2C_ADDRESS,
    .has_spi = FALSE,
    .assumptions = assumptions,
    .registers = &tw8806_registers,
    .emulator = &tw8806_emulator,
    .font_image = &tw8806_font_image,
    .compiler = &tw8806_compiler,
    .bus_limits = bus_limits,
    .raster_limits = tw8806_raster_limits,
    .scaler = &tw8806_scaler,
    .inspector = &tw8806_inspector,
};
