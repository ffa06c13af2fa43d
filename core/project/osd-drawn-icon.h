/* Icons that a font's glyph cannot be: own glyphs of several rows, or of ink and colours. */
#pragma once

#include "picture/osd-picture.h"
#include "project/osd-reader.h"

/* Adds `field` to `fields`. Such an icon becomes a picture if it has colours, and else
 * an icon a row. */
void osd_reader_add_field(OsdReader *self, GPtrArray *fields, OsdField *field);

/* What a picture field shows in a box of dots: its file, or such an icon. Fails as
 * osd_picture_load() does. */
OsdPicture *osd_field_load_picture(const OsdField *field, guint width, guint height,
                                   GError **error);
