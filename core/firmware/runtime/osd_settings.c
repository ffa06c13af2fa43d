/* The settings' values, and the language. All arithmetic is unsigned and cut to 16 bits, so that it
 * gives the same on any width of int. */
#include "osd_state.h"

#define SIGN 0x8000U
#define IS_WIDE(record) (osd_tables[(record) + OSD_SETTING_AT_RANGE + 1] != 0)
#define HIGH_BYTE(record)                                                                          \
    osd_memory.values[osd_tables[(record) + OSD_SETTING_AT_BITS + OSD_BITS_AT_BYTE] + 1]

osd_u16 osd_setting_record(osd_u8 setting) {
    return (osd_u16)(osd_word(OSD_HEAD_SETTINGS) + setting * (osd_u8)OSD_SETTING_RECORD);
}

osd_u16 osd_setting_value(osd_u8 setting) {
    osd_u16 record = osd_setting_record(setting);
    osd_u8 low = osd_bits(record + OSD_SETTING_AT_BITS);
    return IS_WIDE(record) ? (osd_u16)(HIGH_BYTE(record) << 8 | low) : low;
}

static void switch_language(osd_u8 language) {
    if (language != osd.language) {
        osd.language = language;
        osd.needs |= OSD_NEEDS_SCREEN;
        osd_glyph_forget_from(osd_tables[OSD_HEAD_FIXED_SLOTS]);
    }
}

void osd_setting_store(osd_u8 setting, osd_u16 value) {
    osd_u16 record = osd_setting_record(setting);
    if (value != osd_setting_value(setting))
        osd_draw_change(setting);
    osd_bits_store(record + OSD_SETTING_AT_BITS, (osd_u8)value);
    if (IS_WIDE(record))
        HIGH_BYTE(record) = (osd_u8)(value >> 8);
    if (setting == osd_tables[OSD_HEAD_LANGUAGE_SETTING])
        switch_language(osd_tables[osd_word(OSD_HEAD_OPTION_LANGUAGES) + value]);
}

osd_u8 osd_setting_step(osd_u8 setting, osd_u8 upwards) {
    osd_u16 step = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_STEP);
    osd_u16 range = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_RANGE);
    /* Counted from the end that the key moves away from. */
    osd_u16 value = osd_setting_value(setting);
    if (!upwards)
        value = (osd_u16)(range - value);
    if (value == range && (step != 0 || range == 0))
        return 0;
    if (step == 0)
        value = value == range ? 0 : (osd_u16)(value + 1);
    else
        value = (osd_u16)(range - value) < step ? range : (osd_u16)(value + step);
    osd_setting_store(setting, upwards ? value : (osd_u16)(range - value));
    return 1;
}

osd_s16 osd_get(osd_u8 setting) {
    if (setting >= osd_tables[OSD_HEAD_SETTING_COUNT])
        return 0;
    return (osd_s16)(osd_setting_value(setting) +
                     osd_word(osd_setting_record(setting) + OSD_SETTING_AT_MIN));
}

void osd_set(osd_u8 setting, osd_s16 value) {
    osd_u16 limit;
    osd_u16 distance;
    if (setting >= osd_tables[OSD_HEAD_SETTING_COUNT])
        return;
    /* With their sign bits turned, signed numbers compare as unsigned ones. */
    limit = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_MIN) ^ SIGN;
    distance = (osd_u16)value ^ SIGN;
    distance = distance < limit ? 0 : (osd_u16)(distance - limit);
    limit = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_RANGE);
    osd_setting_store(setting, distance < limit ? distance : limit);
}

void osd_defaults(void) {
    osd_u8 setting = osd_tables[OSD_HEAD_SETTING_COUNT];
    while (setting-- != 0)
        osd_setting_store(setting, osd_word(osd_setting_record(setting) + OSD_SETTING_AT_INITIAL));
}

osd_u8 osd_language(void) {
    return osd.language;
}

void osd_set_language(osd_u8 language) {
    osd_u8 setting = osd_tables[OSD_HEAD_LANGUAGE_SETTING];
    osd_u8 option;
    if (language >= osd_tables[OSD_HEAD_LANGUAGE_COUNT])
        return;
    if (setting != OSD_NONE) {
        option = osd_tables[osd_setting_record(setting) + OSD_SETTING_AT_RANGE];
        do {
            if (osd_tables[osd_word(OSD_HEAD_OPTION_LANGUAGES) + option] == language)
                osd_setting_store(setting, option);
        } while (option-- != 0);
    }
    switch_language(language);
}
