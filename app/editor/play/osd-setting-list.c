#include "play/osd-setting-list.h"

#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { NAME, VALUE, COLUMNS };
enum { OPTIONS_HEIGHT = 300 };

struct _OsdSettingList {
    GtkTreeView parent_instance;
    OsdPlayer *player;
    GtkListStore *rows;
    GtkWidget *popover;       /* NULL until a setting is clicked. */
    const OsdSetting *chosen; /* The popover's. */
};
G_DEFINE_FINAL_TYPE(OsdSettingList, osd_setting_list, GTK_TYPE_TREE_VIEW)

static const GPtrArray *settings_of(OsdSettingList *self) {
    return osd_player_build(self->player)->project->settings;
}

void osd_setting_list_update(OsdSettingList *self) {
    GtkTreeModel *model = GTK_TREE_MODEL(self->rows);
    GtkTreeIter row;
    gboolean has_row = gtk_tree_model_get_iter_first(model, &row);
    for (guint i = 0; has_row; i++, has_row = gtk_tree_model_iter_next(model, &row)) {
        g_autofree char *text = osd_player_value_text(self->player, settings_of(self)->pdata[i]);
        g_autofree char *shown = NULL;
        gtk_tree_model_get(model, &row, VALUE, &shown, -1);
        if (g_strcmp0(shown, text) != 0)
            gtk_list_store_set(self->rows, &row, VALUE, text, -1);
    }
}

void osd_setting_list_set_player(OsdSettingList *self, OsdPlayer *player) {
    g_clear_pointer(&self->popover, gtk_widget_destroy);
    gtk_list_store_clear(self->rows);
    self->player = player;
    if (player == NULL)
        return;
    OSD_EACH (const OsdNamed, setting, settings_of(self))
        gtk_list_store_insert_with_values(self->rows, NULL, -1, NAME, setting->id, -1);
    osd_setting_list_update(self);
}

void osd_setting_list_point_at(OsdSettingList *self, guint setting) {
    g_autoptr(GtkTreePath) path = gtk_tree_path_new_from_indices((int)setting, -1);
    gtk_tree_selection_select_path(gtk_tree_view_get_selection(GTK_TREE_VIEW(self)), path);
    gtk_tree_view_scroll_to_cell(GTK_TREE_VIEW(self), path, NULL, FALSE, 0, 0);
}

static void set_value(OsdSettingList *self, int value) {
    osd_preview_set(osd_player_preview(self->player), self->chosen, value);
    g_signal_emit_by_name(self, "set");
}

static void on_number_changed(GtkAdjustment *range, OsdSettingList *self) {
    set_value(self, (int)gtk_adjustment_get_value(range));
}

static GtkWidget *new_number_editor(OsdSettingList *self, int value) {
    const OsdSetting *setting = self->chosen;
    GtkAdjustment *range = gtk_adjustment_new(value, setting->min, MAX(setting->min, setting->max),
                                              setting->step, 10.0 * setting->step, 0);
    GtkWidget *slider = g_object_new(GTK_TYPE_SCALE, "adjustment", range, "draw-value", FALSE,
                                     "round-digits", 0, "width-request", 180, NULL);
    GtkWidget *number = gtk_spin_button_new(range, 1, 0);
    g_signal_connect(range, "value-changed", G_CALLBACK(on_number_changed), self);
    g_signal_connect_data(number, "activate", G_CALLBACK(gtk_widget_hide), self->popover, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    return osd_box_new(GTK_ORIENTATION_HORIZONTAL, 6, osd_named(number, "Value"),
                       osd_named(slider, "Value Slider"), NULL);
}

static void on_option_clicked(GtkWidget *button, OsdSettingList *self) {
    int index = 0;
    gtk_container_child_get(GTK_CONTAINER(gtk_widget_get_parent(button)), button, "position",
                            &index, NULL);
    gtk_widget_hide(self->popover);
    set_value(self, index);
}

static GtkWidget *new_option_list(OsdSettingList *self, int value) {
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    OSD_EACH (const OsdNamed, option, self->chosen->options) {
        g_autofree char *text = osd_menu_label(option->id);
        GtkWidget *button =
            g_object_new(GTK_TYPE_MODEL_BUTTON, "text", text, "role", GTK_BUTTON_ROLE_RADIO,
                         "active", (int)option->index == value, NULL);
        g_signal_connect(button, "clicked", G_CALLBACK(on_option_clicked), self);
        gtk_container_add(GTK_CONTAINER(box), button);
    }
    GtkWidget *scrolled = osd_scrolled_new(box);
    g_object_set(scrolled, "propagate-natural-height", TRUE, "max-content-height", OPTIONS_HEIGHT,
                 NULL);
    return scrolled;
}

static void on_text_changed(GtkWidget *entry, OsdSettingList *self) {
    const gboolean fits = osd_preview_set_text(osd_player_preview(self->player), self->chosen,
                                               gtk_entry_get_text(GTK_ENTRY(entry)));
    osd_style_set(entry, "warning", !fits);
    gtk_widget_set_tooltip_text(entry,
                                fits ? NULL : "Too long, or with letters that it cannot hold");
    g_signal_emit_by_name(self, "set");
}

static GtkWidget *new_text_editor(OsdSettingList *self) {
    g_autofree char *text = osd_player_value_text(self->player, self->chosen);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", text, NULL);
    g_signal_connect(entry, "changed", G_CALLBACK(on_text_changed), self);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(gtk_widget_hide), self->popover);
    return osd_named(entry, "Value");
}

