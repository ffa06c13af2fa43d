#include "resources/osd-colour-pane.h"

#include "editing/resources/osd-colour-edit.h"
#include "elements/osd-peek.h"
#include "elements/osd-uses.h"
#include "properties/osd-property-panel.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "widgets/osd-drawing.h"
#include "widgets/osd-forms.h"

#include <math.h>

enum { CHANNELS = 3, MOST_CONTRASTS = 6 };

struct _OsdColourPane {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    const OsdColourSheet *sheet;
    const OsdColourRow *row; /* May be NULL. */
    const GPtrArray *uses;
    GtkWidget *title, *note, *reset, *button, *contrasts, *screen, *use_list, *properties;
    GtkAdjustment *channels[CHANNELS];
    gboolean is_showing; /* The controls are being set, not moved. */
};
G_DEFINE_FINAL_TYPE(OsdColourPane, osd_colour_pane, GTK_TYPE_BOX)

static void recolour(OsdColourPane *self, OsdRgb rgb, gboolean is_gradual) {
    if (self->is_showing || self->row == NULL)
        return;
    OsdDocument *document = osd_workbench_document(self->bench);
    const OsdElement *colour =
        osd_definition_find(document, &(OsdSymbol){.kind = "colour", .id = self->row->id});
    const OsdElement *theme = osd_theme_find(document, osd_workbench_theme(self->bench));
    g_autofree char *gesture = g_strconcat("colour ", self->row->id, NULL);
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    if (colour != NULL)
        osd_edit_set_colour(edit, colour, theme, rgb);
    osd_editor_apply(GTK_WIDGET(self), edit, "Change Colour", is_gradual ? gesture : NULL);
}

static void on_channel(OsdColourPane *self) {
    OsdRgb rgb = 0;
    for (int i = 0; i < CHANNELS; i++)
        rgb = rgb << 8 | lround(gtk_adjustment_get_value(self->channels[i]));
    recolour(self, rgb, TRUE);
}

static gboolean end_gesture(OsdColourPane *self) {
    osd_session_end_gesture(osd_workbench_session(self->bench));
    return GDK_EVENT_PROPAGATE;
}

static void on_colour_set(GtkColorChooser *button, OsdColourPane *self) {
    recolour(self, osd_chosen_rgb(button), FALSE);
}

static void on_reset(OsdColourPane *self) {
    g_autoptr(OsdEdit) edit = osd_edit_new(self->sheet->project->document);
    osd_edit_remove(edit, self->row->element);
    osd_editor_apply(GTK_WIDGET(self), edit, "Reset Colour", NULL);
}

static char *describe_contrast(const OsdContrast *contrast) {
    GString *text = g_string_new(NULL);
    if (contrast->ink != NULL)
        g_string_printf(text, "“%s”", contrast->ink->id);
    g_string_append_printf(text, "%s on “%s”", text->len == 0 ? "White" : "", contrast->paper->id);
    if (contrast->chip != NULL) {
        g_autofree char *chip = g_ascii_strup(contrast->chip, -1);
        g_string_append_printf(text, " (%s)", chip);
    }
    return g_string_free(text, FALSE);
}

static GtkWidget *new_contrast_row(const OsdContrast *contrast) {
    g_autofree char *markup =
        g_strdup_printf("<span color='#%06x' bgcolor='#%06x'><b>  Aa  </b></span>",
                        contrast->worst.ink, contrast->worst.paper);
    g_autofree char *pair = describe_contrast(contrast);
    const gboolean is_poor = contrast->ratio < OSD_POOR_CONTRAST;
    g_autofree char *ratio = g_strdup_printf("%s%.1f:1", is_poor ? "Poor, " : "", contrast->ratio);
    GtkWidget *name = osd_label_new(pair);
    g_object_set(name, "hexpand", TRUE, "tooltip-text", pair, NULL);
    return osd_box_new(GTK_ORIENTATION_HORIZONTAL, 8,
                       g_object_new(GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, NULL),
                       name, osd_styled(gtk_label_new(ratio), is_poor ? "warning" : "dim-label"),
                       NULL);
}

static void show_contrasts(OsdColourPane *self, const OsdColourSheet *tested) {
    osd_container_clear(self->contrasts);
    const OsdColourRow *row = tested != NULL ? osd_colour_sheet_find(tested, self->row->id) : NULL;
    guint count = 0;
    for (guint i = 0; row != NULL && i < tested->contrasts->len && count < MOST_CONTRASTS; i++) {
        const OsdContrast *contrast = tested->contrasts->pdata[i];
        if (contrast->ink == row || contrast->paper == row) {
            gtk_container_add(GTK_CONTAINER(self->contrasts), new_contrast_row(contrast));
            count++;
        }
    }
    if (count == 0)
        gtk_container_add(GTK_CONTAINER(self->contrasts),
                          osd_hint_new("No text has it, or stands on it, in a window."));
    gtk_widget_show_all(self->contrasts);
}

static void show_theme(OsdColourPane *self) {
    const OsdColourRow *row = self->row;
    const OsdNamed *first = osd_named_find(self->sheet->project->colours, "colour", row->id, NULL);
    const gboolean is_recoloured = row->element != first->element;
    g_object_set(self->note, "visible", is_recoloured || row->is_inherited, "label",
                 is_recoloured ? "This theme has its own."
                               : "As in the other themes, until you change it here.",
                 NULL);
    gtk_widget_set_visible(self->reset, is_recoloured);
}

