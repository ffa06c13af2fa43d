/* Between the runtime and a chip's driver. This is part of the plugin ABI: OsdLink grows only at
 * its end, and the functions keep their meaning. */
#ifndef OSD_CHIP_H
#define OSD_CHIP_H

#include "osd_config.h"
#include "osd_port.h"

#ifdef OSD_HOSTED
#define OSD_RUN_CELLS 12
#else
#define OSD_RUN_CELLS (OSD_HEAD(RUN_CELLS) > 2 ? OSD_HEAD(RUN_CELLS) : 2)
#endif

#define OSD_RUN_CODES 0x01U
#define OSD_RUN_ATTRIBUTES 0x02U

typedef struct {
    /* A run of cells in one row. */
    osd_u8 row, col, count;
    osd_u8 attribute; /* As the chip's compiler chose it. */
    osd_u8 bank;      /* The high byte of every code. */
    osd_u8 changed;   /* OSD_RUN_CODES, OSD_RUN_ATTRIBUTES. What has not changed may be left out. */
    osd_u8 codes[OSD_RUN_CELLS];

    osd_u16 source; /* Where in the tables a glyph, or a command's bytes, begin. */
    osd_u8 part;    /* The driver's own count within a glyph; 0 at its start. */
    osd_u16 screen; /* Where in the tables the compiler's bytes for this screen begin. */

    osd_u8 fault;    /* Once set, nothing more is sent in this poll. */
    osd_u8 cache[4]; /* The driver's. Zeroed whenever a script may have changed the chip. */
    osd_u8 kept[2];  /* The driver's. Zeroed only by osd_start(). */
} OsdLink;

#ifdef OSD_HOSTED
OsdLink *osd_hosted_link(void);
const osd_u8 *osd_hosted_tables(void);
#define osd_link (*osd_hosted_link())
#define osd_tables (osd_hosted_tables())
#else
extern OsdLink OSD_DATA osd_link;
extern const osd_u8 OSD_CODE osd_tables[];
#endif

/* What the runtime gives a driver. None of these fails: each sets osd_link.fault. */
void osd_send_begin(osd_u8 first);
void osd_send(osd_u8 value);
void osd_send_end(void);
void osd_send_pair(osd_u8 first, osd_u8 second);
osd_u8 osd_read_register(osd_u8 index);

/* From the tables. A call of these is shorter than the 8051's way to index them. */
osd_u16 osd_word(osd_u16 offset); /* Low byte first. */
osd_u8 osd_byte(osd_u16 offset);
osd_u8 osd_source_byte(osd_u8 at); /* Counts from osd_link.source. */
osd_u8 osd_driver_byte(osd_u8 at); /* Counts from osd_link.screen. */

/* What a driver defines. */

/* Writes the run. */
void osd_chip_cells(void);

/* Sends some of the glyph at `source` to font RAM, for the code codes[0]. Returns 1 once it is all
 * sent, and 0 to be called again. `count` is about how many bytes suit the
 * board's wish for short calls. */
osd_u8 osd_chip_glyph(void);

/* Carries out a command that the chip's compiler put in a script. */
void osd_chip_command(void);

/* Leaves the chip as a script or the board's own code expects to find it. */
void osd_chip_release(void);

#endif
