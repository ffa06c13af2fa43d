#include "font/formats/freetype/osd-font-face.h"

#include "font/osd-charset.h"

#include FT_BDF_H
#include FT_BITMAP_H
#include FT_FONT_FORMATS_H
#include FT_WINFONTS_H

enum { MAX_FACES = 256 };

G_DEFINE_AUTO_CLEANUP_FREE_FUNC(FT_Library, FT_Done_FreeType, NULL)
G_DEFINE_AUTO_CLEANUP_FREE_FUNC(FT_Face, FT_Done_Face, NULL)

/* FreeType's words for an error, which its library is usually built without. */
static const char *describe_error(FT_Error code) {
    static const struct {
        int code;
        const char *text;
    } errors[] =
#undef FTERRORS_H_
#define FT_ERROR_START_LIST {
#define FT_ERRORDEF(name, value, text) {value, text},
#define FT_ERROR_END_LIST }
#include FT_ERRORS_H
        ;
    for (gsize i = 0; i < G_N_ELEMENTS(errors); i++) {
        if (errors[i].code == code)
            return errors[i].text;
    }
    return "unknown error";
}

static const char *text_property(FT_Face face, const char *name) {
    BDF_PropertyRec property;
    return FT_Get_BDF_Property(face, name, &property) == 0 &&
                   property.type == BDF_PROPERTY_TYPE_ATOM
               ? property.u.atom
               : NULL;
}

static OsdCharset *open_charset(FT_Face face) {
    static const guint16 code_pages[256] = {
        [FT_WinFNT_ID_CP1252] = 1252, [FT_WinFNT_ID_DEFAULT] = 1252, [FT_WinFNT_ID_OEM] = 437,
        [FT_WinFNT_ID_CP1250] = 1250, [FT_WinFNT_ID_CP1251] = 1251,  [FT_WinFNT_ID_CP1253] = 1253,
        [FT_WinFNT_ID_CP1254] = 1254, [FT_WinFNT_ID_CP1255] = 1255,  [FT_WinFNT_ID_CP1256] = 1256,
        [FT_WinFNT_ID_CP1257] = 1257, [FT_WinFNT_ID_CP1258] = 1258,  [FT_WinFNT_ID_CP874] = 874,
        [FT_WinFNT_ID_CP932] = 932,   [FT_WinFNT_ID_CP936] = 936,    [FT_WinFNT_ID_CP949] = 949,
        [FT_WinFNT_ID_CP950] = 950,
    };
    if (FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0)
        return osd_charset_new("ISO10646-1");
    if (face->num_charmaps == 0 || FT_Set_Charmap(face, face->charmaps[0]) != 0)
        return NULL;
    if (face->charmap->encoding == FT_ENCODING_APPLE_ROMAN)
        return osd_charset_new("apple-roman");
    FT_WinFNT_HeaderRec header;
    const char *registry = text_property(face, "CHARSET_REGISTRY");
    const char *encoding = text_property(face, "CHARSET_ENCODING");
    g_autofree char *name =
        FT_Get_WinFNT_Header(face, &header) == 0
            ? g_strdup_printf("microsoft-cp%u", code_pages[header.charset])
            : g_strconcat(registry != NULL ? registry : "ISO10646", "-", encoding, NULL);
    return osd_charset_new(name);
}

GPtrArray *osd_font_face_list_glyphs(FT_Face face, gboolean *numbered) {
    GPtrArray *glyphs = g_ptr_array_new_with_free_func((GDestroyNotify)osd_glyph_free);
    for (FT_Long i = 0; i < face->num_glyphs; i++) {
        OsdGlyph *glyph = osd_glyph_new((OsdBox){0}, 0);
        char name[128];
        if (FT_HAS_GLYPH_NAMES(face) && FT_Get_Glyph_Name(face, i, name, sizeof name) == 0 &&
            name[0] != '\0')
            glyph->name = g_utf8_make_valid(g_strdelimit(name, "\r\n", ' '), -1);
        g_ptr_array_add(glyphs, glyph);
    }
    g_autoptr(OsdCharset) charset = open_charset(face);
    *numbered = charset == NULL;
    FT_UInt index = 0;
    for (FT_ULong code = FT_Get_First_Char(face, &index); index != 0 && code <= OSD_GLYPH_MAX_CODE;
         code = FT_Get_Next_Char(face, code, &index)) {
        gunichar character = code;
        /* A symbol font keeps its bytes at U+F000. */
        if (face->charmap->encoding == FT_ENCODING_MS_SYMBOL && code >> 8 == 0xf0)
            osd_glyph_add_code(g_ptr_array_index(glyphs, index), code & 0xff);
        if (charset == NULL || osd_charset_to_unicode(charset, code, &character))
            osd_glyph_add_code(g_ptr_array_index(glyphs, index), character);
    }
    return glyphs;
}

