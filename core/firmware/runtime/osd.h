/* The on-screen display's API. osd_ids.h names the project's screens, settings and actions.
 *
 *     osd_start();
 *     for (;;) {
 *         osd_tick(milliseconds since the last call);
 *         osd_poll();
 *     }
 *
 * Only osd_poll() uses the bus; every other call returns at once. Only osd_key(), osd_keypad()
 * and osd_encoder() may be called from an interrupt. */
#ifndef OSD_H
#define OSD_H

#include "osd_port.h"

#define OSD_NONE 0xff /* No screen, setting or action. */

/* osd_ids.h names the project's own, which follow these. */
enum {
    OSD_KEY_MENU,
    OSD_KEY_UP,
    OSD_KEY_DOWN,
    OSD_KEY_LEFT,
    OSD_KEY_RIGHT,
    OSD_KEY_ENTER,
    OSD_KEY_BACK
};

/* What osd_poll() returns. */
enum {
    OSD_IDLE,     /* The picture is up to date. */
    OSD_BUSY,     /* There is more to do. */
    OSD_BUS_FAULT /* The chip did not answer. Later polls try again, and then redraw everything. */
};

/* Call first. Every setting has its default and the OSD is closed. The polls that follow set up the
 * chip, whose video timing must be running by then. */
void osd_start(void);

/* Takes one key from the queue, and sends a bounded part of what there is to draw. */
osd_u8 osd_poll(void);

/* Tells how much time has gone by. Timeouts, and the pauses that a chip needs, depend on it. */
void osd_tick(osd_u16 milliseconds);

/* Queues a key press. Returns 0 if the queue is full. Call it from one place only: the main loop or
 * one interrupt. */
osd_u8 osd_key(osd_u8 key);

/* For keys on pins: call every OSD_KEYPAD_MS with bit n set while key n is down. It debounces,
 * calls osd_key(), repeats an arrow key that is held, and knows long presses and chords. */
#define OSD_KEYPAD_MS 5
void osd_keypad(osd_u16 keys_down);

/* For a project's <encoder>: call at least once between any two changes of its pins, with bit 0 set
 * while pin a is low, and bit 1 while b is. Call it from where osd_keypad() is called. */
void osd_encoder(osd_u8 pins_low);

/* Opens a screen on its first item; `back` then closes the OSD. A pop-up takes the place of an open
 * menu, which returns when the pop-up ends. */
void osd_open(osd_u8 screen);
void osd_dismiss(void); /* Ends a pop-up, if one shows. */
void osd_close(void);
osd_u8 osd_screen(void); /* OSD_NONE while closed. */

/* A choice's value is the number of its option. A value out of range is taken as the nearest end.
 * Neither osd_set() nor osd_defaults() calls osd_on_change(). */
osd_s16 osd_get(osd_u8 setting);
void osd_set(osd_u8 setting, osd_s16 value);
void osd_defaults(void); /* Leaves those with source="firmware" as they are. */

/* For a project with <text> settings. Both take UTF-8. A text that is too long is cut, and a
 * character that is not among its letters shows as '?', or without one as a space; then the answer
 * is 0. osd_get_text() leaves out the spaces at both ends, and what does not fit in `size`. */
osd_u8 osd_set_text(osd_u8 setting, const char *text) OSD_ON_STACK;
void osd_get_text(osd_u8 setting, char *text, osd_u8 size) OSD_ON_STACK;

osd_u8 osd_language(void);
void osd_set_language(osd_u8 language);

/* For standby: the bus is left alone, and keys are dropped, until osd_redraw(). */
void osd_suspend(void);

/* Sends everything again, as after power-on. Call it after standby, and after a chip reset. */
void osd_redraw(void);

/* You define these two. osd_poll() calls them, and they may call anything here but osd_poll(). */
void osd_on_change(osd_u8 setting, osd_s16 value);
void osd_on_action(osd_u8 action);

/* The settings as one block of OSD_BLOCK_BYTES, to keep in an EEPROM. The block knows a setting or
 * an option by its id, so that a later firmware keeps those that it still has.
 *
 * A byte at a time, which needs no buffer: write osd_block_byte(0), osd_block_byte(1)... To load,
 * call osd_block_begin(), then feed bytes for as long as the answer is OSD_BLOCK_MORE. */
enum {
    OSD_BLOCK_MORE,
    OSD_BLOCK_LOADED,
    OSD_BLOCK_BAD /* Blank or damaged: every setting now has its default. */
};
osd_u8 osd_block_byte(osd_u16 index);
void osd_block_begin(void);
osd_u8 osd_block_feed(osd_u8 next);

/* The same through a buffer. An older block may be longer than OSD_BLOCK_BYTES. */
void osd_block_save(osd_u8 *block) OSD_ON_STACK;
osd_u8 osd_block_load(const osd_u8 *block, osd_u16 size) OSD_ON_STACK;

#endif
