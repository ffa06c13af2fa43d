/* The loops of the video path and the look, against plain arithmetic a pixel at a time. */
#include "video/osd-video-path.h"
#include "video/osd-video.h"
#include "video/panel/osd-panel-look.h"

#include <math.h>

static guint channel_of(OsdRgb colour, guint channel) {
    return colour >> (16 - 8 * channel) & 0xff;
}

static OsdFrame *deal_frame(GRand *rand, guint width, guint height) {
    OsdFrame *frame = osd_frame_new(width, height, 0);
    for (guint i = 0; i < width * height; i++)
        frame->pixels[i] = g_rand_int(rand) >> 8;
    return frame;
}

static double sample(const OsdFrame *frame, double x, double y, guint channel) {
    x = CLAMP(x, 0, frame->width - 1);
    y = CLAMP(y, 0, frame->height - 1);
    double sum = 0;
    for (guint row = (guint)y; row <= (guint)ceil(y); row++) {
        for (guint column = (guint)x; column <= (guint)ceil(x); column++)
            sum += channel_of(osd_frame_row(frame, row)[column], channel) * (1 - fabs(x - column)) *
                   (1 - fabs(y - row));
    }
    return sum;
}

/* Two roundings, and two places that are each cut to a 256th of a pixel. */
static void test_zoom_is_linear(void) {
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    OsdVideoPath path;
    osd_video_path_init(&path);
    for (guint turn = 0; turn < 200; turn++) {
        guint sizes[4];
        for (guint i = 0; i < 4; i++)
            sizes[i] = g_rand_int_range(rand, 1, i % 2 == 0 ? 90 : 12);
        g_autoptr(OsdFrame) input = deal_frame(rand, sizes[0], sizes[1]);
        g_autoptr(OsdFrame) frame = osd_frame_new(sizes[2], sizes[3], 0);
        osd_video_path_run(&path, input, frame);
        for (guint i = 0; i < 3 * frame->width * frame->height; i++) {
            const guint pixel = i / 3;
            const guint row = pixel / frame->width;
            g_assert_cmpfloat_with_epsilon(
                channel_of(frame->pixels[pixel], i % 3),
                sample(input, (pixel % frame->width + 0.5) * input->width / frame->width - 0.5,
                       (row + 0.5) * input->height / frame->height - 0.5, i % 3),
                3);
            g_assert_cmphex(frame->pixels[pixel], <=, 0xffffff);
        }
    }
}

/* Each 4×4 pixels keep their level on average, wherever the row ends. */
static void test_dither_keeps_the_level(void) {
    OsdVideoPath path;
    osd_video_path_init(&path);
    path.bits[0] = 4, path.bits[1] = 6, path.bits[2] = 5;
    for (guint level = 0; level < 256; level++) {
        g_autoptr(OsdFrame) frame = osd_frame_new(12, 4, level * 0x010101);
        osd_video_path_run(&path, frame, frame);
        for (guint i = 0; i < 9; i++) {
            const guint step = 256 >> path.bits[i % 3];
            guint sum = 0;
            for (guint k = 0; k < 16; k++) {
                const guint shown =
                    channel_of(osd_frame_row(frame, k / 4)[i / 3 * 4 + k % 4], i % 3);
                g_assert_cmpuint(shown % step, ==, 0);
                sum += shown;
            }
            g_assert_cmpuint(sum, ==, 16 * MIN(level, 256 - step));
        }
    }
}

static double linear(guint level) {
    const double share = level / 255.0;
    return share <= 0.04045 ? share / 12.92 : pow((share + 0.055) / 1.055, 2.4);
}

typedef struct {
    double x, y, luminance;
} Light;

static Light light_of(const OsdPanelLook *look, OsdRgb colour) {
    g_autoptr(OsdFrame) frame = osd_frame_new(1, 1, colour);
    osd_panel_look_still(look, frame);
    const double r = linear(osd_rgb_red(frame->pixels[0]));
    const double g = linear(osd_rgb_green(frame->pixels[0]));
    const double b = linear(osd_rgb_blue(frame->pixels[0]));
    const double x = 0.4124 * r + 0.3576 * g + 0.1805 * b;
    const double y = 0.2126 * r + 0.7152 * g + 0.0722 * b;
    const double sum = x + y + 0.0193 * r + 0.1192 * g + 0.9505 * b;
    return (Light){x / sum, y / sum, y};
}

