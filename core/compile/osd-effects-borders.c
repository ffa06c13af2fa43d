#include "compile/osd-effects-borders.h"

#include "compile/osd-effects-attribute.h"
#include "compile/osd-effects.h"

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

/* A cell has one ink, so a corner takes that of its upright side, which is the longer. */
static const OsdColour *colour_of(const Rim *rim) {
    static const OsdColour white = {.named.id = "white", .rgb = 0xffffff};
    static const OsdColour black = {.named.id = "black", .rgb = 0x000000};
    const OsdWindowDress *dress = &rim->window->dress;
    const gboolean faces_light = rim->left || (rim->top && !rim->right);
    if (rim->effects->bevel == OSD_BEVEL_FLAT ||
        faces_light == (rim->effects->bevel == OSD_BEVEL_RAISED))
        return dress->border_colour != NULL ? dress->border_colour : &white;
    return dress->shadow_colour != NULL ? dress->shadow_colour : &black;
}

void osd_scene_add_border_inkings(const OsdScene *scene, GArray *inkings) {
    const guint cols = scene->grid->cols;
    for (guint i = 0; i < cols * scene->grid->rows; i++) {
        Rim rim;
        if (!find_rim(scene, i % cols, i / cols, &rim))
            continue;
        const OsdInking inking = {osd_scene_rgb(scene, colour_of(&rim)),
                                  osd_scene_rgb(scene, scene->cells[i].paper)};
        if (inkings->len == 0 || memcmp(&g_array_index(inkings, OsdInking, inkings->len - 1),
                                        &inking, sizeof inking) != 0)
            g_array_append_val(inkings, inking);
    }
}

static guint dots_for(guint pixels, guint dot_pixels) {
    return MAX((pixels + dot_pixels / 2) / dot_pixels, 1);
}

static const OsdTile *draw_rim(const OsdScene *scene, OsdJob *job, const Rim *rim, guint row) {
    const OsdGeometry *geometry = &scene->grid->geometry;
    const guint width = geometry->cell_width;
    const guint height = geometry->cell_height;
    const guint across =
        dots_for(rim->effects->border, geometry->screen.zoom_x * (geometry->row[row].wide ? 2 : 1));
    const guint down =
        dots_for(rim->effects->border, geometry->screen.zoom_y * (geometry->row[row].tall ? 2 : 1));
    g_autofree guint8 *dots = g_malloc(osd_job_cell_dots(job));
    for (guint i = 0; i < width * height; i++)
        dots[i] = (rim->left && i % width < across) ||
                  (rim->right && i % width + across >= width) || (rim->top && i / width < down) ||
                  (rim->bottom && i / width + down >= height);
    return osd_job_tile(job, dots, FALSE);
}

static void draw_cell(OsdScene *scene, OsdJob *job, const Rim *rim, guint col, guint row) {
    OsdSceneCell *cell = osd_scene_cell(scene, col, row);
    const OsdField *field = osd_scene_field_at(scene, col, row);
    if (field != NULL) {
        osd_job_warn(job, field->element,
                     "<%s> lies on the rim of the window of line %u, whose border %s draws into "
                     "those cells, so it breaks the border",
                     field->element->name, rim->window->element->line, job->chip->id);
        return;
    }
    cell->tile = draw_rim(scene, job, rim, row);
    if (cell->tile == NULL) {
        osd_job_warn(
            job, rim->window->element,
            "<window>: the stock ROM of %s lacks the glyphs of its border, which is left out",
            job->chip->id);
        return;
    }
    OsdInking shown;
    cell->attribute = osd_scene_attribute(
        scene, job, &(OsdCellWish){.ink = colour_of(rim), .paper = cell->paper}, &shown);
}

void osd_scene_draw_borders(OsdScene *scene, OsdJob *job) {
    const guint cols = scene->grid->cols;
    for (guint i = 0; i < cols * scene->grid->rows; i++) {
        Rim rim;
        if (find_rim(scene, i % cols, i / cols, &rim))
            draw_cell(scene, job, &rim, i % cols, i / cols);
    }
}
