#include "project/osd-element-scan.h"

#include "base/osd-each.h"
#include "base/osd-error.h"

#include <libxml/parser.h>
#include <libxml/parserInternals.h>

#define SPACE " \t\r\n"

typedef struct {
    const char *text;
    gsize at;
    gsize counted; /* Lines are counted up to here. */
    guint line;
} Scanner;

guint osd_count_line_ends(const char *text, gsize length) {
    guint count = 0;
    for (const char *c = text; c < text + length; c++)
        count += c[0] == '\n' || (c[0] == '\r' && c[1] != '\n');
    return count;
}

static guint line_at(Scanner *self, gsize offset) {
    if (offset > self->counted) {
        self->line += osd_count_line_ends(self->text + self->counted, offset - self->counted);
        self->counted = offset;
    }
    return self->line;
}

static gboolean looking_at(const Scanner *self, const char *start) {
    return strncmp(self->text + self->at, start, strlen(start)) == 0;
}

static void skip_past(Scanner *self, const char *end) {
    while (self->text[self->at] != '\0' && !looking_at(self, end))
        self->at++;
    if (self->text[self->at] != '\0')
        self->at += strlen(end);
}

/* Moves to the end of the tag, and returns how many values it had. */
static guint skip_quoted_values(Scanner *self) {
    for (guint count = 0;; count++) {
        self->at += strcspn(self->text + self->at, "\"'<>");
        if (!looking_at(self, "\"") && !looking_at(self, "'"))
            return count;
        skip_past(self, (const char[]){self->text[self->at++], '\0'});
    }
}

/* Moves to the next start or end tag, through the content of `holder`, which may be NULL. */
static void seek_tag(Scanner *self, OsdElement *holder) {
    for (;;) {
        self->at += strspn(self->text + self->at, SPACE);
        if (holder != NULL && holder->text_line == 0 &&
            (!looking_at(self, "<") || looking_at(self, "<![CDATA[")))
            holder->text_line = line_at(self, self->at);
        self->at += strcspn(self->text + self->at, "<");
        if (looking_at(self, "<!--")) {
            self->at += strlen("<!--");
            skip_past(self, "-->");
        } else if (looking_at(self, "<![CDATA[")) {
            skip_past(self, "]]>");
        } else if (looking_at(self, "<?")) {
            skip_past(self, "?>");
        } else if (looking_at(self, "<!")) {
            self->at++;
            skip_quoted_values(self);
        } else {
            return;
        }
    }
}

static char *scan_name(Scanner *self) {
    const gsize length = strcspn(self->text + self->at, SPACE "=/>");
    self->at += length;
    return g_ref_string_new_len(self->text + self->at - length, (gssize)length);
}

static void free_attribute(gpointer data) {
    OsdAttribute *attribute = data;
    g_ref_string_release(attribute->name);
    g_ref_string_release(attribute->value);
    g_free(attribute);
}

static void scan_attributes(Scanner *self, const xmlNode *node, OsdElement *element) {
    const xmlAttr *parsed = node->properties;
    for (;;) {
        const gsize start = self->at;
        self->at += strspn(self->text + self->at, SPACE);
        if (strchr("/>", self->text[self->at]) != NULL)
            return;
        OsdAttribute *attribute = g_new0(OsdAttribute, 1);
        attribute->line = line_at(self, self->at);
        attribute->name = scan_name(self);
        self->at += strcspn(self->text + self->at, "\"'");
        const char quote[] = {self->text[self->at++], '\0'};
        attribute->quoted.start = self->at;
        skip_past(self, quote);
        attribute->quoted.end = self->at - 1;
        attribute->whole = (OsdTextRange){start, self->at};
        /* libxml2 keeps namespace declarations apart from attributes. */
        if (g_str_equal(attribute->name, "xmlns") || g_str_has_prefix(attribute->name, "xmlns:") ||
            parsed == NULL) {
            attribute->value = g_ref_string_new("");
        } else {
            xmlChar *value = xmlNodeListGetString(node->doc, parsed->children, 1);
            attribute->value = g_ref_string_new(value != NULL ? (const char *)value : "");
            xmlFree(value);
            parsed = parsed->next;
        }
        g_ptr_array_add(element->attributes, attribute);
    }
}

void osd_element_free(OsdElement *self) {
    g_ref_string_release(self->name);
    g_ref_string_release(self->text);
    g_ptr_array_unref(self->attributes);
    g_ptr_array_unref(self->children);
    g_free(self);
}

OsdElement *osd_element_share(const OsdElement *self) {
    OsdElement *copy = g_memdup2(self, sizeof *self);
    g_ref_string_acquire(copy->name);
    g_ref_string_acquire(copy->text);
    copy->attributes = g_ptr_array_new_full(self->attributes->len, free_attribute);
    copy->children = g_ptr_array_new_full(self->children->len, (GDestroyNotify)osd_element_free);
    OSD_EACH (const OsdAttribute, attribute, self->attributes) {
        g_ref_string_acquire(attribute->name);
        g_ref_string_acquire(attribute->value);
        g_ptr_array_add(copy->attributes, g_memdup2(attribute, sizeof *attribute));
    }
    return copy;
}

