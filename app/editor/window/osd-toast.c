#include "window/osd-toast.h"

#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { LEAST_MS = 4000, LETTER_MS = 50 };

struct _OsdToast {
    GtkRevealer parent_instance;
    GtkWidget *label;
    guint source;
};
G_DEFINE_FINAL_TYPE(OsdToast, osd_toast, GTK_TYPE_REVEALER)

static void dismiss(OsdToast *self) {
    g_clear_handle_id(&self->source, g_source_remove);
    gtk_revealer_set_reveal_child(GTK_REVEALER(self), FALSE);
}

static void on_timeout(gpointer data) {
    OsdToast *self = data;
    self->source = 0;
    dismiss(self);
}

void osd_toast_show(OsdToast *self, const char *text) {
    gtk_label_set_text(GTK_LABEL(self->label), text);
    gtk_widget_show(GTK_WIDGET(self));
    gtk_revealer_set_reveal_child(GTK_REVEALER(self), TRUE);
    g_clear_handle_id(&self->source, g_source_remove);
    self->source =
        g_timeout_add_once(LEAST_MS + LETTER_MS * g_utf8_strlen(text, -1), on_timeout, self);
}

/* Faded out, it would still take the clicks of what lies under it. */
static void hide_once_faded(GtkRevealer *revealer) {
    if (!gtk_revealer_get_reveal_child(revealer))
        gtk_widget_hide(GTK_WIDGET(revealer));
}

static void osd_toast_dispose(GObject *object) {
    g_clear_handle_id(&OSD_TOAST(object)->source, g_source_remove);
    G_OBJECT_CLASS(osd_toast_parent_class)->dispose(object);
}

static void osd_toast_class_init(OsdToastClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_toast_dispose;
}

static void osd_toast_init(OsdToast *self) {
    self->label = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                               "max-width-chars", 70, NULL);
    GtkWidget *close = osd_icon_button_new("window-close-symbolic", "Dismiss", NULL);
    g_object_set(close, "relief", GTK_RELIEF_NONE, "valign", GTK_ALIGN_CENTER, NULL);
    g_signal_connect_swapped(osd_styled(close, "circular"), "clicked", G_CALLBACK(dismiss), self);
    GtkWidget *box = osd_box_new(GTK_ORIENTATION_HORIZONTAL, 8, self->label, close, NULL);
    gtk_widget_show_all(osd_styled(osd_styled(osd_named(box, "Message"), "osd"), "toast"));
    gtk_container_add(GTK_CONTAINER(self), box);
    g_signal_connect(self, "notify::child-revealed", G_CALLBACK(hide_once_faded), NULL);
}

GtkWidget *osd_toast_new(void) {
    return g_object_new(OSD_TYPE_TOAST, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_END,
                        "margin-bottom", 56, "transition-type",
                        GTK_REVEALER_TRANSITION_TYPE_CROSSFADE, NULL);
}
