/* A row keeps no element: its path finds that. Rows are made as their parent is opened, and are
 * written only where they differ, so that an edit costs little in a large project. */
#include "screens/osd-outline.h"

#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-titles.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/screens/osd-structure.h"
#include "elements/osd-commit.h"
#include "elements/osd-element-icon.h"
#include "widgets/osd-controls.h"

enum { COLUMN_ICON, COLUMN_TITLE, COLUMN_DETAIL, COLUMN_FAULT, COLUMN_COUNT };

#define ROW_TARGET "application/x-osdsmith-row"

#define OSD_TYPE_OUTLINE (osd_outline_get_type())
G_DECLARE_FINAL_TYPE(OsdOutline, osd_outline, OSD, OUTLINE, GtkTreeView)

struct _OsdOutline {
    GtkTreeView parent_instance;
    OsdWorkbench *bench;
    const char *names;
    GtkTreeStore *store;
    gboolean is_following; /* What the view then signals is not the user's doing. */
};
G_DEFINE_FINAL_TYPE(OsdOutline, osd_outline, GTK_TYPE_TREE_VIEW)

/* The rows under `parent`; those at the top for NULL. */
static GPtrArray *members_of(OsdOutline *self, const OsdElement *parent) {
    const OsdElement *root = osd_workbench_document(self->bench)->root;
    GPtrArray *members = g_ptr_array_new();
    if (parent == NULL && osd_element_is_one_of(root, self->names))
        g_ptr_array_add(members, (gpointer)root);
    OSD_EACH (const OsdElement, child, (parent != NULL ? parent : root)->children) {
        if (parent != root && (parent != NULL || osd_element_is_one_of(child, self->names)))
            g_ptr_array_add(members, (gpointer)child);
    }
    return members;
}

gboolean osd_outline_has(GtkWidget *outline, const OsdElement *element) {
    return osd_element_is_one_of(element->parent != NULL ? osd_element_top(element) : element,
                                 OSD_OUTLINE(outline)->names);
}

static const OsdElement *element_at(OsdOutline *self, GtkTreePath *path) {
    const OsdElement *element = NULL;
    for (int depth = 0; depth < gtk_tree_path_get_depth(path); depth++) {
        g_autoptr(GPtrArray) members = members_of(self, element);
        const guint index = gtk_tree_path_get_indices(path)[depth];
        if (index >= members->len)
            return NULL;
        element = members->pdata[index];
    }
    return element;
}

static GtkTreePath *path_of(OsdOutline *self, const OsdElement *element) {
    const OsdElement *parent =
        element->parent != NULL && element->parent->parent != NULL ? element->parent : NULL;
    GtkTreePath *path = parent != NULL ? path_of(self, parent) : gtk_tree_path_new();
    g_autoptr(GPtrArray) members = members_of(self, parent);
    guint index = 0;
    g_ptr_array_find(members, element, &index);
    gtk_tree_path_append_index(path, (int)index);
    return path;
}

static void write_cell(OsdOutline *self, GtkTreeIter *row, int column, const char *text) {
    g_autofree char *old = NULL;
    gtk_tree_model_get(GTK_TREE_MODEL(self->store), row, column, &old, -1);
    if (g_strcmp0(old, text) != 0)
        gtk_tree_store_set(self->store, row, column, text, -1);
}

/* An error shows on all that holds its element, so that it can be found in a closed row. */
static const char *fault_mark(GHashTable *faults, const OsdElement *element) {
    GHashTableIter iterator;
    g_hash_table_iter_init(&iterator, faults);
    for (gpointer faulty, fault; g_hash_table_iter_next(&iterator, &faulty, &fault);) {
        if (((const OsdDiagnostic *)fault)->severity == OSD_SEVERITY_ERROR &&
            (element->parent != NULL ? osd_element_is_in(faulty, element) : faulty == element))
            return "<span color='#e01b24'>●</span>";
    }
    return g_hash_table_contains(faults, element) ? "<span color='#e5a50a'>●</span>" : "";
}

static void write_row(OsdOutline *self, GtkTreeIter *row, const OsdElement *element,
                      GHashTable *faults) {
    g_autofree char *kind = osd_element_title(element->name);
    g_autofree char *caption = g_strdelimit(
        osd_element_caption(element, osd_workbench_language_code(self->bench)), "\r\n\t", ' ');
    const gboolean is_named =
        *caption != '\0' &&
        osd_element_is_one_of(element, "screen popup part tab item label key target");
    write_cell(self, row, COLUMN_ICON, osd_element_icon(element->name));
    write_cell(self, row, COLUMN_TITLE, is_named ? caption : kind);
    write_cell(self, row, COLUMN_DETAIL, is_named ? "" : caption);
    write_cell(self, row, COLUMN_FAULT, fault_mark(faults, element));
}

