#include "window/osd-problem-panel.h"

#include "editing/views/osd-problem-text.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "window/osd-meters.h"

enum { MOST_ROWS = 100 };

#define OSD_TYPE_PROBLEM_PANEL (osd_problem_panel_get_type())
G_DECLARE_FINAL_TYPE(OsdProblemPanel, osd_problem_panel, OSD, PROBLEM_PANEL, GtkBox)

struct _OsdProblemPanel {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    GtkWidget *list, *notes, *budgets_title;
};
G_DEFINE_FINAL_TYPE(OsdProblemPanel, osd_problem_panel, GTK_TYPE_BOX)

GtkWidget *osd_severity_icon_new(OsdSeverity severity) {
    static const char *const icons[] = {
        [OSD_SEVERITY_NOTE] = "dialog-information-symbolic",
        [OSD_SEVERITY_WARNING] = "dialog-warning-symbolic",
        [OSD_SEVERITY_ERROR] = "dialog-error-symbolic",
    };
    GtkWidget *icon = gtk_image_new_from_icon_name(icons[severity], GTK_ICON_SIZE_BUTTON);
    return osd_styled(osd_named(icon, osd_severity_name(severity)), osd_severity_name(severity));
}

/* A colour shows as a patch, in place of its hex digits. */
static char *mark_up(const char *text) {
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    if (strstr(text, "colour") == NULL)
        return g_steal_pointer(&escaped);
    g_autoptr(GRegex) hex = g_regex_new("(?<=[ (])[0-9a-f]{6}(?=[ ),;]|$)", 0, 0, NULL);
    return g_regex_replace(hex, escaped, -1, 0,
                           "<span background='#808080' foreground='#\\0' size='small'>▐█▌</span>",
                           0, NULL);
}

GtkWidget *osd_problem_line_new(const OsdDiagnostic *problem) {
    g_autofree char *cause = osd_problem_plain_text(problem);
    g_autofree char *markup = mark_up(cause);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, "xalign",
                                    0.0, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "hexpand",
                                    TRUE, "max-width-chars", 40, NULL);
    GtkWidget *icon = osd_severity_icon_new(problem->severity);
    gtk_widget_set_valign(icon, GTK_ALIGN_START);
    return osd_box_new(GTK_ORIENTATION_HORIZONTAL, 8, icon, label, NULL);
}

/* Shows it where it is a problem: on its chip, and in its language. */
static void on_row_activated(OsdProblemPanel *self, GtkListBoxRow *row) {
    const OsdDiagnostic *problem = g_object_get_data(G_OBJECT(row), "problem");
    const OsdTarget *target = osd_problem_target(problem, osd_workbench_project(self->bench));
    const OsdTarget *present = osd_workbench_target(self->bench);
    if (target != NULL && (present == NULL || !g_str_equal(target->chip, present->chip)))
        osd_workbench_set_target(self->bench, target);
    const OsdLanguage *language = osd_problem_language(problem, osd_workbench_project(self->bench));
    if (language != NULL)
        osd_workbench_set_language(self->bench, language->named.id);
    const OsdElement *element = osd_workbench_problem_element(self->bench, problem);
    osd_workbench_show_screen_of(self->bench, element);
    while (element != NULL && !osd_editor_reveal(GTK_WIDGET(self), element))
        element = element->parent;
}

static GtkWidget *new_row(OsdProblemPanel *self, const OsdDiagnostic *problem) {
    g_autofree char *place =
        osd_problem_place(problem, osd_workbench_problem_element(self->bench, problem));
    GtkWidget *where = osd_as_caption(osd_label_new(place));
    g_object_set(where, "max-width-chars", 30, "valign", GTK_ALIGN_START, NULL);
    GtkWidget *box = osd_problem_line_new(problem);
    gtk_container_add(GTK_CONTAINER(box), where);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
    g_object_set_data(G_OBJECT(row), "problem", (gpointer)problem);
    g_autofree char *name = osd_problem_plain_text(problem);
    return osd_named(row, name);
}

static void add_rest(OsdProblemPanel *self, guint count) {
    g_autofree char *text = g_strdup_printf("%u more follow once these are mended.", count);
    gtk_container_add(GTK_CONTAINER(self->list),
                      g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", osd_hint_new(text),
                                   "activatable", FALSE, NULL));
}

