#include "osd-test.h"
#include "strings/osd-pseudo.h"

#define EXAMPLE "tests/data/examples/desk-monitor.osdproj"

static const char *const awkward[] = {
    "=1+1",   "+5",      "-",     "@home",  "'=1",      "'tis",    " -3",      " both ",
    "a,b;c",  "19\" TV", "\"q\"", "back\\", "\\n",      "<b>&lt;", "]]>",      "100%s",
    "# note", "id",      "参数",  "مدخل 1", "end */ x", "#N/A x",  "msgid \"", "??",
};

/* Each awkward text is a source, and with `translated` its own translation. */
static char *write_project(gboolean translated) {
    GString *xml =
        g_string_new("<osdproject name='a \"&lt;\\' languages='en de'>"
                     "<target chip='any'/><screen id='s' cols='1' rows='1'/><strings>\n");
    for (gsize i = 0; i < G_N_ELEMENTS(awkward); i++) {
        g_autoptr(GString) text = g_string_new(awkward[i]);
        g_string_replace(text, "&", "&amp;", 0);
        g_string_replace(text, "<", "&lt;", 0);
        g_string_replace(text, ">", "&gt;", 0);
        g_string_append_printf(xml,
                               "<string id='s%zu'><text lang='en'>%s</text>"
                               "<text lang='de'>%s</text></string>\n",
                               i, text->str, translated ? text->str : "old");
    }
    osd_test_write("p.osdproj", g_string_append(xml, "</strings></osdproject>")->str);
    return g_string_free(xml, FALSE);
}

static void assert_comes_back(const char *name, const char *expected) {
    g_free(write_project(FALSE));
    OSD_TEST_RUN_OK("osdsmith", "strings", "import", "p.osdproj", name);
    g_autofree char *actual = osd_test_read(osd_test_scratch("p.osdproj"));
    g_assert_cmpstr(actual, ==, expected);
}

static void test_round_trip(gconstpointer name) {
    g_autofree char *expected = write_project(TRUE);
    OSD_TEST_RUN_OK("osdsmith", "strings", "export", "p.osdproj", name);
    assert_comes_back(name, expected);
}

static void test_through_gettext(void) {
    g_autofree char *expected = write_project(TRUE);
    OSD_TEST_RUN_OK("osdsmith", "strings", "export", "p.osdproj", "f.po");
    OSD_TEST_RUN_OK("osdsmith", "strings", "export", "p.osdproj", "f.pot");
    g_autoptr(OsdTestRun) check = OSD_TEST_RUN("msgfmt", "--check", "-o", "f.mo", "f.po");
    g_assert_cmpstr(check->err, ==, "");
    g_assert_cmpint(check->status, ==, 0);
    OSD_TEST_RUN_OK("msgunfmt", "-o", "back.po", "f.mo");
    OSD_TEST_RUN_OK("msgmerge", "--width=20", "-o", "merged.po", "back.po", "f.pot");
    assert_comes_back("merged.po", expected);
}

static void test_no_formula(void) {
    g_free(write_project(TRUE));
    OSD_TEST_RUN_OK("osdsmith", "strings", "export", "p.osdproj", "f.csv");
    g_autofree char *sheet = osd_test_read(osd_test_scratch("f.csv"));
    g_assert_true(g_str_has_prefix(sheet, "\ufeffid,en,de,room\r\ns0,'=1+1,'=1+1,\r\n"));
    g_assert_false(g_regex_match_simple("(^|,)\"? *[=+@-]", sheet, G_REGEX_MULTILINE, 0));
}

/* `setup` has 24 cells in one place and 20 in another. */
static void test_rooms(void) {
    static const char *const expected[][2] = {
        {"f.csv", "\r\nsetup,Setup,Gerät,20\r\n"},
        {"f.po", "#. Room: 11 cells\nmsgctxt \"brightness\"\n"},
        {"f.xlf", "id=\"language\" xml:space=\"preserve\" maxwidth=\"10\" size-unit=\"char\""},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(expected); i++) {
        OSD_TEST_RUN_OK("osdsmith", "strings", "export", osd_test_source(EXAMPLE), expected[i][0]);
        g_autofree char *text = osd_test_read(osd_test_scratch(expected[i][0]));
        osd_test_assert_contains(text, expected[i][1]);
    }
}

