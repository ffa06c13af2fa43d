#include "bench/osd-bench.h"

#include "base/osd-error.h"
#include "bench/osd-bus-port.h"

#define NS_IN_A_SECOND G_GUINT64_CONSTANT(1000000000)

struct OsdBench {
    OsdBenchSetup setup;
    OsdEmulator *emulator;
    OsdBusPort ports[2];
    guint port_count;
    OsdBenchListener *listener;
    gpointer listener_data;
    OsdPinWatcher *watcher;
    gpointer watcher_data;

    guint64 time_ns;
    guint64 frame_ns, frames; /* Those that the chip has been given. */
    guint64 last_byte_cycle, told_cycles;
    OsdMcuPins keys_down, moved;
    OsdMcu mcu;
};

static gboolean is_wired(const OsdBenchSetup *setup, OsdBusKind bus) {
    if (bus == OSD_BUS_SPI)
        return setup->chip->has_spi && (setup->wiring.spi || setup->finds_bus);
    return setup->chip->i2c_address != 0 && (!setup->wiring.spi || setup->finds_bus);
}

gboolean osd_bench_setup_check(const OsdBenchSetup *setup, GError **error) {
    const OsdWiring *wiring = &setup->wiring;
    if (!is_wired(setup, OSD_BUS_I2C) && !is_wired(setup, OSD_BUS_SPI))
        return osd_fail(error, "the %s has no %s", setup->chip->name, wiring->spi ? "SPI" : "I²C");
    OsdPinClaims claims = {0};
    osd_wiring_claim_keys(wiring, &claims);
    for (OsdBusKind bus = OSD_BUS_I2C; bus <= OSD_BUS_SPI; bus++) {
        if (is_wired(setup, bus))
            osd_wiring_claim_bus(wiring, bus == OSD_BUS_SPI, &claims);
    }
    return !claims.clash.present ||
           osd_fail(error, "the pin P%u.%u has two jobs", claims.clash.port, claims.clash.bit);
}

OsdBench *osd_bench_new(const OsdBenchSetup *setup, const OsdFirmwareImage *firmware) {
    OsdBench *self = g_new0(OsdBench, 1);
    self->setup = *setup;
    self->emulator = osd_emulator_new(setup->chip, &setup->modeline, setup->rom);
    self->frame_ns = MAX(osd_modeline_frame_ns(&setup->modeline), 1);
    for (OsdBusKind bus = OSD_BUS_I2C; bus <= OSD_BUS_SPI; bus++) {
        if (is_wired(setup, bus))
            osd_bus_port_init(&self->ports[self->port_count++], bus, &setup->wiring,
                              self->emulator);
    }
    osd_firmware_image_boot(firmware, &self->mcu);
    return self;
}

void osd_bench_free(OsdBench *self) {
    for (guint i = 0; i < self->port_count; i++)
        osd_bus_port_clear(&self->ports[i]);
    osd_emulator_free(self->emulator);
    g_free(self);
}

void osd_bench_listen(OsdBench *self, OsdBenchListener *listener, gpointer user_data) {
    self->listener = listener;
    self->listener_data = user_data;
}

void osd_bench_watch_pins(OsdBench *self, OsdPinWatcher *watcher, gpointer user_data) {
    self->watcher = watcher;
    self->watcher_data = user_data;
}

static void pull_pins(OsdBench *self) {
    const OsdMcuPins before = self->mcu.pulled_low;
    self->mcu.pulled_low = self->keys_down;
    for (guint i = 0; i < self->port_count; i++)
        self->mcu.pulled_low |= self->ports[i].pulled_low;
    if (self->watcher != NULL && self->mcu.pulled_low != before)
        self->watcher(&self->mcu, self->mcu.pulled_low ^ before, self->watcher_data);
}

void osd_bench_set_key_pins(OsdBench *self, OsdMcuPins pins) {
    self->keys_down = pins;
    pull_pins(self);
}

/* In two parts, so that no product overflows. */
static guint64 scale(guint64 value, guint64 times, guint64 divisor) {
    return value / divisor * times + value % divisor * times / divisor;
}

static guint64 cycle_to_ns(const OsdBench *self, guint64 cycle) {
    return scale(cycle * OSD_MCU_CLOCKS_IN_A_CYCLE, NS_IN_A_SECOND, self->setup.wiring.crystal_hz);
}

static void tell(OsdBench *self, const OsdTransfer *transfer, guint64 cycles) {
    self->told_cycles = cycles;
    if (self->listener != NULL)
        self->listener(transfer, self->listener_data);
}

gboolean osd_bench_in_transfer(const OsdBench *self) {
    for (guint i = 0; i < self->port_count; i++) {
        if (self->ports[i].for_chip && self->ports[i].chip_bytes > 0)
            return TRUE;
    }
    return FALSE;
}

static void pass_frames(OsdBench *self, guint64 now_ns) {
    const guint64 due = now_ns / self->frame_ns;
    if (due <= self->frames || osd_bench_in_transfer(self))
        return;
    const OsdTransfer transfer = {.kind = OSD_TRANSFER_FRAMES, .count = due - self->frames};
    self->frames = due;
    osd_emulator_transfer(self->emulator, &transfer, NULL);
    tell(self, &transfer, 0);
}

static void keep_only_port(OsdBench *self, guint index) {
    osd_bus_port_clear(&self->ports[1 - index]);
    self->ports[0] = self->ports[index];
    self->port_count = 1;
}

