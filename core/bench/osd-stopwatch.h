/* Times the edges that a bus's master makes, against a chip's limits. */
#pragma once

#include "base/osd-diagnostics.h"
#include "bus/osd-wire.h"
#include "chip/osd-bus-limits.h"

/* When something happened, and the instruction that did it. */
typedef struct {
    guint64 cycle;
    guint16 pc;
} OsdMoment;

typedef struct OsdStopwatch OsdStopwatch;

OsdStopwatch *osd_stopwatch_new(const OsdChip *chip, OsdBusKind bus, guint crystal_hz);
void osd_stopwatch_free(OsdStopwatch *self);

/* A change of the master's lines took the wire from `before` to `after`. */
void osd_stopwatch_follow(OsdStopwatch *self, const OsdWire *before, const OsdWire *after,
                          OsdWireEvent event, OsdMoment now);

/* A warning for each limit that was broken. */
void osd_stopwatch_report(const OsdStopwatch *self, const char *path, OsdDiagnostics *diagnostics);
