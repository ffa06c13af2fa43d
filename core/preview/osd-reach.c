#include "preview/osd-reach.h"

static const OsdCondition *condition_of(const OsdScreen *screen) {
    OSD_EACH (const OsdItem, item, screen->items) {
        if (item->page == screen)
            return item->takes_focus;
    }
    return screen->stands;
}

/* Returns how many of the settings in the term from `first` to `end` had to change. The characters
 * of a text are left alone. */
static guint suit_term(OsdPreview *preview, const OsdProject *project,
                       const OsdCondition *condition, guint first, guint end, gboolean changes) {
    guint count = 0;
    for (guint i = first; i < end; i++) {
        const OsdSetting *setting = condition->tests[i].setting;
        if (setting == NULL || setting->named.index >= project->settings->len)
            continue;
        const int now = osd_preview_get(preview, setting);
        int value = now;
        if (!osd_condition_suit(condition, i, &value) || value == now)
            continue;
        count++;
        if (changes)
            osd_preview_set(preview, setting, value);
    }
    return count;
}

void osd_preview_allow(OsdPreview *preview, const OsdProject *project, const OsdScreen *screen) {
    const OsdCondition *condition = condition_of(screen);
    guint first_end = 0;
    for (guint first = 0, end = 1; condition != NULL && end <= condition->count; end++) {
        if (!condition->tests[end - 1].ends_term)
            continue;
        if (suit_term(preview, project, condition, first, end, FALSE) == 0)
            return;
        first_end = first == 0 ? end : first_end;
        first = end;
    }
    suit_term(preview, project, condition, 0, first_end, TRUE);
}
