/* Bringing a preview to the state in which an element can be seen. */
#pragma once

#include "preview/osd-preview.h"

/* Changes settings, as little as it can, until the `shown-if` of the element and of all that holds
 * it are met. `element` may be NULL, or of another version of the project. */
void osd_pose_conditions(OsdPreview *preview, const OsdProject *project, const OsdElement *element);
