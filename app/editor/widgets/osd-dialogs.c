#include "widgets/osd-dialogs.h"

#include "widgets/osd-controls.h"
#include "widgets/osd-drawing.h"

int osd_ask(GtkWidget *parent, const char *question, const char *details, const char *first_answer,
            ...) {
    GtkWidget *dialog =
        gtk_message_dialog_new(GTK_WINDOW(gtk_widget_get_toplevel(parent)), GTK_DIALOG_MODAL,
                               GTK_MESSAGE_OTHER, GTK_BUTTONS_NONE, "%s", question);
    gtk_message_dialog_format_secondary_text(GTK_MESSAGE_DIALOG(dialog), "%s", details);
    va_list answers;
    va_start(answers, first_answer);
    int count = 0;
    for (const char *answer = first_answer; answer != NULL;
         answer = va_arg(answers, const char *)) {
        GtkWidget *button =
            gtk_dialog_add_button(GTK_DIALOG(dialog), answer + (*answer == '!'), count++);
        if (*answer == '!')
            osd_styled(button, "destructive-action");
    }
    va_end(answers);
    gtk_dialog_set_default_response(GTK_DIALOG(dialog), count - 1);
    const int response = gtk_dialog_run(GTK_DIALOG(dialog));
    gtk_widget_destroy(dialog);
    return MAX(response, 0);
}

static void add_filter(GtkFileChooser *chooser, const char *pattern) {
    GtkFileFilter *filter = gtk_file_filter_new();
    if (g_str_equal(pattern, "image"))
        gtk_file_filter_add_pixbuf_formats(filter);
    else
        gtk_file_filter_add_pattern(filter, pattern);
    gtk_file_chooser_set_filter(chooser, filter);
}

char *osd_choose_file(GtkWidget *parent, GtkFileChooserAction action, const char *title,
                      const char *pattern, const char *start) {
    g_autoptr(GtkFileChooserNative) dialog = gtk_file_chooser_native_new(
        title, GTK_WINDOW(gtk_widget_get_toplevel(parent)), action, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(dialog);
    gtk_file_chooser_set_do_overwrite_confirmation(chooser, TRUE);
    if (pattern != NULL)
        add_filter(chooser, pattern);
    g_autofree char *folder =
        g_file_test(start, G_FILE_TEST_IS_DIR) ? g_strdup(start) : g_path_get_dirname(start);
    g_autofree char *name = g_filename_display_basename(start);
    gtk_file_chooser_set_current_folder(chooser, folder);
    if (action == GTK_FILE_CHOOSER_ACTION_SAVE)
        gtk_file_chooser_set_current_name(chooser, name);
    const gboolean chosen = gtk_native_dialog_run(GTK_NATIVE_DIALOG(dialog)) == GTK_RESPONSE_ACCEPT;
    return chosen ? gtk_file_chooser_get_filename(chooser) : NULL;
}

gboolean osd_choose_colour(GtkWidget *parent, const char *title, OsdRgb *colour) {
    GtkWidget *dialog =
        gtk_color_chooser_dialog_new(title, GTK_WINDOW(gtk_widget_get_toplevel(parent)));
    GtkColorChooser *chooser = GTK_COLOR_CHOOSER(dialog);
    g_object_set(dialog, "use-alpha", FALSE, "modal", TRUE, NULL);
    GdkRGBA rgba = osd_rgb_to_rgba(*colour);
    if (*colour != OSD_CLEAR)
        gtk_color_chooser_set_rgba(chooser, &rgba);
    const gboolean chosen = gtk_dialog_run(GTK_DIALOG(dialog)) == GTK_RESPONSE_OK;
    if (chosen)
        *colour = osd_chosen_rgb(chooser);
    gtk_widget_destroy(dialog);
    return chosen;
}

OsdRgb osd_chosen_rgb(GtkColorChooser *chooser) {
    GdkRGBA rgba;
    gtk_color_chooser_get_rgba(chooser, &rgba);
    return osd_rgb_from_rgba(&rgba);
}

static void accept_if_possible(GtkDialog *dialog) {
    if (gtk_widget_get_sensitive(gtk_dialog_get_widget_for_response(dialog, GTK_RESPONSE_ACCEPT)))
        gtk_dialog_response(dialog, GTK_RESPONSE_ACCEPT);
}

/* GTK's own way lets a quarter of a second pass, in which the next keys still go to the entry. */
static void make_return_accept(GtkWidget *widget, gpointer dialog) {
    if (GTK_IS_ENTRY(widget) && !GTK_IS_SPIN_BUTTON(widget))
        g_signal_connect_swapped(widget, "activate", G_CALLBACK(accept_if_possible), dialog);
    else if (GTK_IS_CONTAINER(widget))
        gtk_container_foreach(GTK_CONTAINER(widget), make_return_accept, dialog);
}

GtkWidget *osd_form_dialog_new(GtkWidget *parent, const char *title, const char *verb,
                               GtkWidget *content) {
    GtkWidget *dialog =
        gtk_dialog_new_with_buttons(title, GTK_WINDOW(gtk_widget_get_toplevel(parent)),
                                    GTK_DIALOG_MODAL | GTK_DIALOG_USE_HEADER_BAR, "_Cancel",
                                    GTK_RESPONSE_CANCEL, verb, GTK_RESPONSE_ACCEPT, NULL);
    gtk_dialog_set_default_response(GTK_DIALOG(dialog), GTK_RESPONSE_ACCEPT);
    make_return_accept(content, dialog);
    g_object_set(content, "margin", 16, NULL);
    gtk_container_add(GTK_CONTAINER(gtk_dialog_get_content_area(GTK_DIALOG(dialog))), content);
    gtk_widget_show_all(content);
    return dialog;
}
