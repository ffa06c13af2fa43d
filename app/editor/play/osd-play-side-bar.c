#include "play/osd-play-side-bar.h"

#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { SIDE_WIDTH = 264, LOG_HEIGHT = 96, MOST_LOG_LINES = 100 };

/* The newest is on top. */
static void log_call(const OsdPlaySideBar *self, const char *line) {
    GtkWidget *label = osd_label_new(line);
    g_object_set(label, "max-width-chars", 1, "visible", TRUE, NULL);
    gtk_container_add_with_properties(GTK_CONTAINER(self->log), label, "position", 0, NULL);
    g_autoptr(GList) lines = gtk_container_get_children(GTK_CONTAINER(self->log));
    if (lines->next != NULL)
        osd_styled(lines->next->data, "dim-label");
    if (g_list_length(lines) > MOST_LOG_LINES)
        gtk_widget_destroy(g_list_last(lines)->data);
}

static void on_changed(guint index, int value, gpointer data) {
    const OsdPlaySideBar *self = data;
    const OsdSetting *setting = osd_player_build(self->player)->project->settings->pdata[index];
    g_autofree char *text = osd_player_value_text(self->player, setting);
    g_autofree char *line = g_strdup_printf("Change: %s = %s", setting->named.id, text);
    log_call(self, line);
    osd_setting_list_point_at(self->settings, index);
}

static void on_acted(guint index, gpointer data) {
    const OsdPlaySideBar *self = data;
    const OsdNamed *action = osd_player_build(self->player)->project->actions->pdata[index];
    g_autofree char *line = g_strconcat("Action: ", action->id, NULL);
    log_call(self, line);
}

void osd_play_side_bar_set_player(OsdPlaySideBar *self, OsdPlayer *player) {
    self->player = player;
    osd_setting_list_set_player(self->settings, player);
    if (player == NULL)
        return;
    const OsdPreviewListener listener = {
        .changed = on_changed, .acted = on_acted, .user_data = self};
    osd_preview_listen(osd_player_preview(player), &listener);
    osd_keypad_show_keys(self->keypad, osd_player_build(player)->project);
}

static GtkWidget *new_heading(const char *text) {
    GtkWidget *heading = osd_heading_new(text);
    g_object_set(heading, "margin", 12, "margin-top", 8, "margin-bottom", 4, NULL);
    return heading;
}

GtkWidget *osd_play_side_bar_init(OsdPlaySideBar *self) {
    self->keypad = OSD_KEYPAD(osd_keypad_new());
    GtkWidget *keys = osd_box_new(
        GTK_ORIENTATION_VERTICAL, 6, self->keypad,
        osd_styled(osd_hint_new("Or use the arrows, Return, Esc and M."), "caption"), NULL);
    g_object_set(keys, "margin", 12, NULL);
    GtkWidget *key_room = osd_scrolled_new(keys);
    g_object_set(key_room, "propagate-natural-height", TRUE, "vexpand", FALSE, NULL);

    self->settings = OSD_SETTING_LIST(osd_setting_list_new());
    self->log = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 3,
                             "margin-start", 12, "margin-end", 12, NULL);
    GtkWidget *log_room = osd_scrolled_new(osd_named(self->log, "Calls"));
    g_object_set(log_room, "height-request", LOG_HEIGHT, "vexpand", FALSE, NULL);

    GtkWidget *bar = osd_box_new(
        GTK_ORIENTATION_VERTICAL, 0, key_room, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL),
        new_heading("Settings"), osd_scrolled_new(GTK_WIDGET(self->settings)),
        gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), new_heading("Calls to the Firmware"),
        log_room, NULL);
    g_object_set(bar, "width-request", SIDE_WIDTH, "hexpand", FALSE, NULL);
    return osd_styled(bar, "side-pane");
}
