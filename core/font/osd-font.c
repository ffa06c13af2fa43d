#include "font/osd-font-index.h"

#include "base/osd-error.h"

/* Each outweighs any number of the one before. */
#define WEIGHT_OTHER ((guint64)1)
#define WEIGHT_ASCII ((guint64)1 << 20)
#define WEIGHT_PREFERRED ((guint64)1 << 40)

static guint hash_span(gconstpointer data) {
    const OsdFontSpan *span = data;
    return (guint)span->y * OSD_GLYPH_MAX_SIDE + span->height;
}

static gboolean equal_spans(gconstpointer left, gconstpointer right) {
    const OsdFontSpan *a = left;
    const OsdFontSpan *b = right;
    return a->y == b->y && a->height == b->height;
}

OsdFont *osd_font_new(guint width, guint height) {
    OsdFont *self = g_atomic_rc_box_new0(OsdFont);
    self->width = width;
    self->height = height;
    self->baseline = (int)(height - height / 4);
    self->colours[0] = OSD_CLEAR;
    self->index = g_new(OsdFontIndex, 1);
    *self->index = (OsdFontIndex){
        .glyphs = g_ptr_array_new_with_free_func((GDestroyNotify)osd_glyph_free),
        .by_code = g_hash_table_new(NULL, NULL),
        .by_name = g_hash_table_new(g_str_hash, g_str_equal),
        .spans = g_hash_table_new_full(hash_span, equal_spans, g_free, NULL),
        .repeated_codes = g_array_new(FALSE, FALSE, sizeof(gunichar)),
    };
    return self;
}

OsdFont *osd_font_new_like(const OsdFont *model) {
    OsdFont *self = osd_font_new(0, 0);
    OsdFontIndex *index = self->index;
    *self = *model;
    self->index = index;
    self->name = g_strdup(model->name);
    self->notice = g_strdup(model->notice);
    self->origin = g_strdup(model->origin);
    self->properties = g_strdupv(model->properties);
    return self;
}

static void clear_font(gpointer data) {
    OsdFont *self = data;
    g_free(self->name);
    g_free(self->notice);
    g_free(self->origin);
    g_strfreev(self->properties);
    g_hash_table_unref(self->index->by_code);
    g_hash_table_unref(self->index->by_name);
    g_hash_table_unref(self->index->spans);
    g_array_unref(self->index->repeated_codes);
    g_ptr_array_unref(self->index->glyphs);
    g_free(self->index);
}

OsdFont *osd_font_ref(OsdFont *self) {
    return g_atomic_rc_box_acquire(self);
}

void osd_font_unref(OsdFont *self) {
    g_atomic_rc_box_release_full(self, clear_font);
}

static void weigh(OsdFont *self, const OsdGlyph *glyph, guint64 weight) {
    const OsdBox dots = osd_glyph_dot_box(glyph);
    const OsdFontSpan key = {dots.y, dots.height, weight};
    OsdFontSpan *span = g_hash_table_lookup(self->index->spans, &key);
    if (span != NULL)
        span->weight += weight;
    else if (dots.height > 0)
        g_hash_table_add(self->index->spans, g_memdup2(&key, sizeof key));
}

static void index_codes(OsdFontIndex *index, OsdGlyph *glyph) {
    guint kept = 0;
    for (guint i = 0; i < glyph->code_count; i++) {
        const gunichar code = glyph->codes[i];
        const OsdGlyph *owner = g_hash_table_lookup(index->by_code, GUINT_TO_POINTER(code));
        if (owner == NULL) {
            g_hash_table_insert(index->by_code, GUINT_TO_POINTER(code), glyph);
            glyph->codes[kept++] = code;
        } else if (owner != glyph) {
            g_array_append_val(index->repeated_codes, code);
        }
    }
    glyph->code_count = kept;
}

