/* The tables of what the keys do: conditions, commands, items, the ways back and the keys. Each
 * function that returns a number gives a place. */
#pragma once

#include "compile/scene/osd-scene.h"
#include "compile/tables/osd-ram-plan.h"
#include "compile/tables/osd-table-writer.h"

guint osd_write_condition(OsdTableWriter *writer, const OsdCondition *condition);
guint osd_write_script(OsdTableWriter *writer, GBytes *script); /* May be NULL. */

/* Appends the end of a screen's record: from the place of its `more` to its items. */
void osd_record_menu(OsdTableWriter *writer, GByteArray *record, const OsdScene *scene,
                     const OsdRamPlan *ram);

/* All that is no screen's own, with its fields of the header. */
void osd_write_menus(OsdTableWriter *writer, OsdJob *job, const OsdRamPlan *ram);

void osd_write_keys(OsdTableWriter *writer, const OsdProject *project);
