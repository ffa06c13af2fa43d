/* Sets text from a bitmap font's own glyphs, which Pango cannot use. */
#include "typeset/osd-face.h"

enum {
    MAX_STACKED_MARKS = 8, /* Further marks are drawn, but no longer kept apart. */
    COMBINING_CLASS_ABOVE = 230,
};

typedef struct {
    OsdFace face;
    const OsdFont *font;
    guint pitch; /* The advance of a fixed-width font's letters; 0 for a proportional font. */
} BitmapFace;

static OsdInk *glyph_ink(const BitmapFace *self, gunichar character) {
    return osd_ink_new_from_glyph(osd_font_find(self->font, character), self->font);
}

static gboolean has(OsdFace *face, gunichar character) {
    return osd_font_find(((const BitmapFace *)face)->font, character) != NULL;
}

/* Adds the character, or else its letter and accents, if the font has them. */
static gboolean spell_character(OsdFace *face, gunichar character, GArray *spelling) {
    gunichar letter = 0;
    gunichar accent = 0;
    if (has(face, character)) {
        g_array_append_val(spelling, character);
        return TRUE;
    }
    return g_unichar_decompose(character, &letter, &accent) &&
           (accent == 0 || g_unichar_ismark(accent)) && spell_character(face, letter, spelling) &&
           (accent == 0 || spell_character(face, accent, spelling));
}

/* The glyphs that show a cluster, or NULL if the font cannot. */
static GArray *spell(OsdFace *face, const OsdLine *line, OsdSpan cluster) {
    g_autoptr(GArray) spelling = g_array_new(FALSE, FALSE, sizeof(gunichar));
    for (guint i = cluster.start; i < cluster.end; i++) {
        const gunichar character = line->characters[i];
        const gunichar form = line->forms[i];
        if (osd_character_is_invisible(form))
            continue;
        const gboolean joined = osd_line_is_joined(line, i);
        if ((joined && form == character) ||
            osd_script_needs_outlines(g_unichar_get_script(character)))
            return NULL;
        /* A letter that stands alone looks like its plain code. */
        const gboolean alone = !joined && FRIBIDI_ARAB_SHAPES(line->joining[i]);
        if (!spell_character(face, alone && !has(face, form) ? character : form, spelling))
            return NULL;
    }
    return g_steal_pointer(&spelling);
}

static OsdCoverage covers(OsdFace *face, const OsdLine *line, OsdSpan cluster) {
    g_autoptr(GArray) spelling = spell(face, line, cluster);
    return spelling != NULL ? OSD_COVERAGE_FULL : OSD_COVERAGE_NONE;
}

/* A fixed-width font draws a mark where it belongs over a letter in the same box. */
static void add_mark(const BitmapFace *self, OsdInk *letter, gunichar character, gboolean stack) {
    g_autoptr(OsdInk) mark = glyph_ink(self, character);
    const OsdRect box = mark->bounds;
    int x = letter->bounds.x + (letter->bounds.width - box.width) / 2 - box.x;
    if (self->pitch != 0 && box.x >= 0)
        x = (letter->advance - (mark->advance != 0 ? mark->advance : (int)self->pitch)) / 2;
    /* Marks that belong inside a letter, such as the dagesh, may touch it. */
    const gboolean above = g_unichar_combining_class(character) == COMBINING_CLASS_ABOVE ||
                           box.y + box.height <= -self->font->baseline * 4 / 7;
    int y = 0;
    while (stack && above && osd_ink_would_touch(letter, mark, x, y))
        y--;
    osd_ink_stamp(letter, mark, x, y);
}

static OsdInk *cluster_ink(const BitmapFace *self, const GArray *spelling) {
    gunichar first = g_array_index(spelling, gunichar, 0);
    if (first == 'i' && spelling->len > 1 && osd_font_find(self->font, 0x131) != NULL &&
        g_unichar_combining_class(g_array_index(spelling, gunichar, 1)) == COMBINING_CLASS_ABOVE)
        first = 0x131; /* An accent takes the place of the dot. */
    OsdInk *ink = glyph_ink(self, first);
    for (guint i = 1; i < spelling->len; i++)
        add_mark(self, ink, g_array_index(spelling, gunichar, i), i <= MAX_STACKED_MARKS);
    return ink;
}

