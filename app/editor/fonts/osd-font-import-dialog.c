#include "fonts/osd-import-dialogs.h"

#include "base/osd-file.h"
#include "chip/osd-chip-host.h"
#include "editing/glyphs/osd-specimen.h"
#include "elements/osd-naming.h"
#include "elements/osd-peek.h"
#include "fonts/osd-glyph-grid.h"
#include "osd-wording.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "widgets/osd-forms.h"

enum { SMALLEST_SIZE = 6 };

typedef struct {
    OsdFontDesk *desk;
    const char *path;
    GtkWidget *dialog, *name, *size, *bold, *from, *glyph_size, *first, *takes_over;
    GtkWidget *grid, *sample, *verdict;
    OsdGlyphTable *table; /* Of the project as it would be. */
} Import;

static const char *text_of(GtkWidget *entry) {
    return gtk_entry_get_text(GTK_ENTRY(entry));
}

static void add_choice(GStrvBuilder *choices, const char *name, const char *value) {
    if (value != NULL && *value != '\0')
        g_strv_builder_add_many(choices, name, value, NULL);
}

static GStrv list_choices(const Import *self) {
    g_autoptr(GStrvBuilder) choices = g_strv_builder_new();
    const int size = gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(self->size));
    const gunichar first = g_utf8_get_char(text_of(self->first));
    g_autofree char *size_text = g_strdup_printf("%d", size);
    g_autofree char *first_code = g_strdup_printf("%u", first);
    g_autoptr(GString) glyph_size = g_string_new(text_of(self->glyph_size));
    g_string_replace(glyph_size, "×", "x", 0);
    g_string_replace(glyph_size, " ", "", 0);
    add_choice(choices, "size", size >= SMALLEST_SIZE ? size_text : NULL);
    add_choice(choices, "weight", gtk_switch_get_active(GTK_SWITCH(self->bold)) ? "700" : NULL);
    add_choice(choices, "from", gtk_combo_box_get_active_id(GTK_COMBO_BOX(self->from)));
    add_choice(choices, "glyph", glyph_size->str);
    add_choice(choices, "first", first != 0 ? first_code : NULL);
    return g_strv_builder_end(choices);
}

static OsdGlyphTable *try_font(const Import *self, const char *id) {
    const OsdGlyphTable *present = osd_font_desk_table(self->desk);
    if (present == NULL)
        return NULL;
    g_autofree char *source = osd_path_from(present->project->document->path, self->path);
    g_auto(GStrv) choices = list_choices(self);
    g_autoptr(OsdDocument) document =
        osd_font_declare(present->project, id, source, (const char *const *)choices, NULL);
    return document != NULL ? osd_glyph_table_in(document, present, id) : NULL;
}

static void show_verdict(Import *self, const char *fault, guint count) {
    g_autofree char *found = g_strdup_printf(
        self->table != NULL && self->table->is_outline
            ? "An outline font. These are its %u Western letters; texts can use all that it has."
            : "%u glyphs, as they stand in the chip’s cells.",
        count);
    gtk_label_set_text(GTK_LABEL(self->verdict), fault != NULL ? fault : found);
    osd_style_set(self->verdict, "error", fault != NULL);
    osd_style_set(self->verdict, "dim-label", fault == NULL);
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self->dialog), GTK_RESPONSE_ACCEPT, !fault);
}

/* Without the file's path, which the user has just chosen. NULL if there is none. */
static char *describe_fault(const OsdGlyphTable *table) {
    if (table->fault == NULL)
        return NULL;
    const char *cause = table->fault;
    if (g_str_has_prefix(cause, table->font->source))
        cause += strlen(table->font->source) + strlen(":");
    g_autofree char *placed = g_strconcat(g_ascii_isdigit(*cause) ? "line " : "", cause, NULL);
    return osd_sentence(g_strchug(placed));
}

static void show_rows(const Import *self) {
    const OsdGlyphTable *table = self->table;
    const OsdFont *font =
        table != NULL ? osd_font_shelf_get(table->shelf, table->font).source : NULL;
    const gboolean is_outline = font != NULL && font->is_outline;
    /* Once they have been needed, they stay. */
    const gboolean needs_help =
        font == NULL || font->numbered || gtk_widget_get_visible(self->from);
    osd_form_show_row(self->size, is_outline);
    osd_form_show_row(self->bold, is_outline);
    osd_form_show_row(self->from, needs_help);
    osd_form_show_row(self->glyph_size, needs_help);
    osd_form_show_row(self->first, needs_help);
}

static void refresh(Import *self) {
    const OsdDocument *document = osd_workbench_document(osd_font_desk_bench(self->desk));
    const OsdSymbol font = {.kind = "font"};
    g_autoptr(GError) error = NULL;
    osd_id_check(document, &font, text_of(self->name), &error);
    osd_entry_show_fault(self->name, error != NULL ? error->message : NULL);
    g_autofree char *id = osd_id_invent(document, &font, "trial");
    g_autoptr(OsdGlyphTable) old = self->table;
    self->table = try_font(self, id);
    GPtrArray *entries = g_ptr_array_new();
    for (guint i = 0; self->table != NULL && i < self->table->entries->len; i++) {
        OsdGlyphEntry *entry = self->table->entries->pdata[i];
        if (entry->origin == OSD_GLYPH_FROM_SOURCE)
            g_ptr_array_add(entries, entry);
    }
    g_autofree char *cause = self->table != NULL ? describe_fault(self->table) : NULL;
    show_verdict(self,
                 self->table == NULL ? "The project cannot take another font."
                 : cause != NULL     ? cause
                 : error != NULL     ? error->message
                                     : NULL,
                 entries->len);
    osd_glyph_grid_show(OSD_GLYPH_GRID(self->grid), self->table, entries, NULL);
    show_rows(self);
    osd_peek_refresh(self->sample);
}

