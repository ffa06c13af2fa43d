#include "strings/osd-catalog.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "base/osd-text.h"
#include "strings/osd-catalog-format.h"

static const char *keep(OsdCatalog *self, const char *text) {
    return text != NULL ? g_string_chunk_insert_const(self->strings, text) : NULL;
}

gboolean osd_catalog_add(OsdCatalog *self, const OsdCatalogEntry *entry, GError **error) {
    if (entry->text[0] == '\0')
        return TRUE;
    if (self->entries->len == OSD_CATALOG_MAX_ENTRIES)
        return osd_fail_at(error, self->path, entry->line, "it has more texts than the limit of %d",
                           OSD_CATALOG_MAX_ENTRIES);
    OsdCatalogEntry *copy = g_memdup2(entry, sizeof *entry);
    copy->id = keep(self, entry->id);
    copy->source = keep(self, entry->source);
    copy->language = keep(self, entry->language);
    copy->text = keep(self, entry->text);
    g_ptr_array_add(self->entries, copy);
    return TRUE;
}

/* The first line that is not UTF-8, in a file that mostly is; else 0. Read as Windows-1252, such a
 * file would have every accent garbled. */
static guint find_damaged_line(GBytes *bytes) {
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    guint line = 1;
    guint first_bad = 0;
    int balance = 0;
    for (gsize at = 0; at < size;) {
        const gboolean valid =
            data[at] == '\0' || (int)g_utf8_get_char_validated(data + at, (gssize)(size - at)) >= 0;
        const gsize length = valid ? g_utf8_skip[(guchar)data[at]] : 1;
        first_bad = first_bad == 0 && !valid ? line : first_bad;
        balance += !valid ? -1 : length > 1;
        line += data[at] == '\n';
        at += length;
    }
    return balance >= 0 ? first_bad : 0;
}

static GBytes *convert(GBytes *bytes, const char *charset, GError **error) {
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    char *text = g_convert(data, (gssize)size, "UTF-8", charset, NULL, &size, NULL);
    if (text == NULL) {
        osd_fail(error, "it cannot be read as %s, the charset that it names", charset);
        return NULL;
    }
    return g_bytes_new_take(text, size);
}

char *osd_catalog_decode(const OsdCatalogReader *reader, const char *charset, GError **error) {
    gsize mark_length = 0;
    const char *encoding = osd_text_detect_encoding(reader->bytes, &mark_length);
    const gboolean named = charset != NULL && !g_str_has_prefix(encoding, "UTF");
    const guint damaged =
        named || g_str_has_prefix(encoding, "UTF-16") ? 0 : find_damaged_line(reader->bytes);
    g_autoptr(GBytes) bytes =
        named ? convert(reader->bytes, charset, error) : g_bytes_ref(reader->bytes);
    char *text = NULL;
    if (damaged != 0)
        osd_fail(error, "this line is not UTF-8, as the others are: is the file cut short?");
    else if (bytes != NULL)
        text = osd_text_decode(bytes, error);
    if (text == NULL)
        osd_error_locate(error, reader->catalog->path, damaged);
    return text;
}

static gboolean refuse_binary(const OsdCatalogReader *reader, GError **error) {
    static const struct {
        char magic[5];
        const char *cause;
    } kinds[] = {
        {"PK\3\4", "it is a workbook or a ZIP archive: save the sheet as CSV UTF-8"},
        {"\xd0\xcf\x11\xe0", "it is an Excel workbook: save the sheet as CSV UTF-8"},
        {"\xde\x12\x04\x95", "it is a compiled MO file: import the PO file that it was made from"},
    };
    gsize size = 0;
    const char *data = g_bytes_get_data(reader->bytes, &size);
    for (gsize i = 0; i < G_N_ELEMENTS(kinds) && size >= 4; i++) {
        if (memcmp(data, kinds[i].magic, 4) == 0)
            return osd_fail_at(error, reader->catalog->path, 0, "%s", kinds[i].cause);
    }
    return TRUE;
}

static gboolean read_by_content(const OsdCatalogReader *reader, GError **error) {
    const char *path = reader->catalog->path;
    /* Where this fails, the format's own reader says why. */
    g_autofree char *text = osd_text_decode(reader->bytes, NULL);
    if (text != NULL && g_strchug(text)[0] == '\0')
        return osd_fail_at(error, path, 0, "the file is empty");
    if (text != NULL && g_regex_match_simple("^<([?!]|(\\w+:)?xliff|\\w+\\s+\\w+=)", text, 0, 0))
        return osd_catalog_read_xliff(reader, error);
    if (text != NULL && g_regex_match_simple("^[ \\t]*msgid[ \\t]*\"", text, G_REGEX_MULTILINE, 0))
        return osd_catalog_read_po(reader, error);
    return osd_catalog_read_csv(reader, error);
}

OsdCatalog *osd_catalog_load(const char *path, const OsdProject *project,
                             OsdDiagnostics *diagnostics, GError **error) {
    g_autoptr(GBytes) bytes = osd_file_read(path, OSD_CATALOG_MAX_MEBIBYTES * OSD_MEBIBYTE, error);
    if (bytes == NULL) {
        osd_error_locate(error, path, 0);
        return NULL;
    }
    g_autoptr(OsdCatalog) self = g_new(OsdCatalog, 1);
    *self = (OsdCatalog){g_strdup(path), g_ptr_array_new_with_free_func(g_free),
                         g_string_chunk_new(4096)};
    const OsdCatalogReader reader = {self, bytes, project, diagnostics};
    if (!refuse_binary(&reader, error) || !read_by_content(&reader, error))
        return NULL;
    return g_steal_pointer(&self);
}

void osd_catalog_free(OsdCatalog *self) {
    g_free(self->path);
    g_ptr_array_unref(self->entries);
    g_string_chunk_free(self->strings);
    g_free(self);
}
