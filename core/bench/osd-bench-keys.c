#include "bench/osd-bench-keys.h"

#include "base/osd-error.h"
#include "bench/osd-stroke.h"
#include "preview/osd-key-list.h"

#define MS G_GUINT64_CONSTANT(1000000)
#define SECOND (1000 * MS)

#define DEBOUNCE_NS (15 * MS)
#define FIRST_KEY_NS (2 * SECOND) /* For firmware that says nothing until a key is pressed. */
#define FIRST_WORD_NS (10 * SECOND)
#define BUSY_NS (5 * SECOND) /* A bus that is busy for this long, at 12 MHz, will stay so. */

enum { BUSY_CRYSTAL_HZ = 12000000, LONGEST_BLINK_FRAMES = 512, ANY_VIDEO = 0x123456 };

typedef struct {
    const OsdKeyPlan *plan;
    const OsdBenchSetup *setup;
    OsdBench *bench;
    /* Sees the same bytes, but only the frames that the list asks for, as a preview does. */
    OsdEmulator *untimed;
    guint64 frame_ns, limit_ns;
    guint64 patience_ns; /* How long to wait for the bus to fall quiet. */
    guint64 key_ns;      /* When a key last moved. */
    guint64 list_ns;     /* The time that a wait counts from. */
    gboolean restless;   /* That wait has once been in vain. */
    gboolean out_of_time;
    GError *fault;
} Player;

static double step_ns(const OsdKeyPlan *plan, const OsdKeyStep *step, const OsdBenchSetup *setup) {
    if (step->kind == OSD_KEY_STEP_WAIT)
        return (double)step->length * osd_modeline_frame_ns(&setup->modeline);
    const OsdStroke stroke = osd_stroke_of_key(setup->project, &setup->wiring, step->key);
    return (MAX(step->length, stroke.least_ms) + plan->quiet_ms) * MS;
}

static const char *key_name(const OsdBenchSetup *setup, guint key) {
    return key < OSD_BOARD_KEYS ? osd_key_names[key]
                                : ((const OsdNamed *)setup->project->keys->pdata[key])->id;
}

gboolean osd_key_plan_check(const OsdKeyPlan *plan, const OsdBenchSetup *setup, GError **error) {
    double total_ns = 0;
    for (guint i = 0; plan->steps != NULL && i < plan->steps->len; i++) {
        const OsdKeyStep *step = &g_array_index(plan->steps, OsdKeyStep, i);
        if (step->kind != OSD_KEY_STEP_WAIT &&
            osd_stroke_of_key(setup->project, &setup->wiring, step->key).pins == 0)
            return osd_fail(error, "--keys: the board has no pin for the key '%s'",
                            key_name(setup, step->key));
        total_ns += step->repeats * step_ns(plan, step, setup);
    }
    return plan->limit_ms != 0 || total_ns <= OSD_BENCH_MAX_SECONDS * SECOND ||
           osd_fail(error, "--keys: the list takes %.0f s of simulated time, and the limit is %d",
                    total_ns / SECOND, OSD_BENCH_MAX_SECONDS);
}

static void on_traffic(const OsdTransfer *transfer, gpointer user_data) {
    Player *self = user_data;
    if (transfer->kind != OSD_TRANSFER_FRAMES)
        osd_emulator_transfer(self->untimed, transfer, NULL);
    if (self->plan->listener != NULL)
        self->plan->listener(transfer, self->plan->listener_data);
}

static guint64 now(const Player *self) {
    return osd_bench_time_ns(self->bench);
}

static gboolean goes_on(const Player *self) {
    return self->fault == NULL && !self->out_of_time;
}

static gboolean has_spoken(const Player *self) {
    return osd_bench_chip_bytes(self->bench) > 0;
}

static void run_until(Player *self, guint64 time_ns) {
    if (!goes_on(self) || time_ns <= now(self))
        return;
    self->out_of_time = time_ns > self->limit_ns;
    osd_bench_advance(self->bench, MIN(time_ns, self->limit_ns) - now(self), &self->fault);
}

static void await_first_word(Player *self, guint64 deadline_ns) {
    while (goes_on(self) && !has_spoken(self) && now(self) < deadline_ns)
        run_until(self, MIN(now(self) + MS, deadline_ns));
}

/* When the bus will have been quiet for long enough, and the chip's own fade be over. */
static guint64 settled_ns(const Player *self) {
    const guint64 quiet_ns =
        MAX(osd_bench_last_byte_ns(self->bench), self->key_ns) + self->plan->quiet_ms * MS;
    const guint frames = osd_bench_in_transfer(self->bench)
                             ? 0
                             : osd_emulator_frames_to_settle(osd_bench_emulator(self->bench));
    return MAX(quiet_ns, now(self) + frames * self->frame_ns);
}

static void settle(Player *self) {
    const guint64 deadline_ns = now(self) + self->patience_ns;
    while (goes_on(self) && now(self) < MIN(settled_ns(self), deadline_ns))
        run_until(self, MIN(settled_ns(self), deadline_ns));
    if (goes_on(self) && now(self) < settled_ns(self)) {
        self->restless = TRUE;
        self->patience_ns = self->plan->quiet_ms * MS;
    }
    osd_emulator_pass_frames(self->untimed, osd_emulator_frames_to_settle(self->untimed));
}