OsdGlyph *osd_font_face_take_glyph(FT_Face face, guint threshold, GError **error) {
    FT_GlyphSlot slot = face->glyph;
    const OsdBox box = {slot->bitmap_left, -slot->bitmap_top, slot->bitmap.width,
                        slot->bitmap.rows};
    const gint64 advance = ABS(slot->advance.x + 32) / 64;
    const gint64 reach = MAX(MAX(ABS(box.x), ABS(box.y)), advance);
    if (!osd_font_check_cell(MAX(MAX(box.width, reach), 1), MAX(box.height, 1), error))
        return NULL;
    OsdGlyph *glyph = osd_glyph_new(box, advance);
    FT_Bitmap levels;
    FT_Bitmap_Init(&levels);
    if (FT_Bitmap_Convert(slot->library, &slot->bitmap, &levels, 1) == 0) {
        const guint least = (threshold > 0 ? threshold : 50) * (levels.num_grays - 1);
        for (guint i = 0; i < box.width * box.height; i++)
            glyph->dots[i] = levels.buffer[i] * 100U >= least;
    }
    FT_Bitmap_Done(slot->library, &levels);
    return glyph;
}

OsdFont *osd_font_face_new_font(FT_Face face) {
    const int ascent = (int)((face->size->metrics.ascender + 32) / 64);
    const int descent = (int)((32 - face->size->metrics.descender) / 64);
    const int height = ascent + descent > 0 ? ascent + descent : face->size->metrics.y_ppem;
    OsdFont *font = osd_font_new(1, CLAMP(height, 1, OSD_GLYPH_MAX_SIDE));
    if (ascent + descent > 0)
        font->baseline = CLAMP(ascent, -OSD_GLYPH_MAX_SIDE, OSD_GLYPH_MAX_SIDE);
    if (face->family_name != NULL)
        font->name = g_strdelimit(g_utf8_make_valid(face->family_name, -1), "\r\n", ' ');
    FT_WinFNT_HeaderRec header;
    const char *copyright = text_property(face, "COPYRIGHT");
    if (FT_Get_WinFNT_Header(face, &header) == 0)
        font->notice =
            g_utf8_make_valid((char *)header.copyright,
                              (gssize)strnlen((char *)header.copyright, sizeof header.copyright));
    else if (copyright != NULL)
        font->notice = g_utf8_make_valid(copyright, -1);
    return font;
}

static OsdFont *read_strike(FT_Face face, int strike, GError **error) {
    if (FT_Select_Size(face, strike) != 0) {
        osd_fail(error, "its bitmaps are damaged");
        return NULL;
    }
    g_autoptr(OsdFont) font = osd_font_face_new_font(face);
    g_autoptr(GPtrArray) heads = osd_font_face_list_glyphs(face, &font->numbered);
    /* Except in an sfnt, FreeType's glyph 0 is its own copy of the default character. */
    for (guint i = FT_IS_SFNT(face) ? 0 : 1; i < heads->len; i++) {
        const FT_Error failure = FT_Load_Glyph(face, i, FT_LOAD_DEFAULT);
        /* A strike need not have every glyph, and a Windows font has gaps of no width. */
        if (failure != 0 && (FT_IS_SFNT(face) ? failure == FT_Err_Invalid_Argument ||
                                                    failure == FT_Err_Missing_Bitmap
                                              : face->glyph->bitmap.width == 0))
            continue;
        if (failure != 0) {
            osd_fail(error, "glyph %u is damaged: %s", i, describe_error(failure));
            return NULL;
        }
        g_autoptr(OsdGlyph) drawn = osd_font_face_take_glyph(face, 0, error);
        if (drawn == NULL || !osd_font_face_add(font, g_ptr_array_index(heads, i), drawn, error))
            return NULL;
    }
    osd_font_settle_width(font);
    font->origin = g_strdup(FT_IS_SFNT(face) ? "OpenType bitmap" : FT_Get_Font_Format(face));
    return g_steal_pointer(&font);
}

