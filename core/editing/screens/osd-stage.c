#include "editing/screens/osd-stage.h"

#include "editing/osd-element-track.h"
#include "editing/screens/osd-pose.h"
#include "editing/screens/osd-vocabulary.h"

#include <math.h>

/* From back to front. */
typedef enum { LAYER_WINDOW, LAYER_HOLDER, LAYER_GLYPHS } Layer;

typedef struct {
    const OsdElement *element;
    const OsdElement *use; /* What puts a part's element here; else NULL. */
    OsdRect cells;
    Layer layer;
} Piece;

struct OsdStage {
    OsdDocument *document;
    OsdDraft *draft;
    OsdBuild *build;
    const OsdScreen *screen;
    const OsdLanguage *language;
    const OsdScene *scene;
    GPtrArray *pieces;
};

static const OsdElement *original(const OsdStage *self, const OsdElement *element) {
    return osd_draft_original(self->draft, element);
}

static OsdRect signed_rect(OsdCellRect rect) {
    return (OsdRect){(int)rect.col, (int)rect.row, (int)rect.cols, (int)rect.rows};
}

static void add_piece(OsdStage *self, Piece piece) {
    if (piece.element != NULL)
        g_ptr_array_add(self->pieces, g_memdup2(&piece, sizeof piece));
}

/* The rectangles are the project's and not the grid's, which cuts off what lies outside. */
static void add_drawn(OsdStage *self) {
    const OsdGrid *grid = self->scene->grid;
    OSD_EACH (const OsdWindow, window, grid->screen->windows)
        add_piece(self, (Piece){original(self, window->element), NULL, signed_rect(window->rect),
                                LAYER_WINDOW});
    for (guint i = 0; i < grid->screen->fields->len; i++) {
        const OsdField *field = grid->screen->fields->pdata[i];
        OsdRect cells = signed_rect(field->rect);
        if (cells.width == 0)
            cells.width = MAX((int)grid->field_rects[i].cols, 1);
        add_piece(self, (Piece){original(self, field->element), NULL, cells, LAYER_GLYPHS});
    }
}

/* What it takes up whatever it holds. */
static OsdRect own_box(const OsdElement *element) {
    const OsdSpot spot = osd_place_of(element);
    const OsdSpot size =
        osd_place_is_slot(element)
            ? osd_place_slot_size(element->parent)
            : (OsdSpot){osd_element_int(element, "cols", 0), osd_element_int(element, "rows", 1)};
    return (OsdRect){spot.col, spot.row, size.col, size.row};
}

/* Elements that draw nothing themselves, or nothing now, get a piece too. */
static void add_holders(OsdStage *self, const OsdElement *parent) {
    OSD_EACH (const OsdElement, child, parent->children) {
        const gboolean is_other_page =
            osd_element_is(child, "tab") && child != osd_stage_page(self);
        if (!osd_place_is_free(child) && !osd_place_is_slot(child))
            continue;
        if (!is_other_page)
            add_holders(self, child);
        OsdRect cells = own_box(child);
        if (osd_rect_is_empty(cells) && osd_rect_is_empty(osd_stage_bounds(self, child)))
            cells.width = cells.height = 1;
        if (!osd_element_is_one_of(child, "tab tabs list"))
            cells = osd_rect_union(cells, osd_stage_bounds(self, child));
        if (!osd_element_is(child, "window") && !osd_rect_is_empty(cells))
            add_piece(self, (Piece){child, NULL, cells, LAYER_HOLDER});
    }
}

OsdStage *osd_stage_new(OsdDocument *document, OsdDraft *draft, OsdBuild *build,
                        const OsdElement *page, const OsdLanguage *language) {
    g_autoptr(OsdStage) self = g_rc_box_new0(OsdStage);
    self->document = osd_document_ref(document);
    self->draft = draft;
    self->build = osd_build_ref(build);
    self->pieces = g_ptr_array_new_with_free_func(g_free);
    self->screen = osd_draft_find_screen(draft, build->project, page);
    self->language = language;
    const OsdSheet *sheet = self->screen != NULL ? osd_build_sheet(build, self->screen->named.index,
                                                                   self->language->named.index)
                                                 : NULL;
    if (sheet == NULL)
        return NULL;
    self->scene = sheet->scene;
    add_drawn(self);
    add_holders(self, osd_stage_screen(self));
    return g_steal_pointer(&self);
}

