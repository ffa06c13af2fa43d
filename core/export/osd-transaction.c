/* New files are first written to a folder inside the target's, so that only renames remain; and
 * what these replace is kept there, so that they can be undone. */
#include "export/osd-transaction.h"

#include "base/osd-each.h"
#include "base/osd-error.h"

#include <errno.h>
#include <glib/gstdio.h>

typedef struct {
    char *path;       /* With the folder. */
    GBytes *contents; /* NULL to remove it. */
    char *staged, *saved;
    gboolean is_saved, is_placed;
} Change;

struct OsdTransaction {
    char *folder;
    char *stage;
    GPtrArray *changes;
    GPtrArray *made_folders;
};

static void free_change(gpointer data) {
    Change *change = data;
    g_bytes_unref(change->contents);
    g_free(change->path);
    g_free(change->staged);
    g_free(change->saved);
    g_free(change);
}

OsdTransaction *osd_transaction_new(const char *folder) {
    OsdTransaction *self = g_new(OsdTransaction, 1);
    *self = (OsdTransaction){g_strdup(folder), g_build_filename(folder, ".osdsmith-XXXXXX", NULL),
                             g_ptr_array_new_with_free_func(free_change),
                             g_ptr_array_new_with_free_func(g_free)};
    return self;
}

void osd_transaction_free(OsdTransaction *self) {
    g_ptr_array_unref(self->made_folders);
    g_ptr_array_unref(self->changes);
    g_free(self->stage);
    g_free(self->folder);
    g_free(self);
}

void osd_transaction_write(OsdTransaction *self, const char *path, GBytes *contents) {
    Change *change = g_new0(Change, 1);
    change->path = g_build_filename(self->folder, path, NULL);
    change->contents = contents != NULL ? g_bytes_ref(contents) : NULL;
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

static gboolean write_whole(const char *path, GBytes *contents) {
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(contents, &size);
    FILE *file = fopen(path, "wb");
    if (file == NULL)
        return FALSE;
    const gboolean written = size == 0 || fwrite(data, size, 1, file) == 1;
    return fclose(file) == 0 && written;
}

static gboolean stage(OsdTransaction *self, guint index, GError **error) {
    Change *change = self->changes->pdata[index];
    change->staged = g_strdup_printf("%s/%u.new", self->stage, index);
    change->saved = g_strdup_printf("%s/%u.old", self->stage, index);
    g_autofree char *parent = g_path_get_dirname(change->path);
    g_autofree char *top = g_path_get_dirname(self->stage);
    if (!g_str_equal(parent, top) && g_file_test(parent, G_FILE_TEST_IS_SYMLINK))
        return osd_fail_at(error, parent, 0,
                           "it is a link, and an export writes only in its folder");
    GStatBuf status;
    if (g_lstat(change->path, &status) == 0 && S_ISDIR(status.st_mode))
        return fail(error, change->path, EISDIR);
    if (change->contents == NULL)
        return TRUE;
    return make_folder(self, parent, error) &&
           (write_whole(change->staged, change->contents) || fail(error, change->path, errno));
}

static gboolean apply(Change *change, GError **error) {
    change->is_saved = g_rename(change->path, change->saved) == 0;
    if (!change->is_saved && errno != ENOENT)
        return fail(error, change->path, errno);
    if (change->contents == NULL)
        return TRUE;
    change->is_placed = g_rename(change->staged, change->path) == 0;
    return change->is_placed || fail(error, change->path, errno);
}

static void clean_up(const Change *change, gboolean undo) {
    if (undo && change->is_placed)
        g_unlink(change->path);
    if (change->is_saved && undo)
        g_rename(change->saved, change->path);
    else if (change->is_saved)
        g_unlink(change->saved);
    if (change->staged != NULL && !change->is_placed)
        g_unlink(change->staged);
}

gboolean osd_transaction_commit(OsdTransaction *self, GError **error) {
    gboolean done = make_folder(self, self->folder, error) &&
                    (g_mkdtemp(self->stage) != NULL || fail(error, self->folder, errno));
    for (guint i = 0; done && i < self->changes->len; i++)
        done = stage(self, i, error);
    for (guint i = 0; done && i < self->changes->len; i++)
        done = apply(self->changes->pdata[i], error);
    OSD_EACH (const Change, change, self->changes)
        clean_up(change, !done);
    g_rmdir(self->stage);
    for (guint i = 0; !done && i < self->made_folders->len; i++)
        g_rmdir(self->made_folders->pdata[i]);
    return done;
}
