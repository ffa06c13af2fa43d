/* Strings: a row each, a column a language. What is typed goes into the project key by key. */
#include "editing/resources/osd-language-names.h"
#include "editing/resources/osd-string-edit.h"
#include "resources/osd-forms.h"
#include "resources/osd-naming.h"
#include "resources/osd-string-pane.h"
#include "resources/osd-translator-dialogs.h"
#include "resources/osd-uses.h"

enum { COLUMN_NAME, COLUMN_FIRST_LANGUAGE };

#define OSD_TYPE_STRINGS_PAGE (osd_strings_page_get_type())
G_DECLARE_FINAL_TYPE(OsdStringsPage, osd_strings_page, OSD, STRINGS_PAGE, GtkBox)

struct _OsdStringsPage {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    OsdProject *project;
    GHashTable *strings, *uses; /* By id. */
    OsdStringFits *fits;        /* They follow once all keys are handled. May be NULL. */
    guint fitting;
    char *languages; /* Those that the table has columns for. */
    GtkWidget *table, *pane, *search, *troubled, *literals, *literal_count;
    GtkWidget *entry;  /* Of the text that is being typed, or NULL. */
    char *text_before; /* What that was. */
};
G_DEFINE_FINAL_TYPE(OsdStringsPage, osd_strings_page, GTK_TYPE_BOX)

static OsdStringCell cell_at(const OsdStringsPage *self, const char *id, int column) {
    const GPtrArray *languages = self->project->languages;
    const OsdLanguage *language =
        languages->pdata[CLAMP(column - COLUMN_FIRST_LANGUAGE, 0, (int)languages->len - 1)];
    if (id == NULL)
        return (OsdStringCell){.project = self->project, .language = language};
    return (OsdStringCell){self->project, g_hash_table_lookup(self->strings, id), language,
                           osd_string_fits_get(self->fits, id, language->named.id),
                           g_hash_table_lookup(self->uses, id)};
}

static int chosen_column(const OsdStringsPage *self) {
    GtkTreeViewColumn *column = NULL;
    gtk_tree_view_get_cursor(GTK_TREE_VIEW(self->table), NULL, &column);
    return column != NULL ? osd_table_column_number(column) : COLUMN_NAME;
}

static OsdStringCell chosen_cell(const OsdStringsPage *self) {
    return cell_at(self, osd_table_chosen(self->table), chosen_column(self));
}

static const char *text_of(const OsdStringCell *cell) {
    return cell->string->translations[cell->language->named.index].text;
}

static void show_chosen(OsdStringsPage *self) {
    const OsdStringCell cell = chosen_cell(self);
    osd_string_pane_show(OSD_STRING_PANE(self->pane), cell);
    osd_action_enable(GTK_WIDGET(self), "strings", "delete", cell.string != NULL);
    if (self->entry != NULL && cell.string != NULL)
        osd_style_if(self->entry, "error", osd_string_cell_tone(&cell) == OSD_TONE_ERROR);
}

static void show_name(GtkWidget *page, const char *id, int column, GtkCellRenderer *renderer) {
    osd_table_show_text(OSD_STRINGS_PAGE(page)->table, renderer, id, OSD_TONE_PLAIN);
    g_object_set(renderer, "editable", TRUE, "weight", PANGO_WEIGHT_BOLD, NULL);
}

static void on_renamed(GtkWidget *page, const char *id, int column, const char *text) {
    osd_editor_rename(page, &(OsdSymbol){.kind = "string", .id = id}, text);
}

static void show_text(GtkWidget *page, const char *id, int column, GtkCellRenderer *renderer) {
    const OsdStringCell cell = cell_at(OSD_STRINGS_PAGE(page), id, column);
    osd_table_show_text(OSD_STRINGS_PAGE(page)->table, renderer, text_of(&cell),
                        osd_string_cell_tone(&cell));
    g_object_set(renderer, "editable", TRUE, "placeholder-text", text_of(&cell) ? NULL : "Missing",
                 NULL);
}

/* So that colour is not the only sign. */
static void show_fault(GtkWidget *page, const char *id, int column, GtkCellRenderer *renderer) {
    const OsdStringCell cell = cell_at(OSD_STRINGS_PAGE(page), id, column);
    g_autofree char *text = cell.fit.lacking != 0
                                ? g_strdup("?")
                                : g_strdup_printf("+%u", cell.fit.cells - cell.fit.room);
    osd_table_show_text(OSD_STRINGS_PAGE(page)->table, renderer, text, OSD_TONE_ERROR);
    g_object_set(renderer, "visible",
                 text_of(&cell) != NULL && osd_string_cell_tone(&cell) == OSD_TONE_ERROR, NULL);
}