void osd_colour_pane_show(OsdColourPane *self, const OsdColourSheet *sheet,
                          const OsdColourSheet *tested, const char *id, const GPtrArray *uses) {
    self->sheet = sheet;
    self->row = osd_colour_sheet_find(sheet, id);
    self->uses = uses;
    gtk_widget_set_visible(GTK_WIDGET(self), self->row != NULL);
    osd_use_list_show(self->use_list, uses);
    osd_property_panel_show(self->properties, self->row != NULL ? self->row->element : NULL);
    if (self->row == NULL)
        return;
    const GdkRGBA colour = osd_rgb_to_rgba(self->row->wanted);
    gtk_label_set_text(GTK_LABEL(self->title), id);
    self->is_showing = TRUE;
    gtk_color_chooser_set_rgba(GTK_COLOR_CHOOSER(self->button), &colour);
    for (int i = 0; i < CHANNELS; i++)
        gtk_adjustment_set_value(self->channels[i], self->row->wanted >> (16 - 8 * i) & 0xff);
    self->is_showing = FALSE;
    show_theme(self);
    show_contrasts(self, tested);
    osd_peek_refresh(self->screen);
}

static OsdFrame *draw_screen(GtkWidget *widget) {
    return osd_peek_screen(OSD_COLOUR_PANE(widget)->bench, OSD_COLOUR_PANE(widget)->uses, NULL);
}

static GtkWidget *new_mixer(OsdColourPane *self) {
    static const char *const names[CHANNELS] = {"Red", "Green", "Blue"};
    GtkWidget *form = osd_pane_form_new();
    gtk_grid_set_row_spacing(GTK_GRID(form), 2);
    for (int i = 0; i < CHANNELS; i++) {
        self->channels[i] = gtk_adjustment_new(0, 0, 255, 1, 17, 0);
        GtkWidget *slider = g_object_new(GTK_TYPE_SCALE, "adjustment", self->channels[i],
                                         "draw-value", FALSE, "round-digits", 0, NULL);
        GtkWidget *number = gtk_spin_button_new(self->channels[i], 1, 0);
        g_autofree char *name = g_strconcat(names[i], " Value", NULL);
        osd_form_add_named(form, names[i], slider, NULL);
        gtk_grid_attach_next_to(GTK_GRID(form), osd_named(number, name), slider, GTK_POS_RIGHT, 1,
                                1);
        g_signal_connect_swapped(self->channels[i], "value-changed", G_CALLBACK(on_channel), self);
        g_signal_connect_swapped(slider, "button-press-event", G_CALLBACK(end_gesture), self);
        g_signal_connect_swapped(number, "focus-in-event", G_CALLBACK(end_gesture), self);
    }
    return form;
}

static GtkWidget *new_head(OsdColourPane *self) {
    self->title = osd_styled(osd_label_new(""), "pane-title");
    gtk_widget_set_hexpand(self->title, TRUE);
    self->button =
        g_object_new(GTK_TYPE_COLOR_BUTTON, "show-editor", TRUE, "title", "Choose a Colour",
                     "tooltip-text", "Choose the colour by eye.", "width-request", 72, NULL);
    g_signal_connect(self->button, "color-set", G_CALLBACK(on_colour_set), self);
    self->reset = osd_icon_button_new("edit-undo-symbolic", "Reset to the Common Colour", NULL);
    g_signal_connect_swapped(self->reset, "clicked", G_CALLBACK(on_reset), self);
    self->note = osd_hint_new("");
    g_object_set(self->reset, "no-show-all", TRUE, "relief", GTK_RELIEF_NONE, NULL);
    gtk_widget_set_no_show_all(self->note, TRUE);
    return osd_box_new(GTK_ORIENTATION_VERTICAL, 4,
                       osd_box_new(GTK_ORIENTATION_HORIZONTAL, 6, self->title, self->reset,
                                   osd_named(self->button, "Choose a Colour"), NULL),
                       self->note, new_mixer(self), NULL);
}

static void osd_colour_pane_class_init(OsdColourPaneClass *klass) {}

static void osd_colour_pane_init(OsdColourPane *self) {}

GtkWidget *osd_colour_pane_new(OsdWorkbench *bench) {
    OsdColourPane *self = g_object_new(OSD_TYPE_COLOUR_PANE, "orientation",
                                       GTK_ORIENTATION_VERTICAL, "spacing", 14, NULL);
    self->bench = bench;
    self->contrasts = osd_named(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4), "Contrasts");
    self->screen = osd_peek_new("The Screen", 1, draw_screen, GTK_WIDGET(self));
    self->use_list = osd_use_list_new();
    self->properties = osd_property_panel_new(bench);
    osd_box_add(GTK_WIDGET(self), new_head(self), osd_section_new("Contrast", self->contrasts),
                osd_section_new("On Screen", self->screen),
                osd_expander_new("All Properties", self->properties),
                osd_section_new("Used In", self->use_list), NULL);
    return GTK_WIDGET(self);
}
