/* The plugin ABI: what a chip's module tells the suite. A module exports one OsdChip, `osd_chip`.
 *
 * The ABI grows without a new version. A struct that a plugin defines begins with its own `size`,
 * and gains members only at its end, where zero means "as before"; the host reads those through
 * OSD_ABI_HAS(). A struct that the host hands to a plugin also grows only at its end, and is passed
 * by pointer, never in an array. */
#pragma once

#include "video/osd-modeline.h"

#include <gmodule.h>

#define OSD_CHIP_ABI_VERSION 1

#define OSD_ABI_HAS(self, member)                                                                  \
    ((self)->size >= (gsize)((const char *)(&(self)->member + 1) - (const char *)(self)))

typedef struct OsdEmulatorClass OsdEmulatorClass;   /* chip/osd-emulator.h */
typedef struct OsdRegisterMap OsdRegisterMap;       /* chip/osd-registers.h */
typedef struct OsdFontImage OsdFontImage;           /* chip/osd-font-image.h */
typedef struct OsdCompilerClass OsdCompilerClass;   /* chip/osd-compiler.h */
typedef struct OsdBusLimit OsdBusLimit;             /* chip/osd-bus-limits.h */
typedef struct OsdRasterLimit OsdRasterLimit;       /* video/osd-raster-limit.h */
typedef struct OsdScalerClass OsdScalerClass;       /* chip/osd-scaler.h */
typedef struct OsdInspectorClass OsdInspectorClass; /* chip/osd-inspector.h */

/* A fact about the chip that its datasheet does not give, and that the project has assumed. */
typedef struct {
    const char *id; /* "R10" */
    const char *text;
} OsdAssumption;

typedef struct {
    guint abi_version; /* First: checked before any other member is read. */
    gsize size;
    const char *id; /* Lower case, as projects and traces name it. */
    const char *name;
    const char *summary;       /* One line. */
    const char *default_panel; /* An OsdPanel's id, for a target or trace that names no raster. */

    guint cell_width, cell_height; /* Dots. */
    guint max_cols, max_rows;

    guint8 i2c_address; /* Seven bits; 0 if the chip has no I²C. */
    gboolean has_spi;

    const OsdAssumption *assumptions; /* Ends with a NULL id. */
    const OsdRegisterMap *registers;
    const OsdEmulatorClass *emulator;
    const OsdFontImage *font_image;
    const OsdCompilerClass *compiler; /* NULL for a chip that can only be replayed. */
    const OsdBusLimit *bus_limits;    /* Ends with a NULL source; may be NULL. */
    guint dot_pixels; /* Across and down, for one dot of a glyph that is not zoomed; 0 means 1. */
    const OsdRasterLimit *raster_limits; /* On the raster that it draws on; may be NULL. */
    const OsdScalerClass *scaler;        /* NULL if it follows its input's timing. */
    const OsdInspectorClass *inspector;  /* May be NULL. */
} OsdChip;

static inline guint osd_chip_dot_pixels(const OsdChip *chip) {
    return OSD_ABI_HAS(chip, dot_pixels) ? MAX(chip->dot_pixels, 1) : 1;
}

G_MODULE_EXPORT extern const OsdChip osd_chip;
