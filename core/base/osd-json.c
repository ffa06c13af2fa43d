#include "base/osd-json.h"

#include <string.h>

void osd_json_append_string(GString *json, const char *text) {
    if (text == NULL) {
        g_string_append(json, "null");
        return;
    }
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_string_append_c(json, '"');
    for (const char *next = valid; *next != '\0'; next++) {
        if ((guchar)*next < ' ' || *next == '<')
            g_string_append_printf(json, "\\u%04x", *next);
        else
            g_string_append_printf(json, "%s%c", strchr("\"\\", *next) != NULL ? "\\" : "", *next);
    }
    g_string_append_c(json, '"');
}
