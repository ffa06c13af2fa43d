/* The layout of osd_tables, for the runtime that reads it and the compiler that writes it. A word
 * is two bytes, low first; a place is a word that counts from the start of the tables, and is 0
 * for nothing. A byte that names a screen, an item or a setting is OSD_NONE for none. */
#ifndef OSD_FORMAT_H
#define OSD_FORMAT_H

#include "osd_steps.h"

/* What holds for the whole design is not in the tables, but in osd_config.h, as OSD_HEAD(). */

/* Pop-ups that show by themselves: a screen and a condition each, up to an OSD_NONE. */
enum { OSD_STANDING_AT_CONDITION = 1, OSD_STANDING_RECORD = 3 };

/* Some bits of a byte of RAM. */
enum { OSD_BITS_AT_BYTE = 0, OSD_BITS_AT_SHIFT = 1, OSD_BITS_AT_MASK = 2 };

/* The ways into a screen. It is on the way back once at most, so RAM need only tell which of its
 * openers was used: for most screens, that takes no bit at all. The pages of one set of tabs are a
 * family, and share all this. */
enum {
    OSD_WAY_AT_BITS = 0,
    OSD_WAY_AT_OPENERS = 3, /* The place of a screen and an item for each, up to an OSD_NONE. */
    OSD_WAY_AT_FAMILY = 5,
    OSD_WAY_RECORD = 6
};

/* A setting. Its value is kept as the distance from its minimum. */
enum {
    OSD_SETTING_AT_MIN = 0,
    OSD_SETTING_AT_RANGE = 2, /* max - min. Above 255, the value takes two bytes of RAM. */
    OSD_SETTING_AT_STEP = 4,  /* At most the range. */
    OSD_SETTING_AT_INITIAL = 6,
    OSD_SETTING_AT_BITS = 8,
    OSD_SETTING_AT_FLAGS = 11,
    OSD_SETTING_AT_OPTIONS = 12, /* The place of a word for each: its id's key, or its character. */
    OSD_SETTING_AT_LINKS = 14,
    OSD_SETTING_RECORD = 16
};
#define OSD_SETTING_WRAPS 0x01U
#define OSD_SETTING_READING 0x02U   /* The firmware's, which no reset touches. */
#define OSD_SETTING_SWEEPING 0x04U  /* Others change with it. */
#define OSD_SETTING_MOVES_OSD 0x08U /* The screens' look scripts read it. */
#define OSD_SETTING_TEXT 0x10U

/* What a setting has to do with others. Each character of a text is a setting, and so is each value
 * of one that is kept for each option of a choice. */
