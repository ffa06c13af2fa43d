/* A window: the welcome page, the errors of a file that won't load, or one project's pages. */
#pragma once

#include "osd-editor-page.h"

#define OSD_TYPE_WINDOW (osd_window_get_type())
G_DECLARE_FINAL_TYPE(OsdWindow, osd_window, OSD, WINDOW, GtkApplicationWindow)

OsdWindow *osd_window_new(GtkApplication *application);

/* Opens a project on a page: in the window that has it already, or here if this one has none, or
 * else in a new one. */
void osd_window_open(OsdWindow *self, const char *path, const char *page_id);
