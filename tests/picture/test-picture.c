#include "base/osd-file.h"
#include "osd-test-rows.h"
#include "osd-test.h"
#include "picture/osd-picture.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#define SVG(attributes, content)                                                                   \
    "<svg xmlns='http://www.w3.org/2000/svg' " attributes ">" content "</svg>"
#define FLAG "<path d='M0 0h1v1h-1z' fill='#f00'/><path d='M1 0h1v1h-1z' fill='#00f'/>"

enum { RED = 0xff0000, BLUE = 0x0000ff, WHITE = 0xffffff };

static OsdRgb dot(const OsdPicture *picture, guint x, guint y) {
    return picture->dots[y * picture->width + x];
}

static OsdPicture *load(const char *path, guint width, guint height) {
    g_autoptr(GError) error = NULL;
    OsdPicture *picture = osd_picture_load(path, width, height, &error);
    g_assert_no_error(error);
    return picture;
}

static void assert_refused(const char *path, const char *cause) {
    g_autoptr(GError) error = NULL;
    g_assert_null(osd_picture_load(path, 24, 36, &error));
    osd_test_assert_contains(error->message, cause);
}

static const char *write_bytes(const void *data, gsize size) {
    const char *path = osd_test_scratch("bytes.png");
    g_assert_true(g_file_set_contents(path, data, (gssize)size, NULL));
    return path;
}

/* A flag twice as wide as high, red then blue, in the middle of a box of 24×36. */
static void assert_flag(const char *path, guint tolerance) {
    g_autoptr(OsdPicture) picture = load(path, 24, 36);
    for (guint y = 0; y < 36; y++) {
        for (guint x = 0; x < 24; x++) {
            if (y < 12 || y >= 24)
                g_assert_cmphex(dot(picture, x, y), ==, OSD_CLEAR);
            else if (tolerance == 0 || x < 11 || x > 12)
                g_assert_cmpuint(osd_rgb_distance(dot(picture, x, y), x < 12 ? RED : BLUE), <=,
                                 tolerance);
        }
    }
}

typedef struct {
    const char *name, *output; /* ImageMagick's format and file. */
    const char *flag, *value;
} Kind;

/* All are named .png: the format is told by content. */
static const Kind kinds[] = {
    {"png", "PNG24:f.png", "-depth", "8"},
    {"png-palette", "PNG8:f.png", "-depth", "8"},
    {"png-16-bit", "PNG64:f.png", "-depth", "16"},
    {"png-interlaced", "PNG32:f.png", "-interlace", "PNG"},
    {"png-tiny", "PNG24:f.png", "-sample", "2x1"},
    {"png-odd-scale", "PNG24:f.png", "-sample", "1002x501"},
    {"jpeg", "JPEG:f.png", "-quality", "95"},
    {"jpeg-progressive", "JPEG:f.png", "-interlace", "JPEG"},
    {"jpeg-cmyk", "JPEG:f.png", "-colorspace", "CMYK"},
    {"bmp", "BMP3:f.png", "-type", "TrueColor"},
    {"bmp-palette", "BMP3:f.png", "-type", "Palette"},
    {"bmp-os2", "BMP2:f.png", "-type", "TrueColor"},
    {"bmp-alpha", "BMP:f.png", "-type", "TrueColorAlpha"},
    {"bmp-565", "BMP:f.png", "-define", "bmp:subtype=RGB565"},
};

static void test_kind(gconstpointer data) {
    const Kind *row = data;
    OSD_TEST_RUN_OK("convert", "-size", "48x48", "xc:red", "xc:blue", "+append", row->flag,
                    row->value, row->output);
    const char *path = osd_test_scratch("f.png");
    assert_flag(path, g_str_has_prefix(row->name, "jpeg") ? osd_rgb_distance(0, 0x080808) : 0);
    g_autoptr(GBytes) whole = osd_file_read(path, OSD_MEBIBYTE, NULL);
    const gsize size = g_bytes_get_size(whole);
    const gsize cuts[] = {4, 20, size / 2, size - 1};
    for (gsize i = 0; i < G_N_ELEMENTS(cuts); i++)
        assert_refused(write_bytes(g_bytes_get_data(whole, NULL), cuts[i]), "cut short at offset");
}

typedef struct {
    const char *name, *text, *cause;
} Drawing;

static const Drawing drawings[] = {
    {"view-box", SVG("viewBox='0 0 2 1'", FLAG), NULL},
    {"two-pixels", SVG("width='2' height='1'", FLAG), NULL},
    {"poster", SVG("width='9000mm' height='4500mm' viewBox='0 0 2 1'", FLAG), NULL},
    {"bom", "\ufeff<?xml version='1.0'?>\r\n" SVG("viewBox='0 0 2 1'", FLAG), NULL},
    {"blank-line", "\n<?xml version='1.0'?>" SVG("viewBox='0 0 2 1'", FLAG), NULL},
    {"link-in-comment", SVG("viewBox='0 0 2 1'", "<!-- <image href='a.png'/> -->" FLAG), NULL},
    {"link", SVG("viewBox='0 0 2 1'", "<image href='a.png'/>"), "links to 'a.png'"},
    {"cut-short", "<svg xmlns='http://www.w3.org/2000/svg'>\n<path d='", "cannot be read as SVG"},
    {"empty", "", "the file is empty"},
    {"gif", "GIF89a", "not a PNG, JPEG, BMP or SVG"},
};

static void test_drawing(gconstpointer data) {
    const Drawing *row = data;
    const char *path = osd_test_write("f.svg", row->text);
    if (row->cause != NULL)
        assert_refused(path, row->cause);
    else
        assert_flag(path, 0);
}

