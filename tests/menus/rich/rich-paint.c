#include "rich.h"

#include "font/osd-font.h"

#include <string.h>

enum { WIDTH = 12, HEIGHT = 18, BAR = 0xffff00, ODD = 0xff0000 };

typedef struct {
    const RichState *state;
    OsdFrame *frame;
    int x, y;
    OsdRgb ink, paper; /* The theme's. */
} Painter;

static OsdRect cells(const Painter *self, int col, int row, int cols) {
    return (OsdRect){self->x + col * WIDTH, self->y + row * HEIGHT, cols * WIDTH, HEIGHT};
}

/* A character, or else the icon of that name. */
static void paint_glyph(const Painter *self, int col, int row, gunichar character, const char *icon,
                        OsdRgb ink) {
    static OsdFont *fonts[2];
    if (fonts[0] == NULL) {
        fonts[0] = osd_font_load("builtin:sans", NULL, NULL, NULL);
        fonts[1] = osd_font_load("builtin:icons", NULL, NULL, NULL);
    }
    const OsdFont *font = fonts[icon != NULL];
    guint8 dots[WIDTH * HEIGHT] = {0};
    g_assert_true(osd_font_place(
        font, icon != NULL ? osd_font_find_named(font, icon) : osd_font_find(font, character),
        WIDTH, HEIGHT, dots));
    const OsdRect box = cells(self, col, row, 1);
    for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
        if (dots[dot])
            osd_frame_row(self->frame, box.y + dot / WIDTH)[box.x + dot % WIDTH] = ink;
    }
}

static void paint_ascii(const Painter *self, int col, int row, const char *text, OsdRgb ink) {
    for (; *text != '\0'; text++)
        paint_glyph(self, col++, row, *text, NULL, ink);
}

static void paint_text(const Painter *self, int col, int row, const RichText *text, OsdRgb ink) {
    for (const gunichar *next = text->letters[self->state->values[RICH_LANGUAGE]]; *next; next++)
        paint_glyph(self, col++, row, *next, NULL, ink);
}

static char *spell_value(const RichState *state, RichSetting setting) {
    static const char *const options[][RICH_INPUTS] = {
        {"en", "ru"}, {"day", "night"}, {"i0", "i1", "i2"}};
    const RichProject *project = state->project;
    const int value = rich_state_get(state, setting);
    if (setting <= RICH_INPUT)
        return g_strdup(options[setting][value]);
    if (setting != RICH_SIGNED)
        return g_strdup_printf("%d", value);
    GString *text = g_string_new(value < 0 ? "-" : value > 0 && project->plus ? "+" : "");
    g_string_append_printf(text, "%0*d", MAX(project->digits, project->decimals + 1), ABS(value));
    if (project->decimals > 0)
        g_string_insert_c(text, (gssize)text->len - project->decimals, '.');
    return g_string_free(g_string_append_c(text, 'V'), FALSE);
}

static void paint_bar(const Painter *self, int row, RichSetting setting, OsdRgb ink) {
    enum { COL = 16, COLS = 6 };
    int min;
    int max;
    rich_state_range(self->state, setting, &min, &max);
    const int value = rich_state_get(self->state, setting);
    const int left = min == 0   ? 0
                     : max == 0 ? COLS
                                : CLAMP((-min * COLS + (max - min) / 2) / (max - min), 1, COLS - 1);
    const OsdRect box = cells(self, COL, row, COLS);
    const int filled = value < 0    ? value * left * WIDTH / MIN(min, -1)
                       : max == min ? box.width
                       : value > 0  ? value * (COLS - left) * WIDTH / MAX(max, 1)
                                    : 0;
    osd_frame_fill(self->frame, (OsdRect){box.x, box.y + 8, box.width, 2}, ink);
    osd_frame_fill(self->frame,
                   (OsdRect){box.x + left * WIDTH - (value < 0 ? filled : 0), box.y + 5, filled, 8},
                   ink);
}

/* The character that is being changed has its adjusting ink as its paper. */
static void paint_name(const Painter *self, int row, gboolean is_edited, OsdRgb ink) {
    for (int i = 0; i < RICH_NAME; i++) {
        const int col = 15 - RICH_NAME + i;
        const gboolean is_cursor = is_edited && i == self->state->cursor;
        if (is_cursor)
            osd_frame_fill(self->frame, cells(self, col, row, 1), ODD);
        paint_glyph(self, col, row, RICH_LETTERS[self->state->name[i]], NULL,
                    is_cursor ? BAR : ink);
    }
}

