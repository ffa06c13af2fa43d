#include "timing/osd-panel-form.h"

#include "base/osd-decimal.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-forms.h"

#define OSD_TYPE_SCALER_FORM (osd_scaler_form_get_type())
G_DECLARE_FINAL_TYPE(OsdScalerForm, osd_scaler_form, OSD, SCALER_FORM, GtkBox)

struct _OsdScalerForm {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    GtkWidget *sets_up, *details, *gamma, *dither, *hint;
    gboolean is_refreshing;
};
G_DEFINE_FINAL_TYPE(OsdScalerForm, osd_scaler_form, GTK_TYPE_BOX)

static void on_sets_up(OsdScalerForm *self) {
    const OsdDisplay *display = osd_workbench_display(self->bench);
    if (self->is_refreshing || display == NULL)
        return;
    g_autoptr(OsdEdit) edit = osd_edit_new(osd_workbench_document(self->bench));
    if (display->scaler != NULL)
        osd_edit_remove(edit, display->scaler);
    else
        osd_edit_append(edit, display->target->element, "<scaler/>");
    osd_editor_apply(GTK_WIDGET(self), edit, "Change Scaler Set-Up", NULL);
}

static void set_attribute(OsdScalerForm *self, const char *name, const char *value) {
    const OsdDisplay *display = osd_workbench_display(self->bench);
    if (self->is_refreshing || display == NULL || display->scaler == NULL)
        return;
    g_autoptr(OsdEdit) edit = osd_edit_new(osd_workbench_document(self->bench));
    osd_edit_set_attribute(edit, display->scaler, name, value);
    osd_editor_apply(GTK_WIDGET(self), edit, "Change Scaler Set-Up", name);
}

static void on_gamma(OsdScalerForm *self) {
    g_autofree char *text =
        osd_decimal_format(gtk_spin_button_get_value(GTK_SPIN_BUTTON(self->gamma)), 2);
    set_attribute(self, "gamma", text);
}

static void on_dither(OsdScalerForm *self) {
    set_attribute(self, "dither",
                  gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->dither)) ? NULL : "no");
}

static char *describe(const OsdDisplay *display) {
    GString *text = g_string_new(NULL);
    if (osd_display_follows_input(display))
        g_string_append(text, "This chip has no scaler: it draws on each input mode as it comes.");
    for (OsdControl control = 0; control < OSD_CONTROLS; control++) {
        const OsdSetting *setting = display->bindings.of[control].setting;
        if (setting != NULL)
            g_string_append_printf(text, "%s“%s” drives the %s.", text->len > 0 ? "\n" : "",
                                   setting->named.id, osd_control_name(control));
    }
    return g_string_free(text, FALSE);
}

static void refresh(GtkWidget *widget) {
    OsdScalerForm *self = OSD_SCALER_FORM(widget);
    const OsdDisplay *display = osd_workbench_display(self->bench);
    if (display == NULL)
        return;
    self->is_refreshing = TRUE;
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->sets_up), display->scaler != NULL);
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->dither), display->dithers);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->gamma), display->gamma);
    self->is_refreshing = FALSE;
    gtk_widget_set_visible(self->sets_up, !osd_display_follows_input(display));
    gtk_widget_set_visible(self->details, display->scaler != NULL);
    gtk_widget_set_sensitive(self->dither, osd_panel_input_bits(display->panel) < 8);
    g_autofree char *hint = describe(display);
    gtk_label_set_text(GTK_LABEL(self->hint), hint);
}

static void osd_scaler_form_class_init(OsdScalerFormClass *klass) {}

static void osd_scaler_form_init(OsdScalerForm *self) {
    self->sets_up = gtk_check_button_new_with_label("Export its timing and clock");
    gtk_widget_set_tooltip_text(self->sets_up,
                                "The firmware then sets the scaler up for the panel.");
    g_signal_connect_swapped(self->sets_up, "toggled", G_CALLBACK(on_sets_up), self);
    self->details = osd_pane_form_new();
    self->gamma =
        osd_form_add_named(self->details, "Gamma", gtk_spin_button_new_with_range(1, 3.9, 0.1),
                           "The tone curve that the glass should show.");
    gtk_spin_button_set_digits(GTK_SPIN_BUTTON(self->gamma), 2);
    g_signal_connect_swapped(self->gamma, "value-changed", G_CALLBACK(on_gamma), self);
    self->dither = osd_form_add_named(self->details, "Dither", gtk_check_button_new(),
                                      "For a panel that takes fewer than 8 bits.");
    g_signal_connect_swapped(self->dither, "toggled", G_CALLBACK(on_dither), self);
    self->hint = osd_styled(osd_hint_new(""), "caption");
    osd_box_add(GTK_WIDGET(self), self->sets_up, self->details, self->hint, NULL);
}

GtkWidget *osd_scaler_form_new(OsdWorkbench *bench) {
    OsdScalerForm *self = g_object_new(OSD_TYPE_SCALER_FORM, "orientation",
                                       GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);
    self->bench = bench;
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES, refresh);
    return GTK_WIDGET(self);
}
