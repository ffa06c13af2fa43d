/* Fonts as people write them, faults that they have, and the flags of `font convert`. */
#include "font-test.h"

#include "base/osd-file.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

typedef struct {
    const char *name; /* The test's, and its file's. */
    const char *text;
    const char *flags;
    const char *result;
} Row;

/* The result is the glyphs as .hex, without their codes. */
static const Row spellings[] = {
    {"numbers.c", "char f[] = {0x81, 0201, 129u, 0b1, B11, 'A', ~1, 1 << 2 | 1};", "--cell 8x8",
     "818181010341FE05"},
    {"short-braces.c", "char f[][2] = {{1}, [2] = {(char)2, 3}};", "--cell 8x2", "0100 0000 0203"},
    {"conditions.c",
     "#define N 2\n#if N > 2\n'\n#elif defined(N) && !X\nchar f[N] = {1,\\\nN};\n#else\nx\n#endif",
     "--cell 8x2", "0102"},
    {"macros.c", "#define XX 0xC0\nchar f[] = {XX, XX >> 2};", "--cell 8x2", "C030"},
    {"larger-palette.c", "char palette[] = {1,2,3,4};\nchar shapes[] = {5,6};", "--cell 8x2",
     "0506"},
    {"named.c", "char a[] = {1,2,3,4};\nchar b[] = {5,6};", "--cell 8x2 --table b", "0506"},
    {"array-a-glyph.c", "char a[] = {1,2};\nchar b[] = {3,4};", "--cell 8x2", "0102 0304"},
    {"with-code.c", "char *s[] = {\"}\"};\nint g(char a[]) { return a[0]; }\nchar f[] = {1,2};",
     "--cell 8x2", "0102"},
    {"bare.h", "{0x01,0x02},/*\"A\",0*/\r\n{0x03,0x04},", "--cell 8x2", "0102 0304"},
    {"right.c", "short f[] = {0x801, 0x002};", "--cell 12x2", "80100020"},
    {"left.c", "uint16_t f[] = {0x8010, 0x0020};", "--cell 12x2", "80100020"},
    {"lsb.c", "char f[] = {0x01, 0x06};", "--cell 8x2 --layout lsb", "8060"},
    {"columns.c", "char f[] = {1, 2, 3};", "--cell 3x2 --layout columns", "A060"},
    {"packed.c", "char f[] = {0x80, 0x10, 0x02};", "--cell 12x2 --layout packed", "80100020"},
    {"offset.c", "char f[] = {9, 1, 2, 9, 9};", "--cell 8x2 --offset 1 --count 1", "0102"},
    {"numbers.a51", "N EQU 2\nf: DB 0bh, 11b, 17q, 10d, 0x1B, N+1, ';', HIGH 1234h ; 'x",
     "--cell 8x8", "0B030F0A1B033B12"},
    {"with-code.a51", " MOV A,#1\nt: DB 7\n RET\nFONT:\n .db 1,2\n DW 304h\n END\n DB 5",
     "--cell 8x2", "0102 0304"},
    {"conditions.a51", " ORG 10h\n DB 1,2\nIF 0\n DB 9,9\nELSE\n ORG 14h\n DB 3,4\nENDIF",
     "--cell 8x2", "0102 0000 0304"},
    {"label.a51", "PAL: DB 7\nFONT: DB 1,2\nB: DB 3,4", "--cell 8x2 --table font", "0102 0304"},
    {"neighbours.a51", "PALETTE: DB 7\nA: DB 1,2\nCOLOUR: DB 3,4\nMSG: DB 'end'", "--cell 8x2",
     "0102 0304"},
    {"assembler-inside.c", "/*\n DB 1,2\n*/\nchar f[] = {3,4};", "--cell 8x2", "0304"},
    {"untidy.hex", "\xef\xbb\xbf# mine\r\n\r\n00041:0102030405060a0b \r\n", "", "0102030405060A0B"},
};

