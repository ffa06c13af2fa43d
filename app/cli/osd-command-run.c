#include "osd-outputs.h"
#include "osd-playback-flags.h"

#include "base/osd-error.h"
#include "bench/osd-bench-run.h"
#include "bench/osd-stroke.h"
#include "bus/osd-trace-line.h"
#include "compile/osd-build.h"
#include "panel/osd-scaler-program.h"
#include "preview/osd-key-list.h"

enum { SCL, SDA, SCK, MOSI, CS, MISO, BUS_PINS };

typedef struct {
    char *keys, *project, *variant, *crystal, *bus_kind, *address, *key_pins, *quiet, *limit;
    char *pins[BUS_PINS];
} Flags;

static void flags_clear(Flags *self) {
    char *texts[] = {self->keys,    self->project,  self->variant, self->crystal, self->bus_kind,
                     self->address, self->key_pins, self->quiet,   self->limit};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    for (guint i = 0; i < BUS_PINS; i++)
        g_free(self->pins[i]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Flags, flags_clear)

/* Leaves `result` alone if the flag is not given. */
static gboolean parse_amount(const char *flag, const char *text, double min, double max,
                             double scale, guint *result, GError **error) {
    if (text == NULL)
        return TRUE;
    g_autofree char *plain = g_strdelimit(g_strdup(text), ",", '.');
    char *end = NULL;
    const double number = g_ascii_strtod(plain, &end);
    if (end == plain || *end != '\0' || !(number >= min && number <= max))
        return osd_fail(error, "--%s: '%s' is not a number from %g to %g", flag, text, min, max);
    *result = (guint)(number * scale + 0.5);
    return TRUE;
}

static gboolean parse_pin(const char *text, gboolean optional, OsdPin *pin, GError **error) {
    if (optional && g_str_equal(text, "-"))
        *pin = (OsdPin){0};
    else if (g_regex_match_simple("^[Pp][0-3][._][0-7]$", text, G_REGEX_RAW, 0))
        *pin = (OsdPin){text[1] - '0', text[3] - '0', TRUE};
    else
        return osd_fail(error, "'%s' is not a pin from P0.0 to P3.7", text);
    return TRUE;
}

static gboolean parse_key_pins(const char *text, OsdWiring *wiring, GError **error) {
    g_auto(GStrv) words = g_regex_split_simple("\\s*,\\s*|\\s+", text, 0, 0);
    if (g_strv_length(words) > OSD_BOARD_KEYS)
        return osd_fail(error, "--key-pins takes %d pins at most", OSD_BOARD_KEYS);
    memset(wiring->keys, 0, sizeof wiring->keys);
    for (guint key = 0; words[key] != NULL; key++) {
        if (!parse_pin(words[key], TRUE, &wiring->keys[key], error))
            return FALSE;
    }
    return TRUE;
}

static gboolean parse_address(const char *text, int *address, GError **error) {
    guint64 number = 0;
    const char *digits = text + (g_ascii_strncasecmp(text, "0x", 2) == 0 ? 2 : 0);
    if (!g_ascii_string_to_unsigned(digits, 16, 0, OSD_I2C_ADDRESS_MAX, &number, NULL))
        return osd_fail(error, "--address: '%s' is not a 7-bit address in hex", text);
    *address = (int)number;
    return TRUE;
}

static gboolean has_key_on_spi(const OsdWiring *wiring) {
    OsdPinClaims claims = {0};
    osd_wiring_claim_keys(wiring, &claims);
    osd_wiring_claim_bus(wiring, TRUE, &claims);
    return claims.clash.present;
}

/* Unless told, both buses are wired. A key on a pin of SPI leaves only I²C, if the chip has it. */
static gboolean choose_bus(const Flags *flags, OsdRunOptions *options, GError **error) {
    char *const *pins = flags->pins;
    const char *kind = flags->bus_kind != NULL ? flags->bus_kind : "";
    const gboolean says_i2c = g_ascii_strcasecmp(kind, "i2c") == 0;
    const gboolean says_spi = g_ascii_strcasecmp(kind, "spi") == 0;
    if (flags->bus_kind != NULL && !says_i2c && !says_spi)
        return osd_fail(error, "--bus-kind: '%s' is neither i2c nor spi", kind);
    const gboolean i2c = says_i2c || pins[SCL] || pins[SDA] || flags->address;
    const gboolean spi = says_spi || pins[SCK] || pins[MOSI] || pins[CS] || pins[MISO];
    if (i2c && spi)
        return osd_fail(error, "some flags are for I²C and some for SPI");
    options->wiring.spi = spi || (options->wiring.spi && !i2c);
    options->finds_bus =
        !i2c && !spi && flags->project == NULL &&
        (options->playback.overrides.chip->i2c_address == 0 || !has_key_on_spi(&options->wiring));
    return TRUE;
}

/* A pin that a flag names is taken from whatever had it by default. */
static gboolean choose_pins(const Flags *flags, OsdWiring *wiring, GError **error) {
    OsdPin *const pins[] = {&wiring->scl,  &wiring->sda, &wiring->sck,
                            &wiring->mosi, &wiring->cs,  &wiring->miso};
    OsdMcuPins named = 0;
    for (guint i = 0; i < BUS_PINS; i++) {
        if (flags->pins[i] != NULL && !parse_pin(flags->pins[i], i == MISO, pins[i], error))
            return FALSE;
        named |= flags->pins[i] != NULL ? osd_pin_mask(*pins[i]) : 0;
    }
    for (guint key = 0; key < OSD_BOARD_KEYS; key++)
        wiring->keys[key].present &= !(named & osd_pin_mask(wiring->keys[key]));
    wiring->miso.present &= flags->pins[MISO] != NULL || !(named & osd_pin_mask(wiring->miso));
    return flags->key_pins == NULL || parse_key_pins(flags->key_pins, wiring, error);
}

static gboolean apply_flags(const Flags *flags, OsdRunOptions *options, GError **error) {
    OsdWiring *wiring = &options->wiring;
    if (options->playback.overrides.chip == NULL)
        return osd_fail(error, "it needs --chip ID or --project FILE");
    return choose_pins(flags, wiring, error) && choose_bus(flags, options, error) &&
           (flags->address == NULL || parse_address(flags->address, &wiring->address, error)) &&
           parse_amount("crystal", flags->crystal, 1, 40, 1e6, &wiring->crystal_hz, error) &&
           parse_amount("quiet", flags->quiet, 1, 60000, 1, &options->keys.quiet_ms, error) &&
           parse_amount("time-limit", flags->limit, 0.001, OSD_BENCH_MAX_SECONDS, 1000,
                        &options->keys.limit_ms, error) &&
           osd_run_options_check(options, error);
}

/* The project as a target and a variant have it. NULL once it has added errors. */
static OsdProject *load_project(const Flags *flags, const char *chip, const OsdTarget **target,
                                OsdDiagnostics *diagnostics) {
    g_autoptr(OsdProject) whole = osd_project_load(flags->project, diagnostics);
    *target = whole != NULL ? osd_project_find_target(whole, chip, diagnostics) : NULL;
    if (*target == NULL)
        return NULL;
    OsdProject *project = osd_project_specialise(whole, *target, NULL, flags->variant, diagnostics);
    *target = osd_project_match_target(project, *target);
    return project;
}

/* Takes the chip, the wiring and the raster from a target. FALSE once it has added errors. */
static gboolean apply_target(const OsdProject *project, const OsdTarget *target,
                             OsdPlaybackFlags *shared, OsdRunOptions *options,
                             OsdDiagnostics *diagnostics) {
    g_autoptr(OsdJob) job = osd_job_new(project, target, NULL, diagnostics);
    if (job == NULL || osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR) > 0)
        return FALSE;
    options->project = project;
    options->wiring = osd_wiring_of_target(project, target);
    OsdTraceOverrides *overrides = &options->playback.overrides;
    overrides->chip = job->chip;
    if (overrides->modeline == NULL) {
        shared->raster = job->modeline;
        overrides->modeline = &shared->raster;
    }
    if (shared->opened_panel == NULL)
        options->playback.panel = shared->opened_panel = osd_panel_ref(job->display->panel);
    options->playback.tones_video = osd_display_programs_scaler(job->display);
    if (shared->rom == NULL && target->rom != NULL)
        overrides->rom_path = shared->rom = g_strdup(target->rom_path);
    return TRUE;
}

