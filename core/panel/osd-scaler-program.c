#include "panel/osd-scaler-program.h"

#include "panel/osd-timing-check.h"

#include <math.h>

G_STATIC_ASSERT((int)OSD_DRIVE_GAMMA == OSD_CONTROL_GAMMA &&
                (int)OSD_DRIVES == OSD_CONTROL_BACKLIGHT);

gboolean osd_display_programs_scaler(const OsdDisplay *display) {
    return !osd_display_follows_input(display) &&
           (display->scaler != NULL || osd_bindings_any(&display->bindings, OSD_CONTROL_BACKLIGHT));
}

guint osd_gamma_entry(guint level, double wanted, double panel, guint bits) {
    return lround(pow(level / (OSD_LEVELS - 1.0), wanted / panel) * ((1 << bits) - 1));
}

static void fill_drives(OsdScalerProgram *self) {
    static const guint8 neutral = OSD_NEUTRAL_LEVEL;
    static const guint8 first_curve = 0;
    for (guint control = 0; control < OSD_DRIVES; control++) {
        const OsdBinding *binding = &self->display->bindings.of[control];
        const OsdSetting *setting = binding->setting;
        struct osd_drive *drive = &self->tables.drives[control];
        if (setting != NULL)
            *drive = (struct osd_drive){setting->named.index, binding->shift, (osd_s16)setting->min,
                                        binding->levels};
        else
            *drive =
                (struct osd_drive){.setting = G_MAXUINT8,
                                   .levels = control == OSD_DRIVE_GAMMA ? &first_curve : &neutral};
    }
}

static void fill_controls(OsdScalerProgram *self, const OsdScalerControls *controls) {
    if (!osd_bindings_any(&self->display->bindings, OSD_CONTROL_GAMMA))
        return;
    self->tables.holds_controls = controls == NULL;
    if (controls == NULL)
        return;
    self->tables.sends_controls = TRUE;
    memcpy(self->tables.gains, controls->gains, sizeof controls->gains);
    memcpy(self->tables.offsets, controls->offsets, sizeof controls->offsets);
    self->tables.flip = controls->flip;
}

static void fill_table(OsdScalerProgram *self, const OsdScalerTable *table,
                       const OsdScalerPlan *plan) {
    const OsdBindings *bindings = &self->display->bindings;
    const double panel_gamma = self->display->panel->gamma;
    if (!self->tables.holds_controls && bindings->of[OSD_CONTROL_GAMMA].setting == NULL &&
        fabs(bindings->gammas[0] - panel_gamma) < 0.005)
        return;
    self->tables.port_count = table->port_count;
    memcpy(self->tables.ports, table->ports, sizeof table->ports);
    self->tables.has_index = table->has_index;
    self->tables.index = table->index;
    self->tables.entry_bytes = table->bits > 8 ? 2 : 1;
    for (guint i = 0; i < bindings->gamma_count * OSD_LEVELS; i++) {
        const guint16 entry = GUINT16_TO_LE(osd_gamma_entry(
            i % OSD_LEVELS, bindings->gammas[i / OSD_LEVELS], panel_gamma, table->bits));
        g_byte_array_append(self->curves, (const guint8 *)&entry, self->tables.entry_bytes);
    }
    self->tables.curves = self->curves->data;
    if (table->open != NULL)
        table->open(plan, self->scripts->pdata[OSD_SCRIPT_OPEN_TABLE]);
    table->close(plan, self->scripts->pdata[OSD_SCRIPT_CLOSE_TABLE]);
}

static OsdScalerScript *add_script(OsdScalerProgram *self) {
    OsdScalerScript *script = g_array_new(FALSE, FALSE, sizeof(OsdScalerWrite));
    g_ptr_array_add(self->scripts, script);
    return script;
}

/* The output's own timing for a NULL mode. */
static void write_timing(const OsdDisplay *display, const OsdScalerPlan *plan,
                         const OsdInputMode *mode, OsdScalerScript *script,
                         OsdDiagnostics *diagnostics) {
    const OsdScalerClass *scaler = osd_chip_scaler(display->chip);
    const guint length = script->len;
    g_autoptr(GError) error = NULL;
    if (!osd_display_suits_chip(display, mode) ||
        (mode != NULL ? scaler->mode(plan, &mode->modeline, script, &error)
                      : scaler->timing(plan, script, &error)))
        return;
    g_array_set_size(script, length);
    osd_project_report(display->project, diagnostics, OSD_SEVERITY_ERROR,
                       mode != NULL ? mode->named.element : display->scaler,
                       "%s cannot be set up for this %s: %s", display->chip->id,
                       mode != NULL ? "mode" : "panel", error->message);
}

static void pack_scripts(OsdScalerProgram *self) {
    OSD_EACH (const OsdScalerScript, script, self->scripts) {
        g_assert(script->len <= G_MAXUINT8);
        g_byte_array_append(self->script_bytes, (const guint8[]){script->len}, 1);
        for (guint i = 0; i < script->len; i++) {
            const OsdScalerWrite *write = &g_array_index(script, OsdScalerWrite, i);
            g_byte_array_append(self->script_bytes,
                                (const guint8[]){write->reg, write->mask, write->value}, 3);
        }
    }
    self->tables.scripts = self->script_bytes->data;
    self->tables.script_count = self->scripts->len;
}

OsdScalerProgram *osd_scaler_program_new(const OsdDisplay *display, gboolean always_dithers,
                                         OsdDiagnostics *diagnostics) {
    const OsdScalerClass *scaler = osd_chip_scaler(display->chip);
    const OsdScalerPlan plan = {display->modeline,
                                display->dithers ? osd_panel_input_bits(display->panel) : 8,
                                display->target->board.spi};
    OsdScalerProgram *self = g_new(OsdScalerProgram, 1);
    *self =
        (OsdScalerProgram){display, g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
                           g_byte_array_new(), .curves = g_byte_array_new()};
    while (self->scripts->len < OSD_SCRIPT_FIRST_MODE)
        add_script(self);
    OsdScalerScript *start = self->scripts->pdata[OSD_SCRIPT_START];
    if (scaler->prepare != NULL)
        scaler->prepare(&plan, start);
    if (display->scaler != NULL || always_dithers)
        scaler->dither(&plan, start);
    if (display->scaler != NULL)
        write_timing(display, &plan, NULL, start, diagnostics);
    OSD_EACH (const OsdInputMode, mode, display->modes) {
        if (display->scaler != NULL && scaler->mode != NULL)
            write_timing(display, &plan, mode, add_script(self), diagnostics);
    }
    fill_drives(self);
    fill_controls(self, scaler->controls);
    fill_table(self, scaler->table, &plan);
    pack_scripts(self);
    return self;
}

void osd_scaler_program_free(OsdScalerProgram *self) {
    g_ptr_array_unref(self->scripts);
    g_byte_array_unref(self->script_bytes);
    g_byte_array_unref(self->curves);
    g_free(self);
}
