#include "typeset/osd-ink.h"

OsdInk *osd_ink_new(void) {
    OsdInk *self = g_new0(OsdInk, 1);
    self->dots = g_array_new(FALSE, FALSE, sizeof(OsdDot));
    return self;
}

void osd_ink_free(OsdInk *self) {
    g_array_unref(self->dots);
    g_free(self);
}

static void add_dot(OsdInk *self, int x, int y) {
    const OsdDot dot = {x, y};
    g_array_append_val(self->dots, dot);
    self->bounds = osd_rect_union(self->bounds, (OsdRect){x, y, 1, 1});
}

OsdInk *osd_ink_new_from_glyph(const OsdGlyph *glyph, const OsdFont *font) {
    OsdInk *self = osd_ink_new();
    self->advance = (int)glyph->advance;
    for (guint i = 0; i < glyph->width * glyph->height; i++) {
        if (font != NULL ? osd_font_is_ink(font, glyph->dots[i]) : glyph->dots[i] != 0)
            add_dot(self, glyph->x + (int)(i % glyph->width), glyph->y + (int)(i / glyph->width));
    }
    return self;
}

void osd_ink_stamp(OsdInk *self, const OsdInk *other, int x, int y) {
    for (guint i = 0; i < other->dots->len; i++) {
        const OsdDot *dot = &g_array_index(other->dots, OsdDot, i);
        add_dot(self, x + dot->x, y + dot->y);
    }
}

gboolean osd_ink_would_touch(const OsdInk *self, const OsdInk *other, int x, int y) {
    for (guint i = 0; i < other->dots->len; i++) {
        const OsdDot *added = &g_array_index(other->dots, OsdDot, i);
        for (guint j = 0; j < self->dots->len; j++) {
            const OsdDot *dot = &g_array_index(self->dots, OsdDot, j);
            if (dot->x == x + added->x && ABS(dot->y - (y + added->y)) <= 1)
                return TRUE;
        }
    }
    return FALSE;
}
