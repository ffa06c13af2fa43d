/* The runtime's state, and what its files share. Not for the board's code: that has osd.h.
 * osd_config.h has an OSD_USES_ macro for each part that a project may do without. */
#ifndef OSD_STATE_H
#define OSD_STATE_H

#include "osd.h"
#include "osd_chip.h"
#include "osd_format.h"

#define OSD_QUEUE_KEYS 8    /* A power of two. */
#define OSD_DIGIT_PAUSE_S 2 /* After this, a digit begins a new number. */

/* What the picture lacks. */
#define OSD_NEEDS_START 0x01U
#define OSD_NEEDS_SCREEN 0x02U
#define OSD_NEEDS_REFRESH 0x04U /* More has changed than `before` can tell. */
#define OSD_NEEDS_UPDATE 0x08U
#define OSD_NEEDS_LOOK 0x10U
#define OSD_SUSPENDED 0x80U

/* What the drawing is at. Those from OSD_PHASE_START on run a script; the others walk the spans. */
enum {
    OSD_PHASE_IDLE,
    OSD_PHASE_LOAD,   /* A hidden screen's glyphs. */
    OSD_PHASE_PAINT,  /* Its cells. */
    OSD_PHASE_TURN,   /* A tab's page over the last, but for glyphs whose slots the last uses. */
    OSD_PHASE_FILL,   /* Those. */
    OSD_PHASE_RETIRE, /* Takes glyphs off the screen whose slots are about to be reused. */
    OSD_PHASE_UPDATE,
    OSD_PHASE_START,
    OSD_PHASE_SETUP,
    OSD_PHASE_LOOK,
    OSD_PHASE_SHOW,
    OSD_PHASE_CLOSE
};

/* What the glass shows. */
enum { OSD_GLASS_CLOSED, OSD_GLASS_HIDDEN, OSD_GLASS_SHOWING };

/* Why spans are drawn whole, though nothing of their own has changed. */
#define OSD_FORCED_BY_CASE 0x01U
#define OSD_FORCED_BY_LIST 0x02U

#if OSD_USES_OWN_KEYS
typedef osd_u16 OsdKeyMask;
#else
typedef osd_u8 OsdKeyMask;
#endif

/* What a span shows for one value. */
typedef struct {
    osd_u16 text;  /* The place of its letters. */
    osd_u8 first;  /* Its first cell in the field; of a bar, the cell that is partly filled. */
    osd_u8 length; /* In cells; of a bar, the dots in that cell. */
    osd_u8 digits[OSD_NUMBER_CELLS / 2]; /* Four bits each, from the right. */
} OsdView;

/* Where on a screen the user is. */
typedef struct {
    osd_u8 focus;
#if OSD_USES_ADJUSTING
    osd_u8 adjusting; /* A setting, or one of a text's characters. */
#endif
#if OSD_USES_LISTS
    osd_u8 top; /* How many of the list's shown items lie above it. */
    osd_u8 more_below;
#endif
} OsdSpot;

/* The part that is used all the time, and so is in the 8051's direct RAM. */
typedef struct {
    osd_u8 screen, language;
    osd_u8 needs, phase;
    osd_u8 sent; /* Bytes in this poll. */

    osd_u16 at;          /* The span, or the script's step. */
    osd_u8 cell;         /* The next in the span. */
    osd_u8 flags;        /* The span's. */
    osd_u8 compares;     /* Whether `before` holds. */
    osd_u16 letters;     /* The language's. */
    osd_u8 span_changed; /* OSD_RUN_CODES, OSD_RUN_ATTRIBUTES */
#if OSD_USES_WIDE_LETTERS
    osd_u8 wide; /* The language's. */
#endif
#if OSD_USES_FONT_RAM
    osd_u8 plane; /* Of the glyph that is being loaded. */
    osd_u8 fresh; /* Whether the next cell's shared glyph has just been loaded. */
#endif

    /* The picture shows `before`, and one setting's old value. */
    OsdSpot now, before;
    osd_u8 changed_setting;
    osd_u16 old_value;
} OsdState;

