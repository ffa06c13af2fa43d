/* Each edit of the canvas changes just the lines that it has to. */
#include "bench.h"
#include "editing/elements/osd-clauses.h"
#include "editing/elements/osd-text-value.h"
#include "editing/screens/osd-arrange.h"
#include "editing/screens/osd-clipping.h"
#include "editing/screens/osd-new-element.h"
#include "editing/screens/osd-paint.h"
#include "editing/screens/osd-placeholder.h"
#include "editing/screens/osd-stencil.h"
#include "editing/screens/osd-structure.h"
#include "osd-test-rows.h"

#define TITLE "<label col=\"2\" row=\"0\""
#define TWO "<label col=\"12\""
#define END "<label col=\"20\""
#define VOLUME "<item row=\"2\""

typedef enum { MOVE, RESIZE, ALIGN, SPREAD, WRAP, INTO, TYPE, SHARE, DROP } Verb;

typedef struct {
    const char *name;
    const char *subjects, *word;
    Verb verb;
    int a, b, c;
    const char *difference;
} Case;

static const Case cases[] = {
    {"move", TITLE, NULL, MOVE, 3, 0, 0,
     "-<label col='2' row='0' text='Menu'/> <!-- The title. -->\n"
     "+<label col='5' row='0' text='Menu'/> <!-- The title. -->\n"},
    {"move-stops-at-the-edge", END, NULL, MOVE, 9, 9, 0,
     "-<label col='20' row='9' text='End'/>\n+<label col='21' row='9' text='End'/>\n"},
    {"move-keeps-distances", TWO "|" END, NULL, MOVE, -99, 0, 0,
     "-<label col='12' row='1' text='Two'/>\n-<label col='20' row='9' text='End'/>\n"
     "+<label col='0' row='1' text='Two'/>\n+<label col='8' row='9' text='End'/>\n"},
    {"move-item-down", VOLUME, NULL, MOVE, 0, 1, 0,
     "-<item row='2' setting='volume'>\n+<item row='3' setting='volume'>\n"},
    {"move-item-across", VOLUME "|<bar", NULL, MOVE, 2, 0, 0,
     "-<label col='1' cols='8' text='@volume'/>\n-<bar col='10' cols='8'/>\n"
     "+<label col='3' cols='8' text='@volume'/>\n+<bar col='12' cols='8'/>\n"},
    {"move-off-the-item's-row", "<bar", NULL, MOVE, 0, 1, 0,
     "-<bar col='10' cols='8'/>\n+<bar col='10' cols='8' row='3'/>\n"},
    {"resize-left", "<bar", NULL, RESIZE, 2, 5, OSD_SIDE_LEFT | OSD_SIDE_TOP,
     "-<bar col='10' cols='8'/>\n+<bar col='12' cols='6'/>\n"},
    {"resize-to-one", "<bar", NULL, RESIZE, -50, 0, OSD_SIDE_RIGHT,
     "-<bar col='10' cols='8'/>\n+<bar col='10' cols='1'/>\n"},
    {"resize-from-the-text", TWO, NULL, RESIZE, 2, 0, OSD_SIDE_RIGHT,
     "-<label col='12' row='1' text='Two'/>\n+<label col='12' row='1' text='Two' cols='5'/>\n"},
    {"resize-screen-to-the-chip's-limit", "<screen", NULL, RESIZE, 99, 0, OSD_SIDE_RIGHT,
     "-<screen id='main' cols='24' rows='10' colour='ink' focus-colour='accent'>\n"
     "-<window cols='24' rows='10' fill='paper'/>\n"
     "+<screen id='main' cols='30' rows='10' colour='ink' focus-colour='accent'>\n"
     "+<window cols='30' rows='10' fill='paper'/>\n"},
    {"centre-in-the-screen", END, NULL, ALIGN, 0, 0, OSD_SIDE_LEFT | OSD_SIDE_RIGHT,
     "-<label col='20' row='9' text='End'/>\n+<label col='10' row='9' text='End'/>\n"},
    {"align-right", TWO "|" END, NULL, ALIGN, 0, 0, OSD_SIDE_RIGHT,
     "-<label col='12' row='1' text='Two'/>\n+<label col='20' row='1' text='Two'/>\n"},
    {"spread", TITLE "|" TWO "|" END, NULL, SPREAD, 0, 0, 0,
     "-<label col='12' row='1' text='Two'/>\n+<label col='11' row='1' text='Two'/>\n"},
    {"group", TWO "|" END, "group", WRAP, 0, 0, 0,
     "-<label col='12' row='1' text='Two'/>\n-<label col='20' row='9' text='End'/>\n"
     "+<group col='12' row='1'>\n+<label col='0' row='0' text='Two'/>\n"
     "+<label col='8' row='8' text='End'/>\n+</group>\n"},
    {"make-item", END, "item", WRAP, 0, 0, 0, "+<item row='9'>\n+</item>\n"},
    {"make-part", END, "part", WRAP, 0, 0, 0,
     "-<label col='20' row='9' text='End'/>\n+<part id='part'>\n"
     "+<label col='0' row='0' text='End'/>\n+</part>\n+<use part='part' col='20' row='9'/>\n"},
    {"out-of-its-item", "<bar", "<screen", INTO, 0, 0, 0,
     "-<bar col='10' cols='8'/>\n+<bar col='10' cols='8' row='2' setting='volume'/>\n"},
    {"type-literal", END, "@<&", TYPE, 0, 0, 0,
     "-<label col='20' row='9' text='End'/>\n+<label col='20' row='9' text='@@&lt;&amp;'/>\n"},
    {"type-translation", "<label col=\"1\" cols=\"7\"", "Quelle", TYPE, 0, 0, 0,
     "-<string id='input'><text lang='en'>Input</text></string>\n"
     "+<string id='input'><text lang='en'>Input</text><text lang='de'>Quelle</text></string>\n"},
    {"make-string", END, NULL, SHARE, 0, 0, 0,
     "-<label col='20' row='9' text='End'/>\n+<string id='end'><text "
     "lang='en'>End</text></string>\n"
     "+<label col='20' row='9' text='@end'/>\n"},
    {"drop-into-an-item", "<screen", "value", DROP, 20, 2, 0, "+<value col='20'/>\n"},
    {"drop-beside-items", "<screen", "bar", DROP, 22, 6, 0,
     "+<bar cols='8' setting='volume' col='16' row='6'/>\n"},
};

