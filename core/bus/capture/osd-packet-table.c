/* The CSV that Saleae Logic's I²C or SPI analyser exports: a row for each byte, and no START or
 * STOP. Transfers are told apart by their packet numbers, or where those are all alike, by time. */
#include "base/osd-error.h"
#include "bus/capture/osd-capture-format.h"
#include "bus/capture/osd-logic-csv.h"
#include "bus/capture/osd-pauses.h"

enum { TIME, PACKET, DATA, ADDRESS, DIRECTION, ACK, COLUMNS };
static const char *const i2c_columns[] = {"Time [s]",   "Packet ID", "Data", "Address",
                                          "Read/Write", "ACK/NAK",   NULL};
static const char *const spi_columns[] = {"Time [s]", "Packet ID", "MOSI", NULL};

typedef struct {
    gboolean exists;
    double time_s;
    gint64 packet; /* Or OSD_LOGIC_NONE. */
    int data;      /* Or OSD_LOGIC_NONE, for the row of an address. */
    int address;
    gboolean reads, acknowledged;
} Row;

struct OsdCaptureReader {
    OsdTraffic *traffic;
    OsdLogicCsv csv;
    const char *const *columns;
    int places[COLUMNS];
    Row surveyed, before;
    gboolean numbered; /* The packet numbers differ. */
    OsdPauses pauses;
};

static OsdCaptureReader *open_table(const char *heading, const OsdCaptureHints *hints,
                                    OsdTraffic *traffic, GError **error) {
    OsdCaptureReader table = {
        .traffic = traffic, .places = {[ADDRESS] = OSD_LOGIC_NONE}, .pauses = OSD_PAUSES_INIT};
    g_autofree char *cells = osd_logic_csv_begin(&table.csv, heading);
    if (cells == NULL || (osd_logic_csv_find(&table.csv, i2c_columns[PACKET]) < 0 &&
                          osd_logic_csv_find(&table.csv, i2c_columns[ACK]) < 0))
        return NULL;
    table.columns = osd_logic_csv_find(&table.csv, "MOSI") >= 0 ? spi_columns : i2c_columns;
    if (!osd_logic_csv_require(&table.csv, table.columns, table.places, error))
        return NULL;
    osd_traffic_doubt_addresses(traffic);
    return g_memdup2(&table, sizeof table);
}

static gboolean parse_choice(const char *cell, const char *yes, const char *no, gboolean *choice,
                             GError **error) {
    *choice = g_ascii_strcasecmp(cell, yes) == 0;
    return *choice || g_ascii_strcasecmp(cell, no) == 0 ||
           osd_fail(error, "'%.40s' is neither %s nor %s", cell, yes, no);
}

static gboolean parse_i2c_cells(OsdCaptureReader *self, Row *row, GError **error) {
    const char *answer = osd_logic_csv_word(&self->csv, self->places[ACK]);
    if (!osd_logic_csv_cell_byte(&self->csv, self->places[ADDRESS], &row->address, error))
        return FALSE;
    return parse_choice(osd_logic_csv_word(&self->csv, self->places[DIRECTION]), "Read", "Write",
                        &row->reads, error) &&
           (g_str_has_prefix(answer, "Missing") ||
            parse_choice(answer, "ACK", "NAK", &row->acknowledged, error));
}

static gboolean parse_row(OsdCaptureReader *self, Row *row, GError **error) {
    *row = (Row){.exists = TRUE, .packet = OSD_LOGIC_NONE, .acknowledged = TRUE};
    for (guint column = 0; self->columns[column] != NULL; column++) {
        if (self->places[column] >= (int)self->csv.count)
            return osd_fail(error, "the row ends before its '%s'", self->columns[column]);
    }
    const char *packet = osd_logic_csv_word(&self->csv, self->places[PACKET]);
    if (*packet != '\0' && !g_ascii_string_to_signed(packet, 10, 0, G_MAXINT64, &row->packet, NULL))
        return osd_fail(error, "'%.40s' is not a packet's number", packet);
    return osd_logic_csv_time(&self->csv, self->places[TIME], &row->time_s, error) &&
           osd_logic_csv_cell_byte(&self->csv, self->places[DATA], &row->data, error) &&
           (self->columns == spi_columns || parse_i2c_cells(self, row, error));
}

/* After a NAK, only a master that ignores it goes on, and meets another. */
static gboolean may_follow(const Row *before, const Row *row) {
    const gboolean goes_on =
        before->acknowledged ? before->data != OSD_LOGIC_NONE : !row->reads && !row->acknowledged;
    return before->exists && goes_on && row->data != OSD_LOGIC_NONE &&
           before->address == row->address && before->reads == row->reads;
}

static void survey(OsdCaptureReader *self, char *line) {
    if (!osd_logic_csv_split(&self->csv, line))
        return;
    osd_logic_csv_survey_cell(&self->csv, self->places[DATA]);
    osd_logic_csv_survey_cell(&self->csv, self->places[ADDRESS]);
    Row row;
    if (!parse_row(self, &row, NULL))
        return;
    self->numbered |=
        self->surveyed.exists && row.packet > 0 && row.packet != self->surveyed.packet;
    if (may_follow(&self->surveyed, &row))
        osd_pauses_survey(&self->pauses, row.time_s - self->surveyed.time_s);
    self->surveyed = row;
}

static gboolean continues(const OsdCaptureReader *self, const Row *row) {
    if (!may_follow(&self->before, row))
        return FALSE;
    return self->numbered ? row->packet == self->before.packet
                          : !osd_pauses_part(&self->pauses, row->time_s - self->before.time_s);
}

static void begin_transfer(OsdCaptureReader *self, const Row *row) {
    if (self->columns == spi_columns) {
        if (!self->numbered && self->before.exists)
            osd_traffic_remark(self->traffic, OSD_SEVERITY_NOTE, OSD_PAUSES_REMARK);
        osd_traffic_select(self->traffic);
    } else if (row->address == OSD_LOGIC_NONE) {
        osd_traffic_stop(self->traffic);
    } else {
        osd_traffic_address(self->traffic, row->address, row->reads);
        /* An address that is not acknowledged has a row of its own. */
        if (row->data != OSD_LOGIC_NONE)
            osd_traffic_answer(self->traffic, TRUE);
    }
}

static gboolean take(OsdCaptureReader *self, char *line, GError **error) {
    Row row;
    if (!osd_logic_csv_split(&self->csv, line))
        return TRUE;
    if (!parse_row(self, &row, error))
        return FALSE;
    if (self->columns == spi_columns && row.data == OSD_LOGIC_NONE)
        return osd_fail(error, "the row has no MOSI byte");
    osd_traffic_set_time(self->traffic, row.time_s);
    if (!continues(self, &row))
        begin_transfer(self, &row);
    if (row.data != OSD_LOGIC_NONE)
        osd_traffic_byte(self->traffic, row.data);
    osd_traffic_answer(self->traffic, row.acknowledged);
    self->before = row;
    return TRUE;
}

const OsdCaptureFormat osd_packet_table = {
    .has_heading = TRUE,
    .open = open_table,
    .survey = survey,
    .take = take,
};