static OsdFrame *draw_sample(GtkWidget *grid) {
    const Import *self = g_object_get_data(G_OBJECT(grid), "import");
    return self->table != NULL && self->table->fault == NULL
               ? osd_specimen_draw(self->table, "MENU 75 Brightness", NULL)
               : NULL;
}

static gboolean show_size(GtkSpinButton *spin) {
    if (gtk_spin_button_get_value_as_int(spin) >= SMALLEST_SIZE)
        return FALSE;
    gtk_entry_set_text(GTK_ENTRY(spin), "Largest");
    return TRUE;
}

static GtkWidget *new_kind_choice(void) {
    GtkWidget *combo = gtk_combo_box_text_new();
    gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(combo), "", "Find Out");
    for (guint i = 0; i < osd_chip_count(); i++) {
        g_autofree char *title = g_strdup_printf("Font Image of %s", osd_chip_get(i)->id);
        gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(combo), osd_chip_get(i)->id, title);
    }
    gtk_combo_box_set_active(GTK_COMBO_BOX(combo), 0);
    return combo;
}

static GtkWidget *new_entry(const char *text, const char *placeholder) {
    return g_object_new(GTK_TYPE_ENTRY, "text", text, "placeholder-text", placeholder,
                        "width-chars", 12, NULL);
}

static GtkWidget *new_form(Import *self, const char *id) {
    GtkWidget *form = osd_pane_form_new();
    self->name = osd_form_add_named(form, "Name", new_entry(id, NULL), NULL);
    self->size =
        osd_form_add_named(form, "Size", gtk_spin_button_new_with_range(SMALLEST_SIZE - 1, 64, 1),
                           "In dots. “Largest” is the largest at which the project’s texts fit.");
    gtk_spin_button_set_numeric(GTK_SPIN_BUTTON(self->size), FALSE);
    g_signal_connect(self->size, "output", G_CALLBACK(show_size), NULL);
    self->bold = osd_form_add_named(
        form, "Bold", g_object_new(GTK_TYPE_SWITCH, "halign", GTK_ALIGN_START, NULL), NULL);
    self->from = osd_form_add_named(form, "Kind", new_kind_choice(), "What the file holds.");
    self->glyph_size = osd_form_add_named(form, "Glyph Size", new_entry("", "As the cell"),
                                          "In dots, such as 8×16, for a file that does not say.");
    self->first =
        osd_form_add_named(form, "First Letter", new_entry("", "By number"),
                           "The character of the file’s first glyph; the others follow it.");
    gtk_entry_set_max_length(GTK_ENTRY(self->first), 1);
    osd_form_show_row(self->from, FALSE);
    GtkWidget *const typed[] = {self->name, self->from, self->glyph_size, self->first};
    for (gsize i = 0; i < G_N_ELEMENTS(typed); i++)
        g_signal_connect_swapped(typed[i], "changed", G_CALLBACK(refresh), self);
    g_signal_connect_swapped(self->size, "value-changed", G_CALLBACK(refresh), self);
    g_signal_connect_swapped(self->bold, "notify::active", G_CALLBACK(refresh), self);
    return form;
}

static GtkWidget *new_content(Import *self, const char *id) {
    self->grid = osd_styled(osd_glyph_grid_new(), "frame");
    gtk_widget_set_size_request(self->grid, 440, 320);
    g_object_set_data(G_OBJECT(self->grid), "import", self);
    self->sample = osd_peek_new("Sample", 1, draw_sample, self->grid);
    self->verdict = osd_named(osd_hint_new(""), "Result");
    self->takes_over = gtk_check_button_new_with_label("Use It for All Text");
    gtk_widget_set_tooltip_text(self->takes_over, "It takes the place of the font that is open.");
    GtkWidget *side = osd_box_new(GTK_ORIENTATION_VERTICAL, 14, new_form(self, id),
                                  self->takes_over, self->sample, self->verdict, NULL);
    g_object_set(side, "width-request", 270, "hexpand", FALSE, NULL);
    return osd_box_new(GTK_ORIENTATION_HORIZONTAL, 16, self->grid, side, NULL);
}

static void take(const Import *self) {
    const OsdGlyphTable *present = osd_font_desk_table(self->desk);
    const char *id = text_of(self->name);
    g_autoptr(OsdGlyphTable) table = try_font(self, id);
    if (table == NULL)
        return;
    OsdDocument *document = table->project->document;
    OsdDocument *edited = gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->takes_over))
                              ? osd_font_take_over(table, present->font->named.id)
                              : osd_document_ref(document);
    osd_font_desk_apply(self->desk, edited, "Import Font", NULL);
    osd_font_desk_choose(self->desk, id, NULL);
}

void osd_import_font(GtkWidget *parent, OsdFontDesk *desk, const char *path) {
    Import self = {.desk = desk, .path = path};
    g_autofree char *stem = osd_import_stem(path);
    g_autofree char *id = osd_id_invent(osd_workbench_document(osd_font_desk_bench(desk)),
                                        &(OsdSymbol){.kind = "font"}, stem);
    self.dialog = osd_form_dialog_new(parent, "Import Font", "_Import", new_content(&self, id));
    refresh(&self);
    gtk_widget_grab_focus(self.name);
    if (gtk_dialog_run(GTK_DIALOG(self.dialog)) == GTK_RESPONSE_ACCEPT)
        take(&self);
    gtk_widget_destroy(self.dialog);
    g_clear_pointer(&self.table, osd_glyph_table_free);
}