static void test_text_in_drawing(void) {
    g_autoptr(OsdPicture) text =
        load(osd_test_write("a.svg", SVG("viewBox='0 0 9 9'", "<text/><text y='9'></text>")), 9, 9);
    g_autoptr(OsdPicture) paths = load(osd_test_write("b.svg", drawings[0].text), 9, 9);
    g_assert_true(text->uses_installed_fonts);
    g_assert_false(paths->uses_installed_fonts);
}

/* The colour that hides under clear pixels must not come out as a fringe. */
static void test_transparency(void) {
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, TRUE, 8, 100, 100);
    gdk_pixbuf_fill(pixbuf, 0x00ff0000);
    g_autoptr(GdkPixbuf) middle = gdk_pixbuf_new_subpixbuf(pixbuf, 27, 27, 47, 47);
    gdk_pixbuf_fill(middle, 0xff0000f0);
    const char *path = osd_test_scratch("f.png");
    g_assert_true(gdk_pixbuf_save(pixbuf, path, "png", NULL, NULL));
    g_autoptr(OsdPicture) picture = load(path, 12, 12);
    for (guint i = 0; i < 12 * 12; i++) {
        const gboolean inside = i % 12 - 3 < 6 && i / 12 - 3 < 6;
        g_assert_cmphex(picture->dots[i], ==, inside ? RED : OSD_CLEAR);
    }
}

static void test_camera_orientation(void) {
    static const char turned_right[] = "\xff\xe1\0\x22"
                                       "Exif\0\0MM\0\x2a\0\0\0\x08\0\x01"
                                       "\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    OSD_TEST_RUN_OK("convert", "-size", "48x48", "xc:blue", "xc:red", "-append", "f.jpg");
    g_autoptr(GByteArray) file =
        g_bytes_unref_to_array(osd_file_read(osd_test_scratch("f.jpg"), OSD_MEBIBYTE, NULL));
    g_array_insert_vals((GArray *)file, 2, turned_right, sizeof turned_right - 1);
    assert_flag(write_bytes(file->data, file->len), osd_rgb_distance(0, 0x080808));
}

static void test_limits(void) {
    static const guint8 header[54] = {
        'B', 'M', [10] = 54, [14] = 40, [19] = 0x75, [23] = 0x75, [26] = 1, [28] = 24};
    assert_refused(write_bytes(header, sizeof header), "29952x29952 pixels, and the limit is 64");
    OSD_TEST_RUN_OK("truncate", "-s", "65M", "huge.png");
    assert_refused(osd_test_scratch("huge.png"), "the limit of 64 MiB");
    assert_refused(osd_test_scratch("absent.png"), "cannot read it");
}

static void test_colours_of_a_logo(void) {
    g_autoptr(OsdPicture) logo =
        load(osd_test_write("f.svg", SVG("viewBox='0 0 20 20'",
                                         "<circle cx='10' cy='10' r='10' fill='#1e5aa8'/>"
                                         "<circle cx='10' cy='10' r='5' fill='#fff'/>"
                                         "<circle cx='10' cy='10' r='2' fill='#e03c31'/>")),
             36, 36);
    OsdRgb colours[3];
    g_assert_cmpuint(osd_picture_pick_colours(logo, 3, colours), ==, 3);
    g_assert_cmpmem(colours, sizeof colours, ((OsdRgb[]){0x1e5aa8, WHITE, 0xe03c31}),
                    sizeof colours);
    guint8 dots[36 * 36];
    osd_picture_reduce(logo, (const OsdRgb[]){0, RED, BLUE, WHITE}, 4, FALSE, dots);
    g_assert_cmpuint(dots[18 * 36 + 18], ==, 2);
    g_assert_cmpuint(dots[18 * 36 + 12], ==, 4);
    g_assert_cmpuint(dots[0], ==, 0);

    OsdRgb clear = OSD_CLEAR;
    g_assert_cmpuint(osd_picture_pick_colours(&(OsdPicture){1, 1, &clear, FALSE}, 3, colours), ==,
                     0);
}

static void test_dither(void) {
    enum { WIDTH = 24, HEIGHT = 18, DOTS = WIDTH * HEIGHT };
    for (guint grey = 0; grey <= 255; grey += 15) {
        OsdRgb flat[DOTS];
        for (guint i = 0; i < DOTS; i++)
            flat[i] = osd_rgb(grey, grey, grey);
        guint8 dots[DOTS];
        osd_picture_reduce(&(OsdPicture){WIDTH, HEIGHT, flat, FALSE}, (const OsdRgb[]){0, WHITE}, 2,
                           TRUE, dots);
        guint white = 0;
        for (guint i = 0; i < DOTS; i++) {
            white += dots[i] == 2;
            g_assert_cmpuint(dots[i], ==, dots[i / WIDTH * WIDTH + i % 12]); /* Equal cells. */
        }
        g_assert_cmpfloat_with_epsilon(white * 255.0 / DOTS, grey, grey % 255 == 0 ? 0.1 : 8);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/picture/kind", kinds, test_kind);
    OSD_TEST_ADD_ROWS("/picture/drawing", drawings, test_drawing);
    g_test_add_func("/picture/text-in-drawing", test_text_in_drawing);
    g_test_add_func("/picture/transparency", test_transparency);
    g_test_add_func("/picture/camera-orientation", test_camera_orientation);
    g_test_add_func("/picture/limits", test_limits);
    g_test_add_func("/picture/colours-of-a-logo", test_colours_of_a_logo);
    g_test_add_func("/picture/dither", test_dither);
    return g_test_run();
}
