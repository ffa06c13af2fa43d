/* Pango picks and places the glyphs of an outline font, and the hinter draws them. */
#include "typeset/osd-face.h"

#include "base/osd-error.h"
#include "typeset/osd-hinter.h"

#include <hb-aat.h>
#include <hb-ot.h>
#include <math.h>
#include <pango/pangofc-fontmap.h>
#include <pango/pangoft2.h>

/* Text is shaped at one large size and scaled down, so that nothing is rounded twice. */
enum { SHAPING_EM = 256 * PANGO_SCALE };

typedef struct {
    OsdFace face;
    OsdHinter *hinter;
    PangoFontMap *map;
    PangoFont *font;
    gboolean has_own_size;
} OutlineFace;

/* A configuration with no rules and no font but one face of one file. */
static FcConfig *new_private_config(const char *path, int face_index) {
    FcConfig *config = FcConfigCreate();
    FcConfigAppFontAddFile(config, (const FcChar8 *)path);
    FcFontSet *faces = FcConfigGetFonts(config, FcSetApplication);
    int kept = 0;
    for (int i = 0; faces != NULL && i < faces->nfont; i++) {
        int index = -1;
        FcPatternGetInteger(faces->fonts[i], FC_INDEX, 0, &index);
        if (index == face_index && kept == 0)
            faces->fonts[kept++] = faces->fonts[i];
        else
            FcPatternDestroy(faces->fonts[i]);
    }
    if (kept == 0) {
        FcConfigDestroy(config);
        return NULL;
    }
    faces->nfont = kept;
    return config;
}

static gboolean load_font(OutlineFace *self, const char *path) {
    FcConfig *config = new_private_config(path, osd_hinter_face_index(self->hinter));
    if (config == NULL)
        return FALSE;
    self->map = pango_ft2_font_map_new();
    pango_fc_font_map_set_config(PANGO_FC_FONT_MAP(self->map), config);
    FcConfigDestroy(config);
    PangoContext *context = pango_font_map_create_context(self->map);
    g_autoptr(PangoFontDescription) description = pango_font_description_new();
    pango_font_description_set_family(description, "project");
    pango_font_description_set_absolute_size(description, SHAPING_EM);
    const guint weight = osd_hinter_variable_weight(self->hinter);
    g_autofree char *variations = weight != 0 ? g_strdup_printf("wght=%u", weight) : NULL;
    pango_font_description_set_variations(description, variations);
    self->font = pango_font_map_load_font(self->map, context, description);
    g_object_unref(context);
    return self->font != NULL;
}

/* The shaper builds a letter that the font lacks from its parts. */
static gboolean has(OsdFace *face, gunichar character) {
    gunichar letter = 0;
    gunichar accent = 0;
    return osd_hinter_has(((const OutlineFace *)face)->hinter, character) ||
           (g_unichar_decompose(character, &letter, &accent) && has(face, letter) &&
            (accent == 0 || has(face, accent)));
}

static gboolean has_rules_for(const OutlineFace *self, GUnicodeScript script) {
    hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];
    unsigned count = G_N_ELEMENTS(tags);
    hb_ot_tags_from_script_and_language(
        hb_script_from_iso15924_tag(g_unicode_script_to_iso15924(script)), HB_LANGUAGE_INVALID,
        &count, tags, NULL, NULL);
    hb_face_t *face = hb_font_get_face(pango_font_get_hb_font(self->font));
    return hb_aat_layout_has_substitution(face) ||
           hb_ot_layout_table_select_script(face, HB_OT_TAG_GSUB, count, tags, NULL, NULL);
}

/* HarfBuzz 6.0 makes false ligatures when it improvises Arabic for a font with no rules. */
static gboolean needs_presentation_forms(const OutlineFace *self, GUnicodeScript script) {
    return script == G_UNICODE_SCRIPT_ARABIC && !has_rules_for(self, script);
}

static gunichar presentation_form(const OsdLine *line, guint index) {
    return osd_line_is_joined(line, index) ? line->forms[index] : line->characters[index];
}

static OsdCoverage covers(OsdFace *face, const OsdLine *line, OsdSpan cluster) {
    const OutlineFace *self = (const OutlineFace *)face;
    const GUnicodeScript script = g_unichar_get_script(line->characters[cluster.start]);
    const gboolean by_forms = needs_presentation_forms(self, script);
    for (guint i = cluster.start; i < cluster.end; i++) {
        const gunichar character = by_forms ? presentation_form(line, i) : line->characters[i];
        if ((!osd_character_is_invisible(character) && !has(face, character)) ||
            (by_forms && osd_line_is_joined(line, i) && character == line->characters[i]))
            return OSD_COVERAGE_NONE;
    }
    return osd_script_needs_outlines(script) && !has_rules_for(self, script) ? OSD_COVERAGE_ROUGH
                                                                             : OSD_COVERAGE_FULL;
}

