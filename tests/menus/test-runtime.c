/* The firmware's API, on the emulated chips. */
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test.h"
#include "osd.h"

static OsdBuild *build_example(const char *chip) {
    g_autofree char *xml =
        osd_test_read(osd_test_source("tests/data/examples/desk-monitor.osdproj"));
    return osd_test_build(xml, chip, NULL);
}

static void assert_reads(OsdPreview *preview, const OsdBuild *build, const char *expected) {
    g_autofree char *text = osd_test_read_screen(preview, build);
    g_assert_cmpstr(text, ==, expected);
}

static void test_example(gconstpointer chip) {
    g_autoptr(OsdBuild) build = build_example(chip);
    g_autoptr(OsdPreview) preview = osd_test_play(build, "right*10,down,left,down,right");
    assert_reads(preview, build,
                 "         Picture\n\n"
                 " Brightness  ====+---  60\n"
                 " Contrast    =====+--  70\n"
                 " Input                DVI\n"
                 " Setup");
    g_assert_cmphex(osd_test_ink_at(preview, build, 1, 4), ==, 0xffff00);
    g_assert_cmphex(osd_test_ink_at(preview, build, 1, 3), ==, 0xffffff);
    g_assert_cmphex(osd_test_paper_at(preview, build, 0, 6), ==, 0x0000ff);
    osd_test_press(preview, build, "down,enter,right");
    assert_reads(preview, build, "        Gerät\n\n Sprache      Deutsch\n Zurücksetzen");
    osd_test_press(preview, build, "back,back");
    assert_reads(preview, build, "closed");
}

static void test_timeout(gconstpointer chip) {
    g_autoptr(OsdBuild) build = build_example(chip);
    g_autoptr(OsdPreview) preview = osd_test_play(build, "wait:590,down,wait:590");
    g_assert_nonnull(osd_preview_screen(preview));
    osd_test_press(preview, build, "wait:20");
    assert_reads(preview, build, "closed");
    osd_test_press(preview, build, "menu,wait:4000000000");
    assert_reads(preview, build, "closed");
}

static void test_hold(void) {
    g_autoptr(OsdBuild) build = build_example(NULL);
    const OsdSetting *brightness = osd_test_setting(build, "brightness");
    g_autoptr(OsdPreview) preview = osd_test_play(build, "hold:right:400");
    g_assert_cmpint(osd_preview_get(preview, brightness), ==, 51);
    osd_test_press(preview, build, "hold:right:1000");
    g_assert_cmpint(osd_preview_get(preview, brightness), ==, 58);
    osd_test_press(preview, build, "hold:menu:2000");
    g_assert_null(osd_preview_screen(preview));
}

