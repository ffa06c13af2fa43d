#include "timing/osd-panel-form.h"

#include "base/osd-file.h"
#include "osd-wording.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "widgets/osd-forms.h"

#include <math.h>

#define OSD_TYPE_PANEL_FORM (osd_panel_form_get_type())
G_DECLARE_FINAL_TYPE(OsdPanelForm, osd_panel_form, OSD, PANEL_FORM, GtkBox)

struct _OsdPanelForm {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    GtkWidget *panels, *modeline, *facts;
};
G_DEFINE_FINAL_TYPE(OsdPanelForm, osd_panel_form, GTK_TYPE_BOX)

const OsdDisplay *osd_workbench_display(OsdWorkbench *bench) {
    const OsdBuild *build = osd_workbench_build(bench);
    return build != NULL ? build->job->display : NULL;
}

char *osd_raster_title(const OsdModeline *raster) {
    return g_strdup_printf("%u×%u at %.0f Hz", raster->h.active, raster->v.active,
                           osd_measure(OSD_MEASURE_REFRESH_HZ, raster, raster));
}

void osd_editor_use_panel(GtkWidget *widget, const char *panel, const char *edid) {
    OsdWorkbench *bench = osd_editor_workbench(widget);
    const OsdElement *target = osd_workbench_target(bench)->element;
    g_autoptr(OsdEdit) edit = osd_edit_new(osd_workbench_document(bench));
    osd_edit_set_attribute(edit, target, "modeline", NULL);
    osd_edit_set_attribute(edit, target, "panel", panel);
    osd_edit_set_attribute(edit, target, "edid", edid);
    osd_editor_apply(widget, edit, "Change Panel", NULL);
}

static void on_panel_chosen(OsdPanelForm *self) {
    const char *id = gtk_combo_box_get_active_id(GTK_COMBO_BOX(self->panels));
    if (id != NULL && *id != '\0')
        osd_editor_use_panel(GTK_WIDGET(self), id, NULL);
}

static void on_open_file(OsdPanelForm *self) {
    g_autofree char *project = g_strdup(osd_workbench_document(self->bench)->path);
    g_autofree char *path = osd_choose_file(GTK_WIDGET(self), GTK_FILE_CHOOSER_ACTION_OPEN,
                                            "Panel File or EDID", NULL, project);
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdPanel) panel = path != NULL ? osd_panel_load(path, &error) : NULL;
    if (error != NULL)
        osd_editor_tell(GTK_WIDGET(self), "%s", error->message);
    if (panel == NULL || osd_workbench_target(self->bench) == NULL)
        return;
    g_autofree char *way = osd_path_from(project, path);
    const gboolean is_edid = !osd_path_has_extension(path, ".osdpanel");
    osd_editor_use_panel(GTK_WIDGET(self), is_edid ? NULL : way, is_edid ? way : NULL);
}

static void on_modeline_entered(OsdPanelForm *self) {
    const OsdTarget *target = osd_workbench_target(self->bench);
    g_autofree char *text = g_strstrip(g_strdup(gtk_entry_get_text(GTK_ENTRY(self->modeline))));
    if (target == NULL || g_str_equal(text, target->modeline != NULL ? target->modeline : ""))
        return;
    OsdModeline raster;
    g_autoptr(GError) error = NULL;
    const gboolean is_sound = *text == '\0' || osd_modeline_parse(text, &raster, &error);
    osd_style_set(self->modeline, "error", !is_sound);
    if (!is_sound) {
        g_autofree char *sentence = osd_sentence(error->message);
        osd_editor_tell(GTK_WIDGET(self), "%s", sentence);
        return;
    }
    g_autofree char *tidy = *text != '\0' ? osd_modeline_to_text(&raster) : NULL;
    g_autoptr(OsdEdit) edit = osd_edit_new(osd_workbench_document(self->bench));
    osd_edit_set_attribute(edit, target->element, "modeline", tidy);
    osd_editor_apply(GTK_WIDGET(self), edit, "Change Raster", NULL);
}

static gboolean on_modeline_left(OsdPanelForm *self) {
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        on_modeline_entered(self);
    return GDK_EVENT_PROPAGATE;
}

G_GNUC_PRINTF(4, 5)
static void add_fact(GtkWidget *form, const char *title, gboolean is_stated, const char *format,
                     ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *value = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *text = g_strconcat(value, is_stated ? "" : " *", NULL);
    osd_form_add_named(form, title, osd_label_new(text), is_stated ? NULL : "A stand-in.");
}

