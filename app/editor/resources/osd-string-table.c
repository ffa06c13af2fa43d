/* A row a string, a column a language. What is typed goes into the project key by key. */
#include "resources/osd-strings-page.h"

#include "editing/resources/osd-language-names.h"
#include "editing/resources/osd-string-edit.h"
#include "elements/osd-naming.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-controls.h"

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

OsdStringCell osd_string_table_chosen(const OsdStringsPage *self) {
    return cell_at(self, osd_table_chosen(self->table), chosen_column(self));
}

static const char *text_of(const OsdStringCell *cell) {
    return cell->string != NULL ? cell->string->translations[cell->language->named.index].text
                                : NULL;
}

static void show_chosen(OsdStringsPage *self) {
    const OsdStringCell cell = osd_string_table_chosen(self);
    osd_string_pane_show(OSD_STRING_PANE(self->pane), cell);
    osd_action_enable(GTK_WIDGET(self), "strings", "delete", cell.string != NULL);
    if (self->entry != NULL && cell.string != NULL)
        osd_style_set(self->entry, "error", osd_string_cell_tone(&cell) == OSD_TONE_ERROR);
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

static void translate(OsdStringsPage *self, const char *text) {
    if (self->project != osd_workbench_project(self->bench))
        osd_strings_page_refresh(GTK_WIDGET(self));
    const OsdStringCell cell = osd_string_table_chosen(self);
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
        (event->state & GDK_CONTROL_MASK) &&
        (gdk_keyval_to_lower(key) == GDK_KEY_z || gdk_keyval_to_lower(key) == GDK_KEY_y);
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

void osd_string_table_make_columns(OsdStringsPage *self) {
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

static gboolean contains(const char *text, const char *folded_part) {
    g_autofree char *folded = g_utf8_casefold(text, -1);
    return strstr(folded, folded_part) != NULL;
}

static gboolean is_listed(const OsdStringsPage *self, const char *id, const char *wanted) {
    gboolean is_found = contains(id, wanted);
    gboolean has_trouble = !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->troubled));
    for (guint i = 0; i < self->project->languages->len && !(is_found && has_trouble); i++) {
        const OsdStringCell cell = cell_at(self, id, COLUMN_FIRST_LANGUAGE + (int)i);
        is_found |= text_of(&cell) != NULL && contains(text_of(&cell), wanted);
        has_trouble |= osd_string_cell_tone(&cell) != OSD_TONE_PLAIN;
    }
    return is_found && has_trouble;
}

/* While a text is typed the rows stay, so that none goes from under the cursor. */
void osd_string_table_list(OsdStringsPage *self) {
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

GtkWidget *osd_string_table_new(OsdStringsPage *self) {
    GtkWidget *table = osd_table_new("String Table", GTK_WIDGET(self));
    g_object_set(table, "has-tooltip", TRUE, "enable-grid-lines", GTK_TREE_VIEW_GRID_LINES_BOTH,
                 NULL);
    g_signal_connect_swapped(table, "cursor-changed", G_CALLBACK(show_chosen), self);
    g_signal_connect_swapped(table, "query-tooltip", G_CALLBACK(on_tooltip), self);
    return table;
}
