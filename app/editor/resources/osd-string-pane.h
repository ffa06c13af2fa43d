/* Beside the table of strings: how one text fits, its screen, its uses, and its language. */
#pragma once

#include "editing/resources/osd-string-fit.h"
#include "osd-editor-page.h"
#include "resources/osd-table.h"

#define OSD_TYPE_STRING_PANE (osd_string_pane_get_type())
G_DECLARE_FINAL_TYPE(OsdStringPane, osd_string_pane, OSD, STRING_PANE, GtkBox)

/* One cell of the table. */
typedef struct {
    const OsdProject *project;
    const OsdString *string; /* NULL if there is none. */
    const OsdLanguage *language;
    OsdStringFit fit;
    const GPtrArray *uses; /* May be NULL. */
} OsdStringCell;

OsdTone osd_string_cell_tone(const OsdStringCell *cell);
/* A sentence on how it fits. Free with g_free(). */
char *osd_string_cell_describe(const OsdStringCell *cell);

GtkWidget *osd_string_pane_new(OsdWorkbench *bench);
/* What the cell points to must last until the next call. */
void osd_string_pane_show(OsdStringPane *self, OsdStringCell cell);