static gboolean is_open(OsdOutline *self, GtkTreeIter *row) {
    g_autoptr(GtkTreePath) path = gtk_tree_model_get_path(GTK_TREE_MODEL(self->store), row);
    return gtk_tree_view_row_expanded(GTK_TREE_VIEW(self), path);
}

/* A closed row has one blank child, for its arrow. */
static void write_members(OsdOutline *self, GtkTreeIter *parent_row, const OsdElement *parent,
                          gboolean is_shown, GHashTable *faults) {
    GtkTreeModel *model = GTK_TREE_MODEL(self->store);
    g_autoptr(GPtrArray) members = members_of(self, parent);
    const int wanted = (int)(is_shown ? members->len : MIN(members->len, 1));
    GtkTreeIter row;
    while (gtk_tree_model_iter_nth_child(model, &row, parent_row, wanted))
        gtk_tree_store_remove(self->store, &row);
    for (int count = gtk_tree_model_iter_n_children(model, parent_row); count < wanted; count++)
        gtk_tree_store_append(self->store, &row, parent_row);
    gtk_tree_model_iter_children(model, &row, parent_row);
    for (int i = 0; is_shown && i < wanted; i++, gtk_tree_model_iter_next(model, &row)) {
        write_row(self, &row, members->pdata[i], faults);
        write_members(self, &row, members->pdata[i], is_open(self, &row), faults);
    }
}

static gboolean on_test_expand(GtkTreeView *view, GtkTreeIter *row, GtkTreePath *path) {
    OsdOutline *self = OSD_OUTLINE(view);
    g_autoptr(GHashTable) faults = osd_faults_by_element(self->bench);
    if (element_at(self, path) != NULL)
        write_members(self, row, element_at(self, path), TRUE, faults);
    return FALSE;
}

static void open_to(OsdOutline *self, const OsdElement *element) {
    if (element == NULL || element->parent == NULL)
        return;
    g_autoptr(GtkTreePath) path = path_of(self, element);
    gtk_tree_view_expand_to_path(GTK_TREE_VIEW(self), path);
}

static void show_selection(OsdOutline *self, gboolean brings_into_sight) {
    GtkTreeSelection *rows = gtk_tree_view_get_selection(GTK_TREE_VIEW(self));
    gtk_tree_selection_unselect_all(rows);
    OSD_EACH (const OsdElement, element, osd_workbench_selection(self->bench)) {
        if (!osd_outline_has(GTK_WIDGET(self), element))
            continue;
        g_autoptr(GtkTreePath) path = path_of(self, element);
        open_to(self, element->parent);
        if (brings_into_sight && element == osd_workbench_selection(self->bench)->pdata[0])
            gtk_tree_view_set_cursor(GTK_TREE_VIEW(self), path, NULL, FALSE);
        gtk_tree_selection_select_path(rows, path);
    }
}

static void follow(OsdOutline *self, gboolean is_new_selection) {
    if (self->is_following)
        return;
    self->is_following = TRUE;
    g_autoptr(GHashTable) faults = osd_faults_by_element(self->bench);
    write_members(self, NULL, NULL, TRUE, faults);
    const OsdElement *page = osd_workbench_page(self->bench);
    if (is_new_selection && page != NULL && osd_outline_has(GTK_WIDGET(self), page))
        open_to(self, page);
    show_selection(self, is_new_selection);
    self->is_following = FALSE;
}

static void refresh(GtkWidget *widget) {
    follow(OSD_OUTLINE(widget), FALSE);
}

static void on_workbench_selection(OsdOutline *self) {
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        follow(self, TRUE);
}

static void collect_selected(GtkTreeModel *model, GtkTreePath *path, GtkTreeIter *row,
                             gpointer paths) {
    g_ptr_array_add(paths, gtk_tree_path_copy(path));
}

