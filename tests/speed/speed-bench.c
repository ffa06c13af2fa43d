/* `replay` of long files, and `run` against real time: the whole commands. */
#include "osd-test.h"
#include "speed.h"

#include <glib/gstdio.h>

enum { MAX_ROUNDS = 5, GROWTH = 10 };

static guint rounds(void) {
    return g_test_perf() ? MAX_ROUNDS : 1;
}

typedef struct {
    const char *name, *head;
    const char *block; /* Repeated. It holds %d for a time that counts up in milliseconds. */
} Traffic;

static const Traffic traffics[] = {
    {"trace", "chip mtv130\n",
     "i2c 3d 80 40 01 02 03 04 05 06 07 08  # at %d ms\ni2c 3d af 11 80\nframes 1\n"},
    {"capture", "name,type,start_time,duration,ack,address,read,data\n",
     "I,address,%de-3,0,true,0x3D,false,\nI,data,0,0,true,,,0x80\nI,data,0,0,true,,,0x00\n"
     "I,data,0,0,true,,,0x41\nI,stop,0,0,,,,\n"},
};

static void write_traffic(const Traffic *traffic, const char *name, long bytes) {
    g_auto(GStrv) halves = g_strsplit(traffic->block, "%d", 2);
    FILE *file = g_fopen(osd_test_scratch(name), "w");
    long written = fprintf(file, "%s", traffic->head);
    for (int ms = 0; written < bytes; ms++)
        written += fprintf(file, "%s%d%s", halves[0], ms, halves[1]);
    g_assert_cmpint(fclose(file), ==, 0);
}

static void replay(const char *name, double *ms, double *peak_kib) {
    const SpeedCost cost = speed_run_osdsmith(
        (const char *const[]){"replay", name, "--chip", "mtv130", "-o", "t.ppm", NULL});
    g_assert_cmpint(cost.status, ==, 0);
    *ms = cost.cpu_ms;
    *peak_kib = cost.peak_kib;
}

static void time_replay(gconstpointer data) {
    const Traffic *traffic = data;
    const long bytes = g_test_perf() ? 100000000 : 1000000;
    write_traffic(traffic, "long", bytes);
    write_traffic(traffic, "short", bytes / GROWTH);
    double ms[2][MAX_ROUNDS];
    double kib[2][MAX_ROUNDS];
    for (guint round = 0; round < rounds(); round++) {
        replay("long", &ms[0][round], &kib[0][round]);
        replay("short", &ms[1][round], &kib[1][round]);
    }
    g_autofree char *time =
        g_strdup_printf("`replay` of a %s of %ld MB, time", traffic->name, bytes / 1000000);
    g_autofree char *memory =
        g_strdup_printf("`replay` of a %s of %ld MB, memory", traffic->name, bytes / 1000000);
    speed_report(time, "a tenth of it", speed_ratio_of(ms[0], ms[1], rounds()), SPEED_AT_MOST, 12);
    SpeedRatio ratio = speed_ratio_of(kib[0], kib[1], rounds());
    ratio.subject_ms = ratio.baseline_ms = 0;
    speed_report(memory, "a tenth of it", ratio, SPEED_AT_MOST, 1.2);
}

static void time_run(const char *figure, const char *firmware, const char *chip, const char *scl,
                     const char *sda) {
    const char *seconds = g_test_perf() ? "30" : "3";
    double real_ms[MAX_ROUNDS];
    double cpu_ms[MAX_ROUNDS];
    for (guint round = 0; round < rounds(); round++) {
        const double before = speed_cpu_ms();
        g_autoptr(OsdTestRun) run =
            OSD_TEST_RUN("osdsmith", "run", firmware, "--chip", chip, "--scl", scl, "--sda", sda,
                         "--keys", "hold:down:60000", "--time-limit", seconds, "-o", "t.ppm");
        cpu_ms[round] = speed_cpu_ms() - before;
        real_ms[round] = 1000 * g_ascii_strtod(seconds, NULL);
        osd_test_assert_contains(run->err, "the time limit ended the run");
    }
    speed_report(figure, "its CPU time", speed_ratio_of(real_ms, cpu_ms, rounds()), SPEED_AT_LEAST,
                 20);
}

static void time_demo(void) {
    OSD_TEST_RUN_OK("osdsmith", "export", osd_test_source("projects/desk-monitor.osdproj"),
                    "--chip", "mtv130", "-o", "out");
    OSD_TEST_RUN_OK("make", "-C", "out/firmware");
    time_run("Simulated time of `run`, the demo with a key held", "out/firmware/demo.ihx", "mtv130",
             "P1.0", "P1.1");
}

static void time_busy_bus(void) {
    OSD_TEST_RUN_OK("sdcc", "-mmcs51", "-DCHATTY",
                    osd_test_source("tests/data/firmware/foreign.c"));
    time_run("Simulated time of `run`, a bus that never rests", "foreign.ihx", "al300", "P3.6",
             "P3.7");
}

void speed_add_bench(void) {
    g_test_add_data_func("/speed/bench/replay-trace", &traffics[0], time_replay);
    g_test_add_data_func("/speed/bench/replay-capture", &traffics[1], time_replay);
    g_test_add_func("/speed/bench/run-busy-bus", time_busy_bus);
    if (g_test_perf())
        g_test_add_func("/speed/bench/run-demo", time_demo);
}
