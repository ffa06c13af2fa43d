/* The part of a plugin's compiler that deals with effects, and what it is told of a screen's. */
#pragma once

#include "chip/osd-geometry.h"
#include "chip/osd-palette.h"
#include "chip/osd-sequence.h"

/* What a hardware window has beside its fill. */
typedef struct {
    guint index;              /* Among the screen's windows. */
    OsdWindowEffects effects; /* In: each is a value that the chip has. Out: what shows. */
    OsdRgb border_colour, shadow_colour;
} OsdWindowFrame;

static inline gboolean osd_window_has_shadow(const OsdWindowEffects *effects) {
    return effects->shadow_x > 0 || effects->shadow_y > 0;
}

/* How cells look, where one byte cannot say it all. */
typedef struct {
    guint8 attribute;  /* From the compiler. */
    OsdInking inking;  /* What that shows. */
    guint code_offset; /* Where glyphs are baked: what to add to a code for this style's glyph. */
    OsdCellEffects effects;
} OsdCellStyle;

/* The effects of one screen. The compiler clears an edge that it cannot show. */
typedef struct {
    const OsdGeometry *geometry; /* As fit() left it, and cut to what the screen draws. */
    OsdEdging edge;              /* The first that a cell asks for: of all, and of each row. */
    OsdEdging row_edges[OSD_GEOMETRY_MAX_ROWS];
    OsdRgb edge_colour, backdrop; /* OSD_CLEAR if there is none. */
    OsdFeatureSet features;       /* All that it uses. */
    /* OsdCellStyle. Unless this is NULL, the driver gets an index into it for an attribute. */
    GPtrArray *styles;
    const OsdRgb *bitmap; /* NULL, or all its dots. Then no cell is written. */

    /* Out, and may stay empty. `reveal` runs in place of `show` if the OSD was closed. `look` runs
     * before either, and again whenever what it reads has changed. */
    OsdSequence *reveal, *look;
    OsdRect reach;      /* Out: the pixels that it draws, counted from its first cell. */
    guint cells;        /* Out: those of the chip's that it takes; 0 for as many as it has. */
    guint driver_parts; /* Out: the bits that it needs in the driver's OSD_DRIVER_PARTS. */
} OsdEffectsPlan;

typedef struct {
    gsize size;
    const OsdChipFeature *features; /* By OsdFeatureId. Any past the count is lacking. */
    guint feature_count;

    OsdLevel edge_level; /* What has an edge or none as a whole: a cell, a row or the screen. */
    guint8 blink_bit;    /* Of an attribute. */
    OsdFeatureSet needs_styles; /* A screen that uses any of these has a table of styles. */
    /* Windows are paper, but a plan lists those with effects, for the chip to frame them. */
    gboolean frames_windows;
    /* A window is twice as wide in a row of double width, so each run of rows needs its own. */
    gboolean widens_windows;
    gboolean colour_glyphs_have_paper; /* Their value 0 shows that of an ordinary attribute. */
    guint bitmap_bits;                 /* The most in a bitmap; 0 without such a mode. */

    /* Each value is one that the chip has; this changes those that it cannot show together. May be
     * NULL. */
    void (*fit)(OsdGeometry *geometry);
    /* The attribute for multi-colour glyphs, and for blanks beside them on `paper`. NULL if that is
     * an ordinary one. */
    guint8 (*colour_attribute)(const OsdPalette *palette, OsdRgb paper);
} OsdEffectsClass;

/* Never NULL: for a chip without effects, all of it is zero. */
const OsdEffectsClass *osd_chip_effects(const OsdChip *chip);
