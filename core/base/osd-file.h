/* Whole files in and out. Failures are OSD_ERROR_INVALID, and do not repeat the path. */
#pragma once

#include <glib.h>
#include <stdio.h>

#define OSD_MEBIBYTE ((gsize)1 << 20)

/* Reads a file, or refuses one of more than `limit_bytes` without reading the rest. */
GBytes *osd_file_read(const char *path, gsize limit_bytes, GError **error);

/* Reads the first `limit_bytes` of a file, or all of a shorter one. */
GBytes *osd_file_read_start(const char *path, gsize limit_bytes, GError **error);

/* Replaces a file whole or not at all. A link is followed, and the file's mode is kept. A device
 * or a pipe is written in place. */
gboolean osd_file_write(const char *path, GBytes *contents, GError **error);
gboolean osd_file_write_stream(const char *path, FILE *contents, GError **error);
gboolean osd_file_write_text(const char *path, const char *text, GError **error);

/* `path` itself if absolute, else as seen from the folder of the file `base`. */
char *osd_path_beside(const char *base, const char *path);

/* The same for a name that may come from Windows: if there is no such file, but one that differs
 * only in letter case or backslashes, that one. */
char *osd_path_find_beside(const char *base, const char *path);

/* Whether it is a device, a pipe or a socket. A file that names one must not get it read: that
 * could wait for ever, or take the user's input. */
gboolean osd_path_is_special(const char *path);

/* Whether `path` ends in `extension` (".png"), in any letter case. */
gboolean osd_path_has_extension(const char *path, const char *extension);

/* The reverse of osd_path_beside(): how the file `base` would name `path`. */
char *osd_path_from(const char *base, const char *path);

/* Whether both name one regular file that exists. Either may be NULL. */
gboolean osd_path_same_file(const char *a, const char *b);
