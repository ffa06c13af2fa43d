/* A spreadsheet: a header row of "id" and language codes, then a row for each string. */
#include "strings/osd-catalog-format.h"

#include "base/osd-error.h"
#include "base/osd-text.h"
#include "layout/osd-fit.h"
#include "strings/osd-csv-row.h"
#include "strings/osd-language-code.h"

#include <pango/pango.h>

enum { MAX_LINES_ABOVE_HEADER = 1000 };

typedef struct {
    const OsdCatalogReader *reader;
    OsdCsvCursor cursor;
    GPtrArray *languages; /* A code for each column, or NULL where it holds something else. */
    guint id_column;
} Sheet;

static gboolean is_word(const char *cell, const char *word) {
    g_autofree char *bare = g_strstrip(g_strdup(cell));
    return g_ascii_strcasecmp(bare, word) == 0;
}

static gboolean is_blank(const char *cell) {
    return cell[strspn(cell, " \t\n")] == '\0';
}

/* A second "id" is Indonesian. */
static gboolean take_as_header(Sheet *self, const GPtrArray *cells) {
    guint id = 0;
    while (id < cells->len && !is_word(cells->pdata[id], "id"))
        id++;
    if (id == cells->len)
        return FALSE;
    gboolean has_language = FALSE;
    g_ptr_array_set_size(self->languages, 0);
    for (guint i = 0; i < cells->len; i++) {
        char *code =
            i != id ? osd_language_code_read(cells->pdata[i], self->reader->project) : NULL;
        has_language = has_language || code != NULL;
        g_ptr_array_add(self->languages, code);
    }
    self->id_column = id;
    return has_language;
}

/* Spaces around the header's cells show that those around the texts are padding too. */
static gboolean is_padded(const GPtrArray *cells) {
    guint padded = 0;
    OSD_EACH (const char, cell, cells)
        padded += cell[0] == ' ' || g_str_has_suffix(cell, " ");
    return padded * 2 >= cells->len;
}

static void report_other_columns(const Sheet *self, const GPtrArray *cells, guint line) {
    for (guint i = 0; i < cells->len; i++) {
        const char *cell = cells->pdata[i];
        if (i != self->id_column && self->languages->pdata[i] == NULL && !is_blank(cell) &&
            !is_word(cell, "room"))
            osd_diagnostics_add(
                self->reader->diagnostics, OSD_SEVERITY_NOTE, self->reader->catalog->path, line,
                "the column '%s' is skipped: its heading is no language code", cell);
    }
}

/* The separator is whichever makes a header of the line. */
static gboolean read_header(Sheet *self, const char *text, guint line) {
    g_autofree char *alone = g_strndup(text, strcspn(text, "\n"));
    for (const char *separator = ",;\t|"; *separator != '\0'; separator++) {
        g_autoptr(GPtrArray) cells =
            osd_csv_row_read(&(OsdCsvCursor){.next = alone, .separator = *separator}, NULL);
        if (cells == NULL || !take_as_header(self, cells))
            continue;
        self->cursor = (OsdCsvCursor){text + strlen(alone), line, *separator, is_padded(cells)};
        report_other_columns(self, cells, line);
        return TRUE;
    }
    return FALSE;
}

static gboolean find_header(Sheet *self, const char *text, GError **error) {
    for (guint line = 1; line <= MAX_LINES_ABOVE_HEADER && *text != '\0'; line++) {
        if (read_header(self, text, line))
            return TRUE;
        text = strchrnul(text, '\n');
        text += *text != '\0';
    }
    return osd_fail_at(error, self->reader->catalog->path, 1,
                       "it is not PO or XLIFF, and has no CSV header row of id and language codes, "
                       "such as id,en,de");
}

static gboolean repeats_header(const Sheet *self, const GPtrArray *cells, const char *id) {
    Sheet other = {self->reader, .languages = g_ptr_array_new_with_free_func(g_free)};
    gboolean same = is_word(id, "id") && take_as_header(&other, cells);
    for (guint i = 0; same && i < MIN(other.languages->len, self->languages->len); i++)
        same = g_strcmp0(other.languages->pdata[i], self->languages->pdata[i]) == 0;
    g_ptr_array_unref(other.languages);
    return same;
}

static gboolean read_row(Sheet *self, GError **error) {
    const guint line = self->cursor.line;
    g_autoptr(GPtrArray) cells = osd_csv_row_read(&self->cursor, error);
    if (cells == NULL)
        return FALSE;
    const char *id = self->id_column < cells->len ? g_strstrip(cells->pdata[self->id_column]) : "";
    if (id[0] == '#' || repeats_header(self, cells, id))
        return TRUE;
    for (guint i = 0; i < cells->len; i++) {
        const char *cell = cells->pdata[i];
        if (is_blank(cell))
            continue;
        if (i >= self->languages->len)
            return osd_fail(error,
                            "the row has more cells than the header's %u: a text with '%c' in it "
                            "needs quotes",
                            self->languages->len, self->cursor.separator);
        const OsdCatalogEntry entry = {
            .line = line, .id = id, .language = self->languages->pdata[i], .text = cell};
        if (entry.language != NULL && !osd_catalog_add(self->reader->catalog, &entry, error))
            return FALSE;
    }
    return TRUE;
}

