/* Starting, polling, time and the key queue. */
#include "osd_state.h"

/* A poll also ends after this many steps, since one that sends nothing still takes time. */
#define STEPS_IN_A_POLL 16

#ifndef OSD_HOSTED
OsdState OSD_DATA osd;
OsdLink OSD_DATA osd_link;
OsdMemory OSD_IDATA osd_memory;
#endif

static void zero(osd_u8 OSD_IDATA *next, osd_u16 size) {
    do {
        *next++ = 0;
    } while (--size != 0);
}

void osd_start(void) {
    osd_u8 setting = osd_tables[OSD_HEAD_VALUE_COUNT];
    zero((osd_u8 OSD_IDATA *)&osd, sizeof osd);
    zero((osd_u8 OSD_IDATA *)&osd_link, sizeof osd_link);
    zero((osd_u8 OSD_IDATA *)&osd_memory, sizeof osd_memory);
    osd_close();
    while (setting-- != 0)
        osd_setting_reset(setting);
    osd_redraw();
#if OSD_USES_POPUPS
    osd_open(osd_tables[OSD_HEAD_POWER_ON_SCREEN]);
#endif
}

void osd_suspend(void) {
    osd.needs |= OSD_SUSPENDED;
}

void osd_redraw(void) {
    osd.needs = OSD_NEEDS_START | OSD_NEEDS_SCREEN;
    osd.phase = OSD_PHASE_IDLE;
    osd_memory.wait_ms = 0;
}

#if OSD_USES_WANDER
static void wander(osd_u16 milliseconds) {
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
        return (osd_u16)osd_get(osd_tables[OSD_HEAD_TIMEOUT_SETTING]);
#endif
    return osd_word(osd_screen_record() + OSD_SCREEN_AT_TIMEOUT);
}

static void count_second(void) {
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
    osd_memory.wait_ms =
        milliseconds < osd_memory.wait_ms ? (osd_u8)(osd_memory.wait_ms - milliseconds) : 0;
#if OSD_USES_WANDER
    if (osd.screen != OSD_NONE && osd_memory.glass == OSD_GLASS_SHOWING)
        wander(milliseconds);
#endif
    while (milliseconds >= (osd_u16)(1000 - osd_memory.idle_ms)) {
        milliseconds -= (osd_u16)(1000 - osd_memory.idle_ms);
        osd_memory.idle_ms = 0;
        count_second();
    }
    osd_memory.idle_ms += milliseconds;
}

#if OSD_USES_CONDITIONS
void osd_settle(void) {
    if (!osd_memory.unsettled)
        return;
#if OSD_USES_POPUPS
    osd_popup_settle();
#endif
#if OSD_USES_RULES
    if (osd.screen != OSD_NONE && osd_more_word(OSD_MORE_AT_RULES) != 0)
        osd_focus_settle();
#endif
    osd_memory.unsettled = 0;
}
#endif

static void take_key(void) {
    osd_u8 key;
    if (osd_memory.queue_out == osd_memory.queue_in)
        return;
    key = osd_memory.queue[osd_memory.queue_out & (OSD_QUEUE_KEYS - 1)];
    osd_memory.queue_out++;
    if (!(osd.needs & OSD_SUSPENDED))
        osd_menu_key(key);
}

osd_u8 osd_poll(void) {
    osd_u8 steps = STEPS_IN_A_POLL;
    osd_settle();
    take_key();
    osd_settle();
    if (osd.needs & OSD_SUSPENDED)
        return OSD_IDLE;
    osd.sent = 0;
    osd_link.fault = 0;
    while ((osd.phase | osd.needs) != 0 && osd_memory.wait_ms == 0 && !osd_link.fault &&
           osd.sent < OSD_POLL_BYTES && steps-- != 0)
        osd_draw_step();
    osd_chip_release();
    if (osd_link.fault) {
        /* There is no telling what the chip has missed, or whether it was reset. */
        osd_redraw();
        return OSD_BUS_FAULT;
    }
    return (osd.phase | osd.needs) != 0 || osd_memory.queue_out != osd_memory.queue_in ? OSD_BUSY
                                                                                       : OSD_IDLE;
}

/* An interrupt may call this, so its variables must not share RAM with other functions'. */
#ifdef __SDCC
#pragma nooverlay
#endif
osd_u8 osd_key(osd_u8 key) {
    if ((osd_u8)(osd_memory.queue_in - osd_memory.queue_out) == OSD_QUEUE_KEYS)
        return 0;
    osd_memory.queue[osd_memory.queue_in & (OSD_QUEUE_KEYS - 1)] = key;
    osd_memory.queue_in++;
    return 1;
}
