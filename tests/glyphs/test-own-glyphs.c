/* A project's own <glyph>s, as the emulators show them. */
#include "osd-test-design.h"
#include "osd-test-rows.h"
#include "osd-test.h"

enum { WIDTH = 12, HEIGHT = 18 };

/* Rows of clear dots, with `mark` on a diagonal that starts at the top left. */
static char *diagonal(guint width, guint height, char mark) {
    GString *rows = g_string_new(NULL);
    for (guint i = 0; i < width * height; i++)
        g_string_append_printf(rows, "%s%c", i % width == 0 ? "\n" : "",
                               i % width == i / width % width ? mark : '.');
    return g_string_free(rows, FALSE);
}

static OsdFrame *photograph(const char *chip, const char *body, OsdRect *screen) {
    g_autofree char *xml = osd_test_project(body);
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    *screen = osd_test_screen_rect(preview, build);
    return osd_test_frame(preview, build);
}

static void assert_diagonal(const OsdFrame *frame, OsdRect box, OsdRgb colour) {
    for (int y = 0; y < box.height; y++) {
        for (int x = 0; x < box.width; x++)
            g_assert_cmpint(osd_frame_row(frame, box.y + y)[box.x + x] == colour, ==,
                            x == y % box.width);
    }
}

static void test_replaces_letter(gconstpointer chip) {
    g_autofree char *rows = diagonal(WIDTH, HEIGHT, '#');
    g_autofree char *body =
        g_strdup_printf("<font id='f' src='builtin:sans'><glyph char='B'>%s</glyph></font>"
                        "<screen id='s' cols='3' rows='1'><label text='ABC'/></screen>",
                        rows);
    OsdRect screen;
    g_autoptr(OsdFrame) frame = photograph(chip, body, &screen);
    assert_diagonal(frame, (OsdRect){screen.x + WIDTH, screen.y, WIDTH, HEIGHT}, 0xffffff);

    g_autofree char *xml = osd_test_project(body);
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autofree char *text = osd_test_read_screen(preview, build);
    osd_test_assert_contains(text, "A?C");
}

static void test_typeset(gconstpointer chip) {
    g_autofree char *rows = diagonal(WIDTH, HEIGHT, '#');
    static const char *const meanings[] = {"char='B' advance='12'", "text='B' lang='en'"};
    for (gsize i = 0; i < G_N_ELEMENTS(meanings); i++) {
        g_autofree char *body = g_strdup_printf(
            "<font id='f' src='builtin:sans'><glyph %s>%s</glyph></font>"
            "<screen id='s' cols='3' rows='1'><label text='B' typeset='yes'/></screen>",
            meanings[i], rows);
        OsdRect screen;
        g_autoptr(OsdFrame) frame = photograph(chip, body, &screen);
        assert_diagonal(frame, (OsdRect){screen.x, screen.y, WIDTH, HEIGHT}, 0xffffff);
    }
}

static void test_wide_icon(gconstpointer chip) {
    g_autofree char *rows = diagonal(2 * WIDTH, HEIGHT, '#');
    g_autofree char *body =
        g_strdup_printf("<font id='f'><glyph name='brightness' cols='2'>%s</glyph></font>"
                        "<screen id='s' cols='2' rows='1'><icon name='brightness'/></screen>",
                        rows);
    OsdRect screen;
    g_autoptr(OsdFrame) frame = photograph(chip, body, &screen);
    assert_diagonal(frame, screen, 0xffffff);
}

static void test_tall_icon(gconstpointer chip) {
    g_autofree char *rows = diagonal(2 * WIDTH, 2 * HEIGHT, '#');
    g_autofree char *body =
        g_strdup_printf("<font id='f'><glyph name='logo' cols='2' rows='2'>%s</glyph></font>"
                        "<screen id='s' cols='2' rows='2' focus-colour='yellow'><item "
                        "action='a'><icon name='logo'/></item></screen>",
                        rows);
    OsdRect screen;
    g_autoptr(OsdFrame) frame = photograph(chip, body, &screen);
    assert_diagonal(frame, screen, 0xffff00);
}

