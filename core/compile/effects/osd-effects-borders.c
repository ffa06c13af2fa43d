#include "compile/effects/osd-effects-borders.h"

#include "compile/effects/osd-effects-attribute.h"
#include "compile/effects/osd-effects.h"

/* A cell on the rim of its front window. */
typedef struct {
    const OsdWindow *window;
    const OsdWindowEffects *effects;
    gboolean left, right, top, bottom;
} Rim;

static gboolean find_rim(const OsdScene *scene, guint col, guint row, Rim *rim) {
    const OsdGrid *grid = scene->grid;
    const int index = osd_grid_cell(grid, col, row)->window;
    if (index == OSD_GRID_NOTHING || col >= osd_geometry_row_cols(&grid->geometry, row) ||
        scene->effects->frames[index].effects.border == 0 ||
        osd_chip_feature(scene->effects->chip, OSD_FEATURE_BORDER)->support != OSD_BUILT)
        return FALSE;
    const OsdCellRect rect = grid->window_rects[index];
    const guint width = grid->geometry.row[row].wide ? 2 : 1;
    *rim =
        (Rim){grid->screen->windows->pdata[index],
              &scene->effects->frames[index].effects,
              .left = col * width < rect.col + width,
              .right = (col + 1) * width >= MIN(rect.col + rect.cols, grid->cols / width * width),
              .top = row == rect.row,
              .bottom = row + 1 == rect.row + rect.rows};
    return rim->left || rim->right || rim->top || rim->bottom;
}

static const OsdColour *side_colour(const Rim *rim, gboolean is_top_or_left) {
    static const OsdColour white = {.named.id = "white", .rgb = 0xffffff};
    static const OsdColour black = {.named.id = "black", .rgb = 0x000000};
    const OsdWindowDress *dress = &rim->window->dress;
    if (rim->effects->bevel == OSD_BEVEL_FLAT ||
        is_top_or_left == (rim->effects->bevel == OSD_BEVEL_RAISED))
        return dress->border_colour != NULL ? dress->border_colour : &white;
    return dress->shadow_colour != NULL ? dress->shadow_colour : &black;
}

/* Where a corner can have only one ink, it keeps its upright side, which is the longer. */
static const OsdColour *ink_of(const Rim *rim) {
    return side_colour(rim, rim->left || (rim->top && !rim->right));
}

static gboolean has_two_colours(const Rim *rim) {
    return rim->effects->bevel != OSD_BEVEL_FLAT && (rim->left || rim->top) &&
           (rim->right || rim->bottom);
}

void osd_scene_add_border_colours(const OsdScene *scene, GArray *inkings, OsdPalette *corners) {
    const guint cols = scene->grid->cols;
    OsdInking last = {OSD_CLEAR, OSD_CLEAR};
    for (guint i = 0; i < cols * scene->grid->rows; i++) {
        Rim rim;
        if (!find_rim(scene, i % cols, i / cols, &rim))
            continue;
        const OsdInking inking = {osd_scene_rgb(scene, ink_of(&rim)),
                                  osd_scene_rgb(scene, scene->cells[i].paper)};
        if (inking.ink != last.ink || inking.paper != last.paper)
            g_array_append_val(inkings, inking);
        last = inking;
        if (!has_two_colours(&rim))
            continue;
        osd_palette_add(corners, inking.paper, OSD_PALETTE_MAX);
        osd_palette_add(corners, osd_scene_rgb(scene, side_colour(&rim, TRUE)), OSD_PALETTE_MAX);
        osd_palette_add(corners, osd_scene_rgb(scene, side_colour(&rim, FALSE)), OSD_PALETTE_MAX);
    }
}

gboolean osd_scene_draws_bevels(const OsdScene *scene) {
    for (guint i = 0; i < scene->grid->screen->windows->len; i++) {
        if (scene->effects->frames[i].effects.bevel != OSD_BEVEL_FLAT)
            return osd_chip_feature(scene->effects->chip, OSD_FEATURE_BEVEL)->support == OSD_BUILT;
    }
    return FALSE;
}

