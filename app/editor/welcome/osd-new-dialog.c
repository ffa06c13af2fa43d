#include "welcome/osd-new-dialog.h"

#include "base/osd-file.h"
#include "chip/osd-chip-host.h"
#include "editing/session/osd-blank-project.h"
#include "editing/views/osd-template-view.h"
#include "osd-editor-page.h"
#include "osd-wording.h"
#include "template/osd-template.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "widgets/osd-forms.h"

#define AS_DESIGNED ""

#define OSD_TYPE_NEW_DIALOG (osd_new_dialog_get_type())
G_DECLARE_FINAL_TYPE(OsdNewDialog, osd_new_dialog, OSD, NEW_DIALOG, GtkDialog)

struct _OsdNewDialog {
    GtkDialog parent_instance;
    const char *template; /* Interned. */
    GtkWidget *name, *folder, *chip, *chip_hint, *fault;
};
G_DEFINE_FINAL_TYPE(OsdNewDialog, osd_new_dialog, GTK_TYPE_DIALOG)

static char *chosen_path(OsdNewDialog *self) {
    g_autofree char *name = g_strstrip(g_strdup(gtk_entry_get_text(GTK_ENTRY(self->name))));
    g_autofree char *file =
        g_strconcat(name, osd_path_has_extension(name, ".osdproj") ? "" : ".osdproj", NULL);
    g_autofree char *folder = osd_folder_from_display(gtk_entry_get_text(GTK_ENTRY(self->folder)));
    return g_canonicalize_filename(file, folder);
}

static const char *find_fault(OsdNewDialog *self) {
    g_autofree char *name = g_strstrip(g_strdup(gtk_entry_get_text(GTK_ENTRY(self->name))));
    g_autofree char *path = chosen_path(self);
    if (*name == '\0')
        return "The project needs a name.";
    if (strchr(name, G_DIR_SEPARATOR) != NULL)
        return "A name cannot hold a “/”.";
    if (gtk_combo_box_get_active_id(GTK_COMBO_BOX(self->chip)) == NULL)
        return "No chip’s plugin is installed.";
    return g_file_test(path, G_FILE_TEST_EXISTS) ? "That folder has a project of this name." : NULL;
}

static const OsdChip *chosen_chip(OsdNewDialog *self) {
    const char *id = gtk_combo_box_get_active_id(GTK_COMBO_BOX(self->chip));
    return id != NULL ? osd_chip_find(id, NULL) : NULL;
}

static void show_state(OsdNewDialog *self) {
    const char *fault = find_fault(self);
    const OsdChip *chip = chosen_chip(self);
    g_autofree char *hint = osd_sentence(chip != NULL ? chip->summary : "more can be added later");
    gtk_label_set_text(GTK_LABEL(self->chip_hint), hint);
    gtk_label_set_text(GTK_LABEL(self->fault), fault != NULL ? fault : "");
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT, fault == NULL);
}

static gboolean create(OsdNewDialog *self, const char *path, GError **error) {
    const OsdChip *chip = chosen_chip(self);
    g_autofree char *folder = g_path_get_dirname(path);
    g_mkdir_with_parents(folder, 0777);
    if (self->template == NULL)
        return osd_blank_project_write(chip, path, error);
    return osd_template_write(self->template, chip != NULL ? chip->id : NULL, path, error);
}

static void on_response(GtkDialog *dialog, int response) {
    OsdNewDialog *self = OSD_NEW_DIALOG(dialog);
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));
    g_autofree char *path = chosen_path(self);
    g_autoptr(GError) error = NULL;
    if (response == GTK_RESPONSE_ACCEPT && !create(self, path, &error)) {
        g_autofree char *message = g_utf8_make_valid(error->message, -1);
        gtk_label_set_text(GTK_LABEL(self->fault), message);
        return;
    }
    gtk_widget_destroy(GTK_WIDGET(self));
    if (response == GTK_RESPONSE_ACCEPT)
        osd_editor_open(GTK_WIDGET(parent), path);
}

static void on_browse(OsdNewDialog *self) {
    g_autofree char *start = osd_folder_from_display(gtk_entry_get_text(GTK_ENTRY(self->folder)));
    g_autofree char *folder =
        osd_choose_file(GTK_WIDGET(self), GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
                        "Folder of the Project", NULL, start);
    if (folder != NULL)
        gtk_entry_set_text(GTK_ENTRY(self->folder), folder);
}

