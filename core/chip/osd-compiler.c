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
