#include "editing/glyphs/osd-sketch.h"

typedef enum { STROKE_NONE, STROKE_DRAWS, STROKE_SELECTS, STROKE_MOVES, STROKE_PICKS } Stroke;

struct OsdSketch {
    OsdDotBrush brush;
    OsdPicture *dots;
    OsdRect area; /* Of the selection, or of what floats. */
    gboolean is_selected;
    OsdPicture *floating; /* May be NULL. */
    OsdPicture *under;    /* What lies under that, or under the stroke. */

    Stroke stroke;
    OsdRgb dot;
    OsdDotPlace start, last;
    OsdPicture *trail; /* Ink where the stroke has an effect. */
};

static void replace(OsdPicture **slot, OsdPicture *picture) {
    g_clear_pointer(slot, osd_picture_free);
    *slot = picture;
}

OsdSketch *osd_sketch_new(void) {
    OsdSketch *self = g_new0(OsdSketch, 1);
    self->brush.colour = OSD_OWN_INK;
    self->dots = osd_dots_new(1, 1);
    return self;
}

void osd_sketch_free(OsdSketch *self) {
    OsdPicture **const pictures[] = {&self->dots, &self->floating, &self->under, &self->trail};
    for (gsize i = 0; i < G_N_ELEMENTS(pictures); i++)
        replace(pictures[i], NULL);
    g_free(self);
}

OsdDotBrush *osd_sketch_brush(OsdSketch *self) {
    return &self->brush;
}

const OsdPicture *osd_sketch_dots(const OsdSketch *self) {
    return self->dots;
}

OsdRect osd_sketch_selection(const OsdSketch *self) {
    return self->is_selected ? self->area : (OsdRect){0};
}

void osd_sketch_select(OsdSketch *self, OsdRect selection) {
    replace(&self->floating, NULL);
    self->area = osd_rect_intersect(selection, osd_dots_area(self->dots));
    self->is_selected = !osd_rect_is_empty(self->area);
}

void osd_sketch_set_dots(OsdSketch *self, const OsdPicture *dots) {
    if (osd_dots_equal(self->dots, dots))
        return;
    replace(&self->dots, osd_dots_copy(dots));
    self->stroke = STROKE_NONE;
    osd_sketch_select(self, (OsdRect){0});
}

static OsdRect reach(const OsdSketch *self) {
    return self->is_selected ? self->area : osd_dots_area(self->dots);
}

static void lift(OsdSketch *self) {
    if (self->floating != NULL)
        return;
    self->area = reach(self);
    self->floating = osd_dots_crop(self->dots, self->area);
    replace(&self->under, osd_dots_copy(self->dots));
    osd_dots_rectangle(self->under, self->area, TRUE, OSD_CLEAR);
}

static void show_floating(OsdSketch *self) {
    replace(&self->dots, osd_dots_copy(self->under));
    osd_dots_stamp(self->dots, self->floating, self->area.x, self->area.y);
}

void osd_sketch_shift(OsdSketch *self, int right, int down) {
    if (!self->is_selected) {
        replace(&self->floating, NULL);
        replace(&self->dots, osd_dots_rolled(self->dots, right, down));
        return;
    }
    lift(self);
    self->area.x += right;
    self->area.y += down;
    show_floating(self);
}

void osd_sketch_turn(OsdSketch *self, OsdTurn turn) {
    lift(self);
    OsdPicture *turned = osd_dots_turned(self->floating, turn);
    const int width = (int)turned->width;
    const int height = (int)turned->height;
    self->area = (OsdRect){self->area.x + (self->area.width - width) / 2,
                           self->area.y + (self->area.height - height) / 2, width, height};
    replace(&self->floating, turned);
    show_floating(self);
}

void osd_sketch_invert(OsdSketch *self) {
    if (!self->is_selected)
        replace(&self->floating, NULL);
    lift(self);
    OsdRgb *dots = self->floating->dots;
    for (guint i = 0; i < self->floating->width * self->floating->height; i++)
        dots[i] = dots[i] == OSD_CLEAR ? self->brush.colour : OSD_CLEAR;
    show_floating(self);
}

void osd_sketch_clear(OsdSketch *self) {
    lift(self);
    replace(&self->dots, g_steal_pointer(&self->under));
    replace(&self->floating, NULL);
}

OsdPicture *osd_sketch_copy(const OsdSketch *self) {
    return self->is_selected && self->floating != NULL ? osd_dots_copy(self->floating)
                                                       : osd_dots_crop(self->dots, reach(self));
}

void osd_sketch_paste(OsdSketch *self, const OsdPicture *dots) {
    const OsdPicture *own = self->dots;
    const gboolean is_whole = dots->width == own->width && dots->height == own->height;
    OsdRect area = osd_dots_area(dots);
    if (!is_whole) {
        area.x = self->is_selected ? self->area.x : ((int)own->width - area.width) / 2;
        area.y = self->is_selected ? self->area.y : ((int)own->height - area.height) / 2;
    }
    replace(&self->under, is_whole ? osd_dots_new(own->width, own->height) : osd_dots_copy(own));
    replace(&self->floating, osd_dots_copy(dots));
    self->area = area;
    self->is_selected = !is_whole;
    show_floating(self);
}

