#include "editing/views/osd-build-view.h"

#include "video/osd-video.h"

const OsdTarget *osd_build_target(const OsdBuild *self) {
    return self->job->target;
}

const OsdModeline *osd_build_modeline(const OsdBuild *self) {
    return &self->job->modeline;
}

OsdRect osd_build_screen_area(const OsdBuild *self, const OsdScreen *screen,
                              const OsdLanguage *language) {
    const OsdNamed *own =
        screen != NULL ? osd_named_find(self->project->screens, "screen", screen->named.id, NULL)
                       : NULL;
    const OsdLanguage *spoken = osd_project_find_language(self->project, language->named.id, NULL);
    const OsdSheet *sheet =
        own != NULL ? osd_build_sheet(self, own->index, spoken != NULL ? spoken->named.index : 0)
                    : NULL;
    return sheet != NULL ? sheet->scene->place : (OsdRect){0};
}

void osd_preview_move_focus(OsdPreview *preview, guint item) {
    const OsdScreen *screen = osd_preview_screen(preview);
    if (screen != NULL && item < screen->items->len) {
        osd_preview_focus_on(preview, item);
        osd_preview_settle(preview);
    }
}

OsdFrame *osd_build_video(const OsdBuild *self, const char *source) {
    const OsdModeline *raster = osd_build_modeline(self);
    OsdFrame *video = osd_video_new(source, raster->h.active, raster->v.active, NULL);
    return video != NULL ? video : osd_frame_new(raster->h.active, raster->v.active, 0);
}
