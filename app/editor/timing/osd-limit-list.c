#include "timing/osd-limit-list.h"

#include "panel/osd-scaler-program.h"
#include "panel/osd-timing-check.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

static GtkWidget *new_icon(gboolean holds) {
    GtkWidget *icon = gtk_image_new_from_icon_name(
        holds ? "emblem-ok-symbolic" : "dialog-warning-symbolic", GTK_ICON_SIZE_MENU);
    return osd_named(osd_styled(icon, holds ? "success" : "warning"),
                     holds ? "Within the limits" : "Past a limit");
}

GtkWidget *osd_limits_icon_new(const OsdDisplay *display, const OsdInputMode *mode) {
    g_autoptr(GArray) findings = osd_display_findings(display, mode);
    gboolean all_hold = TRUE;
    for (guint i = 0; i < findings->len; i++)
        all_hold &= g_array_index(findings, OsdTimingFinding, i).holds;
    return new_icon(all_hold);
}

static GtkWidget *new_finding(const OsdTimingFinding *finding) {
    const OsdRasterLimit *limit = finding->limit;
    g_autofree char *title = g_strdup(osd_measure_name(limit->measure));
    title[0] = g_ascii_toupper(title[0]);
    g_autofree char *value = osd_measure_format(limit->measure, finding->value);
    g_autofree char *range = osd_raster_limit_format(limit);
    g_autofree char *demand = g_strconcat(range, finding->assumed ? ", assumed" : "", NULL);
    GtkWidget *name = osd_label_new(title);
    gtk_widget_set_hexpand(name, TRUE);
    GtkWidget *figure = osd_styled(gtk_label_new(value), "numeric");
    osd_style_set(figure, "warning", !finding->holds);
    GtkWidget *words = osd_box_new(GTK_ORIENTATION_VERTICAL, 0,
                                   osd_box_new(GTK_ORIENTATION_HORIZONTAL, 6, name, figure, NULL),
                                   osd_as_caption(osd_label_new(demand)), NULL);
    GtkWidget *row =
        osd_box_new(GTK_ORIENTATION_HORIZONTAL, 8, new_icon(finding->holds), words, NULL);
    gtk_widget_set_tooltip_text(row, limit->source);
    return row;
}

/* What is broken comes first. */
static void add_findings(GtkWidget *box, const char *title, const GArray *findings,
                         gboolean is_the_chips, gboolean of_input) {
    GtkWidget *list = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    int count = 0;
    int broken = 0;
    for (guint i = 0; i < findings->len; i++) {
        const OsdTimingFinding *finding = &g_array_index(findings, OsdTimingFinding, i);
        if (finding->is_the_chips != is_the_chips || finding->of_input != of_input)
            continue;
        GtkWidget *row = new_finding(finding);
        gtk_container_add(GTK_CONTAINER(list), row);
        gtk_box_reorder_child(GTK_BOX(list), row, finding->holds ? count : broken++);
        count++;
    }
    if (count == 0)
        gtk_container_add(GTK_CONTAINER(list), osd_hint_new("None are stated."));
    gtk_container_add(GTK_CONTAINER(box), osd_section_new(title, osd_named(list, title)));
}

static void add_registers(GtkWidget *box, const OsdDisplay *display, const OsdInputMode *mode) {
    g_autoptr(OsdScalerProgram) program = osd_scaler_program_new(display, FALSE, NULL);
    const guint own = mode != NULL ? OSD_SCRIPT_FIRST_MODE + mode->named.index : G_MAXUINT;
    const OsdScalerScript *script =
        program->scripts->pdata[own < program->scripts->len ? own : OSD_SCRIPT_START];
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < script->len; i++) {
        const OsdScalerWrite *write = &g_array_index(script, OsdScalerWrite, i);
        g_string_append_printf(text, "%s%02x = %02x  %s", i > 0 ? "\n" : "", write->reg,
                               write->value, write->name);
        if (write->mask != 0xff)
            g_string_append_printf(text, " & %02x", write->mask);
    }
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", text->str, "xalign", 0.0, "selectable", TRUE, NULL);
    osd_named(osd_styled(osd_styled(label, "monospace"), "caption"), "Register Values");
    gtk_container_add(GTK_CONTAINER(box), osd_section_new("Registers", label));
}

void osd_limit_list_fill(GtkWidget *box, const OsdDisplay *display, const OsdInputMode *mode) {
    g_autoptr(GArray) findings = osd_display_findings(display, mode);
    osd_container_clear(box);
    add_findings(box, "Limits of the Panel", findings, FALSE, FALSE);
    if (mode != NULL && !osd_display_follows_input(display))
        add_findings(box, "Limits of the Chip’s Input", findings, TRUE, TRUE);
    add_findings(box, "Limits of the Chip", findings, TRUE, FALSE);
    if (display->scaler != NULL)
        add_registers(box, display, mode);
    gtk_widget_show_all(box);
}
