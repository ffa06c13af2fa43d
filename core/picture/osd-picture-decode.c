#include "picture/osd-picture-decode.h"

#include "base/osd-error.h"
#include "picture/osd-picture-svg.h"
#include "picture/osd-picture-whole.h"
#include "picture/osd-picture.h"

typedef struct {
    const char *name;
    const char *loader;
    const char *magic;
    gboolean (*is_whole)(const guint8 *data, gsize size);
    gboolean (*is_safe_to_load)(const guint8 *data, gsize size); /* May be NULL. */
} Format;

typedef struct {
    const Format *format;
    guint box_width, box_height;
    int width, height; /* As the file claims. */
} Sizing;

static const Format bitmaps[] = {
    {"PNG", "png", "\x89PNG", osd_png_is_whole, NULL},
    {"JPEG", "jpeg", "\xff\xd8\xff", osd_jpeg_is_whole, NULL},
    {"BMP", "bmp", "BM", osd_bmp_is_whole, osd_bmp_has_header},
};
static const Format drawing = {.name = "SVG", .loader = "svg"};

void osd_picture_fit(guint *width, guint *height, guint box_width, guint box_height) {
    const double scale = MIN((double)box_width / *width, (double)box_height / *height);
    *width = MAX((guint)(*width * scale + 0.5), 1);
    *height = MAX((guint)(*height * scale + 0.5), 1);
}

static const Format *find_bitmap_format(GBytes *contents) {
    gsize size = 0;
    const char *data = g_bytes_get_data(contents, &size);
    for (gsize i = 0; i < G_N_ELEMENTS(bitmaps); i++) {
        const gsize length = strlen(bitmaps[i].magic);
        if (size >= length && memcmp(data, bitmaps[i].magic, length) == 0)
            return &bitmaps[i];
    }
    return NULL;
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

/* Without the numbers by which librsvg passes on libxml2's errors. */
static char *describe(const GError *cause) {
    if (cause == NULL)
        return g_strdup("it holds no picture");
    g_autoptr(GRegex) noise = g_regex_new("^.*Error domain.*? (line \\d+).*? of data", 0, 0, NULL);
    g_autofree char *message = g_utf8_make_valid(cause->message, -1);
    return g_strchomp(g_regex_replace(noise, message, -1, 0, "\\1", 0, NULL));
}

static GdkPixbuf *load(GBytes *contents, Sizing sizing, GError **error) {
    const Format *format = sizing.format;
    const gsize size = g_bytes_get_size(contents);
    g_autoptr(GError) cause = NULL;
    const gboolean is_safe = format->is_safe_to_load == NULL ||
                             format->is_safe_to_load(g_bytes_get_data(contents, NULL), size);
    g_autoptr(GdkPixbuf) pixbuf = is_safe ? run_loader(contents, &sizing, &cause) : NULL;
    g_autofree char *why = describe(cause);
    if (is_too_large(&sizing))
        osd_fail(error, "it has %dx%d pixels, and the limit is %d million", sizing.width,
                 sizing.height, OSD_PICTURE_MAX_MEGAPIXELS);
    else if (format->is_whole != NULL && !format->is_whole(g_bytes_get_data(contents, NULL), size))
        osd_fail(error, "the %s file is cut short at offset %zu", format->name, size);
    else if (pixbuf == NULL)
        osd_fail(error, "it cannot be read as %s: %s", format->name, why);
    else
        return g_steal_pointer(&pixbuf);
    return NULL;
}

GdkPixbuf *osd_picture_decode(GBytes *contents, guint width, guint height, gboolean *has_text,
                              GError **error) {
    const Format *format = find_bitmap_format(contents);
    *has_text = FALSE;
    if (format != NULL)
        return load(contents, (Sizing){.format = format}, error);
    g_autoptr(GBytes) svg = osd_svg_find_start(contents);
    if (svg == NULL) {
        osd_fail(error, g_bytes_get_size(contents) == 0 ? "the file is empty"
                                                        : "it is not a PNG, JPEG, BMP or SVG file");
        return NULL;
    }
    g_autofree char *link = osd_svg_find_link(svg);
    if (link != NULL) {
        osd_fail(error, "it links to '%s', and links are not followed: embed that in the SVG",
                 link);
        return NULL;
    }
    *has_text = osd_svg_has_text(svg);
    return load(svg, (Sizing){&drawing, .box_width = width, .box_height = height}, error);
}
