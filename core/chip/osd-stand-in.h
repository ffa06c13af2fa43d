/* Glyphs to draw in place of a mask ROM whose shapes we do not have. */
#pragma once

#include "chip/osd-chip.h"

/* A font image in which glyph 0 is blank, the codes of ASCII are its characters, and any other
 * spells its code in hex. NULL for a chip that has no such ROM. */
GBytes *osd_stand_in_rom(const OsdChip *chip);
