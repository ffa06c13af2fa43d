#include "window/osd-view-bar.h"

#include "base/osd-error.h"
#include "chip/osd-chip-host.h"
#include "osd-controls.h"
#include "video/osd-panel.h"
#include "video/osd-video.h"

enum { MOST_BUTTONS = 4 }; /* More choices than these go into a menu. */

#define OSD_TYPE_VIEW_BAR (osd_view_bar_get_type())
G_DECLARE_FINAL_TYPE(OsdViewBar, osd_view_bar, OSD, VIEW_BAR, GtkBox)

struct _OsdViewBar {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    char *shape; /* What the widgets were made for. */
};
G_DEFINE_FINAL_TYPE(OsdViewBar, osd_view_bar, GTK_TYPE_BOX)

static void on_target(GSimpleAction *action, GVariant *value, gpointer data) {
    OsdWorkbench *bench = OSD_VIEW_BAR(data)->bench;
    const guint64 index = g_ascii_strtoull(g_variant_get_string(value, NULL), NULL, 10);
    osd_workbench_set_target(bench, osd_workbench_project(bench)->targets->pdata[index]);
}

static void on_panel(GSimpleAction *action, GVariant *value, gpointer data) {
    OsdWorkbench *bench = OSD_VIEW_BAR(data)->bench;
    const OsdElement *target = osd_workbench_target(bench)->element;
    g_autoptr(OsdEdit) edit = osd_edit_new(osd_workbench_document(bench));
    osd_edit_set_attribute(edit, target, "modeline", NULL);
    osd_edit_set_attribute(edit, target, "panel", g_variant_get_string(value, NULL));
    osd_editor_apply(data, edit, "Change Panel", NULL);
}

static void on_language(GSimpleAction *action, GVariant *value, gpointer data) {
    osd_workbench_set_language(OSD_VIEW_BAR(data)->bench, g_variant_get_string(value, NULL));
}

static void on_video(GSimpleAction *action, GVariant *value, gpointer data) {
    osd_workbench_set_video_source(OSD_VIEW_BAR(data)->bench, g_variant_get_string(value, NULL));
}

static void on_video_file(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdWorkbench *bench = OSD_VIEW_BAR(data)->bench;
    g_autofree char *path =
        osd_choose_file(data, GTK_FILE_CHOOSER_ACTION_OPEN, "Picture Behind the Menu", "image",
                        osd_workbench_document(bench)->path);
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdFrame) trial = path != NULL ? osd_video_new(path, 1, 1, &error) : NULL;
    if (trial != NULL)
        osd_workbench_set_video_source(bench, path);
    else if (error != NULL)
        osd_editor_tell(data, "%s", error->message);
}

static GtkWidget *new_menu_button(GMenu *menu, const char *name, const char *text) {
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "ellipsize", PANGO_ELLIPSIZE_END,
                                    "max-width-chars", 14, NULL);
    GtkWidget *face =
        osd_box_new(GTK_ORIENTATION_HORIZONTAL, 4, label,
                    gtk_image_new_from_icon_name("pan-up-symbolic", GTK_ICON_SIZE_BUTTON), NULL);
    return osd_named(g_object_new(GTK_TYPE_MENU_BUTTON, "child", face, "direction", GTK_ARROW_UP,
                                  "use-popover", FALSE, "menu-model", menu, "focus-on-click", FALSE,
                                  "tooltip-text", name, NULL),
                     name);
}

typedef struct {
    const char *name, *action;
    GPtrArray *texts, *targets;
    guint chosen;
} Choices;

static GtkWidget *new_switcher(const Choices *choices) {
    GtkWidget *box = osd_styled(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0), "linked");
    g_autoptr(GMenu) menu = g_menu_new();
    for (guint i = 0; i < choices->texts->len; i++) {
        const char *text = choices->texts->pdata[i];
        osd_menu_add(menu, text, choices->action, choices->targets->pdata[i]);
        if (choices->texts->len <= MOST_BUTTONS)
            gtk_container_add(GTK_CONTAINER(box),
                              g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", text, "action-target",
                                           g_variant_new_string(choices->targets->pdata[i]),
                                           "action-name", choices->action, "focus-on-click", FALSE,
                                           "tooltip-text", choices->name, NULL));
    }
    if (choices->texts->len > MOST_BUTTONS)
        gtk_container_add(
            GTK_CONTAINER(box),
            new_menu_button(menu, choices->name, choices->texts->pdata[choices->chosen]));
    return box;
}

static GtkWidget *new_chips(OsdViewBar *self) {
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) targets = g_ptr_array_new_with_free_func(g_free);
    Choices choices = {"Chip", "look.target", texts, targets, 0};
    OSD_EACH (const OsdTarget, target, osd_workbench_project(self->bench)->targets) {
        if (target == osd_workbench_target(self->bench))
            choices.chosen = texts->len;
        g_ptr_array_add(targets, g_strdup_printf("%u", texts->len));
        g_ptr_array_add(texts, g_ascii_strup(target->chip, -1));
    }
    return new_switcher(&choices);
}

static GtkWidget *new_languages(OsdViewBar *self) {
    g_autoptr(GPtrArray) codes = g_ptr_array_new();
    OSD_EACH (const OsdNamed, language, osd_workbench_project(self->bench)->languages)
        g_ptr_array_add(codes, (gpointer)language->id);
    return new_switcher(&(Choices){"Language", "look.language", codes, codes,
                                   osd_workbench_language(self->bench)->named.index});
}