/* Ideographs stand in squares. Lines, blocks and Arabic that comes already shaped must meet. */
static gboolean keeps_its_box(gunichar character) {
    return g_unichar_iswide(character) || (character >= 0x2500 && character <= 0x259f) ||
           (character >= 0xfb50 && g_unichar_get_script(character) == G_UNICODE_SCRIPT_ARABIC);
}

static void draw_cluster(BitmapFace *self, const OsdLine *line, OsdSpan cluster, OsdInk *ink) {
    g_autoptr(GArray) spelling = spell(&self->face, line, cluster);
    if (spelling == NULL || spelling->len == 0)
        return;
    g_autoptr(OsdInk) letter = cluster_ink(self, spelling);
    if (self->pitch == 0 || keeps_its_box(line->characters[cluster.start])) {
        osd_ink_stamp(ink, letter, ink->advance, 0);
        ink->advance += letter->advance;
    } else if (letter->dots->len == 0) {
        ink->advance += (letter->advance + 2) * 2 / 5;
    } else {
        /* After its filler, a ligature ends in a letter that never joins on the left. */
        const FriBidiArabicProp joining = line->joining[cluster.start];
        const gboolean ligature = line->forms[cluster.start] == FRIBIDI_CHAR_FILL;
        const int gap = MAX((int)self->pitch / 6, 1);
        ink->advance += FRIBIDI_JOINS_LEFT(joining) && !ligature ? 0 : gap / 2;
        osd_ink_stamp(ink, letter, ink->advance - letter->bounds.x, 0);
        ink->advance += letter->bounds.width + (FRIBIDI_JOINS_RIGHT(joining) ? 0 : gap - gap / 2);
    }
}

static void draw(OsdFace *face, const OsdLine *line, OsdSpan run, OsdInk *ink) {
    g_autoptr(GArray) clusters = g_array_new(FALSE, FALSE, sizeof(OsdSpan));
    for (guint start = run.start; start < run.end;) {
        const OsdSpan cluster = osd_line_cluster(line, start);
        g_array_append_val(clusters, cluster);
        start = cluster.end;
    }
    const gboolean backwards = FRIBIDI_LEVEL_IS_RTL(line->levels[run.start]);
    for (guint i = 0; i < clusters->len; i++) {
        const guint next = backwards ? clusters->len - 1 - i : i;
        draw_cluster((BitmapFace *)face, line, g_array_index(clusters, OsdSpan, next), ink);
    }
}

guint osd_font_pitch(const OsdFont *font) {
    /* Narrow and wide letters of Latin, Cyrillic, Hebrew and Arabic. */
    static const gunichar probes[] = {'i',   'M',   '.',   '0',    ' ',   0x433,
                                      0x416, 0x5d5, 0x5e9, 0xfe8d, 0xfeb3};
    if (font->spacing != OSD_SPACING_GUESSED)
        return font->spacing == OSD_SPACING_FIXED ? font->width : 0;
    guint pitch = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(probes); i++) {
        const OsdGlyph *glyph = osd_font_find(font, probes[i]);
        if (glyph != NULL && pitch != 0 && glyph->advance != pitch)
            return 0;
        if (glyph != NULL)
            pitch = glyph->advance;
    }
    return pitch != 0 ? pitch : font->width;
}

static void free_face(OsdFace *face) {
    g_free(face);
}

OsdFace *osd_bitmap_face_new(const OsdFont *font) {
    static const OsdFaceClass class = {
        .has = has, .covers = covers, .draw = draw, .free = free_face};
    BitmapFace *self = g_new(BitmapFace, 1);
    *self = (BitmapFace){{&class}, font, osd_font_pitch(font)};
    return &self->face;
}