enum {
    OSD_LINKS_AT_PER, /* That choice. */
    OSD_LINKS_AT_MIN,
    OSD_LINKS_AT_MAX,
    OSD_LINKS_AT_FIRST, /* Of its characters, or else of its values. */
    OSD_LINKS_AT_LENGTH,
    OSD_LINKS_AT_ALIGN, /* OSD_SPAN_CENTRE, OSD_SPAN_RIGHT */
    OSD_LINKS_RECORD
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

/* A screen, and its items after it. Those of the second theme follow all of the first. */
enum {
    OSD_SCREEN_AT_TIMEOUT = 0, /* Seconds. */
    OSD_SCREEN_AT_SETUP = 2,   /* Three scripts. The first hides the OSD. */
    OSD_SCREEN_AT_SHOW = 4,
    OSD_SCREEN_AT_CLOSE = 6,
    OSD_SCREEN_AT_DRIVER = 8,
    OSD_SCREEN_AT_SPANS = 10,
    OSD_SCREEN_AT_LOOKS = 12,
    OSD_SCREEN_AT_MORE = 14,
    OSD_SCREEN_AT_ITEM_COUNT = 16,
    OSD_SCREEN_RECORD = 17
};
enum { OSD_ITEM_AT_SETTING, OSD_ITEM_AT_OPENS, OSD_ITEM_AT_ACTION, OSD_ITEM_RECORD };

/* What plain screens have none of, so that they all share one record. */
enum {
    OSD_MORE_AT_FLAGS = 0,
    OSD_MORE_AT_RULES = 1,      /* The place of a record for each item. */
    OSD_MORE_AT_NEIGHBOURS = 3, /* For each item, where each key from up to previous leads. */
    OSD_MORE_AT_BINDINGS = 5,
    OSD_MORE_AT_LIST_FIRST = 7,
    OSD_MORE_AT_LIST_END = 8,
    OSD_MORE_AT_LIST_SLOTS = 9, /* How many items it shows. */
    OSD_MORE_AT_LIST_PITCH = 10,
    OSD_MORE_AT_REVEAL = 11, /* A script in place of `show`, when the OSD opens. */
    OSD_MORE_AT_LOOK = 13,   /* A script that follows the OSD_SETTING_MOVES_OSD settings. */
    OSD_MORE_AT_WANDER = 15, /* Milliseconds. */
    OSD_MORE_AT_STANDS = 17, /* A pop-up's condition. */
    OSD_MORE_RECORD = 19
};
#define OSD_SCREEN_POPUP 0x01U
#define OSD_SCREEN_BUSY 0x02U
#define OSD_SCREEN_PAGE 0x04U /* Its spans cover all its cells. */
#define OSD_SCREEN_TIMED_BY_SETTING 0x08U

enum {
    OSD_RULES_AT_SHOWN = 0, /* Four conditions. */
    OSD_RULES_AT_ENABLED = 2,
    OSD_RULES_AT_TAKES_FOCUS = 4,
    OSD_RULES_AT_FIRST = 6, /* Unlike the others, this does not hold where there is none. */
    OSD_RULES_AT_COMMANDS = 8,
    OSD_RULES_AT_ASKS = 10,
    OSD_RULES_AT_PAGE = 11,    /* Of a tab. */
    OSD_RULES_AT_ADJUSTS = 12, /* Whether its setting changes only after enter. */
    OSD_RULES_RECORD = 13
};

/* What a key can mean, beside the keys of osd.h. */
enum {
    OSD_MEANS_NEXT = 7,
    OSD_MEANS_PREVIOUS = 8,
    OSD_NEIGHBOURS = 8,
    OSD_MEANS_DIGIT = 9, /* 0, and the others after it. */
    OSD_MEANS_USUAL = 19,
    OSD_MEANS_UNBOUND = 20
};

/* A long press or a chord. In a mask, bit n is key n. A list of these ends with an OSD_NONE. */
enum {
    OSD_GESTURE_AT_KEY = 0,
    OSD_GESTURE_AT_MASK = 1,
    OSD_GESTURE_AT_SAMPLES = 3,
    OSD_GESTURE_RECORD = 5
};

/* What a key does in place of the usual. A list of these ends with an OSD_NONE. */
enum {
    OSD_BINDING_AT_KEY = 0,
    OSD_BINDING_AT_CONDITION = 1,
    OSD_BINDING_AT_COMMANDS = 3,
    OSD_BINDING_AT_THEN = 5, /* What the key then means. */
    OSD_BINDING_RECORD = 6,
    OSD_BINDING_DIGIT = 0xfd,
    OSD_BINDING_ANY = 0xfe
};

/* A command is one of these and a byte. */
enum OsdDo {
    OSD_DO_END,
    OSD_DO_SET, /* A word follows the setting. */
    OSD_DO_INCREASE,
    OSD_DO_DECREASE,
    OSD_DO_RESET,
    OSD_DO_TELL, /* Calls osd_on_change(). */
    OSD_DO_BACK,
    OSD_DO_CLOSE,
    OSD_DO_YES,
    OSD_DO_OPEN,
    OSD_DO_ACT
};

/* A condition is a row of tests. It holds if all the tests of any one term do. */
enum {
    OSD_TEST_AT_FLAGS = 0,
    OSD_TEST_AT_SETTING = 1,
    OSD_TEST_AT_LOW = 2,
    OSD_TEST_AT_WIDTH = 4, /* It holds from `low` to `low` + this. */
    OSD_TEST_RECORD = 6
};
enum OsdSubject {
    OSD_SUBJECT_SETTING,
    OSD_SUBJECT_FOCUS,
    OSD_SUBJECT_ADJUSTING, /* The rest are 0 or 1. */
    OSD_SUBJECT_MORE_ABOVE,
    OSD_SUBJECT_MORE_BELOW,
    OSD_SUBJECT_MENU_OPEN
};
#define OSD_TEST_SUBJECT 0x07U
#define OSD_TEST_NEGATED 0x08U
#define OSD_TEST_ENDS_TERM 0x10U
#define OSD_TEST_ENDS_ALL 0x20U

/* A look is an attribute for each state of an item. */
enum { OSD_STATE_NORMAL, OSD_STATE_FOCUSED, OSD_STATE_ADJUSTING, OSD_STATE_DISABLED, OSD_STATES };

/* A span: cells of one row that share an attribute. */
enum {
    OSD_SPAN_AT_FLAGS = 0,
    OSD_SPAN_AT_ROW = 1,
    OSD_SPAN_AT_COL = 2,
    OSD_SPAN_AT_COUNT = 3,
    OSD_SPAN_AT_LOOK = 4,
    OSD_SPAN_AT_ITEM = 5, /* Whose state chooses the attribute. */
    OSD_SPAN_BLANK_RECORD = 6,
    OSD_SPAN_AT_SETTING = 6,
    OSD_SPAN_AT_TEXT = 7, /* A word: the number of a text. */
    OSD_SPAN_RECORD = 9,
    OSD_SPAN_AT_WIDTH = 9, /* Of the whole field. */
    OSD_SPAN_AT_SKIP = 10, /* The field's cells before this span. */
    OSD_SPAN_AT_FORMAT = 11,
    OSD_SPAN_LONG_RECORD = 12
};
#define OSD_SPAN_KIND 0x03U
#define OSD_SPAN_BLANK 0x00U
#define OSD_SPAN_TEXT 0x01U   /* With a setting, its value is added to the text's number. */
#define OSD_SPAN_NUMBER 0x02U /* The text is the ten digits and the signs below. */
#define OSD_SPAN_BAR 0x03U    /* The text is a cell filled by 0, 1, 2... dots. */
#define OSD_SPAN_CENTRE 0x04U
#define OSD_SPAN_RIGHT 0x08U   /* A bar fills from the right. */
#define OSD_SPAN_LONG 0x10U    /* It is only a part of its field, or has a format. */
#define OSD_SPAN_BY_CELL 0x20U /* A number's text holds digits for each of its places in turn. */
#define OSD_SPAN_SHARES 0x40U  /* It may hold OSD_LETTER_SHARED letters. */
#define OSD_SPAN_PAINTED 0x80U /* The attribute shows in blank cells too. */

/* Marks stand among the spans, and have flags that no span can. Cells that show one of several
 * things have a CASE, ELSEs and a DONE: the spans after the first whose condition holds are drawn.
 * A list has an ITEM before the spans of each item, which are those for its first place, and of
 * each blank that fills an empty place. */
#define OSD_MARK 0x0cU
#define OSD_MARK_CASE 0x0cU
#define OSD_MARK_ELSE 0x1cU
#define OSD_MARK_ITEM 0x2cU
#define OSD_MARK_DONE 0x3cU /* These are one byte. */
#define OSD_MARK_LIST_END 0x4cU
#define OSD_SPAN_END 0xffU
enum {
    OSD_MARK_AT_CONDITION = 1,
    OSD_MARK_AT_LENGTH = 3, /* Of itself and its spans. */
    OSD_MARK_RECORD = 5
};

/* A number's format. */
#define OSD_FORMAT_DIGITS 0x07U /* The least. */
#define OSD_FORMAT_PLUS 0x08U
#define OSD_FORMAT_DECIMALS_SHIFT 4
enum { OSD_DIGIT_MINUS = 10, OSD_DIGIT_PLUS, OSD_DIGIT_POINT, OSD_DIGIT_COUNT };
enum { OSD_NUMBER_CELLS = 8 };

/* A bar's. */
enum OsdBarPart { OSD_BAR_WHOLE, OSD_BAR_ABOVE_ZERO, OSD_BAR_BELOW_ZERO };

/* The block of settings: a mark, a count, an entry for each, and a CRC with its high byte first. An
 * entry is the setting's key and a word: a number's value, or the key of a choice's option. */
enum {
    OSD_STORE_MARK = 0x5e,
    OSD_STORE_HEAD = 2,
    OSD_STORE_KEY = 3,
    OSD_STORE_ENTRY = 5,
    OSD_STORE_CRC = 2
};
/* What the tables hold of each. */
enum { OSD_STORED_AT_KEY = 0, OSD_STORED_AT_SETTING = 3, OSD_STORED_RECORD = 4 };

#endif
