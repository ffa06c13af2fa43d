#include "osd-test-rows.h"
#include "osd-test.h"

#define PO_HEADER(fields) "msgid \"\"\nmsgstr \"Language: de\\n\"\n" fields "\n"
#define PO(entries) PO_HEADER("") entries
#define XLIFF(units)                                                                               \
    "<xliff version='1.2'><file source-language='en' target-language='de-DE'><body>\n" units       \
    "</body></file></xliff>"
#define RESET(target) "<trans-unit id='reset'><source>Reset</source>" target "</trans-unit>"

static char *read_example(void) {
    return osd_test_read(osd_test_source("tests/data/examples/desk-monitor.osdproj"));
}

static void copy_example(void) {
    g_autofree char *example = read_example();
    osd_test_write("p.osdproj", example);
}

/* The project is the example, byte for byte, but for the German text of `reset`. */
static void assert_reset_is(const char *xml) {
    g_autofree char *example = read_example();
    g_autoptr(GString) expected = g_string_new(example);
    g_string_replace(expected, "Zurücksetzen", xml, 0);
    g_autofree char *actual = osd_test_read(osd_test_scratch("p.osdproj"));
    g_assert_cmpstr(actual, ==, expected->str);
}

static void write_encoded(const char *text, const char *encoding) {
    gsize size = strlen(text);
    g_autofree char *data = encoding != NULL
                                ? g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL)
                                : g_strdup(text);
    g_assert_true(g_file_set_contents(osd_test_scratch("f"), data, (gssize)size, NULL));
}

typedef struct {
    const char *name, *text, *encoding;
} Form;

/* Each says that `reset` is "Größe, €" in German. */
static const Form forms[] = {
    {"csv", "id,en,de\nreset,Reset,\"Größe, €\"\n", NULL},
    {"csv-excel-utf-8", "\ufeffid;en;de\r\nreset;Reset;Größe, €\r\n", NULL},
    {"csv-excel-1252", "id;de\r\nreset;Größe, €\r\n", "WINDOWS-1252"},
    {"csv-excel-unicode-text", "\ufeffid\tde\r\nreset\t\"Größe, €\"\r\n", "UTF-16LE"},
    {"csv-utf-16be-no-bom", "id\tde\nreset\tGröße, €", "UTF-16BE"},
    {"csv-old-mac", "id;de\rreset;Größe, €\r", NULL},
    {"csv-title", "Menu, v2;;\n\"two\nlines\";;\n;;\nid;de;\n;;\nreset;Größe, €;\n\n", NULL},
    {"csv-sep-line", "sep=;\nid;de\nreset;Größe, €\n", NULL},
    {"csv-all-quoted", "\"id\",\"de\"\n\"reset\",\"Größe, €\"\n", NULL},
    {"csv-columns", ";Notes;German (DE);max;ID\n;x;Größe, €;9;Reset\n", NULL},
    {"csv-padded", "id ; de\nreset ; Größe, € \n", NULL},
    {"csv-short-rows", "id;de;en\ninput\nsetup;;\nreset;Größe, €\n", NULL},
    {"csv-two-sheets", "id;de\nreset;Größe, €\nid;de\nreset;Größe, €\n", NULL},
    {"csv-decomposed", "id;de\nreset;Gro\u0308ße, €\n", NULL},
    {"po", PO("msgctxt \"reset\"\nmsgid \"Reset\"\nmsgstr \"Größe, €\"\n"), NULL},
    {"po-pieces", PO("msgid \"\"\n\"Re\"\n\"set\"\nmsgstr \"Grö\"\n  \"ße, €\""), NULL},
    {"po-id-as-msgid", PO("msgid \"reset\"\nmsgstr \"Größe, €\"\n"), NULL},
    {"po-other-context", PO("msgctxt \"Menu|\"\nmsgid \"Reset\"\nmsgstr \"Größe, €\"\n"), NULL},
    {"po-no-header", "\ufeffmsgid \"Reset\"\r\nmsgstr \"Größe, €\"\r\n", NULL},
    {"po-escapes", PO("msgid \"Reset\"\nmsgstr \"Gr\\303\\266\\xc3\\x9fe, €\"\n"), NULL},
    {"po-charset",
     PO_HEADER("\"Content-Type: text/plain; charset=ISO-8859-15\\n\"\n") "msgid \"Reset\"\n"
                                                                         "msgstr \"Größe, €\"\n",
     "ISO-8859-15"},
    {"po-plural",
     PO("msgid \"Reset\"\nmsgid_plural \"s\"\nmsgstr[0] \"Größe, €\"\nmsgstr[1] \"x\"\n"), NULL},
    {"po-fuzzy-and-obsolete",
     PO("#, c-format, fuzzy\n#| msgid \"In\"\nmsgid \"Input\"\nmsgstr \"x\"\n\n"
        "#, fuzzy\n#~ msgid \"Setup\"\n#~ msgstr \"x\"\n\nmsgid \"Reset\"\nmsgstr \"Größe, €\"\n"),
     NULL},
    {"xliff", XLIFF(RESET("<target>Größe, €</target>")), NULL},
    {"xliff-utf-16", "\ufeff" XLIFF(RESET("<target>Größe, €</target>")), "UTF-16LE"},
    {"xliff-inline",
     XLIFF("<group>" RESET("<target><mrk>Grö<ph>{1}</ph><g>ße</g></mrk>, &#8364;</target>"
                           "<alt-trans><target>x</target></alt-trans>") "</group>"),
     NULL},
    {"xliff-numbered",
     XLIFF("<trans-unit id='1' resname='reset'><target>\n Größe, €\n</target></trans-unit>"
           "<trans-unit id='input'><target state='needs-translation'>x</target></trans-unit>"),
     NULL},
};

