#include "screens/osd-screens-commands.h"

#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-titles.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/screens/osd-arrange.h"
#include "editing/screens/osd-clipping.h"
#include "editing/screens/osd-new-element.h"
#include "editing/screens/osd-placeholder.h"
#include "editing/screens/osd-structure.h"
#include "elements/osd-commit.h"
#include "elements/osd-uses.h"
#include "properties/osd-property-panel.h"
#include "widgets/osd-actions.h"

#define CLIPPING_TARGET "application/x-osdsmith-elements"

static char *copy_selection(OsdWorkbench *bench) {
    return osd_clipping_copy(osd_workbench_document(bench), osd_workbench_stage(bench),
                             osd_workbench_selection(bench));
}

static void give_clipping(GtkClipboard *clipboard, GtkSelectionData *data, guint info,
                          gpointer text) {
    gtk_selection_data_set(data, gtk_selection_data_get_target(data), 8, text, (int)strlen(text));
}

static void drop_clipping(GtkClipboard *clipboard, gpointer text) {
    g_free(text);
}

static void on_copy(GSimpleAction *action, GVariant *parameter, gpointer page) {
    static const GtkTargetEntry target = {(char *)CLIPPING_TARGET, 0, 0};
    GtkClipboard *clipboard = gtk_widget_get_clipboard(page, GDK_SELECTION_CLIPBOARD);
    char *text = copy_selection(osd_editor_workbench(page));
    if (text != NULL &&
        gtk_clipboard_set_with_data(clipboard, &target, 1, give_clipping, drop_clipping, text))
        gtk_clipboard_set_can_store(clipboard, NULL, 0);
    else
        g_free(text);
}

static void paste(GtkWidget *page, const char *clipping, const char *title) {
    OsdWorkbench *bench = osd_editor_workbench(page);
    g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(bench), NULL);
    osd_clipping_paste(change, osd_workbench_stage(bench), clipping, osd_workbench_selected(bench));
    osd_editor_commit(page, change, title, NULL);
}

static void take_clipping(GtkClipboard *clipboard, GtkSelectionData *data, gpointer user_data) {
    g_autoptr(GtkWidget) page = user_data;
    const guchar *text = gtk_selection_data_get_data(data);
    if (gtk_widget_get_mapped(page))
        paste(page, text != NULL ? (const char *)text : "", "Paste");
}

static void on_paste(GSimpleAction *action, GVariant *parameter, gpointer page) {
    gtk_clipboard_request_contents(gtk_widget_get_clipboard(page, GDK_SELECTION_CLIPBOARD),
                                   gdk_atom_intern_static_string(CLIPPING_TARGET), take_clipping,
                                   g_object_ref(page));
}

static void on_duplicate(GSimpleAction *action, GVariant *parameter, gpointer page) {
    g_autofree char *clipping = copy_selection(osd_editor_workbench(page));
    if (clipping != NULL)
        paste(page, clipping, "Duplicate");
}

static void remove_selection(GtkWidget *page, const char *title) {
    g_autoptr(OsdChange) change = osd_change_of_selection(osd_editor_workbench(page));
    osd_structure_remove(change);
    osd_placeholder_drop_unused(change);
    osd_editor_commit(page, change, title, NULL);
}

static void on_cut(GSimpleAction *action, GVariant *parameter, gpointer page) {
    on_copy(action, parameter, page);
    remove_selection(page, "Cut");
}

static void on_delete(GSimpleAction *action, GVariant *parameter, gpointer page) {
    OsdWorkbench *bench = osd_editor_workbench(page);
    const OsdElement *selected = osd_workbench_selected(bench);
    if (osd_workbench_selection(bench)->len == 1 && osd_declared_kind(selected) != NULL) {
        osd_editor_delete(page, selected);
        return;
    }
    g_autoptr(GPtrArray) uses = g_ptr_array_new();
    OSD_EACH (const OsdElement, element, osd_workbench_selection(bench)) {
        if (!osd_place_is_free(element) || osd_element_is(element, "tabs"))
            g_ptr_array_extend_and_steal(
                uses, osd_definition_uses(osd_workbench_document(bench), element));
    }
    if (osd_confirm_deleting(page, "what is selected", uses, NULL, NULL))
        remove_selection(page, "Delete");
}

static void on_select_all(GSimpleAction *action, GVariant *parameter, gpointer page) {
    OsdWorkbench *bench = osd_editor_workbench(page);
    const OsdStage *stage = osd_workbench_stage(bench);
    if (stage == NULL)
        return;
    g_autoptr(GPtrArray) all = osd_stage_sweep(stage, (OsdRect){0, 0, G_MAXINT16, G_MAXINT16});
    osd_workbench_select_many(bench, all);
}

