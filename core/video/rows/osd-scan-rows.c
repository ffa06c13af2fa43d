#include "video/rows/osd-scan-rows.h"

void osd_scan_inks_init(OsdScanInks *self, const OsdInk *inks, guint count) {
    *self = (OsdScanInks){0};
    for (guint i = 0; i < count; i++) {
        const OsdRgb colour = inks[i].colour;
        const OsdRgb keeps[] = {[OSD_LOGIC_NONE] = 0,
                                [OSD_LOGIC_OR] = ~colour,
                                [OSD_LOGIC_AND] = colour,
                                [OSD_LOGIC_XOR] = 0xffffff};
        const guint32 flip = (inks[i].logic == OSD_LOGIC_AND ? 0 : colour) |
                             (OSD_INK_SHARES - inks[i].video_share) << 24;
        for (guint byte = 0; byte < 4; byte++) {
            self->flip[byte][i] = flip >> 8 * byte;
            self->keep[byte][i] = (keeps[inks[i].logic] & 0xffffff) >> 8 * byte;
        }
        self->blends |= inks[i].video_share != 0;
        self->has_logic |= inks[i].logic != OSD_LOGIC_NONE;
    }
}

#ifdef __x86_64__

#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))
#define AVX2_INLINE static inline __attribute__((target("avx2"), always_inline))

enum { LANES = 8, CHUNK = 4 * LANES }; /* Pixels in a vector, and indices in one. */

gboolean osd_scan_rows_can_run(void) {
    return __builtin_cpu_supports("avx2") != 0;
}

AVX2_INLINE __m256i load(const void *bytes) {
    return _mm256_loadu_si256(bytes);
}

/* Sixteen bytes in both halves, since a shuffle stays within each. */
AVX2_INLINE __m256i load_twice(const guint8 *bytes) {
    return _mm256_broadcastsi128_si256(_mm_loadu_si128((const __m128i *)bytes));
}

/* For a few kilobytes, memcpy() uses a string instruction that can take three times as long. */
AVX2 void osd_scan_rows_copy(OsdRgb *out, const OsdRgb *video, gsize count) {
    enum { LONG_COPY = 4096 };
    if (count < CHUNK || count > LONG_COPY) {
        memcpy(out, video, count * sizeof *out);
        return;
    }
    for (gsize x = 0; x < count; x += CHUNK) {
        const gsize start = MIN(x, count - CHUNK);
        for (gsize i = start; i < start + CHUNK; i += LANES)
            _mm256_storeu_si256((__m256i *)(out + i), load(video + i));
    }
}

#define DIVIDED_4(from, by)                                                                        \
    (from) / (by), ((from) + 1) / (by), ((from) + 2) / (by), ((from) + 3) / (by)
#define DIVIDED_16(from, by)                                                                       \
    DIVIDED_4(from, by), DIVIDED_4((from) + 4, by), DIVIDED_4((from) + 8, by),                     \
        DIVIDED_4((from) + 12, by)
#define DOTS_OF_PIXELS(width)                                                                      \
    { DIVIDED_16(0, width), DIVIDED_16(16, width) }

AVX2 void osd_scan_rows_widen(guint8 *line, const guint8 *dots, guint dot_width, guint width,
                              const guint8 *ground) {
    static const guint8 picks[OSD_SCAN_MAX_DOT][CHUNK] = {
        DOTS_OF_PIXELS(1), DOTS_OF_PIXELS(2), DOTS_OF_PIXELS(3), DOTS_OF_PIXELS(4),
        DOTS_OF_PIXELS(5), DOTS_OF_PIXELS(6), DOTS_OF_PIXELS(7), DOTS_OF_PIXELS(8)};
    const __m256i pick = load(picks[dot_width - 1]);
    const guint step = MIN(CHUNK / dot_width, OSD_SCAN_SLACK);
    for (gsize x = 0; x < width; x += step * dot_width, dots += step) {
        const __m256i wide = _mm256_shuffle_epi8(load_twice(dots), pick);
        _mm256_storeu_si256((__m256i *)(line + x),
                            _mm256_blendv_epi8(wide, load(ground + x), wide));
    }
}

/* Four tables of bytes give four vectors of pixels. OSD_NO_INK has its top bit set, and gives 0. */
AVX2_INLINE void look_up(const guint8 tables[4][OSD_SCAN_INKS], __m256i indices, __m256i *pixels) {
    __m256i bytes[4];
    for (guint i = 0; i < 4; i++)
        bytes[i] = _mm256_shuffle_epi8(load_twice(tables[i]), indices);
    const __m256i low[] = {_mm256_unpacklo_epi8(bytes[0], bytes[1]),
                           _mm256_unpacklo_epi8(bytes[2], bytes[3])};
    const __m256i high[] = {_mm256_unpackhi_epi8(bytes[0], bytes[1]),
                            _mm256_unpackhi_epi8(bytes[2], bytes[3])};
    pixels[0] = _mm256_unpacklo_epi16(low[0], low[1]);
    pixels[1] = _mm256_unpackhi_epi16(low[0], low[1]);
    pixels[2] = _mm256_unpacklo_epi16(high[0], high[1]);
    pixels[3] = _mm256_unpackhi_epi16(high[0], high[1]);
}

typedef enum { OPAQUE, BLEND, LOGIC, BLEND_LOGIC } Kind;

