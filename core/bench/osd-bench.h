/* A board on the bench: an 8052 with its firmware, a chip on its pins, and a keypad.
 *
 * To run it live, call osd_bench_advance() with the time since the last call,
 * osd_bench_set_key_pins() as keys go down and up, and osd_emulator_draw() on osd_bench_emulator().
 */
#pragma once

#include "bench/osd-firmware-image.h"
#include "chip/osd-emulator.h"
#include "project/osd-project.h"

typedef struct {
    const OsdChip *chip;
    OsdModeline modeline;
    GBytes *rom; /* May be NULL. */
    OsdWiring wiring;
    /* Both buses are wired, and the first that brings the chip a byte is the one that counts. */
    gboolean finds_bus;
    const OsdProject *project; /* For its own keys; may be NULL. */
} OsdBenchSetup;

/* Fails with OSD_ERROR_INVALID if the chip lacks the bus, or a pin has two jobs. */
gboolean osd_bench_setup_check(const OsdBenchSetup *setup, GError **error);

/* Is told of each transfer as it ends, and of the frames between: together, a trace. */
typedef void OsdBenchListener(const OsdTransfer *transfer, gpointer user_data);

/* Is told which pins the chip or a key has just pulled low or let go. */
typedef void OsdPinWatcher(const OsdMcu *mcu, OsdMcuPins changed, gpointer user_data);

typedef struct OsdBench OsdBench;

/* At power-on. Copies what it needs. */
OsdBench *osd_bench_new(const OsdBenchSetup *setup, const OsdFirmwareImage *firmware);
void osd_bench_free(OsdBench *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdBench, osd_bench_free)

/* Each replaces the one before, and takes NULL for none. */
void osd_bench_listen(OsdBench *self, OsdBenchListener *listener, gpointer user_data);
void osd_bench_watch_pins(OsdBench *self, OsdPinWatcher *watcher, gpointer user_data);

/* All the pins that keys now pull low. */
void osd_bench_set_key_pins(OsdBench *self, OsdMcuPins pins);

/* Lets simulated time pass. A vertical sync that falls in a transfer reaches the chip at its end.
 * Fails with OSD_ERROR_INVALID once the firmware has run wild; time then stands still. */
gboolean osd_bench_advance(OsdBench *self, guint64 nanoseconds, GError **error);

/* Ends a transfer that is under way, as at the end of a run, and tells whether there was one. */
gboolean osd_bench_end_transfer(OsdBench *self);

guint64 osd_bench_time_ns(const OsdBench *self);
gboolean osd_bench_in_transfer(const OsdBench *self);

/* The bytes that the chip has taken part in, addresses included, and the time of the last. */
guint64 osd_bench_chip_bytes(const OsdBench *self);
guint64 osd_bench_last_byte_ns(const OsdBench *self);

/* For a listener: how long the transfer that it is told of took on the wire. */
guint64 osd_bench_transfer_ns(const OsdBench *self);

OsdEmulator *osd_bench_emulator(OsdBench *self);
OsdMcu *osd_bench_mcu(OsdBench *self);

/* What has been amiss on the bus so far: timing, bytes cut short, transfers nobody answered. */
void osd_bench_report(const OsdBench *self, const char *path, OsdDiagnostics *diagnostics);

/* For firmware that has not reached the chip: what it did instead. Free with g_free(). */
char *osd_bench_explain_silence(const OsdBench *self);
