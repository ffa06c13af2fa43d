#include "osd-test-rows.h"
#include "osd-test.h"
#include "project/osd-project.h"

#define EXAMPLE "tests/data/examples/desk-monitor.osdproj"
#define SCREEN(content) "<screen id='s' cols='9' rows='9'>" content "</screen>"

static OsdProject *parse(const char *text, OsdDiagnostics *diagnostics) {
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdDocument) document = osd_document_parse_text("dir/t", text, &error);
    g_assert_no_error(error);
    return osd_project_new(document, diagnostics);
}

/* A sound project around `part`, which begins on line 2. */
static char *wrap(const char *part) {
    return g_strconcat("<osdproject languages='en de'><target chip='any'/>"
                       "<screen id='first' cols='1' rows='1'/>\n",
                       part, "\n</osdproject>", NULL);
}

static OsdProject *parse_part(const char *part, OsdDiagnostics *diagnostics) {
    g_autofree char *text = wrap(part);
    return parse(text, diagnostics);
}

static int validate_with_xmllint(const char *path) {
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("xmllint", "--noout", "--nonet", "--relaxng",
                     osd_test_source("core/project/schema/osdproject.rng"), path);
    return run->status;
}

static void test_example(void) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(osd_test_source(EXAMPLE), diagnostics);
    g_assert_cmpuint(osd_diagnostics_length(diagnostics), ==, 0);
    g_assert_cmpint(validate_with_xmllint(osd_test_source(EXAMPLE)), ==, 0);
    g_assert_cmpuint(project->targets->len, ==, 4);
    g_assert_cmpstr(project->language_setting->named.id, ==, "language");
    g_assert_cmpuint(project->start->timeout_s, ==, 10);

    const OsdItem *contrast = project->start->items->pdata[1];
    g_assert_cmpint(contrast->setting->initial, ==, 75);
    g_assert_cmpuint(contrast->setting->step, ==, 5);
    const OsdItem *setup = project->start->items->pdata[3];
    g_assert_true(setup->opens == project->screens->pdata[1]);

    const OsdField *label = project->start->fields->pdata[1];
    g_assert_cmpuint(label->rect.row, ==, 2);
    g_assert_cmpuint(label->element->line, ==, 43);
    g_assert_cmphex(label->look.focus_colour->rgb, ==, 0xffff00);
    g_assert_cmpstr(osd_text_in(&label->text, project->languages->pdata[1]), ==, "Helligkeit");
}

typedef struct {
    const char *name, *part;
    guint line;
    gboolean breaks_schema;
    const char *cause;
} Fault;

