#include "editing/views/osd-pieces.h"

#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/screens/osd-place.h"
#include "editing/views/osd-pose.h"

typedef struct {
    GPtrArray *pieces;
    const OsdGrid *grid;
    const OsdScreenDraft *draft;
    const OsdElement *page;
    OsdPreview *preview;
    int list_top;
} Survey;

static const OsdElement *original(const Survey *self, const OsdElement *element) {
    return osd_screen_draft_original(self->draft, element);
}

static OsdRect signed_rect(OsdCellRect rect) {
    return (OsdRect){(int)rect.col, (int)rect.row, (int)rect.cols, (int)rect.rows};
}

static void add(Survey *self, OsdPiece piece) {
    if (piece.element != NULL)
        g_ptr_array_add(self->pieces, g_memdup2(&piece, sizeof piece));
}

/* Moves a piece of an item from the slot `from` to the one that the item has now. */
static void scroll(const Survey *self, const OsdItem *item, int from, OsdPiece *piece) {
    const OsdScreen *screen = self->grid->screen;
    const int slot = (int)osd_pose_rank(self->preview, screen, item->index) - self->list_top;
    piece->cells.y += (slot - from) * (int)screen->list.pitch;
    piece->is_hidden |=
        slot < 0 || slot >= (int)screen->list.slots || !osd_pose_holds(self->preview, item->shown);
}

/* The rectangle is the project's rather than the grid's, which cuts off what lies outside. */
static void add_field(Survey *self, const OsdField *field, OsdCellRect measured) {
    OsdPiece piece = {original(self, field->element), original(self, field->use),
                      signed_rect(field->rect), OSD_LAYER_GLYPHS,
                      !osd_pose_holds(self->preview, field->shown)};
    if (piece.cells.width == 0)
        piece.cells.width = MAX((int)measured.cols, 1);
    if (!self->grid->mirrored)
        piece.cells = osd_rect_union(piece.cells, signed_rect(measured));
    if (field->scrolls && field->item != NULL && self->grid->screen->list.element != NULL)
        scroll(self, field->item, (int)osd_list_slot(&self->grid->screen->list, field->item),
               &piece);
    add(self, piece);
}

/* What it takes up whatever it holds. */
static OsdPiece own_piece(const Survey *self, const OsdElement *element) {
    const OsdSpot spot = osd_place_of(element);
    const OsdSpot size =
        osd_place_is_slot(element)
            ? osd_place_slot_size(element->parent)
            : (OsdSpot){osd_element_int(element, "cols", 0), osd_element_int(element, "rows", 1)};
    OsdPiece piece = {.element = element,
                      .cells = {spot.col, spot.row, size.col, size.row},
                      .layer = OSD_LAYER_HOLDER};
    const OsdScreen *screen = self->grid->screen;
    for (guint i = screen->list.first; screen->list.element != NULL && i < screen->list.end; i++) {
        if (original(self, ((const OsdItem *)screen->items->pdata[i])->element) != element ||
            !osd_place_is_slot(element))
            continue;
        piece.cells.y = (int)screen->list.rect.row;
        scroll(self, screen->items->pdata[i], 0, &piece);
    }
    return piece;
}

static gboolean belongs_to(const OsdPiece *piece, const OsdElement *element) {
    /* A tab stands for its header here, and not for its page. */
    if (osd_element_is_one_of(element, "tab tabs"))
        return piece->element == element ||
               (piece->element->parent == element && osd_place_is_slot(piece->element));
    const OsdElement *placed = piece->use != NULL ? piece->use : piece->element;
    while (placed != NULL && placed != element && !osd_element_is(placed, "detail"))
        placed = placed->parent;
    return placed == element;
}

static gboolean shows_anything(const Survey *self, const OsdElement *element) {
    OSD_EACH (const OsdPiece, piece, self->pieces) {
        if (!piece->is_hidden && belongs_to(piece, element))
            return TRUE;
    }
    return FALSE;
}

static void add_holders(Survey *self, const OsdElement *parent) {
    OSD_EACH (const OsdElement, child, parent->children) {
        if (!osd_place_is_free(child) && !osd_place_is_slot(child))
            continue;
        if (!osd_element_is(child, "tab") || child == self->page)
            add_holders(self, child);
        const OsdRect drawn = osd_pieces_bounds(self->pieces, child);
        OsdPiece piece = own_piece(self, child);
        if (osd_rect_is_empty(drawn))
            piece.cells.width = MAX(piece.cells.width, 1);
        else if (!osd_element_is_one_of(child, "item group use list grid tab help detail"))
            continue;
        else if (!osd_element_is_one_of(child, "list tab") && !osd_place_is_slot(child))
            piece.cells = osd_rect_union(piece.cells, drawn);
        if (!osd_rect_is_empty(drawn) && !osd_element_is_one_of(child, "list help"))
            piece.is_hidden |= !shows_anything(self, child);
        add(self, piece);
    }
}

GPtrArray *osd_pieces_new(const OsdGrid *grid, const OsdScreenDraft *draft, const OsdElement *page,
                          OsdPreview *preview, guint list_top) {
    Survey survey = {
        g_ptr_array_new_with_free_func(g_free), grid, draft, page, preview, (int)list_top};
    OSD_EACH (const OsdWindow, window, grid->screen->windows)
        add(&survey, (OsdPiece){original(&survey, window->element), original(&survey, window->use),
                                signed_rect(window->rect), OSD_LAYER_WINDOW, FALSE});
    for (guint i = 0; i < grid->screen->fields->len; i++) {
        const OsdField *field = grid->screen->fields->pdata[i];
        if (field->kind != OSD_FIELD_PLATE || osd_element_is(field->element, "cell"))
            add_field(&survey, field, grid->field_rects[i]);
    }
    add_holders(&survey, osd_element_top(page));
    return survey.pieces;
}

OsdRect osd_pieces_bounds(const GPtrArray *pieces, const OsdElement *element) {
    OsdRect bounds = {0};
    const OsdElement *first_use = NULL;
    OSD_EACH (const OsdPiece, piece, pieces) {
        if (piece->element == element && piece->layer == OSD_LAYER_HOLDER)
            return piece->cells;
        if (belongs_to(piece, element)) {
            bounds = osd_rect_union(bounds, piece->cells);
        } else if (piece->use != NULL && osd_element_is_in(piece->element, element) &&
                   (first_use == NULL || first_use == piece->use)) {
            first_use = piece->use;
            bounds = osd_rect_union(bounds, piece->cells);
        }
    }
    return bounds;
}
