/* Colours: each as it is wanted and as every chip gives it, theme by theme. */
#include "editing/resources/osd-colour-edit.h"
#include "elements/osd-naming.h"
#include "elements/osd-uses.h"
#include "resources/osd-colour-pane.h"
#include "resources/osd-table.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-drawing.h"
#include "widgets/osd-forms.h"

enum { COLUMN_NAME, COLUMN_CONTRAST, COLUMN_USES, COLUMN_FIRST_TARGET };
enum { SWATCH_WIDTH = 34, SWATCH_HEIGHT = 22, NEW_COLOUR = 0x00ffff };

#define OSD_TYPE_COLOURS_PAGE (osd_colours_page_get_type())
G_DECLARE_FINAL_TYPE(OsdColoursPage, osd_colours_page, OSD, COLOURS_PAGE, GtkBox)

struct _OsdColoursPage {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    OsdColourSheet *sheet;
    OsdColourSheet *tested; /* The last that has asked the chips. May be NULL. */
    gboolean is_testing;
    GHashTable *uses;
    char *chips; /* Those that the table has columns for. */
    GtkWidget *table, *themes, *pane;
};
G_DEFINE_FINAL_TYPE(OsdColoursPage, osd_colours_page, GTK_TYPE_BOX)

static const OsdColourRow *tested_row(const OsdColoursPage *self, const char *id) {
    return self->tested != NULL ? osd_colour_sheet_find(self->tested, id) : NULL;
}

static OsdRgb colour_in(const OsdColoursPage *self, const char *id, int column) {
    if (column == COLUMN_NAME)
        return osd_colour_sheet_find(self->sheet, id)->wanted;
    const guint target = column - COLUMN_FIRST_TARGET;
    const OsdColourRow *row = tested_row(self, id);
    return row != NULL && target < self->tested->project->targets->len ? row->shown[target]
                                                                       : OSD_CLEAR;
}

static void show_swatch(GtkWidget *page, const char *id, int column, GtkCellRenderer *cell) {
    cairo_surface_t *surface = osd_surface_new_for(page, SWATCH_WIDTH, SWATCH_HEIGHT);
    cairo_t *cr = cairo_create(surface);
    const OsdRgb colour = colour_in(OSD_COLOURS_PAGE(page), id, column);
    if (colour != OSD_CLEAR)
        osd_paint_swatch(cr, colour, 0, 0, SWATCH_WIDTH, SWATCH_HEIGHT);
    cairo_destroy(cr);
    g_object_set(cell, "surface", surface, NULL);
    cairo_surface_destroy(surface);
}

static void show_likeness(GtkWidget *page, const char *id, int column, GtkCellRenderer *cell) {
    const OsdColoursPage *self = OSD_COLOURS_PAGE(page);
    const OsdRgb shown = colour_in(self, id, column);
    const guint distance =
        shown != OSD_CLEAR ? osd_rgb_distance(shown, tested_row(self, id)->wanted) : 0;
    const gboolean is_stale =
        shown == OSD_CLEAR || tested_row(self, id)->wanted != colour_in(self, id, COLUMN_NAME);
    const gboolean is_close = distance <= OSD_RGB_NEAR;
    osd_table_show_text(self->table, cell,
                        is_stale        ? "…"
                        : distance == 0 ? "Same"
                        : is_close      ? "Close"
                                        : "Differs",
                        is_close ? OSD_TONE_DIM : OSD_TONE_PLAIN);
}

static void show_name(GtkWidget *page, const char *id, int column, GtkCellRenderer *cell) {
    g_object_set(cell, "text", id, "editable", TRUE, NULL);
}

static void show_contrast(GtkWidget *page, const char *id, int column, GtkCellRenderer *cell) {
    const OsdColoursPage *self = OSD_COLOURS_PAGE(page);
    const OsdColourRow *row = tested_row(self, id);
    const OsdContrast *worst = row != NULL ? osd_colour_sheet_worst(self->tested, row) : NULL;
    const gboolean is_poor = worst != NULL && worst->ratio < OSD_POOR_CONTRAST;
    g_autofree char *text =
        worst != NULL ? g_strdup_printf("%s%.1f:1", is_poor ? "Poor, " : "", worst->ratio) : NULL;
    osd_table_show_text(self->table, cell, text, is_poor ? OSD_TONE_WARNING : OSD_TONE_DIM);
}

