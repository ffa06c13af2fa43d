/* Draws an outline font, hinted, at the size that suits the cell. */
#include "font/formats/freetype/osd-font-face.h"

#include FT_FONT_FORMATS_H
#include FT_MULTIPLE_MASTERS_H
#include FT_OUTLINE_H
#include FT_TRUETYPE_TABLES_H

enum { MIN_SIZE_PX = 4, PLAIN_SIZE_PX = 16, MAX_GRID_PX = 32, REGULAR_WEIGHT = 400 };

typedef struct {
    FT_Face face;
    const OsdFontRequest *request;
    GPtrArray *heads; /* By glyph index. */
    int extra_weight; /* What the outlines must gain, in the units of a weight. */
} Outlines;

/* Sets a variable font's weight axis. Returns the weight that the face then has. */
static int set_weight(FT_Face face, guint weight) {
    const TT_OS2 *os2 = FT_Get_Sfnt_Table(face, FT_SFNT_OS2);
    int reached = os2 != NULL && os2->usWeightClass >= 100 ? os2->usWeightClass : REGULAR_WEIGHT;
    FT_MM_Var *variation = NULL;
    if (FT_Get_MM_Var(face, &variation) != 0)
        return reached;
    g_autofree FT_Fixed *position = g_new(FT_Fixed, variation->num_axis);
    for (guint i = 0; i < variation->num_axis; i++) {
        const FT_Var_Axis *axis = &variation->axis[i];
        position[i] = axis->def;
        if (axis->tag == FT_MAKE_TAG('w', 'g', 'h', 't')) {
            position[i] = CLAMP((FT_Fixed)weight << 16, axis->minimum, axis->maximum);
            reached = (int)(position[i] >> 16);
        }
    }
    FT_Set_Var_Design_Coordinates(face, variation->num_axis, position);
    FT_Done_MM_Var(face->glyph->library, variation);
    return reached;
}

/* Upright stems gain a sixteenth of the em from regular to bold. They gain whole dots, so that
 * the hinting holds and all stems stay alike. */
static void embolden(const Outlines *self) {
    FT_GlyphSlot slot = self->face->glyph;
    const int em = self->face->size->metrics.x_ppem;
    FT_Pos gain = (FT_Pos)self->extra_weight * em * 64 / (300 * 16);
    if (self->request->threshold == 0)
        gain = MAX(gain + 32, self->extra_weight >= 200 ? 64 : 0) / 64 * 64;
    if (gain == 0 || slot->format != FT_GLYPH_FORMAT_OUTLINE)
        return;
    FT_Outline_EmboldenXY(&slot->outline, gain, 0);
    if (slot->advance.x != 0)
        slot->advance.x += gain;
}

/* The heights that one contour spans, in 64ths of a dot above the baseline. */
typedef struct {
    FT_Pos bottom, top;
} Span;

static int lowest_first(gconstpointer left, gconstpointer right) {
    const Span *a = left;
    const Span *b = right;
    return (a->bottom > b->bottom) - (a->bottom < b->bottom);
}

static GArray *list_spans(FT_Face face, guint index) {
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(Span));
    if (FT_Load_Glyph(face, index, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) != 0)
        return spans;
    const FT_Outline *outline = &face->glyph->outline;
    for (int contour = 0, point = 0; contour < outline->n_contours; contour++) {
        Span span = {G_MAXINT, G_MININT};
        for (; point <= outline->contours[contour]; point++) {
            span.bottom = MIN(span.bottom, outline->points[point].y);
            span.top = MAX(span.top, outline->points[point].y);
        }
        g_array_append_val(spans, span);
    }
    g_array_sort(spans, lowest_first);
    return spans;
}

/* Only a row that repeats both its neighbours is cleared, so no part loses its shape. */
static void part_at(OsdGlyph *glyph, FT_Pos height) {
    const FT_Pos y = (-height - (FT_Pos)glyph->y * 64) / 64;
    if (y < 1 || y + 1 >= glyph->height)
        return;
    for (FT_Pos near = MAX(y - 2, 0); near <= MIN(y + 2, glyph->height - 1); near++) {
        if (memchr(glyph->dots + near * glyph->width, 1, glyph->width) == NULL)
            return;
    }
    guint8 *row = glyph->dots + y * glyph->width;
    if (memcmp(row, row - glyph->width, glyph->width) == 0 &&
        memcmp(row, row + glyph->width, glyph->width) == 0)
        memset(row, 0, glyph->width);
}

