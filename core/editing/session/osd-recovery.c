#include "editing/session/osd-recovery.h"

#include "base/osd-error.h"
#include "base/osd-file.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define TEXT_SUFFIX ".osdproj"
#define LOCK_SUFFIX ".of"

enum { REST_MS = 250 }; /* Between two writes, so that a drag does not keep the disk busy. */

static char *draft_folder(void) {
    return g_build_filename(g_get_user_state_dir(), "osdsmith", "drafts", NULL);
}

static void remove_files(const char *stem) {
    g_autofree char *text = g_strconcat(stem, TEXT_SUFFIX, NULL);
    g_autofree char *lock = g_strconcat(stem, LOCK_SUFFIX, NULL);
    g_unlink(text);
    g_unlink(lock);
}

static void free_draft(gpointer data) {
    OsdDraft *self = data;
    g_free(self->project_path);
    g_free(self->stem);
    g_free(self);
}

static gboolean is_left_behind(const char *lock) {
    const int fd = g_open(lock, O_RDONLY | O_CLOEXEC, 0);
    if (fd < 0)
        return FALSE;
    const gboolean is_free = flock(fd, LOCK_SH | LOCK_NB) == 0;
    close(fd);
    return is_free;
}

static OsdDraft *find_draft(const char *lock) {
    g_autofree char *stem = g_strndup(lock, strlen(lock) - strlen(LOCK_SUFFIX));
    g_autofree char *text = g_strconcat(stem, TEXT_SUFFIX, NULL);
    g_autofree char *project_path = NULL;
    GStatBuf status;
    if (g_stat(text, &status) != 0 || !is_left_behind(lock) ||
        !g_file_get_contents(lock, &project_path, NULL, NULL) || !g_path_is_absolute(project_path))
        return NULL;
    OsdDraft *self = g_new(OsdDraft, 1);
    *self = (OsdDraft){g_steal_pointer(&project_path), g_steal_pointer(&stem), status.st_mtime};
    return self;
}

static int newest_first(gconstpointer a, gconstpointer b) {
    const gint64 first = (*(const OsdDraft *const *)a)->written_s;
    const gint64 second = (*(const OsdDraft *const *)b)->written_s;
    return (first < second) - (first > second);
}

GPtrArray *osd_draft_list(const char *project_path) {
    GPtrArray *drafts = g_ptr_array_new_with_free_func(free_draft);
    g_autofree char *wanted = project_path ? g_canonicalize_filename(project_path, NULL) : NULL;
    g_autofree char *folder = draft_folder();
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *name; entries != NULL && (name = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        OsdDraft *draft = g_str_has_suffix(name, LOCK_SUFFIX) ? find_draft(path) : NULL;
        if (draft == NULL)
            continue;
        if (wanted == NULL || g_str_equal(wanted, draft->project_path) ||
            osd_path_same_file(wanted, draft->project_path))
            g_ptr_array_add(drafts, draft);
        else
            free_draft(draft);
    }
    g_ptr_array_sort(drafts, newest_first);
    return drafts;
}

OsdDocument *osd_draft_load(const OsdDraft *self, GError **error) {
    g_autofree char *path = g_strconcat(self->stem, TEXT_SUFFIX, NULL);
    g_autoptr(OsdDocument) draft = osd_document_load(path, error);
    if (draft == NULL)
        return NULL;
    OsdDocument model = *draft;
    model.path = self->project_path;
    return osd_document_with_text(&model, draft->text, error);
}

gboolean osd_draft_is_outdated(const OsdDraft *self) {
    GStatBuf status;
    return g_stat(self->project_path, &status) == 0 && status.st_mtime > self->written_s;
}

void osd_draft_discard(const OsdDraft *self) {
    remove_files(self->stem);
}

struct _OsdRecovery {
    GObject parent_instance;
    OsdSession *session;
    gboolean is_busy, is_stale, has_failed;
    GMutex mutex; /* For the files, and what follows. */
    char *stem;
    char *project_path; /* The one in the lock file. */
    int lock;           /* Negative while there are no files. */
    gboolean has_ended;
};
G_DEFINE_FINAL_TYPE(OsdRecovery, osd_recovery, G_TYPE_OBJECT)

static void drop_files(OsdRecovery *self) {
    if (self->lock < 0)
        return;
    remove_files(self->stem);
    close(self->lock);
    self->lock = -1;
    g_clear_pointer(&self->project_path, g_free);
}

