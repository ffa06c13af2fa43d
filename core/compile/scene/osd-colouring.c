#include "compile/scene/osd-colouring.h"

#include "compile/effects/osd-effects.h"

enum { MOST_PICTURE_COLOURS = 8, SAMPLE_STEP = 7 };

typedef struct {
    GArray *inkings;
    OsdColourNeeds colours;
} Needs;

static void add_inking(Needs *needs, OsdRgb ink, OsdRgb paper) {
    for (guint i = needs->inkings->len; i-- > 0;) {
        const OsdInking *known = &g_array_index(needs->inkings, OsdInking, i);
        if (known->ink == ink && known->paper == paper)
            return;
    }
    g_array_append_vals(needs->inkings, &((OsdInking){ink, paper}), 1);
}

static void add_cell_needs(Needs *needs, const OsdScene *scene, guint col, guint row) {
    const OsdRgb behind = osd_scene_rgb(scene, osd_scene_cell(scene, col, row)->paper);
    for (const GSList *link = osd_grid_cell(scene->grid, col, row)->layers; link != NULL;
         link = link->next) {
        const OsdField *field = scene->grid->screen->fields->pdata[GPOINTER_TO_INT(link->data)];
        if (field->kind == OSD_FIELD_PICTURE)
            continue;
        for (guint state = 0; state < OSD_STATES; state++) {
            const OsdPen *pen = &field->look.pens[state];
            const OsdRgb paper = pen->paper != NULL ? osd_scene_rgb(scene, pen->paper) : behind;
            add_inking(needs,
                       field->kind == OSD_FIELD_PLATE ? paper : osd_scene_rgb(scene, pen->colour),
                       paper);
        }
        if (field->shown == NULL && !field->scrolls)
            return;
    }
    add_inking(needs, behind, behind);
}

static void add_text_needs(Needs *needs, const OsdScene *scene) {
    const OsdCellRect bounds = scene->bounds;
    for (guint i = 0; i < scene->windows->len; i++)
        osd_palette_add(&needs->colours.fills, g_array_index(scene->windows, OsdWindowPlan, i).fill,
                        OSD_PALETTE_MAX);
    for (guint row = bounds.row; row < bounds.row + bounds.rows; row++) {
        for (guint col = bounds.col; col < bounds.col + bounds.cols; col++)
            add_cell_needs(needs, scene, col, row);
    }
    osd_scene_add_effect_needs(scene, needs->inkings, &needs->colours);
}

static gboolean has_clear_dots(const OsdPicture *picture) {
    for (gsize i = 0; i < (gsize)picture->width * picture->height; i++) {
        if (picture->dots[i] == OSD_CLEAR)
            return TRUE;
    }
    return FALSE;
}

static void add_picture_needs(Needs *needs, const OsdScene *scene) {
    for (guint i = 0; i < scene->pictures->len; i++) {
        const OsdScenePicture *one = &g_array_index(scene->pictures, OsdScenePicture, i);
        const OsdCellRect rect = scene->grid->field_rects[one->field];
        const guint cells = has_clear_dots(one->picture) ? osd_cell_rect_area(rect) : 0;
        for (guint cell = 0; cell < cells; cell++) {
            const OsdColour *paper =
                osd_scene_cell(scene, rect.col + cell % rect.cols, rect.row + cell / rect.cols)
                    ->paper;
            osd_palette_add(&needs->colours.pictures, osd_scene_rgb(scene, paper), OSD_PALETTE_MAX);
        }
    }
    for (guint rank = 0; rank < OSD_PALETTE_MAX; rank++) {
        for (guint i = 0; i < scene->pictures->len; i++) {
            const OsdPalette *picks = &g_array_index(scene->pictures, OsdScenePicture, i).picks;
            if (rank < picks->count)
                osd_palette_add(&needs->colours.pictures, picks->entries[rank], OSD_PALETTE_MAX);
        }
    }
}

