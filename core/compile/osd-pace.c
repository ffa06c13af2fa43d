#include "compile/osd-pace.h"

#include "chip/osd-compiler.h"
#include "osd_chip.h"

enum { USUAL_POLL_BYTES = 24, CLOCKS_IN_A_CYCLE = 12, US_IN_A_MS = 1000 };

/* The 8051's cycles for a byte with the driver's share, for other effort, and for an idle poll. */
enum { BYTE_CYCLES = 150, WORK_CYCLES = 105, POLL_CYCLES = 150, PAUSES_IN_A_BYTE = 20 };

static double cycle_us(const OsdJob *job) {
    return CLOCKS_IN_A_CYCLE * 1e6 / job->target->board.crystal_hz;
}

static double byte_us(const OsdJob *job) {
    const OsdDriver *driver = job->chip->compiler->driver;
    const guint half_ns =
        job->target->board.spi ? driver->spi_half_bit_ns : driver->i2c_half_bit_ns;
    return BYTE_CYCLES * cycle_us(job) + PAUSES_IN_A_BYTE * half_ns / 1e3;
}

guint osd_job_poll_us(const OsdJob *job, guint effort, guint bus_bytes) {
    const guint work = effort - MIN(bus_bytes, effort);
    return (guint)((POLL_CYCLES + work * WORK_CYCLES) * cycle_us(job) + bus_bytes * byte_us(job));
}

OsdPace osd_job_pace(const OsdJob *job) {
    OsdPace pace = {USUAL_POLL_BYTES, MIN(job->chip->compiler->driver->run_cells, OSD_RUN_CELLS),
                    G_MAXUINT8};
    const guint asked_ms = job->target->board.longest_call_ms;
    if (asked_ms == 0)
        return pace;
    /* The last piece of work begins just below the limit, and brings its own addresses along. So
     * each gets only a share of the effort that there is time for. */
    enum { POLL_SHARES = 12, RUN_SHARES = 12, GLYPH_SHARES = 4 };
    const guint effort = (guint)(asked_ms * US_IN_A_MS / byte_us(job));
    pace.poll_bytes = CLAMP(effort / POLL_SHARES, 1, pace.poll_bytes);
    pace.run_cells = CLAMP(effort / RUN_SHARES, 1, pace.run_cells);
    pace.glyph_part = CLAMP(effort / GLYPH_SHARES, 1, pace.glyph_part);
    return pace;
}
