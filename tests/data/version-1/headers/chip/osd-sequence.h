/* A register sequence, as a chip's compiler writes it for the runtime to send. */
#pragma once

#include <glib.h>

typedef struct {
    GByteArray *steps; /* As osd_format.h lays out a script, without its end. */
} OsdSequence;

/* One transfer of 1 to 127 bytes, without the bus address. */
void osd_sequence_write(OsdSequence *self, const guint8 *bytes, guint count);

/* At least this long, up to 250 ms. */
void osd_sequence_wait(OsdSequence *self, guint milliseconds);

/* Reads a register, and writes it back with the bits of `mask` taken from `value`. */
void osd_sequence_merge(OsdSequence *self, guint8 index, guint8 mask, guint8 value);

/* Up to 255 bytes for the driver's osd_chip_command(). */
void osd_sequence_command(OsdSequence *self, const guint8 *bytes, guint count);

#define OSD_BYTES(...) (const guint8[]){__VA_ARGS__}, sizeof((const guint8[]){__VA_ARGS__})
