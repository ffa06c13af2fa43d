/* The built-in fonts keep the coverage and metrics that fonts/README.md promises. */
#include "font-test.h"

enum {
    CELL_WIDTH = 12,
    CELL_HEIGHT = 18,
    BASELINE = 14,
    LAST_CHARACTER = 0xFFFF,
    FIRST_ICON = 0xE000,
    FULL_BLOCK = 0x2588,
};

typedef struct {
    guint8 dots[CELL_HEIGHT][CELL_WIDTH];
} Cell;

static const struct {
    gunichar first, last;
} covered_ranges[] = {
    {0x20, 0x7E},   {0xA0, 0x17F},  {0x218, 0x21B}, {0x384, 0x38A},   {0x38C, 0x38C},
    {0x38E, 0x3A1}, {0x3A3, 0x3CE}, {0x400, 0x45F}, {0x1E80, 0x1E85}, {0x2190, 0x2195},
};
static const char covered_singly[] = "ẞƏəỲỳƷʒǮǯǤǥǦǧǨǩȞȟǼǽǾǿƒḂḃḊḋḞḟṀṁṖṗṠṡṪṫ"
                                     "ҐґӘәҒғҚқҢңӨөҰұҮүҺһ"
                                     "‘’‚“”„‹›–—…•†‡‰€№™−≤≥▲▶►▼◀◄■█✓\u037E\uFFFD";

/* Each word is one shape: Latin first, then Greek, then Cyrillic. */
static const char shared_shapes[] =
    "AΑА BΒВ CС EΕЕ HΗН IΙІ JЈ KΚК MΜМ NΝ OΟО PΡР SЅ TΤТ XΧХ YΥҮ ZΖ ΓГ ΠП ΦФ ÈЀ ËЁ ÏΪЇ ŸΫ ƏӘ "
    "aа cс eе hһ iі jј oοо pр sѕ xх yу µμ èѐ ëё ïї óό ħћ ĸκк əә "
    ";\u037E \u00B7\u0387 \u02B9\u0374";

static const struct {
    const char *characters;
    guint top, bottom;
} heights[] = {
    {"ABCDEFGHIJKLMNOPRSTUVWXYZ0123456789ΓΔΘΛΞΠΣΦΨΩБЖЗИЛУЧШЪЫЬЭЮЯ", 3, 13},
    {"acemnorsuvwxzαεικνπστυωвгжзилмнптчшъыьэюя", 5, 13},
    {"bdfhklδθλб", 2, 13},
    {"gpqyγημρςφχ", 5, 16},
    {"ÀÉÎÕÜČŐŻĞЙЁ", 0, 13},
};

static Cell draw(const OsdFont *font, gunichar character) {
    const OsdGlyph *glyph = osd_font_find(font, character);
    if (glyph == NULL)
        g_error("U+%04X is missing", character);
    Cell cell = {0};
    g_assert_cmpuint(glyph->advance, ==, CELL_WIDTH);
    g_assert_true(osd_font_place(font, glyph, CELL_WIDTH, CELL_HEIGHT, (guint8 *)&cell));
    return cell;
}

/* The inked dots of a row or a column, as a bit each. */
static guint row_ink(const Cell *cell, guint y) {
    guint bits = 0;
    for (guint x = 0; x < CELL_WIDTH; x++)
        bits |= (guint)cell->dots[y][x] << x;
    return bits;
}

static guint column_ink(const Cell *cell, guint x) {
    guint bits = 0;
    for (guint y = 0; y < CELL_HEIGHT; y++)
        bits |= (guint)cell->dots[y][x] << y;
    return bits;
}

static guint inked_rows(const Cell *cell) {
    guint bits = 0;
    for (guint x = 0; x < CELL_WIDTH; x++)
        bits |= column_ink(cell, x);
    return bits;
}

static void assert_drawn(const OsdFont *font, gunichar character) {
    Cell cell = draw(font, character);
    if ((inked_rows(&cell) == 0) != g_unichar_isspace(character))
        g_error("U+%04X: spaces, and only spaces, are blank", character);
}

static void test_coverage(gconstpointer source) {
    g_autoptr(OsdFont) font = font_test_load(source, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(covered_ranges); i++)
        for (gunichar c = covered_ranges[i].first; c <= covered_ranges[i].last; c++)
            assert_drawn(font, c);
    for (const char *p = covered_singly; *p != '\0'; p = g_utf8_next_char(p))
        assert_drawn(font, g_utf8_get_char(p));
}

static void test_side_columns(gconstpointer source) {
    g_autoptr(OsdFont) font = font_test_load(source, NULL);
    for (gunichar c = 0; c <= LAST_CHARACTER; c++) {
        if (c == FULL_BLOCK || osd_font_find(font, c) == NULL)
            continue;
        Cell cell = draw(font, c);
        if (column_ink(&cell, 0) != 0 || column_ink(&cell, CELL_WIDTH - 1) != 0)
            g_error("U+%04X leaves no room for a border", c);
    }
}

static void test_heights(gconstpointer source) {
    g_autoptr(OsdFont) font = font_test_load(source, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(heights); i++) {
        for (const char *p = heights[i].characters; *p != '\0'; p = g_utf8_next_char(p)) {
            Cell cell = draw(font, g_utf8_get_char(p));
            guint top = g_bit_nth_lsf(inked_rows(&cell), -1);
            guint bottom = g_bit_nth_msf(inked_rows(&cell), -1);
            if (top != heights[i].top || bottom != heights[i].bottom)
                g_error("U+%04X fills rows %u to %u", g_utf8_get_char(p), top, bottom);
        }
    }
}

