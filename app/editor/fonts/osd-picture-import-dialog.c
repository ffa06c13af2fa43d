#include "fonts/osd-import-dialogs.h"

#include "editing/glyphs/osd-glyph-import.h"
#include "editing/glyphs/osd-specimen.h"
#include "elements/osd-naming.h"
#include "elements/osd-peek.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "widgets/osd-forms.h"

#include <glib/gstdio.h>

enum { AS_NEW_ICON, INTO_GLYPH };

typedef struct {
    OsdFontDesk *desk;
    const char *path;
    GtkWidget *dialog, *into, *name, *cols, *rows, *colours, *dither, *clears;
    GtkWidget *original, *shown, *verdict;
    OsdDocument *result; /* NULL while there is a fault. */
    char *key;           /* Of the glyph in it. */
} Import;

static guint value_of(GtkWidget *spin) {
    return gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(spin));
}

static gboolean is_on(GtkWidget *check) {
    return gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(check));
}

static gboolean makes_icon(const Import *self) {
    return gtk_combo_box_get_active(GTK_COMBO_BOX(self->into)) == AS_NEW_ICON;
}

static OsdDocument *try_picture(Import *self, GError **error) {
    const OsdGlyphTable *table = osd_font_desk_table(self->desk);
    const OsdPicture *open = osd_sketch_dots(osd_font_desk_sketch(self->desk));
    const OsdGlyphMeaning meaning =
        makes_icon(self) ? (OsdGlyphMeaning){.name = gtk_entry_get_text(GTK_ENTRY(self->name))}
                         : osd_font_desk_entry(self->desk)->meaning;
    if (makes_icon(self) &&
        !osd_id_check(table->project->document, &(OsdSymbol){.kind = "icon"}, meaning.name, error))
        return NULL;
    const OsdTracing tracing = {meaning.name != NULL ? value_of(self->colours) : 1,
                                is_on(self->dither), is_on(self->clears)};
    g_autoptr(OsdPicture) dots = osd_dots_import(
        self->path, makes_icon(self) ? value_of(self->cols) * table->cell_width : open->width,
        makes_icon(self) ? value_of(self->rows) * table->cell_height : open->height, &tracing,
        error);
    g_free(self->key);
    self->key = osd_glyph_meaning_key(&meaning);
    return dots != NULL ? osd_glyph_write(table, &meaning, dots, error) : NULL;
}

static void refresh(Import *self) {
    g_clear_pointer(&self->result, osd_document_unref);
    if (osd_font_desk_table(self->desk) == NULL)
        return;
    g_autoptr(GError) error = NULL;
    self->result = try_picture(self, &error);
    const gboolean has_colours =
        makes_icon(self) || osd_font_desk_entry(self->desk)->meaning.name != NULL;
    osd_form_show_row(self->name, makes_icon(self));
    osd_form_show_row(self->cols, makes_icon(self));
    osd_form_show_row(self->rows, makes_icon(self));
    osd_form_show_row(self->colours, has_colours);
    gtk_widget_set_sensitive(self->dither, has_colours && value_of(self->colours) > 1);
    gtk_label_set_text(GTK_LABEL(self->verdict), error != NULL ? error->message : "");
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self->dialog), GTK_RESPONSE_ACCEPT, !error);
    osd_peek_refresh(self->shown);
}

static OsdFrame *draw_original(GtkWidget *owner) {
    const Import *self = g_object_get_data(G_OBJECT(owner), "import");
    return osd_picture_thumbnail(self->path, 320, 140);
}

static OsdFrame *draw_result(GtkWidget *owner) {
    const Import *self = g_object_get_data(G_OBJECT(owner), "import");
    const OsdGlyphTable *present = osd_font_desk_table(self->desk);
    g_autoptr(OsdGlyphTable) table =
        self->result != NULL && present != NULL
            ? osd_glyph_table_in(self->result, present, present->font->named.id)
            : NULL;
    const OsdGlyphEntry *entry = table != NULL ? osd_glyph_table_find(table, self->key) : NULL;
    if (entry == NULL)
        return NULL;
    g_autofree char *title = osd_glyph_meaning_title(&entry->meaning);
    g_autoptr(OsdFrame) frame = osd_specimen_draw(table, title, entry->meaning.name);
    if (frame == NULL || entry->meaning.name != NULL)
        return g_steal_pointer(&frame);
    const guint dot_pixels = frame->height / (OSD_SPECIMEN_ROWS * table->cell_height);
    return osd_frame_crop(frame, 0, 0, entry->own->picture->width * MAX(dot_pixels, 1),
                          frame->height / OSD_SPECIMEN_ROWS);
}

static GtkWidget *add_spin(Import *self, GtkWidget *form, const char *label, guint value,
                           guint most, const char *tooltip) {
    GtkWidget *spin = gtk_spin_button_new_with_range(1, most, 1);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(spin), value);
    g_signal_connect_swapped(spin, "value-changed", G_CALLBACK(refresh), self);
    return osd_form_add_named(form, label, spin, tooltip);
}

