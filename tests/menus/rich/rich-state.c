#include "rich.h"

#include "osd.h"

#include <string.h>

static const RichPlace closed = {-1, -1};

void rich_state_range(const RichState *self, RichSetting setting, int *min, int *max) {
    const int maxima[RICH_SETTINGS] = {
        1, 1, RICH_INPUTS - 1, 1, RICH_LAST_LIMIT, 9, self->values[RICH_LIMIT], self->project->max};
    *min = setting == RICH_SIGNED ? self->project->min : 0;
    *max = maxima[setting];
}

int rich_state_get(const RichState *self, RichSetting setting) {
    if (setting == RICH_PER_INPUT)
        return self->per_input[self->values[RICH_INPUT]];
    return setting == RICH_LIMITED ? MIN(self->values[setting], self->values[RICH_LIMIT])
                                   : self->values[setting];
}

static void store(RichState *self, RichSetting setting, int value) {
    *(setting == RICH_PER_INPUT ? &self->per_input[self->values[RICH_INPUT]]
                                : &self->values[setting]) = value;
}

static void step(RichState *self, RichSetting setting, int direction) {
    int min;
    int max;
    rich_state_range(self, setting, &min, &max);
    const int size = setting == RICH_SIGNED ? self->project->step : setting == RICH_LIMITED ? 7 : 1;
    const int value = rich_state_get(self, setting);
    const gboolean wraps = setting < RICH_LIMIT || (setting == RICH_SIGNED && self->project->wraps);
    if (value != (direction > 0 ? max : min))
        store(self, setting, CLAMP(value + direction * size, min, max));
    else if (wraps)
        store(self, setting, direction > 0 ? min : max);
}

gboolean rich_holds(const RichState *self, const RichCondition *condition) {
    int count = 0;
    for (int i = 0; i < condition->count; i++) {
        const int difference =
            rich_state_get(self, condition->tests[i].setting) - condition->tests[i].value;
        const char sign = condition->tests[i].sign;
        count += sign == '='   ? difference == 0
                 : sign == '!' ? difference != 0
                 : sign == '<' ? difference < 0
                               : difference > 0;
    }
    return count == condition->count || (condition->either && count > 0);
}

static const RichScreen *open_screen(const RichState *self) {
    return &self->project->screens[self->at.screen];
}

static gboolean is_usable(const RichState *self, const RichItem *item) {
    return rich_holds(self, &item->shown) && rich_holds(self, &item->enabled);
}

static gboolean tab_is_usable(const RichState *self, int page) {
    return is_usable(self, &self->project->screens[page].tab);
}

static gboolean takes_focus(const RichState *self, int item) {
    return item >= 0 && item < open_screen(self)->count &&
           is_usable(self, &open_screen(self)->items[item]);
}

static void go_to(RichState *self, RichPlace place) {
    self->at = place;
    self->top = self->typed = 0;
    self->adjusting = FALSE;
}

static gboolean is_popup(int screen) {
    return screen >= RICH_VOLUME;
}

static void dismiss(RichState *self) {
    if (is_popup(self->at.screen))
        go_to(self, self->under);
}

static void show_popup(RichState *self, int screen) {
    if (!is_popup(self->at.screen))
        self->under = self->at;
    if (screen != self->at.screen)
        go_to(self, (RichPlace){screen, -1});
}

static void settle_alarm(RichState *self) {
    if (self->at.screen == RICH_ALARM && !rich_holds(self, &self->project->alarm))
        dismiss(self);
    if (self->at.screen < 0 && rich_holds(self, &self->project->alarm))
        show_popup(self, RICH_ALARM);
}

/* The option that is chosen, if the screen has an item for it. */
static int find_first(const RichState *self) {
    const RichScreen *screen = open_screen(self);
    for (int i = 0; i < screen->count; i++) {
        if (screen->items[i].deed == RICH_CHOOSES &&
            screen->items[i].target == self->values[RICH_INPUT])
            return i;
    }
    return 0;
}

/* The first from `from` on, up to `end`, for which `test` holds; or else the last; or else -1. */
static int find_nearest(const RichState *self, int from, int first, int end,
                        gboolean (*test)(const RichState *, int)) {
    for (int i = from; i < end; i++) {
        if (test(self, i))
            return i;
    }
    while (--end >= first && !test(self, end))
        continue;
    return end >= first ? end : -1;
}

static void settle_tabs(RichState *self) {
    const int page = self->at.screen;
    if (page != RICH_TABS_HOLDER && tab_is_usable(self, page)) {
        if (self->at.focus < 0)
            self->at.focus = RICH_ON_TAB;
        return;
    }
    const int found =
        find_nearest(self, MAX(page, RICH_PAGE), RICH_PAGE, RICH_PAGE + RICH_TABS, tab_is_usable);
    if (found >= 0)
        go_to(self, (RichPlace){found, RICH_ON_TAB});
    self->at.focus = found >= 0 ? RICH_ON_TAB : -1;
    self->adjusting = FALSE;
}