/* Windows-1252 has them from À on. Another code page has most of its own letters there. */
static gboolean has_accented_letter(const char *text) {
    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        if (g_utf8_get_char(c) >= 0xc0 && g_unichar_isalpha(g_utf8_get_char(c)))
            return TRUE;
    }
    return FALSE;
}

/* A sheet does not name its code page. Windows-1252 is only a fair guess for its own languages. */
static gboolean check_code_page(const OsdCatalogReader *reader, GError **error) {
    gsize mark_length = 0;
    if (g_str_has_prefix(osd_text_detect_encoding(reader->bytes, &mark_length), "UTF"))
        return TRUE;
    g_autoptr(GHashTable) judged = g_hash_table_new(g_str_hash, g_str_equal);
    OSD_EACH (const OsdCatalogEntry, entry, reader->catalog->entries) {
        if (!has_accented_letter(entry->text) ||
            !g_hash_table_add(judged, (gpointer)entry->language))
            continue;
        PangoLanguage *language = pango_language_from_string(entry->language);
        if (!pango_language_includes_script(language, PANGO_SCRIPT_LATIN))
            return osd_fail_at(error, reader->catalog->path, entry->line,
                               "the file is not Unicode, and as Windows-1252 the text in %s reads "
                               "\"%.80s\": save the sheet as CSV UTF-8",
                               entry->language, entry->text);
        g_autofree char *sample = g_convert(pango_language_get_sample_string(language), -1,
                                            "WINDOWS-1252", "UTF-8", NULL, NULL, NULL);
        if (sample == NULL)
            osd_diagnostics_add(
                reader->diagnostics, OSD_SEVERITY_WARNING, reader->catalog->path, entry->line,
                "the file is read as Windows-1252, which lacks letters of %s: check "
                "the accents, or save the sheet as CSV UTF-8",
                entry->language);
    }
    return TRUE;
}

gboolean osd_catalog_read_csv(const OsdCatalogReader *reader, GError **error) {
    g_autofree char *text = osd_catalog_decode(reader, NULL, error);
    g_autoptr(GPtrArray) languages = g_ptr_array_new_with_free_func(g_free);
    Sheet sheet = {reader, .cursor.next = "", .languages = languages};
    if (text == NULL || !find_header(&sheet, text, error))
        return FALSE;
    while (*sheet.cursor.next != '\0') {
        const guint line = sheet.cursor.line;
        if (!read_row(&sheet, error))
            return osd_error_locate(error, reader->catalog->path, line);
    }
    return check_code_page(reader, error);
}

/* The header, if `string` is NULL. */
static void write_row(const OsdHandout *self, const GPtrArray *codes, const OsdString *string,
                      guint room, char separator, GString *out) {
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(cells, g_strdup(string != NULL ? string->named.id : "id"));
    OSD_EACH (const char, code, codes)
        g_ptr_array_add(cells,
                        g_strdup(string != NULL ? osd_handout_text(self, string, code) : code));
    g_ptr_array_add(cells, room != 0 ? g_strdup_printf("%u", room)
                                     : g_strdup(string != NULL ? "" : "room"));
    osd_csv_row_write(cells, separator, out);
}

static void write_sheet(const OsdHandout *self, const GPtrArray *languages, char separator,
                        GString *out) {
    const char *source = osd_handout_source_language(self);
    g_autoptr(GPtrArray) codes = g_ptr_array_new();
    g_ptr_array_add(codes, (gpointer)source);
    OSD_EACH (char, code, languages) {
        if (!g_str_equal(code, source))
            g_ptr_array_add(codes, code);
    }
    /* The room is for the translations, if there are any. */
    const guint first = codes->len > 1 ? 1 : 0;
    g_autofree guint *rooms =
        osd_fit_rooms(self->project, (const char *const *)codes->pdata + first, codes->len - first);
    g_string_append(out, "\ufeff"); /* Without it, Excel reads UTF-8 as Windows-1252. */
    write_row(self, codes, NULL, 0, separator, out);
    OSD_EACH (const OsdString, string, self->project->strings)
        write_row(self, codes, string, rooms[string->named.index], separator, out);
}

void osd_handout_write_csv(const OsdHandout *self, const GPtrArray *languages, GString *out) {
    write_sheet(self, languages, ',', out);
}

void osd_handout_write_tsv(const OsdHandout *self, const GPtrArray *languages, GString *out) {
    write_sheet(self, languages, '\t', out);
}
