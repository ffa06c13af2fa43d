#include "compile/osd-navigation.h"

/* The longest path is hard to find in a tangle, so the search gives up after this many steps. */
enum { SEARCH_STEPS = 200000 };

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

typedef struct {
    gboolean on_trail[OSD_PROJECT_MAX_OF_A_KIND];
    guint steps;
} Search;

static guint descend(Search *search, const OsdScreen *screen) {
    guint deepest = 0;
    search->on_trail[screen->named.index] = TRUE;
    OSD_EACH (const OsdItem, item, screen->items) {
        if (item->opens != NULL && !search->on_trail[item->opens->named.index] &&
            ++search->steps < SEARCH_STEPS) {
            const guint depth = 1 + descend(search, item->opens);
            deepest = MAX(deepest, depth);
        }
    }
    search->on_trail[screen->named.index] = FALSE;
    return deepest;
}

static gboolean opens_any(const OsdScreen *screen) {
    OSD_EACH (const OsdItem, item, screen->items) {
        if (item->opens != NULL && item->opens != screen)
            return TRUE;
    }
    return FALSE;
}

guint osd_deepest_trail(const OsdProject *project) {
    Search search = {0};
    guint deepest = 0;
    guint openers = 0;
    /* The firmware may open any screen. */
    OSD_EACH (const OsdScreen, screen, project->screens) {
        const guint depth = descend(&search, screen);
        deepest = MAX(deepest, depth);
        openers += opens_any(screen);
    }
    return search.steps < SEARCH_STEPS ? deepest : openers;
}
