/* Rules that no conformance picture shows: what reads give, and how state carries over. Each
 * expected value is worked out from the chip's rules. */
#include "bus/osd-replay.h"
#include "osd-test.h"

typedef struct {
    const char *path;    /* Begins with the chip's id. */
    const char *traffic; /* A semicolon ends a line, here and in `reads`. */
    const char *reads;
} Reading;

static const Reading readings[] = {
    {"/mtv130/answers-no-read", "i2c 3d af 11 80; i2c-read 3d 2", "ff ff"},

    {"/al300/ids", "i2c 38 00 11 22; i2c 38 00; i2c-read 38 5", "46 00 00 00 30"},
    {"/al300/board-config",
     "i2c 38 02 ff; i2c 38 02; i2c-read 38 1; i2c 38 03 10; i2c 38 02;"
     "i2c-read 39 1",
     "00;81"},
    {"/al300/timing-presets", "i2c 38 30; i2c-read 38 11; i2c 38 20; i2c-read 38 3",
     "20 04 10 1b 7f 01 00 1b 00 73 02;d8 00 64"},
    {"/al300/unlisted-write-moves-the-index", "i2c 38 83 11 22; i2c 38 83; i2c-read 38 2", "00 22"},
    {"/al300/index-wraps", "i2c 38 ff; i2c 38; i2c-read 38 2", "00 46"},
    {"/al300/ram-counter-wraps", "i2c 38 4c fe ff 01 02 03; i2c 38 4c; i2c-read 38 4",
     "01 00 03 03"},
    {"/al300/ram-counter-keeps-its-other-half",
     "i2c 38 4c ff 00 01; i2c 38 4c 10; i2c 38 4c; i2c-read 38 2", "10 01"},

    {"/tw8806/id-is-on-page-0",
     "i2c 45 00 55; i2c 45 00; i2c-read 45 1; i2c 45 ff 01 66;"
     "i2c 45 ff; i2c-read 45 2",
     "21;01 66"},
    {"/tw8806/timing-presets", "i2c 45 b2; i2c-read 45 10", "20 80 58 20 34 74 04 17 58 22"},
    {"/tw8806/hold-acts-on-its-own-byte", "i2c 45 ff 10 11; i2c-read 45 2", "11 11"},
    {"/tw8806/status-toggles",
     "i2c 45 95 e0; i2c 45 ff 10; i2c 45 95; i2c-read 45 1; frames 3;"
     "i2c-read 45 1; i2c 45 9f 01; frames 2000000001; i2c 45 95; i2c-read 45 1",
     "20;60;a0"},
    {"/tw8806/font-codes-take-no-cell",
     "i2c 45 ff 10; i2c 45 94 0c; i2c 45 97 41 fe 42;"
     "i2c 45 ff 00; i2c 45 94; i2c-read 45 3",
     "8c 00 02"},
    {"/tw8806/ram-flag-reads-back",
     "i2c 45 94 80 00 05 41; i2c 45 94 00; i2c 45 9c 80;"
     "i2c 45 94; i2c-read 45 4",
     "80 00 05 41"},
    {"/tw8806/clear-takes-the-latch",
     "i2c 45 96 07 41 35; i2c 45 94 13 00 99; i2c 45 94;"
     "i2c-read 45 5",
     "11 00 99 00 35"},
    {"/tw8806/font-shuts-the-cell-ports", "i2c 45 94 05 00 00 fe 35; i2c 45 94; i2c-read 45 5",
     "05 00 00 00 00"},
    {"/tw8806/font-pointer",
     "i2c 45 94 01; i2c 45 99 01 aa; i2c 45 9a; i2c-read 45 1;"
     "i2c 45 99 01; i2c-read 45 1; i2c 45 99 ff bb; i2c 45 99 ff; i2c-read 45 1",
     "00;aa;00"},
    {"/tw8806/alpha-by-window-and-entry",
     "i2c 45 9e 32; i2c 45 ac f9; i2c 45 ac; i2c-read 45 1;"
     "i2c 45 9e 31; i2c 45 ac; i2c-read 45 1",
     "09;00"},

    {"/t0947/power-on", "i2c-read 78 5; i2c 78 cc; i2c-read 78 4", "41 00 03 11 00;7f 3f 02 1c"},
    {"/t0947/burst-leaves-a-port", "i2c 78 59 11 22 07; i2c 78 5b; i2c-read 78 2", "07 03"},
    {"/t0947/display-reads-back",
     "i2c 78 5c ff; i2c 78 59 12 34; i2c 78 59 00; i2c 78 5c ff;"
     "i2c 78 5a; i2c-read 78 3; i2c 78 59; i2c-read 78 1",
     "34 00 00;12"},
    {"/t0947/font-reads-back",
     "spi 56 c5 12 f3; spi 57 00; i2c 78 56 05; i2c 78 56;"
     "i2c-read 78 3; i2c 78 57; i2c-read 78 1",
     "05 00 03;12"},
    {"/t0947/last-site-is-empty",
     "i2c 78 56 3f 12 03; i2c 78 56 3f; i2c 78 58; i2c-read 78 1;"
     "i2c 78 57; i2c-read 78 1",
     "00;00"},
    {"/t0947/control-bit-4-reads-clear", "i2c 78 c2 ff; i2c 78 c2; i2c-read 78 1", "ef"},
    {"/t0947/wipe-out-clears-osde",
     "i2c 78 ce 20 1d; frames 31; i2c 78 ce; i2c-read 78 2;"
     "frames 1; i2c 78 ce; i2c-read 78 2",
     "20 1d;20 1c"},
    {"/t0947/wipe-changes-speed-midway",
     "i2c 78 ce 20 1d; frames 1; i2c 78 c2 40; frames 15;"
     "i2c 78 ce a5 1d; i2c 78 cf; i2c-read 78 1; frames 1; i2c 78 cf; i2c-read 78 1",
     "1d;1c"},
    {"/t0947/wipe-restarts",
     "i2c 78 ce 20 1d; frames 31; i2c 78 ce 60; i2c 78 ce 20; frames 31;"
     "i2c 78 cf; i2c-read 78 1",
     "1d"},
};

