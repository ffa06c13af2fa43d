/* What a design costs on the bus and in the 8051's time, counted from the runtime's own work. */
#include "check/osd-check.h"

#include "compile/osd-pace.h"
#include "osd.h"
#include "preview/osd-hosted.h"

/* A key counts at the third sample that finds it down. */
enum { DEBOUNCE_US = 3 * OSD_KEYPAD_MS * 1000, US_IN_A_MS = 1000, NS_IN_A_MS = 1000000 };

typedef struct {
    const OsdBuild *build;
    OsdPreview *preview;
    const OsdPage *page;
    OsdBudget open, focus, step, step_us, poll_us;
} Meter;

typedef struct {
    guint bytes, us;
} Cost;

static void raise_to(const Meter *self, OsdBudget *budget, guint used) {
    osd_budget_raise(budget, used, self->page->grid->screen, self->page->language);
}

static Cost draw(Meter *self) {
    const guint64 before = osd_preview_bus_bytes(self->preview);
    guint total_us = 0;
    osd_preview_make_current(self->preview);
    for (osd_u8 answer = OSD_BUSY; answer == OSD_BUSY; osd_tick(osd_machine_pause_ms())) {
        const guint64 sent = osd_preview_bus_bytes(self->preview);
        answer = osd_poll();
        const guint us = osd_job_poll_us(self->build->job, osd_machine_effort(),
                                         osd_preview_bus_bytes(self->preview) - sent);
        raise_to(self, &self->poll_us, us);
        total_us += us;
    }
    osd_preview_settle(self->preview);
    return (Cost){osd_preview_bus_bytes(self->preview) - before, total_us};
}

static Cost press(Meter *self, guint key) {
    osd_preview_make_current(self->preview);
    osd_key(key);
    return draw(self);
}

static void measure_step(Meter *self, guint key) {
    const OsdScreen *before = osd_preview_screen(self->preview);
    const Cost cost = press(self, key);
    /* A key that the design has given another job may have opened a screen. */
    if (osd_preview_screen(self->preview) != before || before == NULL ||
        before->named.index != self->page->grid->screen->named.index)
        return;
    raise_to(self, &self->step, cost.bytes);
    raise_to(self, &self->step_us, DEBOUNCE_US + cost.us);
}

static void measure_steps_to(Meter *self, const OsdSetting *setting, int value) {
    osd_preview_set(self->preview, setting, value);
    osd_preview_settle(self->preview);
    measure_step(self, OSD_KEY_LEFT);
    measure_step(self, OSD_KEY_RIGHT);
}

/* From its default; and in one language also where it gains a digit, since most cells change there.
 */
static void measure_number(Meter *self, const OsdSetting *setting) {
    const int before = osd_preview_get(self->preview, setting);
    measure_step(self, OSD_KEY_RIGHT);
    measure_step(self, OSD_KEY_LEFT);
    if (self->page->language->named.index != 0)
        return;
    int power = 1;
    while (power * 10 <= MAX(setting->max, -setting->min))
        power *= 10;
    measure_steps_to(self, setting, power <= setting->max ? power : -power + (int)setting->step);
    osd_preview_set(self->preview, setting, before);
    osd_preview_settle(self->preview);
}

static void measure_item(Meter *self, const OsdItem *item) {
    const OsdScreen *screen = self->page->grid->screen;
    if (item->setting != NULL && item->setting->options == NULL &&
        !osd_setting_is_text(item->setting)) {
        if (item->adjusts)
            press(self, OSD_KEY_ENTER);
        measure_number(self, item->setting);
        if (osd_preview_is_adjusting(self->preview))
            press(self, OSD_KEY_BACK);
    }
    const guint bytes = press(self, OSD_KEY_DOWN).bytes;
    const OsdScreen *after = osd_preview_screen(self->preview);
    if (after != NULL && after->named.index == screen->named.index)
        raise_to(self, &self->focus, bytes);
    else
        osd_preview_open(self->preview, screen);
}

/* From power-on, when no glyph is loaded, which is the most that a screen can cost. */
static void measure_page(Meter *self, OsdBuild *build, const OsdPage *page) {
    g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
    self->preview = preview;
    self->page = page;
    osd_preview_set_language(preview, page->language);
    osd_preview_open(preview, page->grid->screen);
    draw(self);
    raise_to(self, &self->open, osd_preview_bus_bytes(preview));
    OSD_EACH (const OsdItem, item, page->grid->screen->items) {
        if (item->page != NULL)
            continue;
        osd_preview_focus_on(preview, item->index);
        osd_preview_settle(preview);
        if (osd_preview_focus(preview) == item->index)
            measure_item(self, item);
    }
}

static OsdBudget in_ms(OsdBudget budget) {
    budget.used = (budget.used + US_IN_A_MS - 1) / US_IN_A_MS;
    return budget;
}

static void check_longest_call(const OsdBuild *build, OsdDiagnostics *diagnostics) {
    const OsdBudget *call = osd_build_budget(build, "longest-call-ms");
    if (call != NULL && call->available > 0 && call->used > call->available)
        osd_project_report(
            build->project, diagnostics, OSD_SEVERITY_WARNING, build->job->target->board.element,
            "<board>: longest-call-ms is %u, but on %s a poll of the screen '%s' takes "
            "about %u ms; a faster crystal would help",
            call->available, build->job->chip->id, call->screen->named.id, call->used);
}

void osd_build_measure_bus(OsdBuild *build, OsdDiagnostics *diagnostics) {
    const OsdWiring *board = &build->job->target->board;
    Meter meter = {
        .build = build,
        .open = {.id = "bus-open-bytes", .name = "Bus bytes from power-on to a screen"},
        .focus = {.id = "bus-focus-bytes", .name = "Bus bytes to move the focus"},
        .step = {.id = "bus-step-bytes", .name = "Bus bytes to step a number"},
        .step_us = {.id = "step-ms", .name = "From the key to that step's end in ms, about"},
        .poll_us = {.id = "longest-call-ms",
                    .name = "The longest poll in ms, about",
                    .available = board->longest_call_ms},
    };
    if (g_bytes_get_size(build->tables.bytes) > OSD_TABLES_MAX_BYTES)
        return;
    OSD_EACH (const OsdPage, page, build->layout->pages) {
        if (page->theme == osd_project_first_theme(build->project))
            measure_page(&meter, build, page);
    }
    const OsdDriver *driver = build->job->chip->compiler->driver;
    const guint64 byte_ns =
        board->spi ? 2 * 8 * driver->spi_half_bit_ns : 2 * 9 * driver->i2c_half_bit_ns;
    OsdBudget time = meter.open;
    time.id = "bus-open-ms";
    time.name = "Bus time for that in ms, at the chip's top speed";
    time.used = (meter.open.used * byte_ns + NS_IN_A_MS - 1) / NS_IN_A_MS;
    const OsdBudget all[] = {
        meter.open, time, meter.focus, meter.step, in_ms(meter.step_us), in_ms(meter.poll_us)};
    g_array_append_vals(build->budgets, all, G_N_ELEMENTS(all));
    check_longest_call(build, diagnostics);
}
