/* Small numbers that share bytes of RAM. The compiler lays them out. */
#include "osd_state.h"

#define BITS(at_name) osd_tables[place + (at_name)]

osd_u8 osd_bits(osd_u16 place) {
    return (osd_u8)((osd_u8)(osd_memory.values[BITS(OSD_BITS_AT_BYTE)] & BITS(OSD_BITS_AT_MASK)) >>
                    BITS(OSD_BITS_AT_SHIFT));
}

void osd_bits_store(osd_u16 place, osd_u8 value) {
    osd_u8 OSD_IDATA *byte = &osd_memory.values[BITS(OSD_BITS_AT_BYTE)];
    *byte &= (osd_u8)~BITS(OSD_BITS_AT_MASK);
    *byte |= (osd_u8)(value << BITS(OSD_BITS_AT_SHIFT));
}
