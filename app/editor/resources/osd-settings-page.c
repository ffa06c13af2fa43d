/* Settings: a row each with its range, and under a choice its options. */
#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-text-value.h"
#include "editing/elements/osd-titles.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/resources/osd-setting-edit.h"
#include "elements/osd-commit.h"
#include "elements/osd-naming.h"
#include "elements/osd-peek.h"
#include "elements/osd-uses.h"
#include "properties/osd-property-panel.h"
#include "resources/osd-table.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { COLUMN_NAME, COLUMN_KIND, COLUMN_MIN, COLUMN_MAX, COLUMN_STEP, COLUMN_DEFAULT, COLUMN_USES };
static const char *const range_names[] = {[COLUMN_MIN] = "min",
                                          [COLUMN_MAX] = "max",
                                          [COLUMN_STEP] = "step",
                                          [COLUMN_DEFAULT] = "default"};

#define OSD_TYPE_SETTINGS_PAGE (osd_settings_page_get_type())
G_DECLARE_FINAL_TYPE(OsdSettingsPage, osd_settings_page, OSD, SETTINGS_PAGE, GtkBox)

struct _OsdSettingsPage {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    OsdDocument *document;
    GHashTable *elements; /* By key: a setting's id, and for an option "/" and its own. */
    GHashTable *uses;
    GPtrArray *chosen_uses; /* May be NULL. */
    GtkWidget *table, *pane, *properties, *screen, *use_list;
};
G_DEFINE_FINAL_TYPE(OsdSettingsPage, osd_settings_page, GTK_TYPE_BOX)

static const OsdElement *element_of(GtkWidget *page, const char *key) {
    return key != NULL ? g_hash_table_lookup(OSD_SETTINGS_PAGE(page)->elements, key) : NULL;
}

static const OsdElement *chosen(OsdSettingsPage *self) {
    return element_of(GTK_WIDGET(self), osd_table_chosen(self->table));
}

static gboolean is_option(const OsdElement *element) {
    return osd_element_is(element, "option");
}

static char *key_of(const OsdElement *element) {
    const char *id = osd_element_get(element, "id");
    return is_option(element) ? g_strjoin("/", osd_element_get(element->parent, "id"), id, NULL)
                              : g_strdup(id != NULL ? id : "");
}

static void show_name(GtkWidget *page, const char *key, int column, GtkCellRenderer *cell) {
    const OsdElement *element = element_of(page, key);
    g_object_set(cell, "text", osd_element_get(element, "id"), "xpad", is_option(element) ? 26 : 6,
                 "weight", is_option(element) ? PANGO_WEIGHT_NORMAL : PANGO_WEIGHT_BOLD, "editable",
                 osd_definition_symbol(element).kind != NULL, NULL);
}

static void on_renamed(GtkWidget *page, const char *key, int column, const char *text) {
    const OsdSymbol symbol = osd_definition_symbol(element_of(page, key));
    osd_editor_rename(page, &symbol, text);
}

static char *describe_kind(const OsdElement *setting) {
    const char *role = osd_element_get(setting, "role");
    g_autofree char *kind = osd_word_title(setting->name);
    if (role != NULL)
        return g_strdup_printf("%s, for the OSD’s %s", kind, role);
    if (g_strcmp0(osd_element_get(setting, "source"), "firmware") == 0)
        return g_strdup_printf("%s, from the firmware", kind);
    return g_steal_pointer(&kind);
}

static void show_kind(GtkWidget *page, const char *key, int column, GtkCellRenderer *cell) {
    const OsdSettingsPage *self = OSD_SETTINGS_PAGE(page);
    const OsdElement *element = element_of(page, key);
    const char *value = osd_element_get(element, "text");
    g_autofree char *text =
        is_option(element)
            ? g_strdup(osd_text_value_shown(element, value != NULL ? value : strchr(key, '/') + 1,
                                            osd_workbench_language_code(self->bench)))
            : describe_kind(element);
    osd_table_show_text(self->table, cell, text,
                        is_option(element) ? OSD_TONE_PLAIN : OSD_TONE_DIM);
    g_object_set(cell, "editable", is_option(element), NULL);
}