static void paint_setting(const Painter *self, const RichItem *item, int row, gboolean is_focused,
                          OsdRgb ink) {
    const RichState *state = self->state;
    if (item->deed == RICH_CHOOSES) {
        const gboolean is_on = state->values[RICH_INPUT] == item->target;
        paint_glyph(self, 6, row, 0, is_on ? "radio-on" : "radio-off", ink);
    } else if (item->deed != RICH_CHANGES) {
        return;
    } else if (item->target == RICH_SWITCH) {
        paint_glyph(self, 6, row, 0, state->values[RICH_SWITCH] ? "checkbox-on" : "checkbox-off",
                    ink);
    } else if (item->target == RICH_TEXT) {
        paint_name(self, row, is_focused && state->adjusting, ink);
    } else {
        g_autofree char *text = spell_value(state, item->target);
        paint_ascii(self, 15 - (int)strlen(text), row, text, ink);
        if (item->target >= RICH_LIMIT)
            paint_bar(self, row, item->target, ink);
    }
}

/* Its highlight, marker and label. Returns its ink. */
static OsdRgb paint_item(const Painter *self, const RichItem *item, OsdRect box,
                         gboolean is_focused, OsdRgb ink) {
    const RichState *state = self->state;
    const gboolean is_text = item->deed == RICH_CHANGES && item->target == RICH_TEXT;
    if (is_focused) {
        ink = state->adjusting && !is_text ? ODD : self->paper;
        osd_frame_fill(self->frame, cells(self, box.x, box.y, box.width), BAR);
        paint_glyph(self, box.x, box.y, 0, "triangle-right", ink);
    } else if (!rich_holds(state, &item->enabled)) {
        ink = ODD;
    }
    const gboolean is_cursor =
        is_focused && state->adjusting && is_text && box.width == RICH_GRID_COLS;
    paint_text(self, box.x + 1, box.y, &item->label, is_cursor ? self->paper : ink);
    return ink;
}

static void paint_items(const Painter *self, const RichScreen *screen) {
    const RichState *state = self->state;
    int slot = -state->top;
    for (int i = 0; i < screen->count; i++) {
        const RichItem *item = &screen->items[i];
        const gboolean is_focused = i == state->at.focus;
        if (!rich_holds(state, &item->shown))
            continue;
        if (screen->across > 0) {
            const OsdRect box = {i % screen->across * RICH_GRID_COLS, 1 + i / screen->across,
                                 RICH_GRID_COLS, 1};
            paint_item(self, item, box, is_focused, self->ink);
        } else if (slot++ >= 0 && slot <= screen->slots) {
            const OsdRect box = {0, slot, RICH_COLS - 1, 1};
            paint_setting(self, item, slot, is_focused,
                          paint_item(self, item, box, is_focused, self->ink));
        }
        if (is_focused)
            paint_text(self, 0, rich_screen_rows(screen) - 1, &item->help, self->ink);
    }
    if (screen->across == 0 && state->top > 0)
        paint_glyph(self, RICH_COLS - 1, 1, 0, "triangle-up", self->ink);
    if (screen->across == 0 && slot > screen->slots)
        paint_glyph(self, RICH_COLS - 1, screen->slots, 0, "triangle-down", self->ink);
}

static void paint_tabs(const Painter *self, int own) {
    const RichState *state = self->state;
    for (int page = RICH_PAGE; page < RICH_PAGE + RICH_TABS; page++) {
        const RichScreen *screen = &state->project->screens[page];
        const gboolean is_focused = page == own && state->at.focus == RICH_ON_TAB;
        const OsdRect box = {(page - RICH_PAGE) * RICH_TAB_COLS, 0, RICH_TAB_COLS, 1};
        if (rich_holds(state, &screen->tab.shown))
            paint_item(self, &screen->tab, box, is_focused, page == own ? BAR : self->ink);
        if (is_focused)
            paint_text(self, 0, rich_screen_rows(screen) - 1, &screen->tab.help, self->ink);
    }
}

static void paint_title(const Painter *self, const RichScreen *screen) {
    const int *values = self->state->values;
    paint_text(self, values[RICH_LANGUAGE] * 3, 0, &screen->title, self->ink);
    if (values[RICH_INPUT] == 0)
        paint_ascii(self, 12, 0, "X", self->ink);
    if (values[RICH_SWITCH])
        paint_glyph(self, 11, 0, '0' + rich_state_get(self->state, RICH_PER_INPUT), NULL,
                    self->ink);
    else if (values[RICH_INPUT] == 1)
        paint_ascii(self, 11, 0, "YYY", self->ink);
}

void rich_state_paint(const RichState *self, OsdFrame *frame, int x, int y) {
    const gboolean is_night = self->values[RICH_THEME];
    const Painter painter = {
        self, frame, x, y, is_night ? 0x00ff00 : 0xffffff, is_night ? 0xff00ff : 0x0000ff};
    const int id = self->at.screen == RICH_TABS_HOLDER ? RICH_PAGE : self->at.screen;
    const RichScreen *screen = &self->project->screens[id];
    osd_frame_fill(frame, (OsdRect){x, y, RICH_COLS * WIDTH, rich_screen_rows(screen) * HEIGHT},
                   painter.paper);
    if (rich_is_page(id))
        paint_tabs(&painter, id);
    else
        paint_title(&painter, screen);
    paint_items(&painter, screen);
}
