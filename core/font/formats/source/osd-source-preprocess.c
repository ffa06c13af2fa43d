/* As much of C's preprocessor as font tables use: conditions, and macros without arguments. */
#include "font/formats/source/osd-source-token.h"

enum { MAX_NESTING = 64, MAX_STEPS = 8 << 20 };

typedef struct {
    guint line;
    gboolean active; /* Its current branch is read. */
    gboolean spent;  /* No later branch is. */
} Condition;

typedef struct {
    GArray *body; /* OsdToken; NULL if it takes arguments. */
    gboolean expanding;
} Macro;

typedef struct {
    GHashTable *macros;
    Condition conditions[MAX_NESTING + 1]; /* Entry 0 is the file. */
    guint depth;
    guint steps;
} Preprocessor;

static void free_macro(gpointer data) {
    Macro *macro = data;
    g_clear_pointer(&macro->body, g_array_unref);
    g_free(macro);
}

static GArray *new_tokens(void) {
    return g_array_new(TRUE, TRUE, sizeof(OsdToken));
}

static Macro *find_macro(const Preprocessor *self, const OsdToken *token) {
    g_autofree char *name = token->kind == OSD_TOKEN_WORD ? osd_token_text(token) : NULL;
    return name != NULL ? g_hash_table_lookup(self->macros, name) : NULL;
}

// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_NESTING.
static gboolean expand(Preprocessor *self, OsdToken token, guint nesting, GArray *out,
                       GError **error) {
    if (++self->steps > MAX_STEPS || nesting > MAX_NESTING)
        return osd_fail(error, "the source is past the limit of %d words, or of %d nested macros",
                        MAX_STEPS, MAX_NESTING);
    Macro *macro = find_macro(self, &token);
    if (macro == NULL || macro->body == NULL || macro->expanding) {
        g_array_append_val(out, token);
        return TRUE;
    }
    macro->expanding = TRUE;
    for (guint i = 0; i < macro->body->len; i++) {
        OsdToken part = g_array_index(macro->body, OsdToken, i);
        part.line = token.line;
        if (!expand(self, part, nesting + 1, out, error))
            return FALSE;
    }
    macro->expanding = FALSE;
    return TRUE;
}

static gboolean test_condition(Preprocessor *self, const OsdToken *words, gboolean *holds,
                               GError **error) {
    if (osd_token_is_among(words, " else ifdef ifndef ")) {
        *holds = osd_token_is(words, "else") ||
                 (find_macro(self, words + 1) != NULL) == osd_token_is(words, "ifdef");
        return TRUE;
    }
    g_autoptr(GArray) tokens = new_tokens();
    for (OsdTokenReader line = {.next = words + 1}; line.next->kind != OSD_TOKEN_END;) {
        if (!osd_token_reader_accept(&line, "defined")) {
            if (!expand(self, *line.next++, 0, tokens, error))
                return FALSE;
            continue;
        }
        const gboolean bracketed = osd_token_reader_accept(&line, "(");
        const OsdToken truth = {find_macro(self, line.next) != NULL ? "1" : "0", 1, 0,
                                OSD_TOKEN_NUMBER};
        g_array_append_val(tokens, truth);
        line.next += line.next->kind != OSD_TOKEN_END;
        if (bracketed)
            osd_token_reader_accept(&line, ")");
    }
    OsdTokenReader reader = {&g_array_index(tokens, OsdToken, 0), .unknown_is_zero = TRUE};
    gint64 value = 0;
    const gboolean good = osd_token_reader_evaluate(&reader, &value, error);
    *holds = value != 0;
    return good;
}

static gboolean branch(Preprocessor *self, const OsdToken *words, GError **error) {
    if (osd_token_is_among(words, " if ifdef ifndef ")) {
        if (self->depth == MAX_NESTING)
            return osd_fail(error, "#if is nested past the limit of %d", MAX_NESTING);
        self->depth++;
        self->conditions[self->depth] =
            (Condition){.line = words->line, .spent = !self->conditions[self->depth - 1].active};
    } else if (self->depth == 0) {
        return osd_fail(error, "this #%.*s has no #if", (int)words->length, words->text);
    } else if (osd_token_is(words, "endif")) {
        self->depth--;
        return TRUE;
    }
    Condition *condition = &self->conditions[self->depth];
    condition->active = FALSE;
    if (!condition->spent && !test_condition(self, words, &condition->active, error))
        return FALSE;
    condition->spent |= condition->active;
    return TRUE;
}

static gboolean obey(Preprocessor *self, const OsdToken *words, GError **error) {
    if (osd_token_is_among(words, " if ifdef ifndef elif else endif "))
        return branch(self, words, error);
    if (!self->conditions[self->depth].active || !osd_token_is_among(words, " define undef ") ||
        words[1].kind != OSD_TOKEN_WORD)
        return TRUE;
    g_autofree char *name = osd_token_text(words + 1);
    if (osd_token_is(words, "undef")) {
        g_hash_table_remove(self->macros, name);
        return TRUE;
    }
    Macro *macro = g_new0(Macro, 1);
    if (words[1].text[words[1].length] != '(')
        macro->body = new_tokens();
    for (const OsdToken *word = words + 2; macro->body != NULL && word->kind != OSD_TOKEN_END;
         word++)
        g_array_append_val(macro->body, *word);
    g_hash_table_insert(self->macros, g_steal_pointer(&name), macro);
    return TRUE;
}

static gboolean read_line(Preprocessor *self, OsdLexer *lexer, GArray *out, GArray *comments,
                          GError **error) {
    const gboolean active = self->conditions[self->depth].active;
    g_autoptr(GArray) directive = NULL;
    guint count = 0;
    for (OsdToken token; (token = osd_lexer_next(lexer)).kind != OSD_TOKEN_NEWLINE &&
                         token.kind != OSD_TOKEN_END;) {
        if (token.kind == OSD_TOKEN_COMMENT)
            g_array_append_vals(comments, &token, active);
        else if (count++ == 0 && osd_token_is(&token, "#"))
            directive = new_tokens();
        else if (directive != NULL)
            g_array_append_val(directive, token);
        else if (active && !expand(self, token, 0, out, error))
            return FALSE;
    }
    return directive == NULL || obey(self, &g_array_index(directive, OsdToken, 0), error);
}

GArray *osd_source_preprocess(const OsdFontInput *input, GArray *comments, GError **error) {
    g_autoptr(GHashTable) macros =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_macro);
    Preprocessor preprocessor = {.macros = macros, .conditions = {{.active = TRUE}}};
    OsdLexer lexer = {input, OSD_SOURCE_C, input->text, .line = 1};
    g_autoptr(GArray) tokens = new_tokens();
    while (*lexer.cursor != '\0') {
        const guint line = lexer.line;
        if (!read_line(&preprocessor, &lexer, tokens, comments, error)) {
            osd_error_locate(error, input->path, line);
            return NULL;
        }
    }
    if (lexer.open_comment_line > 0)
        osd_fail_at(error, input->path, lexer.open_comment_line,
                    "the file is cut short: this comment has no end");
    else if (preprocessor.depth > 0)
        osd_fail_at(error, input->path, preprocessor.conditions[preprocessor.depth].line,
                    "the file is cut short: this #if has no #endif");
    else
        return g_steal_pointer(&tokens);
    return NULL;
}
