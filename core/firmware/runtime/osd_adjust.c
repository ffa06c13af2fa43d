/* Settings that change only after enter, and the entry of texts and digits. */
#include "osd_state.h"

#define FIRST_CHARACTER() osd_setting_link(OSD_LINKS_AT_FIRST)

#if OSD_USES_ADJUSTING
static void adjust(osd_u8 setting) {
    osd_draw_move();
    osd.now.adjusting = setting;
}

static void step_towards(osd_u8 meaning) {
    if (meaning == OSD_KEY_UP || meaning == OSD_KEY_RIGHT || meaning == OSD_MEANS_NEXT)
        osd_setting_step(1);
    else
        osd_setting_step(0);
}

#if OSD_USES_TEXTS
/* The firmware hears of a text once, when its entry ends. Returns whether enter has ended it. */
static osd_u8 edit_text(osd_u8 meaning) {
    osd_u8 place;
    osd_u8 is_last;
    osd.setting = osd_item_byte(OSD_ITEM_AT_SETTING);
    place = (osd_u8)(osd.now.adjusting - FIRST_CHARACTER());
    is_last = (osd_u8)(place + 1) == osd_setting_link(OSD_LINKS_AT_LENGTH);
    if (meaning == OSD_KEY_BACK || (meaning == OSD_KEY_ENTER && is_last)) {
        adjust(OSD_NONE);
        osd_setting_tell();
        return meaning == OSD_KEY_ENTER;
    }
    if (meaning == OSD_KEY_LEFT) {
        if (place != 0)
            adjust((osd_u8)(osd.now.adjusting - 1));
    } else if (meaning == OSD_KEY_RIGHT || meaning == OSD_KEY_ENTER) {
        if (!is_last)
            adjust((osd_u8)(osd.now.adjusting + 1));
    } else {
        osd.setting = osd.now.adjusting;
        step_towards(meaning);
    }
    return 0;
}
#endif

osd_u8 osd_adjust_key(osd_u8 meaning) {
    osd.setting = osd_item_byte(OSD_ITEM_AT_SETTING);
    if (osd.now.adjusting == OSD_NONE) {
        if (meaning != OSD_KEY_ENTER || !(osd_u8)osd_item_rule(osd.now.focus, OSD_RULES_AT_ADJUSTS))
            return 0;
#if OSD_USES_TEXTS
        if (osd_setting_is(OSD_SETTING_TEXT))
            osd.setting = FIRST_CHARACTER();
#endif
        adjust(osd.setting);
        return 1;
    }
    if (meaning > OSD_MEANS_PREVIOUS)
        return 1;
#if OSD_USES_TEXTS
    if (osd_setting_is(OSD_SETTING_TEXT))
        return edit_text(meaning) ^ 1;
#endif
    if (meaning == OSD_KEY_ENTER || meaning == OSD_KEY_BACK) {
        adjust(OSD_NONE);
        return meaning == OSD_KEY_BACK;
    }
    step_towards(meaning);
    return 1;
}
#endif

#if OSD_USES_DIGITS
/* A digit that would take the number past its maximum begins a new one. */
static void type_digit(osd_u8 digit) OSD_ON_STACK {
    osd_u16 max = osd_setting_number(osd_setting_high());
    osd_u16 typed = osd_memory.typed;
    if (typed <= 3276U && (osd_s16)max >= 0) {
        typed = (osd_u16)(((typed << 2) + typed) * 2U + digit);
        osd_memory.typed = typed;
        if (typed <= max)
            return;
    }
    osd_memory.typed = digit;
}

static void take_typed_number(void) {
    OsdValue old = osd_setting_value();
    osd_setting_put((osd_s16)osd_memory.typed);
    if (osd_setting_value() != old)
        osd_setting_tell();
}

osd_u8 osd_digit_key(osd_u8 meaning) {
    osd.setting = osd_item_byte(OSD_ITEM_AT_SETTING);
    meaning -= OSD_MEANS_DIGIT;
    if (meaning > 9)
        return 0;
    if (osd.setting == OSD_NONE)
        return 1;
#if OSD_USES_TEXTS && OSD_USES_ADJUSTING
    if (osd_setting_is(OSD_SETTING_TEXT)) {
        osd.setting = FIRST_CHARACTER();
        meaning = osd_option_find('0' + meaning);
        if (meaning == OSD_NONE)
            return 1;
        if (osd.now.adjusting == OSD_NONE)
            adjust(osd.setting);
        osd.setting = osd.now.adjusting;
        osd_setting_store(meaning);
        if (edit_text(OSD_KEY_ENTER))
            osd_menu_enter();
        return 1;
    }
#endif
    if (osd_setting_word(OSD_SETTING_AT_OPTIONS) == 0) {
        type_digit(meaning);
        take_typed_number();
    }
    return 1;
}
#endif
