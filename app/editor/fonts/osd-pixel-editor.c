#include "fonts/osd-pixel-editor.h"

#include "fonts/osd-brush-colours.h"
#include "fonts/osd-dot-canvas.h"
#include "fonts/osd-dots-clipboard.h"
#include "fonts/osd-import-dialogs.h"
#include "osd-editor-page.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

struct _OsdPixelEditor {
    GtkBox parent_instance;
    OsdFontDesk *desk;
    OsdDotCanvas *canvas;
};
G_DEFINE_FINAL_TYPE(OsdPixelEditor, osd_pixel_editor, GTK_TYPE_BOX)

typedef enum { TOOLS, BRUSH_OPTIONS, TURNS, SHIFTS, CLIPBOARD, VIEW, KEY_ONLY } Place;

typedef struct {
    Place place;
    const char *name, *icon, *action, *key;
} Command;

/* The tools come first, in the order of OsdTool. */
static const Command commands[] = {
    {TOOLS, "Pencil", "document-edit-symbolic", "tool(0)", "b"},
    {TOOLS, "Eraser", "osd-eraser-symbolic", "tool(1)", "e"},
    {TOOLS, "Line", "osd-line-symbolic", "tool(2)", "l"},
    {TOOLS, "Rectangle", "osd-rectangle-symbolic", "tool(3)", "u"},
    {TOOLS, "Ellipse", "osd-ellipse-symbolic", "tool(4)", "o"},
    {TOOLS, "Fill", "osd-bucket-symbolic", "tool(5)", "g"},
    {TOOLS, "Select", "osd-marquee-symbolic", "tool(6)", "m"},
    {TOOLS, "Pick a Colour", "color-select-symbolic", "tool(7)", "i"},
    {BRUSH_OPTIONS, "Filled Shapes", "osd-filled-symbolic", "filled", "f"},
    {BRUSH_OPTIONS, "Draw Symmetrically", "osd-symmetry-symbolic", "mirrored", "s"},
    {TURNS, "Flip Horizontally", "object-flip-horizontal-symbolic", "turn(0)", "<Shift>h"},
    {TURNS, "Flip Vertically", "object-flip-vertical-symbolic", "turn(1)", "<Shift>v"},
    {TURNS, "Rotate Left", "object-rotate-left-symbolic", "turn(3)", "<Shift>r"},
    {TURNS, "Rotate Right", "object-rotate-right-symbolic", "turn(2)", "r"},
    {TURNS, "Invert", "osd-invert-symbolic", "invert", "<Primary>i"},
    {SHIFTS, "Shift Left", "go-previous-symbolic", "shift((-1,0))", "Left"},
    {SHIFTS, "Shift Right", "go-next-symbolic", "shift((1,0))", "Right"},
    {SHIFTS, "Shift Up", "go-up-symbolic", "shift((0,-1))", "Up"},
    {SHIFTS, "Shift Down", "go-down-symbolic", "shift((0,1))", "Down"},
    {CLIPBOARD, "Copy", "edit-copy-symbolic", "copy", "<Primary>c"},
    {CLIPBOARD, "Paste", "edit-paste-symbolic", "paste", "<Primary>v"},
    {CLIPBOARD, "Clear", "edit-clear-symbolic", "clear", "Delete"},
    {VIEW, "Guides", "view-grid-symbolic", "guides", "apostrophe"},
    {VIEW, "Zoom Out", "zoom-out-symbolic", "zoom(-1)", "minus"},
    {VIEW, "Zoom to Fit", "zoom-fit-best-symbolic", "zoom(0)", "0"},
    {VIEW, "Zoom In", "zoom-in-symbolic", "zoom(1)", "plus"},
    {KEY_ONLY, .action = "zoom(1)", .key = "equal"},
    {KEY_ONLY, .action = "cut", .key = "<Primary>x"},
    {KEY_ONLY, .action = "select(true)", .key = "<Primary>a"},
    {KEY_ONLY, .action = "select(false)", .key = "Escape"},
};

static OsdSketch *sketch_of(const OsdPixelEditor *self) {
    return osd_font_desk_sketch(self->desk);
}

static void commit(OsdPixelEditor *self, const char *title) {
    osd_editor_commit_sketch(GTK_WIDGET(self), self->desk, title);
}

static void on_tool(GSimpleAction *action, GVariant *tool, gpointer self) {
    if (osd_sketch_is_pressed(sketch_of(self)))
        return;
    g_simple_action_set_state(action, tool);
    osd_sketch_brush(sketch_of(self))->tool = g_variant_get_int32(tool);
}

static void on_filled(GSimpleAction *action, GVariant *state, gpointer self) {
    g_simple_action_set_state(action, state);
    osd_sketch_brush(sketch_of(self))->filled = g_variant_get_boolean(state);
}