static void refresh(GtkWidget *widget) {
    OsdProblemPanel *self = OSD_PROBLEM_PANEL(widget);
    const OsdDiagnostics *problems = osd_workbench_problems(self->bench);
    const int least = gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->notes))
                          ? OSD_SEVERITY_NOTE
                          : OSD_SEVERITY_WARNING;
    osd_container_clear(self->list);
    guint rows = 0;
    for (int severity = OSD_SEVERITY_ERROR; severity >= least; severity--) {
        for (guint i = 0; i < osd_diagnostics_length(problems); i++) {
            const OsdDiagnostic *problem = osd_diagnostics_get(problems, i);
            if ((int)problem->severity == severity && rows++ < MOST_ROWS)
                gtk_container_add(GTK_CONTAINER(self->list), new_row(self, problem));
        }
    }
    if (rows > MOST_ROWS)
        add_rest(self, rows - MOST_ROWS);
    gtk_widget_show_all(self->list);
    g_autofree char *notes =
        g_strdup_printf("Notes (%u)", osd_diagnostics_count(problems, OSD_SEVERITY_NOTE));
    gtk_button_set_label(GTK_BUTTON(self->notes), notes);
}

static void refresh_budgets_title(GtkWidget *label) {
    const OsdTarget *target = osd_workbench_target(osd_editor_workbench(label));
    g_autofree char *chip = g_ascii_strup(target != NULL ? target->chip : "", -1);
    g_autofree char *title = g_strconcat("Budgets", target != NULL ? " on " : "", chip, NULL);
    gtk_label_set_text(GTK_LABEL(label), title);
}

static void on_hide(GtkWidget *widget) {
    g_action_group_change_action_state(G_ACTION_GROUP(gtk_widget_get_toplevel(widget)), "problems",
                                       g_variant_new_boolean(FALSE));
}

static GtkWidget *new_section(GtkWidget *title, GtkWidget *button, GtkWidget *list) {
    GtkWidget *bar = osd_styled(osd_tool_bar_new(title, NULL), "panel-title");
    gtk_box_pack_end(GTK_BOX(bar), button, FALSE, FALSE, 0);
    return osd_box_new(GTK_ORIENTATION_VERTICAL, 0, bar, osd_scrolled_new(list), NULL);
}

static void osd_problem_panel_class_init(OsdProblemPanelClass *klass) {}

static void osd_problem_panel_init(OsdProblemPanel *self) {
    self->list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, "hexpand",
                              TRUE, NULL);
    GtkWidget *none = g_object_new(GTK_TYPE_LABEL, "label", "The design works on all its chips.",
                                   "visible", TRUE, NULL);
    gtk_list_box_set_placeholder(GTK_LIST_BOX(self->list), osd_styled(none, "dim-label"));
    g_signal_connect_swapped(osd_named(osd_styled(self->list, "problems"), "Problem List"),
                             "row-activated", G_CALLBACK(on_row_activated), self);
    self->notes = g_object_new(
        GTK_TYPE_CHECK_BUTTON, "label", "Notes", "focus-on-click", FALSE, "tooltip-text",
        "Also list what the design leans on that the datasheets do not state", NULL);
    g_signal_connect_swapped(self->notes, "toggled", G_CALLBACK(refresh), self);
    self->budgets_title = osd_heading_new("");
}

GtkWidget *osd_problem_panel_new(OsdWorkbench *bench) {
    OsdProblemPanel *self = g_object_new(OSD_TYPE_PROBLEM_PANEL, "height-request", 176, NULL);
    self->bench = bench;
    GtkWidget *close = osd_icon_button_new("window-close-symbolic", "Hide Problems", NULL);
    g_object_set(close, "relief", GTK_RELIEF_NONE, NULL);
    g_signal_connect_swapped(close, "clicked", G_CALLBACK(on_hide), self);
    GtkWidget *budgets = new_section(self->budgets_title, close, osd_meter_list_new(bench));
    g_object_set(budgets, "width-request", 420, "hexpand", FALSE, NULL);
    gtk_container_add(GTK_CONTAINER(self),
                      new_section(osd_heading_new("Problems"), self->notes, self->list));
    gtk_container_add(GTK_CONTAINER(self), gtk_separator_new(GTK_ORIENTATION_VERTICAL));
    gtk_container_add(GTK_CONTAINER(self), budgets);
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHECKS, refresh);
    osd_editor_follow(self->budgets_title, bench, OSD_FOLLOW_CHANGES | OSD_FOLLOW_LAZILY,
                      refresh_budgets_title);
    return GTK_WIDGET(self);
}
