/* The pixel editor's tools. A case is dots, a script, and the dots after it; '/' ends a row. */
#include "editing/glyphs/osd-glyph-import.h"
#include "editing/glyphs/osd-sketch.h"
#include "osd-test-rows.h"

#define MARKS ".#rwk"
static const OsdRgb marked[] = {OSD_CLEAR, OSD_OWN_INK, 0xff0000, 0xffffff, 0x000000};

static OsdPicture *parse(const char *text) {
    g_auto(GStrv) rows = g_strsplit(text, "/", -1);
    OsdPicture *dots = osd_dots_new(strlen(rows[0]), g_strv_length(rows));
    for (guint i = 0; i < dots->width * dots->height; i++)
        dots->dots[i] = marked[strcspn(MARKS, (char[]){rows[i / dots->width][i % dots->width], 0})];
    return dots;
}

static void assert_dots(const OsdPicture *dots, const char *wanted) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < dots->width * dots->height; i++) {
        gsize mark = 0;
        while (mark < G_N_ELEMENTS(marked) && marked[mark] != dots->dots[i])
            mark++;
        g_string_append_printf(text, "%s%c", i > 0 && i % dots->width == 0 ? "/" : "",
                               (MARKS "?")[mark]);
    }
    g_assert_cmpstr(text->str, ==, wanted);
}

/* A stroke is its button, L or R (S is left with Shift), and the x and y digits of each place. */
static void stroke(OsdSketch *sketch, const char *word) {
    osd_sketch_press(sketch, (OsdDotPlace){word[1] - '0', word[2] - '0'}, word[0] == 'R');
    for (const char *place = word + 3; *place != '\0'; place += 2)
        osd_sketch_drag(sketch, (OsdDotPlace){place[0] - '0', place[1] - '0'}, word[0] == 'S');
    osd_sketch_release(sketch);
}

static int index_in(const char *const *words, const char *word) {
    for (int i = 0; words[i] != NULL; i++) {
        if (g_str_equal(words[i], word))
            return i;
    }
    return -1;
}

static void obey(OsdSketch *sketch, const char *word) {
    static const char *const tools[] = {"pencil", "eraser", "line",   "rectangle", "ellipse",
                                        "fill",   "select", "picker", NULL};
    static const char *const turns[] = {"across", "down", "clockwise", "anticlockwise", NULL};
    OsdDotBrush *brush = osd_sketch_brush(sketch);
    brush->filled |= g_str_equal(word, "filled");
    brush->mirrored |= g_str_equal(word, "mirrored");
    if (index_in(tools, word) >= 0) {
        brush->tool = index_in(tools, word);
    } else if (index_in(turns, word) >= 0) {
        osd_sketch_turn(sketch, index_in(turns, word));
    } else if (g_ascii_isupper(*word)) {
        stroke(sketch, word);
    } else if (*word == '<' || *word == '>') {
        osd_sketch_shift(sketch, *word == '<' ? -1 : 1, 0);
    } else if (g_str_equal(word, "invert")) {
        osd_sketch_invert(sketch);
    } else if (g_str_equal(word, "clear")) {
        osd_sketch_clear(sketch);
    } else if (*word == '=') {
        g_autoptr(OsdPicture) pasted = parse(word + 1);
        osd_sketch_paste(sketch, pasted);
    }
}

typedef struct {
    const char *name, *before, *script, *after;
} Case;

#define BLANK "...../...../...../...../....."

static const Case cases[] = {
    {"pencil-leaves-no-gaps", "..../....", "L003031", "####/...#"},
    {"right-button-erases", "####/####", "R1020", "#..#/####"},
    {"eraser", "##/##", "eraser L00", ".#/##"},
    {"line-keeps-only-its-last-end", BLANK, "line L004044", "#..../.#.../..#../...#./....#"},
    {"level-line", "...../.....", "line S0041", "#####/....."},
    {"rectangle", BLANK, "rectangle L3300", "####./#..#./#..#./####./....."},
    {"square", "..../....", "rectangle filled S0010", "##../##.."},
    {"circle", BLANK, "ellipse L0044", ".###./#...#/#...#/#...#/.###."},
    {"disc", "..../..../..../....", "ellipse filled L0033", ".##./####/####/.##."},
    {"flat-ellipse", "......../........", "ellipse L0071", "########/########"},
    {"fill-stops-at-diagonals", "..#./.#../#...", "fill L00", "###./##../#..."},
    {"fill-erases", "##.#/#..#", "fill R00", "...#/...#"},
    {"outside", "../..", "L9909 fill L55", "../.."},
    {"mirrored", "...../.....", "mirrored L0011", "#...#/.#.#."},
    {"picker", "r./..", "picker L00 pencil L11", "r./.r"},
    {"selection-bounds-strokes", "..../....", "select L1021 pencil L0030 fill L11", ".##./.##."},
    {"moving-harms-nothing", "r.#..", "select S0010 L0010203040 <", "..#r."},
    {"moving-past-the-edge", "r#..", "select L0010 < < > >", "r#.."},
    {"click-deselects", "#...", "select L0010 L30 <", "...#"},
    {"flip", "#../##.", "across down", ".##/..#"},
    {"flip-selection", "#..#", "select L0010 across", ".#.#"},
    {"rotate", "##./.../...", "clockwise", "..#/..#/..."},
    {"rotate-back", "##./.../...", "anticlockwise", ".../#../#.."},
    {"rotating-loses-nothing", "#./#./#./##/r.", "clockwise clockwise clockwise clockwise",
     "#./#./#./##/r."},
    {"invert", "#r..", "invert", "..##"},
    {"clear", "####", "select L1020 clear", "#..#"},
    {"paste-floats", "#....", "=r. < <", "#...."},
    {"paste", "#....", "=r.r >", "#.r.r"},
    {"paste-whole", "#..", "=..r", "..r"},
};

static void test_case(gconstpointer data) {
    const Case *row = data;
    g_autoptr(OsdSketch) sketch = osd_sketch_new();
    g_autoptr(OsdPicture) before = parse(row->before);
    osd_sketch_set_dots(sketch, before);
    g_auto(GStrv) words = g_strsplit(row->script, " ", -1);
    for (char **word = words; *word != NULL; word++)
        obey(sketch, *word);
    assert_dots(osd_sketch_dots(sketch), row->after);
}

static void assert_traced(const char *before, guint colours, const char *after) {
    g_autoptr(OsdPicture) picture = parse(before);
    g_autoptr(OsdPicture) dots = osd_dots_trace(picture, &(OsdTracing){colours, FALSE, TRUE});
    assert_dots(dots, after);
}

static void test_trace(void) {
    assert_traced("www/wkw/www", 1, ".../.#./...");
    assert_traced("kkkk/kwrk/kkkk", 4, "..../.wr./....");
    assert_traced("k.k/kwk", 1, "#.#/###");
    assert_traced("ww/ww", 1, "##/##");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/sketch", cases, test_case);
    g_test_add_func("/sketch/trace", test_trace);
    return g_test_run();
}
