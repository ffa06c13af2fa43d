/* Text settings. Each character is a setting of its own, whose options are the letters. */
#include "osd_state.h"

#define IS_CONTINUATION(byte) (((osd_u8)(byte)&0xc0U) == 0x80U)

/* Takes the first of a text's characters to hand, and returns how many it has; 0 for any other
 * setting. */
static osd_u8 begin_text(osd_u8 setting) {
    osd_u8 length;
    osd.setting = setting;
    if (setting >= OSD_HEAD(SETTING_COUNT) || !osd_setting_is(OSD_SETTING_TEXT))
        return 0;
    length = osd_setting_link(OSD_LINKS_AT_LENGTH);
    osd.setting = osd_setting_link(OSD_LINKS_AT_FIRST);
    return length;
}

/* A byte that begins no UTF-8 is taken as Latin-1, which older source files hold. */
static osd_u8 count_bytes(const char *text) OSD_ON_STACK {
    osd_u8 count = 1;
    while ((osd_u8)text[0] >= 0xc0U && count != 4 && IS_CONTINUATION(text[count]))
        count++;
    return count;
}

static osd_u16 decode(const char *text) OSD_ON_STACK {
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
    osd_u8 left = begin_text(setting);
    osd_u8 indent;
    osd_u8 letter;
    osd_u8 is_whole = 1;
    if (left == 0)
        return 0;
    osd.setting = setting;
    letter = osd_setting_link(OSD_LINKS_AT_ALIGN);
    indent = letter == 0 ? 0 : count_spare_cells(left, text) >> (letter == OSD_SPAN_CENTRE);
    for (begin_text(setting); left != 0; left--, osd.setting++) {
        letter = 0;
        if (indent != 0) {
            indent--;
        } else if (*text != 0) {
            letter = osd_option_find(decode(text));
            text += count_bytes(text);
        }
        if (letter == OSD_NONE) {
            is_whole = 0;
            letter = osd_option_find('?');
        }
        osd_setting_store(letter != OSD_NONE ? letter : 0);
    }
    return is_whole && *text == 0;
}

void osd_get_text(osd_u8 setting, char *text, osd_u8 size) OSD_ON_STACK {
    osd_u8 left = begin_text(setting);
    osd_u8 count;
    osd_u16 character;
    if (size-- == 0)
        return;
    for (osd.setting += left; left != 0; left--) {
        osd.setting--;
        if (osd_setting_stored() != 0)
            break;
    }
    for (begin_text(setting); left != 0 && osd_setting_stored() == 0; left--)
        osd.setting++;
    for (; left != 0; left--, osd.setting++) {
        character = osd_option_word((osd_u8)osd_setting_stored());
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
