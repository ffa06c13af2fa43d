/* The CSV that the I²C analyser of Saleae Logic exports: a row for each byte, and no START or
 * STOP. Transfers are told apart by their packet numbers, or where those are all alike, by time. */
#pragma once

#include "bus/osd-line-stream.h"
#include "bus/osd-transfer.h"

typedef struct OsdPacketTable OsdPacketTable;

/* NULL unless `heading`, the line just read from `lines`, is that of such a table. A heading
 * that has the time but lacks another column also sets an OSD_ERROR_INVALID. */
OsdPacketTable *osd_packet_table_new(const char *heading, OsdLineStream *lines, GError **error);
void osd_packet_table_free(OsdPacketTable *self);

/* The next transfer and its first line; before it, the frames that have passed since the last.
 * FALSE at the end, or with an OSD_ERROR_INVALID about the stream's last line. */
gboolean osd_packet_table_next(OsdPacketTable *self, guint64 frame_ns, OsdTransfer *transfer,
                               guint *line, GError **error);
