/* The settings' values. All arithmetic is unsigned and cut to its type, so that it gives the same
 * on any width of int. */
#include "osd_state.h"

static void store_bits(OsdValue value) {
    osd_u16 place = OSD_SETTING_PLACE(osd_setting_holder());
#if OSD_USES_WIDE_VALUES
    if (osd_tables[place + OSD_SETTING_AT_RANGE + 1] != 0)
        osd_memory.values[osd_tables[place + OSD_SETTING_AT_BITS + OSD_BITS_AT_BYTE] + 1] =
            (osd_u8)(value >> 8);
#endif
    osd_bits_store(place + OSD_SETTING_AT_BITS, (osd_u8)value);
}

/* The same screen, with other glyphs or colours. */
static void draw_anew(void) {
    osd.needs |= OSD_NEEDS_SCREEN;
    if (osd.glass == OSD_GLASS_SHOWING)
        osd.glass = OSD_GLASS_HIDDEN;
    OSD_UNSETTLE();
    osd_find_more();
}

void osd_switch_language(osd_u8 language) {
    if (language == osd.language)
        return;
    osd.language = language;
    draw_anew();
#if OSD_USES_TURNING_SLOTS
    osd_glyph_forget_from((osd_u8)OSD_HEAD(FIXED_SLOTS));
#endif
}

void osd_setting_store(OsdValue value) {
    if (osd_setting_stored() != value) {
        osd_draw_change();
        store_bits(value);
#if OSD_USES_LINKS
        if (osd_setting_is(OSD_SETTING_SWEEPING))
            osd.needs |= OSD_NEEDS_REFRESH;
#endif
#if OSD_USES_LOOK
        if (osd_setting_is(OSD_SETTING_MOVES_OSD))
            osd.needs |= OSD_NEEDS_LOOK;
#endif
#if OSD_USES_THEMES
        if (osd.setting == OSD_HEAD(THEME_SETTING)) {
            osd_memory.theme = (osd_u8)value;
            draw_anew();
        }
#endif
    }
    if (osd.setting == (osd_u8)OSD_HEAD(LANGUAGE_SETTING))
        osd_switch_language((osd_tables + OSD_HEAD(OPTION_LANGUAGES))[(osd_u8)value]);
}

static OsdValue one_step_of(OsdValue room) {
    OsdValue step = osd_setting_field(OSD_SETTING_AT_STEP);
    return step < room ? step : room;
}

static OsdValue value_above(OsdValue value) {
    OsdValue room = (OsdValue)(osd_setting_high() - value);
    if (room == 0 && osd_setting_is(OSD_SETTING_WRAPS))
        return osd_setting_low();
    return (OsdValue)(one_step_of(room) + value);
}

static OsdValue value_below(OsdValue value) {
    OsdValue room = osd_setting_low();
    room = (OsdValue)(value - room);
    if (room == 0 && osd_setting_is(OSD_SETTING_WRAPS))
        return osd_setting_high();
    room = one_step_of(room);
    return (OsdValue)(value - room);
}

void osd_setting_step(osd_u8 upwards) {
    OsdValue value;
    if (upwards)
        value = value_above(osd_setting_value());
    else
        value = value_below(osd_setting_value());
    if (osd_setting_value() == value)
        return;
    osd_setting_store(value);
    osd_setting_tell();
}

osd_s16 osd_get(osd_u8 setting) {
    osd.setting = setting;
    if (setting >= (osd_u8)OSD_HEAD(SETTING_COUNT))
        return 0;
    return (osd_s16)osd_setting_number(osd_setting_value());
}
