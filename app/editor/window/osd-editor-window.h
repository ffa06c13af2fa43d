/* A window: the welcome page, the errors of a file that won't load, or one project's pages. */
#pragma once

#include "editing/session/osd-recovery.h"
#include "osd-editor-page.h"

#define OSD_TYPE_EDITOR_WINDOW (osd_editor_window_get_type())
G_DECLARE_FINAL_TYPE(OsdEditorWindow, osd_editor_window, OSD, EDITOR_WINDOW, GtkApplicationWindow)

/* It shows once it has the welcome page, or a file. */
OsdEditorWindow *osd_editor_window_new(GtkApplication *application);
void osd_editor_window_welcome(OsdEditorWindow *self);

/* As osd_editor_open(), with the work that a draft holds; also if the project's file is gone. */
void osd_editor_open_draft(GtkWidget *widget, const OsdDraft *draft);
