#include "editing/osd-session.h"

#include "editing/osd-history.h"
#include "editing/osd-paths.h"
#include "project/osd-project.h"

#include <gio/gio.h>
#include <stdlib.h>

enum { WRITER_GRACE_MS = 80 }; /* Another program may write the file in several goes. */

struct _OsdSession {
    GObject parent_instance;
    OsdDocument *document;
    OsdDocument *saved;    /* The file as it was last read or written. */
    OsdDocument *conflict; /* The file as it is, in a conflict. */
    char *disk_fault;
    OsdHistory *history;
    GFileMonitor *monitor;
    guint look_source;
};
G_DEFINE_FINAL_TYPE(OsdSession, osd_session, G_TYPE_OBJECT)

static guint changed_signal, state_changed_signal;

static void hold(OsdDocument **place, OsdDocument *document) {
    g_autoptr(OsdDocument) old = *place;
    *place = document != NULL ? osd_document_ref(document) : NULL;
}

static void osd_session_finalize(GObject *object) {
    OsdSession *self = OSD_SESSION(object);
    g_clear_handle_id(&self->look_source, g_source_remove);
    g_clear_object(&self->monitor);
    hold(&self->document, NULL);
    hold(&self->saved, NULL);
    hold(&self->conflict, NULL);
    g_free(self->disk_fault);
    osd_history_free(self->history);
    G_OBJECT_CLASS(osd_session_parent_class)->finalize(object);
}