static void scroll(RichState *self) {
    const RichScreen *screen =
        &self->project->screens[self->at.screen + (self->at.screen == RICH_TABS_HOLDER)];
    int shown = 0;
    int rank = -1;
    int before = 0;
    int after = 0;
    for (int i = 0; i < screen->count; i++) {
        rank = i == self->at.focus ? shown : rank;
        before += i < self->at.focus && is_usable(self, &screen->items[i]);
        after += i > self->at.focus && is_usable(self, &screen->items[i]);
        shown += rich_holds(self, &screen->items[i].shown);
    }
    if (rank >= 0)
        self->top = CLAMP(before == 0  ? 0
                          : after == 0 ? rank
                                       : self->top,
                          rank - screen->slots + 1, rank);
    self->top = CLAMP(self->top, 0, MAX(shown - screen->slots, 0));
}

static void settle(RichState *self) {
    settle_alarm(self);
    if (self->at.screen < 0)
        return;
    const gboolean has_tabs = rich_is_page(self->at.screen) || self->at.screen == RICH_TABS_HOLDER;
    if (has_tabs)
        settle_tabs(self);
    const int focus = self->at.focus;
    if (focus != RICH_ON_TAB && (focus >= 0 || !has_tabs)) {
        self->at.focus = find_nearest(self, focus >= 0 ? focus : find_first(self), 0,
                                      open_screen(self)->count, takes_focus);
        self->adjusting &= self->at.focus == focus;
        if (self->at.focus != focus)
            self->typed = 0;
    }
    if (has_tabs && focus >= 0 && self->at.focus < 0)
        self->at.focus = RICH_ON_TAB;
    scroll(self);
}

static int family_of(int screen) {
    return rich_is_page(screen) ? RICH_TABS_HOLDER : screen;
}

static void descend(RichState *self, int screen) {
    if (is_popup(screen)) {
        show_popup(self, screen);
        return;
    }
    for (int depth = 0; depth < self->depth; depth++) {
        if (family_of(self->trail[depth].screen) == family_of(screen)) {
            self->depth = depth;
            go_to(self, self->trail[depth]);
        }
    }
    if (family_of(screen) != family_of(self->at.screen))
        self->trail[self->depth++] = self->at;
    else if (screen == self->at.screen || screen == RICH_TABS_HOLDER)
        return;
    go_to(self, (RichPlace){screen, -1});
}

static void go_back(RichState *self) {
    if (is_popup(self->at.screen))
        dismiss(self);
    else if (rich_is_page(self->at.screen) && self->at.focus >= 0 && self->at.focus != RICH_ON_TAB)
        self->at.focus = RICH_ON_TAB;
    else
        go_to(self, self->depth > 0 ? self->trail[--self->depth] : closed);
}

static void use(RichState *self, const RichItem *item) {
    if (item->deed == RICH_CHANGES && item->target == RICH_SWITCH) {
        step(self, RICH_SWITCH, 1);
    } else if (item->deed == RICH_CHOOSES) {
        store(self, RICH_INPUT, item->target);
    } else if (item->deed == RICH_OPENS || item->deed == RICH_ASKS_TO_RESET) {
        descend(self, item->deed == RICH_OPENS ? item->target : RICH_QUESTION);
    } else if (item->deed != RICH_CHANGES) {
        go_back(self);
    }
    if (item->deed == RICH_SAYS_YES && self->at.screen >= 0) {
        store(self, RICH_PER_INPUT, 1);
        store(self, RICH_LIMITED, 0);
        memset(self->name, 0, sizeof self->name);
        store(self, RICH_SWITCH, 1);
    }
}

static int grid_neighbour(const RichScreen *screen, int item, int key) {
    const int across = screen->across;
    const int last = screen->count - 1;
    if (key == OSD_KEY_UP)
        return item >= across ? item - across : item + (last - item) / across * across;
    if (key == OSD_KEY_DOWN)
        return item / across < last / across ? MIN(item + across, last) : item % across;
    return (item + screen->count + (key == OSD_KEY_RIGHT || key == RICH_KEY_NEXT ? 1 : -1)) %
           screen->count;
}

/* Up and down pass through the tab, which stands after the last item here. */
static void move_focus(RichState *self, int key) {
    const RichScreen *screen = open_screen(self);
    const int stops = screen->count + (rich_is_page(self->at.screen) && key <= OSD_KEY_DOWN);
    const int by = key == OSD_KEY_DOWN || key == RICH_KEY_NEXT ? 1 : -1;
    int item = self->at.focus;
    do
        item = screen->across > 0 ? grid_neighbour(screen, item, key) : (item + stops + by) % stops;
    while (item != screen->count && !takes_focus(self, item) &&
           (screen->across == 0 || ++self->cursor < 4 * RICH_ITEMS));
    if (item == screen->count)
        self->at.focus = RICH_ON_TAB;
    else if (takes_focus(self, item))
        self->at.focus = item;
}

