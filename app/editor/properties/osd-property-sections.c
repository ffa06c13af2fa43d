#include "properties/osd-property-sections.h"

#include "editing/elements/osd-vocabulary.h"
#include "editing/screens/osd-place.h"
#include "osd-preferences.h"
#include "properties/osd-property-row.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

/* What an item is for, in the order in which it is shown. */
static const char foremost[] = "key text setting opens action icon";

typedef struct {
    const char *title;
    const char *topics, *names; /* Of the attributes that it has. */
    gboolean is_open;           /* Until the user says otherwise. */
} Section;

/* The first has what no other does. */
static const Section sections[] = {
    {NULL, "", "", TRUE},
    {"Place and Size", "place text-box",
     "cols rows anchor x y align repeat item-cols item-rows across direction", TRUE},
    {"Behaviour", "commands",
     "ask do timeout busy opened-by first adjust wander help arrows option", TRUE},
    {"Look", "look state-look", "", TRUE},
    {"When It Shows", "presence only", "shown-if enabled-if", FALSE},
    {"Number Format", "number-format", "", FALSE},
    {"Effects", "window-effects screen-effects row-effects colour-effects", "", TRUE},
    {"Text Effects", "cell-effects", "", FALSE},
    {"Reading the File", "font-reading", "", FALSE},
    {"Handed Down", "content", "", FALSE},
};

static const Section *section_of(const OsdElement *element, const OsdAttributeRule *rule) {
    if (osd_element_is_one_of(element, "item use on") && osd_word_is_one_of(rule->name, foremost))
        return &sections[0];
    if (osd_element_is_one_of(element, "list grid") && g_str_equal(rule->name, "setting"))
        return &sections[0];
    /* What holds it gives it its place and size. */
    if (osd_place_is_slot(element) && osd_word_is_one_of(rule->name, "col row cols rows") &&
        osd_element_get(element, rule->name) == NULL)
        return NULL;
    for (gsize i = 1; i < G_N_ELEMENTS(sections); i++) {
        if (osd_word_is_one_of(rule->name, sections[i].names))
            return &sections[i];
    }
    for (gsize i = 1; i < G_N_ELEMENTS(sections); i++) {
        if (osd_word_is_one_of(rule->topic, sections[i].topics))
            return &sections[i];
    }
    return &sections[0];
}

static gboolean is_shared(const GPtrArray *elements, const OsdAttributeRule *rule) {
    OSD_EACH (const OsdElement, element, elements) {
        const OsdAttributeRule *own = osd_schema_attribute_rule(element, rule->name);
        if (own == NULL || g_strcmp0(own->type, rule->type) != 0)
            return FALSE;
    }
    return elements->len == 1 || rule->declares == NULL;
}

static int rank_of(gconstpointer slot) {
    const char *name = (*(const OsdAttributeRule *const *)slot)->name;
    return osd_word_is_one_of(name, foremost) ? (int)(strstr(foremost, name) - foremost)
                                              : G_MAXINT16;
}

static int compare_ranks(gconstpointer a, gconstpointer b) {
    return rank_of(a) - rank_of(b);
}

static GPtrArray *rules_in(const Section *section, const GPtrArray *elements) {
    g_autoptr(GPtrArray) all = osd_element_attribute_rules(elements->pdata[0]);
    GPtrArray *rules = g_ptr_array_new();
    OSD_EACH (const OsdAttributeRule, rule, all) {
        if (section_of(elements->pdata[0], rule) == section && is_shared(elements, rule) &&
            !g_str_equal(rule->name, "version"))
            g_ptr_array_add(rules, (gpointer)rule);
    }
    if (section == &sections[0] && osd_element_is_one_of(elements->pdata[0], "item use on"))
        g_ptr_array_sort(rules, compare_ranks);
    return rules;
}

/* One section's widgets. Its rows are made when it is first open. */
typedef struct {
    OsdWorkbench *bench;
    const Section *section;
    GPtrArray *elements, *rules;
    GtkWidget *rows, *count;
    gboolean is_filled;
} Fold;