static void osd_session_class_init(OsdSessionClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_session_finalize;
    changed_signal = g_signal_new("changed", OSD_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    state_changed_signal = g_signal_new("state-changed", OSD_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void osd_session_init(OsdSession *self) {
    self->history = osd_history_new();
}

static void look_now(gpointer data) {
    OsdSession *self = data;
    self->look_source = 0;
    osd_session_look_at_disk(self);
}

static void look_soon(OsdSession *self) {
    g_clear_handle_id(&self->look_source, g_source_remove);
    self->look_source = g_timeout_add_once(WRITER_GRACE_MS, look_now, self);
}

static void watch(OsdSession *self, const char *path) {
    g_autofree char *real = realpath(path, NULL);
    g_autoptr(GFile) file = g_file_new_for_path(real != NULL ? real : path);
    g_clear_object(&self->monitor);
    self->monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor != NULL)
        g_signal_connect_object(self->monitor, "changed", G_CALLBACK(look_soon), self,
                                G_CONNECT_SWAPPED);
}

static OsdDocument *load(const char *path, OsdDiagnostics *diagnostics) {
    g_autoptr(OsdProject) project = osd_project_load(path, diagnostics);
    return project != NULL ? osd_document_ref(project->document) : NULL;
}

OsdSession *osd_session_open(const char *path, OsdDiagnostics *diagnostics) {
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autoptr(OsdDocument) document = load(absolute, diagnostics);
    if (document == NULL)
        return NULL;
    OsdSession *self = g_object_new(OSD_TYPE_SESSION, NULL);
    hold(&self->document, document);
    hold(&self->saved, document);
    watch(self, absolute);
    return self;
}

OsdDocument *osd_session_document(OsdSession *self) {
    return self->document;
}

static void show(OsdSession *self, OsdDocument *document) {
    hold(&self->document, document);
    g_signal_emit(self, changed_signal, 0);
    g_signal_emit(self, state_changed_signal, 0);
}

void osd_session_replace(OsdSession *self, OsdDocument *document, const char *title,
                         const char *gesture) {
    if (g_str_equal(document->text, self->document->text))
        return;
    osd_history_push(self->history, self->document->text, document->text, title, gesture);
    show(self, document);
}

gboolean osd_session_apply(OsdSession *self, OsdEdit *edit, const char *title, const char *gesture,
                           GError **error) {
    g_autoptr(OsdDocument) document = osd_edit_apply(edit, error);
    if (document != NULL)
        osd_session_replace(self, document, title, gesture);
    return document != NULL;
}

void osd_session_end_gesture(OsdSession *self) {
    osd_history_end_gesture(self->history);
}

const char *osd_session_undo_title(OsdSession *self) {
    return osd_history_undo_title(self->history);
}

const char *osd_session_redo_title(OsdSession *self) {
    return osd_history_redo_title(self->history);
}

static void travel(OsdSession *self, char *(*step)(OsdHistory *history, const char *text)) {
    g_autofree char *text = step(self->history, self->document->text);
    g_autoptr(OsdDocument) document = osd_document_with_text(self->document, text, NULL);
    show(self, document);
}

void osd_session_undo(OsdSession *self) {
    if (osd_session_undo_title(self) != NULL)
        travel(self, osd_history_undo);
}

void osd_session_redo(OsdSession *self) {
    if (osd_session_redo_title(self) != NULL)
        travel(self, osd_history_redo);
}

gboolean osd_session_is_modified(OsdSession *self) {
    return !g_str_equal(self->document->text, self->saved->text);
}

static void forget_disk_state(OsdSession *self) {
    hold(&self->conflict, NULL);
    g_clear_pointer(&self->disk_fault, g_free);
}

static void know_disk(OsdSession *self, OsdDocument *saved) {
    hold(&self->saved, saved);
    forget_disk_state(self);
}

typedef struct {
    const OsdDocument *from;
    const char *to;
} Move;

static char *move_text(const char *text, gconstpointer data) {
    const Move *move = data;
    g_autoptr(OsdDocument) old = osd_document_with_text(move->from, text, NULL);
    g_autoptr(OsdEdit) edit = osd_edit_new(old);
    osd_edit_move_paths(edit, old->root, old->path, move->to);
    g_autoptr(OsdDocument) moved = osd_edit_apply(edit, NULL);
    return g_strdup(moved->text);
}

gboolean osd_session_save(OsdSession *self, const char *path, GError **error) {
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    const Move move = {self->document, absolute};
    g_autofree char *text = move_text(self->document->text, &move);
    OsdDocument model = *self->document;
    model.path = absolute;
    g_autoptr(OsdDocument) document = osd_document_with_text(&model, text, error);
    if (document == NULL || !osd_document_save(document, absolute, error))
        return FALSE;
    osd_session_end_gesture(self);
    know_disk(self, document);
    watch(self, absolute);
    if (g_str_equal(absolute, self->document->path)) {
        g_signal_emit(self, state_changed_signal, 0);
    } else {
        osd_history_rewrite(self->history, self->document->text, move_text, &move);
        show(self, document);
    }
    return TRUE;
}

OsdDiskState osd_session_disk_state(OsdSession *self) {
    if (self->disk_fault != NULL)
        return OSD_DISK_UNREADABLE;
    return self->conflict != NULL ? OSD_DISK_CONFLICT : OSD_DISK_AS_KNOWN;
}

const char *osd_session_disk_fault(OsdSession *self) {
    return self->disk_fault;
}

void osd_session_resolve(OsdSession *self, gboolean take_file) {
    g_autoptr(OsdDocument) file = g_steal_pointer(&self->conflict);
    if (file == NULL)
        return;
    know_disk(self, file);
    if (take_file)
        osd_session_replace(self, file, "Reload", NULL);
    g_signal_emit(self, state_changed_signal, 0);
}

void osd_session_look_at_disk(OsdSession *self) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdDocument) file = load(self->document->path, diagnostics);
    forget_disk_state(self);
    if (file == NULL)
        self->disk_fault = g_strchomp(osd_diagnostics_to_text(diagnostics));
    else if (!g_str_equal(file->text, self->saved->text))
        hold(&self->conflict, file);
    if (self->conflict != NULL &&
        (!osd_session_is_modified(self) || g_str_equal(file->text, self->document->text)))
        osd_session_resolve(self, TRUE);
    else
        g_signal_emit(self, state_changed_signal, 0);
}