static const Fault faults[] = {
    {"unknown-element", SCREEN("\n<lable text='x'/>"), 3, TRUE, "did you mean 'label'"},
    {"misplaced-element", SCREEN("<item>\n<item col='-5'/></item>"), 3, TRUE, "<item> in <item>"},
    {"misplaced-override", "<target chip='a'><board><override keys='x'/></board></target>", 2, TRUE,
     "<override> in <board>"},
    {"within-misplaced",
     SCREEN("<item><group>\n<detail><label text='x' rows='-1'/></detail></group></item>"), 3, TRUE,
     "<detail> in <group>"},
    {"unknown-attribute", SCREEN("<label text='x'\n\ncolor='c'/>"), 4, TRUE, "mean 'colour'"},
    {"missing-attribute", SCREEN("\n<label/>"), 3, FALSE, "needs the attribute 'text'"},
    {"not-a-number", SCREEN("<label text='x' col='1.5'/>"), 2, TRUE, "from 0 to 254"},
    {"huge-number", "<screen id='s' rows='1' cols='4294967297'/>", 2, TRUE, "from 1 to 255"},
    {"past-16-bits", "<settings><number id='n' max='32768'/></settings>", 2, TRUE, "to 32767"},
    {"not-a-word", SCREEN("<label text='x' align='middle'/>"), 2, TRUE, "one of: left, centre"},
    {"not-a-colour", "<colour id='c' rgb='red'/>" SCREEN("<window fill='c'/>"), 2, TRUE, "RRGGBB"},
    {"stray-text", SCREEN("<!-- c -->\n<item/>\n<item/>>\n"), 4, TRUE, "the text \">\""},
    {"two-boards", "<target chip='a'><board/>\n<board/></target>", 3, TRUE, "only one <board>"},
    {"six-keys", "<target chip='a'><board keys='- - - - - -'/></target>", 2, TRUE, "seven"},
    {"unknown-string", SCREEN("\n<label text='@x'/>"), 3, FALSE, "unknown string 'x'"},
    {"unknown-screen", SCREEN("<item opens='frist'/>"), 2, FALSE, "did you mean 'first'"},
    {"unknown-setting", SCREEN("<item setting='x'><value/></item>"), 2, FALSE, "setting 'x'"},
    {"unknown-font", SCREEN("<item font='x'><label text=''/></item>"), 2, FALSE, "font 'x'"},
    {"unknown-fallback", "<font id='f' src='f' fallback='x'/>", 2, FALSE, "unknown font 'x'"},
    {"unknown-language", "<language id='fr'/>", 2, FALSE, "unknown language 'fr'"},
    {"unknown-typeset", SCREEN("<item typeset='de fr'/>"), 2, FALSE, "typeset names 'fr'"},
    {"value-of-nothing", SCREEN("<value/>"), 2, FALSE, "no setting to show"},
    {"line-break", SCREEN("<label text='a&#10;b'/>"), 2, FALSE, "line break"},
    {"same-id", "<screen id='first' cols='1' rows='1'/>", 2, FALSE, "the screen on line 1"},
    {"same-c-name", "<font id='a-b' src='f'/>\n<font id='A_B' src='f'/>", 3, FALSE,
     "'A_B' collides with the font 'a-b' on line 2"},
    {"same-action", SCREEN("<item action='a-b'/><item action='a-b'/>\n<item action='a_b'/>"), 3,
     FALSE, "collides with the action"},
    {"number-and-choice",
     "<settings><number id='a'/>\n<choice id='A'><option id='o'/></choice></settings>", 3, FALSE,
     "collides with the setting"},
    {"min-above-max", "<settings><number id='n' min='5' max='4'/></settings>", 2, FALSE, "above"},
    {"default-outside", "<settings><number id='n' default='101'/></settings>", 2, FALSE, "outside"},
    {"no-option", "<settings><choice id='c'/></settings>", 2, FALSE, "no <option>"},
    {"no-first-language", "<strings><string id='a'><text lang='de'/></string></strings>", 2, FALSE,
     "no text in en"},
    {"text-twice",
     "<strings><string id='a'><text lang='en'/><text lang='de'/>\n<text lang='DE'/></string>"
     "</strings>",
     3, FALSE, "second text in de"},
};

/* One fault gives one message, and libxml2's validator reads the schema as the loader does. */
static void test_fault(gconstpointer data) {
    const Fault *row = data;
    g_autofree char *text = wrap(row->part);
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = parse(text, diagnostics);
    g_assert_nonnull(project->start);
    g_autofree char *messages = osd_diagnostics_to_text(diagnostics);
    g_autofree char *place = g_strdup_printf("dir/t:%u: error: ", row->line);
    osd_test_assert_contains(messages, place);
    osd_test_assert_contains(messages, row->cause);
    g_assert_cmpstr(strchr(messages, '\n'), ==, "\n");
    g_assert_cmpint(validate_with_xmllint(osd_test_write("t", text)) != 0, ==, row->breaks_schema);
}

typedef struct {
    const char *name, *board, *keys, *messages;
} Pins;

static const Pins pins[] = {
    {"board", "scl='p2.0'", "", "dir/t:2: error: <board> gives the pin P2.0 two jobs\n"},
    {"own-bus-code", "scl='p2.0' bus-code='own'", "", ""},
    {"default-key-gives-way", "", "<key id='k' pin='P2.0'/>", ""},
    {"given-key-stays", "keys='P2.0 - - - - - -'", "<key id='k' pin='P2.0'/>",
     "dir/t:3: error: <key>: the pin P2.0 has another job on the board of a\n"},
    {"encoder", "", "<encoder a='P3.0' b='P1.1' clockwise='up' anticlockwise='down'/>",
     "dir/t:3: error: <encoder>: the pin P1.1 has another job on the board of a\n"},
    {"chord", "keys='P2.0 - - - - - -'", "<key id='k' press='menu up'/>",
     "dir/t:3: warning: <key>: the board of a has no pin for 'up'\n"},
};

