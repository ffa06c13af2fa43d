/* What items and keys do without any C: the commands, and the bindings that give them to keys. */
#include "osd_state.h"

static void change(osd_u8 setting, osd_u16 value) OSD_ON_STACK {
    osd_u16 old = osd_setting_value(setting);
    osd_setting_store(setting, value);
    if (osd_setting_value(setting) != old)
        osd_setting_tell(setting);
}

/* Returns whether the item that asked a question has its answer. */
osd_u8 osd_run_commands(osd_u16 place) {
    osd_u8 command;
    osd_u8 operand;
    for (; place != 0 && (command = osd_tables[place]) != OSD_DO_END; place += 2) {
        operand = osd_tables[place + 1];
        if (command == OSD_DO_SET) {
            place += 2;
            change(operand, osd_word(place));
        } else if (command == OSD_DO_RESET) {
            change(operand, osd_word(osd_setting_record(operand) + OSD_SETTING_AT_INITIAL));
        } else if (command == OSD_DO_TELL) {
            osd_setting_tell(operand);
        } else if (command <= OSD_DO_DECREASE) {
            osd_setting_step(operand, command == OSD_DO_INCREASE);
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
            return osd.screen != OSD_NONE;
        }
    }
    return 0;
}

#if OSD_USES_BINDINGS
osd_u8 osd_run_bindings(osd_u16 place, osd_u8 key, osd_u8 meaning) OSD_ON_STACK {
    osd_u8 bound;
    for (; place != 0 && (bound = osd_tables[place]) != OSD_NONE; place += OSD_BINDING_RECORD) {
        if ((bound == key || bound == OSD_BINDING_ANY ||
             (bound == meaning && bound <= OSD_KEY_BACK) ||
             (bound == OSD_BINDING_DIGIT && (osd_u8)(meaning - OSD_MEANS_DIGIT) <= 9)) &&
            osd_holds(osd_word(place + OSD_BINDING_AT_CONDITION))) {
            osd_run_commands(osd_word(place + OSD_BINDING_AT_COMMANDS));
            return osd_tables[place + OSD_BINDING_AT_THEN];
        }
    }
    return OSD_MEANS_UNBOUND;
}
#endif
