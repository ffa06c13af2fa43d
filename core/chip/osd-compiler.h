/* A plugin's compiler. The suite lays out the screens, allocates the glyphs and writes the tables;
 * the compiler turns colours into attributes, and a screen's frame into register sequences. */
#pragma once

#include "base/osd-cell-rect.h"
#include "chip/osd-chip.h"
#include "chip/osd-effects-class.h"

/* What a target can say with <option>. These stand in an array, so their layout is fixed. */
typedef struct {
    const char *name;
    const char *summary;
    int max; /* The value is 0 unless given. With a `max` of 1 it is written yes or no. */
} OsdChipOption;

/* The colours of a screen, or of a whole project. */
typedef struct {
    const OsdInking *inkings;
    guint inking_count;
    OsdPalette fills; /* Of hardware windows, their borders, and the edges of glyphs. */
    /* First the paper that shows through pictures, then their own colours, the most used first. */
    OsdPalette pictures;
    OsdPalette shadows, backdrops; /* Some chips can keep these only in certain entries. */
} OsdColourNeeds;

/* What holds for all screens. */
typedef struct {
    OsdModeline modeline;
    gboolean spi;
    const int *options;        /* In the order of the compiler's. */
    const OsdPalette *palette; /* NULL if each screen has its own. */
    GPtrArray *assumptions;    /* Takes the id of each OsdAssumption that the design leans on. */
    /* What any screen uses, and so what the others have to undo. */
    OsdFeatureSet features;
    guint most_windows;                                          /* Of any screen. */
    gboolean has_colour_glyphs, has_picture_windows, has_styles; /* Whether any screen has. */
    guint screens, clipped_screens;                              /* See OsdEffectsPlan. */
    gboolean has_one_bank;     /* No code of the ROM that is in use is above 255. */
    gboolean has_transparency; /* Whether a setting gives that. */
    /* The font image that the suite has made; NULL for font RAM or a stock ROM. */
    const guint8 *rom;
    /* The bytes that the driver's osd_chip_glyph() is to send in a call; 0 without font RAM. */
    guint glyph_part;
} OsdTargetPlan;

typedef struct {
    OsdCellRect rect;
    OsdRgb fill;
    OsdWindowFrame *frame;
} OsdWindowPlan;

/* One screen. Its cells count from the top left of what it draws. */
typedef struct {
    const OsdTargetPlan *target;
    const OsdPalette *palette;
    guint cols, rows;
    const OsdWindowPlan *const *windows; /* The hardware's, from back to front. */
    guint window_count;
    gboolean paints_cells;      /* Some cells have paper of their own. */
    gboolean has_colour_glyphs; /* If in font RAM, then from `first_colour_code` to its end. */
    guint first_colour_code;
    /* With `colour_glyphs_need_window`: that window, and its codes row by row. Else empty. */
    OsdCellRect picture;
    const guint16 *picture_codes;

    /* In: the pixels that it should cover. Out: those that it does. */
    OsdRect place;

    /* Out. `setup` hides the OSD first; the runtime then writes the cells, and runs `show`. */
    OsdSequence *setup, *show, *close;
    GByteArray *driver_bytes; /* What the driver finds at osd_link.screen. */

    OsdEffectsPlan *effects;
} OsdScreenPlan;

/* The hardware windows as datasheets number them, but from 0 for the one in front. */
static inline const OsdWindowPlan *osd_plan_window_from_front(const OsdScreenPlan *plan,
                                                              guint number) {
    return plan->windows[plan->window_count - 1 - number];
}

/* The 8051 driver, built for the host. osd_chip.h describes its functions. */
typedef struct {
    gsize size;
    const char *sources; /* A GResource folder of the files to export. */
    void (*cells)(void);
    guint8 (*glyph)(void);
    void (*command)(void);
    void (*release)(void);
    guint run_cells; /* The most that cells() should get at a time, to keep its calls short. */
    guint i2c_half_bit_ns, spi_half_bit_ns; /* The shortest time between clock edges. */
} OsdDriver;

