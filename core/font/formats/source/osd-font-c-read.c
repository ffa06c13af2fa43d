/* Finds the initialised arrays of a C file, and lays out their numbers as a compiler would. */
#include "font/formats/source/osd-font-c.h"

#include "font/formats/osd-font-text.h"
#include "font/formats/source/osd-source-table.h"
#include "font/formats/source/osd-source-token.h"

enum { MAX_LEVELS = 8 };

typedef struct {
    OsdTokenReader tokens;
    OsdSourceTable *table;
    guint64 counts[MAX_LEVELS + 1]; /* The numbers in one array of each level; 0 if unknown. */
    guint levels;
} Array;

static gboolean recognise(const OsdFontInput *input) {
    return osd_font_input_matches(input, "\\][^=;{}\\[\\]]{0,200}=(?:\\s|//.*|/\\*.*?\\*/)*+\\{") ||
           osd_font_input_matches(input, "^[ \\t{]*0x[[:xdigit:]]+\\s*,\\s*0x");
}

/* The bytes of the type that a word names, or 0. An `int` is the 8051's. */
static guint size_of_type(const OsdToken *word) {
    if (osd_token_is_among(word, " char uchar byte u8 uint8 uint8_t int8_t int8u ubyte "))
        return 1;
    if (osd_token_is_among(word, " short ushort word u16 uint16 uint16_t int16_t int16u "))
        return 2;
    return osd_token_is_among(word, " long ulong dword u32 uint32 uint32_t int32_t int32u ") ? 4
                                                                                             : 0;
}

/* By the declaration from `first` to `name`, or else by the largest number up to `end`. */
static guint element_size(const OsdToken *first, const OsdToken *name, const OsdToken *end) {
    for (const OsdToken *word = first; word < name; word++) {
        if (size_of_type(word) > 0)
            return size_of_type(word);
    }
    gint64 largest = 0;
    for (const OsdToken *token = name; token < end; token++) {
        gint64 value = 0;
        if (token->kind == OSD_TOKEN_NUMBER && !osd_token_is(token - 1, "[") &&
            osd_token_reader_evaluate(&(OsdTokenReader){.next = token}, &value, NULL))
            largest = MAX(largest, value);
    }
    return largest > G_MAXUINT16 ? 4 : largest > G_MAXUINT8 ? 2 : 1;
}

static void read_dimensions(Array *self) {
    guint64 lengths[MAX_LEVELS] = {0};
    while (self->levels < MAX_LEVELS && osd_token_reader_accept(&self->tokens, "[")) {
        gint64 length = 0;
        if (osd_token_reader_evaluate(&self->tokens, &length, NULL) &&
            osd_token_is(self->tokens.next, "]"))
            lengths[self->levels] = MAX(length, 0);
        self->levels++;
        while (self->tokens.next->kind != OSD_TOKEN_END &&
               !osd_token_reader_accept(&self->tokens, "]"))
            self->tokens.next++;
    }
    self->counts[self->levels] = 1;
    for (guint level = self->levels; level-- > 0;)
        self->counts[level] =
            MIN(lengths[level] * self->counts[level + 1], OSD_TABLE_MAX_BYTES + 1);
}

static gboolean store(Array *self, guint64 index, gint64 value, GError **error) {
    const guint size = self->table->element_bytes;
    return osd_source_table_store(self->table, index * size, size, value, error);
}

/* "[65] =" moves on to that element. */
static gboolean read_designator(Array *self, guint64 start, guint64 step, guint64 *at,
                                GError **error) {
    gint64 index = 0;
    if (!osd_token_reader_accept(&self->tokens, "["))
        return TRUE;
    if (!osd_token_reader_evaluate(&self->tokens, &index, error))
        return FALSE;
    *at = start + index * step;
    return (index >= 0 && step > 0 && osd_token_reader_accept(&self->tokens, "]") &&
            osd_token_reader_accept(&self->tokens, "=")) ||
           osd_fail(error, "this designator cannot be followed");
}

