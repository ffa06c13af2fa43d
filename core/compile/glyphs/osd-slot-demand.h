/* The font RAM that one sheet needs. When it is short, glyphs that never show together take turns
 * in a pool of slots: a bar's partial cells, a choice's options, the digits of one place. */
#pragma once

#include "compile/glyphs/osd-allocation.h"

enum { OSD_TRIPLE_SLOTS = 3 };

static inline guint osd_tile_slots(const OsdTile *tile) {
    return tile->multicolour ? OSD_TRIPLE_SLOTS : 1;
}

typedef struct {
    OsdSheet *sheet;
    GPtrArray *plain, *multicolour; /* const OsdTile: those that have slots of their own. */
    GHashTable *resident;           /* The same, as a set. */
    guint *pools;                   /* By content: its slots. */
    guint slots;                    /* In all, without the blank. */
} OsdSlotDemand;

/* With as few pools as bring it down to `room`; or else the least that it can be. */
OsdSlotDemand *osd_slot_demand_new(OsdSheet *sheet, guint room);
void osd_slot_demand_free(OsdSlotDemand *self);
