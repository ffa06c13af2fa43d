/* The project's own keys, for osd_keys.c and osd_menu.c. */
#include "compile/tables/osd-menu-table.h"

#include "osd.h"

void osd_write_keys(OsdTableWriter *writer, const OsdProject *project) {
    guint16 *head = writer->head;
    g_autoptr(GByteArray) gestures = g_byte_array_new();
    g_autoptr(GByteArray) meanings = g_byte_array_new();
    OSD_EACH (const OsdKey, key, project->keys) {
        if (key->repeats && key->named.index < OSD_PIN_KEYS)
            head[OSD_HEAD_REPEATING_KEYS] |= 1U << key->named.index;
        if (key->named.index >= OSD_BOARD_KEYS)
            osd_record_byte(meanings, key->meaning);
        if (key->pressed == 0)
            continue;
        const gboolean is_chord = (key->pressed & (key->pressed - 1)) != 0;
        head[is_chord ? OSD_HEAD_CHORD_KEYS : OSD_HEAD_LONG_KEYS] |= key->pressed;
        osd_record_name(gestures, &key->named);
        osd_record_word(gestures, key->pressed);
        osd_record_word(gestures, key->hold_ms / OSD_KEYPAD_MS);
    }
    if (gestures->len > 0)
        osd_record_byte(gestures, OSD_NONE);
    head[OSD_HEAD_GESTURES] = osd_table_writer_add(writer, OSD_PART_SCREENS, gestures);
    head[OSD_HEAD_OWN_KEY_MEANINGS] = osd_table_writer_add(writer, OSD_PART_SCREENS, meanings);
    head[OSD_HEAD_OWN_KEY_COUNT] = meanings->len;
    head[OSD_HEAD_CLOCKWISE_KEY] = project->encoder.clockwise;
    head[OSD_HEAD_ANTICLOCKWISE_KEY] = project->encoder.anticlockwise;
}
