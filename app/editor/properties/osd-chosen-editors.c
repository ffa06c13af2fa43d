/* The editors that are clicked. */
#include "editing/elements/osd-titles.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/properties/osd-ability.h"
#include "editing/properties/osd-implied.h"
#include "editing/screens/osd-placeholder.h"
#include "properties/osd-picker.h"
#include "properties/osd-property-row.h"
#include "properties/osd-swatch.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"

static void choose(OsdPropertyRow *row, const char *value) {
    const char *wanted = osd_property_row_set(row, value);
    if (wanted != NULL)
        osd_editor_tell(GTK_WIDGET(row), "“%s” needs %s", row->title, wanted);
    if (!row->is_showing)
        osd_property_row_end_step(row);
}

/* The panel makes its rows anew if the file changes under a dialog. */
static gboolean is_destroyed(OsdPropertyRow *row) {
    return gtk_widget_get_parent(GTK_WIDGET(row)) == NULL;
}

static gboolean says_yes(const char *value) {
    return value != NULL && g_ascii_strcasecmp(value, "yes") == 0;
}

static void on_switched(GtkSwitch *toggle, GParamSpec *property, OsdPropertyRow *row) {
    choose(row, gtk_switch_get_active(toggle) ? "yes" : "no");
}

static GtkWidget *create_switch(OsdPropertyRow *row) {
    GtkWidget *toggle = g_object_new(GTK_TYPE_SWITCH, "halign", GTK_ALIGN_START, NULL);
    g_signal_connect(toggle, "notify::active", G_CALLBACK(on_switched), row);
    return osd_named(toggle, row->title);
}

static void show_switch(OsdPropertyRow *row, const char *value) {
    g_autofree char *implied = osd_implied_value(NULL, osd_property_row_element(row), row->rule);
    const gboolean is_on =
        says_yes(value != NULL ? value : osd_property_row_fallback(row, implied));
    if (gtk_switch_get_active(GTK_SWITCH(row->editor)) != is_on)
        gtk_switch_set_active(GTK_SWITCH(row->editor), is_on);
}

const OsdEditorKind osd_switch_editor = {create_switch, show_switch};

static GPtrArray *list_creations(OsdPropertyRow *row, const char *kind) {
    static const struct {
        const char *kind, *element, *title;
    } creations[] = {
        {"colour", "colour", "New Colour…"}, {"setting", "number", "New Number"},
        {"setting", "choice", "New Choice"}, {"setting", "toggle", "New Toggle"},
        {"screen", "screen", "New Screen"},  {"screen", "popup", "New Pop-up"},
        {"style", "style", "New Style"},     {"part", "part", "New Part"},
    };
    GPtrArray *choices = osd_picks_new();
    for (gsize i = 0; i < G_N_ELEMENTS(creations); i++) {
        if (g_strcmp0(kind, creations[i].kind) == 0)
            osd_picks_add(choices, creations[i].element, creations[i].title);
    }
    if (g_strcmp0(kind, "setting") == 0 &&
        osd_workbench_project(row->bench)->language_setting == NULL)
        osd_picks_add(choices, "languages", "Choice of Languages");
    return choices;
}

static void offer(OsdPicker *picker, OsdPropertyRow *row) {
    const OsdElement *element = osd_property_row_element(row);
    const OsdAttributeRule *rule = row->rule;
    g_autoptr(GPtrArray) choices = osd_picks_for(element, rule);
    OSD_EACH (OsdPick, choice, choices)
        choice->lack = osd_ability_lack_of_word(osd_property_row_chip(row), element, rule->name,
                                                choice->value);
    g_autoptr(GPtrArray) creations = list_creations(row, rule->is_list ? NULL : rule->refers_to);
    osd_picker_offer(picker, &(OsdOffer){
                                 .choices = choices,
                                 .creations = creations,
                                 .none = rule->required ? NULL : "Not Set",
                                 .takes_many = osd_form_of(element, rule) == OSD_FORM_PICK_MANY,
                                 .takes_any_name = osd_picks_are_open(element, rule),
                                 .near = element,
                                 .kind = rule->refers_to,
                             });
}

/* NULL if the user cancels. */
static char *ask_for_rgb(GtkWidget *parent) {
    OsdRgb colour = OSD_CLEAR;
    return osd_choose_colour(parent, "New Colour", &colour) ? g_strdup_printf("%06x", colour)
                                                            : NULL;
}

