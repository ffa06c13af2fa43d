/* Constant expressions, with the operators of C and the words that A51 has for them. */
#include "font/formats/source/osd-source-token.h"

enum { MAX_DEPTH = 64 };

typedef enum {
    EITHER,
    BOTH,
    OR,
    XOR,
    AND,
    EQUAL,
    UNEQUAL,
    LESS,
    MORE,
    AT_MOST,
    AT_LEAST,
    LEFT,
    RIGHT,
    PLUS,
    MINUS,
    TIMES,
    OVER,
    MODULO,
    OPERATORS
} Operator;

static const struct {
    const char *spellings;
    guint rank;
} operators[OPERATORS] = {
    [EITHER] = {" || ", 1},     [BOTH] = {" && ", 2},     [OR] = {" | or ", 3},
    [XOR] = {" ^ xor ", 4},     [AND] = {" & and ", 5},   [EQUAL] = {" == eq ", 6},
    [UNEQUAL] = {" != ne ", 6}, [LESS] = {" < lt ", 7},   [MORE] = {" > gt ", 7},
    [AT_MOST] = {" <= ", 7},    [AT_LEAST] = {" >= ", 7}, [LEFT] = {" << shl ", 8},
    [RIGHT] = {" >> shr ", 8},  [PLUS] = {" + ", 9},      [MINUS] = {" - ", 9},
    [TIMES] = {" * ", 10},      [OVER] = {" / ", 10},     [MODULO] = {" % mod ", 10},
};

static gint64 apply(Operator operation, gint64 a, gint64 b) {
    switch (operation) {
    case EITHER:
        return a || b;
    case BOTH:
        return a && b;
    case OR:
        return a | b;
    case XOR:
        return a ^ b;
    case AND:
        return a & b;
    case EQUAL:
        return a == b;
    case UNEQUAL:
        return a != b;
    case LESS:
        return a < b;
    case MORE:
        return a > b;
    case AT_MOST:
        return a <= b;
    case AT_LEAST:
        return a >= b;
    case LEFT:
        return (gint64)((guint64)a << CLAMP(b, 0, 31));
    case RIGHT:
        return a >> CLAMP(b, 0, 63);
    case PLUS:
        return a + b;
    case MINUS:
        return a - b;
    case TIMES:
        return (gint64)((guint64)a * (guint64)b);
    case OVER:
        return a / b;
    default:
        return a % b;
    }
}

static gboolean parse_digits(const char *digits, guint base, gint64 *value) {
    guint64 number = 0;
    const gboolean good = g_ascii_string_to_unsigned(digits, base, 0, G_MAXUINT32, &number, NULL);
    *value = (gint64)number;
    return good;
}

/* `text` is in capitals, and is cut up. */
static gboolean parse_number(char *text, OsdSourceLanguage language, gint64 *value) {
    gsize length = strlen(text);
    while (language == OSD_SOURCE_C && length > 1 && strchr("UL", text[length - 1]) != NULL)
        text[--length] = '\0';
    if (g_str_has_prefix(text, "0X"))
        return parse_digits(text + 2, 16, value);
    if (g_str_has_prefix(text, "0B") && parse_digits(text + 2, 2, value))
        return TRUE;
    if (language == OSD_SOURCE_C)
        return parse_digits(text, text[0] == '0' ? 8 : 10, value);
    const char suffix = text[length - 1];
    if (strchr("HBOQD", suffix) == NULL)
        return parse_digits(text, 10, value);
    text[length - 1] = '\0';
    return parse_digits(text,
                        suffix == 'H'   ? 16
                        : suffix == 'B' ? 2
                        : suffix == 'D' ? 10
                                        : 8,
                        value);
}

static gboolean parse_word(const OsdTokenReader *self, const char *word, gint64 *value) {
    const gint64 *symbol = self->symbols != NULL ? g_hash_table_lookup(self->symbols, word) : NULL;
    *value = symbol != NULL ? *symbol : 0;
    if (symbol != NULL || self->unknown_is_zero)
        return TRUE;
    /* "$7F" is hex to many assemblers, and "B01111111" binary to Arduino. */
    return self->language == OSD_SOURCE_A51 ? word[0] == '$' && parse_digits(word + 1, 16, value)
                                            : word[0] == 'B' && parse_digits(word + 1, 2, value);
}

