/* The settings that drive the picture's controls, and the level that each value gives. */
#pragma once

#include "project/osd-project.h"

/* In the order of osd_scaler_tables.h, with the backlight, which is the board's, at the end. */
typedef enum {
    OSD_CONTROL_RED,
    OSD_CONTROL_GREEN,
    OSD_CONTROL_BLUE,
    OSD_CONTROL_CONTRAST,
    OSD_CONTROL_BRIGHTNESS,
    OSD_CONTROL_GAMMA,
    OSD_CONTROL_BACKLIGHT,
    OSD_CONTROLS,
} OsdControl;

enum { OSD_MAX_GAMMAS = 16, OSD_MAX_BOUND_LEVELS = 256 };

typedef struct {
    const OsdSetting *setting; /* NULL if none drives the control. */
    /* A value's level is at (value − min) >> shift. That of gamma is an index into `gammas`. */
    guint8 levels[OSD_MAX_BOUND_LEVELS];
    guint count, shift;
} OsdBinding;

typedef struct {
    OsdBinding of[OSD_CONTROLS];
    double gammas[OSD_MAX_GAMMAS]; /* Wanted on the glass. There is always one. */
    guint gamma_count;
} OsdBindings;

/* Reports every fault. `gamma` is the one that holds while no setting says otherwise. */
void osd_bindings_read(OsdBindings *self, const OsdProject *project, double gamma,
                       OsdDiagnostics *diagnostics);

/* Whether a setting drives one of the controls before `end`. */
gboolean osd_bindings_any(const OsdBindings *self, OsdControl end);

/* As `drives` names it. */
const char *osd_control_name(OsdControl control);

/* The level that a value of the control's setting gives; without one, that which changes nothing.
 */
guint osd_bindings_level(const OsdBindings *self, OsdControl control, int value);
