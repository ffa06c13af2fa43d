/* Icons that a font's glyph cannot be: own glyphs of several rows, or of ink and colours. */
#pragma once

#include "picture/osd-picture.h"
#include "project/osd-screen.h"

/* What a picture field shows in a box of dots: its file, or such an icon. Fails as
 * osd_picture_load() does. */
OsdPicture *osd_field_load_picture(const OsdField *field, guint width, guint height,
                                   GError **error);
