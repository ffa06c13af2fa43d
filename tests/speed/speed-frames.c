/* A whole frame of 1280×1024 with a full menu over a picture, on each chip. */
#include "speed.h"

#include "chip/osd-chip-host.h"
#include "editing/views/osd-build-view.h"
#include "osd-test-design.h"
#include "video/osd-video.h"

#include <cairo.h>

enum { WIDTH = 1280, HEIGHT = 1024, ROUNDS = 301, LETTERS = 26 };
enum { MOST_COLS = 30, MOST_ROWS = 15 };

typedef struct {
    const OsdEmulator *chip;
    OsdFrame *video, *frame;
    guint cols, rows;
    OsdRect place;
    cairo_surface_t *masks[LETTERS];
} Scene;

static guint letter_at(const Scene *self, guint col, guint row) {
    return (row * self->cols + col) % LETTERS;
}

/* A letter in every cell of a translucent window. A chip of few cells gets larger ones. */
static char *write_project(Scene *self, const OsdChip *chip) {
    const guint max_cells = chip->compiler->max_cells;
    const gboolean is_small = max_cells > 0 && max_cells < MOST_COLS * MOST_ROWS;
    self->cols = is_small ? MOST_COLS * 2 / 3 : MOST_COLS;
    self->rows = is_small ? MOST_ROWS * 2 / 3 : MOST_ROWS;
    GString *xml = g_string_new(NULL);
    g_string_printf(xml,
                    "<osdproject version='1' languages='en' start='full'>"
                    "<target chip='%s' panel='sxga'/>"
                    "<palette><colour id='ink' rgb='#ffffff'/>"
                    "<colour id='glass' rgb='#0000ff' opacity='50'/></palette>"
                    "<screen id='full' cols='%u' rows='%u' zoom='%d' colour='ink'>"
                    "<window col='0' row='0' cols='%u' rows='%u' fill='glass'/>",
                    chip->id, self->cols, self->rows, is_small ? 3 : 2, self->cols, self->rows);
    for (guint row = 0; row < self->rows; row++) {
        g_string_append_printf(xml, "<label col='0' row='%u' text='", row);
        for (guint col = 0; col < self->cols; col++)
            g_string_append_c(xml, 'A' + letter_at(self, col, row));
        g_string_append(xml, "'/>");
    }
    return g_string_free(g_string_append(xml, "</screen></osdproject>"), FALSE);
}

static OsdRect cell_at(const Scene *self, guint col, guint row) {
    const int width = self->place.width / (int)self->cols;
    const int height = self->place.height / (int)self->rows;
    return (OsdRect){self->place.x + (int)col * width, self->place.y + (int)row * height, width,
                     height};
}

/* From the chip's own picture over black, where only the letters have any red. */
static void cut_masks(Scene *self) {
    g_autoptr(OsdFrame) frame = osd_frame_new(WIDTH, HEIGHT, 0);
    osd_emulator_compose(self->chip, frame, frame);
    for (guint letter = 0; letter < LETTERS; letter++) {
        const OsdRect cell = cell_at(self, letter % self->cols, letter / self->cols);
        cairo_surface_t *mask =
            cairo_image_surface_create(CAIRO_FORMAT_A8, cell.width, cell.height);
        guint inked = 0;
        for (int y = 0; y < cell.height; y++) {
            guint8 *row =
                cairo_image_surface_get_data(mask) + y * cairo_image_surface_get_stride(mask);
            for (int x = 0; x < cell.width; x++)
                inked += row[x] =
                    osd_rgb_red(osd_frame_row(frame, cell.y + y)[cell.x + x]) > 0 ? 0xff : 0;
        }
        g_assert_cmpuint(inked, >, 0);
        cairo_surface_mark_dirty(mask);
        self->masks[letter] = mask;
    }
}

static void copy_video(gpointer data) {
    const Scene *self = data;
    memcpy(self->frame->pixels, self->video->pixels, sizeof(OsdRgb) * WIDTH * HEIGHT);
}

static void draw_with_cairo(gpointer data) {
    const Scene *self = data;
    copy_video(data);
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (guint8 *)self->frame->pixels, CAIRO_FORMAT_RGB24, WIDTH, HEIGHT, WIDTH * sizeof(OsdRgb));
    cairo_t *cr = cairo_create(surface);
    cairo_set_source_rgba(cr, 0, 0, 1, 0.5);
    cairo_rectangle(cr, self->place.x, self->place.y, self->place.width, self->place.height);
    cairo_fill(cr);
    cairo_set_source_rgb(cr, 1, 1, 1);
    for (guint i = 0; i < self->cols * self->rows; i++) {
        const OsdRect cell = cell_at(self, i % self->cols, i / self->cols);
        cairo_mask_surface(cr, self->masks[i % LETTERS], cell.x, cell.y);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

static void compose(gpointer data) {
    const Scene *self = data;
    osd_emulator_compose(self->chip, self->video, self->frame);
}

static void draw_plainly(gpointer data) {
    const Scene *self = data;
    copy_video(data);
    osd_emulator_chip(self->chip)
        ->emulator->draw(osd_emulator_state(self->chip), osd_emulator_board(self->chip),
                         self->frame);
}

static void time_frame(gconstpointer id) {
    Scene scene = {0};
    g_autofree char *xml = write_project(&scene, osd_chip_find(id, NULL));
    g_autoptr(OsdBuild) build = osd_test_build(xml, id, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autoptr(OsdFrame) video = osd_video_new("gradient", WIDTH, HEIGHT, NULL);
    g_autoptr(OsdFrame) frame = osd_frame_copy(video);
    scene.chip = osd_preview_emulator(preview);
    scene.video = video;
    scene.frame = frame;
    scene.place =
        osd_build_screen_area(build, build->project->start, osd_preview_language(preview));
    g_assert_cmpint(scene.place.width, ==, 720);
    g_assert_cmpint(scene.place.height, ==, 540);
    cut_masks(&scene);
    /* What a compiler sends for an ordinary menu must not be left to the plain renderer. */
    g_autoptr(OsdScan) scan = osd_scan_new(video, frame);
    g_assert_true(scan == NULL ||
                  build->job->chip->emulator->scan(osd_emulator_state(scene.chip),
                                                   osd_emulator_board(scene.chip), scan));

    g_autofree char *figure = g_strdup_printf("Frame on %s", (const char *)id);
    g_autofree char *of_cairo =
        g_strdup_printf("Frame by cairo, in the cells of %s", (const char *)id);
    g_autofree char *of_plain =
        g_strdup_printf("Frame on %s, by the plain renderer", (const char *)id);
    const SpeedWork fast = {compose, &scene};
    const SpeedWork copy = {copy_video, &scene};
    speed_report(figure, "memcpy", speed_compare(fast, copy, ROUNDS), SPEED_AT_MOST, 1.5);
    speed_report(of_cairo, "ours",
                 speed_compare((SpeedWork){draw_with_cairo, &scene}, fast, ROUNDS), SPEED_AT_LEAST,
                 2);
    speed_report(of_plain, "memcpy",
                 speed_compare((SpeedWork){draw_plainly, &scene}, copy, ROUNDS / 10), SPEED_NO_GOAL,
                 0);
    for (guint letter = 0; letter < LETTERS; letter++)
        cairo_surface_destroy(scene.masks[letter]);
}

void speed_add_frames(void) {
    osd_test_add_for_chips("/speed/frame", time_frame);
}
