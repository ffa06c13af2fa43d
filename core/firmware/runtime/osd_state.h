/* The runtime's state, and what its files share. Not for the board's code: that has osd.h.
 * osd_config.h has an OSD_USES_ macro for each part that a project may do without.
 *
 * SDCC gives each argument but the first RAM of its own for good, and pushes every variable that
 * outlives a call. So most functions here take one argument, and work on what the state names: the
 * span, the letter or the setting at hand. */
#ifndef OSD_STATE_H
#define OSD_STATE_H

#include "osd.h"
#include "osd_chip.h"
#include "osd_format.h"
#include "osd_keys.h"

/* In an export OSD_HEAD() is a constant, and some tests of it then always come out the same. */
#ifdef __SDCC
#pragma disable_warning 94
#pragma disable_warning 110
#pragma disable_warning 126
#elif defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wtype-limits"
#endif

#define OSD_DIGIT_PAUSE_S 2 /* After this, a digit begins a new number. */

#define OSD_RUN_WHOLE (OSD_RUN_CODES | OSD_RUN_ATTRIBUTES)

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

/* A setting's value, as the distance from its minimum. */
#if OSD_USES_WIDE_VALUES
typedef osd_u16 OsdValue;
#else
typedef osd_u8 OsdValue;
#endif

/* A number in the language's alphabet. */
#if OSD_USES_WIDE_LETTERS
typedef osd_u16 OsdLetterNumber;
#else
typedef osd_u8 OsdLetterNumber;
#endif

/* Past 255 it starts over on an 8051, and that poll draws a little more; `check` wants it all. */
#ifdef OSD_HOSTED
typedef unsigned OsdEffort;
#else
typedef osd_u8 OsdEffort;
#endif

/* What a span shows for one value. */
typedef struct {
    osd_u16 text;  /* The place of its letters. */
    osd_u8 first;  /* Its first cell in the field; of a bar, the cell that is partly filled. */
    osd_u8 length; /* In cells; of a bar, the dots in that cell. */
    OsdValue number;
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
#if OSD_USES_MORE
    osd_u16 more; /* The open screen's. */
#endif
    osd_u8 setting; /* The one at hand. */

    osd_u8 needs, phase, glass;
    OsdEffort effort; /* In this poll: the bytes sent, and as many as other work is worth. */
    osd_u16 shown;    /* The record of the screen that the chip holds. */

    osd_u16 at;          /* The span, or the script's step. */
    osd_u8 cell;         /* The next in the span. */
    osd_u8 flags;        /* The span's. */
    osd_u8 span_changed; /* OSD_RUN_CODES, OSD_RUN_ATTRIBUTES */
    OsdLetterNumber letter;
    OsdView view, old_view;

    /* If it `compares`, the picture shows `before`, and one setting's old value. */
    osd_u8 compares;
    OsdSpot now, before;
    osd_u8 changed_setting;
} OsdState;

/* The rest, in its indirect RAM. */
typedef struct {
    OsdValue old_value;
    osd_u8 root;             /* The family of the screen on which `back` closes the OSD. */
    osd_u16 ms_left, idle_s; /* Of this second; and since the last key. */
#if OSD_HAS_STEPS(OSD_WAIT_STEPS)
    osd_u8 wait_ms;
#endif
#if OSD_USES_ALPHABETS
    osd_u16 letters; /* Those of the language that the picture shows. */
#endif
#if OSD_USES_WIDE_LETTERS
    osd_u8 wide;
#endif
#if OSD_USES_TRIPLE_GLYPHS
    osd_u8 plane; /* Of the glyph that is being loaded. */
#endif
#if OSD_USES_SHARED_SLOTS
    osd_u8 fresh; /* Whether the next cell's shared glyph has just been loaded. */
#endif
#if OSD_USES_THEMES
    osd_u8 theme;
#endif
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
    osd_u16 wander_ms;
    osd_u8 wander_step;
#endif
#if OSD_USES_BINDINGS
    osd_u8 key, meaning; /* The one at hand. */
#endif
#if OSD_USES_DIGITS
    osd_u16 typed;
#endif

#if OSD_USES_FONT_RAM
    osd_u8 loaded[OSD_LOADED_BYTES]; /* A bit for each slot that holds the right glyph. */
#endif
    osd_u8 values[OSD_VALUE_BYTES]; /* The settings, and the way back. */
} OsdMemory;

