/* Which letter each cell of a span shows for a value. */
#include "osd_state.h"

#define SPAN(at_name) osd_tables[osd.at + (at_name)]
#define FORMAT (osd.flags & OSD_SPAN_LONG ? SPAN(OSD_SPAN_AT_FORMAT) : 0)

static osd_u8 field_width(void) {
    return SPAN(osd.flags & OSD_SPAN_LONG ? OSD_SPAN_AT_WIDTH : OSD_SPAN_AT_COUNT);
}

osd_u16 osd_text_letter(osd_u16 text, osd_u8 index) {
    osd_u16 letter;
    text += index;
#if OSD_USES_WIDE_LETTERS
    if (osd.wide)
        letter = osd_word((osd_u16)(text + index + 1));
    else
#endif
        letter = osd_tables[text + 1];
    return (osd_u16)(osd.letters + (letter << osd_tables[OSD_HEAD_LETTER_SHIFT]));
}

#if OSD_USES_NUMBERS
static void add_digit(OsdView OSD_IDATA *view, osd_u8 digit) {
    osd_u8 OSD_IDATA *pair = &view->digits[view->length >> 1];
    *pair = view->length++ & 1 ? (osd_u8)(*pair | digit << 4) : digit;
}

static void spell_number(OsdView OSD_IDATA *view, osd_u16 number) {
    osd_u8 sign = number & 0x8000U ? OSD_DIGIT_MINUS : 0;
    osd_u16 tenth;
#if OSD_USES_FORMATS
    osd_u8 digits = 0;
    if (!sign && number != 0 && (FORMAT & OSD_FORMAT_PLUS))
        sign = OSD_DIGIT_PLUS;
#endif
    if (sign == OSD_DIGIT_MINUS)
        number = (osd_u16)(0U - number);
    view->length = 0;
    do {
        tenth = number / 10U;
        add_digit(view, (osd_u8)((osd_u8)number - (osd_u8)tenth * (osd_u8)10));
        number = tenth;
#if OSD_USES_FORMATS
        if (++digits == FORMAT >> OSD_FORMAT_DECIMALS_SHIFT)
            add_digit(view, OSD_DIGIT_POINT);
    } while (number != 0 || digits < (FORMAT & OSD_FORMAT_DIGITS));
#else
    } while (number != 0);
#endif
    if (sign)
        add_digit(view, sign);
}
#endif

#if OSD_USES_BARS
/* The dots that are filled, of so many. */
static osd_u16 measure_bar(osd_u16 value, osd_u16 dots) {
    osd_u8 setting = SPAN(OSD_SPAN_AT_SETTING);
    osd_u16 low = osd_setting_low(setting);
    osd_u16 high = osd_setting_high(setting);
#if OSD_USES_FORMATS
    osd_u16 zero = (osd_u16)(0U - osd_word(osd_setting_record(setting) + OSD_SETTING_AT_MIN));
    if (FORMAT == OSD_BAR_BELOW_ZERO)
        return value < zero ? osd_scale((osd_u16)(zero - value), (osd_u16)(zero - low), dots) : 0;
    if (FORMAT == OSD_BAR_ABOVE_ZERO) {
        if (value <= zero)
            return 0;
        low = zero;
    }
#endif
    return osd_scale((osd_u16)(value - low), (osd_u16)(high - low), dots);
}

static void fill_bar(OsdView OSD_IDATA *view, osd_u16 dots) {
    osd_u8 cell_width = (osd_u8)(view->length - 1);
    for (view->first = 0; dots >= cell_width; dots -= cell_width)
        view->first++;
    view->length = (osd_u8)dots;
}
#endif

void osd_view_set(osd_u8 which, osd_u16 value) {
    OsdView OSD_IDATA *view = &osd_memory.views[which];
    osd_u8 kind = osd.flags & OSD_SPAN_KIND;
    osd_u16 place;
    view->length = 0;
    if (kind == OSD_SPAN_BLANK)
        return;
    place = osd_word(osd.at + OSD_SPAN_AT_TEXT);
    if (kind == OSD_SPAN_TEXT)
        place += value;
    view->text =
        osd_word((osd_u16)(osd_word(osd_language_record() + OSD_LANGUAGE_AT_TEXTS) + place * 2));
    view->length = osd_tables[view->text];
#if OSD_USES_BARS
    if (kind == OSD_SPAN_BAR) {
        fill_bar(view, measure_bar(value, (osd_u16)(field_width() * (osd_u8)(view->length - 1))));
        return;
    }
#endif
#if OSD_USES_NUMBERS
    if (kind == OSD_SPAN_NUMBER)
        spell_number(view,
                     (osd_u16)(value + osd_word(osd_setting_record(SPAN(OSD_SPAN_AT_SETTING)) +
                                                OSD_SETTING_AT_MIN)));
#endif
    view->first = (osd_u8)(field_width() - view->length);
    if (osd.flags & OSD_SPAN_CENTRE)
        view->first >>= 1;
    else if (!(osd.flags & OSD_SPAN_RIGHT))
        view->first = 0;
}

osd_u16 osd_view_letter(osd_u8 which, osd_u8 cell) {
    OsdView OSD_IDATA *view = &osd_memory.views[which];
    if (osd.flags & OSD_SPAN_LONG)
        cell += SPAN(OSD_SPAN_AT_SKIP);
#if OSD_USES_BARS
    if ((osd.flags & OSD_SPAN_KIND) == OSD_SPAN_BAR) {
        if (osd.flags & OSD_SPAN_RIGHT)
            cell = (osd_u8)(field_width() - 1 - cell);
        return osd_text_letter(view->text, cell < view->first ? (osd_u8)(osd_tables[view->text] - 1)
                                           : cell == view->first ? view->length
                                                                 : 0);
    }
#endif
    cell -= view->first;
    if (cell >= view->length)
        return osd.letters;
#if OSD_USES_NUMBERS
    if ((osd.flags & OSD_SPAN_KIND) == OSD_SPAN_NUMBER) {
        osd_u8 place = (osd_u8)(view->length - 1 - cell);
        cell = view->digits[place >> 1];
        cell = place & 1 ? cell >> 4 : cell & 0x0f;
        if (osd.flags & OSD_SPAN_BY_CELL)
            cell += place * (osd_u8)OSD_DIGIT_COUNT;
    }
#endif
    return osd_text_letter(view->text, cell);
}
