#include "compile/osd-effects-icons.h"

#include "compile/osd-effects.h"

typedef struct {
    const OsdScene *scene;
    const OsdField *field;
    OsdRgb paper;
    const OsdTile **tile;
} Spot;

/* Each place in the scene's wordings that holds a multi-colour tile, as a Spot. */
static GArray *find_spots(const OsdScene *scene) {
    GArray *spots = g_array_new(FALSE, FALSE, sizeof(Spot));
    if (scene->effects->icon_colours->count == 0)
        return spots;
    OSD_EACH (const OsdPage, page, scene->pages) {
        for (guint i = 0; i < page->fields->len; i++) {
            const OsdCellRect rect = scene->grid->field_rects[i];
            Spot spot = {scene, scene->grid->screen->fields->pdata[i],
                         osd_scene_rgb(scene, osd_scene_cell(scene, rect.col, rect.row)->paper),
                         NULL};
            const GPtrArray *wordings = page->fields->pdata[i];
            OSD_EACH (const OsdWording, wording, wordings) {
                for (guint cell = 0; cell < wording->len; cell++) {
                    spot.tile = (const OsdTile **)&wording->pdata[cell];
                    if ((*spot.tile)->multicolour)
                        g_array_append_val(spots, spot);
                }
            }
        }
    }
    return spots;
}

void osd_scene_add_icon_colours(const OsdScene *scene, OsdPalette *colours) {
    g_autoptr(GArray) spots = find_spots(scene);
    for (guint i = 0; i < spots->len; i++) {
        const Spot *spot = &g_array_index(spots, Spot, i);
        g_hash_table_add(scene->effects->colour_fields, (gpointer)spot->field);
        osd_palette_add(colours, spot->paper, OSD_PALETTE_MAX);
        for (gsize dot = 0; dot < (*spot->tile)->dot_count; dot++) {
            const guint8 value = (*spot->tile)->dots[dot];
            if (value != 0)
                osd_palette_add(colours, scene->effects->icon_colours->entries[value],
                                OSD_PALETTE_MAX);
        }
    }
}

/* The value that leaves the cell's paper, or else has its colour. */
static guint8 find_clear_value(const Spot *spot, const OsdPalette *values) {
    return osd_chip_effects(spot->scene->effects->chip)->colour_glyphs_have_paper
               ? 0
               : osd_palette_nearest(values, spot->paper);
}

static void draw_in_colours(const Spot *spot, OsdJob *job, guint8 *dots) {
    OsdPalette values = {0};
    job->chip->compiler->glyph_colours(&spot->scene->palette, &values);
    const guint8 clear = find_clear_value(spot, &values);
    for (gsize i = 0; i < osd_job_cell_dots(job); i++) {
        const OsdRgb wanted = job->icon_colours.entries[(*spot->tile)->dots[i]];
        dots[i] = wanted == OSD_CLEAR ? clear : osd_palette_nearest(&values, wanted);
        if (wanted != OSD_CLEAR && osd_rgb_distance(wanted, values.entries[dots[i]]) > OSD_RGB_NEAR)
            osd_job_warn(job, spot->field->element,
                         "<%s>: %s shows the glyph's colour %06x as %06x",
                         spot->field->element->name, job->chip->id, wanted,
                         osd_rgb_solid(values.entries[dots[i]]));
    }
}

static gboolean claim(GHashTable *multicolour, guint room, const guint8 *dots, gsize count) {
    g_autoptr(GBytes) key = g_bytes_new(dots, count);
    return g_hash_table_contains(multicolour, key) ||
           (g_hash_table_size(multicolour) < room &&
            g_hash_table_add(multicolour, g_steal_pointer(&key)));
}

void osd_scene_colour_icons(OsdScene *scene, OsdJob *job, GHashTable *multicolour, guint room) {
    g_autoptr(GArray) spots = find_spots(scene);
    g_autofree guint8 *dots = g_malloc(osd_job_cell_dots(job));
    const gboolean has_colours = job->chip->compiler->glyph_colours != NULL;
    for (guint i = 0; i < spots->len; i++) {
        const Spot *spot = &g_array_index(spots, Spot, i);
        if (has_colours)
            draw_in_colours(spot, job, dots);
        if (has_colours && claim(multicolour, room, dots, osd_job_cell_dots(job))) {
            *spot->tile = osd_job_tile(job, dots, TRUE);
            continue;
        }
        osd_job_warn(
            job, spot->field->element,
            "<%s>: %s has no%s multi-colour glyphs for it, so it shows in the text's colour",
            spot->field->element->name, job->chip->id, has_colours ? " more" : "");
        for (gsize dot = 0; dot < osd_job_cell_dots(job); dot++)
            dots[dot] = (*spot->tile)->dots[dot] != 0;
        *spot->tile = osd_job_tile(job, dots, FALSE);
        g_hash_table_remove(scene->effects->colour_fields, spot->field);
    }
}
