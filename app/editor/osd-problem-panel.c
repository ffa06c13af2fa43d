#include "osd-problem-panel.h"

#include "check/osd-check.h"
#include "osd-controls.h"

enum { MOST_ROWS = 200 };

static GtkWidget *new_severity_icon(OsdSeverity severity) {
    static const char *const icons[] = {
        [OSD_SEVERITY_NOTE] = "dialog-information-symbolic",
        [OSD_SEVERITY_WARNING] = "dialog-warning-symbolic",
        [OSD_SEVERITY_ERROR] = "dialog-error-symbolic",
    };
    GtkWidget *icon = gtk_image_new_from_icon_name(icons[severity], GTK_ICON_SIZE_BUTTON);
    return osd_styled(osd_named(icon, osd_severity_name(severity)), osd_severity_name(severity));
}

static void on_row_activated(GtkWidget *list, GtkListBoxRow *row) {
    OsdWorkbench *bench = osd_editor_workbench(list);
    const OsdElement *element =
        osd_workbench_problem_element(bench, g_object_get_data(G_OBJECT(row), "problem"));
    if (!osd_editor_reveal(list, element))
        osd_workbench_show_screen_of(bench, element);
}

static GtkWidget *new_problem_row(const OsdDiagnostic *problem) {
    g_autofree char *file = g_filename_display_basename(problem->path);
    g_autofree char *place =
        g_strdup_printf(problem->line > 0 ? "%s:%u" : "%s", file, problem->line);
    g_autofree char *cause = g_utf8_make_valid(problem->cause, -1);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", cause, "xalign", 0.0, "wrap", TRUE,
                                    "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
    GtkWidget *box =
        osd_box_new(GTK_ORIENTATION_HORIZONTAL, 8, new_severity_icon(problem->severity),
                    osd_styled(osd_label_new(place), "dim-label"), label, NULL);
    g_object_set(box, "margin", 4, "margin-start", 10, NULL);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
    g_object_set_data(G_OBJECT(row), "problem", (gpointer)problem);
    return osd_named(row, cause);
}

static void refresh_problems(GtkWidget *list) {
    const OsdDiagnostics *problems = osd_workbench_problems(osd_editor_workbench(list));
    osd_container_clear(list);
    guint rows = 0;
    for (int severity = OSD_SEVERITY_ERROR; severity >= OSD_SEVERITY_NOTE; severity--) {
        for (guint i = 0; i < osd_diagnostics_length(problems); i++) {
            const OsdDiagnostic *problem = osd_diagnostics_get(problems, i);
            if ((int)problem->severity == severity && rows++ < MOST_ROWS)
                gtk_container_add(GTK_CONTAINER(list), new_problem_row(problem));
        }
    }
    gtk_widget_show_all(list);
}

static double share_of(const OsdBudget *budget) {
    return budget->available > 0 ? (double)budget->used / budget->available : 0;
}

static GtkWidget *new_meter(const OsdBudget *budget, int width) {
    const double share = share_of(budget);
    GtkWidget *meter = g_object_new(GTK_TYPE_PROGRESS_BAR, "fraction", MIN(share, 1), "valign",
                                    GTK_ALIGN_CENTER, "width-request", width, NULL);
    osd_styled(meter, share > 1 ? "over" : share > 0.9 ? "tight" : "roomy");
    return osd_styled(osd_named(meter, budget->name), "meter");
}