OsdStage *osd_stage_ref(OsdStage *self) {
    return g_rc_box_acquire(self);
}

static void clear_stage(gpointer data) {
    OsdStage *self = data;
    g_ptr_array_unref(self->pieces);
    osd_build_unref(self->build);
    g_clear_pointer(&self->draft, osd_draft_free);
    osd_document_unref(self->document);
}

void osd_stage_unref(OsdStage *self) {
    g_rc_box_release_full(self, clear_stage);
}

OsdDocument *osd_stage_document(const OsdStage *self) {
    return self->document;
}

const OsdBuild *osd_stage_build(const OsdStage *self) {
    return self->build;
}

const OsdElement *osd_stage_page(const OsdStage *self) {
    return original(self, self->screen->named.element);
}

const OsdElement *osd_stage_screen(const OsdStage *self) {
    return osd_element_top(osd_stage_page(self));
}

const char *osd_stage_language(const OsdStage *self) {
    return self->language->named.id;
}

OsdRect osd_stage_area(const OsdStage *self) {
    return (OsdRect){0, 0, (int)self->screen->cols, (int)self->screen->rows};
}

gboolean osd_stage_is_mirrored(const OsdStage *self) {
    return self->scene->grid->mirrored;
}

static gboolean belongs_to(const Piece *piece, const OsdElement *element) {
    /* A tab stands for its header here, and not for its page. */
    if (osd_element_is_one_of(element, "tab tabs"))
        return piece->element == element ||
               (piece->element->parent == element && osd_place_is_slot(piece->element));
    const OsdElement *placed = piece->use != NULL ? piece->use : piece->element;
    while (placed != NULL && placed != element && !osd_element_is(placed, "detail"))
        placed = placed->parent;
    return placed == element;
}

