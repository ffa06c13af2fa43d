/* The questions and messages that keep work from being lost. */
#pragma once

#include "osd-editor-page.h"

/* Each returns whether the work is now on disk. */
gboolean osd_save(GtkWidget *window, OsdSession *session);
gboolean osd_save_as(GtkWidget *window, OsdSession *session);

/* Asks about unsaved changes, if there are any. */
gboolean osd_may_close(GtkWidget *window, OsdSession *session);
