/* What an editor needs to know of a build. No other part of it looks inside the compiler. */
#pragma once

#include "preview/osd-preview.h"

const OsdTarget *osd_build_target(const OsdBuild *self);
const OsdChip *osd_build_chip(const OsdBuild *self);
const OsdModeline *osd_build_modeline(const OsdBuild *self);

typedef struct {
    const OsdElement *element;
    OsdCellRect rect;
} OsdPlacement;

/* Where a screen's cells, and its elements, lie in one language. */
typedef struct {
    OsdRect area; /* Pixels of the frame. */
    guint cols, rows;
    int cell_width, cell_height;
    gboolean mirrored;
    GArray *placements; /* OsdPlacement, from back to front. */
} OsdScreenView;

/* NULL in a project that is too large to lay out. */
OsdScreenView *osd_screen_view_new(const OsdBuild *build, const OsdScreen *screen,
                                   const OsdLanguage *language);
void osd_screen_view_free(OsdScreenView *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdScreenView, osd_screen_view_free)

/* The cells of an element and all that it holds; empty if it has none here. */
OsdCellRect osd_screen_view_cells(const OsdScreenView *self, const OsdElement *element);
OsdRect osd_screen_view_pixels(const OsdScreenView *self, OsdCellRect cells);

/* The front element in a cell, or NULL. */
const OsdElement *osd_screen_view_element_at(const OsdScreenView *self, int col, int row);

/* A screen as it opens, over a copy of `video`. If `focus` is or lies in an item,
 * that has the focus. `focus` may be NULL. */
OsdFrame *osd_build_picture(OsdBuild *self, const OsdScreen *screen, const OsdLanguage *language,
                            const OsdElement *focus, const OsdFrame *video);

/* The frame under the OSD: black if `source` cannot be read. */
OsdFrame *osd_build_video(const OsdBuild *self, const char *source);

/* Presses keys until an item of the open screen has the focus. */
void osd_preview_move_focus(OsdPreview *preview, guint item);
