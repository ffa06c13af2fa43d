/* The tables that the runtime reads, as osd_format.h lays them out. */
#pragma once

#include "compile/glyphs/osd-allocation.h"
#include "compile/osd-uses.h"
#include "compile/tables/osd-ram-plan.h"
#include "compile/tables/osd-table-writer.h"

enum { OSD_TABLES_MAX_BYTES = G_MAXUINT16 };

typedef struct {
    GBytes *bytes; /* Past OSD_TABLES_MAX_BYTES, they are of no use to the runtime. */
    guint part_bytes[OSD_PART_COUNT];
    OsdUses uses;
    guint16 head[OSD_HEAD_FIELD_COUNT];
} OsdTables;

/* The scenes have their scripts. Free `bytes` with g_bytes_unref(). */
OsdTables osd_tables_write(OsdJob *job, const OsdAllocation *allocation, const OsdRamPlan *ram,
                           GBytes *start_script);
