#include "properties/osd-property-row.h"

#include "editing/elements/osd-titles.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/properties/osd-ability.h"
#include "editing/screens/osd-placeholder.h"
#include "editing/views/osd-stage.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { TITLE_WIDTH = 92 };

G_DEFINE_FINAL_TYPE(OsdPropertyRow, osd_property_row, GTK_TYPE_BOX)

static void osd_property_row_finalize(GObject *object) {
    OsdPropertyRow *self = OSD_PROPERTY_ROW(object);
    g_ptr_array_unref(self->elements);
    g_clear_pointer(&self->written, osd_document_unref);
    g_free(self->title);
    G_OBJECT_CLASS(osd_property_row_parent_class)->finalize(object);
}

static void osd_property_row_class_init(OsdPropertyRowClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_property_row_finalize;
}

static void osd_property_row_init(OsdPropertyRow *self) {}

/* An item's text is that of its label. */
static const OsdElement *holder_in(OsdPropertyRow *self, const OsdElement *element) {
    const OsdElement *label =
        osd_element_is(element, "item") ? osd_element_child(element, "label") : NULL;
    return g_str_equal(self->rule->name, "text") && label != NULL &&
                   osd_element_get(element, "text") == NULL &&
                   osd_element_get(label, "text") != NULL
               ? label
               : element;
}

const OsdElement *osd_property_row_element(OsdPropertyRow *self) {
    return self->elements->len > 0 ? holder_in(self, self->elements->pdata[0]) : NULL;
}

static const char *value_in(OsdPropertyRow *self, const OsdElement *element) {
    return osd_element_get(holder_in(self, element), self->rule->name);
}

static gboolean is_mixed(OsdPropertyRow *self) {
    OSD_EACH (const OsdElement, element, self->elements) {
        if (g_strcmp0(value_in(self, element), value_in(self, self->elements->pdata[0])) != 0)
            return TRUE;
    }
    return FALSE;
}

const char *osd_property_row_value(OsdPropertyRow *self) {
    return self->elements->len == 0 || is_mixed(self) ? NULL
                                                      : value_in(self, self->elements->pdata[0]);
}

const char *osd_property_row_fallback(OsdPropertyRow *self, const char *otherwise) {
    if (is_mixed(self))
        return "Mixed";
    const char *inherited = osd_element_inherit(self->elements->pdata[0], self->rule->name);
    return inherited != NULL ? inherited : otherwise;
}

const OsdChip *osd_property_row_chip(OsdPropertyRow *self) {
    const OsdStage *stage = osd_workbench_stage(self->bench);
    return stage != NULL ? osd_stage_build(stage)->job->chip : NULL;
}

void osd_property_row_commit(OsdPropertyRow *self, OsdChange *change) {
    if (g_str_equal(self->rule->name, "setting"))
        osd_placeholder_drop_unused(change);
    g_autofree char *title = g_strdup_printf("Change “%s”", self->title);
    g_autofree char *gesture = g_strdup_printf("property %p", (void *)self);
    osd_editor_commit(GTK_WIDGET(self), change, title, gesture);
    g_clear_pointer(&self->written, osd_document_unref);
    self->written = osd_document_ref(osd_workbench_document(self->bench));
}

void osd_property_row_end_step(OsdPropertyRow *self) {
    osd_session_end_gesture(osd_workbench_session(self->bench));
    g_clear_pointer(&self->written, osd_document_unref);
}

static gboolean is_required(OsdPropertyRow *self) {
    const OsdElement *element = osd_property_row_element(self);
    return self->rule->required && element != NULL && !osd_element_is(element, "override");
}

static const char *mismatch(OsdPropertyRow *self, const char *value) {
    const OsdAttributeRule *rule = self->rule;
    if (value == NULL)
        return is_required(self) ? "a value" : NULL;
    if (rule->is_integer && !g_ascii_string_to_signed(value, 10, rule->min, rule->max, NULL, NULL))
        return "a whole number within its limits";
    return rule->pattern != NULL && !g_regex_match(rule->pattern, value, 0, NULL)
               ? rule->pattern_summary
               : NULL;
}

const char *osd_property_row_set(OsdPropertyRow *self, const char *value) {
    if (self->is_showing || mismatch(self, value) != NULL)
        return self->is_showing ? NULL : mismatch(self, value);
    g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(self->bench), NULL);
    OSD_EACH (const OsdElement, element, self->elements)
        osd_edit_set_attribute(change->edit, holder_in(self, element), self->rule->name, value);
    osd_property_row_commit(self, change);
    return NULL;
}

