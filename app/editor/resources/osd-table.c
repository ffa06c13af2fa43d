#include "resources/osd-table.h"

#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-drawing.h"

enum { ROW_HEIGHT = 30 };

typedef struct {
    GtkWidget *page;
    GPtrArray *keys;
    gboolean is_filling;
    GtkWidget *stack;
    const char *action_prefix;
} Table;

typedef struct {
    GtkTreeViewColumn *column;
    OsdCellShow show;
    OsdCellEdited edited;
} Cell;

static Table *table_of(GtkWidget *table) {
    return g_object_get_data(G_OBJECT(table), "table");
}

static void free_table(gpointer self) {
    g_ptr_array_unref(((Table *)self)->keys);
    g_free(self);
}

static const char *key_at(const Table *self, GtkTreePath *path) {
    const guint index = path != NULL ? (guint)gtk_tree_path_get_indices(path)[0] : G_MAXUINT;
    return index < self->keys->len ? self->keys->pdata[index] : NULL;
}

/* The page is not told of the cursor while the rows come and go, or while it is destroyed. */
static void on_cursor_changed(GtkWidget *table, const Table *self) {
    if (self->is_filling || gtk_widget_in_destruction(table))
        g_signal_stop_emission_by_name(table, "cursor-changed");
}

/* F2 opens the cell, and a letter replaces its text, as in a spreadsheet. */
static gboolean start_typing(GtkWidget *table, GdkEventKey *event) {
    const gboolean is_letter = g_unichar_isgraph(gdk_keyval_to_unicode(event->keyval)) &&
                               event->keyval != GDK_KEY_space &&
                               !(event->state & (GDK_CONTROL_MASK | GDK_MOD1_MASK));
    if ((!is_letter && event->keyval != GDK_KEY_F2) || osd_table_chosen(table) == NULL)
        return FALSE;
    osd_table_choose(table, osd_table_chosen(table), -1, TRUE);
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(gtk_widget_get_toplevel(table)));
    if (is_letter && GTK_IS_ENTRY(focus))
        gtk_widget_event(focus, (GdkEvent *)event);
    return TRUE;
}

static gboolean on_key(GtkWidget *table, GdkEventKey *event, const Table *self) {
    if (!gtk_widget_is_focus(table))
        return GDK_EVENT_PROPAGATE;
    if (event->keyval != GDK_KEY_Delete)
        return start_typing(table, event);
    osd_action_activate(self->page, self->action_prefix, "delete");
    return GDK_EVENT_STOP;
}

GtkWidget *osd_table_new(const char *name, GtkWidget *page) {
    g_autoptr(GtkListStore) rows = gtk_list_store_new(1, G_TYPE_BOOLEAN);
    GtkWidget *table =
        g_object_new(GTK_TYPE_TREE_VIEW, "model", rows, "enable-search", FALSE, "enable-grid-lines",
                     GTK_TREE_VIEW_GRID_LINES_HORIZONTAL, "fixed-height-mode", TRUE, NULL);
    Table *self = g_new(Table, 1);
    *self = (Table){.page = page, .keys = g_ptr_array_new_with_free_func(g_free)};
    g_object_set_data_full(G_OBJECT(table), "table", self, free_table);
    gtk_tree_selection_set_mode(gtk_tree_view_get_selection(GTK_TREE_VIEW(table)),
                                GTK_SELECTION_BROWSE);
    g_signal_connect(table, "cursor-changed", G_CALLBACK(on_cursor_changed), self);
    g_signal_connect(table, "key-press-event", G_CALLBACK(on_key), self);
    return osd_styled(osd_named(table, name), "resources");
}

void osd_table_clear_columns(GtkWidget *table) {
    for (GtkTreeViewColumn *column; (column = gtk_tree_view_get_column(GTK_TREE_VIEW(table), 0));)
        gtk_tree_view_remove_column(GTK_TREE_VIEW(table), column);
}

GtkTreeViewColumn *osd_table_add_column(GtkWidget *table, const char *title, int column,
                                        int width) {
    GtkTreeViewColumn *added = g_object_new(GTK_TYPE_TREE_VIEW_COLUMN, "title", title, "sizing",
                                            GTK_TREE_VIEW_COLUMN_FIXED, "fixed-width", ABS(width),
                                            "expand", width < 0, "resizable", TRUE, NULL);
    g_object_set_data(G_OBJECT(added), "number", GINT_TO_POINTER(column));
    gtk_tree_view_append_column(GTK_TREE_VIEW(table), added);
    return added;
}

int osd_table_column_number(GtkTreeViewColumn *column) {
    return GPOINTER_TO_INT(g_object_get_data(G_OBJECT(column), "number"));
}

static void show_cell(GtkTreeViewColumn *column, GtkCellRenderer *renderer, GtkTreeModel *model,
                      GtkTreeIter *row, gpointer cell) {
    const Table *self = table_of(gtk_tree_view_column_get_tree_view(column));
    g_autoptr(GtkTreePath) path = gtk_tree_model_get_path(model, row);
    if (!self->is_filling && key_at(self, path) != NULL)
        ((Cell *)cell)
            ->show(self->page, key_at(self, path), osd_table_column_number(column), renderer);
}

