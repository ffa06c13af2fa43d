#include "fonts/osd-glyph-pane.h"

#include "editing/glyphs/osd-specimen.h"
#include "elements/osd-naming.h"
#include "elements/osd-peek.h"
#include "elements/osd-uses.h"
#include "fonts/osd-glyph-grid.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-forms.h"

struct _OsdGlyphPane {
    GtkBox parent_instance;
    OsdFontDesk *desk;
    GtkWidget *title, *details, *rename, *revert, *delete;
    GtkWidget *cols, *rows, *advance;
    GtkWidget *sample_text, *sample, *screen, *uses;
};
G_DEFINE_FINAL_TYPE(OsdGlyphPane, osd_glyph_pane, GTK_TYPE_BOX)

static const OsdGlyphEntry *entry_of(const OsdGlyphPane *self) {
    return osd_font_desk_entry(self->desk);
}

static char *suggest_sample(const OsdGlyphEntry *entry) {
    if (entry->meaning.character == 0)
        return g_strdup(entry->meaning.text != NULL ? entry->meaning.text : "");
    char letter[8] = {0};
    g_unichar_to_utf8(entry->meaning.character, letter);
    return g_strdup_printf("H%sH n%so %s%s Menu 10", letter, letter, letter, letter);
}

static OsdFrame *draw_sample(GtkWidget *widget) {
    const OsdGlyphPane *self = OSD_GLYPH_PANE(widget);
    if (entry_of(self) == NULL)
        return NULL;
    const char *typed = gtk_entry_get_text(GTK_ENTRY(self->sample_text));
    g_autofree char *suggested = suggest_sample(entry_of(self));
    return osd_specimen_draw(osd_font_desk_table(self->desk), *typed != '\0' ? typed : suggested,
                             entry_of(self)->meaning.name);
}

static OsdFrame *draw_screen(GtkWidget *widget) {
    const OsdGlyphPane *self = OSD_GLYPH_PANE(widget);
    const OsdGlyphEntry *entry = entry_of(self);
    if (entry == NULL)
        return NULL;
    const gboolean is_foreign = entry->language != NULL && entry->language->named.index > 0;
    return osd_peek_screen(osd_font_desk_bench(self->desk), entry->uses,
                           is_foreign ? entry->language->named.id : NULL);
}

static void show_size(OsdGlyphPane *self, const OsdGlyphTable *table, const OsdGlyphEntry *entry) {
    const OsdPicture *dots = osd_sketch_dots(osd_font_desk_sketch(self->desk));
    const guint cols = dots->width / table->cell_width;
    const guint rows = dots->height / table->cell_height;
    osd_spin_set_quietly(self->cols, cols, self);
    osd_spin_set_quietly(self->rows, rows, self);
    osd_spin_set_quietly(self->advance, osd_glyph_advance(entry), self);
    osd_form_show_row(self->cols, entry->meaning.text == NULL);
    osd_form_show_row(self->rows, entry->meaning.character == 0 && entry->meaning.text == NULL);
    osd_form_show_row(self->advance, entry->meaning.character != 0);
}

static void refresh(OsdGlyphPane *self) {
    const OsdGlyphEntry *entry = entry_of(self);
    osd_use_list_show(self->uses, entry != NULL ? entry->uses : NULL);
    if (entry == NULL)
        return;
    g_autofree char *title = osd_glyph_meaning_title(&entry->meaning);
    g_autofree char *details = osd_glyph_entry_describe(entry);
    g_autofree char *sample = suggest_sample(entry);
    gtk_label_set_text(GTK_LABEL(self->title), title);
    gtk_label_set_text(GTK_LABEL(self->details), details);
    g_object_set(self->sample_text, "placeholder-text", sample, "visible",
                 entry->meaning.name == NULL, NULL);
    gtk_widget_set_visible(self->rename, entry->own != NULL && entry->meaning.name != NULL);
    gtk_widget_set_visible(self->revert, entry->origin == OSD_GLYPH_CHANGED);
    gtk_widget_set_visible(self->delete, entry->origin == OSD_GLYPH_ADDED);
    show_size(self, osd_font_desk_table(self->desk), entry);
    osd_peek_refresh(self->sample);
    osd_peek_refresh(self->screen);
}

static guint value_of(GtkWidget *spin) {
    return gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(spin));
}

static void on_size(GtkWidget *spin, OsdGlyphPane *self) {
    const OsdGlyphTable *table = osd_font_desk_table(self->desk);
    g_autoptr(GError) error = NULL;
    OsdDocument *edited = spin == self->advance
                              ? osd_glyph_set_advance(table, entry_of(self), value_of(spin), &error)
                              : osd_glyph_resize(table, entry_of(self), value_of(self->cols),
                                                 value_of(self->rows), &error);
    if (osd_font_desk_apply(self->desk, edited, "Resize Glyph", NULL))
        return;
    osd_editor_tell(spin, "%s", error->message);
    refresh(self);
}

static gboolean show_advance(GtkSpinButton *spin) {
    if (gtk_spin_button_get_value_as_int(spin) != 0)
        return FALSE;
    gtk_entry_set_text(GTK_ENTRY(spin), "Automatic");
    return TRUE;
}

