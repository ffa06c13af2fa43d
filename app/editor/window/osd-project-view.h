/* One open project: its pages, banners, problems and bottom bar, and the commands that need it. */
#pragma once

#include "editing/session/osd-recovery.h"
#include "osd-editor-page.h"

#define OSD_TYPE_PROJECT_VIEW (osd_project_view_get_type())
G_DECLARE_FINAL_TYPE(OsdProjectView, osd_project_view, OSD, PROJECT_VIEW, GtkBox)

/* Adds its commands to the window's `actions`. */
OsdProjectView *osd_project_view_new(OsdSession *session, GActionMap *actions);
OsdWorkbench *osd_project_view_workbench(OsdProjectView *self);

/* As osd_editor_show_page() and osd_editor_reveal(). */
GtkWidget *osd_project_view_turn_to(OsdProjectView *self, const OsdEditorPage *page);
gboolean osd_project_view_reveal(OsdProjectView *self, const OsdElement *element);

void osd_project_view_restore(OsdProjectView *self, const OsdDraft *draft);

/* Asks about unsaved changes. After a yes, no draft of them is left. */
gboolean osd_project_view_may_close(OsdProjectView *self);
