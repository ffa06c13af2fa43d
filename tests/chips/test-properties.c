/* What holds whatever the traffic, for every installed chip. A failure names its seed. */
#include "chip-model.h"

#include "base/osd-file.h"
#include "bus/osd-explanation.h"
#include "chip/osd-chip-host.h"
#include "chip/osd-font-image.h"
#include "chip/osd-review.h"
#include "osd-test-frames.h"
#include "osd-test.h"
#include "video/osd-video.h"

static const ChipModel *const models[] = {&al300_model, &mtv130_model, &t0947_model, &tw8806_model};

static const char *const rasters[] = {
    "6.4 320 340 370 408 234 238 241 262 -hsync -vsync",
    "9.0 481 483 524 525 131 133 143 146 +hsync -vsync",
    "40.0 800 840 968 1056 600 601 605 628 +hsync +vsync",
    "1.0 97 180 200 260 700 700 760 790 -hsync +vsync",
    "1.0 1 1 2 2 1 1 2 2",
};

enum { FOREIGN_ADDRESS = 0x50, MAX_JUDGED_PIXELS = 30000 };

/* One chip on one board, after one seed's traffic. */
typedef struct {
    Dealer dealer;
    const ChipModel *model; /* NULL if the chip has none. */
    OsdModeline modeline;
    GBytes *rom;
    OsdFrame *video;
    char *name;
} Bench;

typedef struct {
    const char *name;
    void (*check)(const Bench *bench);
    guint seeds;
    gboolean needs_model;
} Property;

typedef struct {
    const OsdChip *chip;
    const ChipModel *model;
    const Property *property;
} Case;

/* A third of the ROMs are too short or too long. */
static gsize deal_rom_length(const Dealer *dealer) {
    const OsdFontImage *layout = dealer->chip->font_image;
    const gsize whole = layout != NULL ? layout->image_bytes : 1;
    return deal_rarely(dealer, 3, 1) ? deal_below(dealer, 2 * whole) : whole;
}

static void bench_init(Bench *self, const Case *row, guint seed) {
    *self = (Bench){
        .dealer = {g_rand_new_with_seed(seed), row->chip, osd_recording_new()},
        .model = row->model,
        .name = g_strdup_printf("%s %s seed %u", row->chip->id, row->property->name, seed),
    };
    const Dealer *dealer = &self->dealer;
    g_assert_true(osd_modeline_parse(rasters[seed % G_N_ELEMENTS(rasters)], &self->modeline, NULL));
    self->rom = deal_rom(dealer, deal_rom_length(dealer));
    self->video = osd_video_new("gradient", self->modeline.h.active, self->modeline.v.active, NULL);
    deal_noise(dealer, 400);
    if (self->model != NULL && seed % 8 != 7)
        self->model->stage(dealer);
    deal_frames(dealer, deal_below(dealer, 40));
    deal_noise(dealer, deal_rarely(dealer, 3, 4));
}

static void bench_clear(Bench *self) {
    g_rand_free(self->dealer.rand);
    osd_recording_free(self->dealer.traffic);
    g_bytes_unref(self->rom);
    osd_frame_free(self->video);
    g_free(self->name);
}

/* A way to send one transfer. */
typedef void (*Sender)(const Bench *bench, OsdEmulator *emulator, OsdTransfer transfer);

static void send_plainly(const Bench *bench, OsdEmulator *emulator, OsdTransfer transfer) {
    osd_emulator_transfer(emulator, &transfer, NULL);
}

static OsdEmulator *play(const Bench *bench, Sender send) {
    OsdEmulator *emulator = osd_emulator_new(bench->dealer.chip, &bench->modeline, bench->rom);
    for (guint i = 0; i < osd_recording_length(bench->dealer.traffic); i++)
        send(bench, emulator, osd_recording_get(bench->dealer.traffic, i));
    return emulator;
}

static OsdFrame *draw(const Bench *bench, OsdEmulator *emulator) {
    OsdFrame *frame = osd_frame_copy(bench->video);
    osd_emulator_draw(emulator, frame);
    return frame;
}

static OsdFrame *play_and_draw(const Bench *bench, Sender send) {
    g_autoptr(OsdEmulator) emulator = play(bench, send);
    return draw(bench, emulator);
}

static void assert_same_as_plain(const Bench *bench, const OsdFrame *actual) {
    g_autoptr(OsdFrame) expected = play_and_draw(bench, send_plainly);
    osd_test_assert_frames_equal(actual, expected, bench->name);
}

static void assert_sends_the_same(const Bench *bench, Sender send) {
    g_autoptr(OsdFrame) actual = play_and_draw(bench, send);
    assert_same_as_plain(bench, actual);
}

static void send_with_foreign(const Bench *bench, OsdEmulator *emulator, OsdTransfer transfer) {
    const guint8 bytes[] = {deal_byte(&bench->dealer), deal_byte(&bench->dealer), 0xff};
    guint8 reply[2];
    const OsdTransfer write = {OSD_TRANSFER_I2C_WRITE, FOREIGN_ADDRESS, bytes, sizeof bytes};
    const OsdTransfer read = {OSD_TRANSFER_I2C_READ, FOREIGN_ADDRESS, NULL, sizeof reply};
    const OsdTransfer burst = {OSD_TRANSFER_SPI, 0, bytes, sizeof bytes};
    g_assert_false(osd_emulator_transfer(emulator, &write, NULL));
    g_assert_false(osd_emulator_transfer(emulator, &read, reply));
    g_assert_cmpmem(reply, sizeof reply, "\xff\xff", 2);
    if (!bench->dealer.chip->has_spi)
        g_assert_false(osd_emulator_transfer(emulator, &burst, NULL));
    send_plainly(bench, emulator, transfer);
}

