#include "editing/osd-build-view.h"

#include "osd.h"
#include "video/osd-video.h"

const OsdTarget *osd_build_target(const OsdBuild *self) {
    return self->job->target;
}

const OsdModeline *osd_build_modeline(const OsdBuild *self) {
    return &self->job->modeline;
}

OsdRect osd_build_screen_area(const OsdBuild *self, const OsdScreen *screen,
                              const OsdLanguage *language) {
    const OsdSheet *sheet =
        screen != NULL ? osd_build_sheet(self, screen->named.index, language->named.index) : NULL;
    return sheet != NULL ? sheet->scene->place : (OsdRect){0};
}

void osd_preview_move_focus(OsdPreview *preview, guint item) {
    const OsdScreen *screen = osd_preview_screen(preview);
    const guint count = screen != NULL && item < screen->items->len ? screen->items->len : 0;
    for (guint i = 0; i < count && osd_preview_focus(preview) != item; i++)
        osd_preview_press(preview, OSD_KEY_DOWN);
}

OsdFrame *osd_build_video(const OsdBuild *self, const char *source) {
    const OsdModeline *raster = osd_build_modeline(self);
    OsdFrame *video = osd_video_new(source, raster->h.active, raster->v.active, NULL);
    return video != NULL ? video : osd_frame_new(raster->h.active, raster->v.active, 0);
}
