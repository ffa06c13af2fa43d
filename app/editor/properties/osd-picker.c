#include "properties/osd-picker.h"

#include "base/osd-each.h"
#include "properties/osd-swatch.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { ROWS_WITHOUT_SEARCH = 10, LIST_HEIGHT = 300, LIST_WIDTH = 180 };

struct _OsdPicker {
    GtkButton parent_instance;
    GtkWidget *swatch, *label;
    char *value;

    /* While it offers. */
    GtkWidget *popover, *search, *list, *typed_row;
    gboolean takes_many;
};
G_DEFINE_FINAL_TYPE(OsdPicker, osd_picker, GTK_TYPE_BUTTON)

static void osd_picker_finalize(GObject *object) {
    g_free(OSD_PICKER(object)->value);
    G_OBJECT_CLASS(osd_picker_parent_class)->finalize(object);
}

static void osd_picker_class_init(OsdPickerClass *klass) {
    static const char *const signals[] = {"picked", "create"};
    G_OBJECT_CLASS(klass)->finalize = osd_picker_finalize;
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++)
        g_signal_new(signals[i], OSD_TYPE_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void osd_picker_init(OsdPicker *self) {
    self->swatch = g_object_new(GTK_TYPE_IMAGE, "no-show-all", TRUE, NULL);
    self->label = osd_label_new("");
    g_object_set(self->label, "max-width-chars", 4, NULL);
    GtkWidget *box =
        osd_box_new(GTK_ORIENTATION_HORIZONTAL, 3, self->swatch, self->label,
                    gtk_image_new_from_icon_name("pan-down-symbolic", GTK_ICON_SIZE_BUTTON), NULL);
    gtk_container_child_set(GTK_CONTAINER(box), self->label, "expand", TRUE, NULL);
    gtk_container_add(GTK_CONTAINER(self), box);
}

GtkWidget *osd_picker_new(const char *name) {
    return osd_named(g_object_new(OSD_TYPE_PICKER, NULL), name);
}

void osd_picker_show(OsdPicker *self, const char *value, const char *title,
                     cairo_surface_t *swatch) {
    g_autofree char *old = self->value;
    self->value = g_strdup(value);
    osd_label_update(self->label, title);
    osd_style_set(self->label, "dim-label", value == NULL);
    if (swatch != NULL)
        gtk_image_set_from_surface(GTK_IMAGE(self->swatch), swatch);
    gtk_widget_set_visible(self->swatch, swatch != NULL);
    cairo_surface_destroy(swatch);
}

static const char *value_of(GtkListBoxRow *row) {
    return g_object_get_data(G_OBJECT(row), "value");
}

static gboolean has(const OsdPicker *self, const char *value) {
    if (!self->takes_many || value == NULL || self->value == NULL)
        return g_strcmp0(self->value, value) == 0;
    g_auto(GStrv) words = osd_schema_split(self->value);
    return g_strv_contains((const char *const *)words, value);
}

static void show_tick(GtkWidget *row, gpointer self) {
    const gboolean is_ticked = g_object_get_data(G_OBJECT(row), "creates") == NULL &&
                               has(self, value_of(GTK_LIST_BOX_ROW(row)));
    gtk_widget_set_opacity(g_object_get_data(G_OBJECT(row), "tick"), is_ticked);
}

/* NULL if none is left. */
static char *toggled(const OsdPicker *self, const char *value) {
    g_auto(GStrv) words = osd_schema_split(self->value != NULL ? self->value : "");
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (guint i = 0; words[i] != NULL; i++) {
        if (!g_str_equal(words[i], value))
            g_strv_builder_add(builder, words[i]);
    }
    if (!has(self, value))
        g_strv_builder_add(builder, value);
    g_auto(GStrv) kept = g_strv_builder_end(builder);
    return kept[0] != NULL ? g_strjoinv(" ", kept) : NULL;
}

static void on_row_activated(OsdPicker *self, GtkListBoxRow *row) {
    const gboolean creates = g_object_get_data(G_OBJECT(row), "creates") != NULL;
    const gboolean toggles = self->takes_many && value_of(row) != NULL && !creates;
    g_autofree char *value = toggles ? toggled(self, value_of(row)) : g_strdup(value_of(row));
    if (toggles && GTK_WIDGET(row) != self->typed_row) {
        g_free(self->value);
        self->value = g_strdup(value);
        gtk_container_foreach(GTK_CONTAINER(self->list), show_tick, self);
    } else {
        gtk_widget_hide(self->popover);
    }
    g_signal_emit_by_name(self, creates ? "create" : "picked", value);
}

static GtkWidget *add_row(OsdPicker *self, const OsdPick *choice, GtkWidget *picture) {
    GtkWidget *label = osd_label_new(choice->title);
    g_object_set(label, "hexpand", TRUE, "max-width-chars", 44, NULL);
    GtkWidget *tick = gtk_image_new_from_icon_name("object-select-symbolic", GTK_ICON_SIZE_BUTTON);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    if (picture != NULL)
        gtk_container_add(GTK_CONTAINER(box), picture);
    gtk_container_add(GTK_CONTAINER(box), label);
    if (choice->lack != NULL)
        gtk_container_add(GTK_CONTAINER(box), osd_styled(gtk_label_new(choice->lack), "caption"));
    gtk_container_add(GTK_CONTAINER(box), tick);
    GtkWidget *row =
        g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, "sensitive", choice->lack == NULL, NULL);
    g_object_set_data_full(G_OBJECT(row), "value", g_strdup(choice->value), g_free);
    g_object_set_data(G_OBJECT(row), "label", label);
    g_object_set_data(G_OBJECT(row), "tick", tick);
    gtk_container_add(GTK_CONTAINER(self->list), row);
    return row;
}

