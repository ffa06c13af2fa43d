#include "sight.h"

#include "base/osd-each.h"

static void free_sight(gpointer data) {
    Sight *self = data;
    g_free(self->name);
    g_free(self->text);
    g_free(self);
}

static int depth_of(GtkWindow *window) {
    const GtkWidget *grab = gtk_grab_get_current();
    int depth = gtk_window_get_modal(window) ? 10 : 0;
    if (grab != NULL && gtk_widget_get_toplevel(gtk_grab_get_current()) == GTK_WIDGET(window))
        depth += 100;
    while ((window = gtk_window_get_transient_for(window)) != NULL)
        depth++;
    return depth;
}

static int compare_depths(gconstpointer a, gconstpointer b) {
    return depth_of(GTK_WINDOW((gpointer)b)) - depth_of(GTK_WINDOW((gpointer)a));
}

/* The newest first, among equals. */
static GList *list_windows(void) {
    GList *shown = NULL;
    g_autoptr(GList) all = gtk_window_list_toplevels();
    for (GList *item = all; item != NULL; item = item->next) {
        if (gtk_widget_get_mapped(item->data) && !GTK_IS_OFFSCREEN_WINDOW(item->data) &&
            gtk_window_get_type_hint(item->data) != GDK_WINDOW_TYPE_HINT_TOOLTIP)
            shown = g_list_prepend(shown, item->data);
    }
    return g_list_sort(shown, compare_depths);
}

GtkWindow *sight_front_window(void) {
    g_autoptr(GList) windows = list_windows();
    for (GList *item = windows; item != NULL; item = item->next) {
        if (gtk_window_get_window_type(item->data) == GTK_WINDOW_TOPLEVEL)
            return item->data;
    }
    return NULL;
}

static void add_line(GString *text, const char *line) {
    if (line != NULL && *line != '\0')
        g_string_append_printf(text, "%s%s", text->len > 0 ? "\n" : "", line);
}

static void add_cells(GPtrArray *sights, GtkWidget *widget, GtkCellLayout *layout,
                      GdkRectangle area, gboolean is_selected, GString *all_text) {
    GString *text = g_string_new("");
    g_autoptr(GList) renderers = gtk_cell_layout_get_cells(layout);
    for (GList *item = renderers; item != NULL; item = item->next) {
        g_autofree char *line = NULL;
        if (GTK_IS_CELL_RENDERER_TEXT(item->data) && gtk_cell_renderer_get_visible(item->data))
            g_object_get(item->data, "text", &line, NULL);
        add_line(text, line);
    }
    add_line(all_text, text->str);
    Sight *sight = g_new(Sight, 1);
    *sight = (Sight){
        widget, area, TRUE, is_selected, g_strndup(text->str, strcspn(text->str, "\n")), NULL};
    sight->text = g_string_free(text, FALSE);
    g_ptr_array_add(sights, sight);
}

typedef struct {
    GPtrArray *sights;
    GtkWidget *widget;
    GString *text;
} Walk;

static gboolean add_tree_row(GtkTreeModel *model, GtkTreePath *path, GtkTreeIter *row,
                             gpointer data) {
    const Walk *walk = data;
    GtkTreeView *view = GTK_TREE_VIEW(walk->widget);
    for (guint i = 0; i < gtk_tree_view_get_n_columns(view); i++) {
        GtkTreeViewColumn *column = gtk_tree_view_get_column(view, (int)i);
        GdkRectangle area;
        gtk_tree_view_get_cell_area(view, path, column, &area);
        if (area.height <= 0 || !gtk_tree_view_column_get_visible(column))
            continue;
        gtk_tree_view_convert_bin_window_to_widget_coords(view, area.x, area.y, &area.x, &area.y);
        gtk_tree_view_column_cell_set_cell_data(column, model, row, FALSE, FALSE);
        add_cells(walk->sights, walk->widget, GTK_CELL_LAYOUT(column), area,
                  gtk_tree_selection_path_is_selected(gtk_tree_view_get_selection(view), path),
                  walk->text);
    }
    return FALSE;
}

