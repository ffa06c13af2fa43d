#include "layout/osd-tile.h"

struct OsdTileSet {
    GPtrArray *tiles;
    GHashTable *known;
};

static guint hash_tile(gconstpointer data) {
    const OsdTile *tile = data;
    guint hash = (guint)tile->stock_code;
    for (gsize i = 0; i < tile->dot_count; i++)
        hash = hash * 31 + tile->dots[i];
    return hash;
}

static gboolean are_equal(gconstpointer first, gconstpointer second) {
    const OsdTile *a = first;
    const OsdTile *b = second;
    return a->multicolour == b->multicolour && a->stock_code == b->stock_code &&
           memcmp(a->dots, b->dots, a->dot_count) == 0;
}

static void free_tile(gpointer data) {
    OsdTile *tile = data;
    g_ptr_array_unref(tile->meanings);
    g_free(tile->dots);
    g_free(tile);
}

static OsdTile *add_tile(OsdTileSet *self, const OsdTile *model) {
    OsdTile *tile = g_memdup2(model, sizeof *model);
    tile->index = self->tiles->len;
    tile->dots = g_memdup2(model->dots, model->dot_count);
    tile->meanings = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(self->tiles, tile);
    g_hash_table_add(self->known, tile);
    return tile;
}

OsdTileSet *osd_tile_set_new(gsize dot_count, int blank_stock_code) {
    OsdTileSet *self = g_new(OsdTileSet, 1);
    self->tiles = g_ptr_array_new_with_free_func(free_tile);
    self->known = g_hash_table_new(hash_tile, are_equal);
    g_autofree guint8 *dots = g_malloc0(dot_count);
    add_tile(self,
             &(OsdTile){.dots = dots, .dot_count = dot_count, .stock_code = blank_stock_code});
    return self;
}

void osd_tile_set_free(OsdTileSet *self) {
    g_hash_table_unref(self->known);
    g_ptr_array_unref(self->tiles);
    g_free(self);
}

guint osd_tile_set_length(const OsdTileSet *self) {
    return self->tiles->len;
}

const OsdTile *osd_tile_set_get(const OsdTileSet *self, guint index) {
    return self->tiles->pdata[index];
}

const OsdTile *osd_tile_set_intern(OsdTileSet *self, const OsdTile *model, const char *meaning) {
    OsdTile *tile = g_hash_table_lookup(self->known, model);
    if (tile == NULL)
        tile = add_tile(self, model);
    if (meaning != NULL &&
        !g_ptr_array_find_with_equal_func(tile->meanings, meaning, g_str_equal, NULL))
        g_ptr_array_add(tile->meanings, g_strdup(meaning));
    return tile;
}

gboolean osd_dots_are_blank(const guint8 *dots, gsize count) {
    return dots[0] == 0 && memcmp(dots, dots + 1, count - 1) == 0;
}
