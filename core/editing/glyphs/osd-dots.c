#include "editing/glyphs/osd-dots.h"

static gboolean holds(const OsdPicture *self, int x, int y) {
    return (guint)x < self->width && (guint)y < self->height;
}

OsdRgb osd_dots_get(const OsdPicture *self, int x, int y) {
    return holds(self, x, y) ? self->dots[(gsize)y * self->width + x] : OSD_CLEAR;
}

void osd_dots_set(OsdPicture *self, int x, int y, OsdRgb dot) {
    if (holds(self, x, y))
        self->dots[(gsize)y * self->width + x] = dot;
}

OsdPicture *osd_dots_new(guint width, guint height) {
    OsdPicture *self = g_new(OsdPicture, 1);
    const gsize count = (gsize)width * height;
    *self = (OsdPicture){.width = width, .height = height, .dots = g_new(OsdRgb, MAX(count, 1))};
    for (gsize i = 0; i < count; i++)
        self->dots[i] = OSD_CLEAR;
    return self;
}

OsdPicture *osd_dots_new_from_ink(const guint8 *ink, guint width, guint height) {
    OsdPicture *self = osd_dots_new(width, height);
    for (gsize i = 0; i < (gsize)width * height; i++)
        self->dots[i] = ink[i] != 0 ? OSD_OWN_INK : OSD_CLEAR;
    return self;
}

void osd_dots_stamp(OsdPicture *self, const OsdPicture *other, int x, int y) {
    for (int row = 0; row < (int)other->height; row++) {
        for (int col = 0; col < (int)other->width; col++) {
            const OsdRgb dot = osd_dots_get(other, col, row);
            if (dot != OSD_CLEAR)
                osd_dots_set(self, x + col, y + row, dot);
        }
    }
}

OsdPicture *osd_dots_crop(const OsdPicture *self, OsdRect part) {
    OsdPicture *cropped = osd_dots_new(part.width, part.height);
    osd_dots_stamp(cropped, self, -part.x, -part.y);
    return cropped;
}

OsdPicture *osd_dots_copy(const OsdPicture *self) {
    return osd_dots_crop(self, osd_dots_area(self));
}

OsdPicture *osd_dots_centred(const OsdPicture *self, guint width, guint height) {
    return osd_dots_crop(self,
                         (OsdRect){((int)self->width - (int)width) / 2,
                                   ((int)self->height - (int)height) / 2, (int)width, (int)height});
}

gboolean osd_dots_equal(const OsdPicture *a, const OsdPicture *b) {
    return a->width == b->width && a->height == b->height &&
           memcmp(a->dots, b->dots, sizeof(OsdRgb) * a->width * a->height) == 0;
}

OsdRect osd_dots_bounds(const OsdPicture *self) {
    OsdRect bounds = {0};
    for (guint i = 0; i < self->width * self->height; i++) {
        if (self->dots[i] != OSD_CLEAR)
            bounds = osd_rect_union(
                bounds, (OsdRect){(int)(i % self->width), (int)(i / self->width), 1, 1});
    }
    return bounds;
}

GArray *osd_dots_colours(const OsdPicture *self) {
    GArray *colours = g_array_new(FALSE, FALSE, sizeof(OsdRgb));
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < self->width * self->height; i++) {
        const OsdRgb dot = self->dots[i];
        if (dot != OSD_CLEAR && dot != OSD_OWN_INK && g_hash_table_add(seen, GUINT_TO_POINTER(dot)))
            g_array_append_val(colours, dot);
    }
    return colours;
}

static int nearest_step(int distance, int step, int steps) {
    const int size = (2 * ABS(distance) * step + steps) / (2 * steps);
    return distance < 0 ? -size : size;
}

void osd_dots_line(OsdPicture *self, OsdDotPlace from, OsdDotPlace to, OsdRgb dot) {
    const int steps = MAX(MAX(ABS(to.x - from.x), ABS(to.y - from.y)), 1);
    for (int step = 0; step <= steps; step++)
        osd_dots_set(self, from.x + nearest_step(to.x - from.x, step, steps),
                     from.y + nearest_step(to.y - from.y, step, steps), dot);
}

