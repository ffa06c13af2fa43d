/* Fonts: the glyph table, the pixel editor, and what the chip makes of the glyph. */
#include "fonts/osd-font-commands.h"
#include "fonts/osd-glyph-grid.h"
#include "fonts/osd-glyph-pane.h"
#include "fonts/osd-pixel-editor.h"
#include "osd-editor-page.h"
#include "osd-file-drop.h"
#include "osd-wording.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "widgets/osd-forms.h"

#define OSD_TYPE_FONTS_PAGE (osd_fonts_page_get_type())
G_DECLARE_FINAL_TYPE(OsdFontsPage, osd_fonts_page, OSD, FONTS_PAGE, GtkStack)

struct _OsdFontsPage {
    GtkStack parent_instance;
    OsdFontDesk *desk;
    GtkWidget *fonts, *search, *filter, *fault, *grid, *editor;
};
G_DEFINE_FINAL_TYPE(OsdFontsPage, osd_fonts_page, GTK_TYPE_STACK)

static GPtrArray *search_glyphs(const OsdFontsPage *self) {
    const OsdGlyphTable *table = osd_font_desk_table(self->desk);
    return table != NULL
               ? osd_glyph_table_search(table, gtk_entry_get_text(GTK_ENTRY(self->search)),
                                        gtk_combo_box_get_active(GTK_COMBO_BOX(self->filter)))
               : g_ptr_array_new();
}

static void show_glyphs(OsdFontsPage *self) {
    osd_glyph_grid_show(OSD_GLYPH_GRID(self->grid), osd_font_desk_table(self->desk),
                        search_glyphs(self), osd_font_desk_entry(self->desk));
}

static void show_desk(OsdFontsPage *self) {
    const OsdGlyphTable *table = osd_font_desk_table(self->desk);
    show_glyphs(self);
    gtk_stack_set_visible_child_name(GTK_STACK(self), table != NULL ? "desk" : "no-chip");
    if (table == NULL)
        return;
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    OSD_EACH (const OsdFontSource, font, table->project->fonts)
        g_ptr_array_add(ids, (gpointer)font->named.id);
    osd_combo_fill(self->fonts, ids, NULL, table->font->named.id, self);
    g_object_set(self->fault, "label", table->fault, "visible", table->fault != NULL, NULL);
}

static void on_font_chosen(GtkComboBox *fonts, OsdFontsPage *self) {
    osd_font_desk_choose(self->desk, gtk_combo_box_get_active_id(fonts), NULL);
}

static void choose_glyph(OsdFontsPage *self, const char *key) {
    osd_font_desk_choose(self->desk, NULL, key);
}

static void choose_first_found(OsdFontsPage *self) {
    g_autoptr(GPtrArray) found = search_glyphs(self);
    if (found->len == 0)
        return;
    g_autofree char *key = osd_glyph_meaning_key(&((OsdGlyphEntry *)found->pdata[0])->meaning);
    choose_glyph(self, key);
    osd_pixel_editor_focus(OSD_PIXEL_EDITOR(self->editor));
}

static gboolean on_key(GtkWidget *widget, GdkEventKey *event) {
    OsdFontsPage *self = OSD_FONTS_PAGE(widget);
    if (osd_font_desk_table(self->desk) == NULL)
        return GDK_EVENT_PROPAGATE;
    if (event->keyval == GDK_KEY_f && (event->state & GDK_CONTROL_MASK)) {
        gtk_widget_grab_focus(self->search);
        return GDK_EVENT_STOP;
    }
    return !GTK_IS_ENTRY(gtk_window_get_focus(GTK_WINDOW(gtk_widget_get_toplevel(widget)))) &&
           osd_pixel_editor_take_key(OSD_PIXEL_EDITOR(self->editor), event);
}

