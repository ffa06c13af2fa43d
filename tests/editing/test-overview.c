/* What the editor tells about a project: its map, its problems in words, and an empty one. */
#include "chip/osd-chip-host.h"
#include "editing/session/osd-blank-project.h"
#include "editing/views/osd-problem-text.h"
#include "editing/views/osd-screen-map.h"
#include "osd-test-rows.h"
#include "osd-test.h"

#define SCREEN(id, inside) "<screen id='" id "' cols='9' rows='9'>" inside "</screen>"
#define OPENS(id) "<item opens='" id "'/>"

static OsdProject *load(const char *inside) {
    g_autofree char *text = g_strconcat(
        "<osdproject languages='en de it'><target chip='mtv130'/><target chip='al300'/>", inside,
        "</osdproject>", NULL);
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    return osd_project_load(osd_test_write("t.osdproj", text), diagnostics);
}

/* Each screen as id, column, row and way in; then each link. */
typedef struct {
    const char *name, *screens, *map;
} Map;

static const Map maps[] = {
    {"none", "", ""},
    {"tree",
     SCREEN("a", OPENS("b") OPENS("c") OPENS("b")) SCREEN("b", OPENS("d") OPENS("e"))
         SCREEN("c", "") SCREEN("d", "") SCREEN("e", ""),
     "a00M b10+ c12+ d20+ e21+ a>b a>c b>d b>e "},
    {"circle", SCREEN("a", OPENS("b") OPENS("a")) SCREEN("b", OPENS("a") OPENS("lost")),
     "a00M b10+ a>b b>a "},
    {"shortest-way", SCREEN("a", OPENS("b") OPENS("c")) SCREEN("b", OPENS("c")) SCREEN("c", ""),
     "a00M b10+ c11+ a>b a>c b>c "},
    {"unreachable", SCREEN("a", "") SCREEN("b", OPENS("c")) SCREEN("c", "") SCREEN("d", ""),
     "a01M b00? c10? d11? b>c "},
    {"tabs",
     SCREEN("a", "<tabs item-cols='2'><tab id='b'>" OPENS("d") "</tab><tab id='c'/></tabs>")
         SCREEN("d", ""),
     "a00M b10+ c11+ d20+ a>b a>c b>d "},
    {"keys",
     "<keys><on key='back' opens='b'/></keys>" SCREEN("a", "<on key='left' opens='c'/>")
         SCREEN("b", "") SCREEN("c", "") "<screen id='d' cols='9' rows='9' opened-by='firmware'/>",
     "a00M b01K c10+ d11F a>c "},
};

static void test_map(gconstpointer data) {
    const Map *row = data;
    g_autoptr(OsdProject) project = load(row->screens);
    g_autoptr(OsdScreenMap) map = osd_screen_map_new(project, 2);
    const OsdNamed *const *screens = (const OsdNamed *const *)project->screens->pdata;
    g_autoptr(GString) text = g_string_new("");
    for (guint i = 0; i < map->places->len; i++) {
        const OsdMapPlace *place = &g_array_index(map->places, OsdMapPlace, i);
        g_string_append_printf(text, "%s%u%u%c ", screens[i]->id, place->column, place->row,
                               "?+MKF"[place->way_in]);
    }
    for (guint i = 0; i < map->links->len; i++) {
        const OsdMapLink *link = &g_array_index(map->links, OsdMapLink, i);
        g_string_append_printf(text, "%s>%s ", screens[link->from]->id, screens[link->to]->id);
    }
    g_assert_cmpstr(text->str, ==, row->map);
}

static void test_problem_words(void) {
    g_autoptr(OsdProject) project = load("");
    char cause[] = "<label> \"<b> in it on mtv130\" (the string 'x' in de) is too long for al300; "
                   "give it opened-by=\"firmware\"";
    const OsdDiagnostic problem = {.cause = cause};
    g_autofree char *text = osd_problem_plain_text(&problem);
    g_assert_cmpstr(text, ==,
                    "Label “<b> in it on mtv130” (the string “x” in de) is too long for AL300; "
                    "give it opened by “firmware”");
    g_assert_cmpstr(osd_problem_target(&problem, project)->chip, ==, "al300");
    g_assert_cmpstr(osd_problem_language(&problem, project)->named.id, ==, "de");
}

static void test_blank_project(void) {
    for (guint i = 0; i < osd_chip_count(); i++) {
        g_autofree char *name = g_strdup_printf("<%u> & \".osdproj", i);
        if (osd_chip_get(i)->compiler == NULL)
            continue;
        g_assert_true(osd_blank_project_write(osd_chip_get(i), osd_test_scratch(name), NULL));
        g_assert_false(osd_blank_project_write(osd_chip_get(i), osd_test_scratch(name), NULL));
        OSD_TEST_RUN_OK("osdsmith", "check", name);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/map", maps, test_map);
    g_test_add_func("/problem/words", test_problem_words);
    g_test_add_func("/blank-project", test_blank_project);
    return g_test_run();
}
