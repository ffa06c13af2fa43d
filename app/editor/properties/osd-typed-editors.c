/* The editors that are typed into. Each valid keystroke is a change. Only an emptied field waits
 * until the user leaves it, since most are about to be filled again. */
#include "editing/elements/osd-text-value.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/properties/osd-implied.h"
#include "editing/references/osd-references.h"
#include "properties/osd-picker.h"
#include "properties/osd-property-row.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

static GtkEntry *entry_of(OsdPropertyRow *row) {
    return g_object_get_data(G_OBJECT(row), "entry");
}

static const char *typed(OsdPropertyRow *row) {
    const char *text = gtk_entry_get_text(entry_of(row));
    return *text != '\0' ? text : NULL;
}

static void show_fault(OsdPropertyRow *row, const char *fault) {
    osd_style_set(GTK_WIDGET(entry_of(row)), "error", fault != NULL);
    if (fault != NULL)
        gtk_label_set_text(GTK_LABEL(row->reason), fault);
    if (!row->is_showing)
        gtk_widget_set_visible(row->reason, fault != NULL);
}

static gboolean is_being_typed(OsdPropertyRow *row) {
    return gtk_widget_is_focus(GTK_WIDGET(entry_of(row))) &&
           (row->written == osd_workbench_document(row->bench) ||
            row->emptied == osd_property_row_element(row) ||
            gtk_style_context_has_class(gtk_widget_get_style_context(GTK_WIDGET(entry_of(row))),
                                        "error"));
}

static void show_text(OsdPropertyRow *row, const char *text, const char *placeholder) {
    if (g_strcmp0(gtk_entry_get_placeholder_text(entry_of(row)), placeholder) != 0)
        gtk_entry_set_placeholder_text(entry_of(row), placeholder);
    if (is_being_typed(row))
        return;
    if (g_strcmp0(typed(row), text) != 0)
        gtk_entry_set_text(entry_of(row), text != NULL ? text : "");
    show_fault(row, NULL);
}

static gboolean is_emptied(OsdPropertyRow *row) {
    row->emptied = !row->is_showing && typed(row) == NULL ? osd_property_row_element(row) : NULL;
    return row->emptied != NULL;
}

static gboolean finish_typing(OsdPropertyRow *row) {
    if (row->emptied != NULL && g_steal_pointer(&row->emptied) == osd_property_row_element(row))
        osd_property_row_set(row, NULL);
    osd_property_row_end_step(row);
    show_fault(row, NULL);
    osd_property_row_update(row);
    return GDK_EVENT_PROPAGATE;
}

static GtkWidget *adopt_entry(OsdPropertyRow *row, GtkWidget *entry, GCallback changed) {
    g_object_set(entry, "width-chars", 3, "max-width-chars", 3, NULL);
    g_object_set_data(G_OBJECT(row), "entry", entry);
    g_signal_connect_swapped(entry, "changed", changed, row);
    g_signal_connect_data(entry, "activate", G_CALLBACK(finish_typing), row, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_data(entry, "focus-out-event", G_CALLBACK(finish_typing), row, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    return osd_named(entry, row->title);
}

static void on_text_changed(OsdPropertyRow *row) {
    const char *wanted = is_emptied(row) ? NULL : osd_property_row_set(row, typed(row));
    g_autofree char *fault = wanted != NULL ? g_strconcat("This needs ", wanted, NULL) : NULL;
    show_fault(row, fault);
}

static GtkWidget *create_text(OsdPropertyRow *row) {
    return adopt_entry(row, gtk_entry_new(), G_CALLBACK(on_text_changed));
}

static void show_plain_text(OsdPropertyRow *row, const char *value) {
    g_autofree char *implied = osd_implied_value(NULL, osd_property_row_element(row), row->rule);
    show_text(row, value, osd_property_row_fallback(row, implied));
}

const OsdEditorKind osd_text_editor = {create_text, show_plain_text};

static void on_name_changed(OsdPropertyRow *row) {
    const OsdElement *element = osd_property_row_element(row);
    if (row->is_showing || element == NULL)
        return;
    const OsdSymbol symbol = osd_definition_symbol(element);
    if (symbol.kind == NULL) {
        on_text_changed(row);
        return;
    }
    g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(row->bench), NULL);
    g_autoptr(GError) error = NULL;
    if (osd_edit_rename(change->edit, change->document, &symbol, gtk_entry_get_text(entry_of(row)),
                        &error))
        osd_property_row_commit(row, change);
    show_fault(row, error != NULL ? error->message : NULL);
}

static GtkWidget *create_name(OsdPropertyRow *row) {
    return adopt_entry(row, gtk_entry_new(), G_CALLBACK(on_name_changed));
}

const OsdEditorKind osd_name_editor = {create_name, show_plain_text};

static void on_wording_changed(OsdPropertyRow *row) {
    if (row->is_showing || row->elements->len == 0)
        return;
    const OsdElement *first = osd_property_row_element(row);
    const char *name = row->rule->name;
    if (row->elements->len > 1 ||
        osd_text_value_string(first, osd_element_get(first, name)) == NULL) {
        g_autofree char *literal = is_emptied(row) ? NULL : osd_text_value_literal(typed(row));
        if (literal != NULL)
            osd_property_row_set(row, literal);
        return;
    }
    g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(row->bench), NULL);
    osd_text_value_type(change, first, name, osd_workbench_language_code(row->bench),
                        gtk_entry_get_text(entry_of(row)));
    osd_property_row_commit(row, change);
}