typedef struct {
    gsize size;
    guint slots;       /* Up to 255. A multi-colour glyph takes three in a row: bits 2, 1 and 0. */
    guint first_code;  /* Of slot 0. Its high byte reaches the driver as osd_link.bank. */
    guint glyph_bytes; /* Of what pack() writes. */
    gboolean wears;    /* Glyphs must not be swapped while the firmware runs. */
    /* From a byte a dot to what the driver finds at osd_link.source. `bytes` are all zeros. */
    void (*pack)(const guint8 *dots, guint8 *bytes);
} OsdFontRam;

struct OsdCompilerClass {
    gsize size;
    const OsdChipOption *options; /* Ends with a NULL name. May be NULL. */
    const OsdDriver *driver;

    guint windows;             /* In hardware. Any other is painted as its cells' paper. */
    guint max_cells;           /* Of a screen; 0 if only the chip's columns and rows limit them. */
    guint colours;             /* In its palette, at most. */
    gboolean clears;           /* `setup` fills the chip's whole grid with code 0 on clear paper. */
    gboolean shows_whole_rows; /* So every column of a row must be written. */

    guint rom_codes;            /* Of the font ROM. */
    const OsdFontRam *font_ram; /* NULL if the ROM is the user's to order or burn. */
    guint space_code;           /* Needs no glyph, and cannot have paper. 0 if there is none. */
    /* Multi-colour glyphs show only in a window of their own, and take ordinary ROM codes. */
    gboolean colour_glyphs_need_window;

    /* Returns FALSE if the palette is too short for all of them. */
    gboolean (*choose_palette)(const OsdColourNeeds *needs, OsdPalette *palette);
    /* The attribute that comes nearest. `inking` becomes what it shows. */
    guint8 (*attribute)(const OsdPalette *palette, OsdInking *inking);
    /* What a hardware window shows for a fill. May be NULL without windows. */
    OsdRgb (*fill)(const OsdPalette *palette, OsdRgb wanted);
    /* The colour of each dot value of a multi-colour glyph. Returns the attribute of such a cell.
     * NULL if the chip has none. */
    guint8 (*glyph_colours)(const OsdPalette *palette, OsdPalette *colours);
    /* NULL if the font image's write_glyph() does it. */
    void (*write_colour_glyph)(guint8 *image, guint code, const guint8 *dots);

    /* What is sent once, after power-on or a fault. */
    void (*start)(const OsdTargetPlan *target, OsdSequence *sequence);
    void (*screen)(OsdScreenPlan *plan);

    const OsdEffectsClass *effects; /* NULL for a chip that draws only plain text. */
    /* Has the last word on a font image that the suite has made. May be NULL. */
    void (*finish_rom)(guint8 *image);
};

/* A position register: the pixel is `origin` + `step` × its value. */
typedef struct {
    int origin, step;
    int min, max;
} OsdPositionRegister;

/* The value that comes nearest to `*pixel` and, if any does, keeps `size` pixels from there inside
 * `active`. `*pixel` becomes what it gives. */
int osd_position_choose(const OsdPositionRegister *position, int size, guint active, int *pixel);

typedef struct {
    int value;       /* As osd_position_choose() gives it. */
    int first, last; /* The values that keep all of it inside; `value` twice if none does. */
} OsdPlacing;

/* The same for something that reaches from `from` to `from` + `size` of its `*pixel`. */
OsdPlacing osd_position_place(const OsdPositionRegister *position, int from, int size, guint active,
                              int *pixel);

/* Writes `bytes` and then a position: to `fixed` if nothing moves it, and else to `look`. */
void osd_write_placing(OsdSequence *fixed, OsdSequence *look, OsdDial dial, OsdPlacing placing,
                       const guint8 *bytes, guint count);

/* Notes that the design leans on one of the chip's assumptions. */
static inline void osd_plan_assume(const OsdTargetPlan *target, const char *id) {
    g_ptr_array_add(target->assumptions, (gpointer)id);
}