static void test_form(gconstpointer data) {
    const Form *row = data;
    copy_example();
    write_encoded(row->text, row->encoding);
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "strings", "import", "p.osdproj", "f");
    g_assert_cmpint(run->status, ==, 0);
    osd_test_assert_contains(run->out, "changed reset (de): \"Zurücksetzen\" -> \"Größe, €\"\n");
    assert_reset_is("Größe, €");
}

typedef struct {
    const char *name, *text, *encoding, *message;
} Fault;

static const Fault faults[] = {
    {"empty", "\n", NULL, "f: error: the file is empty"},
    {"workbook", "PK\3\4", NULL, "f: error: it is a workbook"},
    {"csv-no-header", "reset,Neu\n", NULL, "f:1: error: it is not PO or XLIFF"},
    {"csv-open-quote", "id,de\nreset,Neu\ninput,\"a\n", NULL, "f:3: error: a quote opens"},
    {"csv-bare-comma", "id,de\nreset,a,b\n", NULL, "f:2: error: the row has more cells"},
    {"csv-two-texts", "id,de\nreset,a\nreset,b\n", NULL, "f:3: error: 'reset' in de is \"b\""},
    {"csv-line-break", "id,de\nreset,\"a\nb\"\n", NULL, "f:2: error: the text of 'reset' in de"},
    {"csv-control", "id,de\nreset,a\x1b\n", NULL, "f:2: error: the text of 'reset' in de"},
    {"csv-cut-in-a-letter", "id,de\ninput,ü\nreset,\xc3", NULL, "f:3: error: this line is not"},
    {"csv-other-code-page", "id;ru\nreset;Сброс\n", "WINDOWS-1251", "f:2: error: the file is not"},
    {"csv-doubtful-code-page", "id;pl\nreset;Wyjście ę\n", "WINDOWS-1250",
     "f:2: warning: the file is read as Windows-1252"},
    {"csv-lost-letter", "id,de\nreset,Zur?cksetzen\n", NULL, "f:2: warning: 'reset' in de is skip"},
    {"csv-lost-letters", "id,de\nreset,?????\n", NULL, "f:2: warning: 'reset' in de is skipped"},
    {"csv-failed-formula", "id,de\nreset,#NAME?\n", NULL, "f:2: warning: 'reset' in de is skip"},
    {"csv-unknown-id", "id,de\n\nrest,Neu\n", NULL, "f:3: warning: unknown string 'rest'"},
    {"csv-unknown-language", "id,fr\nreset,Non\n", NULL, "f:2: warning: unknown language 'fr'"},
    {"po-cut-in-a-text", PO("msgid \"Reset\"\nmsgstr \"Ne"), NULL, "f:5: error: the text has no"},
    {"po-cut-in-an-entry", PO("msgid \"Reset\"\n"), NULL, "f:4: error: the entry that begins"},
    {"po-bare-quote", PO("msgid \"Reset\"\nmsgstr \"19\" TV\""), NULL, "f:5: error: text stands"},
    {"po-bad-escape", PO("msgid \"Reset\"\nmsgstr \"a\\q\""), NULL, "f:5: error: unknown escape"},
    {"po-fuzzy", PO("#, fuzzy\nmsgid \"Reset\"\nmsgstr \"Neu\""), NULL, "f:6: warning: 'reset'"},
    {"xliff-cut-short", "<xliff version='1.2'>\n<file>", NULL, "f:2: error: broken XML"},
    {"xliff-2", "<xliff version='2.0'/>", NULL, "f:1: error: it is XLIFF 2.0"},
    {"xliff-entity", "<!DOCTYPE xliff [<!ENTITY e SYSTEM 'p.osdproj'>]>" XLIFF(""), NULL,
     "f:1: error: a DOCTYPE"},
};

