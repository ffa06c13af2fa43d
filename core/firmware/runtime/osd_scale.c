/* Proportions, without the 32-bit arithmetic that an 8051 is so slow at. */
#include "osd_state.h"

osd_u16 osd_scale(osd_u16 value, osd_u16 range, osd_u16 dots) OSD_ON_STACK {
    osd_u16 result = 0;
    osd_u16 rest = 0;
    osd_u8 bits;
    if (value == range)
        return dots;
    for (bits = 16; bits != 0; bits--, dots = (osd_u16)(dots << 1)) {
        result = (osd_u16)(result << 1);
        if (rest >= (osd_u16)(range - rest)) {
            rest = (osd_u16)(rest + rest - range);
            result++;
        } else {
            rest = (osd_u16)(rest + rest);
        }
        if (dots & 0x8000U) {
            if (rest >= (osd_u16)(range - value)) {
                rest -= range;
                result++;
            }
            rest += value;
        }
    }
    return result;
}
