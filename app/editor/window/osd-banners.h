/* Bars over a project's pages. Each shows only while it has something to say. */
#pragma once

#include "editing/session/osd-recovery.h"

#include <gtk/gtk.h>

/* The file on disk has gone its own way. */
GtkWidget *osd_disk_banner_new(OsdSession *session);

/* An editor that crashed has left unsaved work. */
GtkWidget *osd_draft_banner_new(OsdRecovery *recovery, OsdSession *session);
void osd_draft_banner_restore(GtkWidget *banner, const OsdDraft *draft);