static void test_bounce(void) {
    g_autoptr(OsdBuild) build = build_example(NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    for (const char *sample = "0101101111110101100000"; *sample != '\0'; sample++)
        osd_keypad(*sample == '1' ? 1 << OSD_KEY_RIGHT : 0);
    osd_preview_settle(preview);
    g_assert_cmpint(osd_get(0), ==, 51);
}

static void log_change(guint setting, int value, gpointer log) {
    g_string_append_printf(log, "%u=%d ", setting, value);
}

static void log_action(guint action, gpointer log) {
    g_string_append_printf(log, "action %u ", action);
}

static void test_callbacks(void) {
    g_autoptr(OsdBuild) build = build_example(NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autoptr(GString) log = g_string_new(NULL);
    osd_preview_listen(preview, &(OsdPreviewListener){log_change, log_action, log});
    osd_set(0, 30000);
    osd_test_press(preview, build, "right,left,down,down,left,down,enter,down,enter");
    g_assert_cmpstr(log->str, ==, "0=99 2=1 action 0 ");
}

static void test_missing_acknowledge(gconstpointer chip) {
    static const char keys[] = "right,down,down,down,enter";
    g_autoptr(OsdBuild) build = build_example(chip);
    g_autoptr(OsdPreview) sound = osd_test_play(build, keys);
    g_autoptr(OsdFrame) expected = osd_test_frame(sound, build);
    g_autoptr(OsdFrame) actual = osd_frame_copy(expected);
    const OsdRect screen = osd_test_screen_rect(sound, build);
    g_autoptr(GArray) steps = osd_key_list_parse(NULL, keys, NULL);
    guint reported = 0;
    for (guint64 byte = 0; byte < osd_preview_bus_bytes(sound); byte++) {
        g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
        osd_preview_break_bus(preview, (OsdBusFaults){byte, 1 + byte % 3});
        osd_open(0);
        guint faults = osd_preview_settle(preview);
        for (guint i = 0; i < steps->len; i++) {
            osd_key(g_array_index(steps, OsdKeyStep, i).key);
            faults += osd_preview_settle(preview);
        }
        reported += faults > 0;
        osd_frame_fill(actual, screen, OSD_TEST_VIDEO);
        osd_preview_draw(preview, actual);
        osd_test_assert_frames_equal(actual, expected, "missing-acknowledge");
    }
    /* The bytes that the chip itself sends, in the few reads, need no acknowledge. */
    g_assert_cmpuint(reported, >=, osd_preview_bus_bytes(sound) - 8);
}

static void test_suspend(gconstpointer chip) {
    g_autoptr(OsdBuild) build = build_example(chip);
    g_autoptr(OsdPreview) expected = osd_test_play(build, "right*3");
    g_autoptr(OsdFrame) wanted = osd_test_frame(expected, build);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    const guint64 before = osd_preview_bus_bytes(preview);
    osd_suspend();
    osd_set(0, 53);
    osd_test_press(preview, build, "down");
    g_assert_cmpuint(osd_preview_bus_bytes(preview), ==, before);
    osd_preview_reset_chip(preview);
    osd_redraw();
    osd_preview_settle(preview);
    g_autoptr(OsdFrame) actual = osd_test_frame(preview, build);
    osd_test_assert_frames_equal(actual, wanted, "suspend");
}

/* Between any two polls of a change of screen, the frame is the old one, the video or the new one.
 */
static void test_never_half_drawn(gconstpointer chip) {
    g_autoptr(OsdBuild) build = build_example(chip);
    g_autoptr(OsdPreview) done = osd_test_play(build, "up,enter");
    g_autoptr(OsdFrame) after = osd_test_frame(done, build);
    g_autoptr(OsdFrame) video = osd_frame_new(after->width, after->height, OSD_TEST_VIDEO);
    g_autoptr(OsdPreview) preview = osd_test_play(build, "up");
    osd_key(OSD_KEY_ENTER);
    for (osd_u8 answer = OSD_BUSY; answer != OSD_IDLE; osd_tick(5)) {
        const guint64 before = osd_preview_bus_bytes(preview);
        answer = osd_poll();
        g_assert_cmpuint(osd_preview_bus_bytes(preview) - before, <=, 72);
        g_autoptr(OsdFrame) now = osd_test_frame(preview, build);
        g_assert_true(osd_frame_equal(now, after) ||
                      (answer != OSD_IDLE && osd_frame_equal(now, video)));
    }
}

static OsdBuild *build_settings(const char *settings) {
    g_autofree char *body = g_strdup_printf(
        "<settings>%s</settings><screen id='s' cols='4' rows='1'><label text='x'/></screen>",
        settings);
    g_autofree char *xml = osd_test_project(body);
    return osd_test_build(xml, NULL, NULL);
}

#define OLD_SETTINGS                                                                               \
    "<number id='a' min='-500' max='500' default='1'/><number id='gone' default='2'/>"             \
    "<choice id='c'><option id='x'/><option id='y'/><option id='z'/></choice><number id='d'/>"

enum { BLOCK_BYTES = 4 + 4 * 5 };

static void save_old_block(osd_u8 *block) {
    g_autoptr(OsdBuild) build = build_settings(OLD_SETTINGS);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    osd_set(0, -321);
    osd_set(1, 7);
    osd_set(2, 2);
    osd_set(3, 90);
    osd_block_save(block);
}

static void test_older_block(void) {
    osd_u8 block[BLOCK_BYTES];
    save_old_block(block);
    g_autoptr(OsdBuild) build = build_settings(
        "<number id='new' default='9'/><choice id='c'><option id='w'/><option id='z'/>"
        "<option id='x'/></choice><number id='d' max='60'/><number id='a' min='-400' max='0'/>");
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_assert_cmpint(osd_block_load(block, sizeof block), ==, OSD_BLOCK_LOADED);
    const int expected[] = {9, 1, 60, -321};
    for (guint i = 0; i < G_N_ELEMENTS(expected); i++)
        g_assert_cmpint(osd_get(i), ==, expected[i]);
}

static void assert_refused(const osd_u8 *block, guint size) {
    osd_set(0, 77);
    g_assert_cmpint(osd_block_load(block, size), ==, OSD_BLOCK_BAD);
    g_assert_cmpint(osd_get(0), ==, 1);
    g_assert_cmpint(osd_get(1), ==, 2);
}

static void test_damaged_block(void) {
    osd_u8 block[BLOCK_BYTES];
    save_old_block(block);
    g_autoptr(OsdBuild) build = build_settings(OLD_SETTINGS);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    for (guint bit = 0; bit < 8 * BLOCK_BYTES; bit++) {
        block[bit / 8] ^= 1 << bit % 8;
        assert_refused(block, sizeof block);
        block[bit / 8] ^= 1 << bit % 8;
    }
    assert_refused(block, sizeof block - 1);
    assert_refused(memset(block, 0xff, sizeof block), sizeof block);
    assert_refused(memset(block, 0, sizeof block), sizeof block);
}

/* Blocks in EEPROMs outlive releases. The keys are SHA-256 of "number A" and so on. */
static void test_block_format(void) {
    osd_u8 block[BLOCK_BYTES];
    save_old_block(block);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, "number A", -1);
    g_autofree char *expected = g_strdup_printf("5e04%.6sbffe", digest);
    g_autoptr(GString) actual = g_string_new(NULL);
    for (guint i = 0; i < 7; i++)
        g_string_append_printf(actual, "%02x", block[i]);
    g_assert_cmpstr(actual->str, ==, expected);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/runtime/example", test_example);
    osd_test_add_for_chips("/runtime/timeout", test_timeout);
    osd_test_add_for_chips("/runtime/missing-acknowledge", test_missing_acknowledge);
    osd_test_add_for_chips("/runtime/suspend", test_suspend);
    osd_test_add_for_chips("/runtime/never-half-drawn", test_never_half_drawn);
    g_test_add_func("/runtime/hold", test_hold);
    g_test_add_func("/runtime/bounce", test_bounce);
    g_test_add_func("/runtime/callbacks", test_callbacks);
    g_test_add_func("/runtime/block/older", test_older_block);
    g_test_add_func("/runtime/block/damaged", test_damaged_block);
    g_test_add_func("/runtime/block/format", test_block_format);
    return g_test_run();
}
