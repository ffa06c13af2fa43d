/* The effects that a project can ask of a chip, and how each plugin says what it has of them.
 * Lengths are the panel's pixels, which zoom does not scale, unless they say otherwise. */
#pragma once

#include "chip/osd-chip.h"

typedef enum {
    OSD_EDGING_NONE,
    OSD_EDGING_BORDER,
    OSD_EDGING_SHADOW, /* Down and to the right; the rest go on clockwise. */
    OSD_EDGING_SHADOW_DOWN,
    OSD_EDGING_SHADOW_DOWN_LEFT,
    OSD_EDGING_SHADOW_LEFT,
    OSD_EDGING_SHADOW_UP_LEFT,
    OSD_EDGING_SHADOW_UP,
    OSD_EDGING_SHADOW_UP_RIGHT,
    OSD_EDGING_SHADOW_RIGHT,
} OsdEdging;

typedef enum {
    OSD_BEVEL_FLAT,
    OSD_BEVEL_RAISED,
    OSD_BEVEL_SUNKEN,
    OSD_BEVEL_RIDGE,
    OSD_BEVEL_GROOVE
} OsdBevel;

typedef enum {
    OSD_TRANSITION_NONE,
    OSD_TRANSITION_FADE,
    OSD_TRANSITION_WIPE,   /* From the top left, and back there. */
    OSD_TRANSITION_WIPE_UP /* From the bottom right. */
} OsdTransition;

/* Where a box has its margin: a cell before the text, one after it, or half of each. */
typedef enum { OSD_BOXING_NONE, OSD_BOXING_BEFORE, OSD_BOXING_AFTER, OSD_BOXING_SPLIT } OsdBoxing;

typedef enum { OSD_WINDOWS_FILL, OSD_WINDOWS_CLIP, OSD_WINDOWS_HOLE } OsdWindowMode;

typedef enum { OSD_MIX_NONE, OSD_MIX_HALF_TONE, OSD_MIX_OR, OSD_MIX_AND, OSD_MIX_XOR } OsdMix;

/* Each member of these five has the size of a guint, and a row in the table of features. */
typedef struct {
    gboolean blink, underline, italic;
    OsdEdging edge;
    OsdBoxing box;
} OsdCellEffects;

typedef struct {
    gboolean wide, tall;
    guint char_height; /* Lines, before `tall` and zoom. 0 for the cell's. */
    guint spacing;     /* Below the row. */
} OsdRowEffects;

typedef struct {
    guint shadow_x, shadow_y;
    guint border;
    OsdBevel bevel;
    guint padding_x, padding_y;
} OsdWindowEffects;

typedef struct {
    guint zoom_x, zoom_y;
    guint column_spacing;
    gboolean extend; /* The spacing repeats the dots before it. */
    guint opacity;   /* Percent. */
    OsdTransition transition;
    gboolean fast_transition;
    guint blink_period; /* Frames; 0 for the chip's own. */
    gboolean bitmap;
    gboolean has_backdrop;
    OsdWindowMode window_mode;
} OsdScreenEffects;

typedef struct {
    guint opacity;
    OsdMix mix;
} OsdColourEffects;

/* The same in a byte, which is 0 for a solid colour. A mix takes the place of an opacity. */
typedef guint8 OsdBlend;

static inline OsdBlend osd_blend_of(OsdColourEffects effects) {
    return effects.mix != OSD_MIX_NONE ? 100 + effects.mix : 100 - effects.opacity;
}

static inline OsdColourEffects osd_blend_effects(OsdBlend blend) {
    return blend > 100 ? (OsdColourEffects){100, blend - 100}
                       : (OsdColourEffects){100 - blend, OSD_MIX_NONE};
}

typedef enum {
    OSD_LEVEL_CELL,
    OSD_LEVEL_ROW,
    OSD_LEVEL_WINDOW,
    OSD_LEVEL_SCREEN,
    OSD_LEVEL_COLOUR
} OsdLevel;

