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

osd_u8 osd_setting_flags(osd_u8 setting) {
    return osd_tables[osd_setting_record(setting) + OSD_SETTING_AT_FLAGS];
}

osd_u16 osd_setting_stored(osd_u8 setting) {
    osd_u16 record = osd_setting_record(osd_setting_holder(setting));
    osd_u8 low = osd_bits(record + OSD_SETTING_AT_BITS);
    return IS_WIDE(record) ? (osd_u16)(HIGH_BYTE(record) << 8 | low) : low;
}

/* The same screen, with other glyphs or colours. */
static void draw_anew(void) {
    osd.needs |= OSD_NEEDS_SCREEN;
    if (osd_memory.glass == OSD_GLASS_SHOWING)
        osd_memory.glass = OSD_GLASS_HIDDEN;
    OSD_UNSETTLE();
}

static void switch_language(osd_u8 language) {
    if (language != osd.language) {
        osd.language = language;
        draw_anew();
        osd_glyph_forget_from(osd_tables[OSD_HEAD_FIXED_SLOTS]);
    }
}

static void note_change(osd_u8 setting) {
    osd_draw_change(setting);
#if OSD_USES_LINKS
    if (osd_setting_flags(setting) & OSD_SETTING_SWEEPING)
        osd.needs |= OSD_NEEDS_REFRESH;
#endif
#if OSD_USES_LOOK
    if (osd_setting_flags(setting) & OSD_SETTING_MOVES_OSD)
        osd.needs |= OSD_NEEDS_LOOK;
#endif
#if OSD_USES_THEMES
    if (setting == osd_tables[OSD_HEAD_THEME_SETTING])
        draw_anew();
#endif
}

void osd_setting_store(osd_u8 setting, osd_u16 value) {
    osd_u16 record = osd_setting_record(osd_setting_holder(setting));
    if (value != osd_setting_stored(setting))
        note_change(setting);
    osd_bits_store(record + OSD_SETTING_AT_BITS, (osd_u8)value);
    if (IS_WIDE(record))
        HIGH_BYTE(record) = (osd_u8)(value >> 8);
    if (setting == osd_tables[OSD_HEAD_LANGUAGE_SETTING])
        switch_language(osd_tables[osd_word(OSD_HEAD_OPTION_LANGUAGES) + value]);
}

void osd_setting_step(osd_u8 setting, osd_u8 upwards) {
    osd_u16 value = osd_setting_value(setting);
    osd_u16 end = upwards ? osd_setting_high(setting) : osd_setting_low(setting);
    osd_u16 step = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_STEP);
    if (value == end) {
        end = upwards ? osd_setting_low(setting) : osd_setting_high(setting);
        if (value == end || !(osd_setting_flags(setting) & OSD_SETTING_WRAPS))
            return;
    } else if ((osd_u16)(upwards ? end - value : value - end) > step) {
        end = (osd_u16)(upwards ? value + step : value - step);
    }
    osd_setting_store(setting, end);
    osd_setting_tell(setting);
}

void osd_setting_put(osd_u8 setting, osd_s16 number) {
    /* With their sign bits turned, signed numbers compare as unsigned ones. */
    osd_u16 limit = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_MIN) ^ SIGN;
    osd_u16 distance = (osd_u16)number ^ SIGN;
    distance = distance < limit ? 0 : (osd_u16)(distance - limit);
    limit = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_RANGE);
    osd_setting_store(setting, distance < limit ? distance : limit);
}

void osd_setting_reset(osd_u8 setting) {
    osd_setting_store(setting, osd_word(osd_setting_record(setting) + OSD_SETTING_AT_INITIAL));
}

osd_s16 osd_get(osd_u8 setting) {
    if (setting >= osd_tables[OSD_HEAD_SETTING_COUNT])
        return 0;
    return (osd_s16)(osd_setting_value(setting) +
                     osd_word(osd_setting_record(setting) + OSD_SETTING_AT_MIN));
}

void osd_set(osd_u8 setting, osd_s16 value) {
    if (setting < osd_tables[OSD_HEAD_SETTING_COUNT])
        osd_setting_put(setting, value);
}

void osd_defaults(void) {
    osd_u8 setting = osd_tables[OSD_HEAD_VALUE_COUNT];
    while (setting-- != 0) {
        if (!(osd_setting_flags(setting) & OSD_SETTING_READING))
            osd_setting_reset(setting);
    }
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
