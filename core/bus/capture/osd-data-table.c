/* The data table of Saleae Logic 2: a row for each event of each analyser. */
#include "base/osd-error.h"
#include "bus/capture/osd-capture-format.h"
#include "bus/capture/osd-logic-csv.h"
#include "bus/capture/osd-pauses.h"

struct OsdCaptureReader {
    OsdTraffic *traffic;
    OsdLogicCsv csv;
    int name, type, time, ack, address, read, data, mosi; /* Columns. */
    gboolean marks_bursts;
    gboolean awaits_address;
    OsdPauses pauses;
};

static OsdCaptureReader *open_table(const char *heading, const OsdCaptureHints *hints,
                                    OsdTraffic *traffic, GError **error) {
    OsdCaptureReader table = {.traffic = traffic, .pauses = OSD_PAUSES_INIT};
    g_autofree char *cells = osd_logic_csv_begin(&table.csv, heading);
    if (cells == NULL)
        return NULL;
    table.name = osd_logic_csv_find(&table.csv, "name");
    table.type = osd_logic_csv_find(&table.csv, "type");
    table.time = osd_logic_csv_find(&table.csv, "start_time");
    table.ack = osd_logic_csv_find(&table.csv, "ack");
    table.address = osd_logic_csv_find(&table.csv, "address");
    table.read = osd_logic_csv_find(&table.csv, "read");
    table.data = osd_logic_csv_find(&table.csv, "data");
    table.mosi = osd_logic_csv_find(&table.csv, "mosi");
    if (table.time == OSD_LOGIC_NONE)
        return NULL;
    static const char *const i2c[] = {"type", "address", "read", NULL};
    static const char *const spi[] = {"type", "mosi", NULL};
    int places[G_N_ELEMENTS(i2c)];
    const gboolean is_spi = table.address == OSD_LOGIC_NONE &&
                            (table.mosi >= 0 || osd_logic_csv_find(&table.csv, "miso") >= 0);
    if (!osd_logic_csv_require(&table.csv, is_spi ? spi : i2c, places, error))
        return NULL;
    return g_memdup2(&table, sizeof table);
}

static gboolean says(OsdCaptureReader *self, int column, const char *word) {
    return g_ascii_strcasecmp(osd_logic_csv_word(&self->csv, column), word) == 0;
}

static void survey(OsdCaptureReader *self, char *line) {
    if (!osd_logic_csv_split(&self->csv, line))
        return;
    osd_logic_csv_survey_cell(&self->csv, self->address);
    osd_logic_csv_survey_cell(&self->csv, self->data);
    osd_logic_csv_survey_cell(&self->csv, self->mosi);
    self->marks_bursts |= says(self, self->type, "enable") || says(self, self->type, "disable");
    double time_s = 0;
    if (says(self, self->type, "result") &&
        osd_logic_csv_time(&self->csv, self->time, &time_s, NULL))
        osd_pauses_survey_spi(&self->pauses, time_s);
}

static gboolean parse_byte(OsdCaptureReader *self, int column, int *byte, GError **error) {
    return osd_logic_csv_cell_byte(&self->csv, column, byte, error) &&
           (*byte != OSD_LOGIC_NONE || osd_fail(error, "the row lacks its byte"));
}

static gboolean parse_truth(OsdCaptureReader *self, int column, gboolean *truth, GError **error) {
    *truth = says(self, column, "true") || says(self, column, "1");
    return *truth || says(self, column, "false") || says(self, column, "0") ||
           osd_fail(error, "'%.40s' is neither true nor false",
                    osd_logic_csv_word(&self->csv, column));
}

static gboolean take_i2c_byte(OsdCaptureReader *self, gboolean is_address, GError **error) {
    int byte = 0;
    gboolean reads = FALSE;
    gboolean acknowledged = TRUE;
    if (!parse_byte(self, is_address ? self->address : self->data, &byte, error) ||
        (is_address && !parse_truth(self, self->read, &reads, error)) ||
        (!says(self, self->ack, "") && !parse_truth(self, self->ack, &acknowledged, error)))
        return FALSE;
    if (is_address)
        osd_traffic_address(self->traffic, byte, reads);
    else
        osd_traffic_byte(self->traffic, byte);
    osd_traffic_answer(self->traffic, acknowledged);
    self->awaits_address = FALSE;
    return TRUE;
}

static gboolean take_spi_byte(OsdCaptureReader *self, double time_s, GError **error) {
    int byte = 0;
    if (!parse_byte(self, self->mosi, &byte, error))
        return FALSE;
    if (!self->marks_bursts)
        osd_pauses_part_spi(&self->pauses, time_s, self->traffic);
    osd_traffic_byte(self->traffic, byte);
    return TRUE;
}

static void take_boundary(OsdCaptureReader *self, gboolean starts) {
    if (self->awaits_address)
        osd_traffic_garble(self->traffic);
    self->awaits_address = starts;
    osd_traffic_stop(self->traffic);
}

/* Rows of other types belong to other analysers. */
static gboolean take(OsdCaptureReader *self, char *line, GError **error) {
    double time_s = 0;
    if (!osd_logic_csv_split(&self->csv, line))
        return TRUE;
    if (!osd_logic_csv_time(&self->csv, self->time, &time_s, error))
        return FALSE;
    osd_traffic_set_time(self->traffic, time_s);
    osd_traffic_set_bus(self->traffic, osd_logic_csv_word(&self->csv, self->name));
    const char *type = osd_logic_csv_word(&self->csv, self->type);
    if (g_ascii_strcasecmp(type, "data") == 0 || g_ascii_strcasecmp(type, "address") == 0)
        return take_i2c_byte(self, g_ascii_tolower(*type) == 'a', error);
    if (g_ascii_strcasecmp(type, "result") == 0)
        return take_spi_byte(self, time_s, error);
    if (g_ascii_strcasecmp(type, "start") == 0 || g_ascii_strcasecmp(type, "stop") == 0)
        take_boundary(self, g_ascii_strcasecmp(type, "start") == 0);
    else if (g_ascii_strcasecmp(type, "enable") == 0)
        osd_traffic_select(self->traffic);
    else if (g_ascii_strcasecmp(type, "disable") == 0)
        osd_traffic_stop(self->traffic);
    else if (g_ascii_strcasecmp(type, "error") == 0)
        osd_traffic_garble(self->traffic);
    return TRUE;
}

const OsdCaptureFormat osd_data_table = {
    .has_heading = TRUE,
    .open = open_table,
    .survey = survey,
    .take = take,
};
