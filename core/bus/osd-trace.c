#include "bus/osd-trace.h"

#include "base/osd-error.h"
#include "bus/capture/osd-sigrok-session.h"

enum { MAX_ERRORS = 20 };

struct OsdTrace {
    const char *path;
    OsdDiagnostics *diagnostics;
    OsdLineStream *lines;
    OsdCaptureHints hints;
    OsdCapture *capture;       /* NULL for a trace proper. */
    OsdSigrokSession *session; /* NULL unless `lines` come from sigrok-cli. */
    guint64 frame_ns;
    struct {
        char *value;
        guint line;
    } settings[OSD_TRACE_KEY_COUNT];

    OsdTransfer transfer;
    gboolean waiting; /* `transfer` has been read and not yet given. */
    gboolean in_traffic, ended;
    guint errors;
};

/* The lines that sigrok-cli makes of a session are none of the user's. */
static guint current_line(const OsdTrace *self) {
    if (self->session != NULL)
        return 0;
    return self->capture != NULL ? osd_capture_line(self->capture)
                                 : osd_line_stream_number(self->lines);
}

static void report(OsdTrace *self, const char *cause) {
    osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_ERROR, self->path, current_line(self), "%s",
                        cause);
    if (++self->errors < MAX_ERRORS)
        return;
    osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_NOTE, self->path, 0,
                        "reading stopped after %d errors", MAX_ERRORS);
    self->ended = TRUE;
}

static gboolean keep_setting(OsdTrace *self, const OsdTraceLine *line, GError **error) {
    const char *name = osd_trace_key_name(line->key);
    const char *earlier = self->settings[line->key].value;
    if (self->in_traffic)
        return osd_fail(error, "'%s' must come before any traffic", name);
    if (earlier != NULL)
        return g_ascii_strcasecmp(earlier, line->value) == 0 ||
               osd_fail(error, "line %u has already given another '%s'",
                        self->settings[line->key].line, name);
    self->settings[line->key].value = g_strdup(line->value);
    self->settings[line->key].line = osd_line_stream_number(self->lines);
    return TRUE;
}

/* Whether the line belongs to the head of a capture. Spreadsheets may name the separator first,
 * and sigrok-cli the sample rate. */
static gboolean take_heading(OsdTrace *self, const char *text) {
    g_autoptr(GError) error = NULL;
    self->capture = osd_capture_new(text, self->lines, &self->hints, &error);
    if (error != NULL) {
        report(self, error->message);
        self->ended = TRUE;
    }
    return self->capture != NULL || error != NULL || g_str_has_prefix(text, "META samplerate:") ||
           (osd_line_stream_number(self->lines) == 1 && g_str_has_prefix(text, "sep="));
}

static gboolean take_line(OsdTrace *self, char *text, GError **error) {
    if (!self->in_traffic && take_heading(self, text))
        return TRUE;
    OsdTraceLine line;
    if (!osd_trace_line_parse(text, &line, error))
        return FALSE;
    if (line.kind == OSD_TRACE_LINE_TRAFFIC) {
        self->transfer = line.transfer;
        self->waiting = self->in_traffic = TRUE;
    }
    return line.kind != OSD_TRACE_LINE_SETTING || keep_setting(self, &line, error);
}

static void read_to_traffic(OsdTrace *self) {
    while (!self->waiting && !self->ended && self->capture == NULL) {
        g_autoptr(GError) error = NULL;
        char *text = osd_line_stream_next(self->lines, &error);
        self->ended = text == NULL;
        if (text != NULL)
            take_line(self, text, &error);
        if (error != NULL)
            report(self, error->message);
    }
}

static gboolean open_lines(OsdTrace *self, GError **error) {
    self->lines = osd_line_stream_open(self->path, error);
    if (self->lines == NULL || !osd_line_stream_begins_with(self->lines, OSD_SIGROK_SESSION_MAGIC))
        return self->lines != NULL;
    g_clear_pointer(&self->lines, osd_line_stream_free);
    self->session = osd_sigrok_session_open(self->path, &self->lines, error);
    return self->session != NULL;
}

OsdTrace *osd_trace_open(const char *path, const OsdCaptureHints *hints,
                         OsdDiagnostics *diagnostics) {
    g_autoptr(OsdTrace) self = g_new(OsdTrace, 1);
    *self = (OsdTrace){.path = path, .diagnostics = diagnostics, .frame_ns = G_MAXUINT64};
    if (hints != NULL)
        self->hints = *hints;
    g_autoptr(GError) error = NULL;
    if (!open_lines(self, &error)) {
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, path, 0, "%s", error->message);
        return NULL;
    }
    read_to_traffic(self);
    return g_steal_pointer(&self);
}

void osd_trace_free(OsdTrace *self) {
    for (guint key = 0; key < OSD_TRACE_KEY_COUNT; key++)
        g_free(self->settings[key].value);
    g_clear_pointer(&self->capture, osd_capture_free);
    g_clear_pointer(&self->lines, osd_line_stream_free);
    g_clear_pointer(&self->session, osd_sigrok_session_free);
    g_free(self);
}

const char *osd_trace_setting(const OsdTrace *self, OsdTraceKey key, guint *line) {
    *line = self->settings[key].line;
    return self->settings[key].value;
}

void osd_trace_set_frame_ns(OsdTrace *self, guint64 frame_ns) {
    self->frame_ns = frame_ns;
}

gboolean osd_trace_is_capture(const OsdTrace *self) {
    return self->capture != NULL;
}

static gboolean next_in_capture(OsdTrace *self, OsdTransfer *transfer, guint *line) {
    g_autoptr(GError) error = NULL;
    if (self->ended)
        return FALSE;
    if (osd_capture_next(self->capture, self->frame_ns, transfer, line, &error)) {
        *line = self->session != NULL ? 0 : *line;
        return TRUE;
    }
    self->ended = TRUE;
    if (error == NULL && (self->session == NULL || osd_sigrok_session_check(self->session, &error)))
        osd_capture_report(self->capture, self->path, self->diagnostics);
    else
        report(self, error->message);
    return FALSE;
}

gboolean osd_trace_next(OsdTrace *self, OsdTransfer *transfer, guint *line) {
    if (self->capture != NULL)
        return next_in_capture(self, transfer, line);
    read_to_traffic(self);
    if (!self->waiting)
        return FALSE;
    self->waiting = FALSE;
    *transfer = self->transfer;
    *line = osd_line_stream_number(self->lines);
    return TRUE;
}
