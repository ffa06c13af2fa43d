/* The bytes of osd_tables as they grow. Equal parts are stored once, and one that begins as the
 * last one ends overlaps it. */
#pragma once

#include "compile/osd-uses.h"
#include "osd_head.h"

typedef enum {
    OSD_PART_GLYPHS,
    OSD_PART_TEXTS,
    OSD_PART_SCREENS,
    OSD_PART_SETTINGS,
    OSD_PART_COUNT
} OsdTablePart;

typedef struct {
    GByteArray *bytes;
    guint16 head[OSD_HEAD_FIELD_COUNT];
    OsdUses uses; /* The records add those that only they show. */
    GHashTable *places;
    guint part_bytes[OSD_PART_COUNT];
} OsdTableWriter;

OsdTableWriter *osd_table_writer_new(void);
void osd_table_writer_free(OsdTableWriter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdTableWriter, osd_table_writer_free)

/* Returns its place, which may be past what a word can hold. */
guint osd_table_writer_add(OsdTableWriter *self, OsdTablePart part, const GByteArray *record);

static inline void osd_record_byte(GByteArray *record, guint value) {
    g_byte_array_append(record, &(guint8){value & 0xff}, 1);
}

static inline void osd_record_word(GByteArray *record, guint value) {
    osd_record_byte(record, value);
    osd_record_byte(record, value >> 8);
}

/* Its index, or OSD_NONE for NULL. */
static inline guint8 osd_name_byte(const OsdNamed *named) {
    return named != NULL ? named->index : G_MAXUINT8;
}

static inline void osd_record_name(GByteArray *record, const OsdNamed *named) {
    osd_record_byte(record, osd_name_byte(named));
}
