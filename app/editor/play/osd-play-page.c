/* Play: the firmware's own runtime, driven by the keyboard or the keypad. */
#include "editing/osd-viewpoint.h"
#include "osd-editor-page.h"
#include "play/osd-play-clock.h"
#include "play/osd-play-side-bar.h"
#include "play/osd-recorder.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-frame-view.h"

#define OSD_TYPE_PLAY_PAGE (osd_play_page_get_type())
G_DECLARE_FINAL_TYPE(OsdPlayPage, osd_play_page, OSD, PLAY_PAGE, GtkBox)

struct _OsdPlayPage {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    OsdPlayer *player; /* NULL until first shown, or without a build. */
    OsdFrameView *view;
    OsdPlayClock clock;
    OsdPlaySideBar side;
    OsdRecorder *recorder;
    GtkWidget *status, *look;
    GMenu *screens;
    const char *theme;  /* Interned: the workbench's, when it was last given to the player. */
    gboolean has_shown; /* A frame of this player. */
};
G_DEFINE_FINAL_TYPE(OsdPlayPage, osd_play_page, GTK_TYPE_BOX)

static const OsdProject *played_project(OsdPlayPage *self) {
    return osd_player_build(self->player)->project;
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
    osd_label_update(self->status, screen != NULL ? screen->named.id : "Closed: M opens the menu");
    osd_setting_list_update(self->side.settings);
    OsdFrame *frame = osd_player_draw(self->player, osd_workbench_video(self->bench));
    osd_recorder_take(self->recorder, frame);
    osd_frame_view_show(self->view, frame, subject_to_show(self));
    self->has_shown = TRUE;
}

static void show_and_rest(gpointer page) {
    OsdPlayPage *self = page;
    osd_play_clock_stop(&self->clock);
    if (self->player == NULL || !gtk_widget_get_mapped(GTK_WIDGET(self)) ||
        osd_player_build(self->player) != osd_workbench_build(self->bench))
        return;
    show_state(self);
    osd_play_clock_wind(&self->clock);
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
    osd_play_clock_set_player(&self->clock, NULL);
    osd_play_side_bar_set_player(&self->side, NULL);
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
    show_look(self);
    osd_play_side_bar_set_player(&self->side, player);
    list_screens(self);
    osd_play_clock_set_player(&self->clock, player);
}

/* `screen` is the one to open, or NULL to go on. */
static void play(OsdPlayPage *self, const OsdScreen *screen) {
    OsdBuild *build = osd_workbench_build(self->bench);
    if (build == NULL) {
        stop(self);
        osd_frame_view_show(self->view, NULL, (OsdRect){0});
        osd_label_update(self->status, "There is no chip to play on");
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
    osd_container_clear(self->side.log);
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
    osd_play_clock_catch_up(&self->clock);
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
    osd_play_clock_catch_up(&self->clock);
    osd_player_poll(self->player);
    show_and_rest(self);
}

static void on_key(OsdPlayPage *self, guint key, gboolean down) {
    if (self->player == NULL)
        return;
    if (down)
        gtk_widget_grab_focus(GTK_WIDGET(self->view));
    osd_play_clock_catch_up(&self->clock);
    osd_player_set_key(self->player, key, down);
    show_and_rest(self);
}

static gboolean on_key_event(GtkWidget *widget, GdkEventKey *event) {
    return osd_keypad_take_event(OSD_PLAY_PAGE(widget)->side.keypad, event);
}

static gboolean release_keys(OsdPlayPage *self) {
    osd_keypad_release(self->side.keypad);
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
    return osd_tool_bar_new(
        osd_icon_button_new("view-refresh-symbolic", "Restart", "play.restart"),
        osd_named(screens, "Open screen"), osd_spacer_new(), self->look,
        osd_icon_button_new("camera-photo-symbolic", "Save a Picture", "play.picture"),
        self->recorder, NULL);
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
    osd_play_clock_stop(&OSD_PLAY_PAGE(widget)->clock);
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
    self->clock = (OsdPlayClock){.moved = show_and_rest, .data = self};
    self->screens = g_menu_new();
    self->view = OSD_FRAME_VIEW(osd_named(osd_frame_view_new(1), "The running menu"));
    g_signal_connect_swapped(self->view, "focus-out-event", G_CALLBACK(release_keys), self);
    osd_box_add(GTK_WIDGET(self),
                osd_box_new(GTK_ORIENTATION_VERTICAL, 0, new_tool_bar(self),
                            osd_frame_view_with_controls(self->view), NULL),
                gtk_separator_new(GTK_ORIENTATION_VERTICAL), osd_play_side_bar_init(&self->side),
                NULL);
    g_signal_connect_swapped(self->side.keypad, "key", G_CALLBACK(on_key), self);
    g_signal_connect_swapped(self->side.settings, "set", G_CALLBACK(on_set), self);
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