/* A key that is held gets just that long, also if it is a long press. */
static void press(Player *self, const OsdKeyStep *step) {
    const OsdStroke stroke =
        osd_stroke_of_key(self->setup->project, &self->setup->wiring, step->key);
    const guint64 waits_ms = step->kind == OSD_KEY_STEP_HOLD ? 0 : stroke.hold_ms;
    const guint64 held_ns = step->length * MS;
    const guint64 start_ns = now(self);
    const guint64 length_ms = MAX(step->length, stroke.least_ms - stroke.hold_ms + waits_ms);
    self->list_ns = start_ns + waits_ms * MS + MAX(held_ns, DEBOUNCE_NS);
    for (guint64 ms = 0; ms < length_ms && goes_on(self); ms += OSD_STROKE_PHASE_MS) {
        osd_bench_set_key_pins(self->bench, osd_stroke_pins_at(&stroke, ms));
        run_until(self, start_ns + MIN(ms + OSD_STROKE_PHASE_MS, length_ms) * MS);
    }
    osd_bench_set_key_pins(self->bench, 0);
    self->key_ns = now(self);
    osd_emulator_pass_frames(self->untimed, held_ns / self->frame_ns);
}

/* The time that the firmware took to draw is part of the wait, as it is of the menu's timeout. */
static void wait_frames(Player *self, guint64 frames) {
    self->list_ns += MIN(frames, self->limit_ns / self->frame_ns + 1) * self->frame_ns;
    run_until(self, self->list_ns);
    osd_emulator_pass_frames(self->untimed, frames);
}

static void play_steps(Player *self) {
    const GArray *steps = self->plan->steps;
    for (guint i = 0; steps != NULL && i < steps->len; i++) {
        const OsdKeyStep *step = &g_array_index(steps, OsdKeyStep, i);
        for (guint n = 0; n < step->repeats && goes_on(self); n++) {
            if (step->kind == OSD_KEY_STEP_WAIT)
                wait_frames(self, step->length);
            else
                press(self, step);
            settle(self);
        }
    }
}

static OsdFrame *picture_of(const Player *self, OsdEmulator *emulator) {
    const OsdModeline *raster = &self->setup->modeline;
    OsdFrame *frame = osd_frame_new(raster->h.active, raster->v.active, ANY_VIDEO);
    osd_emulator_draw(emulator, frame);
    return frame;
}

/* Blinking would make the picture depend on how long the firmware took. So the chip alone goes on
 * to the point of its cycle that a preview shows. */
static void match_blinking(Player *self) {
    OsdEmulator *emulator = osd_bench_emulator(self->bench);
    g_autoptr(OsdFrame) wanted = picture_of(self, self->untimed);
    for (guint i = 0; i < LONGEST_BLINK_FRAMES; i++) {
        g_autoptr(OsdFrame) shown = picture_of(self, emulator);
        if (osd_frame_equal(shown, wanted))
            return;
        osd_emulator_pass_frames(emulator, 1);
        on_traffic(&(OsdTransfer){.kind = OSD_TRANSFER_FRAMES, .count = 1}, self);
    }
}

static void play(Player *self) {
    await_first_word(self, FIRST_KEY_NS);
    settle(self);
    play_steps(self);
    if (!has_spoken(self)) {
        await_first_word(self, self->plan->limit_ms != 0 ? self->limit_ns : FIRST_WORD_NS);
        if (has_spoken(self))
            settle(self);
    }
    /* On a bus that never rests, the picture is taken between two transfers. */
    const guint64 deadline_ns = now(self) + self->plan->quiet_ms * MS;
    while (self->restless && goes_on(self) && osd_bench_in_transfer(self->bench) &&
           now(self) < deadline_ns)
        run_until(self, now(self) + MS / 1000);
}

static gboolean conclude(Player *self, const char *path, OsdDiagnostics *diagnostics) {
    const double seconds = (double)now(self) / SECOND;
    if (self->fault != NULL) {
        osd_diagnostics_add_error(diagnostics, path, self->fault);
        return FALSE;
    }
    if (!has_spoken(self)) {
        g_autofree char *instead = osd_bench_explain_silence(self->bench);
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, path, 0,
                            "the firmware never speaks to the %s in %.4g s: %s",
                            self->setup->chip->name, seconds, instead);
        return FALSE;
    }
    const gboolean unfinished = osd_bench_end_transfer(self->bench);
    if (self->out_of_time)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, path, 0,
                            "the time limit ended the run, so the picture is that at %.4g s",
                            seconds);
    else if (self->restless)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, path, 0,
                            "the bus never falls quiet for %u ms, so the picture is that at %.4g s",
                            self->plan->quiet_ms, seconds);
    else if (unfinished)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, path, 0,
                            "the firmware never ends its last transfer");
    else
        match_blinking(self);
    osd_bench_report(self->bench, path, diagnostics);
    return TRUE;
}

gboolean osd_key_plan_play(const OsdKeyPlan *plan, const OsdBenchSetup *setup, OsdBench *bench,
                           const char *path, OsdDiagnostics *diagnostics) {
    g_autoptr(OsdEmulator) untimed = osd_emulator_new(setup->chip, &setup->modeline, setup->rom);
    Player player = {
        .plan = plan,
        .setup = setup,
        .bench = bench,
        .untimed = untimed,
        .frame_ns = MAX(osd_modeline_frame_ns(&setup->modeline), 1),
        .limit_ns = plan->limit_ms != 0 ? plan->limit_ms * MS : OSD_BENCH_MAX_SECONDS * SECOND,
        .patience_ns = plan->quiet_ms * MS +
                       BUSY_NS * BUSY_CRYSTAL_HZ / MIN(setup->wiring.crystal_hz, BUSY_CRYSTAL_HZ),
    };
    osd_bench_listen(bench, on_traffic, &player);
    play(&player);
    const gboolean done = conclude(&player, path, diagnostics);
    osd_bench_listen(bench, NULL, NULL);
    g_clear_error(&player.fault);
    return done;
}
