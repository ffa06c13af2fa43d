/* Bringing a preview to the state in which an element can be seen. */
#pragma once

#include "preview/osd-preview.h"

/* Changes settings, as little as it can, until the `shown-if` of the element and of all that holds
 * it are met. `element` may be NULL, or of another version of the project. */
void osd_pose_conditions(OsdPreview *preview, const OsdProject *project, const OsdElement *element);

/* The language of that code; for NULL or an unknown one, that in which the product starts. */
const OsdLanguage *osd_pose_language(const OsdProject *project, const char *code);

/* NULL, or an unknown id, leaves the theme as it is. */
void osd_pose_theme(OsdPreview *preview, const OsdProject *project, const char *id);

/* Whether a condition holds on the open screen. A list counts as having more at both ends. */
gboolean osd_pose_holds(OsdPreview *preview, const OsdCondition *condition);

/* How many items that show come before this one in the screen's list. */
guint osd_pose_rank(OsdPreview *preview, const OsdScreen *screen, guint item);
