#include "export/osd-bundle.h"

#include "base/osd-file.h"
#include "base/osd-text.h"
#include "base/osd-transaction.h"

#define MANIFEST ".osdsmith-export"
#define MAX_FILE_BYTES (64 * OSD_MEBIBYTE)
#define PATH_LETTERS G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_./"

typedef struct {
    char *path;
    GBytes *contents;
    gboolean is_users;
} File;

struct OsdBundle {
    GPtrArray *files;
    GHashTable *by_path;
};

static void free_file(gpointer data) {
    File *file = data;
    g_bytes_unref(file->contents);
    g_free(file->path);
    g_free(file);
}

OsdBundle *osd_bundle_new(void) {
    OsdBundle *self = g_new(OsdBundle, 1);
    self->files = g_ptr_array_new_with_free_func(free_file);
    self->by_path = g_hash_table_new(g_str_hash, g_str_equal);
    return self;
}

void osd_bundle_free(OsdBundle *self) {
    g_hash_table_unref(self->by_path);
    g_ptr_array_unref(self->files);
    g_free(self);
}

void osd_bundle_add(OsdBundle *self, const char *path, GBytes *contents) {
    File *file = g_new(File, 1);
    *file = (File){g_strdup(path), contents, FALSE};
    g_ptr_array_add(self->files, file);
    g_hash_table_insert(self->by_path, file->path, file);
}

void osd_bundle_add_text(OsdBundle *self, const char *path, GString *text) {
    osd_bundle_add(self, path, g_string_free_to_bytes(text));
}

void osd_bundle_hand_over(OsdBundle *self, const char *path) {
    File *file = g_hash_table_lookup(self->by_path, path);
    if (file != NULL)
        file->is_users = TRUE;
}

GBytes *osd_bundle_find(const OsdBundle *self, const char *path) {
    const File *file = g_hash_table_lookup(self->by_path, path);
    return file != NULL ? file->contents : NULL;
}

guint osd_bundle_length(const OsdBundle *self) {
    return self->files->len;
}

static char *checksum_of(GBytes *contents) {
    return g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, contents);
}

/* NULL if it cannot be read. */
static char *checksum_on_disk(const char *folder, const char *path) {
    g_autofree char *whole = g_build_filename(folder, path, NULL);
    g_autoptr(GBytes) contents = g_file_test(whole, G_FILE_TEST_IS_REGULAR)
                                     ? osd_file_read(whole, MAX_FILE_BYTES, NULL)
                                     : NULL;
    return contents != NULL ? checksum_of(contents) : NULL;
}

/* The manifest may be a stranger's, so it can name only what an export could have written. */
static gboolean is_export_path(const char *path) {
    const char *slash = strchr(path, '/');
    return g_ascii_isalnum(path[0]) && path[strspn(path, PATH_LETTERS)] == '\0' &&
           (slash == NULL || (slash[1] != '.' && strchr(slash + 1, '/') == NULL));
}

static int compare_paths(gconstpointer a, gconstpointer b, gpointer unused) {
    return strcmp(a, b);
}

/* Checksums by path. */
static GTree *read_manifest(const char *folder) {
    GTree *written = g_tree_new_full(compare_paths, NULL, g_free, g_free);
    g_autofree char *path = g_build_filename(folder, MANIFEST, NULL);
    g_autoptr(GBytes) file = g_file_test(path, G_FILE_TEST_IS_REGULAR)
                                 ? osd_file_read(path, MAX_FILE_BYTES, NULL)
                                 : NULL;
    g_autofree char *text = file != NULL ? osd_text_decode(file, NULL) : NULL;
    char *cursor = text;
    for (char *line; text != NULL && (line = osd_text_next_line(&cursor)) != NULL;) {
        const char *gap = strstr(line, "  ");
        if (gap != NULL && is_export_path(gap + 2))
            g_tree_insert(written, g_strdup(gap + 2), g_strndup(line, gap - line));
    }
    return written;
}

typedef struct {
    const char *folder;
    OsdDiagnostics *diagnostics;
    OsdTransaction *transaction;
    GTree *written; /* What is left of the last export. */
    GString *manifest;
} Writer;

static void plan_file(Writer *self, const File *file) {
    g_autofree char *wanted = checksum_of(file->contents);
    g_autofree char *found = checksum_on_disk(self->folder, file->path);
    const char *last = g_tree_lookup(self->written, file->path);
    const gboolean is_current = g_strcmp0(found, wanted) == 0;
    if (file->is_users && found != NULL && !is_current && g_strcmp0(found, last) != 0) {
        g_autofree char *path = g_build_filename(self->folder, file->path, NULL);
        const gboolean is_behind = last != NULL && !g_str_equal(last, wanted);
        osd_diagnostics_add(self->diagnostics, is_behind ? OSD_SEVERITY_WARNING : OSD_SEVERITY_NOTE,
                            path, 0, "it has been edited, and is kept%s",
                            is_behind ? ", though this export's would differ from the one that you "
                                        "began with; move it away to get the new one"
                                      : "");
    } else if (!is_current) {
        osd_transaction_write(self->transaction, file->path, file->contents);
    }
    g_string_append_printf(self->manifest, "%s  %s\n", wanted, file->path);
    g_tree_remove(self->written, file->path);
}

static gboolean plan_stale(gpointer path, gpointer checksum, gpointer data) {
    Writer *self = data;
    g_autofree char *found = checksum_on_disk(self->folder, path);
    if (g_strcmp0(found, checksum) == 0) {
        osd_transaction_remove(self->transaction, path);
    } else if (found != NULL) {
        g_autofree char *whole = g_build_filename(self->folder, path, NULL);
        osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_WARNING, whole, 0,
                            "it is no longer part of the export, but has been edited, and is kept");
    }
    return FALSE;
}

gboolean osd_bundle_write(const OsdBundle *self, const char *folder, OsdDiagnostics *diagnostics) {
    g_autoptr(OsdTransaction) transaction = osd_transaction_new(folder);
    g_autoptr(GTree) written = read_manifest(folder);
    Writer writer = {folder, diagnostics, transaction, written, g_string_new(NULL)};
    for (guint i = 0; i < self->files->len; i++)
        plan_file(&writer, self->files->pdata[i]);
    g_tree_foreach(written, plan_stale, &writer);
    g_autoptr(GBytes) manifest = g_string_free_to_bytes(writer.manifest);
    osd_transaction_write(transaction, MANIFEST, manifest);
    g_autoptr(GError) error = NULL;
    if (osd_transaction_commit(transaction, &error))
        return TRUE;
    osd_diagnostics_add_error(diagnostics, folder, error);
    return FALSE;
}
