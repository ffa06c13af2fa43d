#include "picture/osd-picture.h"

#include "base/osd-file.h"
#include "picture/osd-picture-decode.h"

#include <stdlib.h>

enum {
    GRID = 8, /* Each dot is judged by this many samples each way. */
    SAMPLES = GRID * GRID,
    MAX_DRAWING_SIDE = 2048,
    OPAQUE = 255,
};

typedef struct {
    OsdRgb colours[SAMPLES]; /* Of those that are more opaque than clear. */
    guint count;
    guint alpha, red, green, blue; /* Sums of all, the channels weighted by alpha. */
} Samples;

static void add_sample(Samples *samples, const guint8 *pixel, gboolean has_alpha) {
    const guint alpha = has_alpha ? pixel[3] : OPAQUE;
    if (alpha > OPAQUE / 2)
        samples->colours[samples->count++] = osd_rgb(pixel[0], pixel[1], pixel[2]);
    samples->alpha += alpha;
    samples->red += alpha * pixel[0];
    samples->green += alpha * pixel[1];
    samples->blue += alpha * pixel[2];
}

static int compare_colours(const void *left, const void *right) {
    return (int)*(const OsdRgb *)left - (int)*(const OsdRgb *)right;
}

/* A flat colour that fills much of the dot wins outright. A blend along each edge would cost
 * colours, of which a cell has very few. */
static OsdRgb judge(Samples *samples) {
    const guint alpha = samples->alpha;
    if (alpha * 2 < SAMPLES * OPAQUE)
        return OSD_CLEAR;
    qsort(samples->colours, samples->count, sizeof(OsdRgb), compare_colours);
    OsdRgb commonest = 0;
    guint most = 0;
    for (guint i = 0, run = 0; i < samples->count; i++) {
        run = i > 0 && samples->colours[i] == samples->colours[i - 1] ? run + 1 : 1;
        commonest = run > most ? samples->colours[i] : commonest;
        most = MAX(most, run);
    }
    if (most * 3 > samples->count)
        return commonest;
    return osd_rgb((samples->red + alpha / 2) / alpha, (samples->green + alpha / 2) / alpha,
                   (samples->blue + alpha / 2) / alpha);
}

/* The pixel under the middle of a sample, along one side. */
static gsize pixel_at(guint dot, guint sample, guint dots, int pixels) {
    return (((guint64)dot * GRID + sample) * 2 + 1) * pixels / ((guint64)dots * GRID * 2);
}

static OsdRgb scaled_dot(const GdkPixbuf *source, guint x, guint y, guint width, guint height) {
    const gboolean has_alpha = gdk_pixbuf_get_has_alpha(source);
    gsize offsets[GRID];
    for (guint i = 0; i < GRID; i++)
        offsets[i] =
            pixel_at(x, i, width, gdk_pixbuf_get_width(source)) * gdk_pixbuf_get_n_channels(source);
    Samples samples = {0};
    for (guint j = 0; j < GRID; j++) {
        const guint8 *row =
            gdk_pixbuf_read_pixels(source) + pixel_at(y, j, height, gdk_pixbuf_get_height(source)) *
                                                 gdk_pixbuf_get_rowstride(source);
        for (guint i = 0; i < GRID; i++)
            add_sample(&samples, row + offsets[i], has_alpha);
    }
    return judge(&samples);
}

static OsdPicture *fit_into_box(const GdkPixbuf *source, guint box_width, guint box_height) {
    guint width = gdk_pixbuf_get_width(source);
    guint height = gdk_pixbuf_get_height(source);
    osd_picture_fit(&width, &height, box_width, box_height);
    const guint left = (box_width - width) / 2;
    const guint top = (box_height - height) / 2;
    OsdPicture *self = g_new(OsdPicture, 1);
    *self =
        (OsdPicture){box_width, box_height, g_new(OsdRgb, (gsize)box_width * box_height), FALSE};
    for (guint y = 0; y < box_height; y++) {
        for (guint x = 0; x < box_width; x++) {
            const gboolean inside = x - left < width && y - top < height;
            self->dots[(gsize)y * box_width + x] =
                inside ? scaled_dot(source, x - left, y - top, width, height) : OSD_CLEAR;
        }
    }
    return self;
}

OsdPicture *osd_picture_load(const char *path, guint width, guint height, GError **error) {
    g_return_val_if_fail(width > 0 && height > 0, NULL);
    g_autoptr(GBytes) contents =
        osd_file_read(path, OSD_PICTURE_MAX_MEBIBYTES * OSD_MEBIBYTE, error);
    if (contents == NULL)
        return NULL;
    const guint detail = CLAMP(MAX_DRAWING_SIDE / MAX(width, height), 1, GRID);
    gboolean has_text = FALSE;
    g_autoptr(GdkPixbuf) source =
        osd_picture_decode(contents, width * detail, height * detail, &has_text, error);
    if (source == NULL)
        return NULL;
    OsdPicture *self = fit_into_box(source, width, height);
    self->uses_installed_fonts = has_text;
    return self;
}

void osd_picture_free(OsdPicture *self) {
    g_free(self->dots);
    g_free(self);
}
