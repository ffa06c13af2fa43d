/* The editors that open a small form: conditions, assignments, and the pins of the keys. */
#include "editing/elements/osd-clauses.h"
#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-vocabulary.h"
#include "properties/osd-picker.h"
#include "properties/osd-property-row.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

static const char *const relation_titles[] = {"is",          "is not",   "is below",
                                              "is at least", "is above", "is at most"};

static void fill_combo(GtkWidget *combo, const GPtrArray *choices, const char *active) {
    gtk_combo_box_text_remove_all(GTK_COMBO_BOX_TEXT(combo));
    OSD_EACH (const OsdPick, choice, choices)
        gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(combo), choice->value, choice->title);
    gtk_combo_box_set_active_id(GTK_COMBO_BOX(combo), active);
}

static const char *active_in(GtkWidget *combo) {
    const char *id = gtk_combo_box_get_active_id(GTK_COMBO_BOX(combo));
    return id != NULL ? id : "";
}

static void open_form(OsdPropertyRow *row, GtkWidget *form) {
    g_signal_connect_object(osd_popover_show(row->editor, osd_styled(form, "compact")), "closed",
                            G_CALLBACK(osd_property_row_end_step), row, G_CONNECT_SWAPPED);
}

/* One clause of the form. */
typedef struct {
    OsdPropertyRow *row;
    GtkWidget *box, *joint, *setting, *relation, *option, *number;
    gboolean is_filling;
} Line;

static gboolean is_condition(const OsdPropertyRow *row) {
    return g_str_equal(row->rule->refers_to, "condition");
}

static void read_line(GtkWidget *box, gpointer clauses) {
    const Line *line = g_object_get_data(G_OBJECT(box), "line");
    const gboolean is_first = ((GPtrArray *)clauses)->len == 0;
    g_autofree char *typed = g_strstrip(g_strdup(gtk_entry_get_text(GTK_ENTRY(line->number))));
    OsdClause *clause =
        osd_clauses_add(clauses, active_in(line->setting),
                        gtk_widget_get_visible(line->option) ? active_in(line->option) : typed);
    clause->after_or = gtk_combo_box_get_active(GTK_COMBO_BOX(line->joint)) == 1;
    clause->relation =
        osd_clause_relations[gtk_combo_box_get_active(GTK_COMBO_BOX(line->relation))];
    gtk_widget_set_child_visible(line->joint, !is_first);
}

static void write_lines(OsdPropertyRow *row, GtkWidget *lines) {
    g_autoptr(GPtrArray) clauses = osd_clauses_parse(NULL);
    gtk_container_foreach(GTK_CONTAINER(lines), read_line, clauses);
    g_autofree char *text =
        is_condition(row) ? osd_clauses_to_condition(clauses) : osd_clauses_to_assignments(clauses);
    osd_property_row_set(row, text);
}

static void on_line_changed(Line *line) {
    if (!line->is_filling)
        write_lines(line->row, gtk_widget_get_parent(line->box));
}

/* `value` is NULL for the setting's first. */
static void offer_values(Line *line, const char *value) {
    const OsdElement *setting = osd_declared_find(osd_workbench_document(line->row->bench)->root,
                                                  "setting", active_in(line->setting));
    g_autoptr(GPtrArray) options = osd_picks_of_setting(setting);
    if (value == NULL && options->len > 0)
        value = ((const OsdPick *)options->pdata[osd_element_is(setting, "toggle")])->value;
    line->is_filling = TRUE;
    fill_combo(line->option, options, value);
    gtk_entry_set_text(GTK_ENTRY(line->number), value != NULL ? value : "0");
    gtk_widget_set_visible(line->option, options->len > 0);
    gtk_widget_set_visible(line->number, options->len == 0);
    line->is_filling = FALSE;
}

static void on_setting_changed(Line *line) {
    offer_values(line, NULL);
    on_line_changed(line);
}

