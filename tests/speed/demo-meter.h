/* An exported demo on our own 8052, watched at every instruction. */
#pragma once

#include "bench/osd-bench.h"
#include "compile/osd-build.h"

typedef struct {
    OsdBench *bench;
    OsdWiring wiring;
    guint code_bytes;
    guint stack_start;
    guint ram_bytes;       /* Up to the stack's high-water mark. */
    guint longest_call_us; /* From main(), with the interrupts that fell into it. */
    guint64 called_ns;
} DemoMeter;

typedef struct {
    guint bytes; /* On the bus, addresses included. */
    guint us;    /* Until the last of them. */
} DemoCost;

/* Exports the build's project to the scratch folder "out", builds it, and powers it on. */
DemoMeter *demo_meter_new(const OsdBuild *build, const char *project);
void demo_meter_free(DemoMeter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DemoMeter, demo_meter_free)

/* Both run until the bus falls silent. */
DemoCost demo_meter_settle(DemoMeter *self);
DemoCost demo_meter_press(DemoMeter *self, guint key);