static void on_create(OsdPropertyRow *row, const char *name) {
    g_autoptr(GObject) kept = g_object_ref(G_OBJECT(row));
    const gboolean is_colour = g_str_equal(name, "colour");
    g_autofree char *rgb = is_colour ? ask_for_rgb(GTK_WIDGET(row)) : NULL;
    const OsdElement *element = osd_property_row_element(row);
    if (element == NULL || is_destroyed(row) || (is_colour && rgb == NULL))
        return;
    g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(row->bench), NULL);
    const char *id = is_colour ? osd_placeholder_rgb(change, row->rule->name, rgb)
                               : osd_placeholder_for(change, name, element);
    OSD_EACH (const OsdElement, each, row->elements)
        osd_edit_set_attribute(change->edit, each, row->rule->name, id);
    osd_change_step_aside(change);
    osd_property_row_commit(row, change);
    osd_property_row_end_step(row);
}

static GtkWidget *create_pick(OsdPropertyRow *row) {
    GtkWidget *picker = osd_picker_new(row->title);
    g_signal_connect(picker, "clicked", G_CALLBACK(offer), row);
    g_signal_connect_swapped(picker, "picked", G_CALLBACK(choose), row);
    g_signal_connect_swapped(picker, "create", G_CALLBACK(on_create), row);
    return picker;
}

static const char *blank_title(const OsdAttributeRule *rule) {
    if (osd_word_is_one_of(rule->name, "only chip panel variant lang theme languages") &&
        rule->is_list)
        return "All";
    return rule->words != NULL ||
                   osd_word_is_one_of(rule->name, "font colour typeset panel start on off")
               ? "Default"
               : "None";
}

static void show_pick(OsdPropertyRow *row, const char *value) {
    const OsdElement *element = osd_property_row_element(row);
    g_autofree char *implied = osd_implied_value(NULL, element, row->rule);
    const char *shown =
        value != NULL
            ? value
            : osd_property_row_fallback(row, implied != NULL ? implied : blank_title(row->rule));
    g_autofree char *title = row->rule->words != NULL ? osd_word_title(shown) : g_strdup(shown);
    osd_picker_show(OSD_PICKER(row->editor), value, title,
                    osd_swatch_new(row->editor, element, row->rule->refers_to, shown));
}

const OsdEditorKind osd_pick_editor = {create_pick, show_pick};

static void on_browse(OsdPropertyRow *row) {
    g_autoptr(GObject) kept = g_object_ref(G_OBJECT(row));
    const gboolean is_picture = osd_element_is_one_of(osd_property_row_element(row), "picture");
    g_autofree char *path =
        osd_editor_choose_asset(GTK_WIDGET(row), is_picture ? "Choose a Picture" : "Choose a File",
                                is_picture ? "image" : NULL);
    if (path != NULL && row->elements->len > 0 && !is_destroyed(row))
        choose(row, path);
}

static GtkWidget *create_file(OsdPropertyRow *row) {
    GtkWidget *picker = osd_picker_new(row->title);
    g_signal_connect_swapped(picker, "clicked", G_CALLBACK(on_browse), row);
    return picker;
}

static void show_file(OsdPropertyRow *row, const char *value) {
    const gboolean is_chosen = value != NULL && *value != '\0';
    g_autofree char *name = is_chosen ? g_path_get_basename(value) : g_strdup("Choose…");
    osd_picker_show(OSD_PICKER(row->editor), is_chosen ? value : NULL, name, NULL);
}

const OsdEditorKind osd_file_editor = {create_file, show_file};

static void on_colour_set(GtkColorChooser *chooser, OsdPropertyRow *row) {
    g_autofree char *rgb = g_strdup_printf("%06x", osd_chosen_rgb(chooser));
    choose(row, rgb);
}

static GtkWidget *create_rgb(OsdPropertyRow *row) {
    GtkWidget *button = g_object_new(GTK_TYPE_COLOR_BUTTON, "show-editor", TRUE, NULL);
    g_signal_connect(button, "color-set", G_CALLBACK(on_colour_set), row);
    return osd_named(button, row->title);
}

static void show_rgb(OsdPropertyRow *row, const char *value) {
    const char *shown = value != NULL ? value : osd_property_row_fallback(row, "000000");
    g_autofree char *text = g_strconcat("#", shown + strspn(shown, " #"), NULL);
    GdkRGBA colour;
    if (gdk_rgba_parse(&colour, text))
        gtk_color_chooser_set_rgba(GTK_COLOR_CHOOSER(row->editor), &colour);
}

const OsdEditorKind osd_rgb_editor = {create_rgb, show_rgb};
