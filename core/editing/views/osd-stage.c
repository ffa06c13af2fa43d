#include "editing/views/osd-stage.h"

#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/views/osd-pieces.h"
#include "editing/views/osd-pose.h"

#include <math.h>

struct OsdStage {
    OsdDocument *document;
    OsdScreenDraft *draft;
    OsdBuild *build;
    const OsdScreen *screen;
    const OsdLanguage *language;
    const OsdScene *scene;
    char *theme;
    const OsdElement *subject;
    OsdPreview *preview;
    GPtrArray *pieces; /* OsdPiece */
};

static const OsdElement *original(const OsdStage *self, const OsdElement *element) {
    return osd_screen_draft_original(self->draft, element);
}

/* Brings a new preview to a state in which `subject` shows, and finds the pieces there. */
static void pose(OsdStage *self, const OsdElement *subject) {
    const OsdProject *project = self->build->project;
    const OsdGrid *grid = self->scene->grid;
    g_clear_pointer(&self->preview, osd_preview_free);
    g_clear_pointer(&self->pieces, g_ptr_array_unref);
    OsdPreview *preview = self->preview = osd_preview_new(self->build, NULL);
    osd_preview_set_language(preview, self->language);
    osd_pose_theme(preview, project, self->theme);
    osd_pose_conditions(preview, project, osd_stage_page(self));
    osd_pose_conditions(preview, project, subject);
    osd_preview_open(preview, self->screen);
    osd_preview_settle(preview);
    const OsdItem *wanted = NULL;
    OSD_EACH (const OsdItem, item, grid->screen->items) {
        const OsdElement *element = original(self, item->element);
        if (osd_element_is_in(subject, element) && osd_element_is(element, "item"))
            wanted = item;
    }
    if (wanted != NULL) {
        osd_preview_focus_on(preview, wanted->index);
        osd_preview_settle(preview);
    }
    self->pieces = osd_pieces_new(grid, self->draft, osd_stage_page(self), preview,
                                  osd_preview_list_top(preview));
    self->subject = subject;
}

/* Takes `draft`, which `build` is made from; for NULL, that is made from `document`. */
static OsdStage *stage_of(OsdDocument *document, OsdScreenDraft *draft, OsdBuild *build,
                          const OsdStageView *view) {
    g_autoptr(OsdStage) self = g_rc_box_new0(OsdStage);
    self->document = osd_document_ref(document);
    self->draft = draft;
    self->build = osd_build_ref(build);
    self->screen = osd_screen_draft_find_screen(draft, build->project, view->page);
    self->language = osd_pose_language(build->project, view->language);
    self->theme = g_strdup(view->theme);
    const OsdSheet *sheet = self->screen != NULL ? osd_build_sheet(build, self->screen->named.index,
                                                                   self->language->named.index)
                                                 : NULL;
    if (sheet == NULL)
        return NULL;
    self->scene = sheet->scene;
    pose(self, view->subject);
    return g_steal_pointer(&self);
}

static OsdBuild *build_draft(const OsdScreenDraft *draft, const OsdStageView *view) {
    g_autoptr(OsdProject) project = osd_project_new(draft->document, NULL);
    const OsdTarget *target =
        project != NULL ? osd_screen_draft_find_target(draft, project, view->target) : NULL;
    const OsdJobOptions options = {.variant = view->variant};
    return target != NULL ? osd_build_new(project, target, &options, NULL) : NULL;
}

OsdStage *osd_stage_new(OsdDocument *document, OsdBuild *whole, const OsdStageView *view) {
    OsdStage *self = whole != NULL ? stage_of(document, NULL, whole, view) : NULL;
    if (self != NULL)
        return self;
    g_autoptr(OsdScreenDraft) draft =
        osd_screen_draft_new(document, osd_element_top(view->page), view->language);
    g_autoptr(OsdBuild) build = build_draft(draft, view);
    return build != NULL ? stage_of(document, g_steal_pointer(&draft), build, view) : NULL;
}

OsdStage *osd_stage_ref(OsdStage *self) {
    return g_rc_box_acquire(self);
}

static void clear_stage(gpointer data) {
    OsdStage *self = data;
    g_clear_pointer(&self->pieces, g_ptr_array_unref);
    g_clear_pointer(&self->preview, osd_preview_free);
    g_free(self->theme);
    osd_build_unref(self->build);
    g_clear_pointer(&self->draft, osd_screen_draft_free);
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

OsdRect osd_stage_bounds(const OsdStage *self, const OsdElement *element) {
    if (element == osd_stage_screen(self))
        return osd_stage_area(self);
    return element->parent != NULL ? osd_pieces_bounds(self->pieces, element) : (OsdRect){0};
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

static gboolean touches(const OsdPiece *piece, OsdRect cells) {
    return !osd_rect_is_empty(osd_rect_intersect(piece->cells, cells));
}

static GPtrArray *chain_of(const OsdPiece *piece) {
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

static gboolean is_in_front(const OsdPiece *piece, const OsdPiece *other) {
    return other == NULL || piece->layer > other->layer ||
           (piece->layer == other->layer && !osd_element_is_in(other->element, piece->element));
}

GPtrArray *osd_stage_pick(const OsdStage *self, OsdSpot cell) {
    const OsdPiece *front = NULL;
    OSD_EACH (const OsdPiece, piece, self->pieces) {
        if (!piece->is_hidden && touches(piece, (OsdRect){cell.col, cell.row, 1, 1}) &&
            is_in_front(piece, front))
            front = piece;
    }
    return front != NULL ? chain_of(front) : g_ptr_array_new();
}

GPtrArray *osd_stage_sweep(const OsdStage *self, OsdRect band) {
    GPtrArray *found = g_ptr_array_new();
    OSD_EACH (const OsdPiece, piece, self->pieces) {
        const OsdRect both = osd_rect_intersect(piece->cells, band);
        if (piece->is_hidden || !touches(piece, band) ||
            (piece->layer == OSD_LAYER_WINDOW && memcmp(&both, &piece->cells, sizeof both) != 0))
            continue;
        g_autoptr(GPtrArray) chain = chain_of(piece);
        if (!g_ptr_array_find(found, chain->pdata[0], NULL))
            g_ptr_array_add(found, chain->pdata[0]);
    }
    return found;
}

static gboolean is_scrolled_away(const OsdPiece *piece) {
    const OsdElement *element = piece->use != NULL ? piece->use : piece->element;
    while (element != NULL && !osd_element_is_one_of(element, "list detail"))
        element = element->parent;
    return piece->is_hidden && osd_element_is_one_of(element, "list");
}

const OsdElement *osd_stage_occupant(const OsdStage *self, OsdRect cells) {
    OSD_EACH (const OsdPiece, piece, self->pieces) {
        if ((piece->layer == OSD_LAYER_GLYPHS ||
             osd_element_is_one_of(piece->element, "list grid tab help")) &&
            !is_scrolled_away(piece) && touches(piece, cells))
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

void osd_stage_draw(OsdStage *self, const OsdElement *subject, const OsdFrame *video,
                    OsdFrame *frame) {
    if (subject != self->subject)
        pose(self, subject);
    osd_emulator_compose(osd_preview_emulator(self->preview), video, frame);
}

OsdFrame *osd_stage_draw_excerpt(OsdStage *self, const OsdElement *subject, const OsdFrame *video) {
    g_autoptr(OsdFrame) frame = osd_frame_copy(video);
    osd_stage_draw(self, subject, video, frame);
    const OsdRect area = osd_stage_pixels(self, osd_stage_area(self));
    return osd_frame_crop(frame, area.x, area.y, area.width, area.height);
}
