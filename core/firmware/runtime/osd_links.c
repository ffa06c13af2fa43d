/* Settings that depend on others: a value for each input, and limits that the firmware moves. A
 * value beyond its limit is kept, and returns when the limit does. */
#include "osd_state.h"

osd_u8 osd_setting_link(osd_u8 which) {
    osd_u16 links = OSD_WORD_AT(OSD_SETTING_IN_TABLES(osd.setting) + OSD_SETTING_AT_LINKS);
    if (links == 0)
        return OSD_NONE;
    return osd_byte(links + which);
}

/* Neither a choice that others follow nor a limit has links, so its own bits are its value. */
osd_u8 osd_setting_holder(void) {
    osd_u8 per;
    if (osd_setting_is(OSD_SETTING_TEXT))
        return osd.setting;
    per = osd_setting_link(OSD_LINKS_AT_PER);
    if (per == OSD_NONE)
        return osd.setting;
    per = (osd_u8)osd_bits_of(per);
    return (osd_u8)(osd_setting_link(OSD_LINKS_AT_FIRST) + per);
}

/* The number that another setting has, as the nearest value of the one at hand. */
static OsdValue limit_from(osd_u8 other) {
    osd_u16 limit = osd_bits_of(other);
    limit += OSD_WORD_AT(OSD_SETTING_IN_TABLES(other) + OSD_SETTING_AT_MIN);
    return osd_nearest_value((osd_s16)limit);
}

OsdValue osd_setting_low(void) {
    osd_u8 other = osd_setting_link(OSD_LINKS_AT_MIN);
    if (other == OSD_NONE)
        return 0;
    return limit_from(other);
}

static OsdValue find_maximum(void) {
    osd_u8 other = osd_setting_link(OSD_LINKS_AT_MAX);
    if (other == OSD_NONE)
        return osd_setting_field(OSD_SETTING_AT_RANGE);
    return limit_from(other);
}

OsdValue osd_setting_high(void) {
    OsdValue high = find_maximum();
    OsdValue low = osd_setting_low();
    return high > low ? high : low;
}

OsdValue osd_setting_value(void) {
    OsdValue value;
    OsdValue limit;
    if (osd_setting_word(OSD_SETTING_AT_LINKS) == 0)
        return osd_bits_of(osd.setting);
    OSD_SPEND(8);
    value = osd_setting_stored();
    limit = find_maximum();
    if (value > limit)
        value = limit;
    limit = osd_setting_low();
    return value > limit ? value : limit;
}

void osd_setting_tell(void) {
    osd_u8 setting = osd.setting;
    osd_u8 other;
    if (setting >= OSD_HEAD(SETTING_COUNT))
        return;
    osd_on_change(setting, osd_get(setting));
    osd.setting = setting;
    if (!osd_setting_is(OSD_SETTING_SWEEPING))
        return;
    for (other = 0; other != OSD_HEAD(SETTING_COUNT); other++) {
        osd.setting = other;
        if (osd_setting_link(OSD_LINKS_AT_PER) == setting ||
            osd_setting_link(OSD_LINKS_AT_MIN) == setting ||
            osd_setting_link(OSD_LINKS_AT_MAX) == setting)
            osd_on_change(other, osd_get(other));
    }
}
