/* The byte that gives cells their colours and effects, and the warnings for what it cannot give. */
#pragma once

#include "compile/scene/osd-scene.h"

/* How some cells should look. */
typedef struct {
    const OsdField *field;  /* NULL for blanks. */
    const OsdColour *ink;   /* NULL for blanks. */
    const OsdColour *paper; /* NULL if a hardware window or the video shows. */
    OsdCellDress dress;
} OsdCellWish;

/* `shown` gets the colours that it shows. Call it for each look that a field can have. */
guint8 osd_scene_attribute(OsdScene *scene, OsdJob *job, const OsdCellWish *wish, OsdInking *shown);

/* The same for a multi-colour glyph that is in no field. */
guint8 osd_scene_colour_tile_attribute(OsdScene *scene, OsdJob *job, const OsdColour *paper);

/* The same for a cell of a picture, whose `attribute` the compiler has chosen. */
guint8 osd_scene_picture_attribute(OsdScene *scene, guint8 attribute, OsdInking inking);

/* Whether its glyphs have several colours, so that its ink is of no account. */
gboolean osd_field_has_own_colours(const OsdScene *scene, const OsdField *field);

/* Warns of the fills of hardware windows, and the effects' colours, that show as others. */
void osd_scene_report_fills(const OsdScene *scene, OsdJob *job);