static OsdElement *scan_element(Scanner *self, const xmlNode *node, OsdElement *parent) {
    OsdElement *element = g_new0(OsdElement, 1);
    element->parent = parent;
    element->attributes = g_ptr_array_new_with_free_func(free_attribute);
    element->children = g_ptr_array_new_with_free_func((GDestroyNotify)osd_element_free);
    seek_tag(self, parent);
    element->line = line_at(self, self->at);
    element->whole.start = self->at++;
    element->name = scan_name(self);
    scan_attributes(self, node, element);
    element->self_closing = looking_at(self, "/");
    self->at += !element->self_closing;
    element->content.start = self->at;

    g_autoptr(GString) text = g_string_new(NULL);
    for (const xmlNode *child = node->children; child != NULL; child = child->next) {
        if (child->type == XML_ELEMENT_NODE)
            g_ptr_array_add(element->children, scan_element(self, child, element));
        else if (child->type == XML_TEXT_NODE || child->type == XML_CDATA_SECTION_NODE)
            g_string_append(text, (const char *)child->content);
    }
    element->text = g_ref_string_new(text->str);
    if (!element->self_closing)
        seek_tag(self, element);
    element->content.end = self->at;
    skip_past(self, ">");
    element->whole.end = self->at;
    return element;
}

/* The first fault: what libxml2 says after it is mostly its consequence. */
typedef struct {
    guint line;
    char *cause;
} Fault;

static void refuse(xmlParserCtxt *parser, guint line, const char *cause) {
    Fault *fault = parser->_private;
    if (fault->cause == NULL)
        *fault = (Fault){MAX(line, 1), g_strchomp(g_strdup(cause))};
}

// NOLINTNEXTLINE(readability-non-const-parameter): libxml2's signature.
static void on_error(void *parser, xmlError *problem) {
    g_autofree char *cause = g_strconcat("broken XML: ", problem->message, NULL);
    if (problem->level >= XML_ERR_ERROR)
        refuse(parser, problem->line, cause);
}

static void stop(xmlParserCtxt *parser, const char *cause) {
    refuse(parser, parser->input->line, cause);
    xmlStopParser(parser);
}

static void on_doctype(void *context, const xmlChar *name, const xmlChar *external,
                       const xmlChar *system) {
    xmlParserCtxt *parser = context;
    if (parser->input->cur[0] == '[')
        stop(parser, "a DOCTYPE may not declare entities or anything else: remove it");
}

static void on_reference(void *parser, const xmlChar *name) {
    g_autofree char *cause = g_strdup_printf("there is no entity '&%s;'", name);
    stop(parser, cause);
}

static void on_start_tag(void *context, const xmlChar *name, const xmlChar *prefix,
                         const xmlChar *uri, int namespace_count, const xmlChar **namespaces,
                         int attribute_count, int default_count, const xmlChar **attributes) {
    xmlParserCtxt *parser = context;
    if (parser->nodeNr >= OSD_DOCUMENT_MAX_DEPTH)
        stop(parser, "elements are nested deeper than the limit of 32");
    else
        xmlSAX2StartElementNs(context, name, prefix, uri, namespace_count, namespaces,
                              attribute_count, default_count, attributes);
}

static xmlDoc *parse(const char *text, Fault *fault) {
    xmlParserCtxt *parser = xmlNewParserCtxt();
    parser->_private = fault;
    parser->sax->serror = (xmlStructuredErrorFunc)on_error;
    parser->sax->internalSubset = on_doctype;
    parser->sax->externalSubset = NULL;
    parser->sax->comment = NULL;
    parser->sax->processingInstruction = NULL;
    parser->sax->reference = on_reference;
    parser->sax->startElementNs = on_start_tag;
    xmlDoc *tree = xmlCtxtReadMemory(parser, text, (int)strlen(text), NULL, "UTF-8",
                                     XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
    if (tree == NULL || xmlDocGetRootElement(tree) == NULL)
        refuse(parser, 1, "the file is empty");
    xmlFreeParserCtxt(parser);
    return tree;
}

/* libxml2 compares each attribute with every other, so they are counted before it sees them. */
static gboolean check_attribute_counts(const char *path, const char *text, GError **error) {
    enum { MAX_ATTRIBUTES = 256 };
    Scanner scanner = {.text = text, .line = 1};
    for (seek_tag(&scanner, NULL); text[scanner.at] != '\0'; seek_tag(&scanner, NULL)) {
        const gsize start = scanner.at++;
        if (skip_quoted_values(&scanner) > MAX_ATTRIBUTES)
            return osd_fail_at(error, path, line_at(&scanner, start),
                               "an element has more attributes than the limit of %d",
                               MAX_ATTRIBUTES);
    }
    return TRUE;
}

/* libxml2 counts only LF as a line end. XML reads a lone CR as one too, so nothing else changes. */
static char *without_lone_returns(const char *text) {
    char *copy = g_strdup(text);
    for (char *c = strchr(copy, '\r'); c != NULL; c = strchr(c + 1, '\r'))
        *c = c[1] != '\n' ? '\n' : '\r';
    return copy;
}

OsdElement *osd_element_scan(const char *path, const char *text, GError **error) {
    if (!check_attribute_counts(path, text, error))
        return NULL;
    /* XML allows nothing before its declaration, but a blank line there does no harm. */
    Scanner scanner = {.text = text, .at = strspn(text, SPACE), .line = 1};
    const guint first_line = line_at(&scanner, scanner.at);
    Fault fault = {0};
    g_autofree char *xml = without_lone_returns(text + scanner.at);
    xmlDoc *tree = parse(xml, &fault);
    OsdElement *root = NULL;
    if (fault.cause == NULL)
        root = scan_element(&scanner, xmlDocGetRootElement(tree), NULL);
    else
        osd_fail_at(error, path, first_line - 1 + fault.line, "%s", fault.cause);
    g_free(fault.cause);
    xmlFreeDoc(tree);
    return root;
}
