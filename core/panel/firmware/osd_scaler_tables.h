/* What osd_scaler.c works from. osd_scaler_config.h fills it in. */
#ifndef OSD_SCALER_TABLES_H
#define OSD_SCALER_TABLES_H

#include "osd_port.h"

enum {
    OSD_DRIVE_RED,
    OSD_DRIVE_GREEN,
    OSD_DRIVE_BLUE,
    OSD_DRIVE_CONTRAST,
    OSD_DRIVE_BRIGHTNESS,
    OSD_DRIVE_GAMMA,
    OSD_DRIVES
};

/* Scripts lie one after the other. Each is a count of writes, then three bytes for each: the
 * register, the bits to change, and their value. */
enum { OSD_SCRIPT_START, OSD_SCRIPT_OPEN_TABLE, OSD_SCRIPT_CLOSE_TABLE, OSD_SCRIPT_FIRST_MODE };

/* A control's level is levels[(value - min) >> shift]. Without a setting, it is levels[0]. */
struct osd_drive {
    osd_u8 setting;
    osd_u8 shift;
    osd_s16 min;
    const osd_u8 OSD_CODE *levels;
};

struct osd_scaler_tables {
    const osd_u8 OSD_CODE *scripts;
    osd_u8 script_count;
    struct osd_drive drives[OSD_DRIVES];

    osd_u8 sends_controls; /* To these registers, as the level with the bits of `flip` inverted. */
    osd_u8 gains[3], offsets[3], flip;

    osd_u8 port_count; /* Of the gamma table; 0 if it is not used. */
    osd_u8 ports[3];
    osd_u8 has_index, index;
    osd_u8 entry_bytes;
    osd_u8 holds_controls;         /* The table also does the work of gains and offsets. */
    const osd_u8 OSD_CODE *curves; /* 256 entries for each level of gamma. */
};

#endif
