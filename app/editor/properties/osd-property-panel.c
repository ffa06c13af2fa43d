#include "properties/osd-property-panel.h"

#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-titles.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/screens/osd-new-element.h"
#include "editing/screens/osd-place.h"
#include "elements/osd-commit.h"
#include "elements/osd-element-icon.h"
#include "osd-wording.h"
#include "properties/osd-property-sections.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

/* These have pages of their own. */
#define ELSEWHERE "palette colour font glyph strings string settings"

#define OSD_TYPE_PROPERTY_PANEL (osd_property_panel_get_type())
G_DECLARE_FINAL_TYPE(OsdPropertyPanel, osd_property_panel, OSD, PROPERTY_PANEL, GtkBox)

struct _OsdPropertyPanel {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    OsdDocument *document; /* That of `elements`. */
    GPtrArray *elements;
    gboolean needs_rows;
    char *listed; /* The captions of `children`. */
    GtkWidget *header, *back, *icon, *title, *add, *fault, *body, *children;
};
G_DEFINE_FINAL_TYPE(OsdPropertyPanel, osd_property_panel, GTK_TYPE_BOX)

static const OsdElement *only_element(OsdPropertyPanel *self) {
    return self->elements->len == 1 ? self->elements->pdata[0] : NULL;
}

GMenu *osd_child_menu_new(const OsdElement *parent, const char *action) {
    GMenu *menu = g_menu_new();
    const OsdElementRule *rule = osd_schema_rule_of(parent);
    for (guint i = 0; rule != NULL && i < rule->children->len; i++) {
        const char *name = ((const OsdElementRule *)rule->children->pdata[i])->name;
        g_autofree char *title = osd_element_title(name);
        if (osd_element_can_hold(parent, name) && !osd_word_is_one_of(name, ELSEWHERE))
            osd_menu_add(menu, title, action, name);
    }
    return menu;
}

static void turn_to(OsdPropertyPanel *self, const OsdElement *element) {
    osd_property_panel_show(GTK_WIDGET(self), element);
    g_signal_emit_by_name(self, "turned", element);
}

static void on_back(OsdPropertyPanel *self) {
    if (only_element(self) != NULL)
        turn_to(self, only_element(self)->parent);
}

static void on_add(GSimpleAction *action, GVariant *name, gpointer data) {
    OsdPropertyPanel *self = data;
    if (only_element(self) == NULL)
        return;
    g_autoptr(OsdChange) change = osd_change_new(self->document, NULL);
    osd_change_add_element(change, only_element(self), g_variant_get_string(name, NULL));
    if (osd_editor_commit(data, change, "Add", NULL))
        turn_to(self, osd_workbench_selected(self->bench));
}

static const OsdElement *child_of_button(OsdPropertyPanel *self, GtkWidget *button) {
    const guint index = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(button), "index"));
    const OsdElement *parent = only_element(self);
    return parent != NULL && index < parent->children->len ? parent->children->pdata[index] : NULL;
}

static void on_open_child(GtkWidget *button, OsdPropertyPanel *self) {
    if (child_of_button(self, button) != NULL)
        turn_to(self, child_of_button(self, button));
}

static void on_remove_child(GtkWidget *button, OsdPropertyPanel *self) {
    g_autoptr(OsdEdit) edit = osd_edit_new(self->document);
    if (child_of_button(self, button) != NULL)
        osd_edit_remove(edit, child_of_button(self, button));
    osd_editor_apply(GTK_WIDGET(self), edit, "Delete", NULL);
}

static void add_child_line(OsdPropertyPanel *self, const OsdElement *child, guint index,
                           const char *text) {
    GtkWidget *label = osd_label_new(text);
    g_object_set(label, "max-width-chars", 8, "hexpand", TRUE, NULL);
    GtkWidget *face = osd_box_new(
        GTK_ORIENTATION_HORIZONTAL, 6,
        gtk_image_new_from_icon_name(osd_element_icon(child->name), GTK_ICON_SIZE_BUTTON), label,
        NULL);
    g_autofree char *removal = g_strconcat("Delete ", text, NULL);
    GtkWidget *open = osd_named(g_object_new(GTK_TYPE_BUTTON, "child", face, NULL), text);
    GtkWidget *remove = osd_icon_button_new("user-trash-symbolic", removal, NULL);
    g_object_set_data(G_OBJECT(open), "index", GUINT_TO_POINTER(index));
    g_object_set_data(G_OBJECT(remove), "index", GUINT_TO_POINTER(index));
    g_signal_connect(open, "clicked", G_CALLBACK(on_open_child), self);
    g_signal_connect(remove, "clicked", G_CALLBACK(on_remove_child), self);
    GtkWidget *line = osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0, open, remove, NULL);
    gtk_widget_show_all(osd_styled(line, "linked"));
    gtk_container_add(GTK_CONTAINER(self->children), line);
}

