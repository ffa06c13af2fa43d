#include "bus/osd-packet-table.h"

#include "base/osd-error.h"
#include "bus/osd-trace-line.h"

enum { TIME, PACKET, ADDRESS, DATA, DIRECTION, ACK, COLUMNS };
static const char *const column_names[] = {"Time [s]", "Packet ID",  "Address",
                                           "Data",     "Read/Write", "ACK/NAK"};

enum { LOOK_AHEAD_ROWS = 1024, NONE = -1 };

/* A new transfer has an address byte first, so its first row comes two bytes' time after the last,
 * or later. No bus of 10 kHz or more takes a millisecond for a byte. */
#define PAUSE_BYTES 1.9
#define MAX_PAUSE_S 1e-3
#define MAX_TIME_S 1e9

typedef struct {
    double time_s;
    gint64 packet; /* Or NONE. */
    gint64 data;   /* Or NONE, for an address that no byte followed. */
    guint8 address;
    gboolean reads, acknowledged;
    guint line;
} Row;

struct OsdPacketTable {
    OsdLineStream *lines;
    char separator[2];
    int places[COLUMNS]; /* Where each column stands in a row. */
    GQueue rows;         /* Row: read and not yet used. */
    gboolean started, ended;
    gboolean numbered; /* The packet numbers differ. */
    double pause_s, first_time_s;
    guint64 frames; /* Given so far. */
    GByteArray *bytes;
};

static GStrv split_row(const char *line, const char *separator) {
    GStrv cells = g_strsplit(line, separator, -1);
    for (char **cell = cells; *cell != NULL; cell++)
        g_strstrip(g_strdelimit(*cell, "\"", ' '));
    return cells;
}

static int find_column(char **cells, guint column) {
    for (int i = 0; cells[i] != NULL; i++) {
        if (g_ascii_strcasecmp(cells[i], column_names[column]) == 0)
            return i;
    }
    return NONE;
}

OsdPacketTable *osd_packet_table_new(const char *heading, OsdLineStream *lines, GError **error) {
    const char *first = strpbrk(heading, ",;\t");
    if (first == NULL || heading[strspn(heading, " \t")] == '#')
        return NULL;
    OsdPacketTable table = {.lines = lines, .separator = {*first}};
    g_auto(GStrv) cells = split_row(heading, table.separator);
    for (guint column = 0; column < COLUMNS; column++) {
        table.places[column] = find_column(cells, column);
        if (table.places[column] != NONE)
            continue;
        if (column != TIME)
            osd_fail(error, "it is not the I²C analyser's table: there is no column '%s'",
                     column_names[column]);
        return NULL;
    }
    table.bytes = g_byte_array_new();
    return g_memdup2(&table, sizeof table);
}

void osd_packet_table_free(OsdPacketTable *self) {
    g_queue_clear_full(&self->rows, g_free);
    g_byte_array_unref(self->bytes);
    g_free(self);
}

/* In hex, binary or decimal, as the analyser was set to show it. An empty cell is NONE. */
static gboolean parse_number(const char *cell, gint64 limit, gint64 *number) {
    const gboolean hex = g_ascii_strncasecmp(cell, "0x", 2) == 0;
    const gboolean binary = g_ascii_strncasecmp(cell, "0b", 2) == 0;
    *number = NONE;
    return *cell == '\0' ||
           g_ascii_string_to_signed(cell + (hex || binary ? 2 : 0), hex ? 16 : (binary ? 2 : 10), 0,
                                    limit, number, NULL);
}

static gboolean parse_choice(const char *cell, const char *yes, const char *no, gboolean *choice,
                             GError **error) {
    *choice = g_ascii_strcasecmp(cell, yes) == 0;
    return *choice || g_ascii_strcasecmp(cell, no) == 0 ||
           osd_fail(error, "'%.40s' is neither %s nor %s", cell, yes, no);
}

