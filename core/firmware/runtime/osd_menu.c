/* What the keys do. */
#include "osd_state.h"

static void use_item(void) {
    osd_u8 opens;
    osd_u8 action;
    do {
        /* Read first, since the commands may leave the screen. */
        opens = osd_item_byte(OSD_ITEM_AT_OPENS);
        action = osd_item_byte(OSD_ITEM_AT_ACTION);
#if OSD_USES_COMMANDS && OSD_USES_RULES
    } while (osd_run_commands(osd_item_rule(osd.now.focus, OSD_RULES_AT_COMMANDS)));
#else
    } while (0);
#endif
    if (opens != OSD_NONE)
        osd_descend(opens);
    if (action != OSD_NONE)
        osd_on_action(action);
}

void osd_menu_enter(void) {
#if OSD_USES_RULES
    if (osd.now.focus != OSD_NONE && osd_more_word(OSD_MORE_AT_RULES) != 0) {
        osd_u8 question = (osd_u8)osd_item_rule(osd.now.focus, OSD_RULES_AT_ASKS);
        if (question != OSD_NONE) {
            osd_descend(question);
            return;
        }
    }
#endif
    use_item();
}

#if OSD_USES_COMMANDS
void osd_menu_back(void) {
#if OSD_USES_TABS
    if (osd.screen == OSD_NONE || !osd_focus_move(OSD_KEY_BACK))
#endif
        osd_go_back();
}
#endif

#if !OSD_USES_RULES
static void move_focus(osd_u8 key) {
    osd_u8 count = osd_item_count();
    if (count == 0)
        return;
    osd_draw_change(OSD_NONE);
    if (key == OSD_KEY_UP)
        osd.now.focus = (osd_u8)((osd.now.focus != 0 ? osd.now.focus : count) - 1);
    else if (++osd.now.focus == count)
        osd.now.focus = 0;
}
#endif

static void act_on_screen(osd_u8 meaning) {
    osd_u8 setting;
#if OSD_USES_DIGITS
    if (osd_digit_key(meaning))
        return;
#endif
#if OSD_USES_ADJUSTING
    if (osd_adjust_key(meaning))
        return;
#endif
#if OSD_USES_RULES
    if (osd_focus_move(meaning))
        return;
#else
    if (meaning == OSD_KEY_UP || meaning == OSD_KEY_DOWN)
        move_focus(meaning);
#endif
    if (meaning == OSD_KEY_BACK) {
        osd_go_back();
    } else if (meaning == OSD_KEY_ENTER) {
        osd_menu_enter();
    } else if (meaning == OSD_KEY_LEFT || meaning == OSD_KEY_RIGHT) {
        setting = osd_item_byte(OSD_ITEM_AT_SETTING);
#if OSD_USES_ADJUSTING
        if ((osd_u8)osd_item_rule(osd.now.focus, OSD_RULES_AT_ADJUSTS))
            return;
#endif
        if (setting != OSD_NONE)
            osd_setting_step(setting, meaning == OSD_KEY_RIGHT);
    }
}

static void act(osd_u8 meaning) {
    if (meaning != OSD_KEY_MENU) {
        if (osd.screen != OSD_NONE)
            act_on_screen(meaning);
        return;
    }
#if OSD_USES_POPUPS
    if (osd_popup_shows()) {
        osd_dismiss();
        if (osd.screen != OSD_NONE)
            return;
    }
#endif
    if (osd.screen == OSD_NONE)
        osd_open(osd_tables[OSD_HEAD_START_SCREEN]);
    else
        osd_close();
}

static osd_u8 meaning_of(osd_u8 key) {
#if OSD_USES_OWN_KEYS
    osd_u16 keys = osd_word(OSD_HEAD_KEYS);
    if (keys != 0 && key < osd_tables[keys + OSD_KEYS_AT_COUNT])
        return osd_tables[keys + OSD_KEYS_AT_MEANINGS + key];
#endif
    return key <= OSD_KEY_BACK ? key : OSD_NONE;
}

#if OSD_USES_BINDINGS
#define BOUND(bindings) osd_run_bindings(bindings, key, meaning)
#else
#define BOUND(bindings) OSD_MEANS_UNBOUND
#endif

#if OSD_USES_BINDINGS || OSD_USES_POPUPS || OSD_USES_BUSY_SCREENS
/* The screen's own bindings come first. A pop-up with no items then makes way for the key. */
static osd_u8 consult_screens(osd_u8 key, osd_u8 meaning) OSD_ON_STACK {
    osd_u8 answer = OSD_MEANS_UNBOUND;
    while (osd.screen != OSD_NONE) {
#if OSD_USES_BUSY_SCREENS
        if (osd_screen_is(OSD_SCREEN_BUSY))
            return OSD_NONE;
#endif
        answer = BOUND(osd_more_word(OSD_MORE_AT_BINDINGS));
#if OSD_USES_POPUPS
        if (answer == OSD_MEANS_UNBOUND && osd_popup_shows() && osd_item_count() == 0) {
            osd_dismiss();
            if (meaning == OSD_KEY_BACK)
                return OSD_NONE;
            continue;
        }
#endif
        break;
    }
    (void)key;
    (void)meaning;
    return answer;
}
#endif

void osd_menu_key(osd_u8 key) {
    osd_u8 meaning = meaning_of(key);
#if OSD_USES_BINDINGS || OSD_USES_POPUPS || OSD_USES_BUSY_SCREENS
    osd_u8 answer = consult_screens(key, meaning);
    if (answer == OSD_MEANS_UNBOUND)
        answer = BOUND(osd_word(OSD_HEAD_BINDINGS));
    if (answer != OSD_MEANS_UNBOUND && answer != OSD_MEANS_USUAL)
        meaning = answer;
    osd_settle();
#endif
#if OSD_USES_DIGITS
    if (meaning < OSD_MEANS_DIGIT || osd_memory.idle_s >= OSD_DIGIT_PAUSE_S)
        osd_memory.typed = 0;
#endif
#if OSD_USES_BUSY_SCREENS
    if (osd.screen != OSD_NONE && osd_screen_is(OSD_SCREEN_BUSY))
        return;
#endif
    osd_restart_timeout();
    act(meaning);
}