static void test_fault(gconstpointer data) {
    const Fault *row = data;
    copy_example();
    write_encoded(row->text, row->encoding);
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "strings", "import", "p.osdproj", "f");
    osd_test_assert_contains(run->err, row->message);
    g_assert_cmpint(run->status, ==, strstr(row->message, "error") != NULL);
    assert_reset_is("Zurücksetzen");
}

static void test_menu_de(void) {
    copy_example();
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "strings", "import", "p.osdproj",
                                             osd_test_source("tests/data/cases/menu-de.po"));
    g_assert_cmpint(run->status, ==, 0);
    g_assert_cmpstr(run->out, ==,
                    "changed reset (de): \"Zurücksetzen\" -> \"Rückstellung\"\n"
                    "1 changed, 1 unchanged, 2 unknown, 1 skipped\n");
    osd_test_assert_contains(run->err, ":10: warning: unknown string: none has the text \"Size\"");
    osd_test_assert_contains(run->err, "\"Colour temp\"");
    assert_reset_is("Rückstellung");
}

/* Room is counted in cells, not bytes. */
static void test_too_long(void) {
    osd_test_write("p.osdproj",
                   "<osdproject languages='en de'><target chip='mtv130'/><strings>"
                   "<string id='a'><text lang='en'>Size</text></string>"
                   "<string id='b'><text lang='en'>Reset</text></string>"
                   "<string id='c'><text lang='en'>Colour temp</text></string>"
                   "<string id='d'><text lang='en'>Exit</text></string>"
                   "<string id='e'><text lang='en'>Degauss</text></string></strings>"
                   "<screen id='s' cols='20' rows='3'><label row='0' cols='10' text='@a'/>"
                   "<label row='1' cols='12' text='@b'/><label row='2' cols='12' text='@c'/>"
                   "</screen></osdproject>");
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "strings", "import", "p.osdproj",
                                             osd_test_source("tests/data/cases/menu-de.po"));
    g_assert_cmpint(run->status, ==, 0);
    g_assert_cmpstr(run->out, ==,
                    "added a (de): \"Bildgrößen\"\n"
                    "added c (de): \"Farbtemperatur\"\n"
                    "added b (de): \"Rückstellung\"\n"
                    "3 changed, 0 unchanged, 1 unknown, 1 skipped, 1 too long\n");
    osd_test_assert_contains(
        run->err,
        "menu-de.po:16: warning: 'c' in de is too long: it needs 14 cells and has room for 12");
}

