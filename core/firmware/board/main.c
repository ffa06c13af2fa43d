/* A demo for an 8052: it shows the start screen, and follows the keys. This file is yours to edit;
 * a later export leaves it alone once you have. */
#include "osd.h"
#include "osd_board.h"
#include "osd_config.h"
#include "osd_ids.h"
#include "osd_keys.h"
#if OSD_USES_SCALER
#include "osd_scaler.h"
#endif

OSD_SFR(timer2_control, 0xc8);
OSD_SFR(timer2_reload_low, 0xca);
OSD_SFR(timer2_reload_high, 0xcb);
OSD_SFR(timer2_count_low, 0xcc);
OSD_SFR(timer2_count_high, 0xcd);
OSD_SBIT(timer2_overflowed, 0xcf);
OSD_SBIT(timer2_runs, 0xca);
OSD_SBIT(timer2_interrupts, 0xad);
OSD_SBIT(interrupts_enabled, 0xaf);

#define TIMER_RELOAD (65536UL - OSD_CRYSTAL_HZ / OSD_CLOCKS_IN_A_CYCLE * OSD_KEYPAD_MS / 1000UL)

static volatile osd_u8 ticks; /* That the main loop has yet to follow. */

/* Keys are sampled here, so that none is lost while the main loop draws. osd_keypad() and
 * osd_encoder() would do too, in place of these macros and osd_keys_follow(). */
void on_timer2(void) OSD_INTERRUPT(5);
void on_timer2(void) OSD_INTERRUPT(5) {
    timer2_overflowed = 0;
    ticks++;
    OSD_SAMPLE_KEYS(OSD_KEYS_DOWN());
#ifdef OSD_ENCODER_PINS_LOW
    OSD_SAMPLE_ENCODER(OSD_ENCODER_PINS_LOW());
#endif
}

static void start_timer(void) {
    timer2_control = 0;
    timer2_count_low = timer2_reload_low = (osd_u8)(TIMER_RELOAD & 0xff);
    timer2_count_high = timer2_reload_high = (osd_u8)(TIMER_RELOAD >> 8);
    timer2_runs = 1;
    timer2_interrupts = 1;
    interrupts_enabled = 1;
}

/* Apply the setting here, and keep it: see osd_block_byte(). */
void osd_on_change(osd_u8 setting, osd_s16 value) {
    (void)setting;
    (void)value;
}

/* Carry out an item's action here; osd_ids.h names them. */
void osd_on_action(osd_u8 action) {
    (void)action;
}

OSD_MAIN(void) {
#if OSD_USES_SCALER
    osd_scaler_start();
#endif
    osd_start();
    osd_open(OSD_START_SCREEN); /* A product would wait for a key, or show its power-on logo. */
    start_timer();
    for (;;) {
        while (ticks != 0) {
            timer2_interrupts = 0;
            ticks--;
            osd_keys_follow();
            timer2_interrupts = 1;
            osd_tick(OSD_KEYPAD_MS);
        }
#if OSD_USES_SCALER
        if (osd_poll() == OSD_IDLE)
            osd_scaler_poll();
#else
        osd_poll();
#endif
    }
}
