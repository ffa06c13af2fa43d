/* Carries a scene's effects to its chip's compiler, and warns of what that does not show. */
#pragma once

#include "compile/osd-scene.h"

/* `drawn`, and more where the effects need it. */
OsdCellRect osd_effects_bounds(const OsdGrid *grid, OsdCellRect drawn);

/* Whether only a hardware window can show what this one asks for. */
gboolean osd_window_wants_hardware(const OsdWindow *window);

/* For a scene that has chosen its hardware windows. Gives those their effects. */
OsdSceneEffects *osd_scene_effects_new(OsdScene *scene, OsdJob *job);
void osd_scene_effects_free(OsdSceneEffects *self);

/* Whether its pictures go to the chip as a whole, so that it has no tiles and no spans. */
gboolean osd_scene_is_bitmap(const OsdScene *scene);

void osd_scene_add_effect_colours(const OsdScene *scene, OsdPalette *fills,
                                  OsdEffectColours *colours);

/* The effects for the inking of a field's cells. Call it for each dress that they can have. */
OsdCellEffects osd_scene_dress_cells(OsdScene *scene, OsdJob *job, const OsdField *field,
                                     const OsdCellDress *dress);

/* Whether the effects show in blank cells too. */
static inline gboolean osd_effects_paint(OsdCellEffects effects) {
    return effects.blink || effects.underline;
}

/* Warns if a colour loses its opacity or its mix where it shows as `shown`. */
void osd_report_blend(OsdJob *job, const OsdColour *colour, OsdRgb shown);

OsdFeatureSet osd_scenes_features(const GPtrArray *scenes);

/* The OSD_DRIVER_PARTS that their scripts need. */
guint osd_scenes_driver_parts(const GPtrArray *scenes);

/* The pixels that the design wants for the scene's bounds. */
OsdRect osd_scene_wanted_place(const OsdScene *scene);

/* Before and after the compiler's screen(). */
OsdEffectsPlan *osd_scene_plan_effects(OsdScene *scene, OsdJob *job);
void osd_scene_report_effects(const OsdScene *scene, OsdJob *job);

/* The pixels that it covers, with the borders and shadows of its windows. */
OsdRect osd_scene_outline(const OsdScene *scene);

/* The cell of the grid at a pixel of the frame. */
gboolean osd_scene_cell_at(const OsdScene *scene, int x, int y, guint *col, guint *row);
