/* Each chip's fast renderer gives the pixels of its plain one, on random states. A failure names
 * its seed. */
#include "chip-model.h"

#include "chip/osd-chip-host.h"
#include "chip/osd-font-image.h"
#include "osd-test-frames.h"
#include "osd-test.h"

enum { SEEDS = 150 };

/* Takes away most of what a fast renderer leaves to the plain one. */
typedef void (*Calm)(const Dealer *dealer);

static void calm_al300(const Dealer *dealer) {
    DEAL_WRITE(dealer, 0x03, 0x02);
    DEAL_WRITE(dealer, 0x43, 0x08);
    DEAL_WRITE(dealer, 0x34, 0xff);
    DEAL_WRITE(dealer, 0x39, 0xff, 0x07);
    DEAL_WRITE(dealer, 0x82, deal_rarely(dealer, 2, deal_byte(dealer)));
    DEAL_WRITE(dealer, 0x81, deal_rarely(dealer, 2, deal_byte(dealer)));
}

static void calm_mtv130(const Dealer *dealer) {
    DEAL_WRITE(dealer, 0xaf, 0x14, 0x00);
    deal_frames(dealer, 32);
}

static void calm_t0947(const Dealer *dealer) {
    DEAL_WRITE(dealer, 0x04, 0x00);
    DEAL_WRITE(dealer, 0xc2, deal_byte(dealer) & 0x83);
    DEAL_WRITE(dealer, 0xce, 0x00, (deal_byte(dealer) & 0x82) | 0x01);
    for (guint window = 0; window < 4; window++)
        DEAL_WRITE(dealer, 0xf4, 4 * window + 1, deal_byte(dealer) & 0x7d);
}

static void calm_tw8806(const Dealer *dealer) {
    DEAL_WRITE(dealer, 0xff, 0x00);
    DEAL_WRITE(dealer, 0x95, 0x00);
    for (guint window = 0; window < 4; window++) {
        DEAL_WRITE(dealer, 0x9e, window, (deal_byte(dealer) & 0xf1) | deal_rarely(dealer, 2, 1));
        DEAL_WRITE(dealer, 0xad, deal_byte(dealer) & 0xdf);
    }
}

typedef struct {
    const ChipModel *model;
    Calm calm;
} Case;

static const Case cases[] = {
    {&al300_model, calm_al300},
    {&mtv130_model, calm_mtv130},
    {&t0947_model, calm_t0947},
    {&tw8806_model, calm_tw8806},
};

static const char *const rasters[] = {
    "6.4 320 340 370 408 234 238 241 262 -hsync -vsync",
    "9.0 481 483 524 525 131 133 143 146 +hsync -vsync",
    "40.0 800 840 968 1056 600 601 605 628 +hsync +vsync",
    "1.0 97 180 200 260 700 700 760 790 -hsync +vsync",
    "1.0 5 5 6 6 3 3 4 4",
};

static OsdEmulator *deal_chip(const Case *row, const Dealer *dealer, guint seed) {
    OsdModeline raster;
    g_assert_true(osd_modeline_parse(rasters[seed % G_N_ELEMENTS(rasters)], &raster, NULL));
    g_autoptr(GBytes) rom = deal_rom(dealer, dealer->chip->font_image->image_bytes);
    row->model->stage(dealer);
    deal_frames(dealer, deal_below(dealer, 80));
    if (seed % 4 != 3)
        row->calm(dealer);
    OsdEmulator *emulator = osd_emulator_new(dealer->chip, &raster, rom);
    for (guint i = 0; i < osd_recording_length(dealer->traffic); i++) {
        const OsdTransfer transfer = osd_recording_get(dealer->traffic, i);
        osd_emulator_transfer(emulator, &transfer, NULL);
    }
    return emulator;
}

/* Returns whether the fast renderer took the state, and drew something. */
static gboolean compare(OsdEmulator *emulator, guint seed) {
    const OsdChip *chip = osd_emulator_chip(emulator);
    const OsdBoard *board = osd_emulator_board(emulator);
    g_autofree char *name = g_strdup_printf("%s scanner seed %u", chip->id, seed);
    g_autoptr(OsdFrame) video =
        osd_frame_new(board->modeline.h.active, board->modeline.v.active, 0);
    for (guint i = 0; i < video->width * video->height; i++)
        video->pixels[i] = (i + seed) * 2654435761U >> 8;
    g_autoptr(OsdFrame) plain = osd_frame_copy(video);
    chip->emulator->draw(osd_emulator_state(emulator), board, plain);

    g_autoptr(OsdFrame) fast = osd_frame_new(video->width, video->height, 0xff00ff);
    osd_emulator_compose(emulator, video, fast);
    osd_test_assert_frames_equal(fast, plain, name);
    g_autoptr(OsdFrame) in_place = osd_frame_copy(video);
    osd_emulator_draw(emulator, in_place);
    osd_test_assert_frames_equal(in_place, plain, name);

    g_autoptr(OsdScan) scan = osd_scan_new(video, fast);
    return chip->emulator->scan(osd_emulator_state(emulator), board, scan) &&
           !osd_frame_equal(plain, video);
}

static void test_same_pixels(gconstpointer data) {
    const Case *row = data;
    g_autoptr(OsdFrame) probe = osd_frame_new(1, 1, 0);
    g_autoptr(OsdScan) scan = osd_scan_new(probe, probe);
    if (scan == NULL) {
        g_test_skip("this processor runs only the plain renderers");
        return;
    }
    const guint seeds = SEEDS * (osd_test_long() ? 20 : 1);
    guint drawn_fast = 0;
    for (guint seed = 0; seed < seeds; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(OsdRecording) traffic = osd_recording_new();
        const Dealer dealer = {rand, osd_chip_find(row->model->id, NULL), traffic};
        g_autoptr(OsdEmulator) emulator = deal_chip(row, &dealer, seed);
        drawn_fast += compare(emulator, seed);
    }
    g_test_message("%u of %u states were drawn the fast way", drawn_fast, seeds);
    g_assert_cmpuint(drawn_fast, >, seeds / 5);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strdup_printf("/%s/fast-is-plain", cases[i].model->id);
        g_test_add_data_func(path, &cases[i], test_same_pixels);
    }
    return g_test_run();
}
