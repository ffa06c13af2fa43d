/* Taking in fonts and pictures. Each shows the result first, and is one undo step. */
#pragma once

#include "editing/glyphs/osd-font-desk.h"

#include <gtk/gtk.h>

/* The desk must have a table. */
void osd_import_font(GtkWidget *parent, OsdFontDesk *desk, const char *path);
/* As a new icon, or into the glyph that is being drawn. */
void osd_import_picture(GtkWidget *parent, OsdFontDesk *desk, const char *path);
void osd_paste_picture(GtkWidget *parent, OsdFontDesk *desk, GdkPixbuf *picture);

/* The file's name up to its first dot. Free with g_free(). */
static inline char *osd_import_stem(const char *path) {
    char *name = g_filename_display_basename(path);
    name[strcspn(name, ".")] = '\0';
    return name;
}