/* Rounding may close the gap under a dot, which makes an l of an i. */
static void reopen_gaps(FT_Face face, guint index, OsdGlyph *glyph) {
    enum { LEAST_GAP = 64 / 3 };
    g_autoptr(GArray) spans = list_spans(face, index);
    FT_Pos top = 0;
    for (guint i = 0; i < spans->len; i++) {
        const Span *span = &g_array_index(spans, Span, i);
        if (i > 0 && span->bottom - top >= LEAST_GAP)
            part_at(glyph, (span->bottom + top) / 2);
        top = i > 0 ? MAX(top, span->top) : span->top;
    }
}

/* NULL if the glyph is damaged or beyond the limit. */
static OsdGlyph *draw(const Outlines *self, guint index) {
    const gboolean grey = self->request->threshold > 0;
    const FT_Int32 flags = (grey ? FT_LOAD_TARGET_NORMAL : FT_LOAD_TARGET_MONO) |
                           (grey || self->extra_weight != 0 ? FT_LOAD_NO_BITMAP : 0);
    FT_GlyphSlot slot = self->face->glyph;
    if (FT_Load_Glyph(self->face, index, flags) != 0 ||
        MAX(slot->metrics.width, slot->metrics.height) > OSD_GLYPH_MAX_SIDE * 64)
        return NULL;
    const gboolean has_parts =
        slot->format == FT_GLYPH_FORMAT_OUTLINE && slot->outline.n_contours > 1;
    embolden(self);
    if (FT_Render_Glyph(slot, grey ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO) != 0)
        return NULL;
    OsdGlyph *glyph = osd_font_face_take_glyph(self->face, self->request->threshold, NULL);
    if (glyph != NULL && has_parts)
        reopen_gaps(self->face, index, glyph);
    return glyph;
}

static gboolean all_fit(const Outlines *self, const GArray *indices, guint size_px) {
    if (FT_Set_Pixel_Sizes(self->face, 0, size_px) != 0)
        return FALSE;
    OsdBox all = {0};
    for (guint i = 0; i < indices->len; i++) {
        g_autoptr(OsdGlyph) glyph = draw(self, g_array_index(indices, guint, i));
        const OsdBox dots = glyph != NULL ? osd_glyph_dot_box(glyph) : (OsdBox){0};
        all = osd_box_union(all, dots);
        if (dots.width > self->request->cell_width || all.height > self->request->cell_height)
            return FALSE;
    }
    return TRUE;
}

/* 0 if there is none. */
static guint largest_fit(const Outlines *self, const GArray *indices, guint most, guint least) {
    for (guint size_px = most; size_px >= MAX(least, MIN_SIZE_PX); size_px--) {
        if (all_fit(self, indices, size_px))
            return size_px;
    }
    return 0;
}

/* Whether every corner of some letters lies on whole dots, as in a font traced from a bitmap. */
static gboolean lies_on_grid(FT_Face face, guint size_px) {
    guint points = 0;
    for (const char *c = "FSaegjs25"; *c != '\0'; c++) {
        const FT_UInt index = FT_Get_Char_Index(face, *c);
        if (index == 0 || FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) != 0)
            continue;
        const FT_Outline *outline = &face->glyph->outline;
        for (int i = 0; i < 2 * outline->n_points; i++, points++) {
            const FT_Vector *point = &outline->points[i / 2];
            const FT_Pos sixteenths =
                ABS(i % 2 == 0 ? point->x : point->y) * size_px * 16 / MAX(face->units_per_EM, 1);
            if ((sixteenths + 1) % 16 > 2)
                return FALSE;
        }
    }
    return points > 0;
}

static gboolean is_everyday(gunichar c, GHashTable *unused) {
    return (c > ' ' && c < 0x180) || (c >= 0x386 && c <= 0x3ce) || (c >= 0x400 && c <= 0x45f);
}

static gboolean is_among(gunichar c, GHashTable *set) {
    return set == NULL || g_hash_table_contains(set, GUINT_TO_POINTER(c));
}

static GArray *select_glyphs(const Outlines *self, gboolean (*wanted)(gunichar, GHashTable *),
                             GHashTable *set) {
    GArray *indices = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint index = 0; index < self->heads->len; index++) {
        const OsdGlyph *head = g_ptr_array_index(self->heads, index);
        gboolean found = FALSE;
        for (guint i = 0; i < head->code_count; i++)
            found |= wanted(head->codes[i], set);
        if (found)
            g_array_append_val(indices, index);
    }
    return indices;
}

