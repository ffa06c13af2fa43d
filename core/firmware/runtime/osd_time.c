/* What time brings: the end of a chip's pause, a pop-up's next place, and timeouts. */
#include "osd_state.h"

#define MS_IN_A_SECOND 1000

void osd_restart_timeout(void) {
    osd_memory.ms_left = MS_IN_A_SECOND;
    osd_memory.idle_s = 0;
}

#if OSD_USES_WANDER
static void wander(osd_u16 milliseconds) OSD_ON_STACK {
    osd_u16 period = osd_more_word(OSD_MORE_AT_WANDER);
    if (period == 0)
        return;
    while (milliseconds >= (osd_u16)(period - osd_memory.wander_ms)) {
        milliseconds -= (osd_u16)(period - osd_memory.wander_ms);
        osd_memory.wander_ms = 0;
        osd_memory.wander_step++;
        osd.needs |= OSD_NEEDS_LOOK;
    }
    osd_memory.wander_ms += milliseconds;
}
#endif

osd_u16 osd_timeout(void) {
    if (osd.screen == OSD_NONE)
        return 0;
#if OSD_USES_TIMEOUT_SETTING
    if (osd_screen_is(OSD_SCREEN_TIMED_BY_SETTING))
        return (osd_u16)osd_get((osd_u8)OSD_HEAD(TIMEOUT_SETTING));
#endif
    return osd_word(osd_screen_record() + OSD_SCREEN_AT_TIMEOUT);
}

static void count_second(void) {
    osd_memory.ms_left = MS_IN_A_SECOND;
    osd_memory.idle_s++;
    if ((osd_u16)(osd_timeout() - 1) >= osd_memory.idle_s)
        return;
#if OSD_USES_POPUPS
    if (osd_popup_shows())
        osd_dismiss();
    else
#endif
        osd_close();
}

void osd_tick(osd_u16 milliseconds) {
#if OSD_HAS_STEPS(OSD_WAIT_STEPS)
    osd_memory.wait_ms =
        milliseconds < osd_memory.wait_ms ? (osd_u8)(osd_memory.wait_ms - milliseconds) : 0;
#endif
#if OSD_USES_WANDER
    if (osd.screen != OSD_NONE && osd.glass == OSD_GLASS_SHOWING)
        wander(milliseconds);
#endif
    while (milliseconds >= osd_memory.ms_left) {
        milliseconds -= osd_memory.ms_left;
        count_second();
    }
    osd_memory.ms_left -= milliseconds;
}
