#include "base/osd-file.h"

#include "base/osd-error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

static GBytes *read_file(const char *path, gsize limit_bytes, gboolean cut, GError **error) {
    FILE *file = g_fopen(path, "rb");
    if (file == NULL) {
        osd_fail(error, "cannot read it: %s", g_strerror(errno));
        return NULL;
    }
    g_autoptr(GByteArray) contents = g_byte_array_new();
    GStatBuf status;
    gboolean too_large =
        !cut && fstat(fileno(file), &status) == 0 && (gsize)status.st_size > limit_bytes;
    guint8 chunk[1 << 16];
    for (gsize count; !too_large && (count = fread(chunk, 1, sizeof chunk, file)) > 0;) {
        g_byte_array_append(contents, chunk, count);
        too_large = contents->len > limit_bytes;
    }
    const int failure = ferror(file) ? errno : 0;
    fclose(file);
    g_byte_array_set_size(contents, MIN(contents->len, limit_bytes));
    if (failure != 0)
        osd_fail(error, "cannot read it: %s", g_strerror(failure));
    else if (too_large && !cut && limit_bytes < OSD_MEBIBYTE)
        osd_fail(error, "it is larger than the limit of %zu KiB", limit_bytes / 1024);
    else if (too_large && !cut)
        osd_fail(error, "it is larger than the limit of %" G_GSIZE_FORMAT " MiB",
                 limit_bytes / OSD_MEBIBYTE);
    else
        return g_byte_array_free_to_bytes(g_steal_pointer(&contents));
    return NULL;
}

GBytes *osd_file_read(const char *path, gsize limit_bytes, GError **error) {
    return read_file(path, limit_bytes, FALSE, error);
}

GBytes *osd_file_read_start(const char *path, gsize limit_bytes, GError **error) {
    return read_file(path, limit_bytes, TRUE, error);
}

/* One of the two. */
typedef struct {
    GBytes *bytes;
    FILE *stream;
} Contents;

