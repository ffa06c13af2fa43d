#include "osd-command.h"

#include "video/panel/osd-panel-file.h"

#include <stdio.h>

static OsdExit list(void) {
    for (guint i = 0; i < osd_panel_count(); i++) {
        const OsdPanel *panel = osd_panel_get(i);
        g_autofree char *modeline = osd_modeline_to_text(&panel->modeline);
        printf("%-12s %s: %ux%u at %.0f Hz (%s)\n", panel->id, panel->name,
               panel->modeline.h.active, panel->modeline.v.active,
               1e9 / (double)osd_modeline_frame_ns(&panel->modeline), modeline);
    }
    return osd_command_report(osd_panel_load_problems());
}

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_auto(GStrv) operands = osd_command_parse(self, NULL, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    if (operands[0] == NULL)
        return list();
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdPanel) panel = osd_panel_open(operands[0], NULL, &error);
    if (panel == NULL)
        return osd_command_fail(self, operands[0], error);
    g_autofree char *text = osd_panel_to_text(panel);
    printf("%s", text);
    return OSD_EXIT_DONE;
}

const OsdCommand osd_command_panels = {
    .name = "panels",
    .operands = "[PANEL]",
    .summary = "List the panels, or print one as a file to start your own from",
    .details = "PANEL is an id, an .osdpanel file or an EDID. Files in\n"
               "~/.local/share/osdsmith/panels are listed with the built-in ones.",
    .max_operands = 1,
    .run = run,
};
