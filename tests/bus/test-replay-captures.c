/* `replay` on whole captures: real ones, and one recording in each form that sigrok-cli writes. */
#include "base/osd-file.h"
#include "osd-test-rows.h"
#include "osd-test.h"

#include <sys/resource.h>

/* Replays to a trace, and gives its traffic without the comments. */
static char *traffic_of(const char *path, const char *flags, char **messages) {
    g_autofree char *command = g_strdup_printf("osdsmith replay '%s' --bus o.bus %s", path, flags);
    g_auto(GStrv) words = NULL;
    g_assert_true(g_shell_parse_argv(command, NULL, &words, NULL));
    g_autoptr(OsdTestRun) run = osd_test_spawn((const char *const *)words);
    g_test_message("%s", run->err);
    g_assert_cmpint(run->status, ==, 0);
    *messages = g_steal_pointer(&run->err);
    g_autoptr(OsdTestRun) sed =
        OSD_TEST_RUN("sed", "-En", "/^(i2c|spi|frames)/{s/ *#.*//;p}", "o.bus");
    return g_steal_pointer(&sed->out);
}

typedef struct {
    const char *name;
    const char *start; /* Of the traffic. */
    const char *message;
    struct {
        const char *line; /* How it begins. */
        guint count;
    } lines[9];
    guint bytes; /* 0 if SOURCES.md does not say. */
} Real;

#define AD5258                                                                                     \
    "i2c 1a 20\n", "NAK: 26 to 1a",                                                                \
        {{"i2c 1a", 18}, {"i2c-read 1a", 17}, {"i2c 1a ", 5}, {"i2c-read 1a 0", 13}}, 0
#define SYNCMASTER "i2c 50 00\ni2c 50\ni2c 50 00\ni2c-read 50 128\n", "4 to 50", {{"i2c", 4}}, 130

static const Real reals[] = {
    {"ad5258-nack.sr", AD5258},
    {"ad5258-nack.txt", AD5258},
    {"syncmaster203b.sr", SYNCMASTER},
    {"syncmaster203b.txt", SYNCMASTER},
    {"logic2-table-i2c.csv",
     "i2c 08 4f 00\n",
     "no whole byte or transfer: 2",
     {{"i2c", 514},
      {"i2c 08", 13},
      {"i2c 2a", 16},
      {"i2c 39", 5},
      {"i2c-read 39", 2},
      {"i2c 3f", 236},
      {"i2c-read 3f", 177},
      {"i2c 42", 48},
      {"i2c-read 42", 17}},
     756},
    {"logic2-table-spi-ascii.csv",
     "spi 00 00",
     "try --chip max7456 or mtv130 or t0947",
     {{"spi", 3}},
     3 * 43},
};

static guint count_bytes(const char *line) {
    g_auto(GStrv) words = g_strsplit(line, " ", -1);
    if (g_str_has_prefix(line, "i2c-read"))
        return g_ascii_strtoull(words[2], NULL, 10);
    if (g_str_has_prefix(line, "i2c"))
        return g_strv_length(words) - 2;
    return g_str_has_prefix(line, "spi") ? g_strv_length(words) - 1 : 0;
}

static void test_real(gconstpointer data) {
    const Real *row = data;
    g_autofree char *relative = g_strconcat("samples/real/captures/", row->name, NULL);
    const char *path = osd_test_shared(relative);
    if (path == NULL)
        return;
    g_autofree char *messages = NULL;
    g_autofree char *traffic = traffic_of(path, "--chip tw8806", &messages);
    osd_test_assert_contains(messages, "none of the traffic is for the Techwell TW8806");
    osd_test_assert_contains(messages, row->message);
    g_assert_true(g_str_has_prefix(traffic, row->start));
    g_auto(GStrv) lines = g_strsplit(traffic, "\n", -1);
    for (guint i = 0; i < G_N_ELEMENTS(row->lines) && row->lines[i].line != NULL; i++) {
        guint count = 0;
        for (char **line = lines; *line != NULL; line++)
            count += g_str_has_prefix(*line, row->lines[i].line);
        g_assert_cmpuint(count, ==, row->lines[i].count);
    }
    guint bytes = 0;
    for (char **line = lines; *line != NULL; line++)
        bytes += count_bytes(*line);
    if (row->bytes != 0)
        g_assert_cmpuint(bytes, ==, row->bytes);
}