/* Apart, so that only firmware that keeps the settings in an EEPROM pays for it. */
typedef struct {
    osd_u16 crc;
    osd_u8 left, position;
    union {
        osd_u8 entry[OSD_STORE_ENTRY]; /* While loading. */
        osd_u16 summed;                /* While saving: the bytes that `crc` covers. */
    } of;
} OsdBlockState;

#ifdef OSD_HOSTED
#include "osd_hosted.h"
#else
extern OsdState OSD_DATA osd;
extern OsdMemory OSD_IDATA osd_memory;
#endif

#if OSD_USES_CONDITIONS
#define OSD_UNSETTLE() (osd_memory.unsettled = 1)
#else
#define OSD_UNSETTLE() ((void)0)
#endif

/* For a truth value to return. Left to itself SDCC passes it through a bit of RAM,
 * and the first such bit costs several bytes, since it lies in the middle of direct RAM. */
#define OSD_RETURN_WHETHER(condition)                                                              \
    do {                                                                                           \
        if (condition)                                                                             \
            return 1;                                                                              \
        return 0;                                                                                  \
    } while (0)

/* Counts work as so many bytes on the bus, of which each takes about 130 of the 8051's cycles. */
#define OSD_SPEND(bytes) (osd.effort += (bytes))

#define OSD_SETTING_PLACE(setting)                                                                 \
    ((osd_u16)(OSD_HEAD(SETTINGS) + (setting) * (osd_u8)OSD_SETTING_RECORD))
#define OSD_SETTING_IN_TABLES(setting)                                                             \
    (osd_tables + OSD_HEAD(SETTINGS) + (setting) * (osd_u8)OSD_SETTING_RECORD)

/* osd_table.c: fields of the records at hand. */
osd_u8 osd_span_byte(osd_u8 at);
osd_u8 osd_next_byte(void); /* Of a script. */
osd_u16 osd_letter_glyph(void);
osd_u8 osd_letter_byte(osd_u8 at);
osd_u8 osd_setting_byte(osd_u8 at);
osd_u16 osd_setting_word(osd_u8 at);
osd_u16 osd_language_word(osd_u8 at);
osd_u16 osd_shown_word(osd_u8 at);
osd_u16 osd_more_word(osd_u8 at);
#define osd_more_byte(at) ((osd_u8)osd_more_word(at))
#define osd_screen_is(flag) (osd_more_byte(OSD_MORE_AT_FLAGS) & (flag))
#define osd_setting_is(flag) (osd_setting_byte(OSD_SETTING_AT_FLAGS) & (flag))
#define osd_span_kind() ((osd_u8)(osd.flags & OSD_SPAN_KIND))
#if OSD_USES_WIDE_VALUES
#define osd_setting_field(at) osd_setting_word(at)
#else
#define osd_setting_field(at) osd_setting_byte(at)
#endif

/* osd_main.c */
#if OSD_USES_CONDITIONS
void osd_settle(void); /* Lets pop-ups, the focus and the list follow what has changed. */
#else
#define osd_settle() ((void)0)
#endif

/* osd_time.c */
osd_u16 osd_timeout(void); /* The open screen's, in seconds; 0 for none. */
void osd_restart_timeout(void);

/* osd_bits.c: `place` is that of their description in the tables. */
osd_u8 osd_bits(osd_u16 place);
void osd_bits_store(osd_u16 place, osd_u8 value);
OsdValue osd_bits_of(osd_u8 setting);                /* What its own RAM holds. */
void osd_swap(osd_u8 OSD_IDATA *first, osd_u8 size); /* With as many bytes after those. */

/* osd_settings.c: of the setting at hand, which stays so unless the firmware is told. */
void osd_setting_store(OsdValue value);
void osd_setting_step(osd_u8 upwards); /* As the user does, with a callback. */
void osd_switch_language(osd_u8 language);
#define osd_setting_reset() osd_setting_store(osd_setting_field(OSD_SETTING_AT_INITIAL))
#define osd_setting_number(value) ((osd_u16)((value) + osd_setting_field(OSD_SETTING_AT_MIN)))

