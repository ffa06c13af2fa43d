#include "base/osd-diagnostics.h"

#include "base/osd-error.h"

struct OsdDiagnostics {
    GArray *messages; /* OsdDiagnostic */
    GHashTable *seen; /* Each message as text. */
    guint counts[OSD_SEVERITY_ERROR + 1];
};

static void clear_diagnostic(gpointer data) {
    OsdDiagnostic *diagnostic = data;
    g_free(diagnostic->path);
    g_free(diagnostic->cause);
}

OsdDiagnostics *osd_diagnostics_new(void) {
    OsdDiagnostics *self = g_new0(OsdDiagnostics, 1);
    self->messages = g_array_new(FALSE, FALSE, sizeof(OsdDiagnostic));
    g_array_set_clear_func(self->messages, clear_diagnostic);
    self->seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return self;
}

void osd_diagnostics_free(OsdDiagnostics *self) {
    g_array_unref(self->messages);
    g_hash_table_unref(self->seen);
    g_free(self);
}

void osd_diagnostics_add_valist(OsdDiagnostics *self, OsdSeverity severity, const char *path,
                                guint line, const char *format, va_list arguments) {
    if (self == NULL)
        return;
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    if (!g_hash_table_add(self->seen, osd_message_format(severity, path, line, cause)))
        return;
    const OsdDiagnostic diagnostic = {severity, g_strdup(path), line, g_utf8_make_valid(cause, -1)};
    g_array_append_val(self->messages, diagnostic);
    self->counts[severity]++;
}

void osd_diagnostics_add(OsdDiagnostics *self, OsdSeverity severity, const char *path, guint line,
                         const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    osd_diagnostics_add_valist(self, severity, path, line, format, arguments);
    va_end(arguments);
}

void osd_diagnostics_add_error(OsdDiagnostics *self, const char *path, const GError *error) {
    g_autoptr(GRegex) form = g_regex_new("^(.*?)(?::(\\d+))?: error: (.*)$", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_error_matches(error, OSD_ERROR, OSD_ERROR_LOCATED) ||
        !g_regex_match(form, error->message, 0, &match)) {
        osd_diagnostics_add(self, OSD_SEVERITY_ERROR, path, 0, "%s", error->message);
        return;
    }
    g_auto(GStrv) parts = g_match_info_fetch_all(match);
    osd_diagnostics_add(self, OSD_SEVERITY_ERROR, parts[1], g_ascii_strtoull(parts[2], NULL, 10),
                        "%s", parts[3]);
}

guint osd_diagnostics_length(const OsdDiagnostics *self) {
    return self->messages->len;
}

const OsdDiagnostic *osd_diagnostics_get(const OsdDiagnostics *self, guint index) {
    g_return_val_if_fail(index < self->messages->len, NULL);
    return &g_array_index(self->messages, OsdDiagnostic, index);
}

guint osd_diagnostics_count(const OsdDiagnostics *self, OsdSeverity severity) {
    return self->counts[severity];
}

static int compare_places(gconstpointer left, gconstpointer right) {
    const OsdDiagnostic *a = left;
    const OsdDiagnostic *b = right;
    const int notes = (a->severity == OSD_SEVERITY_NOTE) - (b->severity == OSD_SEVERITY_NOTE);
    if (notes != 0)
        return notes;
    const int paths = g_strcmp0(a->path, b->path);
    return paths != 0 ? paths : (a->line > b->line) - (a->line < b->line);
}

void osd_diagnostics_sort(OsdDiagnostics *self) {
    g_array_sort(self->messages, compare_places);
}

char *osd_diagnostics_to_text(const OsdDiagnostics *self) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < self->messages->len; i++) {
        const OsdDiagnostic *d = osd_diagnostics_get(self, i);
        g_autofree char *message = osd_message_format(d->severity, d->path, d->line, d->cause);
        g_string_append_printf(text, "%s\n", message);
    }
    return g_string_free(text, FALSE);
}

const char *osd_severity_name(OsdSeverity severity) {
    static const char *const names[] = {"note", "warning", "error"};
    return names[severity];
}

char *osd_message_format(OsdSeverity severity, const char *path, guint line, const char *cause) {
    const char *name = osd_severity_name(severity);
    g_autofree char *raw = line > 0 ? g_strdup_printf("%s:%u: %s: %s", path, line, name, cause)
                                    : g_strdup_printf("%s: %s: %s", path, name, cause);
    char *message = g_utf8_make_valid(raw, -1);
    /* A cause may quote the user's text, which must not steer the terminal. */
    for (char *c = message; *c != '\0'; c++) {
        if (g_ascii_iscntrl(*c))
            *c = ' ';
    }
    return message;
}
