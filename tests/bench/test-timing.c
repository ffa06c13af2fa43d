/* `run` on firmware that is written edge by edge: bus timing, and transfers that go wrong. */
#include "chip/osd-chip-host.h"
#include "osd-test-rows.h"
#include "osd-test.h"

/* The parts of a transfer, a letter an instruction. Capitals raise, and small letters lower, the
 * Clock, the Data and the Select, each in one cycle, and '.' waits one. B puts out the next bit.
 * Y does that and raises the clock at once, and z lowers both at once, in two cycles. */
typedef struct {
    const char *start, *bit, *stop;
} Shape;

typedef struct {
    const char *name, *chip, *mhz;
    gboolean spi;
    Shape shape;
    const char *warnings[3]; /* A part of each, in order. There is no other. */
} Row;

#define START "d...c"
#define BIT "B....C...c"
#define STOP "d....C...D...."

static const Row rows[] = {
    {"at-the-limits", "al300", "12", FALSE, {START, BIT, STOP}, {NULL}},
    {"period",
     "al300",
     "12",
     FALSE,
     {START, "B...C...c", STOP},
     {"I²C clock period is 9000 ns at code address 0018, 0.019 ms after power-on, but the "
      "AverLogic AL300 needs 10000 ns (assumed: the I²C standard at 100 kHz); too short 52 times"}},
    {"high",
     "al300",
     "12",
     FALSE,
     {START, "B.....C..c", "d.....C...D...."},
     {"high time is 3000 ns"}},
    {"low", "al300", "12", FALSE, {START, "B..C.....c", STOP}, {"low time is 4000 ns"}},
    {"data-set-up", "al300", "12", FALSE, {START, "....Y...c", STOP}, {"data set-up time is 0 ns"}},
    {"start-hold", "al300", "12", FALSE, {"d..c", BIT, STOP}, {"START hold time is 3000 ns"}},
    {"stop-set-up",
     "al300",
     "12",
     FALSE,
     {START, BIT, "d....C..D...."},
     {"STOP set-up time is 3000 ns"}},
    {"bus-free", "al300", "12", FALSE, {START, BIT, "d....C...D..."}, {"STOP to START is 4000 ns"}},
    {"repeated-start",
     "al300",
     "12",
     FALSE,
     {START, BIT, "D....C..."},
     {"never ends its last transfer", "START set-up time is 4000 ns"}},
    {"slow-crystal", "al300", "2", FALSE, {"dc", "BCc", "dCD"}, {NULL}},
    {"data-hold", "mtv130", "12", FALSE, {"dc", "BCz", "dCD"}, {"data hold time is 0 ns"}},
    {"half-a-microsecond", "mtv130", "24", FALSE, {"dc", "BCc", "dCD"}, {NULL}},
    {"fast-mode", "tw8806", "40", FALSE, {"dc", "BCc", "dCD"}, {"clock period is 900 ns"}},
    {"spi-period", "t0947", "40", TRUE, {"cs", "BCc", "S"}, {"SPI clock period is 900 ns"}},
    {"spi-high", "mtv130", "40", TRUE, {"cs", "BCc", "S"}, {"SPI clock's high time is 300 ns"}},
    {"spi-in-time", "mtv130", "40", TRUE, {"cs", "BC.c", "S"}, {NULL}},
    {"cut-short",
     "mtv130",
     "12",
     FALSE,
     {"dc", "BCc", "dCcCcCD"},
     {"in the middle of a byte, which is lost: 2"}},
};

enum { P1 = 0x90, NOP = 0x00, ANL = 0x53, MOV = 0x75, SJMP = 0x80, CLR = 0xc2, SETB = 0xd2 };

static void assemble(GByteArray *code, const Row *row, const char *letters, gboolean bit) {
    const guint8 clock = row->spi ? 2 : 0;
    const guint8 data = clock + 1;
    for (; *letters != '\0'; letters++) {
        const char letter = g_ascii_tolower(*letters);
        const gboolean high = letter == 'b' ? bit : g_ascii_isupper(*letters);
        const guint8 pin = letter == 'c' ? clock : (letter == 's' ? 4 : data);
        if (letter == '.')
            g_byte_array_append(code, (const guint8[]){NOP}, 1);
        else if (letter == 'y')
            g_byte_array_append(code, (const guint8[]){MOV, P1, ~(!bit << data)}, 3);
        else if (letter == 'z')
            g_byte_array_append(code, (const guint8[]){ANL, P1, ~(3 << clock)}, 3);
        else
            g_byte_array_append(code, (const guint8[]){high ? SETB : CLR, P1 + pin}, 2);
    }
}