/* The result is a part of the message. */
static const Row faults[] = {
    {"cut.c", "char f[] = {\n1,\n2,", "--cell 8x2", "cut.c:3: error: the file is cut short"},
    {"half-glyph.c", "\nchar f[] = {1,2,3};", "--cell 8x2",
     ":2: error: the table ends at offset 3, where glyph 1 has 1 of its 2"},
    {"no-comma.c", "char f[] = {1,\n2 3};", "--cell 8x2", ":2: error: a comma is missing"},
    {"too-wide.c", "char f[] = {1,\n0x100};", "--cell 8x2", ":2: error: 0x100 does not fit 8 bits"},
    {"overfull.c", "char f[][2] = {{1,2,3}};", "--cell 8x2", "more than their 2 numbers"},
    {"other-cell.c", "char f[][3] = {{1,2,3},{1,2,3}};", "--cell 8x2", "each entry has 3 bytes"},
    {"stray-bits.c", "short f[] = {0x8001};", "--cell 12x1", "more bits than glyphs of 12x1"},
    {"open-if.c", "#if 1\nchar f[] = {1,2};", "--cell 8x2", ":1: error: the file is cut short"},
    {"open-comment.c", "char f[] = {1,2};\n/* x", "--cell 8x2", ":2: error: the file is cut short"},
    {"huge.c", "char f[][99999][99999] = {{{1}}};", "--cell 8x2", "past the limit"},
    {"typo.a51", " DB 1,2\n DB 0G1H,2", "--cell 8x2", ":2: error: '0G1H' is not a number"},
    {"no-keyword.a51", " DB 1,2\n 3,4", "--cell 8x2", ":2: error:"},
    {"cut.hex", "0041:0102030405060708\n0042:010203", "", ":2: error: U+0042 has 3 bytes"},
    {"typo.hex", "0041:0102030405060708\n0042:01020304050607O8", "", ":2: error: 'O' is not"},
    {"first-line.hex", "0041;0102030405060708\n", "", ":1: error:"},
    {"first-record.hex", ":0100\n", "", ":1: error: the record has 2 bytes"},
    {"far-off.hex", ":01800000017E\n:00000001FF\n", "--from mtv130",
     "only at 0x8000: give --offset"},
    {"no-title.mcm", "01010101\n", "", ":1: error: an .mcm font begins with"},
    {"cut.mcm", "MAX7456\n01010101\n0101", "", ":3: error: '0101', in glyph 0"},
    {"title-only.mcm", "MAX7456\n", "", ":1: error: the file is cut short"},
    {"page.bdf", "<!DOCTYPE html>\n<html>", "", "but a web page"},
    {"not-an-image.rom", "MAX7456\n01010101\n", "--from mtv130",
     "it is an .mcm font, not an image"},
    {"no-cell.ihex", ":0100000001FE\n:00000001FF\n", "", "give --cell"},
    {"empty.psf", "", "", "the file is empty"},
};

static void test_spelling(gconstpointer data) {
    const Row *row = data;
    font_test_convert(0, osd_test_write(row->name, row->text), "out.hex", row->flags);
    g_autofree char *hex = osd_test_read(osd_test_scratch("out.hex"));
    g_autoptr(GRegex) codes = g_regex_new("(#.*\n|\n)?[0-9A-F]{4}:", 0, 0, NULL);
    g_autofree char *glyphs = g_regex_replace_literal(codes, hex, -1, 0, " ", 0, NULL);
    g_assert_cmpstr(g_strstrip(glyphs), ==, row->result);
}

static void test_fault(gconstpointer data) {
    const Row *row = data;
    osd_test_assert_contains(
        font_test_convert(1, osd_test_write(row->name, row->text), "out.bdf", row->flags),
        row->result);
}

/* Wherever a file that knows its length is cut, it is refused. */
static void test_every_cut(void) {
    static const char *const names[] = {"psf2-aliases.psfu", "sheet-near-green.png",
                                        "ttf-overshoot.ttf", "bdf-trimmed-boxes.bdf",
                                        "table-keil.c"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GBytes) whole = osd_file_read(font_test_case(names[i]), OSD_MEBIBYTE, NULL);
        for (gsize size = 0; size + 4 < g_bytes_get_size(whole); size++) {
            g_autoptr(GBytes) cut = g_bytes_new(g_bytes_get_data(whole, NULL), size);
            g_autoptr(GError) error = NULL;
            g_assert_null(osd_font_parse(names[i], cut, NULL, NULL, &error));
            osd_test_assert_contains(error->message, ": error: ");
        }
    }
}

static void test_words_for_a_chip(void) {
    osd_test_write("in.c", "unsigned int code f[][20] = {{0, 0xABC, 0xDEF}};");
    g_autoptr(OsdFont) font = font_test_load("in.c", &(OsdFontRequest){.format = "t0947"});
    font_test_ink(font, 0, "ABC DEF 000*16");
}

