#include "project/osd-edit.h"

#include "base/osd-error.h"

typedef struct {
    OsdTextRange range;
    char *text;
} Splice;

struct OsdEdit {
    OsdDocument *document;
    GArray *splices;    /* Splice */
    GHashTable *filled; /* An element with no children yet → a GString of what it gets. */
};

static void clear_splice(gpointer splice) {
    g_free(((Splice *)splice)->text);
}

static void free_string(gpointer string) {
    g_string_free(string, TRUE);
}

OsdEdit *osd_edit_new(OsdDocument *document) {
    OsdEdit *self = g_new(OsdEdit, 1);
    self->document = osd_document_ref(document);
    self->splices = g_array_new(FALSE, FALSE, sizeof(Splice));
    g_array_set_clear_func(self->splices, clear_splice);
    self->filled = g_hash_table_new_full(NULL, NULL, NULL, free_string);
    return self;
}

void osd_edit_free(OsdEdit *self) {
    osd_document_unref(self->document);
    g_array_unref(self->splices);
    g_hash_table_unref(self->filled);
    g_free(self);
}

/* Takes `text`. */
static void splice(OsdEdit *self, gsize start, gsize end, char *text) {
    const Splice change = {{start, end}, text};
    g_array_append_val(self->splices, change);
}

static gboolean can_encode(const OsdEdit *self, const char *character, gsize length) {
    if (length == 1 || g_str_has_prefix(self->document->encoding, "UTF"))
        return TRUE;
    g_autofree char *encoded =
        g_convert(character, length, self->document->encoding, "UTF-8", NULL, NULL, NULL);
    return encoded != NULL;
}

/* `quote` is the one that would end the text, or 0. */
static char *escape(const OsdEdit *self, const char *text, char quote) {
    GString *escaped = g_string_new(NULL);
    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        const gsize length = g_utf8_next_char(c) - c;
        if (strchr("&<>", *c) != NULL)
            g_string_append(escaped, *c == '&' ? "&amp;" : *c == '<' ? "&lt;" : "&gt;");
        else if (*c == quote)
            g_string_append(escaped, quote == '"' ? "&quot;" : "&apos;");
        else if (g_ascii_iscntrl(*c) || !can_encode(self, c, length))
            g_string_append_printf(escaped, "&#x%X;", g_utf8_get_char(c));
        else
            g_string_append_len(escaped, c, length);
    }
    return g_string_free(escaped, FALSE);
}

char *osd_edit_escape(const OsdEdit *self, const char *text) {
    return escape(self, text, '"');
}

void osd_edit_set_attribute(OsdEdit *self, const OsdElement *element, const char *name,
                            const char *value) {
    const OsdAttribute *old = osd_element_attribute(element, name);
    if (g_strcmp0(old != NULL ? old->value : NULL, value) == 0)
        return;
    if (old != NULL && value == NULL) {
        splice(self, old->whole.start, old->whole.end, g_strdup(""));
    } else if (old != NULL) {
        splice(self, old->quoted.start, old->quoted.end,
               escape(self, value, self->document->text[old->quoted.end]));
    } else {
        const GPtrArray *others = element->attributes;
        const gsize end = others->len > 0
                              ? ((const OsdAttribute *)others->pdata[others->len - 1])->whole.end
                              : element->whole.start + strlen("<") + strlen(element->name);
        g_autofree char *escaped = osd_edit_escape(self, value);
        splice(self, end, end, g_strdup_printf(" %s=\"%s\"", name, escaped));
    }
}

static void replace_content(OsdEdit *self, const OsdElement *element, const char *xml) {
    if (element->self_closing)
        splice(self, element->content.start, element->whole.end,
               g_strdup_printf(">%s</%s>", xml, element->name));
    else
        splice(self, element->content.start, element->content.end, g_strdup(xml));
}

