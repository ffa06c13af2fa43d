/* The definitions that a new element has to name: each is found, or else made up and declared. The
 * ids last as long as the change. */
#pragma once

#include "editing/elements/osd-change.h"

/* Declares a "colour", "number", "choice", "toggle", "style" or "part", and gives its id, which
 * is like `wish`. NULL for any other name. */
const char *osd_placeholder_new(OsdChange *change, const char *name, const char *wish);

/* The same, or a "screen" or a "popup", that is named after the element that is to use it. Or
 * "languages", for the choice of those. */
const char *osd_placeholder_for(OsdChange *change, const char *name, const OsdElement *user);
const char *osd_placeholder_rgb(OsdChange *change, const char *wish, const char *rgb);

/* Renames the setting that was made up for the item that `element` is, or is in, after its text. */
void osd_placeholder_name_setting(OsdChange *change, const OsdElement *element);

/* Removes each setting that was made up for an item, and whose last use the change has taken. */
void osd_placeholder_drop_unused(OsdChange *change);

/* The id of the first such element, or else of a new one. */
const char *osd_placeholder_any(OsdChange *change, const char *name);

/* The colour "paper", "accent" or "shade", which is declared if it is not there. */
const char *osd_placeholder_colour(OsdChange *change, const char *id);

/* A fill for a window in `parent` that stands out from those that are there. */
const char *osd_placeholder_fill(OsdChange *change, const OsdElement *parent);

/* A "screen" or a "popup" that looks like the project's last screen. Free with g_free(). */
char *osd_placeholder_screen_xml(OsdChange *change, const char *name, const char *id);
