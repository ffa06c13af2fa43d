/* The open screen, and the way back from it. */
#include "osd_state.h"

osd_u16 osd_language_record(void) {
    return (osd_u16)(osd_word(OSD_HEAD_LANGUAGES) + osd.language * (osd_u8)OSD_LANGUAGE_RECORD);
}

osd_u16 osd_screen_record(void) {
    osd_u16 index = osd.screen;
#if OSD_USES_THEMES
    if (osd_tables[OSD_HEAD_THEME_SETTING] != OSD_NONE)
        index += (osd_u16)((osd_u8)osd_setting_stored(osd_tables[OSD_HEAD_THEME_SETTING]) *
                           osd_tables[OSD_HEAD_SCREEN_COUNT]);
#endif
    return osd_word(
        (osd_u16)(osd_word(osd_language_record() + OSD_LANGUAGE_AT_SCREENS) + index * 2));
}

#if OSD_USES_MORE
osd_u16 osd_more_word(osd_u8 at) {
    return osd_word(osd_word(osd_screen_record() + OSD_SCREEN_AT_MORE) + at);
}
#endif

osd_u8 osd_item_count(void) {
    return osd_tables[osd_screen_record() + OSD_SCREEN_AT_ITEM_COUNT];
}

osd_u8 osd_item_byte(osd_u8 at) {
    if (osd.now.focus >= osd_item_count())
        return OSD_NONE;
    return osd_tables[osd_screen_record() + OSD_SCREEN_RECORD + at +
                      osd.now.focus * (osd_u8)OSD_ITEM_RECORD];
}

void osd_restart_timeout(void) {
    osd_memory.idle_ms = 0;
    osd_memory.idle_s = 0;
}

void osd_go_to(osd_u8 screen) {
    osd.screen = screen;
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
    return (osd_u16)(osd_word(OSD_HEAD_WAYS) + screen * (osd_u8)OSD_WAY_RECORD);
}

#if OSD_USES_TABS
static osd_u8 family_of(osd_u8 screen) {
    return osd_tables[way_record(screen) + OSD_WAY_AT_FAMILY];
}
#else
#define family_of(screen) (screen)
#endif

void osd_open(osd_u8 screen) {
    if (screen >= osd_tables[OSD_HEAD_SCREEN_COUNT])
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

/* The place of the screen and the item from which a screen was opened. */
static osd_u16 opener_of(osd_u8 screen) {
    osd_u16 way = way_record(screen);
    return (osd_u16)(osd_word(way + OSD_WAY_AT_OPENERS) + osd_bits(way + OSD_WAY_AT_BITS) * 2);
}

static void return_to(osd_u16 opener) {
    osd_go_to(osd_tables[opener]);
    osd.now.focus = osd_tables[opener + 1];
}

/* Returns whether the screen was on the way back, and is now the open one. */
static osd_u8 find_on_way_back(osd_u8 screen) {
    osd_u8 step = family_of(osd.screen);
    osd_u16 opener;
    while (step != family_of(screen)) {
        if (step == osd_memory.root)
            return 0;
        opener = opener_of(step);
        step = family_of(osd_tables[opener]);
        if (step == family_of(screen))
            return_to(opener);
    }
#if OSD_USES_TABS
    if (screen != osd.screen && screen != step)
        osd_go_to(screen);
#endif
    return 1;
}

void osd_descend(osd_u8 screen) {
    osd_u8 way = 0;
    osd_u16 opener = osd_word(way_record(screen) + OSD_WAY_AT_OPENERS);
#if OSD_USES_POPUPS
    if (osd_popup_open(screen))
        return;
#endif
    if (osd.screen != OSD_NONE && find_on_way_back(screen))
        return;
    for (; osd_tables[opener] != OSD_NONE; opener += 2, way++) {
        /* With no focus, any of the screen's will do. */
        if (osd_tables[opener] == osd.screen &&
            (osd_tables[opener + 1] == osd.now.focus || osd.now.focus == OSD_NONE)) {
            osd_bits_store(way_record(screen) + OSD_WAY_AT_BITS, way);
            osd_go_to(screen);
            return;
        }
    }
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
        return_to(opener_of(osd.screen));
}

void osd_dismiss(void) {
#if OSD_USES_POPUPS
    if (osd_popup_shows()) {
        osd_go_to(osd_memory.under_screen);
        osd.now.focus = osd_memory.under_focus;
    }
#endif
}
