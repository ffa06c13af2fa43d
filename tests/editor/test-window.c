/* What is around the pages: the file, the bottom bar, the problems, the overviews and the export.
 */
#include "example.h"

static void test_follows_the_file(void) {
    desktop_open(example_write(NULL, NULL));
    desktop_click("Play");
    example_write(">Brightness<", ">Luminance<");
    EXPECT_RENDER("--lang", "en");
    example_write("</osdproject>", "</broken>");
    desktop_expect_text("File on disk", "no longer loads");
    example_write("0000ff", "ff0000");
    EXPECT_RENDER("--lang", "en");
    desktop_expect_gone("File on disk");
}

static void test_chips(void) {
    desktop_open(example_write(NULL, NULL));
    desktop_click("AL300");
    desktop_click("AL300");
    desktop_expect_active("AL300", TRUE);
    desktop_pick("Add or Remove a Chip", "Remove AL300");
    desktop_expect_gone("View > AL300");
    desktop_pick("Add or Remove a Chip", "Add *AL300");
    desktop_expect_active("AL300", TRUE);
    desktop_pick("Panel", "1024×600*");
    osd_test_assert_contains(desktop_save("menu.osdproj"),
                             "\n  <target chip=\"al300\" panel=\"tft-1024x600\"/>\n");
}

static void test_problems(void) {
    desktop_open(example_write(">Sprache<", ">Sprachauswahl<"));
    desktop_expect_text("Problems and Budgets", "1 error");
    desktop_click("Problems and Budgets");
    desktop_expect_text("Budgets", "Glyphs in the ROM");
    desktop_click("*“Sprachauswahl”*too long*");
    desktop_expect_active("View > de", TRUE);
    desktop_key("F5");
    desktop_expect_text("Open screen", "setup");
    desktop_key("ctrl+e");
    desktop_click("Export Now");
    desktop_expect_text("Summary", "too long");
    g_assert_false(g_file_test(osd_test_scratch("menu-mtv130"), G_FILE_TEST_EXISTS));
}

static void test_compare_and_map(void) {
    desktop_open(example_write("0000ff", "3040a0"));
    desktop_click("Compare");
    EXPECT_RENDER("--chip", "mtv130");
    EXPECT_RENDER("--chip", "tw8806");
    desktop_click("Comparison > T0947");
    desktop_click("Languages");
    desktop_pick("Screen to compare", "setup");
    EXPECT_RENDER("--chip", "t0947", "--screen", "setup", "--lang", "en");
    EXPECT_RENDER("--chip", "t0947", "--screen", "setup", "--lang", "de");
    desktop_click("Map");
    desktop_expect_text("Map of the screens > main", "The Menu key opens it");
    g_assert_cmpint(desktop_find("Map of the screens > setup").x, >,
                    desktop_find("Map of the screens > main").x);
}

static void look_at_every_page(DesktopOptions options) {
    desktop_open_with(example_write(">Sprache<", ">Sprachauswahl<"), options);
    desktop_key("F8");
    g_auto(GStrv) titles = g_strsplit(desktop_text("Pages"), "\n", -1);
    g_assert_cmpuint(g_strv_length(titles), >=, 9);
    for (char **title = titles; *title != NULL; title++) {
        g_autofree char *name = g_strconcat("Pages > ", *title, NULL);
        desktop_click(name);
        desktop_expect_active(name, TRUE);
        desktop_expect_usable();
    }
    desktop_key("F1");
    desktop_expect_text("", "Next language");
    desktop_key("Escape");
    desktop_expect_gone("Next language");
    desktop_key("ctrl+w");
    desktop_expect_exit();
}

static void test_pages(void) {
    look_at_every_page((DesktopOptions){0});
}

static void test_pages_dark_and_dense(void) {
    look_at_every_page((DesktopOptions){.dark = TRUE, .scale = 2});
}

static void test_no_display(void) {
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("env", "-u", "DISPLAY", "GDK_BACKEND=x11", osd_test_program(), "edit");
    g_assert_cmpint(run->status, ==, 1);
    osd_test_assert_contains(run->err, "cannot open the display");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/window/follows-the-file", test_follows_the_file);
    g_test_add_func("/window/chips", test_chips);
    g_test_add_func("/window/problems", test_problems);
    g_test_add_func("/window/compare-and-map", test_compare_and_map);
    g_test_add_func("/window/pages", test_pages);
    if (osd_test_long())
        g_test_add_func("/window/pages-dark-and-dense", test_pages_dark_and_dense);
    g_test_add_func("/window/no-display", test_no_display);
    return g_test_run();
}
