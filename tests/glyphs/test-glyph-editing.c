/* The glyph table, and writing glyphs into a project. */
#include "editing/glyphs/osd-font-desk.h"
#include "editing/glyphs/osd-specimen.h"
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test-rows.h"
#include "osd-test.h"

#define DEJAVU "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
#define TERMINUS "/usr/share/fonts/X11/misc/ter-u18b_unicode.pcf.gz"

static OsdGlyphTable *table_of(OsdDocument *document) {
    g_assert_nonnull(document);
    g_autoptr(OsdProject) project = osd_project_new(document, NULL);
    return osd_glyph_table_new(project, project->targets->pdata[0], project->fonts->pdata[0]);
}

static OsdDocument *document_of(const char *body) {
    g_autofree char *xml = osd_test_project(body);
    return osd_document_parse_text(osd_test_scratch("t.osdproj"), xml, NULL);
}

static OsdFrame *photograph(const OsdDocument *document) {
    g_autoptr(OsdBuild) build = osd_test_build(document->text, NULL, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    return osd_test_frame(preview, build);
}

static void assert_same_picture(const OsdDocument *a, const OsdDocument *b) {
    g_autoptr(OsdFrame) expected = photograph(a);
    g_autoptr(OsdFrame) actual = photograph(b);
    osd_test_assert_frames_equal(actual, expected, "glyph-editing");
}

static char *search(const OsdGlyphTable *table, const char *query, OsdGlyphFilter filter) {
    g_autoptr(GPtrArray) found = osd_glyph_table_search(table, query, filter);
    GString *titles = g_string_new(NULL);
    OSD_EACH (const OsdGlyphEntry, entry, found) {
        g_autofree char *title = osd_glyph_meaning_title(&entry->meaning);
        g_string_append_printf(titles, "%s%s", titles->len > 0 ? " " : "", title);
    }
    return g_string_free(titles, FALSE);
}

typedef struct {
    const char *name, *query;
    OsdGlyphFilter filter;
    const char *found;
} Search;

static const Search searches[] = {
    {"used", "", OSD_GLYPHS_USED, "A b Ä Ա contrast lost"},
    {"missing", "", OSD_GLYPHS_MISSING, "Ա lost"},
    {"own", "", OSD_GLYPHS_OWN, "Q logo"},
    {"accents", "Ä", OSD_GLYPHS_USED, "Ä A"},
    {"code", "u+62", OSD_GLYPHS_USED, "b"},
    {"name", "LOG", OSD_GLYPHS_ICONS, "logo parallelogram"},
    {"word", "bA", OSD_GLYPHS_USED, "A b"},
};

static void test_search(gconstpointer data) {
    const Search *row = data;
    g_autoptr(OsdDocument) document = document_of(
        "<font id='f' src='builtin:sans'><glyph char='Q'>#</glyph><glyph "
        "name='logo'>#</glyph></font>"
        "<font id='g' src='builtin:bold'/><screen id='s' cols='9' rows='4'><label text='Ab ÄԱ'/>"
        "<label row='1' font='g' text='Z'/><icon row='2' name='contrast'/><icon row='3' "
        "name='lost'/>"
        "</screen>");
    g_autoptr(OsdGlyphTable) table = table_of(document);
    g_autofree char *found = search(table, row->query, row->filter);
    g_assert_cmpstr(found, ==, row->found);
}

static OsdDocument *toggle_dot(OsdDocument *document, const char *key, guint index, OsdRgb dot) {
    g_autoptr(OsdGlyphTable) table = table_of(document);
    const OsdGlyphEntry *entry = osd_glyph_table_find(table, key);
    g_autoptr(OsdPicture) dots = osd_glyph_table_dots(table, entry);
    dots->dots[index] = dots->dots[index] == dot ? OSD_CLEAR : dot;
    return osd_glyph_write(table, &entry->meaning, dots, NULL);
}

static guint count_changed_lines(const OsdDocument *a, const OsdDocument *b) {
    g_auto(GStrv) old = g_strsplit(a->text, "\n", -1);
    g_auto(GStrv) now = g_strsplit(b->text, "\n", -1);
    g_assert_cmpuint(g_strv_length(old), ==, g_strv_length(now));
    guint count = 0;
    for (guint i = 0; old[i] != NULL; i++)
        count += !g_str_equal(old[i], now[i]);
    return count;
}

static void test_small_diff(void) {
    g_autofree char *text =
        osd_test_read(osd_test_source("tests/data/examples/desk-monitor.osdproj"));
    g_autoptr(GString) crlf = g_string_new(text);
    g_string_replace(crlf, "\n", "\r\n", 0);
    g_autoptr(OsdDocument) first = osd_document_parse_text("t.osdproj", crlf->str, NULL);
    g_autoptr(OsdDocument) copied = toggle_dot(first, "U+0042", 0, OSD_OWN_INK);
    osd_test_assert_contains(copied->text, "\r\n    <glyph char=\"B\">\r\n      #...........\r\n");
    g_autoptr(GString) noted = g_string_new(copied->text);
    g_string_replace(noted, "\"B\">", "\"B\">\r\n      <!-- Mine. -->", 1);
    g_autoptr(OsdDocument) own = osd_document_with_text(copied, noted->str, NULL);
    g_autoptr(OsdDocument) restored = toggle_dot(own, "U+0042", 0, OSD_OWN_INK);
    g_assert_cmpuint(count_changed_lines(own, restored), ==, 1);
    assert_same_picture(first, restored);
}

static void test_colours_keep_their_marks(void) {
    g_autoptr(OsdDocument) first = document_of("");
    g_autoptr(OsdDocument) red = toggle_dot(first, "contrast", 24 * 17, 0xff0000);
    g_autoptr(OsdDocument) both = toggle_dot(red, "contrast", 0, 0x00ff00);
    osd_test_assert_contains(both->text, "<font id=\"sans\" src=\"builtin:sans\">");
    osd_test_assert_contains(both->text,
                             "name=\"contrast\" cols=\"2\" colours=\"a=ff0000 b=00ff00\"");
    g_assert_cmpuint(count_changed_lines(red, both), ==, 2);
}

typedef struct {
    const char *name, *source, *fields;
    gboolean needs_texts;
} Storing;

static const Storing storings[] = {
    {"builtin", "builtin:bold", "<label text='Hä g'/><label row='1' text='Wi de' typeset='yes'/>",
     FALSE},
    {"bitmap", TERMINUS, "<label text='Größe'/><label row='1' text='Wi de' typeset='yes'/>", TRUE},
    {"outline", DEJAVU, "<label text='Größe'/><icon row='1' name='contrast'/>", FALSE},
    {"shaped", DEJAVU, "<label text='السطوع'/><label row='1' text='AVA fi' typeset='yes'/>", TRUE},
};

static void test_store(gconstpointer data) {
    const Storing *row = data;
    g_autofree char *body =
        g_strdup_printf("<font id='f' src='%s'/><screen id='s' cols='12' rows='2'>%s</screen>",
                        row->source, row->fields);
    g_autoptr(OsdDocument) before = document_of(body);
    g_autoptr(OsdGlyphTable) table = table_of(before);
    guint count = 0;
    g_autoptr(OsdDocument) after = osd_font_store(table, &count, NULL);
    g_assert_null(strstr(after->text, "src="));
    g_assert_cmpuint(count, >, 3);
    g_assert_cmpint(strstr(after->text, "<glyph text=") != NULL, ==, row->needs_texts);
    assert_same_picture(before, after);
}

static void test_store_overrides(void) {
    g_autoptr(OsdDocument) before =
        document_of("<font id='f' src='" TERMINUS "'/><screen id='s' cols='4' rows='1'>"
                    "<label text='a'><override chip='t0947' text='Z'/></label></screen>");
    g_autoptr(OsdGlyphTable) table = table_of(before);
    guint count = 0;
    g_autoptr(OsdDocument) after = osd_font_store(table, &count, NULL);
    osd_test_assert_contains(after->text, "<glyph char=\"Z\">");
    g_assert_cmpuint(count, ==, 3);
}

static void test_large_icons_are_one_entry(void) {
    g_autoptr(OsdDocument) document = document_of(
        "<font id='f' src='builtin:sans'><glyph name='tall' rows='2'># #</glyph><glyph name='red' "
        "colours='r=ff0000'>r</glyph></font>"
        "<screen id='s' cols='4' rows='2'><icon name='tall'/><icon col='2' name='red'/></screen>");
    g_autoptr(OsdGlyphTable) table = table_of(document);
    g_autofree char *found = search(table, "", OSD_GLYPHS_USED);
    g_assert_cmpstr(found, ==, "red tall");
}

static void stroke_at_random(OsdFontDesk *desk, GRand *dice) {
    OsdSketch *sketch = osd_font_desk_sketch(desk);
    OsdDotBrush *brush = osd_sketch_brush(sketch);
    brush->tool = g_rand_int_range(dice, OSD_TOOL_PENCIL, OSD_TOOL_PICKER + 1);
    if (osd_font_desk_entry(desk)->meaning.name != NULL && g_rand_boolean(dice))
        brush->colour = osd_rgb_from_bits(g_rand_int(dice));
    for (int i = 0; i < 4; i++) {
        const OsdDotPlace at = {g_rand_int_range(dice, -2, 20), g_rand_int_range(dice, -2, 20)};
        if (i == 0)
            osd_sketch_press(sketch, at, g_rand_int_range(dice, 0, 4) == 0);
        else
            osd_sketch_drag(sketch, at, FALSE);
        g_assert_true(osd_font_desk_commit(desk, "Draw", NULL));
    }
    osd_sketch_release(sketch);
    g_assert_true(osd_font_desk_commit(desk, "Draw", NULL));
}

static void test_each_stroke_is_one_step(void) {
    static const char *const keys[] = {"U+0041", "U+00E4", "contrast"};
    g_autoptr(OsdDocument) first = document_of("<font id='f' src='builtin:sans'/>");
    g_autoptr(OsdSession) session =
        osd_session_open(osd_test_write("t.osdproj", first->text), NULL);
    g_autoptr(OsdWorkbench) bench = osd_workbench_new(session);
    g_autoptr(OsdFontDesk) desk = osd_font_desk_new(bench);
    g_autoptr(GRand) dice = g_rand_new_with_seed(7);
    g_autoptr(GPtrArray) versions = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < 60; i++) {
        if (i % 6 == 0)
            osd_font_desk_choose(desk, NULL, keys[i / 6 % G_N_ELEMENTS(keys)]);
        g_autofree char *before = g_strdup(osd_session_document(session)->text);
        stroke_at_random(desk, dice);
        if (!g_str_equal(before, osd_session_document(session)->text))
            g_ptr_array_add(versions, g_steal_pointer(&before));
    }
    g_assert_cmpuint(versions->len, >, 20);
    for (guint i = versions->len; i-- > 0;) {
        osd_session_undo(session);
        g_assert_cmpstr(osd_session_document(session)->text, ==, versions->pdata[i]);
    }
    g_assert_null(osd_session_undo_title(session));
}