typedef gboolean (*Shape)(OsdRect box, int x, int y);

static gboolean in_rectangle(OsdRect box, int x, int y) {
    return osd_dot_is_in((OsdDotPlace){x, y}, box);
}

/* The axes count as inside, so that a thin ellipse still reaches its box. */
static gboolean in_ellipse(OsdRect box, int x, int y) {
    const int across = 2 * (x - box.x) + 1 - box.width;
    const int down = 2 * (y - box.y) + 1 - box.height;
    const double a = across / (box.width - 0.2);
    const double b = down / (box.height - 0.2);
    return in_rectangle(box, x, y) && (a * a + b * b <= 1 || ABS(across) <= 1 || ABS(down) <= 1);
}

static void draw_shape(OsdPicture *self, Shape inside, OsdRect box, gboolean filled, OsdRgb dot) {
    for (int y = 0; y < (int)self->height; y++) {
        for (int x = 0; x < (int)self->width; x++) {
            if (inside(box, x, y) && (filled || !inside(box, x - 1, y) || !inside(box, x + 1, y) ||
                                      !inside(box, x, y - 1) || !inside(box, x, y + 1)))
                osd_dots_set(self, x, y, dot);
        }
    }
}

void osd_dots_rectangle(OsdPicture *self, OsdRect box, gboolean filled, OsdRgb dot) {
    draw_shape(self, in_rectangle, box, filled, dot);
}

void osd_dots_ellipse(OsdPicture *self, OsdRect box, gboolean filled, OsdRgb dot) {
    draw_shape(self, in_ellipse, box, filled, dot);
}

void osd_dots_flood(OsdPicture *self, OsdDotPlace start, OsdRgb dot) {
    const OsdRgb old = osd_dots_get(self, start.x, start.y);
    g_autoptr(GArray) waiting = g_array_new(FALSE, FALSE, sizeof(OsdDotPlace));
    g_array_append_val(waiting, start);
    for (guint i = 0; i < waiting->len && old != dot; i++) {
        const OsdDotPlace at = g_array_index(waiting, OsdDotPlace, i);
        if (!holds(self, at.x, at.y) || osd_dots_get(self, at.x, at.y) != old)
            continue;
        osd_dots_set(self, at.x, at.y, dot);
        const OsdDotPlace around[] = {
            {at.x - 1, at.y}, {at.x + 1, at.y}, {at.x, at.y - 1}, {at.x, at.y + 1}};
        g_array_append_vals(waiting, around, G_N_ELEMENTS(around));
    }
}

OsdPicture *osd_dots_turned(const OsdPicture *self, OsdTurn turn) {
    const gboolean on_its_side = turn == OSD_TURN_CLOCKWISE || turn == OSD_TURN_ANTICLOCKWISE;
    OsdPicture *turned = on_its_side ? osd_dots_new(self->height, self->width)
                                     : osd_dots_new(self->width, self->height);
    for (int y = 0; y < (int)self->height; y++) {
        for (int x = 0; x < (int)self->width; x++) {
            const int from_right = (int)self->width - 1 - x;
            const int from_foot = (int)self->height - 1 - y;
            const OsdDotPlace places[] = {
                [OSD_TURN_FLIP_ACROSS] = {from_right, y},
                [OSD_TURN_FLIP_DOWN] = {x, from_foot},
                [OSD_TURN_CLOCKWISE] = {from_foot, x},
                [OSD_TURN_ANTICLOCKWISE] = {y, from_right},
            };
            osd_dots_set(turned, places[turn].x, places[turn].y, osd_dots_get(self, x, y));
        }
    }
    return turned;
}

OsdPicture *osd_dots_rolled(const OsdPicture *self, int right, int down) {
    const int width = (int)self->width;
    const int height = (int)self->height;
    OsdPicture *rolled = osd_dots_new(width, height);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++)
            osd_dots_set(rolled, (x + right % width + width) % width,
                         (y + down % height + height) % height, osd_dots_get(self, x, y));
    }
    return rolled;
}
