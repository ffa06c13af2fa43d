/* From other programs' pictures to the dots of a glyph. */
#pragma once

#include "editing/glyphs/osd-dots.h"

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

/* A fair number of cells for the picture. FALSE if the file is no picture. */
gboolean osd_picture_suggest_cells(const char *path, guint cell_width, guint cell_height,
                                   guint *cols, guint *rows);
