/* What the plugins say of their chips, against the frames that their emulators draw. */
#include "base/osd-each.h"
#include "conformance.h"
#include "inspect/osd-probe.h"
#include "osd-test-frames.h"
#include "osd-test-rows.h"
#include "osd-test.h"
#include "video/osd-overlay.h"

static OsdSurvey *survey_at(const OsdInspection *inspection, guint position) {
    g_autoptr(OsdEmulator) chip = osd_inspection_chip_at(inspection, position);
    return osd_survey_new(chip);
}

static OsdRgb mix(OsdTint tint, OsdRgb video) {
    if (tint.rgb == OSD_CLEAR)
        return video;
    OsdRgb mixed = 0;
    for (guint shift = 0; shift < 24; shift += 8)
        mixed |= ((tint.rgb >> shift & 0xff) * (OSD_INK_SHARES - tint.video_share) +
                  (video >> shift & 0xff) * tint.video_share) /
                     OSD_INK_SHARES
                 << shift;
    return mixed;
}

/* A probe tells nothing of mixes, bevels, blinking or slant, nor of an edge cast from outside the
 * cell. */
static gboolean is_told_exactly(const OsdProbe *probe) {
    const OsdShownCell *cell = probe->cell;
    if (probe->tint.mix != OSD_MIX_NONE ||
        (probe->role == OSD_PIXEL_WINDOW_BORDER && probe->window->bevel != OSD_BEVEL_FLAT))
        return FALSE;
    if (cell == NULL)
        return TRUE;
    const gboolean on_rim = probe->dot_x % (cell->width - (cell->width > 1)) == 0 ||
                            probe->dot_y % (cell->height - (cell->height > 1)) == 0;
    return !cell->blinks && !cell->italic && !(on_rim && cell->edge != OSD_EDGE_NONE);
}

static void test_probe_explains_the_frame(gconstpointer trace) {
    g_autoptr(OsdInspection) inspection = conformance_inspect(trace);
    g_autoptr(OsdEmulator) chip = osd_inspection_chip_at(inspection, G_MAXUINT);
    g_autoptr(OsdSurvey) survey = osd_survey_new(chip);
    if (survey->remarks->len > 0) {
        g_test_skip(survey->remarks->pdata[0]);
        return;
    }
    const OsdModeline *raster = &osd_emulator_board(chip)->modeline;
    const OsdRgb video = 0x305878;
    g_autoptr(OsdFrame) frame = osd_frame_new(raster->h.active, raster->v.active, video);
    osd_emulator_draw(chip, frame);
    const OsdRect area = osd_rect_intersect(osd_survey_extent(survey), osd_frame_area(frame));
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (guint i = 0; i < 3000; i++) {
        const OsdRect from = i % 8 == 0 || osd_rect_is_empty(area) ? osd_frame_area(frame) : area;
        const int x = g_rand_int_range(rand, from.x, from.x + from.width);
        const int y = g_rand_int_range(rand, from.y, from.y + from.height);
        const OsdProbe probe = osd_probe(survey, x, y);
        if (!is_told_exactly(&probe) || mix(probe.tint, video) == osd_frame_row(frame, y)[x])
            continue;
        g_autofree char *text = osd_probe_to_text(&probe);
        g_test_fail_printf("%d, %d is %06x, and not: %s", x, y, osd_frame_row(frame, y)[x], text);
        return;
    }
}

static void test_every_position(gconstpointer trace) {
    g_autoptr(OsdInspection) inspection = conformance_inspect(trace);
    g_autoptr(OsdEmulator) straight = osd_inspection_chip_at(inspection, 0);
    const gsize size = osd_emulator_chip(straight)->emulator->state_size;
    for (guint i = 0; i < osd_inspection_length(inspection); i++) {
        const OsdTransfer transfer = osd_inspection_step(inspection, i).transfer;
        osd_emulator_transfer(straight, &transfer, NULL);
        g_autoptr(OsdEmulator) sought = osd_inspection_chip_at(inspection, i + 1);
        g_assert_cmpmem(osd_emulator_state(sought), size, osd_emulator_state(straight), size);
    }
    g_autoptr(OsdFrame) frame = osd_inspection_draw(inspection, straight);
    g_autoptr(OsdFrame) replayed = osd_test_replay(osd_test_source(trace));
    osd_test_assert_frames_equal(frame, replayed, "inspection");
}

static OsdInspection *inspect_text(const char *trace) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    OsdInspection *inspection =
        osd_inspection_load(osd_test_write("t.bus", trace), NULL, diagnostics);
    g_assert_nonnull(inspection);
    return inspection;
}

static void test_steps(void) {
    g_autoptr(OsdInspection) inspection = inspect_text("chip mtv130\n"
                                                       "i2c 3d af 4c 20 40\n"
                                                       "frames 1\nframes 2\n"
                                                       "i2c 50 00\n"
                                                       "spi af 11 80\n");
    g_assert_cmpuint(osd_inspection_length(inspection), ==, 4);
    const OsdStep first = osd_inspection_step(inspection, 0);
    g_assert_cmpstr(first.summary, ==, "VERTD, HORD");
    g_assert_cmpuint(first.source.line, ==, 2);
    g_assert_cmpuint(first.bus_bytes, ==, 5);
    g_assert_cmpfloat_with_epsilon(first.ms, 0.45, 1e-9);
    g_assert_cmpfloat_with_epsilon(osd_inspection_step(inspection, 1).ms, 3 * 16.579, 0.01);
    g_assert_false(osd_inspection_step(inspection, 2).for_chip);
    const OsdStep last = osd_inspection_step(inspection, 3);
    g_assert_cmpuint(last.total_bytes, ==, 10);
    g_assert_cmpfloat_with_epsilon(last.total_ms, 0.45 + 0.18 + 0.024, 1e-9);
    g_autofree char *decoded = osd_inspection_decode(inspection, 3);
    osd_test_assert_contains(decoded, "spi af 11 80\nFRAME = 80 [OSDEN]: ");
}

