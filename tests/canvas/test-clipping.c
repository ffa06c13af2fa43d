/* A paste brings along what it needs, and nothing that is there already. */
#include "bench.h"
#include "editing/screens/osd-clipping.h"
#include "osd-test-frames.h"
#include "osd-test-rows.h"

#define DESTINATION(languages, declarations)                                                       \
    "<osdproject languages=\"" languages                                                           \
    "\">\n  <target chip=\"mtv130\" panel=\"svga\"/>\n" declarations                               \
    "  <screen id=\"home\" cols=\"24\" rows=\"6\">\n  </screen>\n</osdproject>\n"

typedef struct {
    const char *name, *copied;
    const char *destination; /* NULL for the same project. */
    const char *difference;
} Paste;

static const Paste pastes[] = {
    {"to-the-next-free-row", "<item row=\"2\"", NULL,
     "+<item row='3' setting='volume'>\n+<label col='1' cols='8' text='@volume'/>\n"
     "+<bar col='10' cols='8'/>\n+</item>\n"},
    {"string-and-setting", "<item row=\"2\"", DESTINATION("de fr", ""),
     "+<strings>\n+<string id='volume'><text lang='de'>Ton</text></string>\n+</strings>\n"
     "+<settings>\n+<number id='volume' default='50'/>\n+</settings>\n"
     "+<item row='2' setting='volume'>\n+<label col='1' cols='8' text='@volume'/>\n"
     "+<bar col='10' cols='8'/>\n+</item>\n"},
    {"no-language-in-common", "<label col=\"1\" cols=\"7\"", DESTINATION("fr", ""),
     "+<strings>\n+<string id='input'>\n+<text lang='fr'>Input</text>\n+</string>\n+</strings>\n"
     "+<label col='1' cols='7' text='@input' row='4'/>\n"},
    {"inherited-setting", "<bar",
     DESTINATION("en", "<settings><number id=\"volume\" max=\"9\"/></settings>\n"),
     "+<bar col='10' cols='8' setting='volume' row='2'/>\n"},
    {"same-colour", "<window fill", DESTINATION("en", "<colour id=\"paper\" rgb=\"0000ff\"/>\n"),
     "+<window fill='paper'/>\n"},
    {"other-colour-of-that-name", "<window fill",
     DESTINATION("en", "<colour id=\"paper\" rgb=\"ff0000\"/>\n"),
     "+<colour id='paper-2' rgb='0000ff'/>\n+<window fill='paper-2'/>\n"},
    {"brought-before", "<window fill",
     DESTINATION("en",
                 "<colour id=\"paper\" rgb=\"ff0000\"/><colour id=\"sky\" rgb=\"0000ff\"/>\n"),
     "+<window fill='sky'/>\n"},
    {"other-setting-and-no-such-screen", "<item row=\"4\"",
     DESTINATION("en", "<settings>\n<number id=\"input\"/>\n</settings>\n"),
     "+<strings>\n+<string id='input'><text lang='en'>Input</text></string>\n+</strings>\n"
     "+<choice id='input-2'>\n+<option id='vga' text='VGA'/>\n+<option id='dvi' "
     "text='DVI'/>\n+</choice>\n"
     "+<item row='4' setting='input-2'>\n+<label col='1' cols='7' text='@input'/>\n"
     "+<value col='10' cols='4'/>\n+</item>\n"},
};

static void paste(OsdWorkbench *from, const char *copied, OsdWorkbench *to) {
    g_autoptr(OsdChange) chosen = bench_change(from, copied);
    g_autofree char *clipping =
        osd_clipping_copy(chosen->document, osd_workbench_stage(from), chosen->subjects);
    g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(to), NULL);
    osd_clipping_paste(change, osd_workbench_stage(to), clipping, osd_workbench_selected(to));
    bench_commit(to, change);
    bench_assert_sound(to);
}

static void test_paste(gconstpointer data) {
    const Paste *row = data;
    g_autoptr(OsdWorkbench) from = bench_open_source("tests/canvas/menu.osdproj");
    g_autoptr(OsdWorkbench) to =
        row->destination != NULL ? bench_open("to.osdproj", row->destination) : g_object_ref(from);
    g_autofree char *before = g_strdup(bench_text(to));
    paste(from, row->copied, to);
    g_autofree char *difference = bench_difference(to, before);
    g_assert_cmpstr(difference, ==, row->difference);
}

static void assert_same_picture(OsdWorkbench *a, OsdWorkbench *b, const char *language) {
    g_autoptr(OsdFrame) expected = osd_workbench_draw_excerpt(a, NULL, language);
    g_autoptr(OsdFrame) actual = osd_workbench_draw_excerpt(b, NULL, language);
    osd_test_assert_frames_equal(actual, expected, "pasted");
}

/* Its fonts have fallbacks, and they and its logo are files of another folder. */
static void test_whole_screen(void) {
    g_autoptr(OsdWorkbench) from = bench_open_source("projects/world-tv.osdproj");
    g_autoptr(OsdWorkbench) to = bench_open(
        "to.osdproj",
        DESTINATION(
            "en de fr es el ru zh ar",
            "<colour id=\"ink\" rgb=\"ff0000\"/><font id=\"text\" src=\"builtin:sans\"/>\n"));
    paste(from, "<screen id=\"main\"", to);
    assert_same_picture(from, to, "en");
    assert_same_picture(from, to, "zh");
    g_autoptr(OsdWorkbench) smaller = bench_open("smaller.osdproj", DESTINATION("de it", ""));
    paste(from, "<screen id=\"main\"", smaller);
    assert_same_picture(from, smaller, "de");
}

