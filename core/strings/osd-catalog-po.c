/* gettext PO. A string's id is its msgctxt, and its text in the first language its msgid. */
#include "strings/osd-catalog-format.h"

#include "base/osd-error.h"
#include "base/osd-text.h"
#include "layout/osd-fit.h"
#include "strings/osd-language-code.h"

/* The parts of an entry, in the order in which they must come. */
typedef enum { NO_PART, CONTEXT, SOURCE, PLURAL_SOURCE, TEXT, PLURAL_TEXT, PART_COUNT } Part;

typedef struct {
    const OsdCatalogReader *reader;
    char *language;
    guint line;
    /* The entry being read. */
    GString *parts[PART_COUNT];
    Part part;
    guint first_line, text_line;
    gboolean fuzzy;
} Parser;

static void clear_entry(Parser *self) {
    for (guint i = 0; i < PART_COUNT; i++) {
        if (self->parts[i] != NULL)
            g_string_free(self->parts[i], TRUE);
    }
    *self = (Parser){.reader = self->reader, .language = self->language, .line = self->line};
}

static char *first_group(const char *pattern, const char *text, gssize length) {
    g_autoptr(GRegex) regex =
        g_regex_new(pattern, G_REGEX_RAW | G_REGEX_MULTILINE | G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match_full(regex, text, length, 0, 0, &match, NULL)
               ? g_match_info_fetch(match, 1)
               : NULL;
}

static void read_header(Parser *self, const char *fields) {
    g_autofree char *name = first_group("^Language:([ -~]*)", fields, -1);
    g_free(self->language);
    self->language = name != NULL ? osd_language_code_read(name, self->reader->project) : NULL;
}

static gboolean end_entry(Parser *self, GError **error) {
    if (self->part == NO_PART)
        return TRUE;
    if (self->part < TEXT)
        return osd_fail(error, "the entry that begins on line %u has no msgstr", self->first_line);
    const OsdCatalogEntry entry = {
        .line = self->text_line,
        .id = self->parts[CONTEXT] != NULL ? self->parts[CONTEXT]->str : NULL,
        .source = self->parts[SOURCE]->str,
        .language = self->language,
        .text = self->parts[TEXT]->str,
        .draft = self->fuzzy,
    };
    if (entry.id == NULL && entry.source[0] == '\0')
        read_header(self, entry.text);
    else if (!osd_catalog_add(self->reader->catalog, &entry, error))
        return FALSE;
    clear_entry(self);
    return TRUE;
}

/* `*cursor` is after the backslash. Returns the byte, or 0 for none. */
static char read_escape(const char **cursor) {
    static const char letters[] = "abfnrtv\\\"'?";
    const char *letter = **cursor != '\0' ? strchr(letters, **cursor) : NULL;
    if (letter != NULL) {
        (*cursor)++;
        return "\a\b\f\n\r\t\v\\\"'?"[letter - letters];
    }
    const gboolean hex = **cursor == 'x';
    g_autofree char *digits = g_strndup(*cursor + hex, hex ? 2 : 3);
    digits[strspn(digits, hex ? "0123456789abcdefABCDEF" : "01234567")] = '\0';
    *cursor += hex + strlen(digits);
    return (char)g_ascii_strtoull(digits, NULL, hex ? 16 : 8);
}

static gboolean read_quoted(const char *c, GString *text, GError **error) {
    for (c += strspn(c, " \t"); *c != '\0' && *c != '#'; c += 1 + strspn(c + 1, " \t")) {
        if (*c++ != '"')
            return osd_fail(error, "text stands outside the quotes; a quote in a text is \\\"");
        while (*c != '"') {
            char byte = *c++;
            if (byte == '\0')
                return osd_fail(error, "the text has no closing quote");
            if (byte == '\\' && (byte = read_escape(&c)) == '\0')
                return osd_fail(error, "unknown escape; a backslash in a text is \\\\");
            g_string_append_c(text, byte);
        }
    }
    return TRUE;
}

static Part find_part(const char *keyword) {
    static const char *const keywords[] = {
        [CONTEXT] = "msgctxt",
        [SOURCE] = "msgid",
        [PLURAL_SOURCE] = "msgid_plural",
        [TEXT] = "msgstr",
    };
    for (Part part = CONTEXT; part <= TEXT; part++) {
        if (g_str_equal(keyword, keywords[part]))
            return part;
    }
    if (g_str_equal(keyword, "msgstr[0]"))
        return TEXT;
    return g_str_has_prefix(keyword, "msgstr[") ? PLURAL_TEXT : NO_PART;
}

static gboolean begin_part(Parser *self, const char *keyword, GError **error) {
    const Part part = find_part(keyword);
    if (part == NO_PART)
        return osd_fail(error, "'%.40s' is not msgctxt, msgid or msgstr", keyword);
    if (part <= SOURCE && part <= self->part && !end_entry(self, error))
        return FALSE;
    if (part == PLURAL_TEXT ? self->part < TEXT
                            : part <= self->part || (part > SOURCE && self->part < SOURCE))
        return osd_fail(error, "%s has no msgid of its own before it", keyword);
    self->first_line = self->part == NO_PART ? self->line : self->first_line;
    self->text_line = part == TEXT ? self->line : self->text_line;
    self->part = part;
    if (self->parts[part] == NULL)
        self->parts[part] = g_string_new(NULL);
    return TRUE;
}

static gboolean read_comment(Parser *self, const char *line, GError **error) {
    if (self->part >= TEXT && !end_entry(self, error))
        return FALSE;
    if (g_str_has_prefix(line, "#,") && strstr(line, "fuzzy") != NULL)
        self->fuzzy = TRUE;
    else if (g_str_has_prefix(line, "#~"))
        self->fuzzy = FALSE; /* The flag was the obsolete entry's. */
    return TRUE;
}

static gboolean read_line(Parser *self, const char *line, GError **error) {
    if (line[0] == '\0')
        return TRUE;
    if (line[0] == '#')
        return read_comment(self, line, error);
    g_autofree char *keyword = g_strndup(line, strcspn(line, " \t\""));
    if (keyword[0] != '\0' && !begin_part(self, keyword, error))
        return FALSE;
    if (self->part == NO_PART)
        return osd_fail(error, "this text follows no msgid or msgstr");
    if (strchr(line, '"') == NULL)
        return osd_fail(error, "%s has no text in quotes", keyword);
    return read_quoted(line + strlen(keyword), self->parts[self->part], error);
}

/* NULL for Unicode, which the bytes tell better, and for a template's placeholder. */
static char *declared_charset(GBytes *bytes) {
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    return first_group("\"Content-Type:.*charset=((?!utf|charset|ascii)[\\w.-]+)", data, size);
}

gboolean osd_catalog_read_po(const OsdCatalogReader *reader, GError **error) {
    g_autofree char *charset = declared_charset(reader->bytes);
    g_autofree char *text = osd_catalog_decode(reader, charset, error);
    if (text == NULL)
        return FALSE;
    Parser parser = {.reader = reader};
    gboolean good = TRUE;
    char *cursor = text;
    for (char *line; good && (line = osd_text_next_line(&cursor)) != NULL;) {
        parser.line++;
        good = read_line(&parser, g_strstrip(line), error);
    }
    good = good && end_entry(&parser, error);
    clear_entry(&parser);
    g_free(parser.language);
    return good || osd_error_locate(error, reader->catalog->path, parser.line);
}

static void write_part(GString *out, const char *keyword, const char *text) {
    g_string_append_printf(out, "%s\"", keyword);
    for (const char *c = text; *c != '\0'; c++) {
        if (*c == '"' || *c == '\\' || *c == '\n')
            g_string_append_c(out, '\\');
        g_string_append_c(out, *c == '\n' ? 'n' : *c);
    }
    g_string_append(out, "\"\n");
}

/* No date, so that the same project gives the same bytes. */
static void write_header(const OsdHandout *self, const char *language, GString *out) {
    g_autofree char *name = g_strdelimit(g_strdup(self->project->name), "\r\n", ' ');
    g_autofree char *locale = g_strdelimit(g_strdup(language), "-", '_');
    const char *const fields[][2] = {
        {"Project-Id-Version", name},
        {"PO-Revision-Date", ""},
        {"Last-Translator", ""},
        {"Language-Team", ""},
        {"Language", locale},
        {"MIME-Version", "1.0"},
        {"Content-Type", "text/plain; charset=UTF-8"},
        {"Content-Transfer-Encoding", "8bit"},
        {"X-Source-Language", osd_handout_source_language(self)},
    };
    g_string_append(out, "msgid \"\"\nmsgstr \"\"\n");
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        g_autofree char *field = g_strdup_printf("%s: %s\n", fields[i][0], fields[i][1]);
        write_part(out, "", field);
    }
}

void osd_handout_write_po(const OsdHandout *self, const GPtrArray *languages, GString *out) {
    const char *language = languages->len > 0 ? languages->pdata[0] : "";
    g_autofree guint *rooms = osd_fit_rooms(self->project, &language, 1);
    write_header(self, language, out);
    OSD_EACH (const OsdString, string, self->project->strings) {
        g_autofree char *room = osd_handout_describe_room(rooms[string->named.index]);
        g_string_append_c(out, '\n');
        if (room != NULL)
            g_string_append_printf(out, "#. %s\n", room);
        write_part(out, "msgctxt ", string->named.id);
        write_part(out, "msgid ",
                   osd_handout_text(self, string, osd_handout_source_language(self)));
        write_part(out, "msgstr ", osd_handout_text(self, string, language));
    }
}