static GtkWidget *new_font_bar(OsdFontsPage *self) {
    self->fonts = osd_named(gtk_combo_box_text_new(), "Font");
    g_object_set(self->fonts, "hexpand", TRUE, "tooltip-text", "The font to work on.", NULL);
    g_autoptr(GList) cells = gtk_cell_layout_get_cells(GTK_CELL_LAYOUT(self->fonts));
    g_object_set(cells->data, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    g_signal_connect(self->fonts, "changed", G_CALLBACK(on_font_chosen), self);
    GtkWidget *bar = osd_tool_bar_new(self->fonts, NULL);
    osd_font_commands_add_buttons(GTK_WIDGET(self), bar);
    return bar;
}

static GtkWidget *new_search_bar(OsdFontsPage *self) {
    static const char *const filters[] = {
        [OSD_GLYPHS_ALL] = "All",     [OSD_GLYPHS_USED] = "Used",       [OSD_GLYPHS_OWN] = "Drawn",
        [OSD_GLYPHS_ICONS] = "Icons", [OSD_GLYPHS_MISSING] = "Missing",
    };
    self->search = g_object_new(GTK_TYPE_SEARCH_ENTRY, "placeholder-text", "Letter or name",
                                "width-chars", 8, "hexpand", TRUE, NULL);
    self->filter = gtk_combo_box_text_new();
    for (gsize i = 0; i < G_N_ELEMENTS(filters); i++)
        gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(self->filter), filters[i]);
    g_object_set(self->filter, "active", 0, "tooltip-text", "Which glyphs to list.", NULL);
    g_signal_connect_swapped(self->search, "changed", G_CALLBACK(show_glyphs), self);
    g_signal_connect_swapped(self->search, "activate", G_CALLBACK(choose_first_found), self);
    g_signal_connect_swapped(self->filter, "changed", G_CALLBACK(show_glyphs), self);
    return osd_tool_bar_new(osd_named(self->search, "Search Glyphs"),
                            osd_named(self->filter, "Glyphs to List"), NULL);
}

static GtkWidget *new_table_pane(OsdFontsPage *self) {
    self->grid = osd_glyph_grid_new();
    g_signal_connect_swapped(self->grid, "chosen", G_CALLBACK(choose_glyph), self);
    self->fault = osd_styled(osd_hint_new(""), "error");
    g_object_set(self->fault, "margin", 8, "no-show-all", TRUE, NULL);
    GtkWidget *buttons = osd_box_new(
        GTK_ORIENTATION_HORIZONTAL, 4,
        osd_text_button_new("New Glyph…", "Draw a letter or an icon.", "fonts.add-glyph"),
        osd_text_button_new("Import Picture…",
                            "Make an icon of a picture. You can also drop a file on this page.",
                            "fonts.import::picture"),
        NULL);
    gtk_box_set_homogeneous(GTK_BOX(buttons), TRUE);
    GtkWidget *pane =
        osd_box_new(GTK_ORIENTATION_VERTICAL, 0, new_font_bar(self), new_search_bar(self),
                    self->fault, self->grid, osd_styled(buttons, "foot-bar"), NULL);
    g_object_set(pane, "width-request", 286, "hexpand", FALSE, NULL);
    return osd_styled(pane, "compact");
}

static gboolean focus_canvas(gpointer page) {
    if (gtk_widget_get_mapped(page))
        osd_pixel_editor_focus(OSD_PIXEL_EDITOR(OSD_FONTS_PAGE(page)->editor));
    return G_SOURCE_REMOVE;
}

static void on_map(GtkWidget *widget) {
    GTK_WIDGET_CLASS(osd_fonts_page_parent_class)->map(widget);
    /* Not at once: the stack of pages is about to move the focus on by one. */
    g_idle_add_full(G_PRIORITY_HIGH, focus_canvas, g_object_ref(widget), g_object_unref);
}

static void osd_fonts_page_finalize(GObject *object) {
    g_object_unref(OSD_FONTS_PAGE(object)->desk);
    G_OBJECT_CLASS(osd_fonts_page_parent_class)->finalize(object);
}

static void osd_fonts_page_class_init(OsdFontsPageClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_fonts_page_finalize;
    GTK_WIDGET_CLASS(klass)->key_press_event = on_key;
    GTK_WIDGET_CLASS(klass)->map = on_map;
}

static void osd_fonts_page_init(OsdFontsPage *self) {}

static void refresh(GtkWidget *page) {
    osd_font_desk_update(OSD_FONTS_PAGE(page)->desk);
}