static void refresh_meters(GtkWidget *grid) {
    const GArray *budgets = osd_workbench_budgets(osd_editor_workbench(grid));
    osd_container_clear(grid);
    for (int i = 0; budgets != NULL && i < (int)budgets->len; i++) {
        const OsdBudget *budget = &g_array_index(budgets, OsdBudget, i);
        g_autofree char *place = osd_budget_place(budget);
        g_autofree char *tooltip =
            g_strconcat(budget->name, *place != '\0' ? ": most for " : "", place, NULL);
        g_autofree char *figure = budget->available > 0
                                      ? g_strdup_printf("%u of %u", budget->used, budget->available)
                                      : g_strdup_printf("%u", budget->used);
        GtkWidget *name = osd_label_new(budget->name);
        g_object_set(name, "hexpand", TRUE, "max-width-chars", 20, "tooltip-text", tooltip, NULL);
        gtk_grid_attach(GTK_GRID(grid), name, 0, i, budget->available > 0 ? 1 : 2, 1);
        if (budget->available > 0)
            gtk_grid_attach(GTK_GRID(grid), new_meter(budget, 80), 1, i, 1, 1);
        gtk_grid_attach(GTK_GRID(grid),
                        g_object_new(GTK_TYPE_LABEL, "label", figure, "xalign", 1.0, NULL), 2, i, 1,
                        1);
    }
    gtk_widget_show_all(grid);
}

GtkWidget *osd_problem_panel_new(OsdWorkbench *bench) {
    GtkWidget *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE,
                                   "hexpand", TRUE, NULL);
    GtkWidget *none = g_object_new(GTK_TYPE_LABEL, "label", "No problems", "visible", TRUE, NULL);
    gtk_list_box_set_placeholder(GTK_LIST_BOX(list), osd_styled(none, "dim-label"));
    g_signal_connect(osd_named(list, "Problems"), "row-activated", G_CALLBACK(on_row_activated),
                     NULL);
    osd_editor_follow(list, bench, OSD_FOLLOW_CHECKS, refresh_problems);
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 3, "column-spacing", 10, "margin",
                                   10, "width-request", 420, "hexpand", FALSE, NULL);
    osd_editor_follow(grid, bench, OSD_FOLLOW_CHECKS | OSD_FOLLOW_CHANGES, refresh_meters);
    GtkWidget *panel =
        osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0, osd_scrolled_new(list),
                    gtk_separator_new(GTK_ORIENTATION_VERTICAL), osd_scrolled_new(grid), NULL);
    g_object_set(panel, "height-request", 164, "vexpand", FALSE, NULL);
    return panel;
}

static void add_tightest_budget(GtkWidget *box, const GArray *budgets) {
    const OsdBudget *tightest = NULL;
    for (guint i = 0; budgets != NULL && i < budgets->len; i++) {
        const OsdBudget *budget = &g_array_index(budgets, OsdBudget, i);
        if (tightest == NULL || share_of(budget) > share_of(tightest))
            tightest = budget;
    }
    if (tightest == NULL)
        return;
    gtk_container_add(GTK_CONTAINER(box), osd_styled(osd_label_new(tightest->name), "dim-label"));
    gtk_container_add(GTK_CONTAINER(box), new_meter(tightest, 56));
}

static void refresh_summary(GtkWidget *box) {
    OsdWorkbench *bench = osd_editor_workbench(box);
    osd_container_clear(box);
    add_tightest_budget(box, osd_workbench_budgets(bench));
    guint total = 0;
    for (OsdSeverity severity = OSD_SEVERITY_ERROR; severity > OSD_SEVERITY_NOTE; severity--) {
        const guint count = osd_diagnostics_count(osd_workbench_problems(bench), severity);
        g_autofree char *text =
            g_strdup_printf("%u %s%s", count, osd_severity_name(severity), count == 1 ? "" : "s");
        total += count;
        if (count > 0)
            gtk_container_add(GTK_CONTAINER(box),
                              osd_box_new(GTK_ORIENTATION_HORIZONTAL, 4,
                                          new_severity_icon(severity), gtk_label_new(text), NULL));
    }
    if (total == 0)
        gtk_container_add(GTK_CONTAINER(box), gtk_label_new("No problems"));
    gtk_widget_show_all(box);
}

GtkWidget *osd_problem_summary_new(OsdWorkbench *bench) {
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 10);
    osd_editor_follow(box, bench, OSD_FOLLOW_CHECKS | OSD_FOLLOW_CHANGES, refresh_summary);
    return osd_named(g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", box, "action-name",
                                  "win.problems", "relief", GTK_RELIEF_NONE, "focus-on-click",
                                  FALSE, "tooltip-text", "Problems and budgets (F8)", NULL),
                     "Problems and Budgets");
}