gboolean osd_font_add(OsdFont *self, OsdGlyph *glyph, GError **error) {
    OsdFontIndex *index = self->index;
    index->dot_count += glyph->width * glyph->height;
    if (index->glyphs->len == OSD_FONT_MAX_GLYPHS || index->dot_count > OSD_FONT_MAX_DOTS) {
        osd_glyph_free(glyph);
        return osd_fail(error, "the font is past the limit of %d glyphs or of %d dots in all",
                        OSD_FONT_MAX_GLYPHS, OSD_FONT_MAX_DOTS);
    }
    g_ptr_array_add(index->glyphs, glyph);
    index_codes(index, glyph);
    if (glyph->name != NULL && !g_hash_table_contains(index->by_name, glyph->name))
        g_hash_table_insert(index->by_name, glyph->name, glyph);
    const gboolean ascii = glyph->code_count > 0 && glyph->codes[0] > ' ' && glyph->codes[0] <= '~';
    weigh(self, glyph, ascii ? WEIGHT_ASCII : WEIGHT_OTHER);
    return TRUE;
}

const GArray *osd_font_repeated_codes(const OsdFont *self) {
    return self->index->repeated_codes;
}

void osd_font_prefer(OsdFont *self, const char *chars) {
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (const char *c = chars; *c != '\0'; c = g_utf8_next_char(c)) {
        const OsdGlyph *glyph = osd_font_find(self, g_utf8_get_char(c));
        if (glyph != NULL && g_hash_table_add(seen, (gpointer)glyph))
            weigh(self, glyph, WEIGHT_PREFERRED);
    }
}

void osd_font_guess_baseline(OsdFont *self) {
    const OsdGlyph *capital = NULL;
    for (const char *c = "HEFLT1"; capital == NULL && *c != '\0' && !self->numbered; c++)
        capital = osd_font_find(self, *c);
    if (capital == NULL)
        return;
    const OsdBox dots = osd_glyph_dot_box(capital);
    const int drop = dots.y + (int)dots.height;
    self->baseline += drop;
    g_autoptr(GList) spans = g_hash_table_get_keys(self->index->spans);
    g_hash_table_steal_all(self->index->spans);
    for (const GList *link = spans; link != NULL; link = link->next) {
        OsdFontSpan *span = link->data;
        span->y -= drop;
        g_hash_table_add(self->index->spans, span);
    }
    for (guint i = 0; i < osd_font_length(self); i++) {
        OsdGlyph *glyph = g_ptr_array_index(self->index->glyphs, i);
        glyph->y -= drop;
    }
}

void osd_font_settle_width(OsdFont *self) {
    guint counts[OSD_GLYPH_MAX_SIDE + 1] = {0};
    guint most = 0;
    for (guint i = 0; i < osd_font_length(self); i++) {
        const guint advance = osd_font_get(self, i)->advance;
        if (advance > 0 && advance <= OSD_GLYPH_MAX_SIDE && ++counts[advance] > most) {
            most = counts[advance];
            self->width = advance;
        }
    }
}

guint osd_font_length(const OsdFont *self) {
    return self->index->glyphs->len;
}

const OsdGlyph *osd_font_get(const OsdFont *self, guint position) {
    g_return_val_if_fail(position < osd_font_length(self), NULL);
    return g_ptr_array_index(self->index->glyphs, position);
}

const OsdGlyph *osd_font_find(const OsdFont *self, gunichar character) {
    return g_hash_table_lookup(self->index->by_code, GUINT_TO_POINTER(character));
}

const OsdGlyph *osd_font_find_named(const OsdFont *self, const char *name) {
    return g_hash_table_lookup(self->index->by_name, name);
}

guint8 osd_font_add_colour(OsdFont *self, OsdRgb colour) {
    self->colour_count = MAX(self->colour_count, 1);
    const guint nearest = osd_rgb_nearest(colour, self->colours, self->colour_count);
    if (self->colours[nearest] == colour || self->colour_count == OSD_FONT_MAX_COLOURS)
        return nearest;
    self->colours[self->colour_count] = colour;
    return self->colour_count++;
}

OsdRgb osd_font_colour(const OsdFont *self, guint8 dot) {
    return dot == 0 || dot < self->colour_count ? self->colours[dot] : OSD_FONT_INK;
}

static gboolean is_light(OsdRgb colour) {
    return colour != OSD_CLEAR && (colour & 0x808080) != 0;
}

gboolean osd_font_is_ink(const OsdFont *self, guint8 dot) {
    const OsdRgb colour = osd_font_colour(self, dot);
    if (colour == OSD_CLEAR || is_light(colour))
        return colour != OSD_CLEAR;
    for (guint i = 1; i < self->colour_count; i++) {
        if (is_light(self->colours[i]))
            return FALSE;
    }
    return TRUE;
}
