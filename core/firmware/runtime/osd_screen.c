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

/* The screen from which one is opened that way in the low byte, and the item in the high. It calls
 * nothing, so that its argument can share RAM with others'. */
static osd_u16 opener_at(osd_u8 screen, osd_u8 way) {
    const osd_u8 OSD_CODE *field =
        osd_tables + OSD_HEAD(WAYS) + OSD_WAY_AT_OPENERS + screen * (osd_u8)OSD_WAY_RECORD;
    field = osd_tables + OSD_WORD_AT(field);
    field += way * (osd_u8)2;
    return OSD_WORD_AT(field);
}

static osd_u16 opener_of(osd_u8 screen) {
    return opener_at(screen, osd_bits(way_record(screen) + OSD_WAY_AT_BITS));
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

/* Notes which of the screen's openers has the focus; with no focus, any of the open screen's will
 * do. Returns 0 if there is none. */
static osd_u8 note_way_to(osd_u8 screen) OSD_ON_STACK {
    osd_u8 way = 0;
    osd_u16 opener;
    for (; (osd_u8)(opener = opener_at(screen, way)) != OSD_NONE; way++) {
        if ((osd_u8)opener == osd.screen &&
            ((osd_u8)(opener >> 8) == osd.now.focus || osd.now.focus == OSD_NONE)) {
            osd_bits_store(way_record(screen) + OSD_WAY_AT_BITS, way);
            return 1;
        }
        if (way == 0xff)
            break;
    }
    return 0;
}

void osd_descend(osd_u8 screen) {
#if OSD_USES_POPUPS
    if (osd_popup_open(screen))
        return;
#endif
    if (osd.screen != OSD_NONE && find_on_way_back(screen))
        return;
    if (note_way_to(screen))
        osd_go_to(screen);
    else
        osd_open(screen);
}

void osd_go_back(void) {
#if OSD_USES_POPUPS
    if (osd_popup_shows())
        osd_dismiss();
    else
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
