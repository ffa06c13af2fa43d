/* The runtime as the suite builds it for previews: with every feature, and room for any project.
 * An export has its own, cut to its project. */
#ifndef OSD_CONFIG_H
#define OSD_CONFIG_H

#include "osd_head.h"

#define OSD_HOSTED 1

#define OSD_POLL_BYTES OSD_HEAD(POLL_BYTES)
#define OSD_VALUE_BYTES 258
#define OSD_LOADED_BYTES 32

#define OSD_DRIVER_PARTS 0xff
#define OSD_USES_FONT_RAM 1
#define OSD_USES_TURNING_SLOTS 1
#define OSD_USES_TRIPLE_GLYPHS 1
#define OSD_USES_ALPHABETS 1
#define OSD_USES_WIDE_VALUES 1
#define OSD_USES_LONG_SPANS 1
#define OSD_USES_SHARED_SLOTS 1
#define OSD_USES_WIDE_LETTERS 1
#define OSD_USES_NUMBERS 1
#define OSD_USES_BARS 1
#define OSD_USES_FORMATS 1
#define OSD_USES_LOOK 1
#define OSD_USES_REVEALS 1
#define OSD_USES_WANDER 1
#define OSD_USES_MORE 1
#define OSD_USES_CONDITIONS 1
#define OSD_USES_RULES 1
#define OSD_USES_NEIGHBOURS 1
#define OSD_USES_LISTS 1
#define OSD_USES_TABS 1
#define OSD_USES_ADJUSTING 1
#define OSD_USES_DIGITS 1
#define OSD_USES_COMMANDS 1
#define OSD_USES_BINDINGS 1
#define OSD_USES_OWN_KEYS 1
#define OSD_USES_MANY_PINS 1
#define OSD_USES_GESTURES 1
#define OSD_USES_ENCODER 1
#define OSD_USES_POPUPS 1
#define OSD_USES_BUSY_SCREENS 1
#define OSD_USES_LINKS 1
#define OSD_USES_TEXTS 1
#define OSD_USES_THEMES 1
#define OSD_USES_TIMEOUT_SETTING 1

#endif
