/* Frames to and from picture files. */
#include "video/osd-frame.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "video/osd-modeline.h"

#include <errno.h>
#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gstdio.h>
#include <unistd.h>

enum { MAX_SHRINK = 16 }; /* gdk-pixbuf's filter grows with the square of the ratio. */

static void pack_rgb(const OsdFrame *self, guint8 *out) {
    for (gsize i = 0; i < (gsize)self->width * self->height; i++) {
        *out++ = osd_rgb_red(self->pixels[i]);
        *out++ = osd_rgb_green(self->pixels[i]);
        *out++ = osd_rgb_blue(self->pixels[i]);
    }
}

GBytes *osd_frame_to_png(const OsdFrame *self) {
    g_return_val_if_fail(self->width > 0 && self->height > 0, NULL);
    g_autofree guint8 *rgb = g_malloc_n((gsize)self->width * self->height, 3);
    pack_rgb(self, rgb);
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new_from_data(
        rgb, GDK_COLORSPACE_RGB, FALSE, 8, self->width, self->height, self->width * 3, NULL, NULL);
    char *png = NULL;
    gsize size = 0;
    g_autoptr(GError) error = NULL;
    if (!gdk_pixbuf_save_to_buffer(pixbuf, &png, &size, "png", &error, NULL))
        g_error("gdk-pixbuf cannot write PNG: %s", error->message);
    return g_bytes_new_take(png, size);
}

static GBytes *to_ppm(const OsdFrame *self) {
    GString *ppm = g_string_new(NULL);
    g_string_printf(ppm, "P6\n%u %u\n255\n", self->width, self->height);
    const gsize header = ppm->len;
    g_string_set_size(ppm, header + (gsize)self->width * self->height * 3);
    pack_rgb(self, (guint8 *)ppm->str + header);
    return g_string_free_to_bytes(ppm);
}

gboolean osd_frame_check_name(const char *path, GError **error) {
    if (osd_path_has_extension(path, ".png") || osd_path_has_extension(path, ".ppm"))
        return TRUE;
    g_set_error(error, OSD_ERROR, OSD_ERROR_USAGE, "'%s' must end in .png or .ppm", path);
    return FALSE;
}

gboolean osd_frame_save(const OsdFrame *self, const char *path, GError **error) {
    if (!osd_frame_check_name(path, error))
        return FALSE;
    g_autoptr(GBytes) bytes =
        osd_path_has_extension(path, ".ppm") ? to_ppm(self) : osd_frame_to_png(self);
    return osd_file_write(path, bytes, error);
}

/* Asks the file's header first, so that a huge picture is refused before it takes memory. */
static gboolean check_picture(const char *path, GError **error) {
    if (g_access(path, R_OK) != 0)
        return osd_fail(error, "cannot read it: %s", g_strerror(errno));
    int width = 0;
    int height = 0;
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
        gdk_pixbuf_get_file_info(path, &width, &height) == NULL)
        return osd_fail(error, "it is not a picture in a known format");
    if ((gint64)width * height > OSD_RASTER_MAX * OSD_RASTER_MAX || MAX(width, height) > G_MAXINT16)
        return osd_fail(error, "its %d×%d pixels are more than the limit of %d×%d", width, height,
                        OSD_RASTER_MAX, OSD_RASTER_MAX);
    return TRUE;
}

static GdkPixbuf *load_upright(const char *path, GError **error) {
    if (!check_picture(path, error))
        return NULL;
    g_autoptr(GError) cause = NULL;
    g_autoptr(GdkPixbuf) stored = gdk_pixbuf_new_from_file(path, &cause);
    if (stored == NULL) {
        osd_fail(error, "the picture is damaged: %s", cause->message);
        return NULL;
    }
    return gdk_pixbuf_apply_embedded_orientation(stored);
}

static OsdFrame *from_pixbuf(const GdkPixbuf *pixbuf) {
    OsdFrame *self = osd_frame_new(gdk_pixbuf_get_width(pixbuf), gdk_pixbuf_get_height(pixbuf), 0);
    const int channels = gdk_pixbuf_get_n_channels(pixbuf);
    for (guint y = 0; y < self->height; y++) {
        const guint8 *in =
            gdk_pixbuf_read_pixels(pixbuf) + (gsize)y * gdk_pixbuf_get_rowstride(pixbuf);
        OsdRgb *out = osd_frame_row(self, y);
        for (guint x = 0; x < self->width; x++, in += channels) {
            const guint alpha = channels == 4 ? in[3] : 255;
            out[x] = osd_rgb(in[0] * alpha / 255, in[1] * alpha / 255, in[2] * alpha / 255);
        }
    }
    return self;
}

OsdFrame *osd_frame_load(const char *path, GError **error) {
    g_autoptr(GdkPixbuf) pixbuf = load_upright(path, error);
    return pixbuf != NULL ? from_pixbuf(pixbuf) : NULL;
}

OsdFrame *osd_frame_load_scaled(const char *path, guint width, guint height, GError **error) {
    g_autoptr(GdkPixbuf) pixbuf = load_upright(path, error);
    if (pixbuf == NULL)
        return NULL;
    while (pixbuf != NULL) {
        const guint now_width = gdk_pixbuf_get_width(pixbuf);
        const guint now_height = gdk_pixbuf_get_height(pixbuf);
        if (now_width == width && now_height == height)
            return from_pixbuf(pixbuf);
        g_autoptr(GdkPixbuf) before = pixbuf;
        pixbuf = gdk_pixbuf_scale_simple(before, MAX(width, now_width / MAX_SHRINK),
                                         MAX(height, now_height / MAX_SHRINK), GDK_INTERP_BILINEAR);
    }
    osd_fail(error, "there is not enough memory to scale it");
    return NULL;
}