typedef enum {
    OSD_FEATURE_BLINK,
    OSD_FEATURE_UNDERLINE,
    OSD_FEATURE_ITALIC,
    OSD_FEATURE_EDGE,
    OSD_FEATURE_DOUBLE_WIDTH,
    OSD_FEATURE_DOUBLE_HEIGHT,
    OSD_FEATURE_CHAR_HEIGHT,
    OSD_FEATURE_ROW_SPACING,
    OSD_FEATURE_SHADOW_X,
    OSD_FEATURE_SHADOW_Y,
    OSD_FEATURE_BORDER,
    OSD_FEATURE_BEVEL,
    OSD_FEATURE_PADDING_X,
    OSD_FEATURE_PADDING_Y,
    OSD_FEATURE_ZOOM_X,
    OSD_FEATURE_ZOOM_Y,
    OSD_FEATURE_COLUMN_SPACING,
    OSD_FEATURE_EXTEND,
    OSD_FEATURE_OPACITY,
    OSD_FEATURE_TRANSITION,
    OSD_FEATURE_TRANSITION_SPEED,
    OSD_FEATURE_BLINK_PERIOD,
    OSD_FEATURE_BITMAP,
    OSD_FEATURE_BACKDROP,
    OSD_FEATURE_COLOUR_OPACITY,
    OSD_FEATURE_COLOUR_MIX,
    OSD_FEATURE_BOX,
    OSD_FEATURE_WINDOW_MODE,
    OSD_FEATURE_COUNT
} OsdFeatureId;

/* A bit for each OsdFeatureId. */
typedef guint64 OsdFeatureSet;
#define OSD_FEATURE_BIT(name) ((OsdFeatureSet)1 << OSD_FEATURE_##name)

typedef struct {
    const char *attribute;
    const char *shorthand;    /* An attribute that sets this and its twin; may be NULL. */
    gsize offset;             /* In the struct of its level. */
    const char *const *words; /* For its values from 0 on, ending with NULL. NULL for a number. */
    OsdLevel level;
    guint plain; /* The value that asks for nothing. */
} OsdFeature;

typedef enum { OSD_LACKING, OSD_BUILT, OSD_NATIVE } OsdSupport;

/* What a chip has of a feature. */
typedef struct {
    OsdSupport support;
    /* Words, numbers and ranges: "0 4-15". NULL for all. The plain value is always possible. */
    const char *values;
    const char *summary; /* One line; of what is lacking, what shows instead. May be NULL. */
} OsdChipFeature;

const OsdFeature *osd_feature_get(OsdFeatureId id);

/* The feature that an attribute of an element ("window") asks for, or gives a colour to.
 * OSD_FEATURE_COUNT if there is none. */
OsdFeatureId osd_feature_find(const char *element, const char *attribute);

/* `effects` is the struct of the feature's level. */
guint osd_feature_value(OsdFeatureId id, gconstpointer effects);
void osd_feature_set_value(OsdFeatureId id, gpointer effects, guint value);

/* As a project writes it. Free with g_free(). */
char *osd_feature_spell(OsdFeatureId id, guint value);

/* Those that are not plain. */
OsdFeatureSet osd_features_in(OsdLevel level, gconstpointer effects);

/* Never NULL, also for a chip without a compiler. */
const OsdChipFeature *osd_chip_feature(const OsdChip *chip, OsdFeatureId id);

/* The chip's value that comes nearest. */
guint osd_chip_feature_nearest(const OsdChip *chip, OsdFeatureId id, guint wanted);

/* The same for each member of a level's struct. */
void osd_chip_fit_effects(const OsdChip *chip, OsdLevel level, gpointer effects);

/* "native (1-4): its summary". Free with g_free(). */
char *osd_chip_feature_describe(const OsdChip *chip, OsdFeatureId id);
