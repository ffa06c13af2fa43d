#include "resources/osd-strings-page.h"

#include "editing/resources/osd-string-edit.h"
#include "elements/osd-uses.h"
#include "osd-file-drop.h"
#include "resources/osd-translator-dialogs.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"

G_DEFINE_FINAL_TYPE(OsdStringsPage, osd_strings_page, GTK_TYPE_BOX)

static gboolean measure_fits(gpointer page) {
    OsdStringsPage *self = page;
    self->fitting = 0;
    g_clear_pointer(&self->fits, osd_string_fits_free);
    self->fits =
        osd_string_fits_new(osd_workbench_project(self->bench), osd_workbench_target(self->bench),
                            osd_workbench_variant(self->bench));
    osd_string_table_list(self);
    return G_SOURCE_REMOVE;
}

static void show_literals(OsdStringsPage *self) {
    const guint count = osd_count_literals(self->project->document);
    g_autofree char *text =
        g_strdup_printf("%u %s on the screens, and the same in every language.", count,
                        count == 1 ? "text is typed" : "texts are typed");
    gtk_label_set_text(GTK_LABEL(self->literal_count), text);
    gtk_widget_set_visible(self->literals, count > 0);
}

void osd_strings_page_refresh(GtkWidget *page) {
    OsdStringsPage *self = OSD_STRINGS_PAGE(page);
    g_autoptr(OsdProject) old_project = self->project;
    g_autoptr(GHashTable) old_uses = self->uses;
    self->project = osd_project_ref(osd_workbench_project(self->bench));
    self->uses = osd_uses_by_id(self->project->document, "string");
    g_hash_table_remove_all(self->strings);
    OSD_EACH (OsdString, string, self->project->strings)
        g_hash_table_insert(self->strings, (gpointer)string->named.id, string);
    osd_string_table_list(self);
    osd_string_table_make_columns(self);
    osd_table_show_empty(self->table,
                         self->project->strings->len == 0 && self->project->languages->len == 1);
    show_literals(self);
    if (self->fitting == 0)
        self->fitting = g_idle_add(measure_fits, self);
}

static void go_to(OsdStringsPage *self, const char *id, int column, gboolean starts_typing) {
    osd_strings_page_refresh(GTK_WIDGET(self));
    if (!osd_table_has(self->table, id)) {
        gtk_entry_set_text(GTK_ENTRY(self->search), "");
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->troubled), FALSE);
    }
    osd_table_choose(self->table, id, column, starts_typing);
}

static void on_add(GSimpleAction *action, GVariant *parameter, gpointer page) {
    OsdStringsPage *self = page;
    g_autoptr(OsdEdit) edit = osd_edit_new(self->project->document);
    g_autofree char *id = osd_edit_add_string(edit, self->project);
    if (osd_editor_apply(page, edit, "Add String", NULL))
        go_to(self, id, COLUMN_NAME, TRUE);
}

static void on_delete(GSimpleAction *action, GVariant *parameter, gpointer page) {
    const OsdString *string = osd_string_table_chosen(page).string;
    if (string != NULL)
        osd_editor_delete(page, string->named.element);
}

static void on_gather(GSimpleAction *action, GVariant *parameter, gpointer page) {
    const OsdStringsPage *self = page;
    g_autoptr(OsdEdit) edit = osd_edit_new(self->project->document);
    osd_edit_gather_literals(edit, self->project);
    osd_editor_apply(page, edit, "Make Strings", NULL);
}

static void on_add_language(GSimpleAction *action, GVariant *parameter, gpointer page) {
    OsdStringsPage *self = page;
    g_autofree char *code = osd_ask_to_add_language(page);
    osd_strings_page_refresh(page);
    if (code != NULL && self->project->strings->len > 0)
        go_to(self, ((const OsdNamed *)self->project->strings->pdata[0])->id,
              (int)self->project->languages->len, TRUE);
}

static void on_export(GSimpleAction *action, GVariant *parameter, gpointer page) {
    osd_export_strings(page, osd_string_table_chosen(page).language->named.id);
}

static void on_import(GSimpleAction *action, GVariant *parameter, gpointer page) {
    g_autofree char *start = g_strdup(OSD_STRINGS_PAGE(page)->project->document->path);
    g_autofree char *path = osd_choose_file(page, GTK_FILE_CHOOSER_ACTION_OPEN,
                                            "Choose a Translator’s File", NULL, start);
    if (path != NULL)
        osd_import_strings(page, path);
}