static void on_option_text(GtkWidget *page, const char *key, int column, const char *text) {
    const OsdSettingsPage *self = OSD_SETTINGS_PAGE(page);
    g_autoptr(OsdChange) change = osd_change_new(self->document, NULL);
    osd_change_type_option(change, element_of(page, key), osd_workbench_language_code(self->bench),
                           text);
    osd_editor_commit(page, change, "Type Text", NULL);
}

static char *describe_default(const OsdElement *setting) {
    const OsdElement *first = osd_element_child(setting, "option");
    const char *given = osd_element_get(setting, "default");
    return g_strdup(given != NULL                       ? given
                    : osd_element_is(setting, "toggle") ? "off"
                    : first != NULL && osd_element_get(setting, "role") == NULL
                        ? osd_element_get(first, "id")
                        : "");
}

static void show_range(GtkWidget *page, const char *key, int column, GtkCellRenderer *cell) {
    const OsdElement *element = element_of(page, key);
    const gboolean is_number = osd_element_is(element, "number");
    g_autofree char *text =
        is_number ? g_strdup_printf("%d", osd_number_get(element, range_names[column]))
        : column == COLUMN_DEFAULT ? describe_default(element)
                                   : NULL;
    g_object_set(cell, "text", text, "editable", is_number, NULL);
}

static void on_range(GtkWidget *page, const char *key, int column, const char *text) {
    if (!osd_element_is(element_of(page, key), "number"))
        return;
    g_autoptr(OsdEdit) edit = osd_edit_new(OSD_SETTINGS_PAGE(page)->document);
    g_autoptr(GError) error = NULL;
    if (osd_edit_set_range(edit, element_of(page, key), range_names[column], text, &error))
        osd_editor_apply(page, edit, "Change Range", NULL);
    else
        osd_editor_tell(page, "%s", error->message);
}

static void show_uses(GtkWidget *page, const char *key, int column, GtkCellRenderer *cell) {
    const OsdSettingsPage *self = OSD_SETTINGS_PAGE(page);
    g_autofree char *text = osd_uses_count(g_hash_table_lookup(self->uses, key));
    osd_table_show_text(self->table, cell, is_option(element_of(page, key)) ? "" : text,
                        OSD_TONE_DIM);
}

static const OsdElement *setting_of(const OsdElement *element) {
    return element != NULL && is_option(element) ? element->parent : element;
}

static void show_chosen(OsdSettingsPage *self) {
    GtkWidget *page = GTK_WIDGET(self);
    const OsdElement *element = chosen(self);
    const OsdElement *setting = setting_of(element);
    g_clear_pointer(&self->chosen_uses, g_ptr_array_unref);
    self->chosen_uses = setting != NULL ? osd_definition_uses(self->document, setting) : NULL;
    gtk_widget_set_visible(self->pane, element != NULL);
    osd_property_panel_show(self->properties, element);
    osd_use_list_show(self->use_list, self->chosen_uses);
    osd_peek_refresh(self->screen);
    osd_action_enable(page, "settings", "delete", element != NULL);
    osd_action_enable(page, "settings", "move", element != NULL);
    osd_action_enable(page, "settings", "add-option",
                      setting != NULL && osd_element_is(setting, "choice") &&
                          osd_element_get(setting, "role") == NULL);
}

static void add_row(OsdSettingsPage *self, GPtrArray *keys, const OsdElement *element) {
    g_autofree char *key = key_of(element);
    if (osd_element_get(element, "id") == NULL || g_hash_table_contains(self->elements, key))
        return;
    g_ptr_array_add(keys, key);
    g_hash_table_insert(self->elements, g_steal_pointer(&key), (gpointer)element);
    OSD_EACH (const OsdElement, child, element->children) {
        if (is_option(child))
            add_row(self, keys, child);
    }
}

