#include "window/osd-meters.h"

#include "check/osd-check.h"
#include "osd-wording.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "window/osd-problem-panel.h"

#define TIGHT_SHARE 0.9

static double share_of(const OsdBudget *budget) {
    return budget->available > 0 ? (double)budget->used / budget->available : 0;
}

static GtkWidget *new_meter(const OsdBudget *budget, int width) {
    const double share = share_of(budget);
    GtkWidget *meter = g_object_new(GTK_TYPE_PROGRESS_BAR, "fraction", MIN(share, 1), "valign",
                                    GTK_ALIGN_CENTER, "width-request", width, NULL);
    if (share > TIGHT_SHARE)
        osd_styled(meter, share > 1 ? "over" : "tight");
    return osd_styled(meter, "meter");
}

static GtkWidget *new_row(const OsdBudget *budget) {
    g_autofree char *place = osd_budget_place(budget);
    g_autofree char *tooltip =
        g_strconcat(budget->name, *place != '\0' ? ": most for " : "", place, NULL);
    g_autofree char *figure = budget->available > 0
                                  ? g_strdup_printf("%u of %u", budget->used, budget->available)
                                  : g_strdup_printf("%u", budget->used);
    GtkWidget *name = osd_label_new(budget->name);
    g_object_set(name, "hexpand", TRUE, "max-width-chars", 20, NULL);
    GtkWidget *box = osd_box_new(GTK_ORIENTATION_HORIZONTAL, 10, name, NULL);
    if (budget->available > 0)
        gtk_container_add(GTK_CONTAINER(box), new_meter(budget, 64));
    gtk_container_add(GTK_CONTAINER(box),
                      osd_styled(g_object_new(GTK_TYPE_LABEL, "label", figure, "xalign", 1.0,
                                              "width-chars", budget->available > 0 ? 12 : 0, NULL),
                                 "numeric"));
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, "tooltip-text", tooltip,
                                  "activatable", budget->screen != NULL, NULL);
    g_object_set_data(G_OBJECT(row), "budget", (gpointer)budget);
    return osd_named(row, budget->name);
}

static void on_row_activated(GtkWidget *list, GtkListBoxRow *row) {
    const OsdBudget *budget = g_object_get_data(G_OBJECT(row), "budget");
    OsdWorkbench *bench = osd_editor_workbench(list);
    if (budget->language != NULL)
        osd_workbench_set_language(bench, budget->language->named.id);
    const OsdNamed *screen = osd_named_find(osd_workbench_project(bench)->screens, "screen",
                                            budget->screen->named.id, NULL);
    if (screen != NULL)
        osd_editor_reveal(list, screen->element);
}

static void refresh_list(GtkWidget *list) {
    const GArray *budgets = osd_workbench_budgets(osd_editor_workbench(list));
    osd_container_clear(list);
    for (guint i = 0; budgets != NULL && i < budgets->len; i++)
        gtk_container_add(GTK_CONTAINER(list), new_row(&g_array_index(budgets, OsdBudget, i)));
    gtk_widget_show_all(list);
}

GtkWidget *osd_meter_list_new(OsdWorkbench *bench) {
    GtkWidget *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    g_signal_connect(list, "row-activated", G_CALLBACK(on_row_activated), NULL);
    osd_editor_follow(list, bench, OSD_FOLLOW_CHECKS | OSD_FOLLOW_CHANGES, refresh_list);
    return osd_named(osd_styled(list, "meters"), "Budgets");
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
    GtkWidget *name = osd_styled(osd_label_new(tightest->name), "dim-label");
    gtk_label_set_max_width_chars(GTK_LABEL(name), 24);
    gtk_container_add(GTK_CONTAINER(box), osd_styled(name, "caption"));
    gtk_container_add(GTK_CONTAINER(box), new_meter(tightest, 56));
}

static void add_count(GtkWidget *box, GtkWidget *icon, const char *text) {
    gtk_container_add(GTK_CONTAINER(box),
                      osd_box_new(GTK_ORIENTATION_HORIZONTAL, 4, icon, gtk_label_new(text), NULL));
}

static void refresh_summary(GtkWidget *box) {
    OsdWorkbench *bench = osd_editor_workbench(box);
    osd_container_clear(box);
    add_tightest_budget(box, osd_workbench_budgets(bench));
    guint total = 0;
    for (OsdSeverity severity = OSD_SEVERITY_ERROR; severity > OSD_SEVERITY_NOTE; severity--) {
        const guint count = osd_diagnostics_count(osd_workbench_problems(bench), severity);
        g_autofree char *text = osd_count_text(count, osd_severity_name(severity));
        total += count;
        if (count > 0)
            add_count(box, osd_severity_icon_new(severity), text);
    }
    if (total == 0 && osd_workbench_budgets(bench) == NULL)
        gtk_container_add(GTK_CONTAINER(box), gtk_label_new("Checking…"));
    else if (total == 0)
        add_count(box,
                  osd_styled(gtk_image_new_from_icon_name("emblem-ok-symbolic", GTK_ICON_SIZE_MENU),
                             "success"),
                  "No problems");
    gtk_widget_show_all(box);
}

GtkWidget *osd_summary_button_new(OsdWorkbench *bench) {
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 10);
    osd_editor_follow(box, bench, OSD_FOLLOW_CHECKS | OSD_FOLLOW_CHANGES | OSD_FOLLOW_LAZILY,
                      refresh_summary);
    return osd_named(g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", box, "action-name",
                                  "win.problems", "relief", GTK_RELIEF_NONE, "focus-on-click",
                                  FALSE, "tooltip-text", "Problems and budgets (F8)", NULL),
                     "Problems and Budgets");
}
