/* Play: the firmware's own runtime, driven by the keyboard or the keypad. */
#include "editing/osd-player.h"
#include "osd-controls.h"
#include "osd-editor-page.h"
#include "osd-frame-view.h"
#include "osd.h"

enum { LOG_LINES = 200 };

static const struct {
    guint key;
    const char *name, *icon, *tooltip;
    int left, top;
    guint keyvals[2];
} keys[] = {
    {OSD_KEY_MENU, "Menu", NULL, "Menu (M)", 0, 0, {GDK_KEY_m, GDK_KEY_M}},
    {OSD_KEY_UP, "Up", "pan-up-symbolic", "Up (↑)", 1, 0, {GDK_KEY_Up, GDK_KEY_KP_Up}},
    {OSD_KEY_BACK, "Back", NULL, "Back (Esc)", 2, 0, {GDK_KEY_Escape, GDK_KEY_BackSpace}},
    {OSD_KEY_LEFT, "Left", "pan-start-symbolic", "Left (←)", 0, 1, {GDK_KEY_Left, GDK_KEY_KP_Left}},
    {OSD_KEY_ENTER, "Enter", NULL, "Enter (Return)", 1, 1, {GDK_KEY_Return, GDK_KEY_KP_Enter}},
    {OSD_KEY_RIGHT,
     "Right",
     "pan-end-symbolic",
     "Right (→)",
     2,
     1,
     {GDK_KEY_Right, GDK_KEY_KP_Right}},
    {OSD_KEY_DOWN, "Down", "pan-down-symbolic", "Down (↓)", 1, 2, {GDK_KEY_Down, GDK_KEY_KP_Down}},
};

#define OSD_TYPE_PLAY_PAGE (osd_play_page_get_type())
G_DECLARE_FINAL_TYPE(OsdPlayPage, osd_play_page, OSD, PLAY_PAGE, GtkBox)

struct _OsdPlayPage {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    OsdPlayer *player; /* NULL while hidden, or without a build. */
    OsdFrameView *view;
    GtkWidget *status, *settings, *log;
    GtkWidget *buttons[G_N_ELEMENTS(keys)];
    guint timer;
    gint64 advanced_us;
};
G_DEFINE_FINAL_TYPE(OsdPlayPage, osd_play_page, GTK_TYPE_BOX)

static const OsdProject *played_project(OsdPlayPage *self) {
    return osd_player_build(self->player)->project;
}

static char *describe_value(const OsdSetting *setting, int value) {
    if (setting->options != NULL && (guint)value < setting->options->len)
        return g_strdup(((const OsdNamed *)setting->options->pdata[value])->id);
    return g_strdup_printf("%d", value);
}

/* Takes `line`. The newest is on top. */
static void log_call(OsdPlayPage *self, char *line) {
    GtkWidget *label = osd_label_new(line);
    g_free(line);
    gtk_widget_show(label);
    gtk_container_add_with_properties(GTK_CONTAINER(self->log), label, "position", 0, NULL);
    g_autoptr(GList) lines = gtk_container_get_children(GTK_CONTAINER(self->log));
    if (g_list_length(lines) > LOG_LINES)
        gtk_widget_destroy(g_list_last(lines)->data);
}

static void on_changed(guint index, int value, gpointer data) {
    const OsdSetting *setting = played_project(data)->settings->pdata[index];
    g_autofree char *text = describe_value(setting, value);
    log_call(data, g_strdup_printf("Change: %s = %s", setting->named.id, text));
}

static void on_acted(guint index, gpointer data) {
    const OsdNamed *action = played_project(data)->actions->pdata[index];
    log_call(data, g_strdup_printf("Action: %s", action->id));
}

static void set_text(GtkWidget *label, const char *text) {
    if (!g_str_equal(gtk_label_get_text(GTK_LABEL(label)), text))
        gtk_label_set_text(GTK_LABEL(label), text);
}

static void show_state(OsdPlayPage *self) {
    OsdPreview *preview = osd_player_preview(self->player);
    OSD_EACH (const OsdSetting, setting, played_project(self)->settings) {
        g_autofree char *text = describe_value(setting, osd_preview_get(preview, setting));
        set_text(gtk_grid_get_child_at(GTK_GRID(self->settings), 1, (int)setting->named.index),
                 text);
    }
    const OsdScreen *screen = osd_preview_screen(preview);
    g_autofree char *status = screen != NULL ? g_strdup_printf("Screen “%s”", screen->named.id)
                                             : g_strdup("Closed: press M to open");
    set_text(self->status, status);

    OsdFrame *frame = osd_frame_copy(osd_workbench_video(self->bench));
    osd_preview_draw(preview, frame);
    osd_frame_view_show(self->view, frame,
                        osd_build_screen_area(osd_player_build(self->player), screen,
                                              osd_preview_language(preview)));
}