static void refresh(GtkWidget *page) {
    OsdSettingsPage *self = OSD_SETTINGS_PAGE(page);
    g_autoptr(OsdDocument) old_document = self->document;
    g_autoptr(GHashTable) old_uses = self->uses;
    self->document = osd_document_ref(osd_workbench_document(self->bench));
    self->uses = osd_uses_by_id(self->document, "setting");
    g_hash_table_remove_all(self->elements);
    g_autoptr(GPtrArray) keys = g_ptr_array_new();
    g_autoptr(GPtrArray) settings = osd_declared_all(self->document->root, "setting");
    OSD_EACH (const OsdElement, setting, settings)
        add_row(self, keys, setting);
    osd_table_set_rows(self->table, keys);
    osd_table_show_empty(self->table, keys->len == 0);
    osd_action_enable(page, "settings", "add-language",
                      osd_setting_with_role(self->document, "language") == NULL);
    show_chosen(self);
}

static void add_setting(OsdSettingsPage *self, OsdNewSetting kind) {
    g_autoptr(OsdEdit) edit = osd_edit_new(self->document);
    g_autofree char *id = osd_edit_add_setting(edit, self->document, kind);
    osd_editor_apply(GTK_WIDGET(self), edit, "Add Setting", NULL);
    refresh(GTK_WIDGET(self));
    osd_table_choose(self->table, id, COLUMN_NAME, TRUE);
}

static void on_add(GSimpleAction *action, GVariant *kind, gpointer page) {
    add_setting(page, kind != NULL ? g_variant_get_int32(kind) : OSD_NEW_LANGUAGE_CHOICE);
}

static void on_add_option(GSimpleAction *action, GVariant *parameter, gpointer page) {
    OsdSettingsPage *self = page;
    const OsdElement *choice = setting_of(chosen(self));
    g_autoptr(OsdEdit) edit = osd_edit_new(self->document);
    g_autofree char *id = osd_edit_add_option(edit, self->document, choice);
    g_autofree char *key = g_strjoin("/", osd_element_get(choice, "id"), id, NULL);
    osd_editor_apply(page, edit, "Add Option", NULL);
    refresh(page);
    osd_table_choose(self->table, key, COLUMN_KIND, TRUE);
}

static void on_delete(GSimpleAction *action, GVariant *parameter, gpointer page) {
    osd_editor_delete(page, chosen(page));
}

static void on_move(GSimpleAction *action, GVariant *earlier, gpointer page) {
    g_autoptr(OsdEdit) edit = osd_edit_new(OSD_SETTINGS_PAGE(page)->document);
    if (osd_edit_reorder(edit, chosen(page), g_variant_get_boolean(earlier)))
        osd_editor_apply(page, edit, "Reorder", NULL);
}

static gboolean reveal(GtkWidget *page, const OsdElement *element) {
    element = osd_element_is(element, "override") ? element->parent : element;
    if (element->parent == NULL || !osd_element_is(osd_element_top(element), "settings"))
        return FALSE;
    refresh(page);
    g_autofree char *key = key_of(element);
    osd_table_choose(OSD_SETTINGS_PAGE(page)->table, key, COLUMN_NAME, FALSE);
    return TRUE;
}

static OsdFrame *draw_screen(GtkWidget *page) {
    return osd_peek_screen(OSD_SETTINGS_PAGE(page)->bench, OSD_SETTINGS_PAGE(page)->chosen_uses,
                           NULL);
}

static GtkWidget *new_tool_bar(void) {
    static const char *const kinds[] = {[OSD_NEW_NUMBER] = "Number",
                                        [OSD_NEW_CHOICE] = "Choice",
                                        [OSD_NEW_TOGGLE] = "Toggle",
                                        [OSD_NEW_TEXT] = "Text"};
    GMenu *menu = g_menu_new();
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++) {
        g_autofree char *action = g_strdup_printf("settings.add(%d)", (int)i);
        g_menu_append(menu, kinds[i], action);
    }
    g_menu_append(menu, "Choice of Languages", "settings.add-language");
    GtkWidget *add = osd_menu_button_for(menu, NULL, "Add Setting");
    /* A popover would take the focus back from the new row's name as it closes. */
    gtk_menu_button_set_use_popover(GTK_MENU_BUTTON(add), FALSE);
    return osd_tool_bar_new(
        add,
        osd_text_button_new("Add Option", "Add a value to this choice.", "settings.add-option"),
        osd_icon_button_new("go-up-symbolic", "Move Up", "settings.move(true)"),
        osd_icon_button_new("go-down-symbolic", "Move Down", "settings.move(false)"),
        osd_icon_button_new("user-trash-symbolic", "Delete Setting or Option", "settings.delete"),
        NULL);
}