static void press_on_tab(RichState *self, int key) {
    int page = self->at.screen;
    if (key == OSD_KEY_DOWN || key == OSD_KEY_ENTER) {
        const int first = find_nearest(self, 0, 0, open_screen(self)->count, takes_focus);
        self->at.focus = first >= 0 ? first : RICH_ON_TAB;
    } else if (key != OSD_KEY_UP && key != RICH_KEY_FOUR) {
        const int by = key == OSD_KEY_RIGHT || key == RICH_KEY_NEXT ? 1 : RICH_TABS - 1;
        do
            page = RICH_PAGE + (page - RICH_PAGE + by) % RICH_TABS;
        while (!tab_is_usable(self, page));
        if (page != self->at.screen)
            go_to(self, (RichPlace){page, RICH_ON_TAB});
    }
}

static void edit_name(RichState *self, int key) {
    const int letters = strlen(RICH_LETTERS);
    if (key == RICH_KEY_FOUR)
        self->name[self->cursor] = letters - 1;
    if (key == OSD_KEY_ENTER || key == RICH_KEY_FOUR)
        self->adjusting = ++self->cursor < RICH_NAME;
    else if (key == OSD_KEY_LEFT || key == OSD_KEY_RIGHT)
        self->cursor = CLAMP(self->cursor + (key == OSD_KEY_RIGHT ? 1 : -1), 0, RICH_NAME - 1);
    else
        self->name[self->cursor] = (self->name[self->cursor] +
                                    (key == OSD_KEY_UP || key == RICH_KEY_NEXT ? 1 : letters - 1)) %
                                   letters;
}

static void type_four(RichState *self, RichSetting setting) {
    int min;
    int max;
    rich_state_range(self, setting, &min, &max);
    self->typed = self->typed * 10 + 4 > max ? 4 : self->typed * 10 + 4;
    if (setting > RICH_LIMIT)
        store(self, setting, setting == RICH_LIMITED ? self->typed : MIN(self->typed, max));
}

static void press_on_item(RichState *self, const RichItem *item, int key) {
    const gboolean changes = item->deed == RICH_CHANGES && item->target != RICH_LIMIT;
    const gboolean is_text = changes && item->target == RICH_TEXT;
    const gboolean adjusts = is_text || (changes && item->adjusts && item->target != RICH_SWITCH);
    const gboolean is_sideways = key == OSD_KEY_LEFT || key == OSD_KEY_RIGHT;
    if (!self->adjusting)
        self->cursor = 0;
    if (is_text && (self->adjusting || key == RICH_KEY_FOUR)) {
        edit_name(self, key);
    } else if (key == RICH_KEY_FOUR) {
        if (changes)
            type_four(self, item->target);
    } else if (key == OSD_KEY_ENTER && adjusts) {
        self->adjusting = !self->adjusting;
    } else if (key == OSD_KEY_ENTER) {
        use(self, item);
    } else if (self->adjusting) {
        step(self, item->target,
             key == OSD_KEY_UP || key == OSD_KEY_RIGHT || key == RICH_KEY_NEXT ? 1 : -1);
    } else if (!is_sideways || open_screen(self)->across > 0) {
        move_focus(self, key);
    } else if (changes && !adjusts) {
        step(self, item->target, key == OSD_KEY_RIGHT ? 1 : -1);
    }
}

void rich_state_open(RichState *self, int screen) {
    if (is_popup(screen)) {
        show_popup(self, screen);
    } else {
        self->depth = 0;
        go_to(self, (RichPlace){screen, -1});
    }
    settle(self);
}

static void press_menu(RichState *self) {
    const gboolean was_popup = is_popup(self->at.screen);
    dismiss(self);
    if (self->at.screen < 0)
        rich_state_open(self, RICH_MAIN);
    else if (!was_popup)
        go_to(self, closed);
}

static void act(RichState *self, int key) {
    if (key == OSD_KEY_MENU)
        press_menu(self);
    else if (self->at.screen < 0)
        return;
    else if (key == OSD_KEY_BACK && self->adjusting)
        self->adjusting = FALSE;
    else if (key == OSD_KEY_BACK)
        go_back(self);
    else if (self->at.focus == RICH_ON_TAB)
        press_on_tab(self, key);
    else if (self->at.focus >= 0)
        press_on_item(self, &open_screen(self)->items[self->at.focus], key);
}

void rich_state_press(RichState *self, int key) {
    const gboolean makes_way = self->at.screen >= RICH_BANNER;
    if (key != RICH_KEY_FOUR)
        self->typed = 0;
    if (makes_way)
        dismiss(self);
    const gboolean has_menu = (is_popup(self->at.screen) ? self->under : self->at).screen >= 0;
    if (key == RICH_KEY_HOT) {
        step(self, RICH_INPUT, 1);
        show_popup(self, RICH_BANNER);
    } else if (!makes_way || key != OSD_KEY_BACK) {
        if (!has_menu && (key == OSD_KEY_LEFT || key == OSD_KEY_RIGHT))
            show_popup(self, RICH_VOLUME);
        settle(self);
        act(self, key);
    }
    settle(self);
}

void rich_state_set(RichState *self, RichSetting setting, int value) {
    store(self, setting, value);
    settle(self);
}

RichState rich_state_new(const RichProject *project) {
    RichState self = {.project = project, .per_input = {1, 1, 1}, .values[RICH_LIMIT] = 20};
    rich_state_open(&self, RICH_MAIN);
    return self;
}
