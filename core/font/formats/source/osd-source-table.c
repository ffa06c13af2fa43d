#include "font/formats/source/osd-source-table.h"

#include "base/osd-each.h"
#include "chip/osd-font-image.h"

enum { MAX_NAMED = 8 };

static void free_table(gpointer data) {
    OsdSourceTable *table = data;
    g_free(table->name);
    g_byte_array_unref(table->bytes);
    g_clear_error(&table->fault);
    g_free(table);
}

GPtrArray *osd_source_tables_new(void) {
    return g_ptr_array_new_with_free_func(free_table);
}

OsdSourceTable *osd_source_tables_add(GPtrArray *tables, const char *name, guint line) {
    OsdSourceTable *table = g_new(OsdSourceTable, 1);
    *table = (OsdSourceTable){g_strdup(name), line, g_byte_array_new(), .element_bytes = 1};
    if (tables->len > 0) {
        const OsdSourceTable *last = tables->pdata[tables->len - 1];
        table->bytes_before = last->bytes_before + last->bytes->len;
    }
    g_ptr_array_add(tables, table);
    return table;
}

gboolean osd_source_table_store(OsdSourceTable *self, guint64 offset, guint size, gint64 value,
                                GError **error) {
    if (self->bytes_before + offset + size > OSD_TABLE_MAX_BYTES)
        return osd_fail(error, "the tables are past the limit of %d MiB",
                        OSD_TABLE_MAX_BYTES >> 20);
    const gint64 range = (gint64)1 << 8 * size;
    if (value >= range || value < -range)
        return osd_fail(error, "0x%" G_GINT64_MODIFIER "X does not fit %u bits", (guint64)value,
                        8 * size);
    const guint old = self->bytes->len;
    if (offset + size > old)
        memset(g_byte_array_set_size(self->bytes, offset + size)->data + old, 0,
               offset + size - old);
    for (guint i = 0; i < size; i++)
        self->bytes->data[offset + i] = value >> 8 * (size - 1 - i) & 0xff;
    self->weight = MAX(self->weight, self->bytes->len);
    return TRUE;
}

OsdTableName osd_source_table_judge_name(const char *name) {
    static GRegex *other_data;
    if (g_once_init_enter(&other_data))
        g_once_init_leave(&other_data,
                          g_regex_new("pal|colou?r|gamma|width|offset|index|codes|(?<!bit)map$|lut",
                                      G_REGEX_CASELESS, 0, NULL));
    if (g_regex_match(other_data, name, 0, NULL))
        return OSD_NAME_OF_OTHER_DATA;
    const gboolean font = strcasestr(name, "font") != NULL || strcasestr(name, "glyph") != NULL;
    return font ? OSD_NAME_OF_A_FONT : OSD_NAME_NEUTRAL;
}

/* A better name outweighs all but a far greater size. */
static guint64 likelihood(const OsdSourceTable *table) {
    return (guint64)table->weight << 6 * osd_source_table_judge_name(table->name);
}

static const OsdSourceTable *choose(const GPtrArray *tables, const char *name) {
    const OsdSourceTable *best = NULL;
    OSD_EACH (const OsdSourceTable, table, tables) {
        if (name != NULL && g_str_equal(table->name, name))
            return table;
        if (name == NULL && table->weight > 0 &&
            (best == NULL || likelihood(table) > likelihood(best)))
            best = table;
    }
    return best;
}

gsize osd_source_glyph_bytes(const OsdFontInput *input) {
    guint width = 0, height = 0;
    if (input->chip != NULL)
        return input->chip->font_image->offset_of(1);
    return osd_font_input_glyph_size(input, &width, &height)
               ? osd_row_bytes(width) * height
               : osd_row_bytes(OSD_FONT_USUAL_WIDTH) * OSD_FONT_USUAL_HEIGHT;
}

static gboolean is_one_glyph(const OsdSourceTable *table, const OsdFontInput *input) {
    return table->bytes->len == osd_source_glyph_bytes(input);
}

static void add_name(GString *list, guint *count, const OsdSourceTable *table) {
    if (++*count <= MAX_NAMED)
        g_string_append_printf(list, "%s'%s'", *count > 1 ? ", " : "", table->name);
    else if (*count == MAX_NAMED + 1)
        g_string_append(list, " and more");
}

/* The chosen table's bytes; or, where each glyph has a table of its own, those of them all. */
static GByteArray *collect(const GPtrArray *tables, const OsdSourceTable *chosen,
                           const OsdFontInput *input) {
    const gboolean asked = input->request->table != NULL;
    const gboolean joined = !asked && is_one_glyph(chosen, input);
    GByteArray *bytes = g_byte_array_new();
    g_autoptr(GString) others = g_string_new(NULL);
    guint count = 0;
    OSD_EACH (const OsdSourceTable, table, tables) {
        if (table == chosen || (joined && table->fault == NULL && is_one_glyph(table, input)))
            g_byte_array_append(bytes, table->bytes->data, table->bytes->len);
        else
            add_name(others, &count, table);
    }
    if (chosen->likely_end > 0 && bytes->len % osd_source_glyph_bytes(input) != 0) {
        osd_diagnostics_add(
            input->diagnostics, OSD_SEVERITY_WARNING, input->path, chosen->line,
            "the %u bytes after the first %u of '%s' seem to be other data, and are not read",
            bytes->len - chosen->likely_end, chosen->likely_end, chosen->name);
        g_byte_array_set_size(bytes, chosen->likely_end);
    }
    if (!asked && count > 0)
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_NOTE, input->path, chosen->line,
                            "the font is read from '%s', and not from %s; --table chooses",
                            chosen->name, others->str);
    return bytes;
}

static void fail_to_find(const GPtrArray *tables, const char *name, GError **error) {
    g_autoptr(GString) names = g_string_new(NULL);
    guint count = 0;
    OSD_EACH (const OsdSourceTable, table, tables)
        add_name(names, &count, table);
    if (name == NULL || count == 0)
        osd_fail(error, "it holds no table of numbers");
    else
        osd_fail(error, "it has no table '%s', only %s", name, names->str);
}

OsdFont *osd_source_tables_read(const GPtrArray *tables, const char *kind,
                                const OsdFontInput *input, GError **error) {
    const OsdSourceTable *chosen = choose(tables, input->request->table);
    if (chosen == NULL) {
        fail_to_find(tables, input->request->table, error);
        return NULL;
    }
    if (chosen->fault != NULL) {
        g_propagate_error(error, g_error_copy(chosen->fault));
        return NULL;
    }
    g_autoptr(GByteArray) bytes = collect(tables, chosen, input);
    g_autofree char *origin = g_strdup_printf("%s table '%s'", kind, chosen->name);
    OsdFontMemory memory = {
        bytes->data,           bytes->len,          origin,          chosen->line,
        chosen->element_bytes, chosen->group_bytes, .is_table = TRUE};
    if (!osd_font_memory_seek(&memory, input, error))
        return NULL;
    return osd_font_memory_read(&memory, input, error);
}

char *osd_source_table_name(const char *path) {
    g_autofree char *stem = g_path_get_basename(path);
    *strchrnul(stem, '.') = '\0';
    g_strcanon(stem, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, '_');
    const gboolean says_font = g_ascii_strncasecmp(stem, "font", 4) == 0;
    return g_strdup_printf("%s%.18s", says_font ? "" : "font_", stem);
}
