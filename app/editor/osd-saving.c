#include "osd-saving.h"

#include "base/osd-file.h"
#include "osd-controls.h"

static char *about_file(OsdSession *session, const char *before, const char *after) {
    g_autofree char *name = g_filename_display_basename(osd_session_document(session)->path);
    return g_strconcat(before, "“", name, "”", after, NULL);
}

static gboolean save_to(GtkWidget *window, OsdSession *session, const char *path) {
    g_autoptr(GError) error = NULL;
    if (osd_session_save(session, path, &error))
        return TRUE;
    g_autofree char *details =
        g_strconcat(error->message,
                    "\n\nThe file on disk is as it was, and your changes are still here.", NULL);
    return osd_ask(window, "The project was not saved", details, "_Cancel", "Save _Elsewhere…",
                   NULL) == 1 &&
           osd_save_as(window, session);
}

gboolean osd_save_as(GtkWidget *window, OsdSession *session) {
    g_autofree char *path = osd_choose_file(window, GTK_FILE_CHOOSER_ACTION_SAVE, "Save As",
                                            "*.osdproj", osd_session_document(session)->path);
    if (path == NULL)
        return FALSE;
    /* The chooser has asked about replacing only the name that was typed. */
    g_autofree char *whole = g_strconcat(path, ".osdproj", NULL);
    const gboolean as_typed =
        osd_path_has_extension(path, ".osdproj") || g_file_test(whole, G_FILE_TEST_EXISTS);
    return save_to(window, session, as_typed ? path : whole);
}

gboolean osd_save(GtkWidget *window, OsdSession *session) {
    osd_session_look_at_disk(session);
    g_autofree char *path = g_strdup(osd_session_document(session)->path);
    g_autofree char *question = about_file(session, "Replace ", "?");
    if (osd_session_disk_state(session) != OSD_DISK_AS_KNOWN &&
        g_file_test(path, G_FILE_TEST_EXISTS)) {
        const int answer = osd_ask(window, question,
                                   "Another program has changed it. Those changes would be lost.",
                                   "_Cancel", "_Replace", "Save _Elsewhere…", NULL);
        if (answer != 1)
            return answer == 2 && osd_save_as(window, session);
    }
    return save_to(window, session, path);
}

gboolean osd_may_close(GtkWidget *window, OsdSession *session) {
    if (!osd_session_is_modified(session))
        return TRUE;
    g_autofree char *question = about_file(session, "Save the changes to ", "?");
    const int answer = osd_ask(window, question, "If you don’t save them, they are lost.",
                               "_Cancel", "_Discard", "_Save", NULL);
    return answer == 1 || (answer == 2 && osd_save(window, session));
}

static void show_disk_state(OsdSession *session, GtkInfoBar *bar) {
    const OsdDiskState state = osd_session_disk_state(session);
    g_autofree char *text =
        state == OSD_DISK_UNREADABLE
            ? g_strconcat("The file on disk no longer loads; this is its last good version.\n",
                          osd_session_disk_fault(session), NULL)
            : about_file(session, "Another program has changed ", ", and so have you.");
    gtk_label_set_text(g_object_get_data(G_OBJECT(bar), "label"), text);
    gtk_widget_set_visible(gtk_info_bar_get_action_area(bar), state == OSD_DISK_CONFLICT);
    gtk_widget_set_visible(GTK_WIDGET(bar), state != OSD_DISK_AS_KNOWN);
}

static void on_disk_response(OsdSession *session, int response) {
    osd_session_resolve(session, response == GTK_RESPONSE_YES);
}

GtkWidget *osd_disk_banner_new(OsdSession *session) {
    GtkWidget *bar = gtk_info_bar_new_with_buttons("Keep Mine", GTK_RESPONSE_NO, "Load Theirs",
                                                   GTK_RESPONSE_YES, NULL);
    g_object_set(bar, "message-type", GTK_MESSAGE_WARNING, "no-show-all", TRUE, NULL);
    GtkWidget *label = osd_label_new("");
    gtk_widget_show(label);
    gtk_container_add(GTK_CONTAINER(gtk_info_bar_get_content_area(GTK_INFO_BAR(bar))), label);
    g_object_set_data(G_OBJECT(bar), "label", label);
    g_signal_connect_object(session, "state-changed", G_CALLBACK(show_disk_state), bar, 0);
    g_signal_connect_object(bar, "response", G_CALLBACK(on_disk_response), session,
                            G_CONNECT_SWAPPED);
    return bar;
}
