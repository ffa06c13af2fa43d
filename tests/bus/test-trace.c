#include "base/osd-file.h"
#include "bus/osd-line-stream.h"
#include "bus/osd-trace-text.h"
#include "chip/osd-chip-host.h"
#include "osd-test-rows.h"
#include "osd-test.h"
#include "read-back.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static char *read_bytes(const char *bytes, gsize size) {
    const char *path = osd_test_scratch("t.bus");
    g_autoptr(GBytes) contents = g_bytes_new_static(bytes, size);
    g_assert_true(osd_file_write(path, contents, NULL));
    return read_back(path);
}

typedef struct {
    const char *name;
    const char *bytes;
    gsize size;
    const char *found;
} Row;

#define CLEAN "rom a.rom\ni2c 3d af 01\nframes 2\n"

static const Row rows[] = {
    {"saved/clean", BYTES(CLEAN), CLEAN},
    {"saved/crlf-and-bom", BYTES("\xef\xbb\xbfrom a.rom\r\ni2c 3d af 01\r\nframes 2"), CLEAN},
    {"saved/cr", BYTES("rom a.rom\ri2c 3d af 01\rframes 2\r"), CLEAN},
    {"saved/tabs-and-capitals", BYTES("\tROM\ta.rom\t\nI2C\t3D  AF\t1\n\nFrames 02 \n"), CLEAN},
    {"saved/pasted-from-c", BYTES("rom \"a.rom\"\ni2c 0x3d, 0XAF, 0x01,\nframes 2\n"), CLEAN},
    {"saved/comments", BYTES("# \xe4\nrom a.rom # b\ni2c 3d af 01#02\nframes 2 # 3\n"), CLEAN},
    {"saved/utf-16", BYTES("\xff\xfes\0p\0i\0 \0\x31\0\r\0\n\0"), "spi 01\n"},
    {"empty", BYTES(""), ""},
    {"no-bytes", BYTES("i2c 3d\nspi\ni2c-read 3d 0"), "i2c 3d\nspi\ni2c-read 3d 0\n"},
    {"counts-are-decimal", BYTES("i2c-read 10 10\nframes 010"), "i2c-read 10 10\nframes 10\n"},
    {"colour-with-hash", BYTES("video #305878 # blue"), "video 305878\n"},
    {"windows-path", BYTES("rom \"fonts\\new #1.rom\""), "rom fonts\\new #1.rom\n"},

    {"bad/wide-address", BYTES("\ni2c f0 00"),
     ":2: error: 'f0' is not a 7-bit address; without its read bit it is 78\n"},
    {"bad/no-address", BYTES("i2c # 3d"), ":1: error: 'i2c' needs an address\n"},
    {"bad/wide-byte", BYTES("spi 100"), ":1: error: '100' is not a byte in hex, from 00 to ff\n"},
    {"bad/bare-prefix", BYTES("spi 0x"), ":1: error: '0x' is not a byte in hex, from 00 to ff\n"},
    {"bad/negative-frames", BYTES("frames -1"),
     ":1: error: '-1' is not a decimal count from 0 to 18446744073709551615\n"},
    {"bad/grouped-digits", BYTES("frames 1,000"),
     ":1: error: '000' follows the count, which ends the line\n"},
    {"bad/endless-read", BYTES("i2c-read 3d 2000000000"),
     ":1: error: '2000000000' is not a decimal count from 0 to 1048576\n"},
    {"bad/late-setting", BYTES("spi\nrom a"),
     "spi\n:2: error: 'rom' must come before any traffic\n"},
    {"bad/two-chips", BYTES("chip a\nchip A\nchip b"),
     "chip a\n:3: error: line 1 has already given another 'chip'\n"},
    {"bad/open-quote", BYTES("rom \"a"), ":1: error: the closing quote is missing\n"},
    {"bad/binary", BYTES("spi 1\nspi\0 2\n"),
     "spi 01\n:2: error: it is not a text file: it holds a zero byte\n"},
    {"bad/every-line-is-told", BYTES("rom\r\nspi 1\r\nframes\r\n"),
     "spi 01\n:1: error: 'rom' needs a value\n:3: error: 'frames' needs a count\n"},
};

static void test_row(gconstpointer data) {
    const Row *row = data;
    g_autofree char *found = read_bytes(row->bytes, row->size);
    g_assert_cmpstr(found, ==, row->found);
}

static GString *repeat(const char *text, guint times) {
    GString *result = g_string_new(NULL);
    for (guint i = 0; i < times; i++)
        g_string_append(result, text);
    return result;
}

/* The line has an odd length, so the reader's chunks end at each place in it. */
static void test_chunks(gconstpointer encoding) {
    enum { LINES = 1 << 16 };
    g_autoptr(GString) saved = repeat("spi 12 # \xf0\x9f\x93\xba\r\n", LINES);
    g_autoptr(GString) expected = repeat("spi 12\n", LINES);
    g_string_append(saved, "frames");
    g_string_append_printf(expected, ":%d: error: 'frames' needs a count\n", LINES + 1);
    gsize size = 0;
    g_autofree char *bytes = g_convert(saved->str, -1, encoding, "UTF-8", NULL, &size, NULL);
    g_autofree char *found = read_bytes(bytes, size);
    g_assert_true(g_str_equal(found, expected->str));
}

static void test_endless_line(void) {
    g_autofree char *line = g_strnfill(OSD_LINE_MAX_BYTES + 1, ' ');
    g_autofree char *found = read_bytes(line, OSD_LINE_MAX_BYTES + 1);
    g_assert_cmpstr(found, ==, ":1: error: the line is longer than the limit of 16 MiB\n");
}

static void test_errors_stop(void) {
    g_autoptr(GString) text = repeat("what\n", 1000);
    g_autofree char *found = read_bytes(text->str, text->len);
    osd_test_assert_contains(found, ":20: error: 'what' begins no line");
    osd_test_assert_contains(found, "note: reading stopped after 20 errors");
    g_assert_null(strstr(found, ":21:"));
}

static void test_names_stay_text(void) {
    static const char *const names[] = {"a b", "#a", ",a", "\"a\"", "a\\", "a\nspi 1\r", "\\x0a"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        const OsdTraceHeader header = {
            .title = "a\nspi 2", .chip = osd_chip_get(0), .rom_path = names[i]};
        g_autoptr(GString) text = g_string_new(NULL);
        osd_trace_append_header(text, &header);
        g_autofree char *found = read_bytes(text->str, text->len);
        g_autofree char *expected = g_strdup_printf("\nrom %s\n", names[i]);
        g_assert_cmpstr(strstr(found, "\nrom "), ==, expected);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/trace", rows, test_row);
    g_test_add_data_func("/trace/chunks/utf-8", "UTF-8", test_chunks);
    g_test_add_data_func("/trace/chunks/utf-16", "UTF-16BE", test_chunks);
    g_test_add_func("/trace/bad/endless-line", test_endless_line);
    g_test_add_func("/trace/bad/errors-stop", test_errors_stop);
    g_test_add_func("/trace/names-stay-text", test_names_stay_text);
    return g_test_run();
}