static void test_pins(gconstpointer data) {
    const Pins *row = data;
    g_autofree char *part = g_strdup_printf(
        "<target chip='a'><board %s/></target>\n<keys>%s</keys>", row->board, row->keys);
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = parse_part(part, diagnostics);
    osd_project_check_pins(project, project->targets->pdata[1], diagnostics);
    g_autofree char *messages = osd_diagnostics_to_text(diagnostics);
    g_assert_cmpstr(messages, ==, row->messages);
}

static void assert_error_lines(const char *text, const char *expected) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = parse(text, diagnostics);
    osd_diagnostics_sort(diagnostics);
    g_autoptr(GString) lines = g_string_new(NULL);
    for (guint i = 0; i < osd_diagnostics_length(diagnostics); i++)
        g_string_append_printf(lines, "%u ", osd_diagnostics_get(diagnostics, i)->line);
    g_assert_cmpstr(g_strchomp(lines->str), ==, expected);
}

static void test_all_faults_in_one_run(void) {
    assert_error_lines("<!-- The root is on line 2. -->\r\n"
                       "<osdproject languages='en EN' start='none'>\r\n"
                       "<font id='f' src='f'/><font id='F' src='f' sise='9'/>\r\n"
                       "<strings><string id='a b'>\r\n"
                       "<text lang='fr'/></string></strings>\r\n"
                       "<settings><number id='a b' default='-1'/></settings>\r\n"
                       "<screen id='s' cols='1' rows='1'/><screen id='s' cols='1' rows='1'>\r\n"
                       "<label text='@none' colour='none'/>\r\n"
                       "<box/></screen></osdproject>",
                       "2 2 2 3 3 4 5 6 7 8 8 9");
}

static void test_no_project(void) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_assert_null(parse("<svg/>", diagnostics));
    g_assert_null(parse("<osdproject version='2'/>", diagnostics));
    g_assert_null(osd_project_load("absent.osdproj", diagnostics));
    g_autofree char *messages = osd_diagnostics_to_text(diagnostics);
    osd_test_assert_contains(messages, "it begins with <svg>");
    osd_test_assert_contains(messages, "from a newer osdsmith");
    osd_test_assert_contains(messages, "absent.osdproj: error: cannot read it");
}

static void test_texts(void) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = parse_part(
        "<strings><string id='a'><text lang='en'>\n  Gro\u0308ße\n</text></string></strings>"
        "<screen id='s' cols='9' rows='9'><label text='@a'/><label text='@@a '/></screen>",
        diagnostics);
    const OsdScreen *screen = project->screens->pdata[1];
    const OsdField *const *labels = (const OsdField *const *)screen->fields->pdata;
    g_assert_cmpstr(osd_text_in(&labels[0]->text, project->languages->pdata[1]), ==, "Größe");
    g_assert_cmpstr(osd_text_in(&labels[1]->text, project->languages->pdata[1]), ==, "@a ");
    g_assert_cmpuint(osd_diagnostics_count(diagnostics, OSD_SEVERITY_WARNING), ==, 1);
    g_assert_cmpuint(osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR), ==, 0);
}

static void test_paths(void) {
    g_autoptr(OsdProject) project = parse_part(
        "<font id='a' src='f/a.bdf'/><font id='b' src='/b.bdf'/><font id='c' src='builtin:c'/>",
        NULL);
    static const char *const sources[] = {"dir/f/a.bdf", "/b.bdf", "builtin:c"};
    for (gsize i = 0; i < G_N_ELEMENTS(sources); i++)
        g_assert_cmpstr(((const OsdFontSource *)project->fonts->pdata[i])->source, ==, sources[i]);
}

