/* The commands `replay` and `panels`, as a user calls them. */
#include "base/osd-file.h"
#include "font/osd-ihex.h"
#include "osd-test-frames.h"
#include "osd-test-rows.h"
#include "osd-test.h"

#include <unistd.h>

#define MENU "tests/data/conformance/mtv130/23-monitor-menu"
#define ROM "tests/data/conformance/mtv130/test.rom"
#define WHITE_A "i2c 3d af 4c 0a 1e\ni2c 3d 80 00 41 a0 00 07\ni2c 3d af 11 80\n"

typedef struct {
    const char *name;
    const char *trace;
    const char *flags; /* After "replay t.bus", as a shell would split them. */
    int status;
    const char *err; /* Part of the messages; "" for none at all. */
    const char *out; /* Part of the output; NULL for none at all. */
} Call;

static const Call calls[] = {
    {"reads-are-printed", "chip al300\ni2c-read 38 2\ni2c-read 50 1", "-o o.png", 0,
     "t.bus: note: skipped the transfers that the AverLogic AL300 does not answer: 1 to 50",
     "46 00\nff\n"},
    {"long-wait", "chip t0947\nframes 2000000000", "-o o.ppm", 0, "", NULL},
    {"stand-ins-are-told", "chip mtv130\n" WHITE_A, "-o o.png", 0,
     "t.bus: note: no ROM was given, so its glyphs are stand-ins", NULL},
    {"unseen-stand-ins-are-not", "chip mtv130\ni2c 3d 80 00 41", "-o o.png", 0, "", NULL},
    {"wrong-chip", WHITE_A, "--chip TW8806 -o o.png", 0,
     "warning: none of the traffic is for the Techwell TW8806, whose 7-bit address is 45; try "
     "--chip mtv130\n",
     NULL},
    {"empty-file", "", "--chip al300 -o o.png", 0, "warning: it holds no traffic", NULL},
    {"help", "", "--help", 0, "", "--explain"},

    {"explain/fields", "chip mtv130\ni2c 3d af 11 80", "--explain", 0,
     "t.bus: warning: the OSD shows with FSS clear, which rests on assumed ruling R13",
     "i2c 3d af 11 80  # line 2\n    # FRAME = 80 [OSDEN]"},
    {"explain/forbidden", "chip tw8806\n\ni2c 45 92 00", "--explain", 0,
     "t.bus:3: warning: the test register TEST is written, which the datasheet forbids",
     "TEST = 00"},
    {"explain/frame",
     "chip tw8806\ni2c 45 9e 00 01 00 01 01 10 10\ni2c 45 9e 03 01 00 01 01 01 01\nframes 1",
     "--explain", 0, "t.bus:4: warning: the windows show more than 256 cells in all",
     "COLUMNS of window 4 = 01"},
    {"explain/port", "chip t0947\ni2c 78 5b 21\ni2c 78 59 1e 41 00", "--explain", 0,
     "t.bus:3: warning: a burst goes on after a data port", "OSDDT row 1 column 1 = 41"},
    {"explain/read", "chip al300\ni2c-read 38 1", "--explain", 0, "", "COMPANYID reads 46"},

    {"bad/no-chip", WHITE_A, "-o o.png", 1, "t.bus: error: it names no chip", NULL},
    {"bad/unknown-chip", "\nchip z80", "-o o.png", 1,
     "t.bus:2: error: no plugin for the chip 'z80'", NULL},
    {"bad/modeline", "chip mtv130\nmodeline 40 800 700 968 1056 600 601 605 628", "-o o.png", 1,
     "t.bus:2: error: HSYNCSTART 700 is less than HDISP 800", NULL},
    {"bad/missing-rom", "chip mtv130\nrom none.rom", "-o o.png", 1,
     "t.bus:2: error: the ROM 'none.rom': cannot read it", NULL},
    {"bad/video", "chip mtv130\nvideo 12345", "-o o.png", 1,
     "t.bus:2: error: the video '12345' is not a colour", NULL},
    {"bad/video-is-no-picture", "chip mtv130\nvideo t.bus", "-o o.png", 1,
     "t.bus:2: error: the video 't.bus': it is not a picture", NULL},
    {"bad/line-after-bad-chip", "chip z80\ni2c 3d\ni2c 3d xx", "-o o.png", 1,
     "t.bus:3: error: 'xx' is not a byte", NULL},
    {"bad/last-line", "chip mtv130\n" WHITE_A "frame 1", "-o o.png --bus o.bus", 1,
     "t.bus:5: error: 'frame' begins no line", NULL},
    {"bad/output-folder", "chip mtv130", "-o none/o.png", 1, "none/o.png: error: ", NULL},
    {"bad/output-is-the-trace", "chip mtv130", "-o o.png --bus ./t.bus", 1,
     "./t.bus: error: writing it would replace an input", NULL},
    {"bad/output-is-the-rom", "chip mtv130\nrom o.png", "-o o.png", 1,
     "o.png: error: writing it would replace an input", NULL},

    {"call/sample-rate", "", "--sample-rate fast -o o.png", 2, "not a rate", NULL},
    {"call/no-output", "chip mtv130", "", 2, "it needs -o OUT", NULL},
    {"call/format", "chip mtv130", "-o o.jpg", 2, "must end in .png or .ppm", NULL},
    {"call/chip", "", "--chip z80 -o o.png", 2, "no plugin for the chip 'z80'", NULL},
    {"call/panel", "chip mtv130", "--panel cga -o o.png", 2, "no panel 'cga'", NULL},
    {"call/two-rasters", "chip mtv130", "--panel vga --modeline 1 -o o.png", 2,
     "give --modeline or --panel, not both", NULL},
};

