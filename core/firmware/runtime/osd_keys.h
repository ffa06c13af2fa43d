/* osd_keypad() and osd_encoder() in two halves each, for an interrupt that is to call no function:
 * one that does must save every register, which takes 13 more bytes of stack.
 *
 * Every OSD_KEYPAD_MS the interrupt uses the OSD_SAMPLE_ macros. For each time that it has, the
 * main loop calls osd_keys_follow() with that interrupt disabled. A press waits until then. */
#ifndef OSD_KEYS_H
#define OSD_KEYS_H

#include "osd.h"
#include "osd_config.h"

#define OSD_QUEUE_KEYS 8 /* A power of two. */

#if OSD_USES_MANY_PINS
typedef osd_u16 OsdKeyMask;
#else
typedef osd_u8 OsdKeyMask;
#endif

#if OSD_USES_OWN_KEYS
#define OSD_QUEUE_BYTES OSD_QUEUE_KEYS
#define OSD_KEYS_SPACE OSD_IDATA /* Direct RAM is short in a large design. */
#else
#define OSD_QUEUE_BYTES (OSD_QUEUE_KEYS / 2) /* Four bits are enough for a key. */
#define OSD_KEYS_SPACE OSD_DATA
#endif

typedef struct {
    volatile OsdKeyMask last, before_last; /* Samples. */
    volatile OsdKeyMask held, pressed;     /* Debounced; and gone down since they were followed. */
    OsdKeyMask repeating;
    osd_u8 countdown;
#if OSD_USES_GESTURES
    OsdKeyMask followed; /* `held`, the last time. */
    OsdKeyMask pending;  /* Pressed, and perhaps the start of a gesture. */
    osd_u16 samples;     /* Since `held` changed. */
#endif
#if OSD_USES_ENCODER
    osd_u8 quarter;      /* Of a cycle. */
    osd_u8 turn, clicks; /* The quarters since it rested, and the cycles to follow; with a sign. */
#endif
    volatile osd_u8 queue_in, queue_out;
    volatile osd_u8 queue[OSD_QUEUE_BYTES];
} OsdKeys;

#ifdef OSD_HOSTED
OsdKeys *osd_hosted_keys(void);
#define osd_keys (*osd_hosted_keys())
#else
extern OsdKeys OSD_KEYS_SPACE osd_keys;
#endif

#define OSD_QUEUE_HAS_KEY() (osd_keys.queue_out != osd_keys.queue_in)
osd_u8 osd_take_key(void); /* For osd_poll(), if one waits. */

/* A key is down after three samples down, and up again after three samples up. */
#define OSD_SAMPLE_KEYS(keys_down)                                                                 \
    do {                                                                                           \
        OsdKeyMask down = (OsdKeyMask)(keys_down);                                                 \
        osd_keys.held &= osd_keys.before_last | osd_keys.last | down;                              \
        osd_keys.before_last &= osd_keys.last & down & (OsdKeyMask)~osd_keys.held;                 \
        osd_keys.held |= osd_keys.before_last;                                                     \
        osd_keys.pressed |= osd_keys.before_last;                                                  \
        osd_keys.before_last = osd_keys.last;                                                      \
        osd_keys.last = down;                                                                      \
    } while (0)

/* A click is a whole cycle of the two pins, so that a bounce counts forth and back. */
#define OSD_SAMPLE_ENCODER(pins_low)                                                               \
    do {                                                                                           \
        osd_u8 quarter = (osd_u8)((pins_low)&3);                                                   \
        quarter ^= quarter >> 1;                                                                   \
        osd_keys.quarter = (osd_u8)(quarter - osd_keys.quarter) & 3;                               \
        if (osd_keys.quarter == 1)                                                                 \
            osd_keys.turn++;                                                                       \
        if (osd_keys.quarter == 3)                                                                 \
            osd_keys.turn--;                                                                       \
        osd_keys.quarter = quarter;                                                                \
        if (quarter == 0) {                                                                        \
            if ((osd_u8)(osd_keys.turn + 1) > 2)                                                   \
                osd_keys.clicks += osd_keys.turn & 0x80U ? (osd_u8)0xff : (osd_u8)1;               \
            osd_keys.turn = 0;                                                                     \
        }                                                                                          \
    } while (0)

/* Queues what was pressed or turned, repeats a key that is held, and knows gestures. */
void osd_keys_follow(void);
void osd_encoder_follow(void); /* Its part of that. */

#endif
