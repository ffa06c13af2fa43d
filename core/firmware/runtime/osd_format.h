/* The layout of osd_tables, for the runtime that reads it and the compiler that writes it. A word
 * is two bytes, low first; a place is a word that counts from the start of the tables. */
#ifndef OSD_FORMAT_H
#define OSD_FORMAT_H

#include "osd_steps.h"

/* The header, at the start. */
enum {
    OSD_HEAD_START_SCREEN = 0,
    OSD_HEAD_SCREEN_COUNT = 1,
    OSD_HEAD_LANGUAGE_COUNT = 2,
    OSD_HEAD_SETTING_COUNT = 3,
    OSD_HEAD_LANGUAGE_SETTING = 4,
    OSD_HEAD_FIXED_SLOTS = 5, /* Font RAM slots below this never change their glyph. */
    OSD_HEAD_FIRST_SLOT = 6,  /* The low byte of slot 0's code. */
    OSD_HEAD_GLYPH_BYTES = 7,
    OSD_HEAD_CLEARS = 8,       /* Whether a screen's setup script leaves every cell blank. */
    OSD_HEAD_LETTER_SHIFT = 9, /* A letter's record has 1 << this bytes. */
    OSD_HEAD_RUN_CELLS = 10,   /* The most that the driver takes at a time. */
    OSD_HEAD_SETTINGS = 11,    /* The rest are places. */
    OSD_HEAD_LANGUAGES = 13,
    OSD_HEAD_OPTION_LANGUAGES = 15, /* A byte for each option of the language setting. */
    OSD_HEAD_START_SCRIPT = 17,
    OSD_HEAD_WAYS = 19,
    OSD_HEAD_BYTES = 21
};

/* Some bits of a byte of RAM. */
enum { OSD_BITS_AT_BYTE = 0, OSD_BITS_AT_SHIFT = 1, OSD_BITS_AT_MASK = 2 };

/* The ways into a screen. It is on the way back once at most, so RAM need only tell which of its
 * openers was used: for most screens, that takes no bit at all. */
enum {
    OSD_WAY_AT_BITS = 0,
    OSD_WAY_AT_OPENERS = 3, /* The place of a screen and an item for each. */
    OSD_WAY_RECORD = 5
};

/* A setting. Its value is kept as the distance from its minimum. */
enum {
    OSD_SETTING_AT_MIN = 0,
    OSD_SETTING_AT_RANGE = 2, /* max - min. Above 255, the value takes two bytes of RAM. */
    OSD_SETTING_AT_STEP = 4,  /* 0 for a choice, which steps by 1 and wraps. */
    OSD_SETTING_AT_INITIAL = 6,
    OSD_SETTING_AT_BITS = 8,
    OSD_SETTING_AT_KEY = 11,     /* Three bytes that stand for its id in the block. */
    OSD_SETTING_AT_OPTIONS = 14, /* The place of a word for each option's id. */
    OSD_SETTING_RECORD = 16
};

/* A language. */
enum {
    OSD_LANGUAGE_AT_SCREENS = 0, /* The place of the places of its screens. */
    OSD_LANGUAGE_AT_TEXTS = 2,   /* The place of the places of its texts. */
    OSD_LANGUAGE_AT_LETTERS = 4,
    OSD_LANGUAGE_AT_PINNED = 6, /* Slots below this keep their glyph from screen to screen. */
    OSD_LANGUAGE_AT_WIDE = 7,   /* Whether a letter in a text is a word, not a byte. */
    OSD_LANGUAGE_RECORD = 8
};

/* A text is a count, then that many letters. A letter is a number in the language's alphabet, which
 * gives its code and, for font RAM, its dots. Letter 0 is the blank. */
enum {
    OSD_LETTER_AT_CODE = 0,
    OSD_LETTER_AT_BANK = 1, /* With the flags below. */
    OSD_LETTER_AT_GLYPH = 2 /* A place; 0 if there is nothing to load. */
};
#define OSD_LETTER_BANK 0x3fU
#define OSD_LETTER_TRIPLE 0x40U /* Three glyphs in a row, for three slots in a row. */
#define OSD_LETTER_SHARED 0x80U /* Other glyphs of this screen take turns in its slot. */

/* A screen, and its items after it. */
enum {
    OSD_SCREEN_AT_TIMEOUT = 0, /* Seconds. */
    OSD_SCREEN_AT_SETUP = 2,   /* Three scripts. The first hides the OSD. */
    OSD_SCREEN_AT_SHOW = 4,
    OSD_SCREEN_AT_CLOSE = 6,
    OSD_SCREEN_AT_DRIVER = 8,
    OSD_SCREEN_AT_SPANS = 10,
    OSD_SCREEN_AT_ITEM_COUNT = 12,
    OSD_SCREEN_RECORD = 13
};
enum {
    OSD_ITEM_AT_SETTING = 0,
    OSD_ITEM_AT_OPENS = 1,
    OSD_ITEM_AT_ACTION = 2,
    OSD_ITEM_RECORD = 3
};

/* A span: cells of one row that share an attribute. A screen's spans are in reading order. */
enum {
    OSD_SPAN_AT_FLAGS = 0,
    OSD_SPAN_AT_ROW = 1,
    OSD_SPAN_AT_COL = 2,
    OSD_SPAN_AT_COUNT = 3,
    OSD_SPAN_AT_ATTRIBUTE = 4,
    OSD_SPAN_BLANK_RECORD = 5,
    OSD_SPAN_AT_FOCUSED = 5, /* The attribute while its item has the focus. */
    OSD_SPAN_AT_ITEM = 6,
    OSD_SPAN_AT_SETTING = 7,
    OSD_SPAN_AT_TEXT = 8, /* A word: the number of a text. */
    OSD_SPAN_RECORD = 10,
    OSD_SPAN_AT_WIDTH = 10, /* Of the whole field. */
    OSD_SPAN_AT_SKIP = 11,  /* The field's cells before this span. */
    OSD_SPAN_PART_RECORD = 12
};
#define OSD_SPAN_KIND 0x03U
#define OSD_SPAN_BLANK 0x00U
#define OSD_SPAN_TEXT 0x01U   /* With a setting, its value is added to the text's number. */
#define OSD_SPAN_NUMBER 0x02U /* The text is the ten digits and a minus. */
#define OSD_SPAN_BAR 0x03U    /* The text is a cell filled by 0, 1, 2... dots. */
#define OSD_SPAN_CENTRE 0x04U
#define OSD_SPAN_RIGHT 0x08U   /* A bar fills from the right. */
#define OSD_SPAN_PART 0x10U    /* The field is cut where its background changes. */
#define OSD_SPAN_BY_CELL 0x20U /* A number's text holds digits for each of its places in turn. */
#define OSD_SPAN_SHARES 0x40U  /* It may hold OSD_LETTER_SHARED letters. */
#define OSD_SPAN_PAINTED 0x80U /* The attribute shows in blank cells too. */
#define OSD_SPAN_END 0xffU

enum { OSD_DIGIT_MINUS = 10, OSD_DIGIT_COUNT = 11, OSD_NUMBER_CELLS = 6 };

/* The block of settings: a mark, a count, an entry for each, and a CRC with its high byte first. An
 * entry is the setting's key and a word: a number's value, or the key of a choice's option. */
enum {
    OSD_STORE_MARK = 0x5e,
    OSD_STORE_HEAD = 2,
    OSD_STORE_KEY = 3,
    OSD_STORE_ENTRY = 5,
    OSD_STORE_CRC = 2
};

#endif
