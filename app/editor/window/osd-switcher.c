#include "window/osd-switcher.h"

#include "base/osd-each.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { MOST_LETTERS = 44, LETTERS_OF_A_BUTTON = 3, MENU_HEIGHT = 420 };

typedef struct {
    char *text, *target;
    const char *action;
} Row;

struct OsdChoices {
    const char *name, *action;
    char *face;
    GPtrArray *rows;
    int room;
};

static void free_row(gpointer data) {
    Row *row = data;
    g_free(row->text);
    g_free(row->target);
    g_free(row);
}

OsdChoices *osd_choices_new(const char *name, const char *action, const char *face) {
    OsdChoices *self = g_new(OsdChoices, 1);
    *self = (OsdChoices){name, action, g_strdup(face), g_ptr_array_new_with_free_func(free_row),
                         MOST_LETTERS};
    return self;
}

void osd_choices_free(OsdChoices *self) {
    g_ptr_array_unref(self->rows);
    g_free(self->face);
    g_free(self);
}

void osd_choices_set_room(OsdChoices *self, int letters) {
    self->room = letters;
}

void osd_choices_add_command(OsdChoices *self, const char *text, const char *action,
                             const char *target) {
    Row *row = g_new(Row, 1);
    *row = (Row){g_strdup(text), g_strdup(target), action};
    g_ptr_array_add(self->rows, row);
}

void osd_choices_add(OsdChoices *self, const char *text, const char *target) {
    osd_choices_add_command(self, text, self->action, target);
}

struct _OsdSwitcher {
    GtkBox parent_instance;
    char *shape; /* What the widgets were made for. */
};
G_DEFINE_FINAL_TYPE(OsdSwitcher, osd_switcher, GTK_TYPE_BOX)

static GtkWidget *bind_to(GtkWidget *button, const Row *row) {
    if (row->target != NULL)
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", row->target);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), row->action);
    return button;
}

static GtkWidget *new_menu(const OsdChoices *choices) {
    GtkWidget *popover = gtk_popover_new(NULL);
    GtkWidget *box =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "margin", 8, NULL);
    const Row *last = NULL;
    OSD_EACH (const Row, row, choices->rows) {
        if (last != NULL && last->action != row->action)
            gtk_box_pack_start(GTK_BOX(box), gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), FALSE,
                               FALSE, 4);
        g_autofree char *text = osd_menu_label(row->text);
        GtkWidget *button = g_object_new(GTK_TYPE_MODEL_BUTTON, "text", text, NULL);
        /* GTK leaves a menu open after a choice. */
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(gtk_widget_hide), popover);
        gtk_container_add(GTK_CONTAINER(box), bind_to(button, row));
        last = row;
    }
    GtkWidget *scrolled = osd_scrolled_new(box);
    g_object_set(scrolled, "propagate-natural-height", TRUE, "max-content-height", MENU_HEIGHT,
                 NULL);
    gtk_widget_show_all(scrolled);
    gtk_container_add(GTK_CONTAINER(popover), scrolled);
    return popover;
}

static GtkWidget *new_menu_button(const OsdChoices *choices, const char *text) {
    GtkWidget *face = osd_box_new(
        GTK_ORIENTATION_HORIZONTAL, 2,
        gtk_image_new_from_icon_name(*text != '\0' ? "pan-up-symbolic" : "view-more-symbolic",
                                     GTK_ICON_SIZE_BUTTON),
        NULL);
    if (*text != '\0')
        gtk_container_add_with_properties(GTK_CONTAINER(face),
                                          g_object_new(GTK_TYPE_LABEL, "label", text, "ellipsize",
                                                       PANGO_ELLIPSIZE_END, "max-width-chars", 14,
                                                       "width-chars",
                                                       (int)MIN(g_utf8_strlen(text, -1), 9), NULL),
                                          "position", 0, NULL);
    return osd_named(g_object_new(GTK_TYPE_MENU_BUTTON, "child", face, "direction", GTK_ARROW_UP,
                                  "popover", new_menu(choices), "focus-on-click", FALSE,
                                  "tooltip-text", choices->name, NULL),
                     choices->name);
}

/* NULL for a row of buttons. */
static const char *face_of(const OsdChoices *choices, const char *chosen) {
    const char *chosen_text = choices->name;
    glong letters = 0;
    OSD_EACH (const Row, row, choices->rows) {
        letters += g_utf8_strlen(row->text, -1) + LETTERS_OF_A_BUTTON;
        if (g_strcmp0(row->target, chosen) == 0)
            chosen_text = row->text;
    }
    if (choices->face != NULL)
        return choices->face;
    return letters > choices->room ? chosen_text : NULL;
}

void osd_switcher_show(OsdSwitcher *self, const OsdChoices *choices, const char *chosen) {
    const char *face = face_of(choices, chosen);
    g_autoptr(GString) shape = g_string_new(face);
    OSD_EACH (const Row, row, choices->rows)
        g_string_append_printf(shape, "\n%s\t%s", row->text,
                               row->target != NULL ? row->target : "");
    if (g_strcmp0(shape->str, self->shape) == 0)
        return;
    g_free(self->shape);
    self->shape = g_strdup(shape->str);
    osd_container_clear(GTK_WIDGET(self));
    if (face != NULL)
        gtk_container_add(GTK_CONTAINER(self), new_menu_button(choices, face));
    for (guint i = 0; face == NULL && i < choices->rows->len; i++) {
        const Row *row = choices->rows->pdata[i];
        GtkWidget *button = osd_choice_button_new(gtk_label_new(row->text), row->action,
                                                  g_variant_new_string(row->target));
        gtk_widget_set_tooltip_text(button, choices->name);
        gtk_container_add(GTK_CONTAINER(self), button);
    }
    gtk_widget_show_all(GTK_WIDGET(self));
    gtk_widget_set_visible(GTK_WIDGET(self), choices->rows->len > 0);
}

static void osd_switcher_finalize(GObject *object) {
    g_free(OSD_SWITCHER(object)->shape);
    G_OBJECT_CLASS(osd_switcher_parent_class)->finalize(object);
}

static void osd_switcher_class_init(OsdSwitcherClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_switcher_finalize;
}

static void osd_switcher_init(OsdSwitcher *self) {
    osd_styled(GTK_WIDGET(self), "linked");
}

GtkWidget *osd_switcher_new(void) {
    return g_object_new(OSD_TYPE_SWITCHER, NULL);
}
