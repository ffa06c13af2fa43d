#include "editing/session/osd-session.h"

#include "base/osd-error.h"
#include "editing/session/osd-file-watch.h"
#include "editing/session/osd-history.h"
#include "editing/session/osd-paths.h"
#include "project/osd-project.h"

struct _OsdSession {
    GObject parent_instance;
    OsdDocument *document;
    OsdDocument *saved;    /* The file as it was last read or written. */
    OsdDocument *conflict; /* The file as it is, in a conflict. */
    char *disk_fault;
    OsdHistory *history;
    gboolean is_only_copy; /* The file never held this document. */
    gboolean is_gone;
    OsdFileWatch *file_watch, *asset_watch;
    guint asset_source;
};
G_DEFINE_FINAL_TYPE(OsdSession, osd_session, G_TYPE_OBJECT)

static guint changed_signal, state_changed_signal;

static void hold(OsdDocument **place, OsdDocument *document) {
    g_autoptr(OsdDocument) old = *place;
    *place = document != NULL ? osd_document_ref(document) : NULL;
}

static void osd_session_finalize(GObject *object) {
    OsdSession *self = OSD_SESSION(object);
    g_clear_handle_id(&self->asset_source, g_source_remove);
    osd_file_watch_free(self->file_watch);
    osd_file_watch_free(self->asset_watch);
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

static void on_file_changed(gpointer self) {
    osd_session_look_at_disk(self);
}

static void on_asset_changed(gpointer self) {
    g_signal_emit(self, changed_signal, 0);
}

static void osd_session_init(OsdSession *self) {
    self->history = osd_history_new();
    self->file_watch = osd_file_watch_new(on_file_changed, self);
    self->asset_watch = osd_file_watch_new(on_asset_changed, self);
}

static gboolean watch_assets(gpointer data) {
    OsdSession *self = data;
    g_auto(GStrv) assets = osd_document_named_files(self->document);
    osd_file_watch_set(self->asset_watch, (const char *const *)assets);
    self->asset_source = 0;
    return G_SOURCE_REMOVE;
}

static void show(OsdSession *self, OsdDocument *document) {
    hold(&self->document, document);
    osd_file_watch_set(self->file_watch, (const char *const[]){document->path, NULL});
    /* It reads the whole document, which must not hold up a drag. */
    if (self->asset_source == 0)
        self->asset_source = g_idle_add_full(G_PRIORITY_LOW, watch_assets, self, NULL);
    g_signal_emit(self, changed_signal, 0);
    g_signal_emit(self, state_changed_signal, 0);
}

static OsdSession *new_session(OsdDocument *document) {
    OsdSession *self = g_object_new(OSD_TYPE_SESSION, NULL);
    hold(&self->saved, document);
    show(self, document);
    return self;
}

static OsdDocument *load(const char *path, OsdDiagnostics *diagnostics) {
    g_autoptr(OsdProject) project = osd_project_load(path, diagnostics);
    return project != NULL ? osd_document_ref(project->document) : NULL;
}

OsdSession *osd_session_open(const char *path, OsdDiagnostics *diagnostics) {
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autoptr(OsdDocument) document = load(absolute, diagnostics);
    return document != NULL ? new_session(document) : NULL;
}

OsdSession *osd_session_new_unsaved(OsdDocument *document) {
    OsdSession *self = new_session(document);
    self->is_only_copy = TRUE;
    osd_session_look_at_disk(self);
    return self;
}

OsdDocument *osd_session_document(OsdSession *self) {
    return self->document;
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
    return self->is_only_copy || self->is_gone ||
           !g_str_equal(self->document->text, self->saved->text);
}

void osd_session_revert(OsdSession *self) {
    osd_session_replace(self, self->saved, "Revert", NULL);
}

static void forget_disk_state(OsdSession *self) {
    hold(&self->conflict, NULL);
    self->is_gone = FALSE;
    g_clear_pointer(&self->disk_fault, g_free);
}

static void know_disk(OsdSession *self, OsdDocument *saved) {
    hold(&self->saved, saved);
    self->is_only_copy = FALSE;
    forget_disk_state(self);
}

typedef struct {
    const OsdDocument *from;
    const char *to;
} Move;

/* A step of the history whose paths cannot be moved keeps them. */
static char *move_text(const char *text, gconstpointer data) {
    const Move *move = data;
    g_autoptr(OsdDocument) old = osd_document_with_text(move->from, text, NULL);
    g_autoptr(OsdDocument) moved = osd_document_moved(old, move->to, NULL);
    return g_strdup(moved != NULL ? moved->text : text);
}

gboolean osd_session_save(OsdSession *self, const char *path, GError **error) {
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autoptr(OsdDocument) document = osd_document_moved(self->document, absolute, error);
    if (document == NULL || !osd_document_save(document, absolute, error))
        return osd_error_locate(error, absolute, 0);
    osd_session_end_gesture(self);
    know_disk(self, document);
    if (g_str_equal(absolute, self->document->path)) {
        g_signal_emit(self, state_changed_signal, 0);
    } else {
        const Move move = {self->document, absolute};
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
    else if (self->is_only_copy || !g_str_equal(file->text, self->saved->text))
        hold(&self->conflict, file);
    self->is_gone = file == NULL && !g_file_test(self->document->path, G_FILE_TEST_EXISTS);
    if (self->conflict != NULL &&
        (!osd_session_is_modified(self) || g_str_equal(file->text, self->document->text)))
        osd_session_resolve(self, TRUE);
    else
        g_signal_emit(self, state_changed_signal, 0);
}
