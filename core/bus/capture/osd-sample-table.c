/* Saleae Logic's raw digital export: a time, and a column for the level of each channel. */
#include "base/osd-error.h"
#include "bus/capture/osd-capture-format.h"
#include "bus/capture/osd-logic-csv.h"
#include "bus/capture/osd-sample-decoder.h"

struct OsdCaptureReader {
    OsdLogicCsv csv;
    guint columns;
    OsdSampleDecoder *decoder;
};

static OsdCaptureReader *open_table(const char *heading, const OsdCaptureHints *hints,
                                    OsdTraffic *traffic, GError **error) {
    OsdCaptureReader table = {0};
    g_autofree char *cells = osd_logic_csv_begin(&table.csv, heading);
    if (cells == NULL || (osd_logic_csv_find(&table.csv, "Time [s]") != 0 &&
                          osd_logic_csv_find(&table.csv, "Time[s]") != 0))
        return NULL;
    table.decoder = osd_sample_decoder_new(traffic, hints->channels);
    for (table.columns = 1; table.columns < table.csv.count; table.columns++) {
        const char *name = table.csv.cells[table.columns];
        if (*name == '\0' || osd_sample_decoder_add_channel(table.decoder, name) == OSD_PROBE_NONE)
            break;
    }
    return g_memdup2(&table, sizeof table);
}

static gboolean take(OsdCaptureReader *self, char *line, GError **error) {
    if (!osd_logic_csv_split(&self->csv, line))
        return TRUE;
    guint64 levels = 0;
    for (guint column = 1; column < self->columns; column++) {
        const char *level = osd_logic_csv_word(&self->csv, (int)column);
        if ((level[0] != '0' && level[0] != '1') || level[1] != '\0')
            return osd_fail(error,
                            "'%.40s' is not a level, 0 or 1: it is no table of I²C, of SPI "
                            "or of digital channels",
                            level);
        levels |= (guint64)(level[0] - '0') << (column - 1);
    }
    double time_s = 0;
    return osd_logic_csv_time(&self->csv, 0, &time_s, error) &&
           osd_sample_decoder_take(self->decoder, levels, time_s, error);
}

static gboolean finish(OsdCaptureReader *self, GError **error) {
    return osd_sample_decoder_finish(self->decoder, error);
}

static void clear(OsdCaptureReader *self) {
    osd_sample_decoder_free(self->decoder);
}

const OsdCaptureFormat osd_sample_table = {
    .has_heading = TRUE,
    .open = open_table,
    .take = take,
    .finish = finish,
    .clear = clear,
};
