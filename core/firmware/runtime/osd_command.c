/* What items and keys do without any C: the commands, and the bindings that give them to keys. */
#include "osd_state.h"

static void change(OsdValue value) {
    OsdValue old = osd_setting_value();
    osd_setting_store(value);
    if (osd_setting_value() != old)
        osd_setting_tell();
}

/* Returns whether the item that asked a question has its answer. */
osd_u8 osd_run_commands(osd_u16 place) {
    osd_u8 command;
    osd_u8 operand;
    for (; place != 0 && (command = osd_byte(place)) != OSD_DO_END; place += 2) {
        osd.setting = operand = osd_byte(place + 1);
        if (command == OSD_DO_SET) {
            place += 2;
            change((OsdValue)osd_word(place));
        } else if (command == OSD_DO_RESET) {
            change(osd_setting_field(OSD_SETTING_AT_INITIAL));
        } else if (command == OSD_DO_TELL) {
            osd_setting_tell();
        } else if (command <= OSD_DO_DECREASE) {
            osd_setting_step(command == OSD_DO_INCREASE);
        } else if (command == OSD_DO_BACK) {
            osd_menu_back();
        } else if (command == OSD_DO_CLOSE) {
            osd_close();
        } else if (command == OSD_DO_OPEN) {
            osd_descend(operand);
        } else if (command == OSD_DO_ACT) {
            osd_on_action(operand);
        } else {
            osd_go_back();
            OSD_RETURN_WHETHER(osd.screen != OSD_NONE);
        }
    }
    return 0;
}

#if OSD_USES_BINDINGS
static osd_u8 is_for_key(osd_u8 bound) {
    if (bound == OSD_BINDING_DIGIT)
        OSD_RETURN_WHETHER((osd_u8)(osd_memory.meaning - OSD_MEANS_DIGIT) <= 9);
    OSD_RETURN_WHETHER(bound == osd_memory.key || bound == OSD_BINDING_ANY ||
                       (bound == osd_memory.meaning && bound <= OSD_KEY_BACK));
}

osd_u8 osd_run_bindings(osd_u16 place) {
    for (; place != 0 && osd_byte(place) != OSD_NONE; place += OSD_BINDING_RECORD) {
        if (is_for_key(osd_byte(place)) && osd_holds(osd_word(place + OSD_BINDING_AT_CONDITION))) {
            osd_run_commands(osd_word(place + OSD_BINDING_AT_COMMANDS));
            return osd_byte(place + OSD_BINDING_AT_THEN);
        }
    }
    return OSD_MEANS_UNBOUND;
}
#endif