static gboolean on_tooltip(OsdStringsPage *self, int x, int y, gboolean by_keyboard,
                           GtkTooltip *tooltip) {
    int column = 0;
    const char *id = by_keyboard ? NULL : osd_table_cell_at(self->table, x, y, tooltip, &column);
    if (id == NULL || column == COLUMN_NAME)
        return FALSE;
    const OsdStringCell cell = cell_at(self, id, column);
    g_autofree char *text = osd_string_cell_describe(&cell);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static void refresh(GtkWidget *page);

static void translate(OsdStringsPage *self, const char *text) {
    if (self->project != osd_workbench_project(self->bench))
        refresh(GTK_WIDGET(self));
    const OsdStringCell cell = chosen_cell(self);
    if (cell.string == NULL)
        return;
    g_autoptr(OsdEdit) edit = osd_edit_new(self->project->document);
    osd_edit_set_translation(edit, cell.string, cell.language, text);
    osd_editor_apply(GTK_WIDGET(self), edit, "Type Text", "translation");
}

static void on_typed(GtkEntry *entry, OsdStringsPage *self) {
    translate(self, gtk_entry_get_text(entry));
}

/* Return goes on down the column, and Tab along the row, as in a spreadsheet. */
static gboolean on_typing_key(GtkCellEditable *entry, const GdkEventKey *event,
                              OsdStringsPage *self) {
    const guint key = event->keyval;
    const int down = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_Down ? 1
                     : key == GDK_KEY_Up                                                     ? -1
                                                                                             : 0;
    const int right = key == GDK_KEY_Tab ? 1 : key == GDK_KEY_ISO_Left_Tab ? -1 : 0;
    const gboolean undoes =
        (event->state & GDK_CONTROL_MASK) && strchr("zZyY", (char)key) && key < 128;
    if (key == GDK_KEY_Escape)
        gtk_entry_set_text(GTK_ENTRY(entry), self->text_before);
    if (down == 0 && right == 0 && !undoes)
        return GDK_EVENT_PROPAGATE;
    const int column = chosen_column(self) + right;
    g_autofree char *id = g_strdup(osd_table_neighbour(self->table, down));
    gtk_cell_editable_editing_done(entry);
    gtk_cell_editable_remove_widget(entry);
    if (!undoes && id != NULL &&
        (guint)(column - COLUMN_FIRST_LANGUAGE) < self->project->languages->len)
        osd_table_choose(self->table, id, column, TRUE);
    return !undoes;
}

static void on_typing_ended(GtkWidget *entry, OsdStringsPage *self) {
    g_signal_handlers_disconnect_by_data(entry, self);
    self->entry = NULL;
    osd_session_end_gesture(osd_workbench_session(self->bench));
}

static void on_typing_started(GtkCellRenderer *renderer, GtkWidget *entry, const char *row,
                              OsdStringsPage *self) {
    self->entry = entry;
    g_free(self->text_before);
    self->text_before = g_strdup(gtk_entry_get_text(GTK_ENTRY(entry)));
    gtk_entry_set_max_length(GTK_ENTRY(entry), OSD_PROJECT_MAX_TEXT_BYTES / 4);
    g_signal_connect(entry, "changed", G_CALLBACK(on_typed), self);
    g_signal_connect(entry, "key-press-event", G_CALLBACK(on_typing_key), self);
    g_signal_connect(entry, "unmap", G_CALLBACK(on_typing_ended), self);
}

static void choose_column(GtkTreeViewColumn *column, OsdStringsPage *self) {
    if (osd_table_chosen(self->table) != NULL)
        osd_table_choose(self->table, osd_table_chosen(self->table),
                         osd_table_column_number(column), FALSE);
}

static void make_columns(OsdStringsPage *self) {
    g_autoptr(GString) codes = g_string_new(NULL);
    OSD_EACH (const OsdLanguage, language, self->project->languages)
        g_string_append_printf(codes, "%s ", language->named.id);
    if (g_strcmp0(codes->str, self->languages) == 0)
        return;
    g_free(self->languages);
    self->languages = g_strdup(codes->str);
    osd_table_clear_columns(self->table);
    osd_table_add_text(osd_table_add_column(self->table, "Name", COLUMN_NAME, 130), show_name,
                       on_renamed);
    OSD_EACH (const OsdLanguage, language, self->project->languages) {
        g_autofree char *title = osd_language_title(language->named.id);
        GtkTreeViewColumn *column = osd_table_add_column(
            self->table, title, COLUMN_FIRST_LANGUAGE + (int)language->named.index, -144);
        g_signal_connect(osd_table_add_text(column, show_text, NULL), "editing-started",
                         G_CALLBACK(on_typing_started), self);
        osd_table_add_badge(column, show_fault);
        gtk_tree_view_column_set_clickable(column, TRUE);
        g_signal_connect(column, "clicked", G_CALLBACK(choose_column), self);
    }
}

static gboolean is_listed(const OsdStringsPage *self, const char *id, const char *wanted) {
    gboolean is_found = strstr(id, wanted) != NULL;
    gboolean has_trouble = !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->troubled));
    for (guint i = 0; i < self->project->languages->len && !(is_found && has_trouble); i++) {
        const OsdStringCell cell = cell_at(self, id, COLUMN_FIRST_LANGUAGE + (int)i);
        g_autofree char *folded = g_utf8_casefold(text_of(&cell) != NULL ? text_of(&cell) : "", -1);
        is_found |= strstr(folded, wanted) != NULL;
        has_trouble |= osd_string_cell_tone(&cell) != OSD_TONE_PLAIN;
    }
    return is_found && has_trouble;
}

