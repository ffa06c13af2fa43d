/* Where each key moves the focus on a screen with grids or tabs. */
#include "osd.h"
#include "project/reader/osd-read-scope.h"

static void lead(OsdItem *item, guint meaning, guint to) {
    item->neighbours[meaning - OSD_KEY_UP] = to;
}

/* The item `by` places on, among those from `first` up to `end`, which wrap. */
static guint around(const OsdItem *item, int by, guint first, guint end) {
    const int count = (int)(end - first);
    g_assert(count > 0); /* The item is one of them. */
    return first + ((int)(item->index - first) + by + count) % count;
}

static void link_tab(const OsdScreenReading *reading, OsdItem *tab) {
    const guint count = reading->tab_count;
    const gboolean in_column = reading->tabs_in_column;
    lead(tab, in_column ? OSD_KEY_UP : OSD_KEY_LEFT, around(tab, -1, 0, count));
    lead(tab, in_column ? OSD_KEY_DOWN : OSD_KEY_RIGHT, around(tab, 1, 0, count));
    lead(tab, OSD_MEANS_PREVIOUS, around(tab, -1, 0, count));
    lead(tab, OSD_MEANS_NEXT, around(tab, 1, 0, count));
    if (count < reading->screen->items->len) {
        lead(tab, in_column ? OSD_KEY_RIGHT : OSD_KEY_DOWN, count);
        lead(tab, OSD_KEY_ENTER, count);
    }
}

/* Up and down pass through a row of tabs. */
static guint beyond(const OsdScreenReading *reading, const OsdItem *item, int by) {
    const guint first = reading->tab_count;
    const guint end = reading->screen->items->len;
    const gboolean wraps = item->index + by - first >= end - first;
    return wraps && first > 0 && !reading->tabs_in_column ? reading->own_tab
                                                          : around(item, by, first, end);
}

static void link_item(const OsdScreenReading *reading, OsdItem *item) {
    const guint first = reading->tab_count;
    const guint end = reading->screen->items->len;
    lead(item, OSD_KEY_UP, beyond(reading, item, -1));
    lead(item, OSD_KEY_DOWN, beyond(reading, item, 1));
    lead(item, OSD_MEANS_PREVIOUS, around(item, -1, first, end));
    lead(item, OSD_MEANS_NEXT, around(item, 1, first, end));
    if (first > 0)
        lead(item, OSD_KEY_BACK, reading->own_tab);
    if (first > 0 && reading->tabs_in_column && (item->setting == NULL || item->adjusts))
        lead(item, OSD_KEY_LEFT, reading->own_tab);
}

static void link_in_grid(const OsdScreenReading *reading, const OsdItemGrid *grid, OsdItem *item) {
    const GPtrArray *items = reading->screen->items;
    const guint place = item->index - grid->first;
    const guint last = grid->end - 1 - grid->first;
    const guint column = place % grid->across;
    guint above = beyond(reading, items->pdata[grid->first], -1);
    guint below = beyond(reading, items->pdata[grid->end - 1], 1);
    /* With nothing else on the screen, the focus stays in its column. */
    if (above == grid->end - 1)
        above = grid->first + column + (last - column) / grid->across * grid->across;
    if (below == grid->first)
        below = grid->first + column;
    lead(item, OSD_KEY_LEFT, around(item, -1, grid->first, grid->end));
    lead(item, OSD_KEY_RIGHT, around(item, 1, grid->first, grid->end));
    lead(item, OSD_KEY_UP, place >= grid->across ? item->index - grid->across : above);
    lead(item, OSD_KEY_DOWN,
         place / grid->across < last / grid->across ? grid->first + MIN(place + grid->across, last)
                                                    : below);
}

void osd_link_neighbours(const OsdScreenReading *reading) {
    OsdScreen *screen = reading->screen;
    screen->has_neighbours = reading->tab_count > 0 || reading->grids->len > 0;
    OSD_EACH (OsdItem, item, screen->items) {
        memset(item->neighbours, OSD_NO_ITEM, sizeof item->neighbours);
        (item->index < reading->tab_count ? link_tab : link_item)(reading, item);
    }
    for (guint i = 0; i < reading->grids->len; i++) {
        const OsdItemGrid *grid = &g_array_index(reading->grids, OsdItemGrid, i);
        for (guint index = grid->first; index < grid->end; index++)
            link_in_grid(reading, grid, screen->items->pdata[index]);
    }
}