static OsdExit run_firmware(const OsdCommand *self, const char *path, OsdPlaybackFlags *shared,
                            const Flags *flags) {
    g_autoptr(GError) error = NULL;
    OsdRunOptions options = {.wiring = osd_wiring_demo(), .keys.quiet_ms = OSD_BENCH_QUIET_MS};
    if (flags->variant != NULL && flags->project == NULL)
        return osd_command_wrong_call(self, "--variant needs --project");
    if (!osd_playback_flags_to_options(shared, &options.playback, &error))
        return osd_playback_flags_refuse(self, error);
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    const OsdTarget *target = NULL;
    g_autoptr(OsdProject) project =
        flags->project != NULL ? load_project(flags, shared->chip, &target, diagnostics) : NULL;
    if (flags->project != NULL &&
        (project == NULL || !apply_target(project, target, shared, &options, diagnostics)))
        return osd_command_report_sorted(diagnostics);
    g_autoptr(GArray) steps =
        osd_key_list_parse(project, flags->keys != NULL ? flags->keys : "", &error);
    options.keys.steps = steps;
    const OsdOutputs outputs = {.frame = shared->out, .bus = shared->bus};
    if (steps == NULL || !apply_flags(flags, &options, &error) ||
        (project != NULL && !osd_outputs_spare_project(&outputs, project->document, &error)))
        return osd_command_wrong_call(self, "%s", error->message);
    G_GNUC_UNUSED g_autoptr(OsdFrame) saved = osd_bench_run(path, &options, diagnostics);
    return osd_command_report_sorted(diagnostics);
}

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_auto(Flags) flags = {0};
    const GOptionArg text = G_OPTION_ARG_STRING;
    const GOptionEntry entries[] = {
        {"keys", 0, 0, text, &flags.keys, "Keys to press, as 'render' takes them", "LIST"},
        {"project", 0, 0, G_OPTION_ARG_FILENAME, &flags.project,
         "Take the chip, panel and board from a project's target", "FILE"},
        {"variant", 0, 0, text, &flags.variant, "Of that project; the first unless given", "ID"},
        {"crystal", 0, 0, text, &flags.crystal, "The processor's clock (12)", "MHZ"},
        {"bus-kind", 0, 0, text, &flags.bus_kind, "i2c or spi (whichever speaks first)", "KIND"},
        {"address", 0, 0, text, &flags.address, "The chip's 7-bit address, if not its usual",
         "HEX"},
        {"scl", 0, 0, text, &flags.pins[SCL], "I²C clock (P1.0)", "PIN"},
        {"sda", 0, 0, text, &flags.pins[SDA], "I²C data (P1.1)", "PIN"},
        {"sck", 0, 0, text, &flags.pins[SCK], "SPI clock (P1.2)", "PIN"},
        {"mosi", 0, 0, text, &flags.pins[MOSI], "SPI data to the chip (P1.3)", "PIN"},
        {"cs", 0, 0, text, &flags.pins[CS], "SPI chip select (P1.4)", "PIN"},
        {"miso", 0, 0, text, &flags.pins[MISO], "SPI data from the chip (P1.5), or -", "PIN"},
        {"key-pins", 0, 0, text, &flags.key_pins,
         "Of menu, up, down, left, right, enter, back; - for none (P2.0 to P2.6)", "LIST"},
        {"quiet", 0, 0, text, &flags.quiet, "The silence after which the firmware is done (400)",
         "MS"},
        {"time-limit", 0, 0, text, &flags.limit, "Stop at this simulated time", "SECONDS"},
        {NULL},
    };
    g_auto(OsdPlaybackFlags) shared = {0};
    g_auto(GStrv) operands = osd_playback_flags_parse(&shared, self, entries, arguments);
    return operands != NULL ? run_firmware(self, operands[0], &shared, &flags)
                            : OSD_EXIT_WRONG_CALL;
}

const OsdCommand osd_command_run = {
    .name = "run",
    .operands = "FIRMWARE.hex --chip ID -o OUT",
    .summary = "Run 8051 firmware against an emulated chip, and save the frame",
    .details =
        "FIRMWARE is Intel HEX, or a raw image named .bin. Without --rom, a font.rom beside\n"
        "it or one folder up is taken. Flags override what --project gives.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