/* The rest, in its indirect RAM. */
typedef struct {
    OsdView views[2]; /* Now, and before. */
    osd_u16 shown;    /* The record of the screen that the chip holds. */
    osd_u8 glass;
    osd_u8 wait_ms;
    osd_u16 idle_ms, idle_s;
    osd_u8 root; /* The family of the screen on which `back` closes the OSD. */

#if OSD_USES_CONDITIONS
    osd_u8 unsettled; /* Whether the focus or a pop-up may have to follow a change. */
    osd_u8 past;      /* Whether `now` and `before` have changed places. */
    osd_u8 forced;
#endif
#if OSD_USES_LISTS
    osd_u8 rank, old_rank; /* The shown items so far, in the walk of the spans. */
    osd_u8 row_offset;
#endif
#if OSD_USES_POPUPS
    osd_u8 under_screen, under_focus; /* The menu that a pop-up stands in for. */
#endif
#if OSD_USES_WANDER
    osd_u16 wander_ms, wander_step;
#endif
#if OSD_USES_DIGITS
    osd_u16 typed;
#endif

    volatile osd_u8 queue_in, queue_out;
    volatile osd_u8 queue[OSD_QUEUE_KEYS];
    struct {
        OsdKeyMask last, before_last, held;
        osd_u8 repeating, countdown;
#if OSD_USES_GESTURES
        OsdKeyMask pending; /* Pressed, and perhaps the start of a gesture. */
        osd_u16 samples;    /* Since `held` changed. */
#endif
#if OSD_USES_ENCODER
        osd_u8 quarter, turn; /* Of a cycle; and how many it has gone, with a sign. */
#endif
    } keypad;
    struct {
        osd_u16 crc;
        osd_u8 left, position;
        osd_u8 entry[OSD_STORE_ENTRY];
    } block;

#if OSD_USES_FONT_RAM
    osd_u8 loaded[OSD_LOADED_BYTES]; /* A bit for each slot that holds the right glyph. */
#endif
    osd_u8 values[OSD_VALUE_BYTES]; /* The settings, and the way back. */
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

#if OSD_USES_CONDITIONS
#define OSD_UNSETTLE() (osd_memory.unsettled = 1)
#else
#define OSD_UNSETTLE() ((void)0)
#endif

/* osd_main.c */
osd_u16 osd_timeout(void); /* The open screen's, in seconds; 0 for none. */
#if OSD_USES_CONDITIONS
void osd_settle(void); /* Lets pop-ups, the focus and the list follow what has changed. */
#else
#define osd_settle() ((void)0)
#endif

/* osd_bits.c: `place` is that of their description in the tables. */
osd_u8 osd_bits(osd_u16 place);
void osd_bits_store(osd_u16 place, osd_u8 value);

/* osd_settings.c: values count from the setting's minimum. */
osd_u16 osd_setting_record(osd_u8 setting);
osd_u8 osd_setting_flags(osd_u8 setting);
osd_u16 osd_setting_stored(osd_u8 setting);
void osd_setting_store(osd_u8 setting, osd_u16 value);
void osd_setting_put(osd_u8 setting, osd_s16 number);
void osd_setting_reset(osd_u8 setting);
void osd_setting_step(osd_u8 setting, osd_u8 upwards); /* As the user does, with a callback. */

/* osd_links.c: settings that depend on others. */
#if OSD_USES_LINKS
osd_u8 osd_setting_link(osd_u8 setting, osd_u8 which) OSD_ON_STACK;
osd_u8 osd_setting_holder(osd_u8 setting); /* The setting whose RAM has its value now. */
osd_u16 osd_setting_low(osd_u8 setting);
osd_u16 osd_setting_high(osd_u8 setting);
osd_u16 osd_setting_value(osd_u8 setting); /* The stored one, within those two. */
void osd_setting_tell(osd_u8 setting);
#else
#define osd_setting_holder(setting) (setting)
#define osd_setting_low(setting) 0U
#define osd_setting_high(setting) osd_word(osd_setting_record(setting) + OSD_SETTING_AT_RANGE)
#define osd_setting_value(setting) osd_setting_stored(setting)
#define osd_setting_tell(setting) osd_on_change(setting, osd_get(setting))
#endif

/* osd_screen.c: the open screen, and the way back. */
osd_u16 osd_language_record(void);
osd_u16 osd_screen_record(void);
osd_u16 osd_more_word(osd_u8 at);
#define osd_more_byte(at) ((osd_u8)osd_more_word(at))
#define osd_screen_is(flag) (osd_more_byte(OSD_MORE_AT_FLAGS) & (flag))
osd_u8 osd_item_count(void);
osd_u8 osd_item_byte(osd_u8 at); /* Of the item that has the focus. */
void osd_restart_timeout(void);
void osd_go_to(osd_u8 screen);
void osd_descend(osd_u8 screen);
void osd_go_back(void);

/* osd_popup.c */
osd_u8 osd_popup_shows(void);
osd_u8 osd_popup_open(osd_u8 screen); /* Returns 0, with any pop-up ended, for another screen. */
void osd_popup_settle(void);

/* osd_menu.c */
void osd_menu_key(osd_u8 key);
void osd_menu_enter(void);
void osd_menu_back(void);

/* osd_focus.c */
osd_u16 osd_item_rule(osd_u8 item, osd_u8 at) OSD_ON_STACK;
osd_u8 osd_takes_focus(osd_u8 item);
osd_u8 osd_focus_move(osd_u8 meaning); /* Returns whether that key is one that moves it. */
void osd_focus_settle(void);

/* osd_list.c */
void osd_list_settle(void) OSD_ON_STACK;

/* osd_adjust.c: each returns whether it has dealt with the key. */
osd_u8 osd_adjust_key(osd_u8 meaning);
osd_u8 osd_digit_key(osd_u8 meaning);

/* osd_text.c: OSD_NONE if the setting, one of a text's characters, cannot be it. */
osd_u8 osd_text_find(osd_u8 setting, osd_u16 character) OSD_ON_STACK;

/* osd_command.c */
osd_u8 osd_run_commands(osd_u16 place);
/* Returns what the key then means, or OSD_MEANS_UNBOUND. */
osd_u8 osd_run_bindings(osd_u16 place, osd_u8 key, osd_u8 meaning) OSD_ON_STACK;

/* osd_condition.c */
osd_u8 osd_holds(osd_u16 condition);
osd_u8 osd_held(osd_u16 condition); /* In the state that the picture shows. */
void osd_swap_tense(void);

/* osd_draw.c */
void osd_draw_change(osd_u8 setting); /* Call just before a setting, or else `now`, changes. */
void osd_draw_step(void);

/* osd_span.c: does a bounded part, and returns 0 once there is no span left. */
osd_u8 osd_span_step(void);

/* osd_mark.c */
void osd_mark_step(void);

/* osd_view.c: `view` is 0 for now and 1 for before. */
void osd_view_set(osd_u8 view, osd_u16 value);
osd_u16 osd_view_letter(osd_u8 view, osd_u8 cell); /* The place of the letter's record. */
osd_u16 osd_text_letter(osd_u16 text, osd_u8 index);

/* osd_scale.c: value * dots / range, rounded down. */
osd_u16 osd_scale(osd_u16 value, osd_u16 range, osd_u16 dots);

/* osd_glyph.c */
#if OSD_USES_FONT_RAM
osd_u8 osd_glyph_ready(osd_u16 letter);
osd_u8 osd_glyph_is_pinned(osd_u16 letter);
void osd_glyph_load(osd_u16 letter); /* A part of it. */
void osd_glyph_abandon(void);        /* Whichever was being loaded. */
void osd_glyph_forget_from(osd_u8 slot);
#else
#define osd_glyph_abandon() ((void)0)
#define osd_glyph_forget_from(slot) ((void)0)
#endif

/* osd_script.c: does one step, and returns 0 at the end. */
osd_u8 osd_script_step(void);

#endif
