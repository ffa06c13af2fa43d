#include "osd-command.h"

#include "check/osd-check.h"

#include <stdio.h>

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_autofree char *chip = NULL;
    g_autofree char *variant = NULL;
    gboolean json = FALSE;
    const GOptionEntry entries[] = {
        {"chip", 0, 0, G_OPTION_ARG_STRING, &chip, "Only the target with this chip", "ID"},
        {"variant", 0, 0, G_OPTION_ARG_STRING, &variant, "Only this variant", "ID"},
        {"json", 0, 0, G_OPTION_ARG_NONE, &json, "Print the budgets and messages as JSON", NULL},
        {NULL},
    };
    g_auto(GStrv) operands = osd_command_parse(self, entries, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(operands[0], diagnostics);
    g_autoptr(GPtrArray) builds =
        project != NULL ? osd_check(project, chip, variant, diagnostics) : NULL;
    osd_diagnostics_sort(diagnostics);
    g_autofree char *text =
        json ? osd_check_to_json(builds, diagnostics) : osd_check_to_text(builds);
    fputs(text, stdout);
    return osd_command_report(diagnostics);
}

const OsdCommand osd_command_check = {
    .name = "check",
    .operands = "PROJECT",
    .summary = "Prove a design on its targets, and print its budgets",
    .details = "It covers every screen, language, focus and value. A design that passes can be\n"
               "exported and built.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