static PangoGlyphString *shape(const OutlineFace *self, const OsdLine *line, OsdSpan run) {
    PangoAnalysis analysis = {
        .font = self->font,
        .level = line->levels[run.start],
        .gravity = PANGO_GRAVITY_SOUTH,
        .script = line->scripts[run.start],
        .language = line->language,
    };
    PangoGlyphString *glyphs = pango_glyph_string_new();
    if (needs_presentation_forms(self, line->scripts[run.start])) {
        g_autoptr(GString) forms = g_string_new(NULL);
        for (guint i = run.start; i < run.end; i++)
            g_string_append_unichar(forms, presentation_form(line, i));
        /* Any script that runs from the right and has no shaping of its own. */
        analysis.script = G_UNICODE_SCRIPT_PHOENICIAN;
        pango_shape(forms->str, (int)forms->len, &analysis, glyphs);
    } else {
        const char *start = g_utf8_offset_to_pointer(line->text, run.start);
        const char *end = g_utf8_offset_to_pointer(start, run.end - run.start);
        pango_shape_full(start, (int)(end - start), line->text, -1, &analysis, glyphs);
    }
    return glyphs;
}

static int to_dots(const OutlineFace *self, int shaped) {
    return (int)lround((double)shaped * osd_hinter_size(self->hinter) / SHAPING_EM);
}

static gboolean is_drawn(const PangoGlyphInfo *info) {
    return info->glyph != PANGO_GLYPH_EMPTY && (info->glyph & PANGO_GLYPH_UNKNOWN_FLAG) == 0;
}

/* Hinting gives a letter its own whole advance; the shaper adds its kerning to that. */
static int hinted_advance(const OutlineFace *self, const PangoGlyphInfo *info) {
    const OsdInk *glyph = is_drawn(info) ? osd_hinter_glyph(self->hinter, info->glyph) : NULL;
    if (glyph == NULL || info->geometry.width == 0)
        return to_dots(self, info->geometry.width);
    const int plain = hb_font_get_glyph_h_advance(pango_font_get_hb_font(self->font), info->glyph);
    return glyph->advance + to_dots(self, info->geometry.width - plain);
}

/* Marks are placed from the letter that they belong to, wherever hinting has moved it. */
static void draw_cluster(OutlineFace *self, const PangoGlyphInfo *infos, int count, OsdInk *ink) {
    int origin = ink->advance;
    int shaped = 0; /* From `origin` to the pen. */
    for (int i = 0; i < count; i++) {
        const PangoGlyphGeometry *geometry = &infos[i].geometry;
        if (geometry->width != 0) {
            origin = ink->advance;
            shaped = 0;
        }
        const OsdInk *glyph =
            is_drawn(&infos[i]) ? osd_hinter_glyph(self->hinter, infos[i].glyph) : NULL;
        if (glyph != NULL)
            osd_ink_stamp(ink, glyph, origin + to_dots(self, shaped + geometry->x_offset),
                          to_dots(self, geometry->y_offset));
        shaped += geometry->width;
        ink->advance += hinted_advance(self, &infos[i]);
    }
}

static void draw(OsdFace *face, const OsdLine *line, OsdSpan run, OsdInk *ink) {
    OutlineFace *self = (OutlineFace *)face;
    PangoGlyphString *glyphs = shape(self, line, run);
    for (int start = 0, end = 0; start < glyphs->num_glyphs; start = end) {
        while (end < glyphs->num_glyphs && glyphs->log_clusters[end] == glyphs->log_clusters[start])
            end++;
        draw_cluster(self, glyphs->glyphs + start, end - start, ink);
    }
    pango_glyph_string_free(glyphs);
}

static void resize(OsdFace *face, guint size_px) {
    OutlineFace *self = (OutlineFace *)face;
    if (!self->has_own_size)
        osd_hinter_resize(self->hinter, size_px, FALSE);
}

static void free_face(OsdFace *face) {
    OutlineFace *self = (OutlineFace *)face;
    g_clear_object(&self->font);
    if (self->map != NULL) /* Pango 1.50 would never release the configuration. */
        pango_fc_font_map_set_config(PANGO_FC_FONT_MAP(self->map), NULL);
    g_clear_object(&self->map);
    osd_hinter_free(self->hinter);
    g_free(self);
}

OsdFace *osd_outline_face_new(const OsdTypeface *typeface, GError **error) {
    static const OsdFaceClass class = {
        .has = has, .covers = covers, .draw = draw, .resize = resize, .free = free_face};
    OsdHinter *hinter = osd_hinter_new(typeface);
    if (hinter == NULL)
        return NULL;
    OutlineFace *self = g_new(OutlineFace, 1);
    *self = (OutlineFace){{&class}, hinter, .has_own_size = typeface->size_px != 0};
    if (!load_font(self, typeface->source)) {
        free_face(&self->face);
        osd_fail(error, "Pango cannot use the font %s", typeface->source);
        return NULL;
    }
    if (self->has_own_size)
        osd_hinter_resize(hinter, typeface->size_px, TRUE);
    return &self->face;
}
