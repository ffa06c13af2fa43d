#include "bus/capture/osd-capture.h"

#include "bus/capture/osd-capture-format.h"

enum { SURVEY_LINES = 1024, SURVEY_BYTES = 1 << 20 };

static const OsdCaptureFormat *const formats[] = {
    &osd_value_dump,  &osd_sigrok_text,  &osd_data_table,
    &osd_result_list, &osd_packet_table, &osd_sample_table,
};

struct OsdCapture {
    const OsdCaptureFormat *format;
    OsdCaptureReader *reader;
    OsdTraffic *traffic;
    OsdLineStream *lines;
    GQueue surveyed; /* Lines that have been read and not yet taken. */
    guint line;
    gboolean started, ended;
};

OsdCapture *osd_capture_new(const char *first_line, OsdLineStream *lines,
                            const OsdCaptureHints *hints, GError **error) {
    const char start = first_line[strspn(first_line, " \t")];
    if (start == '\0' || start == '#')
        return NULL;
    g_autoptr(OsdTraffic) traffic = osd_traffic_new();
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++) {
        GError *refusal = NULL;
        OsdCaptureReader *reader = formats[i]->open(first_line, hints, traffic, &refusal);
        if (refusal != NULL) {
            g_propagate_error(error, refusal);
            return NULL;
        }
        if (reader == NULL)
            continue;
        OsdCapture *self = g_new(OsdCapture, 1);
        *self = (OsdCapture){formats[i], reader, g_steal_pointer(&traffic), lines,
                             .line = osd_line_stream_number(lines)};
        if (!self->format->has_heading) {
            g_queue_push_tail(&self->surveyed, g_strdup(first_line));
            self->line--;
        }
        return self;
    }
    return NULL;
}

void osd_capture_free(OsdCapture *self) {
    if (self->format->clear != NULL)
        self->format->clear(self->reader);
    g_free(self->reader);
    osd_traffic_free(self->traffic);
    g_queue_clear_full(&self->surveyed, g_free);
    g_free(self);
}

/* `line` is NULL at the end. */
static gboolean read_line(OsdCapture *self, char **line, GError **error) {
    GError *failure = NULL;
    *line = osd_line_stream_next(self->lines, &failure);
    if (failure == NULL)
        return TRUE;
    self->line = osd_line_stream_number(self->lines);
    g_propagate_error(error, failure);
    return FALSE;
}

static gboolean survey(OsdCapture *self, GError **error) {
    self->started = TRUE;
    gsize bytes = 0;
    while (self->format->survey != NULL && self->surveyed.length < SURVEY_LINES &&
           bytes < SURVEY_BYTES) {
        char *line = NULL;
        if (!read_line(self, &line, error))
            return FALSE;
        if (line == NULL)
            break;
        bytes += strlen(line);
        g_queue_push_tail(&self->surveyed, g_strdup(line));
        self->format->survey(self->reader, line);
    }
    return TRUE;
}

static gboolean take_line(OsdCapture *self, GError **error) {
    g_autofree char *kept = g_queue_pop_head(&self->surveyed);
    char *line = kept;
    if (line == NULL && !read_line(self, &line, error))
        return FALSE;
    if (line != NULL) {
        osd_traffic_set_line(self->traffic, ++self->line);
        return self->format->take(self->reader, line, error);
    }
    self->ended = TRUE;
    self->line = 0;
    if (self->format->finish != NULL && !self->format->finish(self->reader, error))
        return FALSE;
    osd_traffic_end(self->traffic);
    return TRUE;
}

gboolean osd_capture_next(OsdCapture *self, guint64 frame_ns, OsdTransfer *transfer, guint *line,
                          GError **error) {
    if (!self->started && !survey(self, error))
        return FALSE;
    while (!osd_traffic_next(self->traffic, frame_ns, transfer, line)) {
        if (self->ended || !take_line(self, error))
            return FALSE;
    }
    return TRUE;
}

guint osd_capture_line(const OsdCapture *self) {
    return self->line;
}

void osd_capture_report(const OsdCapture *self, const char *path, OsdDiagnostics *diagnostics) {
    osd_traffic_report(self->traffic, path, diagnostics);
}