OsdRect osd_stage_bounds(const OsdStage *self, const OsdElement *element) {
    if (element == osd_stage_screen(self))
        return osd_stage_area(self);
    OsdRect bounds = {0};
    const OsdElement *first_use = NULL;
    if (element->parent == NULL)
        return bounds;
    OSD_EACH (const Piece, piece, self->pieces) {
        if (piece->element == element && osd_element_is(element, "list"))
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

OsdRect osd_stage_bounds_of_all(const OsdStage *self, const GPtrArray *elements) {
    OsdRect bounds = {0};
    OSD_EACH (const OsdElement, element, elements)
        bounds = osd_rect_union(bounds, osd_stage_bounds(self, element));
    return bounds;
}

/* The top left of a cell as it is shown. Beyond the grid, its last column and row go on. */
static OsdSpot corner(const OsdStage *self, int col, int row, int width_of_row) {
    const OsdGeometry *geometry = &self->scene->grid->geometry;
    const int last_row = (int)geometry->rows - 1;
    const guint inside = CLAMP(row, 0, last_row);
    const OsdRect origin = osd_geometry_rect(geometry, self->scene->bounds);
    const OsdRect cell = osd_geometry_rect(geometry, (OsdCellRect){0, inside, 1, 1});
    const int pitch = osd_geometry_rect(geometry, (OsdCellRect){1, 0, 1, 1}).x *
                      (geometry->row[CLAMP(width_of_row, 0, last_row)].wide ? 2 : 1);
    return (OsdSpot){self->scene->place.x - origin.x + col * pitch,
                     self->scene->place.y - origin.y + cell.y + (row - (int)inside) * cell.height};
}

static int row_cols(const OsdStage *self, int row) {
    const OsdGeometry *geometry = &self->scene->grid->geometry;
    return (int)osd_geometry_row_cols(geometry, CLAMP(row, 0, (int)geometry->rows - 1));
}

static int plain_row(const OsdStage *self) {
    const OsdGeometry *geometry = &self->scene->grid->geometry;
    guint row = 0;
    while (row + 1 < geometry->rows && geometry->row[row].wide)
        row++;
    return (int)row;
}

OsdRect osd_stage_pixels(const OsdStage *self, OsdRect cells) {
    const int model = cells.height == 1 ? cells.y : plain_row(self);
    if (osd_stage_is_mirrored(self))
        cells.x = row_cols(self, model) - cells.x - cells.width;
    const OsdSpot start = corner(self, cells.x, cells.y, model);
    const OsdSpot end = corner(self, cells.x + cells.width, cells.y + cells.height, model);
    return (OsdRect){start.col, start.row, end.col - start.col, end.row - start.row};
}

OsdSpot osd_stage_cell_at(const OsdStage *self, double x, double y) {
    int row = -G_MAXUINT8;
    while (row < 2 * G_MAXUINT8 && corner(self, 0, row + 1, 0).row <= y)
        row++;
    const int left = corner(self, 0, row, row).col;
    const int col = (int)floor((x - left) / (corner(self, 1, row, row).col - left));
    return (OsdSpot){osd_stage_is_mirrored(self) ? row_cols(self, row) - 1 - col : col, row};
}

static gboolean touches(const Piece *piece, OsdRect cells) {
    return !osd_rect_is_empty(osd_rect_intersect(piece->cells, cells));
}

static GPtrArray *chain_of(const Piece *piece) {
    GPtrArray *chain = g_ptr_array_new();
    const OsdElement *element = piece->use != NULL ? piece->use : piece->element;
    do {
        g_ptr_array_insert(chain, 0, (gpointer)element);
        element = element->parent;
    } while (element != NULL && element->parent != NULL &&
             !osd_element_is_one_of(element, "screen popup tab"));
    if (piece->use != NULL && osd_element_is(osd_element_top(piece->element), "part"))
        g_ptr_array_add(chain, (gpointer)piece->element);
    return chain;
}

static gboolean is_in_front(const Piece *piece, const Piece *other) {
    return other == NULL || piece->layer > other->layer ||
           (piece->layer == other->layer && !osd_element_is_in(other->element, piece->element));
}

GPtrArray *osd_stage_pick(const OsdStage *self, OsdSpot cell) {
    const Piece *front = NULL;
    OSD_EACH (const Piece, piece, self->pieces) {
        if (touches(piece, (OsdRect){cell.col, cell.row, 1, 1}) && is_in_front(piece, front))
            front = piece;
    }
    return front != NULL ? chain_of(front) : g_ptr_array_new();
}

GPtrArray *osd_stage_sweep(const OsdStage *self, OsdRect band) {
    GPtrArray *found = g_ptr_array_new();
    OSD_EACH (const Piece, piece, self->pieces) {
        const OsdRect both = osd_rect_intersect(piece->cells, band);
        if (!touches(piece, band) ||
            (piece->layer == LAYER_WINDOW && memcmp(&both, &piece->cells, sizeof both) != 0))
            continue;
        g_autoptr(GPtrArray) chain = chain_of(piece);
        if (!g_ptr_array_find(found, chain->pdata[0], NULL))
            g_ptr_array_add(found, chain->pdata[0]);
    }
    return found;
}

const OsdElement *osd_stage_occupant(const OsdStage *self, OsdRect cells) {
    OSD_EACH (const Piece, piece, self->pieces) {
        if ((piece->layer == LAYER_GLYPHS ||
             osd_element_is_one_of(piece->element, "list grid tab help")) &&
            touches(piece, cells))
            return piece->element;
    }
    return NULL;
}

OsdRect osd_stage_find_room(const OsdStage *self, OsdRect cells) {
    const OsdRect area = osd_stage_area(self);
    const int cols = MAX(area.width - cells.width, 0) + 1;
    const int rows = MAX(area.height - cells.height, 0) + 1;
    cells.x = CLAMP(cells.x, 0, cols - 1);
    cells.y = CLAMP(cells.y, 0, rows - 1);
    for (int i = 0; i < cols * rows; i++) {
        const OsdRect tried = {(cells.x + i / rows) % cols, (cells.y + i) % rows, cells.width,
                               cells.height};
        if (osd_stage_occupant(self, tried) == NULL)
            return tried;
    }
    return cells;
}

void osd_stage_draw(const OsdStage *self, const OsdElement *subject, OsdFrame *frame) {
    g_autoptr(OsdPreview) preview = osd_preview_new(self->build, NULL);
    osd_preview_set_language(preview, self->language);
    osd_pose_conditions(preview, self->build->project, osd_stage_page(self));
    osd_pose_conditions(preview, self->build->project, subject);
    osd_preview_open(preview, self->screen);
    osd_preview_settle(preview);
    OSD_EACH (const OsdItem, item, self->screen->items) {
        const OsdElement *element = original(self, item->element);
        if (osd_element_is_in(subject, element) && !osd_element_is(element, "tab")) {
            osd_preview_move_focus(preview, item->index);
            break;
        }
    }
    osd_preview_draw(preview, frame);
}
