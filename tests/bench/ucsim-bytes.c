#include "ucsim-bytes.h"

#include "bench/osd-bench-keys.h"
#include "bench/osd-bus-port.h"
#include "bench/osd-firmware-image.h"
#include "bench/osd-stroke.h"
#include "osd-test.h"
#include "preview/osd-key-list.h"

/* ucsim runs at 12 MHz whatever the board's crystal, so that a cycle is a microsecond. */
enum { CYCLE_PS = 1000000, SHORT_QUIET_MS = 60, PIN_COUNT = 32, FIRST_NAME = 'A' };

typedef struct {
    OsdMcu *mcu;
    OsdBusPort port;
    guint64 cycles_a_ms, cycles_a_frame, frames, last_change;
    OsdMcuPins keys;
    GString *changes;
    OsdMcuPins used;
} Rehearsal;

static void pull(Rehearsal *self) {
    const OsdMcuPins low = self->keys | self->port.pulled_low;
    const OsdMcuPins changed = low ^ self->mcu->pulled_low;
    if (changed != 0)
        g_string_append_printf(self->changes, "#%" G_GUINT64_FORMAT "\n", self->mcu->cycles);
    for (guint pin = 0; pin < PIN_COUNT; pin++) {
        if (changed >> pin & 1)
            g_string_append_printf(self->changes, "%u%c\n", !(low >> pin & 1), FIRST_NAME + pin);
    }
    self->used |= changed;
    self->mcu->pulled_low = low;
}

static void run_for(Rehearsal *self, guint ms) {
    OsdMcu *mcu = self->mcu;
    const guint64 until = mcu->cycles + ms * self->cycles_a_ms;
    while (mcu->cycles < until) {
        const OsdMcuPins before = mcu->latches;
        osd_mcu_run(mcu, until);
        g_assert_cmpint(mcu->fault, ==, OSD_MCU_SOUND);
        if (!self->port.for_chip) {
            osd_emulator_pass_frames(self->port.emulator,
                                     mcu->cycles / self->cycles_a_frame - self->frames);
            self->frames = mcu->cycles / self->cycles_a_frame;
        }
        if (mcu->latches == before)
            continue;
        self->last_change = mcu->cycles;
        osd_bus_port_follow(&self->port, mcu->latches, (OsdMoment){mcu->cycles, mcu->last_pc});
        pull(self);
    }
}

static void settle(Rehearsal *self) {
    const guint quiet_ms = osd_test_long() ? OSD_BENCH_QUIET_MS : SHORT_QUIET_MS;
    self->last_change = self->mcu->cycles;
    while (self->mcu->cycles < self->last_change + quiet_ms * self->cycles_a_ms)
        run_for(self, 10);
}

/* Writes in.vcd, and returns the cycles that it covers. */
static guint64 rehearse(const char *firmware, const OsdBuild *build, const GArray *keys) {
    const OsdWiring *board = &build->job->target->board;
    g_autoptr(OsdFirmwareImage) image = osd_firmware_image_load(osd_test_scratch(firmware), NULL);
    g_autofree OsdMcu *mcu = g_new0(OsdMcu, 1);
    memcpy(mcu->code, image->code, sizeof mcu->code);
    memcpy(mcu->programmed, image->programmed, sizeof mcu->programmed);
    osd_mcu_reset(mcu);
    mcu->vectoring_cycles = 1; /* As in ucsim; Intel gives 2. */
    g_autoptr(OsdEmulator) chip = osd_emulator_new(build->job->chip, &build->job->modeline, NULL);
    g_autoptr(GString) changes = g_string_new(NULL);
    Rehearsal self = {.mcu = mcu,
                      .changes = changes,
                      .cycles_a_ms = board->crystal_hz / OSD_MCU_CLOCKS_IN_A_CYCLE / 1000};
    self.cycles_a_frame = osd_modeline_frame_ns(&build->job->modeline) * self.cycles_a_ms / 1000000;
    osd_bus_port_init(&self.port, board->spi ? OSD_BUS_SPI : OSD_BUS_I2C, board, chip);
    const OsdWiring wiring = osd_wiring_of_target(build->project, build->job->target);
    settle(&self);
    for (guint i = 0; i < keys->len; i++) {
        const OsdKeyStep *step = &g_array_index(keys, OsdKeyStep, i);
        const OsdStroke stroke = osd_stroke_of_key(build->project, &wiring, step->key);
        for (guint n = 0; n < step->repeats; n++) {
            for (guint ms = 0; ms < stroke.least_ms; ms += OSD_STROKE_PHASE_MS) {
                self.keys = osd_stroke_pins_at(&stroke, ms);
                pull(&self);
                run_for(&self, OSD_STROKE_PHASE_MS);
            }
            self.keys = 0;
            pull(&self);
            settle(&self);
        }
    }
    osd_bus_port_clear(&self.port);

    g_autoptr(GString) dump = g_string_new("$timescale 1us $end\n");
    for (guint pin = 0; pin < PIN_COUNT; pin++) {
        if (self.used >> pin & 1)
            g_string_append_printf(dump, "$var wire 1 %c pin%u.%u $end\n", FIRST_NAME + pin,
                                   pin / 8, pin % 8);
    }
    g_string_append_printf(dump, "$enddefinitions $end\n%s#4000000000\n", changes->str);
    osd_test_write("in.vcd", dump->str);
    return mcu->cycles;
}