static guint dots_for(guint pixels, guint dot_pixels) {
    return MAX((pixels + dot_pixels / 2) / dot_pixels, 1);
}

/* The colour of each dot; OSD_CLEAR off the border. Free with g_free(). */
static OsdRgb *draw_rim(const OsdScene *scene, const Rim *rim, guint row) {
    const OsdGeometry *geometry = &scene->grid->geometry;
    const guint width = geometry->cell_width;
    const guint height = geometry->cell_height;
    const guint across =
        dots_for(rim->effects->border, geometry->screen.zoom_x * (geometry->row[row].wide ? 2 : 1));
    const guint down =
        dots_for(rim->effects->border, geometry->screen.zoom_y * (geometry->row[row].tall ? 2 : 1));
    const OsdRgb near = osd_scene_rgb(scene, side_colour(rim, TRUE));
    const OsdRgb far = osd_scene_rgb(scene, side_colour(rim, FALSE));
    OsdRgb *dots = g_new0(OsdRgb, (gsize)width * height);
    for (guint i = 0; i < width * height; i++)
        dots[i] = rim->left && i % width < across             ? near
                  : rim->right && i % width + across >= width ? far
                  : rim->top && i / width < down              ? near
                  : rim->bottom && i / width + down >= height ? far
                                                              : OSD_CLEAR;
    return dots;
}

static const OsdTile *make_plain_tile(const OsdScene *scene, OsdJob *job, const OsdRgb *colours,
                                      OsdRgb ink) {
    const gsize count = (gsize)scene->grid->geometry.cell_width * scene->grid->geometry.cell_height;
    g_autofree guint8 *dots = g_malloc(count);
    for (gsize i = 0; i < count; i++)
        dots[i] = colours[i] == ink;
    return osd_job_tile(job, dots, FALSE);
}

static void draw_cell(OsdScene *scene, OsdJob *job, OsdColourClaims *claims, const Rim *rim,
                      guint col, guint row) {
    OsdSceneCell *cell = osd_scene_cell(scene, col, row);
    const OsdField *field = osd_scene_field_at(scene, col, row);
    if (field != NULL) {
        osd_job_warn(job, field->element,
                     "<%s> lies on the rim of the window of line %u, whose border %s draws into "
                     "those cells, so it breaks the border",
                     field->element->name, rim->window->element->line, job->chip->id);
        return;
    }
    g_autofree OsdRgb *dots = draw_rim(scene, rim, row);
    if (has_two_colours(rim))
        cell->tile = osd_scene_colour_tile(scene, job, claims, NULL, dots,
                                           osd_scene_rgb(scene, cell->paper));
    if (cell->tile == NULL)
        cell->tile = make_plain_tile(scene, job, dots, osd_scene_rgb(scene, ink_of(rim)));
    if (cell->tile == NULL) {
        osd_job_warn(
            job, rim->window->element,
            "<window>: the stock ROM of %s lacks the glyphs of its border, which is left out",
            job->chip->id);
        return;
    }
    const OsdCellWish wish = {.ink = ink_of(rim), .paper = cell->paper};
    OsdInking shown;
    cell->attribute = cell->tile->multicolour
                          ? osd_scene_colour_tile_attribute(scene, job, cell->paper)
                          : osd_scene_attribute(scene, job, &wish, &shown);
}

void osd_scene_draw_borders(OsdScene *scene, OsdJob *job, OsdColourClaims *claims) {
    const guint cols = scene->grid->cols;
    for (guint i = 0; i < cols * scene->grid->rows; i++) {
        Rim rim;
        if (find_rim(scene, i % cols, i / cols, &rim))
            draw_cell(scene, job, claims, &rim, i % cols, i / cols);
    }
}
