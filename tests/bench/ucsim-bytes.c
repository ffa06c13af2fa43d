#include "ucsim-bytes.h"

#include "../firmware/sigrok.h"
#include "../mcu/ucsim-pins.h"
#include "bench/osd-bench-keys.h"
#include "bench/osd-stroke.h"
#include "osd-test.h"

enum { SHORT_QUIET_MS = 60, FIRST_NAME = 'A' };

/* What the chip and the keys do to the pins, as the changes of a VCD with a tick for a cycle. */
typedef struct {
    GString *changes;
    OsdMcuPins used;
} Pulls;

static void note_pull(const OsdMcu *mcu, OsdMcuPins changed, gpointer user_data) {
    Pulls *pulls = user_data;
    g_string_append_printf(pulls->changes, "#%" G_GUINT64_FORMAT "\n", mcu->cycles);
    for (guint pin = 0; pin < OSD_MCU_PIN_COUNT; pin++) {
        if (changed >> pin & 1)
            g_string_append_printf(pulls->changes, "%u%c\n", !(mcu->pulled_low >> pin & 1),
                                   FIRST_NAME + pin);
    }
    pulls->used |= changed;
}

static char *pulls_to_dump(const Pulls *pulls) {
    GString *dump = g_string_new("$timescale 1us $end\n");
    for (guint pin = 0; pin < OSD_MCU_PIN_COUNT; pin++) {
        if (pulls->used >> pin & 1)
            g_string_append_printf(dump, "$var wire 1 %c pin%u.%u $end\n", FIRST_NAME + pin,
                                   pin / 8, pin % 8);
    }
    g_string_append_printf(dump, "$enddefinitions $end\n%s#4000000000\n", pulls->changes->str);
    return g_string_free(dump, FALSE);
}

/* Plays the keys on our own bench. Gives ucsim's input, and the cycles that it covers. */
static char *rehearse(const char *firmware, const OsdBuild *build, const GArray *keys,
                      guint64 *cycles) {
    const OsdBenchSetup setup = {.chip = build->job->chip,
                                 .modeline = build->job->modeline,
                                 .wiring = osd_wiring_of_target(build->project, build->job->target),
                                 .project = build->project};
    g_autoptr(OsdFirmwareImage) image = osd_firmware_image_load(osd_test_scratch(firmware), NULL);
    g_autoptr(OsdBench) bench = osd_bench_new(&setup, image);
    osd_bench_mcu(bench)->vectoring_cycles = UCSIM_VECTORING_CYCLES;
    g_autoptr(GString) changes = g_string_new(NULL);
    Pulls pulls = {.changes = changes};
    osd_bench_watch_pins(bench, note_pull, &pulls);
    const OsdKeyPlan plan = {.steps = keys,
                             .quiet_ms = osd_test_long() ? OSD_BENCH_QUIET_MS : SHORT_QUIET_MS};
    g_assert_true(osd_key_plan_play(&plan, &setup, bench, firmware, NULL));
    *cycles = osd_bench_mcu(bench)->cycles;
    return pulls_to_dump(&pulls);
}

char *ucsim_bytes(const char *firmware, const OsdBuild *build, const GArray *keys) {
    const OsdWiring *board = &build->job->target->board;
    const OsdPin i2c[] = {board->scl, board->sda};
    const OsdPin spi[] = {board->sck, board->mosi, board->cs};
    guint64 cycles = 0;
    g_autofree char *input = rehearse(firmware, build, keys, &cycles);
    g_autoptr(GArray) changes =
        board->spi ? ucsim_record_pins(firmware, spi, G_N_ELEMENTS(spi), input, cycles)
                   : ucsim_record_pins(firmware, i2c, G_N_ELEMENTS(i2c), input, cycles);
    g_autoptr(GByteArray) samples = g_byte_array_new();
    for (guint i = 0; i < changes->len; i++)
        g_byte_array_append(samples, &g_array_index(changes, UcsimLevels, i).levels, 1);
    return sigrok_decode(samples, board->spi);
}