static void on_reorder(GSimpleAction *action, GVariant *way, gpointer page) {
    g_autoptr(OsdChange) change = osd_change_of_selection(osd_editor_workbench(page));
    osd_structure_reorder(change, g_str_equal(g_variant_get_string(way, NULL), "up"));
    osd_editor_commit(page, change, "Reorder", NULL);
}

static void on_wrap(GSimpleAction *action, GVariant *parameter, gpointer page) {
    const char *name = g_action_get_name(G_ACTION(action)) + strlen("make-");
    g_autofree char *kind = osd_element_title(name);
    g_autofree char *title = g_strconcat("Make ", kind, NULL);
    g_autoptr(OsdChange) change = osd_change_of_selection(osd_editor_workbench(page));
    osd_structure_wrap(change, name);
    osd_editor_commit(page, change, title, NULL);
}

static void on_ungroup(GSimpleAction *action, GVariant *parameter, gpointer page) {
    g_autoptr(OsdChange) change = osd_change_of_selection(osd_editor_workbench(page));
    osd_structure_ungroup(change);
    osd_editor_commit(page, change, "Ungroup", NULL);
}

/* The parameter is the OsdSides as they are seen. */
static void on_align(GSimpleAction *action, GVariant *sides, gpointer page) {
    OsdWorkbench *bench = osd_editor_workbench(page);
    const OsdStage *stage = osd_workbench_stage(bench);
    g_autoptr(OsdChange) change = osd_change_of_selection(bench);
    if (stage != NULL)
        osd_arrange_align(change, stage, osd_sides_as_seen(stage, g_variant_get_int32(sides)));
    osd_editor_commit(page, change, "Align", NULL);
}

static void on_distribute(GSimpleAction *action, GVariant *vertically, gpointer page) {
    OsdWorkbench *bench = osd_editor_workbench(page);
    g_autoptr(OsdChange) change = osd_change_of_selection(bench);
    if (osd_workbench_stage(bench) != NULL)
        osd_arrange_distribute(change, osd_workbench_stage(bench),
                               g_variant_get_boolean(vertically));
    osd_editor_commit(page, change, "Distribute", NULL);
}

static void add_child(GtkWidget *page, const OsdElement *parent, GVariant *name) {
    g_autoptr(OsdChange) change =
        osd_change_new(osd_workbench_document(osd_editor_workbench(page)), NULL);
    g_autofree char *kind = osd_element_title(g_variant_get_string(name, NULL));
    g_autofree char *title = g_strconcat("Add ", kind, NULL);
    osd_change_add_element(change, parent, g_variant_get_string(name, NULL));
    osd_editor_commit(page, change, title, NULL);
}

static void on_new(GSimpleAction *action, GVariant *name, gpointer page) {
    add_child(page, osd_workbench_document(osd_editor_workbench(page))->root, name);
}

static void on_add_child(GSimpleAction *action, GVariant *name, gpointer page) {
    if (osd_workbench_selected(osd_editor_workbench(page)) != NULL)
        add_child(page, osd_workbench_selected(osd_editor_workbench(page)), name);
}

void osd_screens_commands_add(GtkWidget *page) {
    static const GActionEntry entries[] = {
        {.name = "cut", .activate = on_cut},
        {.name = "copy", .activate = on_copy},
        {.name = "paste", .activate = on_paste},
        {.name = "duplicate", .activate = on_duplicate},
        {.name = "delete", .activate = on_delete},
        {.name = "select-all", .activate = on_select_all},
        {.name = "reorder", .activate = on_reorder, .parameter_type = "s"},
        {.name = "make-group", .activate = on_wrap},
        {.name = "make-item", .activate = on_wrap},
        {.name = "make-part", .activate = on_wrap},
        {.name = "ungroup", .activate = on_ungroup},
        {.name = "align", .activate = on_align, .parameter_type = "i"},
        {.name = "distribute", .activate = on_distribute, .parameter_type = "b"},
        {.name = "new", .activate = on_new, .parameter_type = "s"},
        {.name = "add-child", .activate = on_add_child, .parameter_type = "s"},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(gtk_widget_get_action_group(page, "screens")),
                                    entries, G_N_ELEMENTS(entries), page);
}

