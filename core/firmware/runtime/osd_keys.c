/* The key queue, and what follows from debounced keys: repeats, long presses and chords.
 * An interrupt may call all this, so it shares no RAM and no function with the rest. */
#include "osd_state.h"

#define FIRST_REPEAT_MS 400
#define REPEAT_MS 100
#define CHORD_MS 60 /* How long a key waits for the others of a chord. */

#ifndef OSD_HOSTED
OsdKeys OSD_KEYS_SPACE osd_keys;
#endif

#ifdef __SDCC
#pragma nooverlay
#endif

#define QUEUED(count) osd_keys.queue[(count) & (OSD_QUEUE_BYTES - 1)]
#define NO_KEY 0x0f

osd_u8 osd_key(osd_u8 key) {
    if ((osd_u8)(osd_keys.queue_in - osd_keys.queue_out) == OSD_QUEUE_KEYS)
        return 0;
#if !OSD_USES_OWN_KEYS
    if (key > OSD_KEY_BACK)
        key = NO_KEY;
    if (osd_keys.queue_in & OSD_QUEUE_BYTES)
        key = (osd_u8)(key << 4) | (QUEUED(osd_keys.queue_in) & 0x0f);
    else
        key |= QUEUED(osd_keys.queue_in) & 0xf0;
#endif
    QUEUED(osd_keys.queue_in) = key;
    osd_keys.queue_in++;
    return 1;
}

osd_u8 osd_take_key(void) {
    osd_u8 key = QUEUED(osd_keys.queue_out);
#if !OSD_USES_OWN_KEYS
    if (osd_keys.queue_out & OSD_QUEUE_BYTES)
        key >>= 4;
    key &= 0x0f;
    if (key == NO_KEY)
        key = OSD_NONE;
#endif
    osd_keys.queue_out++;
    return key;
}

#if OSD_USES_GESTURES
/* Leaves in `pressed` the keys that count as pressed now. One that can be held long counts when it
 * is let go, and one of a chord when no other has joined it. */
static void hold_back_presses(void) {
    /* Only a press starts the count, so that the last key of a chord is no long press. */
    if (osd_keys.pressed != 0) {
        osd_keys.samples = 0;
        osd_keys.countdown = 0;
    } else if (osd_keys.held != osd_keys.followed) {
        osd_keys.samples = 0xffffU;
    } else if (osd_keys.samples != 0xffffU) {
        osd_keys.samples++;
    }
    osd_keys.followed = osd_keys.held;
    osd_keys.pending |= osd_keys.pressed & (OsdKeyMask)(OSD_HEAD(CHORD_KEYS) | OSD_HEAD(LONG_KEYS));
    osd_keys.pressed &= ~osd_keys.pending;
    osd_keys.pressed |= osd_keys.pending & ~osd_keys.held;
    if (osd_keys.samples == CHORD_MS / OSD_KEYPAD_MS && !(osd_keys.held & (osd_keys.held - 1U)))
        osd_keys.pressed |= osd_keys.pending & (OsdKeyMask)~OSD_HEAD(LONG_KEYS);
    osd_keys.pending &= ~osd_keys.pressed;
}

static void find_gestures(void) {
    const osd_u8 OSD_CODE *gesture = osd_tables + OSD_HEAD(GESTURES);
    for (; OSD_HEAD(GESTURES) != 0 && *gesture != OSD_NONE; gesture += OSD_GESTURE_RECORD) {
        if (osd_keys.held == (OsdKeyMask)OSD_WORD_AT(gesture + OSD_GESTURE_AT_MASK) &&
            osd_keys.samples == OSD_WORD_AT(gesture + OSD_GESTURE_AT_SAMPLES)) {
            osd_key(gesture[OSD_GESTURE_AT_KEY]);
            osd_keys.pending = 0;
        }
    }
}
#endif

#if OSD_USES_ENCODER
void osd_encoder_follow(void) {
    if (osd_keys.clicks & 0x80U)
        osd_keys.clicks += osd_key((osd_u8)OSD_HEAD(ANTICLOCKWISE_KEY));
    else if (osd_keys.clicks != 0)
        osd_keys.clicks -= osd_key((osd_u8)OSD_HEAD(CLOCKWISE_KEY));
}
#endif

void osd_keys_follow(void) {
    osd_u8 key;
#if OSD_USES_ENCODER
    osd_encoder_follow();
#endif
#if OSD_USES_GESTURES
    hold_back_presses();
    find_gestures();
#endif
    if (osd_keys.pressed != 0) {
        osd_keys.repeating = osd_keys.pressed & (OsdKeyMask)OSD_HEAD(REPEATING_KEYS);
        osd_keys.countdown = FIRST_REPEAT_MS / OSD_KEYPAD_MS;
    } else if (osd_keys.countdown != 0 && --osd_keys.countdown == 0) {
        osd_keys.pressed = osd_keys.repeating &= osd_keys.last;
        osd_keys.countdown = REPEAT_MS / OSD_KEYPAD_MS;
    }
    for (key = 0; osd_keys.pressed != 0; key++, osd_keys.pressed >>= 1) {
        if (osd_keys.pressed & 1)
            osd_key(key);
    }
}
