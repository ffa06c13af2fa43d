/* Reads the tables. SDCC takes twenty bytes of code to index them, and six to call these.
 * They lie at the tip of the stack, so none calls another but as its last act. */
#include "osd_state.h"

osd_u8 osd_byte(osd_u16 offset) {
    return osd_tables[offset];
}

osd_u16 osd_word(osd_u16 offset) {
    return OSD_WORD_AT(osd_tables + offset);
}

osd_u8 osd_source_byte(osd_u8 at) {
    return (osd_tables + osd_link.source)[at];
}

osd_u8 osd_driver_byte(osd_u8 at) {
    return (osd_tables + osd_link.screen)[at];
}

osd_u8 osd_span_byte(osd_u8 at) {
    return (osd_tables + osd.at)[at];
}

osd_u8 osd_next_byte(void) {
    return osd_byte(osd.at++);
}

#if OSD_USES_ALPHABETS
#define LETTERS osd_memory.letters
#else
#define LETTERS OSD_HEAD(LETTERS)
#endif

#define LETTER (osd_tables + LETTERS + osd.letter * (osd_u8)OSD_HEAD(LETTER_BYTES))

osd_u8 osd_letter_byte(osd_u8 at) {
    return LETTER[at];
}

#if OSD_USES_FONT_RAM
osd_u16 osd_letter_glyph(void) {
    return OSD_WORD_AT(LETTER + OSD_LETTER_AT_GLYPH);
}
#endif

osd_u8 osd_setting_byte(osd_u8 at) {
    return OSD_SETTING_IN_TABLES(osd.setting)[at];
}

osd_u16 osd_setting_word(osd_u8 at) {
    return OSD_WORD_AT(OSD_SETTING_IN_TABLES(osd.setting) + at);
}

osd_u16 osd_language_word(osd_u8 at) {
    return osd_word(
        (osd_u16)(OSD_HEAD(LANGUAGES) + osd.language * (osd_u8)OSD_LANGUAGE_RECORD + at));
}

osd_u16 osd_shown_word(osd_u8 at) {
    return osd_word(osd.shown + at);
}

#if OSD_USES_MORE
osd_u16 osd_more_word(osd_u8 at) {
    return osd_word(osd.more + at);
}
#endif
