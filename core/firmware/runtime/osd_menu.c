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
    osd_draw_move();
    if (key == OSD_KEY_UP) {
        if (osd.now.focus == 0)
            osd.now.focus = count;
        osd.now.focus--;
    } else if (++osd.now.focus == count) {
        osd.now.focus = 0;
    }
}
#endif

static void act_on_screen(osd_u8 meaning) {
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
    if (meaning == OSD_KEY_UP || meaning == OSD_KEY_DOWN) {
        move_focus(meaning);
        return;
    }
#endif
    if (meaning == OSD_KEY_BACK) {
        osd_go_back();
    } else if (meaning == OSD_KEY_ENTER) {
        osd_menu_enter();
    } else if (meaning == OSD_KEY_LEFT || meaning == OSD_KEY_RIGHT) {
        osd.setting = osd_item_byte(OSD_ITEM_AT_SETTING);
#if OSD_USES_ADJUSTING
        if ((osd_u8)osd_item_rule(osd.now.focus, OSD_RULES_AT_ADJUSTS))
            return;
#endif
        if (osd.setting != OSD_NONE)
            osd_setting_step((osd_u8)(meaning - OSD_KEY_LEFT));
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
        osd_open((osd_u8)OSD_HEAD(START_SCREEN));
    else
        osd_close();
}

#if OSD_USES_OWN_KEYS
static osd_u8 meaning_of(osd_u8 key) {
    if (key <= OSD_KEY_BACK)
        return key;
    key -= OSD_KEY_BACK + 1;
    return key < OSD_HEAD(OWN_KEY_COUNT) ? osd_byte(OSD_HEAD(OWN_KEY_MEANINGS) + key) : OSD_NONE;
}
#else
#define meaning_of(key) (key) /* The queue has made any other OSD_NONE. */
#endif

#if OSD_USES_BINDINGS
#define BOUND(bindings) osd_run_bindings(bindings)
#else
#define BOUND(bindings) OSD_MEANS_UNBOUND
#endif

#if OSD_USES_BINDINGS || OSD_USES_POPUPS || OSD_USES_BUSY_SCREENS
/* The screen's own bindings come first. A pop-up with no items then makes way for the key. */
static osd_u8 consult_screens(osd_u8 meaning) {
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
    (void)meaning;
    return answer;
}
#endif

void osd_menu_key(osd_u8 key) {
    osd_u8 meaning = meaning_of(key);
#if OSD_USES_BINDINGS || OSD_USES_POPUPS || OSD_USES_BUSY_SCREENS
    osd_u8 answer;
#if OSD_USES_BINDINGS
    osd_memory.key = key;
    osd_memory.meaning = meaning;
#endif
    answer = consult_screens(meaning);
    if (answer == OSD_MEANS_UNBOUND)
        answer = BOUND(OSD_HEAD(BINDINGS));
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