/* What does not depend on the video is left for the compiler to lift out of the loop over rows. */
AVX2_INLINE __m256i mix(__m256i video, __m256i flip, __m256i keep, Kind kind) {
    const __m256i colour = _mm256_and_si256(flip, _mm256_set1_epi32(0xffffff));
    const __m256i ink =
        kind & LOGIC ? _mm256_xor_si256(_mm256_and_si256(video, keep), colour) : colour;
    if (!(kind & BLEND))
        return _mm256_blendv_epi8(ink, video, _mm256_cmpeq_epi32(flip, _mm256_setzero_si256()));
    /* The share goes to both halves of each pixel, in 256ths; blue and red are then one half each.
     */
    const __m256i pick_share = _mm256_broadcastsi128_si256(
        _mm_setr_epi8(3, -1, 3, -1, 7, -1, 7, -1, 11, -1, 11, -1, 15, -1, 15, -1));
    const __m256i share = _mm256_slli_epi16(_mm256_shuffle_epi8(flip, pick_share), 3);
    const __m256i rest = _mm256_sub_epi16(_mm256_set1_epi16(256), share);
    const __m256i even = _mm256_set1_epi16(0xff);
    const __m256i blue_red =
        _mm256_add_epi16(_mm256_mullo_epi16(_mm256_and_si256(video, even), rest),
                         _mm256_mullo_epi16(_mm256_and_si256(ink, even), share));
    const __m256i green = _mm256_add_epi16(_mm256_mullo_epi16(_mm256_srli_epi16(video, 8), rest),
                                           _mm256_mullo_epi16(_mm256_srli_epi16(ink, 8), share));
    return _mm256_or_si256(_mm256_srli_epi16(blue_red, 8), _mm256_andnot_si256(even, green));
}

/* One vector of each row, of which only the first `width` pixels are touched. */
AVX2_INLINE void mix_vector(const OsdScanRows *rows, guint count, gsize x, gsize width,
                            __m256i flip, __m256i keep, Kind kind) {
    const __m256i wanted = _mm256_cmpgt_epi32(_mm256_set1_epi32((int)width),
                                              _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
    for (guint row = 0; row < count; row++) {
        const OsdRgb *video = rows->video[row] + x;
        OsdRgb *out = rows->out[row] + x;
        if (width >= LANES)
            _mm256_storeu_si256((__m256i *)out, mix(load(video), flip, keep, kind));
        else
            _mm256_maskstore_epi32(
                (int *)out, wanted,
                mix(_mm256_maskload_epi32((const int *)video, wanted), flip, keep, kind));
    }
}

AVX2_INLINE void mix_chunk(const OsdScanRows *rows, guint count, const guint8 *line, gsize x,
                           gsize width, const OsdScanInks *inks, Kind kind) {
    /* In the order that unpacking, which also stays within halves, puts right again. */
    const __m256i indices =
        _mm256_permutevar8x32_epi32(load(line + x), _mm256_setr_epi32(0, 2, 4, 6, 1, 3, 5, 7));
    for (gsize i = 0; i < 2 * count && width == CHUNK; i++)
        __builtin_prefetch(rows->video[i / 2] + rows->ahead + x + i % 2 * CHUNK / 2);
    __m256i flips[4];
    __m256i keeps[4];
    look_up(inks->flip, indices, flips);
    look_up(inks->keep, indices, keeps);
    for (gsize i = 0; i < 4; i++) {
        if (i * LANES < width)
            mix_vector(rows, count, x + i * LANES, width - i * LANES, flips[i], keeps[i], kind);
    }
}

AVX2_INLINE void mix_line(const OsdScanRows *given, guint count, const guint8 *line, gsize width,
                          const OsdScanInks *inks, Kind kind) {
    const OsdScanRows rows = *given; /* No store can change a copy. */
    gsize x = 0;
    for (; x + CHUNK <= width; x += CHUNK)
        mix_chunk(&rows, count, line, x, CHUNK, inks, kind);
    if (x < width)
        mix_chunk(&rows, count, line, x, width - x, inks, kind);
}

AVX2_INLINE void mix_kind(const OsdScanRows *rows, const guint8 *line, guint width,
                          const OsdScanInks *inks, Kind kind) {
    if (rows->count == 1)
        mix_line(rows, 1, line, width, inks, kind);
    else
        mix_line(rows, 2, line, width, inks, kind);
}

AVX2 void osd_scan_rows_mix(const OsdScanRows *rows, const guint8 *line, guint width,
                            const OsdScanInks *inks) {
    if (inks->blends && inks->has_logic)
        mix_kind(rows, line, width, inks, BLEND_LOGIC);
    else if (inks->blends)
        mix_kind(rows, line, width, inks, BLEND);
    else if (inks->has_logic)
        mix_kind(rows, line, width, inks, LOGIC);
    else
        mix_kind(rows, line, width, inks, OPAQUE);
}

#else

gboolean osd_scan_rows_can_run(void) {
    return FALSE;
}

void osd_scan_rows_copy(OsdRgb *out, const OsdRgb *video, gsize count) {
    g_return_if_reached();
}

void osd_scan_rows_widen(guint8 *line, const guint8 *dots, guint dot_width, guint width,
                         const guint8 *ground) {
    g_return_if_reached();
}

void osd_scan_rows_mix(const OsdScanRows *rows, const guint8 *line, guint width,
                       const OsdScanInks *inks) {
    g_return_if_reached();
}

#endif
