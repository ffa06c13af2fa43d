/* The expectations follow from how each script is written, not from one version of a font. */
#include "osd-test-design.h"
#include "osd-test-rows.h"
#include "osd-test.h"
#include "typeset/osd-typesetter.h"

#define SANS "builtin:sans"
#define DEJAVU "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
#define MICRO_HEI "/usr/share/fonts/truetype/wqy/wqy-microhei.ttc"
#define LOHIT "/usr/share/fonts/truetype/lohit-devanagari/Lohit-Devanagari.ttf"
#define LOMA "/usr/share/fonts/opentype/tlwg/Loma.otf"
#define UNIFONT "/usr/share/fonts/X11/misc/unifont.pcf.gz"

enum { CELL_WIDTH = 12, CELL_HEIGHT = 18 };

/* Loaded once, since Unifont takes a while. */
static const OsdFont *load(const char *source) {
    static GHashTable *fonts;
    if (fonts == NULL)
        fonts = g_hash_table_new(g_str_hash, g_str_equal);
    if (!g_hash_table_contains(fonts, source)) {
        const OsdFontRequest request = {CELL_WIDTH, CELL_HEIGHT,
                                        .chars = g_str_equal(source, UNIFONT) ? NULL : "H"};
        g_autoptr(GError) error = NULL;
        g_hash_table_insert(fonts, (gpointer)source, osd_font_load(source, &request, NULL, &error));
        g_assert_no_error(error);
    }
    return g_hash_table_lookup(fonts, source);
}

/* For one text, or for any if the size is given. */
static OsdTypesetter *open_font(const char *source, guint size_px, const char *language,
                                const char *text) {
    const OsdTypeface face = {source, load(source), .size_px = size_px};
    g_autoptr(GError) error = NULL;
    OsdTypesetter *self = osd_typesetter_new(&face, 1, CELL_HEIGHT, language,
                                             (const char *const[]){text, NULL}, &error);
    g_assert_no_error(error);
    return self;
}

static const OsdStrip *set(OsdTypesetter *self, const char *text) {
    OsdStrip *strip = osd_typesetter_set(self, text);
    g_test_queue_destroy((GDestroyNotify)osd_strip_free, strip);
    return strip;
}

static gboolean same(const OsdStrip *a, const OsdStrip *b) {
    return a->width == b->width && memcmp(a->dots, b->dots, (gsize)a->width * a->height) == 0;
}

/* The leftmost column at which every dot of `part` is in `whole`, or -1. */
static int find(const OsdStrip *whole, const OsdStrip *part) {
    for (guint x = 0; x + part->width <= whole->width; x++) {
        gboolean found = TRUE;
        for (guint i = 0; found && i < part->width * part->height; i++)
            found =
                !part->dots[i] || whole->dots[i / part->width * whole->width + x + i % part->width];
        if (found)
            return (int)x;
    }
    return -1;
}

static guint count_dots(const OsdStrip *strip, guint first_row, guint rows) {
    guint count = 0;
    for (guint i = first_row * strip->width; i < (first_row + rows) * strip->width; i++)
        count += strip->dots[i];
    return count;
}

/* Blank columns between inked ones. */
static guint count_gaps(const OsdStrip *strip) {
    guint gaps = 0;
    int last_inked = -1;
    for (int x = 0; x < (int)strip->width; x++) {
        gboolean inked = FALSE;
        for (guint y = 0; y < strip->height; y++)
            inked = inked || strip->dots[y * strip->width + x];
        gaps += inked && last_inked >= 0 && last_inked < x - 1;
        last_inked = inked ? x : last_inked;
    }
    return gaps;
}

typedef struct {
    const char *name, *source, *language, *text;
} Sample;

static const Sample samples[] = {
    {"german", SANS, "de", "Zurücksetzen Å"},
    {"vietnamese", DEJAVU, "vi", "Độ sáng"},
    {"chinese", MICRO_HEI, "zh", "恢复出厂设置"},
    {"japanese", MICRO_HEI, "ja", "バックライト設定"},
    {"korean", MICRO_HEI, "ko", "밝기 조절"},
    {"arabic", DEJAVU, "ar", "إعادة الضبط"},
    {"hebrew", DEJAVU, "he", "שָׁלוֹם בהירות"},
    {"thai", LOMA, "th", "ตั้งค่าผู้ใช้"},
    {"hindi", LOHIT, "hi", "कंट्रास्ट स्थिति"},
    {"bitmap-vietnamese", UNIFONT, "vi", "Độ sáng"},
    {"bitmap-korean", UNIFONT, "ko", "밝기 조절"},
    {"bitmap-arabic", UNIFONT, "ar", "إعادة الضبط"},
    {"bitmap-thai", UNIFONT, "th", "ตั้งค่าผู้ใช้"},
};

