/* Decides what to send next. A screen is built while it is hidden, and shown whole; after that only
 * the cells that change are sent. */
#include "osd_state.h"

#define SHOWN(at_name) osd_shown_word(at_name)

static void walk_spans(osd_u8 phase) {
    osd.phase = phase;
    osd.at = SHOWN(OSD_SCREEN_AT_SPANS);
    osd.cell = 0;
    osd.span_changed = 0;
    osd_glyph_abandon();
#if OSD_USES_CONDITIONS
    osd_memory.forced = 0;
#endif
#if OSD_USES_LISTS
    osd_memory.rank = 0;
    osd_memory.old_rank = 0;
    osd_memory.row_offset = 0;
#endif
}

void osd_draw_move(void) {
    OSD_UNSETTLE();
    if ((osd_u8)(osd.phase | (osd.needs & (osd_u8)~OSD_NEEDS_LOOK)) == 0) {
        osd.needs |= OSD_NEEDS_UPDATE;
        osd.changed_setting = OSD_NONE;
        osd.before.focus = osd.now.focus;
#if OSD_USES_ADJUSTING
        osd.before.adjusting = osd.now.adjusting;
#endif
#if OSD_USES_LISTS
        osd.before.top = osd.now.top;
        osd.before.more_below = osd.now.more_below;
#endif
    }
    if (!(osd.needs & OSD_NEEDS_UPDATE))
        osd.needs |= OSD_NEEDS_REFRESH;
}

void osd_draw_change(void) {
    osd_draw_move();
    if ((osd.needs & OSD_NEEDS_UPDATE) && osd.setting != osd.changed_setting) {
        if (osd.changed_setting != OSD_NONE)
            osd.needs |= OSD_NEEDS_REFRESH;
        osd_memory.old_value = osd_setting_value();
        osd.changed_setting = osd.setting;
    }
}

#if OSD_USES_TABS
/* Whether the open screen differs from the one that shows only in its cells, and has them all. */
static osd_u8 can_turn_page(void) OSD_ON_STACK {
    osd_u8 at = OSD_SCREEN_AT_SETUP;
    osd_u16 record = osd_screen_record();
    if (osd.glass != OSD_GLASS_SHOWING)
        return 0;
    while (at != OSD_SCREEN_AT_SPANS && osd_word(record + at) == SHOWN(at))
        at += 2;
#if OSD_USES_LOOK
    if (osd_more_word(OSD_MORE_AT_LOOK) != osd_word(SHOWN(OSD_SCREEN_AT_MORE) + OSD_MORE_AT_LOOK))
        return 0;
#endif
    OSD_RETURN_WHETHER(at == OSD_SCREEN_AT_SPANS && osd_screen_is(OSD_SCREEN_PAGE) &&
                       (osd_byte(SHOWN(OSD_SCREEN_AT_MORE) + OSD_MORE_AT_FLAGS) & OSD_SCREEN_PAGE));
}
#endif

static void begin_screen(void) {
#if OSD_USES_TABS
    osd_u8 turns = can_turn_page();
#endif
#if OSD_USES_WIDE_LETTERS
    osd_memory.wide = (osd_u8)osd_language_word(OSD_LANGUAGE_AT_WIDE);
#endif
#if OSD_USES_ALPHABETS
    osd_memory.letters = osd_language_word(OSD_LANGUAGE_AT_LETTERS);
#endif
#if OSD_USES_TURNING_SLOTS
    osd_glyph_forget_from((osd_u8)osd_language_word(OSD_LANGUAGE_AT_PINNED));
#endif
    osd.shown = osd_screen_record();
    osd_link.screen = SHOWN(OSD_SCREEN_AT_DRIVER);
#if OSD_USES_TABS
    if (turns) {
        walk_spans(OSD_PHASE_TURN);
        return;
    }
#endif
    if (osd.glass == OSD_GLASS_SHOWING)
        osd.glass = OSD_GLASS_HIDDEN;
    osd.phase = OSD_PHASE_SETUP;
    osd.at = SHOWN(OSD_SCREEN_AT_SETUP);
}

static void show(void) {
    osd.phase = OSD_PHASE_SHOW;
    osd.at = SHOWN(OSD_SCREEN_AT_SHOW);
#if OSD_USES_REVEALS
    if (osd.glass == OSD_GLASS_CLOSED && osd_more_word(OSD_MORE_AT_REVEAL) != 0)
        osd.at = osd_more_word(OSD_MORE_AT_REVEAL);
#endif
    osd.glass = OSD_GLASS_SHOWING;
    /* A timeout counts from when the screen can be seen. */
    osd_restart_timeout();
}

