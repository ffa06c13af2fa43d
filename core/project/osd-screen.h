/* Screens, with their parts, lists, tabs and styles worked out into plain items and fields. */
#pragma once

#include "base/osd-cell-rect.h"
#include "project/osd-condition.h"

typedef struct OsdScreen OsdScreen;

/* One thing that an item or a key does. */
typedef struct {
    enum OsdDo kind;
    const OsdNamed *target; /* A setting, a screen or an action; NULL if it needs none. */
    int value;              /* To set. */
} OsdInstruction;

/* An <on>, for one of its keys. */
typedef struct {
    const OsdElement *element;
    guint key; /* Its number, OSD_BINDING_DIGIT or OSD_BINDING_ANY. */
    const OsdCondition *condition;
    const GPtrArray *instructions; /* OsdInstruction */
    guint then;                    /* What the key then means, as osd_format.h has it. */
} OsdKeyBinding;

typedef struct {
    const OsdElement *element;
    guint index;
    const OsdSetting *setting; /* Each of these may be NULL. */
    const OsdScreen *opens;
    const OsdNamed *action;
    const OsdScreen *asks;
    const OsdScreen *page; /* A tab's. */

    const OsdCondition *shown, *enabled, *takes_focus;
    gboolean can_be_first; /* The screen then opens on it while `first` holds. */
    const OsdCondition *first;
    gboolean adjusts;              /* Its setting changes only after enter. */
    const GPtrArray *instructions; /* OsdInstruction, for enter; never NULL. */
    /* With the screen's `has_neighbours`: where each key from up on leads, or OSD_NO_ITEM. */
    guint8 neighbours[OSD_NEIGHBOURS];
} OsdItem;

enum { OSD_NO_ITEM = G_MAXUINT8 };

typedef struct {
    const OsdElement *element;
    OsdCellRect rect;
    const OsdColour *fill;
    OsdWindowDress dress;
    const OsdElement *use; /* What put the part that holds it here; NULL outside parts. */
} OsdWindow;

/* How a field is drawn in one state of its item. */
typedef struct {
    const OsdColour *colour;
    const OsdColour *paper; /* NULL for whatever lies behind. */
    OsdCellDress dress;
} OsdPen;

typedef struct {
    const OsdFontSource *font;
    const OsdColour *colour, *focus_colour; /* With `dress`, these repeat the first two pens. */
    OsdTypesetRule typeset;
    OsdCellDress dress;
    OsdPen pens[OSD_STATES]; /* That of a state which cannot arise repeats another. */
} OsdLook;

typedef enum {
    OSD_FIELD_LABEL,
    OSD_FIELD_VALUE,
    OSD_FIELD_BAR,
    OSD_FIELD_ICON,
    OSD_FIELD_PICTURE,
    OSD_FIELD_MARK,
    OSD_FIELD_ROM_GLYPH,
    OSD_FIELD_PLATE, /* Blank cells under the others, such as a highlight bar. */
} OsdFieldKind;

/* Anything that takes cells of a screen. One element can make several. */
typedef struct OsdField OsdField;
struct OsdField {
    const OsdElement *element;
    OsdFieldKind kind;
    const OsdItem *item; /* May be NULL. */
    OsdCellRect rect; /* With 0 columns if its text decides; or for a plate, its item's fields. */
    OsdLook look;
    OsdAlign align;
    OsdText text;              /* A label's. */
    const OsdSetting *setting; /* A value's, a bar's or a mark's. */
    const char *source;        /* An icon's name, a mark's when it is on, or a picture's path. */
    guint max_colours;         /* A picture's; 0 unless given. */
    gboolean dither;

    const OsdElement *use; /* As a window's. */
    const OsdCondition *shown;
    gboolean scrolls; /* It moves with its item in the screen's list, which also hides it. */
    guint end_col;    /* Where the room of a field without `cols` ends at the latest. */
    /* Fields that make one row keep their order in a mirrored layout. Empty for any other. */
    OsdCellRect block;

    guint line, lines;      /* A label that wraps is a field for each row; else `lines` is 0. */
    OsdNumberFormat format; /* With a unit, that is the next field. */
    const OsdField *unit_of;
    enum OsdBarPart bar_part;
    guint marked_option;
    const char *unmarked; /* An icon's name; NULL for a blank. */
    guint repeats;        /* A free cell's; 0 for any other field. */
    guint rom_code;
};

/* The one list of a screen whose items move. Each is laid out at its place, or at the last. */
typedef struct {
    const OsdElement *element; /* NULL if the screen has none. */
    OsdCellRect rect;          /* Without the column of its arrows. */
    guint first, end;          /* Items. */
    guint slots, pitch;        /* How many items it shows, and the rows of each. */
    guint cover;               /* The field that is the plate under all of it. */
} OsdList;

/* Which sides of the panel a screen keeps to. */
typedef struct {
    gboolean is_given;
    OsdAlign across, down; /* Left stands for the top. */
} OsdAnchor;

struct OsdScreen {
    OsdNamed named; /* Its element is a <screen>, a <popup>, or the <tab> whose page it is. */
    guint cols, rows;
    int x, y; /* Pixels; negative unless given. */
    guint timeout_s;
    gboolean opened_by_firmware;
    GPtrArray *windows; /* OsdWindow, from back to front */
    GPtrArray *items;   /* OsdItem */
    GPtrArray *fields;  /* OsdField */
    OsdScreenDress dress;

    OsdAnchor anchor;
    gboolean is_popup, is_busy, timed_by_setting;
    const OsdCondition *stands; /* A pop-up shows by itself while it holds; NULL for never. */
    guint wander_ms;
    /* The screen that holds its tabs, or itself. That one looks as its first page does. */
    const OsdScreen *family;
    gboolean has_tabs, has_neighbours;
    OsdList list;
    GPtrArray *bindings; /* OsdKeyBinding, its items' first. */
    /* As each language has it in the first theme, then in the next. These differ only in their
     * looks and places, and are one screen wherever they can be. */
    const OsdScreen **editions;
};

static inline guint osd_list_slot(const OsdList *self, const OsdItem *item) {
    return MIN(item->index - self->first, self->slots - 1);
}

/* Whether both can be on the screen at one time. */
gboolean osd_fields_show_together(const OsdField *a, const OsdField *b);

/* The colour of a box does not count: that is drawn once, whatever the state. */
gboolean osd_pen_equal(const OsdPen *a, const OsdPen *b);
