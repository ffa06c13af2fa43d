/* The MAX7456's rules, with their numbers spelt out and nothing taken from the plugin. */
#include "chip/osd-chip-host.h"
#include "chip/osd-emulator.h"
#include "osd-test-frames.h"
#include "osd-test-rows.h"
#include "osd-test.h"
#include "video/osd-video.h"

#define PAL "13.5 720 732 796 864 576 581 586 625"
#define NTSC "13.5 720 736 798 858 480 489 495 525"

enum { EEPROM_BYTES = 16384, AT_EEPROM_BYTES = 32768 };

static OsdEmulator *new_chip(const char *raster, GBytes *rom) {
    OsdModeline modeline;
    g_assert_true(osd_modeline_parse(raster, &modeline, NULL));
    return osd_emulator_new(osd_chip_find("max7456", NULL), &modeline, rom);
}

/* Bytes in hex. "/" ends a burst, "v" is a vertical sync, and "=XX" sends 00 and expects XX. */
typedef struct {
    const char *name;
    const char *script;
    gsize rom_bytes; /* All 12 hex. */
} Exchange;

static const Exchange exchanges[] = {
    {"power-on", "80 =00 81 =47 82 =20 83 =10 84 =00 8c =1b 90 =01 9f =01 ec =10 a0 =19", 0},
    {"widths", "02 ff 82 =3f 03 ff 83 =1f 05 ff 85 =03 0a ff 8a =3f 13 ff 93 =0f 0c ff 8c =3f", 0},
    {"unlisted", "0d ff 8d =00 20 ff a0 =19 00 80 80 =00 04 80 84 =00", 0},
    {"reset", "6c 05 01 00 07 41 00 4a 80 =00 81 =47 ec =05 b0 =00", 0},
    {"odd-byte-is-dropped", "04 01 / 06 00 41 / ff / b0 =00", 0},
    {"lone-byte-outside-a-run", "41 / b0 =00", 0},
    {"run-of-lone-bytes", "06 ff 04 01 / 41 / 42 / ff / 84 =00 85 =01 86 =01 06 00 b0 =42", 0},
    {"run-of-pairs", "04 01 07 41 07 42 07 ff 86 =02 b0 =00 / 06 01 b0 =42", 0},
    {"run-stops-at-the-last-cell", "05 01 06 de 04 01 07 01 07 02 07 03 07 ff 86 =df b0 =03", 0},
    {"reads-in-a-run", "04 01 81 =00 / ff / 81 =47", 0},
    {"ff-outside-a-run", "07 ff b0 =ff", 0},
    {"ff-is-no-attribute-in-a-run", "05 02 04 41 07 ff 84 =40 b0 =00", 0},
    {"16-bit", "04 28 05 02 07 41 b0 =41 =50 / b0 =41 / =50 / 04 40 b0 =a0", 0},
    {"8-bit", "04 78 07 41 05 02 b0 =00 07 ff b0 =e0 05 00 b0 =41", 0},
    {"past-the-last-cell", "05 01 06 e0 07 41 b0 =00", 0},
    {"clear", "04 38 07 41 04 45 84 =40 b0 =00 05 02 b0 =00", 0},
    {"clear-at-a-sync", "07 41 04 46 84 =46 b0 =41 / v 84 =42 b0 =00", 0},
    {"store-and-load", "0a 3f 0b 99 09 07 08 a0 88 =00 0b 00 08 50 c0 =99 8a =3f", 0},
    {"short-rom", "08 50 c0 =12 0a 01 c0 =55", 1},
    {"no-command-while-on", "00 08 08 50 c0 =00 0b 99 08 a0 00 00 08 50 c0 =12", EEPROM_BYTES},
    {"other-commands", "08 a1 08 51 c0 =00 08 50 c0 =12", EEPROM_BYTES},
    {"reset-keeps-the-eeprom", "0b 99 08 a0 00 02 c0 =00 08 50 c0 =99", 0},
    {"at/bits", "00 80 80 =80 0a ff 8a =7f 04 40 05 02 07 ff b0 =f0", AT_EEPROM_BYTES},
    {"at/16-bit-clears-code-bit", "04 40 05 02 07 10 04 00 07 41 04 40 b0 =00", AT_EEPROM_BYTES},
    {"at/upper-glyphs", "0a 40 08 50 c0 =12 09 01 08 50 c0 =55", EEPROM_BYTES + 1},
    {"at/glyph-run", "0a 7f 04 80 / 11 / 22 / 8a =41 0a 00 c0 =22 0a 3f c0 =11", AT_EEPROM_BYTES},
};

