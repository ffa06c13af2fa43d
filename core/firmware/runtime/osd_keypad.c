/* Debouncing and repeating of keys on pins. */
#include "osd_state.h"

#define FIRST_REPEAT_MS 400
#define REPEAT_MS 100
#define keypad osd_memory.keypad

/* An interrupt may call this, so its variables must not share RAM with other functions'. */
#ifdef __SDCC
#pragma nooverlay
#endif
void osd_keypad(osd_u16 keys_down) {
    osd_u8 down = (osd_u8)keys_down;
    /* A key is down after three samples down, and up again after three samples up. */
    osd_u8 pressed = down & keypad.last & keypad.before_last & (osd_u8)~keypad.held;
    osd_u8 key;
    keypad.held = (keypad.held | pressed) & (down | keypad.last | keypad.before_last);
    keypad.before_last = keypad.last;
    keypad.last = down;

    if (keypad.countdown != 0 && --keypad.countdown == 0 && (down >> keypad.repeating & 1)) {
        osd_key(keypad.repeating);
        keypad.countdown = REPEAT_MS / OSD_KEYPAD_MS;
    }
    for (key = 0; pressed != 0; key++, pressed >>= 1) {
        if (pressed & 1) {
            osd_key(key);
            keypad.repeating = key;
            keypad.countdown =
                key >= OSD_KEY_UP && key <= OSD_KEY_RIGHT ? FIRST_REPEAT_MS / OSD_KEYPAD_MS : 0;
        }
    }
}
