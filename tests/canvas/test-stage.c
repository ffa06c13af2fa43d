/* The canvas shows what `render` does, and finds each element where that draws it. */
#include "bench.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/properties/osd-ability.h"
#include "editing/screens/osd-new-element.h"
#include "osd-test-frames.h"
#include "osd-test-rows.h"

#define TABS "tests/canvas/tabs.osdproj"

typedef struct {
    const char *name, *path, *selected, *language, *theme;
    const char *flags; /* Those of `render` for the same frame. */
} View;

static const View views[] = {
    {"start", "projects/desk-monitor.osdproj", NULL, "de", NULL, "--lang de"},
    {"focus", "projects/desk-monitor.osdproj", "<item row=\"4\"", "en", NULL, "--keys down,down"},
    {"other-screen", "projects/desk-monitor.osdproj", "<screen id=\"setup\"", "de", NULL,
     "--screen setup --lang de"},
    {"mirrored", "projects/world-tv.osdproj", NULL, "ar", NULL, "--lang ar"},
    {"scrolled", TABS, "<item text=\"Fifth\"", "en", NULL, "--keys down*4"},
    {"hidden", TABS, "<item text=\"Eco\"", "de", NULL, "--set eco=on --keys down*3 --lang de"},
    {"widest-translation", TABS, "<tab id=\"two\"", "en", NULL, "--screen two"},
    {"theme", TABS, "<tab id=\"two\"", "en", "night", "--screen two --set theme=night"},
};

static void test_view(gconstpointer data) {
    const View *row = data;
    g_autofree char *command = g_strjoin(" ", "osdsmith render PATH -o want.png", row->flags, NULL);
    g_auto(GStrv) words = g_strsplit(command, " ", -1);
    g_free(words[2]);
    words[2] = g_strdup(osd_test_source(row->path));
    osd_test_spawn_ok((const char *const *)words);
    g_autoptr(OsdFrame) rendered = osd_test_load_frame(osd_test_scratch("want.png"));

    g_autoptr(OsdWorkbench) bench = bench_open_source(row->path);
    osd_workbench_set_language(bench, row->language);
    osd_workbench_set_theme(bench, row->theme);
    osd_workbench_select(bench, row->selected != NULL ? bench_find(bench, row->selected) : NULL);
    g_autoptr(OsdFrame) draft = osd_workbench_draw_stage(bench, NULL);
    g_assert_true(osd_stage_build(osd_workbench_stage(bench))->project->document !=
                  osd_workbench_document(bench));
    osd_test_assert_frames_equal(draft, rendered, "draft");
    bench_await_check(bench);
    g_autoptr(OsdFrame) whole = osd_workbench_draw_stage(bench, NULL);
    g_assert_true(osd_stage_build(osd_workbench_stage(bench))->project->document ==
                  osd_workbench_document(bench));
    osd_test_assert_frames_equal(whole, rendered, "whole");
}

/* Each screen's draft, in the last language, has the pixels of the whole build. */
static void test_example(gconstpointer data) {
    g_autofree char *path = g_strdup_printf("projects/%s.osdproj", (const char *)data);
    g_autoptr(OsdWorkbench) bench = bench_open_source(path);
    const OsdProject *project = osd_workbench_project(bench);
    const char *language =
        ((const OsdLanguage *)project->languages->pdata[project->languages->len - 1])->named.id;
    g_autoptr(GPtrArray) drafts = g_ptr_array_new_with_free_func((GDestroyNotify)osd_frame_free);
    OSD_EACH (const OsdScreen, screen, project->screens)
        g_ptr_array_add(drafts, osd_workbench_draw_excerpt(bench, screen->named.element, language));
    bench_await_check(bench);
    OSD_EACH (const OsdScreen, screen, project->screens) {
        g_autoptr(OsdFrame) whole =
            osd_workbench_draw_excerpt(bench, screen->named.element, language);
        g_assert_true((whole == NULL) == (drafts->pdata[screen->named.index] == NULL));
        if (whole != NULL)
            osd_test_assert_frames_equal(drafts->pdata[screen->named.index], whole,
                                         screen->named.id);
    }
}

