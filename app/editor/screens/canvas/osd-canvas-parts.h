/* What the canvas's files share. */
#pragma once

#include "editing/osd-workbench.h"
#include "editing/screens/osd-arrange.h"
#include "elements/osd-commit.h"
#include "screens/osd-canvas.h"
#include "widgets/osd-frame-view.h"

typedef enum {
    OSD_DRAG_NONE,
    OSD_DRAG_MOVE,
    OSD_DRAG_RESIZE,
    OSD_DRAG_SWEEP,
    OSD_DRAG_PAINT,
    OSD_DRAG_ERASE,
    OSD_DRAG_PAN,
} OsdDragKind;

/* Each step of a drag is made anew from the stage and the selection that it began with. */
typedef struct {
    OsdDragKind kind;
    gboolean has_moved;
    OsdStage *stage;
    GPtrArray *subjects;
    const OsdElement *clicked; /* What to select if it stays a click; may be NULL. */
    OsdSides sides;
    double x, y;             /* Where it began, in the widget. */
    double now_x, now_y;     /* Where it is. */
    double frame_x, frame_y; /* Where it began, in the frame. */
    OsdSpot by;
    GArray *stroke; /* OsdSpot */
} OsdDrag;

struct _OsdCanvas {
    GtkGrid parent_instance;
    OsdWorkbench *bench;
    OsdFrameView *view;
    GtkWidget *overlay, *entry, *rulers[2];
    gboolean shows_grid, is_space_down, has_pointer;
    OsdSpot pointed;
    const OsdCellBrush *brush;
    OsdDrag drag;
    OsdDocument *before_typing; /* NULL unless the entry shows. */
    const OsdStencil *hovering; /* The stencil that is being dragged over it. */
};

GdkRectangle osd_canvas_box(OsdCanvas *self, const OsdStage *stage, OsdRect cells);
OsdSpot osd_canvas_cell_at(OsdCanvas *self, const OsdStage *stage, double x, double y);
void osd_canvas_refresh(OsdCanvas *self); /* The frame too. */
void osd_canvas_redraw(OsdCanvas *self);

/* osd-canvas-pointer.c */
void osd_canvas_connect_pointer(OsdCanvas *self);
/* Puts back what a drag has changed. FALSE if there is none. */
gboolean osd_canvas_cancel_drag(OsdCanvas *self);
void osd_canvas_forget_drag(OsdCanvas *self);
/* What a press at a cell would select; may be NULL. */
const OsdElement *osd_canvas_target_at(OsdCanvas *self, OsdSpot cell);

/* osd-canvas-keys.c */
void osd_canvas_connect_keys(OsdCanvas *self);

/* osd-canvas-drops.c */
void osd_canvas_accept_drops(OsdCanvas *self);

/* osd-canvas-typing.c */
void osd_canvas_add_entry(OsdCanvas *self);
void osd_canvas_follow_typing(OsdCanvas *self);

/* osd-canvas-marks.c */
gboolean osd_canvas_draw_marks(OsdCanvas *self, cairo_t *cr);
/* The sides of the selection that a press here would move. */
OsdSides osd_canvas_handle_at(OsdCanvas *self, double x, double y);

/* osd-canvas-rulers.c */
GtkWidget *osd_canvas_ruler_new(OsdCanvas *self, GtkOrientation orientation);
