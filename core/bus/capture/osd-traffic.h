/* Gathers what a capture saw into transfers, and counts what it has to leave out. */
#pragma once

#include "base/osd-diagnostics.h"
#include "bus/osd-transfer.h"

typedef struct OsdTraffic OsdTraffic;

OsdTraffic *osd_traffic_new(void);
void osd_traffic_free(OsdTraffic *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdTraffic, osd_traffic_free)

/* For a form whose addresses may, by a setting that it does not state, include the read bit. */
void osd_traffic_doubt_addresses(OsdTraffic *self);

/* Where, when and on which of the capture's buses the next events happen. The first time that is
 * set is that of frame 0. */
void osd_traffic_set_line(OsdTraffic *self, guint line);
void osd_traffic_set_time(OsdTraffic *self, double seconds);
void osd_traffic_set_bus(OsdTraffic *self, const char *name);

guint osd_traffic_line(const OsdTraffic *self);

/* Each of the first two ends any open transfer, and begins one. */
void osd_traffic_address(OsdTraffic *self, guint8 address, gboolean reads);
void osd_traffic_select(OsdTraffic *self);
void osd_traffic_byte(OsdTraffic *self, guint8 byte);
/* The acknowledge of the last address or byte. */
void osd_traffic_answer(OsdTraffic *self, gboolean acknowledged);
void osd_traffic_stop(OsdTraffic *self);

/* Counts something that the analyser could not decode. */
void osd_traffic_garble(OsdTraffic *self);
/* Keeps a message for the report. */
void osd_traffic_remark(OsdTraffic *self, OsdSeverity severity, const char *text);

void osd_traffic_end(OsdTraffic *self);

/* As osd_capture_next(); FALSE also while it needs more events. */
gboolean osd_traffic_next(OsdTraffic *self, guint64 frame_ns, OsdTransfer *transfer, guint *line);

void osd_traffic_report(const OsdTraffic *self, const char *path, OsdDiagnostics *diagnostics);
