/* The list that --keys takes: "down,right*10,wait:60,hold:left:900". */
#pragma once

#include "preview/osd-preview.h"

enum {
    OSD_KEY_LIST_MAX_PRESSES = 1000000,
    OSD_KEY_LIST_MAX_HOLD_MS = 3600000, /* In all. */
};

typedef enum { OSD_KEY_STEP_PRESS, OSD_KEY_STEP_HOLD, OSD_KEY_STEP_WAIT } OsdKeyStepKind;

typedef struct {
    OsdKeyStepKind kind;
    guint key;
    guint64 length; /* A hold's milliseconds, or a wait's frames. */
    guint repeats;
} OsdKeyStep;

/* In the order of osd.h's keys, ending in NULL. */
extern const char *const osd_key_names[];

/* A GArray of OsdKeyStep. `project` gives its own keys, and may be NULL. Fails with
 * OSD_ERROR_USAGE. */
GArray *osd_key_list_parse(const OsdProject *project, const char *text, GError **error);

void osd_key_list_play(const GArray *steps, OsdPreview *preview);