static void free_fold(gpointer data) {
    Fold *fold = data;
    g_ptr_array_unref(fold->elements);
    g_ptr_array_unref(fold->rules);
    g_free(fold);
}

static void fill(Fold *fold) {
    if (fold->is_filled || fold->elements->len == 0)
        return;
    fold->is_filled = TRUE;
    OSD_EACH (const OsdAttributeRule, rule, fold->rules) {
        GtkWidget *row = osd_property_row_new(fold->bench, fold->elements, rule);
        gtk_container_add(GTK_CONTAINER(fold->rows), row);
        gtk_widget_show_all(row);
    }
}

static void update_row(GtkWidget *row, gpointer data) {
    osd_property_row_update(OSD_PROPERTY_ROW(row));
}

static void update_fold(GtkWidget *widget, gpointer data) {
    const Fold *fold = g_object_get_data(G_OBJECT(widget), "fold");
    gtk_container_foreach(GTK_CONTAINER(fold->rows), update_row, NULL);
    if (fold->count == NULL || fold->elements->len == 0)
        return;
    guint given = 0;
    OSD_EACH (const OsdAttributeRule, rule, fold->rules)
        given += osd_element_get(fold->elements->pdata[0], rule->name) != NULL;
    g_autofree char *text = g_strdup_printf("%u", given);
    osd_label_update(fold->count, text);
    gtk_widget_set_visible(fold->count,
                           given > 0 && !gtk_expander_get_expanded(GTK_EXPANDER(widget)));
}

static char *preference_key(const Section *section) {
    return g_strdelimit(g_strconcat("open-", section->title, NULL), " ", '-');
}

static void on_expanded(GtkWidget *expander, GParamSpec *property, Fold *fold) {
    g_autofree char *key = preference_key(fold->section);
    osd_preference_set(key, gtk_expander_get_expanded(GTK_EXPANDER(expander)));
    fill(fold);
    update_fold(expander, NULL);
}

static GtkWidget *new_fold(Fold *fold) {
    fold->rows = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    if (fold->section->title == NULL) {
        fill(fold);
        return fold->rows;
    }
    g_autofree char *key = preference_key(fold->section);
    const gboolean is_open = osd_preference_get(key, fold->section->is_open);
    fold->count = osd_styled(g_object_new(GTK_TYPE_LABEL, "no-show-all", TRUE, NULL), "badge");
    GtkWidget *title = osd_styled(gtk_label_new(fold->section->title), "heading");
    gtk_widget_set_margin_top(fold->rows, 6);
    GtkWidget *expander =
        g_object_new(GTK_TYPE_EXPANDER, "label-widget",
                     osd_box_new(GTK_ORIENTATION_HORIZONTAL, 6, title, fold->count, NULL),
                     "expanded", is_open, "child", fold->rows, NULL);
    g_signal_connect(expander, "notify::expanded", G_CALLBACK(on_expanded), fold);
    if (is_open)
        fill(fold);
    return osd_named(expander, fold->section->title);
}

GtkWidget *osd_property_sections_new(OsdWorkbench *bench, GPtrArray *elements) {
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 10);
    for (gsize i = 0; i < G_N_ELEMENTS(sections); i++) {
        g_autoptr(GPtrArray) rules = rules_in(&sections[i], elements);
        if (rules->len == 0)
            continue;
        Fold *fold = g_new(Fold, 1);
        *fold = (Fold){.bench = bench,
                       .section = &sections[i],
                       .elements = g_ptr_array_ref(elements),
                       .rules = g_steal_pointer(&rules)};
        GtkWidget *widget = new_fold(fold);
        g_object_set_data_full(G_OBJECT(widget), "fold", fold, free_fold);
        gtk_container_add(GTK_CONTAINER(box), widget);
    }
    return box;
}

void osd_property_sections_update(GtkWidget *widget) {
    gtk_container_foreach(GTK_CONTAINER(widget), update_fold, NULL);
}