static void test_sample(gconstpointer data) {
    const Sample *row = data;
    g_autoptr(OsdTypesetter) self = open_font(row->source, 0, row->language, row->text);
    const OsdStrip *strip = set(self, row->text);
    g_assert_cmpuint(strip->missing->len, ==, 0);
    g_assert_false(strip->clipped || strip->unshaped);
    guint inked_rows = 0;
    for (guint y = 0; y < CELL_HEIGHT; y++)
        inked_rows += count_dots(strip, y, 1) > 0;
    g_assert_cmpuint(inked_rows, >=, 12);
    g_autofree char *decomposed = g_utf8_normalize(row->text, -1, G_NORMALIZE_NFD);
    g_assert_true(same(strip, set(self, decomposed)));
}

/* The parts are as a reader sees them from the left. */
typedef struct {
    const char *name, *source, *language, *text, *parts[4];
} Order;

static const Order orders[] = {
    {"hebrew", DEJAVU, "he", "אבש", {"ש", "ב", "א"}},
    {"hebrew-digits", DEJAVU, "he", "א 45 ש", {"ש", "4", "5", "א"}},
    {"hebrew-brackets", DEJAVU, "he", "א (ש)", {"(", "ש", ")", "א"}},
    {"hebrew-begins-in-latin", DEJAVU, "he", "HDMI אש", {"ש", "א", "HDMI"}},
    {"english-quotes-hebrew", DEJAVU, "en", "HDMI אש", {"HDMI", "ש", "א"}},
    {"arabic", DEJAVU, "ar", "مدخل VGA", {"VGA", "مدخل"}},
    {"bitmap-hebrew", UNIFONT, "he", "א (ש)", {"(", "ש", ")", "א"}},
    {"bitmap-arabic", UNIFONT, "ar", "مدخل VGA", {"VGA", "مدخل"}},
    {"chinese", MICRO_HEI, "zh", "亮度", {"亮", "度"}},
    {"thai", LOMA, "th", "เมน", {"เ", "ม", "น"}},
};

static void test_order(gconstpointer data) {
    const Order *row = data;
    g_autoptr(OsdTypesetter) self = open_font(row->source, 14, row->language, row->text);
    const OsdStrip *whole = set(self, row->text);
    int previous = -1;
    for (gsize i = 0; i < G_N_ELEMENTS(row->parts) && row->parts[i] != NULL; i++) {
        const int x = find(whole, set(self, row->parts[i]));
        g_assert_cmpint(x, >, previous);
        previous = x;
    }
}

static void test_arabic_joins(gconstpointer source) {
    g_autoptr(OsdTypesetter) self = open_font(source, 14, "ar", "ضبط");
    g_assert_cmpuint(count_gaps(set(self, "ضبط")), ==, 0);
    g_assert_cmpuint(count_gaps(set(self, "ض\u200cب\u200cط")), >, 0);
    const OsdStrip *already_shaped = set(self, "\ufebf\ufe92\ufec2");
    g_assert_cmpuint(count_gaps(already_shaped), ==, 0);
    g_assert_cmpuint(count_dots(set(self, "ضبط"), 0, CELL_HEIGHT), ==,
                     count_dots(already_shaped, 0, CELL_HEIGHT));
    g_assert_cmpuint(count_dots(set(self, "لا"), 0, CELL_HEIGHT), ==,
                     count_dots(set(self, "\ufefb"), 0, CELL_HEIGHT));
}

static void test_arabic_keeps_its_dots(void) {
    static const char *const fewer_and_more[][2] = {{"صا", "ضا"}, {"حا", "خا"}, {"عا", "غا"},
                                                    {"با", "يا"}, {"نا", "تا"}, {"فا", "قا"}};
    for (guint size_px = 11; size_px <= CELL_HEIGHT; size_px++) {
        g_autoptr(OsdTypesetter) self = open_font(DEJAVU, size_px, "ar", "ضا");
        for (gsize i = 0; i < G_N_ELEMENTS(fewer_and_more); i++)
            g_assert_cmpuint(count_dots(set(self, fewer_and_more[i][0]), 0, CELL_HEIGHT), <,
                             count_dots(set(self, fewer_and_more[i][1]), 0, CELL_HEIGHT));
    }
}

