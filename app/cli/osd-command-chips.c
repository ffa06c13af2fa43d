#include "osd-command.h"

#include "chip/osd-chip-host.h"
#include "chip/osd-compiler.h"
#include "chip/osd-feature-table.h"

#include <stdio.h>

static void print_details(const OsdChip *chip) {
    const OsdChipOption *option = chip->compiler != NULL ? chip->compiler->options : NULL;
    for (; option != NULL && option->name != NULL; option++) {
        g_autofree char *values =
            option->max == 1 ? g_strdup("yes or no") : g_strdup_printf("0 to %d", option->max);
        printf("  option %s (%s): %s\n", option->name, values, option->summary);
    }
    for (const OsdAssumption *one = chip->assumptions; one != NULL && one->id != NULL; one++)
        printf("  assumed %s: %s\n", one->id, one->text);
}

static OsdExit run(const OsdCommand *self, char **arguments) {
    gboolean verbose = FALSE;
    const GOptionEntry entries[] = {
        {"verbose", 'v', 0, G_OPTION_ARG_NONE, &verbose,
         "Also their options, assumptions and effects", NULL},
        {NULL},
    };
    g_auto(GStrv) operands = osd_command_parse(self, entries, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    for (guint i = 0; i < osd_chip_count(); i++) {
        const OsdChip *chip = osd_chip_get(i);
        printf("%-8s %s: %s\n", chip->id, chip->name, chip->summary);
        if (verbose)
            print_details(chip);
    }
    if (verbose) {
        g_autofree char *table = osd_feature_table();
        printf("\n%s", table);
    }
    return osd_command_report(osd_chip_load_problems());
}

const OsdCommand osd_command_chips = {
    .name = "chips",
    .summary = "List the chips whose plugins are installed",
    .run = run,
};
