/* The active area of one frame. */
#pragma once

#include "video/osd-rect.h"
#include "video/osd-rgb.h"

typedef struct {
    guint width, height;
    OsdRgb *pixels; /* Rows from the top, with no padding: cairo's RGB24. */
} OsdFrame;

OsdFrame *osd_frame_new(guint width, guint height, OsdRgb colour);
/* For a caller that writes every pixel. */
OsdFrame *osd_frame_new_undrawn(guint width, guint height);
OsdFrame *osd_frame_copy(const OsdFrame *self);
void osd_frame_free(OsdFrame *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdFrame, osd_frame_free)

static inline OsdRect osd_frame_area(const OsdFrame *self) {
    return (OsdRect){0, 0, (int)self->width, (int)self->height};
}

static inline OsdRgb *osd_frame_row(const OsdFrame *self, guint y) {
    return self->pixels + (gsize)y * self->width;
}

/* Paints what lies of a rectangle inside the frame. */
void osd_frame_fill(OsdFrame *self, OsdRect rect, OsdRgb colour);

gboolean osd_frame_equal(const OsdFrame *a, const OsdFrame *b);

/* A copy of a rectangle, cut to the frame. */
OsdFrame *osd_frame_crop(const OsdFrame *self, int x, int y, guint width, guint height);

/* The same pixels always give the same bytes. */
GBytes *osd_frame_to_png(const OsdFrame *self);

/* Whether osd_frame_save() takes this name, so that a command can refuse it before any work. */
gboolean osd_frame_check_name(const char *path, GError **error);

/* Writes PNG or PPM (P6), by the extension; any other is an OSD_ERROR_USAGE. */
gboolean osd_frame_save(const OsdFrame *self, const char *path, GError **error);

/* Reads any picture that gdk-pixbuf knows, at its own size and over black. One of more pixels
 * than the largest raster is refused. */
OsdFrame *osd_frame_load(const char *path, GError **error);

/* The same, stretched to a size. */
OsdFrame *osd_frame_load_scaled(const char *path, guint width, guint height, GError **error);