static void on_mirrored(GSimpleAction *action, GVariant *state, gpointer self) {
    g_simple_action_set_state(action, state);
    osd_sketch_brush(sketch_of(self))->mirrored = g_variant_get_boolean(state);
}

static void on_guides(GSimpleAction *action, GVariant *state, gpointer self) {
    g_simple_action_set_state(action, state);
    osd_dot_canvas_show_guides(OSD_PIXEL_EDITOR(self)->canvas, g_variant_get_boolean(state));
}

static void on_zoom(GSimpleAction *action, GVariant *direction, gpointer self) {
    osd_dot_canvas_zoom(OSD_PIXEL_EDITOR(self)->canvas, g_variant_get_int32(direction));
}

static void on_turn(GSimpleAction *action, GVariant *parameter, gpointer self) {
    const OsdTurn turn = g_variant_get_int32(parameter);
    osd_sketch_turn(sketch_of(self), turn);
    commit(self, turn == OSD_TURN_FLIP_ACROSS || turn == OSD_TURN_FLIP_DOWN ? "Flip" : "Rotate");
}

static void on_shift(GSimpleAction *action, GVariant *step, gpointer self) {
    int right = 0;
    int down = 0;
    g_variant_get(step, "(ii)", &right, &down);
    osd_sketch_shift(sketch_of(self), right, down);
    commit(self, "Shift Dots");
}

static void on_invert(GSimpleAction *action, GVariant *parameter, gpointer self) {
    osd_sketch_invert(sketch_of(self));
    commit(self, "Invert");
}

static void on_clear(GSimpleAction *action, GVariant *parameter, gpointer self) {
    osd_sketch_clear(sketch_of(self));
    commit(self, "Clear");
}

static void on_select(GSimpleAction *action, GVariant *all, gpointer self) {
    const OsdRect area = osd_dots_area(osd_sketch_dots(sketch_of(self)));
    osd_sketch_select(sketch_of(self), g_variant_get_boolean(all) ? area : (OsdRect){0});
    commit(self, "Select");
}

static void on_copy(GSimpleAction *action, GVariant *parameter, gpointer self) {
    g_autoptr(OsdPicture) dots = osd_sketch_copy(sketch_of(self));
    osd_clipboard_put_dots(self, dots);
}

static void on_cut(GSimpleAction *action, GVariant *parameter, gpointer self) {
    on_copy(action, parameter, self);
    on_clear(action, parameter, self);
}

static void paste_dots(OsdPixelEditor *self, const OsdPicture *dots) {
    const gboolean is_text = osd_font_desk_entry(self->desk)->meaning.name == NULL;
    g_autofree guint8 *ink = osd_own_dots_to_ink(dots);
    g_autoptr(OsdPicture) plain = osd_dots_new_from_ink(ink, dots->width, dots->height);
    osd_sketch_paste(sketch_of(self), is_text ? plain : dots);
    commit(self, "Paste");
    if (!osd_rect_is_empty(osd_sketch_selection(sketch_of(self))))
        osd_action_activate(GTK_WIDGET(self), "dots", commands[OSD_TOOL_SELECT].action);
    osd_pixel_editor_focus(self);
}

static void on_paste(GSimpleAction *action, GVariant *parameter, gpointer data) {
    /* The main loop runs while the clipboard's owner answers, so the window may close. */
    g_autoptr(OsdPixelEditor) self = g_object_ref(data);
    GtkClipboard *clipboard = gtk_widget_get_clipboard(data, GDK_SELECTION_CLIPBOARD);
    g_autoptr(OsdPicture) dots = osd_clipboard_get_dots(data);
    g_autoptr(GdkPixbuf) image = dots == NULL ? gtk_clipboard_wait_for_image(clipboard) : NULL;
    if (!gtk_widget_get_realized(data))
        return;
    if (image != NULL)
        osd_paste_picture(data, self->desk, image);
    else if (dots == NULL)
        osd_editor_tell(data, "There is no picture on the clipboard");
    else if (osd_font_desk_entry(self->desk) != NULL)
        paste_dots(self, dots);
}

gboolean osd_pixel_editor_take_key(OsdPixelEditor *self, const GdkEventKey *event) {
    const guint pressed = gdk_keyval_to_lower(event->keyval);
    GdkModifierType held = event->state & gtk_accelerator_get_default_mod_mask();
    if (pressed == gdk_keyval_to_upper(pressed))
        held &= ~GDK_SHIFT_MASK; /* Some keyboards need it for signs and digits. */
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        guint keyval = 0;
        GdkModifierType modifiers = 0;
        gtk_accelerator_parse(commands[i].key, &keyval, &modifiers);
        if (keyval != pressed || modifiers != held ||
            (commands[i].place == SHIFTS && !gtk_widget_is_focus(GTK_WIDGET(self->canvas))))
            continue;
        if (!osd_sketch_is_pressed(sketch_of(self)))
            osd_action_activate(GTK_WIDGET(self), "dots", commands[i].action);
        return TRUE;
    }
    return FALSE;
}

