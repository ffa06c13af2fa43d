/* Starting and polling. */
#include "osd_state.h"

#define KEY_EFFORT 10

#ifndef OSD_HOSTED
OsdState OSD_DATA osd;
OsdLink OSD_DATA osd_link;
OsdMemory OSD_IDATA osd_memory;
#endif

#if OSD_HAS_STEPS(OSD_WAIT_STEPS)
#define IS_WAITING() (osd_memory.wait_ms != 0)
#else
#define IS_WAITING() 0
#endif

/* The suite's previews have room for more settings than an 8051. */
#ifdef OSD_HOSTED
typedef osd_u16 Size;
#else
typedef osd_u8 Size;
#endif

static void zero(osd_u8 OSD_IDATA *next, Size size) {
    do {
        *next++ = 0;
    } while (--size != 0);
}

void osd_start(void) {
    zero((osd_u8 OSD_IDATA *)&osd, sizeof osd);
    zero((osd_u8 OSD_IDATA *)&osd_link, sizeof osd_link);
    zero((osd_u8 OSD_IDATA *)&osd_memory, sizeof osd_memory);
    zero((osd_u8 OSD_IDATA *)&osd_keys, sizeof osd_keys);
    osd_close();
    for (osd.setting = (osd_u8)OSD_HEAD(VALUE_COUNT); osd.setting-- != 0;)
        osd_setting_reset();
    osd_redraw();
#if OSD_USES_POPUPS
    osd_open((osd_u8)OSD_HEAD(POWER_ON_SCREEN));
#endif
}

void osd_suspend(void) {
    osd.needs |= OSD_SUSPENDED;
}

void osd_redraw(void) {
    osd.needs = OSD_NEEDS_START | OSD_NEEDS_SCREEN;
    osd.phase = OSD_PHASE_IDLE;
    osd_link.part = 0;
#if OSD_HAS_STEPS(OSD_WAIT_STEPS)
    osd_memory.wait_ms = 0;
#endif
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

osd_u8 osd_poll(void) {
    osd_u8 key;
    osd.effort = 0;
    osd_settle();
    if (OSD_QUEUE_HAS_KEY()) {
        key = osd_take_key();
        OSD_SPEND(KEY_EFFORT);
        if (!(osd.needs & OSD_SUSPENDED))
            osd_menu_key(key);
        osd_settle();
    }
    if (osd.needs & OSD_SUSPENDED)
        return OSD_IDLE;
    osd_link.fault = 0;
    while ((osd.phase | osd.needs) != 0 && !IS_WAITING() && !osd_link.fault &&
           osd.effort < (osd_u8)OSD_POLL_BYTES)
        osd_draw_step();
    osd_chip_release();
    if (osd_link.fault) {
        /* There is no telling what the chip has missed, or whether it was reset. */
        osd_redraw();
        return OSD_BUS_FAULT;
    }
    if ((osd.phase | osd.needs) != 0 || OSD_QUEUE_HAS_KEY())
        return OSD_BUSY;
    return OSD_IDLE;
}
