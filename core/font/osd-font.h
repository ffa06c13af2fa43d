/* A bitmap font, whatever file it came from. */
#pragma once

#include "base/osd-diagnostics.h"
#include "font/osd-glyph.h"
#include "video/osd-rgb.h"

#define OSD_FONT_MAX_GLYPHS 200000
#define OSD_FONT_MAX_DOTS (128 << 20)
#define OSD_FONT_MAX_COLOURS 256
#define OSD_FONT_INK ((OsdRgb)0xffffff) /* How the ink of a one-colour font is shown. */

typedef struct OsdFontIndex OsdFontIndex;

/* How typeset text spaces a font's letters. */
typedef enum {
    OSD_SPACING_GUESSED,      /* One of these two, by whether its advances differ. */
    OSD_SPACING_FIXED,        /* By their ink. */
    OSD_SPACING_PROPORTIONAL, /* By their advances. */
} OsdSpacing;

typedef struct OsdFont {
    char *name;          /* May be NULL. */
    char *notice;        /* Its copyright and comments, in lines. May be NULL. */
    char *origin;        /* What kind of file it was read from, in words. May be NULL. */
    GStrv properties;    /* X font properties, each "NAME value". May be NULL. */
    guint width, height; /* The nominal cell. A glyph may reach beyond it. */
    int baseline;        /* How many rows of that cell lie above the baseline. */
    gboolean numbered;   /* It has no Unicode table: its glyphs' codes are only numbers. */
    guint colour_count;  /* 0 if it has one colour, which its user chooses. */
    OsdRgb colours[OSD_FONT_MAX_COLOURS]; /* By a dot's value. Entry 0 is OSD_CLEAR. */
    OsdFontIndex *index;
    OsdSpacing spacing;
    gboolean is_outline; /* It was drawn from outlines, and has only the characters asked for. */
} OsdFont;

OsdFont *osd_font_ref(OsdFont *self);
void osd_font_unref(OsdFont *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdFont, osd_font_unref)

/* Loading */

/* How the bytes of a table or of a plain image make a glyph. */
typedef enum {
    OSD_BIT_LAYOUT_AUTO,    /* LEFT or RIGHT, by the bits that are never set. */
    OSD_BIT_LAYOUT_LEFT,    /* Rows, in their top bits; the top bit is leftmost. */
    OSD_BIT_LAYOUT_RIGHT,   /* Rows, in their low bits; bit 0 is rightmost. */
    OSD_BIT_LAYOUT_LSB,     /* Rows; bit 0 of the first element is leftmost. */
    OSD_BIT_LAYOUT_PACKED,  /* Rows with no bits between them. */
    OSD_BIT_LAYOUT_COLUMNS, /* Bands of upright bytes, bit 0 at the top. */
} OsdBitLayout;

/* How a project wants a font. Zero leaves each choice to the loader. */
typedef struct {
    guint cell_width, cell_height;
    guint size_px;     /* Outline fonts: the em. Unless given, the largest at which `chars` fit. */
    guint weight;      /* Outline fonts: 100 to 900. */
    guint threshold;   /* Outline fonts: the coverage, 1 to 100 %, from which a dot is ink. */
    const char *chars; /* UTF-8: all that will be asked for. NULL for every character. */

    const char *format; /* A format's or a chip's id. Unless given, told by content. */
    guint face;         /* In a file of several fonts: which, from 1. */
    /* For files that do not give their glyphs' size, where that is not the cell's. */
    guint glyph_width, glyph_height;
    /* Tables and images: where the glyphs begin, and how many there are. */
    guint64 offset;
    guint count;
    OsdBitLayout layout;
    const char *table;        /* The name of a C array. */
    const OsdRgb *background; /* Sheets: the colour that stands for clear. */
    /* Fonts of numbered glyphs: the first one's number; or each one's character, in UTF-8. */
    guint first_code;
    const char *map;
    gboolean cell_is_stated; /* By the user, and not only the chip's: a sheet must then have it. */
} OsdFontRequest;

