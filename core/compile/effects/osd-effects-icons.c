#include "compile/effects/osd-effects-icons.h"

#include "compile/effects/osd-effects-baking.h"
#include "compile/effects/osd-effects.h"

typedef struct {
    const OsdField *field;
    OsdRgb paper;
    const OsdTile **tile;
} Spot;

/* What lies behind a field in its normal state: its own paper, a plate's, or a window's. */
static const OsdColour *usual_paper(const OsdScene *scene, guint index) {
    const GPtrArray *fields = scene->grid->screen->fields;
    const OsdField *field = fields->pdata[index];
    const OsdCellRect rect = scene->grid->field_rects[index];
    const OsdColour *paper = field->look.pens[0].paper;
    for (const GSList *link = osd_grid_cell(scene->grid, rect.col, rect.row)->layers;
         link != NULL && paper == NULL; link = link->next) {
        const OsdField *layer = fields->pdata[GPOINTER_TO_INT(link->data)];
        if (layer->kind == OSD_FIELD_PLATE && layer->item == field->item)
            paper = layer->look.pens[0].paper;
    }
    return paper != NULL ? paper : osd_scene_cell(scene, rect.col, rect.row)->paper;
}

/* Whether a multi-colour glyph can show any paper in its clear dots. */
static gboolean takes_any_paper(const OsdChip *chip) {
    return osd_chip_effects(chip)->colour_glyphs_have_paper ||
           chip->compiler->colour_glyphs_need_window;
}

void osd_scene_check_icon_paper(const OsdScene *scene, OsdJob *job, const OsdField *field,
                                const OsdColour *paper) {
    guint index = 0;
    if (!takes_any_paper(job->chip) &&
        g_ptr_array_find(scene->grid->screen->fields, field, &index) &&
        osd_scene_rgb(scene, usual_paper(scene, index)) != osd_scene_rgb(scene, paper))
        osd_job_warn(job, field->element,
                     "<%s>: on %s, a glyph of several colours keeps one paper in all its states",
                     field->element->name, job->chip->id);
}

/* Each place in the scene's wordings that holds a multi-colour tile, as a Spot. */
static GArray *find_spots(const OsdScene *scene) {
    GArray *spots = g_array_new(FALSE, FALSE, sizeof(Spot));
    if (scene->effects->icon_colours == NULL || scene->effects->icon_colours->count == 0)
        return spots;
    OSD_EACH (const OsdPage, page, scene->pages) {
        for (guint i = 0; i < page->fields->len; i++) {
            const OsdField *field = scene->grid->screen->fields->pdata[i];
            Spot spot = {field, osd_scene_rgb(scene, usual_paper(scene, i)), NULL};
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

gboolean osd_colour_claims_take(OsdColourClaims *self, const guint8 *dots, gsize count) {
    g_autoptr(GBytes) key = g_bytes_new(dots, count);
    return g_hash_table_contains(self->dots, key) ||
           (g_hash_table_size(self->dots) < self->room &&
            g_hash_table_add(self->dots, g_steal_pointer(&key)));
}

const OsdTile *osd_scene_colour_tile(const OsdScene *scene, OsdJob *job, OsdColourClaims *claims,
                                     const OsdElement *element, const OsdRgb *wanted,
                                     OsdRgb paper) {
    if (job->chip->compiler->glyph_colours == NULL || job->stock != NULL)
        return NULL;
    OsdPalette values = {0};
    job->chip->compiler->glyph_colours(&scene->palette, &values);
    const guint8 clear = !takes_any_paper(job->chip) ? osd_palette_nearest(&values, paper)
                         : job->chip->compiler->colour_glyphs_need_window ? OSD_BAKED_PAPER
                                                                          : 0;
    g_autofree guint8 *dots = g_malloc(osd_job_cell_dots(job));
    OsdPalette missed = {0};
    for (gsize i = 0; i < osd_job_cell_dots(job); i++) {
        dots[i] = wanted[i] == OSD_CLEAR ? clear : osd_palette_nearest(&values, wanted[i]);
        if (wanted[i] != OSD_CLEAR &&
            osd_rgb_distance(wanted[i], values.entries[dots[i]]) > OSD_RGB_NEAR)
            osd_palette_add(&missed, wanted[i], OSD_PALETTE_MAX);
    }
    if ((missed.count > 0 && element == NULL) ||
        !osd_colour_claims_take(claims, dots, osd_job_cell_dots(job)))
        return NULL;
    for (guint i = 0; i < missed.count; i++)
        osd_job_warn(
            job, element, "<%s>: %s shows the glyph's colour %06x as %06x", element->name,
            job->chip->id, missed.entries[i],
            osd_rgb_solid(values.entries[osd_palette_nearest(&values, missed.entries[i])]));
    return osd_job_tile(job, dots, TRUE);
}

static const OsdTile *flatten(OsdJob *job, const OsdTile *tile) {
    g_autofree guint8 *dots = g_malloc(tile->dot_count);
    for (gsize dot = 0; dot < tile->dot_count; dot++)
        dots[dot] = tile->dots[dot] != 0;
    return osd_job_tile(job, dots, FALSE);
}

void osd_scene_colour_icons(OsdScene *scene, OsdJob *job, OsdColourClaims *claims) {
    g_autoptr(GArray) spots = find_spots(scene);
    g_autofree OsdRgb *wanted = g_new(OsdRgb, osd_job_cell_dots(job));
    for (guint i = 0; i < spots->len; i++) {
        const Spot *spot = &g_array_index(spots, Spot, i);
        const OsdElement *element = spot->field->element;
        for (gsize dot = 0; dot < osd_job_cell_dots(job); dot++)
            wanted[dot] = job->icon_colours.entries[(*spot->tile)->dots[dot]];
        const OsdTile *tile =
            osd_scene_colour_tile(scene, job, claims, element, wanted, spot->paper);
        if (tile == NULL) {
            osd_job_warn(
                job, element,
                "<%s>: %s has no multi-colour glyph left for it, so it shows in the text's "
                "colour",
                element->name, job->chip->id);
            g_hash_table_remove(scene->effects->colour_fields, spot->field);
        }
        *spot->tile = tile != NULL ? tile : flatten(job, *spot->tile);
    }
    scene->effects->icon_colours = NULL;
}