static gboolean is_found(GtkListBoxRow *row, gpointer data) {
    const OsdPicker *self = data;
    const char *query = gtk_entry_get_text(GTK_ENTRY(self->search));
    if (GTK_WIDGET(row) == self->typed_row)
        return *query != '\0';
    g_autofree char *wanted = g_utf8_casefold(query, -1);
    g_autofree char *title =
        g_utf8_casefold(gtk_label_get_text(g_object_get_data(G_OBJECT(row), "label")), -1);
    return strstr(title, wanted) != NULL;
}

static void on_search_changed(OsdPicker *self) {
    const char *query = gtk_entry_get_text(GTK_ENTRY(self->search));
    if (self->typed_row != NULL) {
        g_autofree char *title = g_strdup_printf("Use “%s”", query);
        gtk_label_set_text(g_object_get_data(G_OBJECT(self->typed_row), "label"), title);
        g_object_set_data_full(G_OBJECT(self->typed_row), "value", g_strdup(query), g_free);
    }
    gtk_list_box_invalidate_filter(GTK_LIST_BOX(self->list));
}

/* Takes the row that is just what was typed, and else the first that is left. */
static void on_search_activated(OsdPicker *self) {
    GtkListBoxRow *best = NULL;
    GtkListBoxRow *row = NULL;
    for (int i = 0; (row = gtk_list_box_get_row_at_index(GTK_LIST_BOX(self->list), i)) != NULL;
         i++) {
        const gboolean is_exact =
            GTK_WIDGET(row) != self->typed_row &&
            g_strcmp0(value_of(row), gtk_entry_get_text(GTK_ENTRY(self->search))) == 0;
        if (gtk_widget_get_sensitive(GTK_WIDGET(row)) &&
            (is_exact || (best == NULL && is_found(row, self))))
            best = row;
    }
    if (best != NULL)
        on_row_activated(self, best);
}

static void add_rows(OsdPicker *self, const OsdOffer *offer) {
    if (offer->none != NULL)
        add_row(self, &(OsdPick){.title = (char *)offer->none}, NULL);
    OSD_EACH (const OsdPick, choice, offer->choices) {
        cairo_surface_t *swatch =
            osd_swatch_new(GTK_WIDGET(self), offer->near, offer->kind, choice->value);
        add_row(self, choice, swatch != NULL ? gtk_image_new_from_surface(swatch) : NULL);
        cairo_surface_destroy(swatch);
    }
    for (guint i = 0; offer->creations != NULL && i < offer->creations->len; i++) {
        GtkWidget *plus = gtk_image_new_from_icon_name("list-add-symbolic", GTK_ICON_SIZE_BUTTON);
        g_object_set_data(G_OBJECT(add_row(self, offer->creations->pdata[i], plus)), "creates",
                          self);
    }
    self->typed_row =
        offer->takes_any_name
            ? add_row(self, &(OsdPick){.value = (char *)"", .title = (char *)""}, NULL)
            : NULL;
    gtk_container_foreach(GTK_CONTAINER(self->list), show_tick, self);
}

void osd_picker_offer(OsdPicker *self, const OsdOffer *offer) {
    self->takes_many = offer->takes_many;
    self->list = osd_named(
        g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL), "Choices");
    osd_styled(self->list, "choices");
    self->search = osd_named(
        g_object_new(GTK_TYPE_SEARCH_ENTRY, "placeholder-text", "Find", "no-show-all",
                     !offer->takes_any_name && offer->choices->len <= ROWS_WITHOUT_SEARCH, NULL),
        "Find");
    add_rows(self, offer);
    gtk_list_box_set_filter_func(GTK_LIST_BOX(self->list), is_found, self, NULL);
    g_signal_connect_swapped(self->list, "row-activated", G_CALLBACK(on_row_activated), self);
    g_signal_connect_swapped(self->search, "changed", G_CALLBACK(on_search_changed), self);
    g_signal_connect_swapped(self->search, "activate", G_CALLBACK(on_search_activated), self);
    GtkWidget *hint = osd_hint_new(g_strcmp0(offer->kind, "action") == 0
                                       ? "Type a new name, by which the firmware will know it."
                                       : "Choose one, or type another.");
    gtk_widget_set_no_show_all(hint, !offer->takes_any_name);
    GtkWidget *scrolled = osd_scrolled_new(self->list);
    g_object_set(scrolled, "propagate-natural-height", TRUE, "propagate-natural-width", TRUE,
                 "max-content-height", LIST_HEIGHT, "width-request", LIST_WIDTH,
                 "vscrollbar-policy",
                 offer->choices->len > 3 ? GTK_POLICY_AUTOMATIC : GTK_POLICY_NEVER, NULL);
    self->popover =
        osd_popover_show(GTK_WIDGET(self), osd_box_new(GTK_ORIENTATION_VERTICAL, 6, self->search,
                                                       hint, scrolled, NULL));
    g_signal_connect_swapped(self->search, "stop-search", G_CALLBACK(gtk_widget_hide),
                             self->popover);
}