static gboolean parse_character(const OsdToken *token, gint64 *value) {
    if (token->text[0] != '\'' || token->length < 3)
        return FALSE;
    g_autofree char *inside = g_strndup(token->text + 1, token->length - 2);
    if (g_str_has_prefix(inside, "\\x"))
        return parse_digits(inside + 2, 16, value);
    g_autofree char *plain =
        token->length > 3 && inside[0] == '\\' ? g_strcompress(inside) : g_strdup(inside);
    *value = (guchar)plain[0];
    return strlen(plain) <= 1;
}

static gboolean read_literal(OsdTokenReader *self, gint64 *value, GError **error) {
    const OsdToken *token = self->next;
    if (token->kind == OSD_TOKEN_END)
        return osd_fail(error, "a number is missing");
    g_autofree char *text = g_ascii_strup(token->text, token->length);
    if (!(token->kind == OSD_TOKEN_NUMBER && parse_number(text, self->language, value)) &&
        !(token->kind == OSD_TOKEN_WORD && parse_word(self, text, value)) &&
        !(token->kind == OSD_TOKEN_STRING && parse_character(token, value)))
        return osd_fail(error, "'%.*s' is not a number", (int)MIN(token->length, 40), token->text);
    self->next++;
    return TRUE;
}

static gboolean read_ranked(OsdTokenReader *self, guint least_rank, gint64 *value, GError **error);

/* Moves past a cast, such as "(unsigned char)". */
static gboolean skip_cast(OsdTokenReader *self) {
    if (self->language != OSD_SOURCE_C || self->unknown_is_zero || !osd_token_is(self->next, "("))
        return FALSE;
    const OsdToken *token = self->next + 1;
    while (token->kind == OSD_TOKEN_WORD)
        token++;
    if (token == self->next + 1 || !osd_token_is(token, ")") ||
        (token[1].kind != OSD_TOKEN_NUMBER && !osd_token_is_among(token + 1, " ( ~ ")))
        return FALSE;
    self->next = token + 1;
    return TRUE;
}

// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_DEPTH.
static gboolean read_operand(OsdTokenReader *self, gint64 *value, GError **error) {
    if (skip_cast(self))
        return read_ranked(self, G_MAXUINT, value, error);
    if (osd_token_reader_accept(self, "("))
        return read_ranked(self, 0, value, error) &&
               (osd_token_reader_accept(self, ")") || osd_fail(error, "a ')' is missing"));
    const OsdToken *sign = self->next;
    if (!osd_token_is_among(sign, self->language == OSD_SOURCE_C ? " - + ~ ! "
                                                                 : " - + ~ # not low high "))
        return read_literal(self, value, error);
    self->next++;
    if (!read_ranked(self, G_MAXUINT, value, error))
        return FALSE;
    if (osd_token_is(sign, "-"))
        *value = -*value;
    else if (osd_token_is_among(sign, " ~ not "))
        *value = ~*value;
    else if (osd_token_is(sign, "!"))
        *value = !*value;
    else if (osd_token_is_among(sign, " low high "))
        *value = *value >> (osd_token_is(sign, "high") ? 8 : 0) & 0xff;
    return TRUE;
}

static Operator find_operator(const OsdToken *token) {
    Operator operation = osd_token_is(token, ",") ? OPERATORS : EITHER;
    while (operation < OPERATORS && !osd_token_is_among(token, operators[operation].spellings))
        operation++;
    return operation;
}

// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_DEPTH.
static gboolean read_ranked(OsdTokenReader *self, guint least_rank, gint64 *value, GError **error) {
    if (++self->depth > MAX_DEPTH)
        return osd_fail(error, "the expression is nested past the limit of %d", MAX_DEPTH);
    if (!read_operand(self, value, error))
        return FALSE;
    for (Operator operation; (operation = find_operator(self->next)) != OPERATORS &&
                             operators[operation].rank >= least_rank;) {
        gint64 other = 0;
        self->next++;
        if (!read_ranked(self, operators[operation].rank + 1, &other, error))
            return FALSE;
        if (other == 0 && operation >= OVER)
            return osd_fail(error, "the expression divides by 0");
        *value = apply(operation, *value, other);
        if (*value > G_MAXUINT32 || *value < -(gint64)G_MAXUINT32)
            return osd_fail(error, "the expression's value is past 32 bits");
    }
    self->depth--;
    return TRUE;
}

gboolean osd_token_reader_evaluate(OsdTokenReader *self, gint64 *value, GError **error) {
    self->depth = 0;
    return read_ranked(self, 0, value, error);
}