typedef struct {
    const char *name, *language, *selected;
    OsdSpot seen;       /* A cell, counted from the left whatever the language. */
    const char *picked; /* The innermost that is no part's. */
    OsdRect bounds;
} Pick;

static const Pick picks[] = {
    {"tab", "en", NULL, {10, 0}, "<tab id=\"two\"", {9, 0, 8, 1}},
    {"closed-up", "en", NULL, {3, 4}, "<item text=\"Fourth\"", {1, 4, 24, 1}},
    {"scrolled", "en", "<item text=\"Fifth\"", {3, 2}, "<item text=\"Second\"", {1, 2, 24, 1}},
    {"shown-for-the-selection",
     "en",
     "<item text=\"Eco\"",
     {3, 4},
     "<item text=\"Eco\"",
     {1, 4, 24, 1}},
    {"override", "de", NULL, {11, 8}, "<label col=\"18\"", {10, 8, 7, 1}},
    {"mirrored", "ar", NULL, {7, 8}, "<label col=\"18\"", {18, 8, 3, 1}},
    {"background", "en", NULL, {3, 7}, "<window", {0, 0, 26, 9}},
};

static void test_pick(gconstpointer data) {
    const Pick *row = data;
    g_autoptr(OsdWorkbench) bench = bench_open_source(TABS);
    osd_workbench_set_language(bench, row->language);
    osd_workbench_select(bench, row->selected != NULL ? bench_find(bench, row->selected) : NULL);
    const OsdStage *stage = osd_workbench_stage(bench);
    const OsdRect area = osd_stage_pixels(stage, osd_stage_area(stage));
    g_autoptr(GPtrArray) chain =
        osd_stage_pick(stage, osd_stage_cell_at(stage, area.x + row->seen.col * 12 + 6,
                                                area.y + row->seen.row * 18 + 9));
    g_assert_true(g_ptr_array_find(chain, bench_find(bench, row->picked), NULL));
    const OsdRect bounds = osd_stage_bounds(stage, bench_find(bench, row->picked));
    g_assert_cmpmem(&bounds, sizeof bounds, &row->bounds, sizeof bounds);
}

static gboolean is_drawn(OsdWorkbench *bench, OsdSpot cell) {
    return osd_stage_occupant(osd_workbench_stage(bench), (OsdRect){cell.col, cell.row, 1, 1}) !=
           NULL;
}

static void test_variant(void) {
    g_autoptr(OsdWorkbench) bench = bench_open_source(TABS);
    osd_workbench_select(bench, bench_find(bench, "<tab id=\"two\""));
    g_assert_true(is_drawn(bench, (OsdSpot){4, 3}));
    osd_workbench_set_variant(bench, "small");
    g_assert_false(is_drawn(bench, (OsdSpot){4, 3}));
    bench_await_check(bench);
    g_assert_false(is_drawn(bench, (OsdSpot){4, 3}));
}

static void test_part_is_shown_in_use(void) {
    g_autoptr(OsdWorkbench) bench = bench_open(
        "part.osdproj",
        "<osdproject><target chip='mtv130'/><part id='p'><label col='1' text='Hi'/></part>"
        "<screen id='a' cols='9' rows='3'/>"
        "<screen id='b' cols='9' rows='3'><use part='p' col='2' row='1'/></screen></osdproject>");
    osd_workbench_select(bench, bench_find(bench, "<label"));
    const OsdRect bounds =
        osd_stage_bounds(osd_workbench_stage(bench), osd_workbench_selected(bench));
    g_assert_cmpmem(&bounds, sizeof bounds, (&(OsdRect){3, 1, 2, 1}), sizeof bounds);
}

