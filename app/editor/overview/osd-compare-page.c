/* Compare: one screen on all chips, or in all languages, side by side at one zoom. */
#include "osd-editor-page.h"
#include "osd-wording.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-forms.h"
#include "widgets/osd-thumbnail.h"

#include <math.h>

enum { PICTURE_WIDTH = 200, PICTURE_HEIGHT = 130, VIDEO_MARGIN = 500, MOST_COLUMNS = 4 };

#define OSD_TYPE_COMPARE_PAGE (osd_compare_page_get_type())
G_DECLARE_FINAL_TYPE(OsdComparePage, osd_compare_page, OSD, COMPARE_PAGE, GtkBox)

typedef struct {
    OsdViewpoint view;
    char *title, *details;
    GtkWidget *button, *picture, *caption;
} Card;

struct _OsdComparePage {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    GtkWidget *aspects, *screens, *spinner, *grid;
    guint aspect;
    GArray *cards;
    GCancellable *cancellable;
};
G_DEFINE_FINAL_TYPE(OsdComparePage, osd_compare_page, GTK_TYPE_BOX)

static void clear_card(gpointer data) {
    g_free(((Card *)data)->title);
    g_free(((Card *)data)->details);
}

static GArray *new_cards(void) {
    GArray *cards = g_array_new(FALSE, FALSE, sizeof(Card));
    g_array_set_clear_func(cards, clear_card);
    return cards;
}

static void list_chips(const OsdProject *project, Card card, GArray *cards) {
    for (guint i = 0; i < project->targets->len; i++) {
        const OsdTarget *target = project->targets->pdata[i];
        card.view.target = i;
        card.title = g_ascii_strup(target->chip, -1);
        card.details = osd_target_panel_text(project, target);
        g_array_append_val(cards, card);
    }
}

static void list_languages(const OsdProject *project, Card card, GArray *cards) {
    OSD_EACH (const OsdNamed, language, project->languages) {
        card.view.language = g_intern_string(language->id);
        card.title = g_strdup(language->id);
        g_array_append_val(cards, card);
    }
}

static void list_variants(const OsdProject *project, Card card, GArray *cards) {
    OSD_EACH (const OsdNamed, variant, project->variants) {
        card.view.variant = g_intern_string(variant->id);
        card.title = g_strdup(variant->id);
        g_array_append_val(cards, card);
    }
}

static void list_themes(const OsdProject *project, Card card, GArray *cards) {
    const GPtrArray *themes = osd_project_themes(project);
    for (guint i = 0; themes != NULL && i < themes->len; i++) {
        card.view.theme = g_intern_string(((const OsdNamed *)themes->pdata[i])->id);
        card.title = g_strdup(card.view.theme);
        g_array_append_val(cards, card);
    }
}

static const struct {
    const char *title;
    void (*list)(const OsdProject *project, Card card, GArray *cards);
} aspects[] = {
    {"Chips", list_chips},
    {"Languages", list_languages},
    {"Variants", list_variants},
    {"Themes", list_themes},
};

static GArray *list_cards(OsdComparePage *self, guint aspect) {
    GArray *cards = new_cards();
    aspects[aspect].list(osd_workbench_project(self->bench),
                         (Card){.view = osd_viewpoint_of(self->bench)}, cards);
    return cards;
}

static void on_card_clicked(GtkWidget *button, OsdComparePage *self) {
    for (guint i = 0; i < self->cards->len; i++) {
        const Card *card = &g_array_index(self->cards, Card, i);
        if (card->button == button)
            osd_viewpoint_adopt(&card->view, self->bench);
    }
}

