/* Copy and paste, within a project and between projects. A clipping is text that holds the whole
 * project that it comes from, so that a paste can bring along what its elements need. */
#pragma once

#include "editing/views/osd-stage.h"

/* `stage` may be NULL. NULL if there is nothing to copy. Free with g_free(). */
char *osd_clipping_copy(const OsdDocument *document, const OsdStage *stage,
                        const GPtrArray *elements);

/* Pastes beside or into `near`, or else on the stage's page; either may be NULL. The elements keep
 * their cells if those are free, and become the change's subjects. */
void osd_clipping_paste(OsdChange *change, const OsdStage *stage, const char *clipping,
                        const OsdElement *near);