static void test_faulty(void) {
    g_autoptr(OsdWorkbench) bench = bench_open(
        "faulty.osdproj", "<osdproject><target chip='mtv130'/><screen id='a' cols='9' rows='3'>\n"
                          "<label col='12' row='5' text='Outside'/>\n"
                          "<bar row='1' cols='4' setting='none'/>\n"
                          "<label row='x' text='@none' colour='none'/>\n"
                          "<use part='none' row='2'/>\n"
                          "</screen></osdproject>");
    const struct {
        OsdSpot cell;
        const char *element;
    } faulty[] = {
        {{12, 5}, "<label col"}, {{2, 1}, "<bar"}, {{0, 0}, "<label row"}, {{0, 2}, "<use"}};
    for (gsize i = 0; i < G_N_ELEMENTS(faulty); i++) {
        g_autoptr(GPtrArray) chain = osd_stage_pick(osd_workbench_stage(bench), faulty[i].cell);
        g_assert_true(g_ptr_array_find(chain, bench_find(bench, faulty[i].element), NULL));
    }
}

/* Adds one of each child that the schema has, and so on down; each kind once. */
static void add_all(OsdWorkbench *bench, GHashTable *seen) {
    const OsdElementRule *rule = osd_schema_rule_of(osd_workbench_selected(bench));
    OSD_EACH (const OsdElementRule, child, rule->children) {
        if (osd_word_is_one_of(child->name, "palette colour font strings settings") ||
            !g_hash_table_add(seen, (gpointer)child))
            continue;
        g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(bench), NULL);
        osd_change_add_element(change, osd_workbench_selected(bench), child->name);
        bench_commit(bench, change);
        g_assert_true(osd_schema_rule_of(osd_workbench_selected(bench)) == child);
        add_all(bench, seen);
        osd_workbench_select(bench, osd_workbench_selected(bench)->parent);
    }
}

static void test_every_element(void) {
    g_autoptr(OsdWorkbench) bench = bench_open("all.osdproj", "<osdproject/>\n");
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    osd_workbench_select(bench, osd_workbench_document(bench)->root);
    add_all(bench, seen);
    g_assert_cmpuint(g_hash_table_size(seen), >, 30);
    g_autoptr(OsdDiagnostics) problems = osd_diagnostics_new();
    g_autoptr(GHashTable) faulty = g_hash_table_new(NULL, NULL);
    osd_schema_check(osd_workbench_document(bench), problems, faulty);
    g_autofree char *messages = osd_diagnostics_to_text(problems);
    g_assert_cmpstr(messages, ==, "");
}

static void test_ability(void) {
    g_autoptr(OsdWorkbench) bench = bench_open(
        "board.osdproj", "<osdproject><target chip='mtv130'><board/></target>"
                         "<target chip='al300'><board bus='i2c'/></target></osdproject>");
    g_autofree char *lack = osd_ability_lack(NULL, bench_find(bench, "<board bus"), "mosi");
    g_assert_cmpstr(lack, ==, "The AL300 has no SPI");
    g_assert_null(osd_ability_lack(NULL, bench_find(bench, "<board/>"), "mosi"));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/stage/view", views, test_view);
    OSD_TEST_ADD_ROWS("/stage/pick", picks, test_pick);
    g_test_add_data_func("/stage/example/lct-17ht", "lct-17ht", test_example);
    g_test_add_data_func("/stage/example/icon-grid", "icon-grid", test_example);
    g_test_add_data_func("/stage/example/car-tv", "car-tv", test_example);
    g_test_add_data_func("/stage/example/projector", "projector", test_example);
    g_test_add_func("/stage/variant", test_variant);
    g_test_add_func("/stage/part-is-shown-in-use", test_part_is_shown_in_use);
    g_test_add_func("/stage/faulty", test_faulty);
    g_test_add_func("/stage/every-element", test_every_element);
    g_test_add_func("/stage/ability", test_ability);
    return g_test_run();
}
