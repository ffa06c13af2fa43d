/* What the example's export costs on the simulated 8052, beside what the chip's protocol allows. */
#include "../firmware/sdcc.h"
#include "check/osd-check.h"
#include "demo-meter.h"
#include "osd-test-design.h"
#include "osd-test.h"
#include "osd_state.h"
#include "speed.h"

enum { ASKED_MS = 5 };

/* The fewest bus bytes, addresses included, from each datasheet. */
typedef struct {
    const char *chip;
    guint run, cell; /* To begin a run of cells with its attribute, and for each. */
    guint glyph;     /* In font RAM. */
    gboolean clears; /* So that blanks need no writing. */
} Protocol;

static const Protocol protocols[] = {
    {"mtv130", 2 * 3, 2, 0, TRUE}, /* A burst for the codes, and one for the attributes. */
    {"al300", 3, 2 * 3, 0, FALSE}, /* A transfer for each byte of RAM. */
    {"tw8806", 3 + 2, 1, 3 + 2 + 27, FALSE}, /* What its CLEAR does is only assumed. */
    {"t0947", 3, 3, 2 + 20 * 3, FALSE},      /* A transfer for each cell, and for each line. */
};

typedef struct {
    const Protocol *protocol;
    OsdBuild *build;
    OsdPreview *preview; /* Follows the simulator, to tell what its screen holds. */
    DemoMeter *meter;
    GHashTable *loaded; /* Tiles. */
} Subject;

static void report(const Subject *self, const char *figure, double count, char *unit, double goal) {
    g_autofree char *name = g_strdup_printf("8051, %s: %s", self->protocol->chip, figure);
    speed_report_count(name, count, unit, goal > 0 ? SPEED_AT_MOST : SPEED_NO_GOAL, goal);
    g_free(unit);
}

static DemoCost press(Subject *self, guint key) {
    osd_preview_press(self->preview, key);
    return demo_meter_press(self->meter, key);
}

/* The baseline: what the same driver sends to rewrite so many rows, all in one colour. */
static guint count_rewriting(const Subject *self, guint rows) {
    const guint cols = osd_preview_screen(self->preview)->cols;
    g_autoptr(OsdPreview) copy = osd_preview_copy(self->preview);
    const guint64 before = osd_preview_bus_bytes(copy);
    osd_preview_make_current(copy);
    osd_link.changed = OSD_RUN_WHOLE;
    for (osd_link.row = 0; osd_link.row < rows; osd_link.row++) {
        for (osd_link.col = 0; osd_link.col < cols; osd_link.col += osd_link.count) {
            osd_link.count = MIN(cols - osd_link.col, (guint)OSD_RUN_CELLS);
            osd_chip_cells();
        }
    }
    osd_chip_release();
    return osd_preview_bus_bytes(copy) - before;
}

/* The registers that place, colour and show the screen count as they are sent. */
static guint count_registers(const Subject *self, gboolean from_power_on) {
    g_autoptr(OsdPreview) copy = osd_preview_copy(self->preview);
    const guint64 before = osd_preview_bus_bytes(copy);
    osd_preview_make_current(copy);
    const guint scripts[] = {osd_shown_word(OSD_SCREEN_AT_SETUP),
                             osd_shown_word(OSD_SCREEN_AT_SHOW), OSD_HEAD(START_SCRIPT)};
    for (guint i = 0; i < (from_power_on ? 3U : 2U); i++) {
        osd.at = scripts[i];
        for (osd.phase = OSD_PHASE_CLOSE; osd.phase != OSD_PHASE_IDLE;)
            osd_script_step();
    }
    return osd_preview_bus_bytes(copy) - before;
}

/* A gap between two cells is written over where that is cheaper than a new run. */
static guint count_least_for_cells(const Subject *self) {
    const Protocol *protocol = self->protocol;
    const OsdScreen *screen = osd_preview_screen(self->preview);
    if (!protocol->clears)
        return protocol->run + screen->cols * screen->rows * protocol->cell;
    g_autofree char *text = osd_test_read_screen(self->preview, self->build);
    guint bytes = 0;
    guint to_reach = protocol->run;
    for (const char *next = text; *next != '\0'; next = g_utf8_next_char(next)) {
        if (*next == '\n' || *next == ' ') {
            to_reach = *next == ' ' ? MIN(to_reach + protocol->cell, protocol->run) : protocol->run;
        } else {
            bytes += to_reach + protocol->cell;
            to_reach = 0;
        }
    }
    return bytes;
}

/* Those that no earlier screen had, with all that its numbers and bars can need. */
static guint count_new_glyphs(Subject *self) {
    const OsdSheet *sheet =
        osd_build_sheet(self->build, osd_preview_screen(self->preview)->named.index, 0);
    guint count = 0;
    OSD_EACH (const OsdContent, content, sheet->contents) {
        const gboolean is_choice = content->wordings->len > 1;
        const guint shown = is_choice ? osd_preview_get(self->preview, content->field->setting) : 0;
        const GArray *text = content->texts->pdata[shown];
        for (guint i = 0; i < text->len; i++) {
            const OsdLetter *letter = &g_array_index(text, OsdLetter, i);
            count += letter->in_ram && g_hash_table_add(self->loaded, (gpointer)letter->tile);
        }
    }
    return count;
}

static void report_opening(Subject *self, const char *figure, DemoCost cost, gboolean is_first) {
    const guint least = count_registers(self, is_first) + count_least_for_cells(self) +
                        count_new_glyphs(self) * self->protocol->glyph;
    report(self, figure, (double)cost.bytes / least,
           g_strdup_printf("x the least (%u / %u bytes, %u ms)", cost.bytes, least, cost.us / 1000),
           1.25);
}

