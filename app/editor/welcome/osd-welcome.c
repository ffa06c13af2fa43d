#include "welcome/osd-welcome.h"

#include "bench/osd-takeover-dialog.h"
#include "editing/views/osd-template-view.h"
#include "osd-wording.h"
#include "project/osd-document.h"
#include "template/osd-template.h"
#include "welcome/osd-new-dialog.h"
#include "welcome/osd-recent.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-thumbnail.h"
#include "window/osd-editor-window.h"

enum { PICTURE_WIDTH = 264, PICTURE_HEIGHT = 168, SIDE_WIDTH = 300 };

typedef struct {
    const char *template; /* Interned. */
    GtkWidget *picture, *caption;
} Card;

struct _OsdWelcome {
    GtkBox parent_instance;
    GArray *cards;
    guint cards_done;
    GPtrArray *drafts;
    GCancellable *cancellable;
};
G_DEFINE_FINAL_TYPE(OsdWelcome, osd_welcome, GTK_TYPE_BOX)

static void view_template(GTask *task, gpointer source, gpointer name, GCancellable *cancellable) {
    g_task_return_pointer(task, osd_template_view_new(name),
                          (GDestroyNotify)osd_template_view_free);
}

static void paint_next_card(OsdWelcome *self);

static void on_viewed(GObject *source, GAsyncResult *result, gpointer data) {
    OsdWelcome *self = OSD_WELCOME(source);
    g_autoptr(OsdTemplateView) view = g_task_propagate_pointer(G_TASK(result), NULL);
    if (g_cancellable_is_cancelled(self->cancellable))
        return;
    const Card *card = &g_array_index(self->cards, Card, self->cards_done++);
    if (view != NULL) {
        const OsdStill *still = &g_array_index(view->stills, OsdStill, 0);
        osd_thumbnail_show(OSD_THUMBNAIL(card->picture), still, still->subject.width,
                           still->subject.height);
        gtk_label_set_text(GTK_LABEL(card->caption), view->summary);
    }
    paint_next_card(self);
}

static void paint_next_card(OsdWelcome *self) {
    if (self->cards_done == self->cards->len)
        return;
    g_autoptr(GTask) task = g_task_new(self, self->cancellable, on_viewed, NULL);
    g_task_set_task_data(
        task, (gpointer)g_array_index(self->cards, Card, self->cards_done).template, NULL);
    g_task_run_in_thread(task, view_template);
}

static void on_card_clicked(GtkWidget *button, gpointer template) {
    osd_new_dialog_show(GTK_WINDOW(gtk_widget_get_toplevel(button)), template);
}

static GtkWidget *new_card(const Card *card, const char *title) {
    GtkWidget *button = osd_card_new(card->picture, title, card->caption);
    g_signal_connect(button, "clicked", G_CALLBACK(on_card_clicked), (gpointer)card->template);
    return g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", button, "can-focus", FALSE, NULL);
}

static GtkWidget *new_templates(OsdWelcome *self) {
    GtkWidget *grid =
        g_object_new(GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous", TRUE,
                     "row-spacing", 12, "column-spacing", 12, "max-children-per-line", 4, NULL);
    GtkWidget *plus = g_object_new(GTK_TYPE_IMAGE, "icon-name", "list-add-symbolic", "pixel-size",
                                   48, "height-request", PICTURE_HEIGHT, NULL);
    const Card empty = {NULL, osd_styled(plus, "dim-label"), osd_label_new("Start from nothing")};
    gtk_container_add(GTK_CONTAINER(grid), new_card(&empty, "Empty Project"));
    g_auto(GStrv) names = osd_template_names();
    for (char **name = names; *name != NULL; name++) {
        const Card card = {g_intern_string(*name), osd_thumbnail_new(PICTURE_WIDTH, PICTURE_HEIGHT),
                           osd_label_new("")};
        g_autofree char *title = osd_template_title(*name);
        gtk_container_add(GTK_CONTAINER(grid), new_card(&card, title));
        g_array_append_val(self->cards, card);
    }
    GtkWidget *hint =
        osd_hint_new("Begin with a finished menu and make it yours, or from nothing.");
    GtkWidget *box =
        osd_box_new(GTK_ORIENTATION_VERTICAL, 6,
                    osd_styled(osd_label_new("Design an On-Screen Display"), "large-title"), hint,
                    osd_named(grid, "Templates"), NULL);
    g_object_set(grid, "margin-top", 12, NULL);
    g_object_set(box, "margin", 24, "hexpand", TRUE, NULL);
    return osd_scrolled_new(box);
}

static GtkWidget *new_row(const char *path, const char *details) {
    g_autofree char *name = osd_project_name_of(path);
    GtkWidget *caption = osd_as_caption(osd_label_new(details));
    GtkWidget *title = osd_label_new(name);
    g_object_set(caption, "ellipsize", PANGO_ELLIPSIZE_START, "max-width-chars", 1, NULL);
    g_object_set(title, "max-width-chars", 1, NULL);
    GtkWidget *face = osd_box_new(GTK_ORIENTATION_VERTICAL, 2, title, caption, NULL);
    g_autofree char *tooltip = g_filename_display_name(path);
    return osd_named(g_object_new(GTK_TYPE_BUTTON, "child", face, "relief", GTK_RELIEF_NONE,
                                  "tooltip-text", tooltip, NULL),
                     name);
}

