#include "elements/osd-uses.h"

#include "editing/references/osd-deleting.h"
#include "osd-wording.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { MOST_LISTED = 40 };

static char *describe_places(const GPtrArray *uses) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; uses != NULL && i < MIN(uses->len, MOST_LISTED); i++) {
        g_autofree char *place = osd_element_describe_place(uses->pdata[i]);
        g_string_append_printf(text, "%s%s", i > 0 ? "\n" : "", place);
    }
    if (uses != NULL && uses->len > MOST_LISTED)
        g_string_append_printf(text, "\n…and %u more", uses->len - MOST_LISTED);
    return g_string_free(text, FALSE);
}

static void on_row_activated(GtkWidget *list, GtkListBoxRow *row) {
    const GPtrArray *uses = g_object_get_data(G_OBJECT(list), "uses");
    osd_editor_reveal(list, uses->pdata[gtk_list_box_row_get_index(row)]);
}

GtkWidget *osd_use_list_new(void) {
    GtkWidget *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    GtkWidget *nowhere = osd_hint_new("Nothing uses it.");
    gtk_widget_show(nowhere);
    gtk_list_box_set_placeholder(GTK_LIST_BOX(list), nowhere);
    g_signal_connect(list, "row-activated", G_CALLBACK(on_row_activated), NULL);
    return osd_styled(osd_named(list, "Uses"), "uses");
}

void osd_use_list_show(GtkWidget *list, const GPtrArray *uses) {
    GPtrArray *kept = g_ptr_array_new();
    if (uses != NULL)
        g_ptr_array_extend(kept, (GPtrArray *)uses, NULL, NULL);
    g_object_set_data_full(G_OBJECT(list), "uses", kept, (GDestroyNotify)g_ptr_array_unref);
    g_autofree char *text = describe_places(uses);
    if (g_strcmp0(text, g_object_get_data(G_OBJECT(list), "text")) == 0)
        return;
    osd_container_clear(list);
    g_auto(GStrv) places = g_strsplit(text, "\n", -1);
    for (guint i = 0; places[i] != NULL; i++) {
        GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "tooltip-text", places[i],
                                      "activatable", i < MIN(kept->len, MOST_LISTED), NULL);
        gtk_container_add(GTK_CONTAINER(row), osd_label_new(places[i]));
        gtk_container_add(GTK_CONTAINER(list), row);
        gtk_widget_show_all(row);
    }
    g_object_set_data_full(G_OBJECT(list), "text", g_steal_pointer(&text), g_free);
}

char *osd_uses_count(const GPtrArray *uses) {
    return uses != NULL && uses->len > 0 ? osd_count_text(uses->len, "use") : g_strdup("Not used");
}

static GtkWidget *new_place_list(const GPtrArray *uses) {
    g_autofree char *places = describe_places(uses);
    GtkWidget *label = osd_label_new(places);
    g_object_set(label, "margin", 8, "yalign", 0.0, NULL);
    GtkWidget *scrolled = osd_scrolled_new(osd_named(label, "Places"));
    g_object_set(scrolled, "propagate-natural-height", TRUE, "max-content-height", 200,
                 "width-request", 360, NULL);
    return osd_styled(scrolled, "card");
}

static GtkWidget *new_replacement_choice(const GPtrArray *others) {
    GtkWidget *choice = osd_named(gtk_combo_box_text_new(), "Use Instead");
    gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(choice), "Nothing");
    OSD_EACH (const char, id, others)
        gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(choice), id);
    g_object_set(choice, "active", 0, "hexpand", TRUE, NULL);
    return choice;
}

gboolean osd_confirm_deleting(GtkWidget *parent, const char *what, const GPtrArray *uses,
                              const GPtrArray *others, const char **replacement) {
    if (uses == NULL || uses->len == 0)
        return TRUE;
    GtkWidget *dialog =
        gtk_message_dialog_new(GTK_WINDOW(gtk_widget_get_toplevel(parent)), GTK_DIALOG_MODAL,
                               GTK_MESSAGE_OTHER, GTK_BUTTONS_CANCEL, "Delete %s?", what);
    g_autofree char *places = osd_count_text(uses->len, "place");
    gtk_message_dialog_format_secondary_text(GTK_MESSAGE_DIALOG(dialog),
                                             "It is used in %s:", places);
    osd_styled(gtk_dialog_add_button(GTK_DIALOG(dialog), "_Delete", GTK_RESPONSE_ACCEPT),
               "destructive-action");
    gtk_dialog_set_default_response(GTK_DIALOG(dialog), GTK_RESPONSE_CANCEL);
    GtkWidget *area = gtk_message_dialog_get_message_area(GTK_MESSAGE_DIALOG(dialog));
    gtk_container_add(GTK_CONTAINER(area), new_place_list(uses));
    GtkWidget *choice = others != NULL && others->len > 0 ? new_replacement_choice(others) : NULL;
    if (choice != NULL)
        gtk_container_add(GTK_CONTAINER(area),
                          osd_box_new(GTK_ORIENTATION_HORIZONTAL, 12, gtk_label_new("Use instead"),
                                      choice, NULL));
    gtk_widget_show_all(area);
    const gboolean agreed = gtk_dialog_run(GTK_DIALOG(dialog)) == GTK_RESPONSE_ACCEPT;
    const int chosen = choice != NULL ? gtk_combo_box_get_active(GTK_COMBO_BOX(choice)) : 0;
    if (chosen > 0)
        *replacement = others->pdata[chosen - 1];
    gtk_widget_destroy(dialog);
    return agreed;
}

gboolean osd_editor_delete(GtkWidget *widget, const OsdElement *definition) {
    OsdWorkbench *bench = osd_editor_workbench(widget);
    g_autoptr(OsdDocument) document = osd_document_ref(osd_workbench_document(bench));
    const OsdSymbol symbol = osd_definition_symbol(definition);
    const char *kind = symbol.kind != NULL ? symbol.kind : definition->name;
    g_autofree char *what =
        g_strdup_printf("the %s “%s”", kind, symbol.id != NULL ? symbol.id : "");
    g_autoptr(GPtrArray) uses = osd_definition_uses(document, definition);
    g_autoptr(GPtrArray) others = osd_definition_alternatives(document, definition);
    const char *replacement = NULL;
    /* The file may have changed on disk while the question was open. */
    if (!osd_confirm_deleting(widget, what, uses, others, &replacement) ||
        document != osd_workbench_document(bench))
        return FALSE;
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_delete(edit, document, definition, replacement);
    g_autofree char *title = g_strdup_printf("Delete %c%s", g_ascii_toupper(*kind), kind + 1);
    return osd_editor_apply(widget, edit, title, NULL);
}
