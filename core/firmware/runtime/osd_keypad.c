/* Keys on pins: debouncing, repeating, long presses and chords, and a rotary encoder.
 * An interrupt may call all this, so it shares no RAM and no function with the rest. */
#include "osd_state.h"

#define FIRST_REPEAT_MS 400
#define REPEAT_MS 100
#define CHORD_MS 60 /* How long a key waits for the others of a chord. */
#define ARROWS 0x1eU
#define keypad osd_memory.keypad

#ifdef __SDCC
#pragma nooverlay
#endif

#if OSD_USES_OWN_KEYS
static osd_u16 word_at(osd_u16 place) {
    return (osd_u16)(osd_tables[place + 1] << 8 | osd_tables[place]);
}

static osd_u16 keys_word(osd_u8 at) {
    osd_u16 keys = word_at(OSD_HEAD_KEYS);
    return keys != 0 ? word_at(keys + at) : at == OSD_KEYS_AT_REPEATING ? ARROWS : 0;
}
#define REPEATING keys_word(OSD_KEYS_AT_REPEATING)
#else
#define REPEATING ARROWS
#endif

#if OSD_USES_GESTURES
/* Takes the keys that have just gone down, and gives those that count as pressed now. A key that
 * can be held long counts when it is let go, and one of a chord when no other has joined it. */
static osd_u16 follow_gestures(osd_u16 pressed) {
    osd_u16 gesture = keys_word(OSD_KEYS_AT_GESTURES);
    keypad.pending |=
        pressed & (keys_word(OSD_KEYS_AT_IN_CHORDS) | keys_word(OSD_KEYS_AT_HELD_LONG));
    pressed = (pressed & ~keypad.pending) | (keypad.pending & ~keypad.held);
    if (keypad.samples == CHORD_MS / OSD_KEYPAD_MS && !(keypad.held & (keypad.held - 1U)))
        pressed |= keypad.pending & ~keys_word(OSD_KEYS_AT_HELD_LONG);
    keypad.pending &= ~pressed;
    for (; gesture != 0 && osd_tables[gesture] != OSD_NONE; gesture += OSD_GESTURE_RECORD) {
        if (keypad.held == word_at(gesture + OSD_GESTURE_AT_MASK) &&
            keypad.samples == word_at(gesture + OSD_GESTURE_AT_SAMPLES)) {
            osd_key(osd_tables[gesture + OSD_GESTURE_AT_KEY]);
            keypad.pending = 0;
        }
    }
    return pressed;
}
#endif

void osd_keypad(osd_u16 keys_down) {
    OsdKeyMask down = (OsdKeyMask)keys_down;
    /* A key is down after three samples down, and up again after three samples up. */
    OsdKeyMask pressed = down & keypad.last & keypad.before_last & (OsdKeyMask)~keypad.held;
    osd_u8 key;
#if OSD_USES_GESTURES
    /* Only a press starts the count, so that the last key of a chord is no long press. */
    if (pressed != 0)
        keypad.samples = 0;
    else if (keypad.held & ~(down | keypad.last | keypad.before_last))
        keypad.samples = 0xffffU;
    else if (keypad.samples != 0xffffU)
        keypad.samples++;
#endif
    keypad.held = (keypad.held | pressed) & (down | keypad.last | keypad.before_last);
    keypad.before_last = keypad.last;
    keypad.last = down;
#if OSD_USES_GESTURES
    if (pressed != 0)
        keypad.countdown = 0;
    pressed = follow_gestures(pressed);
#endif

    if (keypad.countdown != 0 && --keypad.countdown == 0 && (down >> keypad.repeating & 1)) {
        osd_key(keypad.repeating);
        keypad.countdown = REPEAT_MS / OSD_KEYPAD_MS;
    }
    for (key = 0; pressed != 0; key++, pressed >>= 1) {
        if (pressed & 1) {
            osd_key(key);
            keypad.repeating = key;
            keypad.countdown = REPEATING >> key & 1 ? FIRST_REPEAT_MS / OSD_KEYPAD_MS : 0;
        }
    }
}

#if OSD_USES_ENCODER
/* A click is a whole cycle of the two pins, so that a bounce counts forth and back. */
void osd_encoder(osd_u8 pins_low) {
    osd_u8 quarter = (osd_u8)((pins_low & 3) ^ (pins_low >> 1 & 1));
    osd_u8 moved = (osd_u8)(quarter - keypad.quarter) & 3;
    keypad.quarter = quarter;
    if (moved != 2)
        keypad.turn += moved == 3 ? 0xff : moved;
    if (quarter != 0)
        return;
    if ((osd_u8)(keypad.turn + 1) > 2)
        osd_key((osd_u8)keys_word(keypad.turn & 0x80U ? OSD_KEYS_AT_ANTICLOCKWISE
                                                      : OSD_KEYS_AT_CLOCKWISE));
    keypad.turn = 0;
}
#endif