static void on_rename(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdGlyphPane *self = data;
    const OsdSymbol icon = {.kind = "icon", .id = entry_of(self)->meaning.name};
    g_autofree char *id = osd_editor_ask_rename(data, &icon);
    if (id != NULL)
        osd_font_desk_choose(self->desk, NULL, id);
}

static void on_remove(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdGlyphPane *self = data;
    const OsdGlyphEntry *entry = entry_of(self);
    const gboolean reverts = entry->origin == OSD_GLYPH_CHANGED;
    OsdDocument *document = osd_font_desk_table(self->desk)->project->document;
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_remove(edit, entry->own->element);
    g_autofree char *title = osd_glyph_meaning_title(&entry->meaning);
    g_autofree char *what = g_strdup_printf("the glyph “%s”", title);
    if ((reverts || osd_confirm_deleting(data, what, entry->uses, NULL, NULL)) &&
        document == osd_workbench_document(osd_font_desk_bench(self->desk)))
        osd_editor_apply(data, edit, reverts ? "Revert Glyph" : "Delete Glyph", NULL);
}

static GtkWidget *new_head_button(const char *icon, const char *name, const char *action) {
    GtkWidget *button = osd_icon_button_new(icon, name, action);
    g_object_set(button, "relief", GTK_RELIEF_NONE, "valign", GTK_ALIGN_CENTER, "no-show-all", TRUE,
                 NULL);
    return button;
}

static GtkWidget *new_head(OsdGlyphPane *self) {
    self->title = osd_styled(osd_named(osd_label_new(""), "Glyph"), "pane-title");
    self->details = osd_styled(osd_label_new(""), "dim-label");
    gtk_widget_set_hexpand(self->title, TRUE);
    self->rename = new_head_button("document-edit-symbolic", "Rename Icon…", "glyph.rename");
    self->revert = new_head_button("edit-undo-symbolic", "Revert to the Original", "glyph.remove");
    self->delete = new_head_button("user-trash-symbolic", "Delete Glyph", "glyph.remove");
    return osd_box_new(GTK_ORIENTATION_VERTICAL, 0,
                       osd_box_new(GTK_ORIENTATION_HORIZONTAL, 2, self->title, self->rename,
                                   self->revert, self->delete, NULL),
                       self->details, NULL);
}

static GtkWidget *add_spin(OsdGlyphPane *self, GtkWidget *form, const char *label, int least,
                           int most, const char *tooltip) {
    GtkWidget *spin = gtk_spin_button_new_with_range(least, most, 1);
    g_signal_connect(spin, "value-changed", G_CALLBACK(on_size), self);
    return osd_form_add_named(form, label, spin, tooltip);
}

static GtkWidget *new_size_form(OsdGlyphPane *self) {
    GtkWidget *form = osd_pane_form_new();
    self->cols = add_spin(self, form, "Cells Across", 1, 42, "How many cells wide it is.");
    self->rows = add_spin(self, form, "Cells Down", 1, 28, "How many cells high it is.");
    self->advance = add_spin(self, form, "Typeset Width", 0, OSD_OWN_MAX_SIDE,
                             "The dots that it takes in proportional text.");
    gtk_spin_button_set_numeric(GTK_SPIN_BUTTON(self->advance), FALSE);
    g_signal_connect(self->advance, "output", G_CALLBACK(show_advance), NULL);
    return form;
}

static void osd_glyph_pane_class_init(OsdGlyphPaneClass *klass) {}

static void osd_glyph_pane_init(OsdGlyphPane *self) {
    static const GActionEntry entries[] = {{.name = "rename", .activate = on_rename},
                                           {.name = "remove", .activate = on_remove}};
    GtkWidget *widget = GTK_WIDGET(self);
    osd_actions_add(widget, "glyph", entries, G_N_ELEMENTS(entries));
    self->sample = osd_peek_new("Sample", 2, draw_sample, widget);
    gtk_widget_set_tooltip_text(self->sample, "As the chip shows it. Text comes twice: at a letter "
                                              "a cell, and proportional.");
    self->sample_text =
        g_object_new(GTK_TYPE_ENTRY, "max-length", OSD_SPECIMEN_COLS, "no-show-all", TRUE, NULL);
    g_signal_connect_swapped(self->sample_text, "changed", G_CALLBACK(osd_peek_refresh),
                             self->sample);
    self->screen = osd_peek_new("The Screen", 1, draw_screen, widget);
    self->uses = osd_use_list_new();
    osd_box_add(
        widget, new_head(self), new_size_form(self),
        osd_section_new("Sample", osd_box_new(GTK_ORIENTATION_VERTICAL, 6, self->sample,
                                              osd_named(self->sample_text, "Sample Text"), NULL)),
        osd_section_new("On Screen", self->screen), osd_section_new("Used In", self->uses), NULL);
}

GtkWidget *osd_glyph_pane_new(OsdFontDesk *desk) {
    OsdGlyphPane *self = g_object_new(OSD_TYPE_GLYPH_PANE, "orientation", GTK_ORIENTATION_VERTICAL,
                                      "spacing", 14, NULL);
    self->desk = desk;
    g_signal_connect_object(desk, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(osd_font_desk_bench(desk), "changed", G_CALLBACK(osd_peek_refresh),
                            self->screen, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
