#include "base/osd-decimal.h"

#include "base/osd-error.h"

enum { MAX_DIGITS = 20 };

/* "1,8" is one number, and "100,128,140" is three. */
static gboolean has_decimal_comma(const char *word) {
    const char *comma = strchr(word, ',');
    return comma != NULL && comma > word && g_ascii_isdigit(comma[1]) &&
           strcspn(comma + 1, ",") + 1 >= strlen(comma + 1);
}

static gboolean append_number(GArray *numbers, const char *word, GError **error) {
    char *end = NULL;
    const double number = g_ascii_strtod(word, &end);
    if (*end != '\0' || word[strspn(word, "0123456789.")] != '\0' || strlen(word) > MAX_DIGITS)
        return osd_fail(error, "'%.40s' is not a number from 0 up", word);
    g_array_append_val(numbers, number);
    return TRUE;
}

GArray *osd_decimals_parse(const char *text, GError **error) {
    g_autoptr(GString) spaced = g_string_new(text);
    g_string_replace(spaced, "×", " ", 0);
    g_string_replace(spaced, "\u00a0", " ", 0);
    g_auto(GStrv) words = g_strsplit_set(spaced->str, " \t\r\n;xX", -1);
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(double));
    for (char **word = words; *word != NULL; word++) {
        if (strchr(text, '.') == NULL && has_decimal_comma(*word))
            *strchr(*word, ',') = '.';
        g_auto(GStrv) pieces = g_strsplit(*word, ",", -1);
        for (char **piece = pieces; *piece != NULL; piece++) {
            if (**piece != '\0' && !append_number(numbers, *piece, error))
                return NULL;
        }
    }
    return g_steal_pointer(&numbers);
}

char *osd_decimal_format(double value, guint places) {
    char format[sizeof "%.4294967295f"];
    g_snprintf(format, sizeof format, "%%.%uf", places);
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    gsize length = strlen(g_ascii_formatd(digits, sizeof digits, format, value));
    while (places > 0 && digits[length - 1] == '0')
        length--;
    return g_strndup(digits, length - (digits[length - 1] == '.'));
}