/* Returns 0, or the errno of what failed. */
static int write_all(int fd, const guint8 *next, gsize left) {
    while (left > 0) {
        const gssize count = write(fd, next, left);
        if (count >= 0) {
            next += count;
            left -= count;
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

static int copy_all(int fd, FILE *stream) {
    guint8 chunk[1 << 16];
    int failure = 0;
    for (gsize count; failure == 0 && (count = fread(chunk, 1, sizeof chunk, stream)) > 0;)
        failure = write_all(fd, chunk, count);
    return ferror(stream) ? EIO : failure;
}

/* Closes `fd`. */
static int write_and_close(int fd, Contents contents) {
    if (fd < 0)
        return errno;
    const int failure = contents.stream != NULL
                            ? copy_all(fd, contents.stream)
                            : write_all(fd, g_bytes_get_data(contents.bytes, NULL),
                                        g_bytes_get_size(contents.bytes));
    return close(fd) != 0 && failure == 0 ? errno : failure;
}

static int replace(const char *path, Contents contents, const GStatBuf *old) {
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *draft = g_build_filename(folder, ".osdsmith-XXXXXX", NULL);
    const int fd = g_mkstemp_full(draft, O_WRONLY, 0666);
    if (fd < 0)
        return errno;
    int failure = write_and_close(dup(fd), contents);
    /* Only an earlier version has anything to lose in a power cut. */
    if (failure == 0 && old != NULL && (fchmod(fd, old->st_mode & 0777) != 0 || fsync(fd) != 0))
        failure = errno;
    close(fd);
    if (failure == 0 && g_rename(draft, path) != 0)
        failure = errno;
    if (failure != 0)
        g_unlink(draft);
    return failure;
}

static gboolean write_file(const char *path, Contents contents, GError **error) {
    GStatBuf old;
    int failure = 0;
    if (g_stat(path, &old) != 0) {
        failure = replace(path, contents, NULL);
    } else if (!S_ISREG(old.st_mode)) {
        failure = write_and_close(g_open(path, O_WRONLY, 0), contents);
    } else {
        g_autofree char *real = realpath(path, NULL);
        failure = real == NULL || g_access(real, W_OK) != 0 ? errno : replace(real, contents, &old);
    }
    return failure == 0 || osd_fail(error, "cannot write it: %s", g_strerror(failure));
}

gboolean osd_file_write(const char *path, GBytes *contents, GError **error) {
    return write_file(path, (Contents){.bytes = contents}, error);
}

gboolean osd_file_write_stream(const char *path, FILE *contents, GError **error) {
    return write_file(path, (Contents){.stream = contents}, error);
}

gboolean osd_file_write_text(const char *path, const char *text, GError **error) {
    g_autoptr(GBytes) contents = g_bytes_new_static(text, strlen(text));
    return osd_file_write(path, contents, error);
}

char *osd_path_beside(const char *base, const char *path) {
    g_autofree char *folder = g_path_get_dirname(base);
    if (g_path_is_absolute(path) || g_str_equal(folder, "."))
        return g_strdup(path);
    return g_build_filename(folder, path, NULL);
}

/* The entry of a folder that has this name in any letter case, or else the name as it is. */
static char *match_case(const char *folder, const char *name) {
    g_autofree char *exact = g_build_filename(folder, name, NULL);
    g_autoptr(GDir) entries = g_file_test(exact, G_FILE_TEST_EXISTS)
                                  ? NULL
                                  : g_dir_open(*folder != '\0' ? folder : ".", 0, NULL);
    for (const char *entry; entries != NULL && (entry = g_dir_read_name(entries)) != NULL;) {
        if (g_ascii_strcasecmp(entry, name) == 0)
            return g_build_filename(folder, entry, NULL);
    }
    return g_steal_pointer(&exact);
}

char *osd_path_find_beside(const char *base, const char *path) {
    g_autofree char *exact = osd_path_beside(base, path);
    if (strlen(exact) >= PATH_MAX || g_file_test(exact, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&exact);
    char *found = g_strdup(g_path_is_absolute(exact) ? "/" : "");
    g_auto(GStrv) parts = g_strsplit_set(exact, "/\\", -1);
    for (char **part = parts; *part != NULL; part++) {
        g_autofree char *folder = found;
        found = match_case(folder, *part);
    }
    if (g_file_test(found, G_FILE_TEST_IS_REGULAR))
        return found;
    g_free(found);
    return g_steal_pointer(&exact);
}

gboolean osd_path_is_special(const char *path) {
    GStatBuf status;
    return g_stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}

gboolean osd_path_has_extension(const char *path, const char *extension) {
    const gsize length = strlen(path);
    const gsize wanted = strlen(extension);
    return length >= wanted && g_ascii_strcasecmp(path + length - wanted, extension) == 0;
}

/* The folders from the root down to the file's own, with links followed. */
static GStrv real_folders(const char *path) {
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *real = realpath(folder, NULL);
    g_autofree char *whole = g_canonicalize_filename(real != NULL ? real : folder, NULL);
    return g_strsplit(whole + 1, G_DIR_SEPARATOR_S, -1);
}

char *osd_path_from(const char *base, const char *path) {
    g_auto(GStrv) from = real_folders(base);
    g_auto(GStrv) to = real_folders(path);
    guint shared = 0;
    while (from[shared] != NULL && g_strcmp0(from[shared], to[shared]) == 0)
        shared++;
    GString *way = g_string_new(shared == 0 ? G_DIR_SEPARATOR_S : "");
    for (guint i = shared; shared > 0 && from[i] != NULL; i++)
        g_string_append(way, ".." G_DIR_SEPARATOR_S);
    for (guint i = shared; to[i] != NULL; i++)
        g_string_append_printf(way, "%s" G_DIR_SEPARATOR_S, to[i]);
    g_autofree char *name = g_path_get_basename(path);
    return g_string_free(g_string_append(way, name), FALSE);
}

gboolean osd_path_same_file(const char *a, const char *b) {
    GStatBuf first;
    GStatBuf second;
    return a != NULL && b != NULL && g_stat(a, &first) == 0 && g_stat(b, &second) == 0 &&
           S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
