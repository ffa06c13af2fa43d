/* What the Strings page shares with its table, and with nothing else. */
#pragma once

#include "resources/osd-string-pane.h"

enum { COLUMN_NAME, COLUMN_FIRST_LANGUAGE };

#define OSD_TYPE_STRINGS_PAGE (osd_strings_page_get_type())
G_DECLARE_FINAL_TYPE(OsdStringsPage, osd_strings_page, OSD, STRINGS_PAGE, GtkBox)

struct _OsdStringsPage {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    OsdProject *project;
    GHashTable *strings, *uses; /* By id. */
    OsdStringFits *fits;        /* They follow once all keys are handled. May be NULL. */
    guint fitting;
    char *languages; /* Those that the table has columns for. */
    GtkWidget *table, *pane, *search, *troubled, *literals, *literal_count;
    GtkWidget *entry;  /* Of the text that is being typed, or NULL. */
    char *text_before; /* What that was. */
};

/* Reads the project again. */
void osd_strings_page_refresh(GtkWidget *page);

GtkWidget *osd_string_table_new(OsdStringsPage *self);
void osd_string_table_make_columns(OsdStringsPage *self);
/* Sets the rows, by the search and the "To Do" button. */
void osd_string_table_list(OsdStringsPage *self);
OsdStringCell osd_string_table_chosen(const OsdStringsPage *self);
