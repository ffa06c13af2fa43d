#include "project/osd-document.h"

#include "base/osd-each.h"
#include "base/osd-error.h"
#include "base/osd-file.h"
#include "base/osd-text.h"
#include "project/osd-element-scan.h"

static void clear_document(gpointer data) {
    OsdDocument *self = data;
    g_free(self->path);
    g_free(self->text);
    g_free(self->encoding);
    osd_element_free(self->root);
}

OsdDocument *osd_document_ref(OsdDocument *self) {
    return g_atomic_rc_box_acquire(self);
}

void osd_document_unref(OsdDocument *self) {
    g_atomic_rc_box_release_full(self, clear_document);
}

OsdDocument *osd_document_with_text(const OsdDocument *self, const char *text, GError **error) {
    OsdElement *root = osd_element_rescan(self, text, error);
    if (root == NULL)
        return NULL;
    OsdDocument *document = g_atomic_rc_box_new(OsdDocument);
    *document = (OsdDocument){
        .path = g_strdup(self->path),
        .text = g_strdup(text),
        .encoding = g_strdup(self->encoding),
        .has_byte_order_mark = self->has_byte_order_mark,
        .root = root,
    };
    return document;
}

/* What the XML declaration names, unless that is a form of Unicode, which the bytes tell better. */
static char *declared_encoding(const char *data, gsize size) {
    g_autofree char *head = g_strndup(data, MIN(size, 200));
    g_autoptr(GRegex) pattern =
        g_regex_new("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']((?!utf)[\\w.-]+)",
                    G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(pattern, head, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

/* The line on which the text ends: at a zero, or after `good` bytes. */
static guint last_good_line(const char *data, gsize good, const char *encoding) {
    g_autofree char *text = g_convert(data, good, "UTF-8", encoding, &good, NULL, NULL);
    return 1 + (text != NULL ? osd_count_line_ends(text, strlen(text)) : 0);
}

OsdDocument *osd_document_parse(const char *path, GBytes *bytes, GError **error) {
    gsize size = 0;
    gsize mark_length = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    const char *detected = osd_text_detect_encoding(bytes, &mark_length);
    data = size > 0 ? data + mark_length : "";
    size -= mark_length;
    g_autofree char *encoding = mark_length == 0 ? declared_encoding(data, size) : NULL;
    if (encoding == NULL)
        encoding = g_strdup(g_str_has_prefix(detected, "UTF") ? detected : "UTF-8");

    gsize good = 0;
    gsize length = 0;
    g_autoptr(GError) failure = NULL;
    g_autofree char *text = g_convert(data, size, "UTF-8", encoding, &good, &length, &failure);
    if (g_error_matches(failure, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION)) {
        osd_fail_at(error, path, 1, "the encoding '%s' is not known", encoding);
        return NULL;
    }
    if (text == NULL || good < size || strlen(text) != length) {
        osd_fail_at(error, path, last_good_line(data, good, encoding),
                    "this is not %s text: save the file as UTF-8, or name its encoding in the "
                    "<?xml?> line",
                    encoding);
        return NULL;
    }
    const OsdDocument file = {
        .path = (char *)path, .encoding = encoding, .has_byte_order_mark = mark_length > 0};
    return osd_document_with_text(&file, text, error);
}

OsdDocument *osd_document_parse_text(const char *path, const char *text, GError **error) {
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    return osd_document_parse(path, bytes, error);
}

OsdDocument *osd_document_load(const char *path, GError **error) {
    g_autoptr(GBytes) bytes = osd_file_read(path, OSD_DOCUMENT_MAX_MEBIBYTES * OSD_MEBIBYTE, error);
    if (bytes == NULL) {
        osd_error_locate(error, path, 0);
        return NULL;
    }
    return osd_document_parse(path, bytes, error);
}

gboolean osd_document_save(const OsdDocument *self, const char *path, GError **error) {
    g_autofree char *text =
        g_strconcat(self->has_byte_order_mark ? "\ufeff" : "", self->text, NULL);
    gsize size = 0;
    char *data = g_convert(text, -1, self->encoding, "UTF-8", NULL, &size, error);
    g_autoptr(GBytes) bytes = data != NULL ? g_bytes_new_take(data, size) : NULL;
    return (bytes != NULL && osd_file_write(path, bytes, error)) ||
           osd_error_locate(error, path, 0);
}

const OsdAttribute *osd_element_attribute(const OsdElement *self, const char *name) {
    OSD_EACH (const OsdAttribute, attribute, self->attributes) {
        if (g_str_equal(attribute->name, name))
            return attribute;
    }
    return NULL;
}

const char *osd_element_get(const OsdElement *self, const char *name) {
    const OsdAttribute *attribute = osd_element_attribute(self, name);
    return attribute != NULL ? attribute->value : NULL;
}

const OsdElement *osd_element_child(const OsdElement *self, const char *name) {
    OSD_EACH (const OsdElement, child, self->children) {
        if (osd_element_is(child, name))
            return child;
    }
    return NULL;
}

char *osd_project_name_of(const char *path) {
    char *name = g_filename_display_basename(path);
    if (osd_path_has_extension(name, ".osdproj"))
        *strrchr(name, '.') = '\0';
    return name;
}
