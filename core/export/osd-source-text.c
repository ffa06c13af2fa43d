#include "export/osd-source-text.h"

enum { BYTES_IN_A_LINE = 16, LONGEST_COMMENT = 80 };

char *osd_comment_safe(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *safe = g_string_new(NULL);
    for (const char *next = valid; *next != '\0' && safe->len < LONGEST_COMMENT;
         next = g_utf8_next_char(next)) {
        if (g_ascii_isprint(*next) && strchr("*?\\", *next) == NULL)
            g_string_append_c(safe, *next);
        else
            g_string_append_printf(safe, "<U+%04X>", g_utf8_get_char(next));
    }
    return g_string_free(safe, FALSE);
}

static gboolean ends_line(gsize index, gsize count) {
    return index + 1 == count || index % BYTES_IN_A_LINE == BYTES_IN_A_LINE - 1;
}

void osd_append_c_bytes(GString *text, const guint8 *bytes, gsize count) {
    for (gsize i = 0; i < count; i++)
        g_string_append_printf(text, "%s0x%02x,%s", i % BYTES_IN_A_LINE == 0 ? "    " : " ",
                               bytes[i], ends_line(i, count) ? "\n" : "");
}

void osd_append_a51_bytes(GString *text, const guint8 *bytes, gsize count) {
    for (gsize i = 0; i < count; i++)
        g_string_append_printf(text, "%s%03XH%s", i % BYTES_IN_A_LINE == 0 ? "        DB " : ", ",
                               bytes[i], ends_line(i, count) ? "\n" : "");
}

void osd_append_code_space(GString *text) {
    g_string_append(text, "#ifndef OSD_CODE\n"
                          "#if defined(__SDCC)\n"
                          "#define OSD_CODE __code\n"
                          "#elif defined(__C51__)\n"
                          "#define OSD_CODE code\n"
                          "#else\n"
                          "#define OSD_CODE\n"
                          "#endif\n"
                          "#endif\n\n");
}
