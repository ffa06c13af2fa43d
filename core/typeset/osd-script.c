#include "typeset/osd-script.h"

#include <fribidi.h>
#include <pango/pango.h>

gboolean osd_script_needs_outlines(GUnicodeScript script) {
    static const GUnicodeScript scripts[] = {
        G_UNICODE_SCRIPT_BALINESE,  G_UNICODE_SCRIPT_BENGALI,  G_UNICODE_SCRIPT_DEVANAGARI,
        G_UNICODE_SCRIPT_GUJARATI,  G_UNICODE_SCRIPT_GURMUKHI, G_UNICODE_SCRIPT_JAVANESE,
        G_UNICODE_SCRIPT_KANNADA,   G_UNICODE_SCRIPT_KHMER,    G_UNICODE_SCRIPT_MALAYALAM,
        G_UNICODE_SCRIPT_MONGOLIAN, G_UNICODE_SCRIPT_MYANMAR,  G_UNICODE_SCRIPT_NKO,
        G_UNICODE_SCRIPT_ORIYA,     G_UNICODE_SCRIPT_SINHALA,  G_UNICODE_SCRIPT_SYRIAC,
        G_UNICODE_SCRIPT_TAMIL,     G_UNICODE_SCRIPT_TELUGU,   G_UNICODE_SCRIPT_TIBETAN,
    };
    for (gsize i = 0; i < G_N_ELEMENTS(scripts); i++) {
        if (scripts[i] == script)
            return TRUE;
    }
    return FALSE;
}

gboolean osd_character_is_invisible(gunichar character) {
    const gboolean selects_variant = (character >= 0xfe00 && character <= 0xfe0f) ||
                                     (character >= 0xe0100 && character <= 0xe01ef);
    return selects_variant || pango_is_zero_width(character) ||
           FRIBIDI_IS_ISOLATE(fribidi_get_bidi_type(character)) || character == 0x061c;
}

static gboolean needs_shaping(gunichar character) {
    const GUnicodeScript script = g_unichar_get_script(character);
    const FriBidiCharType direction = fribidi_get_bidi_type(character);
    return g_unichar_ismark(character) || g_unichar_iswide(character) ||
           osd_character_is_invisible(character) || FRIBIDI_IS_RTL(direction) ||
           script == G_UNICODE_SCRIPT_THAI || script == G_UNICODE_SCRIPT_LAO ||
           script == G_UNICODE_SCRIPT_HANGUL || osd_script_needs_outlines(script);
}

gboolean osd_text_needs_shaping(const char *text) {
    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
    g_return_val_if_fail(composed != NULL, FALSE);
    for (const char *c = composed; *c != '\0'; c = g_utf8_next_char(c)) {
        if (needs_shaping(g_utf8_get_char(c)))
            return TRUE;
    }
    return FALSE;
}

gboolean osd_text_is_right_to_left(const char *text) {
    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        const FriBidiCharType direction = fribidi_get_bidi_type(g_utf8_get_char(c));
        if (FRIBIDI_IS_LETTER(direction))
            return FRIBIDI_IS_RTL(direction) != 0;
    }
    return FALSE;
}