/* One for each child; empty for those that are not listed. */
static GStrv child_captions(OsdPropertyPanel *self) {
    g_autoptr(GStrvBuilder) captions = g_strv_builder_new();
    const OsdElement *parent = only_element(self);
    for (guint i = 0; parent != NULL && parent->parent != NULL && i < parent->children->len; i++) {
        const OsdElement *child = parent->children->pdata[i];
        const gboolean is_listed =
            (osd_element_is(child, "detail") || !osd_place_is_free(child)) &&
            !osd_place_is_slot(child) && !osd_element_is_one_of(child, ELSEWHERE) &&
            (!osd_element_is(child, "option") || osd_element_is(parent, "target"));
        g_autofree char *title = osd_element_title(child->name);
        g_autofree char *caption =
            is_listed ? osd_element_caption(child, osd_workbench_language_code(self->bench)) : NULL;
        g_autofree char *text = g_strchomp(g_strjoin(" ", title, caption, NULL));
        g_strv_builder_add(captions, is_listed ? text : "");
    }
    return g_strv_builder_end(captions);
}

static void offer_children(OsdPropertyPanel *self) {
    g_autoptr(GMenu) menu = only_element(self) != NULL
                                ? osd_child_menu_new(only_element(self), "properties.add")
                                : g_menu_new();
    gtk_menu_button_set_menu_model(GTK_MENU_BUTTON(self->add), G_MENU_MODEL(menu));
    gtk_widget_set_visible(self->add, g_menu_model_get_n_items(G_MENU_MODEL(menu)) > 0);
}

static void list_children(OsdPropertyPanel *self) {
    g_auto(GStrv) captions = child_captions(self);
    g_autofree char *old = self->listed;
    self->listed = g_strjoinv("\n", captions);
    if (g_strcmp0(old, self->listed) == 0)
        return;
    offer_children(self);
    osd_container_clear(self->children);
    for (guint i = 0; captions[i] != NULL; i++) {
        if (*captions[i] != '\0')
            add_child_line(self, only_element(self)->children->pdata[i], i, captions[i]);
    }
    gtk_widget_set_visible(self->children, self->listed[strspn(self->listed, "\n")] != '\0');
}

static void show_fault(OsdPropertyPanel *self) {
    g_autoptr(GHashTable) faults = osd_faults_by_element(self->bench);
    const OsdDiagnostic *fault = g_hash_table_lookup(faults, only_element(self));
    gtk_widget_set_visible(self->fault, fault != NULL);
    if (fault == NULL)
        return;
    g_autofree char *plain = osd_summary_for_people(fault->cause);
    g_autofree char *text = osd_sentence(plain);
    osd_label_update(self->fault, text);
    osd_style_set(self->fault, "grave", fault->severity == OSD_SEVERITY_ERROR);
}

static void make_rows(OsdPropertyPanel *self) {
    const OsdElement *one = only_element(self);
    osd_container_clear(self->body);
    g_clear_pointer(&self->listed, g_free);
    gtk_widget_set_visible(self->header, self->elements->len > 0);
    if (self->elements->len == 0)
        return;
    g_autofree char *title = one != NULL ? osd_element_title(one->name)
                                         : g_strdup_printf("%u Elements", self->elements->len);
    const OsdElementRule *rule = one != NULL ? osd_schema_rule_of(one) : NULL;
    g_autofree char *summary = rule != NULL ? osd_summary_for_people(rule->summary) : NULL;
    g_object_set(self->title, "label", title, "tooltip-text", summary, NULL);
    gtk_image_set_from_icon_name(GTK_IMAGE(self->icon),
                                 osd_element_icon(one != NULL ? one->name : "group"),
                                 GTK_ICON_SIZE_BUTTON);
    gtk_widget_set_visible(self->back, one != NULL && one->parent != NULL &&
                                           one->parent->parent != NULL &&
                                           !osd_element_is_one_of(one->parent, "palette settings"));
    GtkWidget *sections = osd_property_sections_new(self->bench, self->elements);
    gtk_container_add(GTK_CONTAINER(self->body), sections);
    gtk_widget_show_all(sections);
}

static void update_sections(GtkWidget *sections, gpointer data) {
    osd_property_sections_update(sections);
}

static void refresh(GtkWidget *widget) {
    OsdPropertyPanel *self = OSD_PROPERTY_PANEL(widget);
    if (self->needs_rows)
        make_rows(self);
    self->needs_rows = FALSE;
    gtk_container_foreach(GTK_CONTAINER(self->body), update_sections, NULL);
    list_children(self);
    show_fault(self);
}

/* At once, so that no row ever holds an element that is gone. */
static void follow(OsdPropertyPanel *self) {
    g_autoptr(OsdDocument) before = self->document;
    self->document = osd_document_ref(osd_workbench_document(self->bench));
    for (guint i = self->elements->len; i-- > 0;) {
        self->elements->pdata[i] =
            (gpointer)osd_element_follow(before, self->elements->pdata[i], self->document);
        if (self->elements->pdata[i] == NULL) {
            g_ptr_array_remove_index(self->elements, i);
            self->needs_rows = TRUE;
        }
    }
}

