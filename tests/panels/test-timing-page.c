/* The Timing page, under real clicks. */
#include "desktop.h"
#include "monitor.h"

static void open_page(const char *target) {
    monitor_write(target, NULL);
    desktop_open("m.osdproj");
    desktop_click("Timing");
}

static guint count_colour(const OsdFrame *screen, OsdRect line, OsdRgb colour) {
    guint count = 0;
    for (int x = line.x; x < line.x + line.width; x++)
        count += osd_frame_row(screen, line.y)[x] == colour;
    return count;
}

/* Along a line through the menu: 128 pixels of sync, 88 of back porch, and 40 of front porch. */
static gboolean is_to_scale(void) {
    OsdRect line = desktop_find("Frame to Scale");
    line.y += line.height * 3 / 4;
    g_autoptr(OsdFrame) screen = desktop_screen();
    const int sync = (int)count_colour(screen, line, 0x3584e4);
    return sync > 40 && ABS((int)count_colour(screen, line, 0x55565c) - sync * 88 / 128) <= 2 &&
           ABS((int)count_colour(screen, line, 0x8c8d94) - sync * 40 / 128) <= 2;
}

static void test_panel(void) {
    open_page("<target chip='tw8806' panel='svga'/>");
    desktop_expect_text("Rates", "800×600 · 40 MHz · 37.88 kHz · 60.32 Hz");
    desktop_expect_text("Horizontal Sync", "128\n3.2 µs");
    desktop_expect_text("Vertical Menu", "54\nfrom 273");
    DESKTOP_AWAIT(is_to_scale(), "the bands are not to scale");
    desktop_expect_usable();

    desktop_fill("Modeline", "140 800 840 968 1056 600 601 605 628");
    desktop_key("Return");
    desktop_expect_text("Limits of the Chip", "140 MHz");
    desktop_find("Limits of the Chip > Past a limit");
    desktop_fill("Modeline", "nonsense");
    desktop_key("Return");
    desktop_find("A modeline has nine numbers*");
    osd_test_assert_contains(desktop_save("m.osdproj"), "140.0 800 840");

    osd_test_write("own.osdpanel", "name = Mine\nmodeline = 9 480 482 523 525 272 274 284 286\n");
    desktop_click("Open a Panel File or EDID");
    desktop_choose_file(osd_test_scratch("own.osdpanel"));
    desktop_expect_text("Rates", "480×272");
    osd_test_assert_contains(desktop_save("m.osdproj"),
                             "<target chip='tw8806' panel='own.osdpanel'/>");
}

static void test_modes_and_scaler(void) {
    open_page("<target chip='al300' panel='xga'/>");
    desktop_pick("Add Mode", "640×480 at 60 Hz*");
    desktop_expect_text("Rates", "1024×768 · 67.67 MHz");
    desktop_click("Show Input");
    desktop_expect_text("Rates", "640×480 · 25.175 MHz");
    desktop_click("Export its timing and clock");
    desktop_expect_text("Register Values", "14 = 99  HRATIO");
    desktop_expect_usable();
    osd_test_assert_contains(desktop_save("m.osdproj"), "<scaler/>");
    desktop_click("Remove “vga”");
    desktop_expect_text("Rates", "1024×768 · 65 MHz");
    g_assert_null(strstr(desktop_save("m.osdproj"), "<mode"));
}

/* Whether some white pixel has come apart into red, green and blue. */
static gboolean shows_stripes(void) {
    g_autoptr(OsdFrame) screen = desktop_screen();
    for (guint i = 0; i + 4 < screen->width * screen->height; i++) {
        if (screen->pixels[i] == 0xff5959 && screen->pixels[i + 2] == 0x59ff59 &&
            screen->pixels[i + 4] == 0x5959ff)
            return TRUE;
    }
    return FALSE;
}

/* The X server says that it has 96 pixels an inch, so a pixel of 0.529 mm is two of them. */
static void test_look(void) {
    osd_test_write("own.osdpanel",
                   "modeline = 6.4 320 340 370 408 240 244 247 262\nsize-mm = 169.4 127\n");
    monitor_write("<target chip='tw8806' panel='own'/>", NULL);
    desktop_open("m.osdproj");
    desktop_click("Play");
    desktop_click("Panel’s Look");
    desktop_click("Actual Size");
    desktop_expect_text("Actual Size", "100 %");
    desktop_click("True Size of the Panel");
    desktop_expect_text("Actual Size", "200 %");
    g_assert_false(shows_stripes());
    desktop_click("Actual Size");
    for (guint i = 0; i < 4; i++)
        desktop_click("Zoom In");
    desktop_expect_text("Actual Size", "600 %");
    DESKTOP_AWAIT(shows_stripes(), "there are no stripes");
}

static void test_menu_follows_the_mode(void) {
    monitor_write(
        "<target chip='mtv130' panel='vga'><mode id='vga'/><mode id='sxga'/></target>",
        "<choice id='s' role='input-mode'><option id='vga'/><option id='sxga'/></choice>");
    desktop_open("m.osdproj");
    desktop_click("Timing");
    desktop_expect_text("Horizontal Menu", "120\n");
    desktop_click("Modes > sxga");
    desktop_expect_text("Rates", "1280×1024");
    desktop_expect_text("Horizontal Menu", "240\n");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/timing/panel", test_panel);
    g_test_add_func("/timing/modes-and-scaler", test_modes_and_scaler);
    g_test_add_func("/timing/menu-follows-the-mode", test_menu_follows_the_mode);
    g_test_add_func("/look/stripes-and-true-size", test_look);
    return g_test_run();
}
