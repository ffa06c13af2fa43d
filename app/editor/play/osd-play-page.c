/* Play: the firmware's own runtime, driven by the keyboard or the keypad. */
#include "editing/osd-viewpoint.h"
#include "osd-controls.h"
#include "osd-editor-page.h"
#include "osd-frame-view.h"
#include "play/osd-call-log.h"
#include "play/osd-keypad.h"
#include "play/osd-recorder.h"
#include "play/osd-setting-list.h"

enum { LOG_HEIGHT = 96, SIDE_WIDTH = 264 };

#define OSD_TYPE_PLAY_PAGE (osd_play_page_get_type())
G_DECLARE_FINAL_TYPE(OsdPlayPage, osd_play_page, OSD, PLAY_PAGE, GtkBox)

struct _OsdPlayPage {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    OsdPlayer *player; /* NULL until first shown, or without a build. */
    OsdFrameView *view;
    OsdKeypad *keypad;
    OsdSettingList *settings;
    OsdRecorder *recorder;
    GtkWidget *status, *log, *look;
    GMenu *screens;
    const char *theme;  /* Interned: the workbench's, when it was last given to the player. */
    gboolean has_shown; /* A frame of this player. */
    guint timer;
    gint64 advanced_us;
};
G_DEFINE_FINAL_TYPE(OsdPlayPage, osd_play_page, GTK_TYPE_BOX)

static const OsdProject *played_project(OsdPlayPage *self) {
    return osd_player_build(self->player)->project;
}

static void on_changed(guint index, int value, gpointer data) {
    OsdPlayPage *self = data;
    const OsdSetting *setting = played_project(self)->settings->pdata[index];
    g_autofree char *text = osd_player_value_text(self->player, setting);
    osd_call_log_add(self->log, "Change: %s = %s", setting->named.id, text);
    osd_setting_list_point_at(self->settings, index);
}

static void on_acted(guint index, gpointer data) {
    const OsdNamed *action = played_project(data)->actions->pdata[index];
    osd_call_log_add(OSD_PLAY_PAGE(data)->log, "Action: %s", action->id);
}

static void show_status(OsdPlayPage *self, const char *text) {
    if (!g_str_equal(gtk_label_get_text(GTK_LABEL(self->status)), text))
        gtk_label_set_text(GTK_LABEL(self->status), text);
}

/* Empty while the screen is in sight, so that the panel does not jump about under the menu. */
static OsdRect subject_to_show(OsdPlayPage *self) {
    const OsdRect subject = osd_player_subject(self->player);
    const GdkRectangle place = osd_frame_view_to_widget(self->view, subject);
    const gboolean is_in_sight =
        place.x >= 0 &&
        place.x + place.width <= gtk_widget_get_allocated_width(GTK_WIDGET(self->view)) &&
        place.y >= 0 &&
        place.y + place.height <= gtk_widget_get_allocated_height(GTK_WIDGET(self->view));
    return self->has_shown && is_in_sight ? (OsdRect){0} : subject;
}

static void show_state(OsdPlayPage *self) {
    OsdPreview *preview = osd_player_preview(self->player);
    const OsdScreen *screen = osd_preview_screen(preview);
    show_status(self, screen != NULL ? screen->named.id : "Closed: M opens the menu");
    osd_setting_list_update(self->settings);
    OsdFrame *frame = osd_player_draw(self->player, osd_workbench_video(self->bench));
    osd_recorder_take(self->recorder, frame);
    osd_frame_view_show(self->view, frame, subject_to_show(self));
    self->has_shown = TRUE;
}

static void catch_up(OsdPlayPage *self) {
    const gint64 elapsed_ms = (g_get_monotonic_time() - self->advanced_us) / 1000;
    self->advanced_us += elapsed_ms * 1000;
    osd_player_advance(self->player, MIN(elapsed_ms, G_MAXUINT16));
}

static void show_and_rest(OsdPlayPage *self);
static gboolean tick(gpointer data);

