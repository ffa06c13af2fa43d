/* What the MTV130's compiler tells its driver. */
#ifndef MTV130_DRIVER_H
#define MTV130_DRIVER_H

/* A screen's bytes are a word, with a bit for each row of double width. Any such needs this bit of
 * OSD_DRIVER_PARTS. */
#define MTV130_PART_WIDE_ROWS 0x01U

#endif