static GtkWidget *new_tool_bar(OsdStringsPage *self) {
    self->search = g_object_new(GTK_TYPE_SEARCH_ENTRY, "placeholder-text", "Search", "width-chars",
                                8, "max-width-chars", 16, NULL);
    self->troubled = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", "To Do", "tooltip-text",
                                  "List only what is missing or does not fit.", NULL);
    g_signal_connect_swapped(self->search, "changed", G_CALLBACK(osd_string_table_list), self);
    g_signal_connect_swapped(self->troubled, "toggled", G_CALLBACK(osd_string_table_list), self);
    GMenu *files = g_menu_new();
    osd_menu_add(files, "Export Strings…", "strings.export", NULL);
    osd_menu_add(files, "Import Strings…", "strings.import", NULL);
    self->literal_count = osd_label_new("");
    self->literals =
        osd_styled(osd_tool_bar_new(self->literal_count, osd_spacer_new(),
                                    osd_text_button_new("Make Them Translatable",
                                                        "Make a string of each.", "strings.gather"),
                                    NULL),
                   "notice");
    return osd_box_new(
        GTK_ORIENTATION_VERTICAL, 0,
        osd_tool_bar_new(
            osd_text_button_new("Add String", "Add a text that can be translated.", "strings.add"),
            osd_icon_button_new("user-trash-symbolic", "Delete String", "strings.delete"),
            osd_text_button_new("Add Language…", "Translate the menu into another language.",
                                "strings.add-language"),
            osd_menu_button_for(files, NULL, "Translators"), osd_spacer_new(), self->troubled,
            osd_named(self->search, "Search Strings"), NULL),
        self->literals, NULL);
}

static void osd_strings_page_dispose(GObject *object) {
    g_clear_handle_id(&OSD_STRINGS_PAGE(object)->fitting, g_source_remove);
    G_OBJECT_CLASS(osd_strings_page_parent_class)->dispose(object);
}

static void osd_strings_page_finalize(GObject *object) {
    OsdStringsPage *self = OSD_STRINGS_PAGE(object);
    g_clear_pointer(&self->project, osd_project_unref);
    g_clear_pointer(&self->uses, g_hash_table_unref);
    g_clear_pointer(&self->fits, osd_string_fits_free);
    g_hash_table_unref(self->strings);
    g_free(self->languages);
    g_free(self->text_before);
    G_OBJECT_CLASS(osd_strings_page_parent_class)->finalize(object);
}

static void osd_strings_page_class_init(OsdStringsPageClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_strings_page_dispose;
    G_OBJECT_CLASS(klass)->finalize = osd_strings_page_finalize;
}

static void osd_strings_page_init(OsdStringsPage *self) {
    static const GActionEntry entries[] = {
        {.name = "add", .activate = on_add},
        {.name = "delete", .activate = on_delete},
        {.name = "gather", .activate = on_gather},
        {.name = "add-language", .activate = on_add_language},
        {.name = "export", .activate = on_export},
        {.name = "import", .activate = on_import},
    };
    osd_actions_add(GTK_WIDGET(self), "strings", entries, G_N_ELEMENTS(entries));
    osd_accept_files(GTK_WIDGET(self), osd_import_strings);
    self->strings = g_hash_table_new(g_str_hash, g_str_equal);
}

static GtkWidget *create(OsdWorkbench *bench) {
    OsdStringsPage *self = g_object_new(OSD_TYPE_STRINGS_PAGE, NULL);
    self->bench = bench;
    self->table = osd_string_table_new(self);
    self->pane = osd_string_pane_new(bench);
    osd_table_lay_out_page(self->table, new_tool_bar(self),
                           osd_empty_page_new("preferences-desktop-locale-symbolic", "No Strings",
                                              "A string is one text in every language."),
                           self->pane, "strings");
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES, osd_strings_page_refresh);
    return GTK_WIDGET(self);
}

static gboolean reveal(GtkWidget *page, const OsdElement *element) {
    OsdStringsPage *self = OSD_STRINGS_PAGE(page);
    const gboolean is_text = element->parent != NULL && osd_element_is(element->parent, "string");
    const OsdElement *string = is_text ? element->parent : element;
    const char *id = osd_element_get(string, "id");
    if (!osd_element_is(string, "string"))
        return osd_element_is(element, "strings");
    const char *code = osd_element_get(element, "lang");
    const OsdLanguage *language =
        code != NULL ? osd_project_find_language(osd_workbench_project(self->bench), code, NULL)
                     : NULL;
    go_to(self, id != NULL ? id : "",
          COLUMN_FIRST_LANGUAGE + (language != NULL ? (int)language->named.index : 0), FALSE);
    return TRUE;
}

const OsdEditorPage osd_strings_page = {
    .id = "strings",
    .title = "Strings",
    .icon = "preferences-desktop-locale-symbolic",
    .tooltip = "The texts in every language",
    .create = create,
    .reveal = reveal,
};
