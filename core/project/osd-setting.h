/* What the user or the firmware can change. */
#pragma once

#include "project/osd-resource.h"

typedef enum { OSD_ALIGN_LEFT, OSD_ALIGN_CENTRE, OSD_ALIGN_RIGHT } OsdAlign;

/* How much of the `spare` room lies before what is aligned. */
static inline guint osd_align_indent(OsdAlign align, guint spare) {
    return align == OSD_ALIGN_RIGHT ? spare : align == OSD_ALIGN_CENTRE ? spare / 2 : 0;
}

typedef struct {
    OsdNamed named;
    OsdText text;
    const OsdLanguage *language; /* In the choice whose role is the language. */
    const char *icon;            /* May be NULL. */
    gunichar character;          /* Of a text's letter; else 0. */
} OsdOption;

/* How a number is written. */
typedef struct {
    guint digits, decimals; /* The least digits include those after the point. */
    gboolean plus, has_unit;
    OsdText point, unit;
} OsdNumberFormat;

/* What of the OSD itself a setting can set. */
typedef enum {
    OSD_ROLE_LANGUAGE,
    OSD_ROLE_THEME,
    OSD_ROLE_TIMEOUT,
    OSD_ROLE_X,
    OSD_ROLE_Y,
    OSD_ROLE_TRANSPARENCY,
    OSD_ROLE_INPUT_MODE,
    OSD_ROLE_COUNT
} OsdRole;

typedef struct OsdSetting OsdSetting;
struct OsdSetting {
    OsdNamed named;        /* Its index is among the project's `values`. */
    int min, max, initial; /* A choice runs from 0 to its last option. */
    guint step;
    GPtrArray *options; /* OsdOption; NULL for a number or a text. */

    gboolean is_toggle, wraps;
    gboolean is_reading; /* The firmware supplies it, so it is neither stored nor reset. */
    const char *group;   /* This and the next three may be NULL. */
    const OsdSetting *per, *min_from, *max_from;
    OsdNumberFormat format;
    const char *drives, *levels; /* Its part in the scaler's video path; either may be NULL. */

    /* The settings without a name of their own that it is made of; either may be NULL. */
    GPtrArray *characters; /* A text's: each a choice of its letters. */
    GPtrArray *banks;      /* With `per`, but for a text: one for each option of that. */
    OsdAlign align;        /* A text's. */
};

static inline gboolean osd_setting_is_text(const OsdSetting *self) {
    return self->characters != NULL;
}

/* Whether it has a value of its own in RAM. */
static inline gboolean osd_setting_holds_value(const OsdSetting *self) {
    return self->characters == NULL && self->banks == NULL;
}
