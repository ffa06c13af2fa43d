/* Screens: the trees and the palette, the canvas, and the properties of what is selected. */
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-titles.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/screens/osd-arrange.h"
#include "osd-preferences.h"
#include "properties/osd-property-panel.h"
#include "screens/osd-brush-bar.h"
#include "screens/osd-canvas.h"
#include "screens/osd-outline.h"
#include "screens/osd-screens-commands.h"
#include "screens/osd-stencil-palette.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { TREES_WIDTH = 216, PROPERTIES_WIDTH = 276, TREE_COUNT = 2 };

#define GRID_PREFERENCE "cell-grid"

static const struct {
    const char *title, *names;
} trees[TREE_COUNT] = {
    {"Layers", "screen popup part"},
    {"Project", "osdproject target variant language keys style"},
};

#define OSD_TYPE_SCREENS_PAGE (osd_screens_page_get_type())
G_DECLARE_FINAL_TYPE(OsdScreensPage, osd_screens_page, OSD, SCREENS_PAGE, GtkPaned)

struct _OsdScreensPage {
    GtkPaned parent_instance;
    OsdWorkbench *bench;
    OsdCanvas *canvas;
    GtkWidget *tree_stack, *outlines[TREE_COUNT], *stages, *tool_options, *brush_bar, *properties;
    GtkWidget *menu; /* The last context menu; may be NULL. */
};
G_DEFINE_FINAL_TYPE(OsdScreensPage, osd_screens_page, GTK_TYPE_PANED)

static void refresh(GtkWidget *widget) {
    OsdScreensPage *self = OSD_SCREENS_PAGE(widget);
    const OsdElement *page = osd_workbench_page(self->bench);
    const char *stage = osd_workbench_stage(self->bench) != NULL ? "canvas"
                        : page == NULL                           ? "no-screen"
                                                                 : "no-chip";
    gtk_stack_set_visible_child_name(GTK_STACK(self->stages), stage);
    if (osd_workbench_selection(self->bench)->len > 0)
        osd_property_panel_show_many(self->properties, osd_workbench_selection(self->bench));
    else
        osd_property_panel_show(self->properties, page != NULL
                                                      ? osd_element_top(page)
                                                      : osd_workbench_document(self->bench)->root);
    osd_screens_commands_enable(widget, self->bench);
}

static int tree_with(OsdScreensPage *self, const OsdElement *element) {
    for (int i = 0; element != NULL && i < TREE_COUNT; i++) {
        if (osd_outline_has(self->outlines[i], element))
            return i;
    }
    return -1;
}

static void on_selection(OsdScreensPage *self) {
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const int tree = tree_with(self, osd_workbench_selected(self->bench));
    if (tree >= 0)
        gtk_stack_set_visible_child_name(GTK_STACK(self->tree_stack), trees[tree].title);
    refresh(GTK_WIDGET(self));
}

static gboolean reveal(GtkWidget *page, const OsdElement *element) {
    OsdScreensPage *self = OSD_SCREENS_PAGE(page);
    if (tree_with(self, element) < 0)
        return FALSE;
    osd_workbench_select(self->bench, element);
    return TRUE;
}

static void on_turned(OsdScreensPage *self, const OsdElement *element) {
    osd_workbench_select(self->bench, element);
}

static void show_menu(OsdScreensPage *self, GtkWidget *source) {
    g_clear_pointer(&self->menu, gtk_widget_destroy);
    g_autoptr(GMenu) model = osd_screens_menu_new(self->bench);
    self->menu = gtk_menu_new_from_model(G_MENU_MODEL(model));
    gtk_menu_attach_to_widget(GTK_MENU(self->menu), GTK_WIDGET(self), NULL);
    g_autoptr(GdkEvent) event = gtk_get_current_event();
    if (event != NULL && event->type == GDK_BUTTON_PRESS)
        gtk_menu_popup_at_pointer(GTK_MENU(self->menu), event);
    else
        gtk_menu_popup_at_widget(GTK_MENU(self->menu), source, GDK_GRAVITY_CENTER,
                                 GDK_GRAVITY_CENTER, event);
}

