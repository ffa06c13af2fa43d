/* Pattern dithering. Unlike error diffusion, it makes a dot depend on no other. */
#include "picture/osd-picture.h"

enum { PERIOD = 6, LEVELS = PERIOD * PERIOD };

/* A 2×2 Bayer pattern inside a 3×3 one, so that a half-and-half mix is a chequerboard. */
static guint level_at(guint x, guint y) {
    static const guint8 fine[2][2] = {{0, 2}, {3, 1}};
    static const guint8 coarse[3][3] = {{0, 7, 3}, {6, 5, 2}, {4, 1, 8}};
    return fine[y % 2][x % 2] * 9 + coarse[y % PERIOD / 2][x % PERIOD / 2];
}

static guint aim(guint channel, int owed) {
    return CLAMP((int)channel + owed, 0, 255);
}

/* Lists entries whose mean is the colour, each making up for those before. The level picks one. */
static guint mix(OsdRgb colour, const OsdRgb *palette, guint count, guint level) {
    guint8 shares[OSD_PICTURE_MAX_COLOURS] = {0};
    int red = 0;
    int green = 0;
    int blue = 0;
    for (guint i = 0; i < LEVELS; i++) {
        const OsdRgb wanted =
            osd_rgb(aim(osd_rgb_red(colour), red), aim(osd_rgb_green(colour), green),
                    aim(osd_rgb_blue(colour), blue));
        const guint entry = osd_rgb_nearest(wanted, palette, count);
        shares[entry]++;
        red += (int)osd_rgb_red(colour) - (int)osd_rgb_red(palette[entry]);
        green += (int)osd_rgb_green(colour) - (int)osd_rgb_green(palette[entry]);
        blue += (int)osd_rgb_blue(colour) - (int)osd_rgb_blue(palette[entry]);
    }
    guint entry = 0;
    while (level >= shares[entry])
        level -= shares[entry++];
    return entry;
}

void osd_picture_reduce(const OsdPicture *self, const OsdRgb *palette, guint count, gboolean dither,
                        guint8 *dots) {
    g_return_if_fail(count <= OSD_PICTURE_MAX_COLOURS);
    for (guint i = 0; i < self->width * self->height; i++) {
        const OsdRgb colour = self->dots[i];
        if (colour == OSD_CLEAR || count == 0)
            dots[i] = 0;
        else if (dither)
            dots[i] = 1 + mix(colour, palette, count, level_at(i % self->width, i / self->width));
        else
            dots[i] = 1 + osd_rgb_nearest(colour, palette, count);
    }
}