/* Reads from after a '{' to after its '}'. `at` counts numbers from the start of the table. */
// NOLINTNEXTLINE(misc-no-recursion): bounded by MAX_LEVELS.
static gboolean read_braces(Array *self, guint level, guint64 *at, GError **error) {
    if (level == MAX_LEVELS)
        return osd_fail(error, "the braces are nested past the limit of %d", MAX_LEVELS);
    const guint64 start = *at;
    const guint64 room = level < self->levels ? self->counts[level] : 0;
    const guint line = self->tokens.next[-1].line;
    while (!osd_token_is(self->tokens.next, "}")) {
        gint64 value = 0;
        if (!read_designator(self, start, self->counts[level + 1], at, error))
            return FALSE;
        if (osd_token_reader_accept(&self->tokens, "{")) {
            if (!read_braces(self, level + 1, at, error))
                return FALSE;
        } else if (!osd_token_reader_evaluate(&self->tokens, &value, error) ||
                   !store(self, (*at)++, value, error)) {
            return FALSE;
        }
        if (room > 0 && *at - start > room)
            return osd_fail(error, "the braces from line %u hold more than their %u numbers", line,
                            (guint)room);
        if (!osd_token_reader_accept(&self->tokens, ",") && !osd_token_is(self->tokens.next, "}"))
            return osd_fail(error, "a comma is missing before '%.*s'",
                            (int)MIN(self->tokens.next->length, 40), self->tokens.next->text);
    }
    self->tokens.next++;
    if (level == 1 && self->table->group_bytes == 0)
        self->table->group_bytes = (*at - start) * self->table->element_bytes;
    if (*at >= start + room)
        return TRUE;
    *at = start + room; /* C fills the rest with zeros. */
    return self->table->bytes->len >= *at * self->table->element_bytes ||
           store(self, *at - 1, 0, error);
}

/* The '}' that closes `open`, or the end. */
static const OsdToken *find_close(const OsdToken *open) {
    const OsdToken *token = open + 1;
    for (guint depth = 1; token->kind != OSD_TOKEN_END; token++) {
        depth += osd_token_is(token, "{");
        if (osd_token_is(token, "}") && --depth == 0)
            break;
    }
    return token;
}

static void read_array(const OsdFontInput *input, const OsdToken *first, const OsdToken *name,
                       const OsdToken *open, GPtrArray *tables) {
    g_autofree char *text = osd_token_text(name);
    const OsdToken *close = find_close(open);
    Array array = {{.next = name + 1}, .table = osd_source_tables_add(tables, text, name->line)};
    OsdSourceTable *table = array.table;
    table->element_bytes = element_size(first, name, close);
    read_dimensions(&array);
    if (array.levels > 1)
        table->group_bytes = array.counts[1] * table->element_bytes;
    array.tokens.next = open + 1;
    if (read_braces(&array, 0, &(guint64){0}, &table->fault))
        return;
    osd_error_locate(&table->fault, input->path, array.tokens.next->line);
    table->weight = (close - open + 1) / 2 * table->element_bytes;
}

static gboolean find_arrays(const OsdFontInput *input, const OsdToken *tokens, GPtrArray *tables,
                            GError **error) {
    const OsdToken *first = tokens; /* Of the declaration. */
    const OsdToken *name = NULL;
    for (const OsdToken *token = tokens; token->kind != OSD_TOKEN_END; token++) {
        if (name == NULL && token->kind == OSD_TOKEN_WORD && osd_token_is(token + 1, "["))
            name = token;
        if (name != NULL && osd_token_is(token, "=") && osd_token_is(token + 1, "{")) {
            const OsdToken *close = find_close(token + 1);
            if (close->kind == OSD_TOKEN_END)
                return osd_fail_at(error, input->path, close[-1].line,
                                   "the file is cut short: '%.*s', which begins at line %u, has no "
                                   "closing brace",
                                   (int)name->length, name->text, name->line);
            read_array(input, first, name, token + 1, tables);
            token = close;
        }
        if (osd_token_is_among(token, " ; { } ")) {
            first = token + 1;
            name = NULL;
        }
    }
    return TRUE;
}

/* Font tools also write the inside of an array alone, to be included. */
static void declare_bare_numbers(GArray *tokens) {
    const OsdToken *first = &g_array_index(tokens, OsdToken, 0);
    if (first->kind != OSD_TOKEN_NUMBER && !osd_token_is(first, "{"))
        return;
    const guint line = first->line;
    const OsdToken head[] = {{"font", 4, line, OSD_TOKEN_WORD},
                             {"[", 1, line, OSD_TOKEN_SIGN},
                             {"]", 1, line, OSD_TOKEN_SIGN},
                             {"=", 1, line, OSD_TOKEN_SIGN},
                             {"{", 1, line, OSD_TOKEN_SIGN}};
    const OsdToken tail = {"}", 1, first[tokens->len - 1].line, OSD_TOKEN_SIGN};
    g_array_prepend_vals(tokens, head, G_N_ELEMENTS(head));
    g_array_append_val(tokens, tail);
}

