#include "project/osd-drawn-icon.h"

#include "project/osd-own-glyph.h"

static void make_picture(OsdField *field, const OsdOwnGlyph *glyph) {
    const guint cols = field->rect.cols != 0 ? MIN(field->rect.cols, glyph->cols) : glyph->cols;
    const guint slack = MAX(field->rect.cols, cols) - cols;
    field->kind = OSD_FIELD_PICTURE;
    field->rect.col += field->align == OSD_ALIGN_RIGHT    ? slack
                       : field->align == OSD_ALIGN_CENTRE ? slack / 2
                                                          : 0;
    field->rect.cols = cols;
    field->rect.rows = glyph->rows;
}

void osd_reader_add_field(OsdReader *self, GPtrArray *fields, OsdField *field) {
    g_ptr_array_add(fields, field);
    g_autoptr(OsdOwnGlyph) glyph =
        field->kind == OSD_FIELD_ICON ? osd_own_glyph_find(field->look.font, field->source) : NULL;
    if (glyph == NULL)
        return;
    if (osd_own_dots_have_colours(glyph->picture) && !osd_own_glyph_is_colour_icon(glyph)) {
        make_picture(field, glyph);
        return;
    }
    for (guint row = 1; row < glyph->rows; row++) {
        OsdField *below = osd_reader_keep(self, g_memdup2(field, sizeof *field));
        below->rect.row += row;
        below->source = osd_reader_keep(self, osd_own_glyph_row_name(field->source, row));
        g_ptr_array_add(fields, below);
    }
}

OsdPicture *osd_field_load_picture(const OsdField *field, guint width, guint height,
                                   GError **error) {
    g_autoptr(OsdOwnGlyph) glyph = osd_element_is(field->element, "picture")
                                       ? NULL
                                       : osd_own_glyph_find(field->look.font, field->source);
    return glyph != NULL
               ? osd_own_glyph_picture(glyph, width, height, field->look.colour->rgb, error)
               : osd_picture_load(field->source, width, height, error);
}
