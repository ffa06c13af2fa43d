#include "fonts/osd-brush-colours.h"

#include "chip/osd-palette.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "widgets/osd-drawing.h"

enum { SWATCHES = 10, SWATCH_SIDE = 20 };

struct _OsdBrushColours {
    GtkBox parent_instance;
    OsdFontDesk *desk;
    GtkWidget *buttons[SWATCHES], *other, *hint;
    OsdRgb colours[SWATCHES];
    gboolean is_showing; /* The buttons are being set, not pressed. */
};
G_DEFINE_FINAL_TYPE(OsdBrushColours, osd_brush_colours, GTK_TYPE_BOX)

static OsdDotBrush *brush_of(const OsdBrushColours *self) {
    return osd_sketch_brush(osd_font_desk_sketch(self->desk));
}

static OsdRgb colour_of(const OsdBrushColours *self, const GtkWidget *button) {
    guint index = 0;
    while (self->buttons[index] != button)
        index++;
    return self->colours[index];
}

static gboolean draw_swatch(GtkWidget *area, cairo_t *cr, const OsdBrushColours *self) {
    const OsdRgb colour = colour_of(self, gtk_widget_get_parent(area));
    osd_paint_swatch(cr, colour == OSD_OWN_INK ? 0x24262e : colour, 0, 0, SWATCH_SIDE, SWATCH_SIDE);
    if (colour == OSD_OWN_INK) {
        cairo_set_source_rgb(cr, 1, 1, 1);
        cairo_rectangle(cr, 5, 5, 10, 2);
        cairo_rectangle(cr, 9, 5, 2, 10);
        cairo_fill(cr);
    }
    return GDK_EVENT_PROPAGATE;
}

static OsdPalette list_colours(const OsdBrushColours *self, const OsdProject *project) {
    OsdPalette palette = {1, {OSD_OWN_INK}};
    g_autoptr(GArray) own = osd_dots_colours(osd_sketch_dots(osd_font_desk_sketch(self->desk)));
    OSD_EACH (const OsdColour, colour, project->colours)
        osd_palette_add(&palette, colour->rgb, SWATCHES - MIN(own->len, SWATCHES / 2));
    for (guint i = 0; i < own->len; i++)
        osd_palette_add(&palette, g_array_index(own, OsdRgb, i), SWATCHES);
    if (!osd_palette_add(&palette, brush_of(self)->colour, SWATCHES))
        palette.entries[SWATCHES - 1] = brush_of(self)->colour;
    return palette;
}

static char *name_colour(const OsdProject *project, OsdRgb rgb, guint index) {
    if (rgb == OSD_OWN_INK)
        return g_strdup("Text Colour");
    OSD_EACH (const OsdColour, colour, project->colours) {
        if (colour->rgb == rgb)
            return g_strdup_printf("Colour “%s”", colour->named.id);
    }
    return g_strdup_printf("Colour %u", index);
}

static void show_colours(OsdBrushColours *self) {
    const OsdGlyphEntry *entry = osd_font_desk_entry(self->desk);
    if (entry == NULL)
        return;
    const OsdProject *project = osd_font_desk_table(self->desk)->project;
    const gboolean is_icon = entry->meaning.name != NULL;
    const OsdPalette palette = list_colours(self, project);
    self->is_showing = TRUE;
    for (guint i = 0; i < SWATCHES; i++) {
        g_autofree char *name = name_colour(project, palette.entries[i], i);
        self->colours[i] = palette.entries[i];
        g_object_set(self->buttons[i], "visible", i < (is_icon ? palette.count : 1), "active",
                     self->colours[i] == brush_of(self)->colour, "tooltip-text", name, NULL);
        gtk_widget_queue_draw(osd_named(self->buttons[i], name));
    }
    self->is_showing = FALSE;
    gtk_widget_set_visible(self->other, is_icon);
    gtk_widget_set_visible(self->hint, !is_icon);
}

static void on_clicked(GtkWidget *button, OsdBrushColours *self) {
    if (self->is_showing)
        return;
    brush_of(self)->colour = colour_of(self, button);
    show_colours(self);
}

static void on_other(OsdBrushColours *self) {
    OsdRgb colour = brush_of(self)->colour != OSD_OWN_INK ? brush_of(self)->colour : OSD_CLEAR;
    if (osd_choose_colour(GTK_WIDGET(self), "Drawing Colour", &colour))
        brush_of(self)->colour = colour;
    show_colours(self);
}

static void osd_brush_colours_class_init(OsdBrushColoursClass *klass) {}

static void osd_brush_colours_init(OsdBrushColours *self) {
    for (guint i = 0; i < SWATCHES; i++) {
        GtkWidget *area =
            g_object_new(GTK_TYPE_DRAWING_AREA, "width-request", SWATCH_SIDE, "height-request",
                         SWATCH_SIDE, "valign", GTK_ALIGN_CENTER, "visible", TRUE, NULL);
        self->buttons[i] =
            g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", area, "relief", GTK_RELIEF_NONE,
                         "focus-on-click", FALSE, "no-show-all", TRUE, NULL);
        g_signal_connect(area, "draw", G_CALLBACK(draw_swatch), self);
        g_signal_connect(self->buttons[i], "clicked", G_CALLBACK(on_clicked), self);
        gtk_container_add(GTK_CONTAINER(self), self->buttons[i]);
    }
    self->other = osd_icon_button_new("list-add-symbolic", "Another Colour…", NULL);
    g_object_set(self->other, "relief", GTK_RELIEF_NONE, "no-show-all", TRUE, NULL);
    g_signal_connect_swapped(self->other, "clicked", G_CALLBACK(on_other), self);
    self->hint = osd_styled(osd_label_new("Left button draws, right erases"), "dim-label");
    g_object_set(self->hint, "margin-start", 6, "no-show-all", TRUE, NULL);
    osd_box_add(GTK_WIDGET(self), self->other, self->hint, NULL);
}

GtkWidget *osd_brush_colours_new(OsdFontDesk *desk) {
    OsdBrushColours *self = g_object_new(OSD_TYPE_BRUSH_COLOURS, NULL);
    self->desk = desk;
    g_signal_connect_object(desk, "sketched", G_CALLBACK(show_colours), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
