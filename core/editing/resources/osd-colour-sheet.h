/* A theme's colours: as they are wanted, as each chip gives them, and how they read on each other.
 */
#pragma once

#include "chip/osd-palette.h"
#include "project/osd-project.h"

/* Below this ratio of luminances, as WCAG reckons it, even large text is hard to read. */
#define OSD_POOR_CONTRAST 3.0

typedef struct {
    const char *id;
    const OsdElement *element; /* The theme's own, or else the first. */
    gboolean is_inherited;     /* There is a theme, and it leaves this colour as it is. */
    OsdRgb wanted;
    /* By target: where screens differ, the least like it. OSD_CLEAR until the chips are asked. */
    OsdRgb *shown;
} OsdColourRow;

/* Text of one colour on another, somewhere on a screen. */
typedef struct {
    const OsdColourRow *ink, *paper; /* The ink is NULL for text that names no colour. */
    const OsdElement *element;
    double ratio;     /* The worst of what is wanted and what the chips give. */
    const char *chip; /* The one that makes it so, or NULL. */
    OsdInking worst;  /* Those two colours. */
} OsdContrast;

typedef struct {
    OsdProject *project;
    const OsdElement *theme; /* Its <palette>; NULL without themes. */
    GPtrArray *rows;         /* OsdColourRow */
    GPtrArray *contrasts;    /* OsdContrast, the worst first. */
} OsdColourSheet;

/* An unknown `theme`, or NULL, stands for the one that the product starts in. */
OsdColourSheet *osd_colour_sheet_new(OsdProject *project, const char *theme);
void osd_colour_sheet_free(OsdColourSheet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdColourSheet, osd_colour_sheet_free)

/* Builds every target, to fill in `shown` and `contrasts`. Safe in any thread. */
void osd_colour_sheet_ask_chips(OsdColourSheet *self);

const OsdColourRow *osd_colour_sheet_find(const OsdColourSheet *self, const char *id);
/* The worst that the colour is part of, or NULL. */
const OsdContrast *osd_colour_sheet_worst(const OsdColourSheet *self, const OsdColourRow *row);

/* From 1, for equals, to 21. */
double osd_contrast_ratio(OsdRgb a, OsdRgb b);
