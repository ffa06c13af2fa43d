#include "project/osd-drawn-icon.h"

#include "project/osd-own-glyph.h"

OsdPicture *osd_field_load_picture(const OsdField *field, guint width, guint height,
                                   GError **error) {
    g_autoptr(OsdOwnGlyph) glyph = osd_element_is(field->element, "picture")
                                       ? NULL
                                       : osd_own_glyph_find(field->look.font, field->source);
    return glyph != NULL
               ? osd_own_glyph_picture(glyph, width, height, field->look.colour->rgb, error)
               : osd_picture_load(field->source, width, height, error);
}