typedef struct {
    guint32 paper, ink, line; /* RRGGBBAA */
    int margin, gap;
} Sheet;

static void fill(GdkPixbuf *pixbuf, int x, int y, int width, int height, guint32 colour) {
    g_autoptr(GdkPixbuf) part = gdk_pixbuf_new_subpixbuf(pixbuf, x, y, width, height);
    gdk_pixbuf_fill(part, colour);
}

/* Three by two cells, each with a bar as long as its number. */
static void draw_sheet(const Sheet *sheet) {
    const int rim = 2 * sheet->margin - sheet->gap;
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(
        GDK_COLORSPACE_RGB, TRUE, 8, 3 * (12 + sheet->gap) + rim, 2 * (18 + sheet->gap) + rim);
    gdk_pixbuf_fill(pixbuf, sheet->line);
    for (int i = 0; i < 6; i++) {
        const int x = sheet->margin + i % 3 * (12 + sheet->gap);
        const int y = sheet->margin + i / 3 * (18 + sheet->gap);
        fill(pixbuf, x, y, 12, 18, sheet->paper);
        fill(pixbuf, x, y, i + 1, 2, sheet->ink);
    }
    g_assert_true(gdk_pixbuf_save(pixbuf, osd_test_scratch("in.png"), "png", NULL, NULL));
}

static void test_sheets(void) {
    static const Sheet sheets[] = {
        {0xffffffff, 0x000000ff, 0, 0, 0},          {0x00000000, 0x000000ff, 0, 0, 0},
        {0xff00ffff, 0xffffffff, 0x0000ffff, 2, 2}, {0x000000ff, 0xffffffff, 0xff0000ff, 0, 1},
        {0x000000ff, 0xffffffff, 0x000000ff, 1, 1}, {0x000080ff, 0xffffffff, 0x00000000, 1, 2},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(sheets); i++) {
        draw_sheet(&sheets[i]);
        g_autoptr(OsdFont) font = font_test_load("in.png", NULL);
        g_assert_cmpuint(osd_font_length(font), ==, 6);
        font_test_ink(font, 0, "800*2 000*16");
        font_test_ink(font, 5, "FC0*2 000*16");
    }
    draw_sheet(&sheets[0]);
    osd_test_assert_contains(font_test_convert(1, "in.png", "out.bdf", "--cell 8x16"),
                             "its 36x36 pixels are not whole cells of 8x16");
}

static void test_two_greens(void) {
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 12, 18);
    gdk_pixbuf_fill(pixbuf, 0x00ff00ff);
    fill(pixbuf, 0, 12, 12, 6, 0x04e808ff);
    fill(pixbuf, 0, 0, 1, 1, 0x020402ff);
    g_assert_true(gdk_pixbuf_save(pixbuf, osd_test_scratch("in.png"), "png", NULL, NULL));
    g_autoptr(OsdFont) font = font_test_load("in.png", NULL);
    g_assert_cmpuint(font_test_count(font, osd_font_get(font, 0), OSD_CLEAR), ==, 215);
    font_test_rows(font, osd_font_get(font, 0), 0x000000, "800 000*17");
}

static void test_ideograph_among_letters(void) {
    osd_test_write("wide.hex",
                   "53C2:8001800180018001800180018001800180018001800180018001800180018001");
    font_test_convert(0, font_test_case("ttf-overshoot.ttf"), "out.bdf",
                      "--cell 12x18 --fallback wide.hex");
    g_autoptr(OsdFont) font = font_test_load("out.bdf", NULL);
    g_assert_cmpuint(osd_font_find(font, 0x53c2)->advance, ==, 24);
    g_assert_cmpuint(font_test_count(font, osd_font_find(font, 0x53c2), OSD_FONT_INK), ==, 32);
}

static void test_chars_and_fallback(void) {
    const char *messages = font_test_convert(0, font_test_case("bdf-trimmed-boxes.bdf"), "out.bdf",
                                             "--chars Fe\u0301\u53c2 --fallback builtin:sans");
    osd_test_assert_contains(messages, "no glyph for these characters: U+53C2\n");
    g_autoptr(OsdFont) font = font_test_load("out.bdf", NULL);
    g_autoptr(OsdFont) sans = font_test_load("builtin:sans", NULL);
    g_assert_cmpuint(osd_font_length(font), ==, 2);
    font_test_ink(font, 'F', ROWS_F);
    font_test_same_dots(font, osd_font_find(font, 0xe9), sans, osd_font_find(sans, 0xe9));
}

