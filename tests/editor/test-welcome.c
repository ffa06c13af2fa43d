/* The editor without a project: templates, new projects and recent ones. */
#include "example.h"

#include <glib/gstdio.h>

static void test_template(void) {
    desktop_open(NULL);
    desktop_expect_usable();
    desktop_click("Desk Monitor");
    desktop_fill("Name", "");
    desktop_expect_sensitive("Create", FALSE);
    osd_test_write("taken.osdproj", "mine");
    desktop_type("taken");
    desktop_find("That folder has a project of this name.");
    desktop_expect_sensitive("Create", FALSE);
    desktop_fill("Name", "tv & radio");
    desktop_pick("Chip", "*TW8806");
    desktop_expect_usable();
    desktop_click("Create");
    desktop_find("tv & radio.osdproj");

    g_mkdir(osd_test_scratch("want"), 0700);
    OSD_TEST_RUN_OK("osdsmith", "new", "want/tv & radio.osdproj", "--chip", "tw8806");
    OSD_TEST_RUN_OK("cmp", "tv & radio.osdproj", "want/tv & radio.osdproj");
}

static void test_recent(void) {
    desktop_open(example_write(NULL, NULL));
    desktop_key("ctrl+q");
    desktop_expect_exit();
    desktop_open(NULL);
    desktop_click("Recent Projects > menu");
    desktop_find("menu.osdproj");
}

/* The pause is long enough for GTK to list the similar names, if the probe let it. */
static void test_open_among_similar_names(void) {
    enum { PAUSE_US = 400000 };
    g_mkdir(osd_test_scratch("menus-draft"), 0700);
    g_mkdir(osd_test_scratch("menus-as-shipped"), 0700);
    const char *path = osd_test_scratch("menus-as-shipped/tv.osdproj");
    g_assert_cmpint(g_rename(example_write(NULL, NULL), path), ==, 0);
    desktop_open(NULL);
    desktop_key("ctrl+o");
    desktop_find("Other Locations");
    desktop_key("ctrl+l");
    desktop_type(osd_test_scratch("menus-"));
    g_usleep(PAUSE_US);
    g_assert_false(desktop_has("menus-draft/"));
    desktop_choose_file(path);
    desktop_find("tv.osdproj");
    desktop_find("Screens");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/welcome/template", test_template);
    g_test_add_func("/welcome/recent", test_recent);
    g_test_add_func("/welcome/open-among-similar-names", test_open_among_similar_names);
    return g_test_run();
}