static void measure_focus(Subject *self, const char *figure) {
    const OsdScreen *screen = osd_preview_screen(self->preview);
    guint most = 0;
    for (guint i = 0; i < screen->items->len; i++) {
        const guint bytes = press(self, OSD_KEY_DOWN).bytes;
        most = MAX(most, bytes);
    }
    const guint whole = count_rewriting(self, screen->rows);
    report(self, figure, (double)most / whole,
           g_strdup_printf("x all its cells (%u / %u bytes)", most, whole), 0.33);
}

/* Every step of every number on the screen, up and down. */
static void measure_steps(Subject *self) {
    DemoCost most = {0};
    OSD_EACH (const OsdItem, item, osd_preview_screen(self->preview)->items) {
        const gboolean is_number = item->setting != NULL && item->setting->options == NULL;
        for (guint turn = 0; is_number && turn < (g_test_perf() ? 3U : 1U); turn++) {
            for (DemoCost cost = {.bytes = 1}; cost.bytes > 0;) {
                cost = press(self, turn == 1 ? OSD_KEY_LEFT : OSD_KEY_RIGHT);
                most = (DemoCost){MAX(most.bytes, cost.bytes), MAX(most.us, cost.us)};
                cost.bytes *= g_test_perf();
            }
        }
        press(self, OSD_KEY_DOWN);
    }
    report(self, "a step", most.bytes,
           g_strdup_printf("bytes (its row: %u)", count_rewriting(self, 1)), 32);
    report(self, "key to last byte", most.us / 1e3,
           g_strdup_printf("ms (check's estimate: %u)", budget_used(self->build, "step-ms")), 40);
}

static void measure_usual(Subject *self) {
    report_opening(self, "power-on to main", demo_meter_settle(self->meter), TRUE);
    measure_focus(self, "focus on main");
    press(self, OSD_KEY_UP);
    report_opening(self, "opening setup", press(self, OSD_KEY_ENTER), FALSE);
    measure_focus(self, "focus on setup");
    report_opening(self, "back to main", press(self, OSD_KEY_BACK), FALSE);
    press(self, OSD_KEY_DOWN);
    measure_steps(self);
    report(self, "code and tables", self->meter->code_bytes,
           g_strdup_printf("bytes (%u are tables)", budget_used(self->build, "table-bytes")), 8192);
    report(self, "RAM", self->meter->ram_bytes,
           g_strdup_printf("bytes (check's bound: %u)", budget_used(self->build, "ram-bytes")),
           128);
}

static void tour(DemoMeter *meter) {
    static const guint keys[] = {OSD_KEY_RIGHT, OSD_KEY_DOWN, OSD_KEY_LEFT,  OSD_KEY_DOWN,
                                 OSD_KEY_RIGHT, OSD_KEY_DOWN, OSD_KEY_ENTER, OSD_KEY_RIGHT,
                                 OSD_KEY_DOWN,  OSD_KEY_BACK, OSD_KEY_MENU,  OSD_KEY_MENU};
    demo_meter_settle(meter);
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        demo_meter_press(meter, keys[i]);
}

static void measure_short_calls(const Subject *usual, const char *example) {
    const char *chip = usual->protocol->chip;
    g_autofree char *target = g_strdup_printf("<target chip=\"%s\" ", chip);
    g_autoptr(GString) xml = g_string_new(example);
    const char *end = strstr(strstr(example, target), "/>");
    g_string_erase(xml, end - example, 2);
    g_string_insert(xml, end - example, "><board longest-call-ms='5'/></target>");
    g_autoptr(OsdBuild) build = osd_test_build(xml->str, chip, NULL);
    g_autoptr(DemoMeter) meter = demo_meter_new(build, osd_test_scratch("t.osdproj"));
    const DemoCost opening = demo_meter_settle(meter);
    tour(meter);
    tour(usual->meter);
    osd_build_measure_bus(build, NULL);
    report(
        usual, "longest call", usual->meter->longest_call_us / 1e3,
        g_strdup_printf("ms (check's estimate: %u)", budget_used(usual->build, "longest-call-ms")),
        0);
    report(usual, "longest call, asking for 5 ms", meter->longest_call_us / 1e3,
           g_strdup_printf("ms (estimate: %u; power-on takes %u ms)",
                           budget_used(build, "longest-call-ms"), opening.us / 1000),
           ASKED_MS);
}

static void measure_chip(gconstpointer data) {
    const Protocol *protocol = data;
    const char *path = osd_test_source("projects/desk-monitor.osdproj");
    g_autofree char *xml = osd_test_read(path);
    g_autoptr(OsdBuild) build = osd_test_build(xml, protocol->chip, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autoptr(DemoMeter) meter = demo_meter_new(build, path);
    g_autoptr(GHashTable) loaded = g_hash_table_new(NULL, NULL);
    osd_build_measure_bus(build, NULL);
    Subject subject = {protocol, build, preview, meter, loaded};
    measure_usual(&subject);
    if (g_test_perf())
        measure_short_calls(&subject, xml);
}

void speed_add_8051(void) {
    for (gsize i = 0; i < (g_test_perf() ? G_N_ELEMENTS(protocols) : 1); i++) {
        g_autofree char *path = g_strconcat("/speed/8051/", protocols[i].chip, NULL);
        g_test_add_data_func(path, &protocols[i], measure_chip);
    }
}
