/* The language, for firmware that chooses it itself. */
#include "osd_state.h"

osd_u8 osd_language(void) {
    return osd.language;
}

void osd_set_language(osd_u8 language) {
    osd_u8 option;
    if (language >= OSD_HEAD(LANGUAGE_COUNT))
        return;
    osd.setting = (osd_u8)OSD_HEAD(LANGUAGE_SETTING);
    if (osd.setting != OSD_NONE) {
        option = osd_setting_byte(OSD_SETTING_AT_RANGE);
        do {
            if (osd_byte(OSD_HEAD(OPTION_LANGUAGES) + option) == language)
                osd_setting_store(option);
        } while (option-- != 0);
    }
    osd_switch_language(language);
}
