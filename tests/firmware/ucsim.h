/* Exported firmware, built by SDCC, run in ucsim and decoded by sigrok-cli: none of them ours. */
#pragma once

#include "sdcc.h"

typedef struct {
    const char *keys;   /* As --keys has them, without repeats: "down,right". May be NULL. */
    guint first_key_ms; /* Also the time that it gets after the last. */
    guint key_period_ms;
    guint crystal_hz; /* 12 MHz unless given. */
    gboolean spi;
    gboolean no_slave; /* Nothing acknowledges, which is much faster. */
    guint sda_low_from_ms, sda_low_until_ms;
} UcsimSetup;

typedef struct {
    char *trace;              /* Its lines of traffic. */
    guint ram_bytes;          /* Up to the stack's high-water mark. */
    guint64 shortest_half_ns; /* Between two edges of the clock. */
} UcsimResult;

/* Exports to the scratch folder "out", and builds it. Any warning fails the test. */
SdccSizes ucsim_build(const char *project, const char *chip);

/* Free `trace` with g_free(). */
UcsimResult ucsim_run(const UcsimSetup *setup);

/* Fails unless the traffic, after the export's own header, draws what `render --keys` does. */
void ucsim_assert_renders(const char *project, const char *chip, const char *keys,
                          const char *trace);