static void offer_strings(OsdPicker *picker, OsdPropertyRow *row) {
    const OsdElement *element = osd_property_row_element(row);
    g_autoptr(GPtrArray) strings = osd_picks_of_kind(element, "string");
    g_autoptr(GPtrArray) choices = osd_picks_new();
    OSD_EACH (const OsdPick, string, strings) {
        g_autofree char *value = g_strconcat("@", string->value, NULL);
        g_autofree char *title = g_strdup_printf(
            "%s: %s", string->value,
            osd_text_value_shown(element, value, osd_workbench_language_code(row->bench)));
        osd_picks_add(choices, value, title);
    }
    g_autoptr(GPtrArray) creations = osd_picks_new();
    if (row->elements->len == 1 &&
        osd_text_value_string(element, osd_property_row_value(row)) == NULL)
        osd_picks_add(creations, "string", "Make It Translatable");
    osd_picker_offer(picker, &(OsdOffer){.choices = choices,
                                         .creations = creations,
                                         .none = "The Same in All Languages"});
}

static void on_string_picked(OsdPropertyRow *row, const char *value) {
    g_autofree char *literal = typed(row) != NULL ? osd_text_value_literal(typed(row)) : NULL;
    osd_property_row_set(row, value != NULL ? value : literal);
    osd_property_row_end_step(row);
}

static void on_string_created(OsdPropertyRow *row) {
    g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(row->bench), NULL);
    osd_text_value_make_string(change, osd_property_row_element(row), row->rule->name);
    osd_property_row_commit(row, change);
    osd_property_row_end_step(row);
}

static GtkWidget *create_wording(OsdPropertyRow *row) {
    g_autofree char *name = g_strconcat(row->title, " Translation", NULL);
    GtkWidget *picker = osd_picker_new(name);
    gtk_widget_set_tooltip_text(picker, "Choose a string, which has a text for each language");
    g_object_set_data(G_OBJECT(row), "picker", picker);
    g_signal_connect(picker, "clicked", G_CALLBACK(offer_strings), row);
    g_signal_connect_swapped(picker, "picked", G_CALLBACK(on_string_picked), row);
    g_signal_connect_swapped(picker, "create", G_CALLBACK(on_string_created), row);
    GtkWidget *entry = adopt_entry(row, gtk_entry_new(), G_CALLBACK(on_wording_changed));
    GtkWidget *box = osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0, entry, picker, NULL);
    gtk_container_child_set(GTK_CONTAINER(box), entry, "expand", TRUE, NULL);
    return osd_styled(box, "linked");
}

static void show_wording(OsdPropertyRow *row, const char *value) {
    const OsdElement *element = osd_property_row_element(row);
    const char *language = osd_workbench_language_code(row->bench);
    const gboolean is_string = osd_text_value_string(element, value) != NULL;
    show_text(row, value != NULL ? osd_text_value_shown(element, value, language) : NULL,
              osd_text_value_shown(element, osd_property_row_fallback(row, ""), language));
    g_autofree char *code = g_strndup(language, is_string ? strcspn(language, "-_") : 0);
    osd_picker_show(g_object_get_data(G_OBJECT(row), "picker"), is_string ? value : NULL, code,
                    NULL);
}

const OsdEditorKind osd_wording_editor = {create_wording, show_wording};

/* A blank stands for no value, and the steps then begin at the one that holds without. */
static int blank_value(OsdPropertyRow *row) {
    return GPOINTER_TO_INT(g_object_get_data(G_OBJECT(row), "blank"));
}

static int on_spin_input(GtkSpinButton *spin, double *value, OsdPropertyRow *row) {
    if (typed(row) != NULL)
        return FALSE;
    *value = blank_value(row);
    return TRUE;
}

static gboolean on_spin_output(GtkSpinButton *spin, OsdPropertyRow *row) {
    return typed(row) == NULL && gtk_spin_button_get_value_as_int(spin) == blank_value(row);
}

/* The wheel scrolls the panel, unless the user is in this field. */
static gboolean on_spin_scroll(GtkWidget *spin) {
    if (!gtk_widget_has_focus(spin))
        g_signal_stop_emission_by_name(spin, "scroll-event");
    return GDK_EVENT_PROPAGATE;
}

static GtkWidget *create_number(OsdPropertyRow *row) {
    GtkWidget *spin =
        gtk_spin_button_new_with_range((double)row->rule->min, (double)row->rule->max, 1);
    g_signal_connect(spin, "input", G_CALLBACK(on_spin_input), row);
    g_signal_connect(spin, "output", G_CALLBACK(on_spin_output), row);
    g_signal_connect(spin, "scroll-event", G_CALLBACK(on_spin_scroll), NULL);
    return adopt_entry(row, spin, G_CALLBACK(on_text_changed));
}

static void show_number(OsdPropertyRow *row, const char *value) {
    const OsdAttributeRule *rule = row->rule;
    g_autofree char *implied =
        osd_implied_value(osd_workbench_stage(row->bench), osd_property_row_element(row), rule);
    const char *fallback = osd_property_row_fallback(row, implied != NULL ? implied : "Auto");
    const gint64 blank = CLAMP(g_ascii_strtoll(fallback, NULL, 10), rule->min, rule->max);
    g_object_set_data(G_OBJECT(row), "blank", GINT_TO_POINTER((int)blank));
    if (!is_being_typed(row))
        gtk_spin_button_set_value(
            GTK_SPIN_BUTTON(entry_of(row)),
            (double)(value != NULL ? g_ascii_strtoll(value, NULL, 10) : blank));
    show_text(row, value, fallback);
}

const OsdEditorKind osd_number_editor = {create_number, show_number};