static void assert_has(const char *text, const char *part) {
    if (part == NULL || *part == '\0')
        g_assert_cmpstr(text, ==, "");
    else
        osd_test_assert_contains(text, part);
}

static void assert_holds(const char *name, const char *text) {
    g_autofree char *found = osd_test_read(osd_test_scratch(name));
    g_assert_cmpstr(found, ==, text);
}

static void test_call(gconstpointer data) {
    const Call *row = data;
    osd_test_write("t.bus", row->trace);
    osd_test_write("o.png", "earlier");
    g_autofree char *command = g_strconcat("osdsmith replay t.bus ", row->flags, NULL);
    g_auto(GStrv) words = NULL;
    g_assert_true(g_shell_parse_argv(command, NULL, &words, NULL));
    g_autoptr(OsdTestRun) run = osd_test_spawn((const char *const *)words);
    assert_has(run->err, row->err);
    assert_has(run->out, row->out);
    g_assert_cmpint(run->status, ==, row->status);
    assert_holds("t.bus", row->trace);
    if (row->status != 0) {
        assert_holds("o.png", "earlier");
        g_assert_false(g_file_test(osd_test_scratch("o.bus"), G_FILE_TEST_EXISTS));
    }
}

static void assert_is_menu(const char *name) {
    osd_test_assert_pictures_equal(osd_test_scratch(name), osd_test_source(MENU ".png"),
                                   g_test_get_path() + 1);
}

static void test_formats(void) {
    OSD_TEST_RUN_OK("osdsmith", "replay", osd_test_source(MENU ".bus"), "-o", "o.png");
    OSD_TEST_RUN_OK("osdsmith", "replay", osd_test_source(MENU ".bus"), "-o", "O.PPM");
    assert_is_menu("o.png");
    assert_is_menu("O.PPM");
}

static void test_written_traces_replay(void) {
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "replay", osd_test_source(MENU ".bus"),
                                             "--explain", "--bus", "copy.bus");
    osd_test_write("explained.bus", run->out);
    OSD_TEST_RUN_OK("osdsmith", "replay", "explained.bus", "-o", "explained.png");
    OSD_TEST_RUN_OK("osdsmith", "replay", "copy.bus", "-o", "copy.png");
    assert_is_menu("explained.png");
    assert_is_menu("copy.png");
    g_autofree char *copy = osd_test_read(osd_test_scratch("copy.bus"));
    osd_test_assert_contains(copy, "# VERTD, HORD, CH\n");
}

static void test_flags_override(void) {
    osd_test_write("t.bus", "chip z80\nmodeline 0\nrom none\nvideo none\n");
    OSD_TEST_RUN_OK("osdsmith", "replay", "t.bus", "--chip", "al300", "--panel", "vga", "--rom",
                    osd_test_source(ROM), "--video", "305878", "-o", "o.png");
    g_autoptr(OsdFrame) frame = osd_test_load_frame(osd_test_scratch("o.png"));
    g_autoptr(OsdFrame) expected = osd_frame_new(640, 480, 0x305878);
    osd_test_assert_frames_equal(frame, expected, "flags-override");
}

static void test_video_file(void) {
    osd_test_write("t.bus", "CHIP MTV130\nMODELINE 1 64 65 66 67 48 49 50 51\nVIDEO PHOTO.PNG\n");
    g_autoptr(OsdFrame) photo = osd_frame_new(5, 7, 0x804020);
    g_assert_true(osd_frame_save(photo, osd_test_scratch("photo.png"), NULL));
    g_autoptr(OsdFrame) frame = osd_test_replay(osd_test_scratch("t.bus"));
    g_autoptr(OsdFrame) expected = osd_frame_new(64, 48, 0x804020);
    osd_test_assert_frames_equal(frame, expected, "video-file");
}