static void test_full(void) {
    g_autoptr(GString) trace = g_string_new("chip al300\n");
    for (guint i = 0; i < OSD_INSPECTION_MAX_STEPS + 1; i++)
        g_string_append(trace, "i2c 38\n");
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdInspection) inspection =
        osd_inspection_load(osd_test_write("t.bus", trace->str), NULL, diagnostics);
    g_assert_cmpuint(osd_inspection_length(inspection), ==, OSD_INSPECTION_MAX_STEPS);
    osd_test_assert_contains(osd_diagnostics_get(diagnostics, 0)->cause, "only its first 200000");
}

/* Each trace writes a word with its second step, and a register with its third. */
typedef struct {
    const char *name, *trace;
    guint address;
    guint32 word;
    const char *reg;
    guint8 value;
} Memory;

static const Memory memories[] = {
    {"mtv130", "chip mtv130\ni2c 3d a2 03 07\ni2c 3d 82 23 41\ni2c 3d af 0d 55", 2 * 32 + 3,
     0x14107, "HORD", 0x55},
    {"al300", "chip al300\ni2c 38 4c 05 01\ni2c 38 4e 41\ni2c 38 b5 55", 0x105, 0x41, "COLOR1+2",
     0x55},
    {"tw8806", "chip tw8806\ni2c 45 94 80 00 09\ni2c 45 97 41 07\ni2c 45 9e 02 55", 9, 0x84107,
     "WINDOW of window 3", 0x55},
    {"t0947", "chip t0947\ni2c 78 5c 03\ni2c 78 59 1e 41\ni2c 78 f4 05 55", 259, 0x411e,
     "WIN_HS of window 2", 0x55},
};

static int find_register(const OsdSurvey *survey, const char *wanted) {
    for (guint i = 0; i < survey->registers->len; i++) {
        const OsdRegisterValue *entry = &g_array_index(survey->registers, OsdRegisterValue, i);
        g_autoptr(GString) name = g_string_new(NULL);
        osd_access_append_full_name(
            name, &entry->access,
            osd_register_find(survey->chip->registers, entry->access.address));
        if (g_str_equal(name->str, wanted))
            return entry->value;
    }
    return -1;
}

static void test_memory(gconstpointer data) {
    const Memory *row = data;
    g_autoptr(OsdInspection) inspection = inspect_text(row->trace);
    g_autoptr(OsdSurvey) survey = survey_at(inspection, 3);
    g_assert_cmphex(g_array_index(survey->display_ram, guint32, row->address), ==, row->word);
    g_assert_cmpint(find_register(survey, row->reg), ==, row->value);
    guint step = 0;
    g_assert_true(osd_inspection_find_change(inspection, 3, row->address, &step));
    g_assert_cmpuint(step, ==, 1);
    g_assert_false(osd_inspection_find_change(inspection, 3, row->address + 1, &step));
}

static void test_font_ram(gconstpointer trace) {
    g_autoptr(OsdInspection) inspection = conformance_inspect(trace);
    g_autoptr(OsdSurvey) survey = survey_at(inspection, G_MAXUINT);
    guint compared = 0;
    OSD_EACH (const OsdShownPart, part, survey->parts) {
        const OsdShownCell *cell = part->cell;
        if (cell == NULL || !cell->in_font_ram || cell->colours != NULL)
            continue;
        OSD_EACH (const OsdRamGlyph, glyph, survey->font_ram) {
            if (glyph->code != cell->code)
                continue;
            g_assert_cmpmem(glyph->dots, 12 * 18, cell->dots, cell->width * cell->height);
            compared += osd_shown_cell_has_ink(cell);
        }
    }
    g_assert_cmpuint(compared, >, 0);
}

static void test_probe_in_words(void) {
    g_autoptr(OsdInspection) inspection =
        inspect_text("chip mtv130\ni2c 3d af 4c 20 40\ni2c 3d af 12 4c\ni2c 3d af 40 02 04 29\n"
                     "i2c 3d a1 02 4f\ni2c 3d 81 02 41\ni2c 3d af 11 80\n");
    g_autoptr(OsdSurvey) survey = survey_at(inspection, G_MAXUINT);
    /* The grid begins at 64 × 6 + 49 − 216 and 32 × 4 + 1 − 27. */
    const OsdProbe probe = osd_probe(survey, 217 + 2 * 12, 102 + 18);
    g_autofree char *text = osd_probe_to_text(&probe);
    g_assert_cmpstr(text, ==,
                    "A cell's paper, ff0000\n"
                    "Cell: row 1, column 2, at display RAM 022\n"
                    "Glyph: 41 in ROM, dot 0 of line 0\n"
                    "Ink: ffffff; paper: ff0000; blinks\n"
                    "Window 1: 72×54 pixels at 217, 102");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    conformance_add_tests("/probe/frame", "", test_probe_explains_the_frame);
    g_test_add_func("/probe/words", test_probe_in_words);
    conformance_add_tests("/inspection/positions", "monitor-menu", test_every_position);
    g_test_add_func("/inspection/steps", test_steps);
    g_test_add_func("/inspection/full", test_full);
    OSD_TEST_ADD_ROWS("/survey/memory", memories, test_memory);
    conformance_add_tests("/survey/font-ram", "font-ram", test_font_ram);
    return g_test_run();
}
