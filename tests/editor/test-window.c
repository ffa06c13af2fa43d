/* The window shows the frames of `render`, and exports the files of `export`. */
#include "desktop.h"

/* With no timeout, so that a slow machine does not see the menu close. */
static const char *write_example(const char *old, const char *replacement) {
    const char *path = osd_test_source("projects/desk-monitor.osdproj");
    g_autofree char *xml =
        old != NULL ? osd_test_read_with(path, old, replacement) : osd_test_read(path);
    g_autoptr(GString) text = g_string_new(xml);
    g_string_replace(text, " timeout=\"10\"", "", 0);
    return osd_test_write("menu.osdproj", text->str);
}

#define EXPECT_RENDER(...)                                                                         \
    do {                                                                                           \
        OSD_TEST_RUN_OK("osdsmith", "render", "menu.osdproj", "-o", "want.png", __VA_ARGS__);      \
        desktop_expect("want.png");                                                                \
    } while (0)

static void open_example(void) {
    desktop_open(write_example(NULL, NULL));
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
    write_example(">Brightness<", ">Luminance<");
    EXPECT_RENDER("--lang", "en");
    write_example("</osdproject>", "</broken>");
    desktop_find("*no longer loads*");
    write_example("0000ff", "ff0000");
    EXPECT_RENDER("--lang", "en");
}

static void test_opens_once_mended(void) {
    desktop_open(write_example("</osdproject>", "</broken>"));
    desktop_find("*cannot be opened");
    write_example(NULL, NULL);
    desktop_click("Play");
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
    g_test_add_func("/window/opens-once-mended", test_opens_once_mended);
    g_test_add_func("/window/export", test_export);
    g_test_add_func("/window/no-display", test_no_display);
    return g_test_run();
}
