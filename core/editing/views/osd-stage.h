/* One screen as the canvas shows it: its frame, and where each element lies in that. Rectangles of
 * cells are as in osd-place.h, and may reach outside the screen. */
#pragma once

#include "editing/screens/osd-place.h"
#include "editing/views/osd-build-view.h"

typedef struct OsdStage OsdStage;

/* All but the page may be NULL, for the defaults. */
typedef struct {
    const OsdElement *page; /* The screen, pop-up or tab to show. */
    const OsdElement *target;
    const char *variant, *language, *theme;
    const OsdElement *subject; /* See osd_stage_draw(). */
} OsdStageView;

/* From `whole`, a build of the document for that target and variant; without one, from a draft.
 * NULL if the target cannot be built, or does not have the page. */
OsdStage *osd_stage_new(OsdDocument *document, OsdBuild *whole, const OsdStageView *view);
OsdStage *osd_stage_ref(OsdStage *self);
void osd_stage_unref(OsdStage *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdStage, osd_stage_unref)

OsdDocument *osd_stage_document(const OsdStage *self);
const OsdBuild *osd_stage_build(const OsdStage *self);
const OsdElement *osd_stage_page(const OsdStage *self);
/* The screen or pop-up that gives the page its size. */
const OsdElement *osd_stage_screen(const OsdStage *self);
const char *osd_stage_language(const OsdStage *self);
OsdRect osd_stage_area(const OsdStage *self);
gboolean osd_stage_is_mirrored(const OsdStage *self);

/* The cells of an element and all that it holds; empty if it is not here. */
OsdRect osd_stage_bounds(const OsdStage *self, const OsdElement *element);
OsdRect osd_stage_bounds_of_all(const OsdStage *self, const GPtrArray *elements);

OsdRect osd_stage_pixels(const OsdStage *self, OsdRect cells);
OsdSpot osd_stage_cell_at(const OsdStage *self, double x, double y);

/* What is in front at a cell, with all that holds it, the outermost first. May be empty. */
GPtrArray *osd_stage_pick(const OsdStage *self, OsdSpot cell);
/* The outermost elements that a band touches; a window only if the band holds it whole. */
GPtrArray *osd_stage_sweep(const OsdStage *self, OsdRect band);

/* The element that puts glyphs in any of these cells, or NULL. */
const OsdElement *osd_stage_occupant(const OsdStage *self, OsdRect cells);
/* The same size in the first place from there on that has no occupant; else just kept inside. */
OsdRect osd_stage_find_room(const OsdStage *self, OsdRect cells);

/* Fills `frame` with the OSD over `video`, in a state in which `subject`, which may be NULL, shows:
 * its item has the focus, and its conditions hold. The elements then lie as they do in that state.
 */
void osd_stage_draw(OsdStage *self, const OsdElement *subject, const OsdFrame *video,
                    OsdFrame *frame);
/* The same in a new frame that has only the screen's pixels. */
OsdFrame *osd_stage_draw_excerpt(OsdStage *self, const OsdElement *subject, const OsdFrame *video);
