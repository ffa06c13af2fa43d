/* A window: the welcome page, the errors of a file that won't load, or one project's pages. */
#pragma once

#include "osd-editor-page.h"

#define OSD_TYPE_EDITOR_WINDOW (osd_editor_window_get_type())
G_DECLARE_FINAL_TYPE(OsdEditorWindow, osd_editor_window, OSD, EDITOR_WINDOW, GtkApplicationWindow)

OsdEditorWindow *osd_editor_window_new(GtkApplication *application);

/* Opens a project on a page: in the window that has it already, or here if this one has none, or
 * else in a new one. */
void osd_editor_window_open(OsdEditorWindow *self, const char *path, const char *page_id);