/* Samples at 1 MHz. The channels are in an order that no default would find. */
enum { DATA = 1, SELECT = 2, CLOCK = 4, GAP_SAMPLES = 40000 };

static void put(GByteArray *samples, guint8 levels, guint count) {
    for (; count > 0; count--)
        g_byte_array_append(samples, &levels, 1);
}

static void put_bits(GByteArray *samples, guint value, guint count) {
    while (count-- > 0) {
        const guint8 data = value >> count & 1 ? DATA : 0;
        put(samples, data, 2);
        put(samples, data | CLOCK, 4);
        put(samples, data, 2);
    }
}

static void put_transfer(GByteArray *samples, gboolean spi, const char *bytes) {
    put(samples, spi ? 0 : CLOCK, 4);
    if (!spi)
        put_bits(samples, 0x3d << 2, 9);
    for (; *bytes != '\0'; bytes++)
        put_bits(samples, (guint8)*bytes << !spi, 8 + !spi);
    put(samples, 0, 2);
    put(samples, spi ? 0 : CLOCK, 4);
    put(samples, spi ? SELECT : CLOCK | DATA, 20);
}

/* It begins in the middle of a transfer. */
static void record(gboolean spi) {
    GByteArray *samples = g_byte_array_new();
    if (!spi) {
        put_bits(samples, 0x2a4, 11);
        put(samples, CLOCK, 4);
    }
    put(samples, spi ? SELECT : CLOCK | DATA, 20);
    put_transfer(samples, spi, "\xaf\x11\x80");
    put(samples, spi ? SELECT : CLOCK | DATA, GAP_SAMPLES);
    put_transfer(samples, spi, "\x80\x01\x41");
    g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(samples);
    g_assert_true(osd_file_write(osd_test_scratch("pins.bin"), bytes, NULL));
}

#define SIGROK "sigrok-cli -I binary:numchannels=4:samplerate=1000000 -i pins.bin "
#define TO_LOGIC_CSV(heading)                                                                      \
    "od -An -v -tu1 -w1 pins.bin | awk 'BEGIN { print \"" heading "\" } NR == 1 || $1 != last "    \
    "{ print (NR - 1) / 1e6 \",\" $1 % 2 \",\" int($1 / 2) % 2 \",\" int($1 / 4) } { last = $1 "   \
    "}' >c"
#define I2C_TRAFFIC FALSE, "i2c 3d af 11 80\nframes 2\ni2c 3d 80 01 41\n"
#define SPI_TRAFFIC TRUE, "spi af 11 80\nframes 2\nspi 80 01 41\n"
#define TIMED " --protocol-decoder-samplenum >c"

typedef struct {
    const char *name;
    gboolean spi;
    const char *traffic;
    const char *script; /* Makes the file "c". */
    const char *flags;
    const char *message;
} Form;

static const Form forms[] = {
    {"session/i2c", I2C_TRAFFIC, SIGROK "-o c", "", "its channels are scl=2,sda=0"},
    {"session/spi", SPI_TRAFFIC, SIGROK "-o c", "--chip mtv130", "are sck=2,mosi=0,cs=1"},
    {"session/named", I2C_TRAFFIC, SIGROK "-C 0=SDA,2=I2C_SCL -o c", "", "starts in the middle"},
    {"session/given", I2C_TRAFFIC, SIGROK "-o c", "--channels SDA=0,scl=2", "with --chip mtv130"},
    {"dump", I2C_TRAFFIC, SIGROK "-O vcd | grep -v ^META >c", "", "scl=2,sda=0"},
    {"text/i2c", I2C_TRAFFIC, SIGROK "-P i2c:scl=2:sda=0" TIMED, "--sample-rate 1MHz", "MTV130"},
    {"text/spi", SPI_TRAFFIC, SIGROK "-P spi:clk=2:mosi=0:cs=1 -A spi=mosi-transfer" TIMED,
     "--sample-rate 1000k", "try --chip max7456 or mtv130 or t0947"},
    {"text/spi-in-full", TRUE, "spi af 11 80\nspi 80 01 41\n", SIGROK "-P spi:clk=2:mosi=0:cs=1 >c",
     "", "2 on SPI"},
    {"text/spi-with-miso", TRUE, "spi af 11 80\nspi 80 01 41\n",
     SIGROK "-P spi:clk=2:mosi=0:miso=3:cs=1 >c", "", "2 on SPI"},
    {"logic/i2c", I2C_TRAFFIC, TO_LOGIC_CSV("Time [s],Channel 0,Channel 1,Channel 2"), "",
     "scl=Channel 2,sda=Channel 0"},
    {"logic/spi", SPI_TRAFFIC, TO_LOGIC_CSV("Time[s], MOSI, Enable, Clock"), "", "2 on SPI"},
};

