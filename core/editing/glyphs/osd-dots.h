/* Drawing on the dots of an own glyph. Whatever falls outside the picture is dropped. Each
 * picture that is returned is new: free it with osd_picture_free(). */
#pragma once

#include "project/osd-own-glyph.h"
#include "video/osd-rect.h"

typedef struct {
    int x, y;
} OsdDotPlace;

OsdPicture *osd_dots_new(guint width, guint height); /* All clear. */
/* From a byte a dot, of which any but 0 is ink. */
OsdPicture *osd_dots_new_from_ink(const guint8 *ink, guint width, guint height);
/* Clear where the rectangle reaches outside. */
OsdPicture *osd_dots_crop(const OsdPicture *self, OsdRect part);
OsdPicture *osd_dots_copy(const OsdPicture *self);
OsdPicture *osd_dots_centred(const OsdPicture *self, guint width, guint height);
gboolean osd_dots_equal(const OsdPicture *a, const OsdPicture *b);

static inline OsdRect osd_dots_area(const OsdPicture *self) {
    return (OsdRect){0, 0, (int)self->width, (int)self->height};
}
static inline gboolean osd_dot_is_in(OsdDotPlace at, OsdRect box) {
    return at.x >= box.x && at.y >= box.y && at.x < box.x + box.width && at.y < box.y + box.height;
}
/* The box around what is not clear; all zeros if there is nothing. */
OsdRect osd_dots_bounds(const OsdPicture *self);
/* Its fixed colours, as OsdRgb, in the order in which they first come. */
GArray *osd_dots_colours(const OsdPicture *self);

OsdRgb osd_dots_get(const OsdPicture *self, int x, int y);
void osd_dots_set(OsdPicture *self, int x, int y, OsdRgb dot);
void osd_dots_line(OsdPicture *self, OsdDotPlace from, OsdDotPlace to, OsdRgb dot);
void osd_dots_rectangle(OsdPicture *self, OsdRect box, gboolean filled, OsdRgb dot);
void osd_dots_ellipse(OsdPicture *self, OsdRect box, gboolean filled, OsdRgb dot);
/* Spreads to equal dots above, below and to the sides. */
void osd_dots_flood(OsdPicture *self, OsdDotPlace start, OsdRgb dot);
/* Draws what is not clear in `other`. */
void osd_dots_stamp(OsdPicture *self, const OsdPicture *other, int x, int y);

typedef enum {
    OSD_TURN_FLIP_ACROSS,
    OSD_TURN_FLIP_DOWN,
    OSD_TURN_CLOCKWISE,
    OSD_TURN_ANTICLOCKWISE,
} OsdTurn;

OsdPicture *osd_dots_turned(const OsdPicture *self, OsdTurn turn);
/* What leaves at one edge comes in at the other. */
OsdPicture *osd_dots_rolled(const OsdPicture *self, int right, int down);