/* osd_set.c */
OsdValue osd_nearest_value(osd_s16 number);
#define osd_setting_put(number) osd_setting_store(osd_nearest_value(number))

/* osd_links.c: settings that depend on others. */
#if OSD_USES_LINKS
osd_u8 osd_setting_link(osd_u8 which);
osd_u8 osd_setting_holder(void); /* The setting whose RAM has its value now. */
#define osd_setting_stored() osd_bits_of(osd_setting_holder())
OsdValue osd_setting_low(void);
OsdValue osd_setting_high(void);
OsdValue osd_setting_value(void); /* The stored one, within those two. */
void osd_setting_tell(void);
#else
#define osd_setting_holder() osd.setting
#define osd_setting_stored() osd_bits_of(osd.setting)
#define osd_setting_low() ((OsdValue)0)
#define osd_setting_high() osd_setting_field(OSD_SETTING_AT_RANGE)
#define osd_setting_value() osd_bits_of(osd.setting)
#define osd_setting_tell() osd_on_change(osd.setting, osd_get(osd.setting))
#endif

/* osd_screen.c: the open screen, and the way back. */
osd_u16 osd_screen_record(void);
#if OSD_USES_MORE
void osd_find_more(void); /* Call when that record has become another. */
#else
#define osd_find_more() ((void)0)
#endif
osd_u8 osd_item_count(void);
osd_u8 osd_item_byte(osd_u8 at); /* Of the item that has the focus. */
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
osd_u16 osd_item_rule(osd_u8 item, osd_u8 at);
osd_u8 osd_takes_focus(osd_u8 item);
osd_u8 osd_focus_move(osd_u8 meaning); /* Returns whether that key is one that moves it. */
void osd_focus_settle(void);

/* osd_list.c */
void osd_list_settle(void);

/* osd_adjust.c: each returns whether it has dealt with the key. */
osd_u8 osd_adjust_key(osd_u8 meaning);
osd_u8 osd_digit_key(osd_u8 meaning);

/* osd_option.c: of a choice, its id's key; of one of a text's characters, the character. */
osd_u16 osd_option_word(osd_u8 option);
osd_u8 osd_option_find(osd_u16 word); /* OSD_NONE if the setting at hand has none such. */

/* osd_command.c */
osd_u8 osd_run_commands(osd_u16 place);
/* For the key at hand. Returns what it then means, or OSD_MEANS_UNBOUND. */
osd_u8 osd_run_bindings(osd_u16 place);

/* osd_condition.c: these change which setting is at hand. */
osd_u8 osd_holds(osd_u16 condition);
osd_u8 osd_held(osd_u16 condition); /* In the state that the picture shows. */
void osd_swap_tense(void);

/* osd_draw.c */
void osd_draw_move(void);   /* Call just before `now` changes. */
void osd_draw_change(void); /* Call just before the setting at hand does. */
void osd_draw_step(void);
void osd_end_phase(void);

/* Each does a bounded part of the drawing, and at the end of its spans or script, ends the phase.
 */
void osd_span_step(void);
void osd_run_step(void);
void osd_script_step(void);

/* osd_span.c */
void osd_next_span(void);

/* osd_mark.c */
void osd_mark_step(void);

/* osd_view.c: of the span at hand, whose setting must be at hand too. */
void osd_view_set(OsdValue value);
#define osd_swap_views() osd_swap((osd_u8 OSD_IDATA *)&osd.view, sizeof osd.view)
/* These bring a letter to hand: that of the next cell, and one of the view's text. */
void osd_view_letter(void);
void osd_text_letter(osd_u8 index);

/* osd_scale.c: value * dots / range, rounded down. */
osd_u16 osd_scale(osd_u16 value, osd_u16 range, osd_u16 dots) OSD_ON_STACK;

/* osd_glyph.c: of the letter at hand. */
#if OSD_USES_FONT_RAM
osd_u8 osd_glyph_ready(void);
osd_u8 osd_glyph_is_pinned(void);
void osd_glyph_load(void);    /* A part of it. */
void osd_glyph_abandon(void); /* Whichever was being loaded. */
void osd_glyph_forget_from(osd_u8 slot);
#else
#define osd_glyph_abandon() ((void)0)
#endif

#endif