static void test_specimen(void) {
    g_autoptr(OsdDocument) document = document_of("");
    g_autoptr(OsdGlyphTable) table = table_of(document);
    g_autoptr(OsdFrame) frame = osd_specimen_draw(table, "@<'&", NULL);
    g_autoptr(OsdPicture) dots = osd_glyph_table_dots(table, osd_glyph_table_find(table, "U+0040"));
    for (guint i = 0; i < dots->width * dots->height; i++)
        g_assert_cmphex(osd_frame_row(frame, i / dots->width)[i % dots->width], ==,
                        dots->dots[i] == OSD_OWN_INK ? 0xffffff : OSD_SPECIMEN_VIDEO);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/glyph-editing/search", searches, test_search);
    g_test_add_func("/glyph-editing/small-diff", test_small_diff);
    g_test_add_func("/glyph-editing/colours-keep-their-marks", test_colours_keep_their_marks);
    OSD_TEST_ADD_ROWS("/glyph-editing/store", storings, test_store);
    g_test_add_func("/glyph-editing/store-overrides", test_store_overrides);
    g_test_add_func("/glyph-editing/large-icons-are-one-entry", test_large_icons_are_one_entry);
    g_test_add_func("/glyph-editing/each-stroke-is-one-step", test_each_stroke_is_one_step);
    g_test_add_func("/glyph-editing/specimen", test_specimen);
    return g_test_run();
}
