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

/* Once its windows are divided: spares the writing of whole rows, if it draws only in windows. */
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

/* The OSD_DRIVER_PARTS that the scenes need: the driver's own, and above them the kinds of step. */
enum { OSD_STEP_KINDS_SHIFT = 8 };
guint osd_scenes_driver_parts(const GPtrArray *scenes);

/* Before and after the compiler's screen(). */
OsdEffectsPlan *osd_scene_plan_effects(OsdScene *scene, OsdJob *job);
void osd_scene_report_effects(const OsdScene *scene, OsdJob *job);
