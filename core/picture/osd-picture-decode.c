#include "picture/osd-picture-decode.h"

#include "base/osd-error.h"
#include "base/osd-text.h"
#include "picture/osd-picture.h"

typedef struct {
    const char *name;
    const char *loader;
    const char *magic; /* NULL for text. */
} Format;

typedef struct {
    const Format *format;
    guint box_width, box_height;
    int width, height; /* As the file claims. */
} Sizing;

static const Format bitmaps[] = {
    {"PNG", "png", "\x89PNG"},
    {"JPEG", "jpeg", "\xff\xd8\xff"},
    {"BMP", "bmp", "BM"},
};
static const Format drawing = {"SVG", "svg", NULL};

void osd_picture_fit(guint *width, guint *height, guint box_width, guint box_height) {
    const double scale = MIN((double)box_width / *width, (double)box_height / *height);
    *width = MAX((guint)(*width * scale + 0.5), 1);
    *height = MAX((guint)(*height * scale + 0.5), 1);
}

static gboolean is_drawing(GBytes *contents) {
    g_autofree char *text = osd_text_decode(contents, NULL);
    return text != NULL && g_strchug(text)[0] == '<' &&
           (strstr(text, "<svg") != NULL || strstr(text, ":svg") != NULL);
}

static const Format *detect(GBytes *contents) {
    gsize size = 0;
    const char *data = g_bytes_get_data(contents, &size);
    for (gsize i = 0; i < G_N_ELEMENTS(bitmaps); i++) {
        const gsize length = strlen(bitmaps[i].magic);
        if (size >= length && memcmp(data, bitmaps[i].magic, length) == 0)
            return &bitmaps[i];
    }
    return is_drawing(contents) ? &drawing : NULL;
}

static gboolean is_too_large(const Sizing *sizing) {
    return sizing->format != &drawing &&
           (gint64)sizing->width * sizing->height > (gint64)OSD_PICTURE_MAX_MEGAPIXELS * 1000000;
}

static void on_size_prepared(GdkPixbufLoader *loader, int width, int height, Sizing *sizing) {
    sizing->width = width;
    sizing->height = height;
    if (is_too_large(sizing)) {
        gdk_pixbuf_loader_set_size(loader, 0, 0); /* Stops the loader before it allocates. */
    } else if (sizing->format == &drawing && width > 0 && height > 0) {
        guint fitted_width = width;
        guint fitted_height = height;
        osd_picture_fit(&fitted_width, &fitted_height, sizing->box_width, sizing->box_height);
        gdk_pixbuf_loader_set_size(loader, (int)fitted_width, (int)fitted_height);
    }
}

/* An SVG that is handed over as bytes has no address, so librsvg follows none of its links. */
static GdkPixbuf *run_loader(GBytes *contents, Sizing *sizing, GError **error) {
    g_autoptr(GdkPixbufLoader) loader =
        gdk_pixbuf_loader_new_with_type(sizing->format->loader, error);
    if (loader == NULL)
        return NULL;
    g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size_prepared), sizing);
    if (!gdk_pixbuf_loader_write_bytes(loader, contents, error) ||
        !gdk_pixbuf_loader_close(loader, error))
        return NULL;
    GdkPixbuf *pixbuf = gdk_pixbuf_loader_get_pixbuf(loader);
    return pixbuf != NULL ? gdk_pixbuf_apply_embedded_orientation(pixbuf) : NULL;
}

GdkPixbuf *osd_picture_decode(GBytes *contents, guint width, guint height, GError **error) {
    Sizing sizing = {.format = detect(contents), .box_width = width, .box_height = height};
    if (sizing.format == NULL) {
        osd_fail(error, g_bytes_get_size(contents) == 0 ? "the file is empty"
                                                        : "it is not a PNG, JPEG, BMP or SVG file");
        return NULL;
    }
    g_autoptr(GError) cause = NULL;
    g_autoptr(GdkPixbuf) pixbuf = run_loader(contents, &sizing, &cause);
    if (is_too_large(&sizing))
        osd_fail(error, "it has %dx%d pixels, and the limit is %d million", sizing.width,
                 sizing.height, OSD_PICTURE_MAX_MEGAPIXELS);
    else if (pixbuf == NULL)
        osd_fail(error, "it cannot be read as %s: %s", sizing.format->name,
                 cause != NULL ? g_strchomp(cause->message) : "it holds no picture");
    else
        return g_steal_pointer(&pixbuf);
    return NULL;
}
