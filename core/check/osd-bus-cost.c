/* What a design costs on the bus, counted from the runtime's own traffic. */
#include "check/osd-check.h"

#include "osd.h"
#include "preview/osd-preview.h"

typedef struct {
    OsdBudget open, focus, step;
} Costs;

static guint press(OsdPreview *preview, guint key) {
    const guint64 before = osd_preview_bus_bytes(preview);
    osd_preview_press(preview, key);
    return osd_preview_bus_bytes(preview) - before;
}

static void measure_item(Costs *costs, OsdPreview *preview, const OsdScreen *screen,
                         const OsdItem *item) {
    const OsdLanguage *language = osd_preview_language(preview);
    if (item->setting != NULL && item->setting->options == NULL &&
        !osd_setting_is_text(item->setting)) {
        if (item->adjusts)
            press(preview, OSD_KEY_ENTER);
        osd_budget_raise(&costs->step, press(preview, OSD_KEY_RIGHT), screen, language);
        osd_budget_raise(&costs->step, press(preview, OSD_KEY_LEFT), screen, language);
        if (osd_preview_is_adjusting(preview))
            press(preview, OSD_KEY_BACK);
    }
    const guint bytes = press(preview, OSD_KEY_DOWN);
    const OsdScreen *after = osd_preview_screen(preview);
    if (after != NULL && after->named.index == screen->named.index)
        osd_budget_raise(&costs->focus, bytes, screen, language);
    else
        osd_preview_open(preview, screen);
}

static void measure_keys(Costs *costs, OsdPreview *preview, const OsdScreen *screen) {
    OSD_EACH (const OsdItem, item, screen->items) {
        if (item->page != NULL)
            continue;
        osd_preview_focus_on(preview, item->index);
        if (osd_preview_focus(preview) == item->index)
            measure_item(costs, preview, screen, item);
    }
}

/* From power-on, when no glyph is loaded, which is the most that a screen can cost. */
static void measure_page(Costs *costs, OsdBuild *build, const OsdPage *page) {
    g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
    osd_preview_set_language(preview, page->language);
    osd_preview_open(preview, page->grid->screen);
    osd_preview_settle(preview);
    osd_budget_raise(&costs->open, osd_preview_bus_bytes(preview), page->grid->screen,
                     page->language);
    measure_keys(costs, preview, page->grid->screen);
}

void osd_build_measure_bus(OsdBuild *build) {
    Costs costs = {
        .open = {.id = "bus-open-bytes", .name = "Bus bytes from power-on to a screen"},
        .focus = {.id = "bus-focus-bytes", .name = "Bus bytes to move the focus"},
        .step = {.id = "bus-step-bytes", .name = "Bus bytes to step a number from its default"},
    };
    if (g_bytes_get_size(build->tables.bytes) > OSD_TABLES_MAX_BYTES)
        return;
    OSD_EACH (const OsdPage, page, build->layout->pages) {
        if (page->theme == osd_project_first_theme(build->project))
            measure_page(&costs, build, page);
    }
    const OsdDriver *driver = build->job->chip->compiler->driver;
    const guint64 byte_ns = build->job->target->board.spi ? 2 * 8 * driver->spi_half_bit_ns
                                                          : 2 * 9 * driver->i2c_half_bit_ns;
    OsdBudget time = costs.open;
    time.id = "bus-open-ms";
    time.name = "Bus time for that in ms, at the chip's top speed";
    time.used = (costs.open.used * byte_ns + 999999) / 1000000;
    const OsdBudget all[] = {costs.open, time, costs.focus, costs.step};
    g_array_append_vals(build->budgets, all, G_N_ELEMENTS(all));
}