static void check_foreign_traffic(const Bench *bench) {
    assert_sends_the_same(bench, send_with_foreign);
}

static void send_on_spi(const Bench *bench, OsdEmulator *emulator, OsdTransfer transfer) {
    if (transfer.kind == OSD_TRANSFER_I2C_WRITE && bench->dealer.chip->has_spi)
        transfer.kind = OSD_TRANSFER_SPI;
    send_plainly(bench, emulator, transfer);
}

static void check_either_bus(const Bench *bench) {
    assert_sends_the_same(bench, send_on_spi);
}

static void send_frames_singly(const Bench *bench, OsdEmulator *emulator, OsdTransfer transfer) {
    for (; transfer.kind == OSD_TRANSFER_FRAMES && transfer.count > 0; transfer.count--)
        send_plainly(bench, emulator, (OsdTransfer){.kind = OSD_TRANSFER_FRAMES, .count = 1});
    send_plainly(bench, emulator, transfer);
}

static void check_frames_add_up(const Bench *bench) {
    deal_frames(&bench->dealer, deal_rarely(&bench->dealer, 2, deal_below(&bench->dealer, 2000)));
    assert_sends_the_same(bench, send_frames_singly);
}

static void send_explained(const Bench *bench, OsdEmulator *emulator, OsdTransfer transfer) {
    g_autoptr(OsdReview) review = osd_review_new(bench->dealer.chip, "t.bus", NULL);
    g_autoptr(OsdExplanation) explanation = osd_explain(emulator, &transfer, NULL, review);
    g_autofree char *details = osd_explanation_details(explanation, "");
    g_assert_true(transfer.kind == OSD_TRANSFER_FRAMES || *details != '\0');
    if (transfer.kind == OSD_TRANSFER_FRAMES)
        osd_review_frame(review, emulator);
}

static void check_explaining(const Bench *bench) {
    assert_sends_the_same(bench, send_explained);
}

static void check_recording(const Bench *bench) {
    const OsdTraceHeader header = {bench->name, bench->dealer.chip, bench->modeline, "a #1.rom",
                                   "gradient"};
    g_assert_true(osd_file_write(osd_test_scratch(header.rom_path), bench->rom, NULL));
    g_autofree char *trace = osd_recording_to_trace(bench->dealer.traffic, &header);
    g_autoptr(OsdFrame) replayed = osd_test_replay(osd_test_write("t.bus", trace));
    assert_same_as_plain(bench, replayed);
}

static void check_closed(const Bench *bench) {
    bench->model->close(&bench->dealer);
    g_autoptr(OsdFrame) frame = play_and_draw(bench, send_plainly);
    osd_test_assert_frames_equal(frame, bench->video, bench->name);
}

/* The model is slow, so of a large frame it judges every nth pixel, from a random one. */
static void check_model(const Bench *bench) {
    g_autoptr(OsdEmulator) emulator = play(bench, send_plainly);
    g_autoptr(OsdFrame) actual = draw(bench, emulator);
    g_autoptr(OsdFrame) expected = osd_frame_copy(actual);
    const guint count = actual->width * actual->height;
    const guint step = osd_test_long() ? 1 : count / MAX_JUDGED_PIXELS | 1;
    for (guint i = deal_below(&bench->dealer, step); i < count; i += step)
        expected->pixels[i] = bench->model->pixel(
            osd_emulator_state(emulator), osd_emulator_board(emulator), (int)(i % actual->width),
            (int)(i / actual->width), bench->video->pixels[i]);
    osd_test_assert_frames_equal(actual, expected, bench->name);
}

static const Property properties[] = {
    {"foreign-traffic-changes-nothing", check_foreign_traffic, 10, FALSE},
    {"either-bus-does-the-same", check_either_bus, 5, FALSE},
    {"frames-add-up", check_frames_add_up, 20, FALSE},
    {"explaining-changes-nothing", check_explaining, 5, FALSE},
    {"a-recording-replays", check_recording, 5, FALSE},
    {"closed-leaves-the-video", check_closed, 10, TRUE},
    {"pixels-follow-the-model", check_model, 150, TRUE},
};

static void test_property(gconstpointer data) {
    const Case *row = data;
    for (guint seed = 0; seed < row->property->seeds * (osd_test_long() ? 3 : 1); seed++) {
        Bench bench;
        bench_init(&bench, row, seed);
        row->property->check(&bench);
        bench_clear(&bench);
    }
}

static const ChipModel *find_model(const OsdChip *chip) {
    for (gsize i = 0; i < G_N_ELEMENTS(models); i++) {
        if (g_str_equal(models[i]->id, chip->id))
            return models[i];
    }
    return NULL;
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_assert_cmpuint(osd_chip_count(), >=, G_N_ELEMENTS(models));
    for (guint chip = 0; chip < osd_chip_count(); chip++) {
        for (gsize i = 0; i < G_N_ELEMENTS(properties); i++) {
            const Case row = {osd_chip_get(chip), find_model(osd_chip_get(chip)), &properties[i]};
            g_autofree char *path = g_strdup_printf("/%s/%s", row.chip->id, row.property->name);
            if (row.model != NULL || !row.property->needs_model)
                g_test_add_data_func_full(path, g_memdup2(&row, sizeof row), test_property, g_free);
        }
    }
    return g_test_run();
}
