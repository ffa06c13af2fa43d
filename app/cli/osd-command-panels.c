#include "osd-command.h"

#include "video/osd-panel.h"

#include <stdio.h>

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_auto(GStrv) operands = osd_command_parse(self, NULL, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    for (guint i = 0; i < osd_panel_count(); i++) {
        const OsdPanel *panel = osd_panel_get(i);
        g_autofree char *modeline = osd_modeline_to_text(&panel->modeline);
        printf("%-12s %s: %ux%u at %.0f Hz (%s)\n", panel->id, panel->name,
               panel->modeline.h.active, panel->modeline.v.active,
               1e9 / (double)osd_modeline_frame_ns(&panel->modeline), modeline);
    }
    return OSD_EXIT_DONE;
}

const OsdCommand osd_command_panels = {
    .name = "panels",
    .summary = "List the panels, with their modelines",
    .run = run,
};
