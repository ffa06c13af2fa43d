#include "base/osd-text.h"

#include "base/osd-error.h"

static gboolean starts_with(const guint8 *data, gsize size, const char *mark) {
    return size >= strlen(mark) && memcmp(data, mark, strlen(mark)) == 0;
}

const char *osd_text_detect_encoding(GBytes *bytes, gsize *mark_length) {
    static const struct {
        const char *mark;
        const char *encoding;
    } marks[] = {{"\xef\xbb\xbf", "UTF-8"}, {"\xff\xfe", "UTF-16LE"}, {"\xfe\xff", "UTF-16BE"}};
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(bytes, &size);
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++) {
        *mark_length = strlen(marks[i].mark);
        if (starts_with(data, size, marks[i].mark))
            return marks[i].encoding;
    }
    *mark_length = 0;
    if (size >= 4 && data[0] != 0 && data[1] == 0 && data[2] != 0 && data[3] == 0)
        return "UTF-16LE";
    if (size >= 4 && data[0] == 0 && data[1] != 0 && data[2] == 0 && data[3] != 0)
        return "UTF-16BE";
    return size == 0 || g_utf8_validate_len((const char *)data, size, NULL) ? "UTF-8"
                                                                            : "WINDOWS-1252";
}

static void unify_line_ends(char *text) {
    char *out = text;
    for (const char *in = text; *in != '\0'; in++) {
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n')
            *out++ = '\n';
    }
    *out = '\0';
}

char *osd_text_decode(GBytes *bytes, GError **error) {
    gsize size = 0;
    gsize mark_length = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    const char *encoding = osd_text_detect_encoding(bytes, &mark_length);
    if (size == mark_length)
        return g_strdup("");
    data += mark_length;
    size -= mark_length;
    gsize length = 0;
    g_autofree char *text = g_convert(data, size, "UTF-8", encoding, NULL, &length, NULL);
    /* Windows-1252 leaves five bytes unassigned, which a comment in another code page may hold. */
    if (text == NULL && g_str_equal(encoding, "WINDOWS-1252"))
        text = g_convert(data, size, "UTF-8", "ISO-8859-1", NULL, &length, NULL);
    if (text == NULL) {
        osd_fail(error, "it begins as %s text, but does not go on so", encoding);
        return NULL;
    }
    if (strlen(text) != length) {
        osd_fail(error, "it is not a text file: it holds a zero byte");
        return NULL;
    }
    unify_line_ends(text);
    return g_steal_pointer(&text);
}

char *osd_text_next_line(char **cursor) {
    char *line = *cursor;
    if (*line == '\0')
        return NULL;
    char *end = strchrnul(line, '\n');
    *cursor = *end == '\0' ? end : end + 1;
    *end = '\0';
    return line;
}

void osd_characters_add_once(GArray *characters, gunichar character) {
    for (guint i = 0; i < characters->len; i++) {
        if (g_array_index(characters, gunichar, i) == character)
            return;
    }
    g_array_append_val(characters, character);
}
