#include "video/rows/osd-pixel-rows.h"

#include "video/rows/osd-vectors.h"

enum { PATTERN_BYTES = OSD_ROW_PATTERN * sizeof(OsdRgb) };

typedef guint32 Pixels __attribute__((vector_size(32)));
typedef guint16 Halves __attribute__((vector_size(32)));
enum { VECTOR_PIXELS = sizeof(Pixels) / sizeof(OsdRgb) };

void osd_row_tone(OsdRgb *row, const OsdRgb *source, guint width, const OsdRowTones *tones) {
#pragma GCC unroll 4
    for (guint x = 0; x < width; x++)
        row[x] = tones->of[0][osd_rgb_red(source[x])] | tones->of[1][osd_rgb_green(source[x])] |
                 tones->of[2][osd_rgb_blue(source[x])];
}

static inline void add_and_cut(guint8 *restrict bytes, gsize count, const guint8 *added,
                               const guint8 *kept) {
    for (gsize i = 0; i < count; i++) {
        const guint8 room = ~added[i];
        bytes[i] = (MIN(bytes[i], room) + added[i]) & kept[i];
    }
}

OSD_VECTORISED void osd_row_add_and_cut(OsdRgb *row, guint width,
                                        const OsdRgb added[OSD_ROW_PATTERN], OsdRgb kept) {
    OsdRgb pattern[2][OSD_ROW_PATTERN];
    for (guint i = 0; i < OSD_ROW_PATTERN; i++) {
        pattern[0][i] = added[i];
        pattern[1][i] = kept;
    }
    guint8 *bytes = (guint8 *)row;
    gsize count = width * sizeof *row;
    for (; count >= PATTERN_BYTES; count -= PATTERN_BYTES, bytes += PATTERN_BYTES)
        add_and_cut(bytes, PATTERN_BYTES, (guint8 *)pattern[0], (guint8 *)pattern[1]);
    add_and_cut(bytes, count, (guint8 *)pattern[0], (guint8 *)pattern[1]);
}

/* Both bytes of a half of a pixel, or of a vector of halves. No sum outgrows its 16 bits. */
#define BLEND_HALVES(a, b, share)                                                                  \
    ((((a)&0xff) * (OSD_ROW_SHARES - (share)) + ((b)&0xff) * (share) + 128) >> 8 |                 \
     ((((a) >> 8) * (OSD_ROW_SHARES - (share)) + ((b) >> 8) * (share) + 128) & 0xff00))

static inline OsdRgb blend(OsdRgb first, OsdRgb second, guint share) {
    return BLEND_HALVES(first >> 16, second >> 16, share) << 16 |
           BLEND_HALVES(first & 0xffff, second & 0xffff, share);
}

static inline void blend_vectors(OsdRgb *row, const Pixels *first, const Pixels *second,
                                 const Pixels *shares) {
    const Halves mixed = BLEND_HALVES((Halves)*first, (Halves)*second, (Halves)*shares);
    memcpy(row, &mixed, sizeof mixed);
}

OSD_VECTORISED void osd_row_blend(OsdRgb *row, const OsdRgb *first, const OsdRgb *second,
                                  guint width, guint share) {
    const Pixels shares = (Pixels){0} + share * 0x10001;
    gsize x = 0;
    for (; x + VECTOR_PIXELS <= width; x += VECTOR_PIXELS) {
        Pixels upper;
        Pixels lower;
        memcpy(&upper, first + x, sizeof upper);
        memcpy(&lower, second + x, sizeof lower);
        blend_vectors(row + x, &upper, &lower, &shares);
    }
    for (; x < width; x++)
        row[x] = blend(first[x], second[x], share);
}

/* Each lane of `pixels` becomes the one that `picks` names. */
static inline void pick(Pixels *pixels, const Pixels *picks) {
#ifdef __clang__
    const Pixels all = *pixels;
    for (guint i = 0; i < VECTOR_PIXELS; i++)
        (*pixels)[i] = all[(*picks)[i]];
#else
    *pixels = __builtin_shuffle(*pixels, *picks);
#endif
}

/* In an enlargement, a vector of new pixels comes from one vector of old ones, and its neighbour.
 */
OSD_VECTORISED void osd_row_stretch(OsdRgb *row, const OsdRgb *source, guint width,
                                    const OsdRowTaps *taps) {
    const guint32 *lefts = taps->lefts;
    const guint32 *all_shares = taps->shares;
    const guint source_width = taps->source_width;
    gsize x = 0;
    for (; source_width <= width && x + VECTOR_PIXELS <= width &&
           lefts[x] + VECTOR_PIXELS < source_width;
         x += VECTOR_PIXELS) {
        Pixels left;
        Pixels right;
        Pixels picks;
        Pixels shares;
        memcpy(&left, source + lefts[x], sizeof left);
        memcpy(&right, source + lefts[x] + 1, sizeof right);
        memcpy(&picks, lefts + x, sizeof picks);
        memcpy(&shares, all_shares + x, sizeof shares);
        picks -= lefts[x];
        pick(&left, &picks);
        pick(&right, &picks);
        blend_vectors(row + x, &left, &right, &shares);
    }
    for (; x < width; x++) {
        const guint share = all_shares[x] & 0xffff;
        row[x] = blend(source[lefts[x]], source[lefts[x] + (share != 0)], share);
    }
}

/* What is left of a way is rounded down, so that every channel arrives. */
static inline guint8 lag_behind(guint8 target, guint8 below, guint8 above, OsdRowLag lag) {
    return target - ((guint16)(below * lag.to_light) >> 8) + ((guint16)(above * lag.to_dark) >> 8);
}

OSD_VECTORISED gboolean osd_row_follow(OsdRgb *row, OsdRgb *state, guint width, OsdRowLag seen,
                                       OsdRowLag left) {
    if (memcmp(row, state, width * sizeof *row) == 0)
        return FALSE;
    guint8 *restrict shown = (guint8 *)row;
    guint8 *restrict held = (guint8 *)state;
    for (gsize i = 0; i < width * sizeof *row; i++) {
        const guint8 target = shown[i];
        const guint8 higher = MAX(target, held[i]);
        const guint8 below = higher - held[i];
        const guint8 above = higher - target;
        shown[i] = lag_behind(target, below, above, seen);
        held[i] = lag_behind(target, below, above, left);
    }
    return TRUE;
}

void osd_row_shine(OsdRgb *row, guint width, const OsdRowOptics *optics) {
#pragma GCC unroll 4
    for (guint x = 0; x < width; x++) {
        const guint64 light = optics->light[0][osd_rgb_red(row[x])] +
                              optics->light[1][osd_rgb_green(row[x])] +
                              optics->light[2][osd_rgb_blue(row[x])];
        row[x] = osd_rgb(optics->levels[light >> 2 * OSD_ROW_LIGHT_BITS],
                         optics->levels[(guint32)light >> OSD_ROW_LIGHT_BITS],
                         optics->levels[(guint16)light]);
    }
}
