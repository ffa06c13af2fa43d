/* The Fonts page, with real clicks and keys. */
#include "desktop.h"
#include "neighbour.h"

#define PROJECT DESKTOP_COPY
#define DEJAVU "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"

static const char *open_fonts(void) {
    const char *text = desktop_open_copy("tests/editor/menu.osdproj");
    desktop_click("Fonts");
    return text;
}

/* Where the canvas, which keeps a margin of 20 pixels, has the dots of a glyph. */
typedef struct {
    int x, y, zoom;
} Dots;

static Dots find_dots(int width, int height) {
    const OsdRect canvas = desktop_find("Dots");
    const int zoom = MIN((canvas.width - 40) / width, (canvas.height - 40) / height);
    return (Dots){canvas.x + (canvas.width - width * zoom + zoom) / 2,
                  canvas.y + (canvas.height - height * zoom + zoom) / 2, zoom};
}

static void drag(Dots dots, int from_x, int from_y, int to_x, int to_y) {
    desktop_drag(dots.x + from_x * dots.zoom, dots.y + from_y * dots.zoom,
                 dots.x + to_x * dots.zoom, dots.y + to_y * dots.zoom);
}

static void choose_glyph(const char *query) {
    desktop_fill("Search Glyphs", query);
    desktop_key("Return");
    desktop_expect_text("Glyph", query);
}

static void expect_as_rendered(void) {
    OSD_TEST_RUN_OK("osdsmith", "render", PROJECT, "-o", "render.png");
    desktop_expect("render.png");
}

static void test_draw(void) {
    const char *first = open_fonts();
    g_assert_cmpstr(desktop_property("Dots", "is-focus"), ==, "TRUE");
    choose_glyph("B");
    desktop_expect_text("Uses", "Screen “main”: label “brightness”");
    desktop_expect_usable();
    const Dots dots = find_dots(12, 18);
    drag(dots, 0, 0, 11, 0);
    osd_test_assert_contains(desktop_save(PROJECT), "<glyph char=\"B\">\n      ############\n");
    expect_as_rendered();
    desktop_do("mousemove %d %d click 3", dots.x + dots.zoom, dots.y);
    osd_test_assert_contains(desktop_save(PROJECT), "\n      #.##########\n");
    desktop_key("ctrl+z ctrl+z");
    g_assert_cmpstr(desktop_save(PROJECT), ==, first);

    desktop_key("ctrl+shift+z");
    desktop_click("Revert to the Original");
    g_assert_null(strstr(desktop_save(PROJECT), "<glyph"));
}

static void test_icon(void) {
    open_fonts();
    desktop_click("New Glyph…");
    desktop_type("box");
    desktop_key("Return");
    desktop_expect_text("Glyph", "box");
    const Dots dots = find_dots(24, 18);
    desktop_click("Rectangle");
    desktop_click("Rectangle");
    desktop_expect_active("Rectangle", TRUE);
    drag(dots, 10, 0, 13, 2);
    desktop_click("Colour “accent”");
    desktop_key("g");
    drag(dots, 11, 1, 11, 1);
    desktop_key("m");
    drag(dots, 10, 0, 13, 2);
    drag(dots, 11, 1, 2, 1);
    desktop_key("Left ctrl+c Escape");
    const char *drawn = "colours=\"a=ffff00\">\n      ####....................\n      #aa#....";
    osd_test_assert_contains(desktop_save(PROJECT), drawn);
    desktop_expect_usable();

    choose_glyph("Q");
    desktop_key("Delete ctrl+v");
    osd_test_assert_contains(desktop_save(PROJECT), "....####....\n      ....####....\n");
}

static const char *write_flag(void) {
    g_autoptr(OsdFrame) flag = osd_frame_new(12, 18, 0xffffff);
    osd_frame_fill(flag, (OsdRect){1, 1, 3, 1}, 0xff0000);
    osd_frame_fill(flag, (OsdRect){4, 1, 2, 1}, 0x0000ff);
    g_assert_true(osd_frame_save(flag, osd_test_scratch("flag.png"), NULL));
    return osd_test_scratch("flag.png");
}

static void test_drop_and_paste_picture(void) {
    open_fonts();
    neighbour_drop_file(write_flag(), desktop_find("Dots"));
    desktop_find("Import Picture > As the Chip Shows It");
    desktop_expect_usable();
    desktop_click("Import Picture > Import");
    osd_test_assert_contains(desktop_save(PROJECT),
                             "<glyph name=\"flag\" colours=\"a=ff0000 b=0000ff\">\n"
                             "      ............\n      .aaabb......\n");

    choose_glyph("Q");
    neighbour_copy_picture(osd_test_scratch("flag.png"));
    desktop_key("ctrl+v");
    desktop_click("Paste Picture > Paste");
    osd_test_assert_contains(desktop_save(PROJECT),
                             "\"Q\">\n      ............\n      .#####......\n");
}

static void test_import_font(void) {
    open_fonts();
    desktop_pick("Add Font", "Import Font…");
    desktop_choose_file(osd_test_write("notes.ttf", "This is no font."));
    desktop_expect_text("Result", "not a TrueType");
    desktop_expect_sensitive("Import Font > Import", FALSE);
    desktop_click("Cancel");

    desktop_click("Pages > Screens");
    neighbour_drop_file(DEJAVU, desktop_find("Canvas"));
    desktop_expect_text("Result", "An outline font");
    desktop_expect_usable();
    desktop_click("Use It for All Text");
    desktop_click("Import Font > Import");
    osd_test_assert_contains(desktop_save(PROJECT), "rows=\"7\" font=\"dejavusans\"");
    OSD_TEST_RUN_OK("osdsmith", "render", PROJECT, "-o", "with-the-file.png");
    desktop_pick("Font Menu", "Size, Weight and Fallbacks…");
    desktop_expect_text("Font Properties > Name", "dejavusans");
    desktop_key("Escape");
    desktop_expect_gone("Font Properties");
    desktop_pick("Font Menu", "Store Used Glyphs in the Project");
    g_assert_null(strstr(desktop_save(PROJECT), ".ttf"));
    choose_glyph("B");
    desktop_expect("with-the-file.png");
}

int main(int argc, char **argv) {
    neighbour_take_over(argc, argv);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fonts-page/draw", test_draw);
    g_test_add_func("/fonts-page/icon", test_icon);
    g_test_add_func("/fonts-page/drop-and-paste-picture", test_drop_and_paste_picture);
    g_test_add_func("/fonts-page/import-font", test_import_font);
    return g_test_run();
}
