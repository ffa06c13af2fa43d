/* An XML file as its user wrote it: the text, and a tree that knows where each part stands in it.
 * A document never changes; osd-edit.h makes a new one. */
#pragma once

#include <glib.h>

enum {
    OSD_DOCUMENT_MAX_MEBIBYTES = 16,
    OSD_DOCUMENT_MAX_DEPTH = 32,
};

/* Bytes of the document's text, from `start` up to but not including `end`. */
typedef struct {
    gsize start, end;
} OsdTextRange;

typedef struct {
    char *name;
    char *value; /* With its references resolved. */
    guint line;
    OsdTextRange whole;  /* From the space before the name to the closing quote. */
    OsdTextRange quoted; /* Between the quotes. */
} OsdAttribute;

typedef struct OsdElement OsdElement;
struct OsdElement {
    char *name;
    char *text; /* Its own character data, joined; never NULL. */
    guint line;
    const OsdElement *parent;
    GPtrArray *attributes; /* OsdAttribute */
    GPtrArray *children;   /* OsdElement */
    OsdTextRange whole;
    OsdTextRange content; /* Between the tags; for <a/>, empty and at the "/>". */
    gboolean self_closing;
    guint text_line; /* Where its character data first is more than space; 0 if nowhere. */
};

typedef struct {
    char *path;
    char *text;     /* UTF-8, with the file's own line ends. */
    char *encoding; /* The file's. */
    gboolean has_byte_order_mark;
    OsdElement *root;
} OsdDocument;

/* These fail with OSD_ERROR_LOCATED. Nothing but the one file is read: entities are refused. */
OsdDocument *osd_document_load(const char *path, GError **error);
OsdDocument *osd_document_parse(const char *path, GBytes *bytes, GError **error);
OsdDocument *osd_document_parse_text(const char *path, const char *text, GError **error);

/* A document with other text, and the path and encoding of this one. */
OsdDocument *osd_document_with_text(const OsdDocument *self, const char *text, GError **error);

OsdDocument *osd_document_ref(OsdDocument *self);
void osd_document_unref(OsdDocument *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdDocument, osd_document_unref)

/* Writes the file whole or not at all, in the encoding that it came in. */
gboolean osd_document_save(const OsdDocument *self, const char *path, GError **error);

const OsdAttribute *osd_element_attribute(const OsdElement *self, const char *name);

/* An attribute's value, or NULL. */
const char *osd_element_get(const OsdElement *self, const char *name);

/* The first child of that name, or NULL. */
const OsdElement *osd_element_child(const OsdElement *self, const char *name);

static inline gboolean osd_element_is(const OsdElement *self, const char *name) {
    return g_str_equal(self->name, name);
}

/* "tv" for "/home/tv.osdproj", as UTF-8. Free with g_free(). */
char *osd_project_name_of(const char *path);