static void show_pictures(GObject *source, GAsyncResult *result, gpointer data) {
    const OsdComparePage *self = OSD_COMPARE_PAGE(source);
    g_autoptr(GArray) stills = osd_gallery_take_finish(result);
    if (stills == NULL)
        return;
    gtk_spinner_stop(GTK_SPINNER(self->spinner));
    int width = 0;
    int height = 0;
    for (guint i = 0; i < stills->len; i++) {
        width = MAX(width, g_array_index(stills, OsdStill, i).subject.width);
        height = MAX(height, g_array_index(stills, OsdStill, i).subject.height);
    }
    for (guint i = 0; i < stills->len; i++) {
        const OsdStill *still = &g_array_index(stills, OsdStill, i);
        const Card *card = &g_array_index(self->cards, Card, i);
        g_autoptr(GString) caption = g_string_new(card->details);
        const char *joint = caption->len > 0 ? " · " : "";
        g_autofree char *errors = osd_count_text(still->errors, "error");
        if (still->errors > 0)
            g_string_append_printf(caption, "%s%s", joint, errors);
        else if (still->frame == NULL)
            g_string_append_printf(caption, "%sIt lacks this screen or language", joint);
        gtk_label_set_text(GTK_LABEL(card->caption), caption->str);
        osd_style_set(card->caption, "error", still->errors > 0);
        osd_thumbnail_show(OSD_THUMBNAIL(card->picture), still, width, height);
    }
}

static void make_widgets(OsdComparePage *self, GArray *cards) {
    const guint columns = CLAMP((guint)ceil(sqrt(cards->len)), 1, MOST_COLUMNS);
    osd_container_clear(self->grid);
    for (guint i = 0; i < cards->len; i++) {
        Card *card = &g_array_index(cards, Card, i);
        card->picture = osd_thumbnail_new(PICTURE_WIDTH, PICTURE_HEIGHT);
        g_object_set(card->picture, "expand", TRUE, NULL);
        card->caption = osd_label_new(card->details);
        card->button = osd_card_new(card->picture, card->title, card->caption);
        g_signal_connect(card->button, "clicked", G_CALLBACK(on_card_clicked), self);
        gtk_grid_attach(GTK_GRID(self->grid), card->button, (int)(i % columns), (int)(i / columns),
                        1, 1);
    }
    gtk_widget_show_all(self->grid);
}

/* So that the old pictures stay until the new ones are there. */
static gboolean take_over_widgets(GArray *cards, const GArray *old) {
    if (cards->len != old->len)
        return FALSE;
    for (guint i = 0; i < cards->len; i++) {
        Card *card = &g_array_index(cards, Card, i);
        const Card *before = &g_array_index(old, Card, i);
        if (!g_str_equal(card->title, before->title))
            return FALSE;
        card->button = before->button;
        card->picture = before->picture;
        card->caption = before->caption;
    }
    return TRUE;
}

static void stop_painting(OsdComparePage *self) {
    g_cancellable_cancel(self->cancellable);
    g_clear_object(&self->cancellable);
}

static void show_cards(OsdComparePage *self) {
    stop_painting(self);
    g_autoptr(GArray) old = self->cards;
    self->cards = list_cards(self, self->aspect);
    if (!take_over_widgets(self->cards, old))
        make_widgets(self, self->cards);
    const OsdViewpoint current = osd_viewpoint_of(self->bench);
    g_autoptr(GArray) stills = g_array_set_size(osd_stills_new(), self->cards->len);
    for (guint i = 0; i < self->cards->len; i++) {
        const Card *card = &g_array_index(self->cards, Card, i);
        g_array_index(stills, OsdStill, i).view = card->view;
        osd_style_set(card->button, "current", osd_viewpoint_equal(&card->view, &current));
    }
    gtk_spinner_start(GTK_SPINNER(self->spinner));
    self->cancellable = g_cancellable_new();
    osd_gallery_take_async(self, osd_workbench_document(self->bench), stills,
                           osd_workbench_video_source(self->bench), VIDEO_MARGIN, self->cancellable,
                           show_pictures);
}

