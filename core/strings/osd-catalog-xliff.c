/* XLIFF 1.2: a <file> for each language, and a <trans-unit> for each string. */
#include "strings/osd-catalog-format.h"

#include "base/osd-error.h"
#include "layout/osd-fit.h"
#include "strings/osd-language-code.h"

typedef struct {
    const OsdCatalogReader *reader;
    const OsdDocument *document;
} Walk;

static gboolean is_named(const OsdElement *element, const char *name) {
    const char *colon = strchr(element->name, ':');
    return g_str_equal(colon != NULL ? colon + 1 : element->name, name);
}

static const OsdElement *find_child(const OsdElement *element, const char *name) {
    OSD_EACH (const OsdElement, child, element->children) {
        if (is_named(child, name))
            return child;
    }
    return NULL;
}

/* Of the inline elements, only <g> and <mrk> hold text; the others hold a tool's own codes. */
static void append_without_tags(const char *xml, const OsdElement *element, GString *out) {
    gsize at = element->content.start;
    OSD_EACH (const OsdElement, child, element->children) {
        g_string_append_len(out, xml + at, (gssize)(child->whole.start - at));
        if (is_named(child, "g") || is_named(child, "mrk"))
            append_without_tags(xml, child, out);
        at = child->whole.end;
    }
    g_string_append_len(out, xml + at, (gssize)(element->content.end - at));
}

static char *text_of(const Walk *self, const OsdElement *element) {
    if (element->children->len == 0)
        return g_strdup(element->text);
    g_autoptr(GString) xml = g_string_new("<text>");
    append_without_tags(self->document->text, element, xml);
    g_string_append(xml, "</text>");
    g_autoptr(OsdDocument) plain = osd_document_with_text(self->document, xml->str, NULL);
    return g_strdup(plain != NULL ? plain->root->text : element->text);
}

static gboolean is_draft(const OsdElement *target) {
    const char *state = osd_element_get(target, "state");
    return state != NULL && (g_str_equal(state, "new") || g_str_has_prefix(state, "needs-"));
}

static char *language_of(const Walk *self, const OsdElement *element, const char *attribute) {
    const char *name = osd_element_get(element, attribute);
    return name != NULL ? osd_language_code_read(name, self->reader->project) : NULL;
}

static gboolean read_unit(const Walk *self, const OsdElement *unit, const char *language,
                          GError **error) {
    const OsdElement *source = find_child(unit, "source");
    const OsdElement *target = find_child(unit, "target");
    if (target == NULL)
        return TRUE;
    g_autofree char *source_text = source != NULL ? text_of(self, source) : NULL;
    g_autofree char *text = text_of(self, target);
    g_autofree char *own_language = language_of(self, target, "xml:lang");
    /* Tools that number the units keep the name in resname. */
    const char *name = osd_element_get(unit, "resname");
    const OsdCatalogEntry entry = {
        .line = target->line,
        .id = name != NULL ? name : osd_element_get(unit, "id"),
        .source = source_text,
        .language = own_language != NULL ? own_language : language,
        .text = text,
        .draft = is_draft(target),
    };
    return osd_catalog_add(self->reader->catalog, &entry, error);
}

static gboolean read_units(const Walk *self, const OsdElement *parent, const char *language,
                           GError **error) {
    g_autofree char *own_language = language_of(self, parent, "target-language");
    language = own_language != NULL ? own_language : language;
    OSD_EACH (const OsdElement, child, parent->children) {
        if (!(is_named(child, "trans-unit") ? read_unit : read_units)(self, child, language, error))
            return FALSE;
    }
    return TRUE;
}

gboolean osd_catalog_read_xliff(const OsdCatalogReader *reader, GError **error) {
    const char *path = reader->catalog->path;
    g_autoptr(OsdDocument) document = osd_document_parse(path, reader->bytes, error);
    if (document == NULL)
        return FALSE;
    const OsdElement *root = document->root;
    const char *version = osd_element_get(root, "version");
    if (!is_named(root, "xliff"))
        return osd_fail_at(error, path, root->line, "it begins with <%s>, not <xliff>", root->name);
    if (version != NULL && !g_str_has_prefix(version, "1."))
        return osd_fail_at(error, path, root->line, "it is XLIFF %s: save it as XLIFF 1.2",
                           version);
    return read_units(&(Walk){reader, document}, root, NULL, error);
}

G_GNUC_PRINTF(2, 3) static void append_xml(GString *out, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *xml = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    g_string_append(out, xml);
}

static void append_language(GString *out, const char *attribute, const char *code) {
    g_autofree char *tag = g_strdelimit(g_strdup(code), "_", '-');
    append_xml(out, " %s=\"%s\"", attribute, tag);
}

static void write_unit(const OsdHandout *self, const OsdString *string, const char *language,
                       guint cells, GString *out) {
    const char *text = osd_handout_text(self, string, language);
    g_autofree char *room = osd_handout_describe_room(cells);
    append_xml(out, "      <trans-unit id=\"%s\" xml:space=\"preserve\"", string->named.id);
    if (room != NULL)
        append_xml(out, " maxwidth=\"%u\" size-unit=\"char\"", cells);
    append_xml(out, ">\n        <source>%s</source>\n        <target>%s</target>\n",
               osd_handout_text(self, string, osd_handout_source_language(self)), text);
    if (room != NULL)
        append_xml(out, "        <note>%s</note>\n", room);
    g_string_append(out, "      </trans-unit>\n");
}

static void write_file(const OsdHandout *self, const char *language, GString *out) {
    append_xml(out, "  <file original=\"%s\" datatype=\"plaintext\"", self->project->name);
    append_language(out, "source-language", osd_handout_source_language(self));
    if (language[0] != '\0')
        append_language(out, "target-language", language);
    g_string_append(out, ">\n    <body>\n");
    g_autofree guint *rooms = osd_fit_rooms(self->project, &language, 1);
    OSD_EACH (const OsdString, string, self->project->strings)
        write_unit(self, string, language, rooms[string->named.index], out);
    g_string_append(out, "    </body>\n  </file>\n");
}

void osd_handout_write_xliff(const OsdHandout *self, const GPtrArray *languages, GString *out) {
    g_string_append(out,
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    "<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\">\n");
    OSD_EACH (const char, language, languages)
        write_file(self, language, out);
    if (languages->len == 0)
        write_file(self, "", out);
    g_string_append(out, "</xliff>\n");
}