static void show_uses(GtkWidget *page, const char *id, int column, GtkCellRenderer *cell) {
    const OsdColoursPage *self = OSD_COLOURS_PAGE(page);
    g_autofree char *text = osd_uses_count(g_hash_table_lookup(self->uses, id));
    osd_table_show_text(self->table, cell, text, OSD_TONE_DIM);
}

static void on_renamed(GtkWidget *page, const char *id, int column, const char *text) {
    osd_editor_rename(page, &(OsdSymbol){.kind = "colour", .id = id}, text);
}

static void make_columns(OsdColoursPage *self) {
    const GPtrArray *targets = self->sheet->project->targets;
    g_autoptr(GString) chips = g_string_new(NULL);
    OSD_EACH (const OsdTarget, target, targets)
        g_string_append_printf(chips, "%s ", target->chip);
    if (g_strcmp0(chips->str, self->chips) == 0)
        return;
    g_free(self->chips);
    self->chips = g_strdup(chips->str);
    osd_table_clear_columns(self->table);
    GtkTreeViewColumn *column = osd_table_add_column(self->table, "Colour", COLUMN_NAME, -130);
    osd_table_add_picture(column, show_swatch);
    osd_table_add_text(column, show_name, on_renamed);
    for (guint i = 0; i < targets->len; i++) {
        g_autofree char *title = g_ascii_strup(((const OsdTarget *)targets->pdata[i])->chip, -1);
        column = osd_table_add_column(self->table, title, COLUMN_FIRST_TARGET + (int)i, 108);
        osd_table_add_picture(column, show_swatch);
        osd_table_add_text(column, show_likeness, NULL);
    }
    osd_table_add_text(osd_table_add_column(self->table, "Contrast", COLUMN_CONTRAST, 100),
                       show_contrast, NULL);
    osd_table_add_text(osd_table_add_column(self->table, "Used", COLUMN_USES, 84), show_uses, NULL);
}

static void show_chosen(OsdColoursPage *self) {
    const char *id = osd_table_chosen(self->table);
    osd_colour_pane_show(OSD_COLOUR_PANE(self->pane), self->sheet, self->tested, id,
                         id != NULL ? g_hash_table_lookup(self->uses, id) : NULL);
    osd_action_enable(GTK_WIDGET(self), "colours", "delete", id != NULL);
}

static void test_in_thread(GTask *task, gpointer page, gpointer sheet, GCancellable *cancellable) {
    osd_colour_sheet_ask_chips(sheet);
    g_task_return_pointer(task, sheet, (GDestroyNotify)osd_colour_sheet_free);
}

static void start_test(OsdColoursPage *self);

static void on_tested(GObject *page, GAsyncResult *result, gpointer unused) {
    OsdColoursPage *self = OSD_COLOURS_PAGE(page);
    g_autoptr(OsdColourSheet) old = self->tested;
    self->tested = g_task_propagate_pointer(G_TASK(result), NULL);
    self->is_testing = FALSE;
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    gtk_widget_queue_draw(self->table);
    show_chosen(self);
    start_test(self);
}

static void start_test(OsdColoursPage *self) {
    const OsdColourSheet *sheet = self->sheet;
    if (self->is_testing || sheet == NULL ||
        (self->tested != NULL && self->tested->project == sheet->project &&
         self->tested->theme == sheet->theme))
        return;
    self->is_testing = TRUE;
    g_autoptr(GTask) task = g_task_new(self, NULL, on_tested, NULL);
    g_task_set_task_data(
        task, osd_colour_sheet_new(sheet->project, osd_workbench_theme(self->bench)), NULL);
    g_task_run_in_thread(task, test_in_thread);
}

static void show_themes(OsdColoursPage *self) {
    const OsdElement *present = self->sheet->theme;
    g_autoptr(GPtrArray) ids = osd_definitions(self->sheet->project->document, "theme");
    for (guint i = 0; i < ids->len; i++)
        ids->pdata[i] = (gpointer)osd_element_get(ids->pdata[i], "id");
    osd_combo_fill(self->themes, ids, NULL, present != NULL ? osd_element_get(present, "id") : NULL,
                   self);
    gtk_widget_set_visible(gtk_widget_get_parent(self->themes), present != NULL);
}

