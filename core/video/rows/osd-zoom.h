/* A frame at another size, a row at a time. Linear interpolation between the pixels' centres
 * stands in for the scalers' own filters, which their datasheets do not give. */
#pragma once

#include "video/osd-frame.h"

typedef struct OsdZoom OsdZoom;

/* `source` must outlive it. */
OsdZoom *osd_zoom_new(const OsdFrame *source, guint width, guint height);
void osd_zoom_free(OsdZoom *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdZoom, osd_zoom_free)

/* Valid until the next call. At the source's own size, it is the source's row. */
const OsdRgb *osd_zoom_row(OsdZoom *self, guint y);
