/* The part of a plugin's compiler that deals with effects, and what it is told of a screen's. */
#pragma once

#include "chip/osd-geometry.h"
#include "chip/osd-palette.h"
#include "chip/osd-sequence.h"
#include "video/osd-modeline.h"

/* What a hardware window has beside its fill. */
typedef struct {
    guint index;              /* Among the screen's windows. */
    OsdWindowEffects effects; /* In: each is a value that the chip has. Out: what shows. */
    OsdRgb border_colour, shadow_colour;
} OsdWindowFrame;

static inline gboolean osd_window_has_shadow(const OsdWindowEffects *effects) {
    return effects->shadow_x > 0 || effects->shadow_y > 0;
}

/* Cells of one row that have a box behind them. */
typedef struct {
    OsdCellRect rect;
    OsdRgb colour;
    OsdBoxing kind;
} OsdBoxPlan;

typedef enum { OSD_CELL_EMPTY, OSD_CELL_OF_WINDOW, OSD_CELL_OF_FIELD } OsdCellUse;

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
    GPtrArray *boxes;     /* OsdBoxPlan, in the order of their fields. */
    const OsdRgb *bitmap; /* NULL, or all its dots. Then no cell is written. */

    /* Only windows' cells may show. On a chip that shows whole rows, the rest are not written. */
    gboolean clips;
    const guint8 *cell_uses; /* By cell, row by row: an OsdCellUse. */

    /* What moves it from one edge of the panel to the other, and what takes it from solid to
     * OSD_FAINTEST_OPACITY: the colours that have an opacity if any has, and else all. */
    OsdDial x, y, transparency;
    /* For a chip that follows its input: the setting that says which of these rasters that has. */
    OsdDial input;
    const OsdModeline *const *input_modes;
    guint input_mode_count;

    /* Out, and may stay empty. `reveal` runs in place of `show` if the OSD was closed. `look` runs
     * before either, and again whenever what it reads has changed. */
    OsdSequence *reveal, *look;
    OsdRect reach;       /* Out: the pixels that it draws, counted from its first cell. */
    guint cells;         /* Out: those of the chip's that it takes; 0 for as many as it has. */
    guint driver_parts;  /* Out: the bits that it needs in the driver's OSD_DRIVER_PARTS. */
    GPtrArray *warnings; /* Out: see osd_plan_warn(). */
} OsdEffectsPlan;

/* Whether anything moves the screen while the firmware runs. */
static inline gboolean osd_plan_moves(const OsdEffectsPlan *effects) {
    return effects->x.kind != OSD_DIAL_NONE || effects->y.kind != OSD_DIAL_NONE;
}

/* The features that come as a pair, one across and one down. */
#define OSD_FEATURES_DOUBLING (OSD_FEATURE_BIT(DOUBLE_WIDTH) | OSD_FEATURE_BIT(DOUBLE_HEIGHT))
#define OSD_FEATURES_SPACING (OSD_FEATURE_BIT(COLUMN_SPACING) | OSD_FEATURE_BIT(ROW_SPACING))
#define OSD_FEATURES_ZOOM (OSD_FEATURE_BIT(ZOOM_X) | OSD_FEATURE_BIT(ZOOM_Y))

enum { OSD_FAINTEST_OPACITY = 25 };

/* Says of the screen what cannot show as it asks, in a sentence that follows "the screen 'ID': ".
 */
#define osd_plan_warn(plan, ...)                                                                   \
    g_ptr_array_add((plan)->effects->warnings, g_strdup_printf(__VA_ARGS__))

/* The video's share of a mix in so many steps, and the opacity in percent that it gives. */
static inline guint osd_video_share(guint opacity, guint steps) {
    return ((100 - opacity) * steps + 50) / 100;
}
static inline guint osd_share_opacity(guint share, guint steps) {
    return ((steps - share) * 100 + steps / 2) / steps;
}

/* The field for a shadow of 2, 4, 6 or 8 dots that comes nearest to `*pixels`, which becomes what
 * it gives. */
static inline guint osd_shadow_field(guint *pixels, guint dot_pixels) {
    const guint steps = CLAMP((*pixels + dot_pixels) / (2 * dot_pixels), 1, 4);
    *pixels = 2 * steps * dot_pixels;
    return steps - 1;
}

/* How a fade or a wipe that is built from writes goes: so many steps, with a wait between them. */
enum { OSD_TRANSITION_STEP_MS = 55 };
static inline guint osd_transition_steps(const OsdScreenEffects *screen) {
    return screen->fast_transition ? 4 : 8;
}

typedef struct {
    gsize size;
    const OsdChipFeature *features; /* By OsdFeatureId. Any past the count is lacking. */
    guint feature_count;

    OsdLevel edge_level; /* What has an edge or none as a whole: a cell, a row or the screen. */
    gboolean has_edge_for_each_cell; /* Else those of a screen or a row are of one kind. */
    guint8 blink_bit;                /* Of an attribute. */
    OsdFeatureSet needs_styles;      /* A screen that uses any of these has a table of styles. */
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
