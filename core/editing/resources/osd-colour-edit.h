/* Changing colours and themes. A theme is its <palette>. */
#pragma once

#include "project/osd-edit.h"
#include "video/osd-rgb.h"

/* The theme of that id, or else the one that the product starts in; NULL without themes. */
const OsdElement *osd_theme_find(const OsdDocument *document, const char *id);
/* The theme's own <colour> of that id, or NULL. `theme` may be NULL. */
const OsdElement *osd_theme_colour(const OsdElement *theme, const char *id);

/* For all themes. */
void osd_edit_add_colour(OsdEdit *edit, const OsdDocument *document, const char *id, OsdRgb rgb);
/* In that theme alone, unless it is NULL. */
void osd_edit_set_colour(OsdEdit *edit, const OsdElement *colour, const OsdElement *theme,
                         OsdRgb rgb);

/* With the first, the colours that there are become a theme too, and a setting chooses among them.
 */
void osd_edit_add_theme(OsdEdit *edit, const OsdDocument *document, const char *id);
/* Colours that it gives for all themes stay. The setting goes with the last theme. */
void osd_edit_delete_theme(OsdEdit *edit, const OsdDocument *document, const OsdElement *theme);
