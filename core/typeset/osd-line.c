#include "typeset/osd-line.h"

#include "typeset/osd-script.h"

static gboolean is_written_right_to_left(PangoLanguage *language) {
    return pango_language_get_scripts(language, NULL) != NULL &&
           osd_text_is_right_to_left(pango_language_get_sample_string(language));
}

/* In Arabic, "HDMI مدخل" runs from the right although it begins with a Latin letter. */
static FriBidiParType base_direction(const OsdLine *self, const FriBidiCharType *types) {
    for (guint i = 0; i < self->length; i++) {
        if (FRIBIDI_IS_RTL(types[i]) && is_written_right_to_left(self->language))
            return FRIBIDI_PAR_RTL;
    }
    return FRIBIDI_PAR_ON;
}

static void find_directions_and_forms(OsdLine *self) {
    const FriBidiStrIndex length = self->length;
    g_autofree FriBidiCharType *types = g_new(FriBidiCharType, length);
    g_autofree FriBidiBracketType *brackets = g_new(FriBidiBracketType, length);
    fribidi_get_bidi_types(self->characters, length, types);
    fribidi_get_bracket_types(self->characters, length, types, brackets);
    FriBidiParType direction = base_direction(self, types);
    if (fribidi_get_par_embedding_levels_ex(types, brackets, length, &direction, self->levels) == 0)
        g_error("FriBidi is out of memory");
    fribidi_get_joining_types(self->characters, length, self->joining);
    fribidi_join_arabic(types, length, self->levels, self->joining);
    fribidi_shape(FRIBIDI_FLAG_SHAPE_MIRRORING | FRIBIDI_FLAGS_ARABIC, self->levels, length,
                  self->joining, self->forms);
}

/* Spaces and punctuation take the script of their neighbours. */
static void find_scripts(OsdLine *self) {
    PangoScriptIter *runs = pango_script_iter_new(self->text, -1);
    guint i = 0;
    do {
        const char *start = NULL;
        const char *end = NULL;
        PangoScript script = PANGO_SCRIPT_COMMON;
        pango_script_iter_get_range(runs, &start, &end, &script);
        for (const char *c = start; c < end; c = g_utf8_next_char(c))
            self->scripts[i++] = (GUnicodeScript)script;
    } while (pango_script_iter_next(runs));
    pango_script_iter_free(runs);
}

OsdLine *osd_line_new(const char *text, PangoLanguage *language) {
    OsdLine *self = g_new0(OsdLine, 1);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    self->text = g_utf8_normalize(valid, -1, G_NORMALIZE_NFC);
    self->length = g_utf8_strlen(self->text, -1);
    self->language = language;
    if (self->length == 0)
        return self;
    self->characters = g_utf8_to_ucs4_fast(self->text, -1, NULL);
    self->forms = g_memdup2(self->characters, self->length * sizeof(gunichar));
    self->joining = g_new(FriBidiArabicProp, self->length);
    self->levels = g_new(FriBidiLevel, self->length);
    self->scripts = g_new0(GUnicodeScript, self->length);
    find_directions_and_forms(self);
    find_scripts(self);
    return self;
}

void osd_line_free(OsdLine *self) {
    g_free(self->text);
    g_free(self->characters);
    g_free(self->forms);
    g_free(self->joining);
    g_free(self->levels);
    g_free(self->scripts);
    g_free(self);
}

gboolean osd_line_is_joined(const OsdLine *self, guint index) {
    const FriBidiArabicProp joining = self->joining[index];
    return FRIBIDI_ARAB_SHAPES(joining) && FRIBIDI_JOIN_SHAPE(joining) != 0 &&
           !FRIBIDI_IS_JOIN_SKIPPED(joining);
}

static gboolean continues_cluster(const OsdLine *self, guint i) {
    const gunichar character = self->characters[i];
    /* FriBidi leaves a filler for the first letter of a ligature, such as lam with alef. */
    const gboolean ends_ligature =
        self->forms[i - 1] == FRIBIDI_CHAR_FILL && self->characters[i - 1] != FRIBIDI_CHAR_FILL;
    return ends_ligature || g_unichar_ismark(character) ||
           (osd_character_is_invisible(character) && self->levels[i] == self->levels[i - 1]);
}

OsdSpan osd_line_cluster(const OsdLine *self, guint start) {
    guint end = start + 1;
    while (end < self->length && continues_cluster(self, end))
        end++;
    return (OsdSpan){start, end};
}