static void refresh(GtkWidget *widget) {
    OsdComparePage *self = OSD_COMPARE_PAGE(widget);
    const OsdScreen *current = osd_workbench_screen(self->bench);
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    OSD_EACH (const OsdNamed, screen, osd_workbench_project(self->bench)->screens)
        g_ptr_array_add(ids, (gpointer)screen->id);
    osd_combo_fill(self->screens, ids, NULL, current != NULL ? current->named.id : NULL, self);
    g_autoptr(GList) buttons = gtk_container_get_children(GTK_CONTAINER(self->aspects));
    for (guint i = 0; i < G_N_ELEMENTS(aspects); i++) {
        g_autoptr(GArray) cards = list_cards(self, i);
        gtk_widget_set_visible(g_list_nth_data(buttons, i), cards->len > 0 || i == self->aspect);
    }
    show_cards(self);
}

static void on_screen_chosen(OsdComparePage *self) {
    const int index = gtk_combo_box_get_active(GTK_COMBO_BOX(self->screens));
    if (index < 0)
        return;
    const OsdNamed *screen = osd_workbench_project(self->bench)->screens->pdata[index];
    osd_workbench_show_screen_of(self->bench, screen->element);
}

static void on_aspect(GSimpleAction *action, GVariant *value, gpointer data) {
    g_simple_action_set_state(action, value);
    OSD_COMPARE_PAGE(data)->aspect = g_variant_get_uint32(value);
    show_cards(data);
}

static GtkWidget *new_tool_bar(OsdComparePage *self) {
    self->aspects = osd_styled(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0), "linked");
    for (guint i = 0; i < G_N_ELEMENTS(aspects); i++)
        gtk_container_add(GTK_CONTAINER(self->aspects),
                          osd_choice_button_new(gtk_label_new(aspects[i].title), "compare.aspect",
                                                g_variant_new_uint32(i)));
    self->screens = osd_named(gtk_combo_box_text_new(), "Screen to compare");
    g_signal_connect_swapped(self->screens, "changed", G_CALLBACK(on_screen_chosen), self);
    self->spinner = gtk_spinner_new();
    GtkWidget *hint = osd_label_new("Click a picture to work on it");
    g_object_set(hint, "hexpand", TRUE, "xalign", 1.0, "margin-end", 6, NULL);
    return osd_tool_bar_new(
        self->aspects, g_object_new(GTK_TYPE_LABEL, "label", "Screen", "margin-start", 12, NULL),
        self->screens, self->spinner, osd_styled(hint, "dim-label"), NULL);
}

static void osd_compare_page_dispose(GObject *object) {
    stop_painting(OSD_COMPARE_PAGE(object));
    G_OBJECT_CLASS(osd_compare_page_parent_class)->dispose(object);
}

static void osd_compare_page_finalize(GObject *object) {
    g_array_unref(OSD_COMPARE_PAGE(object)->cards);
    G_OBJECT_CLASS(osd_compare_page_parent_class)->finalize(object);
}

static void osd_compare_page_class_init(OsdComparePageClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_compare_page_dispose;
    G_OBJECT_CLASS(klass)->finalize = osd_compare_page_finalize;
}

static void osd_compare_page_init(OsdComparePage *self) {
    static const GActionEntry entries[] = {
        {.name = "aspect", .parameter_type = "u", .state = "uint32 0", .change_state = on_aspect},
    };
    osd_actions_add(GTK_WIDGET(self), "compare", entries, G_N_ELEMENTS(entries));
    self->cards = new_cards();
    self->grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 12, "column-spacing", 12, "margin", 12,
                              "row-homogeneous", TRUE, "column-homogeneous", TRUE, NULL);
    gtk_container_add(GTK_CONTAINER(self), new_tool_bar(self));
    gtk_container_add(GTK_CONTAINER(self),
                      osd_styled(osd_scrolled_new(osd_named(self->grid, "Comparison")), "stage"));
}

static GtkWidget *create(OsdWorkbench *bench) {
    OsdComparePage *self =
        g_object_new(OSD_TYPE_COMPARE_PAGE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->bench = bench;
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES | OSD_FOLLOW_SCREEN, refresh);
    return GTK_WIDGET(self);
}

const OsdEditorPage osd_compare_page = {
    .id = "compare",
    .title = "Compare",
    .icon = "view-grid-symbolic",
    .tooltip = "See a screen on all chips, or in all languages, side by side",
    .create = create,
};
