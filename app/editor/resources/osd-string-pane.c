#include "resources/osd-string-pane.h"

#include "editing/resources/osd-language-names.h"
#include "editing/resources/osd-string-edit.h"
#include "elements/osd-naming.h"
#include "elements/osd-peek.h"
#include "elements/osd-uses.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-forms.h"

struct _OsdStringPane {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    OsdStringCell cell;
    GtkWidget *about_string, *title, *verdict, *screen, *uses;
    GtkWidget *language, *font, *typeset, *mirror;
    gboolean is_showing; /* The controls are being set, not changed. */
};
G_DEFINE_FINAL_TYPE(OsdStringPane, osd_string_pane, GTK_TYPE_BOX)

static gboolean is_missing(const OsdStringCell *cell) {
    return cell->string->translations[cell->language->named.index].text == NULL;
}

OsdTone osd_string_cell_tone(const OsdStringCell *cell) {
    if (is_missing(cell))
        return cell->language->named.index == 0 ? OSD_TONE_ERROR : OSD_TONE_WARNING;
    return cell->fit.is_too_long || cell->fit.lacking != 0 ? OSD_TONE_ERROR : OSD_TONE_PLAIN;
}

char *osd_string_cell_describe(const OsdStringCell *cell) {
    const OsdStringFit *fit = &cell->fit;
    char lacking[8] = {0};
    g_unichar_to_utf8(fit->lacking, lacking);
    if (is_missing(cell))
        return g_strdup(cell->language->named.index == 0
                            ? "Missing, and the other languages fall back on it."
                            : "Missing: the first language’s text shows instead.");
    if (fit->lacking != 0)
        return g_strdup_printf("The font has no “%s”. Draw it, or give the language another font.",
                               lacking);
    if (fit->is_too_long)
        return g_strdup_printf("Too long: it needs %u cells, and has %u.", fit->cells, fit->room);
    if (fit->room == 0)
        return g_strdup("No screen shows it.");
    return g_strdup_printf("It fits: %u of %u cells.", fit->cells, fit->room);
}

static void show_language(OsdStringPane *self) {
    const OsdLanguage *language = self->cell.language;
    g_autofree char *title = osd_language_title(language->named.id);
    gtk_label_set_text(GTK_LABEL(self->language), title);
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    g_ptr_array_add(ids, (gpointer) "");
    OSD_EACH (const OsdFontSource, font, self->cell.project->fonts) {
        if (font->named.element != NULL)
            g_ptr_array_add(ids, (gpointer)font->named.id);
    }
    g_autoptr(GPtrArray) titles = g_ptr_array_copy(ids, NULL, NULL);
    titles->pdata[0] = (gpointer) "As the Screens Say";
    osd_combo_fill(self->font, ids, titles, language->font != NULL ? language->font->named.id : "",
                   self);
    self->is_showing = TRUE;
    gtk_switch_set_active(GTK_SWITCH(self->typeset),
                          language->typeset.element != NULL && language->typeset.enabled);
    gtk_switch_set_active(GTK_SWITCH(self->mirror), language->mirror);
    self->is_showing = FALSE;
    osd_action_enable(GTK_WIDGET(self), "language", "make-first", language->named.index > 0);
    osd_action_enable(GTK_WIDGET(self), "language", "remove",
                      self->cell.project->languages->len > 1);
}

void osd_string_pane_show(OsdStringPane *self, OsdStringCell cell) {
    self->cell = cell;
    show_language(self);
    osd_use_list_show(self->uses, cell.uses);
    gtk_widget_set_visible(self->about_string, cell.string != NULL);
    if (cell.string == NULL)
        return;
    g_autofree char *verdict = osd_string_cell_describe(&cell);
    gtk_label_set_text(GTK_LABEL(self->title), cell.string->named.id);
    gtk_label_set_text(GTK_LABEL(self->verdict), verdict);
    osd_style_set(self->verdict, "warning", osd_string_cell_tone(&cell) == OSD_TONE_WARNING);
    osd_style_set(self->verdict, "error", osd_string_cell_tone(&cell) == OSD_TONE_ERROR);
    osd_style_set(self->verdict, "dim-label", osd_string_cell_tone(&cell) == OSD_TONE_PLAIN);
    osd_peek_refresh(self->screen);
}

static OsdFrame *draw_screen(GtkWidget *widget) {
    const OsdStringPane *self = OSD_STRING_PANE(widget);
    return self->cell.language != NULL
               ? osd_peek_screen(self->bench, self->cell.uses, self->cell.language->named.id)
               : NULL;
}

static void set_up(OsdStringPane *self, const char *name, const char *value) {
    if (self->is_showing)
        return;
    g_autoptr(OsdEdit) edit = osd_edit_new(self->cell.project->document);
    osd_edit_set_up_language(edit, self->cell.project, self->cell.language, name, value);
    osd_editor_apply(GTK_WIDGET(self), edit, "Change Language", NULL);
}

static void on_font(GtkComboBox *combo, OsdStringPane *self) {
    const char *id = gtk_combo_box_get_active_id(combo);
    set_up(self, "font", g_strcmp0(id, "") != 0 ? id : NULL);
}

