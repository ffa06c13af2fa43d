#include "editing/osd-build-view.h"

#include "editing/osd-element-track.h"
#include "osd.h"
#include "video/osd-video.h"

const OsdTarget *osd_build_target(const OsdBuild *self) {
    return self->job->target;
}

const OsdChip *osd_build_chip(const OsdBuild *self) {
    return self->job->chip;
}

const OsdModeline *osd_build_modeline(const OsdBuild *self) {
    return &self->job->modeline;
}

static void add_placement(OsdScreenView *self, const OsdElement *element, OsdCellRect rect) {
    const OsdPlacement placement = {element, rect};
    if (element != NULL)
        g_array_append_val(self->placements, placement);
}

OsdScreenView *osd_screen_view_new(const OsdBuild *build, const OsdScreen *screen,
                                   const OsdLanguage *language) {
    const OsdSheet *sheet = osd_build_sheet(build, screen->named.index, language->named.index);
    if (sheet == NULL)
        return NULL;
    const OsdScene *scene = sheet->scene;
    const OsdGrid *grid = scene->grid;
    const int width = (int)osd_build_chip(build)->cell_width;
    const int height = (int)osd_build_chip(build)->cell_height;
    OsdScreenView *self = g_new(OsdScreenView, 1);
    *self = (OsdScreenView){
        .area = {scene->place.x - (int)scene->bounds.col * width,
                 scene->place.y - (int)scene->bounds.row * height, (int)grid->cols * width,
                 (int)grid->rows * height},
        .cols = grid->cols,
        .rows = grid->rows,
        .cell_width = width,
        .cell_height = height,
        .mirrored = grid->mirrored,
        .placements = g_array_new(FALSE, FALSE, sizeof(OsdPlacement)),
    };
    for (guint i = 0; i < screen->windows->len; i++)
        add_placement(self, ((const OsdWindow *)screen->windows->pdata[i])->element,
                      grid->window_rects[i]);
    for (guint i = 0; i < screen->fields->len; i++)
        add_placement(self, ((const OsdField *)screen->fields->pdata[i])->element,
                      grid->field_rects[i]);
    return self;
}

void osd_screen_view_free(OsdScreenView *self) {
    g_array_unref(self->placements);
    g_free(self);
}

OsdCellRect osd_screen_view_cells(const OsdScreenView *self, const OsdElement *element) {
    OsdCellRect cells = {0};
    for (guint i = 0; i < self->placements->len; i++) {
        const OsdPlacement *placement = &g_array_index(self->placements, OsdPlacement, i);
        if (osd_element_is_in(placement->element, element))
            cells = osd_cell_rect_union(cells, placement->rect);
    }
    return cells;
}

OsdRect osd_screen_view_pixels(const OsdScreenView *self, OsdCellRect cells) {
    return (OsdRect){self->area.x + (int)cells.col * self->cell_width,
                     self->area.y + (int)cells.row * self->cell_height,
                     (int)cells.cols * self->cell_width, (int)cells.rows * self->cell_height};
}

const OsdElement *osd_screen_view_element_at(const OsdScreenView *self, int col, int row) {
    for (guint i = self->placements->len; i-- > 0;) {
        const OsdPlacement *placement = &g_array_index(self->placements, OsdPlacement, i);
        if (osd_cell_rect_contains(placement->rect, col, row))
            return placement->element;
    }
    return NULL;
}

void osd_preview_move_focus(OsdPreview *preview, guint item) {
    const OsdScreen *screen = osd_preview_screen(preview);
    const guint count = screen != NULL && item < screen->items->len ? screen->items->len : 0;
    for (guint i = 0; i < count && osd_preview_focus(preview) != item; i++)
        osd_preview_press(preview, OSD_KEY_DOWN);
}

static void move_focus(OsdPreview *preview, const OsdScreen *screen, const OsdElement *focus) {
    OSD_EACH (const OsdItem, item, screen->items) {
        if (osd_element_is_in(focus, item->element))
            osd_preview_move_focus(preview, item->index);
    }
}

OsdFrame *osd_build_picture(OsdBuild *self, const OsdScreen *screen, const OsdLanguage *language,
                            const OsdElement *focus, const OsdFrame *video) {
    g_autoptr(OsdPreview) preview = osd_preview_new(self, NULL);
    osd_preview_set_language(preview, language);
    osd_preview_open(preview, screen);
    osd_preview_settle(preview);
    if (screen != NULL)
        move_focus(preview, screen, focus);
    OsdFrame *frame = osd_frame_copy(video);
    osd_preview_draw(preview, frame);
    return frame;
}

OsdFrame *osd_build_video(const OsdBuild *self, const char *source) {
    const OsdModeline *raster = osd_build_modeline(self);
    OsdFrame *video = osd_video_new(source, raster->h.active, raster->v.active, NULL);
    return video != NULL ? video : osd_frame_new(raster->h.active, raster->v.active, 0);
}
