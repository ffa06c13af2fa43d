#include "layout/osd-character-map.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "base/osd-text.h"

#define MAX_FILE_BYTES OSD_MEBIBYTE
#define SPACES " \t"
#define SEPARATORS ",;=:"
#define NAME_LETTERS G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_"

struct OsdCharacterMap {
    GHashTable *codes;
    guint code_count;
};

char *osd_meaning_of_character(gunichar character) {
    return g_strdup_printf("U+%04X", character);
}

char *osd_meaning_of_cell(const char *meaning, guint cell) {
    return cell == 0 ? g_strdup(meaning) : g_strdup_printf("%s/%u", meaning, cell + 1);
}

static gboolean add(OsdCharacterMap *self, guint64 code, const char *meaning, GError **error) {
    if (code >= self->code_count)
        return osd_fail(error, "the code %" G_GINT64_MODIFIER "x is beyond the ROM's last, %x",
                        code, self->code_count - 1);
    GArray *codes = g_hash_table_lookup(self->codes, meaning);
    if (codes == NULL) {
        codes = g_array_new(FALSE, FALSE, sizeof(guint));
        g_hash_table_insert(self->codes, g_strdup(meaning), codes);
    }
    g_array_append_vals(codes, &(guint){code}, 1);
    return TRUE;
}

static gboolean add_run(OsdCharacterMap *self, guint64 code, const char *run, GError **error) {
    for (; *run != '\0'; run = g_utf8_next_char(run)) {
        g_autofree char *meaning = osd_meaning_of_character(g_utf8_get_char(run));
        if (!add(self, code++, meaning, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean parse_character(const char *word, gunichar *character) {
    guint64 number = g_utf8_get_char(word);
    const gboolean found = g_utf8_strlen(word, -1) == 1 ||
                           (g_ascii_strncasecmp(word, "U+", 2) == 0 &&
                            g_ascii_string_to_unsigned(word + 2, 16, 0, 0x10ffff, &number, NULL));
    *character = number;
    return found;
}

static gboolean add_word(OsdCharacterMap *self, guint64 code, char *word, GError **error) {
    guint64 cell = 1;
    char *slash = strrchr(word, '/');
    if (slash != NULL && slash != word &&
        g_ascii_string_to_unsigned(slash + 1, 10, 1, G_MAXUINT8, &cell, NULL))
        *slash = '\0';
    gunichar character = 0;
    const gboolean is_character = parse_character(word, &character);
    if (!is_character && word[strspn(word, NAME_LETTERS)] != '\0')
        return osd_fail(error, "'%s' is no character, U+ number, name or \"run\"", word);
    g_autofree char *whole = is_character ? osd_meaning_of_character(character) : g_strdup(word);
    g_autofree char *meaning = osd_meaning_of_cell(whole, cell - 1);
    return add(self, code, meaning, error);
}

/* A separator that has nothing after it is itself the character that is meant. */
static char *skip_separator(char *rest) {
    rest += strspn(rest, SPACES);
    if (*rest == '\0' || strchr(SEPARATORS, *rest) == NULL)
        return rest;
    char *after = rest + 1 + strspn(rest + 1, SPACES);
    return *after == '\0' || (after[0] == '#' && after[1] != '\0') ? rest : after;
}

static gboolean parse_line(OsdCharacterMap *self, char *line, GError **error) {
    if (*line == '\0' || *line == '#')
        return TRUE;
    char *rest = line;
    const guint64 code = g_ascii_isxdigit(*line) ? g_ascii_strtoull(line, &rest, 16) : 0;
    rest += rest != line && g_ascii_tolower(*rest) == 'h';
    if (rest == line || strchr(SPACES SEPARATORS, *rest) == NULL)
        return osd_fail(error, "the line does not begin with a code in hex");
    rest = skip_separator(rest);
    if (*rest == '\0')
        return osd_fail(error, "the code has no meaning after it; a space is U+0020");
    char *quote = strrchr(rest, '"');
    if (*rest == '"' && quote > rest + 1) {
        *quote = '\0';
        return add_run(self, code, rest + 1, error);
    }
    char *end = rest + strcspn(rest, SPACES);
    const char *extra = end + strspn(end, SPACES);
    if (*extra != '\0' && *extra != '#')
        return osd_fail(error, "'%s' is more than one meaning; put a run in double quotes", rest);
    *end = '\0';
    return add_word(self, code, rest, error);
}

OsdCharacterMap *osd_character_map_load(const char *path, guint code_count,
                                        OsdDiagnostics *diagnostics, GError **error) {
    g_autoptr(GBytes) file = osd_file_read(path, MAX_FILE_BYTES, error);
    g_autofree char *decoded = file != NULL ? osd_text_decode(file, error) : NULL;
    if (decoded == NULL)
        return NULL;
    OsdCharacterMap *self = g_new(OsdCharacterMap, 1);
    self->code_count = code_count;
    self->codes =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_array_unref);
    g_autofree char *text = g_utf8_normalize(decoded, -1, G_NORMALIZE_NFC);
    char *cursor = text;
    char *line = NULL;
    for (guint number = 1; (line = osd_text_next_line(&cursor)) != NULL; number++) {
        g_autoptr(GError) fault = NULL;
        if (!parse_line(self, g_strstrip(line), &fault))
            osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, path, number, "%s",
                                fault->message);
    }
    return self;
}

void osd_character_map_free(OsdCharacterMap *self) {
    g_hash_table_unref(self->codes);
    g_free(self);
}

const GArray *osd_character_map_find(const OsdCharacterMap *self, const char *meaning) {
    return g_hash_table_lookup(self->codes, meaning);
}

void osd_character_map_append_line(GString *text, guint code, const char *meaning) {
    g_string_append_printf(text, "%03x %s", code, meaning);
    gunichar character = 0;
    if (parse_character(meaning, &character) && g_unichar_isgraph(character))
        g_string_append_unichar(g_string_append(text, "  # "), character);
    g_string_append_c(text, '\n');
}
