#include "bus/capture/osd-logic-csv.h"

#include "base/osd-error.h"

#define MAX_TIME_S 1e10

char *osd_logic_csv_begin(OsdLogicCsv *self, const char *heading) {
    const char *separator = strpbrk(heading, ",;\t");
    if (separator == NULL)
        return NULL;
    *self = (OsdLogicCsv){.separator = *separator};
    char *copy = g_strdup(heading);
    osd_logic_csv_split(self, copy);
    for (guint i = 0; i < self->count; i++)
        self->cells[i] = osd_logic_csv_word(self, i);
    return copy;
}

/* The quote that ends the cell; or NULL, since the byte 22 is also written as a bare quote. */
static char *find_closing_quote(char *opening, char separator) {
    for (char *quote = opening + 1; (quote = strchr(quote, '"')) != NULL; quote++) {
        const char after = quote[1 + strspn(quote + 1, " ")];
        if (after == separator || after == '\0')
            return quote;
    }
    return NULL;
}

gboolean osd_logic_csv_split(OsdLogicCsv *self, char *line) {
    const gboolean filled = line[strspn(line, " \t,;\"")] != '\0';
    for (self->count = 0; line != NULL && self->count < OSD_LOGIC_MAX_COLUMNS; self->count++) {
        char *start = line + strspn(line, " ");
        char *closing = *start == '"' ? find_closing_quote(start, self->separator) : NULL;
        char *end = strchr(closing != NULL ? closing : line, self->separator);
        self->cells[self->count] = closing != NULL ? start + 1 : line;
        if (closing != NULL)
            *closing = '\0';
        if (end != NULL)
            *end++ = '\0';
        line = end;
    }
    return filled;
}

int osd_logic_csv_find(const OsdLogicCsv *self, const char *name) {
    for (guint i = 0; i < self->count; i++) {
        if (g_ascii_strcasecmp(self->cells[i], name) == 0)
            return (int)i;
    }
    return OSD_LOGIC_NONE;
}

gboolean osd_logic_csv_require(const OsdLogicCsv *self, const char *const *names, int *places,
                               GError **error) {
    for (guint i = 0; names[i] != NULL; i++) {
        places[i] = osd_logic_csv_find(self, names[i]);
        if (places[i] == OSD_LOGIC_NONE)
            return osd_fail(error, "it is no table of I²C or SPI: there is no column '%s'",
                            names[i]);
    }
    return TRUE;
}

static gboolean has_column(const OsdLogicCsv *self, int column) {
    return column >= 0 && column < (int)self->count;
}

char *osd_logic_csv_word(OsdLogicCsv *self, int column) {
    static char nothing[1];
    return has_column(self, column) ? g_strstrip(self->cells[column]) : nothing;
}

gboolean osd_logic_csv_time(OsdLogicCsv *self, int column, double *seconds, GError **error) {
    char *text = g_strdelimit(osd_logic_csv_word(self, column), ",", '.');
    char *end = NULL;
    *seconds = g_ascii_strtod(text, &end);
    if (end != text && *end == '\0' && ABS(*seconds) < MAX_TIME_S)
        return TRUE;
    g_autoptr(GTimeZone) zone = g_time_zone_new_utc();
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(text, zone);
    if (time == NULL)
        return osd_fail(error, "'%.40s' is not a time in seconds", text);
    *seconds = g_date_time_to_unix(time) + g_date_time_get_microsecond(time) / 1e6;
    return TRUE;
}

/* Digits to the end of the text or up to `last`, with any spaces among them. */
static int parse_digits(const char *text, guint base, char last) {
    int value = OSD_LOGIC_NONE;
    for (; *text != last; text++) {
        const int digit = g_ascii_xdigit_value(*text);
        if (*text == ' ')
            continue;
        if (digit < 0 || digit >= (int)base || value > 0xff)
            return OSD_LOGIC_NONE;
        value = MAX(value, 0) * (int)base + digit;
    }
    return value <= 0xff ? value : OSD_LOGIC_NONE;
}

/* The forms that say what they are. */
static int parse_marked_number(const char *text) {
    const char *hex = g_strrstr(text, "(0x");
    text += strspn(text, " ");
    if (hex != NULL)
        return parse_digits(hex + 3, 16, ')');
    if (g_ascii_strncasecmp(text, "0x", 2) == 0)
        return parse_digits(text + 2, 16, '\0');
    return g_ascii_strncasecmp(text, "0b", 2) == 0 ? parse_digits(text + 2, 2, '\0')
                                                   : OSD_LOGIC_NONE;
}

static int parse_character(const char *text) {
    static const struct {
        const char *name;
        guint8 byte;
    } names[] = {{"\\0", 0},     {"\\a", '\a'}, {"\\b", '\b'}, {"\\t", '\t'},  {"\\n", '\n'},
                 {"\\v", '\v'},  {"\\f", '\f'}, {"\\r", '\r'}, {"\\\\", '\\'}, {"' '", ' '},
                 {"COMMA", ','}, {"\"\"", '"'}, {"\\\"", '"'}};
    if (text[0] != '\0' && text[1] == '\0')
        return (guint8)text[0];
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        if (g_str_equal(text, names[i].name))
            return names[i].byte;
    }
    if (g_str_has_prefix(text, "\\x"))
        return parse_digits(text + 2, 16, '\0');
    return text[0] == '\'' ? parse_digits(text + 1, 10, '\'') : OSD_LOGIC_NONE;
}

void osd_logic_csv_survey(OsdLogicCsv *self, const char *text) {
    if (parse_marked_number(text) != OSD_LOGIC_NONE)
        self->has_hex = TRUE;
    else if (!g_ascii_isdigit(*text) && *text != ' ' && parse_character(text) != OSD_LOGIC_NONE)
        self->has_ascii = TRUE;
}

void osd_logic_csv_survey_cell(OsdLogicCsv *self, int column) {
    if (has_column(self, column))
        osd_logic_csv_survey(self, self->cells[column]);
}

gboolean osd_logic_csv_byte(const OsdLogicCsv *self, const char *text, int *byte, GError **error) {
    const gboolean ascii = self->has_ascii && !self->has_hex;
    *byte = parse_marked_number(text);
    if (*byte == OSD_LOGIC_NONE && ascii)
        *byte = parse_character(text);
    if (*byte == OSD_LOGIC_NONE && ascii && text[0] == ' ')
        *byte = parse_character(text + strspn(text, " "));
    if (*byte == OSD_LOGIC_NONE && !ascii)
        *byte = parse_digits(text, 10, '\0');
    return *byte != OSD_LOGIC_NONE || text[strspn(text, " ")] == '\0' ||
           osd_fail(error, "'%.40s' is not a byte; export the numbers as hex, 8 bits each", text);
}

gboolean osd_logic_csv_cell_byte(const OsdLogicCsv *self, int column, int *byte, GError **error) {
    return osd_logic_csv_byte(self, has_column(self, column) ? self->cells[column] : "", byte,
                              error);
}