static void on_remove_line(Line *line) {
    OsdPropertyRow *row = line->row;
    GtkWidget *lines = gtk_widget_get_parent(line->box);
    gtk_widget_destroy(line->box);
    write_lines(row, lines);
}

static GtkWidget *new_combo(const char *name, gboolean is_shown) {
    return osd_named(g_object_new(GTK_TYPE_COMBO_BOX_TEXT, "no-show-all", !is_shown, NULL), name);
}

static void make_widgets(Line *line, const OsdClause *clause) {
    line->joint = new_combo("Joined By", is_condition(line->row));
    gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(line->joint), "and");
    gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(line->joint), "or");
    gtk_combo_box_set_active(GTK_COMBO_BOX(line->joint), clause->after_or);
    line->setting = new_combo("Which Setting", TRUE);
    line->relation = new_combo("Comparison", is_condition(line->row));
    for (gsize i = 0; i < G_N_ELEMENTS(relation_titles); i++)
        gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(line->relation), osd_clause_relations[i],
                                  relation_titles[i]);
    gtk_combo_box_set_active_id(GTK_COMBO_BOX(line->relation), clause->relation);
    line->option = new_combo("Its Option", FALSE);
    line->number = osd_named(
        g_object_new(GTK_TYPE_ENTRY, "width-chars", 8, "no-show-all", TRUE, NULL), "Its Value");
    GtkWidget *remove = osd_icon_button_new("list-remove-symbolic", "Remove This Line", NULL);
    g_signal_connect_swapped(remove, "clicked", G_CALLBACK(on_remove_line), line);
    line->box = osd_box_new(GTK_ORIENTATION_HORIZONTAL, 6, line->joint, line->setting,
                            line->relation, line->option, line->number, remove, NULL);
    gtk_widget_set_hexpand(line->option, TRUE);
    gtk_widget_set_hexpand(line->number, TRUE);
}

static void add_line(OsdPropertyRow *row, GtkWidget *lines, const OsdClause *clause) {
    Line *line = g_new0(Line, 1);
    line->row = row;
    make_widgets(line, clause);
    g_object_set_data_full(G_OBJECT(line->box), "line", line, g_free);
    g_autoptr(GPtrArray) settings = osd_picks_of_kind(osd_property_row_element(row), "setting");
    osd_picks_add(settings, clause->setting, NULL);
    fill_combo(line->setting, settings, clause->setting);
    offer_values(line, clause->value);
    g_signal_connect_swapped(line->setting, "changed", G_CALLBACK(on_setting_changed), line);
    GtkWidget *const others[] = {line->joint, line->relation, line->option, line->number};
    for (gsize i = 0; i < G_N_ELEMENTS(others); i++)
        g_signal_connect_swapped(others[i], "changed", G_CALLBACK(on_line_changed), line);
    g_autoptr(GList) before = gtk_container_get_children(GTK_CONTAINER(lines));
    gtk_container_add(GTK_CONTAINER(lines), line->box);
    gtk_widget_set_child_visible(line->joint, before != NULL);
    gtk_widget_show_all(line->box);
}

static void on_add_line(GtkWidget *lines) {
    OsdPropertyRow *row = g_object_get_data(G_OBJECT(lines), "row");
    g_autoptr(GPtrArray) settings = osd_picks_of_kind(osd_property_row_element(row), "setting");
    add_line(row, lines,
             &(OsdClause){.setting = ((const OsdPick *)settings->pdata[0])->value,
                          .relation = osd_clause_relations[0]});
    write_lines(row, lines);
}

