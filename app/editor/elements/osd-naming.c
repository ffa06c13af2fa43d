#include "elements/osd-naming.h"

#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "widgets/osd-forms.h"

static char *title_for(const char *verb, const char *kind) {
    return g_strdup_printf("%s %c%s", verb, g_ascii_toupper(*kind), kind + 1);
}

gboolean osd_editor_rename(GtkWidget *widget, const OsdSymbol *symbol, const char *id) {
    if (g_str_equal(symbol->id, id))
        return TRUE;
    OsdDocument *document = osd_workbench_document(osd_editor_workbench(widget));
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    g_autoptr(GError) error = NULL;
    g_autofree char *title = title_for("Rename", symbol->kind);
    if (osd_edit_rename(edit, document, symbol, id, &error))
        return osd_editor_apply(widget, edit, title, NULL);
    osd_editor_tell(widget, "%s", error->message);
    return FALSE;
}

typedef struct {
    const OsdNameQuestion *question;
    GtkWidget *parent, *dialog, *fault;
} Asking;

static char *judge_id(GtkWidget *parent, const char *text, const OsdSymbol *symbol) {
    g_autoptr(GError) error = NULL;
    return osd_id_check(osd_workbench_document(osd_editor_workbench(parent)), symbol, text, &error)
               ? NULL
               : g_strdup(error->message);
}

static void on_typed(GtkWidget *entry, const Asking *asking) {
    const OsdNameQuestion *question = asking->question;
    const char *text = gtk_entry_get_text(GTK_ENTRY(entry));
    g_autofree char *fault = (question->judge != NULL ? question->judge : judge_id)(
        asking->parent, text, &question->symbol);
    const char *shown = *text != '\0' ? fault : NULL;
    osd_entry_show_fault(entry, shown);
    gtk_label_set_text(GTK_LABEL(asking->fault), shown != NULL ? shown : question->hint);
    gtk_dialog_set_response_sensitive(GTK_DIALOG(asking->dialog), GTK_RESPONSE_ACCEPT, !fault);
}

char *osd_ask_name(GtkWidget *parent, const OsdNameQuestion *question) {
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "text", question->text, "width-chars", 40, NULL);
    Asking asking = {question, parent, NULL, osd_hint_new("")};
    g_object_set(asking.fault, "height-request", 36, "yalign", 0.0, NULL);
    asking.dialog = osd_form_dialog_new(
        parent, question->title, question->verb,
        osd_box_new(GTK_ORIENTATION_VERTICAL, 8, osd_named(entry, "Name"), asking.fault, NULL));
    g_signal_connect(entry, "changed", G_CALLBACK(on_typed), &asking);
    on_typed(entry, &asking);
    gtk_widget_grab_focus(entry);
    const gboolean agreed = gtk_dialog_run(GTK_DIALOG(asking.dialog)) == GTK_RESPONSE_ACCEPT;
    char *text = agreed ? g_strdup(gtk_entry_get_text(GTK_ENTRY(entry))) : NULL;
    gtk_widget_destroy(asking.dialog);
    return text;
}

char *osd_editor_ask_rename(GtkWidget *widget, const OsdSymbol *symbol) {
    /* What holds the symbol's texts may go while the dialog is open. */
    const OsdSymbol kept = {g_intern_string(symbol->kind), g_intern_string(symbol->id),
                            g_intern_string(symbol->owner)};
    g_autofree char *title = title_for("Rename", symbol->kind);
    const OsdNameQuestion question = {.title = title,
                                      .verb = "_Rename",
                                      .hint = "Everything that uses it will follow.",
                                      .text = kept.id,
                                      .symbol = kept};
    g_autofree char *id = osd_ask_name(widget, &question);
    return id != NULL && osd_editor_rename(widget, &question.symbol, id) ? g_steal_pointer(&id)
                                                                         : NULL;
}
