#include "fonts/osd-font-commands.h"

#include "editing/glyphs/osd-glyph-import.h"
#include "elements/osd-naming.h"
#include "elements/osd-uses.h"
#include "fonts/osd-import-dialogs.h"
#include "osd-file-drop.h"
#include "properties/osd-property-panel.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"

static OsdFontDesk *desk_of(GtkWidget *page) {
    return g_object_get_data(G_OBJECT(page), "desk");
}

static const OsdGlyphTable *table_of(GtkWidget *page) {
    return osd_font_desk_table(desk_of(page));
}

/* Tells of `*error` if there is no document. */
static gboolean apply(GtkWidget *page, OsdDocument *edited, GError **error, const char *title) {
    if (edited == NULL)
        osd_editor_tell(page, "%s", (*error)->message);
    return osd_font_desk_apply(desk_of(page), edited, title, NULL);
}

static void on_add_font(GSimpleAction *action, GVariant *parameter, gpointer page) {
    const char *builtin = g_variant_get_string(parameter, NULL);
    OsdProject *project = table_of(page)->project;
    g_autofree char *id = osd_id_invent(project->document, &(OsdSymbol){.kind = "font"},
                                        *builtin != '\0' ? builtin : "drawn");
    g_autofree char *source = *builtin != '\0' ? g_strconcat("builtin:", builtin, NULL) : NULL;
    g_autoptr(GError) error = NULL;
    if (apply(page, osd_font_declare(project, id, source, NULL, &error), &error, "Add Font"))
        osd_font_desk_choose(desk_of(page), id, NULL);
}

/* The project may have lost its chip while the user was asked. */
static void import(GtkWidget *page, const char *path, gboolean is_picture) {
    if (table_of(page) != NULL)
        (is_picture ? osd_import_picture : osd_import_font)(page, desk_of(page), path);
}

static void on_import(GSimpleAction *action, GVariant *parameter, gpointer page) {
    const gboolean is_picture = g_str_equal(g_variant_get_string(parameter, NULL), "picture");
    g_autofree char *start = g_strdup(table_of(page)->project->document->path);
    g_autofree char *path = osd_choose_file(page, GTK_FILE_CHOOSER_ACTION_OPEN,
                                            is_picture ? "Choose a Picture" : "Choose a Font",
                                            is_picture ? "image" : NULL, start);
    if (path != NULL)
        import(page, path, is_picture);
}

void osd_font_commands_take_file(GtkWidget *page, const char *path) {
    enum { CANCEL, FONT, PICTURE };
    osd_font_desk_update(desk_of(page));
    if (table_of(page) == NULL)
        return;
    int answer = osd_file_is_picture(path) ? PICTURE : FONT;
    if (answer == PICTURE && osd_picture_could_be_sheet(path))
        answer = osd_ask(page, "Is This a Picture or a Font?",
                         "A picture becomes one icon. A font is a sheet of many glyphs in a grid.",
                         "_Cancel", "_Font", "_Picture", NULL);
    if (answer != CANCEL)
        import(page, path, answer == PICTURE);
}

static OsdGlyphMeaning read_meaning(const char *text) {
    const gunichar character = osd_own_glyph_parse_character(text);
    return (OsdGlyphMeaning){.character = character, .name = character == 0 ? text : NULL};
}

static char *judge_meaning(GtkWidget *page, const char *text, const OsdSymbol *icon) {
    g_autoptr(GError) error = NULL;
    const OsdDocument *document = osd_workbench_document(osd_font_desk_bench(desk_of(page)));
    return read_meaning(text).character != 0 || osd_id_check(document, icon, text, &error)
               ? NULL
               : g_strdup(error->message);
}

static void on_add_glyph(GSimpleAction *action, GVariant *parameter, gpointer page) {
    const OsdNameQuestion question = {.title = "New Glyph",
                                      .verb = "_Add",
                                      .hint =
                                          "Type one character for a letter, or a name for an icon.",
                                      .text = "",
                                      .symbol = {.kind = "icon"},
                                      .judge = judge_meaning};
    g_autofree char *text = osd_ask_name(page, &question);
    const OsdGlyphTable *table = table_of(page);
    if (text == NULL || table == NULL)
        return;
    const OsdGlyphMeaning meaning = read_meaning(text);
    g_autofree char *key = osd_glyph_meaning_key(&meaning);
    if (osd_glyph_table_find(table, key) == NULL) {
        g_autoptr(OsdPicture) blank =
            osd_glyph_table_dots(table, &(OsdGlyphEntry){.meaning = meaning});
        g_autoptr(GError) error = NULL;
        apply(page, osd_glyph_write(table, &meaning, blank, &error), &error, "New Glyph");
    }
    osd_font_desk_choose(desk_of(page), NULL, key);
}

static void on_rename(GSimpleAction *action, GVariant *parameter, gpointer page) {
    g_free(osd_editor_ask_rename(
        page, &(OsdSymbol){.kind = "font", .id = table_of(page)->font->named.id}));
}