static void on_rows_selected(OsdOutline *self, GtkTreeSelection *rows) {
    if (self->is_following || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func((GDestroyNotify)gtk_tree_path_free);
    gtk_tree_selection_selected_foreach(rows, collect_selected, paths);
    g_autoptr(GPtrArray) elements = g_ptr_array_new();
    OSD_EACH (GtkTreePath, path, paths) {
        if (element_at(self, path) != NULL)
            g_ptr_array_add(elements, (gpointer)element_at(self, path));
    }
    self->is_following = TRUE;
    osd_workbench_select_many(self->bench, elements);
    self->is_following = FALSE;
}

static void on_row_activated(GtkTreeView *view, GtkTreePath *path, GtkTreeViewColumn *column) {
    if (!gtk_tree_view_collapse_row(view, path))
        gtk_tree_view_expand_row(view, path, FALSE);
}

static gboolean on_menu_key(GtkWidget *widget) {
    g_signal_emit_by_name(widget, "menu");
    return TRUE;
}

static gboolean on_button_press(GtkWidget *widget, GdkEventButton *event) {
    g_autoptr(GtkTreePath) path = NULL;
    GtkTreeView *view = GTK_TREE_VIEW(widget);
    if (!gdk_event_triggers_context_menu((GdkEvent *)event))
        return GTK_WIDGET_CLASS(osd_outline_parent_class)->button_press_event(widget, event);
    if (gtk_tree_view_get_path_at_pos(view, (int)event->x, (int)event->y, &path, NULL, NULL,
                                      NULL) &&
        !gtk_tree_selection_path_is_selected(gtk_tree_view_get_selection(view), path))
        gtk_tree_view_set_cursor(view, path, NULL, FALSE);
    return on_menu_key(widget);
}

typedef struct {
    const OsdElement *parent, *before; /* No parent if the selection cannot go there. */
} Landing;

/* Into the row if it can hold the selection, and else beside it. Marks that place. */
static Landing aim(OsdOutline *self, int x, int y) {
    GtkTreeView *view = GTK_TREE_VIEW(self);
    const GPtrArray *dragged = osd_workbench_selection(self->bench);
    g_autoptr(GtkTreePath) path = NULL;
    GtkTreeViewDropPosition position = GTK_TREE_VIEW_DROP_BEFORE;
    const OsdElement *element = gtk_tree_view_get_dest_row_at_pos(view, x, y, &path, &position)
                                    ? element_at(self, path)
                                    : NULL;
    const gboolean is_above =
        position == GTK_TREE_VIEW_DROP_BEFORE || position == GTK_TREE_VIEW_DROP_INTO_OR_BEFORE;
    const gboolean is_on_edge =
        position == GTK_TREE_VIEW_DROP_BEFORE || position == GTK_TREE_VIEW_DROP_AFTER;
    const gboolean fits_beside = element != NULL && element->parent != NULL &&
                                 osd_structure_can_move(dragged, element->parent);
    Landing landing = {0};
    if (element != NULL && !(is_on_edge && fits_beside) &&
        osd_structure_can_move(dragged, element)) {
        landing.parent = element;
        position = GTK_TREE_VIEW_DROP_INTO_OR_AFTER;
    } else if (fits_beside) {
        landing = (Landing){element->parent, is_above ? element : osd_element_sibling(element, 1)};
        position = is_above ? GTK_TREE_VIEW_DROP_BEFORE : GTK_TREE_VIEW_DROP_AFTER;
    }
    gtk_tree_view_set_drag_dest_row(view, landing.parent != NULL ? path : NULL, position);
    return landing;
}

static gboolean on_drag_motion(GtkWidget *widget, GdkDragContext *context, int x, int y,
                               guint time) {
    if (gtk_drag_get_source_widget(context) != widget)
        return FALSE;
    /* For its scrolling at the edges. */
    GTK_WIDGET_CLASS(osd_outline_parent_class)->drag_motion(widget, context, x, y, time);
    gdk_drag_status(context, aim(OSD_OUTLINE(widget), x, y).parent != NULL ? GDK_ACTION_MOVE : 0,
                    time);
    return TRUE;
}

static gboolean on_drag_drop(GtkWidget *widget, GdkDragContext *context, int x, int y, guint time) {
    if (gtk_drag_get_source_widget(context) != widget)
        return FALSE;
    const Landing landing = aim(OSD_OUTLINE(widget), x, y);
    gtk_tree_view_set_drag_dest_row(GTK_TREE_VIEW(widget), NULL, GTK_TREE_VIEW_DROP_BEFORE);
    gtk_drag_finish(context, landing.parent != NULL, FALSE, time);
    g_autoptr(OsdChange) change = osd_change_of_selection(OSD_OUTLINE(widget)->bench);
    if (landing.parent != NULL)
        osd_structure_move(change, landing.parent, landing.before);
    osd_editor_commit(widget, change, "Reorder", NULL);
    return TRUE;
}

static void osd_outline_class_init(OsdOutlineClass *klass) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->button_press_event = on_button_press;
    widget_class->popup_menu = on_menu_key;
    widget_class->drag_motion = on_drag_motion;
    widget_class->drag_drop = on_drag_drop;
    GTK_TREE_VIEW_CLASS(klass)->test_expand_row = on_test_expand;
    GTK_TREE_VIEW_CLASS(klass)->row_activated = on_row_activated;
    g_signal_new("menu", OSD_TYPE_OUTLINE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static GtkCellRenderer *add_cell(GtkTreeViewColumn *column, GType type, const char *property,
                                 int source) {
    GtkCellRenderer *cell = g_object_new(type, "xpad", 2, "ypad", 2, NULL);
    gtk_tree_view_column_pack_start(column, cell, source == COLUMN_DETAIL);
    gtk_tree_view_column_add_attribute(column, cell, property, source);
    return cell;
}

static void osd_outline_init(OsdOutline *self) {
    static const GtkTargetEntry target = {(char *)ROW_TARGET, GTK_TARGET_SAME_WIDGET, 0};
    GtkTreeView *view = GTK_TREE_VIEW(self);
    g_autoptr(GtkTreeStore) store = self->store = gtk_tree_store_new(
        COLUMN_COUNT, G_TYPE_STRING, G_TYPE_STRING, G_TYPE_STRING, G_TYPE_STRING);
    gtk_tree_view_set_model(view, GTK_TREE_MODEL(store));
    GtkTreeViewColumn *column = g_object_new(GTK_TYPE_TREE_VIEW_COLUMN, "expand", TRUE, "sizing",
                                             GTK_TREE_VIEW_COLUMN_FIXED, "fixed-width", 1, NULL);
    GtkCellArea *area = gtk_cell_layout_get_area(GTK_CELL_LAYOUT(column));
    add_cell(column, GTK_TYPE_CELL_RENDERER_PIXBUF, "icon-name", COLUMN_ICON);
    GtkCellRenderer *title = add_cell(column, GTK_TYPE_CELL_RENDERER_TEXT, "text", COLUMN_TITLE);
    GtkCellRenderer *detail = add_cell(column, GTK_TYPE_CELL_RENDERER_TEXT, "text", COLUMN_DETAIL);
    g_object_set(detail, "sensitive", FALSE, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 0,
                 NULL);
    gtk_cell_area_cell_set(area, title, "align", FALSE, "fixed-size", FALSE, NULL);
    gtk_cell_area_cell_set(area, detail, "align", FALSE, "fixed-size", FALSE, NULL);
    gtk_tree_view_append_column(view, column);
    GtkTreeViewColumn *faults = gtk_tree_view_column_new();
    add_cell(faults, GTK_TYPE_CELL_RENDERER_TEXT, "markup", COLUMN_FAULT);
    gtk_tree_view_append_column(view, faults);
    gtk_tree_selection_set_mode(gtk_tree_view_get_selection(view), GTK_SELECTION_MULTIPLE);
    gtk_tree_view_enable_model_drag_source(view, GDK_BUTTON1_MASK, &target, 1, GDK_ACTION_MOVE);
    gtk_tree_view_enable_model_drag_dest(view, &target, 1, GDK_ACTION_MOVE);
    g_signal_connect_swapped(gtk_tree_view_get_selection(view), "changed",
                             G_CALLBACK(on_rows_selected), self);
}

GtkWidget *osd_outline_new(OsdWorkbench *bench, const char *names) {
    OsdOutline *self = g_object_new(OSD_TYPE_OUTLINE, "headers-visible", FALSE, "enable-search",
                                    FALSE, "search-column", -1, NULL);
    self->bench = bench;
    self->names = names;
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES | OSD_FOLLOW_CHECKS, refresh);
    g_signal_connect_object(bench, "selection-changed", G_CALLBACK(on_workbench_selection), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(bench, "selected", G_CALLBACK(on_workbench_selection), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_after(self, "map", G_CALLBACK(on_workbench_selection), NULL);
    return osd_styled(GTK_WIDGET(self), "outline");
}
