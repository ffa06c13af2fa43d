/* Firmware for desk-monitor.osdproj that uses all of version 1's API. It ends on the main screen in
 * German, with the contrast at 100 if all went well, or else at five times the number of the first
 * check that failed. */
#include "osd.h"
#include "osd_board.h"
#include "osd_ids.h"

/* Brightness 35, contrast 60, DVI, German: as version 1 saved them. */
static const osd_u8 OSD_CODE stored[] = {0x5e, 0x04, 0xae, 0x47, 0xa5, 0x23, 0x00, 0x8b,
                                         0x85, 0x3a, 0x3c, 0x00, 0x0a, 0xd0, 0x6b, 0x79,
                                         0x4c, 0x83, 0xee, 0x5b, 0x11, 0x64, 0xb4, 0xe2};

static osd_u8 checks, first_failed, changed, acted;

static void check(osd_u8 holds) {
    checks++;
    if (!holds && first_failed == 0)
        first_failed = checks;
}

static void settle(void) {
    osd_u8 answer;
    while ((answer = osd_poll()) == OSD_BUSY)
        osd_tick(1);
    if (answer == OSD_BUS_FAULT || answer != OSD_IDLE)
        check(0);
}

static void press(osd_u8 key) {
    osd_key(key);
    settle();
}

void osd_on_change(osd_u8 setting, osd_s16 value) {
    changed = value == osd_get(setting) ? setting : OSD_NONE;
}

void osd_on_action(osd_u8 action) {
    acted = action;
}

static void use_keys(void) {
    osd_u8 sample;
    press(OSD_KEY_MENU);
    check(osd_screen() == OSD_START_SCREEN);
    osd_set(OSD_SETTING_BRIGHTNESS, 999);
    press(OSD_KEY_LEFT);
    check(changed == OSD_SETTING_BRIGHTNESS && osd_get(OSD_SETTING_BRIGHTNESS) < 100);
    press(OSD_KEY_RIGHT);
    check(osd_get(OSD_SETTING_BRIGHTNESS) == 100);
    press(OSD_KEY_UP);
    press(OSD_KEY_ENTER);
    check(osd_screen() == OSD_SCREEN_SETUP);
    for (sample = 0; sample != 10; sample++)
        osd_keypad(sample < 5 ? 1 << OSD_KEY_DOWN : OSD_KEYS_DOWN());
    settle();
    press(OSD_KEY_ENTER);
    check(acted == OSD_ACTION_FACTORY_RESET);
    press(OSD_KEY_BACK);
    check(osd_screen() == OSD_SCREEN_MAIN);
    osd_tick(10000 + OSD_KEYPAD_MS);
    check(osd_screen() == OSD_NONE);
    osd_suspend();
    press(OSD_KEY_MENU);
    check(osd_screen() == OSD_NONE);
    osd_redraw();
    osd_open(OSD_SCREEN_SETUP);
    osd_close();
    check(osd_screen() == OSD_NONE);
}

static void use_blocks(void) {
    static osd_u8 OSD_IDATA block[OSD_BLOCK_BYTES];
    osd_u8 at;
    osd_u8 answer = OSD_BLOCK_MORE;
    osd_set_language(OSD_LANGUAGE_DE);
    osd_block_save(block);
    check(block[OSD_BLOCK_BYTES - 1] == osd_block_byte(OSD_BLOCK_BYTES - 1));
    osd_defaults();
    check(osd_language() == OSD_LANGUAGE_EN && osd_get(OSD_SETTING_INPUT) == OSD_INPUT_is_VGA);
    check(osd_block_load(block, sizeof block) == OSD_BLOCK_LOADED);
    check(osd_get(OSD_SETTING_LANGUAGE) == OSD_LANGUAGE_is_DE);
    block[5] ^= 1;
    check(osd_block_load(block, sizeof block) == OSD_BLOCK_BAD);
    osd_block_begin();
    for (at = 0; answer == OSD_BLOCK_MORE && at != sizeof stored; at++)
        answer = osd_block_feed(stored[at]);
    check(answer == OSD_BLOCK_LOADED && osd_get(OSD_SETTING_CONTRAST) == 60);
}

OSD_MAIN(void) {
    changed = acted = OSD_NONE;
    osd_start();
    use_keys();
    use_blocks();
    osd_set(OSD_SETTING_CONTRAST, first_failed != 0 ? 5 * first_failed : 100);
    osd_open(OSD_SCREEN_MAIN);
    settle();
    for (;;)
        osd_poll();
}