static void simulate(const char *firmware, const OsdWiring *board, guint64 cycles) {
    const OsdPin i2c[] = {board->scl, board->sda, {0}};
    const OsdPin spi[] = {board->sck, board->mosi, board->cs, {0}};
    g_autoptr(GString) commands = g_string_new("set hw vcd[0] output \"out.vcd\"\n");
    for (const OsdPin *pin = board->spi ? spi : i2c; pin->present; pin++)
        g_string_append_printf(commands, "set hw vcd[0] add port%u_value.%u\n", pin->port,
                               pin->bit);
    g_string_append_printf(commands,
                           "file \"%s\"\nreset\nset hw vcd[0] start\nset hw vcd[0] new 1\n"
                           "set hw vcd[1] input \"in.vcd\"\nset hw vcd[1] start\n"
                           "step %" G_GUINT64_FORMAT "us\nset hw vcd[0] stop\nquit\n",
                           firmware, cycles);
    osd_test_write("commands", commands->str);
    OSD_TEST_RUN_OK("s51", "-t", "C52", "-X", "12000000", "-R", "1", "-b", "-C", "commands");
}

/* A sample for each cycle with a change, since sigrok-cli would make one of each picosecond. ucsim
 * can step beyond its time, where nothing acknowledges any more. */
static void write_samples(guint64 cycles) {
    g_autofree char *dump = osd_test_read(osd_test_scratch("out.vcd"));
    g_autoptr(GByteArray) samples = g_byte_array_new();
    guint8 pins = 0xff;
    guint64 cycle = 0;
    for (const char *line = strstr(dump, "$dumpvars"); line != NULL && cycle <= cycles;
         line = strchr(line, '\n')) {
        if (*++line == '#') {
            const guint64 before = cycle;
            cycle = (g_ascii_strtoull(line + 1, NULL, 10) + CYCLE_PS / 2) / CYCLE_PS;
            g_byte_array_append(samples, &pins, cycle != before);
        } else if (*line == '0' || *line == '1') {
            pins = (pins & ~(1 << (line[1] - '!'))) | (*line - '0') << (line[1] - '!');
        }
    }
    g_byte_array_append(samples, (const guint8[]){pins, pins, pins}, 3);
    g_assert_true(g_file_set_contents(osd_test_scratch("pins.bin"), (const char *)samples->data,
                                      samples->len, NULL));
}

static char *decode(gboolean spi) {
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("sigrok-cli", "-I", "binary:numchannels=8:samplerate=1000000", "-i",
                     "pins.bin", "-P", spi ? "spi:clk=0:mosi=1:cs=2" : "i2c:scl=0:sda=1", "-A",
                     spi ? "spi=mosi-transfer" : "i2c=address-read:address-write:data-write");
    g_assert_cmpint(run->status, ==, 0);
    GString *trace = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(run->out, "\n", -1);
    for (char **line = lines; *line != NULL && **line != '\0'; line++) {
        const char *value = strrchr(*line, ':') + 1;
        if (spi && strlen(value) > 1)
            g_string_append_printf(trace, "\nSPI%s", value);
        else if (strstr(*line, "Address read") != NULL)
            g_string_append(trace, "\nread");
        else if (strstr(*line, "Address write") != NULL)
            g_string_append_printf(trace, "\nI2C%s", value);
        else if (strstr(*line, "Data write") != NULL)
            g_string_append(trace, value);
    }
    return g_string_free(trace, FALSE);
}

char *ucsim_bytes(const char *firmware, const OsdBuild *build, const GArray *keys) {
    const OsdWiring *board = &build->job->target->board;
    const guint64 cycles = rehearse(firmware, build, keys);
    simulate(firmware, board, cycles);
    write_samples(cycles);
    return decode(board->spi);
}
