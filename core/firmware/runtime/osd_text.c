/* Text settings. Each character is a setting of its own, whose options are the letters. */
#include "osd_state.h"

#define IS_CONTINUATION(byte) (((osd_u8)(byte)&0xc0U) == 0x80U)

static osd_u16 character_of(osd_u8 setting, osd_u8 letter) OSD_ON_STACK {
    return osd_word(
        (osd_u16)(osd_word(osd_setting_record(setting) + OSD_SETTING_AT_OPTIONS) + letter * 2));
}

osd_u8 osd_text_find(osd_u8 setting, osd_u16 character) OSD_ON_STACK {
    osd_u8 letter = osd_tables[osd_setting_record(setting) + OSD_SETTING_AT_RANGE];
    while (letter != OSD_NONE && character_of(setting, letter) != character)
        letter--;
    return letter;
}

/* 0 for any other setting. */
static osd_u8 length_of(osd_u8 setting) {
    return setting < osd_tables[OSD_HEAD_SETTING_COUNT] &&
                   (osd_setting_flags(setting) & OSD_SETTING_TEXT)
               ? osd_setting_link(setting, OSD_LINKS_AT_LENGTH)
               : 0;
}

/* A byte that begins no UTF-8 is taken as Latin-1, which older source files hold. */
static osd_u8 count_bytes(const char *text) {
    osd_u8 count = 1;
    while ((osd_u8)text[0] >= 0xc0U && count != 4 && IS_CONTINUATION(text[count]))
        count++;
    return count;
}

static osd_u16 decode(const char *text) {
    osd_u8 count = count_bytes(text);
    osd_u16 character = (osd_u8)*text;
    if (count == 4)
        return 0xffffU;
    if (count != 1)
        character &= count == 2 ? 0x1fU : 0x0fU;
    while (--count != 0)
        character = (osd_u16)(character << 6 | (*++text & 0x3f));
    return character;
}

static osd_u8 count_spare_cells(osd_u8 spare, const char *text) OSD_ON_STACK {
    for (; *text != 0 && spare != 0; text += count_bytes(text))
        spare--;
    return spare;
}

osd_u8 osd_set_text(osd_u8 setting, const char *text) OSD_ON_STACK {
    osd_u8 left = length_of(setting);
    osd_u8 indent;
    osd_u8 letter;
    osd_u8 is_whole = 1;
    if (left == 0)
        return 0;
    letter = osd_setting_link(setting, OSD_LINKS_AT_ALIGN);
    indent = letter == 0 ? 0 : count_spare_cells(left, text) >> (letter == OSD_SPAN_CENTRE);
    for (setting = osd_setting_link(setting, OSD_LINKS_AT_FIRST); left != 0; left--, setting++) {
        letter = 0;
        if (indent != 0) {
            indent--;
        } else if (*text != 0) {
            letter = osd_text_find(setting, decode(text));
            text += count_bytes(text);
        }
        if (letter == OSD_NONE) {
            is_whole = 0;
            letter = osd_text_find(setting, '?');
        }
        osd_setting_store(setting, letter != OSD_NONE ? letter : 0);
    }
    return is_whole && *text == 0;
}

void osd_get_text(osd_u8 setting, char *text, osd_u8 size) OSD_ON_STACK {
    osd_u8 left = length_of(setting);
    osd_u8 count;
    osd_u16 character;
    if (size-- == 0)
        return;
    if (left != 0)
        setting = osd_setting_link(setting, OSD_LINKS_AT_FIRST);
    while (left != 0 && osd_setting_stored((osd_u8)(setting + left - 1)) == 0)
        left--;
    for (; left != 0 && osd_setting_stored(setting) == 0; left--)
        setting++;
    for (; left != 0; left--, setting++) {
        character = character_of(setting, (osd_u8)osd_setting_stored(setting));
        count = character < 0x80U ? 1 : character < 0x800U ? 2 : 3;
        if (count > size)
            break;
        size -= count;
        if (count == 3)
            *text++ = (char)(0xe0U | character >> 12);
        if (count != 1)
            *text++ = (char)((count == 2 ? 0xc0U : 0x80U) | (character >> 6 & 0x3fU));
        *text++ = (char)(count == 1 ? character : 0x80U | (character & 0x3fU));
    }
    *text = 0;
}