static void act(OsdWorkbench *bench, OsdChange *change, const Case *row) {
    const OsdStage *stage = osd_workbench_stage(bench);
    const OsdSpot by = {row->a, row->b};
    switch (row->verb) {
    case MOVE:
        osd_arrange_move(change, stage, by);
        break;
    case RESIZE:
        osd_arrange_resize(change, stage, row->c, by);
        break;
    case ALIGN:
        osd_arrange_align(change, stage, row->c);
        break;
    case SPREAD:
        osd_arrange_distribute(change, stage, FALSE);
        break;
    case WRAP:
        osd_structure_wrap(change, row->word);
        break;
    case INTO:
        osd_structure_move(change, bench_find(bench, row->word), NULL);
        break;
    case TYPE:
        osd_text_value_type(change, change->subjects->pdata[0], "text", "de", row->word);
        break;
    case SHARE:
        osd_text_value_make_string(change, change->subjects->pdata[0], "text");
        break;
    case DROP: {
        const OsdLanding landing = osd_stencil_aim(osd_stencil_find(row->word), stage, by);
        osd_stencil_add(osd_stencil_find(row->word), change, &landing, NULL);
        break;
    }
    }
}

static OsdWorkbench *open_menu(char **text) {
    *text = osd_test_read(osd_test_source("tests/canvas/menu.osdproj"));
    return bench_open("menu.osdproj", *text);
}

static void assert_difference(OsdWorkbench *bench, const char *before, const char *expected) {
    g_autofree char *difference = bench_difference(bench, before);
    g_assert_cmpstr(difference, ==, expected);
    bench_assert_sound(bench);
}

static void test_case(gconstpointer data) {
    const Case *row = data;
    g_autofree char *before = NULL;
    g_autoptr(OsdWorkbench) bench = open_menu(&before);
    g_autoptr(OsdChange) change = bench_change(bench, row->subjects);
    act(bench, change, row);
    bench_commit(bench, change);
    assert_difference(bench, before, row->difference);
    g_assert_nonnull(osd_workbench_selected(bench));
}

static void move(OsdWorkbench *bench, const char *subjects, OsdSpot by) {
    g_autoptr(OsdChange) change = bench_change(bench, subjects);
    osd_arrange_move(change, osd_workbench_stage(bench), by);
    bench_commit(bench, change);
}

static void test_order_follows_rows(void) {
    g_autofree char *before = NULL;
    g_autoptr(OsdWorkbench) bench = open_menu(&before);
    move(bench, VOLUME, (OsdSpot){0, 4});
    g_assert_true(osd_workbench_selected(bench) == bench_find(bench, "<item row=\"6\""));
    g_assert_true(bench_find(bench, "<item") == bench_find(bench, "<item row=\"4\""));
    move(bench, "<item row=\"6\"", (OsdSpot){0, -4});
    g_assert_cmpstr(bench_text(bench), ==, before);
    move(bench, "<item action=\"a\"", (OsdSpot){0, 1});
    g_assert_true(bench_find(bench, "<item action") == bench_find(bench, "<item action=\"b\""));
    g_assert_true(osd_workbench_selected(bench) == bench_find(bench, "<item action=\"a\""));
}