static GtkWidget *new_editor(OsdSettingList *self) {
    if (osd_setting_is_text(self->chosen))
        return new_text_editor(self);
    const int value = osd_preview_get(osd_player_preview(self->player), self->chosen);
    return self->chosen->options != NULL ? new_option_list(self, value)
                                         : new_number_editor(self, value);
}

static void on_row_activated(GtkTreeView *view, GtkTreePath *path, GtkTreeViewColumn *column) {
    OsdSettingList *self = OSD_SETTING_LIST(view);
    GdkRectangle area;
    gtk_tree_view_get_cell_area(view, path, gtk_tree_view_get_column(view, NAME), &area);
    gtk_tree_view_convert_bin_window_to_widget_coords(view, area.x, area.y, &area.x, &area.y);
    g_clear_pointer(&self->popover, gtk_widget_destroy);
    self->chosen = settings_of(self)->pdata[gtk_tree_path_get_indices(path)[0]];
    self->popover = g_object_new(GTK_TYPE_POPOVER, "relative-to", view, "pointing-to", &area,
                                 "position", GTK_POS_LEFT, "border-width", 8, NULL);
    GtkWidget *editor = new_editor(self);
    gtk_container_add(GTK_CONTAINER(self->popover), editor);
    gtk_widget_show_all(editor);
    gtk_widget_show(self->popover);
}

static void osd_setting_list_dispose(GObject *object) {
    OsdSettingList *self = OSD_SETTING_LIST(object);
    g_clear_object(&self->rows);
    G_OBJECT_CLASS(osd_setting_list_parent_class)->dispose(object);
}

static void osd_setting_list_class_init(OsdSettingListClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_setting_list_dispose;
    GTK_TREE_VIEW_CLASS(klass)->row_activated = on_row_activated;
    g_signal_new("set", OSD_TYPE_SETTING_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void add_column(OsdSettingList *self, int index) {
    GtkCellRenderer *cell =
        g_object_new(GTK_TYPE_CELL_RENDERER_TEXT, "xpad", 10, "xalign", index == VALUE ? 1.0 : 0.0,
                     "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkTreeViewColumn *column =
        gtk_tree_view_column_new_with_attributes(NULL, cell, "text", index, NULL);
    g_object_set(column, "expand", TRUE, "sizing", GTK_TREE_VIEW_COLUMN_FIXED, "fixed-width",
                 index == NAME ? 130 : 100, NULL);
    gtk_tree_view_append_column(GTK_TREE_VIEW(self), column);
}

static void osd_setting_list_init(OsdSettingList *self) {
    self->rows = gtk_list_store_new(COLUMNS, G_TYPE_STRING, G_TYPE_STRING);
    add_column(self, NAME);
    add_column(self, VALUE);
}

GtkWidget *osd_setting_list_new(void) {
    OsdSettingList *self =
        g_object_new(OSD_TYPE_SETTING_LIST, "headers-visible", FALSE, "activate-on-single-click",
                     TRUE, "enable-search", FALSE, "tooltip-text",
                     "Click a setting to change it, as the firmware could", NULL);
    gtk_tree_view_set_model(GTK_TREE_VIEW(self), GTK_TREE_MODEL(self->rows));
    return osd_named(osd_styled(GTK_WIDGET(self), "play-settings"), "Running settings");
}