static void rest(OsdPlayPage *self) {
    const guint rest_ms = osd_player_rest_ms(self->player);
    const gint64 spent_ms = (g_get_monotonic_time() - self->advanced_us) / 1000;
    /* After input and painting, so that a slow machine drops frames and not keys. */
    if (rest_ms > 0)
        self->timer = g_timeout_add_full(G_PRIORITY_LOW, CLAMP(rest_ms - spent_ms, 1, rest_ms),
                                         tick, self, NULL);
}

static gboolean tick(gpointer data) {
    OsdPlayPage *self = data;
    self->timer = 0;
    catch_up(self);
    if (osd_player_has_moved(self->player))
        show_and_rest(self);
    else
        rest(self);
    return G_SOURCE_REMOVE;
}

static void show_and_rest(OsdPlayPage *self) {
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->player == NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)) ||
        osd_player_build(self->player) != osd_workbench_build(self->bench))
        return;
    show_state(self);
    rest(self);
    osd_workbench_set_language(self->bench,
                               osd_preview_language(osd_player_preview(self->player))->named.id);
}

static void list_screens(OsdPlayPage *self) {
    g_menu_remove_all(self->screens);
    OSD_EACH (const OsdNamed, screen, played_project(self)->screens)
        osd_menu_add(self->screens, screen->id, "play.open", screen->id);
}

static void show_look(OsdPlayPage *self) {
    const gboolean shows_look = gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->look));
    osd_player_set_look(self->player, shows_look);
    osd_frame_view_set_panel(self->view, osd_player_build(self->player)->job->display->panel,
                             shows_look);
}

static void stop(OsdPlayPage *self) {
    g_clear_handle_id(&self->timer, g_source_remove);
    osd_setting_list_set_player(self->settings, NULL);
    g_clear_pointer(&self->player, osd_player_free);
}

static const OsdScreen *find_screen(const OsdBuild *build, const char *id) {
    return (const OsdScreen *)osd_named_find(build->project->screens, "screen", id, NULL);
}

/* A new build goes on where the old one was. */
static void change_player(OsdPlayPage *self, OsdBuild *build, const OsdScreen *screen) {
    const OsdNamed *language = (const OsdNamed *)osd_workbench_language(self->bench);
    OsdPlayer *player =
        osd_player_new(build, screen != NULL ? find_screen(build, screen->named.id) : NULL,
                       osd_project_find_language(build->project, language->id, NULL), self->player);
    stop(self);
    self->player = player;
    self->has_shown = FALSE;
    const OsdPreviewListener listener = {
        .changed = on_changed, .acted = on_acted, .user_data = self};
    osd_preview_listen(osd_player_preview(player), &listener);
    show_look(self);
    osd_setting_list_set_player(self->settings, player);
    osd_keypad_show_keys(self->keypad, build->project);
    list_screens(self);
    self->advanced_us = g_get_monotonic_time();
}

/* `screen` is the one to open, or NULL to go on. */
static void play(OsdPlayPage *self, const OsdScreen *screen) {
    OsdBuild *build = osd_workbench_build(self->bench);
    if (build == NULL) {
        stop(self);
        osd_frame_view_show(self->view, NULL, (OsdRect){0});
        show_status(self, "There is no chip to play on");
        return;
    }
    if (screen == NULL && self->player != NULL && osd_player_build(self->player) != build)
        screen = osd_preview_screen(osd_player_preview(self->player));
    if (self->player == NULL || osd_player_build(self->player) != build || screen != NULL)
        change_player(self, build, screen != NULL ? screen : osd_workbench_screen(self->bench));
    osd_player_set_language(self->player, osd_workbench_language(self->bench)->named.id);
    const char *theme = osd_viewpoint_of(self->bench).theme;
    if (theme != self->theme)
        osd_player_set_theme(self->player, theme);
    self->theme = theme;
    show_and_rest(self);
}

static void refresh(GtkWidget *widget) {
    play(OSD_PLAY_PAGE(widget), NULL);
}

static void show_chosen_screen(OsdPlayPage *self) {
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        play(self, osd_workbench_screen(self->bench));
}

