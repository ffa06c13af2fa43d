/* Glyphs of several colours that are no part of a picture: icons, and the corners of bevels. */
#pragma once

#include "compile/scene/osd-scene.h"

/* The multi-colour glyphs that are given out: in the ROM, or for one scene. */
typedef struct {
    GHashTable *dots; /* GBytes */
    guint room;
} OsdColourClaims;

/* Whether there is one with these dots, or room for one more. */
gboolean osd_colour_claims_take(OsdColourClaims *self, const guint8 *dots, gsize count);

/* The tile that comes nearest to `wanted`, a colour a dot with OSD_CLEAR for `paper`; or NULL if
 * the chip has none left. It warns at `element` of colours that it is far from, or without an
 * element gives NULL for those too. */
const OsdTile *osd_scene_colour_tile(const OsdScene *scene, OsdJob *job, OsdColourClaims *claims,
                                     const OsdElement *element, const OsdRgb *wanted, OsdRgb paper);

/* Notes the scene's fields that show coloured icons, and adds their papers and colours. */
void osd_scene_add_icon_colours(const OsdScene *scene, OsdPalette *colours);

/* Replaces their tiles by those in the colours of the scene's palette. */
void osd_scene_colour_icons(OsdScene *scene, OsdJob *job, OsdColourClaims *claims);

/* Warns if the chip cannot show such a field on the paper that one of its states asks for. */
void osd_scene_check_icon_paper(const OsdScene *scene, OsdJob *job, const OsdField *field,
                                const OsdColour *paper);
