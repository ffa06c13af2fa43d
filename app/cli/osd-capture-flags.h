/* The flags that give what a logic analyser's capture leaves out. */
#pragma once

#include "bus/capture/osd-capture.h"

typedef struct {
    char *channels, *rate;
} OsdCaptureFlags;

void osd_capture_flags_clear(OsdCaptureFlags *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(OsdCaptureFlags, osd_capture_flags_clear)

/* Their rows in a table of flags. */
GOptionEntry osd_capture_flags_channels_entry(OsdCaptureFlags *self);
GOptionEntry osd_capture_flags_rate_entry(OsdCaptureFlags *self);

/* The hints point into `self`. Fails with OSD_ERROR_INVALID. */
gboolean osd_capture_flags_to_hints(const OsdCaptureFlags *self, OsdCaptureHints *hints,
                                    GError **error);