static void refresh(GtkWidget *page) {
    OsdColoursPage *self = OSD_COLOURS_PAGE(page);
    OsdProject *project = osd_workbench_project(self->bench);
    g_autoptr(OsdColourSheet) old_sheet = self->sheet;
    g_autoptr(GHashTable) old_uses = self->uses;
    self->sheet = osd_colour_sheet_new(project, osd_workbench_theme(self->bench));
    self->uses = osd_uses_by_id(project->document, "colour");
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    OSD_EACH (const OsdColourRow, row, self->sheet->rows)
        g_ptr_array_add(ids, (gpointer)row->id);
    osd_table_set_rows(self->table, ids);
    make_columns(self);
    osd_table_show_empty(self->table, ids->len == 0);
    show_themes(self);
    show_chosen(self);
    start_test(self);
}

static void on_add(GSimpleAction *action, GVariant *parameter, gpointer page) {
    OsdColoursPage *self = page;
    OsdDocument *document = osd_workbench_document(self->bench);
    g_autofree char *id = osd_id_invent(document, &(OsdSymbol){.kind = "colour"}, "colour");
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_add_colour(edit, document, id, NEW_COLOUR);
    osd_editor_apply(page, edit, "Add Colour", NULL);
    refresh(page);
    osd_table_choose(self->table, id, COLUMN_NAME, TRUE);
}

static void on_delete(GSimpleAction *action, GVariant *parameter, gpointer page) {
    const OsdColoursPage *self = page;
    const OsdSymbol colour = {.kind = "colour", .id = osd_table_chosen(self->table)};
    osd_editor_delete(page, osd_definition_find(osd_workbench_document(self->bench), &colour));
}

static void on_add_theme(GSimpleAction *action, GVariant *parameter, gpointer page) {
    const OsdColoursPage *self = page;
    const OsdSymbol theme = {.kind = "theme"};
    g_autofree char *suggestion =
        osd_id_invent(osd_workbench_document(self->bench), &theme, "night");
    const OsdNameQuestion question = {
        .title = "New Theme",
        .verb = "_Add",
        .hint = "It starts with the colours that there are. A setting chooses the theme.",
        .text = suggestion,
        .symbol = theme};
    g_autofree char *id = osd_ask_name(page, &question);
    if (id == NULL)
        return;
    g_autoptr(OsdEdit) edit = osd_edit_new(osd_workbench_document(self->bench));
    osd_edit_add_theme(edit, osd_workbench_document(self->bench), id);
    if (osd_editor_apply(page, edit, "Add Theme", NULL))
        osd_workbench_set_theme(self->bench, id);
}

static void on_rename_theme(GSimpleAction *action, GVariant *parameter, gpointer page) {
    const OsdColoursPage *self = page;
    const OsdSymbol theme = osd_definition_symbol(self->sheet->theme);
    g_autofree char *id = osd_editor_ask_rename(page, &theme);
    if (id != NULL)
        osd_workbench_set_theme(self->bench, id);
}

static void on_delete_theme(GSimpleAction *action, GVariant *parameter, gpointer page) {
    const OsdColoursPage *self = page;
    g_autoptr(OsdDocument) document = osd_document_ref(self->sheet->project->document);
    const OsdElement *theme = self->sheet->theme;
    g_autoptr(GPtrArray) uses = osd_definition_uses(document, theme);
    g_autofree char *what = g_strdup_printf("the theme “%s”", osd_element_get(theme, "id"));
    if (!osd_confirm_deleting(page, what, uses, NULL, NULL) ||
        document != osd_workbench_document(self->bench))
        return;
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_delete_theme(edit, document, theme);
    osd_workbench_set_theme(self->bench, NULL);
    osd_editor_apply(page, edit, "Delete Theme", NULL);
}

static void on_theme_chosen(GtkComboBox *themes, OsdColoursPage *self) {
    osd_workbench_set_theme(self->bench, gtk_combo_box_get_active_id(themes));
}

