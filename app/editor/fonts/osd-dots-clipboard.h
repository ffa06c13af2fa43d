/* Dots on the clipboard. Other programs get them as a picture. */
#pragma once

#include "editing/glyphs/osd-dots.h"

#include <gtk/gtk.h>

void osd_clipboard_put_dots(GtkWidget *widget, const OsdPicture *dots);

/* NULL unless they were copied in an editor; gtk_clipboard_wait_for_image() gives other pictures.
 */
OsdPicture *osd_clipboard_get_dots(GtkWidget *widget);