static void on_add(GSimpleAction *action, GVariant *id, gpointer data) {
    osd_action_activate(data, "screens", "tool::select");
    osd_canvas_add(OSD_SCREENS_PAGE(data)->canvas,
                   osd_stencil_find(g_variant_get_string(id, NULL)));
}

static void on_type(GSimpleAction *action, GVariant *parameter, gpointer data) {
    if (!osd_canvas_begin_typing(OSD_SCREENS_PAGE(data)->canvas))
        osd_editor_tell(data, "Select a label, an item or a tab to type its text");
}

static void on_tool(GSimpleAction *action, GVariant *tool, gpointer data) {
    OsdScreensPage *self = data;
    const char *name = g_variant_get_string(tool, NULL);
    const gboolean paints = g_str_equal(name, "paint");
    g_simple_action_set_state(action, tool);
    gtk_stack_set_visible_child_name(GTK_STACK(self->tool_options), name);
    osd_canvas_set_brush(self->canvas, paints ? osd_brush_bar_brush(self->brush_bar) : NULL);
    osd_canvas_focus(self->canvas);
    if (paints)
        osd_workbench_select(self->bench, NULL);
}

static void on_grid(GSimpleAction *action, GVariant *state, gpointer data) {
    g_simple_action_set_state(action, state);
    osd_canvas_show_grid(OSD_SCREENS_PAGE(data)->canvas, g_variant_get_boolean(state));
    osd_preference_set(GRID_PREFERENCE, g_variant_get_boolean(state));
}

static GtkWidget *new_adding_button(void) {
    static const char *const sections[] = {"screen popup part",
                                           "target variant style keys language"};
    g_autoptr(GMenu) menu = g_menu_new();
    for (gsize i = 0; i < G_N_ELEMENTS(sections); i++) {
        g_autoptr(GMenu) section = g_menu_new();
        g_auto(GStrv) names = g_strsplit(sections[i], " ", -1);
        for (guint j = 0; names[j] != NULL; j++) {
            g_autofree char *kind = osd_element_title(names[j]);
            g_autofree char *title = g_strconcat("New ", kind, NULL);
            osd_menu_add(section, title, "screens.new", names[j]);
        }
        g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    }
    return osd_named(
        g_object_new(GTK_TYPE_MENU_BUTTON, "menu-model", menu, "focus-on-click", FALSE, "image",
                     gtk_image_new_from_icon_name("list-add-symbolic", GTK_ICON_SIZE_BUTTON),
                     "tooltip-text", "Add a screen, a pop-up, a target, a style…", NULL),
        "Add to the Project");
}

static GtkWidget *new_tool_bar(GtkWidget *middle, GtkWidget *end) {
    GtkWidget *bar = osd_tool_bar_new(middle, end, NULL);
    gtk_container_child_set(GTK_CONTAINER(bar), middle, "expand", TRUE, NULL);
    return bar;
}

static GtkWidget *new_tree_pane(OsdScreensPage *self) {
    self->tree_stack = gtk_stack_new();
    for (int i = 0; i < TREE_COUNT; i++) {
        g_autofree char *name = g_strconcat(trees[i].title, " Tree", NULL);
        self->outlines[i] = osd_named(osd_outline_new(self->bench, trees[i].names), name);
        g_signal_connect_swapped(self->outlines[i], "menu", G_CALLBACK(show_menu), self);
        gtk_stack_add_titled(GTK_STACK(self->tree_stack), osd_scrolled_new(self->outlines[i]),
                             trees[i].title, trees[i].title);
    }
    GtkWidget *switcher =
        g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", self->tree_stack, "homogeneous", TRUE, NULL);
    GtkWidget *pane = osd_box_new(
        GTK_ORIENTATION_VERTICAL, 0, new_tool_bar(switcher, new_adding_button()), self->tree_stack,
        gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), osd_stencil_palette_new(), NULL);
    g_object_set(pane, "width-request", TREES_WIDTH, "hexpand", FALSE, NULL);
    return osd_styled(pane, "side-pane");
}

