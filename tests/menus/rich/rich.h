/* Random projects with lists, grids, tabs, pop-ups, conditions, themes and keys of their own; and
 * what they have to do and to show, worked out from the manual with nothing of the runtime's. */
#pragma once

#include "video/osd-frame.h"

enum { RICH_COLS = 25, RICH_ITEMS = 9, RICH_TABS = 3, RICH_NAME = 3, RICH_INPUTS = 3 };
enum { RICH_GRID_COLS = 6, RICH_TAB_COLS = 5, RICH_WORD = 5, RICH_LAST_LIMIT = 50 };

/* In the order of the project's settings. */
typedef enum {
    RICH_LANGUAGE,
    RICH_THEME,
    RICH_INPUT,
    RICH_SWITCH,
    RICH_LIMIT,     /* From the firmware. */
    RICH_PER_INPUT, /* 0 to 9. */
    RICH_LIMITED,   /* 0 to RICH_LIMIT. */
    RICH_SIGNED,    /* With a format. */
    RICH_TEXT,
    RICH_SETTINGS
} RichSetting;

/* The last few follow osd.h's seven. */
enum { RICH_KEY_NEXT = 7, RICH_KEY_PREVIOUS, RICH_KEY_FOUR, RICH_KEY_HOT, RICH_KEYS };

/* In the order of the project's screens. */
typedef enum {
    RICH_MAIN, /* A list. */
    RICH_GRID,
    RICH_TABS_HOLDER,
    RICH_PAGE, /* And the other tabs' after it. */
    RICH_QUESTION = RICH_PAGE + RICH_TABS,
    RICH_VOLUME, /* A pop-up with an item. */
    RICH_BANNER, /* One with none. */
    RICH_ALARM,  /* One that shows by itself. */
    RICH_SCREENS
} RichScreenId;

/* "A and B", "A or B" or just A, of tests such as "input != i1". */
typedef struct {
    int count; /* 0 for none. */
    gboolean either;
    struct {
        RichSetting setting;
        char sign; /* = ! < > */
        int value;
    } tests[2];
} RichCondition;

typedef struct {
    gunichar letters[2][RICH_WORD + 1]; /* By language. */
} RichText;

typedef enum {
    RICH_CHANGES,
    RICH_CHOOSES, /* An option of the input. */
    RICH_OPENS,
    RICH_ASKS_TO_RESET,
    RICH_GOES_BACK,
    RICH_SAYS_YES,
} RichDeed;

typedef struct {
    RichDeed deed;
    int target; /* A setting, an option or a screen. */
    gboolean adjusts;
    RichCondition shown, enabled;
    RichText label, help;
} RichItem;

typedef struct {
    int slots, across; /* A list's, and a grid's. */
    int count;
    RichItem items[RICH_ITEMS];
    RichItem tab; /* Of a page. */
    RichText title;
} RichScreen;

typedef struct {
    int min, max, step, digits, decimals; /* Of RICH_SIGNED. */
    gboolean plus, wraps;
    RichCondition alarm;
    RichScreen screens[RICH_SCREENS];
} RichProject;

/* Free these with g_free(). */
RichProject *rich_project_new(GRand *rand);
char *rich_project_to_xml(const RichProject *self, const char *chip);

typedef struct {
    int screen; /* -1 while closed. */
    int focus;  /* Negative for none; on a page, RICH_ON_TAB for its tab. */
} RichPlace;
enum { RICH_ON_TAB = RICH_ITEMS };

typedef struct {
    const RichProject *project;
    RichPlace at, under;
    RichPlace trail[RICH_SCREENS];
    int depth;
    int top;
    gboolean adjusting;
    int cursor, typed;
    int values[RICH_SETTINGS];
    int per_input[RICH_INPUTS];
    int name[RICH_NAME]; /* Indexes into RICH_LETTERS. */
} RichState;
#define RICH_LETTERS " AB4"

RichState rich_state_new(const RichProject *project);
void rich_state_press(RichState *self, int key);
void rich_state_set(RichState *self, RichSetting setting, int value); /* As the firmware does. */
void rich_state_open(RichState *self, int screen);

int rich_state_get(const RichState *self, RichSetting setting);
void rich_state_range(const RichState *self, RichSetting setting, int *min, int *max);
gboolean rich_holds(const RichState *self, const RichCondition *condition);

static inline gboolean rich_is_page(int screen) {
    return screen >= RICH_PAGE && screen < RICH_PAGE + RICH_TABS;
}

/* A title or the tabs, the items, and the help line. */
int rich_screen_rows(const RichScreen *self);

/* Paints the open screen with its top left at a pixel. */
void rich_state_paint(const RichState *self, OsdFrame *frame, int x, int y);
