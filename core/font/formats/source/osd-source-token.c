#include "font/formats/source/osd-source-token.h"

#define NO_BREAK_SPACE "\xc2\xa0"

static gboolean is_word_char(char c) {
    return g_ascii_isalnum(c) || c == '_' || c == '$' || (guchar)c >= 0x80;
}

static OsdToken take(OsdLexer *self, OsdTokenKind kind, const char *start, const char *end,
                     const char *next) {
    const OsdToken token = {start, end - start, self->line, kind};
    for (; self->cursor < next; self->cursor++)
        self->line += *self->cursor == '\n';
    return token;
}

/* Such a comment ends with its line here, since that is what its writer meant. */
static OsdToken take_line_comment(OsdLexer *self, const char *start) {
    const char *end = strchrnul(start, '\n');
    const char *last = end;
    while (last > start && g_ascii_isspace(last[-1]))
        last--;
    const gboolean joins =
        last[-1] == '\\' || (last - start >= 3 && memcmp(last - 3, "?\?/", 3) == 0);
    if (joins && self->language == OSD_SOURCE_C && *end != '\0')
        osd_diagnostics_add(self->input->diagnostics, OSD_SEVERITY_WARNING, self->input->path,
                            self->line,
                            "the comment ends in a backslash, so a compiler would lose the next "
                            "line; it is read here");
    return take(self, OSD_TOKEN_COMMENT, start, end, end);
}

static OsdToken take_block_comment(OsdLexer *self, const char *start) {
    const char *end = start;
    while (*end != '\0' && (end[0] != '*' || end[1] != '/'))
        end++;
    if (*end == '\0')
        self->open_comment_line = self->line;
    return take(self, OSD_TOKEN_COMMENT, start, end, *end == '\0' ? end : end + 2);
}

/* A quote that its line does not close is only a sign. */
static OsdToken take_string(OsdLexer *self) {
    const char *start = self->cursor;
    const char *c = start + 1;
    for (; *c != *start && *c != '\n' && *c != '\0'; c++)
        c += *c == '\\' && c[1] != '\0' && self->language == OSD_SOURCE_C;
    if (*c != *start)
        return take(self, OSD_TOKEN_SIGN, start, start + 1, start + 1);
    return take(self, OSD_TOKEN_STRING, start, c + 1, c + 1);
}

static void skip_blanks(OsdLexer *self) {
    for (;; self->cursor++) {
        const char *c = self->cursor;
        if (*c == '\\' && c[1 + strspn(c + 1, " \t")] == '\n') {
            self->cursor = strchr(c, '\n');
            self->line++;
        } else if (strncmp(c, NO_BREAK_SPACE, 2) == 0) {
            self->cursor++; /* As a web page spaces its code. */
        } else if (*c == '\n' || !g_ascii_isspace(*c)) {
            return;
        }
    }
}

OsdToken osd_lexer_next(OsdLexer *self) {
    static const char *const pairs[] = {"<<", ">>", "<=", ">=", "==", "!=", "&&", "||"};
    skip_blanks(self);
    const char *c = self->cursor;
    if (*c == '\0')
        return take(self, OSD_TOKEN_END, c, c, c);
    if (*c == ';' && self->language == OSD_SOURCE_A51)
        return take_line_comment(self, c + 1);
    if (c[0] == '/' && (c[1] == '/' || c[1] == '*'))
        return c[1] == '/' ? take_line_comment(self, c + 2) : take_block_comment(self, c + 2);
    if (*c == '"' || *c == '\'')
        return take_string(self);
    const char *end = c + 1;
    if (is_word_char(*c) || (*c == '.' && g_ascii_isalpha(c[1]))) {
        while (is_word_char(*end) && strncmp(end, NO_BREAK_SPACE, 2) != 0)
            end++;
        return take(self, g_ascii_isdigit(*c) ? OSD_TOKEN_NUMBER : OSD_TOKEN_WORD, c, end, end);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(pairs); i++)
        end += c[0] == pairs[i][0] && c[1] == pairs[i][1];
    return take(self, *c == '\n' ? OSD_TOKEN_NEWLINE : OSD_TOKEN_SIGN, c, end, end);
}

gboolean osd_token_is(const OsdToken *self, const char *text) {
    return self->length == strlen(text) && g_ascii_strncasecmp(self->text, text, self->length) == 0;
}

gboolean osd_token_is_among(const OsdToken *self, const char *words) {
    for (const char *space = words; space[1] != '\0'; space = strchr(space + 1, ' ')) {
        if (self->length > 0 && g_ascii_strncasecmp(space + 1, self->text, self->length) == 0 &&
            space[1 + self->length] == ' ')
            return TRUE;
    }
    return FALSE;
}

char *osd_token_text(const OsdToken *self) {
    return g_strndup(self->text, self->length);
}

gboolean osd_token_reader_accept(OsdTokenReader *self, const char *text) {
    if (!osd_token_is(self->next, text))
        return FALSE;
    self->next++;
    return TRUE;
}
