/* The tables of numbers in a source file, one of which is the font. */
#pragma once

#include "font/formats/memory/osd-font-memory.h"

#define OSD_TABLE_MAX_BYTES (16 << 20) /* In all of a file's tables. */

typedef struct {
    char *name;
    guint line;
    GByteArray *bytes;
    guint element_bytes, group_bytes; /* As in OsdFontMemory. */
    gsize bytes_before;               /* Those of the file's earlier tables. */
    gsize weight;                     /* Its bytes; if it has a fault, a guess at them. */
    guint likely_end; /* Where data of another kind may begin, after whole glyphs; or 0. */
    GError *fault;    /* Why it cannot be read, which matters if it is the font. */
} OsdSourceTable;

/* An empty list, and a new table at the end of one. */
GPtrArray *osd_source_tables_new(void);
OsdSourceTable *osd_source_tables_add(GPtrArray *tables, const char *name, guint line);

/* Stores a number high byte first, filling any gap before it with zeros. */
gboolean osd_source_table_store(OsdSourceTable *self, guint64 offset, guint size, gint64 value,
                                GError **error);

typedef enum { OSD_NAME_OF_OTHER_DATA, OSD_NAME_NEUTRAL, OSD_NAME_OF_A_FONT } OsdTableName;
OsdTableName osd_source_table_judge_name(const char *name);

/* The bytes of one glyph, as far as the request tells. */
gsize osd_source_glyph_bytes(const OsdFontInput *input);

/* The font in the table that the request names, or else in the likeliest. `kind` is "C". */
OsdFont *osd_source_tables_read(const GPtrArray *tables, const char *kind,
                                const OsdFontInput *input, GError **error);

/* A name for a table in the file `path`, legal in C and A51. Free with g_free(). */
char *osd_source_table_name(const char *path);
