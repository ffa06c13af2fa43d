/* What the palette offers: elements, and rows of a menu that are made of several. */
#pragma once

#include "editing/views/osd-stage.h"

typedef struct {
    const char *id, *title, *summary;
    const char *element; /* The name of its outermost. */
    int cols, rows;      /* With 0 columns it spans a row. */
    const char *xml;     /* At column and row 0, with {BLANKS}. */
} OsdStencil;

/* Ends with a NULL id. */
extern const OsdStencil osd_stencils[];

const OsdStencil *osd_stencil_find(const char *id);

/* Where it would go. */
typedef struct {
    const OsdElement *parent, *before;
    OsdRect cells;
} OsdLanding;

/* Dropped on a cell. */
OsdLanding osd_stencil_aim(const OsdStencil *self, const OsdStage *stage, OsdSpot cell);
/* In the first free cells; in `selected`, which may be NULL, if that is made to hold such. */
OsdLanding osd_stencil_aim_anywhere(const OsdStencil *self, const OsdStage *stage,
                                    const OsdElement *selected);

/* `file` is a picture's, as the project names it; else NULL. */
void osd_stencil_add(const OsdStencil *self, OsdChange *change, const OsdLanding *landing,
                     const char *file);
