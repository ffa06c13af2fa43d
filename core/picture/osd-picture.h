/* Pictures as icons and logos: fitted to a box of dots, and reduced to a few colours. */
#pragma once

#include "video/osd-rgb.h"

enum {
    OSD_PICTURE_MAX_MEBIBYTES = 64,
    OSD_PICTURE_MAX_MEGAPIXELS = 64,
    OSD_PICTURE_MAX_COLOURS = 255,
};

typedef struct {
    guint width, height;
    OsdRgb *dots; /* Rows from the top; OSD_CLEAR where the picture is more clear than opaque. */
    /* An SVG with text that is not outlines, which looks different on another machine. */
    gboolean uses_installed_fonts;
} OsdPicture;

/* Reads PNG, JPEG, BMP or SVG, told by content, and fits it into the middle of a box of this size
 * with its shape kept. Fails with OSD_ERROR_INVALID, which does not repeat the path. */
OsdPicture *osd_picture_load(const char *path, guint width, guint height, GError **error);
void osd_picture_free(OsdPicture *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdPicture, osd_picture_free)

/* Fills `colours` with up to `max` that best stand for the opaque dots, the most used first, and
 * returns their number. They are exact if the picture has no more. */
guint osd_picture_pick_colours(const OsdPicture *self, guint max, OsdRgb *colours);

/* Fills `dots`, a byte for each of the picture's: 0 where it is clear, else 1 + an index into
 * `palette`. Dithering leaves the palette's own colours alone, and repeats every 6 dots each way,
 * so that cells of 12×18 that were equal stay equal. */
void osd_picture_reduce(const OsdPicture *self, const OsdRgb *palette, guint count, gboolean dither,
                        guint8 *dots);
