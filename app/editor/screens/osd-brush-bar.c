#include "screens/osd-brush-bar.h"

#include "editing/elements/osd-declared.h"
#include "osd-editor-page.h"
#include "properties/osd-picker.h"
#include "properties/osd-swatch.h"
#include "widgets/osd-controls.h"

enum { PART_ICON, PART_COLOUR, PART_PAPER, PART_COUNT };
enum { PICKER_WIDTH = 116 };

static const struct {
    const char *name, *kind, *blank, *none;
} parts[PART_COUNT] = {
    {"Brush Icon", "icon", "Icon", "No Icon"},
    {"Brush Colour", "colour", "Colour", "The Screen’s"},
    {"Brush Background", "colour", "Background", "None"},
};

#define OSD_TYPE_BRUSH_BAR (osd_brush_bar_get_type())
G_DECLARE_FINAL_TYPE(OsdBrushBar, osd_brush_bar, OSD, BRUSH_BAR, GtkBox)

struct _OsdBrushBar {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    GtkWidget *entry, *pickers[PART_COUNT];
    char *values[PART_COUNT];
    OsdCellBrush brush;
};
G_DEFINE_FINAL_TYPE(OsdBrushBar, osd_brush_bar, GTK_TYPE_BOX)

static void refresh(GtkWidget *widget) {
    OsdBrushBar *self = OSD_BRUSH_BAR(widget);
    const OsdElement *root = osd_workbench_document(self->bench)->root;
    for (int i = 0; i < PART_COUNT; i++) {
        if (i != PART_ICON && osd_declared_find(root, "colour", self->values[i]) == NULL)
            g_clear_pointer(&self->values[i], g_free);
        const char *value = self->values[i];
        osd_picker_show(OSD_PICKER(self->pickers[i]), value, value != NULL ? value : parts[i].blank,
                        osd_swatch_new(widget, root, parts[i].kind, value));
    }
    const char *character = gtk_entry_get_text(GTK_ENTRY(self->entry));
    self->brush = (OsdCellBrush){*character != '\0' && *character != ' ' ? character : NULL,
                                 self->values[PART_ICON], self->values[PART_COLOUR],
                                 self->values[PART_PAPER]};
}

static int part_of(OsdBrushBar *self, OsdPicker *picker) {
    int part = 0;
    while (part + 1 < PART_COUNT && self->pickers[part] != GTK_WIDGET(picker))
        part++;
    return part;
}

static void offer(OsdPicker *picker, OsdBrushBar *self) {
    const int part = part_of(self, picker);
    const OsdElement *root = osd_workbench_document(self->bench)->root;
    g_autoptr(GPtrArray) choices = osd_picks_of_kind(root, parts[part].kind);
    osd_picker_offer(picker, &(OsdOffer){.choices = choices,
                                         .none = parts[part].none,
                                         .near = root,
                                         .kind = parts[part].kind});
}

static void on_picked(OsdPicker *picker, const char *value, OsdBrushBar *self) {
    const int part = part_of(self, picker);
    if (part == PART_ICON && value != NULL)
        gtk_entry_set_text(GTK_ENTRY(self->entry), "");
    g_free(self->values[part]);
    self->values[part] = g_strdup(value);
    refresh(GTK_WIDGET(self));
}

/* A letter takes the place of the one that is there. */
static void on_insert_text(GtkEditable *entry, const char *text, int length, int *position,
                           OsdBrushBar *self) {
    gtk_editable_delete_text(entry, 0, -1);
    *position = 0;
    if (*text != '\0')
        g_clear_pointer(&self->values[PART_ICON], g_free);
}

static void osd_brush_bar_finalize(GObject *object) {
    for (int i = 0; i < PART_COUNT; i++)
        g_free(OSD_BRUSH_BAR(object)->values[i]);
    G_OBJECT_CLASS(osd_brush_bar_parent_class)->finalize(object);
}

static void osd_brush_bar_class_init(OsdBrushBarClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_brush_bar_finalize;
}

static void osd_brush_bar_init(OsdBrushBar *self) {
    self->entry =
        g_object_new(GTK_TYPE_ENTRY, "text", "*", "max-length", 1, "width-chars", 2,
                     "max-width-chars", 2, "xalign", 0.5, "tooltip-text",
                     "The character to paint. Leave it empty to paint the background alone", NULL);
    gtk_container_add(GTK_CONTAINER(self), osd_named(self->entry, "Brush Character"));
    g_signal_connect(self->entry, "insert-text", G_CALLBACK(on_insert_text), self);
    g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(refresh), self);
    for (int i = 0; i < PART_COUNT; i++) {
        GtkWidget *picker = self->pickers[i] = osd_picker_new(parts[i].name);
        g_object_set(picker, "width-request", PICKER_WIDTH, "tooltip-text", parts[i].name,
                     "focus-on-click", FALSE, NULL);
        g_signal_connect(picker, "clicked", G_CALLBACK(offer), self);
        g_signal_connect(picker, "picked", G_CALLBACK(on_picked), self);
        gtk_container_add(GTK_CONTAINER(self), picker);
    }
}

GtkWidget *osd_brush_bar_new(OsdWorkbench *bench) {
    OsdBrushBar *self = g_object_new(OSD_TYPE_BRUSH_BAR, "spacing", 6, NULL);
    self->bench = bench;
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES, refresh);
    return GTK_WIDGET(self);
}

const OsdCellBrush *osd_brush_bar_brush(GtkWidget *bar) {
    refresh(bar);
    return &OSD_BRUSH_BAR(bar)->brush;
}