static GtkWidget *new_table(GtkWidget *page) {
    static const struct {
        const char *title;
        int width;
        OsdCellShow show;
        OsdCellEdited edited;
    } columns[] = {
        [COLUMN_NAME] = {"Name", -150, show_name, on_renamed},
        [COLUMN_KIND] = {"Kind or Text", -170, show_kind, on_option_text},
        [COLUMN_MIN] = {"From", 70, show_range, on_range},
        [COLUMN_MAX] = {"To", 70, show_range, on_range},
        [COLUMN_STEP] = {"Step", 60, show_range, on_range},
        [COLUMN_DEFAULT] = {"Default", 100, show_range, on_range},
        [COLUMN_USES] = {"Used", 84, show_uses, NULL},
    };
    GtkWidget *table = osd_table_new("Setting Table", page);
    for (int i = 0; i < (int)G_N_ELEMENTS(columns); i++)
        osd_table_add_text(osd_table_add_column(table, columns[i].title, i, columns[i].width),
                           columns[i].show, columns[i].edited);
    g_signal_connect_swapped(table, "cursor-changed", G_CALLBACK(show_chosen), page);
    return table;
}

static void osd_settings_page_finalize(GObject *object) {
    OsdSettingsPage *self = OSD_SETTINGS_PAGE(object);
    g_clear_pointer(&self->document, osd_document_unref);
    g_clear_pointer(&self->uses, g_hash_table_unref);
    g_clear_pointer(&self->chosen_uses, g_ptr_array_unref);
    g_hash_table_unref(self->elements);
    G_OBJECT_CLASS(osd_settings_page_parent_class)->finalize(object);
}

static void osd_settings_page_class_init(OsdSettingsPageClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_settings_page_finalize;
}

static void osd_settings_page_init(OsdSettingsPage *self) {
    static const GActionEntry entries[] = {
        {.name = "add", .activate = on_add, .parameter_type = "i"},
        {.name = "add-language", .activate = on_add},
        {.name = "add-option", .activate = on_add_option},
        {.name = "delete", .activate = on_delete},
        {.name = "move", .activate = on_move, .parameter_type = "b"},
    };
    osd_actions_add(GTK_WIDGET(self), "settings", entries, G_N_ELEMENTS(entries));
    self->elements = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

static GtkWidget *create(OsdWorkbench *bench) {
    OsdSettingsPage *self = g_object_new(OSD_TYPE_SETTINGS_PAGE, NULL);
    GtkWidget *page = GTK_WIDGET(self);
    self->bench = bench;
    self->table = new_table(page);
    self->properties = osd_property_panel_new(bench);
    self->screen = osd_peek_new("The Screen", 1, draw_screen, page);
    self->use_list = osd_use_list_new();
    self->pane = osd_box_new(GTK_ORIENTATION_VERTICAL, 14, self->properties,
                             osd_section_new("On Screen", self->screen),
                             osd_section_new("Used In", self->use_list), NULL);
    osd_table_lay_out_page(self->table, new_tool_bar(),
                           osd_empty_page_new("preferences-other-symbolic", "No Settings",
                                              "A setting is what the viewer changes with a menu: "
                                              "the brightness, the input, the language."),
                           self->pane, "settings");
    osd_editor_follow(page, bench, OSD_FOLLOW_CHANGES, refresh);
    return page;
}

const OsdEditorPage osd_settings_page = {
    .id = "settings",
    .title = "Settings",
    .icon = "preferences-other-symbolic",
    .tooltip = "What the menu changes: numbers, choices, toggles and texts",
    .create = create,
    .reveal = reveal,
};
