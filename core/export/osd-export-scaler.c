#include "export/osd-export-scaler.h"

#include "base/osd-decimal.h"
#include "base/osd-resources.h"
#include "export/osd-source-text.h"
#include "panel/osd-scaler-program.h"

#define SOURCES "/osdsmith/scaler/"

static void append_script(GString *text, const char *title, const OsdScalerScript *script) {
    g_string_append_printf(text, "    /* %s */\n    %u,\n", title, script->len);
    for (guint i = 0; i < script->len; i++) {
        const OsdScalerWrite *write = &g_array_index(script, OsdScalerWrite, i);
        g_string_append_printf(text, "    0x%02x, 0x%02x, 0x%02x, /* %s */\n", write->reg,
                               write->mask, write->value, write->name);
    }
}

static void append_scripts(GString *text, const OsdScalerProgram *program) {
    static const char *const titles[OSD_SCRIPT_FIRST_MODE] = {"At the start", "Before the table",
                                                              "After the table"};
    g_string_append(text, "static const osd_u8 OSD_CODE osd_scaler_scripts[] = {\n");
    for (guint i = 0; i < OSD_SCRIPT_FIRST_MODE; i++)
        append_script(text, titles[i], program->scripts->pdata[i]);
    for (guint i = OSD_SCRIPT_FIRST_MODE; i < program->scripts->len; i++) {
        const OsdNamed *mode = program->display->modes->pdata[i - OSD_SCRIPT_FIRST_MODE];
        g_autofree char *title = g_strdup_printf("osd_scaler_mode(%u): %s", mode->index, mode->id);
        append_script(text, title, program->scripts->pdata[i]);
    }
    g_string_append(text, "};\n");
}

static void append_levels(GString *text, const OsdScalerProgram *program) {
    for (guint control = 0; control < OSD_DRIVES; control++) {
        const OsdBinding *binding = &program->display->bindings.of[control];
        g_string_append_printf(text, "\nstatic const osd_u8 OSD_CODE osd_scaler_%s[] = {\n",
                               osd_control_name(control));
        osd_append_c_bytes(text, program->tables.drives[control].levels,
                           binding->setting != NULL ? binding->count : 1);
        g_string_append(text, "};\n");
    }
}

static void append_curves(GString *text, const OsdScalerProgram *program) {
    const OsdBindings *bindings = &program->display->bindings;
    const gsize size = program->curves->len / bindings->gamma_count;
    g_autofree char *panel = osd_decimal_format(program->display->panel->gamma, 2);
    g_string_append(text, "\nstatic const osd_u8 OSD_CODE osd_scaler_curves[] = {\n");
    for (guint i = 0; i < bindings->gamma_count; i++) {
        g_autofree char *wanted = osd_decimal_format(bindings->gammas[i], 2);
        g_string_append_printf(text, "    /* Gamma %s, on a panel of %s */\n", wanted, panel);
        osd_append_c_bytes(text, program->curves->data + i * size, size);
    }
    g_string_append(text, "};\n");
}

static void append_registers(GString *text, const guint8 regs[3]) {
    g_string_append_printf(text, " {0x%02x, 0x%02x, 0x%02x},", regs[0], regs[1], regs[2]);
}

static void append_tables(GString *text, const struct osd_scaler_tables *tables) {
    g_string_append_printf(text,
                           "\nstatic const struct osd_scaler_tables OSD_CODE osd_scaler = {\n"
                           "    osd_scaler_scripts, %u,\n    {\n",
                           tables->script_count);
    for (guint control = 0; control < OSD_DRIVES; control++) {
        const struct osd_drive *drive = &tables->drives[control];
        g_string_append_printf(text, "        {%u, %u, %d, osd_scaler_%s},\n", drive->setting,
                               drive->shift, drive->min, osd_control_name(control));
    }
    g_string_append_printf(text, "    },\n    %u,", tables->sends_controls);
    append_registers(text, tables->gains);
    append_registers(text, tables->offsets);
    g_string_append_printf(text, " 0x%02x,\n    %u,", tables->flip, tables->port_count);
    append_registers(text, tables->ports);
    g_string_append_printf(text, " %u, 0x%02x, %u, %u, %s\n};\n", tables->has_index, tables->index,
                           tables->entry_bytes, tables->holds_controls,
                           tables->port_count > 0 ? "osd_scaler_curves" : "0");
}

static GString *write_config(const OsdScalerProgram *program) {
    const OsdDisplay *display = program->display;
    g_autofree char *panel = osd_comment_safe(display->panel->name);
    g_autofree char *modeline = osd_modeline_to_text(&display->modeline);
    GString *text = g_string_new(NULL);
    g_string_printf(
        text,
        "/* The tables of osd_scaler.c, for the %s on %s:\n * %s\n"
        " * Each export writes this file anew. */\n"
        "#ifndef OSD_SCALER_CONFIG_H\n#define OSD_SCALER_CONFIG_H\n\n"
        "#include \"osd.h\"\n#include \"osd_bus.h\"\n#include \"osd_scaler_tables.h\"\n\n",
        display->chip->id, panel, modeline);
    append_scripts(text, program);
    append_levels(text, program);
    if (program->tables.port_count > 0)
        append_curves(text, program);
    append_tables(text, &program->tables);
    return g_string_append(text, "\n#endif\n");
}

static void add_trace(OsdBundle *bundle, const OsdScalerProgram *program,
                      const OsdInputMode *mode) {
    const OsdDisplay *display = program->display;
    g_autoptr(OsdEmulator) emulator = osd_emulator_new(display->chip, &display->modeline, NULL);
    g_autoptr(OsdRecording) recording = osd_recording_new();
    osd_scaler_program_run(program, NULL, mode, emulator, recording);
    g_autofree char *title = g_strdup_printf(
        "The scaler of the %s from power-on, with the settings' defaults%s%s", display->chip->id,
        mode != NULL ? ", in the mode " : "", mode != NULL ? mode->named.id : "");
    const OsdTraceHeader header = {
        .title = title, .chip = display->chip, .modeline = display->modeline};
    g_autofree char *trace = osd_recording_to_trace(recording, &header);
    g_autofree char *path = mode != NULL ? g_strdup_printf("scaler/mode-%s.bus", mode->named.id)
                                         : g_strdup("scaler/start.bus");
    osd_bundle_add_text(bundle, path, g_string_new(trace));
}

void osd_export_scaler(OsdBundle *bundle, const OsdDisplay *display) {
    if (!osd_display_programs_scaler(display))
        return;
    g_auto(GStrv) names = osd_resource_names(SOURCES, "");
    for (char **name = names; *name != NULL; name++) {
        g_autofree char *source = g_strconcat(SOURCES, *name, NULL);
        g_autofree char *path = g_strconcat("firmware/", *name, NULL);
        osd_bundle_add(bundle, path, g_resources_lookup_data(source, 0, NULL));
    }
    g_autoptr(OsdScalerProgram) program = osd_scaler_program_new(display, FALSE, NULL);
    osd_bundle_add_text(bundle, "firmware/osd_scaler_config.h", write_config(program));
    add_trace(bundle, program, NULL);
    for (guint i = OSD_SCRIPT_FIRST_MODE; i < program->scripts->len; i++)
        add_trace(bundle, program, display->modes->pdata[i - OSD_SCRIPT_FIRST_MODE]);
}