static void show_facts(GtkWidget *box, const OsdPanel *panel) {
    static const char *const low_bits[] = {[OSD_LOW_BITS_DROP] = "",
                                           [OSD_LOW_BITS_FRC] = " with FRC",
                                           [OSD_LOW_BITS_DITHER] = " with dither"};
    const guint32 shown = 1U << OSD_PANEL_SIZE | 1U << OSD_PANEL_BITS | 1U << OSD_PANEL_CONTRAST |
                          1U << OSD_PANEL_TO_LIGHT;
    GtkWidget *form = osd_styled(osd_pane_form_new(), "caption");
    gtk_grid_set_row_spacing(GTK_GRID(form), 1);
    add_fact(form, "Size", osd_panel_states(panel, OSD_PANEL_SIZE), "%.1f″, %.0f×%.0f mm",
             hypot(panel->width_mm, panel->height_mm) / 25.4, panel->width_mm, panel->height_mm);
    add_fact(form, "Depth", osd_panel_states(panel, OSD_PANEL_BITS), "%u bits%s", panel->bits,
             low_bits[panel->low_bits]);
    add_fact(form, "Contrast", osd_panel_states(panel, OSD_PANEL_CONTRAST), "%.0f:1",
             panel->contrast);
    add_fact(form, "Response", osd_panel_states(panel, OSD_PANEL_TO_LIGHT), "%g ms up, %g ms down",
             panel->to_light_ms, panel->to_dark_ms);
    osd_container_clear(box);
    gtk_container_add(GTK_CONTAINER(box), form);
    if ((panel->given & ~panel->assumed & shown) != shown)
        gtk_container_add(
            GTK_CONTAINER(box),
            osd_styled(osd_hint_new("* A stand-in, not from a datasheet."), "caption"));
    gtk_widget_show_all(box);
}

static void list_panels(OsdPanelForm *self, const OsdPanel *present) {
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    g_autoptr(GPtrArray) titles = g_ptr_array_new_with_free_func(g_free);
    const gboolean is_listed = osd_panel_find(present->id, NULL) == present;
    if (!is_listed) {
        g_ptr_array_add(ids, (gpointer) "");
        g_ptr_array_add(titles, g_strdup(present->name));
    }
    for (guint i = 0; i < osd_panel_count(); i++) {
        const OsdPanel *panel = osd_panel_get(i);
        g_autofree char *raster = osd_raster_title(&panel->modeline);
        g_ptr_array_add(ids, (gpointer)panel->id);
        g_ptr_array_add(titles, g_strdup_printf("%s, %s", panel->name, raster));
    }
    osd_combo_fill(self->panels, ids, titles, is_listed ? present->id : "", self);
}

static void refresh(GtkWidget *widget) {
    OsdPanelForm *self = OSD_PANEL_FORM(widget);
    const OsdDisplay *display = osd_workbench_display(self->bench);
    if (display == NULL)
        return;
    list_panels(self, display->panel);
    const char *own = display->target->modeline;
    g_autofree char *usual = osd_modeline_to_text(&display->panel->modeline);
    gtk_entry_set_text(GTK_ENTRY(self->modeline), own != NULL ? own : "");
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->modeline), usual);
    osd_style_set(self->modeline, "error", FALSE);
    show_facts(self->facts, display->panel);
}

static void osd_panel_form_class_init(OsdPanelFormClass *klass) {}

static void osd_panel_form_init(OsdPanelForm *self) {
    self->panels = osd_named(gtk_combo_box_text_new(), "Target’s Panel");
    g_autoptr(GList) cells = gtk_cell_layout_get_cells(GTK_CELL_LAYOUT(self->panels));
    g_object_set(cells->data, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    g_object_set(self->panels, "hexpand", TRUE, "popup-fixed-width", FALSE, NULL);
    g_signal_connect_swapped(self->panels, "changed", G_CALLBACK(on_panel_chosen), self);
    GtkWidget *open =
        osd_icon_button_new("document-open-symbolic", "Open a Panel File or EDID", NULL);
    g_signal_connect_swapped(open, "clicked", G_CALLBACK(on_open_file), self);
    self->modeline = osd_named(gtk_entry_new(), "Modeline");
    gtk_widget_set_tooltip_text(self->modeline, "A modeline in place of the panel’s own raster.");
    g_signal_connect_swapped(self->modeline, "activate", G_CALLBACK(on_modeline_entered), self);
    g_signal_connect_swapped(self->modeline, "focus-out-event", G_CALLBACK(on_modeline_left), self);
    self->facts = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    osd_box_add(
        GTK_WIDGET(self),
        osd_styled(osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0, self->panels, open, NULL), "linked"),
        self->modeline, self->facts, NULL);
}

GtkWidget *osd_panel_form_new(OsdWorkbench *bench) {
    OsdPanelForm *self = g_object_new(OSD_TYPE_PANEL_FORM, "orientation", GTK_ORIENTATION_VERTICAL,
                                      "spacing", 6, NULL);
    self->bench = bench;
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES, refresh);
    return GTK_WIDGET(self);
}
