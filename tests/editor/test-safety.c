/* Nothing is lost: not by closing, a crash, another program, a full disk or a broken file. */
#include "example.h"

#include <glib/gstdio.h>

#define ORIGINAL "chip=\"mtv130\" panel=\"svga\""
#define EDITED "chip=\"mtv130\" panel=\"vga\""
#define MODIFIED_TITLE "• menu.osdproj"

static void edit(void) {
    desktop_pick("Panel", "640×480, 60 Hz*");
    desktop_find(MODIFIED_TITLE);
}

static void assert_file_has(const char *name, const char *part) {
    g_autofree char *text = osd_test_read(osd_test_scratch(name));
    osd_test_assert_contains(text, part);
}

static guint count_files(const char *folder, const char *pattern) {
    g_autoptr(GDir) entries = g_dir_open(osd_test_scratch(folder), 0, NULL);
    guint count = 0;
    for (const char *name; entries != NULL && (name = g_dir_read_name(entries)) != NULL;)
        count += g_pattern_match_simple(pattern, name);
    return count;
}

static void expect_drafts(guint count) {
    DESKTOP_AWAIT(count_files(".state/osdsmith/drafts", "*.osdproj") == count,
                  "there are not %u drafts", count);
}

static void test_closing_asks(void) {
    desktop_open(example_write(NULL, NULL));
    edit();
    desktop_key("ctrl+w");
    desktop_click("Cancel");
    expect_drafts(1);
    desktop_key("ctrl+q");
    desktop_click("Discard");
    desktop_expect_exit();
    assert_file_has("menu.osdproj", ORIGINAL);
    expect_drafts(0);

    desktop_open("menu.osdproj");
    edit();
    desktop_key("ctrl+w");
    desktop_click("Save");
    desktop_expect_exit();
    g_autofree char *saved = osd_test_read(osd_test_scratch("menu.osdproj"));
    g_autofree char *expected = osd_test_read(example_write(ORIGINAL, EDITED));
    g_assert_cmpstr(saved, ==, expected);
    expect_drafts(0);
}

static void crash_after_an_edit(void) {
    desktop_open(example_write(NULL, NULL));
    edit();
    expect_drafts(1);
    desktop_kill();
    assert_file_has("menu.osdproj", ORIGINAL);
}

static void test_crash(void) {
    crash_after_an_edit();
    desktop_open("menu.osdproj");
    desktop_click("Restore Them");
    desktop_expect_gone("Unsaved changes");
    desktop_kill();
    desktop_open("menu.osdproj");
    desktop_click("Restore Them");
    osd_test_assert_contains(desktop_save("menu.osdproj"), EDITED);
    expect_drafts(0);
}

static void test_crash_and_file_gone(void) {
    crash_after_an_edit();
    g_assert_cmpint(g_remove(osd_test_scratch("menu.osdproj")), ==, 0);
    desktop_open(NULL);
    desktop_click("Unsaved Work > menu");
    desktop_expect_text("File on disk", "moved or deleted");
    osd_test_assert_contains(desktop_save("menu.osdproj"), EDITED);
    desktop_expect_gone("File on disk");
}

static void test_changed_on_disk(void) {
    desktop_open(example_write(NULL, NULL));
    edit();
    example_write(">Brightness<", ">Luminance<");
    desktop_find("Keep Mine");
    desktop_key("ctrl+s");
    desktop_click("Cancel");
    assert_file_has("menu.osdproj", "Luminance");
    desktop_click("Load Theirs");
    desktop_expect_gone(MODIFIED_TITLE);
    desktop_click("Undo");
    osd_test_assert_contains(desktop_save("menu.osdproj"), EDITED);
}

static void test_saves_what_is_being_typed(void) {
    desktop_open(example_write(NULL, NULL));
    desktop_click("Pages > Settings");
    desktop_double_click("Setting Table > VGA");
    desktop_key("ctrl+a");
    desktop_type("Analog");
    osd_test_assert_contains(desktop_save("menu.osdproj"), "Analog");
}

static void expect_refused_save(const char *cause) {
    edit();
    desktop_key("ctrl+w");
    desktop_click("Save");
    desktop_find("The project was not saved");
    desktop_expect_text("", cause);
}

static void test_full_disk(void) {
    desktop_open_with(example_write(NULL, NULL), (DesktopOptions){.file_size_limit = 2000});
    expect_refused_save("File too large");
    desktop_click("Cancel");
    desktop_find(MODIFIED_TITLE);
    assert_file_has("menu.osdproj", ORIGINAL);
    assert_file_has("menu.osdproj", "</osdproject>");
    g_assert_cmpuint(count_files("", ".osdsmith-*"), ==, 0);
}

static void test_read_only_folder(void) {
    g_assert_cmpint(g_mkdir(osd_test_scratch("locked"), 0700), ==, 0);
    g_assert_cmpint(g_rename(example_write(NULL, NULL), osd_test_scratch("locked/menu.osdproj")),
                    ==, 0);
    g_chmod(osd_test_scratch("locked"), 0500);
    desktop_open_with("locked/menu.osdproj", (DesktopOptions){.obeys_permissions = TRUE});
    expect_refused_save("Permission denied");
    desktop_click("Save Elsewhere…");
    desktop_choose_file(osd_test_scratch("copy"));
    desktop_expect_exit();
    g_chmod(osd_test_scratch("locked"), 0700);
    assert_file_has("locked/menu.osdproj", ORIGINAL);
    assert_file_has("copy.osdproj", EDITED);
}

static void test_broken_file(void) {
    desktop_open(example_write("</palette>", "</broken>"));
    desktop_expect_text("Errors", "Line 13: ");
    desktop_expect_usable();
    desktop_key("ctrl+s");
    desktop_find("*cannot be opened");
    assert_file_has("menu.osdproj", "</broken>");
    example_write(NULL, NULL);
    desktop_click("Play");
    EXPECT_RENDER("--lang", "en");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/safety/closing-asks", test_closing_asks);
    g_test_add_func("/safety/crash", test_crash);
    g_test_add_func("/safety/crash-and-file-gone", test_crash_and_file_gone);
    g_test_add_func("/safety/changed-on-disk", test_changed_on_disk);
    g_test_add_func("/safety/saves-what-is-being-typed", test_saves_what_is_being_typed);
    g_test_add_func("/safety/full-disk", test_full_disk);
    g_test_add_func("/safety/read-only-folder", test_read_only_folder);
    g_test_add_func("/safety/broken-file", test_broken_file);
    return g_test_run();
}
