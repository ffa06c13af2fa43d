/* Tables of DB and DW in 8051 assembler. A table runs on through labels, up to an instruction. */
#include "chip/osd-font-image.h"
#include "font/formats/source/osd-source-table.h"
#include "font/formats/source/osd-source-token.h"

#define BYTE_WORDS " db .db .byte defb "
#define WORD_WORDS " dw .dw .word defw "
#define KEYWORDS BYTE_WORDS "dw .dw .word defw ds .ds org .org end .end "

enum { BYTES_PER_LINE = 12, MAX_NESTING = 31 };

typedef struct {
    const OsdFontInput *input;
    OsdTokenReader tokens; /* Of one line. */
    GPtrArray *tables;
    OsdSourceTable *table; /* The one that data goes on with, or NULL. */
    char *label;           /* The last, until data or an instruction follows it. */
    gint64 address;        /* Of the table's first byte, or of the next table's; -1 if unknown. */
    guint depth;           /* Of IF. */
    guint32 skipping;      /* A bit for each depth whose branch is left out. */
    gboolean ended;
} Assembler;

static gboolean recognise(const OsdFontInput *input) {
    return osd_font_input_matches(
        input, "^[ \\t]*(?:[\\w?$]+(?:::?[ \\t]*|[ "
               "\\t]+))?\\.?(?:d[bw]|def[bw]|(?<=\\.)byte|(?<=\\.)word)[ \\t]+[\\d$#]");
}

static gboolean append(Assembler *self, guint size, gint64 value, GError **error) {
    return osd_source_table_store(self->table, self->table->bytes->len, size, value, error);
}

