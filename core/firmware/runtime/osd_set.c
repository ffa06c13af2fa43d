/* The firmware's own changes to the settings. */
#include "osd_state.h"

#define SIGN 0x8000U

/* With their sign bits turned, signed numbers compare as unsigned ones. */
OsdValue osd_nearest_value(osd_s16 number) {
    const osd_u8 OSD_CODE *record = OSD_SETTING_IN_TABLES(osd.setting);
    osd_u16 limit = OSD_WORD_AT(record + OSD_SETTING_AT_MIN) ^ SIGN;
    osd_u16 distance = (osd_u16)number ^ SIGN;
    if (distance < limit)
        return 0;
    distance -= limit;
    limit = OSD_WORD_AT(record + OSD_SETTING_AT_RANGE);
    if (distance < limit)
        return (OsdValue)distance;
    return (OsdValue)limit;
}

void osd_set(osd_u8 setting, osd_s16 value) {
    osd.setting = setting;
    if (setting < OSD_HEAD(SETTING_COUNT))
        osd_setting_put(value);
}

void osd_defaults(void) {
    for (osd.setting = (osd_u8)OSD_HEAD(VALUE_COUNT); osd.setting-- != 0;) {
        if (!osd_setting_is(OSD_SETTING_READING))
            osd_setting_reset();
    }
}
