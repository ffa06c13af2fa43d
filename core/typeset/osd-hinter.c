#include "typeset/osd-hinter.h"

#include "font/formats/freetype/osd-font-face.h"

#include FT_MODULE_H
#include FT_MULTIPLE_MASTERS_H
#include FT_OUTLINE_H
#include FT_TRUETYPE_TABLES_H
#include <math.h>
#include <stdio.h>

enum {
    REGULAR = 400,
    BOLD_ENOUGH = 600,
    MAX_FACES = 64,
    ONE_16_16 = 0x10000,
    ONE_26_6 = 64,
};

struct OsdHinter {
    FT_Library library;
    FT_Face face;
    guint size_px, threshold, variable_weight;
    guint native_px; /* The size at which the outlines are whole dots, or 0. */
    gboolean embolden;
    GHashTable *glyphs; /* Number → OsdInk */
};

static void *allocate(FT_Memory memory, long size) {
    return g_try_malloc(size);
}

static void release(FT_Memory memory, void *block) {
    g_free(block);
}

static void *reallocate(FT_Memory memory, long old_size, long size, void *block) {
    return g_try_realloc(block, size);
}

/* FT_Init_FreeType() would let $FREETYPE_PROPERTIES change the hinting. */
static FT_Library new_library(void) {
    static struct FT_MemoryRec_ memory = {NULL, allocate, release, reallocate};
    FT_Library library = NULL;
    if (FT_New_Library(&memory, &library) != 0)
        g_error("FreeType is out of memory");
    FT_Add_Default_Modules(library);
    return library;
}

/* FreeType unpacks web fonts and gzip, but Pango takes the file as it is. */
static gboolean is_plain_sfnt(const char *path) {
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? fopen(path, "rb") : NULL;
    if (file == NULL)
        return FALSE;
    char tag[4] = {0};
    const gboolean whole = fread(tag, sizeof tag, 1, file) == 1;
    fclose(file);
    return whole && (memcmp(tag, "\0\1\0\0", 4) == 0 || memcmp(tag, "OTTO", 4) == 0 ||
                     memcmp(tag, "true", 4) == 0 || memcmp(tag, "ttcf", 4) == 0);
}

static int weight_of(FT_Face face) {
    const TT_OS2 *table = FT_Get_Sfnt_Table(face, FT_SFNT_OS2);
    return table != NULL && table->usWeightClass != 0 ? table->usWeightClass : REGULAR;
}

static FT_Face open_face(FT_Library library, const OsdTypeface *typeface) {
    const char *path = typeface->source;
    const int weight = typeface->face == 0 ? (int)typeface->weight : 0;
    FT_Face best = NULL;
    if (FT_New_Face(library, path, MAX(typeface->face, 1) - 1, &best) != 0)
        return NULL;
    for (FT_Long i = 1; weight != 0 && i < MIN(best->num_faces, MAX_FACES); i++) {
        FT_Face other = NULL;
        if (FT_New_Face(library, path, i, &other) != 0)
            continue;
        const gboolean nearer = ABS(weight_of(other) - weight) < ABS(weight_of(best) - weight);
        FT_Done_Face(nearer ? best : other);
        best = nearer ? other : best;
    }
    return best;
}

static void vary_weight(OsdHinter *self, guint weight) {
    FT_MM_Var *variations = NULL;
    if (!FT_HAS_MULTIPLE_MASTERS(self->face) || FT_Get_MM_Var(self->face, &variations) != 0)
        return;
    g_autofree FT_Fixed *values = g_new(FT_Fixed, variations->num_axis);
    for (guint i = 0; i < variations->num_axis; i++) {
        const FT_Var_Axis *axis = &variations->axis[i];
        values[i] = axis->def;
        if (axis->tag == FT_MAKE_TAG('w', 'g', 'h', 't') && axis->maximum >= REGULAR * ONE_16_16) {
            values[i] = CLAMP((FT_Fixed)weight * ONE_16_16, axis->minimum, axis->maximum);
            self->variable_weight = values[i] / ONE_16_16;
        }
    }
    FT_Set_Var_Design_Coordinates(self->face, variations->num_axis, values);
    FT_Done_MM_Var(self->library, variations);
}

static gboolean is_made_of_dots(FT_Face face, guint size_px) {
    static const gunichar curved[] = {'S', 'a', '2', '8'};
    const double unit = (double)face->units_per_EM / size_px;
    guint points = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(curved); i++) {
        if (FT_Get_Char_Index(face, curved[i]) == 0 ||
            FT_Load_Char(face, curved[i], FT_LOAD_NO_SCALE) != 0)
            continue;
        const FT_Outline *outline = &face->glyph->outline;
        for (int p = 0; p < outline->n_points; p++, points++) {
            if (FT_CURVE_TAG(outline->tags[p]) != FT_CURVE_TAG_ON ||
                fabs(remainder((double)outline->points[p].y, unit)) > unit / 16)
                return FALSE;
        }
    }
    return points > 0;
}

static guint find_native_size(FT_Face face) {
    for (guint size_px = 5; size_px <= 32; size_px++) {
        if (is_made_of_dots(face, size_px))
            return size_px;
    }
    return 0;
}

