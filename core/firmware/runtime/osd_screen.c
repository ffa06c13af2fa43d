/* The open screen, and the way back from it. */
#include "osd_state.h"

osd_u16 osd_screen_record(void) {
    osd_u16 place = osd_language_word(OSD_LANGUAGE_AT_SCREENS);
#if OSD_USES_THEMES
    if (osd_memory.theme != 0)
        place += (osd_u16)(osd_memory.theme * (osd_u8)OSD_HEAD(SCREEN_COUNT) * 2U);
#endif
    return osd_word((osd_u16)(place + osd.screen * (osd_u8)2));
}

#if OSD_USES_MORE
void osd_find_more(void) {
    if (osd.screen != OSD_NONE)
        osd.more = osd_word(osd_screen_record() + OSD_SCREEN_AT_MORE);
}
#endif

osd_u8 osd_item_count(void) {
    return osd_byte(osd_screen_record() + OSD_SCREEN_AT_ITEM_COUNT);
}

osd_u8 osd_item_byte(osd_u8 at) {
    if (osd.now.focus >= osd_item_count())
        return OSD_NONE;
    at += OSD_SCREEN_RECORD;
    return osd_byte((osd_u16)(osd_screen_record() + at + osd.now.focus * (osd_u8)OSD_ITEM_RECORD));
}

void osd_go_to(osd_u8 screen) {
    osd.screen = screen;
    osd_find_more();
    osd.now.focus = 0;
#if OSD_USES_RULES
    if (screen != OSD_NONE && osd_more_word(OSD_MORE_AT_RULES) != 0)
        osd.now.focus = OSD_NONE;
#endif
#if OSD_USES_ADJUSTING
    osd.now.adjusting = OSD_NONE;
#endif
#if OSD_USES_LISTS
    osd.now.top = 0;
    osd.now.more_below = 0;
#endif
#if OSD_USES_DIGITS
    osd_memory.typed = 0;
#endif
    osd.needs |= OSD_NEEDS_SCREEN;
    OSD_UNSETTLE();
    osd_restart_timeout();
}

static osd_u16 way_record(osd_u8 screen) {
    return (osd_u16)(OSD_HEAD(WAYS) + screen * (osd_u8)OSD_WAY_RECORD);
}

#if OSD_USES_TABS
static osd_u8 family_of(osd_u8 screen) {
    return osd_byte(way_record(screen) + OSD_WAY_AT_FAMILY);
}
#else
#define family_of(screen) (screen)
#endif

void osd_open(osd_u8 screen) {
    if (screen >= (osd_u8)OSD_HEAD(SCREEN_COUNT))
        return;
#if OSD_USES_POPUPS
    if (osd_popup_open(screen))
        return;
#endif
    osd_memory.root = family_of(screen);
    osd_go_to(screen);
}

void osd_close(void) {
    osd_go_to(OSD_NONE);
}

osd_u8 osd_screen(void) {
    return osd.screen;
}

#define OPENERS_FIELD(screen)                                                                      \
    (osd_tables + OSD_HEAD(WAYS) + OSD_WAY_AT_OPENERS + (screen) * (osd_u8)OSD_WAY_RECORD)

/* The screen from which one was opened in the low byte, and the item in the high. */
static osd_u16 opener_of(osd_u8 screen) {
    osd_u8 way = osd_bits(way_record(screen) + OSD_WAY_AT_BITS);
    return osd_word((osd_u16)(OSD_WORD_AT(OPENERS_FIELD(screen)) + way * (osd_u8)2));
}

static void return_from(osd_u8 screen) {
    osd_u16 opener = opener_of(screen);
    osd_go_to((osd_u8)opener);
    osd.now.focus = (osd_u8)(opener >> 8);
}

/* Returns whether the screen was on the way back, and is now the open one. */
static osd_u8 find_on_way_back(osd_u8 screen) {
    osd_u8 step = family_of(osd.screen);
    osd_u8 last = OSD_NONE;
    while (step != family_of(screen)) {
        if (step == osd_memory.root)
            return 0;
        last = step;
        step = family_of((osd_u8)opener_of(step));
    }
    if (last != OSD_NONE)
        return_from(last);
#if OSD_USES_TABS
    if (screen != osd.screen && screen != step)
        osd_go_to(screen);
#endif
    return 1;
}

#define NO_WAY 0x100U

/* Which of the screen's openers has the focus; with no focus, any of the open screen's will do. */
static osd_u16 find_way_to(osd_u8 screen) {
    const osd_u8 OSD_CODE *opener = OPENERS_FIELD(screen);
    osd_u8 way = 0;
    for (opener = osd_tables + OSD_WORD_AT(opener); opener[0] != OSD_NONE; opener += 2, way++) {
        if (opener[0] == osd.screen && (opener[1] == osd.now.focus || osd.now.focus == OSD_NONE))
            return way;
    }
    return NO_WAY;
}

void osd_descend(osd_u8 screen) {
#if OSD_USES_POPUPS
    if (osd_popup_open(screen))
        return;
#endif
    if (osd.screen != OSD_NONE && find_on_way_back(screen))
        return;
    if (find_way_to(screen) == NO_WAY) {
        osd_open(screen);
        return;
    }
    osd_bits_store(way_record(screen) + OSD_WAY_AT_BITS, (osd_u8)find_way_to(screen));
    osd_go_to(screen);
}

void osd_go_back(void) {
#if OSD_USES_POPUPS
    if (osd_popup_shows()) {
        osd_dismiss();
        return;
    }
#endif
    if (osd.screen == OSD_NONE || family_of(osd.screen) == osd_memory.root)
        osd_close();
    else
        return_from(osd.screen);
}

void osd_dismiss(void) {
#if OSD_USES_POPUPS
    if (osd_popup_shows()) {
        osd_go_to(osd_memory.under_screen);
        osd.now.focus = osd_memory.under_focus;
    }
#endif
}
