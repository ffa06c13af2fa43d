/* A grid as a chip shows it: its hardware windows, its colours and its spans. The languages of one
 * direction share it. */
#pragma once

#include "chip/osd-compiler.h"
#include "layout/osd-layout.h"
#include "picture/osd-picture.h"

typedef struct {
    const OsdColour *paper;  /* What the cell has to paint itself; may be NULL. */
    const OsdColour *behind; /* The front hardware window's fill; may be NULL. */
    const OsdTile *tile;     /* A picture's or a window's border's; NULL where none draws. */
    guint8 attribute;        /* With `tile`. */
    gboolean tile_has_paper;
} OsdSceneCell;

typedef struct {
    guint field; /* Its index. */
    OsdPicture *picture;
    OsdPalette picks; /* The colours that it asks for. */
} OsdScenePicture;

/* A span or a mark, as osd_format.h describes them. Rows and columns count from the scene's bounds.
 */
typedef struct {
    guint8 flags;
    guint row, col, count, width, skip;
    guint8 format;
    guint8 attributes[OSD_STATES];
    OsdRgb papers[OSD_STATES];     /* What those show in a blank. */
    gboolean decorated;            /* They show more than that there. */
    const OsdItem *item;           /* NULL if they are all the same. */
    const OsdField *field;         /* NULL for blanks. */
    guint content;                 /* A field's index, or past those, into `picture_runs`. */
    const OsdCondition *condition; /* A mark's. */
} OsdSpan;

static inline gboolean osd_span_is_mark(const OsdSpan *self) {
    return (self->flags & OSD_MARK) == OSD_MARK;
}

typedef struct OsdSceneEffects OsdSceneEffects; /* compile/effects/osd-effects.h */

typedef struct {
    const OsdGrid *grid;
    GPtrArray *pages;   /* const OsdPage */
    OsdCellRect bounds; /* Of all that it draws; never empty. */
    OsdSceneCell *cells;
    GArray *windows;  /* OsdWindowPlan: the hardware's, from back to front. */
    GArray *pictures; /* OsdScenePicture */
    OsdPalette palette;

    GArray *spans;           /* OsdSpan */
    GPtrArray *picture_runs; /* Each a GPtrArray of one OsdWording, as a page's fields are. */
    gboolean paints_cells;
    OsdCellRect picture_window; /* On a chip whose multi-colour glyphs need one. */
    OsdWording *window_tiles;   /* Its cells. */

    guint first_colour_code; /* In font RAM. */
    OsdRect place;           /* The pixels that `bounds` cover. */
    GBytes *setup, *show, *close, *driver_bytes;
    GBytes *reveal, *look; /* See OsdEffectsPlan. Either is NULL if it would be empty. */
    OsdSceneEffects *effects;
} OsdScene;

/* Chooses the hardware windows, and loads the pictures. */
OsdScene *osd_scene_new(OsdJob *job, const OsdGrid *grid);
void osd_scene_free(OsdScene *self);

static inline OsdSceneCell *osd_scene_cell(const OsdScene *self, guint col, guint row) {
    return &self->cells[row * self->grid->cols + col];
}

/* A border that is drawn into glyphs counts as this picture, which no screen lists. */
extern const OsdField osd_border_field;

/* The field that a cell belongs to, or NULL. */
const OsdField *osd_scene_field_at(const OsdScene *self, guint col, guint row);

/* A colour with what the chip has of its opacity or mix; OSD_CLEAR for NULL. */
OsdRgb osd_scene_rgb(const OsdScene *self, const OsdColour *colour);

/* What a cell with clear paper shows: a hardware window, or OSD_CLEAR for the video. */
OsdRgb osd_scene_shown_behind(const OsdScene *self, const OsdCompilerClass *compiler,
                              const OsdSceneCell *cell);

/* The pixels that the design wants for the scene's bounds. */
OsdRect osd_scene_wanted_place(const OsdScene *self);

/* The pixels that it covers, with the borders and shadows of its windows. */
OsdRect osd_scene_outline(const OsdScene *self);

/* The pixels of the frame that some cells of the grid cover. A field in a row of double width
 * counts that row's cells, and a window never does. */
OsdRect osd_scene_pixels(const OsdScene *self, OsdCellRect cells, gboolean is_field);
