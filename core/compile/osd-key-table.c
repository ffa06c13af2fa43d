/* The project's own keys, for osd_keypad.c and osd_menu.c. */
#include "compile/osd-menu-table.h"

#include "osd.h"

guint osd_write_keys(OsdTableWriter *writer, const OsdProject *project) {
    if (project->keys->len == OSD_BOARD_KEYS && project->encoder.element == NULL)
        return 0;
    guint repeating = 0;
    guint in_chords = 0;
    guint held_long = 0;
    g_autoptr(GByteArray) gestures = g_byte_array_new();
    OSD_EACH (const OsdKey, key, project->keys) {
        if (key->repeats && key->named.index < OSD_PIN_KEYS)
            repeating |= 1U << key->named.index;
        if (key->pressed == 0)
            continue;
        const gboolean is_chord = (key->pressed & (key->pressed - 1)) != 0;
        *(is_chord ? &in_chords : &held_long) |= key->pressed;
        osd_record_name(gestures, &key->named);
        osd_record_word(gestures, key->pressed);
        osd_record_word(gestures, key->hold_ms / OSD_KEYPAD_MS);
    }
    osd_record_byte(gestures, OSD_NONE);
    g_autoptr(GByteArray) record = g_byte_array_new();
    osd_record_word(record, repeating);
    osd_record_word(record, in_chords);
    osd_record_word(record, held_long);
    osd_record_word(record, osd_table_writer_add(writer, OSD_PART_SCREENS, gestures));
    g_byte_array_append(record, OSD_BYTES(project->encoder.clockwise,
                                          project->encoder.anticlockwise, project->keys->len));
    OSD_EACH (const OsdKey, key, project->keys)
        osd_record_byte(record, key->meaning);
    return osd_table_writer_add(writer, OSD_PART_SCREENS, record);
}
