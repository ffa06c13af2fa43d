#include "compile/osd-build.h"

#include "base/osd-suggest.h"
#include "compile/effects/osd-effects-baking.h"
#include "compile/osd-limits.h"
#include "compile/osd-navigation.h"
#include "compile/osd-scripts.h"
#include "compile/scene/osd-colouring.h"
#include "compile/scene/osd-picture-cutter.h"
#include "compile/scene/osd-spans.h"

const OsdTarget *osd_project_find_target(const OsdProject *project, const char *chip,
                                         OsdDiagnostics *diagnostics) {
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    OSD_EACH (const OsdTarget, target, project->targets) {
        if (chip == NULL || g_ascii_strcasecmp(target->chip, chip) == 0)
            return target;
        g_ptr_array_add(known, (gpointer)target->chip);
    }
    g_autofree char *hint = chip != NULL ? osd_suggest(chip, known) : NULL;
    if (chip != NULL)
        osd_project_report(project, diagnostics, OSD_SEVERITY_ERROR, NULL,
                           "the project has no <target> with the chip '%s'%s", chip, hint);
    return NULL;
}

static void make_scenes(OsdBuild *self) {
    self->scenes = g_ptr_array_new_with_free_func((GDestroyNotify)osd_scene_free);
    g_autoptr(GHashTable) by_grid = g_hash_table_new(NULL, NULL);
    OSD_EACH (OsdPage, page, self->layout->pages) {
        OsdScene *scene = g_hash_table_lookup(by_grid, page->grid);
        if (scene == NULL) {
            scene = osd_scene_new(self->job, page->grid);
            g_hash_table_insert(by_grid, (gpointer)page->grid, scene);
            g_ptr_array_add(self->scenes, scene);
        }
        g_ptr_array_add(scene->pages, page);
    }
}

static void check_bus(OsdJob *job) {
    const OsdWiring *board = &job->target->board;
    if (board->spi ? !job->chip->has_spi : job->chip->i2c_address == 0)
        osd_job_error(job, board->element != NULL ? board->element : job->target->element,
                      "%s has no %s; its board needs bus=\"%s\"", job->chip->id,
                      board->spi ? "SPI" : "I²C", board->spi ? "i2c" : "spi");
}

static void compile(OsdBuild *self) {
    OsdJob *job = self->job;
    check_bus(job);
    osd_check_reach(self->project, job->diagnostics);
    self->layout = osd_layout_new(job);
    make_scenes(self);
    const gboolean share_palette = osd_choose_palettes(job, self->scenes);
    osd_cut_pictures(job, self->scenes);
    OSD_EACH (OsdScene, scene, self->scenes)
        osd_scene_make_spans(scene, job);
    osd_ram_plan_init(&self->ram, self->project);
    self->allocation = osd_allocation_new(job, self->layout, self->scenes,
                                          osd_slots_affordable(self), self->budgets);
    osd_bake_glyphs(job, self->scenes, self->allocation, self->budgets);
    g_autoptr(GBytes) start =
        osd_write_scripts(job, self->scenes, share_palette, self->allocation, self->assumptions);
    self->tables = osd_tables_write(job, self->allocation, &self->ram, start);
    osd_check_limits(self);
}

OsdBuild *osd_build_new(OsdProject *project, const OsdTarget *target, const OsdJobOptions *options,
                        OsdDiagnostics *diagnostics) {
    g_autoptr(OsdProject) own =
        osd_project_specialise(project, target, options != NULL ? options->panel : NULL,
                               options != NULL ? options->variant : NULL, diagnostics);
    OsdJob *job = osd_job_new(own, osd_project_match_target(own, target), options, diagnostics);
    if (job == NULL)
        return NULL;
    OsdBuild *self = g_atomic_rc_box_new0(OsdBuild);
    self->project = g_steal_pointer(&own);
    self->job = job;
    self->budgets = g_array_new(FALSE, FALSE, sizeof(OsdBudget));
    self->assumptions = g_ptr_array_new();
    compile(self);
    job->diagnostics = NULL;
    return self;
}

OsdBuild *osd_build_ref(OsdBuild *self) {
    return g_atomic_rc_box_acquire(self);
}

static void clear_build(gpointer data) {
    OsdBuild *self = data;
    g_ptr_array_unref(self->assumptions);
    g_array_unref(self->budgets);
    g_bytes_unref(self->tables.bytes);
    osd_allocation_free(self->allocation);
    g_ptr_array_unref(self->scenes);
    osd_layout_free(self->layout);
    osd_job_free(self->job);
    osd_project_unref(self->project);
}

void osd_build_unref(OsdBuild *self) {
    g_atomic_rc_box_release_full(self, clear_build);
}

const OsdSheet *osd_build_sheet(const OsdBuild *self, guint screen, guint language) {
    const OsdProject *project = self->project;
    const guint index = osd_page_index(project, osd_project_first_theme(project), screen, language);
    return screen < project->screens->len && language < project->languages->len &&
                   index < self->allocation->sheets->len
               ? self->allocation->sheets->pdata[index]
               : NULL;
}

const OsdBudget *osd_build_budget(const OsdBuild *self, const char *id) {
    for (guint i = 0; i < self->budgets->len; i++) {
        const OsdBudget *budget = &g_array_index(self->budgets, OsdBudget, i);
        if (g_str_equal(budget->id, id))
            return budget;
    }
    return NULL;
}

guint8 osd_build_bus_address(const OsdBuild *self) {
    const int address = self->job->target->board.address;
    return address >= 0 ? address : self->job->chip->i2c_address;
}
