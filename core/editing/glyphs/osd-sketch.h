/* A glyph under the pixel editor's tools. It knows nothing of the project: whoever holds it writes
 * its dots back after each call. */
#pragma once

#include "editing/glyphs/osd-dots.h"

typedef enum {
    OSD_TOOL_PENCIL,
    OSD_TOOL_ERASER,
    OSD_TOOL_LINE,
    OSD_TOOL_RECTANGLE,
    OSD_TOOL_ELLIPSE,
    OSD_TOOL_FILL,
    OSD_TOOL_SELECT,
    OSD_TOOL_PICKER,
} OsdTool;

typedef struct {
    OsdTool tool;
    OsdRgb colour;     /* Or OSD_OWN_INK. */
    gboolean filled;   /* Rectangles and ellipses. */
    gboolean mirrored; /* Each stroke is repeated on the other side. */
} OsdDotBrush;

typedef struct OsdSketch OsdSketch;

OsdSketch *osd_sketch_new(void);
void osd_sketch_free(OsdSketch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdSketch, osd_sketch_free)

OsdDotBrush *osd_sketch_brush(OsdSketch *self);
const OsdPicture *osd_sketch_dots(const OsdSketch *self);
/* Other dots than it has end the stroke, and the selection. */
void osd_sketch_set_dots(OsdSketch *self, const OsdPicture *dots);

/* A stroke. It stays inside the selection, if there is one. With the selection tool it selects, or
 * moves what is selected. `regular` asks for a square, a circle, or a line in steps of 45°. */
void osd_sketch_press(OsdSketch *self, OsdDotPlace at, gboolean erases);
void osd_sketch_drag(OsdSketch *self, OsdDotPlace to, gboolean regular);
void osd_sketch_release(OsdSketch *self);
gboolean osd_sketch_is_pressed(const OsdSketch *self);

/* Empty if there is none. It may reach outside the dots. */
OsdRect osd_sketch_selection(const OsdSketch *self);
void osd_sketch_select(OsdSketch *self, OsdRect selection);

/* These act on the selection, or else on all. What they move floats until something else is done:
 * it does not harm what it passes over, and is not cut at the edge. */
void osd_sketch_shift(OsdSketch *self, int right, int down);
void osd_sketch_turn(OsdSketch *self, OsdTurn turn);
void osd_sketch_invert(OsdSketch *self);
void osd_sketch_clear(OsdSketch *self);
OsdPicture *osd_sketch_copy(const OsdSketch *self);
/* It floats, selected: where the selection was, or else in the middle. Dots of the sketch's own
 * size take the place of all. */
void osd_sketch_paste(OsdSketch *self, const OsdPicture *dots);
