/* The active area of one frame. */
#pragma once

#include "video/osd-rgb.h"

typedef struct {
    guint width, height;
    OsdRgb *pixels; /* Rows from the top, with no padding: cairo's RGB24. */
} OsdFrame;

OsdFrame *osd_frame_new(guint width, guint height, OsdRgb colour);
OsdFrame *osd_frame_copy(const OsdFrame *self);
void osd_frame_free(OsdFrame *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdFrame, osd_frame_free)

gboolean osd_frame_equal(const OsdFrame *a, const OsdFrame *b);

/* A copy of a rectangle, cut to the frame. */
OsdFrame *osd_frame_crop(const OsdFrame *self, int x, int y, guint width, guint height);

/* The same pixels always give the same bytes. */
GBytes *osd_frame_to_png(const OsdFrame *self);

/* Writes PNG or PPM (P6), by the extension; any other is an OSD_ERROR_USAGE. */
gboolean osd_frame_save(const OsdFrame *self, const char *path, GError **error);

/* Reads any picture that gdk-pixbuf knows, at its own size. */
OsdFrame *osd_frame_load(const char *path, GError **error);