static gboolean are_of_one_form(const OsdElement *a, const OsdElement *b) {
    return osd_schema_rule_of(a) == osd_schema_rule_of(b) &&
           osd_place_is_slot(a) == osd_place_is_slot(b) &&
           (!osd_element_is(a, "override") || are_of_one_form(a->parent, b->parent));
}

void osd_property_panel_show_many(GtkWidget *panel, const GPtrArray *elements) {
    OsdPropertyPanel *self = OSD_PROPERTY_PANEL(panel);
    follow(self);
    gboolean is_same = elements->len == self->elements->len;
    gboolean is_alike = is_same;
    for (guint i = 0; i < elements->len && is_alike; i++) {
        is_same &= elements->pdata[i] == self->elements->pdata[i];
        is_alike = are_of_one_form(elements->pdata[i], self->elements->pdata[i]);
    }
    if (is_same)
        return;
    g_ptr_array_set_size(self->elements, 0);
    if (!is_alike) {
        g_ptr_array_unref(self->elements);
        self->elements = g_ptr_array_new();
        self->needs_rows = TRUE;
    }
    g_ptr_array_extend(self->elements, (GPtrArray *)elements, NULL, NULL);
    refresh(panel);
}

void osd_property_panel_show(GtkWidget *panel, const OsdElement *element) {
    g_autoptr(GPtrArray) elements = g_ptr_array_new();
    if (element != NULL)
        g_ptr_array_add(elements, (gpointer)element);
    osd_property_panel_show_many(panel, elements);
}

/* Its entries lose the focus as they go, and must then find nothing to change. */
static void osd_property_panel_dispose(GObject *object) {
    OsdPropertyPanel *self = OSD_PROPERTY_PANEL(object);
    g_ptr_array_set_size(self->elements, 0);
    G_OBJECT_CLASS(osd_property_panel_parent_class)->dispose(object);
}

static void osd_property_panel_finalize(GObject *object) {
    OsdPropertyPanel *self = OSD_PROPERTY_PANEL(object);
    g_ptr_array_unref(self->elements);
    osd_document_unref(self->document);
    g_free(self->listed);
    G_OBJECT_CLASS(osd_property_panel_parent_class)->finalize(object);
}

static void osd_property_panel_class_init(OsdPropertyPanelClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_property_panel_dispose;
    G_OBJECT_CLASS(klass)->finalize = osd_property_panel_finalize;
    g_signal_new("turned", OSD_TYPE_PROPERTY_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static GtkWidget *new_header(OsdPropertyPanel *self) {
    self->back = osd_icon_button_new("go-previous-symbolic", "Go to What Holds It", NULL);
    g_signal_connect_swapped(self->back, "clicked", G_CALLBACK(on_back), self);
    self->icon = gtk_image_new();
    self->title = osd_heading_new("");
    self->add =
        g_object_new(GTK_TYPE_MENU_BUTTON, "use-popover", FALSE, "image",
                     gtk_image_new_from_icon_name("list-add-symbolic", GTK_ICON_SIZE_BUTTON),
                     "tooltip-text", "Add something to it", NULL);
    osd_named(self->add, "Add to It");
    GtkWidget *header = osd_box_new(
        GTK_ORIENTATION_HORIZONTAL, 6, osd_hidden_until_shown(osd_styled(self->back, "flat")),
        self->icon, self->title, osd_hidden_until_shown(osd_styled(self->add, "flat")), NULL);
    gtk_container_child_set(GTK_CONTAINER(header), self->title, "expand", TRUE, NULL);
    gtk_widget_set_size_request(header, -1, 28);
    return osd_hidden_until_shown(header);
}

static void osd_property_panel_init(OsdPropertyPanel *self) {
    static const GActionEntry entries[] = {
        {.name = "add", .activate = on_add, .parameter_type = "s"}};
    osd_actions_add(GTK_WIDGET(self), "properties", entries, G_N_ELEMENTS(entries));
    self->elements = g_ptr_array_new();
    self->header = new_header(self);
    self->fault = osd_hidden_until_shown(osd_styled(osd_hint_new(""), "fault"));
    osd_style_set(self->fault, "dim-label", FALSE);
    self->children = osd_hidden_until_shown(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4));
    self->body = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    osd_box_add(GTK_WIDGET(self), self->header, self->fault, self->children, self->body, NULL);
}

GtkWidget *osd_property_panel_new(OsdWorkbench *bench) {
    OsdPropertyPanel *self =
        g_object_new(OSD_TYPE_PROPERTY_PANEL, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 8,
                     "hexpand", FALSE, NULL);
    self->bench = bench;
    self->document = osd_document_ref(osd_workbench_document(bench));
    g_signal_connect_object(bench, "changed", G_CALLBACK(follow), self, G_CONNECT_SWAPPED);
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES | OSD_FOLLOW_CHECKS, refresh);
    return osd_named(osd_styled(osd_styled(GTK_WIDGET(self), "compact"), "properties"),
                     "Properties");
}