static void test_drag_is_one_step(void) {
    g_autofree char *before = NULL;
    g_autoptr(OsdWorkbench) bench = open_menu(&before);
    g_autoptr(OsdChange) start = bench_change(bench, VOLUME);
    g_autoptr(OsdStage) stage = osd_stage_ref(osd_workbench_stage(bench));
    for (int row = 1; row <= 5; row++) {
        g_autoptr(OsdChange) change = osd_change_new(start->document, start->subjects);
        osd_arrange_move(change, stage, (OsdSpot){0, row});
        g_assert_true(osd_workbench_commit(bench, change, "Move", "drag", NULL));
        g_assert_cmpstr(osd_element_get(osd_workbench_selected(bench), "setting"), ==, "volume");
    }
    osd_session_undo(osd_workbench_session(bench));
    g_assert_cmpstr(bench_text(bench), ==, before);
    g_assert_null(osd_session_undo_title(osd_workbench_session(bench)));
}

static void test_ungroup(void) {
    g_autofree char *before = NULL;
    g_autoptr(OsdWorkbench) bench = open_menu(&before);
    g_autoptr(OsdChange) wrap = bench_change(bench, TWO "|" END);
    osd_structure_wrap(wrap, "group");
    bench_commit(bench, wrap);
    g_autoptr(OsdChange) unwrap = bench_change(bench, "<group");
    osd_structure_ungroup(unwrap);
    bench_commit(bench, unwrap);
    assert_difference(bench, before, "");
    g_assert_cmpuint(osd_workbench_selection(bench)->len, ==, 2);
}

static void test_ungroup_loses_no_condition(void) {
    g_autoptr(OsdWorkbench) bench = bench_open(
        "group.osdproj", "<osdproject><screen id='s' cols='9' rows='1'><group shown-if='a'>"
                         "<label text='A' shown-if='b'/></group></screen></osdproject>");
    g_autoptr(OsdChange) change = bench_change(bench, "<group");
    g_autoptr(GError) error = NULL;
    osd_structure_ungroup(change);
    g_assert_false(osd_change_finish(change, &error));
    g_assert_cmpstr(error->message, ==,
                    "The group’s condition would be lost: the label in it has its own");
}

static void paint(OsdWorkbench *bench, int row, int from, int to, const OsdCellBrush *brush) {
    g_autoptr(GArray) stroke = g_array_new(FALSE, FALSE, sizeof(OsdSpot));
    osd_paint_extend_stroke(stroke, (OsdSpot){from, row});
    osd_paint_extend_stroke(stroke, (OsdSpot){to, row});
    g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(bench), NULL);
    osd_paint(change, osd_workbench_stage(bench), stroke, brush);
    bench_commit(bench, change);
}

static void test_paint(void) {
    static const OsdCellBrush dash = {.character = "-"};
    g_autofree char *before = NULL;
    g_autoptr(OsdWorkbench) bench = open_menu(&before);
    paint(bench, 9, -3, 9, &dash);
    paint(bench, 9, 8, 40, &dash);
    assert_difference(
        bench, before,
        "+<cell col='0' row='9' char='-' repeat='20'/>\n+<cell col='23' row='9' char='-'/>\n");
    paint(bench, 9, 5, 6, &(OsdCellBrush){.paper = "accent"});
    paint(bench, 9, 19, 23, NULL);
    assert_difference(bench, before,
                      "+<cell col='0' row='9' char='-' repeat='5'/>\n"
                      "+<cell col='5' row='9' paper='accent' repeat='2'/>\n"
                      "+<cell col='7' row='9' char='-' repeat='12'/>\n");
    paint(bench, 9, 0, 23, NULL);
    g_assert_cmpstr(bench_text(bench), ==, before);
}