static void on_edited(const Cell *cell, const char *row, const char *text) {
    const Table *self = table_of(gtk_tree_view_column_get_tree_view(cell->column));
    g_autoptr(GtkTreePath) path = gtk_tree_path_new_from_string(row);
    g_autofree char *key = g_strdup(key_at(self, path));
    if (key != NULL && cell->edited != NULL)
        cell->edited(self->page, key, osd_table_column_number(cell->column), text);
}

static Cell *add_cell(GtkTreeViewColumn *column, GtkCellRenderer *renderer, Cell model,
                      gboolean expands) {
    Cell *cell = g_memdup2(&model, sizeof model);
    g_object_set(renderer, "height", ROW_HEIGHT, "xpad", 6, NULL);
    gtk_tree_view_column_pack_start(column, renderer, expands);
    gtk_cell_area_cell_set(gtk_cell_layout_get_area(GTK_CELL_LAYOUT(column)), renderer,
                           "fixed-size", FALSE, NULL);
    gtk_tree_view_column_set_cell_data_func(column, renderer, show_cell, cell, g_free);
    return cell;
}

void osd_table_add_picture(GtkTreeViewColumn *column, OsdCellShow show) {
    add_cell(column, gtk_cell_renderer_pixbuf_new(), (Cell){column, show, NULL}, FALSE);
}

/* GTK would throw away what was typed when the user clicks elsewhere. */
static gboolean on_focus_out(GtkCellEditable *entry) {
    gtk_cell_editable_editing_done(entry);
    gtk_cell_editable_remove_widget(entry);
    return GDK_EVENT_PROPAGATE;
}

static void on_done(GtkCellEditable *entry) {
    g_signal_handlers_disconnect_by_func(entry, on_focus_out, NULL);
}

static void on_editing_started(GtkCellRenderer *renderer, GtkWidget *entry, const char *row,
                               const Cell *cell) {
    osd_named(entry, gtk_tree_view_column_get_title(cell->column));
    g_signal_connect(entry, "focus-out-event", G_CALLBACK(on_focus_out), NULL);
    g_signal_connect(entry, "editing-done", G_CALLBACK(on_done), NULL);
    g_signal_connect(entry, "remove-widget", G_CALLBACK(on_done), NULL);
}

GtkCellRenderer *osd_table_add_text(GtkTreeViewColumn *column, OsdCellShow show,
                                    OsdCellEdited edited) {
    GtkCellRenderer *renderer =
        g_object_new(GTK_TYPE_CELL_RENDERER_TEXT, "ellipsize", PANGO_ELLIPSIZE_END,
                     "single-paragraph-mode", TRUE, NULL);
    Cell *cell = add_cell(column, renderer, (Cell){column, show, edited}, TRUE);
    g_object_set_data(G_OBJECT(column), "text", renderer);
    g_signal_connect_swapped(renderer, "edited", G_CALLBACK(on_edited), cell);
    g_signal_connect(renderer, "editing-started", G_CALLBACK(on_editing_started), cell);
    return renderer;
}

void osd_table_add_badge(GtkTreeViewColumn *column, OsdCellShow show) {
    GtkCellRenderer *renderer =
        g_object_new(GTK_TYPE_CELL_RENDERER_TEXT, "weight", PANGO_WEIGHT_BOLD, "scale", 0.85, NULL);
    add_cell(column, renderer, (Cell){column, show, NULL}, FALSE);
}

const char *osd_table_neighbour(GtkWidget *table, int rows_down) {
    g_autoptr(GtkTreePath) path = NULL;
    gtk_tree_view_get_cursor(GTK_TREE_VIEW(table), &path, NULL);
    const GPtrArray *keys = table_of(table)->keys;
    const guint index =
        path != NULL ? (guint)(gtk_tree_path_get_indices(path)[0] + rows_down) : G_MAXUINT;
    return index < keys->len ? keys->pdata[index] : NULL;
}

const char *osd_table_chosen(GtkWidget *table) {
    return osd_table_neighbour(table, 0);
}

gboolean osd_table_has(GtkWidget *table, const char *key) {
    return g_ptr_array_find_with_equal_func(table_of(table)->keys, key, g_str_equal, NULL);
}

const char *osd_table_cell_at(GtkWidget *table, int x, int y, GtkTooltip *tooltip, int *column) {
    GtkTreeView *view = GTK_TREE_VIEW(table);
    g_autoptr(GtkTreePath) path = NULL;
    GtkTreeViewColumn *found = NULL;
    gtk_tree_view_convert_widget_to_bin_window_coords(view, x, y, &x, &y);
    if (!gtk_tree_view_get_path_at_pos(view, x, y, &path, &found, NULL, NULL))
        return NULL;
    gtk_tree_view_set_tooltip_cell(view, tooltip, path, found, NULL);
    *column = osd_table_column_number(found);
    return key_at(table_of(table), path);
}