static void test_awkward_names(void) {
    g_autofree char *file = osd_test_read(osd_test_source("tests/data/cases/names.txt"));
    g_auto(GStrv) names = g_strsplit(g_strchomp(file), "\n", -1);
    g_autoptr(GString) accepted = g_string_new(NULL);
    for (guint i = 0; names[i] != NULL; i++) {
        g_autofree char *part = g_markup_printf_escaped(
            "<screen id='%s' cols='20' rows='1'/>" SCREEN("<label text='%s'/>"), names[i],
            names[i]);
        g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
        g_autoptr(OsdProject) project = parse_part(part, diagnostics);
        const OsdScreen *last = project->screens->pdata[project->screens->len - 1];
        g_assert_cmpstr(((const OsdField *)last->fields->pdata[0])->text.literal, ==, names[i]);
        g_autofree char *c_name = osd_id_to_c_name(names[i]);
        if (osd_diagnostics_length(diagnostics) == 0)
            g_string_append_printf(accepted, "%s ", c_name);
        else
            g_assert_cmpuint(osd_diagnostics_get(diagnostics, 0)->line, ==, 2);
    }
    g_assert_cmpstr(accepted->str, ==, "MAIN_MENU CODE DATA BIT SWITCH ");
}

static void test_too_many(void) {
    g_autoptr(GString) part = g_string_new(NULL);
    for (guint i = 0; i < 1000; i++)
        g_string_append_printf(part, "<screen id='s%u' cols='1' rows='1'/>\n", i);
    g_autofree char *text = wrap(part->str);
    assert_error_lines(text, "1");
}

/* Would take minutes if each unknown id were compared with every known one. */
static void test_thousands_of_faults(void) {
    enum { COUNT = 16000 };
    g_autoptr(GString) part = g_string_new(NULL);
    for (guint i = 0; i < COUNT; i++)
        g_string_append_printf(part, "<colour id='known-colour-%u' rgb='000000'/>", i);
    g_string_append(part, "<screen id='s' cols='1' rows='1'>");
    for (guint i = 0; i < COUNT; i++)
        g_string_append_printf(part, "<window fill='other-colour-%u'/>", i);
    g_string_append(part, "</screen>");
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = parse_part(part->str, diagnostics);
    g_assert_cmpuint(osd_diagnostics_length(diagnostics), ==, COUNT);
}

/* The editor loads whatever has been typed so far. */
static void test_every_value_spoilt(void) {
    static const char *const values[] = {"", "-1", "99999999999", "@", "a b"};
    g_autofree char *example = osd_test_read(osd_test_source(EXAMPLE));
    for (const char *c = strstr(strstr(example, " name="), "=\""); c != NULL;
         c = strstr(c + 1, "=\"")) {
        for (gsize i = 0; i < G_N_ELEMENTS(values); i++) {
            g_autofree char *text = g_strdup_printf("%.*s%s%s", (int)(c + 2 - example), example,
                                                    values[i], strchr(c + 2, '"'));
            g_autoptr(OsdProject) project = parse(text, NULL);
            g_assert_nonnull(project->start);
            OSD_EACH (const OsdField, field, project->start->fields)
                g_assert_nonnull(osd_text_in(&field->text, project->languages->pdata[0]));
        }
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/project/example", test_example);
    OSD_TEST_ADD_ROWS("/project/fault", faults, test_fault);
    OSD_TEST_ADD_ROWS("/project/pins", pins, test_pins);
    g_test_add_func("/project/all-faults-in-one-run", test_all_faults_in_one_run);
    g_test_add_func("/project/no-project", test_no_project);
    g_test_add_func("/project/texts", test_texts);
    g_test_add_func("/project/paths", test_paths);
    g_test_add_func("/project/awkward-names", test_awkward_names);
    g_test_add_func("/project/too-many", test_too_many);
    g_test_add_func("/project/thousands-of-faults", test_thousands_of_faults);
    g_test_add_func("/project/every-value-spoilt", test_every_value_spoilt);
    return g_test_run();
}