void osd_screens_commands_enable(GtkWidget *page, OsdWorkbench *bench) {
    const GPtrArray *selection = osd_workbench_selection(bench);
    g_autoptr(GPtrArray) elements = osd_structure_outermost(selection);
    guint placed = 0;
    OSD_EACH (const OsdElement, element, elements)
        placed += osd_place_is_free(element);
    const gboolean has_stage = osd_workbench_stage(bench) != NULL;
    const struct {
        const char *names;
        gboolean is_enabled;
    } states[] = {
        {"cut copy duplicate delete reorder", elements->len > 0},
        {"add select-all", has_stage},
        {"align", has_stage && placed > 0},
        {"distribute", has_stage && placed > 2},
        {"make-group", osd_structure_can_wrap(selection, "group")},
        {"make-item", osd_structure_can_wrap(selection, "item")},
        {"make-part", osd_structure_can_wrap(selection, "part")},
        {"ungroup", elements->len == 1 && osd_element_is(elements->pdata[0], "group")},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(states); i++) {
        g_auto(GStrv) names = g_strsplit(states[i].names, " ", -1);
        for (guint j = 0; names[j] != NULL; j++)
            osd_action_enable(page, "screens", names[j], states[i].is_enabled);
    }
}

/* In the order of the menu. One without a title ends a section, and is not in the menu. */
static const struct {
    const char *title, *action, *keys;
} commands[] = {
    {"Cu_t", "cut", "<Primary>x"},
    {"_Copy", "copy", "<Primary>c"},
    {"_Paste", "paste", "<Primary>v"},
    {"D_uplicate", "duplicate", "<Primary>d"},
    {"_Delete", "delete", "Delete"},
    {NULL, "delete", "BackSpace"},
    {"_Edit Text", "type", "F2"},
    {"Move U_p in the Order", "reorder::up", "<Primary>bracketleft"},
    {"Move Do_wn in the Order", "reorder::down", "<Primary>bracketright"},
    {NULL, "select-all", "<Primary>a"},
    {"_Group", "make-group", "<Primary>g"},
    {"U_ngroup", "ungroup", "<Primary><Shift>g"},
    {"Make an _Item", "make-item", "<Primary>i"},
    {"Make a Pa_rt", "make-part", "<Primary>k"},
    {NULL, "tool::select", "v"},
    {NULL, "tool::paint", "b"},
    {NULL, "grid", "<Primary>apostrophe"},
};

const OsdShortcut osd_screens_shortcuts[] = {
    {"Move; with Shift, further", "Left Up Right Down", NULL},
    {"Resize", "<Primary>Right <Primary>Down", NULL},
    {"Select the next element", "<Alt>Down", NULL},
    {"Type the text, or go inside", "Return", NULL},
    {"Select what holds it", "Escape", NULL},
    {"Duplicate", "<Primary>d", NULL},
    {"Move in the order", "<Primary>bracketleft <Primary>bracketright", NULL},
    {"Group", "<Primary>g", NULL},
    {"Ungroup", "<Primary><Shift>g", NULL},
    {"Make an item", "<Primary>i", NULL},
    {"Make a part", "<Primary>k", NULL},
    {"Select", "v", NULL},
    {"Paint cells", "b", NULL},
    {"Cell grid", "<Primary>apostrophe", NULL},
    {"Pan, with a drag", "space", NULL},
    {NULL},
};

gboolean osd_screens_commands_press(GtkWidget *page, const GdkEventKey *event) {
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        guint key = 0;
        GdkModifierType modifiers = 0;
        gtk_accelerator_parse(commands[i].keys, &key, &modifiers);
        if (gdk_keyval_to_lower(event->keyval) != key ||
            (event->state & gtk_accelerator_get_default_mod_mask()) != modifiers)
            continue;
        osd_action_activate(page, "screens", commands[i].action);
        return TRUE;
    }
    return FALSE;
}

GMenu *osd_screens_menu_new(OsdWorkbench *bench) {
    GMenu *menu = g_menu_new();
    if (osd_workbench_selection(bench)->len == 1) {
        g_autoptr(GMenu) children =
            osd_child_menu_new(osd_workbench_selected(bench), "screens.add-child");
        if (g_menu_model_get_n_items(G_MENU_MODEL(children)) > 0)
            g_menu_append_submenu(menu, "_Add to It", G_MENU_MODEL(children));
    }
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(GMenu) section = g_menu_new();
        for (; i < G_N_ELEMENTS(commands) && commands[i].title != NULL; i++) {
            g_autofree char *action = g_strconcat("screens.", commands[i].action, NULL);
            g_autoptr(GMenuItem) item = g_menu_item_new(commands[i].title, action);
            g_menu_item_set_attribute(item, "accel", "s", commands[i].keys);
            g_menu_append_item(section, item);
        }
        g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    }
    return menu;
}
