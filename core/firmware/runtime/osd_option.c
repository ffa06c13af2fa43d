/* What stands for an option outside the firmware: in an EEPROM, or in a text. */
#include "osd_state.h"

osd_u16 osd_option_word(osd_u8 option) {
    return osd_word((osd_u16)(osd_setting_word(OSD_SETTING_AT_OPTIONS) + option * (osd_u8)2));
}

osd_u8 osd_option_find(osd_u16 word) {
    osd_u8 option = osd_setting_byte(OSD_SETTING_AT_RANGE);
    while (option != OSD_NONE && osd_option_word(option) != word)
        option--;
    return option;
}
