#include "layout/osd-wrap.h"

#include <pango/pango.h>

static OsdPhrase cut(OsdJob *job, const OsdPhrase *whole, const char *start, const char *end) {
    g_autofree char *text = g_strchomp(g_strndup(start, end - start));
    OsdPhrase line = *whole;
    line.text = g_string_chunk_insert_const(job->texts, text);
    return line;
}

GArray *osd_wrap(OsdJob *job, OsdLettering *lettering, const OsdPhrase *whole, guint cols) {
    const int count = (int)g_utf8_strlen(whole->text, -1);
    g_autofree PangoLogAttr *places = g_new0(PangoLogAttr, count + 1);
    pango_get_log_attrs(whole->text, -1, -1, pango_language_from_string(whole->language->named.id),
                        places, count + 1);
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(OsdPhrase));
    const char *start = whole->text;
    const char *fitting = start; /* The end of the longest line so far. */
    const char *next = start;
    for (int i = 1; i <= count; i++) {
        next = g_utf8_next_char(next);
        if (i < count && !places[i].is_line_break)
            continue;
        const OsdPhrase longer = cut(job, whole, start, next);
        if (fitting != start && osd_lettering_measure(lettering, &longer) > cols) {
            const OsdPhrase line = cut(job, whole, start, fitting);
            g_array_append_val(lines, line);
            start = fitting;
        }
        fitting = next;
    }
    const OsdPhrase last = cut(job, whole, start, next);
    return g_array_append_val(lines, last);
}