void osd_edit_set_text(OsdEdit *self, const OsdElement *element, const char *text) {
    if (g_str_equal(element->text, text))
        return;
    g_autoptr(GRegex) parts =
        g_regex_new("(<!--.*?-->)|<!\\[CDATA\\[.*?]]>|[^<\\s][^<]*", G_REGEX_DOTALL, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_regex_match_full(parts, self->document->text + element->content.start,
                       element->content.end - element->content.start, 0, 0, &match, NULL);
    g_autofree char *escaped = escape(self, text, '\0');
    g_autoptr(GString) xml = g_string_new(escaped);
    /* A comment stays on its side of the text. */
    for (gssize before = 0; g_match_info_matches(match); g_match_info_next(match, NULL)) {
        g_autofree char *comment = g_match_info_fetch(match, 1);
        const gboolean is_comment = comment != NULL && *comment != '\0';
        if (is_comment)
            g_string_insert(xml, before, comment);
        before = is_comment && before >= 0 ? before + (gssize)strlen(comment) : -1;
    }
    replace_content(self, element, xml->str);
}

/* Where the line end and indent before `offset` begin; `offset` if other text is on its line. */
static gsize line_break_before(const char *text, gsize offset) {
    gsize start = offset;
    while (start > 0 && (text[start - 1] == ' ' || text[start - 1] == '\t'))
        start--;
    if (start == 0 || text[start - 1] != '\n')
        return offset;
    return start - (start > 1 && text[start - 2] == '\r' ? 2 : 1);
}

static char *indent_of(const OsdEdit *self, const OsdElement *element) {
    const gsize start = line_break_before(self->document->text, element->whole.start);
    return g_strndup(self->document->text + start, element->whole.start - start);
}

void osd_edit_append(OsdEdit *self, const OsdElement *parent, const char *xml) {
    const char *text = self->document->text;
    if (parent->children->len > 0) {
        g_autofree char *indent =
            indent_of(self, parent->children->pdata[parent->children->len - 1]);
        const gsize end = line_break_before(text, parent->content.end);
        splice(self, end, end, g_strconcat(indent, xml, NULL));
        return;
    }
    GString *content = g_hash_table_lookup(self->filled, parent);
    if (content == NULL) {
        const gsize start = parent->content.start;
        content = g_string_new_len(
            text + start, MAX(line_break_before(text, parent->content.end), start) - start);
        g_hash_table_insert(self->filled, (gpointer)parent, content);
    }
    g_autofree char *indent = indent_of(self, parent);
    g_string_append_printf(content, "%s%s%s", indent, *indent != '\0' ? "  " : "", xml);
}

void osd_edit_remove(OsdEdit *self, const OsdElement *element) {
    const char *text = self->document->text;
    const gsize after = element->whole.end + strspn(text + element->whole.end, " \t");
    const gsize before = line_break_before(text, element->whole.start);
    if (before < element->whole.start && (text[after] == '\r' || text[after] == '\n'))
        splice(self, before, after, g_strdup(""));
    else
        splice(self, element->whole.start, element->whole.end, g_strdup(""));
}

static gboolean close_filled(gpointer element, gpointer content, gpointer self) {
    g_autofree char *indent = indent_of(self, element);
    replace_content(self, element, g_string_append(content, indent)->str);
    return TRUE;
}

static int compare_splices(gconstpointer left, gconstpointer right) {
    const OsdTextRange *a = &((const Splice *)left)->range;
    const OsdTextRange *b = &((const Splice *)right)->range;
    return a->start != b->start ? (a->start < b->start ? -1 : 1)
                                : (a->end > b->end) - (a->end < b->end);
}

OsdDocument *osd_edit_apply(OsdEdit *self, GError **error) {
    g_hash_table_foreach_remove(self->filled, close_filled, self);
    g_array_sort(self->splices, compare_splices);
    g_autoptr(GString) text = g_string_new(NULL);
    gsize copied = 0;
    for (guint i = 0; i < self->splices->len; i++) {
        const Splice *change = &g_array_index(self->splices, Splice, i);
        if (change->range.start < copied) {
            osd_fail_at(error, self->document->path, 0, "two changes touch the same text");
            return NULL;
        }
        g_string_append_len(text, self->document->text + copied, change->range.start - copied);
        g_string_append(text, change->text);
        copied = change->range.end;
    }
    g_string_append(text, self->document->text + copied);
    return osd_document_with_text(self->document, text->str, error);
}
