/* What elements need when they go to another project: strings, colours, settings, styles, parts,
 * fonts and glyphs. What the project already has is used; what it has under the same id but differs
 * comes along under a new one. */
#pragma once

#include "editing/elements/osd-change.h"

/* The text of each of `elements`, which are `source`'s, as it has to be in `parent`, which is the
 * change's. All that they need is declared. */
GPtrArray *osd_dependencies_carry(OsdChange *change, const OsdDocument *source,
                                  gboolean is_other_project, const GPtrArray *elements,
                                  const OsdElement *parent);
