#include "base/osd-swap.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>

#define STAGE ".osdsmith-stage"

struct OsdSwap {
    char *folder, *stage;
    GPtrArray *names;    /* The files of old/ and new/ are numbered as these. */
    gboolean uses_links; /* The file system has both kinds. */
    gboolean is_open;
};

OsdSwap *osd_swap_new(const char *folder) {
    OsdSwap *self = g_new(OsdSwap, 1);
    *self = (OsdSwap){g_strdup(folder), g_build_filename(folder, STAGE, NULL),
                      g_ptr_array_new_with_free_func(g_free), .uses_links = TRUE};
    return self;
}

void osd_swap_free(OsdSwap *self) {
    g_ptr_array_unref(self->names);
    g_free(self->stage);
    g_free(self->folder);
    g_free(self);
}

static char *staged_path(const OsdSwap *self, const char *side, guint64 number) {
    return g_strdup_printf("%s/%s/%" G_GUINT64_FORMAT, self->stage, side, number);
}

static const char *way_to_now(const char *name) {
    return strchr(name, '/') != NULL ? "../" STAGE "/now/" : STAGE "/now/";
}

static gboolean is_real_folder(const char *path) {
    GStatBuf status;
    return g_lstat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

gboolean osd_swap_is_left_in(const char *folder) {
    g_autofree char *stage = g_build_filename(folder, STAGE, NULL);
    return is_real_folder(stage);
}

/* "old" or "new". A stage that was left behind may be a stranger's, and is followed nowhere else.
 */
static const char *current_side(const OsdSwap *self) {
    g_autofree char *now = g_build_filename(self->stage, "now", NULL);
    g_autofree char *target = g_file_read_link(now, NULL);
    const char *side = g_strcmp0(target, "new") == 0 ? "new" : "old";
    g_autofree char *path = g_build_filename(self->stage, side, NULL);
    return is_real_folder(self->stage) && is_real_folder(path) ? side : NULL;
}

/* Puts a staged file in the place of `name`; or, if there is none, removes that. */
static gboolean place(const OsdSwap *self, const char *side, guint64 number, const char *name) {
    g_autofree char *staged = staged_path(self, side, number);
    g_autofree char *path = g_build_filename(self->folder, name, NULL);
    return g_rename(staged, path) == 0 ||
           (errno == ENOENT && (g_unlink(path) == 0 || errno == ENOENT));
}

/* Does nothing unless `name` is a link through `now`. */
static gboolean settle(const OsdSwap *self, const char *side, const char *name) {
    g_autofree char *path = g_build_filename(self->folder, name, NULL);
    g_autofree char *target = g_file_read_link(path, NULL);
    if (target == NULL || !g_str_has_prefix(target, way_to_now(name)))
        return TRUE;
    return place(self, side, g_ascii_strtoull(target + strlen(way_to_now(name)), NULL, 10), name);
}

/* `inner` is "" for the folder itself, whose folders are then searched too. */
static gboolean settle_all(const OsdSwap *self, const char *side, const char *inner) {
    g_autofree char *folder = g_build_filename(self->folder, inner, NULL);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *entry; entries != NULL && (entry = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *name = g_build_filename(inner, entry, NULL);
        g_autofree char *path = g_build_filename(folder, entry, NULL);
        if (*inner == '\0' && is_real_folder(path) ? !settle_all(self, side, name)
                                                   : !settle(self, side, name))
            return FALSE;
    }
    return TRUE;
}

static gboolean remove_tree(const char *path) {
    g_autoptr(GDir) entries = is_real_folder(path) ? g_dir_open(path, 0, NULL) : NULL;
    for (const char *entry; entries != NULL && (entry = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *inner = g_build_filename(path, entry, NULL);
        if (!remove_tree(inner))
            return FALSE;
    }
    return g_remove(path) == 0 || errno == ENOENT;
}

/* Returns FALSE for any failure but the want of such links. */
static gboolean note_link(OsdSwap *self, int result) {
    if (result == 0 || errno == ENOENT)
        return TRUE;
    self->uses_links = FALSE;
    return errno == EPERM || errno == EOPNOTSUPP || errno == ENOSYS || errno == EMLINK;
}

gboolean osd_swap_open(OsdSwap *self) {
    const char *left = current_side(self);
    if ((left != NULL && !settle_all(self, left, "")) || !remove_tree(self->stage))
        return FALSE;
    self->is_open = g_mkdir(self->stage, 0777) == 0;
    g_autofree char *old = g_build_filename(self->stage, "old", NULL);
    g_autofree char *new = g_build_filename(self->stage, "new", NULL);
    g_autofree char *now = g_build_filename(self->stage, "now", NULL);
    return self->is_open && g_mkdir(old, 0777) == 0 && g_mkdir(new, 0777) == 0 &&
           note_link(self, symlink("old", now));
}

static gboolean write_whole(const char *path, GBytes *contents) {
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(contents, &size);
    FILE *file = fopen(path, "wbx");
    if (file == NULL)
        return FALSE;
    const gboolean written = size == 0 || fwrite(data, size, 1, file) == 1;
    return fclose(file) == 0 && written;
}

gboolean osd_swap_add(OsdSwap *self, const char *name, GBytes *contents) {
    g_autofree char *path = g_build_filename(self->folder, name, NULL);
    g_autofree char *old = staged_path(self, "old", self->names->len);
    g_autofree char *new = staged_path(self, "new", self->names->len);
    g_ptr_array_add(self->names, g_strdup(name));
    return (contents == NULL || write_whole(new, contents)) &&
           (!self->uses_links || note_link(self, linkat(AT_FDCWD, path, AT_FDCWD, old, 0)));
}

static gboolean replace_by_link(const OsdSwap *self, const char *path, const char *target) {
    g_autofree char *draft = g_build_filename(self->stage, "draft", NULL);
    return symlink(target, draft) == 0 && g_rename(draft, path) == 0;
}

gboolean osd_swap_turn(OsdSwap *self) {
    for (guint i = 0; i < self->names->len; i++) {
        const char *name = self->names->pdata[i];
        g_autofree char *path = g_build_filename(self->folder, name, NULL);
        g_autofree char *target = g_strdup_printf("%s%u", way_to_now(name), i);
        if (self->uses_links ? !replace_by_link(self, path, target) : !place(self, "new", i, name))
            return FALSE;
    }
    g_autofree char *now = g_build_filename(self->stage, "now", NULL);
    return !self->uses_links || replace_by_link(self, now, "new");
}

gboolean osd_swap_close(OsdSwap *self) {
    if (!self->is_open)
        return TRUE;
    const char *side = current_side(self);
    for (guint i = 0; side != NULL && i < self->names->len; i++) {
        if (!settle(self, side, self->names->pdata[i]))
            return FALSE;
    }
    return remove_tree(self->stage);
}
