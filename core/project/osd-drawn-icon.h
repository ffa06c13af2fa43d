/* Icons that a row of one-colour cells cannot show: own glyphs with colours, or several rows. */
#pragma once

#include "picture/osd-picture.h"
#include "project/osd-reader.h"

/* Adds `field` to `fields`. An icon with colours becomes a picture, and one of several rows becomes
 * an icon a row. */
void osd_reader_add_field(OsdReader *self, GPtrArray *fields, OsdField *field);

/* What a picture field shows in a box of dots: its file, or such an icon. Fails as
 * osd_picture_load() does. */
OsdPicture *osd_field_load_picture(const OsdField *field, guint width, guint height,
                                   GError **error);
