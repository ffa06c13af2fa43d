/* The dots of one cell. Equal ones are one tile, so each is stored once. */
#pragma once

#include <glib.h>

enum { OSD_TILE_NO_CODE = -1 };

typedef struct {
    guint index;  /* In its set. The blank is 0. */
    guint8 *dots; /* Rows from the top: 0 or 1, or in several colours a dot's value. */
    gsize dot_count;
    gboolean multicolour;
    int stock_code;      /* Where a stock ROM has it; else OSD_TILE_NO_CODE. */
    GPtrArray *meanings; /* What it stands for, as a character map spells it: "U+0041", "bar-3". */
} OsdTile;

/* A row of cells: a GPtrArray of const OsdTile. */
typedef GPtrArray OsdWording;

typedef struct OsdTileSet OsdTileSet;

OsdTileSet *osd_tile_set_new(gsize dot_count, int blank_stock_code);
void osd_tile_set_free(OsdTileSet *self);

guint osd_tile_set_length(const OsdTileSet *self);
const OsdTile *osd_tile_set_get(const OsdTileSet *self, guint index);

static inline const OsdTile *osd_tile_set_blank(const OsdTileSet *self) {
    return osd_tile_set_get(self, 0);
}

/* The set's tile with the dots, colours and stock code of `model`. `meaning` may be NULL. */
const OsdTile *osd_tile_set_intern(OsdTileSet *self, const OsdTile *model, const char *meaning);

gboolean osd_dots_are_blank(const guint8 *dots, gsize count);
