/* A replica for what does not lie on a screen's cells: the picture is cut into new glyphs. */
#include "inspect/osd-probe.h"
#include "takeover/osd-inventory.h"
#include "takeover/osd-replica.h"

enum { MAX_TINTS = 16, MAX_CELLS = 2048 };

typedef struct {
    OsdShownCell cell;
    OsdTint tints[MAX_TINTS];
    guint8 dots[];
} Tile;

static guint8 index_of(Tile *tile, guint *count, OsdTint tint) {
    guint index = 0;
    while (index < *count && !osd_tint_equal(tile->tints[index], tint))
        index++;
    if (index == *count && *count < MAX_TINTS)
        tile->tints[(*count)++] = tint;
    return index < *count ? index : 0;
}

/* Value 0 becomes the clear one if there is any, and else the commonest. */
static void choose_paper(Tile *tile, guint count, gsize dots) {
    guint uses[MAX_TINTS] = {0};
    for (gsize i = 0; i < dots; i++)
        uses[tile->dots[i]] += osd_tint_shows(tile->tints[tile->dots[i]]) ? 1 : dots;
    guint8 paper = 0;
    for (guint i = 1; i < count; i++)
        paper = uses[i] > uses[paper] ? i : paper;
    tile->cell.paper = tile->tints[paper];
    tile->tints[paper] = tile->tints[0];
    tile->tints[0] = tile->cell.paper;
    for (gsize i = 0; i < dots; i++) {
        if (tile->dots[i] == 0 || tile->dots[i] == paper)
            tile->dots[i] ^= paper;
    }
}

static Tile *cut(const OsdSurvey *survey, OsdRect rect) {
    const guint width = survey->chip->cell_width;
    const guint height = survey->chip->cell_height;
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    OSD_EACH (OsdShownPart, part, survey->parts) {
        if (!osd_rect_is_empty(osd_rect_intersect(osd_shown_part_extent(part), rect)))
            g_ptr_array_add(parts, part);
    }
    const OsdSurvey near = {.chip = survey->chip, .parts = parts, .backdrop = OSD_NO_TINT};
    Tile *tile = g_malloc0(sizeof *tile + (gsize)width * height);
    tile->cell = (OsdShownCell){
        .code = OSD_NO_CODE, .rect = rect, .dots = tile->dots, .width = width, .height = height};
    guint count = 0;
    for (guint i = 0; i < width * height; i++) {
        const OsdProbe probe = osd_probe(&near, rect.x + (int)(i % width * rect.width / width),
                                         rect.y + (int)(i / width * rect.height / height));
        tile->dots[i] = index_of(tile, &count, probe.tint);
        tile->cell.blinks |= probe.role == OSD_PIXEL_INK && probe.cell->blinks;
    }
    choose_paper(tile, count, (gsize)width * height);
    tile->cell.ink = tile->tints[1];
    tile->cell.colours = count > 2 ? tile->tints : NULL;
    tile->cell.colour_count = count > 2 ? count : 0;
    return tile;
}

OsdReplica *osd_replica_of_tiles(const OsdSurvey *survey, OsdRect area, guint zoom_x,
                                 guint zoom_y) {
    const OsdChip *chip = survey->chip;
    const guint width = chip->cell_width * osd_chip_dot_pixels(chip) * zoom_x;
    const guint height = chip->cell_height * osd_chip_dot_pixels(chip) * zoom_y;
    const guint cols = (area.width + width - 1) / width;
    const guint rows = (area.height + height - 1) / height;
    if (cols > chip->max_cols || rows > MIN(chip->max_rows, OSD_GEOMETRY_MAX_ROWS) ||
        cols * rows > MAX_CELLS || osd_rect_is_empty(area))
        return NULL;
    OsdReplica *replica = osd_replica_new(chip, cols, rows);
    replica->x = area.x;
    replica->y = area.y;
    replica->geometry.screen.zoom_x = zoom_x;
    replica->geometry.screen.zoom_y = zoom_y;
    for (guint i = 0; i < cols * rows; i++) {
        Tile *tile =
            cut(survey, (OsdRect){area.x + (int)(i % cols * width),
                                  area.y + (int)(i / cols * height), (int)width, (int)height});
        g_ptr_array_add(replica->tiles, tile);
        replica->cells[i] = &tile->cell;
    }
    osd_replica_add_common_paper(replica);
    return replica;
}
