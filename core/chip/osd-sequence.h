/* A register sequence, as a chip's compiler writes it for the runtime to send. */
#pragma once

#include <glib.h>

typedef struct {
    GByteArray *steps; /* As osd_steps.h lays out a script, without its end. */
} OsdSequence;

/* Something that the firmware reads while it runs. */
typedef struct {
    enum { OSD_DIAL_NONE, OSD_DIAL_SETTING, OSD_DIAL_WANDER } kind;
    guint8 operand;
} OsdDial;

/* The low byte of (MAX(level, least) + offset) >> shift. */
typedef struct {
    guint least, offset, shift;
} OsdLevelByte;

/* One transfer of 1 to 127 bytes, without the bus address. */
void osd_sequence_write(OsdSequence *self, const guint8 *bytes, guint count);

/* At least this long, up to 250 ms. */
void osd_sequence_wait(OsdSequence *self, guint milliseconds);

/* Reads a register, and writes it back with the bits of `mask` taken from `value`. */
void osd_sequence_merge(OsdSequence *self, guint8 index, guint8 mask, guint8 value);

/* Up to 255 bytes for the driver's osd_chip_command(). */
void osd_sequence_command(OsdSequence *self, const guint8 *bytes, guint count);

/* Up to 255 bytes for the driver's osd_chip_glyph(), which is called until it returns 1. */
void osd_sequence_glyph(OsdSequence *self, const guint8 *bytes, guint count);

/* Sets the level, for the steps after it: from 0 to `span`, as the dial stands. */
void osd_sequence_dial(OsdSequence *self, OsdDial dial, guint span);

/* A write whose last byte, and a merge whose bits, come from the level. */
void osd_sequence_level(OsdSequence *self, OsdLevelByte last, const guint8 *bytes, guint count);
void osd_sequence_merge_level(OsdSequence *self, guint8 index, guint8 mask, OsdLevelByte value);

/* The steps between these two, up to 255 bytes, are taken only if a setting has this value. */
guint osd_sequence_begin_case(OsdSequence *self, OsdDial dial, guint8 value);
void osd_sequence_end_case(OsdSequence *self, guint start);

/* Which kinds of step it holds, as OSD_HAS_STEPS() takes them. */
guint osd_sequence_kinds(const OsdSequence *self);

#define OSD_BYTES(...) (const guint8[]){__VA_ARGS__}, sizeof((const guint8[]){__VA_ARGS__})
