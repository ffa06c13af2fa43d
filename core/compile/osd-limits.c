#include "compile/osd-limits.h"

#include "compile/effects/osd-effects.h"
#include "compile/scene/osd-colouring.h"
#include "osd_steps.h"
#include "panel/osd-scaler-program.h"

/* A picture's window begins on a multiple of this many cells, counted back from the end of RAM. */
enum { WINDOW_ALIGNMENT = 4 };

/* What the runtime's own figures lack: a driver's optional parts, its loader for a font that the
 * scripts bring, the call that slows the bus at a fast crystal, and osd_scaler.c. */
enum {
    DRIVER_PARTS_RAM_BYTES = 3,
    DRIVER_PARTS_CODE_BYTES = 500,
    PAUSE_RAM_BYTES = 2,
    LOADER_RAM_BYTES = 10,
    LOADER_CODE_BYTES = 300,
    SCALER_RAM_BYTES = 16,
    SCALER_CODE_BYTES = 2000,
};

/* Above this, the bus code may need that call. */
enum { FASTEST_PLAIN_HZ = 12000000 };

/* Longer runs of cells save bus bytes, but not at the price of the firmware's last RAM. */
enum { SHORT_RUN_CELLS = 4, LEAST_RUN_BYTES = 2, WISHED_SPARE_BYTES = 24 };

static void check_cells(OsdBuild *build) {
    const OsdChip *chip = build->job->chip;
    const guint limit = chip->compiler->max_cells;
    OsdBudget budget = {.id = "cells",
                        .name = "Cells of a screen",
                        .available = limit != 0 ? limit : chip->max_cols * chip->max_rows};
    OSD_EACH (const OsdScene, scene, build->scenes) {
        const OsdScreen *screen = scene->grid->screen;
        const guint picture =
            (scene->window_tiles->len + WINDOW_ALIGNMENT - 1) / WINDOW_ALIGNMENT * WINDOW_ALIGNMENT;
        const guint used = osd_scene_count_cells(scene) + picture;
        osd_budget_raise(&budget, used, screen, NULL);
        if (used > budget.available)
            osd_job_error(
                build->job, screen->named.element,
                "the screen '%s' needs %u cells (%u columns by %u rows%s), but %s has %u; "
                "at this width, %u rows would fit",
                screen->named.id, used, scene->bounds.cols, scene->bounds.rows,
                picture > 0 ? ", and its picture again" : "", chip->id, budget.available,
                (budget.available - MIN(picture, budget.available)) / scene->bounds.cols);
    }
    g_array_append_val(build->budgets, budget);
}

/* These two are never exceeded: the rest become paper, or the nearest colour. */
static void count_windows_and_colours(OsdBuild *build) {
    const OsdCompilerClass *compiler = build->job->chip->compiler;
    OsdBudget windows = {
        .id = "windows", .name = "Hardware windows", .available = compiler->windows};
    OsdBudget colours = {
        .id = "colours", .name = "Colours of a screen", .available = compiler->colours};
    OSD_EACH (const OsdScene, scene, build->scenes) {
        const guint wanted = osd_scene_count_colours(scene);
        osd_budget_raise(&windows, MIN(scene->windows->len, compiler->windows), scene->grid->screen,
                         NULL);
        osd_budget_raise(&colours, MIN(wanted, compiler->colours), scene->grid->screen, NULL);
    }
    if (windows.available > 0)
        g_array_append_val(build->budgets, windows);
    g_array_append_val(build->budgets, colours);
}

static void price_typesetting(OsdBuild *build) {
    const OsdBudget *glyphs = osd_build_budget(build, "glyphs");
    const guint available = build->allocation->uses_ram ? 0 : glyphs->available;
    OSD_EACH (const OsdLanguage, language, build->project->languages) {
        const guint used =
            g_hash_table_size(build->layout->typeset_tiles->pdata[language->named.index]);
        const OsdBudget price = {.id = "typeset-glyphs",
                                 .name = "Glyphs for typeset text",
                                 .used = used,
                                 .available = available,
                                 .language = language};
        if (used > 0)
            g_array_append_val(build->budgets, price);
    }
}

static gboolean uses_driver_parts(const OsdBuild *build) {
    return (osd_scenes_driver_parts(build->scenes) & G_MAXUINT8) != 0;
}

static gboolean uses_loader(const OsdBuild *build) {
    return (osd_scenes_driver_parts(build->scenes) >> OSD_STEP_KINDS_SHIFT & OSD_GLYPH_STEPS) != 0;
}