void osd_pixel_editor_focus(OsdPixelEditor *self) {
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static GtkWidget *new_bare_button(const Command *command) {
    GtkWidget *face = gtk_image_new_from_icon_name(command->icon, GTK_ICON_SIZE_BUTTON);
    if (command->place == TOOLS)
        return osd_styled(osd_choice_button_new(face, "dots.tool",
                                                g_variant_new_int32((int)(command - commands))),
                          "image-button");
    const gboolean toggles =
        command->place == BRUSH_OPTIONS || g_str_equal(command->action, "guides");
    GtkWidget *button =
        g_object_new(toggles ? GTK_TYPE_TOGGLE_BUTTON : GTK_TYPE_BUTTON, "image", face, NULL);
    g_autofree char *action = g_strconcat("dots.", command->action, NULL);
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
    return button;
}

static GtkWidget *new_button(const Command *command) {
    guint keyval = 0;
    GdkModifierType modifiers = 0;
    gtk_accelerator_parse(command->key, &keyval, &modifiers);
    g_autofree char *key = gtk_accelerator_get_label(keyval, modifiers);
    g_autofree char *tooltip = g_strdup_printf("%s (%s)", command->name, key);
    GtkWidget *button = new_bare_button(command);
    g_object_set(button, "relief", GTK_RELIEF_NONE, "tooltip-text", tooltip, "focus-on-click",
                 FALSE, NULL);
    return osd_named(button, command->name);
}

static GtkWidget *new_buttons(GtkOrientation orientation, Place first, Place last) {
    GtkWidget *box = gtk_box_new(orientation, 2);
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (commands[i].place < first || commands[i].place > last)
            continue;
        if (commands[i].place != first && commands[i].place != commands[i - 1].place)
            gtk_container_add(GTK_CONTAINER(box), g_object_new(GTK_TYPE_SEPARATOR, "orientation",
                                                               !orientation, "margin", 3, NULL));
        gtk_container_add(GTK_CONTAINER(box), new_button(&commands[i]));
    }
    return box;
}

static void osd_pixel_editor_class_init(OsdPixelEditorClass *klass) {}

static void osd_pixel_editor_init(OsdPixelEditor *self) {
    static const GActionEntry entries[] = {
        {.name = "tool", .parameter_type = "i", .state = "0", .change_state = on_tool},
        {.name = "filled", .state = "false", .change_state = on_filled},
        {.name = "mirrored", .state = "false", .change_state = on_mirrored},
        {.name = "guides", .state = "true", .change_state = on_guides},
        {.name = "zoom", .activate = on_zoom, .parameter_type = "i"},
        {.name = "turn", .activate = on_turn, .parameter_type = "i"},
        {.name = "shift", .activate = on_shift, .parameter_type = "(ii)"},
        {.name = "select", .activate = on_select, .parameter_type = "b"},
        {.name = "invert", .activate = on_invert},
        {.name = "clear", .activate = on_clear},
        {.name = "copy", .activate = on_copy},
        {.name = "cut", .activate = on_cut},
        {.name = "paste", .activate = on_paste},
    };
    osd_actions_add(GTK_WIDGET(self), "dots", entries, G_N_ELEMENTS(entries));
}

GtkWidget *osd_pixel_editor_new(OsdFontDesk *desk) {
    OsdPixelEditor *self =
        g_object_new(OSD_TYPE_PIXEL_EDITOR, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->desk = desk;
    self->canvas = OSD_DOT_CANVAS(osd_dot_canvas_new(desk));
    GtkWidget *stage = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "expand", TRUE, NULL);
    gtk_container_add(GTK_CONTAINER(stage), GTK_WIDGET(self->canvas));
    GtkWidget *tools = new_buttons(GTK_ORIENTATION_VERTICAL, TOOLS, BRUSH_OPTIONS);
    g_object_set(tools, "margin", 4, NULL);
    GtkWidget *place = osd_styled(osd_styled(gtk_label_new(""), "dim-label"), "numeric");
    g_signal_connect_swapped(self->canvas, "pointed", G_CALLBACK(gtk_label_set_text), place);
    osd_box_add(GTK_WIDGET(self),
                osd_styled(new_buttons(GTK_ORIENTATION_HORIZONTAL, TURNS, CLIPBOARD), "tool-bar"),
                osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0, osd_scrolled_new(tools),
                            gtk_separator_new(GTK_ORIENTATION_VERTICAL), stage, NULL),
                osd_styled(osd_box_new(GTK_ORIENTATION_HORIZONTAL, 6, osd_brush_colours_new(desk),
                                       osd_spacer_new(), place,
                                       new_buttons(GTK_ORIENTATION_HORIZONTAL, VIEW, VIEW), NULL),
                           "foot-bar"),
                NULL);
    return osd_styled(GTK_WIDGET(self), "compact");
}
