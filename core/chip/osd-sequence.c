#include "chip/osd-sequence.h"

#include "osd.h"
#include "osd_format.h"

void osd_sequence_write(OsdSequence *self, const guint8 *bytes, guint count) {
    g_return_if_fail(count > 0 && count <= OSD_STEP_LONGEST);
    g_byte_array_append(self->steps, OSD_BYTES(count));
    g_byte_array_append(self->steps, bytes, count);
}

void osd_sequence_wait(OsdSequence *self, guint milliseconds) {
    /* The first tick may come at once. */
    g_byte_array_append(self->steps,
                        OSD_BYTES(OSD_STEP_WAIT, MIN(milliseconds + OSD_KEYPAD_MS, G_MAXUINT8)));
}

void osd_sequence_merge(OsdSequence *self, guint8 index, guint8 mask, guint8 value) {
    g_byte_array_append(self->steps, OSD_BYTES(OSD_STEP_MERGE, index, ~mask, value & mask));
}

void osd_sequence_command(OsdSequence *self, const guint8 *bytes, guint count) {
    g_return_if_fail(count <= G_MAXUINT8);
    g_byte_array_append(self->steps, OSD_BYTES(OSD_STEP_COMMAND, count));
    g_byte_array_append(self->steps, bytes, count);
}

void osd_sequence_glyph(OsdSequence *self, const guint8 *bytes, guint count) {
    g_return_if_fail(count <= G_MAXUINT8);
    g_byte_array_append(self->steps, OSD_BYTES(OSD_STEP_GLYPH, count));
    g_byte_array_append(self->steps, bytes, count);
}