static GtkWidget *new_entry(const char *name) {
    return osd_named(g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, "activates-default", TRUE, NULL),
                     name);
}

static void osd_new_dialog_class_init(OsdNewDialogClass *klass) {
    GTK_DIALOG_CLASS(klass)->response = on_response;
}

static void osd_new_dialog_init(OsdNewDialog *self) {
    self->name = new_entry("Name");
    self->folder = new_entry("Folder");
    self->chip = osd_named(gtk_combo_box_text_new(), "Chip");
    self->chip_hint = osd_styled(osd_hint_new(""), "caption");
    self->fault = osd_styled(osd_hint_new(""), "error");
    osd_style_set(self->fault, "dim-label", FALSE);
    g_object_set(self->chip_hint, "height-request", 32, "yalign", 0.0, NULL);
    GtkWidget *browse = osd_icon_button_new("folder-open-symbolic", "Choose a Folder", NULL);
    g_signal_connect_swapped(browse, "clicked", G_CALLBACK(on_browse), self);
    GtkWidget *form = osd_form_new();
    osd_form_add(form, "Name", self->name);
    osd_form_add(form, "Folder",
                 osd_styled(osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0, self->folder, browse, NULL),
                            "linked"));
    osd_form_add(form, "Chip", self->chip);
    osd_form_add(form, "", self->chip_hint);
    osd_form_add(form, "", self->fault);
    gtk_container_add(GTK_CONTAINER(gtk_dialog_get_content_area(GTK_DIALOG(self))), form);
    gtk_widget_show_all(form);
}

static void list_chips(OsdNewDialog *self) {
    GtkComboBoxText *list = GTK_COMBO_BOX_TEXT(self->chip);
    if (self->template != NULL)
        gtk_combo_box_text_append(list, AS_DESIGNED, "The template’s own");
    for (guint i = 0; i < osd_chip_count(); i++) {
        if (osd_chip_get(i)->compiler != NULL)
            gtk_combo_box_text_append(list, osd_chip_get(i)->id, osd_chip_get(i)->name);
    }
    gtk_combo_box_set_active(GTK_COMBO_BOX(list), 0);
}

/* A program started from the desktop works in the home folder, where projects do not belong. */
static void suggest_place(OsdNewDialog *self) {
    g_autofree char *here = g_get_current_dir();
    const char *documents = g_get_user_special_dir(G_USER_DIRECTORY_DOCUMENTS);
    const gboolean is_home = g_str_equal(here, g_get_home_dir()) || g_str_equal(here, "/");
    const char *folder = is_home && documents != NULL ? documents : here;
    const char *stem = self->template != NULL ? self->template : "my-menu";
    for (guint number = 1;; number++) {
        g_autofree char *name =
            number > 1 ? g_strdup_printf("%s-%u", stem, number) : g_strdup(stem);
        g_autofree char *path = g_strconcat(folder, G_DIR_SEPARATOR_S, name, ".osdproj", NULL);
        if (g_file_test(path, G_FILE_TEST_EXISTS))
            continue;
        g_autofree char *shown = osd_folder_for_display(path);
        gtk_entry_set_text(GTK_ENTRY(self->folder), shown);
        gtk_entry_set_text(GTK_ENTRY(self->name), name);
        return;
    }
}

void osd_new_dialog_show(GtkWindow *parent, const char *template) {
    g_autofree char *source = template != NULL ? osd_template_title(template) : NULL;
    OsdNewDialog *self = g_object_new(OSD_TYPE_NEW_DIALOG, "use-header-bar", TRUE, "transient-for",
                                      parent, "modal", TRUE, "destroy-with-parent", TRUE, "title",
                                      "New Project", "default-width", 520, NULL);
    gtk_header_bar_set_subtitle(GTK_HEADER_BAR(gtk_dialog_get_header_bar(GTK_DIALOG(self))),
                                source);
    self->template = g_intern_string(template);
    gtk_dialog_add_buttons(GTK_DIALOG(self), "_Cancel", GTK_RESPONSE_CANCEL, "C_reate",
                           GTK_RESPONSE_ACCEPT, NULL);
    gtk_dialog_set_default_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);
    list_chips(self);
    suggest_place(self);
    GtkWidget *const fields[] = {self->name, self->folder, self->chip};
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++)
        g_signal_connect_swapped(fields[i], "changed", G_CALLBACK(show_state), self);
    show_state(self);
    gtk_widget_grab_focus(self->name);
    gtk_window_present(GTK_WINDOW(self));
}
