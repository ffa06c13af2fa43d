/* Small numbers that share bytes of RAM, as the compiler lays them out. */
#include "osd_state.h"

osd_u8 osd_bits(osd_u16 place) {
    const osd_u8 OSD_CODE *bits = osd_tables + place;
    osd_u8 value = osd_memory.values[bits[OSD_BITS_AT_BYTE]] & bits[OSD_BITS_AT_MASK];
    return value >> bits[OSD_BITS_AT_SHIFT];
}

void osd_bits_store(osd_u16 place, osd_u8 value) {
    const osd_u8 OSD_CODE *bits = osd_tables + place;
    osd_u8 OSD_IDATA *byte = &osd_memory.values[bits[OSD_BITS_AT_BYTE]];
    value <<= bits[OSD_BITS_AT_SHIFT];
    *byte ^= (osd_u8)(*byte ^ value) & bits[OSD_BITS_AT_MASK];
}

OsdValue osd_bits_of(osd_u8 setting) {
#if OSD_USES_WIDE_VALUES
    const osd_u8 OSD_CODE *record = OSD_SETTING_IN_TABLES(setting);
    const osd_u8 OSD_IDATA *low;
    if (record[OSD_SETTING_AT_RANGE + 1] != 0) {
        low = &osd_memory.values[record[OSD_SETTING_AT_BITS + OSD_BITS_AT_BYTE]];
        return (osd_u16)(low[1] << 8 | low[0]);
    }
#endif
    return osd_bits(OSD_SETTING_PLACE(setting) + OSD_SETTING_AT_BITS);
}

void osd_swap(osd_u8 OSD_IDATA *first, osd_u8 size) {
    osd_u8 OSD_IDATA *second = first + size;
    osd_u8 kept;
    do {
        kept = *first;
        *first++ = *second;
        *second++ = kept;
    } while (--size != 0);
}
