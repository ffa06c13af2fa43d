/* One step of bus traffic, as a line of a trace holds it. */
#pragma once

#include <glib.h>

typedef enum {
    OSD_TRANSFER_I2C_WRITE,
    OSD_TRANSFER_I2C_READ,
    OSD_TRANSFER_SPI,
    OSD_TRANSFER_FRAMES,
} OsdTransferKind;

typedef struct {
    OsdTransferKind kind;
    guint8 address;      /* Seven bits; I²C only. */
    const guint8 *bytes; /* Borrowed; writes only. */
    guint64 count;       /* Bytes written, bytes read, or vertical syncs. */
} OsdTransfer;

static inline gboolean osd_transfer_has_address(const OsdTransfer *self) {
    return self->kind == OSD_TRANSFER_I2C_WRITE || self->kind == OSD_TRANSFER_I2C_READ;
}

static inline gboolean osd_transfer_has_bytes(const OsdTransfer *self) {
    return self->kind == OSD_TRANSFER_I2C_WRITE || self->kind == OSD_TRANSFER_SPI;
}
