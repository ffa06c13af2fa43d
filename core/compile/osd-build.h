/* A project compiled for one target: all that a preview or an export needs. The stages are:
 *
 *   scene/       each grid's hardware windows, colours, pictures and spans, with their effects/
 *   glyphs/      a code for each tile, in the ROM or in font RAM
 *   osd-scripts  the register sequences, from the chip's compiler
 *   tables/      all that as the bytes that the runtime reads
 *   osd-limits   the budgets of the chip and of the 8051 */
#pragma once

#include "compile/osd-budget.h"
#include "compile/tables/osd-tables.h"

typedef struct {
    OsdProject *project; /* As its target and variant have it. */
    OsdJob *job;         /* The target, its chip and its raster. */
    OsdLayout *layout;
    GPtrArray *scenes; /* OsdScene */
    OsdAllocation *allocation;
    OsdTables tables;
    OsdRamPlan ram;
    GArray *budgets;        /* OsdBudget */
    GPtrArray *assumptions; /* const OsdAssumption that the design leans on */
} OsdBuild;

/* The target with this chip; the first for NULL. Reports if there is none, and gives NULL. */
const OsdTarget *osd_project_find_target(const OsdProject *project, const char *chip,
                                         OsdDiagnostics *diagnostics);

/* Reports every fault, and goes on with placeholders. NULL only if the chip has no plugin.
 * `options` may be NULL. */
OsdBuild *osd_build_new(OsdProject *project, const OsdTarget *target, const OsdJobOptions *options,
                        OsdDiagnostics *diagnostics);
OsdBuild *osd_build_ref(OsdBuild *self);
void osd_build_unref(OsdBuild *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdBuild, osd_build_unref)

/* In the theme that the firmware starts in. NULL in a project that is too large to lay out. */
const OsdSheet *osd_build_sheet(const OsdBuild *self, guint screen, guint language);

/* The budget with this id, or NULL. */
const OsdBudget *osd_build_budget(const OsdBuild *self, const char *id);

/* Seven bits. */
guint8 osd_build_bus_address(const OsdBuild *self);