static void open_clauses(OsdPropertyRow *row) {
    GtkWidget *lines = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    g_object_set_data(G_OBJECT(lines), "row", row);
    g_autoptr(GPtrArray) clauses = osd_clauses_parse(osd_property_row_value(row));
    OSD_EACH (const OsdClause, clause, clauses)
        add_line(row, lines, clause);
    g_autoptr(GPtrArray) settings = osd_picks_of_kind(osd_property_row_element(row), "setting");
    GtkWidget *add = settings->len == 0
                         ? osd_hint_new("This needs a setting, and the project has none yet.")
                         : osd_button_new(is_condition(row) ? "Add a Condition" : "Add a Setting",
                                          G_CALLBACK(on_add_line), lines);
    gtk_widget_set_halign(add, GTK_ALIGN_START);
    open_form(row, osd_box_new(GTK_ORIENTATION_VERTICAL, 6, osd_heading_new(row->title), lines, add,
                               NULL));
}

static GtkWidget *new_opener(OsdPropertyRow *row, GCallback open) {
    GtkWidget *picker = osd_picker_new(row->title);
    g_signal_connect_swapped(picker, "clicked", open, row);
    return picker;
}

static GtkWidget *create_clauses(OsdPropertyRow *row) {
    return new_opener(row, G_CALLBACK(open_clauses));
}

static void show_clauses(OsdPropertyRow *row, const char *value) {
    g_autoptr(GString) title = g_string_new(
        value != NULL ? value
                      : osd_property_row_fallback(row, is_condition(row) ? "Always" : "Nothing"));
    g_string_replace(title, "!=", "≠", 0);
    g_string_replace(title, ">=", "≥", 0);
    g_string_replace(title, "<=", "≤", 0);
    osd_picker_show(OSD_PICKER(row->editor), value, title->str, NULL);
}

const OsdEditorKind osd_clause_editor = {create_clauses, show_clauses};

static const char *const key_titles[] = {"Menu", "Up", "Down", "Left", "Right", "Enter", "Back"};

static void on_pin_changed(GtkWidget *combo, OsdPropertyRow *row) {
    GtkGrid *form = GTK_GRID(gtk_widget_get_parent(combo));
    const char *pins[G_N_ELEMENTS(key_titles) + 1] = {NULL};
    for (int i = 0; i < (int)G_N_ELEMENTS(key_titles); i++)
        pins[i] = active_in(gtk_grid_get_child_at(form, 1, i));
    g_autofree char *text = g_strjoinv(" ", (char **)pins);
    osd_property_row_set(row, text);
}

static void open_pins(OsdPropertyRow *row) {
    const char *value = osd_property_row_value(row);
    g_autofree char *upper = g_ascii_strup(value != NULL ? value : "", -1);
    g_auto(GStrv) given = osd_schema_split(upper);
    g_autoptr(GPtrArray) pins = osd_picks_of_kind(osd_property_row_element(row), "pin");
    osd_picks_add(pins, "-", "None");
    GtkWidget *form = g_object_new(GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 12, NULL);
    for (int i = 0; i < (int)G_N_ELEMENTS(key_titles); i++) {
        g_autofree char *usual = g_strdup_printf("P2.%d", i);
        GtkWidget *combo = new_combo(key_titles[i], TRUE);
        gtk_combo_box_set_wrap_width(GTK_COMBO_BOX(combo), 8);
        fill_combo(combo, pins, i < (int)g_strv_length(given) ? given[i] : usual);
        g_signal_connect(combo, "changed", G_CALLBACK(on_pin_changed), row);
        gtk_grid_attach(GTK_GRID(form), osd_label_new(key_titles[i]), 0, i, 1, 1);
        gtk_grid_attach(GTK_GRID(form), combo, 1, i, 1, 1);
    }
    open_form(row, form);
}

static GtkWidget *create_pins(OsdPropertyRow *row) {
    return new_opener(row, G_CALLBACK(open_pins));
}

static void show_pins(OsdPropertyRow *row, const char *value) {
    osd_picker_show(OSD_PICKER(row->editor), value, value != NULL ? value : "P2.0 to P2.6", NULL);
}

const OsdEditorKind osd_pins_editor = {create_pins, show_pins};
