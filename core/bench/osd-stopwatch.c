#include "bench/osd-stopwatch.h"

#include "mcu/osd-mcu.h"

#define NEVER G_MAXUINT64

static const char *const interval_names[] = {
    [OSD_INTERVAL_CLOCK_PERIOD] = "clock period",
    [OSD_INTERVAL_CLOCK_HIGH] = "clock's high time",
    [OSD_INTERVAL_CLOCK_LOW] = "clock's low time",
    [OSD_INTERVAL_DATA_SETUP] = "data set-up time",
    [OSD_INTERVAL_DATA_HOLD] = "data hold time",
    [OSD_INTERVAL_START_SETUP] = "START set-up time",
    [OSD_INTERVAL_START_HOLD] = "START hold time",
    [OSD_INTERVAL_STOP_SETUP] = "STOP set-up time",
    [OSD_INTERVAL_BUS_FREE] = "time from STOP to START",
    [OSD_INTERVAL_SELECT_SETUP] = "select's set-up time",
    [OSD_INTERVAL_SELECT_HOLD] = "select's hold time",
};

typedef struct {
    const OsdBusLimit *limit; /* NULL if the chip has none. */
    guint64 min_cycles;
    guint64 breaches, shortest_cycles;
    OsdMoment shortest_at;
} Watch;

struct OsdStopwatch {
    const OsdChip *chip;
    OsdBusKind bus;
    guint crystal_hz;
    Watch watches[OSD_INTERVAL_COUNT];
    OsdMoment now;
    guint64 rose, fell, data_changed, started, stopped; /* Cycles, or NEVER. */
};

OsdStopwatch *osd_stopwatch_new(const OsdChip *chip, OsdBusKind bus, guint crystal_hz) {
    OsdStopwatch *self = g_new(OsdStopwatch, 1);
    *self = (OsdStopwatch){.chip = chip, .bus = bus, .crystal_hz = crystal_hz};
    self->rose = self->fell = self->data_changed = self->started = self->stopped = NEVER;
    const guint64 cycle_ns_at_1_hz = OSD_MCU_CLOCKS_IN_A_CYCLE * G_GUINT64_CONSTANT(1000000000);
    const OsdBusLimit *limit = OSD_ABI_HAS(chip, bus_limits) ? chip->bus_limits : NULL;
    for (; limit != NULL && limit->source != NULL; limit++) {
        if (!(limit->buses & bus) || limit->interval >= OSD_INTERVAL_COUNT)
            continue;
        self->watches[limit->interval] = (Watch){
            .limit = limit,
            .min_cycles =
                ((guint64)limit->min_ns * crystal_hz + cycle_ns_at_1_hz - 1) / cycle_ns_at_1_hz,
            .shortest_cycles = NEVER,
        };
    }
    return self;
}

void osd_stopwatch_free(OsdStopwatch *self) {
    g_free(self);
}

static void measure(OsdStopwatch *self, OsdBusInterval interval, guint64 since) {
    Watch *watch = &self->watches[interval];
    if (since == NEVER || self->now.cycle - since >= watch->min_cycles)
        return;
    watch->breaches++;
    if (self->now.cycle - since < watch->shortest_cycles) {
        watch->shortest_cycles = self->now.cycle - since;
        watch->shortest_at = self->now;
    }
}

static void clock_rose(OsdStopwatch *self) {
    measure(self, OSD_INTERVAL_CLOCK_PERIOD, self->rose);
    measure(self, OSD_INTERVAL_CLOCK_LOW, self->fell);
    measure(self, OSD_INTERVAL_DATA_SETUP, self->data_changed);
    measure(self, OSD_INTERVAL_SELECT_SETUP, self->started);
    self->rose = self->now.cycle;
}

static void clock_fell(OsdStopwatch *self) {
    measure(self, OSD_INTERVAL_CLOCK_HIGH, self->rose);
    measure(self, OSD_INTERVAL_START_HOLD, self->started);
    self->fell = self->now.cycle;
}

static void delimit(OsdStopwatch *self, OsdWireEvent event) {
    if (event == OSD_WIRE_START) {
        measure(self, OSD_INTERVAL_START_SETUP, self->rose);
        measure(self, OSD_INTERVAL_BUS_FREE, self->stopped);
        self->started = self->now.cycle;
    } else {
        measure(self, OSD_INTERVAL_STOP_SETUP, self->rose);
        measure(self, OSD_INTERVAL_SELECT_HOLD, self->rose);
        self->stopped = self->now.cycle;
    }
}

void osd_stopwatch_follow(OsdStopwatch *self, const OsdWire *before, const OsdWire *after,
                          OsdWireEvent event, OsdMoment now) {
    self->now = now;
    if (event == OSD_WIRE_START || event == OSD_WIRE_STOP) {
        delimit(self, event);
        return;
    }
    if (!after->open)
        return;
    if (before->clock && !after->clock)
        clock_fell(self);
    if (before->data != after->data) {
        measure(self, OSD_INTERVAL_DATA_HOLD, self->bus == OSD_BUS_I2C ? self->fell : self->rose);
        self->data_changed = now.cycle;
    }
    if (!before->clock && after->clock)
        clock_rose(self);
}

void osd_stopwatch_report(const OsdStopwatch *self, const char *path, OsdDiagnostics *diagnostics) {
    const double cycle_ns = 1e9 * OSD_MCU_CLOCKS_IN_A_CYCLE / self->crystal_hz;
    for (guint interval = 0; interval < OSD_INTERVAL_COUNT; interval++) {
        const Watch *watch = &self->watches[interval];
        if (watch->breaches == 0)
            continue;
        osd_diagnostics_add(
            diagnostics, OSD_SEVERITY_WARNING, path, 0,
            "bus timing: the %s %s is %.0f ns at code address %04x, %.3f ms after "
            "power-on, but the %s needs %u ns (%s); too short %" G_GUINT64_FORMAT " time%s",
            self->bus == OSD_BUS_I2C ? "I²C" : "SPI", interval_names[interval],
            watch->shortest_cycles * cycle_ns, watch->shortest_at.pc,
            watch->shortest_at.cycle * cycle_ns / 1e6, self->chip->name, watch->limit->min_ns,
            watch->limit->source, watch->breaches, watch->breaches == 1 ? "" : "s");
    }
}
