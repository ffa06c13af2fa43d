#include "compile/tables/osd-table-writer.h"

/* Blank lines of glyphs are most of what overlaps, and a longer search would find little more. */
enum { LONGEST_OVERLAP = 32 };

OsdTableWriter *osd_table_writer_new(void) {
    OsdTableWriter *self = g_new0(OsdTableWriter, 1);
    /* Place 0 stands for nothing. */
    self->bytes = g_byte_array_new_take(g_malloc0(1), 1);
    self->places =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    return self;
}

void osd_table_writer_free(OsdTableWriter *self) {
    g_hash_table_unref(self->places);
    g_byte_array_unref(self->bytes);
    g_free(self);
}

static guint find_overlap(const GByteArray *bytes, const GByteArray *record) {
    guint size = MIN(MIN(bytes->len - 1, record->len), (guint)LONGEST_OVERLAP);
    while (size > 0 && memcmp(bytes->data + bytes->len - size, record->data, size) != 0)
        size--;
    return size;
}

guint osd_table_writer_add(OsdTableWriter *self, OsdTablePart part, const GByteArray *record) {
    if (record->len == 0)
        return 0;
    g_autoptr(GBytes) key = g_bytes_new(record->data, record->len);
    guint place = GPOINTER_TO_UINT(g_hash_table_lookup(self->places, key));
    if (place == 0) {
        const guint overlap = find_overlap(self->bytes, record);
        place = self->bytes->len - overlap;
        g_hash_table_insert(self->places, g_steal_pointer(&key), GUINT_TO_POINTER(place));
        g_byte_array_append(self->bytes, record->data + overlap, record->len - overlap);
        self->part_bytes[part] += record->len - overlap;
    }
    return place;
}