/* A red window over cell (0, 0), whose corner is at pixel (13, 14). */
#define MTV130_RED "i2c 3d af 4c 0a 1e; i2c 3d af 12 4c; i2c 3d af 40 00 04 04;"

typedef struct {
    const char *path;
    const char *traffic;
    guint x, y;
    OsdRgb colour;
} Probe;

static const Probe probes[] = {
    {"/mtv130/window-corner", MTV130_RED "i2c 3d af 11 80", 13, 14, 0xff0000},
    {"/mtv130/column-needs-a-row-in-each-transfer", MTV130_RED "i2c 3d af; i2c 3d 11 80", 13, 14,
     0},
    {"/mtv130/font-ram-rows-drop-data", MTV130_RED "i2c 3d ef 11 80", 13, 14, 0},
    {"/mtv130/wenclr-holds", "i2c 3d af 11 04;" MTV130_RED "i2c 3d af 11 80", 13, 14, 0},
    {"/mtv130/attribute-rows-wrap", MTV130_RED "i2c 3d af 11 80 bf 5f 00 20", 13, 14, 0x00ff00},
    {"/mtv130/fade-turns-midway", MTV130_RED "i2c 3d af 11 90; frames 5; i2c 3d af 11 10; frames 4",
     23, 14, 0xff0000},
    {"/mtv130/fade-turns-midway-edge",
     MTV130_RED "i2c 3d af 11 90; frames 5; i2c 3d af 11 10; frames 4", 24, 14, 0},
    {"/mtv130/fade-ends-with-fben", MTV130_RED "i2c 3d af 11 90 11 80 11 90", 24, 31, 0xff0000},
};

static void append_lines(const char *lines, gpointer text) {
    g_string_append(text, lines);
}

static OsdFrame *replay(const char *traffic, GString *reads) {
    const char *chip = g_test_get_path() + 1;
    g_autofree char *trace =
        g_strdup_printf("chip %.*s;modeline 40 800 840 968 1056 600 601 605 628;%s",
                        (int)strcspn(chip, "/"), chip, traffic);
    const OsdReplayOptions options = {.playback = {.print = append_lines, .print_data = reads}};
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    OsdFrame *frame =
        osd_replay(osd_test_write("t.bus", g_strdelimit(trace, ";", '\n')), &options, diagnostics);
    g_assert_nonnull(frame);
    return frame;
}

static void test_reading(gconstpointer data) {
    const Reading *row = data;
    g_autoptr(GString) reads = g_string_new(NULL);
    osd_frame_free(replay(row->traffic, reads));
    g_assert_cmpstr(g_strdelimit(g_strchomp(reads->str), "\n", ';'), ==, row->reads);
}

static void test_probe(gconstpointer data) {
    const Probe *row = data;
    g_autoptr(GString) reads = g_string_new(NULL);
    g_autoptr(OsdFrame) frame = replay(row->traffic, reads);
    g_assert_cmphex(osd_frame_row(frame, row->y)[row->x], ==, row->colour);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(readings); i++)
        g_test_add_data_func(readings[i].path, &readings[i], test_reading);
    for (gsize i = 0; i < G_N_ELEMENTS(probes); i++)
        g_test_add_data_func(probes[i].path, &probes[i], test_probe);
    return g_test_run();
}
