/* Still pictures of a project's screens, made by the emulators in a thread. */
#pragma once

#include "editing/osd-viewpoint.h"
#include "video/osd-frame.h"

#include <gio/gio.h>

typedef struct {
    OsdViewpoint view;
    OsdFrame *frame; /* NULL if the target cannot be built, or has no such screen. */
    OsdRect subject; /* Where the screen is in it. */
    guint errors;    /* Of its build, but for those in other languages. */
} OsdStill;

/* An empty array for OsdStills, which frees their frames. */
GArray *osd_stills_new(void);

/* Fills in the stills, each with `margin` pixels of the video around its screen. */
void osd_gallery_take(OsdDocument *document, GArray *stills, const char *video, int margin,
                      GCancellable *cancellable);

/* The same in a thread. Finishing gives the stills, or NULL once cancelled. */
void osd_gallery_take_async(gpointer source, OsdDocument *document, GArray *stills,
                            const char *video, int margin, GCancellable *cancellable,
                            GAsyncReadyCallback callback);
GArray *osd_gallery_take_finish(GAsyncResult *result);