static void write_firmware(const Row *row, guint8 address) {
    g_autoptr(GByteArray) code = g_byte_array_new();
    const guint8 bytes[] = {address << 1, 0xb0, 0x15};
    for (guint transfer = 0; transfer < 2; transfer++) {
        assemble(code, row, row->shape.start, FALSE);
        for (gsize i = row->spi; i < G_N_ELEMENTS(bytes); i++) {
            for (guint bit = 0; bit < (row->spi ? 8 : 9); bit++)
                assemble(code, row, row->shape.bit, bit == 8 || (bytes[i] << bit & 0x80) != 0);
        }
        assemble(code, row, row->shape.stop, FALSE);
    }
    g_byte_array_append(code, (const guint8[]){SJMP, 0xfe}, 2);
    g_assert_true(
        g_file_set_contents(osd_test_scratch("t.bin"), (const char *)code->data, code->len, NULL));
}

static void test_row(gconstpointer data) {
    const Row *row = data;
    write_firmware(row, osd_chip_find(row->chip, NULL)->i2c_address);
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("osdsmith", "run", "t.bin", "--chip", row->chip, "--crystal", row->mhz,
                     "--quiet", "5", "--bus", "t.bus");
    g_test_message("%s", run->err);
    g_assert_cmpint(run->status, ==, 0);
    g_auto(GStrv) warnings = g_strsplit(run->err, "t.bin: warning: ", -1);
    guint count = 0;
    for (; row->warnings[count] != NULL; count++) {
        g_assert_nonnull(warnings[count + 1]);
        osd_test_assert_contains(warnings[count + 1], row->warnings[count]);
    }
    g_assert_null(warnings[count + 1]);
    g_autofree char *trace = osd_test_read(osd_test_scratch("t.bus"));
    osd_test_assert_contains(trace, " b0 15 ");
}

static void test_another_chip(void) {
    write_firmware(&rows[0], 0x45);
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "run", "t.bin", "--chip", "al300",
                                             "--time-limit", "0.1", "-o", "t.png");
    g_assert_cmpint(run->status, ==, 1);
    osd_test_assert_contains(run->err,
                             "never speaks to the AverLogic AL300 in 0.1 s: its transfers are "
                             "2 to 45, and the chip's 7-bit address is 38; try --chip tw8806");
    OSD_TEST_RUN_OK("osdsmith", "run", "t.bin", "--chip", "al300", "--address", "45", "--quiet",
                    "5", "-o", "t.png");
}

static void test_other_pins(void) {
    write_firmware(&rows[0], 0x38);
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("osdsmith", "run", "t.bin", "--chip", "al300", "--scl", "P3.6", "--sda",
                     "P3.7", "--time-limit", "0.1", "-o", "t.png");
    g_assert_cmpint(run->status, ==, 1);
    osd_test_assert_contains(run->err, "it moves P1.0 P1.1 and is at code address");
    osd_test_assert_contains(run->err, "SCL and SDA on P3.6 P3.7");
}

static void assert_finds_bus(const Row *firmware, const char *key_pins) {
    write_firmware(firmware, 0x3d);
    OSD_TEST_RUN_OK("osdsmith", "run", "t.bin", "--chip", firmware->chip, "--key-pins", key_pins,
                    "--quiet", "5", "--bus", "t.bus");
}

static void test_key_pins_leave_the_bus_open(void) {
    assert_finds_bus(&(Row){.chip = "max7456", .spi = TRUE, .shape = {"cs", "BCc", "S"}}, "P3.0");
    assert_finds_bus(&(Row){.chip = "mtv130", .spi = TRUE, .shape = {"cs", "BCc", "S"}}, "P3.0");
    assert_finds_bus(&(Row){.chip = "mtv130", .shape = {START, BIT, STOP}}, "P1.2");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/timing", rows, test_row);
    g_test_add_func("/silence/another-chip", test_another_chip);
    g_test_add_func("/silence/other-pins", test_other_pins);
    g_test_add_func("/key-pins/leave-the-bus-open", test_key_pins_leave_the_bus_open);
    return g_test_run();
}
