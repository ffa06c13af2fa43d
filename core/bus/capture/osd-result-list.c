/* The decoded protocols of Saleae Logic 1, in the words of its side bar:
 *   0.2314,I2C,Setup Write to [0x7A] + ACK
 *   0.2318,I2C,0x20 + ACK
 *   2.3048,SPI,MOSI: 0x01;  MISO: 0x02 */
#include "base/osd-error.h"
#include "bus/capture/osd-capture-format.h"
#include "bus/capture/osd-logic-csv.h"
#include "bus/capture/osd-pauses.h"

enum { TIME, ANALYSER, RESULT, COLUMNS };

typedef struct {
    enum { OTHER, WRITE_ADDRESS, READ_ADDRESS, I2C_BYTE, SPI_BYTE } kind;
    const char *value;
    gboolean acknowledged;
} Result;

struct OsdCaptureReader {
    OsdTraffic *traffic;
    OsdLogicCsv csv;
    int places[COLUMNS];
    OsdPauses pauses;
};

static OsdCaptureReader *open_list(const char *heading, const OsdCaptureHints *hints,
                                   OsdTraffic *traffic, GError **error) {
    static const char *const names[] = {"Time [s]", "Analyzer Name", "Decoded Protocol Result",
                                        NULL};
    OsdCaptureReader list = {.traffic = traffic, .pauses = OSD_PAUSES_INIT};
    g_autofree char *cells = osd_logic_csv_begin(&list.csv, heading);
    if (cells == NULL || osd_logic_csv_find(&list.csv, names[RESULT]) < 0 ||
        !osd_logic_csv_require(&list.csv, names, list.places, error))
        return NULL;
    osd_traffic_doubt_addresses(traffic);
    return g_memdup2(&list, sizeof list);
}

/* What follows `start` in the text, cut at the last `end` if there is one; or NULL. */
static char *cut_out(char *text, const char *start, const char *end) {
    if (!g_str_has_prefix(text, start))
        return NULL;
    char *last = g_strrstr(text + strlen(start), end);
    if (last != NULL)
        *last = '\0';
    return text + strlen(start);
}

static Result parse_result(char *text) {
    Result result = {SPI_BYTE, cut_out(text, "MOSI: ", ";  MISO"), TRUE};
    char *answer = g_strrstr(text, " + ");
    if (result.value != NULL)
        return result;
    if (answer == NULL || (strstr(answer, "ACK") == NULL && strstr(answer, "NAK") == NULL))
        return (Result){OTHER, "", TRUE};
    result.acknowledged = !g_str_equal(answer, " + NAK");
    *answer = '\0';
    if ((result.value = cut_out(text, "Setup Write to [", "]")) != NULL)
        result.kind = WRITE_ADDRESS;
    else if ((result.value = cut_out(text, "Setup Read to [", "]")) != NULL)
        result.kind = READ_ADDRESS;
    else
        result = (Result){I2C_BYTE, text, result.acknowledged};
    return result;
}

static void survey(OsdCaptureReader *self, char *line) {
    if (!osd_logic_csv_split(&self->csv, line))
        return;
    const Result result = parse_result(osd_logic_csv_word(&self->csv, self->places[RESULT]));
    osd_logic_csv_survey(&self->csv, result.value);
    double time_s = 0;
    if (result.kind == SPI_BYTE &&
        osd_logic_csv_time(&self->csv, self->places[TIME], &time_s, NULL))
        osd_pauses_survey_spi(&self->pauses, time_s);
}

static gboolean take(OsdCaptureReader *self, char *line, GError **error) {
    if (!osd_logic_csv_split(&self->csv, line))
        return TRUE;
    const Result result = parse_result(osd_logic_csv_word(&self->csv, self->places[RESULT]));
    double time_s = 0;
    int byte = OSD_LOGIC_NONE;
    if (!osd_logic_csv_time(&self->csv, self->places[TIME], &time_s, error) ||
        !osd_logic_csv_byte(&self->csv, result.value, &byte, error))
        return FALSE;
    if (byte == OSD_LOGIC_NONE) {
        osd_traffic_garble(self->traffic);
        return TRUE;
    }
    osd_traffic_set_time(self->traffic, time_s);
    osd_traffic_set_bus(self->traffic, osd_logic_csv_word(&self->csv, self->places[ANALYSER]));
    if (result.kind == SPI_BYTE)
        osd_pauses_part_spi(&self->pauses, time_s, self->traffic);
    if (result.kind == WRITE_ADDRESS || result.kind == READ_ADDRESS)
        osd_traffic_address(self->traffic, byte, result.kind == READ_ADDRESS);
    else
        osd_traffic_byte(self->traffic, byte);
    osd_traffic_answer(self->traffic, result.acknowledged);
    return TRUE;
}

const OsdCaptureFormat osd_result_list = {
    .has_heading = TRUE,
    .open = open_list,
    .survey = survey,
    .take = take,
};