static void put_cursor(GtkWidget *table, guint index, int number, gboolean starts_typing) {
    GtkTreeViewColumn *column = NULL;
    gtk_tree_view_get_cursor(GTK_TREE_VIEW(table), NULL, &column);
    g_autoptr(GList) columns = gtk_tree_view_get_columns(GTK_TREE_VIEW(table));
    if (column == NULL && starts_typing)
        column = columns->data;
    for (const GList *link = columns; link != NULL; link = link->next)
        column = osd_table_column_number(link->data) == number ? link->data : column;
    g_autoptr(GtkTreePath) path = gtk_tree_path_new_from_indices((int)index, -1);
    if (starts_typing)
        gtk_widget_grab_focus(table);
    gtk_tree_view_set_cursor_on_cell(
        GTK_TREE_VIEW(table), path, column,
        column != NULL ? g_object_get_data(G_OBJECT(column), "text") : NULL, starts_typing);
}

void osd_table_choose(GtkWidget *table, const char *key, int column, gboolean starts_typing) {
    guint index = 0;
    if (g_ptr_array_find_with_equal_func(table_of(table)->keys, key, g_str_equal, &index))
        put_cursor(table, index, column, starts_typing);
}

/* What is being typed must not land in another row, as it would after an undo. */
static void stop_typing_if_moved(GtkWidget *table, const GPtrArray *keys) {
    g_autoptr(GtkTreePath) path = NULL;
    GtkTreeViewColumn *column = NULL;
    gtk_tree_view_get_cursor(GTK_TREE_VIEW(table), &path, &column);
    if (path == NULL || column == NULL)
        return;
    const guint index = gtk_tree_path_get_indices(path)[0];
    if (index >= keys->len || g_strcmp0(keys->pdata[index], osd_table_chosen(table)) != 0)
        gtk_cell_area_stop_editing(gtk_cell_layout_get_area(GTK_CELL_LAYOUT(column)), TRUE);
}

void osd_table_set_rows(GtkWidget *table, const GPtrArray *keys) {
    Table *self = table_of(table);
    stop_typing_if_moved(table, keys);
    g_autofree char *chosen = g_strdup(osd_table_chosen(table));
    guint before = 0;
    if (chosen != NULL)
        g_ptr_array_find_with_equal_func(self->keys, chosen, g_str_equal, &before);
    GtkTreeModel *rows = gtk_tree_view_get_model(GTK_TREE_VIEW(table));
    self->is_filling = TRUE;
    GtkTreeIter row;
    for (guint i = self->keys->len; i < keys->len; i++)
        gtk_list_store_append(GTK_LIST_STORE(rows), &row);
    while (gtk_tree_model_iter_nth_child(rows, &row, NULL, (int)keys->len))
        gtk_list_store_remove(GTK_LIST_STORE(rows), &row);
    g_ptr_array_set_size(self->keys, 0);
    OSD_EACH (const char, key, keys)
        g_ptr_array_add(self->keys, g_strdup(key));
    guint index = 0;
    if (chosen == NULL ||
        !g_ptr_array_find_with_equal_func(self->keys, chosen, g_str_equal, &index))
        index = MIN(before, keys->len - 1);
    if (keys->len > 0 && osd_table_chosen(table) != self->keys->pdata[index])
        put_cursor(table, index, -1, FALSE);
    self->is_filling = FALSE;
    gtk_widget_queue_draw(table);
}

void osd_table_show_text(GtkWidget *table, GtkCellRenderer *cell, const char *text, OsdTone tone) {
    static const char *const names[] = {
        [OSD_TONE_WARNING] = "warning_color", [OSD_TONE_ERROR] = "error_color"};
    const GdkRGBA colour =
        names[tone] != NULL ? osd_style_colour(table, names[tone], 0.2) : (GdkRGBA){0};
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    if (tone == OSD_TONE_DIM)
        pango_attr_list_insert(attributes, pango_attr_foreground_alpha_new(G_MAXUINT16 * 3 / 4));
    g_object_set(cell, "text", text, "attributes", attributes, "cell-background-rgba",
                 names[tone] != NULL ? &colour : NULL, NULL);
}

void osd_table_lay_out_page(GtkWidget *table, GtkWidget *tool_bar, GtkWidget *empty,
                            GtkWidget *side, const char *action_prefix) {
    Table *self = table_of(table);
    self->action_prefix = action_prefix;
    self->stack = g_object_new(GTK_TYPE_STACK, "expand", TRUE, NULL);
    gtk_stack_add_named(GTK_STACK(self->stack),
                        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", table, NULL), "table");
    gtk_stack_add_named(GTK_STACK(self->stack), empty, "empty");
    osd_box_add(self->page, osd_box_new(GTK_ORIENTATION_VERTICAL, 0, tool_bar, self->stack, NULL),
                gtk_separator_new(GTK_ORIENTATION_VERTICAL),
                osd_side_pane_new(side, OSD_SIDE_PANE_WIDTH), NULL);
}

void osd_table_show_empty(GtkWidget *table, gboolean is_empty) {
    gtk_stack_set_visible_child_name(GTK_STACK(table_of(table)->stack),
                                     is_empty ? "empty" : "table");
}
