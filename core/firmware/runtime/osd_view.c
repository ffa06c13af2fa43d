/* Which letter each cell of a span shows for a value. */
#include "osd_state.h"

#define view osd.view

#if OSD_USES_LONG_SPANS
#define IS_LONG() (osd.flags & OSD_SPAN_LONG)

static osd_u8 field_width(void) {
    if (IS_LONG())
        return osd_span_byte(OSD_SPAN_AT_WIDTH);
    return osd_span_byte(OSD_SPAN_AT_COUNT);
}
#else
#define field_width() osd_span_byte(OSD_SPAN_AT_COUNT)
#endif

#if OSD_USES_FORMATS
static osd_u8 format(void) {
    if (IS_LONG())
        return osd_span_byte(OSD_SPAN_AT_FORMAT);
    return 0;
}
#define DECIMALS() ((osd_u8)(format() >> OSD_FORMAT_DECIMALS_SHIFT))
#endif

void osd_text_letter(osd_u8 index) {
#if OSD_USES_WIDE_LETTERS
    if (osd_memory.wide) {
        osd.letter = osd_word((osd_u16)(view.text + 1 + index * (osd_u8)2));
        return;
    }
#endif
    osd.letter = (osd_tables + 1 + view.text)[index];
}

#if OSD_USES_NUMBERS
#if OSD_USES_WIDE_VALUES
#define IS_NEGATIVE() ((osd_s16)view.number < 0)
#define MAGNITUDE() (IS_NEGATIVE() ? (osd_u16)(0U - view.number) : view.number)

/* Four bits at a time, since the 8051 divides only bytes quickly. */
static osd_u16 tenth_of(osd_u16 number) {
    osd_u8 high = (osd_u8)(number >> 8);
    osd_u8 middle = (osd_u8)((osd_u8)(high % (osd_u8)10) << 4 | (osd_u8)number >> 4);
    osd_u8 low = (osd_u8)((osd_u8)(middle % (osd_u8)10) << 4 | ((osd_u8)number & 0x0f));
    low = (osd_u8)((osd_u8)(middle / (osd_u8)10) << 4 | (osd_u8)(low / (osd_u8)10));
    return (osd_u16)((osd_u8)(high / (osd_u8)10) << 8 | low);
}
#else
#define IS_NEGATIVE() 0
#define MAGNITUDE() view.number
#define tenth_of(number) ((osd_u8)((number) / (osd_u8)10))
#endif

#if OSD_USES_FORMATS
#define HAS_SIGN() (IS_NEGATIVE() || (view.number != 0 && (format() & OSD_FORMAT_PLUS)))
#else
#define HAS_SIGN() IS_NEGATIVE()
#endif

static void measure_number(void) {
    OsdValue left = MAGNITUDE();
    view.length = 0;
    do {
        view.length++;
        left = tenth_of(left);
    } while (left != 0);
#if OSD_USES_FORMATS
    if (view.length < (osd_u8)(format() & OSD_FORMAT_DIGITS))
        view.length = format() & OSD_FORMAT_DIGITS;
    if (DECIMALS() != 0)
        view.length++;
#endif
    if (HAS_SIGN())
        view.length++;
}

/* `place` counts the number's cells from the right. */
static osd_u8 digit_at(osd_u8 place) {
    OsdValue left;
    if (HAS_SIGN() && (osd_u8)(place + 1) == view.length)
        return IS_NEGATIVE() ? OSD_DIGIT_MINUS : OSD_DIGIT_PLUS;
#if OSD_USES_FORMATS
    if (DECIMALS() != 0 && place >= DECIMALS() && place-- == DECIMALS())
        return OSD_DIGIT_POINT;
#endif
#if OSD_USES_WIDE_VALUES
    OSD_SPEND(2);
#endif
    for (left = MAGNITUDE(); place != 0; place--)
        left = tenth_of(left);
    return (osd_u8)((osd_u8)left - (osd_u8)tenth_of(left) * (osd_u8)10);
}
#endif

#if OSD_USES_BARS
/* Multiplies `number` by `factor`, and divides by `range`, which is no less than the number. Leaves
 * the remainder there. Adding up is quicker than an 8051's long division, and cannot overflow. */
