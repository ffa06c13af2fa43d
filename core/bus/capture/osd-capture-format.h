/* One form of capture: it reads lines, and tells an OsdTraffic what happened on the bus. */
#pragma once

#include "bus/capture/osd-capture.h"
#include "bus/capture/osd-traffic.h"

/* Each format defines this struct for itself. */
typedef struct OsdCaptureReader OsdCaptureReader;

/* Lines may be changed. Failures are OSD_ERROR_INVALID. */
typedef struct {
    gboolean has_heading; /* If not, take() gets the first line too. */
    /* NULL if the line begins something else. */
    OsdCaptureReader *(*open)(const char *first_line, const OsdCaptureHints *hints,
                              OsdTraffic *traffic, GError **error);
    /* Sees the lines that follow the first, a thousand or so, before take() does. May be NULL. */
    void (*survey)(OsdCaptureReader *self, char *line);
    gboolean (*take)(OsdCaptureReader *self, char *line, GError **error);
    gboolean (*finish)(OsdCaptureReader *self, GError **error); /* May be NULL. */
    /* Frees what the reader holds, before g_free() takes the reader itself. May be NULL. */
    void (*clear)(OsdCaptureReader *self);
} OsdCaptureFormat;

extern const OsdCaptureFormat osd_packet_table, osd_data_table, osd_result_list, osd_sample_table;
extern const OsdCaptureFormat osd_sigrok_text, osd_value_dump;