static gboolean make_lock(OsdRecovery *self, const char *project_path, GError **error) {
    g_autofree char *folder = draft_folder();
    g_autofree char *path = g_strconcat(self->stem, LOCK_SUFFIX, NULL);
    const gssize length = (gssize)strlen(project_path);
    g_mkdir_with_parents(folder, 0700);
    self->lock = g_open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    if (self->lock < 0 || flock(self->lock, LOCK_EX) != 0 ||
        write(self->lock, project_path, length) != length || fsync(self->lock) != 0)
        return osd_fail_at(error, path, 0, "cannot write it: %s", g_strerror(errno));
    self->project_path = g_strdup(project_path);
    return TRUE;
}

/* NULL when there is nothing to keep. */
static gboolean keep(OsdRecovery *self, const OsdDocument *document, GError **error) {
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);
    if (document == NULL || g_strcmp0(document->path, self->project_path) != 0)
        drop_files(self);
    if (document == NULL || self->has_ended)
        return TRUE;
    g_autofree char *path = g_strconcat(self->stem, TEXT_SUFFIX, NULL);
    return (self->lock >= 0 || make_lock(self, document->path, error)) &&
           osd_document_save(document, path, error);
}

static void keep_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
    GError *error = NULL;
    if (keep(source, data, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void keep_soon(OsdRecovery *self);

static gboolean end_rest(gpointer data) {
    OsdRecovery *self = data;
    self->is_busy = FALSE;
    if (self->is_stale)
        keep_soon(self);
    return G_SOURCE_REMOVE;
}

static void on_kept(GObject *source, GAsyncResult *result, gpointer data) {
    OsdRecovery *self = OSD_RECOVERY(source);
    g_autoptr(GError) error = NULL;
    if (!g_task_propagate_boolean(G_TASK(result), &error) && !self->has_failed)
        g_signal_emit_by_name(self, "failed", error->message);
    self->has_failed = error != NULL;
    g_timeout_add_full(G_PRIORITY_DEFAULT, REST_MS, end_rest, g_object_ref(self), g_object_unref);
}

static void keep_soon(OsdRecovery *self) {
    self->is_stale = self->is_busy;
    if (self->is_busy)
        return;
    self->is_busy = TRUE;
    g_autoptr(GTask) task = g_task_new(self, NULL, on_kept, NULL);
    if (osd_session_is_modified(self->session))
        g_task_set_task_data(task, osd_document_ref(osd_session_document(self->session)),
                             (GDestroyNotify)osd_document_unref);
    g_task_run_in_thread(task, keep_in_thread);
}

gboolean osd_recovery_restore(OsdRecovery *self, const OsdDraft *draft, GError **error) {
    g_autoptr(OsdDocument) kept = osd_draft_load(draft, error);
    if (kept == NULL)
        return FALSE;
    /* The session may have come to the same file by another way. */
    g_autoptr(OsdDocument) document =
        osd_document_with_text(osd_session_document(self->session), kept->text, error);
    if (document == NULL)
        return FALSE;
    osd_session_replace(self->session, document, "Restore Unsaved Changes", NULL);
    if (keep(self, osd_session_is_modified(self->session) ? document : NULL, NULL))
        osd_draft_discard(draft);
    return TRUE;
}

void osd_recovery_end(OsdRecovery *self) {
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);
    self->has_ended = TRUE;
    drop_files(self);
}

static void osd_recovery_finalize(GObject *object) {
    OsdRecovery *self = OSD_RECOVERY(object);
    if (self->lock >= 0)
        close(self->lock);
    g_mutex_clear(&self->mutex);
    g_free(self->stem);
    g_free(self->project_path);
    g_object_unref(self->session);
    G_OBJECT_CLASS(osd_recovery_parent_class)->finalize(object);
}

static void osd_recovery_class_init(OsdRecoveryClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_recovery_finalize;
    g_signal_new("failed", OSD_TYPE_RECOVERY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, G_TYPE_STRING);
}

static void osd_recovery_init(OsdRecovery *self) {
    g_autofree char *folder = draft_folder();
    g_autofree char *name = g_uuid_string_random();
    self->stem = g_build_filename(folder, name, NULL);
    self->lock = -1;
    g_mutex_init(&self->mutex);
}

OsdRecovery *osd_recovery_new(OsdSession *session) {
    OsdRecovery *self = g_object_new(OSD_TYPE_RECOVERY, NULL);
    self->session = g_object_ref(session);
    g_signal_connect_object(session, "state-changed", G_CALLBACK(keep_soon), self,
                            G_CONNECT_SWAPPED);
    return self;
}