/* From a project with nothing but a target, each gives a design without an error. */
static void test_stencils(void) {
    osd_test_write("dot.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='4' height='4'>"
                              "<rect width='4' height='4' fill='white'/></svg>");
    for (const OsdStencil *stencil = osd_stencils; stencil->id != NULL; stencil++) {
        g_autoptr(OsdWorkbench) bench =
            bench_open("empty.osdproj", "<osdproject>\n  <target chip=\"mtv130\"/>\n</osdproject>");
        g_autoptr(OsdChange) first = bench_change(bench, "<osdproject");
        osd_change_add_element(first, first->document->root, "screen");
        bench_commit(bench, first);
        g_autoptr(OsdChange) change = bench_change(bench, "<screen");
        const OsdLanding landing =
            osd_stencil_aim_anywhere(stencil, osd_workbench_stage(bench), NULL);
        osd_stencil_add(stencil, change, &landing, "dot.svg");
        bench_commit(bench, change);
        const OsdElement *added = osd_workbench_selected(bench);
        g_assert_cmpstr(added->name, ==, stencil->element);
        g_assert_cmpint(osd_stage_bounds(osd_workbench_stage(bench), added).y, ==, landing.cells.y);
        bench_assert_sound(bench);
    }
}

static void add_slider(OsdWorkbench *bench) {
    const OsdStencil *slider = osd_stencil_find("slider");
    g_autoptr(OsdChange) change = bench_change(bench, "<screen");
    const OsdLanding landing = osd_stencil_aim(slider, osd_workbench_stage(bench), (OsdSpot){5, 6});
    osd_stencil_add(slider, change, &landing, NULL);
    bench_commit(bench, change);
}

static void test_made_up_setting(void) {
    g_autofree char *before = NULL;
    g_autoptr(OsdWorkbench) bench = open_menu(&before);
    add_slider(bench);
    g_autoptr(OsdChange) removal = bench_change(bench, "<item setting=\"level\"");
    osd_structure_remove(removal);
    osd_placeholder_drop_unused(removal);
    bench_commit(bench, removal);
    g_assert_cmpstr(bench_text(bench), ==, before);

    add_slider(bench);
    g_autoptr(OsdChange) typing = bench_change(bench, "<label cols=\"11\" text=\"Level\"");
    osd_text_value_type(typing, typing->subjects->pdata[0], "text", "en", "Höhe");
    osd_placeholder_name_setting(typing, typing->subjects->pdata[0]);
    bench_commit(bench, typing);
    osd_test_assert_contains(bench_text(bench), "<number id=\"hohe\"");
    bench_assert_sound(bench);
}

static void test_copy_keeps_the_selection(void) {
    g_autofree char *before = NULL;
    g_autoptr(OsdWorkbench) bench = open_menu(&before);
    g_autoptr(OsdChange) pasting = bench_change(bench, "<item action=\"c\"");
    g_autofree char *clipping =
        osd_clipping_copy(osd_workbench_document(bench), NULL, pasting->subjects);
    osd_clipping_paste(pasting, NULL, clipping, osd_workbench_selected(bench));
    bench_commit(bench, pasting);
    for (const char *const *typed = (const char *[]){"d", "do", NULL}; *typed != NULL; typed++) {
        g_autoptr(OsdChange) typing =
            osd_change_new(osd_workbench_document(bench), osd_workbench_selection(bench));
        osd_edit_set_attribute(typing->edit, osd_workbench_selected(bench), "action", *typed);
        bench_commit(bench, typing);
    }
    g_autofree char *difference = bench_difference(bench, before);
    g_assert_cmpstr(difference, ==, "+<item action='do'><label text='C'/></item>\n");
}

typedef struct {
    const char *name, *written, *spelt;
} Condition;

static const Condition conditions[] = {
    {"terse", "a=x and b>=-3", "a = x and b >= -3"},
    {"toggles", "mute or not eco", "mute = on or eco != on"},
    {"negated", "not volume < 5", "volume >= 5"},
    {"names-like-operators", "order = android and note", "order = android and note = on"},
    {"blank", " ", NULL},
};

static void test_condition(gconstpointer data) {
    const Condition *row = data;
    g_autoptr(GPtrArray) clauses = osd_clauses_parse(row->written);
    g_autofree char *spelt = osd_clauses_to_condition(clauses);
    g_assert_cmpstr(spelt, ==, row->spelt);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/arrange", cases, test_case);
    OSD_TEST_ADD_ROWS("/arrange/condition", conditions, test_condition);
    g_test_add_func("/arrange/order-follows-rows", test_order_follows_rows);
    g_test_add_func("/arrange/drag-is-one-step", test_drag_is_one_step);
    g_test_add_func("/arrange/ungroup", test_ungroup);
    g_test_add_func("/arrange/ungroup-loses-no-condition", test_ungroup_loses_no_condition);
    g_test_add_func("/arrange/paint", test_paint);
    g_test_add_func("/arrange/stencils", test_stencils);
    g_test_add_func("/arrange/made-up-setting", test_made_up_setting);
    g_test_add_func("/arrange/copy-keeps-the-selection", test_copy_keeps_the_selection);
    return g_test_run();
}
