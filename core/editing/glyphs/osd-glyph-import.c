#include "editing/glyphs/osd-glyph-import.h"

#include "picture/osd-picture-decode.h"

enum {
    MOST_EXACT_COLS = 12,
    MOST_EXACT_ROWS = 4,
    USUAL_ROWS = 2,
    USUAL_COLOURS = 4,
    LEAST_SHEET_PIXELS = 64 * 64,
    GREY = 0x808080,
    /* Distances between colours are squares. */
    HALF_WAY = 2 * 2,
    AN_EIGHTH_OF_THE_WAY = 8 * 8,
};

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
        if (osd_rgb_distance(picture->dots[i], background) <=
            farthest / (for_one_colour ? HALF_WAY : AN_EIGHTH_OF_THE_WAY))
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

typedef struct {
    GdkPixbufFormat *format; /* NULL if the file is no picture. */
    guint width, height;
} Facts;

static Facts read_facts(const char *path) {
    int width = 0;
    int height = 0;
    GdkPixbufFormat *format = g_file_test(path, G_FILE_TEST_IS_REGULAR)
                                  ? gdk_pixbuf_get_file_info(path, &width, &height)
                                  : NULL;
    return (Facts){width > 0 && height > 0 ? format : NULL, MAX(width, 1), MAX(height, 1)};
}

static OsdPicture *load_within(const char *path, guint width, guint height, GError **error) {
    Facts facts = read_facts(path);
    if (facts.format == NULL || gdk_pixbuf_format_is_scalable(facts.format) ||
        facts.width > width || facts.height > height)
        osd_picture_fit(&facts.width, &facts.height, width, height);
    return osd_picture_load(path, facts.width, facts.height, error);
}

OsdPicture *osd_dots_import(const char *path, guint width, guint height, const OsdTracing *tracing,
                            GError **error) {
    g_autoptr(OsdPicture) picture = load_within(path, width, height, error);
    if (picture == NULL)
        return NULL;
    g_autoptr(OsdPicture) traced = osd_dots_trace(picture, tracing);
    return osd_dots_centred(traced, width, height);
}

gboolean osd_file_is_picture(const char *path) {
    return read_facts(path).format != NULL;
}

gboolean osd_picture_could_be_sheet(const char *path) {
    const Facts facts = read_facts(path);
    g_autofree char *name = facts.format != NULL ? gdk_pixbuf_format_get_name(facts.format) : NULL;
    return (g_strcmp0(name, "png") == 0 || g_strcmp0(name, "bmp") == 0) &&
           (guint64)facts.width * facts.height > LEAST_SHEET_PIXELS;
}

static gboolean is_grey(OsdRgb colour) {
    return osd_rgb_red(colour) == osd_rgb_green(colour) &&
           osd_rgb_red(colour) == osd_rgb_blue(colour);
}

OsdPictureAdvice osd_picture_advise(const char *path, guint cell_width, guint cell_height) {
    const Facts facts = read_facts(path);
    OsdPictureAdvice advice = {(facts.width + cell_width - 1) / cell_width,
                               (facts.height + cell_height - 1) / cell_height, 1};
    if (advice.cols > MOST_EXACT_COLS || advice.rows > MOST_EXACT_ROWS) {
        const double across =
            (double)USUAL_ROWS * cell_height * facts.width / facts.height / cell_width;
        advice.cols = (guint)CLAMP(across + 0.9, 1, MOST_EXACT_COLS);
        advice.rows = USUAL_ROWS;
    }
    g_autoptr(OsdPicture) dots =
        osd_dots_import(path, advice.cols * cell_width, advice.rows * cell_height,
                        &(OsdTracing){USUAL_COLOURS, FALSE, TRUE}, NULL);
    g_autoptr(GArray) colours = dots != NULL ? osd_dots_colours(dots) : NULL;
    /* Greys are taken for the soft edges of one colour. */
    for (guint i = 0; colours != NULL && i < colours->len; i++) {
        if (!is_grey(g_array_index(colours, OsdRgb, i)))
            advice.colours = MAX(colours->len, 2);
    }
    return advice;
}

OsdFrame *osd_picture_thumbnail(const char *path, guint width, guint height) {
    g_autoptr(OsdPicture) picture = load_within(path, width, height, NULL);
    if (picture == NULL)
        return NULL;
    OsdFrame *frame = osd_frame_new(picture->width, picture->height, GREY);
    for (guint i = 0; i < picture->width * picture->height; i++)
        frame->pixels[i] = picture->dots[i] != OSD_CLEAR ? picture->dots[i] : GREY;
    return frame;
}