/* While a text is typed the rows stay, so that none goes from under the cursor. */
static void list_strings(OsdStringsPage *self) {
    g_autofree char *wanted = g_utf8_casefold(gtk_entry_get_text(GTK_ENTRY(self->search)), -1);
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    OSD_EACH (const OsdString, string, self->project->strings) {
        const char *id = string->named.id;
        if (self->entry != NULL ? osd_table_has(self->table, id) : is_listed(self, id, wanted))
            g_ptr_array_add(ids, (gpointer)id);
    }
    osd_table_set_rows(self->table, ids);
    show_chosen(self);
}

static gboolean measure_fits(gpointer page) {
    OsdStringsPage *self = page;
    self->fitting = 0;
    g_clear_pointer(&self->fits, osd_string_fits_free);
    self->fits =
        osd_string_fits_new(osd_workbench_project(self->bench), osd_workbench_target(self->bench),
                            osd_workbench_variant(self->bench));
    list_strings(self);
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

static void refresh(GtkWidget *page) {
    OsdStringsPage *self = OSD_STRINGS_PAGE(page);
    g_autoptr(OsdProject) old_project = self->project;
    g_autoptr(GHashTable) old_uses = self->uses;
    self->project = osd_project_ref(osd_workbench_project(self->bench));
    self->uses = osd_uses_by_id(self->project->document, "string");
    g_hash_table_remove_all(self->strings);
    OSD_EACH (OsdString, string, self->project->strings)
        g_hash_table_insert(self->strings, (gpointer)string->named.id, string);
    list_strings(self);
    make_columns(self);
    osd_table_show_empty(self->table,
                         self->project->strings->len == 0 && self->project->languages->len == 1);
    show_literals(self);
    if (self->fitting == 0)
        self->fitting = g_idle_add(measure_fits, self);
}

static void go_to(OsdStringsPage *self, const char *id, int column, gboolean starts_typing) {
    refresh(GTK_WIDGET(self));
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
    osd_editor_delete(page, chosen_cell(page).string->named.element);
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
    refresh(page);
    if (code != NULL && self->project->strings->len > 0)
        go_to(self, ((const OsdNamed *)self->project->strings->pdata[0])->id,
              (int)self->project->languages->len, TRUE);
}

static void on_export(GSimpleAction *action, GVariant *parameter, gpointer page) {
    osd_export_strings(page, chosen_cell(page).language->named.id);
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
    g_signal_connect_swapped(self->search, "changed", G_CALLBACK(list_strings), self);
    g_signal_connect_swapped(self->troubled, "toggled", G_CALLBACK(list_strings), self);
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
    self->table = osd_table_new("String Table", GTK_WIDGET(self));
    self->pane = osd_string_pane_new(bench);
    g_object_set(self->table, "has-tooltip", TRUE, "enable-grid-lines",
                 GTK_TREE_VIEW_GRID_LINES_BOTH, NULL);
    g_signal_connect_swapped(self->table, "cursor-changed", G_CALLBACK(show_chosen), self);
    g_signal_connect_swapped(self->table, "query-tooltip", G_CALLBACK(on_tooltip), self);
    osd_table_lay_out_page(self->table, new_tool_bar(self),
                           osd_placeholder_new("preferences-desktop-locale-symbolic", "No Strings",
                                               "A string is one text in every language."),
                           self->pane, "strings.delete");
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES, refresh);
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