static void test_form(gconstpointer data) {
    const Form *row = data;
    record(row->spi);
    OSD_TEST_RUN_OK("sh", "-c", row->script);
    g_autofree char *messages = NULL;
    g_autofree char *traffic = traffic_of("c", row->flags, &messages);
    g_assert_cmpstr(traffic, ==, row->traffic);
    osd_test_assert_contains(messages, row->message);
}

static void assert_refused(const char *path, const char *channels, const char *message) {
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "replay", path, "--chip", "mtv130",
                                             "--channels", channels, "--bus", "o.bus");
    osd_test_assert_contains(run->err, message);
    g_assert_cmpint(run->status, ==, 1);
    g_assert_false(g_file_test(osd_test_scratch("o.bus"), G_FILE_TEST_EXISTS));
}

static void test_bad_sessions(void) {
    record(FALSE);
    OSD_TEST_RUN_OK("sh", "-c", SIGROK "-o c.sr && head -c 200 c.sr >cut.sr");
    assert_refused("cut.sr", "scl=2,sda=0",
                   "cut.sr: error: sigrok-cli cannot read it as a session");
    assert_refused("c.sr", "scl=2,sda=D9",
                   "c.sr: error: --channels: it has no channel 'D9', but 0, 1");
    assert_refused("c.sr", "scl=2", "--channels needs scl and sda");
}

static gboolean ignores_until(const char *path) {
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("osdsmith", "takeover", path, "--chip", "mtv130", "--channels", "scl=2,sda=0",
                     "--until", "99999", "-o", "t.osdproj");
    /* It was read to its end: the recording leaves no cell showing. */
    osd_test_assert_contains(run->err, "nothing to take over");
    return strstr(run->err, "warning: it has no lines, so --until is ignored") != NULL;
}

static void test_until_needs_lines(void) {
    record(FALSE);
    OSD_TEST_RUN_OK("sh", "-c", SIGROK "-o c.sr && " SIGROK "-O vcd -o c.vcd");
    g_assert_true(ignores_until("c.sr"));
    g_assert_false(ignores_until("c.vcd"));
}

static glong replay_peak_kib(guint mebibytes) {
    g_autofree char *script =
        g_strdup_printf("(echo name,type,start_time,duration,ack,address,read,data; yes "
                        "'I,address,0,0,true,0x3D,false,"
                        "\nI,data,0,0,true,,,0x80\nI,data,0,0,true,,,0x00\nI,data,0,0,true,,,0x41' "
                        "| head -n %u) >c",
                        mebibytes * 43000);
    OSD_TEST_RUN_OK("sh", "-c", script);
    OSD_TEST_RUN_OK("osdsmith", "replay", "c", "--chip", "mtv130", "--bus", "o.bus");
    struct rusage usage;
    g_assert_cmpint(getrusage(RUSAGE_CHILDREN, &usage), ==, 0);
    return usage.ru_maxrss;
}

static void test_memory_is_flat(void) {
#ifdef __SANITIZE_ADDRESS__
    g_test_skip("the sanitizer keeps freed memory");
    return;
#endif
    if (g_test_subprocess()) {
        const glong small = replay_peak_kib(1);
        g_assert_cmpint(replay_peak_kib(osd_test_long() ? 100 : 10), <, small + 1024);
        return;
    }
    /* A process of its own, whose children are only these. */
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
    g_test_trap_assert_passed();
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/replay/real", reals, test_real);
    OSD_TEST_ADD_ROWS("/replay/forms", forms, test_form);
    g_test_add_func("/replay/bad-sessions", test_bad_sessions);
    g_test_add_func("/replay/until-needs-lines", test_until_needs_lines);
    g_test_add_func("/replay/memory-is-flat", test_memory_is_flat);
    return g_test_run();
}
