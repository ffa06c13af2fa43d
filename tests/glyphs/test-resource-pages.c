/* The pages of colours, strings and settings, with real clicks and keys. */
#include "desktop.h"

#define PROJECT DESKTOP_COPY

static const char *open_page(const char *page) {
    const char *text = desktop_open_copy("tests/editor/menu.osdproj");
    desktop_click(page);
    return text;
}

static void type_line(const char *text) {
    desktop_type(text);
    desktop_key("Return");
}

static void test_colours(void) {
    open_page("Colours");
    desktop_click("Add Colour");
    type_line("sky");
    desktop_click("Colour Table > paper");
    desktop_fill("Red Value", "136");
    desktop_fill("Green Value", "136");
    desktop_key("Tab");
    desktop_expect_text("Contrasts", "“ink” on “paper” (MTV130)\nPoor, 1.0:1");
    desktop_find("Colour Table > Differs");
    desktop_expect_usable();

    desktop_click("Delete Colour");
    desktop_expect_text("Places", "Screen “main”: window\nScreen “setup”: window");
    desktop_pick("Use Instead", "sky");
    desktop_click("Delete");
    const char *text = desktop_save(PROJECT);
    osd_test_assert_contains(text, "fill=\"sky\"");
    g_assert_null(strstr(text, "paper"));

    desktop_click("Add Theme…");
    desktop_key("Return");
    desktop_click("Colour Table > sky");
    desktop_fill("Green Value", "0");
    desktop_key("Tab");
    osd_test_assert_contains(desktop_save(PROJECT),
                             "<palette id=\"night\">\n    <colour id=\"sky\" rgb=\"0000ff\"/>");
}

static void test_strings(void) {
    const char *first = open_page("Strings");
    desktop_click("Add Language…");
    type_line("french");
    type_line("Image");
    desktop_type("Luminance <forte>");
    desktop_expect_text("Fit", "Too long: it needs 17 cells, and has 11.");
    desktop_expect_usable();
    desktop_key("Escape");
    desktop_expect_text("Fit", "Missing");
    osd_test_assert_contains(desktop_save(PROJECT), "Bild</text><text lang=\"fr\">Image</text>");

    desktop_pick("Translators", "Export Strings…");
    desktop_click("Export Strings > Export…");
    desktop_choose_file(osd_test_scratch("fr.csv"));
    desktop_expect_file("fr.csv");
    g_autofree char *returned = osd_test_read_with(osd_test_scratch("fr.csv"), "Image", "Tableau");
    desktop_pick("Translators", "Import Strings…");
    desktop_choose_file(osd_test_write("back.csv", returned));
    desktop_expect_text("Changes", "Image  →  Tableau");
    desktop_expect_usable();
    desktop_click("Import Strings > Import");
    desktop_find("String Table > Tableau");

    desktop_pick("Language Menu", "Remove Language");
    desktop_click("Delete");
    g_assert_cmpstr(desktop_save(PROJECT), ==, first);

    desktop_click("String Table > Kontrast");
    type_line("Kontrastregler");
    desktop_expect_text("String Table", "Kontrastregler\n+3");
    desktop_key("Escape");
    desktop_click("String Table > contrast");
    desktop_key("F2");
    type_line("Gain");
    osd_test_assert_contains(desktop_save(PROJECT), "text=\"@Gain\"");
    desktop_fill("Search Strings", "Gain");
    desktop_expect_gone("String Table > brightness");
    desktop_find("String Table > Gain");
}

static void test_settings(void) {
    open_page("Settings");
    desktop_click("Setting Table > 75");
    desktop_key("Left Left");
    type_line("60");
    desktop_click("Setting Table > contrast");
    desktop_expect_usable();
    desktop_fill("Name", "gain");
    desktop_key("Return");
    desktop_pick("Add Setting", "Choice");
    type_line("aspect");
    desktop_click("Add Option");
    type_line("Wide");
    desktop_click("Move Up");
    const char *text = desktop_save(PROJECT);
    osd_test_assert_contains(text, "id=\"gain\" min=\"0\" max=\"60\" step=\"5\" default=\"60\"");
    osd_test_assert_contains(text, "<item row=\"3\" setting=\"gain\">");
    osd_test_assert_contains(text,
                             "<choice id=\"aspect\">\n      <option id=\"one\" text=\"One\"/>\n"
                             "      <option id=\"wide\"");

    desktop_click("Setting Table > gain");
    desktop_click("Uses > Screen “main”: item “gain”");
    desktop_expect_active("Screens", TRUE);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/resource-pages/colours", test_colours);
    g_test_add_func("/resource-pages/strings", test_strings);
    g_test_add_func("/resource-pages/settings", test_settings);
    return g_test_run();
}
