/* A small picture from the emulator, for a side pane. */
#pragma once

#include "osd-editor-page.h"

#define OSD_TYPE_PEEK (osd_peek_get_type())
G_DECLARE_FINAL_TYPE(OsdPeek, osd_peek, OSD, PEEK, GtkDrawingArea)

/* Gives a new frame, or NULL. */
typedef OsdFrame *(*OsdPeekSource)(GtkWidget *owner);

/* It takes the width that it is given, and enlarges by whole numbers up to `largest_zoom`. */
GtkWidget *osd_peek_new(const char *name, guint largest_zoom, OsdPeekSource source,
                        GtkWidget *owner);
/* Asks the source again, once all input has been handled and while it is shown. */
void osd_peek_refresh(GtkWidget *peek);

/* For a source: the first screen that shows one of `uses`, or else the present one. `uses` and
 * `language` may be NULL. */
OsdFrame *osd_peek_screen(OsdWorkbench *bench, const GPtrArray *uses, const char *language);
