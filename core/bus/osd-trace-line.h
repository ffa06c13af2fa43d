/* One line of a trace, as it is read. */
#pragma once

#include "bus/osd-transfer.h"

enum { OSD_I2C_ADDRESS_MAX = 0x7f, OSD_READ_MAX_BYTES = 1 << 20 };

/* The lines that may come before the traffic. */
typedef enum {
    OSD_TRACE_CHIP,
    OSD_TRACE_MODELINE,
    OSD_TRACE_ROM,
    OSD_TRACE_VIDEO,
    OSD_TRACE_KEY_COUNT,
} OsdTraceKey;

const char *osd_trace_key_name(OsdTraceKey key);

typedef struct {
    enum { OSD_TRACE_LINE_BLANK, OSD_TRACE_LINE_SETTING, OSD_TRACE_LINE_TRAFFIC } kind;
    OsdTraceKey key;
    const char *value;
    OsdTransfer transfer;
} OsdTraceLine;

/* The value and the bytes are made in `text` itself. Fails with OSD_ERROR_INVALID. */
gboolean osd_trace_line_parse(char *text, OsdTraceLine *line, GError **error);