static void on_switch(GtkWidget *control, GParamSpec *property, OsdStringPane *self) {
    set_up(self, control == self->mirror ? "mirror" : "typeset",
           gtk_switch_get_active(GTK_SWITCH(control)) ? "yes" : NULL);
}

static void on_make_first(GSimpleAction *action, GVariant *parameter, gpointer pane) {
    const OsdStringCell *cell = &OSD_STRING_PANE(pane)->cell;
    g_autoptr(OsdEdit) edit = osd_edit_new(cell->project->document);
    osd_edit_make_first_language(edit, cell->project, cell->language);
    osd_editor_apply(pane, edit, "Make Language First", NULL);
}

static void on_rename(GSimpleAction *action, GVariant *parameter, gpointer pane) {
    const char *code = OSD_STRING_PANE(pane)->cell.language->named.id;
    g_free(osd_editor_ask_rename(pane, &(OsdSymbol){.kind = "language", .id = code}));
}

static void on_remove(GSimpleAction *action, GVariant *parameter, gpointer pane) {
    const OsdStringPane *self = pane;
    g_autoptr(OsdProject) project = osd_project_ref(osd_workbench_project(self->bench));
    const OsdLanguage *language = self->cell.language;
    g_autoptr(GPtrArray) uses = osd_symbol_uses(
        project->document, &(OsdSymbol){.kind = "language", .id = language->named.id});
    g_autofree char *title = osd_language_title(language->named.id);
    g_autofree char *what = g_strconcat(title, " and its texts", NULL);
    if (!osd_confirm_deleting(pane, what, uses, NULL, NULL) ||
        project->document != osd_workbench_document(self->bench))
        return;
    g_autoptr(OsdEdit) edit = osd_edit_new(project->document);
    osd_edit_remove_language(edit, project, language);
    osd_editor_apply(pane, edit, "Remove Language", NULL);
}

static GtkWidget *add_switch(OsdStringPane *self, GtkWidget *form, const char *label,
                             const char *tooltip) {
    GtkWidget *control = g_object_new(GTK_TYPE_SWITCH, "halign", GTK_ALIGN_START, NULL);
    g_signal_connect(control, "notify::active", G_CALLBACK(on_switch), self);
    return osd_form_add_named(form, label, control, tooltip);
}

static GtkWidget *new_language_part(OsdStringPane *self) {
    self->language = osd_heading_new("");
    gtk_widget_set_hexpand(self->language, TRUE);
    GMenu *menu = g_menu_new();
    osd_menu_add(menu, "Make It the First Language", "language.make-first", NULL);
    osd_menu_add(menu, "Change Its Code…", "language.rename", NULL);
    osd_menu_add(menu, "Remove Language", "language.remove", NULL);
    GtkWidget *form = osd_pane_form_new();
    self->font = osd_form_add_named(form, "Font", gtk_combo_box_text_new(),
                                    "A font that is tried before any other.");
    g_signal_connect(self->font, "changed", G_CALLBACK(on_font), self);
    self->typeset = add_switch(self, form, "Proportional",
                               "Texts get shorter, but take more of the chip’s glyphs.");
    self->mirror = add_switch(self, form, "Right to Left", "The screens are mirrored.");
    return osd_box_new(GTK_ORIENTATION_VERTICAL, 6,
                       osd_box_new(GTK_ORIENTATION_HORIZONTAL, 6, self->language,
                                   osd_menu_button_for(menu, "view-more-symbolic", "Language Menu"),
                                   NULL),
                       form, NULL);
}

static void osd_string_pane_class_init(OsdStringPaneClass *klass) {}

static void osd_string_pane_init(OsdStringPane *self) {
    static const GActionEntry entries[] = {{.name = "make-first", .activate = on_make_first},
                                           {.name = "rename", .activate = on_rename},
                                           {.name = "remove", .activate = on_remove}};
    osd_actions_add(GTK_WIDGET(self), "language", entries, G_N_ELEMENTS(entries));
    self->title = osd_styled(osd_label_new(""), "pane-title");
    self->verdict = osd_named(osd_hint_new(""), "Fit");
    self->screen = osd_peek_new("The Screen", 1, draw_screen, GTK_WIDGET(self));
    self->uses = osd_use_list_new();
    self->about_string =
        osd_box_new(GTK_ORIENTATION_VERTICAL, 14,
                    osd_box_new(GTK_ORIENTATION_VERTICAL, 0, self->title, self->verdict, NULL),
                    self->screen, osd_section_new("Used In", self->uses),
                    gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), NULL);
    osd_box_add(GTK_WIDGET(self), self->about_string, new_language_part(self), NULL);
}

GtkWidget *osd_string_pane_new(OsdWorkbench *bench) {
    OsdStringPane *self = g_object_new(OSD_TYPE_STRING_PANE, "orientation",
                                       GTK_ORIENTATION_VERTICAL, "spacing", 10, NULL);
    self->bench = bench;
    return GTK_WIDGET(self);
}
