#include "read-back.h"

#include "bus/osd-trace-text.h"
#include "bus/osd-trace.h"

char *read_back(const char *path) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdTrace) trace =
        osd_trace_open(path, &(OsdCaptureHints){.sample_hz = 1e6}, diagnostics);
    GString *text = g_string_new(NULL);
    guint line = 0;
    for (OsdTraceKey key = 0; key < OSD_TRACE_KEY_COUNT; key++) {
        const char *value = osd_trace_setting(trace, key, &line);
        if (value != NULL)
            g_string_append_printf(text, "%s %s\n", osd_trace_key_name(key), value);
    }
    osd_trace_set_frame_ns(trace, 20000000);
    for (OsdTransfer transfer; osd_trace_next(trace, &transfer, &line);) {
        osd_trace_append_transfer(text, &transfer);
        g_string_append_c(text, '\n');
    }
    g_autofree char *messages = osd_diagnostics_to_text(diagnostics);
    g_string_replace(g_string_append(text, messages), path, "", 0);
    return g_string_free(text, FALSE);
}
