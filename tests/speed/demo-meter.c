#include "demo-meter.h"

#include "../firmware/sdcc.h"
#include "osd-test.h"

/* The silence is no multiple of the demo's 5 ms, so that presses meet its timer at all phases. */
enum { PRESS_US = 30000, SILENCE_US = 60700, NS_IN_A_US = 1000 };

DemoMeter *demo_meter_new(const OsdBuild *build, const char *project) {
    const OsdJob *job = build->job;
    OSD_TEST_RUN_OK("osdsmith", "export", project, "--chip", job->chip->id, "-o", "out");
    const SdccSizes sizes = sdcc_make("out/firmware");
    g_autoptr(OsdFirmwareImage) image =
        osd_firmware_image_load(osd_test_scratch("out/firmware/demo.ihx"), NULL);
    g_assert_nonnull(image);
    const OsdBenchSetup setup = {.chip = job->chip,
                                 .modeline = job->modeline,
                                 .rom = build->allocation->rom,
                                 .wiring = job->target->board};
    DemoMeter *self = g_new0(DemoMeter, 1);
    self->bench = osd_bench_new(&setup, image);
    self->wiring = setup.wiring;
    self->code_bytes = sizes.code_bytes;
    self->stack_start = sizes.stack_start;
    return self;
}

void demo_meter_free(DemoMeter *self) {
    osd_bench_free(self->bench);
    g_free(self);
}

/* main() keeps nothing on the stack, so it is in a call for as long as the stack is not empty. */
static void pass_a_microsecond(DemoMeter *self) {
    g_assert_true(osd_bench_advance(self->bench, NS_IN_A_US, NULL));
    const guint top = osd_mcu_read(osd_bench_mcu(self->bench), OSD_SFR_SP) + 1U;
    const guint64 now_ns = osd_bench_time_ns(self->bench);
    self->ram_bytes = MAX(self->ram_bytes, top);
    if (top <= self->stack_start)
        self->called_ns = now_ns;
    self->longest_call_us = MAX(self->longest_call_us, (now_ns - self->called_ns) / NS_IN_A_US);
}

static DemoCost run(DemoMeter *self, OsdMcuPins pins) {
    OsdBench *bench = self->bench;
    const guint64 bytes = osd_bench_chip_bytes(bench);
    const guint64 start_ns = osd_bench_time_ns(bench);
    guint64 last_ns = start_ns;
    for (guint us = 0; osd_bench_time_ns(bench) - last_ns < (guint64)SILENCE_US * NS_IN_A_US;
         us++) {
        if (us == 0 || us == PRESS_US)
            osd_bench_set_key_pins(bench, us < PRESS_US ? pins : 0);
        pass_a_microsecond(self);
        last_ns = MAX(last_ns, osd_bench_last_byte_ns(bench));
    }
    return (DemoCost){osd_bench_chip_bytes(bench) - bytes, (last_ns - start_ns) / NS_IN_A_US};
}

DemoCost demo_meter_settle(DemoMeter *self) {
    return run(self, 0);
}

DemoCost demo_meter_press(DemoMeter *self, guint key) {
    return run(self, osd_pin_mask(self->wiring.keys[key]));
}
