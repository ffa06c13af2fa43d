/* Turns the levels of a bus's lines into bytes. It only listens, and knows no time. */
#pragma once

#include <glib.h>

typedef enum {
    OSD_WIRE_NOTHING,
    OSD_WIRE_START, /* Also a repeated START, and SPI's select going low. */
    OSD_WIRE_STOP,
    OSD_WIRE_BYTE,       /* The eighth bit has been clocked in. */
    OSD_WIRE_ACK,        /* I²C: the ninth bit, low. */
    OSD_WIRE_NAK,        /* I²C: the ninth bit, high. */
    OSD_WIRE_CLOCK_FELL, /* In a transfer: the sender may now put out bit number `bits`. */
} OsdWireEvent;

enum { OSD_WIRE_BYTE_BITS = 8 };

typedef struct {
    gboolean clock, data, select; /* Levels. */
    gboolean open;                /* Between a START and a STOP. */
    guint bits;                   /* Clocked in, of the byte at hand. */
    guint8 byte;
    guint64 bytes; /* Whole ones since the START. */
    gboolean cut;  /* The last START or STOP came in the middle of a byte. */
} OsdWire;

#define OSD_WIRE_AT_REST ((OsdWire){.clock = TRUE, .data = TRUE, .select = TRUE})

/* Levels are 0 or 1. Data that changes along with the clock counts as changing while it is low. */
OsdWireEvent osd_wire_follow_i2c(OsdWire *self, gboolean scl, gboolean sda);

/* The top bit comes first, and is taken at the rising edge: modes 0 and 3. */
OsdWireEvent osd_wire_follow_spi(OsdWire *self, gboolean sck, gboolean mosi, gboolean select);