static void test_exchange(gconstpointer data) {
    const Exchange *row = data;
    g_autoptr(GBytes) rom = g_bytes_new_take(g_strnfill(row->rom_bytes, 0x12), row->rom_bytes);
    g_autoptr(OsdEmulator) chip = new_chip(PAL, rom);
    g_auto(GStrv) words = g_strsplit(row->script, " ", -1);
    osd_emulator_start(chip, OSD_TRANSFER_SPI, 0);
    for (char **word = words; *word != NULL; word++) {
        if (**word == 'v')
            osd_emulator_pass_frames(chip, 1);
        if (**word == '/' || **word == 'v')
            osd_emulator_start(chip, OSD_TRANSFER_SPI, 0);
        else if (**word == '=')
            g_assert_cmphex(osd_emulator_exchange(chip, 0), ==,
                            g_ascii_strtoull(*word + 1, NULL, 16));
        else
            osd_emulator_write(chip, g_ascii_strtoull(*word, NULL, 16));
    }
}

static void test_ntsc_is_seen(void) {
    g_autoptr(OsdEmulator) chip = new_chip(NTSC, NULL);
    guint8 reply[2];
    osd_emulator_transfer(chip, &(OsdTransfer){OSD_TRANSFER_SPI, 0, (guint8[]){0xa0, 0}, 2}, reply);
    g_assert_cmphex(reply[1], ==, 0x1a);
}

/* What has been sent, kept by the test itself. */
typedef struct {
    guint8 regs[32], codes[480], attributes[480], rom[AT_EEPROM_BYTES];
    gboolean is_at;
    guint64 fields;
    int width, height;
} Sent;

static OsdRgb level(guint percent) {
    return MIN(255, 255 * percent / 100) * 0x010101;
}

static OsdRgb model_pixel(const Sent *sent, int x, int y, OsdRgb video) {
    const guint vm0 = sent->regs[0];
    const guint vm1 = sent->regs[1];
    const gboolean internal = (vm0 >> 4 & 3) == 3;
    const int rows = vm0 & 0x40 ? 16 : 13;
    x -= ((sent->width - 720) >> 1) + 2 * ((sent->regs[2] & 63) - 32);
    y -= ((sent->height - 36 * rows) >> 1) + 2 * ((sent->regs[3] & 31) - 16);
    OsdRgb pixel = vm0 & 1 || internal ? 0 : video;
    if (vm0 & 1 || !(vm0 & 8) || x < 0 || y < 0 || x >= 720 || y >= 36 * rows)
        return pixel;
    const guint attributes = sent->attributes[30 * (y / 36) + x / 24];
    const guint code = sent->codes[30 * (y / 36) + x / 24] + (sent->is_at && attributes & 16) * 256;
    if (attributes & 0x80 || vm1 & 0x80 || internal)
        pixel = level(7 * (vm1 >> 4 & 7));
    const guint beat = 2 * ((vm1 >> 2 & 3) + 1);
    const guint on = (vm1 & 3) == 3 ? 3 * beat : beat;
    const guint off = (vm1 & 3) == 3 ? beat : ((vm1 & 3) + 1) * beat;
    const guint dot =
        sent->rom[64 * code + 3 * (y % 36 / 2) + x % 24 / 8] >> (6 - x % 8 / 2 * 2) & 3;
    if (dot & 1 || (attributes & 0x40 && sent->fields % (on + off) >= on))
        return pixel;
    const guint rb = sent->regs[16 + y / 36];
    return (dot == 2) != ((attributes & 0x20) != 0) ? level((guint[]){120, 100, 90, 80}[rb & 3])
                                                    : level(10 * (rb >> 2 & 3));
}

