/* Settings that change only after enter, and the entry of texts and digits. */
#include "osd_state.h"

#define FIRST_CHARACTER(text) osd_setting_link(text, OSD_LINKS_AT_FIRST)
#define IS_TEXT(setting) (osd_setting_flags(setting) & OSD_SETTING_TEXT)

#if OSD_USES_ADJUSTING
static void adjust(osd_u8 setting) {
    osd_draw_change(OSD_NONE);
    osd.now.adjusting = setting;
}

#if OSD_USES_TEXTS
/* The firmware hears of a text once, when its entry ends. Returns whether enter has ended it. */
static osd_u8 edit_text(osd_u8 meaning) {
    osd_u8 text = osd_item_byte(OSD_ITEM_AT_SETTING);
    osd_u8 place = (osd_u8)(osd.now.adjusting - FIRST_CHARACTER(text));
    osd_u8 is_last = (osd_u8)(place + 1) == osd_setting_link(text, OSD_LINKS_AT_LENGTH);
    if (meaning == OSD_KEY_BACK || (meaning == OSD_KEY_ENTER && is_last)) {
        adjust(OSD_NONE);
        osd_setting_tell(text);
        return meaning == OSD_KEY_ENTER;
    }
    if (meaning == OSD_KEY_LEFT) {
        if (place != 0)
            adjust((osd_u8)(osd.now.adjusting - 1));
    } else if (meaning == OSD_KEY_RIGHT || meaning == OSD_KEY_ENTER) {
        if (!is_last)
            adjust((osd_u8)(osd.now.adjusting + 1));
    } else {
        osd_setting_step(osd.now.adjusting, meaning == OSD_KEY_UP || meaning == OSD_MEANS_NEXT);
    }
    return 0;
}
#endif

osd_u8 osd_adjust_key(osd_u8 meaning) {
    osd_u8 setting = osd_item_byte(OSD_ITEM_AT_SETTING);
    if (osd.now.adjusting == OSD_NONE) {
        if (meaning != OSD_KEY_ENTER || !(osd_u8)osd_item_rule(osd.now.focus, OSD_RULES_AT_ADJUSTS))
            return 0;
#if OSD_USES_TEXTS
        if (IS_TEXT(setting))
            setting = FIRST_CHARACTER(setting);
#endif
        adjust(setting);
        return 1;
    }
    if (meaning > OSD_MEANS_PREVIOUS)
        return 1;
#if OSD_USES_TEXTS
    if (IS_TEXT(setting))
        return !edit_text(meaning);
#endif
    if (meaning == OSD_KEY_ENTER || meaning == OSD_KEY_BACK) {
        adjust(OSD_NONE);
        return meaning == OSD_KEY_BACK;
    }
    osd_setting_step(setting, meaning == OSD_KEY_UP || meaning == OSD_KEY_RIGHT ||
                                  meaning == OSD_MEANS_NEXT);
    return 1;
}
#endif

#if OSD_USES_DIGITS
/* A digit that would take the number past its maximum begins a new one. */
static void type_number(osd_u8 setting, osd_u8 digit) OSD_ON_STACK {
    osd_u16 old = osd_setting_value(setting);
    osd_s16 max = (osd_s16)(osd_setting_high(setting) +
                            osd_word(osd_setting_record(setting) + OSD_SETTING_AT_MIN));
    osd_u16 typed = osd_memory.typed > 3276U ? 0xffffU : (osd_u16)(osd_memory.typed * 10U + digit);
    osd_memory.typed = max < 0 || typed > (osd_u16)max ? digit : typed;
    osd_setting_put(setting, (osd_s16)osd_memory.typed);
    if (osd_setting_value(setting) != old)
        osd_setting_tell(setting);
}

osd_u8 osd_digit_key(osd_u8 meaning) {
    osd_u8 setting = osd_item_byte(OSD_ITEM_AT_SETTING);
    meaning -= OSD_MEANS_DIGIT;
    if (meaning > 9)
        return 0;
    if (setting == OSD_NONE)
        return 1;
#if OSD_USES_TEXTS && OSD_USES_ADJUSTING
    if (IS_TEXT(setting)) {
        meaning = osd_text_find(FIRST_CHARACTER(setting), '0' + meaning);
        if (meaning == OSD_NONE)
            return 1;
        if (osd.now.adjusting == OSD_NONE)
            adjust(FIRST_CHARACTER(setting));
        osd_setting_store(osd.now.adjusting, meaning);
        if (edit_text(OSD_KEY_ENTER))
            osd_menu_enter();
        return 1;
    }
#endif
    if (osd_word(osd_setting_record(setting) + OSD_SETTING_AT_OPTIONS) == 0)
        type_number(setting, meaning);
    return 1;
}
#endif
