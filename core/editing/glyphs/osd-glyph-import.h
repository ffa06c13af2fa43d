/* From other programs' pictures to the dots of a glyph. */
#pragma once

#include "editing/glyphs/osd-dots.h"
#include "video/osd-frame.h"

typedef struct {
    guint colours; /* At most; 1 gives the text's colour. */
    gboolean dither;
    gboolean clears_background; /* The commonest colour at its edges, if none of them is clear. */
} OsdTracing;

OsdPicture *osd_dots_trace(const OsdPicture *picture, const OsdTracing *tracing);

/* A picture file in a box of dots: dot for dot if it fits, and else made smaller. Fails as
 * osd_picture_load() does. */
OsdPicture *osd_dots_import(const char *path, guint width, guint height, const OsdTracing *tracing,
                            GError **error);

gboolean osd_file_is_picture(const char *path);
/* Whether it is large enough to hold a font's glyphs, and of a format that sheets have. */
gboolean osd_picture_could_be_sheet(const char *path);

/* What suits a picture, to begin with. */
typedef struct {
    guint cols, rows, colours;
} OsdPictureAdvice;

OsdPictureAdvice osd_picture_advise(const char *path, guint cell_width, guint cell_height);

/* The picture over grey, no larger than a box. NULL if it cannot be read. */
OsdFrame *osd_picture_thumbnail(const char *path, guint width, guint height);