/* The comments that describe a table of ours, each on its own line; NULL if there are none. */
static char *find_description(const GArray *comments) {
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GRegex) heading = g_regex_new("\\A\\s*osdfont[ \\t]+1[ \\t]*\\n", 0, 0, NULL);
    guint line = 1;
    for (guint i = 0; i < comments->len; i++) {
        const OsdToken *comment = &g_array_index(comments, OsdToken, i);
        g_autofree char *words = osd_token_text(comment);
        if (text->len == 0 ? !g_regex_match(heading, words, 0, NULL)
                           : !g_str_has_prefix(words + strspn(words, " \t"), "glyph "))
            continue;
        for (; line < comment->line; line++)
            g_string_append_c(text, '\n');
        g_string_append_c(g_string_append(text, words), '\n');
        for (const char *c = words; c != NULL; c = strchr(c + 1, '\n'))
            line++;
    }
    return text->len > 0 ? g_string_free(g_steal_pointer(&text), FALSE) : NULL;
}

static OsdFont *fill_described(const OsdFont *described, const OsdSourceTable *table,
                               const OsdFontInput *input, GError **error) {
    const guint count = osd_font_length(described);
    const OsdBox box = count > 0 ? osd_glyph_box(osd_font_get(described, 0)) : (OsdBox){0};
    const guint bits = osd_font_c_dot_bits(described);
    const gsize row_bytes = osd_row_bytes(box.width * bits);
    if (table->bytes->len != count * row_bytes * box.height) {
        osd_fail_at(error, input->path, table->line,
                    "the comments name %u glyphs of %zu bytes, and the table has %u bytes", count,
                    row_bytes * box.height, table->bytes->len);
        return NULL;
    }
    OsdFont *font = osd_font_new_like(described);
    font->origin = g_strdup_printf("C table '%s', %u bytes", table->name, table->bytes->len);
    for (guint i = 0; i < count; i++) {
        OsdGlyph *glyph = osd_glyph_new_like(osd_font_get(described, i), box);
        for (guint dot = 0; dot < box.width * box.height; dot++) {
            const guint8 *row = table->bytes->data + (i * box.height + dot / box.width) * row_bytes;
            const guint bit = dot % box.width * bits;
            const guint value = row[bit / 8] >> (8 - bits - bit % 8) & ((1U << bits) - 1);
            glyph->dots[dot] = MIN(value, MAX(font->colour_count, 2) - 1);
        }
        osd_font_add(font, glyph, NULL);
    }
    return font;
}

static OsdFont *read_font(const OsdFontInput *input, GError **error) {
    g_autoptr(GArray) comments = g_array_new(FALSE, FALSE, sizeof(OsdToken));
    g_autoptr(GArray) tokens = osd_source_preprocess(input, comments, error);
    if (tokens == NULL)
        return NULL;
    declare_bare_numbers(tokens);
    g_autoptr(GPtrArray) tables = osd_source_tables_new();
    if (!find_arrays(input, &g_array_index(tokens, OsdToken, 0), tables, error))
        return NULL;
    g_clear_pointer(&tokens, g_array_unref);
    const OsdFontRequest *request = input->request;
    const gboolean as_bytes = input->chip != NULL || request->table != NULL ||
                              request->offset > 0 || request->count > 0 || request->glyph_width > 0;
    g_autofree char *description = as_bytes ? NULL : find_description(comments);
    const OsdSourceTable *first = tables->len > 0 ? tables->pdata[0] : NULL;
    if (description == NULL || first == NULL || first->fault != NULL)
        return osd_source_tables_read(tables, "C", input, error);
    g_autoptr(OsdFont) described = osd_font_from_description(input->path, description, error);
    return described != NULL ? fill_described(described, first, input, error) : NULL;
}

const OsdFontFormat osd_font_format_c = {
    .id = "c",
    .title = "a C table",
    .extensions = ".c .h .cpp ",
    .is_text = TRUE,
    .holds_image = TRUE,
    .recognise = recognise,
    .read = read_font,
    .write = osd_font_c_write,
};
