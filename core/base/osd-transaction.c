#include "base/osd-transaction.h"

#include "base/osd-each.h"
#include "base/osd-error.h"
#include "base/osd-swap.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

typedef struct {
    char *name;       /* Within the folder. */
    char *path;       /* With it. */
    GBytes *contents; /* NULL to remove it. */
} Change;

struct OsdTransaction {
    char *folder;
    GPtrArray *changes;
    GPtrArray *made_folders;
};

static void free_change(gpointer data) {
    Change *change = data;
    g_bytes_unref(change->contents);
    g_free(change->name);
    g_free(change->path);
    g_free(change);
}

OsdTransaction *osd_transaction_new(const char *folder) {
    OsdTransaction *self = g_new(OsdTransaction, 1);
    *self = (OsdTransaction){g_strdup(folder), g_ptr_array_new_with_free_func(free_change),
                             g_ptr_array_new_with_free_func(g_free)};
    return self;
}

void osd_transaction_free(OsdTransaction *self) {
    g_ptr_array_unref(self->made_folders);
    g_ptr_array_unref(self->changes);
    g_free(self->folder);
    g_free(self);
}

void osd_transaction_write(OsdTransaction *self, const char *path, GBytes *contents) {
    Change *change = g_new(Change, 1);
    *change = (Change){g_strdup(path), g_build_filename(self->folder, path, NULL),
                       contents != NULL ? g_bytes_ref(contents) : NULL};
    g_ptr_array_add(self->changes, change);
}

void osd_transaction_remove(OsdTransaction *self, const char *path) {
    osd_transaction_write(self, path, NULL);
}

static gboolean fail(GError **error, const char *path, int number) {
    return osd_fail_at(error, path, 0, "cannot write there: %s", g_strerror(number));
}

static gboolean make_folder(OsdTransaction *self, const char *path, GError **error) {
    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        return TRUE;
    g_autofree char *parent = g_path_get_dirname(path);
    if (!g_str_equal(parent, path) && !make_folder(self, parent, error))
        return FALSE;
    if (g_mkdir(path, 0777) == 0)
        g_ptr_array_insert(self->made_folders, 0, g_strdup(path));
    else if (errno != EEXIST || !g_file_test(path, G_FILE_TEST_IS_DIR))
        return fail(error, path, errno == EEXIST ? ENOTDIR : errno);
    return TRUE;
}

static gboolean make_room(OsdTransaction *self, const Change *change, GError **error) {
    g_autofree char *parent = g_path_get_dirname(change->path);
    if (strchr(change->name, '/') != NULL && g_file_test(parent, G_FILE_TEST_IS_SYMLINK))
        return osd_fail_at(error, parent, 0,
                           "it is a link, and an export writes only in its folder");
    GStatBuf status;
    if (g_lstat(change->path, &status) == 0 && S_ISDIR(status.st_mode))
        return fail(error, change->path, EISDIR);
    return change->contents == NULL || make_folder(self, parent, error);
}

static gboolean stage_and_turn(OsdTransaction *self, OsdSwap *swap, GError **error) {
    if (!osd_swap_open(swap))
        return fail(error, self->folder, errno);
    OSD_EACH (const Change, change, self->changes) {
        if (!make_room(self, change, error))
            return FALSE;
        if (!osd_swap_add(swap, change->name, change->contents))
            return fail(error, change->path, errno);
    }
    return osd_swap_turn(swap) || fail(error, self->folder, errno);
}

gboolean osd_transaction_commit(OsdTransaction *self, GError **error) {
    gboolean done = make_folder(self, self->folder, error);
    if (done) {
        /* Two at once take turns, where the file system has locks. */
        const int lock = g_open(self->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);
        flock(lock, LOCK_EX);
        g_autoptr(OsdSwap) swap = osd_swap_new(self->folder);
        done = stage_and_turn(self, swap, error);
        if (!osd_swap_close(swap) && done)
            done = fail(error, self->folder, errno);
        close(lock);
    }
    for (guint i = 0; !done && i < self->made_folders->len; i++)
        g_rmdir(self->made_folders->pdata[i]);
    return done;
}

void osd_transaction_recover(const char *folder) {
    g_autoptr(OsdTransaction) nothing = osd_transaction_new(folder);
    if (osd_swap_is_left_in(folder))
        osd_transaction_commit(nothing, NULL);
}