OsdHinter *osd_hinter_new(const OsdTypeface *typeface) {
    if (!is_plain_sfnt(typeface->source))
        return NULL;
    OsdHinter *self = g_new0(OsdHinter, 1);
    self->library = new_library();
    self->glyphs = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)osd_ink_free);
    self->face = open_face(self->library, typeface);
    if (self->face == NULL || !FT_IS_SCALABLE(self->face)) {
        osd_hinter_free(self);
        return NULL;
    }
    vary_weight(self, typeface->weight != 0 ? typeface->weight : REGULAR);
    self->threshold = typeface->threshold;
    self->embolden = typeface->weight >= BOLD_ENOUGH && self->variable_weight == 0 &&
                     weight_of(self->face) < BOLD_ENOUGH;
    self->native_px = find_native_size(self->face);
    return self;
}

void osd_hinter_free(OsdHinter *self) {
    g_hash_table_unref(self->glyphs);
    FT_Done_Library(self->library);
    g_free(self);
}

int osd_hinter_face_index(const OsdHinter *self) {
    return (int)(self->face->face_index & 0xffff);
}

guint osd_hinter_variable_weight(const OsdHinter *self) {
    return self->variable_weight;
}

gboolean osd_hinter_has(const OsdHinter *self, gunichar character) {
    return FT_Get_Char_Index(self->face, character) != 0;
}

void osd_hinter_resize(OsdHinter *self, guint size_px, gboolean exactly) {
    if (!exactly && self->native_px != 0 && size_px > self->native_px)
        size_px -= size_px % self->native_px;
    self->size_px = size_px;
    FT_Set_Pixel_Sizes(self->face, 0, size_px);
    g_hash_table_remove_all(self->glyphs);
}

guint osd_hinter_size(const OsdHinter *self) {
    return self->size_px;
}

static FT_Pos stretch_to_dot(FT_Pos position, FT_Pos low, FT_Pos high) {
    const FT_Pos dot = ((low + high) / 2) & -ONE_26_6;
    return dot + (position - low) * ONE_26_6 / (high - low);
}

/* A speck that falls between the dots would vanish, and it may be all that tells two Arabic letters
 * apart. Each is moved onto one dot. */
static void keep_specks(FT_Outline *outline) {
    enum { LARGEST_SPECK = ONE_26_6 * 3 / 2 };
    const FT_Orientation filled = FT_Outline_Get_Orientation(outline);
    for (int i = 0, first = 0; i < outline->n_contours; first = outline->contours[i++] + 1) {
        __typeof__(*outline->contours) last = outline->contours[i] - first;
        FT_Outline contour = {1,     last + 1, outline->points + first, outline->tags + first,
                              &last, 0};
        FT_BBox box;
        FT_Outline_Get_CBox(&contour, &box);
        const FT_Pos width = box.xMax - box.xMin;
        const FT_Pos height = box.yMax - box.yMin;
        if (MIN(width, height) == 0 || MAX(width, height) > LARGEST_SPECK ||
            FT_Outline_Get_Orientation(&contour) != filled)
            continue;
        for (FT_Vector *point = contour.points; point <= contour.points + last; point++)
            *point = (FT_Vector){stretch_to_dot(point->x, box.xMin, box.xMax),
                                 stretch_to_dot(point->y, box.yMin, box.yMax)};
    }
}

static OsdGlyph *render(const OsdHinter *self, guint index) {
    const gboolean mono = self->threshold == 0;
    const gboolean native = self->native_px != 0 && self->size_px % self->native_px == 0;
    const FT_Int32 hinting = mono ? FT_LOAD_TARGET_MONO : FT_LOAD_TARGET_NORMAL | FT_LOAD_NO_BITMAP;
    FT_GlyphSlot slot = self->face->glyph;
    if (FT_Load_Glyph(self->face, index, native ? FT_LOAD_NO_HINTING : hinting) != 0 ||
        MAX(slot->metrics.width, slot->metrics.height) > OSD_GLYPH_MAX_SIDE * ONE_26_6)
        return NULL;
    if (slot->format == FT_GLYPH_FORMAT_OUTLINE && !native)
        keep_specks(&slot->outline);
    if (FT_Render_Glyph(slot, mono ? FT_RENDER_MODE_MONO : FT_RENDER_MODE_NORMAL) != 0)
        return NULL;
    return osd_font_face_take_glyph(self->face, self->threshold, NULL);
}

const OsdInk *osd_hinter_glyph(OsdHinter *self, guint index) {
    OsdInk *ink = g_hash_table_lookup(self->glyphs, GUINT_TO_POINTER(index));
    if (ink != NULL)
        return ink;
    g_autoptr(OsdGlyph) glyph = render(self, index);
    if (glyph == NULL)
        return NULL;
    ink = osd_ink_new_from_glyph(glyph, NULL);
    if (self->embolden) {
        /* One more dot a stem stays as crisp as the hints made it. */
        g_autoptr(OsdInk) plain = osd_ink_new_from_glyph(glyph, NULL);
        osd_ink_stamp(ink, plain, 1, 0);
        ink->advance += ink->advance > 0 ? 1 : 0;
    }
    g_hash_table_insert(self->glyphs, GUINT_TO_POINTER(index), ink);
    return ink;
}