static void send_pair(OsdEmulator *chip, guint8 address, guint8 value) {
    osd_emulator_transfer(chip, &(OsdTransfer){OSD_TRANSFER_SPI, 0, (guint8[]){address, value}, 2},
                          NULL);
}

static void send_at_random(OsdEmulator *chip, Sent *sent, GRand *rand) {
    send_pair(chip, 0x04, 0x40);
    for (guint cell = 0; cell < 480; cell++) {
        send_pair(chip, 0x06, cell);
        send_pair(chip, 0x05, cell >> 8);
        send_pair(chip, 0x07, sent->codes[cell] = g_rand_int(rand));
        send_pair(chip, 0x05, cell >> 8 | 2);
        send_pair(chip, 0x07, sent->attributes[cell] = g_rand_int(rand));
    }
    for (guint reg = 1; reg < 32; reg = reg == 3 ? 16 : reg + 1)
        send_pair(chip, reg, sent->regs[reg] = g_rand_int(rand));
    /* Mostly on, and never reset. */
    const guint flips = g_rand_int_range(rand, 0, 4) == 0 ? 0xfd : 0xf4;
    send_pair(chip, 0x00, sent->regs[0] = 0x08 ^ (g_rand_int(rand) & flips));
    osd_emulator_pass_frames(chip,
                             sent->fields = (guint64)g_rand_int(rand) << 20 | g_rand_int(rand));
}

static void test_pixels_follow_the_model(void) {
    static const char *const rasters[] = {PAL, NTSC, "25 641 656 752 800 465 490 492 525"};
    for (guint seed = 0; seed < (osd_test_long() ? 300 : 30); seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autofree Sent *sent = g_new0(Sent, 1);
        sent->is_at = seed % 2 != 0;
        for (gsize i = 0; i < sizeof sent->rom; i++)
            sent->rom[i] = g_rand_int(rand);
        g_autoptr(GBytes) rom =
            g_bytes_new(sent->rom, sent->is_at ? AT_EEPROM_BYTES : EEPROM_BYTES);
        g_autoptr(OsdEmulator) chip = new_chip(rasters[seed % G_N_ELEMENTS(rasters)], rom);
        sent->width = (int)osd_emulator_board(chip)->modeline.h.active;
        sent->height = (int)osd_emulator_board(chip)->modeline.v.active;
        send_at_random(chip, sent, rand);
        g_autoptr(OsdFrame) actual = osd_video_new("gradient", sent->width, sent->height, NULL);
        g_autoptr(OsdFrame) expected = osd_frame_copy(actual);
        for (int i = 0; i < sent->width * sent->height; i++)
            expected->pixels[i] =
                model_pixel(sent, i % sent->width, i / sent->width, expected->pixels[i]);
        osd_emulator_draw(chip, actual);
        osd_test_assert_frames_equal(actual, expected, "max7456");
    }
}

static void test_waiting_clear_shows_done(void) {
    g_autoptr(OsdEmulator) chip = new_chip(PAL, NULL);
    send_pair(chip, 0x04, 0x20);
    send_pair(chip, 0x07, 0x01);
    send_pair(chip, 0x00, 0x48);
    for (guint waits = 0; waits < 2; waits++) {
        g_autoptr(OsdFrame) frame = osd_frame_new(720, 576, 0x336699);
        osd_emulator_draw(chip, frame);
        g_assert_cmphex(frame->pixels[0], ==, waits ? 0x336699 : 0x474747);
        send_pair(chip, 0x04, 0x06);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/max7456/bus", exchanges, test_exchange);
    g_test_add_func("/max7456/ntsc-is-seen", test_ntsc_is_seen);
    g_test_add_func("/max7456/pixels-follow-the-model", test_pixels_follow_the_model);
    g_test_add_func("/max7456/waiting-clear-shows-done", test_waiting_clear_shows_done);
    return g_test_run();
}
