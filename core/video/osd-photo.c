#include "video/osd-photo.h"

/* The scene has its own units, u across and v down. Amounts and noise run from 0 to ONE. */
enum {
    ONE = 1024,
    SCENE_WIDTH = 16384,
    SCENE_HEIGHT = 12288,
    WATERLINE = 7500,
    SUN_U = 12400,
    SUN_V = 2700,
};

typedef struct {
    int foot, height; /* Its outline wanders between `foot` and `foot` − `height`. */
    int hills;        /* Across the scene. */
    int snowline, grain;
    OsdRgb shade, light;
} Ridge;

/* From near to far. */
static const Ridge ridges[] = {
    {7750, 1300, 5, 0, 40, 0x0c1a10, 0x4a6428},
    {7700, 3000, 3, 0, 12, 0x243c48, 0x64805c},
    {8000, 6200, 5, 4700, 5, 0x4c5c84, 0xb0a0a4},
};

/* Where the outlines cross one column. */
typedef struct {
    int u;
    int crest[G_N_ELEMENTS(ridges)];
    int shore;
} Column;

static int scatter(int x, int y) {
    guint32 bits = (guint32)x * 0x9e3779b1U ^ (guint32)y * 0x85ebca77U;
    bits = (bits ^ bits >> 15) * 0x2c1b3c6dU;
    return (int)((bits ^ bits >> 13) >> 8 & (ONE - 1));
}

static int between(int from, int to, int amount) {
    return from + (to - from) * amount / ONE;
}

/* 0 up to `from`, ONE from `to` on, and smooth between. */
static int ease(int value, int from, int to) {
    const int t = CLAMP((value - from) * ONE / (to - from), 0, ONE);
    return t * t / ONE * (3 * ONE - 2 * t) / ONE;
}

/* Smooth noise on a lattice of ONE × ONE. Neither coordinate is negative. */
static int noise(int x, int y) {
    const int across = ease(x % ONE, 0, ONE);
    const int i = x / ONE;
    const int j = y / ONE;
    return between(between(scatter(i, j), scatter(i + 1, j), across),
                   between(scatter(i, j + 1), scatter(i + 1, j + 1), across),
                   ease(y % ONE, 0, ONE));
}

static int fractal(int x, int y, int octaves) {
    int sum = ONE >> (octaves + 1);
    for (int i = 0; i < octaves; i++)
        sum += noise((x << i) + 7919 * i, (y << i) + 4201 * i) >> (i + 1);
    return sum;
}

static OsdRgb blend(OsdRgb from, OsdRgb to, int amount) {
    return osd_rgb(between((int)osd_rgb_red(from), (int)osd_rgb_red(to), amount),
                   between((int)osd_rgb_green(from), (int)osd_rgb_green(to), amount),
                   between((int)osd_rgb_blue(from), (int)osd_rgb_blue(to), amount));
}

static OsdRgb sky(int u, int v) {
    const int from_sun = ((u - SUN_U) * (u - SUN_U) + (v - SUN_V) * (v - SUN_V)) / 4096;
    const int glow = ONE * 900 / (900 + from_sun);
    const OsdRgb air = blend(0x1e4c9c, 0xe0d4c8, ease(v, -2500, 8000));
    const int cloud = fractal(u * 2 / 7 + 3000, v + v * v / 9000 + 9000, 5);
    const OsdRgb lit = blend(0xfff4ec, 0x8c8ca4, ease(cloud, 600, 860));
    const OsdRgb clouded = blend(air, lit, ease(cloud, 500, 700));
    return blend(blend(clouded, 0xfff0c8, glow), 0xffffff, ease(glow, 820, 1000));
}

static OsdRgb slope(const Ridge *ridge, int u, int v) {
    const int x = (u + v / 3) * ridge->grain / 4;
    const int y = v * ridge->grain / 6;
    const int rock = fractal(x, y, 4);
    const int light = ease(rock - fractal(x + 140, y + 30, 4), -110, 110);
    const OsdRgb bare = blend(ridge->shade, ridge->light, light);
    const OsdRgb snow = blend(0x94a8d4, 0xfff8f0, light);
    const OsdRgb ground = blend(bare, snow, ease(ridge->snowline - v + 3 * rock - 1400, 0, 300));
    return blend(ground, 0xb4c0cc, ease(v, 3500, 9000) * 3 / ridge->grain);
}

static OsdRgb above_water(const Column *column, int v) {
    for (gsize i = 0; i < G_N_ELEMENTS(ridges); i++) {
        if (v >= column->crest[i])
            return slope(&ridges[i], column->u, v);
    }
    return sky(column->u, v);
}

static OsdRgb lake(const Column *column, int v) {
    const int near = v - WATERLINE;
    const int ripple = fractal(column->u, 60000 * near / (near + 2000) * 3, 2) - ONE / 2;
    const int mirrored = WATERLINE - near * 5 / 4 + ripple * (near + 300) / 3000;
    return blend(above_water(column, CLAMP(mirrored, 0, WATERLINE)), 0x0c2c44, 260 + near / 12);
}

static OsdRgb meadow(int u, int v) {
    static const OsdRgb petals[] = {0xe02818, 0xf8d030, 0xf4f0e8, 0xe02818, 0x9050c8};
    enum { BED = 170 };
    const int blades = fractal(u * 18 + v * 3, v * 3, 2);
    const OsdRgb grass = blend(0x060c04, blend(0x38601c, 0xa8a840, fractal(u, 2 * v, 2)), blades);
    const int lot = scatter(u / BED, v / BED);
    const int du = u % BED - 50 - lot % 70;
    const int dv = v % BED - 50 - lot / 15;
    if (lot % 3 != 0 || noise(u / 2, v) < ONE / 2)
        return grass;
    return blend(petals[lot % G_N_ELEMENTS(petals)], grass, ease(du * du + 2 * dv * dv, 700, 2500));
}

static Column survey(int u) {
    Column column = {.u = u};
    for (gsize i = 0; i < G_N_ELEMENTS(ridges); i++) {
        const Ridge *ridge = &ridges[i];
        const int x = u * ridge->hills / (SCENE_WIDTH / ONE);
        const int trees = noise(u * 14, 0) * ridge->grain * ridge->grain / (10 * ONE);
        column.crest[i] =
            ridge->foot - fractal(x, (int)i * 5 * ONE + 300, 7) * ridge->height / ONE - trees;
    }
    column.shore = 8900 + u / 6 + fractal(u / 3, 0, 4) - noise(u * 30, 0) / 7;
    return column;
}

void osd_photo_draw(OsdFrame *frame) {
    for (guint x = 0; x < frame->width; x++) {
        const Column column = survey((int)(x * SCENE_WIDTH / frame->width));
        for (guint y = 0; y < frame->height; y++) {
            const int v = (int)(y * SCENE_HEIGHT / frame->height);
            OsdRgb *pixel = &osd_frame_row(frame, y)[x];
            if (v >= column.shore)
                *pixel = meadow(column.u, v);
            else
                *pixel = v > WATERLINE ? lake(&column, v) : above_water(&column, v);
        }
    }
}
