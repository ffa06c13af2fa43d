/* Keys and a rotary encoder on pins, in one call each. osd_keys.h has their halves. */
#include "osd_keys.h"

#ifdef __SDCC
#pragma nooverlay
#endif

void osd_keypad(osd_u16 keys_down) {
    OSD_SAMPLE_KEYS(keys_down);
    osd_keys_follow();
}

#if OSD_USES_ENCODER
void osd_encoder(osd_u8 pins_low) {
    OSD_SAMPLE_ENCODER(pins_low);
    osd_encoder_follow();
}
#endif
