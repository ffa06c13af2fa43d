/* What holds where an attribute is not given, and is not inherited. */
#pragma once

#include "editing/views/osd-stage.h"
#include "project/osd-schema.h"

/* NULL if that is not one value, or not known. `stage` may be NULL. Free with g_free(). */
char *osd_implied_value(const OsdStage *stage, const OsdElement *element,
                        const OsdAttributeRule *rule);
