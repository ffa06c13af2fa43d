#include "strings/osd-csv-row.h"

#include "base/osd-error.h"

/* Such a text is written with an apostrophe before it, and read without. Its own apostrophes count,
 * so that '=1 comes back as it was, too. */
static gboolean looks_like_formula(const char *text) {
    const char first = text[strspn(text, "' ")];
    return first != '\0' && strchr("=+-@", first) != NULL;
}

static gboolean ends_cell(const OsdCsvCursor *cursor, const char *c) {
    return *c == '\0' || *c == '\n' || *c == cursor->separator;
}

static gboolean read_quoted(OsdCsvCursor *cursor, GString *cell, GError **error) {
    const guint first_line = cursor->line;
    const char *c = strchr(cursor->next, '"') + 1;
    for (; *c != '"' || c[1] == '"'; c += *c == '"' ? 2 : 1) {
        if (*c == '\0')
            return osd_fail(error, "a quote opens a cell and never closes: is the file cut short?");
        cursor->line += *c == '\n';
        g_string_append_c(cell, *c);
    }
    const char *after = c + 1 + strspn(c + 1, " ");
    if (ends_cell(cursor, after)) {
        cursor->next = after;
        return TRUE;
    }
    return osd_fail(error, "%s; a quote inside quotes is written twice",
                    cursor->line > first_line ? "a quote opens a cell and does not close it"
                                              : "text follows the closing quote of a cell");
}

static char *read_cell(OsdCsvCursor *cursor, GError **error) {
    g_autoptr(GString) cell = g_string_new(NULL);
    if (cursor->next[strspn(cursor->next, " ")] != '"') {
        while (!ends_cell(cursor, cursor->next))
            g_string_append_c(cell, *cursor->next++);
        if (cursor->padded)
            g_strstrip(cell->str);
    } else if (!read_quoted(cursor, cell, error)) {
        return NULL;
    }
    return g_strdup(cell->str + (cell->str[0] == '\'' && looks_like_formula(cell->str)));
}

GPtrArray *osd_csv_row_read(OsdCsvCursor *cursor, GError **error) {
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    while (cells->len < OSD_CSV_MAX_COLUMNS) {
        char *cell = read_cell(cursor, error);
        if (cell == NULL)
            return NULL;
        g_ptr_array_add(cells, cell);
        const char end = *cursor->next;
        cursor->next += end != '\0';
        cursor->line += end == '\n';
        if (end != cursor->separator)
            return g_steal_pointer(&cells);
    }
    osd_fail(error, "the row has more cells than the limit of %d", OSD_CSV_MAX_COLUMNS);
    return NULL;
}

void osd_csv_row_write(const GPtrArray *cells, char separator, GString *out) {
    for (guint i = 0; i < cells->len; i++) {
        const char *text = cells->pdata[i];
        /* A spreadsheet may split at a separator other than ours. */
        const gboolean quoted =
            strpbrk(text, ",;\t\"") != NULL || text[0] == ' ' || g_str_has_suffix(text, " ");
        g_autoptr(GString) cell = g_string_new(text);
        g_string_replace(cell, "\"", "\"\"", 0);
        if (i > 0)
            g_string_append_c(out, separator);
        g_string_append_printf(out, quoted ? "\"%s%s\"" : "%s%s",
                               looks_like_formula(text) ? "'" : "", cell->str);
    }
    g_string_append(out, "\r\n");
}