static void tick(gpointer data);

static void show_and_rest(OsdPlayPage *self) {
    show_state(self);
    g_clear_handle_id(&self->timer, g_source_remove);
    const guint rest_ms = osd_player_rest_ms(self->player);
    if (rest_ms > 0)
        self->timer = g_timeout_add_once(rest_ms, tick, self);
    osd_workbench_set_language(self->bench,
                               osd_preview_language(osd_player_preview(self->player))->named.id);
}

static void catch_up(OsdPlayPage *self) {
    const gint64 elapsed_ms = (g_get_monotonic_time() - self->advanced_us) / 1000;
    self->advanced_us += elapsed_ms * 1000;
    osd_player_advance(self->player, MIN(elapsed_ms, G_MAXUINT16));
}

static void tick(gpointer data) {
    OsdPlayPage *self = data;
    self->timer = 0;
    catch_up(self);
    show_and_rest(self);
}

static void stop(OsdPlayPage *self) {
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->player, osd_player_free);
}

static void list_settings(OsdPlayPage *self) {
    osd_container_clear(self->settings);
    OSD_EACH (const OsdSetting, setting, played_project(self)->settings) {
        const int row = (int)setting->named.index;
        GtkWidget *name = osd_styled(osd_label_new(setting->named.id), "dim-label");
        gtk_widget_set_hexpand(name, TRUE);
        gtk_grid_attach(GTK_GRID(self->settings), name, 0, row, 1, 1);
        gtk_grid_attach(GTK_GRID(self->settings), osd_label_new(""), 1, row, 1, 1);
    }
    gtk_widget_show_all(self->settings);
}

/* A new build goes on where the old one was. */
static void change_player(OsdPlayPage *self, OsdBuild *build) {
    g_autoptr(OsdPlayer) before = g_steal_pointer(&self->player);
    const OsdScreen *old = before != NULL ? osd_preview_screen(osd_player_preview(before)) : NULL;
    const OsdScreen *screen =
        old != NULL
            ? (const OsdScreen *)osd_named_find(build->project->screens, "", old->named.id, NULL)
            : NULL;
    self->player =
        osd_player_new(build, screen != NULL ? screen : osd_workbench_screen(self->bench),
                       osd_workbench_language(self->bench), before);
    const OsdPreviewListener listener = {
        .changed = on_changed, .acted = on_acted, .user_data = self};
    osd_preview_listen(osd_player_preview(self->player), &listener);
    self->advanced_us = g_get_monotonic_time();
    list_settings(self);
}

static void refresh(GtkWidget *widget) {
    OsdPlayPage *self = OSD_PLAY_PAGE(widget);
    OsdBuild *build = osd_workbench_build(self->bench);
    if (build == NULL) {
        stop(self);
        osd_frame_view_show(self->view, NULL, (OsdRect){0});
        set_text(self->status, "There is no chip to play on");
        return;
    }
    if (self->player == NULL || osd_player_build(self->player) != build)
        change_player(self, build);
    OsdPreview *preview = osd_player_preview(self->player);
    if (osd_preview_language(preview) != osd_workbench_language(self->bench)) {
        osd_preview_set_language(preview, osd_workbench_language(self->bench));
        osd_preview_settle(preview);
    }
    show_and_rest(self);
}

static void on_restart(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdPlayPage *self = data;
    const OsdScreen *start = osd_workbench_project(self->bench)->start;
    stop(self);
    osd_container_clear(self->log);
    osd_workbench_show_screen_of(self->bench, start != NULL ? start->named.element : NULL);
    refresh(data);
}

static void show_chosen_screen(GtkWidget *widget) {
    OsdPlayPage *self = OSD_PLAY_PAGE(widget);
    if (self->player == NULL)
        return;
    osd_preview_open(osd_player_preview(self->player), osd_workbench_screen(self->bench));
    osd_preview_settle(osd_player_preview(self->player));
    show_and_rest(self);
}

static void set_key(OsdPlayPage *self, gsize index, gboolean down) {
    if (self->player == NULL)
        return;
    catch_up(self);
    osd_player_set_key(self->player, keys[index].key, down);
    show_and_rest(self);
}

static gboolean on_key(GtkWidget *widget, GdkEventKey *event) {
    OsdPlayPage *self = OSD_PLAY_PAGE(widget);
    const gboolean down = event->type == GDK_KEY_PRESS;
    if (down && (event->state & (GDK_CONTROL_MASK | GDK_MOD1_MASK)))
        return GDK_EVENT_PROPAGATE;
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++) {
        if (event->keyval != keys[i].keyvals[0] && event->keyval != keys[i].keyvals[1])
            continue;
        (down ? gtk_style_context_add_class : gtk_style_context_remove_class)(
            gtk_widget_get_style_context(self->buttons[i]), "suggested-action");
        set_key(self, i, down);
        return GDK_EVENT_STOP;
    }
    return GDK_EVENT_PROPAGATE;
}

