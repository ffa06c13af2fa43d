#include "chip/osd-palette.h"

int osd_palette_find(const OsdPalette *self, OsdRgb colour) {
    for (guint i = 0; i < self->count; i++) {
        if (self->entries[i] == colour)
            return (int)i;
    }
    return -1;
}

gboolean osd_palette_add(OsdPalette *self, OsdRgb colour, guint limit) {
    if (osd_palette_find(self, colour) >= 0)
        return TRUE;
    if (self->count >= MIN(limit, OSD_PALETTE_MAX))
        return FALSE;
    self->entries[self->count++] = colour;
    return TRUE;
}

static guint distance_to(const OsdPalette *self, OsdRgb colour) {
    if (self->count == 0)
        return G_MAXUINT;
    return osd_rgb_distance(colour, self->entries[osd_palette_nearest(self, colour)]);
}

gboolean osd_palette_add_all(OsdPalette *self, const OsdPalette *wanted, guint limit) {
    OsdPalette all = *self;
    gboolean fits = TRUE;
    for (guint i = 0; i < wanted->count; i++)
        fits &= osd_palette_add(&all, wanted->entries[i], limit);
    if (fits) {
        *self = all;
        return TRUE;
    }
    while (self->count < MIN(limit, OSD_PALETTE_MAX)) {
        OsdRgb farthest = wanted->entries[0];
        for (guint i = 1; i < wanted->count; i++) {
            if (distance_to(self, wanted->entries[i]) > distance_to(self, farthest))
                farthest = wanted->entries[i];
        }
        self->entries[self->count++] = farthest;
    }
    return FALSE;
}
