/* How an attribute is best filled in, and what it can be. */
#pragma once

#include "project/osd-schema.h"

typedef enum {
    OSD_FORM_TEXT,
    OSD_FORM_NAME, /* It gives an id, so a change is a renaming. */
    OSD_FORM_WORDING,
    OSD_FORM_NUMBER,
    OSD_FORM_SWITCH,
    OSD_FORM_PICK_ONE,
    OSD_FORM_PICK_MANY,
    OSD_FORM_CONDITION,
    OSD_FORM_ASSIGNMENTS,
    OSD_FORM_PINS,
    OSD_FORM_FILE,
    OSD_FORM_RGB,
} OsdForm;

OsdForm osd_form_of(const OsdElement *element, const OsdAttributeRule *rule);

typedef struct {
    char *value, *title;
    char *lack; /* Why it cannot be chosen, or NULL. */
} OsdPick;

/* Arrays of OsdPick. */
GPtrArray *osd_picks_new(void);
/* Passes over a NULL value, and one that is there. A NULL title stands for the value. */
void osd_picks_add(GPtrArray *picks, const char *value, const char *title);

GPtrArray *osd_picks_for(const OsdElement *element, const OsdAttributeRule *rule);
/* Those of a kind that the schema can refer to. `near` is any element of the document. */
GPtrArray *osd_picks_of_kind(const OsdElement *near, const char *kind);
/* A choice's or a toggle's values; none for another setting, or NULL. */
GPtrArray *osd_picks_of_setting(const OsdElement *setting);

/* Whether a name that is not among the picks can be right too. */
gboolean osd_picks_are_open(const OsdElement *element, const OsdAttributeRule *rule);