/* A size gives way by up to a third for a good reason. */
static guint two_thirds(guint size_px) {
    return (2 * size_px + 2) / 3;
}

static guint fit_size(const Outlines *self, const GArray *wanted) {
    const guint most = self->request->cell_height;
    g_autoptr(GArray) everyday = select_glyphs(self, is_everyday, NULL);
    if (self->request->chars != NULL || everyday->len == 0)
        return MAX(largest_fit(self, wanted, most, 0), MIN_SIZE_PX);
    /* A whole font is not made unreadable for the sake of a few rare giants. */
    const guint for_everyday = MAX(largest_fit(self, everyday, most, 0), MIN_SIZE_PX);
    const guint for_all = largest_fit(self, wanted, for_everyday, two_thirds(for_everyday));
    return for_all > 0 ? for_all : for_everyday;
}

static guint choose_size(const Outlines *self, const GArray *wanted) {
    if (self->request->size_px > 0)
        return self->request->size_px;
    if (self->request->cell_height == 0) {
        for (guint size_px = MIN_SIZE_PX; size_px <= MAX_GRID_PX; size_px++) {
            if (lies_on_grid(self->face, size_px))
                return size_px;
        }
        return PLAIN_SIZE_PX;
    }
    const guint fitted = fit_size(self, wanted);
    for (guint size_px = fitted; size_px >= two_thirds(fitted); size_px--) {
        if (lies_on_grid(self->face, size_px) && all_fit(self, wanted, size_px))
            return size_px;
    }
    return fitted;
}

/* Glyph 0 is the mark for a missing character, and blank glyphs without a code are padding. */
static void add_uncoded(const Outlines *self, GArray *indices) {
    for (guint index = 1; index < self->heads->len; index++) {
        const OsdGlyph *head = g_ptr_array_index(self->heads, index);
        if (head->code_count == 0 && FT_Load_Glyph(self->face, index, FT_LOAD_NO_SCALE) == 0 &&
            self->face->glyph->outline.n_points > 0)
            g_array_append_val(indices, index);
    }
}

static gboolean draw_all(const Outlines *self, const GArray *indices, OsdFont *font,
                         GError **error) {
    for (guint i = 0; i < indices->len; i++) {
        const guint index = g_array_index(indices, guint, i);
        g_autoptr(OsdGlyph) drawn = draw(self, index);
        if (drawn == NULL)
            return osd_fail(error, "glyph %u is damaged, or past the limit of %d dots a side",
                            index, OSD_GLYPH_MAX_SIDE);
        if (!osd_font_face_add(font, g_ptr_array_index(self->heads, index), drawn, error))
            return FALSE;
    }
    return TRUE;
}

static GHashTable *character_set(const char *chars) {
    GHashTable *set = g_hash_table_new(NULL, NULL);
    for (const char *c = chars; *c != '\0'; c = g_utf8_next_char(c))
        g_hash_table_add(set, GUINT_TO_POINTER(g_utf8_get_char(c)));
    return set;
}

OsdFont *osd_font_outline_read(FT_Face face, const OsdFontInput *input, GError **error) {
    const OsdFontRequest *request = input->request;
    gboolean numbered = FALSE;
    g_autoptr(GPtrArray) heads = osd_font_face_list_glyphs(face, &numbered);
    const Outlines outlines = {
        face, request, heads,
        request->weight > 0 ? (int)request->weight - set_weight(face, request->weight) : 0};
    g_autoptr(GHashTable) chars = request->chars != NULL ? character_set(request->chars) : NULL;
    g_autoptr(GArray) wanted = select_glyphs(&outlines, is_among, chars);
    const guint size_px = choose_size(&outlines, wanted);
    if (chars == NULL)
        add_uncoded(&outlines, wanted);
    if (size_px > OSD_GLYPH_MAX_SIDE || FT_Set_Pixel_Sizes(face, 0, size_px) != 0) {
        osd_fail(error, "it cannot be drawn at %u pixels", size_px);
        return NULL;
    }
    g_autoptr(OsdFont) font = osd_font_face_new_font(face);
    font->numbered = numbered;
    font->is_outline = TRUE;
    font->origin = g_strdup_printf("%s, %ld outline glyphs, drawn at %u pixels",
                                   FT_Get_Font_Format(face), face->num_glyphs, size_px);
    if (!draw_all(&outlines, wanted, font, error))
        return NULL;
    osd_font_settle_width(font);
    return g_steal_pointer(&font);
}
