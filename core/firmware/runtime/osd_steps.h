/* The steps of a script, for the runtime that takes them and the compiler that writes them. */
#ifndef OSD_STEPS_H
#define OSD_STEPS_H

#include "osd_config.h"

/* A step that begins with 1 to 127 sends that many bytes as a transfer. */
enum {
    OSD_STEP_END = 0,
    OSD_STEP_LONGEST = 0x7f,
    OSD_STEP_WAIT = 0x80,    /* Milliseconds. */
    OSD_STEP_MERGE = 0x81,   /* A register, the bits to keep, the bits to set. */
    OSD_STEP_COMMAND = 0x82, /* A count, and that many bytes for osd_chip_command(). */
    OSD_STEP_GLYPH = 0x83,   /* The same for osd_chip_glyph(), until it returns 1. */

    /* The rest are osd_look.c's. These two find the level: a setting, or a pop-up's place on its
     * way, scaled from 0 to a word. */
    OSD_STEP_SETTING = 0x84, /* The setting, and the word. */
    OSD_STEP_WANDER = 0x85,  /* The stride, in 256ths of the way there and back, and the word. */
    /* Sends some bytes and then the level. A count, the least level, a word to add, a shift to the
     * right, and those bytes. */
    OSD_STEP_LEVEL = 0x86,
    OSD_STEP_MERGE_LEVEL =
        0x87,            /* The same, with a mask for the count, and a register for the bytes. */
    OSD_STEP_CASE = 0x88 /* A setting, a value, and a byte: how much to skip if they differ. */
};

/* OSD_DRIVER_PARTS has the driver's own bits in its low byte, and above them one for each kind of
 * step that the tables hold, from OSD_STEP_WAIT on. */
#ifdef OSD_HOSTED
#define OSD_HAS_STEPS(bits) 1
#else
#define OSD_HAS_STEPS(bits) (OSD_DRIVER_PARTS >> 8 & (bits))
#endif
#define OSD_WAIT_STEPS 0x001
#define OSD_MERGE_STEPS 0x002
#define OSD_COMMAND_STEPS 0x004
#define OSD_GLYPH_STEPS 0x008
#define OSD_SETTING_STEPS 0x010
#define OSD_WANDER_STEPS 0x020
#define OSD_LEVEL_STEPS 0x040
#define OSD_MERGE_LEVEL_STEPS 0x080
#define OSD_CASE_STEPS 0x100
#define OSD_LOOK_STEPS 0x1f0

/* osd_look.c: the step and its first operand have been read. */
void osd_look_step(unsigned char step);

#endif