static GtkWidget *new_toggle(const char *icon, const char *name, const char *tooltip,
                             const char *action, const char *target) {
    GtkWidget *face = gtk_image_new_from_icon_name(icon, GTK_ICON_SIZE_BUTTON);
    GtkWidget *button =
        target != NULL
            ? osd_choice_button_new(face, action, g_variant_new_string(target))
            : g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", face, "action-name", action, NULL);
    g_object_set(button, "tooltip-text", tooltip, "focus-on-click", FALSE, NULL);
    return osd_named(button, name);
}

static void add_flat_button(GtkWidget *bar, const char *icon, const char *name,
                            const char *action) {
    gtk_container_add(GTK_CONTAINER(bar),
                      osd_styled(osd_icon_button_new(icon, name, action), "flat"));
}

static GtkWidget *new_align_bar(void) {
    static const struct {
        const char *icon, *name;
        OsdSides sides;
    } ways[] = {
        {"osd-align-left-symbolic", "Align Left", OSD_SIDE_LEFT},
        {"osd-align-centre-symbolic", "Align Centres", OSD_SIDE_LEFT | OSD_SIDE_RIGHT},
        {"osd-align-right-symbolic", "Align Right", OSD_SIDE_RIGHT},
        {"osd-align-top-symbolic", "Align Top", OSD_SIDE_TOP},
        {"osd-align-middle-symbolic", "Align Middles", OSD_SIDE_TOP | OSD_SIDE_BOTTOM},
        {"osd-align-bottom-symbolic", "Align Bottom", OSD_SIDE_BOTTOM},
    };
    GtkWidget *bar = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    for (gsize i = 0; i < G_N_ELEMENTS(ways); i++) {
        g_autofree char *action = g_strdup_printf("screens.align(%d)", ways[i].sides);
        add_flat_button(bar, ways[i].icon, ways[i].name, action);
    }
    add_flat_button(bar, "osd-spread-across-symbolic", "Space Evenly Across",
                    "screens.distribute(false)");
    add_flat_button(bar, "osd-spread-down-symbolic", "Space Evenly Down",
                    "screens.distribute(true)");
    return bar;
}

static GtkWidget *new_empty_stage(const char *icon, const char *title, const char *hint,
                                  const char *offer, const char *action) {
    GtkWidget *placeholder = osd_empty_page_new(icon, title, hint);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "label", offer, "halign", GTK_ALIGN_CENTER, NULL);
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
    gtk_container_add(GTK_CONTAINER(placeholder), osd_styled(button, "suggested-action"));
    return placeholder;
}

static GtkWidget *new_canvas_pane(OsdScreensPage *self) {
    self->canvas = OSD_CANVAS(osd_canvas_new(self->bench));
    g_signal_connect_swapped(self->canvas, "menu", G_CALLBACK(show_menu), self);
    gtk_widget_insert_action_group(GTK_WIDGET(self->canvas), "screens",
                                   gtk_widget_get_action_group(GTK_WIDGET(self), "screens"));
    self->stages = gtk_stack_new();
    gtk_stack_add_named(GTK_STACK(self->stages), GTK_WIDGET(self->canvas), "canvas");
    gtk_stack_add_named(GTK_STACK(self->stages),
                        new_empty_stage("video-display-symbolic", "No Screen Yet",
                                        "A menu is made of screens.", "Add a Screen",
                                        "screens.new::screen"),
                        "no-screen");
    gtk_stack_add_named(
        GTK_STACK(self->stages),
        new_empty_stage(
            "application-x-firmware-symbolic", "Nothing to Show It On",
            "A screen shows on a target whose chip is installed, and in a variant that has it.",
            "Add a Target", "screens.new::target"),
        "no-chip");
    self->brush_bar = osd_brush_bar_new(self->bench);
    self->tool_options = gtk_stack_new();
    gtk_stack_add_named(GTK_STACK(self->tool_options), new_align_bar(), "select");
    gtk_stack_add_named(GTK_STACK(self->tool_options), self->brush_bar, "paint");
    GtkWidget *tools = osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0,
                                   new_toggle("osd-pointer-symbolic", "Select Tool",
                                              "Select and move (V)", "screens.tool", "select"),
                                   new_toggle("osd-cell-symbolic", "Paint Tool",
                                              "Paint free cells; the right button erases (B)",
                                              "screens.tool", "paint"),
                                   NULL);
    GtkWidget *bar =
        new_tool_bar(osd_box_new(GTK_ORIENTATION_HORIZONTAL, 12, osd_styled(tools, "linked"),
                                 self->tool_options, NULL),
                     new_toggle("osd-cell-grid-symbolic", "Cell Grid",
                                "Show the cell grid (Ctrl+')", "screens.grid", NULL));
    return osd_box_new(GTK_ORIENTATION_VERTICAL, 0, bar, self->stages, NULL);
}

