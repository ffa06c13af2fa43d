/* Font RAM. The compiler has given each letter its slot, so one bit a slot tells what is loaded. */
#include "osd_state.h"

#define BIT_OF(slot) ((osd_u8)(1 << ((slot)&7)))
#define SLOT() ((osd_u8)(osd_letter_byte(OSD_LETTER_AT_CODE) - (osd_u8)OSD_HEAD(FIRST_SLOT)))
#define HAS_NO_GLYPH() (OSD_HEAD(GLYPH_BYTES) == 0 || osd_letter_glyph() == 0)

void osd_glyph_abandon(void) {
#if OSD_USES_TRIPLE_GLYPHS
    osd_memory.plane = 0;
#endif
#if OSD_USES_SHARED_SLOTS
    osd_memory.fresh = 0;
#endif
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

osd_u8 osd_glyph_ready(void) {
    osd_u8 slot;
#if OSD_USES_SHARED_SLOTS
    if (osd_letter_byte(OSD_LETTER_AT_BANK) & OSD_LETTER_SHARED)
        return osd_memory.fresh;
#endif
    if (HAS_NO_GLYPH())
        return 1;
    slot = SLOT();
    return osd_memory.loaded[slot >> 3] & BIT_OF(slot);
}

#if OSD_USES_TABS
osd_u8 osd_glyph_is_pinned(void) {
    OSD_RETURN_WHETHER(HAS_NO_GLYPH() ||
                       SLOT() < (osd_u8)osd_language_word(OSD_LANGUAGE_AT_PINNED));
}
#endif

void osd_glyph_load(void) {
    osd_u8 slot;
    OSD_SPEND(2);
    osd_link.codes[0] = osd_letter_byte(OSD_LETTER_AT_CODE);
    osd_link.source = osd_letter_glyph();
    osd_link.count = (osd_u8)OSD_HEAD(GLYPH_PART);
#if OSD_USES_TRIPLE_GLYPHS
    osd_link.codes[0] += osd_memory.plane;
    osd_link.source += (osd_u16)(osd_memory.plane * (osd_u8)OSD_HEAD(GLYPH_BYTES));
#endif
    if (!osd_chip_glyph())
        return;
    osd_link.part = 0;
#if OSD_USES_TRIPLE_GLYPHS
    if ((osd_letter_byte(OSD_LETTER_AT_BANK) & OSD_LETTER_TRIPLE) && ++osd_memory.plane != 3)
        return;
    osd_memory.plane = 0;
#endif
#if OSD_USES_SHARED_SLOTS
    osd_memory.fresh = 1;
#endif
    slot = SLOT();
    osd_memory.loaded[slot >> 3] |= BIT_OF(slot);
}
