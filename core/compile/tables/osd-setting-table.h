/* The settings' part of the tables. */
#pragma once

#include "compile/tables/osd-ram-plan.h"
#include "compile/tables/osd-table-writer.h"
#include "layout/osd-job.h"

/* Writes them and their fields of the header. */
void osd_write_settings(OsdTableWriter *writer, OsdJob *job, const OsdRamPlan *ram);

/* Whether it has an entry in the block for an EEPROM. */
gboolean osd_setting_is_stored(const OsdSetting *setting);