static void on_clear(OsdPropertyRow *self) {
    osd_property_row_end_step(self);
    osd_property_row_set(self, NULL);
    osd_property_row_end_step(self);
}

static void show_ability(OsdPropertyRow *self) {
    g_autofree char *lack = osd_ability_lack(osd_property_row_chip(self),
                                             osd_property_row_element(self), self->rule->name);
    gtk_widget_set_sensitive(self->label, lack == NULL);
    gtk_widget_set_sensitive(self->editor, lack == NULL);
    gtk_widget_set_visible(self->reason, lack != NULL);
    if (lack != NULL)
        osd_label_update(self->reason, lack);
}

void osd_property_row_update(OsdPropertyRow *self) {
    if (self->elements->len == 0)
        return;
    const char *value = osd_property_row_value(self);
    const gboolean is_given = value != NULL || is_mixed(self);
    gtk_widget_set_child_visible(self->clear, is_given && !is_required(self));
    show_ability(self);
    self->is_showing = TRUE;
    self->kind->show(self, value);
    self->is_showing = FALSE;
}

static gboolean on_query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip) {
    OsdPropertyRow *self = OSD_PROPERTY_ROW(widget);
    if (self->elements->len == 0)
        return FALSE;
    g_autofree char *note = osd_ability_note(osd_property_row_chip(self),
                                             osd_property_row_element(self), self->rule->name);
    g_autofree char *summary = osd_summary_for_people(self->rule->summary);
    g_autofree char *text = g_strjoin("\n", summary, note, NULL);
    gtk_tooltip_set_text(tooltip, text);
    return *text != '\0';
}

static const OsdEditorKind *kind_for(OsdForm form) {
    static const OsdEditorKind *const kinds[] = {
        [OSD_FORM_TEXT] = &osd_text_editor,          [OSD_FORM_NAME] = &osd_name_editor,
        [OSD_FORM_WORDING] = &osd_wording_editor,    [OSD_FORM_NUMBER] = &osd_number_editor,
        [OSD_FORM_SWITCH] = &osd_switch_editor,      [OSD_FORM_PICK_ONE] = &osd_pick_editor,
        [OSD_FORM_PICK_MANY] = &osd_pick_editor,     [OSD_FORM_CONDITION] = &osd_clause_editor,
        [OSD_FORM_ASSIGNMENTS] = &osd_clause_editor, [OSD_FORM_PINS] = &osd_pins_editor,
        [OSD_FORM_FILE] = &osd_file_editor,          [OSD_FORM_RGB] = &osd_rgb_editor,
    };
    return kinds[form];
}

GtkWidget *osd_property_row_new(OsdWorkbench *bench, GPtrArray *elements,
                                const OsdAttributeRule *rule) {
    const OsdElement *element = elements->pdata[0];
    OsdPropertyRow *self = g_object_new(OSD_TYPE_PROPERTY_ROW, "orientation",
                                        GTK_ORIENTATION_VERTICAL, "has-tooltip", TRUE, NULL);
    self->bench = bench;
    self->elements = g_ptr_array_ref(elements);
    self->rule = rule;
    self->kind = kind_for(osd_form_of(element, rule));
    self->title = osd_attribute_title(
        osd_element_is(element, "override") ? element->parent->name : element->name, rule->name);
    self->label = g_object_new(GTK_TYPE_LABEL, "label", self->title, "xalign", 0.0, "wrap", TRUE,
                               "max-width-chars", 1, "width-request", TITLE_WIDTH, NULL);
    self->editor = self->kind->create(self);
    g_autofree char *clear = g_strconcat("Clear ", self->title, NULL);
    self->clear = osd_styled(osd_icon_button_new("edit-clear-symbolic", clear, NULL), "flat");
    osd_styled(self->clear, "property-clear");
    self->reason = osd_styled(osd_hint_new(""), "caption");
    gtk_widget_set_no_show_all(self->reason, TRUE);
    gtk_widget_set_valign(self->editor, GTK_ALIGN_CENTER);
    GtkWidget *line =
        osd_box_new(GTK_ORIENTATION_HORIZONTAL, 2, self->label, self->editor, self->clear, NULL);
    gtk_container_child_set(GTK_CONTAINER(line), self->editor, "expand", TRUE, NULL);
    gtk_container_add(GTK_CONTAINER(self), line);
    gtk_container_add(GTK_CONTAINER(self), self->reason);
    g_signal_connect_swapped(self->clear, "clicked", G_CALLBACK(on_clear), self);
    g_signal_connect(self, "query-tooltip", G_CALLBACK(on_query_tooltip), NULL);
    return GTK_WIDGET(self);
}
