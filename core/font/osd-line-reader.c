#include "font/osd-line-reader.h"

#include "base/osd-text.h"

char *osd_line_reader_next(OsdLineReader *self) {
    while ((self->line = osd_text_next_line(&self->cursor)) != NULL) {
        self->passed++;
        if (*g_strstrip(self->line) != '\0') {
            self->number = self->passed;
            break;
        }
    }
    return self->line;
}

const char *osd_line_reader_after(const OsdLineReader *self, const char *keyword) {
    const gsize length = strlen(keyword);
    if (self->line == NULL || g_ascii_strncasecmp(self->line, keyword, length) != 0)
        return NULL;
    const char *rest = self->line + length;
    const gsize gap = strspn(rest, " \t");
    return gap > 0 || *rest == '\0' ? rest + gap : NULL;
}
