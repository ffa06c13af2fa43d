/* How a plugin lays its chip's state open: the registers, the memories, and what the picture is
 * made of. Nothing is drawn from this; it explains the frame that the emulator draws. */
#pragma once

#include "chip/osd-feature.h"
#include "chip/osd-registers.h"
#include "video/osd-glyph-line.h"
#include "video/osd-overlay.h"

/* A colour as the mixer takes it. */
typedef struct {
    OsdRgb rgb;        /* OSD_CLEAR for none: the layers behind show. */
    guint video_share; /* From 0, opaque, to OSD_INK_SHARES, a hole down to the video. */
    OsdMix mix;
} OsdTint;

#define OSD_NO_TINT ((OsdTint){.rgb = OSD_CLEAR})
#define OSD_HOLE_TINT ((OsdTint){.video_share = OSD_INK_SHARES})

static inline gboolean osd_tint_shows(OsdTint tint) {
    return tint.rgb != OSD_CLEAR && tint.video_share < OSD_INK_SHARES;
}

static inline OsdTint osd_tint_of_ink(OsdInk ink) {
    static const OsdMix mixes[] = {[OSD_LOGIC_NONE] = OSD_MIX_NONE,
                                   [OSD_LOGIC_OR] = OSD_MIX_OR,
                                   [OSD_LOGIC_AND] = OSD_MIX_AND,
                                   [OSD_LOGIC_XOR] = OSD_MIX_XOR};
    return (OsdTint){ink.colour, ink.video_share, mixes[ink.logic]};
}

/* A hardware window that shows. Lengths are in pixels of the frame. */
typedef struct {
    guint number; /* As the datasheet counts. */
    OsdRect rect; /* With its border, and without its shadow. */
    OsdTint fill;
    int border_width;
    OsdTint border;
    OsdBevel bevel; /* Its dark side has the shadow's colour. */
    int shadow_right, shadow_down;
    OsdTint shadow;
} OsdShownWindow;

/* A cell that shows, also if it is blank. */
typedef struct {
    guint row, column; /* As the datasheet counts; within its window if it belongs to one. */
    guint window;      /* That window's number, or 0 for a cell of the chip's one grid. */
    guint address;     /* Of its first word in the display RAM. */
    guint code;
    gboolean in_font_ram;
    OsdRect rect; /* Pixels of the frame, without the gaps to its neighbours. */

    /* The glyph, a byte a dot in rows from the top; NULL for a code that has none. 0 is paper. Any
     * other is ink, or with `colours` an index into those. */
    const guint8 *dots;
    guint width, height;
    const OsdTint *colours;
    guint colour_count;
    /* For each of the glyph's lines, how many of the frame show it. NULL if they are all alike. */
    const guint8 *line_heights;

    OsdTint ink, paper;
    OsdEdge edge;
    OsdTint edge_colour;
    gboolean blinks, italic, underlined;
    gboolean extends; /* Its last dots run on through the gaps after it. */
} OsdShownCell;

/* Collects what a plugin tells. Each of these functions copies its arguments. */
typedef struct OsdSurvey OsdSurvey; /* inspect/osd-survey.h */

/* Windows and cells come from back to front. */
void osd_survey_add_window(OsdSurvey *self, const OsdShownWindow *window);
void osd_survey_add_cell(OsdSurvey *self, const OsdShownCell *cell);
/* A colour in place of all the video. */
void osd_survey_set_backdrop(OsdSurvey *self, OsdTint backdrop);
/* Something that shapes the picture and is neither: "a window is half-tone". Does nothing unless
 * `holds`. */
void osd_survey_remark(OsdSurvey *self, gboolean holds, const char *what);

/* `access` is as the register map's locate() gives it. */
void osd_survey_add_register(OsdSurvey *self, const OsdAccess *access, guint8 value);
/* Each address from `first` to before `end` that the map has and that can be written, with its
 * value from `values`, which begins at `first`. */
void osd_survey_add_registers(OsdSurvey *self, guint first, guint end, const guint8 *values);

/* The next word of the display RAM, from address 0. */
void osd_survey_add_word(OsdSurvey *self, guint32 word);
/* The next glyph of the font RAM: the chip's cell of dots, each 0 or 1. */
void osd_survey_add_glyph(OsdSurvey *self, guint code, const guint8 *dots);

struct OsdInspectorClass {
    gsize size;
    /* How the display RAM is best listed. */
    guint words_a_row, word_digits;
    const char *word_legend; /* One line: "code, then attribute". */

    /* Adds the windows, cells and remarks of the frame that the emulator would draw now. */
    void (*survey_picture)(const OsdChipState *state, const OsdBoard *board, OsdSurvey *survey);
    /* Adds the registers, the display RAM and any font RAM. */
    void (*survey_memory)(const OsdChipState *state, OsdSurvey *survey);
};
