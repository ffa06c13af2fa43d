/* Font RAM. The compiler has given every letter its slot, so one bit a slot tells what is loaded.
 */
#include "osd_state.h"

#define BIT_OF(slot) ((osd_u8)(1 << ((slot)&7)))

void osd_glyph_abandon(void) {
    osd.plane = 0;
    osd.fresh = 0;
    osd_link.part = 0;
}

void osd_glyph_forget_from(osd_u8 slot) {
    osd_u8 keep = (osd_u8)(BIT_OF(slot) - 1);
    for (slot >>= 3; slot < OSD_LOADED_BYTES; slot++) {
        osd_memory.loaded[slot] &= keep;
        keep = 0;
    }
    osd_glyph_abandon();
}

/* OSD_NONE if there is nothing to load. */
static osd_u8 slot_of(osd_u16 letter) {
    if (osd_tables[OSD_HEAD_LETTER_SHIFT] == 1 || osd_word(letter + OSD_LETTER_AT_GLYPH) == 0)
        return OSD_NONE;
    return (osd_u8)(osd_tables[letter + OSD_LETTER_AT_CODE] - osd_tables[OSD_HEAD_FIRST_SLOT]);
}

osd_u8 osd_glyph_ready(osd_u16 letter) {
    osd_u8 slot;
    if (osd_tables[letter + OSD_LETTER_AT_BANK] & OSD_LETTER_SHARED)
        return osd.fresh;
    slot = slot_of(letter);
    return slot == OSD_NONE ? 1 : osd_memory.loaded[slot >> 3] & BIT_OF(slot);
}

#if OSD_USES_TABS
osd_u8 osd_glyph_is_pinned(osd_u16 letter) {
    osd_u8 slot = slot_of(letter);
    return slot == OSD_NONE || slot < osd_tables[osd_language_record() + OSD_LANGUAGE_AT_PINNED];
}
#endif

void osd_glyph_load(osd_u16 letter) {
    osd_u8 slot;
    osd_link.codes[0] = (osd_u8)(osd_tables[letter + OSD_LETTER_AT_CODE] + osd.plane);
    osd_link.source = (osd_u16)(osd_word(letter + OSD_LETTER_AT_GLYPH) +
                                osd.plane * osd_tables[OSD_HEAD_GLYPH_BYTES]);
    if (!osd_chip_glyph())
        return;
    osd_link.part = 0;
    if ((osd_tables[letter + OSD_LETTER_AT_BANK] & OSD_LETTER_TRIPLE) && ++osd.plane != 3)
        return;
    osd.plane = 0;
    osd.fresh = 1;
    slot = slot_of(letter);
    osd_memory.loaded[slot >> 3] |= BIT_OF(slot);
}