static gboolean release_keys(OsdPlayPage *self) {
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        gtk_style_context_remove_class(gtk_widget_get_style_context(self->buttons[i]),
                                       "suggested-action");
    if (self->player != NULL)
        osd_player_release_keys(self->player);
    return GDK_EVENT_PROPAGATE;
}

static gsize index_of(OsdPlayPage *self, GtkWidget *button) {
    gsize index = 0;
    while (self->buttons[index] != button)
        index++;
    return index;
}

static void on_pressed(GtkWidget *button, OsdPlayPage *self) {
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
    set_key(self, index_of(self, button), TRUE);
}

static void on_released(GtkWidget *button, OsdPlayPage *self) {
    set_key(self, index_of(self, button), FALSE);
}

static GtkWidget *new_keypad(OsdPlayPage *self) {
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 6,
                                   "row-homogeneous", TRUE, "column-homogeneous", TRUE, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++) {
        GtkWidget *button = keys[i].icon != NULL
                                ? gtk_button_new_from_icon_name(keys[i].icon, GTK_ICON_SIZE_BUTTON)
                                : gtk_button_new_with_label(keys[i].name);
        g_object_set(button, "can-focus", FALSE, "tooltip-text", keys[i].tooltip, NULL);
        g_signal_connect(button, "pressed", G_CALLBACK(on_pressed), self);
        g_signal_connect(button, "released", G_CALLBACK(on_released), self);
        self->buttons[i] = osd_named(button, keys[i].name);
        gtk_grid_attach(GTK_GRID(grid), button, keys[i].left, keys[i].top, 1, 1);
    }
    return grid;
}

static GtkWidget *new_side_bar(OsdPlayPage *self) {
    self->status = osd_heading_new("");
    gtk_widget_set_hexpand(self->status, TRUE);
    self->settings = g_object_new(GTK_TYPE_GRID, "row-spacing", 3, "column-spacing", 12, NULL);
    self->log = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);
    GtkWidget *restart = osd_icon_button_new("view-refresh-symbolic", "Restart", "play.restart");
    GtkWidget *bar =
        osd_box_new(GTK_ORIENTATION_VERTICAL, 10,
                    osd_box_new(GTK_ORIENTATION_HORIZONTAL, 6, self->status, restart, NULL),
                    new_keypad(self), osd_hint_new("Arrows, Return, Esc and M work too."),
                    osd_heading_new("Settings"), osd_scrolled_new(self->settings),
                    osd_heading_new("Calls to the firmware"), osd_scrolled_new(self->log), NULL);
    g_object_set(bar, "width-request", 236, "hexpand", FALSE, "margin", 12, NULL);
    return bar;
}

static void on_map(GtkWidget *widget) {
    GTK_WIDGET_CLASS(osd_play_page_parent_class)->map(widget);
    gtk_widget_grab_focus(GTK_WIDGET(OSD_PLAY_PAGE(widget)->view));
    refresh(widget);
}

static void on_unmap(GtkWidget *widget) {
    stop(OSD_PLAY_PAGE(widget));
    GTK_WIDGET_CLASS(osd_play_page_parent_class)->unmap(widget);
}

static void osd_play_page_class_init(OsdPlayPageClass *klass) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->map = on_map;
    widget_class->unmap = on_unmap;
    widget_class->key_press_event = widget_class->key_release_event = on_key;
}

static void osd_play_page_init(OsdPlayPage *self) {
    static const GActionEntry entries[] = {{.name = "restart", .activate = on_restart}};
    osd_actions_add(GTK_WIDGET(self), "play", entries, G_N_ELEMENTS(entries));
    self->view = OSD_FRAME_VIEW(osd_named(osd_frame_view_new(1), "The running menu"));
    g_signal_connect_swapped(self->view, "focus-out-event", G_CALLBACK(release_keys), self);
    gtk_container_add(GTK_CONTAINER(self), osd_frame_view_with_controls(self->view));
    gtk_container_add(GTK_CONTAINER(self), gtk_separator_new(GTK_ORIENTATION_VERTICAL));
    gtk_container_add(GTK_CONTAINER(self), new_side_bar(self));
}

static GtkWidget *create(OsdWorkbench *bench) {
    OsdPlayPage *self = g_object_new(OSD_TYPE_PLAY_PAGE, NULL);
    self->bench = bench;
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES, refresh);
    g_signal_connect_object(bench, "selected", G_CALLBACK(show_chosen_screen), self,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

const OsdEditorPage osd_play_page = {
    .id = "play",
    .title = "Play",
    .icon = "media-playback-start-symbolic",
    .tooltip = "Try the menu as the firmware will run it (F5)",
    .create = create,
    .starts_group = TRUE,
};