static void test_hindi_reorders_and_merges(void) {
    g_autoptr(OsdTypesetter) self = open_font(LOHIT, 14, "hi", "कि");
    const OsdStrip *ka = set(self, "क");
    g_assert_cmpint(find(set(self, "कि"), ka), >, 2); /* Typed after its consonant, seen before. */
    g_assert_cmpint(find(set(self, "की"), ka), ==, 0);
    g_assert_cmpuint(set(self, "क्ष")->width, <, set(self, "कष")->width * 3 / 4);
}

static void test_thai_stacks_marks(gconstpointer source) {
    g_autoptr(OsdTypesetter) self = open_font(source, 0, "th", "ที่");
    const OsdStrip *vowel = set(self, "ที");
    const OsdStrip *tone = set(self, "ที่");
    g_assert_cmpuint(tone->width, <=, set(self, "ท")->width + 1);
    guint top = 0;
    while (count_dots(vowel, top, 1) == 0)
        top++;
    g_assert_cmpuint(count_dots(tone, 0, top), >, 0);
}

static void test_ideographs_leave_a_row_free(void) {
    g_autoptr(OsdTypesetter) self = open_font(MICRO_HEI, 0, "zh", "对比度");
    const OsdStrip *strip = set(self, "对比度");
    g_assert_cmpuint(strip->width, ==, 4 * CELL_WIDTH);
    g_assert_cmpuint(MIN(count_dots(strip, 0, 1), count_dots(strip, CELL_HEIGHT - 1, 1)), ==, 0);
}

static void test_takes_fewer_cells(void) {
    g_autoptr(OsdTypesetter) self = open_font(SANS, 0, "de", "Helligkeit");
    g_assert_cmpuint(set(self, "Helligkeit")->width, <=, 9 * CELL_WIDTH);
    g_assert_cmpuint(count_gaps(set(self, "Helligkeit")), ==, 9);
    g_assert_cmpuint(set(self, "")->width, ==, 0);
}

/* Micro Hei is installed, and must not be used unless it is named. */
static void test_only_named_fonts(void) {
    g_autoptr(OsdTypesetter) alone = open_font(DEJAVU, 0, "zh", "A参数参");
    const GArray *missing = set(alone, "A参数参")->missing;
    g_assert_cmpmem(missing->data, missing->len * sizeof(gunichar), ((gunichar[]){0x53c2, 0x6570}),
                    2 * sizeof(gunichar));
    const OsdTypeface faces[] = {{SANS, .font = load(SANS)}, {MICRO_HEI, .font = load(MICRO_HEI)}};
    g_autoptr(OsdTypesetter) chain =
        osd_typesetter_new(faces, 2, CELL_HEIGHT, "zh", (const char *const[]){"A参数", NULL}, NULL);
    g_autoptr(OsdTypesetter) sans = open_font(SANS, 0, "zh", "A");
    g_assert_cmpuint(set(chain, "A参数")->missing->len, ==, 0);
    g_assert_cmpint(find(set(chain, "A参数"), set(sans, "A")), ==, 0);
}

/* The second face of Micro Hei has one width for all its letters. */
static void test_face_of_a_collection(void) {
    for (guint face = 1; face <= 2; face++) {
        g_autofree char *body = g_strdup_printf(
            "<font id='f' src='" MICRO_HEI "' face='%u' size='14'/>"
            "<screen id='s' cols='9' rows='1' typeset='yes'><label text='iiiiiiiiii'/></screen>",
            face);
        g_autofree char *xml = osd_test_project(body);
        g_autoptr(OsdBuild) build = osd_test_build(xml, "mtv130", NULL);
        const OsdGrid *grid = build->layout->grids->pdata[0];
        g_assert_cmpint(grid->field_rects[0].cols > 5, ==, face == 2);
    }
}

static char *digest_samples(void) {
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA256);
    for (const Sample *row = samples; !g_str_equal(row->source, UNIFONT); row++) {
        g_autoptr(OsdTypesetter) self = open_font(row->source, 0, NULL, row->text);
        const OsdStrip *strip = set(self, row->text);
        g_checksum_update(sum, strip->dots, (gssize)strip->width * strip->height);
    }
    return g_strdup(g_checksum_get_string(sum));
}

static guint count_threads(void) {
    g_autoptr(GDir) threads = g_dir_open("/proc/self/task", 0, NULL);
    guint count = 0;
    while (g_dir_read_name(threads) != NULL)
        count++;
    return count;
}

