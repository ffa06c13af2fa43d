/* Play mode shows the frames of `render`, in real time. */
#include "example.h"

static void play(const char *old, const char *replacement) {
    desktop_open(example_write(old, replacement));
    desktop_click("Play");
}

static void test_keyboard(void) {
    play(NULL, NULL);
    g_assert_cmpstr(desktop_property("The running menu", "has-focus"), ==, "TRUE");
    desktop_key("Right Right Down Left");
    EXPECT_RENDER("--keys", "right,right,down,left");
    desktop_expect_text("Calls", "contrast = 70\nChange: brightness = 52\nChange: brightness = 51");
    desktop_key("Up Up Return Down Return");
    EXPECT_RENDER("--keys", "up,enter,down");
    desktop_expect_text("Open screen", "setup");
    desktop_expect_text("Calls", "Action: factory_reset");
    desktop_key("Escape m");
    desktop_expect_text("Open screen", "Closed");
    desktop_click("Restart");
    EXPECT_RENDER("--lang", "en");
}

static void test_buttons(void) {
    play(NULL, NULL);
    desktop_click("Down");
    desktop_click("Right");
    desktop_click("de");
    desktop_click("TW8806");
    desktop_click("Right");
    EXPECT_RENDER("--chip", "tw8806", "--keys", "down,right*2", "--lang", "de");
    desktop_pick("Running settings > input", "dvi");
    desktop_click("Running settings > brightness");
    desktop_fill("Value", "7");
    desktop_expect_usable();
    desktop_key("Return");
    EXPECT_RENDER("--chip", "tw8806", "--keys", "down,right*2", "--lang", "de", "--set",
                  "input=dvi", "--set", "brightness=7");
}

static void test_held_key_and_timeout(void) {
    play("<screen id=\"main\"", "<screen timeout=\"1\" id=\"main\"");
    desktop_do("keydown Right");
    desktop_expect_text("Calls", "brightness = 54");
    desktop_do("keyup Right");
    desktop_expect_text("Open screen", "Closed");
}

static OsdFrame *look_at_the_menu(void) {
    const OsdRect view = desktop_find("The running menu");
    g_autoptr(OsdFrame) screen = desktop_screen();
    return osd_frame_crop(screen, view.x, view.y, view.width, view.height);
}

static gboolean differs_from(const OsdFrame *first) {
    g_autoptr(OsdFrame) now = look_at_the_menu();
    return !osd_frame_equal(first, now);
}

static void test_blink(void) {
    play("text=\"@picture\"", "text=\"@picture\" blink=\"yes\"");
    EXPECT_RENDER("--lang", "en");
    g_autoptr(OsdFrame) first = look_at_the_menu();
    DESKTOP_AWAIT(differs_from(first), "the title does not blink");
    DESKTOP_AWAIT(!differs_from(first), "the title does not come back");
}

static void test_own_keys(void) {
    const char *path = osd_test_source("tests/editor/remote.osdproj");
    g_autofree char *text = osd_test_read_with(path, "ONE", "NEWS 24");
    g_autoptr(GString) plus = g_string_new(text);
    g_string_replace(plus, "<variant id=\"basic\"/>", "", 1);
    osd_test_write("menu.osdproj", plus->str);
    desktop_open(path);
    desktop_click("Play");
    desktop_key("4 2 Return");
    desktop_expect_text("Calls", "channel = 42");
    desktop_click("Keypad > lock");
    desktop_expect_text("Calls", "Action: lock");
    desktop_do("keydown Up keydown Down");
    desktop_expect_text("Calls", "Action: service");
    desktop_do("keyup Up keyup Down");
    desktop_click("Running settings > station");
    desktop_fill("Value", "NEWS 24");
    desktop_key("Return");
    desktop_pick("Theme", "night");
    desktop_pick("Variant", "plus");
    EXPECT_RENDER("--set", "channel=42", "--set", "theme=night");
    desktop_click("The running menu");
    desktop_key("i");
    desktop_expect_text("Open screen", "banner");
    desktop_expect_usable();
}

static void test_recording(void) {
    play(NULL, NULL);
    desktop_click("Record");
    desktop_key("Down Right");
    desktop_click("Record");
    desktop_choose_file(osd_test_scratch("film.gif"));
    desktop_expect_text("Message", "Saved “film.gif”");
    OSD_TEST_RUN_OK("convert", "film.gif", "-coalesce", "+adjoin", "frame-%d.ppm");
    const char *const keys[] = {"wait:1", "down", "down,right"};
    for (guint i = 0; i < G_N_ELEMENTS(keys); i++) {
        g_autofree char *name = g_strdup_printf("frame-%u.ppm", i);
        OSD_TEST_RUN_OK("osdsmith", "render", "menu.osdproj", "--keys", keys[i], "-o", "want.ppm");
        OSD_TEST_RUN_OK("compare", "-metric", "AE", name, "want.ppm", "null:");
    }
}

/* How often the editor's main thread has gone to sleep. */
static guint64 count_sleeps(void) {
    g_autofree char *path = g_strdup_printf("/proc/%d/status", desktop_editor_pid());
    g_autofree char *status = osd_test_read(path);
    const char *line = "\nvoluntary_ctxt_switches:";
    return g_ascii_strtoull(strstr(status, line) + strlen(line), NULL, 10);
}

static gboolean sleeps_on(void) {
    const guint64 before = count_sleeps();
    g_usleep(G_USEC_PER_SEC / 2);
    return count_sleeps() == before;
}

static void test_rests(void) {
    play(NULL, NULL);
    desktop_key("Down");
    EXPECT_RENDER("--keys", "down");
    DESKTOP_AWAIT(sleeps_on(), "the editor keeps waking up");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/play/keyboard", test_keyboard);
    g_test_add_func("/play/buttons", test_buttons);
    g_test_add_func("/play/held-key-and-timeout", test_held_key_and_timeout);
    g_test_add_func("/play/blink", test_blink);
    g_test_add_func("/play/own-keys", test_own_keys);
    g_test_add_func("/play/recording", test_recording);
    g_test_add_func("/play/rests", test_rests);
    return g_test_run();
}
