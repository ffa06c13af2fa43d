/* A chip's state at one moment, as its plugin describes it. */
#pragma once

#include "chip/osd-inspector.h"

/* One layer of the picture: a window or a cell. The other is NULL. */
typedef struct {
    OsdShownWindow *window;
    OsdShownCell *cell;
} OsdShownPart;

typedef struct {
    OsdAccess access;
    guint8 value;
} OsdRegisterValue;

typedef struct {
    guint code;
    guint8 dots[]; /* The chip's cell, each 0 or 1. */
} OsdRamGlyph;

struct OsdSurvey {
    const OsdChip *chip;
    GPtrArray *parts; /* OsdShownPart, from back to front */
    OsdTint backdrop;
    GPtrArray *remarks;  /* char */
    GArray *registers;   /* OsdRegisterValue */
    GArray *display_ram; /* guint32 */
    GPtrArray *font_ram; /* OsdRamGlyph */
};

/* NULL for a plugin that has none. */
const OsdInspectorClass *osd_chip_inspector(const OsdChip *chip);

/* Empty for a chip without an inspector. */
OsdSurvey *osd_survey_new(const OsdEmulator *emulator);
/* Without its parts and remarks. */
OsdSurvey *osd_survey_new_of_memory(const OsdEmulator *emulator);
void osd_survey_free(OsdSurvey *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdSurvey, osd_survey_free)

/* Turns each glyph that has one colour of its own into a plain one in that ink. So too any glyph of
 * a chip whose projects have only plain ones: what is not its ink is the chip's own outline. */
void osd_survey_make_glyphs_plain(OsdSurvey *self);

/* The pixels that the windows, their shadows and the cells that are not empty cover. */
OsdRect osd_survey_extent(const OsdSurvey *self);

/* The pixels of a cell, or of a window with its shadow. */
OsdRect osd_shown_part_extent(const OsdShownPart *part);

/* Any two that show nothing are equal. */
gboolean osd_tint_equal(OsdTint a, OsdTint b);

/* Whether a cell has any dot of ink. */
gboolean osd_shown_cell_has_ink(const OsdShownCell *cell);
/* Whether it has neither ink nor paper. */
gboolean osd_shown_cell_is_empty(const OsdShownCell *cell);