static OsdRect box_between(OsdDotPlace a, OsdDotPlace b) {
    return (OsdRect){MIN(a.x, b.x), MIN(a.y, b.y), ABS(a.x - b.x) + 1, ABS(a.y - b.y) + 1};
}

static OsdDotPlace make_regular(const OsdSketch *self, OsdDotPlace to) {
    const int across = to.x - self->start.x;
    const int down = to.y - self->start.y;
    if (self->brush.tool == OSD_TOOL_LINE && ABS(across) > 2 * ABS(down))
        return (OsdDotPlace){to.x, self->start.y};
    if (self->brush.tool == OSD_TOOL_LINE && ABS(down) > 2 * ABS(across))
        return (OsdDotPlace){self->start.x, to.y};
    const int side = MAX(ABS(across), ABS(down));
    return (OsdDotPlace){self->start.x + (across < 0 ? -side : side),
                         self->start.y + (down < 0 ? -side : side)};
}

static void trace_flood(OsdSketch *self) {
    const OsdRect area = reach(self);
    const OsdRgb wet = OSD_OWN_INK + 1; /* No dot is that. */
    g_autoptr(OsdPicture) part = osd_dots_crop(self->under, area);
    osd_dots_flood(part, (OsdDotPlace){self->start.x - area.x, self->start.y - area.y}, wet);
    for (guint i = 0; i < part->width * part->height; i++)
        part->dots[i] = part->dots[i] == wet ? OSD_OWN_INK : OSD_CLEAR;
    osd_dots_stamp(self->trail, part, area.x, area.y);
}

static void trace(OsdSketch *self, OsdDotPlace to, gboolean regular) {
    const OsdTool tool = self->brush.tool;
    if (tool == OSD_TOOL_PENCIL || tool == OSD_TOOL_ERASER) {
        osd_dots_line(self->trail, self->last, to, OSD_OWN_INK);
        return;
    }
    replace(&self->trail, osd_dots_new(self->dots->width, self->dots->height));
    const OsdDotPlace end = regular ? make_regular(self, to) : to;
    if (tool == OSD_TOOL_FILL)
        trace_flood(self);
    else if (tool == OSD_TOOL_LINE)
        osd_dots_line(self->trail, self->start, end, OSD_OWN_INK);
    else
        (tool == OSD_TOOL_ELLIPSE ? osd_dots_ellipse : osd_dots_rectangle)(
            self->trail, box_between(self->start, end), self->brush.filled, OSD_OWN_INK);
}

static void show_trail(OsdSketch *self) {
    replace(&self->dots, osd_dots_copy(self->under));
    const OsdRect area = reach(self);
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            const int opposite = 2 * area.x + area.width - 1 - x;
            if (osd_dots_get(self->trail, x, y) != OSD_CLEAR ||
                (self->brush.mirrored && osd_dots_get(self->trail, opposite, y) != OSD_CLEAR))
                osd_dots_set(self->dots, x, y, self->dot);
        }
    }
}

void osd_sketch_press(OsdSketch *self, OsdDotPlace at, gboolean erases) {
    self->start = self->last = at;
    if (self->brush.tool == OSD_TOOL_SELECT) {
        self->stroke = osd_dot_is_in(at, osd_sketch_selection(self)) && !erases ? STROKE_MOVES
                                                                                : STROKE_SELECTS;
        if (self->stroke == STROKE_SELECTS)
            osd_sketch_select(self, (OsdRect){0});
        return;
    }
    self->stroke = self->brush.tool == OSD_TOOL_PICKER ? STROKE_PICKS : STROKE_DRAWS;
    self->dot = erases || self->brush.tool == OSD_TOOL_ERASER ? OSD_CLEAR : self->brush.colour;
    replace(&self->floating, NULL);
    replace(&self->under, osd_dots_copy(self->dots));
    replace(&self->trail, osd_dots_new(self->dots->width, self->dots->height));
    osd_sketch_drag(self, at, FALSE);
}

void osd_sketch_drag(OsdSketch *self, OsdDotPlace to, gboolean regular) {
    const gboolean has_moved = to.x != self->last.x || to.y != self->last.y;
    if (self->stroke == STROKE_DRAWS) {
        trace(self, to, regular);
        show_trail(self);
    } else if (self->stroke == STROKE_PICKS && osd_dots_get(self->dots, to.x, to.y) != OSD_CLEAR) {
        self->brush.colour = osd_dots_get(self->dots, to.x, to.y);
    } else if (self->stroke == STROKE_SELECTS && has_moved) {
        osd_sketch_select(self, box_between(self->start, regular ? make_regular(self, to) : to));
    } else if (self->stroke == STROKE_MOVES && has_moved) {
        osd_sketch_shift(self, to.x - self->last.x, to.y - self->last.y);
    }
    self->last = to;
}

void osd_sketch_release(OsdSketch *self) {
    self->stroke = STROKE_NONE;
}

gboolean osd_sketch_is_pressed(const OsdSketch *self) {
    return self->stroke != STROKE_NONE;
}
