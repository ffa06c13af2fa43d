#include "editing/glyphs/osd-glyph-import.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

enum { MOST_EXACT_COLS = 12, MOST_EXACT_ROWS = 4, USUAL_ROWS = 2 };

/* OSD_CLEAR if the picture has transparency of its own. */
static OsdRgb find_background(const OsdPicture *picture) {
    const OsdRect box = osd_dots_bounds(picture);
    g_autoptr(GHashTable) counts = g_hash_table_new(NULL, NULL);
    OsdRgb commonest = OSD_CLEAR;
    guint most = 0;
    for (int i = 0; i < box.width * box.height; i++) {
        const int x = i % box.width;
        const int y = i / box.width;
        const OsdRgb dot = osd_dots_get(picture, box.x + x, box.y + y);
        if (dot == OSD_CLEAR)
            return OSD_CLEAR;
        if (x > 0 && y > 0 && x < box.width - 1 && y < box.height - 1)
            continue;
        const guint count =
            GPOINTER_TO_UINT(g_hash_table_lookup(counts, GUINT_TO_POINTER(dot))) + 1;
        g_hash_table_insert(counts, GUINT_TO_POINTER(dot), GUINT_TO_POINTER(count));
        commonest = count > most ? dot : commonest;
        most = MAX(most, count);
    }
    return commonest;
}

/* For one colour, a soft edge is cut half way; for several, only what is near the background. */
static void clear_background(OsdPicture *picture, gboolean for_one_colour) {
    const OsdRgb background = find_background(picture);
    const guint count = picture->width * picture->height;
    guint farthest = 0;
    for (guint i = 0; i < count && background != OSD_CLEAR; i++) {
        if (picture->dots[i] != OSD_CLEAR)
            farthest = MAX(farthest, osd_rgb_distance(picture->dots[i], background));
    }
    for (guint i = 0; i < count && farthest > 0; i++) {
        if (osd_rgb_distance(picture->dots[i], background) <= farthest / (for_one_colour ? 4 : 64))
            picture->dots[i] = OSD_CLEAR;
    }
}

OsdPicture *osd_dots_trace(const OsdPicture *picture, const OsdTracing *tracing) {
    OsdPicture *dots = osd_dots_copy(picture);
    if (tracing->clears_background)
        clear_background(dots, tracing->colours == 1);
    OsdRgb palette[OSD_OWN_MAX_COLOURS];
    const guint colours =
        osd_picture_pick_colours(dots, CLAMP(tracing->colours, 1, OSD_OWN_MAX_COLOURS), palette);
    if (colours == 0)
        return dots;
    g_autofree guint8 *indexes = g_malloc((gsize)dots->width * dots->height);
    osd_picture_reduce(dots, palette, colours, tracing->dither, indexes);
    if (tracing->colours == 1)
        palette[0] = OSD_OWN_INK;
    for (guint i = 0; i < dots->width * dots->height; i++)
        dots->dots[i] = indexes[i] != 0 ? palette[indexes[i] - 1] : OSD_CLEAR;
    return dots;
}

OsdPicture *osd_dots_import(const char *path, guint width, guint height, const OsdTracing *tracing,
                            GError **error) {
    int own_width = 0;
    int own_height = 0;
    GdkPixbufFormat *format = gdk_pixbuf_get_file_info(path, &own_width, &own_height);
    const gboolean fits = format != NULL && !gdk_pixbuf_format_is_scalable(format) &&
                          own_width > 0 && own_width <= (int)width && own_height > 0 &&
                          own_height <= (int)height;
    g_autoptr(OsdPicture) picture = osd_picture_load(path, fits ? (guint)own_width : width,
                                                     fits ? (guint)own_height : height, error);
    if (picture == NULL)
        return NULL;
    g_autoptr(OsdPicture) traced = osd_dots_trace(picture, tracing);
    return osd_dots_centred(traced, width, height);
}

gboolean osd_picture_suggest_cells(const char *path, guint cell_width, guint cell_height,
                                   guint *cols, guint *rows) {
    int width = 0;
    int height = 0;
    if (gdk_pixbuf_get_file_info(path, &width, &height) == NULL || width <= 0 || height <= 0)
        return FALSE;
    *cols = (width + cell_width - 1) / cell_width;
    *rows = (height + cell_height - 1) / cell_height;
    if (*cols > MOST_EXACT_COLS || *rows > MOST_EXACT_ROWS) {
        const double across = (double)USUAL_ROWS * cell_height * width / height / cell_width;
        *cols = (guint)CLAMP(across + 0.9, 1, MOST_EXACT_COLS);
        *rows = USUAL_ROWS;
    }
    return TRUE;
}