static void on_delete(GSimpleAction *action, GVariant *parameter, gpointer page) {
    g_autoptr(OsdDocument) document = osd_document_ref(table_of(page)->project->document);
    const OsdNamed font = table_of(page)->font->named;
    g_autoptr(GPtrArray) naming = osd_definition_uses(document, font.element);
    /* The first font is also that of all text that names none. */
    g_autoptr(GPtrArray) showing = osd_glyph_table_uses(table_of(page));
    g_autofree char *what = g_strdup_printf("the font “%s”", font.id);
    if ((naming->len > 0 || osd_confirm_deleting(page, what, showing, NULL, NULL)) &&
        document == osd_workbench_document(osd_font_desk_bench(desk_of(page))))
        osd_editor_delete(page, font.element);
}

static void on_use(GSimpleAction *action, GVariant *parameter, gpointer page) {
    const OsdNamed *first = table_of(page)->project->fonts->pdata[0];
    osd_font_desk_apply(desk_of(page), osd_font_take_over(table_of(page), first->id), "Use Font",
                        NULL);
}

static void on_properties(GSimpleAction *action, GVariant *parameter, gpointer page) {
    GtkWidget *panel = osd_property_panel_new(osd_font_desk_bench(desk_of(page)));
    GtkWidget *pane = osd_side_pane_new(panel, OSD_SIDE_PANE_WIDTH);
    g_object_set(pane, "height-request", 440, NULL);
    osd_named(osd_popover_show(g_object_get_data(page, "font-menu"), pane), "Font Properties");
    osd_property_panel_show(panel, table_of(page)->font->named.element);
}

static void on_store(GSimpleAction *action, GVariant *parameter, gpointer page) {
    guint count = 0;
    g_autoptr(GError) error = NULL;
    if (apply(page, osd_font_store(table_of(page), &count, &error), &error, "Store Font"))
        osd_editor_tell(page, "%u glyphs are now in the project, which no longer needs the file",
                        count);
}

static void enable_commands(GtkWidget *page) {
    const OsdGlyphTable *table = table_of(page);
    const gboolean is_written = table != NULL && table->font->named.element != NULL;
    osd_action_enable(page, "fonts", "rename", is_written);
    osd_action_enable(page, "fonts", "properties", is_written);
    osd_action_enable(page, "fonts", "use", is_written && table->font->named.index > 0);
    osd_action_enable(page, "fonts", "delete", is_written);
    osd_action_enable(page, "fonts", "store",
                      is_written && !g_str_has_prefix(table->font->source, "builtin:"));
}

void osd_font_commands_add(GtkWidget *page, OsdFontDesk *desk) {
    static const GActionEntry entries[] = {
        {.name = "add-font", .activate = on_add_font, .parameter_type = "s"},
        {.name = "import", .activate = on_import, .parameter_type = "s"},
        {.name = "add-glyph", .activate = on_add_glyph},
        {.name = "rename", .activate = on_rename},
        {.name = "delete", .activate = on_delete},
        {.name = "use", .activate = on_use},
        {.name = "properties", .activate = on_properties},
        {.name = "store", .activate = on_store},
    };
    g_object_set_data(G_OBJECT(page), "desk", desk);
    osd_actions_add(page, "fonts", entries, G_N_ELEMENTS(entries));
    osd_accept_files(page, osd_font_commands_take_file);
    g_signal_connect_object(desk, "changed", G_CALLBACK(enable_commands), page, G_CONNECT_SWAPPED);
}

static GMenu *new_add_menu(void) {
    GMenu *menu = g_menu_new();
    osd_menu_add(menu, "Import Font…", "fonts.import", "font");
    osd_menu_add(menu, "Empty Font", "fonts.add-font", "");
    g_auto(GStrv) names = osd_font_builtin_names();
    for (char **name = names; *name != NULL; name++) {
        g_autofree char *title = g_strdup_printf("Built-in “%s”", *name);
        osd_menu_add(menu, title, "fonts.add-font", *name);
    }
    return menu;
}

static GMenu *new_font_menu(void) {
    GMenu *menu = g_menu_new();
    osd_menu_add(menu, "Size, Weight and Fallbacks…", "fonts.properties", NULL);
    osd_menu_add(menu, "Use in Place of the First Font", "fonts.use", NULL);
    osd_menu_add(menu, "Rename Font…", "fonts.rename", NULL);
    osd_menu_add(menu, "Store Used Glyphs in the Project", "fonts.store", NULL);
    osd_menu_add(menu, "Delete Font", "fonts.delete", NULL);
    return menu;
}

void osd_font_commands_add_buttons(GtkWidget *page, GtkWidget *box) {
    GtkWidget *font_menu = osd_menu_button_for(new_font_menu(), "view-more-symbolic", "Font Menu");
    g_object_set_data(G_OBJECT(page), "font-menu", font_menu);
    osd_box_add(box, osd_menu_button_for(new_add_menu(), "list-add-symbolic", "Add Font"),
                font_menu, NULL);
}