static gboolean add_icon(GtkTreeModel *model, GtkTreePath *path, GtkTreeIter *row, gpointer data) {
    const Walk *walk = data;
    GtkIconView *view = GTK_ICON_VIEW(walk->widget);
    GdkRectangle area;
    gtk_icon_view_get_cell_rect(view, path, NULL, &area);
    gtk_cell_area_apply_attributes(gtk_cell_layout_get_area(GTK_CELL_LAYOUT(view)), model, row,
                                   FALSE, FALSE);
    add_cells(walk->sights, walk->widget, GTK_CELL_LAYOUT(view), area,
              gtk_icon_view_path_is_selected(view, path), walk->text);
    return FALSE;
}

static void add_own_text(GtkWidget *widget, Walk *walk) {
    if (GTK_IS_LABEL(widget)) {
        add_line(walk->text, gtk_label_get_text(GTK_LABEL(widget)));
    } else if (GTK_IS_ENTRY(widget)) {
        add_line(walk->text, gtk_entry_get_text(GTK_ENTRY(widget)));
    } else if (GTK_IS_COMBO_BOX_TEXT(widget) &&
               !gtk_combo_box_get_has_entry(GTK_COMBO_BOX(widget))) {
        g_autofree char *text = gtk_combo_box_text_get_active_text(GTK_COMBO_BOX_TEXT(widget));
        add_line(walk->text, text);
    } else if (GTK_IS_TEXT_VIEW(widget)) {
        g_autofree char *text = NULL;
        g_object_get(gtk_text_view_get_buffer(GTK_TEXT_VIEW(widget)), "text", &text, NULL);
        add_line(walk->text, text);
    } else if (GTK_IS_TREE_VIEW(widget) && gtk_tree_view_get_model(GTK_TREE_VIEW(widget))) {
        gtk_tree_model_foreach(gtk_tree_view_get_model(GTK_TREE_VIEW(widget)), add_tree_row, walk);
    } else if (GTK_IS_ICON_VIEW(widget) && gtk_icon_view_get_model(GTK_ICON_VIEW(widget))) {
        gtk_tree_model_foreach(gtk_icon_view_get_model(GTK_ICON_VIEW(widget)), add_icon, walk);
    }
}

static gboolean is_active(GtkWidget *widget) {
    return (gtk_widget_get_state_flags(widget) &
            (GTK_STATE_FLAG_CHECKED | GTK_STATE_FLAG_SELECTED)) != 0;
}

static char *name_of(GtkWidget *widget, const char *text) {
    const char *name = atk_object_get_name(gtk_widget_get_accessible(widget));
    if (name != NULL && *name != '\0')
        return g_strdup(name);
    if (*text != '\0' && (GTK_IS_BUTTON(widget) || GTK_IS_LIST_BOX_ROW(widget) ||
                          GTK_IS_FLOW_BOX_CHILD(widget) || GTK_IS_MENU_ITEM(widget)))
        return g_strndup(text, strcspn(text, "\n"));
    char *tooltip = gtk_widget_get_tooltip_text(widget);
    return tooltip != NULL ? tooltip : g_strdup("");
}

static void add_widget(GtkWidget *widget, gpointer data) {
    const Walk *outer = data;
    if (!gtk_widget_get_mapped(widget))
        return;
    Sight *sight = g_new0(Sight, 1);
    g_ptr_array_add(outer->sights, sight);
    Walk walk = {outer->sights, widget, g_string_new("")};
    add_own_text(widget, &walk);
    if (GTK_IS_CONTAINER(widget))
        gtk_container_forall(GTK_CONTAINER(widget), add_widget, &walk);
    add_line(outer->text, walk.text->str);
    sight->widget = widget;
    sight->area.width = gtk_widget_get_allocated_width(widget);
    sight->area.height = gtk_widget_get_allocated_height(widget);
    sight->is_active = is_active(widget);
    sight->name = name_of(widget, walk.text->str);
    sight->text = g_string_free(walk.text, FALSE);
}

GPtrArray *sight_list(void) {
    g_autoptr(GString) text = g_string_new("");
    Walk walk = {g_ptr_array_new_with_free_func(free_sight), NULL, text};
    g_autoptr(GList) windows = list_windows();
    g_list_foreach(windows, (GFunc)add_widget, &walk);
    return walk.sights;
}

static gboolean lies_in(const Sight *self, GtkWidget *outer) {
    return self->widget == outer || gtk_widget_is_ancestor(self->widget, outer);
}