/* What a meter in front of the viewer's screen reads is what the panel's datasheet says. */
static void test_ht17_on_a_meter(void) {
    g_autoptr(OsdPanelLook) look = osd_panel_look_new(osd_panel_find("ht17e12-200", NULL));
    const Light white = light_of(look, 0xffffff);
    const Light red = light_of(look, 0xff0000);
    const Light blue = light_of(look, 0x0000ff);
    g_assert_cmpfloat_with_epsilon(white.x, 0.300, 0.002);
    g_assert_cmpfloat_with_epsilon(white.y, 0.335, 0.002);
    g_assert_cmpfloat_with_epsilon(red.x, 0.629, 0.015);
    g_assert_cmpfloat_with_epsilon(red.y, 0.354, 0.015);
    g_assert_cmpfloat_with_epsilon(blue.y, 0.103, 0.015);
    g_assert_cmpfloat_with_epsilon(white.luminance / light_of(look, 0).luminance, 430, 30);
    g_assert_cmpfloat_with_epsilon(light_of(look, 0x7e7e7e).luminance / white.luminance,
                                   pow(0.5, 2.2), 0.005);
    /* FRC gives the levels between those of 6 bits, but none above 252. */
    g_assert_cmpfloat(light_of(look, 0xfcfcfc).luminance, ==, white.luminance);
    g_assert_cmpfloat(light_of(look, 0xfbfbfb).luminance, <, white.luminance);
    g_assert_cmpfloat(light_of(look, 0x818181).luminance, >, light_of(look, 0x808080).luminance);
}

static void test_depth(void) {
    g_autoptr(OsdPanel) panel = osd_panel_new("p", "p", &osd_panel_get(0)->modeline);
    for (panel->bits = 3; panel->bits <= 6; panel->bits++) {
        g_autoptr(OsdPanelLook) look = osd_panel_look_new(panel);
        g_autoptr(OsdFrame) ramp = osd_video_new("ramp", 256, 1, NULL);
        osd_panel_look_still(look, ramp);
        guint steps = 0;
        for (guint x = 1; x < 256; x++)
            steps += ramp->pixels[x] != ramp->pixels[x - 1];
        g_assert_cmpuint(steps + 1, <=, 1U << panel->bits);
        g_assert_cmpuint(steps + 3, >=,
                         1U << panel->bits); /* The darkest drown in the black level. */
        g_assert_cmphex(ramp->pixels[255], ==, 0xffffff);
    }
}

static guint step_green(OsdPanelLook *look, OsdRgb colour, guint ms, gboolean *moves) {
    g_autoptr(OsdFrame) frame = osd_frame_new(37, 1, colour);
    *moves = osd_panel_look_moving(look, frame, ms * 1000000ULL);
    g_assert_cmphex(frame->pixels[0], ==, frame->pixels[36]);
    return osd_rgb_green(frame->pixels[0]);
}

/* The milliseconds from a tenth of the way to nine tenths. It must then come to rest. */
static guint time_response(OsdPanelLook *look, OsdRgb colour) {
    guint between = 0;
    gboolean moves = TRUE;
    for (guint ms = 0; moves; ms++) {
        const guint level = step_green(look, colour, 1, &moves);
        between += level > 28 && level < 230;
        g_assert_cmpuint(ms, <, 100);
    }
    g_autoptr(OsdFrame) still = osd_frame_new(1, 1, colour);
    osd_panel_look_still(look, still);
    g_assert_cmpuint(step_green(look, colour, 1, &moves), ==, osd_rgb_green(still->pixels[0]));
    return between;
}

static void test_response(void) {
    g_autoptr(OsdPanelLook) look = osd_panel_look_new(osd_panel_find("ht17e12-200", NULL));
    gboolean moves = TRUE;
    step_green(look, 0x000000, 1, &moves);
    g_assert_false(moves);
    g_assert_cmpfloat_with_epsilon(time_response(look, 0xffffff), 15, 2.5);
    g_assert_cmpfloat_with_epsilon(time_response(look, 0x000000), 5, 1.5);
}

/* Bright and dark, and with detail, at any size. Its checksum holds it the same on every machine.
 */
static void test_photo(void) {
    g_autoptr(OsdFrame) photo = osd_video_new("photo", 160, 120, NULL);
    guint32 sum = 0;
    guint dark = 0;
    guint bright = 0;
    for (guint i = 0; i < photo->width * photo->height; i++) {
        sum = sum * 31 + photo->pixels[i];
        dark += osd_rgb_green(photo->pixels[i]) < 64;
        bright += osd_rgb_green(photo->pixels[i]) > 192;
    }
    g_assert_cmpuint(MIN(dark, bright), >, 160 * 120 / 20);
    g_assert_cmphex(sum, ==, 0xf25b7095);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/path/zoom-is-linear", test_zoom_is_linear);
    g_test_add_func("/path/dither-keeps-the-level", test_dither_keeps_the_level);
    g_test_add_func("/look/ht17-on-a-meter", test_ht17_on_a_meter);
    g_test_add_func("/look/depth", test_depth);
    g_test_add_func("/look/response", test_response);
    g_test_add_func("/video/photo", test_photo);
    return g_test_run();
}