static GtkWidget *new_property_pane(OsdScreensPage *self) {
    self->properties = osd_property_panel_new(self->bench);
    g_object_set(self->properties, "margin-start", 10, "margin-end", 6, "margin-top", 4,
                 "margin-bottom", 10, NULL);
    g_signal_connect_swapped(self->properties, "turned", G_CALLBACK(on_turned), self);
    GtkWidget *pane = osd_scrolled_new(self->properties);
    gtk_widget_set_size_request(pane, PROPERTIES_WIDTH, -1);
    return osd_styled(pane, "side-pane");
}

static gboolean on_key_press(GtkWidget *widget, GdkEventKey *event) {
    return osd_screens_commands_press(widget, event);
}

static void on_map(GtkWidget *widget) {
    GTK_WIDGET_CLASS(osd_screens_page_parent_class)->map(widget);
    on_selection(OSD_SCREENS_PAGE(widget));
    osd_canvas_focus(OSD_SCREENS_PAGE(widget)->canvas);
}

static void osd_screens_page_class_init(OsdScreensPageClass *klass) {
    GTK_WIDGET_CLASS(klass)->key_press_event = on_key_press;
    GTK_WIDGET_CLASS(klass)->map = on_map;
}

static void osd_screens_page_init(OsdScreensPage *self) {
    static const GActionEntry entries[] = {
        {.name = "add", .activate = on_add, .parameter_type = "s"},
        {.name = "type", .activate = on_type},
        {.name = "tool", .parameter_type = "s", .state = "'select'", .change_state = on_tool},
        {.name = "grid", .state = "false", .change_state = on_grid},
    };
    osd_actions_add(GTK_WIDGET(self), "screens", entries, G_N_ELEMENTS(entries));
    osd_screens_commands_add(GTK_WIDGET(self));
}

static GtkWidget *create(OsdWorkbench *bench) {
    OsdScreensPage *self = g_object_new(OSD_TYPE_SCREENS_PAGE, NULL);
    self->bench = bench;
    GtkWidget *right = gtk_paned_new(GTK_ORIENTATION_HORIZONTAL);
    gtk_paned_pack1(GTK_PANED(self), new_tree_pane(self), FALSE, FALSE);
    gtk_paned_pack2(GTK_PANED(self), right, TRUE, FALSE);
    gtk_paned_pack1(GTK_PANED(right), new_canvas_pane(self), TRUE, FALSE);
    gtk_paned_pack2(GTK_PANED(right), new_property_pane(self), FALSE, FALSE);
    g_action_group_change_action_state(
        gtk_widget_get_action_group(GTK_WIDGET(self), "screens"), "grid",
        g_variant_new_boolean(osd_preference_get(GRID_PREFERENCE, FALSE) != 0));
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES, refresh);
    g_signal_connect_object(bench, "selection-changed", G_CALLBACK(on_selection), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(bench, "selected", G_CALLBACK(on_selection), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

const OsdEditorPage osd_screens_page = {
    .id = "screens",
    .title = "Screens",
    .icon = "osd-screens-symbolic",
    .tooltip = "Design the screens",
    .create = create,
    .reveal = reveal,
    .shortcuts = osd_screens_shortcuts,
};
