#include "resources/osd-translator-dialogs.h"

#include "editing/resources/osd-language-names.h"
#include "editing/resources/osd-string-edit.h"
#include "elements/osd-naming.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"

typedef struct {
    OsdWorkbench *bench;
    GtkWidget *dialog, *search, *list;
} Chooser;

static gboolean is_new_code(const Chooser *self, const char *code) {
    return osd_id_check(osd_workbench_document(self->bench), &(OsdSymbol){.kind = "language"}, code,
                        NULL) &&
           osd_project_find_language(osd_workbench_project(self->bench), code, NULL) == NULL;
}

static void add_row(const Chooser *self, const char *code, gboolean is_first) {
    g_autofree char *title = osd_language_title(code);
    GtkWidget *name = osd_label_new(title);
    gtk_widget_set_hexpand(name, TRUE);
    const OsdLanguageName *known = osd_language_name_find(code);
    GtkWidget *box = osd_box_new(
        GTK_ORIENTATION_HORIZONTAL, 12, name,
        osd_styled(gtk_label_new(known != NULL ? known->own_name : "By its code"), "dim-label"),
        NULL);
    g_object_set(box, "margin", 6, NULL);
    GtkWidget *row = osd_named(g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL), title);
    g_object_set_data_full(G_OBJECT(row), "code", g_strdup(code), g_free);
    gtk_list_box_insert(GTK_LIST_BOX(self->list), row, is_first ? 0 : -1);
}

static void list_languages(Chooser *self) {
    const char *typed = gtk_entry_get_text(GTK_ENTRY(self->search));
    osd_container_clear(self->list);
    gboolean is_listed = FALSE;
    for (const OsdLanguageName *known = osd_language_names; known->code != NULL; known++) {
        g_autofree char *words = g_strjoin(" ", known->name, known->own_name, known->code, NULL);
        const gboolean is_its_code = g_ascii_strcasecmp(typed, known->code) == 0;
        is_listed |= is_its_code;
        if ((*typed == '\0' || g_str_match_string(typed, words, TRUE)) &&
            is_new_code(self, known->code))
            add_row(self, known->code, is_its_code);
    }
    /* Longer words are more likely the start of a name. */
    if (!is_listed && strcspn(typed, "-_") <= strlen("fil") && is_new_code(self, typed))
        add_row(self, typed, FALSE);
    gtk_widget_show_all(self->list);
    GtkListBoxRow *first = gtk_list_box_get_row_at_index(GTK_LIST_BOX(self->list), 0);
    gtk_list_box_select_row(GTK_LIST_BOX(self->list), first);
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self->dialog), GTK_RESPONSE_ACCEPT, first != NULL);
}

static void accept(GtkDialog *dialog) {
    gtk_dialog_response(dialog, GTK_RESPONSE_ACCEPT);
}

static void cancel(GtkDialog *dialog) {
    gtk_dialog_response(dialog, GTK_RESPONSE_CANCEL);
}

char *osd_ask_to_add_language(GtkWidget *parent) {
    Chooser self = {.bench = osd_editor_workbench(parent)};
    self.search = g_object_new(GTK_TYPE_SEARCH_ENTRY, "tooltip-text",
                               "A name, or any code such as pt-BR.", NULL);
    self.list = g_object_new(GTK_TYPE_LIST_BOX, "activate-on-single-click", FALSE, NULL);
    GtkWidget *scrolled = osd_scrolled_new(osd_named(self.list, "Languages"));
    g_object_set(scrolled, "width-request", 360, "height-request", 320, "shadow-type",
                 GTK_SHADOW_IN, NULL);
    self.dialog = osd_form_dialog_new(
        parent, "Add Language", "_Add",
        osd_box_new(GTK_ORIENTATION_VERTICAL, 8, osd_named(self.search, "Search Languages"),
                    osd_hint_new("Type a name, or any code such as pt-BR."), scrolled, NULL));
    g_signal_connect_swapped(self.search, "changed", G_CALLBACK(list_languages), &self);
    g_signal_connect_swapped(self.search, "stop-search", G_CALLBACK(cancel), self.dialog);
    g_signal_connect_swapped(self.list, "row-activated", G_CALLBACK(accept), self.dialog);
    list_languages(&self);
    gtk_widget_grab_focus(self.search);
    const gboolean agreed = gtk_dialog_run(GTK_DIALOG(self.dialog)) == GTK_RESPONSE_ACCEPT;
    GtkListBoxRow *row = agreed ? gtk_list_box_get_selected_row(GTK_LIST_BOX(self.list)) : NULL;
    g_autofree char *code = row != NULL ? g_strdup(g_object_get_data(G_OBJECT(row), "code")) : NULL;
    gtk_widget_destroy(self.dialog);
    if (code == NULL)
        return NULL;
    g_autoptr(OsdEdit) edit = osd_edit_new(osd_workbench_document(self.bench));
    osd_edit_add_language(edit, osd_workbench_project(self.bench), code);
    return osd_editor_apply(parent, edit, "Add Language", NULL) ? g_steal_pointer(&code) : NULL;
}