static GtkWidget *new_check(Import *self, const char *label, gboolean on, const char *tooltip) {
    GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", label, "active", on,
                                    "tooltip-text", tooltip, NULL);
    g_signal_connect_swapped(check, "toggled", G_CALLBACK(refresh), self);
    return check;
}

static GtkWidget *new_form(Import *self, const char *stem, int destination) {
    const OsdGlyphTable *table = osd_font_desk_table(self->desk);
    const OsdPictureAdvice advice =
        osd_picture_advise(self->path, table->cell_width, table->cell_height);
    g_autofree char *id =
        osd_id_invent(table->project->document, &(OsdSymbol){.kind = "icon"}, stem);
    g_autofree char *open = osd_glyph_meaning_title(&osd_font_desk_entry(self->desk)->meaning);
    g_autofree char *into_open = g_strdup_printf("The Glyph “%s”", open);
    GtkWidget *form = osd_pane_form_new();
    self->into = osd_form_add_named(form, "Into", gtk_combo_box_text_new(), NULL);
    gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(self->into), "A New Icon");
    gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(self->into), into_open);
    gtk_combo_box_set_active(GTK_COMBO_BOX(self->into), destination);
    self->name =
        osd_form_add_named(form, "Name", g_object_new(GTK_TYPE_ENTRY, "text", id, NULL), NULL);
    g_signal_connect_swapped(self->into, "changed", G_CALLBACK(refresh), self);
    g_signal_connect_swapped(self->name, "changed", G_CALLBACK(refresh), self);
    self->cols = add_spin(self, form, "Cells Across", advice.cols, 30, NULL);
    self->rows = add_spin(self, form, "Cells Down", advice.rows, 15, NULL);
    self->colours = add_spin(self, form, "Colours", advice.colours, 16,
                             "With 1, it takes the colour of the text.");
    return form;
}

static GtkWidget *new_content(Import *self, const char *stem, int destination) {
    GtkWidget *form = new_form(self, stem, destination);
    g_object_set_data(G_OBJECT(form), "import", self);
    self->clears = new_check(self, "Clear the Background", TRUE,
                             "The colour at the picture’s edges becomes transparent.");
    self->dither = new_check(self, "Dither", FALSE, "Missing colours are mixed from dots.");
    self->verdict = osd_styled(osd_named(osd_hint_new(""), "Result"), "error");
    self->original = osd_peek_new("Original", 8, draw_original, form);
    self->shown = osd_peek_new("As the Chip Shows It", 8, draw_result, form);
    GtkWidget *pictures =
        osd_box_new(GTK_ORIENTATION_VERTICAL, 14, osd_section_new("Original", self->original),
                    osd_section_new("As the Chip Shows It", self->shown), NULL);
    gtk_widget_set_size_request(pictures, 380, 440);
    return osd_box_new(GTK_ORIENTATION_HORIZONTAL, 20, pictures,
                       osd_box_new(GTK_ORIENTATION_VERTICAL, 10, form, self->clears, self->dither,
                                   self->verdict, NULL),
                       NULL);
}

static void run(GtkWidget *parent, Import *self, const char *stem, int destination) {
    self->dialog = osd_form_dialog_new(
        parent, destination == AS_NEW_ICON ? "Import Picture" : "Paste Picture",
        destination == AS_NEW_ICON ? "_Import" : "_Paste", new_content(self, stem, destination));
    refresh(self);
    if (gtk_dialog_run(GTK_DIALOG(self->dialog)) == GTK_RESPONSE_ACCEPT) {
        refresh(self); /* The file may have changed on disk meanwhile. */
        if (osd_font_desk_apply(self->desk, g_steal_pointer(&self->result), "Import Picture", NULL))
            osd_font_desk_choose(self->desk, NULL, self->key);
    }
    gtk_widget_destroy(self->dialog);
    g_clear_pointer(&self->result, osd_document_unref);
    g_free(self->key);
}

void osd_import_picture(GtkWidget *parent, OsdFontDesk *desk, const char *path) {
    g_autofree char *stem = osd_import_stem(path);
    run(parent, &(Import){.desk = desk, .path = path}, stem, AS_NEW_ICON);
}

void osd_paste_picture(GtkWidget *parent, OsdFontDesk *desk, GdkPixbuf *picture) {
    g_autofree char *path = NULL;
    g_autoptr(GError) error = NULL;
    const int file = g_file_open_tmp("osdsmith-XXXXXX.png", &path, &error);
    if (file >= 0 && g_close(file, &error) && gdk_pixbuf_save(picture, path, "png", &error, NULL))
        run(parent, &(Import){.desk = desk, .path = path}, "picture", INTO_GLYPH);
    else
        osd_editor_tell(parent, "The picture cannot be pasted: %s", error->message);
    if (file >= 0)
        g_unlink(path);
}
