#include "osd-test-rows.h"
#include "osd-test.h"
#include "video/osd-modeline.h"
#include "video/osd-video.h"

#define SVGA "800 840 968 1056 600 601 605 628"

typedef struct {
    const char *name, *text;
    const char *result; /* The modeline as it is written, or the cause of its refusal. */
} Modeline;

static const Modeline modelines[] = {
    {"positive-unless-stated", "40 " SVGA " -VSync", "40.0 " SVGA " +hsync -vsync"},
    {"from-cvt", "Modeline \"800x600 60\"\t38.25  " SVGA " +vsync -hsync",
     "38.25 " SVGA " -hsync +vsync"},
    {"decimal-comma", "25,175 " SVGA, "25.175 " SVGA " +hsync +vsync"},
    {"bad/clock", "nan " SVGA, "the pixel clock 'nan' is not from 0.001 to 4000 MHz"},
    {"bad/short", SVGA, "a modeline has nine numbers"},
    {"bad/empty-raster", "40 0 840 968 1056 600 601 605 628",
     "HDISP '0' is not a whole number from 1 to 8192"},
    {"bad/huge", "40 800 840 968 1056 600 601 605 4294967924",
     "VTOTAL '4294967924' is not a whole number from 1 to 8192"},
    {"bad/order", "40 800 840 968 900 600 601 605 628", "HTOTAL 900 is less than HSYNCEND 968"},
    {"bad/no-pulse", "40 800 840 968 1056 600 601 601 628", "leaves no sync pulse"},
    {"bad/flag", "40 " SVGA " interlace", "'interlace' is none of +hsync"},
    {"bad/both-polarities", "40 " SVGA " +hsync -hsync", "hsync is given twice"},
};

static void test_modeline(gconstpointer data) {
    const Modeline *row = data;
    g_autoptr(GError) error = NULL;
    OsdModeline modeline;
    g_autofree char *result = osd_modeline_parse(row->text, &modeline, &error)
                                  ? osd_modeline_to_text(&modeline)
                                  : g_strdup(error->message);
    osd_test_assert_contains(result, row->result);
}

typedef struct {
    const char *name, *source;
    guint x, y;
    OsdRgb colour;
} Source;

static const Source sources[] = {
    {"none", NULL, 255, 127, 0x000000},        {"colour", "#30587F", 0, 0, 0x30587f},
    {"bars", "Bars", 32, 0, 0xffff00},         {"checker", "checker", 32, 0, 0x666666},
    {"gradient", "gradient", 1, 64, 0x0180fe}, {"grid", "grid", 255, 1, 0xffffff},
    {"ramp", "ramp", 200, 9, 0xc8c8c8},
};

static void test_source(gconstpointer data) {
    const Source *row = data;
    g_autoptr(OsdFrame) frame = osd_video_new(row->source, 256, 128, NULL);
    g_assert_cmphex(osd_frame_row(frame, row->y)[row->x], ==, row->colour);
}

static void test_ppm_bytes(void) {
    g_autoptr(OsdFrame) frame = osd_frame_new(2, 1, 0x414243);
    g_assert_true(osd_frame_save(frame, osd_test_scratch("o.ppm"), NULL));
    g_autofree char *ppm = osd_test_read(osd_test_scratch("o.ppm"));
    g_assert_cmpstr(ppm, ==, "P6\n2 1\n255\nABCABC");
}

static void test_huge_picture_is_refused(void) {
    g_autoptr(GError) error = NULL;
    g_assert_null(osd_video_new(osd_test_write("a.ppm", "P6\n9000 9000\n255\nABC"), 8, 8, &error));
    osd_test_assert_contains(error->message, "more than the limit");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/modeline", modelines, test_modeline);
    OSD_TEST_ADD_ROWS("/video", sources, test_source);
    g_test_add_func("/frame/ppm-bytes", test_ppm_bytes);
    g_test_add_func("/video/huge-picture-is-refused", test_huge_picture_is_refused);
    return g_test_run();
}
