#include "widgets/osd-keypad.h"

#include "osd.h"
#include "osd_format.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { DIGITS = 10, DIGITS_ACROSS = 5, OTHERS_ACROSS = 2 };

static const struct {
    const char *name, *icon, *tooltip;
    int left, top;
    guint keyvals[2];
} standard_keys[] = {
    [OSD_KEY_MENU] = {"Menu", NULL, "Menu (M)", 0, 0, {GDK_KEY_m}},
    [OSD_KEY_UP] = {"Up", "pan-up-symbolic", "Up (↑)", 1, 0, {GDK_KEY_Up, GDK_KEY_KP_Up}},
    [OSD_KEY_DOWN] =
        {"Down", "pan-down-symbolic", "Down (↓)", 1, 2, {GDK_KEY_Down, GDK_KEY_KP_Down}},
    [OSD_KEY_LEFT] =
        {"Left", "pan-start-symbolic", "Left (←)", 0, 1, {GDK_KEY_Left, GDK_KEY_KP_Left}},
    [OSD_KEY_RIGHT] =
        {"Right", "pan-end-symbolic", "Right (→)", 2, 1, {GDK_KEY_Right, GDK_KEY_KP_Right}},
    [OSD_KEY_ENTER] = {"Enter", NULL, "Enter (Return)", 1, 1, {GDK_KEY_Return, GDK_KEY_KP_Enter}},
    [OSD_KEY_BACK] = {"Back", NULL, "Back (Esc)", 2, 0, {GDK_KEY_Escape, GDK_KEY_BackSpace}},
};

typedef struct {
    GtkWidget *button;
    guint keyvals[2];
    gboolean is_down;
} Key;

struct _OsdKeypad {
    GtkBox parent_instance;
    GArray *keys; /* By osd.h's numbers. */
    GtkWidget *digits, *others;
};
G_DEFINE_FINAL_TYPE(OsdKeypad, osd_keypad, GTK_TYPE_BOX)

static Key *key_at(OsdKeypad *self, guint index) {
    return &g_array_index(self->keys, Key, index);
}

static void set_key(OsdKeypad *self, guint index, gboolean down) {
    Key *key = key_at(self, index);
    if (key->is_down == down)
        return;
    key->is_down = down;
    osd_style_set(key->button, "suggested-action", down);
    g_signal_emit_by_name(self, "key", index, down);
}

gboolean osd_keypad_take_event(OsdKeypad *self, const GdkEventKey *event) {
    const gboolean down = event->type == GDK_KEY_PRESS;
    const guint keyval = gdk_keyval_to_lower(event->keyval);
    if (keyval == 0 || (down && (event->state & (GDK_CONTROL_MASK | GDK_MOD1_MASK))))
        return FALSE;
    for (guint i = 0; i < self->keys->len; i++) {
        if (keyval == key_at(self, i)->keyvals[0] || keyval == key_at(self, i)->keyvals[1]) {
            set_key(self, i, down);
            return TRUE;
        }
    }
    return FALSE;
}

void osd_keypad_release(OsdKeypad *self) {
    for (guint i = 0; i < self->keys->len; i++)
        set_key(self, i, FALSE);
}

static guint index_of(OsdKeypad *self, GtkWidget *button) {
    guint index = 0;
    while (key_at(self, index)->button != button)
        index++;
    return index;
}

static void on_pressed(GtkWidget *button, OsdKeypad *self) {
    set_key(self, index_of(self, button), TRUE);
}

static void on_released(GtkWidget *button, OsdKeypad *self) {
    set_key(self, index_of(self, button), FALSE);
}

static GtkWidget *add_key(OsdKeypad *self, Key key, const char *name, const char *tooltip) {
    g_object_set(key.button, "can-focus", FALSE, "tooltip-text", tooltip, NULL);
    g_signal_connect(key.button, "pressed", G_CALLBACK(on_pressed), self);
    g_signal_connect(key.button, "released", G_CALLBACK(on_released), self);
    g_array_append_val(self->keys, key);
    return osd_named(key.button, name);
}

static gboolean is_taken(OsdKeypad *self, guint keyval) {
    for (guint i = 0; i < self->keys->len; i++) {
        if (key_at(self, i)->keyvals[0] == keyval)
            return TRUE;
    }
    return FALSE;
}

static guint find_keyval(OsdKeypad *self, const OsdProject *project, const OsdKey *key) {
    const OsdEncoder *encoder = &project->encoder;
    if (encoder->element != NULL && key->named.index == encoder->clockwise)
        return GDK_KEY_Page_Down;
    if (encoder->element != NULL && key->named.index == encoder->anticlockwise)
        return GDK_KEY_Page_Up;
    for (const char *letter = key->named.id; *letter != '\0'; letter++) {
        if (g_ascii_isalpha(*letter) && !is_taken(self, g_ascii_tolower(*letter)))
            return g_ascii_tolower(*letter);
    }
    return 0;
}

