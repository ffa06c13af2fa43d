/* Adding any element that the schema has, so that it is valid at once. */
#pragma once

#include "editing/elements/osd-change.h"

/* Adds a child with all the attributes that it must have, and makes it the change's subject. A
 * screen looks like the last one. Refuses if `parent` cannot hold it. */
void osd_change_add_element(OsdChange *change, const OsdElement *parent, const char *name);
