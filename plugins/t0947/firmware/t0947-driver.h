/* What the T0947's compiler tells its driver. */
#ifndef T0947_DRIVER_H
#define T0947_DRIVER_H

/* A glyph is pairs of lines: the low byte of each, then their high bits, the upper line's low. So
 * its blank lines lie at its ends, where they can overlap another's. */
enum { T0947_PAIR_HIGH = 2, T0947_PAIR_BYTES = 3, T0947_PACKED_BYTES = 27 };

/* A command is a part of the colour table: where in it the part begins, and then its bytes. */
enum { T0947_CLUT_PART = 4 };

#endif
