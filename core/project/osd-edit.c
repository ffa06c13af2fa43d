#include "project/osd-edit.h"

#include "base/osd-each.h"
#include "base/osd-error.h"

/* Orders what is put in at one place. */
typedef enum { PART_PLAIN, PART_TAG_END, PART_CHILD, PART_END_TAG } Part;

typedef struct {
    OsdTextRange range;
    char *text;
    Part part;
    gsize new_start; /* In the edited text. */
} Splice;

struct OsdEdit {
    OsdDocument *document;
    GArray *splices;    /* Splice */
    GHashTable *filled; /* The elements that had no children, and now get some. */
};

static void clear_splice(gpointer splice) {
    g_free(((Splice *)splice)->text);
}

OsdEdit *osd_edit_new(OsdDocument *document) {
    OsdEdit *self = g_new(OsdEdit, 1);
    self->document = osd_document_ref(document);
    self->splices = g_array_new(FALSE, FALSE, sizeof(Splice));
    g_array_set_clear_func(self->splices, clear_splice);
    self->filled = g_hash_table_new(NULL, NULL);
    return self;
}

void osd_edit_free(OsdEdit *self) {
    osd_document_unref(self->document);
    g_array_unref(self->splices);
    g_hash_table_unref(self->filled);
    g_free(self);
}

/* Takes `text`. */
static void splice_part(OsdEdit *self, Part part, gsize start, gsize end, char *text) {
    const Splice change = {.range = {start, end}, .text = text, .part = part};
    g_array_append_val(self->splices, change);
}