static osd_u8 share_of(OsdValue range, osd_u8 factor) {
    OsdValue part = view.number;
    osd_u8 quotient = 0;
    range -= part;
    view.number = 0;
    for (; factor != 0; factor--) {
        if (view.number >= range) {
            view.number -= range;
            quotient++;
        } else {
            view.number += part;
        }
    }
    return quotient;
}

#if OSD_USES_FORMATS
static OsdValue leave_bar_empty(void) {
    view.number = 0;
    return 1;
}
#endif

/* Makes `number` count from where the bar begins, and returns the value that fills it. */
static OsdValue find_bar_range(void) {
    OsdValue low = osd_setting_low();
#if OSD_USES_FORMATS
    OsdValue zero = (OsdValue)(0U - osd_setting_field(OSD_SETTING_AT_MIN));
    if (format() == OSD_BAR_BELOW_ZERO) {
        if (view.number >= zero)
            return leave_bar_empty();
        view.number = (OsdValue)(zero - view.number);
        return (OsdValue)(zero - low);
    }
    if (format() == OSD_BAR_ABOVE_ZERO) {
        if (view.number <= zero)
            return leave_bar_empty();
        low = zero;
    }
#endif
    view.number -= low;
    return (OsdValue)(osd_setting_high() - low);
}

static void fill_bar(void) {
    OsdValue range = find_bar_range();
    OSD_SPEND(4);
    view.first = share_of(range, field_width());
    view.length = share_of(range, (osd_u8)(view.length - 1));
}

static void find_bar_letter(osd_u8 cell) {
    osd_u8 dots = 0;
    if (osd.flags & OSD_SPAN_RIGHT)
        cell = (osd_u8)(field_width() - 1 - cell);
    if (cell == view.first)
        dots = view.length;
    else if (cell < view.first)
        dots = (osd_u8)(osd_byte(view.text) - 1);
    osd_text_letter(dots);
}
#endif

void osd_view_set(OsdValue value) {
    OSD_SPEND(3);
    view.number = value;
    view.length = 0;
    if (osd_span_kind() == OSD_SPAN_BLANK)
        return;
    view.text = osd_word(osd.at + OSD_SPAN_AT_TEXT);
    if (osd_span_kind() == OSD_SPAN_TEXT)
        view.text += value;
    view.text = osd_word((osd_u16)(osd_language_word(OSD_LANGUAGE_AT_TEXTS) + view.text * 2U));
    view.length = osd_byte(view.text);
#if OSD_USES_BARS
    if (osd_span_kind() == OSD_SPAN_BAR) {
        fill_bar();
        return;
    }
#endif
#if OSD_USES_NUMBERS
    if (osd_span_kind() == OSD_SPAN_NUMBER) {
        view.number += osd_setting_field(OSD_SETTING_AT_MIN);
        measure_number();
    }
#endif
    view.first = (osd_u8)(field_width() - view.length);
    if (osd.flags & OSD_SPAN_CENTRE)
        view.first >>= 1;
    else if (!(osd.flags & OSD_SPAN_RIGHT))
        view.first = 0;
}

void osd_view_letter(void) {
    osd_u8 cell = osd.cell;
    OSD_SPEND(1);
#if OSD_USES_LONG_SPANS
    if (IS_LONG())
        cell += osd_span_byte(OSD_SPAN_AT_SKIP);
#endif
#if OSD_USES_BARS
    if (osd_span_kind() == OSD_SPAN_BAR) {
        find_bar_letter(cell);
        return;
    }
#endif
    cell -= view.first;
    osd.letter = 0;
    if (cell >= view.length)
        return;
#if OSD_USES_NUMBERS
    if (osd_span_kind() == OSD_SPAN_NUMBER) {
        osd_u8 place = (osd_u8)(view.length - 1 - cell);
        cell = digit_at(place);
#if OSD_USES_SHARED_SLOTS
        if (osd.flags & OSD_SPAN_BY_CELL)
            cell += place * (osd_u8)OSD_DIGIT_COUNT;
#endif
    }
#endif
    osd_text_letter(cell);
}