#define FONT(glyphs) "  <font id=\"text\" src=\"builtin:sans\">\n" glyphs "  </font>\n"
#define GLYPH(meaning, dots) "    <glyph " meaning ">" dots "</glyph>\n"

typedef struct {
    const char *name, *source_fonts, *fonts;
    const char *gained;
} GlyphPaste;

static const GlyphPaste glyph_pastes[] = {
    {"icon-joins-the-font", FONT(GLYPH("name=\"dot\"", "##") GLYPH("name=\"unused\"", "#")),
     FONT(""), "+<glyph name='dot'>##</glyph>\n+<icon name='dot'/>\n"},
    {"icon-is-there", FONT(GLYPH("name=\"dot\"", "##")), FONT(GLYPH("name=\"dot\"", "##")),
     "+<icon name='dot'/>\n"},
    {"icon-differs", FONT(GLYPH("name=\"dot\"", "##")), FONT(GLYPH("name=\"dot\"", "#.#")),
     "+<font id='text-2' src='builtin:sans'>\n+<glyph name='dot'>##</glyph>\n+</font>\n"
     "+<icon name='dot' font='text-2'/>\n"},
    {"no-font-yet", FONT(GLYPH("name=\"dot\"", "##")), "",
     "+<font id='sans' src='builtin:sans'/>\n+<font id='text' src='builtin:sans'>\n"
     "+<glyph name='dot'>##</glyph>\n+</font>\n+<icon name='dot' font='text'/>\n"},
};

static void test_glyph(gconstpointer data) {
    const GlyphPaste *row = data;
    g_autoptr(GString) source = g_string_new(DESTINATION("en", "FONTS"));
    g_autoptr(GString) destination = g_string_new(source->str);
    g_string_replace(source, "FONTS", row->source_fonts, 1);
    g_string_replace(source, "  </screen>", "    <icon name=\"dot\"/>\n  </screen>", 1);
    g_string_replace(destination, "FONTS", row->fonts, 1);
    g_autoptr(OsdWorkbench) from = bench_open("from.osdproj", source->str);
    g_autoptr(OsdWorkbench) to = bench_open("to.osdproj", destination->str);
    paste(from, "<icon", to);
    g_autofree char *difference = bench_difference(to, destination->str);
    g_assert_cmpstr(difference, ==, row->gained);
    assert_same_picture(from, to, NULL);
}

static void test_other_encoding(void) {
    g_autoptr(OsdWorkbench) from = bench_open(
        "from.osdproj", "<osdproject><target chip='mtv130'/><screen id='s' cols='9' rows='1'>"
                        "<label text='äΩ'/></screen></osdproject>");
    g_autoptr(OsdWorkbench) to = bench_open(
        "to.osdproj", "<?xml version='1.0' encoding='ISO-8859-1'?>" DESTINATION("en", ""));
    paste(from, "<label", to);
    g_assert_true(
        osd_session_save(osd_workbench_session(to), osd_test_scratch("to.osdproj"), NULL));
    osd_test_assert_contains(bench_text(to), "<label text='ä&#x3A9;'/>");
}

static void test_from_latin_folder(void) {
    g_autoptr(OsdWorkbench) bench = bench_open_source("tests/canvas/menu.osdproj");
    g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(bench), NULL);
    g_autoptr(GError) error = NULL;
    osd_clipping_paste(change, NULL,
                       "(b'/f\\374r/a', '<osdproject><font id=\"f\" src=\"a.bdf\"/></osdproject>', "
                       "(0, 0, 0, 0), [1])",
                       NULL);
    g_assert_false(osd_change_finish(change, &error));
    osd_test_assert_contains(error->message, "the way from there to 'a.bdf'");
}

static void test_damaged(void) {
    static const char *const clippings[] = {
        "", "hello", "(b'/a', '<a', (0, 0, 1, 1), [1])",
        "(b'/a', '<osdproject><x/></osdproject>', (0, 0, 1, 1), [0, 1, 9])"};
    g_autoptr(OsdWorkbench) bench = bench_open_source("tests/canvas/menu.osdproj");
    for (gsize i = 0; i < G_N_ELEMENTS(clippings); i++) {
        g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(bench), NULL);
        g_autoptr(GError) error = NULL;
        osd_clipping_paste(change, osd_workbench_stage(bench), clippings[i], NULL);
        g_assert_false(osd_workbench_commit(bench, change, "Paste", NULL, &error));
        osd_test_assert_contains(error->message, "nothing of a project");
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/clipping", pastes, test_paste);
    OSD_TEST_ADD_ROWS("/clipping/glyph", glyph_pastes, test_glyph);
    g_test_add_func("/clipping/whole-screen", test_whole_screen);
    g_test_add_func("/clipping/other-encoding", test_other_encoding);
    g_test_add_func("/clipping/from-latin-folder", test_from_latin_folder);
    g_test_add_func("/clipping/damaged", test_damaged);
    return g_test_run();
}
