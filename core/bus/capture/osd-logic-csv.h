/* The cells of Saleae Logic's CSV files, which quote loosely and write bytes in many ways. */
#pragma once

#include <glib.h>

enum { OSD_LOGIC_MAX_COLUMNS = 128, OSD_LOGIC_NONE = -1 };

typedef struct {
    char separator;
    guint count;
    char *cells[OSD_LOGIC_MAX_COLUMNS];
    gboolean has_hex, has_ascii; /* What the survey has met. */
} OsdLogicCsv;

/* Learns the separator, and splits the heading. Returns the text that the cells are in, to free
 * with g_free(); or NULL if there is no separator. */
char *osd_logic_csv_begin(OsdLogicCsv *self, const char *heading);

/* The cells are made in `line`. Returns FALSE for a row that is empty. */
gboolean osd_logic_csv_split(OsdLogicCsv *self, char *line);

/* In the heading, in any letter case; or OSD_LOGIC_NONE. */
int osd_logic_csv_find(const OsdLogicCsv *self, const char *name);

/* Fills `places`, and fails for the first name that the heading lacks. */
gboolean osd_logic_csv_require(const OsdLogicCsv *self, const char *const *names, int *places,
                               GError **error);

/* Without spaces around it. Empty for a column that the row lacks. */
char *osd_logic_csv_word(OsdLogicCsv *self, int column);

/* Seconds, or a time of day by ISO 8601. */
gboolean osd_logic_csv_time(OsdLogicCsv *self, int column, double *seconds, GError **error);

/* A digit may be a number or a character: the other bytes of the file tell which. */
void osd_logic_csv_survey(OsdLogicCsv *self, const char *text);
void osd_logic_csv_survey_cell(OsdLogicCsv *self, int column);

/* 0x41, 65, 0b0100 0001, A, '65', \x41 or A (0x41). An empty text gives OSD_LOGIC_NONE. */
gboolean osd_logic_csv_byte(const OsdLogicCsv *self, const char *text, int *byte, GError **error);
gboolean osd_logic_csv_cell_byte(const OsdLogicCsv *self, int column, int *byte, GError **error);
