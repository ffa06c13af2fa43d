/* A sheet of ours: white on black, or colours on transparency, with no lines between the cells. */
#include "font/formats/sheet/osd-font-sheet.h"

#include "font/formats/osd-font-text.h"
#include "font/osd-font-loss.h"
#include "picture/osd-picture.h"

enum { FEW_ACROSS = 16, MANY_ACROSS = 256, MANY_GLYPHS = 4096 };
enum { MAX_DESCRIPTION_BYTES = 7 << 20 }; /* libpng reads no longer text. */

/* A clear dot keeps its value in its blue, since a font may have more than one kind of clear. */
static void paint(const OsdFont *font, const OsdGlyph *glyph, GdkPixbuf *pixbuf, guint left,
                  guint top) {
    const gsize pixel_bytes = gdk_pixbuf_get_n_channels(pixbuf);
    for (guint y = 0; y < glyph->height; y++) {
        guint8 *pixel = gdk_pixbuf_get_pixels(pixbuf) +
                        (gsize)(top + y) * gdk_pixbuf_get_rowstride(pixbuf) + left * pixel_bytes;
        for (guint x = 0; x < glyph->width; x++, pixel += pixel_bytes) {
            const guint8 value = glyph->dots[y * glyph->width + x];
            const OsdRgb colour = osd_font_colour(font, value);
            const guint8 channels[] = {osd_rgb_red(colour), osd_rgb_green(colour),
                                       colour == OSD_CLEAR ? value : osd_rgb_blue(colour),
                                       colour == OSD_CLEAR ? 0 : 255};
            memcpy(pixel, channels, pixel_bytes);
        }
    }
}

static GString *describe(const OsdFont *font, OsdBox box) {
    GString *text = g_string_new(NULL);
    osd_font_describe(font, box, text);
    for (guint i = 0; i < osd_font_length(font); i++) {
        osd_font_describe_glyph(font, osd_font_get(font, i), text);
        g_string_append_c(text, '\n');
    }
    return text;
}

GBytes *osd_font_sheet_write(const OsdFont *font, const OsdFontOutput *output, GError **error) {
    OsdBox box;
    if (!osd_font_common_box(font, &box, error))
        return NULL;
    const guint count = osd_font_length(font);
    const guint across = MIN(count, count > MANY_GLYPHS ? MANY_ACROSS : FEW_ACROSS);
    const guint width = across * box.width;
    const guint height = (count + across - 1) / across * box.height;
    g_autoptr(GString) description = describe(font, box);
    if ((guint64)width * height > OSD_PICTURE_MAX_MEGAPIXELS * (guint64)1000000 ||
        description->len > MAX_DESCRIPTION_BYTES) {
        osd_fail(error, "%u glyphs of %ux%u are too many for a sheet, of at most %d million pixels",
                 count, box.width, box.height, OSD_PICTURE_MAX_MEGAPIXELS);
        return NULL;
    }
    g_autoptr(GdkPixbuf) pixbuf =
        gdk_pixbuf_new(GDK_COLORSPACE_RGB, font->colour_count > 0, 8, (int)width, (int)height);
    gdk_pixbuf_fill(pixbuf, 0);
    for (guint i = 0; i < count; i++) {
        g_autoptr(OsdGlyph) framed = osd_glyph_reframe(osd_font_get(font, i), box);
        paint(font, framed, pixbuf, i % across * box.width, i / across * box.height);
    }
    char *png = NULL;
    gsize size = 0;
    if (!gdk_pixbuf_save_to_buffer(pixbuf, &png, &size, "png", error, OSD_SHEET_DESCRIPTION_KEY,
                                   description->str, NULL))
        return NULL;
    return g_bytes_new_take(png, size);
}
