#include "screens/properties/osd-swatch.h"

#include "editing/osd-element-track.h"
#include "editing/screens/osd-declared.h"
#include "font/osd-font.h"
#include "project/osd-own-glyph.h"

enum { SWATCH_WIDTH = 24, SWATCH_HEIGHT = 18 };

static void set_rgb(cairo_t *cr, OsdRgb rgb) {
    cairo_set_source_rgb(cr, (rgb >> 16 & 0xff) / 255.0, (rgb >> 8 & 0xff) / 255.0,
                         (rgb & 0xff) / 255.0);
}

static gboolean draw_colour(cairo_t *cr, const OsdElement *colour, const GdkRGBA *ink) {
    const char *text = colour != NULL ? osd_element_get(colour, "rgb") : NULL;
    if (text == NULL)
        return FALSE;
    set_rgb(cr, (OsdRgb)g_ascii_strtoull(text + strspn(text, " #"), NULL, 16));
    cairo_rectangle(cr, 2.5, 2.5, SWATCH_WIDTH - 5, SWATCH_HEIGHT - 5);
    cairo_fill_preserve(cr);
    cairo_set_source_rgba(cr, ink->red, ink->green, ink->blue, 0.4);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
    return TRUE;
}

static void draw_dot(cairo_t *cr, guint index, guint width) {
    const guint row = index / width;
    cairo_rectangle(cr, index % width, row, 1, 1);
    cairo_fill(cr);
}

static gboolean draw_own_icon(cairo_t *cr, const OsdElement *element, const GdkRGBA *ink) {
    g_autoptr(OsdOwnGlyph) glyph = osd_own_glyph_read(element, NULL, NULL);
    if (glyph == NULL)
        return FALSE;
    const OsdPicture *dots = glyph->picture;
    const double scale = MIN((double)SWATCH_WIDTH / MAX(dots->width, SWATCH_WIDTH),
                             (double)SWATCH_HEIGHT / MAX(dots->height, SWATCH_HEIGHT));
    cairo_scale(cr, scale, scale);
    for (guint i = 0; i < dots->width * dots->height; i++) {
        if (dots->dots[i] == OSD_OWN_INK)
            gdk_cairo_set_source_rgba(cr, ink);
        else
            set_rgb(cr, dots->dots[i]);
        if (dots->dots[i] != OSD_CLEAR)
            draw_dot(cr, i, dots->width);
    }
    return TRUE;
}

static gboolean draw_icon(cairo_t *cr, const OsdElement *near, const char *name,
                          const GdkRGBA *ink) {
    static OsdFont *icons;
    OSD_EACH (const OsdElement, font, osd_element_root(near)->children) {
        for (guint i = 0; osd_element_is(font, "font") && i < font->children->len; i++) {
            if (g_strcmp0(osd_element_get(font->children->pdata[i], "name"), name) == 0)
                return draw_own_icon(cr, font->children->pdata[i], ink);
        }
    }
    if (icons == NULL)
        icons = osd_font_load("builtin:icons", NULL, NULL, NULL);
    const OsdGlyph *glyph = osd_font_find_named(icons, name);
    if (glyph == NULL)
        return FALSE;
    guint8 dots[SWATCH_WIDTH * SWATCH_HEIGHT] = {0};
    osd_font_place(icons, glyph, SWATCH_WIDTH, SWATCH_HEIGHT, dots);
    gdk_cairo_set_source_rgba(cr, ink);
    for (guint i = 0; i < G_N_ELEMENTS(dots); i++) {
        if (dots[i] != 0)
            draw_dot(cr, i, SWATCH_WIDTH);
    }
    return TRUE;
}

cairo_surface_t *osd_swatch_new(GtkWidget *widget, const OsdElement *near, const char *kind,
                                const char *id) {
    const gboolean is_colour = g_strcmp0(kind, "colour") == 0;
    if (id == NULL || (!is_colour && g_strcmp0(kind, "icon") != 0))
        return NULL;
    GtkStyleContext *style = gtk_widget_get_style_context(widget);
    GdkRGBA ink;
    gtk_style_context_lookup_color(style, "theme_fg_color", &ink);
    const int scale = gtk_widget_get_scale_factor(widget);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, SWATCH_WIDTH * scale,
                                                          SWATCH_HEIGHT * scale);
    cairo_surface_set_device_scale(surface, scale, scale);
    cairo_t *cr = cairo_create(surface);
    const gboolean is_known = is_colour ? draw_colour(cr, osd_declared_find(near, kind, id), &ink)
                                        : draw_icon(cr, near, id, &ink);
    cairo_destroy(cr);
    if (!is_known)
        g_clear_pointer(&surface, cairo_surface_destroy);
    return surface;
}