/* A red diagonal, and beside its first dot one that is green or of the text's colour. */
static void test_coloured_icon(gconstpointer chip) {
    for (guint kind = 0; kind < 4; kind++) {
        const guint cells_down = 1 + kind / 2;
        g_autofree char *rows = diagonal(WIDTH, cells_down * HEIGHT, 'r');
        rows[2] = kind % 2 == 0 ? 'g' : '#';
        g_autofree char *body =
            g_strdup_printf("<font id='f'><glyph name='logo' rows='%u' colours='r=ff0000 "
                            "g=00ff00'>%s</glyph></font>"
                            "<screen id='s' cols='1' rows='%u' colour='green'><window "
                            "fill='blue'/><icon name='logo'/></screen>",
                            cells_down, rows, cells_down);
        OsdRect screen;
        g_autoptr(OsdFrame) frame = photograph(chip, body, &screen);
        const OsdRgb *top = osd_frame_row(frame, screen.y) + screen.x;
        g_assert_cmpuint(osd_rgb_red(top[0]), >, osd_rgb_green(top[0]));
        g_assert_cmpuint(osd_rgb_green(top[1]), >, osd_rgb_red(top[1]));
        assert_diagonal(frame, screen, top[0]);
    }
}

typedef struct {
    const char *name, *glyphs, *message;
} BadGlyph;

static const BadGlyph bad_glyphs[] = {
    {"ragged", "<glyph char='A'>\n##\n\n###\n</glyph>",
     ":5: error: <glyph> of the font 'f': this row has 3 dots, and the first has 2"},
    {"ragged-crlf", "<glyph char='A'>\r\n##\r\n#\r\n</glyph>", ":4: error: <glyph> of the font"},
    {"mark", "<glyph char='A'>\n##\n#ä</glyph>",
     ":4: error: <glyph> of the font 'f': 'ä' is no dot"},
    {"empty", "<glyph char='A'/>", ":2: error: <glyph> of the font 'f': it has no rows"},
    {"nameless", "<glyph>#</glyph>", "it needs a 'char', a 'name' or a 'text'"},
    {"two-characters", "<glyph char='AB'>#</glyph>", "char=\"AB\" is not one character"},
    {"surrogate", "<glyph char='U+D800'>#</glyph>", "is not one character"},
    {"twice", "<glyph char='A'>#</glyph>\n<glyph char='u+41'>#</glyph>",
     ":3: error: <glyph> of the font 'f': U+0041 is already drawn on line 2"},
    {"colour", "<glyph name='a' colours='r=red'>r</glyph>", "'r=red' is not a letter and its"},
    {"colour-twice", "<glyph name='a' colours='r=ff0000 r=00ff00'>r</glyph>", "has two colours"},
    {"tall-letter", "<glyph char='A' rows='2'># #</glyph>", "only an icon can be several cells"},
    {"uneven-rows", "<glyph name='a' rows='2'># # #</glyph>", "its 3 rows of dots cannot be"},
    {"too-high", "<glyph char='A'># # # # # # # # # # # # # # # # # # #</glyph>",
     "the font 'f' is too large for the cell"},
    {"lacking", "<glyph char='B'>#</glyph>", "the font 'f' has no glyph for U+0041"},
};

static void test_bad_glyph(gconstpointer data) {
    const BadGlyph *row = data;
    g_autofree char *body = g_strdup_printf(
        "<font id='f'>%s</font><screen id='s' cols='3' rows='1'><label text='A'/></screen>",
        row->glyphs);
    g_autofree char *xml = osd_test_project(body);
    g_autofree char *messages = NULL;
    g_autoptr(OsdBuild) build = osd_test_build(xml, NULL, &messages);
    osd_test_assert_contains(messages, row->message);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/own-glyphs/replaces-letter", test_replaces_letter);
    osd_test_add_for_chips("/own-glyphs/typeset", test_typeset);
    osd_test_add_for_chips("/own-glyphs/wide-icon", test_wide_icon);
    osd_test_add_for_chips("/own-glyphs/tall-icon", test_tall_icon);
    osd_test_add_for_chips("/own-glyphs/coloured-icon", test_coloured_icon);
    OSD_TEST_ADD_ROWS("/own-glyphs/bad", bad_glyphs, test_bad_glyph);
    return g_test_run();
}