/* Loads "builtin:NAME" or a file of any format that can be read. `request` may be NULL. Warnings go
 * to `diagnostics`, which may be NULL. Fails with OSD_ERROR_LOCATED; or, for an unknown `format`,
 * with OSD_ERROR_USAGE. */
OsdFont *osd_font_load(const char *source, const OsdFontRequest *request,
                       OsdDiagnostics *diagnostics, GError **error);
/* The same for a file's contents. `path` names it in messages. */
OsdFont *osd_font_parse(const char *path, GBytes *contents, const OsdFontRequest *request,
                        OsdDiagnostics *diagnostics, GError **error);

/* Each NAME of "builtin:NAME", in order. Free with g_strfreev(). */
GStrv osd_font_builtin_names(void);

/* Looking up */

guint osd_font_length(const OsdFont *self);
const OsdGlyph *osd_font_get(const OsdFont *self, guint position);

/* The glyph of a character or of a name, or NULL. A numbered font takes a character for a number.
 */
const OsdGlyph *osd_font_find(const OsdFont *self, gunichar character);
const OsdGlyph *osd_font_find_named(const OsdFont *self, const char *name);

/* The colour of a dot's value: OSD_CLEAR, one of the font's colours, or OSD_FONT_INK. */
OsdRgb osd_font_colour(const OsdFont *self, guint8 dot);
/* Whether a reader takes the dot for part of the letter. A dark outline or backing is not. */
gboolean osd_font_is_ink(const OsdFont *self, guint8 dot);

/* Drawing */

/* Draws a glyph of this font into a cell, a byte a dot, 1 for ink and 0 for none. All of a font's
 * glyphs share one baseline, and none is scaled. Returns FALSE if any ink falls outside.
 *
 * For a glyph of several cells, pass their whole width: see osd_font_cells_across(). */
gboolean osd_font_place(const OsdFont *self, const OsdGlyph *glyph, guint cell_width,
                        guint cell_height, guint8 *dots);

/* How many cells side by side the glyph needs: at least 1. */
guint osd_font_cells_across(const OsdFont *self, const OsdGlyph *glyph, guint cell_width);

/* How many rows of a cell lie above this font's baseline. The font is centred, unless more of its
 * glyphs fit elsewhere: first the characters that were asked for, then ASCII, then the rest. */
int osd_font_baseline_in(const OsdFont *self, guint cell_height);
/* The left edge of a cell, from the glyph's pen: the cell is centred on the advance, then moved by
 * as little as brings all the dots inside. `moved` may be NULL. */
int osd_font_cell_x(const OsdFont *self, const OsdGlyph *glyph, guint cell_width, gboolean *moved);

/* The nominal cell; and that grown to hold every dot and advance. */
OsdBox osd_font_cell(const OsdFont *self);
OsdBox osd_font_bounds(const OsdFont *self);

/* Building */

/* An empty font. Its baseline is a guess, which leaves a quarter of the cell below it. */
OsdFont *osd_font_new(guint width, guint height);
/* An empty font that is otherwise as `model`. */
OsdFont *osd_font_new_like(const OsdFont *model);

/* Takes the glyph, which must not change afterwards. It loses any code that an earlier glyph has.
 * Past the limits above, fails with OSD_ERROR_INVALID. */
gboolean osd_font_add(OsdFont *self, OsdGlyph *glyph, GError **error);
/* The codes that glyphs have lost so, as gunichar. */
const GArray *osd_font_repeated_codes(const OsdFont *self);

/* The value of a dot of that colour, which is added if new; past the limit, the nearest. */
guint8 osd_font_add_colour(OsdFont *self, OsdRgb colour);

/* For a file that gives no baseline: moves it to the foot of the capitals, if there are any. */
void osd_font_guess_baseline(OsdFont *self);

/* For a file that gives no cell width: makes it the commonest advance. */
void osd_font_settle_width(OsdFont *self);

/* Makes these characters (UTF-8) count most in osd_font_baseline_in(). */
void osd_font_prefer(OsdFont *self, const char *chars);
