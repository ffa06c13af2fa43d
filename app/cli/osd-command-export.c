#include "osd-command.h"

#include "check/osd-check.h"
#include "export/osd-export.h"

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_autofree char *chip = NULL;
    g_autofree char *variant = NULL;
    g_autofree char *folder = NULL;
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &folder, "The folder to write to", "DIR"},
        {"chip", 0, 0, G_OPTION_ARG_STRING, &chip, "The target; the first unless given", "ID"},
        {"variant", 0, 0, G_OPTION_ARG_STRING, &variant, "The first unless given", "ID"},
        {NULL},
    };
    g_auto(GStrv) operands = osd_command_parse(self, entries, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    if (folder == NULL || *folder == '\0')
        return osd_command_wrong_call(self, "it needs -o DIR");
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(operands[0], diagnostics);
    g_autoptr(OsdBuild) build =
        project != NULL
            ? osd_build_chosen(project, chip, &(OsdJobOptions){.variant = variant}, diagnostics)
            : NULL;
    if (build != NULL && osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR) == 0) {
        osd_build_measure_bus(build, diagnostics);
        g_autoptr(OsdBundle) bundle = osd_export_bundle(build, NULL, NULL);
        osd_bundle_write(bundle, folder, diagnostics);
    }
    return osd_command_report_sorted(diagnostics);
}

const OsdCommand osd_command_export = {
    .name = "export",
    .operands = "PROJECT -o DIR",
    .summary = "Write the ROM image, the register sequences, the 8051 firmware and a report",
    .details =
        "Exporting again keeps firmware/main.c and firmware/osd_board.h once you have edited\n"
        "them, removes the last export's stale files, and touches nothing else.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
