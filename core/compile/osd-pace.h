/* How much the runtime does in one poll, and how long that takes an 8051. */
#pragma once

#include "layout/osd-job.h"

typedef struct {
    guint poll_bytes; /* The effort after which it begins nothing new. */
    guint run_cells;  /* The most that the driver gets at a time. */
    guint glyph_part; /* The same for a glyph's bytes. */
} OsdPace;

/* The usual one, or a slower one if the board asks for short calls. */
OsdPace osd_job_pace(const OsdJob *job);

/* The time on the board for a poll with so much effort, of which some is bytes on the bus. An
 * estimate for the exported bus code as SDCC builds it. */
guint osd_job_poll_us(const OsdJob *job, guint effort, guint bus_bytes);
