/* Proves a design on its targets, and tells what each budget has left. */
#pragma once

#include "compile/osd-build.h"

/* Builds the target with this chip, or the first for NULL, as `render` and `export` do. Others
 * whose plugin is missing get a warning. NULL once it has reported that there is nothing to build.
 */
OsdBuild *osd_build_chosen(OsdProject *project, const char *chip, const OsdJobOptions *options,
                           OsdDiagnostics *diagnostics);

/* An OsdBuild for each target, or for each with this chip, with its bus measured and a note for
 * each assumption that it leans on; for one variant, or for NULL for each in turn. */
GPtrArray *osd_check(OsdProject *project, const char *chip, const char *variant,
                     OsdDiagnostics *diagnostics);

/* Runs every screen in every language, and adds what that costs on the bus to the budgets.
 * Warns if a poll takes longer than the board asks for. */
void osd_build_measure_bus(OsdBuild *build, OsdDiagnostics *diagnostics);

/* The raster's panel, or its size. Free with g_free(). */
char *osd_build_panel_name(const OsdBuild *build);

/* "the screen 'main' in de", or "". Free with g_free(). */
char *osd_budget_place(const OsdBudget *budget);

/* Free these with g_free(). `builds` may be NULL. */
char *osd_check_to_text(const GPtrArray *builds);
char *osd_check_to_json(const GPtrArray *builds, const OsdDiagnostics *diagnostics);
