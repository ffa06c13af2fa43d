#include "fonts/osd-dots-clipboard.h"

#include "font/osd-font.h"
#include "widgets/osd-drawing.h"

/* Words of 32 bits: the width, and then the dots. */
#define DOTS_TYPE "application/x-osdsmith-dots"

enum { AS_DOTS, AS_PICTURE };

static void give(GtkClipboard *clipboard, GtkSelectionData *selection, guint form, gpointer data) {
    const OsdPicture *dots = data;
    if (form == AS_PICTURE) {
        cairo_surface_t *surface = osd_dots_to_surface(dots, OSD_FONT_INK);
        g_autoptr(GdkPixbuf) picture =
            gdk_pixbuf_get_from_surface(surface, 0, 0, (int)dots->width, (int)dots->height);
        gtk_selection_data_set_pixbuf(selection, picture);
        cairo_surface_destroy(surface);
        return;
    }
    g_autoptr(GArray) words = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_array_append_val(words, dots->width);
    g_array_append_vals(words, dots->dots, dots->width * dots->height);
    gtk_selection_data_set(selection, gtk_selection_data_get_target(selection), 8,
                           (const guchar *)words->data, (int)(words->len * sizeof(guint32)));
}

static void forget(GtkClipboard *clipboard, gpointer dots) {
    osd_picture_free(dots);
}

void osd_clipboard_put_dots(GtkWidget *widget, const OsdPicture *dots) {
    g_autoptr(GtkTargetList) forms = gtk_target_list_new(NULL, 0);
    gtk_target_list_add(forms, gdk_atom_intern_static_string(DOTS_TYPE), 0, AS_DOTS);
    gtk_target_list_add_image_targets(forms, AS_PICTURE, TRUE);
    int count = 0;
    GtkTargetEntry *targets = gtk_target_table_new_from_list(forms, &count);
    OsdPicture *copy = osd_dots_copy(dots);
    if (!gtk_clipboard_set_with_data(gtk_widget_get_clipboard(widget, GDK_SELECTION_CLIPBOARD),
                                     targets, count, give, forget, copy))
        osd_picture_free(copy);
    gtk_target_table_free(targets, count);
}

OsdPicture *osd_clipboard_get_dots(GtkWidget *widget) {
    g_autoptr(GtkSelectionData) selection =
        gtk_clipboard_wait_for_contents(gtk_widget_get_clipboard(widget, GDK_SELECTION_CLIPBOARD),
                                        gdk_atom_intern_static_string(DOTS_TYPE));
    const int length = selection != NULL ? gtk_selection_data_get_length(selection) : 0;
    if (length < (int)(2 * sizeof(guint32)))
        return NULL;
    g_autofree guint32 *words = g_memdup2(gtk_selection_data_get_data(selection), length);
    const guint count = length / sizeof *words - 1;
    const guint width = words[0];
    if (width == 0 || count % width != 0 || MAX(width, count / width) > OSD_OWN_MAX_SIDE)
        return NULL;
    OsdPicture *dots = osd_dots_new(width, count / width);
    for (guint i = 0; i < count; i++) {
        const OsdRgb dot = words[i + 1];
        dots->dots[i] = dot == OSD_OWN_INK || dot <= 0xffffff ? dot : OSD_CLEAR;
    }
    return dots;
}