static gboolean read_item(Assembler *self, guint size, GError **error) {
    const OsdToken *token = self->tokens.next;
    gint64 value = 0;
    if (token->kind != OSD_TOKEN_STRING || (token->length == 3 && token->text[0] == '\''))
        return osd_token_reader_evaluate(&self->tokens, &value, error) &&
               append(self, size, value, error);
    self->tokens.next++;
    for (guint i = 1; i + 1 < token->length; i++) {
        if (!append(self, 1, (guchar)token->text[i], error))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_items(Assembler *self, guint size, GError **error) {
    do {
        if (!read_item(self, size, error))
            return FALSE;
    } while (osd_token_reader_accept(&self->tokens, ",") &&
             self->tokens.next->kind != OSD_TOKEN_END);
    return self->tokens.next->kind == OSD_TOKEN_END ||
           osd_fail(error, "a comma is missing before '%.*s'",
                    (int)MIN(self->tokens.next->length, 40), self->tokens.next->text);
}

/* Whether the label ends something that is not glyphs. It also notes where such a thing may begin.
 * Sizes decide before names do, since a glyph too may be labelled COLOUR. */
static gboolean label_parts_tables(Assembler *self) {
    OsdSourceTable *table = self->table;
    const OsdTableName before = osd_source_table_judge_name(table->name);
    const OsdTableName after = osd_source_table_judge_name(self->label);
    if (table->bytes->len % osd_source_glyph_bytes(self->input) != 0)
        return before < after;
    if (after == OSD_NAME_OF_OTHER_DATA || self->tokens.next->kind == OSD_TOKEN_STRING)
        table->likely_end = table->bytes->len;
    return FALSE;
}

static void read_data(Assembler *self, const OsdToken *keyword) {
    const char *wanted = self->input->request->table;
    const gboolean is_wanted =
        wanted != NULL && self->label != NULL && g_ascii_strcasecmp(self->label, wanted) == 0;
    if (self->table == NULL || is_wanted || (self->label != NULL && label_parts_tables(self))) {
        self->address = self->table == NULL ? self->address : -1;
        const char *name = is_wanted ? wanted : self->label != NULL ? self->label : "DB";
        self->table = osd_source_tables_add(self->tables, name, keyword->line);
    }
    g_clear_pointer(&self->label, g_free);
    g_autoptr(GError) error = NULL;
    if (read_items(self, osd_token_is_among(keyword, WORD_WORDS) ? 2 : 1, &error))
        return;
    self->table->weight += BYTES_PER_LINE;
    osd_error_locate(&error, self->input->path, keyword->line);
    if (self->table->fault == NULL)
        self->table->fault = g_steal_pointer(&error);
}

/* ORG and DS leave a gap in a table, which is blank. An ORG that goes back begins another. */
static gboolean skip_to(Assembler *self, gboolean absolute, GError **error) {
    gint64 value = 0;
    const gboolean known = osd_token_reader_evaluate(&self->tokens, &value, NULL);
    const gint64 length = self->table != NULL ? self->table->bytes->len : 0;
    const gint64 end = absolute ? value - self->address : length + value;
    if (known && self->table != NULL && (!absolute || self->address >= 0) && end >= length)
        return end == length || osd_source_table_store(self->table, end - 1, 1, 0, error);
    self->table = NULL;
    self->address = known && absolute ? value : -1;
    return TRUE;
}

static void define(Assembler *self, const OsdToken *name) {
    gint64 value = 0;
    if (osd_token_reader_evaluate(&self->tokens, &value, NULL))
        g_hash_table_insert(self->tokens.symbols, g_ascii_strup(name->text, name->length),
                            g_memdup2(&value, sizeof value));
}

static gboolean branch(Assembler *self, const OsdToken *keyword, GError **error) {
    if (!osd_token_is_among(keyword, " if .if $if ")) {
        if (self->depth == 0)
            return osd_fail(error, "this %.*s has no IF", (int)keyword->length, keyword->text);
        if (osd_token_is_among(keyword, " else .else $else "))
            self->skipping ^= 1U << self->depth;
        else
            self->skipping &= ~(1U << self->depth--);
        return TRUE;
    }
    if (self->depth == MAX_NESTING)
        return osd_fail(error, "IF is nested past the limit of %d", MAX_NESTING);
    gint64 value = 0;
    if (self->skipping == 0 && !osd_token_reader_evaluate(&self->tokens, &value, error))
        return FALSE;
    self->skipping |= (guint32)(value == 0) << ++self->depth;
    return TRUE;
}

static void read_label(Assembler *self) {
    const OsdToken *word = self->tokens.next;
    if (word->kind == OSD_TOKEN_END ||
        !(osd_token_is(word + 1, ":") || osd_token_is_among(word + 1, KEYWORDS)))
        return;
    g_free(self->label);
    self->label = osd_token_text(self->tokens.next++);
    while (osd_token_reader_accept(&self->tokens, ":"))
        continue;
}

static gboolean read_statement(Assembler *self, GError **error) {
    if (osd_token_is_among(self->tokens.next, " if .if $if else .else $else endif .endif $endif "))
        return branch(self, self->tokens.next++, error);
    if (self->skipping != 0)
        return TRUE;
    read_label(self);
    const OsdToken *keyword = self->tokens.next;
    if (keyword->kind == OSD_TOKEN_END || strchr("$#", keyword->text[0]) != NULL)
        return TRUE;
    self->tokens.next++;
    if (osd_token_is_among(keyword, " org .org ds .ds "))
        return skip_to(self, osd_token_is_among(keyword, " org .org "), error);
    if (osd_token_is_among(keyword, BYTE_WORDS) || osd_token_is_among(keyword, WORD_WORDS)) {
        read_data(self, keyword);
    } else if (osd_token_is_among(keyword + 1, " equ set = .equ ")) {
        self->tokens.next++;
        define(self, keyword);
    } else if (keyword->kind != OSD_TOKEN_WORD) {
        return osd_fail(error, "the line begins with '%.*s', and not with DB or DW",
                        (int)MIN(keyword->length, 40), keyword->text);
    } else if (!osd_token_is_among(keyword, " public .globl extrn ")) {
        self->ended = osd_token_is_among(keyword, " end .end ");
        self->table = NULL;
        self->address = -1;
        g_clear_pointer(&self->label, g_free);
    }
    return TRUE;
}

static gboolean assemble(Assembler *self, GError **error) {
    OsdLexer lexer = {self->input, OSD_SOURCE_A51, self->input->text, .line = 1};
    g_autoptr(GArray) line = g_array_new(TRUE, TRUE, sizeof(OsdToken));
    guint number = 0;
    while (*lexer.cursor != '\0' && !self->ended) {
        number = lexer.line;
        g_array_set_size(line, 0);
        for (OsdToken token; (token = osd_lexer_next(&lexer)).kind != OSD_TOKEN_NEWLINE &&
                             token.kind != OSD_TOKEN_END;)
            g_array_append_vals(line, &token, token.kind != OSD_TOKEN_COMMENT);
        self->tokens.next = &g_array_index(line, OsdToken, 0);
        if (!read_statement(self, error))
            return osd_error_locate(error, self->input->path, number);
    }
    return (self->depth == 0 && lexer.open_comment_line == 0) ||
           osd_fail_at(error, self->input->path, number,
                       "the file is cut short inside an IF or a comment");
}

static OsdFont *read_font(const OsdFontInput *input, GError **error) {
    g_autoptr(GHashTable) symbols = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GPtrArray) tables = osd_source_tables_new();
    Assembler assembler = {
        input, {.language = OSD_SOURCE_A51, .symbols = symbols}, tables, .address = -1};
    const gboolean good = assemble(&assembler, error);
    g_free(assembler.label);
    return good ? osd_source_tables_read(tables, "A51", input, error) : NULL;
}

static GBytes *write_font(const OsdFont *font, const OsdFontOutput *output, GError **error) {
    guint used = 0;
    g_autoptr(GBytes) image = osd_font_chip_image_write(font, output, &used, error);
    if (image == NULL)
        return NULL;
    const OsdFontImage *layout = output->chip->font_image;
    const guint8 *bytes = g_bytes_get_data(image, NULL);
    g_autofree char *name = osd_source_table_name(output->path);
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "; A font image for the %s.\n%s:", output->chip->name, name);
    for (guint code = 0; code < used; code++) {
        const gsize start = layout->offset_of(code);
        g_string_append_printf(out, "\n\t; code %u", code);
        for (gsize i = 0; start + i < layout->offset_of(code + 1); i++)
            g_string_append_printf(out, "%s0%02XH", i % BYTES_PER_LINE == 0 ? "\n\tDB\t" : ",",
                                   bytes[start + i]);
    }
    return g_string_free_to_bytes(g_string_append_c(out, '\n'));
}

const OsdFontFormat osd_font_format_a51 = {
    .id = "a51",
    .title = "an A51 table",
    .extensions = ".a51 .asm .inc .s ",
    .is_text = TRUE,
    .holds_image = TRUE,
    .recognise = recognise,
    .read = read_font,
    .write = write_font,
};
