/* Pop-ups. One shows at a time, in place of the menu, which waits under it. */
#include "osd_state.h"

osd_u8 osd_popup_shows(void) {
    OSD_RETURN_WHETHER(osd.screen != OSD_NONE && osd_screen_is(OSD_SCREEN_POPUP));
}

static osd_u8 is_popup(osd_u8 screen) {
    osd_u8 open = osd.screen;
    osd.screen = screen;
    osd_find_more();
    screen = osd_popup_shows();
    osd.screen = open;
    osd_find_more();
    return screen;
}

osd_u8 osd_popup_open(osd_u8 screen) {
    if (!is_popup(screen)) {
        osd_dismiss();
        return 0;
    }
    if (!osd_popup_shows()) {
        osd_memory.under_screen = osd.screen;
        osd_memory.under_focus = osd.now.focus;
    }
    if (screen == osd.screen) {
        osd_restart_timeout();
        return 1;
    }
    osd_go_to(screen);
#if OSD_USES_WANDER
    osd_memory.wander_ms = 0;
    osd_memory.wander_step = 0;
    osd.needs |= OSD_NEEDS_LOOK;
#endif
    return 1;
}

/* Of those that show by themselves, the first whose condition holds. */
void osd_popup_settle(void) {
    osd_u16 standing = OSD_HEAD(STANDING);
    if (standing == 0)
        return;
    if (osd.screen != OSD_NONE) {
        if (osd_more_word(OSD_MORE_AT_STANDS) == 0)
            return;
        if (!osd_holds(osd_more_word(OSD_MORE_AT_STANDS)))
            osd_dismiss();
        if (osd_memory.under_screen != OSD_NONE)
            return;
    }
    for (; osd_byte(standing) != OSD_NONE; standing += OSD_STANDING_RECORD) {
        if (osd_holds(osd_word(standing + OSD_STANDING_AT_CONDITION))) {
            osd_popup_open(osd_byte(standing));
            return;
        }
    }
}