static void follow_pins(OsdBench *self) {
    const OsdMoment now = {self->mcu.cycles, self->mcu.last_pc};
    pass_frames(self, cycle_to_ns(self, now.cycle));
    for (guint i = 0; i < self->port_count; i++) {
        OsdBusPort *port = &self->ports[i];
        const guint64 bytes = port->chip_bytes;
        if (osd_bus_port_follow(port, self->mcu.latches, now) && port->replayable)
            tell(self, &port->transfer, port->cycles);
        if (port->chip_bytes == bytes)
            continue;
        self->last_byte_cycle = now.cycle;
        if (self->port_count > 1)
            keep_only_port(self, i);
    }
    pull_pins(self);
}

static gboolean check_fault(const OsdBench *self, GError **error) {
    const OsdMcu *mcu = &self->mcu;
    if (mcu->fault == OSD_MCU_SOUND)
        return TRUE;
    g_autofree char *stray = g_strdup_printf("it goes on to %04x, where it has no code", mcu->pc);
    const char *const causes[] = {
        [OSD_MCU_LEFT_THE_CODE] = stray,
        [OSD_MCU_UNDEFINED_OPCODE] = "a5 is no instruction",
        [OSD_MCU_STACK_OVERFLOW] = "the stack overflows the 256 bytes of RAM",
    };
    return osd_fail(error,
                    "the firmware runs wild at code address %04x, %.3f ms after power-on: %s",
                    mcu->last_pc, self->time_ns / 1e6, causes[mcu->fault]);
}

gboolean osd_bench_advance(OsdBench *self, guint64 nanoseconds, GError **error) {
    OsdMcu *mcu = &self->mcu;
    self->time_ns += nanoseconds;
    const guint64 until = scale(self->time_ns, self->setup.wiring.crystal_hz, NS_IN_A_SECOND) /
                          OSD_MCU_CLOCKS_IN_A_CYCLE;
    while (mcu->cycles < until && mcu->fault == OSD_MCU_SOUND) {
        const OsdMcuPins before = mcu->latches;
        osd_mcu_run(mcu, until);
        self->moved |= before ^ mcu->latches;
        if (before != mcu->latches)
            follow_pins(self);
    }
    if (mcu->fault != OSD_MCU_SOUND)
        self->time_ns = cycle_to_ns(self, mcu->cycles);
    pass_frames(self, self->time_ns);
    return check_fault(self, error);
}

gboolean osd_bench_end_transfer(OsdBench *self) {
    const gboolean was_open = osd_bench_in_transfer(self);
    for (guint i = 0; i < self->port_count; i++) {
        OsdBusPort *port = &self->ports[i];
        if (osd_bus_port_end(port) && port->replayable)
            tell(self, &port->transfer, self->mcu.cycles - port->start_cycle);
        port->wire.open = FALSE;
    }
    pull_pins(self);
    pass_frames(self, self->time_ns);
    return was_open;
}

guint64 osd_bench_time_ns(const OsdBench *self) {
    return self->time_ns;
}

guint64 osd_bench_chip_bytes(const OsdBench *self) {
    return self->ports[0].chip_bytes;
}

guint64 osd_bench_last_byte_ns(const OsdBench *self) {
    return cycle_to_ns(self, self->last_byte_cycle);
}

guint64 osd_bench_transfer_ns(const OsdBench *self) {
    return cycle_to_ns(self, self->told_cycles);
}

OsdMcu *osd_bench_mcu(OsdBench *self) {
    return &self->mcu;
}

OsdEmulator *osd_bench_emulator(OsdBench *self) {
    return self->emulator;
}

void osd_bench_report(const OsdBench *self, const char *path, OsdDiagnostics *diagnostics) {
    const OsdBusPort *port = &self->ports[0];
    osd_stopwatch_report(port->stopwatch, path, diagnostics);
    if (port->cut_bytes > 0)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, path, 0,
                            "transfers that end in the middle of a byte, which is lost: "
                            "%" G_GUINT64_FORMAT,
                            port->cut_bytes);
    g_autofree char *others = osd_census_to_text(&port->unanswered);
    if (*others != '\0')
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_NOTE, path, 0,
                            "transfers that nothing on the bench acknowledges: %s", others);
}

static void append_pins(GString *text, OsdMcuPins pins) {
    for (guint i = 0; i < OSD_MCU_PIN_COUNT; i++) {
        if (pins >> i & 1)
            g_string_append_printf(text, " P%u.%u", i / 8, i % 8);
    }
}

char *osd_bench_explain_silence(const OsdBench *self) {
    const OsdBusPort *first = &self->ports[0];
    const OsdChip *chip = self->setup.chip;
    g_autofree char *others = osd_census_to_text(&first->unanswered);
    g_autofree char *advice = osd_census_advice(&first->unanswered, chip);
    if (*others != '\0')
        return g_strdup_printf("its transfers are %s, and the chip's 7-bit address is %02x%s",
                               others, first->address >= 0 ? first->address : chip->i2c_address,
                               advice);
    GString *text = g_string_new(self->moved != 0 ? "it moves" : "it moves no pin");
    append_pins(text, self->moved);
    g_string_append_printf(text, " and is at code address %04x; the chip has", self->mcu.pc);
    for (guint i = 0; i < self->port_count; i++) {
        const OsdBusPort *port = &self->ports[i];
        g_string_append(text, i > 0 ? ", and" : "");
        g_string_append(text,
                        port->bus == OSD_BUS_I2C ? " SCL and SDA on" : " SCK, MOSI and CS on");
        append_pins(text, port->clock);
        append_pins(text, port->data);
        append_pins(text, port->select);
    }
    return g_string_free(text, FALSE);
}
