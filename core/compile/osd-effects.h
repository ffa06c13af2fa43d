/* Carries a scene's effects to its chip's compiler, and warns of what that does not show. */
#pragma once

#include "compile/scene/osd-scene.h"

/* A look that a field has asked for. */
typedef struct {
    const OsdField *field;
    OsdCellDress dress;
} OsdDressUse;

struct OsdSceneEffects {
    const OsdChip *chip;
    OsdEffectsPlan plan;
    OsdGeometry geometry;           /* The plan's. */
    OsdWindowFrame *frames;         /* By the screen's windows. */
    GArray *uses;                   /* OsdDressUse */
    GHashTable *colour_fields;      /* The const OsdField whose glyphs have several colours. */
    const OsdPalette *icon_colours; /* The job's; NULL once the icons have the scene's own. */
    const OsdColour *edge_colour;   /* The plan's; may be NULL. */
    OsdRgb *bitmap;
    guint8 *cell_uses;
};

/* `drawn`, and more where the effects need it. */
OsdCellRect osd_effects_bounds(const OsdGrid *grid, OsdCellRect drawn);

/* For a scene that has its bounds. */
OsdSceneEffects *osd_scene_effects_new(OsdScene *scene, OsdJob *job);
void osd_scene_effects_free(OsdSceneEffects *self);

/* A colour with what the chip has of its opacity or mix; OSD_CLEAR for NULL. */
OsdRgb osd_scene_rgb(const OsdScene *scene, const OsdColour *colour);

/* Once its windows are divided: spares the writing of whole rows, if all that it draws is in them.
 */
void osd_scene_choose_clipping(OsdScene *scene);

/* Adds what its effects ask for: to `inkings`, a GArray of OsdInking, and to the palettes. */
void osd_scene_add_effect_needs(const OsdScene *scene, GArray *inkings, OsdColourNeeds *needs);

/* Whether its pictures go to the chip as a whole, so that it has no tiles and no spans. */
static inline gboolean osd_scene_is_bitmap(const OsdScene *scene) {
    return scene->effects->geometry.screen.bitmap;
}

/* The cells to write in a row of its bounds, or with `whole_grid`, of the chip's grid. */
guint osd_scene_row_cols(const OsdScene *scene, guint row, gboolean whole_grid);

/* The cells of the chip that it takes, once it has its scripts. */
guint osd_scene_count_cells(const OsdScene *scene);

/* The OSD_DRIVER_PARTS that the scenes need. */
guint osd_scenes_driver_parts(const GPtrArray *scenes);

/* The pixels that the design wants for the scene's bounds. */
OsdRect osd_scene_wanted_place(const OsdScene *scene);

/* Before and after the compiler's screen(). */
OsdEffectsPlan *osd_scene_plan_effects(OsdScene *scene, OsdJob *job);
void osd_scene_report_effects(const OsdScene *scene, OsdJob *job);

/* The pixels that it covers, with the borders and shadows of its windows. */
OsdRect osd_scene_outline(const OsdScene *scene);

/* The pixels of the frame that some cells of the grid cover. A field in a row of double width
 * counts that row's cells, and a window never does. */
OsdRect osd_scene_pixels(const OsdScene *scene, OsdCellRect cells, gboolean is_field);

/* The cell of the grid at a pixel of the frame. */
gboolean osd_scene_cell_at(const OsdScene *scene, int x, int y, guint *col, guint *row);
