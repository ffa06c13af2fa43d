/* What a hand does to a board's pins to give one key: a press, a long press, a chord, or a click of
 * a rotary encoder. */
#pragma once

#include "mcu/osd-mcu.h"
#include "project/osd-project.h"

enum { OSD_STROKE_PHASE_MS = 20 };

typedef struct {
    OsdMcuPins pins;    /* 0 for a key that is on none. */
    OsdMcuPins leading; /* Of an encoder's two: the one that falls first. Else 0. */
    guint hold_ms;      /* Until a long press counts. */
    guint least_ms;     /* For firmware to notice it. */
} OsdStroke;

/* Without a project, which may be NULL, there are only the standard keys. */
OsdStroke osd_stroke_of_key(const OsdProject *project, const OsdWiring *wiring, guint key);

/* The pins that are low this long after it has begun. They change only at whole phases. */
OsdMcuPins osd_stroke_pins_at(const OsdStroke *self, guint64 ms);

/* A target's board, without the usual pins of keys that the project's own have taken. */
OsdWiring osd_wiring_of_target(const OsdProject *project, const OsdTarget *target);
