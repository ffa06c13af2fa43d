#include "al300-writes.h"

#include "al300-regs.h"

enum { WRITES_IN_A_STEP = 8 };

void al300_write_registers(const OsdTargetPlan *target, OsdSequence *sequence, guint index,
                           const guint8 *values, guint count) {
    for (guint done = 0; done < count; done += WRITES_IN_A_STEP) {
        const guint part = MIN(count - done, WRITES_IN_A_STEP);
        const gboolean plain = part == 1 || target->options[AL300_OPTION_BURSTS];
        g_autoptr(GByteArray) bytes = g_byte_array_new();
        g_byte_array_append(bytes, OSD_BYTES(index + (index == AL300_REG_OSDRAMWPORT ? 0 : done)));
        if (!plain)
            g_byte_array_append(bytes, OSD_BYTES(part));
        g_byte_array_append(bytes, values + done, part);
        (plain ? osd_sequence_write : osd_sequence_glyph)(sequence, bytes->data, bytes->len);
    }
}

void al300_write_palette(const OsdTargetPlan *target, OsdSequence *sequence,
                         const OsdPalette *palette) {
    static const guint8 mixes[] = {
        [OSD_MIX_OR] = AL300_OP_OR, [OSD_MIX_AND] = AL300_OP_AND, [OSD_MIX_XOR] = AL300_OP_XOR};
    g_autoptr(GByteArray) channels = g_byte_array_new();
    guint8 operations = 0;
    for (guint i = 0; i < palette->count; i++) {
        /* Clear is black, ORed with the video. */
        const OsdRgb colour = palette->entries[i];
        g_byte_array_append(
            channels, OSD_BYTES(osd_rgb_red(colour), osd_rgb_green(colour), osd_rgb_blue(colour)));
        operations |= (colour == OSD_CLEAR ? AL300_OP_OR : mixes[osd_rgb_effects(colour).mix])
                      << 2 * i;
    }
    al300_write_registers(target, sequence, AL300_REG_COLOR0, channels->data, channels->len);
    osd_sequence_write(sequence, OSD_BYTES(AL300_REG_FOREOP, operations));
}

void al300_write_ram(const OsdTargetPlan *target, OsdSequence *sequence, guint address,
                     const GByteArray *bytes) {
    al300_write_registers(target, sequence, AL300_REG_OSDRAMWADDR,
                          OSD_BYTES(address, address >> 8));
    al300_write_registers(target, sequence, AL300_REG_OSDRAMWPORT, bytes->data, bytes->len);
}
