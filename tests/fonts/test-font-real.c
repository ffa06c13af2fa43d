/* Other people's fonts and sheets, against the facts in ../shared/samples/real/SOURCES.md. */
#include "font-test.h"

#include "font/osd-font-convert.h"

typedef struct {
    const char *path;
    guint glyphs, codes, width, height;
    const char *twin; /* A file with the same dots, whose codes are `shift` higher. */
    guint shift;
} Sample;

static const Sample samples[] = {
    {"bdf/9x18B.bdf", 762, 762, 9, 18, NULL, 0},
    {"bdf/helvR12.bdf", 2000, 1998, 7, 15, NULL, 0},
    {"bdf/spleen-12x24.bdf", 950, 950, 12, 24, NULL, 0},
    {"bdf/Tamzen8x16r.bdf", 189, 189, 8, 16, NULL, 0},
    {"sfnt/Tamzen8x16r.otb", 189, 188, 8, 16, "bdf/Tamzen8x16r.bdf", 0},
    {"sfnt/Tamzen8x16r.ttf", 189, 189, 8, 16, "bdf/Tamzen8x16r.bdf", 0},
    {"psf/4x6.psf", 950, 950, 4, 6, NULL, 0},
    {"psf/Lat2-Terminus16.psfu", 256, 331, 8, 16, NULL, 0},
    {"psf/LatGrkCyr-8x16.psfu", 512, 644, 8, 16, NULL, 0},
    {"psf/LatGrkCyr-12x22.psfu", 512, 644, 12, 22, NULL, 0},
    {"unifont/unscii-8.hex", 3191, 3191, 8, 8, NULL, 0},
    {"unifont/unscii-16.hex", 3240, 3240, 8, 16, NULL, 0},
    {"ihex/4x6.ihex", 919, 919, 4, 6, "png/4x6.png", 0},
    {"mcm/betaflight-default.mcm", 256, 256, 12, 18, NULL, 0},
    {"mcm/betaflight-2019-clarity.mcm", 256, 256, 12, 18, NULL, 0},
    {"mcm/inav-2018-large.mcm", 256, 256, 12, 18, NULL, 0},
    {"mcm/inav-vision.mcm", 512, 512, 12, 18, NULL, 0},
    {"png/4x6.png", 919, 919, 4, 6, NULL, 0},
    {"png/betaflight-default.png", 256, 256, 12, 18, "mcm/betaflight-default.mcm", 0},
    {"png/inav-vision.png", 512, 512, 12, 18, "mcm/inav-vision.mcm", 0},
    {"png/inav-257_296.png", 40, 40, 12, 18, "mcm/inav-vision.mcm", 257},
};

static const char *find(const char *name) {
    g_autofree char *path = g_build_filename("samples", "real", name, NULL);
    return osd_test_shared(path);
}

/* Only a bare image needs to be told its cell. */
static OsdFont *load(const char *name) {
    const char *path = find(name);
    const OsdFontRequest request = {.cell_width = 4, .cell_height = 6};
    return path != NULL ? font_test_load(path, g_str_has_suffix(name, ".ihex") ? &request : NULL)
                        : NULL;
}

static void assert_has_dots_of(const OsdFont *font, const OsdFont *twin, guint shift) {
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        for (guint k = 0; k < glyph->code_count; k++) {
            const OsdGlyph *other = osd_font_find(twin, glyph->codes[k] + shift);
            font_test_same_dots(font, glyph, twin, other);
            g_assert_cmpuint(glyph->advance, ==, other->advance);
        }
    }
}

static void test_sample(gconstpointer data) {
    const Sample *sample = data;
    g_autoptr(OsdFont) font = load(sample->path);
    if (font == NULL)
        return;
    guint codes = 0;
    for (guint i = 0; i < osd_font_length(font); i++)
        codes += osd_font_get(font, i)->code_count;
    g_assert_cmpuint(osd_font_length(font), ==, sample->glyphs);
    g_assert_cmpuint(codes, ==, sample->codes);
    g_assert_cmpuint(font->width, ==, sample->width);
    g_assert_cmpuint(font->height, ==, sample->height);
    if (!g_str_has_suffix(sample->path, ".ihex")) {
        const OsdFontRequest as_a_project = {.cell_width = 12, .cell_height = 18};
        g_autoptr(OsdFont) for_chip = font_test_load(find(sample->path), &as_a_project);
        g_assert_cmpuint(osd_font_length(for_chip), ==, sample->glyphs);
    }
    g_autoptr(OsdFont) twin = sample->twin != NULL ? load(sample->twin) : NULL;
    if (twin != NULL)
        assert_has_dots_of(font, twin, sample->shift);

    const char *const whole[] = {"out.png", "out.c", "out.osdfont", "out.bdf"};
    for (guint i = 0; i < G_N_ELEMENTS(whole) - (font->colour_count > 0); i++) {
        g_assert_true(osd_font_save(font, osd_test_scratch(whole[i]), NULL, NULL, NULL));
        g_autoptr(OsdFont) back = font_test_load(whole[i], NULL);
        assert_has_dots_of(font, back, 0);
    }
}

static void test_known_glyphs(void) {
    g_autoptr(OsdFont) psf = load("psf/4x6.psf");
    g_autoptr(OsdFont) image = load("ihex/4x6.ihex");
    g_autoptr(OsdFont) mcm = load("mcm/betaflight-default.mcm");
    if (psf == NULL || image == NULL || mcm == NULL)
        return;
    font_test_ink(psf, 65, "4 A E A*2 0");
    font_test_ink(image, 34, "4 A E A*2 0");
    g_assert_cmpuint(font_test_count(mcm, osd_font_find(mcm, 65), 0xffffff), ==, 18);
    g_assert_cmpuint(font_test_count(mcm, osd_font_find(mcm, 65), 0x000000), ==, 32);
}

static void test_spare_bytes(void) {
    const char *path = find("mcm/inav-vision.mcm");
    if (path == NULL)
        return;
    font_test_convert(0, path, "sheet.png", "");
    font_test_convert(0, "sheet.png", "out.mcm", "");
    OSD_TEST_RUN_OK("cmp", path, "out.mcm");
    osd_test_assert_contains(font_test_convert(0, path, "out.bdf", ""),
                             "spare bytes of these glyphs: glyph 45, 46, 150");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autofree char *name = g_strconcat("/font/real/", samples[i].path, NULL);
        g_test_add_data_func(name, &samples[i], test_sample);
    }
    g_test_add_func("/font/real/known-glyphs", test_known_glyphs);
    g_test_add_func("/font/real/spare-bytes", test_spare_bytes);
    return g_test_run();
}