static guint count_code_bytes(const OsdBuild *build) {
    const OsdDisplay *display = build->job->display;
    guint bytes = osd_uses_code_bytes(build->tables.uses) +
                  (uses_driver_parts(build) ? DRIVER_PARTS_CODE_BYTES : 0) +
                  (uses_loader(build) ? LOADER_CODE_BYTES : 0);
    if (osd_display_programs_scaler(display)) {
        g_autoptr(OsdDiagnostics) told_elsewhere = osd_diagnostics_new();
        g_autoptr(OsdScalerProgram) program =
            osd_scaler_program_new(display, FALSE, told_elsewhere);
        bytes += SCALER_CODE_BYTES + program->script_bytes->len + program->curves->len;
    }
    return bytes;
}

static void check_code(OsdBuild *build) {
    const guint *parts = build->tables.part_bytes;
    const guint code_bytes = count_code_bytes(build);
    const OsdBudget budget = {.id = "table-bytes",
                              .name = "Bytes of tables in the firmware",
                              .used = g_bytes_get_size(build->tables.bytes),
                              .available = OSD_MCU_CODE_BYTES - code_bytes};
    const OsdBudget whole = {.id = "code-bytes",
                             .name = "Bytes of the demo's code and tables, at most",
                             .used = code_bytes + budget.used,
                             .available = OSD_MCU_CODE_BYTES};
    g_array_append_val(build->budgets, budget);
    g_array_append_val(build->budgets, whole);
    if (budget.used <= budget.available)
        return;
    const guint most =
        MAX(parts[OSD_PART_GLYPHS], MAX(parts[OSD_PART_TEXTS], parts[OSD_PART_SCREENS]));
    osd_job_error(build->job, build->job->target->element,
                  "the tables for %s take %u bytes, but an 8051 has %u beside the runtime: %u are "
                  "texts, %u glyphs and %u screens, so %s would help most",
                  build->job->chip->id, budget.used, budget.available, parts[OSD_PART_TEXTS],
                  parts[OSD_PART_GLYPHS], parts[OSD_PART_SCREENS],
                  most == parts[OSD_PART_TEXTS]    ? "fewer languages"
                  : most == parts[OSD_PART_GLYPHS] ? "fewer fonts, pictures or typeset texts"
                                                   : "fewer screens");
}

/* Without the run of cells and the bits of font RAM. */
static guint count_ram_bytes(const OsdBuild *build, OsdUses uses, gboolean has_driver_parts) {
    return osd_uses_ram_bytes(uses) + build->ram.bytes +
           (build->job->target->board.crystal_hz > FASTEST_PLAIN_HZ ? PAUSE_RAM_BYTES : 0) +
           (has_driver_parts ? DRIVER_PARTS_RAM_BYTES : 0) +
           (osd_display_programs_scaler(build->job->display) ? SCALER_RAM_BYTES : 0);
}

guint osd_slots_affordable(const OsdBuild *build) {
    const OsdUses most = osd_project_uses(build->project) | OSD_USE(SHARED_SLOTS) |
                         OSD_USE(TRIPLE_GLYPHS) | OSD_USE(ALPHABETS) | OSD_USE(WIDE_LETTERS) |
                         OSD_USE(LOOK);
    const guint taken = count_ram_bytes(build, osd_uses_complete(most), TRUE) + SHORT_RUN_CELLS;
    return 8 * MAX(OSD_MCU_RAM_BYTES - (int)taken, 1);
}

guint osd_loaded_bytes(const OsdBuild *build) {
    return MAX((build->allocation->slots + 7) / 8, 1);
}

static void check_ram(OsdBuild *build) {
    const guint fixed = count_ram_bytes(build, build->tables.uses, uses_driver_parts(build)) +
                        (uses_loader(build) ? LOADER_RAM_BYTES : 0) +
                        (build->allocation->uses_ram ? osd_loaded_bytes(build) : 0);
    guint16 *run_cells = &build->tables.head[OSD_HEAD_RUN_CELLS];
    if (fixed + *run_cells + WISHED_SPARE_BYTES > OSD_MCU_RAM_BYTES)
        *run_cells = MIN(*run_cells, SHORT_RUN_CELLS);
    const OsdBudget budget = {.id = "ram-bytes",
                              .name = "Bytes of the 8051's RAM",
                              .used = fixed + MAX(*run_cells, LEAST_RUN_BYTES),
                              .available = OSD_MCU_RAM_BYTES};
    g_array_append_val(build->budgets, budget);
    if (budget.used > budget.available)
        osd_job_error(build->job, build->job->target->element,
                      "the firmware for %s needs %u bytes of RAM, but an 8052 has %u: the settings "
                      "take %u, so fewer of them, or smaller ranges, would help",
                      build->job->chip->id, budget.used, budget.available, build->ram.bytes);
}

void osd_check_limits(OsdBuild *build) {
    price_typesetting(build);
    check_cells(build);
    count_windows_and_colours(build);
    check_code(build);
    check_ram(build);
}
