#include "compile/osd-table-writer.h"

#include "osd_format.h"

OsdTableWriter *osd_table_writer_new(void) {
    OsdTableWriter *self = g_new0(OsdTableWriter, 1);
    self->bytes = g_byte_array_new_take(g_malloc0(OSD_HEAD_BYTES), OSD_HEAD_BYTES);
    self->places =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    return self;
}

void osd_table_writer_free(OsdTableWriter *self) {
    g_hash_table_unref(self->places);
    g_byte_array_unref(self->bytes);
    g_free(self);
}

guint osd_table_writer_add(OsdTableWriter *self, OsdTablePart part, const GByteArray *record) {
    if (record->len == 0)
        return 0;
    g_autoptr(GBytes) key = g_bytes_new(record->data, record->len);
    guint place = GPOINTER_TO_UINT(g_hash_table_lookup(self->places, key));
    if (place == 0) {
        place = self->bytes->len;
        g_hash_table_insert(self->places, g_steal_pointer(&key), GUINT_TO_POINTER(place));
        g_byte_array_append(self->bytes, record->data, record->len);
        self->part_bytes[part] += record->len;
    }
    return place;
}