gboolean osd_font_face_add(OsdFont *font, const OsdGlyph *head, const OsdGlyph *drawn,
                           GError **error) {
    OsdGlyph *glyph = osd_glyph_new_like(head, osd_glyph_box(drawn));
    osd_glyph_draw(drawn, osd_glyph_box(drawn), glyph->dots);
    glyph->advance = drawn->advance;
    return osd_font_add(font, glyph, error);
}

static FT_Face open_face(FT_Library library, const OsdFontInput *input, FT_Long index,
                         GError **error) {
    FT_Face face = NULL;
    const FT_Error failure =
        FT_New_Memory_Face(library, input->data, (FT_Long)input->size, index, &face);
    if (failure != 0)
        osd_fail(error, "the font is damaged, or cut short at offset %zu (FreeType says: %s)",
                 input->size, describe_error(failure));
    return face;
}

/* One of the fonts in a file. */
typedef struct {
    FT_Long face;
    int strike; /* -1 for outlines. */
    guint height, em;
} Member;

static GArray *list_members(FT_Library library, const OsdFontInput *input, GError **error) {
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(Member));
    for (FT_Long i = 0, count = 1; i < count; i++) {
        g_auto(FT_Face) face = open_face(library, input, i, error);
        if (face == NULL)
            return NULL;
        count = MIN(face->num_faces, MAX_FACES);
        const gboolean outlines = FT_IS_SCALABLE(face);
        if (outlines)
            g_array_append_val(members, ((Member){.face = i, .strike = -1}));
        for (int strike = 0; !outlines && strike < face->num_fixed_sizes; strike++) {
            const FT_Bitmap_Size *size = &face->available_sizes[strike];
            g_array_append_val(members,
                               ((Member){i, strike, size->height, (size->y_ppem + 32) / 64}));
        }
    }
    if (members->len == 0) {
        osd_fail(error, "the font has neither outlines nor bitmaps");
        return NULL;
    }
    return g_steal_pointer(&members);
}

/* Lower is better: the size asked for, else the tallest that fits the cell, else the least tall. */
static guint misfit(const Member *member, const OsdFontRequest *request) {
    if (member->strike < 0 || (request->size_px == 0 && request->cell_height == 0))
        return 0;
    const guint wanted = request->size_px > 0 ? request->size_px : request->cell_height;
    if (member->height == wanted)
        return 0;
    if (request->size_px > 0 && member->em == wanted)
        return 1;
    return member->height < wanted ? 1 + wanted - member->height : wanted + member->height;
}

static const Member *choose_member(const GArray *members, const OsdFontInput *input,
                                   GError **error) {
    const OsdFontRequest *request = input->request;
    const Member *all = &g_array_index(members, Member, 0);
    if (request->face > members->len) {
        osd_fail(error, "it has no face %u, only %u", request->face, members->len);
        return NULL;
    }
    if (request->face > 0)
        return &all[request->face - 1];
    guint best = 0;
    g_autoptr(GString) heights = g_string_new(NULL);
    for (guint i = 0; i < members->len; i++) {
        if (misfit(&all[i], request) < misfit(&all[best], request))
            best = i;
        if (all[i].strike >= 0)
            g_string_append_printf(heights, "%s%u", heights->len > 0 ? ", " : " of heights ",
                                   all[i].height);
    }
    if (members->len > 1)
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_NOTE, input->path, 0,
                            "it holds %u faces%s, and face %u is read", members->len, heights->str,
                            best + 1);
    return &all[best];
}

OsdFont *osd_font_face_read(const OsdFontInput *input, GError **error) {
    g_auto(FT_Library) library = NULL;
    if (FT_Init_FreeType(&library) != 0) {
        osd_fail(error, "FreeType does not start");
        return NULL;
    }
    g_autoptr(GArray) members = list_members(library, input, error);
    const Member *member = members != NULL ? choose_member(members, input, error) : NULL;
    g_auto(FT_Face) face = member != NULL ? open_face(library, input, member->face, error) : NULL;
    if (face == NULL)
        return NULL;
    return member->strike < 0 ? osd_font_outline_read(face, input, error)
                              : read_strike(face, member->strike, error);
}
