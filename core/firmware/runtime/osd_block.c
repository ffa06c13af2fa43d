/* The settings as a block for an EEPROM; osd_format.h has its layout. */
#include "osd_state.h"

#define block_state osd_memory.block

/* Where the loading is: before the entries, or this much into one or into the CRC. */
enum { AT_MARK = 0xfd, AT_COUNT, AT_FAULT };

/* CRC-16/CCITT, which gives 0 over a block and its own CRC. */
static void add_to_crc(osd_u8 value) {
    osd_u8 bits;
    block_state.crc ^= (osd_u16)(value << 8);
    for (bits = 8; bits != 0; bits--)
        block_state.crc =
            (osd_u16)(block_state.crc << 1 ^ (block_state.crc & 0x8000U ? 0x1021 : 0));
}

#define STORED(entry) ((osd_u16)(osd_word(OSD_HEAD_STORED) + (entry) * (osd_u8)OSD_STORED_RECORD))

static osd_u8 content_byte(osd_u16 index) {
    osd_u8 setting = 0;
    osd_u16 word;
    if (index < OSD_STORE_HEAD)
        return index == 0 ? OSD_STORE_MARK : osd_tables[OSD_HEAD_STORED_COUNT];
    for (index -= OSD_STORE_HEAD; index >= OSD_STORE_ENTRY; index -= OSD_STORE_ENTRY)
        setting++;
    if (index < OSD_STORE_KEY)
        return osd_tables[STORED(setting) + OSD_STORED_AT_KEY + index];
    setting = osd_tables[STORED(setting) + OSD_STORED_AT_SETTING];
    word = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_OPTIONS);
    word = word != 0 ? osd_word((osd_u16)(word + osd_setting_stored(setting) * 2))
                     : (osd_u16)(osd_setting_stored(setting) +
                                 osd_word(osd_setting_record(setting) + OSD_SETTING_AT_MIN));
    return (osd_u8)(index == OSD_STORE_KEY ? word : word >> 8);
}

static osd_u16 content_size(void) {
    return (osd_u16)(OSD_STORE_HEAD + osd_tables[OSD_HEAD_STORED_COUNT] * (osd_u8)OSD_STORE_ENTRY);
}

osd_u8 osd_block_byte(osd_u16 index) {
    osd_u16 next;
    if (index < content_size())
        return content_byte(index);
    block_state.crc = 0xffff;
    for (next = 0; next != content_size(); next++)
        add_to_crc(content_byte(next));
    return (osd_u8)(index == next ? block_state.crc >> 8 : block_state.crc);
}

static void load_value(osd_u8 setting) {
    osd_u16 keys = osd_word(osd_setting_record(setting) + OSD_SETTING_AT_OPTIONS);
    osd_u16 word =
        (osd_u16)(block_state.entry[OSD_STORE_KEY + 1] << 8 | block_state.entry[OSD_STORE_KEY]);
    osd_u8 option = osd_tables[osd_setting_record(setting) + OSD_SETTING_AT_RANGE];
    if (keys == 0) {
        osd_setting_put(setting, (osd_s16)word);
        return;
    }
    do {
        if (osd_word((osd_u16)(keys + option * 2)) == word)
            osd_setting_store(setting, option);
    } while (option-- != 0);
}

static void load_entry(void) {
    osd_u8 entry = osd_tables[OSD_HEAD_STORED_COUNT];
    const osd_u8 OSD_CODE *stored;
    while (entry-- != 0) {
        stored = &osd_tables[STORED(entry)];
        if (stored[0] == block_state.entry[0] && stored[1] == block_state.entry[1] &&
            stored[2] == block_state.entry[2])
            load_value(stored[OSD_STORED_AT_SETTING]);
    }
}

void osd_block_begin(void) {
    osd_defaults();
    block_state.crc = 0xffff;
    block_state.position = AT_MARK;
}

static osd_u8 refuse(void) {
    osd_defaults();
    block_state.position = AT_FAULT;
    return OSD_BLOCK_BAD;
}

osd_u8 osd_block_feed(osd_u8 next) {
    add_to_crc(next);
    if (block_state.position == AT_MARK && next == OSD_STORE_MARK) {
        block_state.position = AT_COUNT;
    } else if (block_state.position == AT_COUNT) {
        block_state.left = next;
        block_state.position = 0;
    } else if (block_state.position >= AT_MARK) {
        return refuse();
    } else if (block_state.left == 0) {
        if (block_state.position == OSD_STORE_CRC)
            return OSD_BLOCK_LOADED;
        if (++block_state.position == OSD_STORE_CRC)
            return block_state.crc == 0 ? OSD_BLOCK_LOADED : refuse();
    } else {
        block_state.entry[block_state.position] = next;
        if (++block_state.position == OSD_STORE_ENTRY) {
            load_entry();
            block_state.position = 0;
            block_state.left--;
        }
    }
    return OSD_BLOCK_MORE;
}

void osd_block_save(osd_u8 *block) OSD_ON_STACK {
    osd_u16 index = (osd_u16)(content_size() + OSD_STORE_CRC);
    while (index-- != 0)
        block[index] = osd_block_byte(index);
}

osd_u8 osd_block_load(const osd_u8 *block, osd_u16 size) OSD_ON_STACK {
    osd_u8 answer = OSD_BLOCK_MORE;
    osd_block_begin();
    while (answer == OSD_BLOCK_MORE)
        answer = size-- != 0 ? osd_block_feed(*block++) : refuse();
    return answer;
}
