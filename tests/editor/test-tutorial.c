/* The walk of docs/tutorial.md: from an empty project to an export, by clicks and keys alone. It
 * rebuilds menu.osdproj, and must come to the same pixels.
 *
 * With OSD_TUTORIAL_PICTURES set to a folder, it takes the manual's screenshots too. */
#include "example.h"

#define VIDEO "485058"

static void take_picture(const char *name) {
    const char *folder = g_getenv("OSD_TUTORIAL_PICTURES");
    desktop_expect_usable();
    if (folder == NULL)
        return;
    /* For the pictures that threads make. */
    desktop_do("mousemove 0 0 sleep 3");
    desktop_screenshot(osd_test_scratch("shot.ppm"));
    g_autofree char *whole = g_canonicalize_filename(folder, NULL);
    g_autofree char *path = g_strdup_printf("PNG8:%s/%s.png", whole, name);
    OSD_TEST_RUN_OK("convert", "shot.ppm", "-shave", "4x4", "+repage", "+dither", "-colors", "256",
                    "-strip", "-quality", "90", path);
}

static void set(const char *property, const char *value) {
    g_autofree char *name = g_strconcat("Properties > ", property, NULL);
    desktop_fill(name, value);
    desktop_key("Return");
}

static void add_row(const char *button, const char *text) {
    desktop_click(button);
    desktop_key("Return");
    desktop_type(text);
    desktop_key("Return");
}

static void add_title(const char *text, const char *width) {
    desktop_click("Add Label");
    desktop_type(text);
    desktop_key("Return");
    set("Width", width);
    desktop_pick("Properties > Align", "Centre");
}

static void retype(const char *cell, const char *text) {
    desktop_double_click(cell);
    desktop_key("ctrl+a");
    desktop_type(text);
    desktop_key("Return");
}

static void begin(void) {
    desktop_open_with(NULL, (DesktopOptions){.video = VIDEO});
    take_picture("welcome");
    desktop_click("Empty Project");
    desktop_fill("Name", "desk");
    desktop_pick("Chip", "*MTV130");
    desktop_click("Create");
}

static void lay_out_main_screen(void) {
    add_title("Picture", "24");
    add_row("Add Slider", "Brightness");
    set("Row", "2");
    add_row("Add Slider", "Contrast");
    add_row("Add Choice", "Input");
    add_row("Add Item", "Setup");
    desktop_pick("Properties > Opens", "New Screen");
    take_picture("window");
}

static void lay_out_setup_screen(void) {
    desktop_click("Layers Tree > setup");
    set("Width", "22");
    set("Height", "5");
    add_title("Setup", "20");
    desktop_click("Add Choice");
    desktop_pick("Properties > Setting", "Choice of Languages");
    set("Text", "Language");
    set("Row", "2");
    add_row("Add Item", "Reset");
    desktop_click("Properties > Action");
    desktop_type("factory_reset");
    desktop_key("Return");
}

static void define_settings(void) {
    desktop_click("Pages > Settings");
    desktop_click("Setting Table > contrast");
    set("Step", "5");
    set("Default", "75");
    retype("Setting Table > One", "VGA");
    retype("Setting Table > Two", "DVI");
}

static void translate(void) {
    static const char *const german[] = {"VGA",     "DVI",   "Bild",    "Helligkeit",  "Kontrast",
                                         "Eingang", "Gerät", "Sprache", "Zurücksetzen"};
    desktop_click("Pages > Strings");
    desktop_click("Make Them Translatable");
    desktop_click("Add Language…");
    desktop_type("German");
    desktop_key("Return");
    for (gsize i = 0; i < G_N_ELEMENTS(german); i++) {
        desktop_type(german[i]);
        desktop_key("Return");
    }
    desktop_expect_text("Problems and Budgets", "No problems");
    take_picture("strings");
}

static void play(void) {
    desktop_click("View > en");
    desktop_click("Pages > Play");
    desktop_click("Restart");
    desktop_key("Right Down Left Down Right");
    EXPECT_RENDER("--video", VIDEO, "--keys", "right,down,left,down,right");
    desktop_key("Down Return Right");
    EXPECT_RENDER("--video", VIDEO, "--keys", "up,enter,right");
    desktop_key("Down Return Escape");
    EXPECT_RENDER("--video", VIDEO, "--keys",
                  "right,down,left,down,right,down,enter,right,down,enter,back");
    desktop_expect_text("Calls", "Action: factory_reset\nChange: language = de");
    take_picture("play");
}

static void draw_icon(void) {
    desktop_click("Pages > Fonts");
    desktop_click("New Glyph…");
    desktop_fill("Name", "sun");
    desktop_click("Add");
    desktop_click("Ellipse*");
    const OsdRect dots = desktop_find("Dots");
    const int x = dots.x + dots.width / 2;
    const int y = dots.y + dots.height / 2;
    const int radius = dots.width / 4;
    desktop_drag(x - radius, y - radius, x + radius, y + radius);
    desktop_click("Fill*");
    desktop_click("Dots");

    desktop_click("Pages > Screens");
    desktop_click("Layers Tree > main");
    desktop_click("Add Icon");
    desktop_pick("Properties > Icon", "sun");
    set("Column", "12");
    desktop_click("Pages > Fonts");
    take_picture("fonts");
}

static void compare_chips(void) {
    desktop_pick("Add or Remove a Chip", "Add *TW8806");
    desktop_click("Pages > Compare");
    desktop_expect_text("Problems and Budgets", "No problems");
}

static void export(void) {
    const char *saved = desktop_save("desk.osdproj");
    osd_test_assert_contains(saved, "<glyph name=\"sun\"");
    osd_test_assert_contains(saved, "..########");
    OSD_TEST_RUN_OK("osdsmith", "render", "desk.osdproj", "--chip", "tw8806", "--lang", "de",
                    "--video", VIDEO, "-o", "want.png");
    desktop_expect("want.png");
    desktop_click("Export…");
    desktop_click("Export Now");
    desktop_find("Exported * files");
    desktop_expect_usable();
    OSD_TEST_RUN_OK("osdsmith", "export", "desk.osdproj", "--chip", "tw8806", "-o", "want");
    OSD_TEST_RUN_OK("diff", "-r", "want", "desk-tw8806");
    desktop_click("Close");
    desktop_key("ctrl+q");
    desktop_expect_exit();
}

static void test_walk(void) {
    example_write(NULL, NULL);
    begin();
    lay_out_main_screen();
    lay_out_setup_screen();
    define_settings();
    translate();
    play();
    draw_icon();
    compare_chips();
    export();
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tutorial/walk", test_walk);
    return g_test_run();
}
