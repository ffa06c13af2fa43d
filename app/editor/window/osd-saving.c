#include "window/osd-saving.h"

#include "base/osd-file.h"
#include "welcome/osd-recent.h"
#include "widgets/osd-dialogs.h"

static char *about_file(const char *path, const char *question) {
    g_autofree char *name = g_filename_display_basename(path);
    return g_strconcat(question, "“", name, "”?", NULL);
}

static gboolean save_to(GtkWidget *window, OsdSession *session, const char *path) {
    g_autoptr(GError) error = NULL;
    if (osd_session_save(session, path, &error)) {
        osd_recent_add(path);
        return TRUE;
    }
    g_autofree char *cause = g_utf8_make_valid(error->message, -1);
    g_autofree char *details = g_strconcat(
        cause, "\n\nThe file on disk is as it was, and your changes are still here.", NULL);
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
    if (osd_path_has_extension(path, ".osdproj"))
        return save_to(window, session, path);
    g_autofree char *question = about_file(whole, "Replace ");
    if (g_file_test(whole, G_FILE_TEST_EXISTS) &&
        osd_ask(window, question, "A project of this name is there already.", "_Cancel",
                "!_Replace", NULL) != 1)
        return FALSE;
    return save_to(window, session, whole);
}

gboolean osd_save(GtkWidget *window, OsdSession *session) {
    osd_session_look_at_disk(session);
    g_autofree char *path = g_strdup(osd_session_document(session)->path);
    g_autofree char *question = about_file(path, "Replace ");
    if (osd_session_disk_state(session) != OSD_DISK_AS_KNOWN &&
        g_file_test(path, G_FILE_TEST_EXISTS)) {
        const int answer = osd_ask(window, question,
                                   "Another program has changed it. Those changes would be lost.",
                                   "_Cancel", "!_Replace", "Save _Elsewhere…", NULL);
        if (answer != 1)
            return answer == 2 && osd_save_as(window, session);
    }
    return save_to(window, session, path);
}

gboolean osd_may_close(GtkWidget *window, OsdSession *session) {
    if (!osd_session_is_modified(session))
        return TRUE;
    g_autofree char *question =
        about_file(osd_session_document(session)->path, "Save the changes to ");
    const int answer = osd_ask(window, question, "If you don’t save them, they are lost.",
                               "_Cancel", "!_Discard", "_Save", NULL);
    return answer == 1 || (answer == 2 && osd_save(window, session));
}
