/* The settings as a block for an EEPROM; osd_format.h has its layout. */
#include "osd_state.h"

#ifdef OSD_HOSTED
#define block_state (osd_hosted->block)
#else
static OsdBlockState OSD_IDATA block_state;
#endif

#define CONTENT_BYTES ((osd_u16)(OSD_STORE_HEAD + OSD_HEAD(STORED_COUNT) * OSD_STORE_ENTRY))
#define STORED(entry) ((osd_u16)(OSD_HEAD(STORED) + (entry) * (osd_u8)OSD_STORED_RECORD))

/* Where the loading is: before the entries, or this much into one or into the CRC. */
enum { AT_MARK = 0xfc, AT_COUNT, AT_FAULT, SAVING };

/* CRC-16/CCITT, which gives 0 over a block and its own CRC. */
static void add_to_crc(osd_u8 value) {
    osd_u16 crc = block_state.crc ^ (osd_u16)(value << 8);
    for (value = 8; value != 0; value--)
        crc = (osd_u16)(crc & 0x8000U ? crc << 1 ^ 0x1021 : crc << 1);
    block_state.crc = crc;
}

static osd_u8 content_byte(osd_u16 index) OSD_ON_STACK {
    osd_u8 entry = 0;
    osd_u16 word;
    if (index < OSD_STORE_HEAD)
        return index == 0 ? OSD_STORE_MARK : (osd_u8)OSD_HEAD(STORED_COUNT);
    for (index -= OSD_STORE_HEAD; index >= OSD_STORE_ENTRY; index -= OSD_STORE_ENTRY)
        entry++;
    if ((osd_u8)index < OSD_STORE_KEY)
        return osd_byte(STORED(entry) + OSD_STORED_AT_KEY + (osd_u8)index);
    osd.setting = osd_byte(STORED(entry) + OSD_STORED_AT_SETTING);
    word = osd_setting_stored();
    if (osd_setting_word(OSD_SETTING_AT_OPTIONS) != 0)
        word = osd_option_word((osd_u8)word);
    else
        word = osd_setting_number(word);
    return (osd_u8)((osd_u8)index == OSD_STORE_KEY ? word : word >> 8);
}

static void begin_sum(void) {
    block_state.position = SAVING;
    block_state.of.summed = 0;
    block_state.crc = 0xffff;
}

static osd_u8 sum_next_byte(void) {
    osd_u8 value = content_byte(block_state.of.summed++);
    add_to_crc(value);
    return value;
}

/* Bytes that are asked for in order are summed as they go, which keeps each call short. */
osd_u8 osd_block_byte(osd_u16 index) {
    if (index == 0 || block_state.position != SAVING ||
        (index >= CONTENT_BYTES && index != block_state.of.summed))
        begin_sum();
    if (index < CONTENT_BYTES)
        return index == block_state.of.summed ? sum_next_byte() : content_byte(index);
    while (block_state.of.summed < CONTENT_BYTES)
        sum_next_byte();
    block_state.of.summed++;
    return (osd_u8)(index == CONTENT_BYTES ? block_state.crc >> 8 : block_state.crc);
}

static void load_value(void) {
    osd_u16 word = (osd_u16)(block_state.of.entry[OSD_STORE_KEY + 1] << 8 |
                             block_state.of.entry[OSD_STORE_KEY]);
    if (osd_setting_word(OSD_SETTING_AT_OPTIONS) == 0)
        osd_setting_put((osd_s16)word);
    else if (osd_option_find(word) != OSD_NONE)
        osd_setting_store(osd_option_find(word));
}

static void load_entry(void) {
    osd_u8 entry = (osd_u8)OSD_HEAD(STORED_COUNT);
    const osd_u8 OSD_CODE *stored;
    while (entry-- != 0) {
        stored = osd_tables + STORED(entry);
        if (stored[0] == block_state.of.entry[0] && stored[1] == block_state.of.entry[1] &&
            stored[2] == block_state.of.entry[2]) {
            osd.setting = stored[OSD_STORED_AT_SETTING];
            load_value();
            return;
        }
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
        block_state.of.entry[block_state.position] = next;
        if (++block_state.position == OSD_STORE_ENTRY) {
            load_entry();
            block_state.position = 0;
            block_state.left--;
        }
    }
    return OSD_BLOCK_MORE;
}

void osd_block_save(osd_u8 *block) OSD_ON_STACK {
    osd_u16 index;
    for (index = 0; index != CONTENT_BYTES + OSD_STORE_CRC; index++)
        block[index] = osd_block_byte(index);
}

osd_u8 osd_block_load(const osd_u8 *block, osd_u16 size) OSD_ON_STACK {
    osd_u8 answer = OSD_BLOCK_MORE;
    osd_block_begin();
    while (answer == OSD_BLOCK_MORE)
        answer = size-- != 0 ? osd_block_feed(*block++) : refuse();
    return answer;
}
