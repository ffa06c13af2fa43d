/* The runtime as the suite builds it for previews: with every feature, and room for any project.
 * An export has its own, cut to its project. */
#ifndef OSD_CONFIG_H
#define OSD_CONFIG_H

#define OSD_HOSTED 1

#define OSD_POLL_BYTES 24
#define OSD_VALUE_BYTES 258
#define OSD_LOADED_BYTES 32

#define OSD_USES_FONT_RAM 1
#define OSD_USES_WIDE_LETTERS 1
#define OSD_USES_NUMBERS 1
#define OSD_USES_BARS 1

#endif
