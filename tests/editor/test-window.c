/* The window shows the frames of `render`, and exports the files of `export`. */
#include "example.h"

static void open_example(void) {
    desktop_open(example_write(NULL, NULL));
    desktop_click("Play");
    EXPECT_RENDER("--lang", "en");
}

static void test_keyboard(void) {
    open_example();
    desktop_key("Right Right Down Left");
    EXPECT_RENDER("--keys", "right,right,down,left");
    desktop_key("Up Up Return Right");
    EXPECT_RENDER("--keys", "up,enter,right");
    desktop_key("Escape");
    EXPECT_RENDER("--keys", "right,right,down,left,up,up,enter,right,back");
    desktop_key("m m");
    EXPECT_RENDER("--keys", "right,right,down,left,up,up,enter,right,back,menu,menu");
}

static void test_buttons(void) {
    open_example();
    desktop_click("Down");
    desktop_click("Right");
    EXPECT_RENDER("--keys", "down,right");
    desktop_click("de");
    EXPECT_RENDER("--keys", "down,right", "--lang", "de");
    desktop_click("TW8806");
    desktop_click("Right");
    EXPECT_RENDER("--chip", "tw8806", "--keys", "down,right*2", "--lang", "de");
}

static void test_follows_the_file(void) {
    open_example();
    example_write(">Brightness<", ">Luminance<");
    EXPECT_RENDER("--lang", "en");
    example_write("</osdproject>", "</broken>");
    desktop_find("*no longer loads*");
    example_write("0000ff", "ff0000");
    EXPECT_RENDER("--lang", "en");
}

static void test_export(void) {
    open_example();
    desktop_key("ctrl+e");
    desktop_click("Export Now");
    desktop_expect_file("menu-mtv130/report.html");
    OSD_TEST_RUN_OK("osdsmith", "export", "menu.osdproj", "-o", "want");
    OSD_TEST_RUN_OK("diff", "-r", "want", "menu-mtv130");
}

static void test_no_display(void) {
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("env", "-u", "DISPLAY", "GDK_BACKEND=x11",
                     g_test_get_filename(G_TEST_BUILT, "..", "app", "osdsmith", NULL), "edit");
    g_assert_cmpint(run->status, ==, 1);
    osd_test_assert_contains(run->err, "cannot open the display");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/window/keyboard", test_keyboard);
    g_test_add_func("/window/buttons", test_buttons);
    g_test_add_func("/window/follows-the-file", test_follows_the_file);
    g_test_add_func("/window/export", test_export);
    g_test_add_func("/window/no-display", test_no_display);
    return g_test_run();
}
