#include "record/osd-animation.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "record/osd-animation-formats.h"
#include "video/osd-frame-difference.h"

#include <math.h>

/* A GIF counts in hundredths of a second, and browsers slow down anything under two. */
enum { TICK_MS = 10, SHORTEST_MS = 20, LONGEST_MS = 60000 };

struct OsdAnimation {
    GArray *patches; /* OsdPatch */
    OsdFrame *last;
    gsize bytes;
    double owed_ms; /* What rounding has left over, so that the whole keeps its length. */
};

static void patch_clear(OsdPatch *self) {
    osd_frame_free(self->pixels);
}

OsdAnimation *osd_animation_new(void) {
    OsdAnimation *self = g_new0(OsdAnimation, 1);
    self->patches = g_array_new(FALSE, FALSE, sizeof(OsdPatch));
    g_array_set_clear_func(self->patches, (GDestroyNotify)patch_clear);
    return self;
}

void osd_animation_free(OsdAnimation *self) {
    g_array_unref(self->patches);
    g_clear_pointer(&self->last, osd_frame_free);
    g_free(self);
}

static gboolean take_change(OsdAnimation *self, const OsdFrame *frame, OsdRect area,
                            GError **error) {
    const gsize bytes = sizeof(OsdRgb) * area.width * area.height;
    if (self->bytes + bytes > OSD_ANIMATION_MAX_MEBIBYTES * OSD_MEBIBYTE)
        return osd_fail(error, "the recording's changes take more than %d MiB",
                        OSD_ANIMATION_MAX_MEBIBYTES);
    self->bytes += bytes;
    const OsdPatch patch = {area.x, area.y,
                            osd_frame_crop(frame, area.x, area.y, area.width, area.height),
                            SHORTEST_MS};
    g_array_append_val(self->patches, patch);
    self->owed_ms -= SHORTEST_MS;
    if (self->last == NULL) {
        self->last = osd_frame_copy(frame);
        return TRUE;
    }
    for (int y = 0; y < area.height; y++) {
        OsdRgb *before = osd_frame_row(self->last, area.y + y) + area.x;
        OsdRgb *after = osd_frame_row(patch.pixels, y);
        for (int x = 0; x < area.width; x++) {
            const OsdRgb mark = before[x] == after[x] ? OSD_CLEAR : 0;
            before[x] = after[x];
            after[x] |= mark;
        }
    }
    return TRUE;
}

gboolean osd_animation_add(OsdAnimation *self, const OsdFrame *frame, double ms, GError **error) {
    if (self->last != NULL &&
        (frame->width != self->last->width || frame->height != self->last->height))
        return osd_fail(error, "a recording cannot change its size");
    const OsdRect area =
        self->last != NULL ? osd_frame_difference(self->last, frame) : osd_frame_area(frame);
    if (!osd_rect_is_empty(area) && !take_change(self, frame, area, error))
        return FALSE;
    for (self->owed_ms += ms; self->owed_ms >= TICK_MS;) {
        OsdPatch *patch = &g_array_index(self->patches, OsdPatch, self->patches->len - 1);
        const guint some =
            (guint)MIN(floor(self->owed_ms / TICK_MS) * TICK_MS, LONGEST_MS - patch->ms);
        patch->ms += some;
        self->owed_ms -= some;
        /* A longer rest goes on as a change of nothing. */
        if (some == 0 && !take_change(self, frame, (OsdRect){0, 0, 1, 1}, error))
            return FALSE;
    }
    return TRUE;
}

gboolean osd_animation_check_name(const char *path, GError **error) {
    if (osd_path_has_extension(path, ".gif") || osd_path_has_extension(path, ".png") ||
        osd_path_has_extension(path, ".apng"))
        return TRUE;
    g_set_error(error, OSD_ERROR, OSD_ERROR_USAGE, "'%s' must end in .gif or .png", path);
    return FALSE;
}

gboolean osd_animation_save(const OsdAnimation *self, const char *path, GError **error) {
    if (!osd_animation_check_name(path, error))
        return FALSE;
    if (self->patches->len == 0)
        return osd_fail(error, "nothing has been recorded");
    g_autoptr(GBytes) bytes = osd_path_has_extension(path, ".gif")
                                  ? osd_patches_to_gif(self->patches, error)
                                  : osd_patches_to_apng(self->patches);
    return bytes != NULL && osd_file_write(path, bytes, error);
}