static GtkWidget *new_tool_bar(OsdColoursPage *self) {
    self->themes = osd_named(gtk_combo_box_text_new(), "Theme to Edit");
    g_signal_connect(self->themes, "changed", G_CALLBACK(on_theme_chosen), self);
    GMenu *menu = g_menu_new();
    osd_menu_add(menu, "Rename Theme…", "colours.rename-theme", NULL);
    osd_menu_add(menu, "Delete Theme", "colours.delete-theme", NULL);
    GtkWidget *theme = osd_box_new(
        GTK_ORIENTATION_HORIZONTAL, 6, osd_styled(gtk_label_new("Theme"), "dim-label"),
        self->themes, osd_menu_button_for(menu, "view-more-symbolic", "Theme Menu"), NULL);
    return osd_tool_bar_new(
        osd_text_button_new("Add Colour", "Add a colour for all themes.", "colours.add"),
        osd_icon_button_new("user-trash-symbolic", "Delete Colour", "colours.delete"),
        osd_spacer_new(), theme,
        osd_text_button_new("Add Theme…",
                            "Another set of these colours, which the viewer can choose.",
                            "colours.add-theme"),
        NULL);
}

static void osd_colours_page_finalize(GObject *object) {
    OsdColoursPage *self = OSD_COLOURS_PAGE(object);
    g_clear_pointer(&self->sheet, osd_colour_sheet_free);
    g_clear_pointer(&self->tested, osd_colour_sheet_free);
    g_clear_pointer(&self->uses, g_hash_table_unref);
    g_free(self->chips);
    G_OBJECT_CLASS(osd_colours_page_parent_class)->finalize(object);
}

static void osd_colours_page_class_init(OsdColoursPageClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_colours_page_finalize;
}

static void osd_colours_page_init(OsdColoursPage *self) {
    static const GActionEntry entries[] = {
        {.name = "add", .activate = on_add},
        {.name = "delete", .activate = on_delete},
        {.name = "add-theme", .activate = on_add_theme},
        {.name = "rename-theme", .activate = on_rename_theme},
        {.name = "delete-theme", .activate = on_delete_theme},
    };
    osd_actions_add(GTK_WIDGET(self), "colours", entries, G_N_ELEMENTS(entries));
}

static GtkWidget *create(OsdWorkbench *bench) {
    OsdColoursPage *self = g_object_new(OSD_TYPE_COLOURS_PAGE, NULL);
    self->bench = bench;
    self->table = osd_table_new("Colour Table", GTK_WIDGET(self));
    self->pane = osd_colour_pane_new(bench);
    g_signal_connect_swapped(self->table, "cursor-changed", G_CALLBACK(show_chosen), self);
    osd_table_lay_out_page(self->table, new_tool_bar(self),
                           osd_empty_page_new("preferences-color-symbolic", "No Colours",
                                              "Text is white until it is given a colour."),
                           self->pane, "colours");
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES, refresh);
    /* The chips may have answered while it was hidden. */
    g_signal_connect_after(self, "map", G_CALLBACK(refresh), NULL);
    return GTK_WIDGET(self);
}

static gboolean reveal(GtkWidget *page, const OsdElement *element) {
    OsdColoursPage *self = OSD_COLOURS_PAGE(page);
    element = osd_element_is(element, "override") ? element->parent : element;
    const gboolean is_colour = osd_element_is(element, "colour");
    const OsdElement *palette = is_colour ? element->parent : element;
    if (!is_colour && !osd_element_is(element, "palette"))
        return FALSE;
    if (osd_element_get(palette, "id") != NULL)
        osd_workbench_set_theme(self->bench, osd_element_get(palette, "id"));
    refresh(page);
    if (is_colour && osd_element_get(element, "id") != NULL)
        osd_table_choose(self->table, osd_element_get(element, "id"), COLUMN_NAME, FALSE);
    return TRUE;
}

const OsdEditorPage osd_colours_page = {
    .id = "colours",
    .title = "Colours",
    .icon = "preferences-color-symbolic",
    .tooltip = "The colours and themes, and what each chip makes of them",
    .create = create,
    .reveal = reveal,
};