static void assert_rom_gives_menu(const char *rom) {
    OSD_TEST_RUN_OK("osdsmith", "replay", osd_test_source(MENU ".bus"), "--rom", rom, "-o",
                    "o.png");
    assert_is_menu("o.png");
}

static void test_rom_files(void) {
    g_autoptr(GBytes) rom = osd_file_read(osd_test_source(ROM), OSD_MEBIBYTE, NULL);
    g_autoptr(GBytes) hex = osd_ihex_write(rom);
    g_assert_true(osd_file_write(osd_test_scratch("font.hex"), hex, NULL));
    assert_rom_gives_menu("font.hex");
    g_assert_true(osd_file_write(osd_test_scratch("huge.rom"), rom, NULL));
    g_assert_cmpint(truncate(osd_test_scratch("huge.rom"), 1000 * OSD_MEBIBYTE), ==, 0);
    assert_rom_gives_menu("huge.rom");
}

static void test_empty_rom_is_blank(void) {
    osd_test_write("empty.rom", "");
    g_autoptr(OsdFrame) frame =
        osd_test_replay(osd_test_write("t.bus", "chip mtv130\nrom empty.rom\n" WHITE_A));
    g_autoptr(OsdFrame) black = osd_frame_new(800, 600, 0);
    osd_test_assert_frames_equal(frame, black, "empty-rom");
}

static void test_capture(void) {
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN(
        "osdsmith", "replay", osd_test_source("tests/data/cases/logic2-packet-id-zero.csv"),
        "--chip", "mtv130", "--bus", "o.bus");
    g_assert_cmpint(run->status, ==, 0);
    osd_test_assert_contains(run->err, "1 to 37, 1 to 50");
    g_autoptr(OsdTestRun) writes = OSD_TEST_RUN("sed", "-n", "/^i2c/s/ *#.*//p", "o.bus");
    g_assert_cmpstr(writes->out, ==,
                    "i2c 3d af 11 80\ni2c 3d 80 00 41 42\ni2c 37\ni2c 50 00\ni2c 3d a0 00 07\n");
}

static void test_panels(void) {
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "panels");
    g_assert_cmpint(run->status, ==, 0);
    osd_test_assert_contains(
        run->out, "1024x768 at 60 Hz (65.0 1024 1048 1184 1344 768 771 777 806 -hsync -vsync)");
}

static void test_look(void) {
    osd_test_write("t.bus", "chip tw8806\nvideo 404040\ni2c 45 74 a0 80 80\n");
    OSD_TEST_RUN_OK("osdsmith", "replay", "t.bus", "-o", "plain.ppm");
    OSD_TEST_RUN_OK("osdsmith", "replay", "t.bus", "--look", "-o", "look.ppm");
    g_autoptr(OsdFrame) plain = osd_test_load_frame(osd_test_scratch("plain.ppm"));
    g_autoptr(OsdFrame) look = osd_test_load_frame(osd_test_scratch("look.ppm"));
    g_assert_cmphex(plain->pixels[0], ==, 0x404040);
    g_assert_cmpuint(osd_rgb_red(look->pixels[0]), >, osd_rgb_green(look->pixels[0]) + 24);
}

static void test_devices_are_not_read(void) {
    osd_test_write("t.bus", "chip al300\nrom /dev/stdin\nvideo /dev/zero\n");
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "replay", "t.bus", "-o", "t.ppm");
    g_assert_cmpint(run->status, ==, 1);
    g_assert_cmpstr(run->err, ==,
                    "t.bus:2: error: '/dev/stdin' is not a regular file\n"
                    "t.bus:3: error: '/dev/zero' is not a regular file\n");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/replay", calls, test_call);
    g_test_add_func("/replay/formats", test_formats);
    g_test_add_func("/replay/written-traces-replay", test_written_traces_replay);
    g_test_add_func("/replay/flags-override", test_flags_override);
    g_test_add_func("/replay/video-file", test_video_file);
    g_test_add_func("/replay/rom-files", test_rom_files);
    g_test_add_func("/replay/empty-rom-is-blank", test_empty_rom_is_blank);
    g_test_add_func("/replay/look", test_look);
    g_test_add_func("/replay/devices-are-not-read", test_devices_are_not_read);
    g_test_add_func("/replay/capture", test_capture);
    g_test_add_func("/panels/list", test_panels);
    return g_test_run();
}
