#include "compile/effects/osd-effects-baking.h"

#include "compile/effects/osd-effects.h"
#include "compile/osd-budget.h"

typedef struct {
    OsdJob *job;
    const OsdAllocation *allocation;
    guint8 *image;
    GBytes **holders; /* By code: the dots that were baked there; empty for any other glyph. */
    guint room, used;
} Oven;

static gboolean is_ink(const OsdChip *chip, const guint8 *dots, int x, int y) {
    return x >= 0 && y >= 0 && x < (int)chip->cell_width && y < (int)chip->cell_height &&
           dots[y * chip->cell_width + x] != 0;
}

static gboolean is_edge(const OsdChip *chip, const guint8 *dots, OsdEdging edge, int x, int y) {
    /* Where each shadow falls, from OSD_EDGING_SHADOW on. */
    static const int falls[][2] = {{1, 1},   {0, 1},  {-1, 1}, {-1, 0},
                                   {-1, -1}, {0, -1}, {1, -1}, {1, 0}};
    for (guint i = 0; i < G_N_ELEMENTS(falls); i++) {
        if ((edge == OSD_EDGING_BORDER || edge == OSD_EDGING_SHADOW + i) &&
            is_ink(chip, dots, x - falls[i][0], y - falls[i][1]))
            return TRUE;
    }
    return FALSE;
}

static GBytes *bake(const OsdScene *scene, const OsdCellStyle *style, const OsdTile *tile) {
    const OsdChip *chip = scene->effects->chip;
    const guint8 ink = osd_palette_nearest(&scene->palette, style->inking.ink);
    const guint8 paper = osd_palette_nearest(&scene->palette, style->inking.paper);
    const guint8 edge = osd_palette_nearest(&scene->palette, scene->effects->plan.edge_colour);
    guint8 *dots = g_malloc(tile->dot_count);
    for (guint i = 0; i < tile->dot_count; i++)
        dots[i] = tile->multicolour    ? (tile->dots[i] == OSD_BAKED_PAPER ? paper : tile->dots[i])
                  : tile->dots[i] != 0 ? ink
                  : is_edge(chip, tile->dots, style->effects.edge, (int)(i % chip->cell_width),
                            (int)(i / chip->cell_width))
                      ? edge
                      : paper;
    return g_bytes_new_take(dots, tile->dot_count);
}

static gboolean fits_at(const Oven *self, const GPtrArray *tiles, const GPtrArray *baked,
                        guint offset) {
    for (guint i = 0; i < tiles->len; i++) {
        const OsdTile *tile = tiles->pdata[i];
        const guint code = (self->allocation->rom_codes[tile->index] + offset) % self->room;
        if (self->holders[code] != NULL && !g_bytes_equal(self->holders[code], baked->pdata[i]))
            return FALSE;
    }
    return TRUE;
}

/* The driver adds one offset to every code of a style, so its glyphs keep their distances. They go
 * where each finds its place free, or holding the same dots from another screen. */
static gboolean bake_style(Oven *self, const OsdScene *scene, OsdCellStyle *style,
                           const GPtrArray *tiles) {
    g_autoptr(GPtrArray) baked = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    OSD_EACH (const OsdTile, tile, tiles)
        g_ptr_array_add(baked, bake(scene, style, tile));
    guint offset = 0;
    while (offset < self->room && !fits_at(self, tiles, baked, offset))
        offset++;
    if (offset == self->room)
        return FALSE;
    style->code_offset = offset;
    for (guint i = 0; i < tiles->len; i++) {
        const OsdTile *tile = tiles->pdata[i];
        const guint code = (self->allocation->rom_codes[tile->index] + offset) % self->room;
        if (self->holders[code] != NULL)
            continue;
        self->holders[code] = g_bytes_ref(baked->pdata[i]);
        self->used++;
        osd_rom_write_glyph(self->job->chip, self->image, code,
                            g_bytes_get_data(baked->pdata[i], NULL), TRUE);
    }
    return TRUE;
}

static GPtrArray *list_tiles(const Oven *self, const OsdScene *scene) {
    g_autoptr(GPtrArray) sheets = g_ptr_array_new();
    OSD_EACH (OsdSheet, sheet, self->allocation->sheets) {
        if (sheet->scene == scene)
            g_ptr_array_add(sheets, sheet);
    }
    g_autoptr(GArray) usages = osd_count_usage(self->job, sheets);
    GPtrArray *tiles = g_ptr_array_new();
    g_ptr_array_add(tiles, (gpointer)osd_tile_set_blank(self->job->tiles));
    for (guint i = 0; i < usages->len; i++)
        g_ptr_array_add(tiles, (gpointer)g_array_index(usages, OsdUsage, i).tile);
    return tiles;
}

static void bake_scene(Oven *self, const OsdScene *scene) {
    g_autoptr(GPtrArray) tiles = list_tiles(self, scene);
    gboolean fits = TRUE;
    OSD_EACH (OsdCellStyle, style, scene->effects->plan.styles)
        fits &= bake_style(self, scene, style, tiles);
    if (!fits)
        osd_job_error(self->job, scene->grid->screen->named.element,
                      "the screen '%s' needs each glyph again for each of its inks, to draw its "
                      "edges and colours in, but the ROM of %s holds only %u; fewer inks or "
                      "languages would help",
                      scene->grid->screen->named.id, self->job->chip->id, self->room);
}

void osd_bake_glyphs(OsdJob *job, const GPtrArray *scenes, OsdAllocation *allocation,
                     GArray *budgets) {
    const OsdCompilerClass *compiler = job->chip->compiler;
    if (!compiler->colour_glyphs_need_window || allocation->uses_ram || job->stock != NULL)
        return;
    OsdBudget *budget = &g_array_index(budgets, OsdBudget, 0);
    gsize size = 0;
    guint8 *image = g_bytes_unref_to_data(allocation->rom, &size);
    g_autofree GBytes **holders = g_new0(GBytes *, compiler->rom_codes);
    for (guint code = 0; code < MIN(budget->used, compiler->rom_codes); code++)
        holders[code] = g_bytes_new(NULL, 0);
    Oven oven = {job, allocation, image, holders, compiler->rom_codes, budget->used};
    OSD_EACH (const OsdScene, scene, scenes) {
        if (scene->effects->plan.styles != NULL && budget->used <= oven.room)
            bake_scene(&oven, scene);
    }
    budget->used = oven.used;
    allocation->rom = g_bytes_new_take(image, size);
    for (guint code = 0; code < oven.room; code++)
        g_bytes_unref(holders[code]);
}
