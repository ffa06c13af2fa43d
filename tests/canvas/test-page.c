/* The Screens page, with real clicks and keys. */
#include "desktop.h"

enum { COLS = 24, ROWS = 10, CELL_WIDTH = 12, CELL_HEIGHT = 18 };

#define MENU "menu.osdproj"

static OsdRect screen; /* Where the first screen's cells are on the desktop. */

/* Finds the screen by `render`'s pixels, short of the edge where the canvas draws its marks. */
static void open_menu(void) {
    desktop_open_copy("tests/canvas/" MENU);
    OSD_TEST_RUN_OK("osdsmith", "render", MENU, "-o", "want.png");
    OSD_TEST_RUN_OK("convert", "want.png", "-trim", "+repage", "-shave", "12x18", "inner.png");
    const OsdRect inner = desktop_expect("inner.png");
    const int zoom = inner.width / ((COLS - 2) * CELL_WIDTH);
    screen = (OsdRect){inner.x - zoom * CELL_WIDTH, inner.y - zoom * CELL_HEIGHT,
                       zoom * COLS * CELL_WIDTH, zoom * ROWS * CELL_HEIGHT};
}

static int x_of(double col) {
    return screen.x + (int)((col + 0.5) * screen.width / COLS);
}

static int y_of(double row) {
    return screen.y + (int)((row + 0.5) * screen.height / ROWS);
}

static void click_cell(int col, int row) {
    const OsdRect canvas = desktop_find("Canvas");
    desktop_click_at("Canvas", x_of(col) - canvas.x, y_of(row) - canvas.y);
}

static void drag_cells(double col, double row, double to_col, double to_row) {
    desktop_drag(x_of(col), y_of(row), x_of(to_col), y_of(to_row));
}

static void expect_saved(const char *part) {
    osd_test_assert_contains(desktop_save(MENU), part);
}

static void expect_undone(const char *keys) {
    g_autofree char *first = osd_test_read(osd_test_source("tests/canvas/" MENU));
    desktop_key(keys);
    g_assert_cmpstr(desktop_save(MENU), ==, first);
}

static void test_pointer(void) {
    open_menu();
    desktop_expect_usable();
    drag_cells(13, 1, 16, 7);
    expect_saved("<label col=\"15\" row=\"7\" text=\"Two\"/>");
    drag_cells(17.5, 7, 19.5, 7);
    expect_saved("text=\"Two\" cols=\"5\"/>");
    expect_undone("ctrl+z ctrl+z");

    /* A second click goes into the item. */
    click_cell(12, 2);
    click_cell(12, 2);
    desktop_key("Right ctrl+Left");
    expect_saved("<bar col=\"11\" cols=\"7\"/>");
    drag_cells(22, 0, 3, 1);
    desktop_expect_text("Properties", "2 Elements");
    desktop_click("Align Left");
    expect_saved("<label col=\"2\" row=\"1\" text=\"Two\"/>");
    desktop_key("Delete");
    g_assert_null(strstr(desktop_save(MENU), "\"Two\""));
    expect_undone("ctrl+z ctrl+z ctrl+z ctrl+z");

    const OsdRect slider = desktop_find("Add Slider");
    desktop_drag(slider.x + 20, slider.y + 20, x_of(9), y_of(6));
    desktop_expect_text("Properties > Setting", "level");
    desktop_key("Return");
    desktop_type("Bass");
    desktop_key("Return");
    expect_saved("<item setting=\"bass\" col=\"1\" row=\"6\">");
    desktop_key("F2");
    desktop_type("Dropped");
    desktop_key("Escape b");
    drag_cells(1, 8, 6, 8);
    expect_saved("<cell col=\"1\" row=\"8\" char=\"*\" repeat=\"6\"/>");
    desktop_expect_usable();
    expect_undone("ctrl+z ctrl+z ctrl+z");
}

static void drag_row(const char *name, const char *to, double height) {
    const OsdRect from = desktop_find(name);
    const OsdRect onto = desktop_find(to);
    desktop_drag(from.x + 30, from.y + from.height / 2, onto.x + 75,
                 onto.y + (int)(onto.height * height));
}

static void test_tree_and_clipboard(void) {
    open_menu();
    drag_row("Layers Tree > End", "Layers Tree > Menu", 0.1);
    DESKTOP_AWAIT(strstr(desktop_save(MENU), "text=\"End\"/>\n    <label col=\"2\"") != NULL,
                  "the row moves");
    drag_row("Layers Tree > Two", "Layers Tree > Volume", 0.5);
    DESKTOP_AWAIT(strstr(desktop_save(MENU), "text=\"Two\"/>\n    </item>") != NULL,
                  "the row goes in");
    expect_undone("ctrl+z ctrl+z");

    desktop_click("Layers Tree > Volume");
    desktop_key("ctrl+c");
    desktop_click("Layers Tree > more");
    desktop_key("ctrl+v");
    desktop_expect_text("Properties > Setting", "volume");
    expect_saved("</list>\n    <item row=\"3\" setting=\"volume\">");
    desktop_right_click("Layers Tree > more");
    desktop_click("Duplicate");
    expect_saved("<screen id=\"more-2\"");

    /* Undoing the paste turns to its screen. */
    desktop_key("ctrl+z");
    desktop_click("Layers Tree > main");
    desktop_key("ctrl+z");
    desktop_expect_text("Properties > Name", "more");
}

static void test_properties(void) {
    open_menu();
    desktop_fill("Properties > Name", "more");
    desktop_expect_text("Properties", "already called");
    desktop_fill("Properties > Name", "home");
    desktop_click("Layers Tree > End");
    desktop_pick("Properties > Colour", "accent");
    desktop_fill("Properties > Row", "8");
    desktop_pick("Text Translation", "Make It Translatable");
    desktop_click("When It Shows");
    desktop_click("Shown if");
    desktop_click("Add a Condition");
    desktop_pick("Which Setting", "input");
    desktop_pick("Comparison", "is not");
    desktop_pick("Its Option", "dvi");
    desktop_expect_usable();
    desktop_key("Escape");
    expect_saved("<screen id=\"home\"");
    expect_saved("row=\"8\" text=\"@end\" colour=\"accent\" shown-if=\"input != dvi\"/>");
    desktop_click("Clear Colour");
    desktop_pick("Add to It", "Override");
    desktop_fill("Properties > Column", "3");
    expect_saved("shown-if=\"input != dvi\">\n      <override lang=\"de\" col=\"3\"/>");

    desktop_click("Project");
    desktop_click("Project Tree > TW8806");
    desktop_pick("Add to It", "Board");
    desktop_expect_sensitive("MOSI", FALSE);
    desktop_expect_text("Properties", "The TW8806 has no SPI");
    desktop_pick("SCL", "P0.3");
    expect_saved("<board scl=\"P0.3\"/>");
    desktop_expect_usable();
}

static void test_problem(void) {
    g_autofree char *text = osd_test_read_with(osd_test_source("tests/canvas/" MENU), "text=\"B\"",
                                               "text=\"Far too long for it\"");
    desktop_open_with(osd_test_write(MENU, text), (DesktopOptions){.dark = TRUE});
    desktop_key("F8");
    desktop_click("Label*is too long*");
    desktop_expect_text("Properties", "too long");
    desktop_fill("Properties > Text", "B");
    desktop_expect_gone("Properties > *too long*");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/screens/pointer", test_pointer);
    g_test_add_func("/screens/tree-and-clipboard", test_tree_and_clipboard);
    g_test_add_func("/screens/properties", test_properties);
    g_test_add_func("/screens/problem", test_problem);
    return g_test_run();
}