/* The first character of those that are meant to look like this one. */
static gunichar shape_of(gunichar character) {
    if (g_unichar_isspace(character))
        return ' ';
    const char *p = g_utf8_strchr(shared_shapes, -1, character);
    if (p == NULL)
        return character;
    while (p > shared_shapes && p[-1] != ' ')
        p--;
    return g_utf8_get_char(p);
}

static void test_shapes(gconstpointer source) {
    g_autoptr(OsdFont) font = font_test_load(source, NULL);
    g_autoptr(GHashTable) seen =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    for (gunichar c = 0; c <= LAST_CHARACTER; c++) {
        if (osd_font_find(font, c) == NULL)
            continue;
        Cell cell = draw(font, c);
        Cell twin = draw(font, shape_of(c));
        g_assert_cmpmem(&cell, sizeof cell, &twin, sizeof twin);
        if (shape_of(c) == c && !g_hash_table_add(seen, g_bytes_new(&cell, sizeof cell)))
            g_error("U+%04X looks like an earlier character", c);
    }
}

static void test_weights_match(void) {
    g_autoptr(OsdFont) sans = font_test_load("builtin:sans", NULL);
    g_autoptr(OsdFont) bold = font_test_load("builtin:bold", NULL);
    for (gunichar c = 0; c <= LAST_CHARACTER; c++)
        if ((osd_font_find(sans, c) == NULL) != (osd_font_find(bold, c) == NULL))
            g_error("U+%04X is in one weight only", c);
    Cell light = draw(sans, 'H');
    Cell heavy = draw(bold, 'H');
    g_assert_cmphex(row_ink(&light, BASELINE - 1), ==, 0x606);
    g_assert_cmphex(row_ink(&heavy, BASELINE - 1), ==, 0x70E);
}

static void test_icons_are_named(void) {
    g_autoptr(OsdFont) font = font_test_load("builtin:icons", NULL);
    g_autofree char *manual = osd_test_read(osd_test_source("fonts/README.md"));
    guint count = 0;
    for (const OsdGlyph *icon; (icon = osd_font_find(font, FIRST_ICON + count)) != NULL; count++) {
        g_assert_nonnull(icon->name);
        g_assert_true(g_regex_match_simple("^[a-z]+(-[a-z]+)*$", icon->name, 0, 0));
        g_assert_true(osd_font_find_named(font, icon->name) == icon);
        g_assert_true(icon->advance == CELL_WIDTH || icon->advance == 2 * CELL_WIDTH);
        g_autofree char *entry = g_strdup_printf("`%s`", icon->name);
        osd_test_assert_contains(manual, entry);
    }
    g_assert_cmpuint(count, >=, 155);
    g_assert_cmpuint(osd_font_find_named(font, "brightness")->advance, ==, 2 * CELL_WIDTH);
    g_assert_true(osd_font_find(font, 0x2713) == osd_font_find_named(font, "tick"));
}

/* A set of pieces, which begins with its horizontal and its vertical line. */
static void test_frames_join(gconstpointer data) {
    static const char reach_left[] = "─┐┘┤┬┴┼╮╯═╗╝╣╦╩╬", reach_right[] = "─┌└├┬┴┼╭╰═╔╚╠╦╩╬";
    static const char reach_up[] = "│└┘├┤┴┼╰╯║╚╝╠╣╩╬", reach_down[] = "│┌┐├┤┬┼╭╮║╔╗╠╣╦╬";
    const char *pieces = data;
    g_autoptr(OsdFont) font = font_test_load("builtin:icons", NULL);
    Cell horizontal = draw(font, g_utf8_get_char(pieces));
    Cell vertical = draw(font, g_utf8_get_char(g_utf8_next_char(pieces)));
    guint across = column_ink(&horizontal, 0);
    guint down = row_ink(&vertical, 0);
    g_assert_true(across != 0 && down != 0);
    for (const char *p = pieces; *p != '\0'; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);
        Cell cell = draw(font, c);
        g_assert_cmphex(column_ink(&cell, 0), ==, g_utf8_strchr(reach_left, -1, c) ? across : 0);
        g_assert_cmphex(column_ink(&cell, CELL_WIDTH - 1), ==,
                        g_utf8_strchr(reach_right, -1, c) ? across : 0);
        g_assert_cmphex(row_ink(&cell, 0), ==, g_utf8_strchr(reach_up, -1, c) ? down : 0);
        g_assert_cmphex(row_ink(&cell, CELL_HEIGHT - 1), ==,
                        g_utf8_strchr(reach_down, -1, c) ? down : 0);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/fonts/sans/coverage", "builtin:sans", test_coverage);
    g_test_add_data_func("/fonts/bold/coverage", "builtin:bold", test_coverage);
    g_test_add_data_func("/fonts/sans/side-columns", "builtin:sans", test_side_columns);
    g_test_add_data_func("/fonts/bold/side-columns", "builtin:bold", test_side_columns);
    g_test_add_data_func("/fonts/sans/heights", "builtin:sans", test_heights);
    g_test_add_data_func("/fonts/bold/heights", "builtin:bold", test_heights);
    g_test_add_data_func("/fonts/sans/shapes", "builtin:sans", test_shapes);
    g_test_add_data_func("/fonts/bold/shapes", "builtin:bold", test_shapes);
    g_test_add_func("/fonts/weights-match", test_weights_match);
    g_test_add_func("/fonts/icons/named", test_icons_are_named);
    g_test_add_data_func("/fonts/icons/single-frames", "─│┌┐└┘├┤┬┴┼╭╮╰╯", test_frames_join);
    g_test_add_data_func("/fonts/icons/double-frames", "═║╔╗╚╝╠╣╦╩╬", test_frames_join);
    return g_test_run();
}