static gboolean choose(const OsdCompilerClass *compiler, OsdScene *const *scenes, guint count,
                       OsdPalette *palette) {
    g_autoptr(GArray) inkings = g_array_new(FALSE, FALSE, sizeof(OsdInking));
    Needs needs = {.inkings = inkings};
    for (guint i = 0; i < count; i++) {
        add_text_needs(&needs, scenes[i]);
        add_picture_needs(&needs, scenes[i]);
    }
    *palette = (OsdPalette){0};
    needs.colours.inkings = &g_array_index(inkings, OsdInking, 0);
    needs.colours.inking_count = inkings->len;
    return compiler->choose_palette(&needs.colours, palette) &&
           needs.colours.fills.count < OSD_PALETTE_MAX;
}

static void pick_colours(OsdScene *scene, guint most) {
    for (guint i = 0; i < scene->pictures->len; i++) {
        OsdScenePicture *one = &g_array_index(scene->pictures, OsdScenePicture, i);
        const OsdField *field = scene->grid->screen->fields->pdata[one->field];
        const guint count = field->max_colours != 0 ? MIN(field->max_colours, most) : most;
        one->picks.count = osd_picture_pick_colours(one->picture, count, one->picks.entries);
    }
}

static guint64 measure_loss(const OsdCompilerClass *compiler, const OsdScene *scene) {
    OsdPalette colours = scene->palette;
    if (compiler->glyph_colours != NULL)
        compiler->glyph_colours(&scene->palette, &colours);
    guint64 loss = 0;
    for (guint i = 0; i < scene->pictures->len; i++) {
        const OsdPicture *picture = g_array_index(scene->pictures, OsdScenePicture, i).picture;
        for (gsize dot = 0; dot < (gsize)picture->width * picture->height; dot += SAMPLE_STEP) {
            const OsdRgb wanted = picture->dots[dot];
            if (wanted != OSD_CLEAR)
                loss += osd_rgb_distance(wanted,
                                         colours.entries[osd_palette_nearest(&colours, wanted)]);
        }
    }
    return loss;
}

/* How many colours a picture should ask for depends on what the text leaves, so each is tried. */
static void choose_for_scene(const OsdCompilerClass *compiler, OsdScene *scene) {
    guint best = MOST_PICTURE_COLOURS;
    guint64 least_loss = G_MAXUINT64;
    for (guint most = best; most > 0 && scene->pictures->len > 0 && least_loss > 0; most--) {
        pick_colours(scene, most);
        choose(compiler, &scene, 1, &scene->palette);
        const guint64 loss = measure_loss(compiler, scene);
        if (loss < least_loss) {
            least_loss = loss;
            best = most;
        }
    }
    pick_colours(scene, best);
    choose(compiler, &scene, 1, &scene->palette);
}

gboolean osd_choose_palettes(OsdJob *job, const GPtrArray *scenes) {
    const OsdCompilerClass *compiler = job->chip->compiler;
    OSD_EACH (OsdScene, scene, scenes)
        choose_for_scene(compiler, scene);
    OsdPalette shared;
    if (scenes->len == 0 || !choose(compiler, (OsdScene **)scenes->pdata, scenes->len, &shared))
        return FALSE;
    OSD_EACH (OsdScene, scene, scenes)
        scene->palette = shared;
    return TRUE;
}

guint osd_scene_count_colours(const OsdScene *scene) {
    g_autoptr(GArray) inkings = g_array_new(FALSE, FALSE, sizeof(OsdInking));
    Needs needs = {.inkings = inkings};
    add_text_needs(&needs, scene);
    OsdPalette all = needs.colours.fills;
    for (guint i = 0; i < inkings->len; i++) {
        const OsdInking *inking = &g_array_index(inkings, OsdInking, i);
        osd_palette_add(&all, inking->ink, OSD_PALETTE_MAX);
        osd_palette_add(&all, inking->paper, OSD_PALETTE_MAX);
    }
    const gboolean clear_is_free = osd_palette_find(&scene->palette, OSD_CLEAR) < 0;
    return all.count - (clear_is_free && osd_palette_find(&all, OSD_CLEAR) >= 0);
}
