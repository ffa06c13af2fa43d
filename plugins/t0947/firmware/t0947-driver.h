/* What the T0947's compiler tells its driver. */
#ifndef T0947_DRIVER_H
#define T0947_DRIVER_H

/* A glyph is the low byte of each line, then their high bits: two lines a byte, the upper low. */
enum { T0947_PACKED_HIGH = 18, T0947_PACKED_BYTES = 27 };

/* A command is a part of the colour table: where in it the part begins, and then its bytes. */
enum { T0947_CLUT_PART = 8 };

#endif