static GtkWidget *create(OsdWorkbench *bench) {
    OsdFontsPage *self = g_object_new(OSD_TYPE_FONTS_PAGE, NULL);
    self->desk = osd_font_desk_new(bench);
    osd_font_commands_add(GTK_WIDGET(self), self->desk);
    self->editor = osd_pixel_editor_new(self->desk);
    gtk_stack_add_named(
        GTK_STACK(self),
        osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0, new_table_pane(self),
                    gtk_separator_new(GTK_ORIENTATION_VERTICAL), self->editor,
                    gtk_separator_new(GTK_ORIENTATION_VERTICAL),
                    osd_side_pane_new(osd_glyph_pane_new(self->desk), OSD_SIDE_PANE_WIDTH), NULL),
        "desk");
    gtk_stack_add_named(GTK_STACK(self),
                        osd_empty_page_new("font-x-generic-symbolic", "No Chip",
                                           "Glyphs are drawn in a chip’s cells. Add a target on "
                                           "the Screens page."),
                        "no-chip");
    g_signal_connect_object(self->desk, "changed", G_CALLBACK(show_desk), self, G_CONNECT_SWAPPED);
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES, refresh);
    return GTK_WIDGET(self);
}

/* Only a hand can have written it, and the pixel editor has no dots to show for it. */
static void offer_to_delete(GtkWidget *page, const OsdElement *glyph, const GError *fault) {
    OsdWorkbench *bench = osd_editor_workbench(page);
    g_autoptr(OsdDocument) document = osd_document_ref(osd_workbench_document(bench));
    g_autofree char *cause = osd_sentence(fault->message);
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_remove(edit, glyph);
    if (osd_ask(page, "This Glyph Cannot Be Read", cause, "_Keep", "!_Delete", NULL) == 1 &&
        document == osd_workbench_document(bench))
        osd_editor_apply(page, edit, "Delete Glyph", NULL);
}

void osd_editor_import(GtkWidget *widget, const char *path) {
    osd_deliver_file(osd_editor_show_page(widget, &osd_fonts_page), osd_font_commands_take_file,
                     path);
}

static gboolean reveal(GtkWidget *page, const OsdElement *element) {
    const gboolean is_glyph = osd_element_is(element, "glyph");
    const OsdElement *font = is_glyph ? element->parent : element;
    if (!osd_element_is(font, "font"))
        return FALSE;
    g_autoptr(GError) fault = NULL;
    g_autoptr(OsdOwnGlyph) own = is_glyph ? osd_own_glyph_read(element, NULL, &fault) : NULL;
    const OsdGlyphMeaning meaning = own != NULL ? osd_own_glyph_meaning(own) : (OsdGlyphMeaning){0};
    g_autofree char *key = own != NULL ? osd_glyph_meaning_key(&meaning) : NULL;
    osd_font_desk_choose(OSD_FONTS_PAGE(page)->desk, osd_element_get(font, "id"), key);
    if (fault != NULL)
        offer_to_delete(page, element, fault);
    return TRUE;
}

static const OsdShortcut shortcuts[] = {
    {"Pencil, eraser, fill", "b e g", NULL},
    {"Line, rectangle, ellipse", "l u o", NULL},
    {"Select, pick a colour", "m i", NULL},
    {"Filled shapes, symmetry", "f s", NULL},
    {"Flip", "<Shift>h <Shift>v", NULL},
    {"Rotate right, left", "r <Shift>r", NULL},
    {"Invert", "<Primary>i", NULL},
    {"Shift the dots", "Left Right Up Down", NULL},
    {"Select all, none", "<Primary>a Escape", NULL},
    {"Search the glyphs", "<Primary>f", NULL},
    {NULL, NULL, NULL},
};

const OsdEditorPage osd_fonts_page = {
    .id = "fonts",
    .title = "Fonts",
    .icon = "font-x-generic-symbolic",
    .tooltip = "Draw letters and icons, and import fonts and pictures",
    .create = create,
    .reveal = reveal,
    .starts_group = TRUE,
    .shortcuts = shortcuts,
};
