#include "bench/osd-step-list.h"

#include "bus/osd-trace-text.h"
#include "widgets/osd-controls.h"

typedef enum { NUMBER, WHAT, BYTES, MS, SOURCE } Column;

struct _OsdStepList {
    GtkTreeView parent_instance;
    const OsdInspection *inspection;
    GtkAdjustment *position;
    GtkListStore *rows; /* Each holds its position. */
};
G_DEFINE_FINAL_TYPE(OsdStepList, osd_step_list, GTK_TYPE_TREE_VIEW)

static char *describe(const OsdStep *step) {
    const OsdTransfer *transfer = &step->transfer;
    if (transfer->kind == OSD_TRANSFER_FRAMES)
        return g_strdup_printf("%" G_GUINT64_FORMAT " frame%s", transfer->count,
                               transfer->count == 1 ? "" : "s");
    if (!step->for_chip && osd_transfer_has_address(transfer))
        return g_strdup_printf("To %02x, which the chip does not answer", transfer->address);
    return g_strconcat(transfer->kind == OSD_TRANSFER_I2C_READ ? "Read " : "", step->summary, NULL);
}

static char *cell_text(const OsdStep *step, guint position, Column column) {
    switch (column) {
    case NUMBER:
        return g_strdup_printf("%u", position);
    case WHAT:
        return describe(step);
    case BYTES:
        return step->bus_bytes > 0 ? g_strdup_printf("%" G_GUINT64_FORMAT, step->bus_bytes) : NULL;
    case MS:
        return g_strdup_printf("%.*f", step->ms < 100 ? 2 : 0, step->ms);
    default:
        return step->source.line > 0 ? g_strdup_printf("line %u", step->source.line)
                                     : g_strdup(step->source.cause);
    }
}

static void fill_cell(GtkTreeViewColumn *view_column, GtkCellRenderer *renderer,
                      GtkTreeModel *model, GtkTreeIter *row, gpointer data) {
    const OsdStepList *self = OSD_STEP_LIST(gtk_tree_view_column_get_tree_view(view_column));
    const Column column = GPOINTER_TO_UINT(data);
    guint position = 0;
    gtk_tree_model_get(model, row, 0, &position, -1);
    if (position == 0 || self->inspection == NULL) {
        g_object_set(renderer, "text", column == WHAT ? "Power-on" : "", "sensitive", FALSE, NULL);
        return;
    }
    const OsdStep step = osd_inspection_step(self->inspection, position - 1);
    g_autofree char *text = cell_text(&step, position, column);
    g_object_set(renderer, "text", text, "sensitive", step.for_chip && step.bus_bytes > 0, NULL);
}

static void add_column(OsdStepList *self, Column column, const char *title, int width) {
    const gboolean is_number = column != WHAT && column != SOURCE;
    GtkCellRenderer *renderer =
        g_object_new(GTK_TYPE_CELL_RENDERER_TEXT, "xalign", is_number ? 1.0 : 0.0, "ypad", 1,
                     "ellipsize", is_number ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_END, NULL);
    GtkTreeViewColumn *view_column =
        gtk_tree_view_column_new_with_attributes(title, renderer, NULL);
    g_object_set(view_column, "sizing", GTK_TREE_VIEW_COLUMN_FIXED, "fixed-width", width, "expand",
                 column == WHAT, "alignment", is_number ? 1.0 : 0.0, NULL);
    gtk_tree_view_column_set_cell_data_func(view_column, renderer, fill_cell,
                                            GUINT_TO_POINTER(column), NULL);
    gtk_tree_view_append_column(GTK_TREE_VIEW(self), view_column);
    osd_named(gtk_tree_view_column_get_button(view_column), title);
}

static void follow_position(OsdStepList *self) {
    g_autoptr(GtkTreePath) path =
        gtk_tree_path_new_from_indices((int)gtk_adjustment_get_value(self->position), -1);
    GtkTreeSelection *selection = gtk_tree_view_get_selection(GTK_TREE_VIEW(self));
    if (self->inspection != NULL && !gtk_tree_selection_path_is_selected(selection, path))
        gtk_tree_view_set_cursor(GTK_TREE_VIEW(self), path, NULL, FALSE);
}

static void on_selected(GtkTreeSelection *selection, OsdStepList *self) {
    GtkTreeModel *model = NULL;
    GtkTreeIter row;
    guint position = 0;
    if (!gtk_tree_selection_get_selected(selection, &model, &row))
        return;
    gtk_tree_model_get(model, &row, 0, &position, -1);
    gtk_adjustment_set_value(self->position, position);
}

void osd_step_list_catch_up(OsdStepList *self) {
    guint position = gtk_tree_model_iter_n_children(GTK_TREE_MODEL(self->rows), NULL);
    for (; position <= osd_inspection_length(self->inspection); position++)
        gtk_list_store_insert_with_values(self->rows, NULL, -1, 0, position, -1);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* The rows are made before the view has them, which is much faster. */
void osd_step_list_show(OsdStepList *self, const OsdInspection *inspection) {
    self->inspection = inspection;
    g_autoptr(GtkListStore) rows = self->rows = gtk_list_store_new(1, G_TYPE_UINT);
    if (inspection != NULL)
        osd_step_list_catch_up(self);
    gtk_tree_view_set_model(GTK_TREE_VIEW(self), GTK_TREE_MODEL(rows));
    follow_position(self);
}

static void osd_step_list_class_init(OsdStepListClass *klass) {}

static void osd_step_list_init(OsdStepList *self) {
    add_column(self, NUMBER, "Step", 60);
    add_column(self, WHAT, "Registers Reached", 150);
    add_column(self, BYTES, "Bytes", 56);
    add_column(self, MS, "ms", 60);
    add_column(self, SOURCE, "From", 92);
    g_object_set(self, "fixed-height-mode", TRUE, "enable-search", FALSE, NULL);
    g_signal_connect(gtk_tree_view_get_selection(GTK_TREE_VIEW(self)), "changed",
                     G_CALLBACK(on_selected), self);
}

GtkWidget *osd_step_list_new(GtkAdjustment *position) {
    OsdStepList *self = g_object_new(OSD_TYPE_STEP_LIST, NULL);
    self->position = position;
    g_signal_connect_object(position, "value-changed", G_CALLBACK(follow_position), self,
                            G_CONNECT_SWAPPED);
    osd_step_list_show(self, NULL);
    return osd_named(GTK_WIDGET(self), "Transfers");
}