static gboolean parse_row(const OsdPacketTable *self, const char *line, Row *row, GError **error) {
    g_auto(GStrv) found = split_row(line, self->separator);
    char *cells[COLUMNS];
    for (guint column = 0; column < COLUMNS; column++) {
        if (self->places[column] >= (int)g_strv_length(found))
            return osd_fail(error, "the row ends before its '%s'", column_names[column]);
        cells[column] = found[self->places[column]];
    }
    char *end = NULL;
    row->time_s = g_ascii_strtod(g_strdelimit(cells[TIME], ",", '.'), &end);
    if (end == cells[TIME] || *end != '\0' || !(ABS(row->time_s) < MAX_TIME_S))
        return osd_fail(error, "'%.40s' is not a time in seconds", cells[TIME]);
    if (!parse_number(cells[PACKET], G_MAXINT64, &row->packet))
        return osd_fail(error, "'%.40s' is not a packet's number", cells[PACKET]);
    gint64 address = NONE;
    if (!parse_number(cells[ADDRESS], OSD_I2C_ADDRESS_MAX, &address) || address == NONE)
        return osd_fail(error, "'%.40s' is not a 7-bit address", cells[ADDRESS]);
    row->address = address;
    if (!parse_number(cells[DATA], 0xff, &row->data))
        return osd_fail(error, "'%.40s' is not a byte; export the numbers as hex", cells[DATA]);
    return parse_choice(cells[DIRECTION], "Read", "Write", &row->reads, error) &&
           parse_choice(cells[ACK], "ACK", "NAK", &row->acknowledged, error);
}

static gboolean read_ahead(OsdPacketTable *self, GError **error) {
    while (!self->ended && self->rows.length < LOOK_AHEAD_ROWS) {
        GError *failure = NULL;
        const char *line = osd_line_stream_next(self->lines, &failure);
        self->ended = line == NULL;
        if (failure != NULL) {
            g_propagate_error(error, failure);
            return FALSE;
        }
        if (line == NULL || line[strspn(line, " \t,;\"")] == '\0')
            continue;
        Row row = {.line = osd_line_stream_number(self->lines)};
        if (!parse_row(self, line, &row, error))
            return FALSE;
        g_queue_push_tail(&self->rows, g_memdup2(&row, sizeof row));
    }
    return TRUE;
}

static gboolean may_follow(const Row *before, const Row *row) {
    return before->acknowledged && before->data != NONE && row->data != NONE &&
           before->address == row->address && before->reads == row->reads;
}

/* Learns from the first rows how transfers can be told apart. */
static void survey(OsdPacketTable *self) {
    self->started = TRUE;
    self->first_time_s = ((const Row *)self->rows.head->data)->time_s;
    self->pause_s = MAX_PAUSE_S;
    for (const GList *link = self->rows.head; link->next != NULL; link = link->next) {
        const Row *before = link->data;
        const Row *row = link->next->data;
        self->numbered |= row->packet > 0 && row->packet != before->packet;
        if (may_follow(before, row) && row->time_s > before->time_s)
            self->pause_s = MIN(self->pause_s, (row->time_s - before->time_s) * PAUSE_BYTES);
    }
}

static gboolean continues(const OsdPacketTable *self, const Row *before, const Row *row) {
    if (row == NULL || !may_follow(before, row))
        return FALSE;
    return self->numbered ? row->packet == before->packet
                          : row->time_s - before->time_s <= self->pause_s;
}

static gboolean take_transfer(OsdPacketTable *self, OsdTransfer *transfer, GError **error) {
    g_byte_array_set_size(self->bytes, 0);
    for (gboolean more = TRUE; more;) {
        g_autofree Row *row = g_queue_pop_head(&self->rows);
        if (row->data != NONE)
            g_byte_array_append(self->bytes, &(guint8){row->data}, 1);
        *transfer = (OsdTransfer){row->reads ? OSD_TRANSFER_I2C_READ : OSD_TRANSFER_I2C_WRITE,
                                  row->address, self->bytes->data, self->bytes->len};
        if (!read_ahead(self, error))
            return FALSE;
        more = continues(self, row, g_queue_peek_head(&self->rows));
    }
    return TRUE;
}

gboolean osd_packet_table_next(OsdPacketTable *self, guint64 frame_ns, OsdTransfer *transfer,
                               guint *line, GError **error) {
    if (!read_ahead(self, error) || self->rows.length == 0)
        return FALSE;
    if (!self->started)
        survey(self);
    const Row *first = g_queue_peek_head(&self->rows);
    const guint64 frames =
        (guint64)(MAX(first->time_s - self->first_time_s, 0) * 1e9) / MAX(frame_ns, 1);
    *line = first->line;
    if (frames <= self->frames)
        return take_transfer(self, transfer, error);
    *transfer = (OsdTransfer){.kind = OSD_TRANSFER_FRAMES, .count = frames - self->frames};
    self->frames = frames;
    return TRUE;
}
