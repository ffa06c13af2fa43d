#include "chip/osd-compiler.h"

#include <stdlib.h>

const OsdEffectsClass *osd_chip_effects(const OsdChip *chip) {
    static const OsdEffectsClass none;
    const OsdCompilerClass *compiler = chip->compiler;
    return compiler != NULL && OSD_ABI_HAS(compiler, effects) && compiler->effects != NULL
               ? compiler->effects
               : &none;
}

int osd_position_choose(const OsdPositionRegister *position, int size, guint active, int *pixel) {
    int best = position->min;
    int best_cost = G_MAXINT;
    for (int value = position->min; value <= position->max; value++) {
        const int first = position->origin + position->step * value;
        const int lost = MAX(-first, 0) + MAX(first + size - (int)active, 0);
        const int cost = lost * OSD_RASTER_MAX + abs(first - *pixel);
        if (cost < best_cost) {
            best = value;
            best_cost = cost;
        }
    }
    *pixel = position->origin + position->step * best;
    return best;
}

OsdPlacing osd_position_place(const OsdPositionRegister *position, int from, int size, guint active,
                              int *pixel) {
    OsdPositionRegister outer = *position;
    outer.origin += from;
    int wanted = *pixel + from;
    int first = 0;
    int last = (int)active - size;
    const OsdPlacing placing = {osd_position_choose(&outer, size, active, &wanted),
                                osd_position_choose(&outer, size, active, &first),
                                osd_position_choose(&outer, size, active, &last)};
    *pixel = wanted - from;
    return placing.first <= placing.last
               ? placing
               : (OsdPlacing){placing.value, placing.value, placing.value};
}

void osd_write_placing(OsdSequence *fixed, OsdSequence *look, OsdDial dial, OsdPlacing placing,
                       const guint8 *bytes, guint count) {
    if (dial.kind != OSD_DIAL_NONE) {
        osd_sequence_dial(look, dial, placing.last - placing.first);
        osd_sequence_level(look, (OsdLevelByte){.offset = placing.first}, bytes, count);
        return;
    }
    g_autoptr(GByteArray) all = g_byte_array_append(g_byte_array_new(), bytes, count);
    g_byte_array_append(all, OSD_BYTES(placing.value));
    osd_sequence_write(fixed, all->data, all->len);
}