/* What the user can reach comes first, and then a control before the label beside it. */
static int rank_of(const Sight *self) {
    GtkWidget *grab = gtk_grab_get_current();
    return 1 + (grab == NULL || lies_in(self, grab) ? 4 : 0) +
           (GTK_IS_LABEL(self->widget) || GTK_IS_IMAGE(self->widget) ? 0 : 2) +
           (GTK_IS_WINDOW(self->widget) ? 0 : 1);
}

static const Sight *find_in(GPtrArray *sights, const Sight *outer, char *const *steps) {
    const Sight *best = NULL;
    OSD_EACH (const Sight, sight, sights) {
        if (sight == outer || (outer != NULL && !lies_in(sight, outer->widget)) ||
            !g_pattern_match_simple(*steps, sight->name))
            continue;
        const Sight *found = steps[1] != NULL ? find_in(sights, sight, steps + 1) : sight;
        if (found != NULL && (best == NULL || rank_of(found) > rank_of(best)))
            best = found;
    }
    return best;
}

const Sight *sight_find(GPtrArray *sights, const char *name) {
    if (*name == '\0')
        return sights->len > 0 ? sights->pdata[0] : NULL;
    OSD_EACH (const Sight, sight, sights) {
        if (g_str_equal(name, ":focus") && gtk_widget_has_focus(sight->widget))
            return sight;
    }
    g_auto(GStrv) steps = g_strsplit(name, " > ", -1);
    return find_in(sights, NULL, steps);
}

static gboolean scroll(GtkAdjustment *adjustment, int start, int size) {
    const double before = gtk_adjustment_get_value(adjustment);
    const double page = gtk_adjustment_get_page_size(adjustment);
    if (size < page && (start < 0 || start + size > page))
        gtk_adjustment_set_value(adjustment, before + start + (size - page) / 2);
    return gtk_adjustment_get_value(adjustment) != before;
}

gboolean sight_scroll_to(const Sight *self) {
    GtkWidget *outer = self->is_cell ? self->widget : gtk_widget_get_parent(self->widget);
    for (; outer != NULL && !GTK_IS_POPOVER(outer); outer = gtk_widget_get_parent(outer)) {
        if (!GTK_IS_SCROLLABLE(outer))
            continue;
        int x = 0;
        int y = 0;
        gtk_widget_translate_coordinates(self->widget, outer, self->area.x, self->area.y, &x, &y);
        GtkScrollable *scrollable = GTK_SCROLLABLE(outer);
        GtkBorder headers = {0};
        gtk_scrollable_get_border(scrollable, &headers);
        if (scroll(gtk_scrollable_get_vadjustment(scrollable), y - headers.top,
                   self->area.height) ||
            scroll(gtk_scrollable_get_hadjustment(scrollable), x, self->area.width))
            return TRUE;
    }
    return FALSE;
}

GdkRectangle sight_place(const Sight *self) {
    GtkWidget *top = gtk_widget_get_toplevel(self->widget);
    const int scale = gtk_widget_get_scale_factor(top);
    int x = 0;
    int y = 0;
    gtk_widget_translate_coordinates(self->widget, top, self->area.x, self->area.y, &x, &y);
    gdk_window_get_root_coords(gtk_widget_get_window(top), x, y, &x, &y);
    return (GdkRectangle){x * scale, y * scale, self->area.width * scale,
                          self->area.height * scale};
}

gboolean sight_lacks_name(const Sight *self) {
    GtkWidget *widget = self->widget;
    GtkWidget *parent = gtk_widget_get_parent(widget);
    if (self->is_cell || *self->name != '\0' || parent == NULL ||
        gtk_widget_get_ancestor(parent, GTK_TYPE_COMBO_BOX) != NULL || GTK_IS_TREE_VIEW(parent))
        return FALSE;
    g_autoptr(AtkRelationSet) relations =
        atk_object_ref_relation_set(gtk_widget_get_accessible(widget));
    return !atk_relation_set_contains(relations, ATK_RELATION_LABELLED_BY) &&
           (GTK_IS_BUTTON(widget) || GTK_IS_ENTRY(widget) || GTK_IS_SCALE(widget) ||
            GTK_IS_SWITCH(widget) || GTK_IS_COMBO_BOX(widget) || GTK_IS_TREE_VIEW(widget) ||
            (GTK_IS_DRAWING_AREA(widget) && gtk_widget_get_can_focus(widget)));
}