static char *describe(const OsdProject *project, const OsdKey *key, guint keyval) {
    GString *text = g_string_new(key->named.id);
    g_autofree char *label = gtk_accelerator_get_label(keyval, 0);
    if (keyval != 0)
        g_string_append_printf(text, " (%s)", label);
    const char *joint = ", or hold ";
    for (guint i = 0; i < MIN(project->keys->len, OSD_PIN_KEYS); i++) {
        if (key->pressed >> i & 1) {
            g_string_append_printf(text, "%s%s", joint, ((OsdNamed *)project->keys->pdata[i])->id);
            joint = " and ";
        }
    }
    if (key->pressed != 0 && key->hold_ms >= 100)
        g_string_append_printf(text, " for %.1f s", key->hold_ms / 1000.0);
    return g_string_free(text, FALSE);
}

static void add_own_key(OsdKeypad *self, const OsdProject *project, const OsdKey *own,
                        int *others) {
    const int digit = (int)own->meaning - OSD_MEANS_DIGIT;
    const gboolean is_digit = digit >= 0 && digit < DIGITS && !is_taken(self, GDK_KEY_0 + digit);
    const char digit_text[] = {(char)('0' + digit), '\0'};
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", is_digit ? digit_text : own->named.id,
                                    "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);
    const Key key = {
        .button = g_object_new(GTK_TYPE_BUTTON, "child", label, NULL),
        .keyvals = {is_digit ? (guint)(GDK_KEY_0 + digit) : find_keyval(self, project, own),
                    is_digit ? GDK_KEY_KP_0 + digit : 0},
    };
    g_autofree char *tooltip = describe(project, own, key.keyvals[0]);
    add_key(self, key, gtk_label_get_text(GTK_LABEL(label)), tooltip);
    /* As on a keyboard, 0 comes after 9. */
    const int place = is_digit ? (digit + DIGITS - 1) % DIGITS : (*others)++;
    const int across = is_digit ? DIGITS_ACROSS : OTHERS_ACROSS;
    GtkWidget *grid = is_digit ? self->digits : self->others;
    gtk_grid_attach(GTK_GRID(grid), key.button, place % across, place / across, 1, 1);
    gtk_widget_show_all(key.button);
    gtk_widget_show(grid);
}

void osd_keypad_show_keys(OsdKeypad *self, const OsdProject *project) {
    g_array_set_size(self->keys, G_N_ELEMENTS(standard_keys));
    osd_container_clear(self->digits);
    osd_container_clear(self->others);
    gtk_widget_hide(self->digits);
    gtk_widget_hide(self->others);
    int others = 0;
    for (guint i = self->keys->len; i < project->keys->len; i++)
        add_own_key(self, project, project->keys->pdata[i], &others);
}

static GtkWidget *add_grid(OsdKeypad *self, gboolean is_own) {
    GtkWidget *grid =
        g_object_new(GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 4, "row-homogeneous", TRUE,
                     "column-homogeneous", TRUE, "no-show-all", is_own, NULL);
    osd_style_set(grid, "compact", is_own);
    gtk_container_add(GTK_CONTAINER(self), grid);
    return grid;
}

static void osd_keypad_finalize(GObject *object) {
    g_array_unref(OSD_KEYPAD(object)->keys);
    G_OBJECT_CLASS(osd_keypad_parent_class)->finalize(object);
}

static void osd_keypad_class_init(OsdKeypadClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_keypad_finalize;
    g_signal_new("key", OSD_TYPE_KEYPAD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_UINT, G_TYPE_BOOLEAN);
}

static void osd_keypad_init(OsdKeypad *self) {
    self->keys = g_array_new(FALSE, FALSE, sizeof(Key));
    GtkWidget *grid = add_grid(self, FALSE);
    self->digits = add_grid(self, TRUE);
    self->others = add_grid(self, TRUE);
    for (gsize i = 0; i < G_N_ELEMENTS(standard_keys); i++) {
        const char *icon = standard_keys[i].icon;
        const Key key = {
            .button = icon != NULL ? gtk_button_new_from_icon_name(icon, GTK_ICON_SIZE_BUTTON)
                                   : gtk_button_new_with_label(standard_keys[i].name),
            .keyvals = {standard_keys[i].keyvals[0], standard_keys[i].keyvals[1]},
        };
        gtk_grid_attach(GTK_GRID(grid),
                        add_key(self, key, standard_keys[i].name, standard_keys[i].tooltip),
                        standard_keys[i].left, standard_keys[i].top, 1, 1);
    }
}

GtkWidget *osd_keypad_new(void) {
    return osd_named(
        g_object_new(OSD_TYPE_KEYPAD, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 8, NULL),
        "Keypad");
}
