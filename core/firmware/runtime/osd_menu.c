/* Screens, the focus, and what the keys do. */
#include "osd_state.h"

osd_u16 osd_language_record(void) {
    return (osd_u16)(osd_word(OSD_HEAD_LANGUAGES) + osd.language * (osd_u8)OSD_LANGUAGE_RECORD);
}

osd_u16 osd_screen_record(void) {
    return osd_word(
        (osd_u16)(osd_word(osd_language_record() + OSD_LANGUAGE_AT_SCREENS) + osd.screen * 2));
}

static void restart_timeout(void) {
    osd_memory.idle_ms = 0;
    osd_memory.idle_s = 0;
}

static void go_to(osd_u8 screen) {
    osd.screen = screen;
    osd.focus = 0;
    osd.needs |= OSD_NEEDS_SCREEN;
    restart_timeout();
}

void osd_open(osd_u8 screen) {
    if (screen < osd_tables[OSD_HEAD_SCREEN_COUNT]) {
        osd_memory.root = screen;
        go_to(screen);
    }
}

void osd_close(void) {
    go_to(OSD_NONE);
}

osd_u8 osd_screen(void) {
    return osd.screen;
}

static osd_u16 way_record(osd_u8 screen) {
    return (osd_u16)(osd_word(OSD_HEAD_WAYS) + screen * (osd_u8)OSD_WAY_RECORD);
}

/* The place of the screen and the item from which a screen was opened. */
static osd_u16 opener_of(osd_u8 screen) {
    osd_u16 way = way_record(screen);
    return (osd_u16)(osd_word(way + OSD_WAY_AT_OPENERS) + osd_bits(way + OSD_WAY_AT_BITS) * 2);
}

static void return_to(osd_u16 opener) {
    go_to(osd_tables[opener]);
    osd.focus = osd_tables[opener + 1];
}

static void descend(osd_u8 screen) {
    osd_u8 step = osd.screen;
    osd_u16 opener;
    while (step != osd_memory.root) {
        opener = opener_of(step);
        step = osd_tables[opener];
        if (step == screen) {
            return_to(opener);
            return;
        }
    }
    opener = osd_word(way_record(screen) + OSD_WAY_AT_OPENERS);
    for (step = 0; osd_tables[opener] != osd.screen || osd_tables[opener + 1] != osd.focus; step++)
        opener += 2;
    osd_bits_store(way_record(screen) + OSD_WAY_AT_BITS, step);
    go_to(screen);
}

static void move_focus(osd_u8 key, osd_u8 count) {
    osd_draw_change(OSD_NONE);
    if (key == OSD_KEY_UP)
        osd.focus = (osd_u8)((osd.focus != 0 ? osd.focus : count) - 1);
    else if (++osd.focus == count)
        osd.focus = 0;
}

static void use_item(osd_u8 key, osd_u16 item) {
    osd_u8 target;
    if (key == OSD_KEY_ENTER) {
        target = osd_tables[item + OSD_ITEM_AT_OPENS];
        if (target != OSD_NONE && target != osd.screen)
            descend(target);
        target = osd_tables[item + OSD_ITEM_AT_ACTION];
        if (target != OSD_NONE)
            osd_on_action(target);
    } else {
        target = osd_tables[item + OSD_ITEM_AT_SETTING];
        if (target != OSD_NONE && osd_setting_step(target, key == OSD_KEY_RIGHT))
            osd_on_change(target, osd_get(target));
    }
}

void osd_menu_key(osd_u8 key) {
    osd_u16 screen;
    osd_u8 count;
    restart_timeout();
    if (osd.screen == OSD_NONE) {
        if (key == OSD_KEY_MENU)
            osd_open(osd_tables[OSD_HEAD_START_SCREEN]);
    } else if (key == OSD_KEY_BACK && osd.screen != osd_memory.root) {
        return_to(opener_of(osd.screen));
    } else if (key == OSD_KEY_MENU || key == OSD_KEY_BACK) {
        osd_close();
    } else if (key <= OSD_KEY_ENTER) {
        screen = osd_screen_record();
        count = osd_tables[screen + OSD_SCREEN_AT_ITEM_COUNT];
        if (count != 0 && key <= OSD_KEY_DOWN)
            move_focus(key, count);
        else if (count != 0)
            use_item(key,
                     (osd_u16)(screen + OSD_SCREEN_RECORD + osd.focus * (osd_u8)OSD_ITEM_RECORD));
    }
}
