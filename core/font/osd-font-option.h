/* The choices of an OsdFontRequest by name, as flags and as a project's attributes spell them. */
#pragma once

#include "font/osd-font.h"

typedef struct OsdFontOption OsdFontOption;

/* A request, and what it points to but for its texts. Not to be copied once it is set. */
typedef struct {
    OsdFontRequest request;
    OsdRgb background;
} OsdFontChoices;

struct OsdFontOption {
    const char *name;  /* "offset" */
    const char *value; /* How --help shows it: "N". */
    const char *help;
    /* Keeps `text`, which must outlive the request. Fails with OSD_ERROR_INVALID. */
    gboolean (*set)(OsdFontChoices *choices, const char *text, GError **error);
};

/* Ends with a NULL name. */
extern const OsdFontOption osd_font_options[];
