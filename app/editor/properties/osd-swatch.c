#include "properties/osd-swatch.h"

#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-element-track.h"
#include "editing/glyphs/osd-dots.h"
#include "font/osd-font.h"
#include "project/osd-own-glyph.h"
#include "widgets/osd-drawing.h"

enum { SWATCH_WIDTH = 24, SWATCH_HEIGHT = 18 };

static gboolean draw_colour(cairo_t *cr, const OsdElement *colour) {
    const char *text = colour != NULL ? osd_element_get(colour, "rgb") : NULL;
    if (text == NULL)
        return FALSE;
    osd_paint_swatch(cr, (OsdRgb)g_ascii_strtoull(text + strspn(text, " #"), NULL, 16), 2, 2,
                     SWATCH_WIDTH - 4, SWATCH_HEIGHT - 4);
    return TRUE;
}

static gboolean draw_own_icon(cairo_t *cr, const OsdElement *element, OsdRgb ink) {
    g_autoptr(OsdOwnGlyph) glyph = osd_own_glyph_read(element, NULL, NULL);
    if (glyph == NULL)
        return FALSE;
    const OsdPicture *dots = glyph->picture;
    const double scale = MIN((double)SWATCH_WIDTH / MAX(dots->width, SWATCH_WIDTH),
                             (double)SWATCH_HEIGHT / MAX(dots->height, SWATCH_HEIGHT));
    osd_paint_dots(cr, dots, ink, 0, 0, scale);
    return TRUE;
}

static gboolean draw_icon(cairo_t *cr, const OsdElement *near, const char *name, OsdRgb ink) {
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
    g_autoptr(OsdPicture) picture = osd_dots_new_from_ink(dots, SWATCH_WIDTH, SWATCH_HEIGHT);
    osd_paint_dots(cr, picture, ink, 0, 0, 1);
    return TRUE;
}

cairo_surface_t *osd_swatch_new(GtkWidget *widget, const OsdElement *near, const char *kind,
                                const char *id) {
    const gboolean is_colour = g_strcmp0(kind, "colour") == 0;
    if (id == NULL || (!is_colour && g_strcmp0(kind, "icon") != 0))
        return NULL;
    const GdkRGBA ink = osd_style_colour(widget, "theme_fg_color", 1);
    cairo_surface_t *surface = osd_surface_new_for(widget, SWATCH_WIDTH, SWATCH_HEIGHT);
    cairo_t *cr = cairo_create(surface);
    const gboolean is_known = is_colour ? draw_colour(cr, osd_declared_find(near, kind, id))
                                        : draw_icon(cr, near, id, osd_rgb_from_rgba(&ink));
    cairo_destroy(cr);
    if (!is_known)
        g_clear_pointer(&surface, cairo_surface_destroy);
    return surface;
}
