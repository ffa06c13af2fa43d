/* Settings that depend on others: a value for each input, and limits that the firmware moves. A
 * value beyond its limit is kept, and returns when the limit does. */
#include "osd_state.h"

#define SIGN 0x8000U

osd_u8 osd_setting_link(osd_u8 setting, osd_u8 which) OSD_ON_STACK {
    osd_u16 links = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_LINKS);
    return links != 0 ? osd_tables[links + which] : OSD_NONE;
}

/* Neither such a choice nor a limit has links of its own, so their bits can be read directly. */
static osd_u16 plain_value(osd_u8 setting) {
    osd_u16 record = osd_setting_record(setting);
    osd_u16 value = osd_bits(record + OSD_SETTING_AT_BITS);
    if (osd_tables[record + OSD_SETTING_AT_RANGE + 1] != 0)
        value |= (osd_u16)(osd_memory.values[osd_tables[record + OSD_SETTING_AT_BITS] + 1] << 8);
    return (osd_u16)(value + osd_word(record + OSD_SETTING_AT_MIN));
}

osd_u8 osd_setting_holder(osd_u8 setting) {
    osd_u8 per = osd_setting_link(setting, OSD_LINKS_AT_PER);
    if (per == OSD_NONE || (osd_setting_flags(setting) & OSD_SETTING_TEXT))
        return setting;
    return (osd_u8)(osd_setting_link(setting, OSD_LINKS_AT_FIRST) + plain_value(per));
}

static osd_u16 find_limit(osd_u8 setting, osd_u8 which) OSD_ON_STACK {
    osd_u16 range = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_RANGE);
    osd_u16 limit;
    osd_u16 min;
    if (osd_setting_link(setting, which) == OSD_NONE)
        return which == OSD_LINKS_AT_MIN ? 0 : range;
    limit = plain_value(osd_setting_link(setting, which)) ^ SIGN;
    min = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_MIN) ^ SIGN;
    limit = limit < min ? 0 : (osd_u16)(limit - min);
    return limit < range ? limit : range;
}

osd_u16 osd_setting_low(osd_u8 setting) {
    return find_limit(setting, OSD_LINKS_AT_MIN);
}

osd_u16 osd_setting_high(osd_u8 setting) {
    osd_u16 high = find_limit(setting, OSD_LINKS_AT_MAX);
    osd_u16 low = osd_setting_low(setting);
    return high > low ? high : low;
}

osd_u16 osd_setting_value(osd_u8 setting) {
    osd_u16 value = osd_setting_stored(setting);
    osd_u16 limit;
    if (osd_word(osd_setting_record(setting) + OSD_SETTING_AT_LINKS) == 0)
        return value;
    limit = osd_setting_low(setting);
    if (value < limit)
        return limit;
    limit = osd_setting_high(setting);
    return value < limit ? value : limit;
}

void osd_setting_tell(osd_u8 setting) {
    osd_u8 other;
    if (setting >= osd_tables[OSD_HEAD_SETTING_COUNT])
        return;
    osd_on_change(setting, osd_get(setting));
    if (!(osd_setting_flags(setting) & OSD_SETTING_SWEEPING))
        return;
    for (other = 0; other != osd_tables[OSD_HEAD_SETTING_COUNT]; other++) {
        if (osd_setting_link(other, OSD_LINKS_AT_PER) == setting ||
            osd_setting_link(other, OSD_LINKS_AT_MIN) == setting ||
            osd_setting_link(other, OSD_LINKS_AT_MAX) == setting)
            osd_on_change(other, osd_get(other));
    }
}
