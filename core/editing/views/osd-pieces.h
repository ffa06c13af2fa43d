/* Where the elements of a screen lie, in the state that a preview is in. */
#pragma once

#include "editing/views/osd-screen-draft.h"
#include "preview/osd-preview.h"

/* From back to front. */
typedef enum { OSD_LAYER_WINDOW, OSD_LAYER_HOLDER, OSD_LAYER_GLYPHS } OsdPieceLayer;

/* Its elements are the whole document's, never a draft's. */
typedef struct {
    const OsdElement *element;
    const OsdElement *use; /* What puts a part's element here; else NULL. */
    OsdRect cells;
    OsdPieceLayer layer;
    gboolean is_hidden; /* By a condition, or scrolled out of its list. */
} OsdPiece;

/* An array of OsdPiece for the grid's screen, which `preview` has open. Elements that draw nothing
 * themselves have one too. `draft` may be NULL. */
GPtrArray *osd_pieces_new(const OsdGrid *grid, const OsdScreenDraft *draft, const OsdElement *page,
                          OsdPreview *preview, guint list_top);

/* The cells of an element and all that it holds; of a part's element, in its first use. */
OsdRect osd_pieces_bounds(const GPtrArray *pieces, const OsdElement *element);
