#include "bench/osd-takeover-dialog.h"

#include "osd-editor-page.h"
#include "osd-wording.h"
#include "takeover/osd-takeover.h"
#include "widgets/osd-dialogs.h"

enum { MOST_MESSAGES = 8 };

static char *list_causes(const OsdDiagnostics *messages) {
    GString *text = g_string_new(NULL);
    const guint count = osd_diagnostics_length(messages);
    for (guint i = 0; i < MIN(count, MOST_MESSAGES); i++) {
        const OsdDiagnostic *message = osd_diagnostics_get(messages, i);
        g_autofree char *cause =
            osd_problem_sentence(message, message->severity == OSD_SEVERITY_ERROR);
        g_string_append_printf(text, "%s%s", i > 0 ? "\n\n" : "", cause);
    }
    if (count > MOST_MESSAGES)
        g_string_append_printf(text, "\n\nAnd %u more.", count - MOST_MESSAGES);
    return g_string_free(text, FALSE);
}

static char *suggest_project(const char *source) {
    const char *dot = strrchr(source, '.');
    const gsize stem =
        dot != NULL && strchr(dot, '/') == NULL ? (gsize)(dot - source) : strlen(source);
    return g_strdup_printf("%.*s.osdproj", (int)stem, source);
}

static void take_over(GtkWidget *parent, const OsdInspection *inspection, guint position,
                      const char *source, OsdDiagnostics *messages) {
    g_autofree char *suggestion = suggest_project(source);
    g_autofree char *path = osd_choose_file(parent, GTK_FILE_CHOOSER_ACTION_SAVE,
                                            "Name the New Project", "*.osdproj", suggestion);
    if (path == NULL)
        return;
    const gboolean done = osd_take_over(
        inspection, osd_takeover_find_position(inspection, position), source, path, messages);
    g_autofree char *details = list_causes(messages);
    if (!done)
        osd_ask(parent, "No project was made", details, "_Close", NULL);
    else if (osd_ask(parent, "The project is made", details, "_Close", "_Open It", NULL) == 1)
        osd_editor_open(parent, path);
}

void osd_editor_take_over(GtkWidget *parent, const OsdInspection *inspection, guint position,
                          const char *source) {
    g_autoptr(OsdDiagnostics) messages = osd_diagnostics_new();
    take_over(parent, inspection, position, source, messages);
}

void osd_editor_take_over_file(GtkWidget *parent) {
    g_autofree char *folder = g_get_current_dir();
    g_autofree char *source = osd_choose_file(parent, GTK_FILE_CHOOSER_ACTION_OPEN,
                                              "Open a Trace or Capture", NULL, folder);
    if (source == NULL)
        return;
    g_autoptr(OsdDiagnostics) messages = osd_diagnostics_new();
    g_autoptr(OsdInspection) inspection = osd_inspection_load(source, NULL, messages);
    g_autofree char *details = list_causes(messages);
    if (inspection != NULL)
        take_over(parent, inspection, osd_inspection_length(inspection), source, messages);
    else
        osd_ask(parent, "That file cannot be replayed", details, "_Close", NULL);
}
