/* What a random project has to do and to show, worked out plainly from design.md. */
#include "osd-test-random.h"

#include "font/osd-font.h"
#include "osd.h"

enum { WIDTH = 12, HEIGHT = 18 };

OsdRandomState osd_random_state_new(const OsdRandomProject *project) {
    OsdRandomState state = {0};
    for (int i = 0; i < OSD_RANDOM_SETTINGS; i++)
        state.values[i] = project->settings[i].initial;
    return state;
}

static void go_back_to(OsdRandomState *self, int depth) {
    self->depth = depth;
    self->screen = self->trail[depth][0];
    self->focus = self->trail[depth][1];
}

static void enter(OsdRandomState *self, int screen) {
    for (int depth = 0; depth < self->depth; depth++) {
        if (self->trail[depth][0] == screen) {
            go_back_to(self, depth);
            return;
        }
    }
    if (screen < 0 || screen == self->screen)
        return;
    self->trail[self->depth][0] = self->screen;
    self->trail[self->depth++][1] = self->focus;
    self->screen = screen;
    self->focus = 0;
}

static void step(int *value, const OsdRandomSetting *setting, int direction) {
    const int moved = *value + direction * setting->step;
    *value = setting->is_choice ? (moved + setting->max + 1) % (setting->max + 1)
                                : CLAMP(moved, setting->min, setting->max);
}

static void press_on_item(OsdRandomState *self, const OsdRandomProject *project, guint key) {
    const OsdRandomScreen *screen = &project->screens[self->screen];
    const int count = screen->item_count;
    const int setting = screen->items[self->focus].setting;
    if (count == 0)
        return;
    if (key == OSD_KEY_UP || key == OSD_KEY_DOWN)
        self->focus = (self->focus + count + (key == OSD_KEY_DOWN ? 1 : -1)) % count;
    else if (key == OSD_KEY_ENTER)
        enter(self, screen->items[self->focus].opens);
    else if (setting >= 0)
        step(&self->values[setting], &project->settings[setting], key == OSD_KEY_RIGHT ? 1 : -1);
}

void osd_random_state_press(OsdRandomState *self, const OsdRandomProject *project, guint key) {
    if (self->screen < 0) {
        self->screen = key == OSD_KEY_MENU ? 0 : -1;
        self->focus = self->depth = 0;
    } else if (key == OSD_KEY_BACK && self->depth > 0) {
        go_back_to(self, self->depth - 1);
    } else if (key == OSD_KEY_BACK || key == OSD_KEY_MENU) {
        self->screen = -1;
    } else {
        press_on_item(self, project, key);
    }
}

static void paint_text(OsdFrame *frame, OsdRect box, char align, const gunichar *text, OsdRgb ink) {
    static OsdFont *font;
    if (font == NULL)
        font = osd_font_load("builtin:sans", NULL, NULL, NULL);
    int length = 0;
    while (text[length] != 0)
        length++;
    const int spare = box.width / WIDTH - length;
    const int first = align == 'l' ? 0 : align == 'c' ? spare / 2 : spare;
    for (int i = 0; i < length; i++) {
        guint8 dots[WIDTH * HEIGHT] = {0};
        g_assert_true(osd_font_place(font, osd_font_find(font, text[i]), WIDTH, HEIGHT, dots));
        for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
            if (dots[dot])
                osd_frame_row(frame,
                              box.y + dot / WIDTH)[box.x + (first + i) * WIDTH + dot % WIDTH] = ink;
        }
    }
}

static void paint_field(const OsdRandomState *self, const OsdRandomProject *project,
                        const OsdRandomField *field, OsdFrame *frame, OsdRect box) {
    const OsdRandomSetting *setting = &project->settings[field->setting];
    const int value = self->values[field->setting];
    const int language = self->values[0];
    const OsdRgb ink = field->item == self->focus ? field->focus_ink : field->ink;
    if (field->kind == 'b') {
        const int range = setting->max - setting->min;
        const int filled = range == 0 ? box.width : (value - setting->min) * box.width / range;
        osd_frame_fill(frame, (OsdRect){box.x, box.y + 8, box.width, 2}, ink);
        osd_frame_fill(frame, (OsdRect){box.x, box.y + 5, filled, 8}, ink);
    } else if (field->kind == 'l') {
        paint_text(frame, box, field->align, field->text.letters[language], ink);
    } else if (setting->is_choice) {
        paint_text(frame, box, field->align, setting->options[value].letters[language], ink);
    } else {
        g_autofree char *digits = g_strdup_printf("%d", value);
        g_autofree gunichar *text = g_utf8_to_ucs4_fast(digits, -1, NULL);
        paint_text(frame, box, field->align, text, ink);
    }
}

void osd_random_state_paint(const OsdRandomState *self, const OsdRandomProject *project,
                            OsdFrame *frame, int x, int y) {
    const OsdRandomScreen *screen = &project->screens[self->screen];
    for (int i = 0; i < screen->window_count; i++)
        osd_frame_fill(frame,
                       (OsdRect){x + screen->windows[i].col * WIDTH,
                                 y + screen->windows[i].row * HEIGHT,
                                 screen->windows[i].cols * WIDTH, screen->windows[i].rows * HEIGHT},
                       screen->windows[i].fill);
    for (int i = 0; i < screen->field_count; i++) {
        const OsdRandomField *field = &screen->fields[i];
        paint_field(self, project, field, frame,
                    (OsdRect){x + field->col * WIDTH, y + field->row * HEIGHT, field->cols * WIDTH,
                              HEIGHT});
    }
}
