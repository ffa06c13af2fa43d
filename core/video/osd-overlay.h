/* What a chip's OSD hands to its mixer: for each dot an index into a table of inks, or none.
 * A renderer paints it from back to front; the video is touched only once, by the last ink. */
#pragma once

#include "video/osd-frame.h"

enum {
    OSD_NO_INK = 0xff,
    OSD_INK_SHARES = 32, /* The steps between an ink and the video. */
};

typedef enum {
    OSD_LOGIC_NONE,
    OSD_LOGIC_OR,
    OSD_LOGIC_AND,
    OSD_LOGIC_XOR,
} OsdLogic;

typedef struct {
    OsdRgb colour;
    OsdLogic logic;    /* Combines the colour with the video first. */
    guint video_share; /* From 0, opaque, to OSD_INK_SHARES. Each channel is rounded down. */
} OsdInk;

/* Dot (0, 0) lies at pixel (x, y), which may be outside the frame. A dot is one line high. */
typedef struct {
    int x, y;
    int dot_width; /* Pixels. */
} OsdOrigin;

/* The pixels of these dots. */
static inline OsdRect osd_origin_place(OsdOrigin origin, OsdRect dots) {
    return (OsdRect){origin.x + dots.x * origin.dot_width, origin.y + dots.y,
                     dots.width * origin.dot_width, dots.height};
}

typedef struct {
    OsdOrigin origin;
    OsdRect area; /* The dots that are kept: those asked for that may be on the frame. */
    guint8 *indices;
} OsdOverlay;

/* Without ink. Whatever is painted outside `area`, given in dots, is dropped. */
OsdOverlay *osd_overlay_new(const OsdFrame *frame, OsdOrigin origin, OsdRect area);
void osd_overlay_free(OsdOverlay *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdOverlay, osd_overlay_free)

/* Whether painting these dots can change anything. */
static inline gboolean osd_overlay_touches(const OsdOverlay *self, OsdRect dots) {
    return !osd_rect_is_empty(osd_rect_intersect(dots, self->area));
}

static inline void osd_overlay_set(OsdOverlay *self, int x, int y, guint8 index) {
    const guint column = x - self->area.x;
    const guint line = y - self->area.y;
    if (column < (guint)self->area.width && line < (guint)self->area.height)
        self->indices[(gsize)line * self->area.width + column] = index;
}

void osd_overlay_fill(OsdOverlay *self, OsdRect dots, guint8 index);

/* Paints `count` rectangles like `first` side by side, passing over those that are OSD_NO_INK. */
void osd_overlay_paint_line(OsdOverlay *self, OsdRect first, const guint8 *indices, guint count);

/* Mixes the inks into `frame`, which holds the video. Every pixel without one gets the ink
 * `backdrop`, unless that is OSD_NO_INK. */
void osd_overlay_mix(const OsdOverlay *self, const OsdInk *inks, guint8 backdrop, OsdFrame *frame);
