#include "bench/osd-chip-panes.h"

#include "bench/osd-memory-views.h"
#include "widgets/osd-controls.h"

typedef enum { DECODED, REGISTERS, DISPLAY_RAM, FONT_RAM, MESSAGES } Pane;

struct _OsdChipPanes {
    GtkNotebook parent_instance;
    GtkWidget *views[MESSAGES + 1];
    const OsdInspection *inspection;
    guint position;
    int marked_address, marked_glyph;
};
G_DEFINE_FINAL_TYPE(OsdChipPanes, osd_chip_panes, GTK_TYPE_NOTEBOOK)

static OsdSurvey *survey_at(const OsdChipPanes *self, guint position) {
    g_autoptr(OsdEmulator) chip = osd_inspection_chip_at(self->inspection, position);
    return osd_survey_new_of_memory(chip);
}

static char *decode(const OsdChipPanes *self) {
    if (self->inspection == NULL || self->position == 0)
        return g_strdup(self->inspection != NULL ? "Nothing has been sent yet." : "");
    return osd_inspection_decode(self->inspection, self->position - 1);
}

/* Only the pane in front is kept up to date. */
static void update(OsdChipPanes *self, Pane pane) {
    if (pane == DECODED) {
        g_autofree char *text = decode(self);
        osd_label_update(self->views[DECODED], text);
    }
    if (pane == DECODED || pane == MESSAGES)
        return;
    gtk_widget_set_visible(self->views[pane], self->inspection != NULL);
    if (self->inspection == NULL)
        return;
    g_autoptr(OsdSurvey) before = survey_at(self, MAX(self->position, 1) - 1);
    g_autoptr(OsdSurvey) now = survey_at(self, self->position);
    if (pane == REGISTERS)
        osd_register_view_show(self->views[pane], now, before);
    else if (pane == DISPLAY_RAM)
        osd_display_ram_view_show(self->views[pane], now, before, self->marked_address);
    else
        osd_font_ram_view_show(self->views[pane], now, before, self->marked_glyph);
}

void osd_chip_panes_show(OsdChipPanes *self, const OsdInspection *inspection, guint position,
                         const OsdShownCell *cell) {
    self->inspection = inspection;
    self->position = position;
    self->marked_address = cell != NULL ? (int)cell->address : -1;
    self->marked_glyph = cell != NULL && cell->in_font_ram ? (int)cell->code : -1;
    update(self, gtk_notebook_get_current_page(GTK_NOTEBOOK(self)));
}

void osd_chip_panes_set_messages(OsdChipPanes *self, const char *lines, gboolean urgent) {
    GtkNotebook *notebook = GTK_NOTEBOOK(self);
    guint count = 0;
    for (const char *end = lines; (end = strchr(end, '\n')) != NULL; end++)
        count++;
    g_autofree char *title =
        count > 0 ? g_strdup_printf("Messages (%u)", count) : g_strdup("Messages");
    osd_label_update(
        gtk_notebook_get_tab_label(notebook, gtk_notebook_get_nth_page(notebook, MESSAGES)), title);
    osd_label_update(self->views[MESSAGES], count > 0 ? lines : "Nothing is amiss.");
    if (urgent)
        gtk_notebook_set_current_page(notebook, MESSAGES);
}

static void on_switch(GtkNotebook *notebook, GtkWidget *page, guint number) {
    GTK_NOTEBOOK_CLASS(osd_chip_panes_parent_class)->switch_page(notebook, page, number);
    if (!gtk_widget_in_destruction(GTK_WIDGET(notebook)))
        update(OSD_CHIP_PANES(notebook), number);
}

static GtkWidget *new_text(const char *name) {
    return osd_named(g_object_new(GTK_TYPE_LABEL, "selectable", TRUE, "can-focus", FALSE, "wrap",
                                  TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "yalign",
                                  0.0, "margin", 8, NULL),
                     name);
}

static void add_pane(OsdChipPanes *self, Pane pane, const char *title, GtkWidget *view) {
    self->views[pane] = view;
    GtkWidget *scroller = gtk_scrolled_window_new(NULL, NULL);
    gtk_container_add(GTK_CONTAINER(scroller), view);
    gtk_notebook_append_page(GTK_NOTEBOOK(self), scroller, gtk_label_new(title));
}

static void osd_chip_panes_class_init(OsdChipPanesClass *klass) {
    GTK_NOTEBOOK_CLASS(klass)->switch_page = on_switch;
}

static void osd_chip_panes_init(OsdChipPanes *self) {
    gtk_notebook_set_show_border(GTK_NOTEBOOK(self), FALSE);
    add_pane(self, DECODED, "Decoded", osd_styled(new_text("The step, decoded"), "bench-listing"));
    add_pane(self, REGISTERS, "Registers", osd_register_view_new());
    add_pane(self, DISPLAY_RAM, "Display RAM", osd_display_ram_view_new());
    add_pane(self, FONT_RAM, "Font RAM", osd_font_ram_view_new());
    add_pane(self, MESSAGES, "Messages", new_text("What is amiss"));
}

GtkWidget *osd_chip_panes_new(void) {
    return osd_named(osd_styled(g_object_new(OSD_TYPE_CHIP_PANES, NULL), "bench-panes"),
                     "The chip");
}
