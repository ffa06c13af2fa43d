#include "osd-command.h"

#include "chip/osd-chip-host.h"

#include <stdio.h>

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_auto(GStrv) operands = osd_command_parse(self, NULL, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    for (guint i = 0; i < osd_chip_count(); i++) {
        const OsdChip *chip = osd_chip_get(i);
        printf("%-8s %s: %s\n", chip->id, chip->name, chip->summary);
    }
    return osd_command_report(osd_chip_load_problems());
}

const OsdCommand osd_command_chips = {
    .name = "chips",
    .summary = "List the chips whose plugins are installed",
    .run = run,
};
