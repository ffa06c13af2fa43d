#include "chip/osd-sequence.h"

#include "osd.h"
#include "osd_steps.h"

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

void osd_sequence_dial(OsdSequence *self, OsdDial dial, guint span) {
    g_return_if_fail(dial.kind != OSD_DIAL_NONE && span <= G_MAXUINT16);
    g_byte_array_append(
        self->steps, OSD_BYTES(dial.kind == OSD_DIAL_SETTING ? OSD_STEP_SETTING : OSD_STEP_WANDER,
                               dial.operand, span, span >> 8));
}

void osd_sequence_level(OsdSequence *self, OsdLevelByte last, const guint8 *bytes, guint count) {
    g_return_if_fail(count > 0 && count <= G_MAXUINT8);
    g_byte_array_append(self->steps, OSD_BYTES(OSD_STEP_LEVEL, count, last.least, last.offset,
                                               last.offset >> 8, last.shift));
    g_byte_array_append(self->steps, bytes, count);
}

void osd_sequence_merge_level(OsdSequence *self, guint8 index, guint8 mask, OsdLevelByte value) {
    g_byte_array_append(self->steps,
                        OSD_BYTES(OSD_STEP_MERGE_LEVEL, mask, value.least, value.offset,
                                  value.offset >> 8, value.shift, index));
}

guint osd_sequence_begin_case(OsdSequence *self, OsdDial dial, guint8 value) {
    g_byte_array_append(self->steps, OSD_BYTES(OSD_STEP_CASE, dial.operand, value, 0));
    return self->steps->len;
}

void osd_sequence_end_case(OsdSequence *self, guint start) {
    g_return_if_fail(self->steps->len - start <= G_MAXUINT8);
    self->steps->data[start - 1] = self->steps->len - start;
}

static guint step_length(const guint8 *step) {
    switch (step[0]) {
    case OSD_STEP_WAIT:
        return 2;
    case OSD_STEP_COMMAND:
    case OSD_STEP_GLYPH:
        return 2 + step[1];
    case OSD_STEP_LEVEL:
        return 6 + step[1];
    case OSD_STEP_MERGE_LEVEL:
        return 7;
    default:
        return step[0] <= OSD_STEP_LONGEST ? 1 + step[0] : 4;
    }
}

guint osd_sequence_kinds(const OsdSequence *self) {
    guint kinds = 0;
    for (guint at = 0; at < self->steps->len; at += step_length(self->steps->data + at)) {
        if (self->steps->data[at] >= OSD_STEP_WAIT)
            kinds |= 1U << (self->steps->data[at] - OSD_STEP_WAIT);
    }
    return kinds;
}
