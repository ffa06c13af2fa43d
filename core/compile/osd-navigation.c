#include "compile/osd-navigation.h"

static void reach(const OsdScreen *screen, gboolean *reached) {
    if (screen == NULL || reached[screen->named.index])
        return;
    reached[screen->named.index] = TRUE;
    OSD_EACH (const OsdItem, item, screen->items)
        reach(item->opens, reached);
}

void osd_check_reach(const OsdProject *project, OsdDiagnostics *diagnostics) {
    gboolean reached[OSD_PROJECT_MAX_OF_A_KIND] = {0};
    OSD_EACH (const OsdScreen, screen, project->screens) {
        if (screen == project->start || screen->opened_by_firmware)
            reach(screen, reached);
    }
    OSD_EACH (const OsdScreen, screen, project->screens) {
        if (!reached[screen->named.index])
            osd_project_report(project, diagnostics, OSD_SEVERITY_WARNING, screen->named.element,
                               "the screen '%s' cannot be reached: let an item open it, or give it "
                               "opened-by=\"firmware\"",
                               screen->named.id);
    }
}

GArray *osd_find_openers(const OsdProject *project, const OsdScreen *opened) {
    GArray *openers = g_array_new(FALSE, FALSE, sizeof(OsdOpener));
    OSD_EACH (const OsdScreen, screen, project->screens) {
        OSD_EACH (const OsdItem, item, screen->items) {
            if (item->opens == opened && screen != opened)
                g_array_append_vals(openers, &(OsdOpener){screen->named.index, item->index}, 1);
        }
    }
    return openers;
}
