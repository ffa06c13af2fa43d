/* A raster, in the terms of an X11 modeline. */
#pragma once

#include <glib.h>

enum { OSD_RASTER_MAX = 8192 }; /* Pixels a line and lines a frame, blanking included. */

typedef struct {
    guint active, sync_start, sync_end, total;
    gboolean sync_positive;
} OsdAxisTiming;

typedef struct {
    guint clock_khz;
    OsdAxisTiming h, v;
} OsdModeline;

/* Reads "MHZ HDISP HSYNCSTART HSYNCEND HTOTAL VDISP VSYNCSTART VSYNCEND VTOTAL [±hsync ±vsync]".
 * Fails with OSD_ERROR_INVALID, also for a raster that cannot be. */
gboolean osd_modeline_parse(const char *text, OsdModeline *modeline, GError **error);

/* The text that osd_modeline_parse() reads. Free with g_free(). */
char *osd_modeline_to_text(const OsdModeline *modeline);

/* Pixels or lines from the leading edge of the sync to the first active one. */
static inline int osd_axis_lead(const OsdAxisTiming *axis) {
    return (int)(axis->total - axis->sync_start);
}

/* Whether it holds both fields of a television's frame: an odd number of lines, at 15 to 17 kHz,
 * and too slow for a progressive picture. */
gboolean osd_modeline_is_woven(const OsdModeline *modeline);

/* From one vertical sync to the next: a field's time, if it is woven. */
guint64 osd_modeline_frame_ns(const OsdModeline *modeline);
