/* The panels that a target can name: a raster, its limits, and what the glass makes of a frame. */
#pragma once

#include "base/osd-diagnostics.h"
#include "video/osd-raster-limit.h"

/* What a panel does with the bits below those that its glass has. */
typedef enum {
    OSD_LOW_BITS_DROP,
    OSD_LOW_BITS_FRC,    /* Flickers between two levels. */
    OSD_LOW_BITS_DITHER, /* Mixes two levels in a still pattern. */
} OsdLowBits;

typedef enum { OSD_STRIPES_RGB, OSD_STRIPES_BGR, OSD_STRIPES_NONE } OsdStripes;

typedef struct {
    double x, y; /* CIE 1931 */
} OsdChromaticity;
#define OSD_CIE_MIN 0.001
#define OSD_CIE_MAX 0.9

/* The lines of a panel's file, after its name and modeline. The first few are its limits. */
typedef enum {
    OSD_PANEL_CLOCK,
    OSD_PANEL_LINE_RATE,
    OSD_PANEL_REFRESH,
    OSD_PANEL_LINE_TOTAL,
    OSD_PANEL_FRAME_TOTAL,
    OSD_PANEL_SIZE,
    OSD_PANEL_STRIPES,
    OSD_PANEL_BITS,
    OSD_PANEL_LOW_BITS,
    OSD_PANEL_RED,
    OSD_PANEL_GREEN,
    OSD_PANEL_BLUE,
    OSD_PANEL_WHITE,
    OSD_PANEL_GAMMA,
    OSD_PANEL_CONTRAST,
    OSD_PANEL_TO_LIGHT,
    OSD_PANEL_TO_DARK,
    OSD_PANEL_FACTS,
    OSD_PANEL_LIMITS = OSD_PANEL_SIZE,
} OsdPanelFact;

typedef struct {
    const char *id;
    const char *name;
    OsdModeline modeline;

    OsdRasterLimit limits[OSD_PANEL_LIMITS + 1]; /* By OsdPanelFact, then the end. */
    double width_mm, height_mm;                  /* Of the active area. */
    OsdStripes stripes;
    guint bits; /* Of a channel on the glass, from 1 to 8. */
    OsdLowBits low_bits;
    OsdChromaticity primaries[3], white;
    double gamma, contrast;
    double to_light_ms, to_dark_ms; /* From 10% to 90% of the way. */
    /* A bit for each OsdPanelFact. What is not given is a stand-in, or no limit. */
    guint32 given, assumed;
} OsdPanel;

/* The built-in panels, VESA's rasters first, and then the user's. They last for good. */
guint osd_panel_count(void);
const OsdPanel *osd_panel_get(guint index);

/* By id, in any letter case. Fails with an OSD_ERROR_INVALID that lists the ids, or with the
 * OSD_ERROR_LOCATED of the user's file of that name. */
const OsdPanel *osd_panel_find(const char *id, GError **error);

/* A warning for each of the user's files that was skipped. */
const OsdDiagnostics *osd_panel_load_problems(void);

/* Whether `name` stands for a file rather than an id. */
gboolean osd_panel_is_file(const char *name);
/* The file that osd_panel_open() looks for if no panel has that id. Free with g_free(). */
char *osd_panel_file_name(const char *name);

/* A panel by its id, or from a file. A file is looked for beside the file `base`, unless that is
 * NULL; so is ID.osdpanel, for an id that is not known. Drop it with osd_panel_unref(). A fault
 * inside a file is an OSD_ERROR_LOCATED, and any other failure an OSD_ERROR_INVALID. */
OsdPanel *osd_panel_open(const char *name, const char *base, GError **error);

/* An .osdpanel file; under any other name, an EDID. Fails with OSD_ERROR_LOCATED. */
OsdPanel *osd_panel_load(const char *path, GError **error);

/* A raster alone: no limits, and stand-ins for the glass. */
OsdPanel *osd_panel_new(const char *id, const char *name, const OsdModeline *modeline);
OsdPanel *osd_panel_ref(const OsdPanel *self);
void osd_panel_unref(OsdPanel *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdPanel, osd_panel_unref)

/* Whether its file or EDID gives the fact, and does not mark it as assumed. */
static inline gboolean osd_panel_states(const OsdPanel *self, OsdPanelFact fact) {
    return (self->given & ~self->assumed) >> fact & 1;
}

/* The bits of a channel that make a difference to it. */
static inline guint osd_panel_input_bits(const OsdPanel *self) {
    return self->low_bits == OSD_LOW_BITS_DROP ? self->bits : 8;
}

/* How much of each primary makes the panel's white of luminance 1. FALSE if no mix of them does. */
gboolean osd_panel_white_balance(const OsdPanel *self, double luminances[3]);