static void test_options(void) {
    copy_example();
    osd_test_write("f", "id,de,pt_BR\nreset,<Neu>,Repor\n");
    OSD_TEST_RUN_OK("osdsmith", "strings", "import", "--dry-run", "p.osdproj", "f");
    assert_reset_is("Zurücksetzen");
    OSD_TEST_RUN_OK("osdsmith", "strings", "import", "--lang=de", "--add-languages", "p.osdproj",
                    "f");
    assert_reset_is("&lt;Neu&gt;");
    OSD_TEST_RUN_OK("osdsmith", "strings", "import", "--add-languages", "p.osdproj", "f");
    g_autofree char *project = osd_test_read(osd_test_scratch("p.osdproj"));
    osd_test_assert_contains(project, "languages=\"en de pt-BR\"");
    osd_test_assert_contains(project, "</text><text lang=\"pt-BR\">Repor</text></string>");
    osd_test_assert_contains(project, "\n      <option id=\"pt-BR\" text=\"pt-BR\"/>\n");

    osd_test_write("f", "msgid \"Reset\"\nmsgstr \"Neu\"\n");
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "strings", "import", "p.osdproj", "f");
    g_assert_cmpint(run->status, ==, 1);
    osd_test_assert_contains(run->err, "give it with --lang");
}

/* A choice that lists no options goes on offering every language. */
static void test_implied_options(void) {
    osd_test_write("p.osdproj",
                   "<osdproject languages='en pt-BR'><target chip='mtv130'/><settings>"
                   "<choice id='l' role='language'><override chip='mtv130' default='en'/></choice>"
                   "</settings><strings><string id='a'><text lang='en'>A</text></string></strings>"
                   "<screen id='s' cols='1' rows='1'/></osdproject>");
    osd_test_write("f", "id,fr,pt\na,F,P\n");
    OSD_TEST_RUN_OK("osdsmith", "strings", "import", "--lang=pt_br", "p.osdproj", "f");
    OSD_TEST_RUN_OK("osdsmith", "strings", "import", "--add-languages", "p.osdproj", "f");
    g_autofree char *project = osd_test_read(osd_test_scratch("p.osdproj"));
    osd_test_assert_contains(project, "<text lang=\"pt-BR\">P</text><text lang=\"fr\">F</text>");
    g_assert_null(strstr(project, "<option"));
}

/* gettext is the judge of how many translations a file holds. */
static void test_real_po(gconstpointer name) {
    const char *path = osd_test_shared(name);
    if (path == NULL)
        return;
    g_autoptr(OsdTestRun) judge =
        OSD_TEST_RUN("env", "LC_ALL=C", "msgfmt", "--statistics", "-o", "f.mo", path);
    copy_example();
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("osdsmith", "strings", "import", "--add-languages", "p.osdproj", path);
    g_assert_cmpint(run->status, ==, 0);
    g_autofree char *summary = g_strdup(g_strrstr(g_strchomp(run->out), "\n"));
    g_auto(GStrv) counts = g_strsplit(summary, ",", -1);
    guint64 texts = 0;
    for (guint i = 0; i < 3; i++) /* Changed, unchanged and unknown. */
        texts += g_ascii_strtoull(counts[i], NULL, 10);
    g_assert_cmpuint(texts, ==, g_ascii_strtoull(judge->err, NULL, 10));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/import/form", forms, test_form);
    OSD_TEST_ADD_ROWS("/import/fault", faults, test_fault);
    g_test_add_func("/import/menu-de", test_menu_de);
    g_test_add_func("/import/too-long", test_too_long);
    g_test_add_func("/import/options", test_options);
    g_test_add_func("/import/implied-options", test_implied_options);
    g_test_add_data_func("/import/real/de", "samples/real/po/Firmware_de.po", test_real_po);
    g_test_add_data_func("/import/real/ro", "samples/real/po/Firmware_ro.po", test_real_po);
    return g_test_run();
}
