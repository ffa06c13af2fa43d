/* The runtime's state, and what its files share. Not for the board's code: that has osd.h. */
#ifndef OSD_STATE_H
#define OSD_STATE_H

#include "osd.h"
#include "osd_chip.h"
#include "osd_format.h"

#define OSD_QUEUE_KEYS 8 /* A power of two. */

/* What the picture lacks. */
#define OSD_NEEDS_START 0x01U
#define OSD_NEEDS_SCREEN 0x02U
#define OSD_NEEDS_REFRESH 0x04U /* More has changed than `before` can tell. */
#define OSD_SUSPENDED 0x80U

/* What the drawing is at. Those from OSD_PHASE_START on run a script; the others walk the spans. */
enum {
    OSD_PHASE_IDLE,
    OSD_PHASE_LOAD,   /* A hidden screen's glyphs. */
    OSD_PHASE_PAINT,  /* Its cells. */
    OSD_PHASE_RETIRE, /* Takes glyphs off the screen whose slots are about to be reused. */
    OSD_PHASE_UPDATE,
    OSD_PHASE_START,
    OSD_PHASE_SETUP,
    OSD_PHASE_SHOW,
    OSD_PHASE_CLOSE
};

/* What a span shows for one value. */
typedef struct {
    osd_u16 text;  /* The place of its letters. */
    osd_u8 first;  /* Its first cell in the field; of a bar, the cell that is partly filled. */
    osd_u8 length; /* In cells; of a bar, the dots in that cell. */
    osd_u8 digits[OSD_NUMBER_CELLS / 2]; /* Four bits each, from the right. */
} OsdView;

/* The part that is used all the time, and so is in the 8051's direct RAM. */
typedef struct {
    osd_u8 screen, focus, language;
    osd_u8 needs, phase;
    osd_u8 sent; /* Bytes in this poll. */

    osd_u16 at;   /* The span, or the script's step. */
    osd_u8 cell;  /* The next in the span. */
    osd_u8 flags; /* The span's. */
    osd_u8 width, skip;
    osd_u8 compares;     /* Whether `before` holds. */
    osd_u8 wide;         /* The language's. */
    osd_u16 letters;     /* The language's. */
    osd_u8 plane;        /* Of the glyph that is being loaded. */
    osd_u8 span_changed; /* OSD_RUN_CODES, OSD_RUN_ATTRIBUTES */

    /* The one change that the picture does not show yet. */
    struct {
        osd_u8 focus, setting;
        osd_u16 value;
    } before;
} OsdState;

/* The rest, in its indirect RAM. */
typedef struct {
    OsdView views[2]; /* Now, and before. */
    osd_u16 shown;    /* The record of the screen that the chip holds; 0 for none. */
    osd_u8 wait_ms;
    osd_u16 idle_ms, idle_s;

    volatile osd_u8 queue_in, queue_out;
    volatile osd_u8 queue[OSD_QUEUE_KEYS];
    struct {
        osd_u8 last, before_last, held;
        osd_u8 repeating, countdown;
    } keypad;
    struct {
        osd_u16 crc;
        osd_u8 left, position;
        osd_u8 entry[OSD_STORE_ENTRY];
    } block;

    osd_u8 root;                     /* The screen on which `back` closes the OSD. */
    osd_u8 values[OSD_VALUE_BYTES];  /* The settings, and the way back. */
    osd_u8 loaded[OSD_LOADED_BYTES]; /* A bit for each slot that holds the right glyph. */
} OsdMemory;

#ifdef OSD_HOSTED
OsdState *osd_hosted_state(void);
OsdMemory *osd_hosted_memory(void);
#define osd (*osd_hosted_state())
#define osd_memory (*osd_hosted_memory())
#else
extern OsdState OSD_DATA osd;
extern OsdMemory OSD_IDATA osd_memory;
#endif

/* osd_bits.c: `place` is that of their description in the tables. */
osd_u8 osd_bits(osd_u16 place);
void osd_bits_store(osd_u16 place, osd_u8 value);

/* osd_settings.c */
osd_u16 osd_setting_record(osd_u8 setting);
osd_u16 osd_setting_value(osd_u8 setting); /* From its minimum. */
void osd_setting_store(osd_u8 setting, osd_u16 value);
osd_u8 osd_setting_step(osd_u8 setting, osd_u8 upwards); /* Returns whether it changed. */

/* osd_menu.c */
osd_u16 osd_language_record(void);
osd_u16 osd_screen_record(void);
void osd_menu_key(osd_u8 key);

/* osd_draw.c */
void osd_draw_change(osd_u8 setting); /* Call just before a setting, or else the focus, changes. */
void osd_draw_step(void);

/* osd_span.c: each does a bounded part, and returns 0 once there is no span left. */
osd_u8 osd_span_step(void);

/* osd_view.c: `view` is 0 for now and 1 for before. */
void osd_view_set(osd_u8 view, osd_u16 value);
osd_u16 osd_view_letter(osd_u8 view, osd_u8 cell); /* The place of the letter's record. */
osd_u16 osd_text_letter(osd_u16 text, osd_u8 index);

/* osd_glyph.c */
osd_u8 osd_glyph_ready(osd_u16 letter);
void osd_glyph_load(osd_u16 letter); /* A part of it. */
void osd_glyph_forget(osd_u16 letter);
void osd_glyph_forget_from(osd_u8 slot);

/* osd_script.c: does one step, and returns 0 at the end. */
osd_u8 osd_script_step(void);

#endif