static void splice(OsdEdit *self, gsize start, gsize end, char *text) {
    splice_part(self, PART_PLAIN, start, end, text);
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

char *osd_edit_compose(const OsdEdit *self, const char *name, ...) {
    GString *xml = g_string_append(g_string_new("<"), name);
    va_list pairs;
    va_start(pairs, name);
    for (const char *key; (key = va_arg(pairs, const char *)) != NULL;) {
        const char *value = va_arg(pairs, const char *);
        g_autofree char *escaped = value != NULL ? osd_edit_escape(self, value) : NULL;
        if (escaped != NULL)
            g_string_append_printf(xml, " %s=\"%s\"", key, escaped);
    }
    va_end(pairs);
    return g_string_free(g_string_append(xml, "/>"), FALSE);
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

/* The line end and the spaces before an element; empty if other text is on its line. */
static char *indent_of(const OsdDocument *document, const OsdElement *element) {
    const gsize start = line_break_before(document->text, element->whole.start);
    return g_strndup(document->text + start, element->whole.start - start);
}

static const char *line_end_of(const OsdDocument *document) {
    const char *end = strchr(document->text, '\n');
    return end != NULL && end > document->text && end[-1] == '\r' ? "\r\n" : "\n";
}

char *osd_document_source(const OsdDocument *self, const OsdElement *element) {
    GString *xml = g_string_new_len(self->text + element->whole.start,
                                    (gssize)(element->whole.end - element->whole.start));
    g_autofree char *indent = indent_of(self, element);
    g_string_replace(xml, "\r\n", "\n", 0);
    if (*indent != '\0')
        g_string_replace(xml, strchr(indent, '\n'), "\n", 0);
    return g_string_free(xml, FALSE);
}

static gboolean follows_blank_line(const char *text, gsize offset) {
    const gsize start = line_break_before(text, offset);
    return start < offset && line_break_before(text, start) < start;
}

/* Puts `xml` on a line that begins with `indent`, between `before` and `after`. */
static void add_child(OsdEdit *self, gsize offset, const char *indent, const char *before,
                      const char *xml, const char *after) {
    g_autoptr(GString) lines = g_string_new(xml);
    g_string_replace(lines, "\n", *indent != '\0' ? indent : line_end_of(self->document), 0);
    splice_part(self, PART_CHILD, offset, offset,
                g_strconcat(before, indent, lines->str, after, NULL));
}

static void add_first_child(OsdEdit *self, const OsdElement *parent, const char *xml) {
    const OsdDocument *document = self->document;
    const gsize offset =
        MAX(line_break_before(document->text, parent->content.end), parent->content.start);
    g_autofree char *outer =
        parent->parent != NULL ? indent_of(document, parent) : g_strdup(line_end_of(document));
    g_autofree char *inner = g_strconcat(outer,
                                         *outer == '\0'                  ? ""
                                         : g_str_has_suffix(outer, "\t") ? "\t"
                                                                         : "  ",
                                         NULL);
    add_child(self, offset, inner, "", xml, "");
    if (!g_hash_table_add(self->filled, (gpointer)parent))
        return;
    if (parent->self_closing) {
        splice_part(self, PART_TAG_END, offset, offset, g_strdup(">"));
        splice_part(self, PART_END_TAG, offset, parent->whole.end,
                    g_strdup_printf("%s</%s>", outer, parent->name));
    } else {
        splice_part(self, PART_END_TAG, offset, parent->content.end, g_steal_pointer(&outer));
    }
}

static void insert(OsdEdit *self, const OsdElement *parent, const OsdElement *before,
                   const char *xml) {
    const char *text = self->document->text;
    if (parent->children->len == 0) {
        add_first_child(self, parent, xml);
        return;
    }
    const OsdElement *model =
        before != NULL ? before : parent->children->pdata[parent->children->len - 1];
    g_autofree char *indent = indent_of(self->document, model);
    /* Blocks that stand apart, as screens do, stay so. */
    const char *gap = strchr(xml, '\n') != NULL && follows_blank_line(text, model->whole.start)
                          ? line_end_of(self->document)
                          : "";
    if (before != NULL)
        add_child(self, line_break_before(text, before->whole.start), indent, "", xml, gap);
    else
        add_child(self, line_break_before(text, parent->content.end), indent, gap, xml, "");
}

static gboolean is_of_kind(const char *xml, const OsdElement *element) {
    const gsize length = strlen(element->name);
    return strncmp(xml + 1, element->name, length) == 0 && strchr(" \t\n/>", xml[1 + length]);
}

void osd_edit_insert(OsdEdit *self, const OsdElement *parent, const OsdElement *before,
                     const char *xml) {
    const char *text = self->document->text;
    guint index = 0;
    if (before == NULL || !g_ptr_array_find(parent->children, before, &index) || index == 0 ||
        strchr(xml, '\n') != NULL || !follows_blank_line(text, before->whole.start) ||
        !is_of_kind(xml, parent->children->pdata[index - 1]) || is_of_kind(xml, before)) {
        insert(self, parent, before, xml);
        return;
    }
    /* A line joins those of its kind, above the gap. */
    g_autofree char *indent = indent_of(self->document, before);
    add_child(self, line_break_before(text, line_break_before(text, before->whole.start)), indent,
              "", xml, "");
}

void osd_edit_append(OsdEdit *self, const OsdElement *parent, const char *xml) {
    osd_edit_insert(self, parent, NULL, xml);
}

void osd_edit_remove(OsdEdit *self, const OsdElement *element) {
    const char *text = self->document->text;
    gsize after = element->whole.end + strspn(text + element->whole.end, " \t");
    const gsize before = line_break_before(text, element->whole.start);
    if (before == element->whole.start || (text[after] != '\r' && text[after] != '\n')) {
        splice(self, element->whole.start, element->whole.end, g_strdup(""));
        return;
    }
    const gsize next_line = after + (strncmp(text + after, "\r\n", 2) == 0 ? 2 : 1);
    if (follows_blank_line(text, element->whole.start) &&
        (text[next_line] == '\r' || text[next_line] == '\n'))
        after = next_line;
    splice(self, before, after, g_strdup(""));
}

void osd_edit_move(OsdEdit *self, const OsdElement *element, const OsdElement *parent,
                   const OsdElement *before) {
    g_autofree char *xml = osd_document_source(self->document, element);
    insert(self, parent, before, xml);
    osd_edit_remove(self, element);
}

gboolean osd_edit_is_empty(const OsdEdit *self) {
    return self->splices->len == 0;
}

static int compare_splices(gconstpointer left, gconstpointer right) {
    const Splice *a = left;
    const Splice *b = right;
    if (a->range.start != b->range.start)
        return a->range.start < b->range.start ? -1 : 1;
    if (a->range.end != b->range.end)
        return a->range.end < b->range.end ? -1 : 1;
    return (int)a->part - (int)b->part;
}

OsdDocument *osd_edit_apply(OsdEdit *self, GError **error) {
    g_array_sort(self->splices, compare_splices);
    g_autoptr(GString) text = g_string_new(NULL);
    gsize copied = 0;
    for (guint i = 0; i < self->splices->len; i++) {
        Splice *change = &g_array_index(self->splices, Splice, i);
        if (change->range.start < copied) {
            osd_fail_at(error, self->document->path, 0, "two changes touch the same text");
            return NULL;
        }
        g_string_append_len(text, self->document->text + copied, change->range.start - copied);
        change->new_start = text->len;
        g_string_append(text, change->text);
        copied = change->range.end;
    }
    g_string_append(text, self->document->text + copied);
    return osd_document_with_text(self->document, text->str, error);
}

static void collect_within(const OsdElement *parent, OsdTextRange range, GPtrArray *found) {
    OSD_EACH (const OsdElement, child, parent->children) {
        if (child->whole.start >= range.start && child->whole.end <= range.end)
            g_ptr_array_add(found, (gpointer)child);
        else if (child->whole.start < range.start && child->whole.end > range.end)
            collect_within(child, range, found);
    }
}

GPtrArray *osd_edit_added(const OsdEdit *self, const OsdDocument *edited) {
    GPtrArray *added = g_ptr_array_new();
    for (guint i = 0; i < self->splices->len; i++) {
        const Splice *change = &g_array_index(self->splices, Splice, i);
        const OsdTextRange range = {change->new_start, change->new_start + strlen(change->text)};
        if (change->part == PART_CHILD)
            collect_within(edited->root, range, added);
    }
    return added;
}
