/* The commands of the Fonts page that add and remove fonts and glyphs: the action group "fonts". */
#pragma once

#include "editing/glyphs/osd-font-desk.h"

#include <gtk/gtk.h>

/* They also take files that are dropped on the page. */
void osd_font_commands_add(GtkWidget *page, OsdFontDesk *desk);

void osd_font_commands_add_buttons(GtkWidget *page, GtkWidget *box);

/* Shows a font or a picture, to be imported. */
void osd_font_commands_take_file(GtkWidget *page, const char *path);