static void on_restart(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdPlayPage *self = data;
    stop(self);
    osd_container_clear(self->log);
    self->theme = NULL;
    play(self, osd_workbench_project(self->bench)->start);
    if (self->player != NULL && played_project(self)->power_on != NULL)
        osd_player_open(self->player, played_project(self)->power_on);
    show_and_rest(self);
}

static void on_open(GSimpleAction *action, GVariant *id, gpointer data) {
    OsdPlayPage *self = data;
    if (self->player == NULL)
        return;
    catch_up(self);
    osd_player_open(self->player,
                    find_screen(osd_player_build(self->player), g_variant_get_string(id, NULL)));
    show_and_rest(self);
}

static void on_picture(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdPlayPage *self = data;
    if (self->player == NULL)
        return;
    g_autoptr(OsdFrame) frame = osd_player_draw(self->player, osd_workbench_video(self->bench));
    osd_save_picture(data, frame);
}

static void on_look_toggled(GtkToggleButton *button, OsdPlayPage *self) {
    if (self->player != NULL)
        show_look(self);
    show_and_rest(self);
}

static void on_set(OsdPlayPage *self) {
    catch_up(self);
    osd_player_poll(self->player);
    show_and_rest(self);
}

static void on_key(OsdPlayPage *self, guint key, gboolean down) {
    if (self->player == NULL)
        return;
    if (down)
        gtk_widget_grab_focus(GTK_WIDGET(self->view));
    catch_up(self);
    osd_player_set_key(self->player, key, down);
    show_and_rest(self);
}

static gboolean on_key_event(GtkWidget *widget, GdkEventKey *event) {
    return osd_keypad_take_event(OSD_PLAY_PAGE(widget)->keypad, event);
}

static gboolean release_keys(OsdPlayPage *self) {
    osd_keypad_release(self->keypad);
    return GDK_EVENT_PROPAGATE;
}

static GtkWidget *new_tool_bar(OsdPlayPage *self) {
    self->status = osd_label_new("");
    g_object_set(self->status, "width-chars", 20, "max-width-chars", 24, NULL);
    GtkWidget *screens = g_object_new(
        GTK_TYPE_MENU_BUTTON, "child",
        osd_box_new(GTK_ORIENTATION_HORIZONTAL, 4, self->status,
                    gtk_image_new_from_icon_name("pan-down-symbolic", GTK_ICON_SIZE_BUTTON), NULL),
        "use-popover", FALSE, "menu-model", self->screens, "focus-on-click", FALSE, "tooltip-text",
        "The screen that shows. Choose another to open it as the firmware would", NULL);
    self->look = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", "Panel’s Look", "focus-on-click",
                              FALSE, "tooltip-text",
                              "Show the panel’s own colours, black level and slow response", NULL);
    g_signal_connect(self->look, "toggled", G_CALLBACK(on_look_toggled), self);
    self->recorder = OSD_RECORDER(osd_recorder_new());
    g_signal_connect_swapped(self->recorder, "toggled", G_CALLBACK(show_and_rest), self);
    GtkWidget *bar = osd_box_new(
        GTK_ORIENTATION_HORIZONTAL, 6,
        osd_icon_button_new("view-refresh-symbolic", "Restart", "play.restart"),
        osd_named(screens, "Open screen"), g_object_new(GTK_TYPE_BOX, "hexpand", TRUE, NULL),
        self->look, osd_icon_button_new("camera-photo-symbolic", "Save a Picture", "play.picture"),
        self->recorder, NULL);
    return osd_styled(osd_styled(bar, "tool-bar"), "compact");
}

static GtkWidget *new_heading(const char *text) {
    GtkWidget *heading = osd_heading_new(text);
    g_object_set(heading, "margin", 12, "margin-top", 8, "margin-bottom", 4, NULL);
    return heading;
}

