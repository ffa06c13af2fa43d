/* Glyphs of one size as plain bits, in any OsdBitLayout. */
#include "font/formats/memory/osd-font-memory.h"

#include "font/osd-glyph-list.h"

typedef struct {
    const OsdFontMemory *memory;
    guint width, height;
    OsdBitLayout layout;
} Shape;

static guint row_bits(const Shape *self) {
    const guint step = self->memory->element_bytes * 8;
    return self->layout == OSD_BIT_LAYOUT_PACKED ? self->width
                                                 : (self->width + step - 1) / step * step;
}

static gsize glyph_bytes(const Shape *self) {
    const guint step = self->memory->element_bytes * 8;
    const gsize bits = self->layout == OSD_BIT_LAYOUT_COLUMNS
                           ? (gsize)self->width * ((self->height + step - 1) / step * step)
                           : (gsize)row_bits(self) * self->height;
    return (bits + step - 1) / step * step / 8;
}

/* Which of a glyph's bits is a dot, counted from the top bit of its first byte. */
static gsize bit_of(const Shape *self, guint x, guint y) {
    const guint step = self->memory->element_bytes * 8;
    const gsize row = (gsize)y * row_bits(self);
    switch (self->layout) {
    case OSD_BIT_LAYOUT_RIGHT:
        return row + row_bits(self) - self->width + x;
    case OSD_BIT_LAYOUT_LSB:
        return row + (x ^ (step - 1));
    case OSD_BIT_LAYOUT_COLUMNS:
        return ((gsize)y / step * self->width + x) * step + (step - 1 - y % step);
    default:
        return row + x;
    }
}

/* Fills `dots`. FALSE if a bit is set that is no dot. */
static gboolean unpack(const Shape *self, gsize index, guint8 *dots) {
    const gsize size = glyph_bytes(self);
    const guint8 *bytes = self->memory->data + index * size;
    const gsize present = MIN(size, self->memory->size - index * size);
    gsize unplaced = 0;
    for (gsize i = 0; i < present; i++)
        unplaced += __builtin_popcount(bytes[i]);
    for (guint i = 0; i < self->width * self->height; i++) {
        const gsize bit = bit_of(self, i % self->width, i / self->width);
        dots[i] = bit / 8 < present && bytes[bit / 8] >> (7 - bit % 8) & 1;
        unplaced -= dots[i];
    }
    return unplaced == 0;
}

static gboolean explains_every_bit(Shape shape, OsdBitLayout layout, gsize count) {
    shape.layout = layout;
    g_autofree guint8 *dots = g_malloc(shape.width * shape.height);
    for (gsize i = 0; i < count; i++) {
        if (!unpack(&shape, i, dots))
            return FALSE;
    }
    return TRUE;
}

static gboolean choose_layout(Shape *self, const OsdFontInput *input, gsize count, GError **error) {
    const gboolean left = explains_every_bit(*self, OSD_BIT_LAYOUT_LEFT, count);
    const gboolean right = explains_every_bit(*self, OSD_BIT_LAYOUT_RIGHT, count);
    if (!left && !right)
        return osd_fail(error,
                        "its rows set more bits than glyphs of %ux%u have: give another --cell, a "
                        "--layout, a --count, or --from and its chip",
                        self->width, self->height);
    const gboolean take_right = right && (!left || self->memory->element_bytes > 1);
    self->layout = take_right ? OSD_BIT_LAYOUT_RIGHT : OSD_BIT_LAYOUT_LEFT;
    if (left && right && row_bits(self) != self->width)
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_WARNING, input->path,
                            self->memory->line,
                            "the dots are taken to be at the %s of each row; if not, give --layout",
                            take_right ? "right" : "left");
    return TRUE;
}

static gboolean suits_groups(const Shape *self) {
    const gsize group = self->memory->group_bytes;
    return group == 0 || group % glyph_bytes(self) == 0 ||
           (glyph_bytes(self) % group == 0 && group * 8 <= MAX(row_bits(self), self->width * 8));
}

static gboolean choose_size(Shape *self, const OsdFontInput *input, GError **error) {
    enum { LEAST_ROWS = 8, MOST_ROWS = 16 };
    const OsdFontMemory *memory = self->memory;
    const gboolean given = osd_font_input_glyph_size(input, &self->width, &self->height);
    if (given && (input->request->glyph_width > 0 || suits_groups(self)))
        return TRUE;
    const gboolean byte_rows = memory->element_bytes == 1 && memory->group_bytes >= LEAST_ROWS &&
                               memory->group_bytes <= MOST_ROWS;
    if (given && !byte_rows)
        return osd_fail(error,
                        "each entry has %u bytes, and a glyph of %ux%u takes %zu: give another "
                        "--cell or --glyph, or --from and its chip",
                        memory->group_bytes, self->width, self->height, glyph_bytes(self));
    self->width = byte_rows ? 8 : OSD_FONT_USUAL_WIDTH;
    self->height = byte_rows ? memory->group_bytes : OSD_FONT_USUAL_HEIGHT;
    if (!memory->is_table || !suits_groups(self) || memory->size % glyph_bytes(self) != 0)
        return osd_fail(error,
                        "its %zu bytes do not say how they make glyphs: give --cell WxH, or "
                        "--from and its chip",
                        memory->size);
    osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_NOTE, input->path, memory->line,
                        "the glyphs are taken for %ux%u; if they are not, give --glyph",
                        self->width, self->height);
    return TRUE;
}

static gboolean count_glyphs(const Shape *self, const OsdFontInput *input, gsize *count,
                             GError **error) {
    const gsize whole = self->memory->size / glyph_bytes(self);
    const gsize left = self->memory->size % glyph_bytes(self);
    *count = input->request->count > 0 ? input->request->count : whole + (left > 0);
    if (*count > OSD_FONT_MAX_GLYPHS || *count * self->width * self->height > OSD_FONT_MAX_DOTS)
        return osd_fail(error, "%zu glyphs of %ux%u are past the limit: give a --count", *count,
                        self->width, self->height);
    if (input->request->count > 0)
        return osd_font_memory_check_count(input, whole, error);
    return osd_font_memory_check_end(self->memory, input, whole, left, glyph_bytes(self), error);
}

OsdFont *osd_font_plain_image_read(const OsdFontMemory *memory, const OsdFontInput *input,
                                   GError **error) {
    Shape shape = {.memory = memory, .layout = input->request->layout};
    gsize count = 0;
    if (!choose_size(&shape, input, error) || !count_glyphs(&shape, input, &count, error) ||
        (shape.layout == OSD_BIT_LAYOUT_AUTO && !choose_layout(&shape, input, count, error)))
        return NULL;
    g_autoptr(OsdFont) font = osd_font_new(shape.width, shape.height);
    font->numbered = TRUE;
    font->origin = g_strdup_printf("%s, %zu bytes", memory->origin, memory->size);
    g_autoptr(OsdGlyphList) overfull = osd_glyph_list_new(font);
    for (gsize i = 0; i < count; i++) {
        OsdGlyph *glyph = osd_glyph_new(osd_font_cell(font), font->width);
        osd_glyph_add_code(glyph, i);
        if (!unpack(&shape, i, glyph->dots))
            osd_glyph_list_add_code(overfull, i);
        if (!osd_font_add(font, glyph, error))
            return NULL;
    }
    osd_glyph_list_warn(overfull, input->diagnostics, input->path,
                        "these glyphs set bits outside their %ux%u dots, which are left out",
                        font->width, font->height);
    return g_steal_pointer(&font);
}