static const char *panel_id(const OsdTarget *target) {
    const OsdChip *chip = target != NULL ? osd_chip_find(target->chip, NULL) : NULL;
    if (chip == NULL || target->modeline != NULL)
        return "";
    return target->panel != NULL ? target->panel : chip->default_panel;
}

static GtkWidget *new_panels(OsdViewBar *self) {
    const OsdTarget *target = osd_workbench_target(self->bench);
    g_autoptr(GMenu) menu = g_menu_new();
    for (guint i = 0; i < osd_panel_count(); i++) {
        const OsdPanel *panel = osd_panel_get(i);
        g_autofree char *text = g_strdup_printf("%u×%u  %s", panel->modeline.h.active,
                                                panel->modeline.v.active, panel->name);
        osd_menu_add(menu, text, "look.panel", panel->id);
    }
    const OsdPanel *panel = osd_panel_find(panel_id(target), NULL);
    g_autofree char *text =
        panel != NULL ? g_strdup_printf("%u×%u", panel->modeline.h.active, panel->modeline.v.active)
                      : g_strdup("Panel");
    GtkWidget *button = new_menu_button(menu, "Panel", text);
    gtk_widget_set_sensitive(button, target != NULL);
    return button;
}

static GtkWidget *new_videos(void) {
    g_autoptr(GMenu) menu = g_menu_new();
    osd_menu_add(menu, "Black", "look.video", "000000");
    osd_menu_add(menu, "Grey", "look.video", "808080");
    osd_menu_add(menu, "White", "look.video", "ffffff");
    for (const char *const *pattern = osd_video_patterns(); *pattern != NULL; pattern++) {
        g_autofree char *text = g_strdup(*pattern);
        text[0] = g_ascii_toupper(text[0]);
        osd_menu_add(menu, text, "look.video", *pattern);
    }
    osd_menu_add(menu, "Picture…", "look.video-file", NULL);
    return new_menu_button(menu, "Video behind the menu", "Video");
}

static void set_state(OsdViewBar *self, const char *action, const char *state) {
    GActionMap *map = G_ACTION_MAP(gtk_widget_get_action_group(GTK_WIDGET(self), "look"));
    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(map, action)),
                              g_variant_new_string(state));
}

static char *describe_shape(OsdViewBar *self, guint target_index) {
    const OsdProject *project = osd_workbench_project(self->bench);
    GString *shape = g_string_new(panel_id(osd_workbench_target(self->bench)));
    OSD_EACH (const OsdTarget, target, project->targets)
        g_string_append_printf(shape, " %s", target->chip);
    OSD_EACH (const OsdNamed, language, project->languages)
        g_string_append_printf(shape, ",%s", language->id);
    if (project->targets->len > MOST_BUTTONS || project->languages->len > MOST_BUTTONS)
        g_string_append_printf(shape, "%u %s", target_index,
                               osd_workbench_language(self->bench)->named.id);
    return g_string_free(shape, FALSE);
}

static void refresh(GtkWidget *widget) {
    OsdViewBar *self = OSD_VIEW_BAR(widget);
    const OsdTarget *target = osd_workbench_target(self->bench);
    const char *video = osd_workbench_video_source(self->bench);
    guint index = 0;
    g_ptr_array_find(osd_workbench_project(self->bench)->targets, target, &index);
    g_autofree char *number = g_strdup_printf("%u", index);
    set_state(self, "target", number);
    set_state(self, "panel", panel_id(target));
    set_state(self, "language", osd_workbench_language(self->bench)->named.id);
    set_state(self, "video", video != NULL ? video : "000000");

    g_autofree char *old_shape = self->shape;
    self->shape = describe_shape(self, index);
    if (g_strcmp0(old_shape, self->shape) == 0)
        return;
    osd_container_clear(widget);
    gtk_container_add(GTK_CONTAINER(self),
                      osd_box_new(GTK_ORIENTATION_HORIZONTAL, 8, new_chips(self), new_panels(self),
                                  new_languages(self), new_videos(), NULL));
    gtk_widget_show_all(widget);
}

static void osd_view_bar_finalize(GObject *object) {
    g_free(OSD_VIEW_BAR(object)->shape);
    G_OBJECT_CLASS(osd_view_bar_parent_class)->finalize(object);
}

static void osd_view_bar_class_init(OsdViewBarClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_view_bar_finalize;
}

static void osd_view_bar_init(OsdViewBar *self) {
    static const GActionEntry entries[] = {
        {.name = "target", .parameter_type = "s", .state = "''", .change_state = on_target},
        {.name = "panel", .parameter_type = "s", .state = "''", .change_state = on_panel},
        {.name = "language", .parameter_type = "s", .state = "''", .change_state = on_language},
        {.name = "video", .parameter_type = "s", .state = "''", .change_state = on_video},
        {.name = "video-file", .activate = on_video_file},
    };
    osd_actions_add(GTK_WIDGET(self), "look", entries, G_N_ELEMENTS(entries));
}

GtkWidget *osd_view_bar_new(OsdWorkbench *bench) {
    OsdViewBar *self = g_object_new(OSD_TYPE_VIEW_BAR, NULL);
    self->bench = bench;
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES, refresh);
    return GTK_WIDGET(self);
}