/* Pango sorts fonts on threads that it never joins. What one still holds would look leaked. */
static void await_pango(void) {
    enum { PAUSE_US = 10000, PAUSES = 6000 };
    for (guint i = 0; i < PAUSES && count_threads() > 1; i++)
        g_usleep(PAUSE_US);
    g_assert_cmpuint(count_threads(), ==, 1);
}

static void test_same_on_another_machine(void) {
    g_autofree char *digest = digest_samples();
    if (g_test_subprocess()) {
        g_assert_cmpstr(digest, ==, g_getenv("OSD_TEST_DIGEST"));
        await_pango();
        return;
    }
    const char *no_fonts = osd_test_write(
        "fonts.conf", "<fontconfig><match target='font'><edit name='fontfeatures'><string>init off"
                      "</string></edit><edit name='embolden'><bool>true</bool></edit></match>"
                      "</fontconfig>");
    const char *const settings[][2] = {
        {"OSD_TEST_DIGEST", digest},
        {"FONTCONFIG_FILE", no_fonts},
        {"FREETYPE_PROPERTIES", "truetype:interpreter-version=35 cff:hinting-engine=freetype"},
        {"PANGO_LANGUAGE", "ur"},
        {"LSAN_OPTIONS", ""}, /* Without the system's rules, a leak in fontconfig is ours. */
    };
    for (gsize i = 0; i < G_N_ELEMENTS(settings); i++)
        g_setenv(settings[i][0], settings[i][1], TRUE);
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
    g_test_trap_assert_passed();
    for (gsize i = 0; i < G_N_ELEMENTS(settings); i++)
        g_unsetenv(settings[i][0]);
}

static void test_says_what_it_cannot_do(void) {
    g_autoptr(OsdTypesetter) large = open_font(DEJAVU, 24, "sv", "Åg");
    g_assert_true(set(large, "Åg")->clipped);
    g_autoptr(GError) error = NULL;
    const OsdTypeface bitmap = {UNIFONT, .font = load(UNIFONT)};
    g_assert_null(osd_typesetter_new(&bitmap, 1, CELL_HEIGHT, "hi",
                                     (const char *const[]){"स्थिति", NULL}, &error));
    osd_test_assert_contains(error->message, "cannot be shaped with a bitmap font");
}

static void test_needs_shaping(void) {
    static const char *const plain[] = {"", "Gro\u0308ße", "Яркость", "Φως", "50 %"};
    static const char *const shaped[] = {"亮", "あ", "밝", "ض", "א", "ก", "क", "q\u0308"};
    for (gsize i = 0; i < G_N_ELEMENTS(plain); i++)
        g_assert_false(osd_text_needs_shaping(plain[i]));
    for (gsize i = 0; i < G_N_ELEMENTS(shaped); i++)
        g_assert_true(osd_text_needs_shaping(shaped[i]));
    g_assert_true(osd_text_is_right_to_left("1. אב HDMI"));
    g_assert_false(osd_text_is_right_to_left("HDMI אב"));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/typeset/sample", samples, test_sample);
    OSD_TEST_ADD_ROWS("/typeset/order", orders, test_order);
    g_test_add_data_func("/typeset/arabic-joins/outline", DEJAVU, test_arabic_joins);
    g_test_add_data_func("/typeset/arabic-joins/bitmap", UNIFONT, test_arabic_joins);
    g_test_add_func("/typeset/arabic-keeps-its-dots", test_arabic_keeps_its_dots);
    g_test_add_func("/typeset/hindi-reorders-and-merges", test_hindi_reorders_and_merges);
    g_test_add_data_func("/typeset/thai-stacks-marks/outline", LOMA, test_thai_stacks_marks);
    g_test_add_data_func("/typeset/thai-stacks-marks/bitmap", UNIFONT, test_thai_stacks_marks);
    g_test_add_func("/typeset/ideographs-leave-a-row-free", test_ideographs_leave_a_row_free);
    g_test_add_func("/typeset/takes-fewer-cells", test_takes_fewer_cells);
    g_test_add_func("/typeset/only-named-fonts", test_only_named_fonts);
    g_test_add_func("/typeset/face-of-a-collection", test_face_of_a_collection);
    g_test_add_func("/typeset/same-on-another-machine", test_same_on_another_machine);
    g_test_add_func("/typeset/says-what-it-cannot-do", test_says_what_it_cannot_do);
    g_test_add_func("/typeset/needs-shaping", test_needs_shaping);
    return g_test_run();
}
