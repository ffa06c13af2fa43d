#include "compile/osd-navigation.h"

static void add_bound(GPtrArray *screens, const GPtrArray *bindings) {
    OSD_EACH (const OsdKeyBinding, binding, bindings) {
        OSD_EACH (const OsdInstruction, one, binding->instructions) {
            if (one->kind == OSD_DO_OPEN)
                g_ptr_array_add(screens, (gpointer)one->target);
        }
    }
}

static void reach(const OsdScreen *screen, gboolean *reached) {
    if (screen == NULL || reached[screen->named.index])
        return;
    reached[screen->named.index] = TRUE;
    g_autoptr(GPtrArray) bound = g_ptr_array_new();
    add_bound(bound, screen->bindings);
    OSD_EACH (const OsdScreen, opened, bound)
        reach(opened, reached);
    reach(screen->family, reached);
    OSD_EACH (const OsdItem, item, screen->items) {
        reach(item->opens, reached);
        reach(item->asks, reached);
        reach(item->page, reached);
    }
}

void osd_check_reach(const OsdProject *project, OsdDiagnostics *diagnostics) {
    gboolean reached[OSD_PROJECT_MAX_OF_A_KIND] = {0};
    g_autoptr(GPtrArray) bound = g_ptr_array_new();
    add_bound(bound, project->bindings);
    OSD_EACH (const OsdScreen, screen, project->screens) {
        if (screen == project->start || screen->opened_by_firmware || screen->stands != NULL ||
            g_ptr_array_find(bound, screen, NULL))
            reach(screen, reached);
    }
    OSD_EACH (const OsdScreen, screen, project->screens) {
        if (!reached[screen->named.index] && screen->family == screen)
            osd_project_report(project, diagnostics, OSD_SEVERITY_WARNING, screen->named.element,
                               "the screen '%s' cannot be reached: let an item open it, or give it "
                               "opened-by=\"firmware\"",
                               screen->named.id);
    }
}

static gboolean leads_to(const OsdScreen *screen, const OsdScreen *family) {
    return screen != NULL && screen->family == family;
}

static gboolean binds_a_key_to(const OsdScreen *screen, const OsdScreen *family) {
    OSD_EACH (const OsdKeyBinding, binding, screen->bindings) {
        OSD_EACH (const OsdInstruction, one, binding->instructions) {
            if (one->kind == OSD_DO_OPEN && leads_to((const OsdScreen *)one->target, family))
                return TRUE;
        }
    }
    return FALSE;
}

GArray *osd_find_openers(const OsdProject *project, const OsdScreen *opened) {
    GArray *openers = g_array_new(FALSE, FALSE, sizeof(OsdOpener));
    const OsdScreen *family = opened->family;
    OSD_EACH (const OsdScreen, screen, project->screens) {
        /* A pop-up is never on the way back, nor is the screen that only holds its tabs. */
        if (opened->is_popup || screen->is_popup || screen->family == family ||
            (screen->has_tabs && screen->family == screen))
            continue;
        const gboolean from_any = binds_a_key_to(screen, family);
        if (from_any && screen->items->len == 0)
            g_array_append_vals(openers, &(OsdOpener){screen->named.index, 0}, 1);
        OSD_EACH (const OsdItem, item, screen->items) {
            if (from_any || leads_to(item->opens, family) || leads_to(item->asks, family))
                g_array_append_vals(openers, &(OsdOpener){screen->named.index, item->index}, 1);
        }
    }
    return openers;
}
