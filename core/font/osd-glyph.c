#include "font/osd-glyph.h"

#include "base/osd-error.h"

static gboolean is_empty(OsdBox box) {
    return box.width == 0 || box.height == 0;
}

OsdBox osd_box_union(OsdBox a, OsdBox b) {
    if (is_empty(a) || is_empty(b))
        return is_empty(b) ? a : b;
    const int x = MIN(a.x, b.x);
    const int y = MIN(a.y, b.y);
    const int right = MAX(a.x + (int)a.width, b.x + (int)b.width);
    const int bottom = MAX(a.y + (int)a.height, b.y + (int)b.height);
    return (OsdBox){x, y, right - x, bottom - y};
}

gboolean osd_box_contains(OsdBox outer, OsdBox inner) {
    return is_empty(inner) || (inner.x >= outer.x && inner.y >= outer.y &&
                               inner.x + (int)inner.width <= outer.x + (int)outer.width &&
                               inner.y + (int)inner.height <= outer.y + (int)outer.height);
}

OsdGlyph *osd_glyph_new(OsdBox box, guint advance) {
    OsdGlyph *self = g_new(OsdGlyph, 1);
    *self = (OsdGlyph){
        .width = box.width,
        .height = box.height,
        .advance = advance,
        .dots = g_malloc0(MAX(1, box.width * box.height)),
        .x = box.x,
        .y = box.y,
    };
    return self;
}

OsdGlyph *osd_glyph_new_like(const OsdGlyph *model, OsdBox box) {
    OsdGlyph *self = osd_glyph_new(box, model->advance);
    self->name = g_strdup(model->name);
    self->codes = g_memdup2(model->codes, model->code_count * sizeof *model->codes);
    self->code_count = model->code_count;
    self->sequences = g_strdupv(model->sequences);
    self->spare = model->spare != NULL ? g_bytes_ref(model->spare) : NULL;
    return self;
}

OsdGlyph *osd_glyph_reframe(const OsdGlyph *self, OsdBox box) {
    OsdGlyph *copy = osd_glyph_new_like(self, box);
    osd_glyph_draw(self, box, copy->dots);
    return copy;
}

void osd_glyph_free(OsdGlyph *self) {
    g_free(self->dots);
    g_free(self->name);
    g_free(self->codes);
    g_strfreev(self->sequences);
    g_bytes_unref(self->spare);
    g_free(self);
}

void osd_glyph_add_code(OsdGlyph *self, gunichar code) {
    self->codes = g_renew(gunichar, self->codes, self->code_count + 1);
    self->codes[self->code_count++] = code;
}

gboolean osd_glyph_add_sequence(OsdGlyph *self, const char *sequence, GError **error) {
    const guint count = self->sequences != NULL ? g_strv_length(self->sequences) : 0;
    if (count == OSD_GLYPH_MAX_SEQUENCES)
        return osd_fail(error, "a glyph is past the limit of %d sequences",
                        OSD_GLYPH_MAX_SEQUENCES);
    self->sequences = g_renew(char *, self->sequences, count + 2);
    self->sequences[count] = g_strdup(sequence);
    self->sequences[count + 1] = NULL;
    return TRUE;
}

OsdBox osd_glyph_box(const OsdGlyph *self) {
    return (OsdBox){self->x, self->y, self->width, self->height};
}

OsdBox osd_glyph_dot_box(const OsdGlyph *self) {
    guint left = self->width, right = 0, top = self->height, bottom = 0;
    for (guint y = 0; y < self->height; y++) {
        for (guint x = 0; x < self->width; x++) {
            if (self->dots[y * self->width + x] == 0)
                continue;
            left = MIN(left, x);
            right = MAX(right, x + 1);
            top = MIN(top, y);
            bottom = y + 1;
        }
    }
    if (bottom == 0)
        return (OsdBox){0};
    return (OsdBox){self->x + (int)left, self->y + (int)top, right - left, bottom - top};
}

gboolean osd_glyph_draw(const OsdGlyph *self, OsdBox box, guint8 *dots) {
    gboolean whole = TRUE;
    memset(dots, 0, box.width * box.height);
    for (guint y = 0; y < self->height; y++) {
        const int row = self->y + (int)y - box.y;
        for (guint x = 0; x < self->width; x++) {
            const int column = self->x + (int)x - box.x;
            const guint8 dot = self->dots[y * self->width + x];
            if (row >= 0 && row < (int)box.height && column >= 0 && column < (int)box.width)
                dots[row * box.width + column] = dot;
            else if (dot != 0)
                whole = FALSE;
        }
    }
    return whole;
}

void osd_glyph_set_bits(OsdGlyph *self, const guint8 *bits, gssize bytes_per_row) {
    for (guint y = 0; y < self->height; y++) {
        for (guint x = 0; x < self->width; x++)
            self->dots[y * self->width + x] = bits[y * bytes_per_row + x / 8] >> (7 - x % 8) & 1;
    }
}

void osd_glyph_append_bits(const OsdGlyph *self, OsdBox box, GByteArray *bits) {
    g_autofree guint8 *dots = g_malloc0(MAX(1, box.width * box.height));
    osd_glyph_draw(self, box, dots);
    for (guint y = 0; y < box.height; y++) {
        for (guint first = 0; first < box.width; first += 8) {
            guint8 byte = 0;
            for (guint x = first; x < MIN(first + 8, box.width); x++)
                byte |= (dots[y * box.width + x] != 0) << (7 - x % 8);
            g_byte_array_append(bits, &byte, 1);
        }
    }
}