static void on_draft_clicked(GtkWidget *button, const OsdDraft *draft) {
    /* Opening it destroys this page. */
    g_autoptr(GtkWidget) page = g_object_ref(gtk_widget_get_ancestor(button, OSD_TYPE_WELCOME));
    osd_editor_open_draft(page, draft);
}

static GtkWidget *new_list(const char *title) {
    GtkWidget *heading = osd_heading_new(title);
    g_object_set(heading, "margin", 10, NULL);
    return osd_named(osd_box_new(GTK_ORIENTATION_VERTICAL, 0, heading, NULL), title);
}

static GtkWidget *new_drafts(OsdWelcome *self) {
    GtkWidget *list = new_list("Unsaved Work");
    OSD_EACH (const OsdDraft, draft, self->drafts) {
        g_autofree char *time = osd_time_for_display(draft->written_s);
        g_autofree char *details = g_strconcat("Last changed ", time, NULL);
        GtkWidget *row = new_row(draft->project_path, details);
        g_signal_connect(row, "clicked", G_CALLBACK(on_draft_clicked), (gpointer)draft);
        gtk_container_add(GTK_CONTAINER(list), row);
    }
    gtk_widget_set_no_show_all(list, self->drafts->len == 0);
    return list;
}

static GtkWidget *new_recent(void) {
    GtkWidget *list = new_list("Recent Projects");
    g_auto(GStrv) paths = osd_recent_list();
    for (char **path = paths; *path != NULL; path++) {
        g_autofree char *folder = osd_folder_for_display(*path);
        GtkWidget *row = new_row(*path, folder);
        g_object_set(row, "action-target", g_variant_new_bytestring(*path), "action-name",
                     "win.open-file", NULL);
        gtk_container_add(GTK_CONTAINER(list), row);
    }
    if (*paths == NULL) {
        GtkWidget *hint = osd_hint_new("The projects that you open are listed here.");
        g_object_set(hint, "margin-start", 10, NULL);
        gtk_container_add(GTK_CONTAINER(list), hint);
    }
    return list;
}

static void on_take_over(GtkWidget *page) {
    osd_editor_take_over_file(gtk_widget_get_toplevel(page));
}

static GtkWidget *new_side_bar(OsdWelcome *self) {
    GtkWidget *lists =
        osd_box_new(GTK_ORIENTATION_VERTICAL, 12, new_drafts(self), new_recent(), NULL);
    g_object_set(lists, "margin", 8, "margin-top", 20, NULL);
    GtkWidget *open =
        g_object_new(GTK_TYPE_BUTTON, "label", "Open a Project…", "action-name", "win.open", NULL);
    GtkWidget *capture = osd_button_new("Project from a Capture…", G_CALLBACK(on_take_over), self);
    gtk_widget_set_tooltip_text(capture, "Rebuild a product’s screen from its bus traffic");
    GtkWidget *buttons = osd_box_new(GTK_ORIENTATION_VERTICAL, 6, open, capture, NULL);
    g_object_set(buttons, "margin", 18, NULL);
    GtkWidget *bar =
        osd_box_new(GTK_ORIENTATION_VERTICAL, 0, osd_scrolled_new(lists), buttons, NULL);
    gtk_widget_set_size_request(bar, SIDE_WIDTH, -1);
    return osd_styled(bar, "side-pane");
}

static void osd_welcome_dispose(GObject *object) {
    g_cancellable_cancel(OSD_WELCOME(object)->cancellable);
    G_OBJECT_CLASS(osd_welcome_parent_class)->dispose(object);
}

static void osd_welcome_finalize(GObject *object) {
    OsdWelcome *self = OSD_WELCOME(object);
    g_array_unref(self->cards);
    g_ptr_array_unref(self->drafts);
    g_object_unref(self->cancellable);
    G_OBJECT_CLASS(osd_welcome_parent_class)->finalize(object);
}

static void osd_welcome_class_init(OsdWelcomeClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_welcome_dispose;
    G_OBJECT_CLASS(klass)->finalize = osd_welcome_finalize;
}

static void osd_welcome_init(OsdWelcome *self) {
    self->cards = g_array_new(FALSE, FALSE, sizeof(Card));
    self->drafts = osd_draft_list(NULL);
    self->cancellable = g_cancellable_new();
    gtk_container_add(GTK_CONTAINER(self), new_side_bar(self));
    gtk_container_add(GTK_CONTAINER(self), gtk_separator_new(GTK_ORIENTATION_VERTICAL));
    gtk_container_add(GTK_CONTAINER(self), new_templates(self));
}

GtkWidget *osd_welcome_new(void) {
    GtkWidget *self = g_object_new(OSD_TYPE_WELCOME, NULL);
    gtk_widget_show_all(self);
    paint_next_card(OSD_WELCOME(self));
    return self;
}
