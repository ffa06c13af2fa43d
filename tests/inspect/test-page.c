/* The editor's Bench page, under Xvfb. */
#include "desktop.h"

#define PICTURE "The chip's picture"

static const char *example(void) {
    g_autofree char *xml =
        osd_test_read(osd_test_source("tests/data/examples/desk-monitor.osdproj"));
    return osd_test_write("t.osdproj", xml);
}

static OsdRect expect_render(const char *keys) {
    OSD_TEST_RUN_OK("osdsmith", "render", "t.osdproj", "--keys", keys, "-o", "want.png");
    return desktop_expect("want.png");
}

/* `shown` is where the whole frame of 800×600 is on the screen. */
static void click_pixel(OsdRect shown, int x, int y) {
    const int zoom = shown.width / 800;
    desktop_do("mousemove %d %d click 1", shown.x + x * zoom, shown.y + y * zoom);
}

/* On the lower screen, the zoom buttons would hide a corner of the example's menu. */
static void open_bench(guint height) {
    desktop_open_with(example(), (DesktopOptions){.width = 1280, .height = height});
    desktop_click("Bench");
}

static void test_own_traffic(void) {
    open_bench(900);
    expect_render("");
    desktop_click("Down");
    expect_render("down");
    desktop_key("Right");
    expect_render("down,right");
    desktop_expect_text("Transfers", "key right");
    desktop_expect_usable();
}

static const char trace[] = "chip tw8806\nmodeline 40 800 840 968 1056 600 601 605 628\n"
                            "i2c 45 94 01\ni2c 45 99 05 f0\n" /* A few dots of RAM glyph 5. */
                            "i2c 45 9f 11 00 65 65 02 01\n"   /* Two cells at 100, 100. */
                            "i2c 45 94 00 00 00 41 17\n"      /* "A", white on blue. */
                            "i2c 50 00\n"
                            "i2c 45 94 80 00 01 05 46\nframes 3\n"; /* Glyph 5, yellow on red. */

static OsdRect open_trace(void) {
    open_bench(720);
    OSD_TEST_RUN_OK("osdsmith", "replay", osd_test_write("t.bus", trace), "-o", "want.png");
    desktop_click("Open Capture…");
    desktop_choose_file(osd_test_scratch("t.bus"));
    return desktop_expect("want.png");
}

static void test_trace(void) {
    click_pixel(open_trace(), 113, 101);
    desktop_expect_text("What made the pixel",
                        "A glyph's ink, ffff00\nCell: row 0, column 1, at display RAM 001\n"
                        "Glyph: 05 in RAM, dot 1 of line 1");
    desktop_expect_text("What made the pixel", "Window 1: 24×18 pixels at 100, 100");
    desktop_expect_text("Totals", "Step 7 of 7 · 31 bytes and 2.8 ms");
    desktop_click("Go to Its Last Change");
    desktop_expect_text("The step, decoded", "CODE cell 1 = 05");
    desktop_click("Display RAM");
    desktop_expect_text("The chip's display RAM", "04117 80546");
    desktop_click("Previous step");
    desktop_expect_text("The chip's display RAM", "04117 00000");
    desktop_expect_text("What made the pixel", "Glyph: 00 in ROM");
    desktop_expect_text("Transfers", "To 50, which the chip does not answer");
    desktop_click("Registers");
    desktop_expect_text("The chip's registers", "XUP");
    desktop_expect_usable();
    desktop_click("Font RAM");
    desktop_expect_usable();
    desktop_click("Messages (*)");
    desktop_expect_text("What is amiss", "does not answer: 1 to 50");

    desktop_click("Power-on");
    desktop_expect_text("What made the pixel", "The video");
    desktop_click("Step");
    desktop_key("End");
    desktop_expect_text("What made the pixel", "A glyph's ink");

    osd_test_write("t.bus", "chip tw8806\ni2c <b>\n");
    desktop_click("Start again");
    desktop_expect_text("What is amiss", "t.bus:2: error: '<b>' is not");
}

static void test_take_over(void) {
    open_trace();
    desktop_click("Make a Project…");
    desktop_choose_file(osd_test_scratch("new.osdproj"));
    desktop_expect_text("", "The project gives the same picture");
    desktop_click("Open It");
    desktop_find("new.osdproj");
    desktop_click("Play");
    desktop_expect("want.png");
}

static void test_firmware(void) {
    open_bench(900);
    /* With no timeout, so that a slow machine cannot close the menu. */
    OSD_TEST_RUN_OK("sh", "-c", "sed 's/ timeout=\"10\"//' t.osdproj >u.osdproj");
    OSD_TEST_RUN_OK("osdsmith", "export", "u.osdproj", "-o", "out");
    OSD_TEST_RUN_OK("make", "-C", "out/firmware");
    desktop_click("Run Firmware…");
    desktop_choose_file(osd_test_scratch("out/firmware/demo.ihx"));
    desktop_expect_text("On the bench", "after power-on");
    expect_render("");
    desktop_click("Down");
    desktop_key("Down Down Return");
    expect_render("down*3,enter");
    desktop_click("Pause");
    desktop_expect_usable();

    desktop_click("Run Firmware…");
    desktop_choose_file(osd_test_write("wild.hex", ":03000000021234B5\n:00000001FF\n"));
    desktop_expect_text("On the bench", "runs wild at code address 0000");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bench-page/own-traffic", test_own_traffic);
    g_test_add_func("/bench-page/trace", test_trace);
    g_test_add_func("/bench-page/take-over", test_take_over);
    g_test_add_func("/bench-page/firmware", test_firmware);
    return g_test_run();
}
