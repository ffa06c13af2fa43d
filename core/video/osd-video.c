#include "video/osd-video.h"

#include "base/osd-error.h"
#include "video/osd-photo.h"

enum { SQUARE = 32 }; /* Pixels. */

/* The colour of pixel (x, y). */
typedef OsdRgb (*Pattern)(const OsdFrame *frame, guint x, guint y);

static OsdRgb bars(const OsdFrame *frame, guint x, guint y) {
    static const guint by_brightness[] = {7, 6, 3, 2, 5, 4, 1, 0};
    return osd_rgb_from_bits(by_brightness[x * G_N_ELEMENTS(by_brightness) / frame->width]);
}

static OsdRgb checker(const OsdFrame *frame, guint x, guint y) {
    return (x / SQUARE + y / SQUARE) % 2 == 0 ? 0x999999 : 0x666666;
}

static OsdRgb gradient(const OsdFrame *frame, guint x, guint y) {
    const guint across = x * 256 / frame->width;
    return osd_rgb(across, y * 256 / frame->height, 255 - across);
}

static OsdRgb grid(const OsdFrame *frame, guint x, guint y) {
    const gboolean on_line =
        x % SQUARE == 0 || y % SQUARE == 0 || x == frame->width - 1 || y == frame->height - 1;
    return on_line ? 0xffffff : 0x000000;
}

static OsdRgb ramp(const OsdFrame *frame, guint x, guint y) {
    const guint level = x * 256 / frame->width;
    return osd_rgb(level, level, level);
}

static const char *const pattern_names[] = {"bars", "checker", "gradient", "grid",
                                            "ramp", "photo",   NULL};
/* The photograph, which comes last, is not drawn a pixel at a time. */
static const Pattern patterns[] = {bars, checker, gradient, grid, ramp};
G_STATIC_ASSERT(G_N_ELEMENTS(patterns) + 2 == G_N_ELEMENTS(pattern_names));

/* Its place among the names, or -1. */
static int find_pattern(const char *name) {
    for (int i = 0; pattern_names[i] != NULL; i++) {
        if (g_ascii_strcasecmp(name, pattern_names[i]) == 0)
            return i;
    }
    return -1;
}

static OsdFrame *draw_pattern(guint index, guint width, guint height) {
    OsdFrame *frame = osd_frame_new(width, height, 0);
    if (index == G_N_ELEMENTS(patterns)) {
        osd_photo_draw(frame);
        return frame;
    }
    for (guint y = 0; y < height; y++) {
        for (guint x = 0; x < width; x++)
            osd_frame_row(frame, y)[x] = patterns[index](frame, x, y);
    }
    return frame;
}

static OsdFrame *load_picture(const char *path, guint width, guint height, GError **error) {
    if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
        g_autofree char *names = g_strjoinv(", ", (GStrv)pattern_names);
        osd_fail(error, "the video '%s' is not a colour (RRGGBB), a file, or a test pattern (%s)",
                 path, names);
        return NULL;
    }
    OsdFrame *frame = osd_frame_load_scaled(path, width, height, error);
    if (frame == NULL)
        g_prefix_error(error, "the video '%s': ", path);
    return frame;
}

OsdFrame *osd_video_new(const char *source, guint width, guint height, GError **error) {
    OsdRgb colour = 0;
    if (source == NULL || osd_rgb_parse(source, &colour))
        return osd_frame_new(width, height, colour);
    const int pattern = find_pattern(source);
    return pattern >= 0 ? draw_pattern(pattern, width, height)
                        : load_picture(source, width, height, error);
}

gboolean osd_video_is_file(const char *source) {
    OsdRgb colour;
    return source != NULL && !osd_rgb_parse(source, &colour) && find_pattern(source) < 0;
}

const char *const *osd_video_patterns(void) {
    return pattern_names;
}
