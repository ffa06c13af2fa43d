#include "video/osd-stamp.h"

enum { FULL_LINE = (1 << OSD_STAMP_WIDTH) - 1 };

typedef guint8 Dots __attribute__((vector_size(OSD_STAMP_BYTES)));

/* For each line, 0xff at its dots. */
static const Dots *get_masks(void) {
    static Dots masks[FULL_LINE + 1];
    static gsize filled;
    if (g_once_init_enter(&filled)) {
        for (guint line = 0; line <= FULL_LINE; line++)
            osd_line_paint(line, (guint8 *)&masks[line], OSD_STAMP_WIDTH, 0xff);
        g_once_init_leave(&filled, 1);
    }
    return masks;
}

static inline Dots all(guint8 index) {
    return (Dots){0} + index;
}

static inline Dots choose(Dots mask, Dots where_set, Dots elsewhere) {
    return elsewhere ^ ((elsewhere ^ where_set) & mask);
}

static inline void put(OsdStampPlace place, gsize y, Dots dots) {
    memcpy(place.dots + y * place.pitch, &dots, sizeof dots);
}

void osd_stamp(OsdStampPlace place, const OsdStampShape *ink, const OsdStampShape *edge,
               guint8 ink_index, guint8 edge_index, guint8 paper_index) {
    const Dots *masks = get_masks();
    for (gsize y = 0; y < OSD_STAMP_HEIGHT; y++) {
        const Dots behind = edge == NULL
                                ? all(paper_index)
                                : choose(masks[edge->lines[y]], all(edge_index), all(paper_index));
        put(place, y, choose(masks[ink->lines[y]], all(ink_index), behind));
    }
}

void osd_stamp_blank(OsdStampPlace place, guint8 index) {
    for (gsize y = 0; y < OSD_STAMP_HEIGHT; y++)
        put(place, y, all(index));
}

void osd_stamp_planes(OsdStampPlace place, const OsdStampShape planes[3], const guint8 indices[8]) {
    const Dots *masks = get_masks();
    for (gsize y = 0; y < OSD_STAMP_HEIGHT; y++) {
        Dots choices[8];
        for (guint i = 0; i < 8; i++)
            choices[i] = all(indices[i]);
        for (guint plane = 0, half = 4; plane < 3; plane++, half /= 2) {
            for (guint i = 0; i < half; i++)
                choices[i] = choose(masks[planes[plane].lines[y]], choices[half + i], choices[i]);
        }
        put(place, y, choices[0]);
    }
}

/* `sides` has three bits: to the left, straight on, and to the right. */
static inline guint16 cast(guint16 line, guint sides) {
    const guint16 reach[] = {sides & 1 ? 0xffff : 0, sides & 2 ? 0xffff : 0,
                             sides & 4 ? 0xffff : 0};
    return (line & reach[0]) | (line >> 1 & reach[1]) | (line >> 2 & reach[2]);
}

void osd_stamp_cast(const guint16 around[OSD_STAMP_HEIGHT + 2], OsdEdge directions,
                    OsdStampShape *edge) {
    const guint sideways =
        (directions & OSD_EDGE_LEFT ? 1 : 0) | (directions & OSD_EDGE_RIGHT ? 4 : 0);
    guint16 *restrict lines = edge->lines;
#pragma GCC unroll 1
    for (gsize y = 0; y < OSD_STAMP_HEIGHT; y++)
        lines[y] =
            (cast(around[y + 2], directions / OSD_EDGE_UP_LEFT) | cast(around[y + 1], sideways) |
             cast(around[y], directions / OSD_EDGE_DOWN_LEFT)) &
            FULL_LINE;
}

void osd_stamp_cast_alone(const OsdStampShape *ink, OsdEdge directions, OsdStampShape *edge) {
    guint16 around[OSD_STAMP_HEIGHT + 2] = {0};
    for (gsize y = 0; y < OSD_STAMP_HEIGHT; y++)
        around[y + 1] = ink->lines[y] << 1;
    osd_stamp_cast(around, directions, edge);
}
