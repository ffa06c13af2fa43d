/* Changing what holds the subjects of a change, and their order. On the screen they stay put. */
#pragma once

#include "editing/screens/osd-place.h"

/* Those that are in no other of them, in the file's order. The root is left out. */
GPtrArray *osd_structure_outermost(const GPtrArray *elements);

void osd_structure_remove(OsdChange *change);

/* Past the sibling before or after. */
void osd_structure_reorder(OsdChange *change, gboolean earlier);

gboolean osd_structure_can_move(const GPtrArray *elements, const OsdElement *parent);
/* `before` is a child of `parent`, or NULL for the end. */
void osd_structure_move(OsdChange *change, const OsdElement *parent, const OsdElement *before);

/* The subjects have just been made from `models`, somewhere else. Puts each where its model was,
 * and so many cells on; and gives it the setting or text that it no longer inherits. */
void osd_structure_settle(OsdChange *change, const GPtrArray *models, OsdSpot by);

/* Into a new "group" or "item"; or into a new "part", with a use of it in their place. */
gboolean osd_structure_can_wrap(const GPtrArray *elements, const char *name);
void osd_structure_wrap(OsdChange *change, const char *name);
/* Dissolves the one subject, a group, and gives its members what they took from it. Refuses if that
 * would lose a condition. */
void osd_structure_ungroup(OsdChange *change);

/* Whether it is an item that places itself, among such items in the order of their places. */
gboolean osd_structure_items_are_ordered(const OsdElement *item);
/* Moves such an item to where that order wants it. */
void osd_structure_order_item(OsdChange *change, const OsdElement *item);
