/* One project being built for one target: what every stage of that shares. */
#pragma once

#include "chip/osd-palette.h"
#include "layout/osd-stock-rom.h"
#include "panel/osd-display.h"

typedef struct {
    const char *panel;   /* An OsdPanel's id or file, in place of the target's raster. */
    gboolean pseudo;     /* The first language's strings become osd_pseudo_text(). */
    const char *variant; /* NULL for the first. */
} OsdJobOptions;

typedef struct {
    const OsdProject *project;
    const OsdTarget *target;
    const OsdChip *chip;
    OsdModeline modeline;
    gboolean pseudo;
    OsdDiagnostics *diagnostics; /* Borrowed; may be NULL. */
    OsdTileSet *tiles;
    OsdStockRom *stock; /* May be NULL. */
    GStringChunk *texts;
    OsdPalette icon_colours; /* See osd_add_colour_icon(). */
    OsdDisplay *display;
} OsdJob;

/* Reports the faults of the target's pins, ROM and panel. NULL, with an error reported, if the chip
 * has no plugin that can compile. `options` may be NULL. */
OsdJob *osd_job_new(const OsdProject *project, const OsdTarget *target,
                    const OsdJobOptions *options, OsdDiagnostics *diagnostics);
void osd_job_free(OsdJob *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdJob, osd_job_free)

#define osd_job_error(self, element, ...)                                                          \
    osd_project_report((self)->project, (self)->diagnostics, OSD_SEVERITY_ERROR, element,          \
                       __VA_ARGS__)
#define osd_job_warn(self, element, ...)                                                           \
    osd_project_report((self)->project, (self)->diagnostics, OSD_SEVERITY_WARNING, element,        \
                       __VA_ARGS__)

static inline gsize osd_job_cell_dots(const OsdJob *self) {
    return (gsize)self->chip->cell_width * self->chip->cell_height;
}

/* The tile for a glyph that a character map can name. A stock ROM's own shape for `meaning` takes
 * the place of `dots`, which may then be NULL. NULL if there is neither. */
const OsdTile *osd_job_named_tile(OsdJob *self, const char *meaning, const guint8 *dots);

/* The tile with just these dots. NULL if a stock ROM lacks it. */
const OsdTile *osd_job_tile(OsdJob *self, const guint8 *dots, gboolean multicolour);

/* The stock ROM's glyph of that code. NULL without such a ROM, or past its end. */
const OsdTile *osd_job_stock_tile(OsdJob *self, guint code);