static void test_overridden_rooms(void) {
    static const char *const expected[][2] = {{"de.po", "Room: 14 cells"},
                                              {"fr.po", "Room: 7 cells"},
                                              {"f.pot", "Room: 10 cells"},
                                              {"f.csv", "a,A,B,C,7\r\n"}};
    osd_test_write("p.osdproj",
                   "<osdproject languages='en de fr'><target chip='mtv130'/><target chip='t0947'/>"
                   "<strings><string id='a'><text lang='en'>A</text><text lang='de'>B</text>"
                   "<text lang='fr'>C</text></string></strings>"
                   "<screen id='s' cols='20' rows='1'><label cols='10' text='@a'>"
                   "<override lang='de' cols='14'/><override lang='fr' chip='t0947' cols='7'/>"
                   "</label></screen></osdproject>");
    for (gsize i = 0; i < G_N_ELEMENTS(expected); i++) {
        OSD_TEST_RUN_OK("osdsmith", "strings", "export", "p.osdproj", expected[i][0]);
        g_autofree char *text = osd_test_read(osd_test_scratch(expected[i][0]));
        osd_test_assert_contains(text, expected[i][1]);
    }
}

static void test_new_language(void) {
    OSD_TEST_RUN_OK("osdsmith", "strings", "export", "--lang", "pt-BR", osd_test_source(EXAMPLE),
                    "f.po");
    g_autofree char *po = osd_test_read(osd_test_scratch("f.po"));
    osd_test_assert_contains(po, "\"Language: pt_BR\\n\"");
    osd_test_assert_contains(po, "msgctxt \"reset\"\nmsgid \"Reset\"\nmsgstr \"\"\n");
}

static void test_wrong_calls(void) {
    static const char *const calls[][2] = {{"f.xlsx"}, {"f.po", "--lang=?"}, {"f.po", "more"}, {0}};
    for (gsize i = 0; i < G_N_ELEMENTS(calls); i++) {
        g_autoptr(OsdTestRun) run = OSD_TEST_RUN(
            "osdsmith", "strings", "export", osd_test_source(EXAMPLE), calls[i][0], calls[i][1]);
        g_assert_cmpint(run->status, ==, 2);
        g_assert_false(g_file_test(osd_test_scratch("f.po"), G_FILE_TEST_EXISTS));
    }
    g_autoptr(OsdTestRun) help = OSD_TEST_RUN("osdsmith", "strings", "import", "--help");
    g_assert_cmpint(help->status, ==, 0);
    osd_test_assert_contains(help->out, "--add-languages");
}

static void test_pseudo(void) {
    static const char *const pairs[][2] = {
        {"", ""}, {"On", "Öñ~"}, {"Contrast", "Çöñtråst~~~"}, {"o\u0308 参", "ö 参~"}};
    for (gsize i = 0; i < G_N_ELEMENTS(pairs); i++) {
        g_autofree char *pseudo = osd_pseudo_text(pairs[i][0]);
        g_assert_cmpstr(pseudo, ==, pairs[i][1]);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/export/round-trip/po", "f.po", test_round_trip);
    g_test_add_data_func("/export/round-trip/xliff", "F.XLF", test_round_trip);
    g_test_add_data_func("/export/round-trip/csv", "f.csv", test_round_trip);
    g_test_add_data_func("/export/round-trip/tsv", "f.tsv", test_round_trip);
    g_test_add_func("/export/through-gettext", test_through_gettext);
    g_test_add_func("/export/no-formula", test_no_formula);
    g_test_add_func("/export/rooms", test_rooms);
    g_test_add_func("/export/overridden-rooms", test_overridden_rooms);
    g_test_add_func("/export/new-language", test_new_language);
    g_test_add_func("/export/wrong-calls", test_wrong_calls);
    g_test_add_func("/export/pseudo", test_pseudo);
    return g_test_run();
}