static void test_codes(void) {
    const char *table = font_test_case("table-a51.a51");
    font_test_convert(0, table, "mapped.bdf", "--map F\u20ac");
    osd_test_assert_contains(font_test_convert(0, "mapped.bdf", "out.mcm", ""), "U+20AC at 0x80");
    g_autoptr(OsdFont) by_code = font_test_load("out.mcm", NULL);
    font_test_ink(by_code, 'F', ROWS_F);
    font_test_ink(by_code, 0x80, ROWS_EDGE);
    font_test_convert(0, "mapped.bdf", "out.mcm", "--pack");
    g_autoptr(OsdFont) packed = font_test_load("out.mcm", &(OsdFontRequest){.first_code = 32});
    font_test_ink(packed, 33, ROWS_EDGE);
    osd_test_assert_contains(font_test_convert(0, "builtin:sans", "out.mcm", ""),
                             "there is room for 256 glyphs, so these are left out: U+");
}

static void test_wide_glyph(void) {
    osd_test_assert_contains(
        font_test_convert(0, "builtin:icons", "out.rom", "--to al300 --chars \ue000"),
        "U+E000 at 0x80, 'U+E000/2' at 0x81");
    g_autoptr(OsdFont) icons = font_test_load("builtin:icons", NULL);
    g_autoptr(OsdFont) rom = font_test_load("out.rom", &(OsdFontRequest){.format = "al300"});
    g_assert_cmpuint(font_test_count(rom, osd_font_find(rom, 0x80), OSD_FONT_INK) +
                         font_test_count(rom, osd_font_find(rom, 0x81), OSD_FONT_INK),
                     ==, font_test_count(icons, osd_font_find(icons, 0xe000), OSD_FONT_INK));
}

static void test_wrong_calls(void) {
    static const char *const calls[][3] = {
        {"out.ttf", "", "not written"},
        {"out.rom", "", "--to CHIP"},
        {"out.xyz", "", "give --to"},
        {"out.bdf", "--to xyz", "these are: "},
        {"out.bdf", "--from xyz", "these are: "},
        {"out.bdf", "--cell 12", "--cell: '12'"},
        {"out.bdf", "--offset -1", "--offset"},
        {"out.png", "--to al300", "a chip's image is"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(calls); i++)
        osd_test_assert_contains(font_test_convert(2, "builtin:sans", calls[i][0], calls[i][1]),
                                 calls[i][2]);
}

static void add_rows(const char *group, const Row *rows, gsize count, GTestDataFunc test) {
    for (gsize i = 0; i < count; i++) {
        g_autofree char *name = g_strconcat(group, rows[i].name, NULL);
        g_test_add_data_func(name, &rows[i], test);
    }
}

#define CYRILLIC_FON "/usr/share/wine/fonts/vgasysr.fon"

static void test_windows_font(void) {
    OSD_TEST_RUN_OK("osdsmith", "font", "convert", CYRILLIC_FON, "t.osdfont", "--chars", "Ж");
    g_autofree char *text = osd_test_read(osd_test_scratch("t.osdfont"));
    osd_test_assert_contains(text, "glyph U+0416 size=14x16\n");
    osd_test_assert_contains(text, "\n##....##....##\n.##...##...##.\n");

    OSD_TEST_RUN_OK("sh", "-c", "head -c 2500 " CYRILLIC_FON " >cut.fon");
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "font", "info", "cut.fon");
    g_assert_cmpint(run->status, ==, 1);
    osd_test_assert_contains(run->err, "cut short at offset 2500");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/font/windows", test_windows_font);
    add_rows("/font/spelling/", spellings, G_N_ELEMENTS(spellings), test_spelling);
    add_rows("/font/fault/", faults, G_N_ELEMENTS(faults), test_fault);
    g_test_add_func("/font/fault/every-cut", test_every_cut);
    g_test_add_func("/font/words-for-a-chip", test_words_for_a_chip);
    g_test_add_func("/font/sheets", test_sheets);
    g_test_add_func("/font/chars-and-fallback", test_chars_and_fallback);
    g_test_add_func("/font/two-greens", test_two_greens);
    g_test_add_func("/font/ideograph-among-letters", test_ideograph_among_letters);
    g_test_add_func("/font/codes", test_codes);
    g_test_add_func("/font/wide-glyph", test_wide_glyph);
    g_test_add_func("/font/wrong-calls", test_wrong_calls);
    return g_test_run();
}