static GtkWidget *new_side_bar(OsdPlayPage *self) {
    self->keypad = OSD_KEYPAD(osd_keypad_new());
    g_signal_connect_swapped(self->keypad, "key", G_CALLBACK(on_key), self);
    GtkWidget *keys = osd_box_new(
        GTK_ORIENTATION_VERTICAL, 6, self->keypad,
        osd_styled(osd_hint_new("Or use the arrows, Return, Esc and M."), "caption"), NULL);
    g_object_set(keys, "margin", 12, NULL);
    GtkWidget *key_room = osd_scrolled_new(keys);
    g_object_set(key_room, "propagate-natural-height", TRUE, "vexpand", FALSE, NULL);
    self->settings = OSD_SETTING_LIST(osd_setting_list_new());
    g_signal_connect_swapped(self->settings, "set", G_CALLBACK(on_set), self);
    self->log = osd_call_log_new();
    GtkWidget *log_room = osd_scrolled_new(self->log);
    g_object_set(log_room, "height-request", LOG_HEIGHT, "vexpand", FALSE, NULL);
    GtkWidget *bar = osd_box_new(
        GTK_ORIENTATION_VERTICAL, 0, key_room, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL),
        new_heading("Settings"), osd_scrolled_new(GTK_WIDGET(self->settings)),
        gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), new_heading("Calls to the Firmware"),
        log_room, NULL);
    g_object_set(bar, "width-request", SIDE_WIDTH, "hexpand", FALSE, NULL);
    return osd_styled(bar, "side-pane");
}

static void on_map(GtkWidget *widget) {
    OsdPlayPage *self = OSD_PLAY_PAGE(widget);
    GTK_WIDGET_CLASS(osd_play_page_parent_class)->map(widget);
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
    play(self, osd_workbench_screen(self->bench));
}

static void on_unmap(GtkWidget *widget) {
    GTK_WIDGET_CLASS(osd_play_page_parent_class)->unmap(widget);
    release_keys(OSD_PLAY_PAGE(widget));
    g_clear_handle_id(&OSD_PLAY_PAGE(widget)->timer, g_source_remove);
}

static void osd_play_page_dispose(GObject *object) {
    OsdPlayPage *self = OSD_PLAY_PAGE(object);
    if (self->player != NULL)
        stop(self);
    g_clear_object(&self->screens);
    G_OBJECT_CLASS(osd_play_page_parent_class)->dispose(object);
}

static void osd_play_page_class_init(OsdPlayPageClass *klass) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = osd_play_page_dispose;
    widget_class->map = on_map;
    widget_class->unmap = on_unmap;
    widget_class->key_press_event = widget_class->key_release_event = on_key_event;
}

static void osd_play_page_init(OsdPlayPage *self) {
    static const GActionEntry entries[] = {
        {.name = "restart", .activate = on_restart},
        {.name = "open", .activate = on_open, .parameter_type = "s"},
        {.name = "picture", .activate = on_picture},
    };
    osd_actions_add(GTK_WIDGET(self), "play", entries, G_N_ELEMENTS(entries));
    self->screens = g_menu_new();
    self->view = OSD_FRAME_VIEW(osd_named(osd_frame_view_new(1), "The running menu"));
    g_signal_connect_swapped(self->view, "focus-out-event", G_CALLBACK(release_keys), self);
    gtk_container_add(GTK_CONTAINER(self),
                      osd_box_new(GTK_ORIENTATION_VERTICAL, 0, new_tool_bar(self),
                                  osd_frame_view_with_controls(self->view), NULL));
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

static const OsdShortcut shortcuts[] = {
    {"The menu key", "m", NULL},
    {"Move the focus", "Up Down", NULL},
    {"Adjust", "Left Right", NULL},
    {"Enter", "Return", NULL},
    {"Back", "Escape", NULL},
    {"A remote control’s digits", "0...9", NULL},
    {NULL},
};

const OsdEditorPage osd_play_page = {
    .id = "play",
    .title = "Play",
    .icon = "media-playback-start-symbolic",
    .tooltip = "Try the menu as the firmware will run it (F5)",
    .create = create,
    .starts_group = TRUE,
    .shortcuts = shortcuts,
};
