/* The bytes of osd_tables as they grow. Equal parts are stored once. */
#pragma once

#include "project/osd-resource.h"

typedef enum {
    OSD_PART_GLYPHS,
    OSD_PART_TEXTS,
    OSD_PART_SCREENS,
    OSD_PART_SETTINGS,
    OSD_PART_COUNT
} OsdTablePart;

typedef struct {
    GByteArray *bytes; /* Begins with room for the header. */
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
static inline void osd_record_name(GByteArray *record, const OsdNamed *named) {
    osd_record_byte(record, named != NULL ? named->index : G_MAXUINT8);
}

static inline void osd_put_word(guint8 *bytes, guint value) {
    bytes[0] = value & 0xff;
    bytes[1] = value >> 8 & 0xff;
}

/* Fields of the header. */
static inline void osd_table_writer_head_word(OsdTableWriter *self, guint at, guint value) {
    osd_put_word(self->bytes->data + at, value);
}

static inline void osd_table_writer_head_name(OsdTableWriter *self, guint at,
                                              const OsdNamed *named) {
    self->bytes->data[at] = named != NULL ? named->index : G_MAXUINT8;
}