#if OSD_USES_LOOK
static osd_u8 begin_look(void) {
    osd.needs &= (osd_u8)~OSD_NEEDS_LOOK;
    osd.at = osd_more_word(OSD_MORE_AT_LOOK);
    if (osd.at == 0)
        return 0;
    osd.phase = OSD_PHASE_LOOK;
    return 1;
}
#else
#define begin_look() 0
#endif

static void start_chip(void) {
    osd.needs = OSD_NEEDS_SCREEN;
    osd.shown = 0;
    osd.glass = OSD_GLASS_CLOSED;
    osd.phase = OSD_PHASE_START;
    osd.at = OSD_HEAD(START_SCRIPT);
#if OSD_USES_FONT_RAM
    osd_glyph_forget_from(0);
#endif
}

static void hide(void) {
    if (osd.shown != 0) {
        osd.phase = OSD_PHASE_CLOSE;
        osd.at = SHOWN(OSD_SCREEN_AT_CLOSE);
    }
    osd.needs = 0;
    osd.shown = 0;
    osd.glass = OSD_GLASS_CLOSED;
}

static void begin_what_is_needed(void) {
    osd_u8 needs = osd.needs;
#if OSD_USES_TABS
    /* A page's walk that is cut short has left cells that only a whole one writes. */
    osd_u8 is_whole = 1;
    if (osd.phase == OSD_PHASE_TURN || osd.phase == OSD_PHASE_FILL)
        is_whole = 0;
#else
    enum { is_whole = 1 };
#endif
    OSD_SPEND(2);
    osd.needs &= OSD_NEEDS_LOOK;
    osd.compares = 0;
    osd.phase = OSD_PHASE_IDLE;
    if (needs & OSD_NEEDS_START) {
        start_chip();
    } else if (osd.screen == OSD_NONE) {
        hide();
    } else if ((needs & OSD_NEEDS_SCREEN) &&
               (!is_whole || osd.glass != OSD_GLASS_SHOWING || osd_screen_record() != osd.shown)) {
        begin_screen();
#if OSD_USES_LOOK
    } else if (needs == OSD_NEEDS_LOOK) {
        begin_look();
#endif
    } else {
        if (!(needs & (OSD_NEEDS_SCREEN | OSD_NEEDS_REFRESH)))
            osd.compares = 1;
        walk_spans(OSD_USES_SHARED_SLOTS ? OSD_PHASE_RETIRE : OSD_PHASE_UPDATE);
    }
}

void osd_end_phase(void) {
    osd_u8 phase = osd.phase;
    osd.phase = OSD_PHASE_IDLE;
    if (phase == OSD_PHASE_SETUP)
        walk_spans(OSD_USES_FONT_RAM ? OSD_PHASE_LOAD : OSD_PHASE_PAINT);
#if OSD_USES_FONT_RAM
    else if (phase == OSD_PHASE_LOAD || (OSD_USES_TABS && phase == OSD_PHASE_TURN) ||
             (OSD_USES_SHARED_SLOTS && phase == OSD_PHASE_RETIRE))
        walk_spans((osd_u8)(phase + 1));
#endif
    else if (phase == OSD_PHASE_PAINT && !begin_look())
        show();
#if OSD_USES_REVEALS
    else if (phase == OSD_PHASE_SHOW)
        osd_restart_timeout();
#endif
#if OSD_USES_LOOK
    if (phase == OSD_PHASE_LOOK && osd.glass != OSD_GLASS_SHOWING &&
        !(osd.needs & OSD_NEEDS_SCREEN))
        show();
#endif
}

/* A script always runs to its end, where the chip is in a known state. */
void osd_draw_step(void) {
    OSD_SPEND(1);
    if (osd.phase >= OSD_PHASE_START)
        osd_script_step();
    else if (osd.phase == OSD_PHASE_IDLE || (osd.needs & OSD_NEEDS_SCREEN) ||
             ((osd.needs & OSD_NEEDS_REFRESH) && osd.compares))
        begin_what_is_needed();
    else if (osd.span_changed != 0)
        osd_run_step();
    else
        osd_span_step();
}
