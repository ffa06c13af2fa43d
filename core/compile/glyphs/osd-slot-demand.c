#include "compile/glyphs/osd-slot-demand.h"

#include "layout/osd-phrase.h"

/* In the order in which they are given up, since each costs more on the bus than the last. */
typedef enum { POOL_BARS = 1, POOL_CHOICES = 2, POOL_NUMBERS = 4, POOL_ALL = 7 } Pooling;

static Pooling pooling_of(const OsdField *field) {
    if (field == NULL || (field->kind != OSD_FIELD_BAR && field->kind != OSD_FIELD_VALUE))
        return 0;
    return field->kind == OSD_FIELD_BAR ? POOL_BARS
           : osd_field_is_number(field) ? POOL_NUMBERS
                                        : POOL_CHOICES;
}

static void keep(OsdSlotDemand *self, const OsdTile *tile) {
    if (tile->index != 0 && g_hash_table_add(self->resident, (gpointer)tile))
        g_ptr_array_add(tile->multicolour ? self->multicolour : self->plain, (gpointer)tile);
}

static void keep_content(OsdSlotDemand *self, const OsdContent *content, Pooling pooled) {
    OSD_EACH (const OsdWording, wording, content->wordings) {
        for (guint i = 0; i < wording->len; i++) {
            if (pooled == 0 || (pooled == POOL_BARS && (i == 0 || i + 1 == wording->len)))
                keep(self, wording->pdata[i]);
        }
    }
}

static guint size_pool(const OsdSlotDemand *self, const OsdContent *content) {
    guint most = 0;
    OSD_EACH (const OsdWording, wording, content->wordings) {
        g_autoptr(GHashTable) others = g_hash_table_new(NULL, NULL);
        OSD_EACH (const OsdTile, tile, wording) {
            if (tile->index != 0 && !g_hash_table_contains(self->resident, tile))
                g_hash_table_add(others, (gpointer)tile);
        }
        most = MAX(most, g_hash_table_size(others));
    }
    const Pooling kind = pooling_of(content->field);
    if (most == 0 || kind == POOL_CHOICES)
        return most;
    return kind == POOL_BARS ? 1 : osd_number_width(content->field);
}

static OsdSlotDemand *measure(OsdSheet *sheet, guint pooling) {
    OsdSlotDemand *self = g_new(OsdSlotDemand, 1);
    *self = (OsdSlotDemand){.sheet = sheet,
                            .plain = g_ptr_array_new(),
                            .multicolour = g_ptr_array_new(),
                            .resident = g_hash_table_new(NULL, NULL),
                            .pools = g_new0(guint, sheet->contents->len)};
    OSD_EACH (const OsdContent, content, sheet->contents)
        keep_content(self, content, pooling_of(content->field) & pooling);
    self->slots = self->plain->len + OSD_TRIPLE_SLOTS * self->multicolour->len;
    for (guint i = 0; i < sheet->contents->len; i++) {
        const OsdContent *content = sheet->contents->pdata[i];
        self->pools[i] = pooling_of(content->field) & pooling ? size_pool(self, content) : 0;
        self->slots += self->pools[i];
    }
    return self;
}

OsdSlotDemand *osd_slot_demand_new(OsdSheet *sheet, guint room) {
    OsdSlotDemand *best = measure(sheet, 0);
    for (guint pooling = 1; pooling <= POOL_ALL && best->slots > room; pooling++) {
        OsdSlotDemand *next = measure(sheet, pooling);
        const gboolean is_better = next->slots < best->slots;
        osd_slot_demand_free(is_better ? best : next);
        best = is_better ? next : best;
    }
    return best;
}

void osd_slot_demand_free(OsdSlotDemand *self) {
    g_hash_table_unref(self->resident);
    g_ptr_array_unref(self->multicolour);
    g_ptr_array_unref(self->plain);
    g_free(self->pools);
    g_free(self);
}
