/* Finding and renaming ids. In each project, OLD marks what must change, and nothing else may. */
#include "editing/elements/osd-change.h"
#include "editing/elements/osd-element-track.h"
#include "editing/references/osd-references.h"
#include "osd-test-design.h"
#include "osd-test-rows.h"
#include "osd-test.h"

typedef struct {
    const char *name;
    OsdSymbol symbol;
    const char *body;
} Renaming;

static const Renaming renamings[] = {
    {"colour",
     {"colour", "aa", NULL},
     "<palette><colour id='OLD'/><colour id='aa-b'/></palette><palette id='aa'><colour id='OLD'/>"
     "</palette><style id='aa'><focused paper='OLD'/></style><screen colour='aa-b'>"
     "<window fill=' OLD '><override chip='aa' fill='OLD'/></window><label text='aa'/></screen>"},
    {"string",
     {"string", "aa", NULL},
     "<strings><string id='OLD'/></strings><settings><toggle id='aa' on='@OLD' off='@@aa'/>"
     "</settings><screen><item help='@OLD' text='@aab'><label text='aa'/></item></screen>"},
    {"setting",
     {"setting", "aa", NULL},
     "<settings><number id='OLD' group='aa'/><choice id='c' per='OLD'><option id='aa'/></choice>"
     "</settings><screen><item setting='OLD' shown-if='OLD&gt;3 and c = aa or not OLD' "
     "set='c=aa OLD=-2' increase='c OLD' reset='OLD'/></screen>"},
    {"option",
     {"option", "aa", "c"},
     "<settings><toggle id='aa'/><choice id='c' default='OLD'><option id='OLD'/></choice>"
     "<choice id='d' default='aa'><option id='aa'/></choice></settings><screen>"
     "<item setting='c' option='OLD' enabled-if='c!=OLD and aa or d = aa'><mark option='OLD'/>"
     "<mark setting='d' option='aa'/></item></screen>"},
    {"font",
     {"font", "aa", NULL},
     "<font id='OLD'/><font id='b' fallback='c OLD'/><screen font='OLD'/>"},
    {"icon",
     {"icon", "aa", NULL},
     "<font id='aa'><glyph name='OLD'/></font><screen><item icon='OLD'/><cell "
     "name='OLD'/></screen>"},
    {"screen",
     {"screen", "aa", NULL},
     "<popup id='OLD'/><keys><on key='aa' opens='OLD'/></keys><screen><item ask='OLD'/></screen>"},
    {"theme",
     {"theme", "aa", NULL},
     "<palette id='OLD'/><settings><choice id='t' role='theme' default='OLD'><option id='OLD'/>"
     "</choice></settings><screen><label shown-if='t = OLD'><override "
     "theme='OLD'/></label></screen>"},
    {"language",
     {"language", "AA", NULL},
     "<language id='OLD'/><strings><string id='aa'><text lang='OLD'/></string></strings>"
     "<screen typeset='en OLD'><override lang='OLD'/></screen>"},
};

static char *fill_in(const Renaming *row, const char *id) {
    GString *text = g_string_new(NULL);
    g_string_printf(text, "<osdproject languages='en %s'>%s</osdproject>",
                    g_str_equal(row->name, "language") ? "OLD" : "aa", row->body);
    g_string_replace(text, "OLD", id, 0);
    return g_string_free(text, FALSE);
}

static void test_rename(gconstpointer data) {
    const Renaming *row = data;
    g_autofree char *before = fill_in(row, "aa");
    g_autofree char *wanted = fill_in(row, "new");
    g_autoptr(OsdDocument) document = osd_document_parse_text("t", before, NULL);
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    g_assert_true(osd_edit_rename(edit, document, &row->symbol, "new", NULL));
    g_autoptr(OsdDocument) after = osd_edit_apply(edit, NULL);
    g_assert_cmpstr(after->text, ==, wanted);
}

/* How many messages it gets, how long its tables are, and its first picture. */
static char *fingerprint(OsdDocument *document) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_new(document, diagnostics);
    g_autoptr(OsdBuild) build =
        osd_build_new(project, project->targets->pdata[0], NULL, diagnostics);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    g_autoptr(GBytes) pixels =
        g_bytes_new_static(frame->pixels, sizeof(OsdRgb) * frame->width * frame->height);
    return g_strdup_printf("%u %zu %x", osd_diagnostics_length(diagnostics),
                           g_bytes_get_size(build->tables.bytes), g_bytes_hash(pixels));
}

static OsdDocument *rename_one(OsdDocument *document, guint index) {
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    const OsdElement *element = all->pdata[index];
    const OsdSymbol symbol = osd_definition_symbol(element);
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    g_autofree char *id = g_strdup_printf("renamed-%u", index);
    /* An option without a text shows its id, and so does a theme. */
    if (symbol.kind != NULL && !g_str_equal(symbol.kind, "theme") &&
        (symbol.owner == NULL || osd_element_get(element, "text") != NULL))
        g_assert_true(osd_edit_rename(edit, document, &symbol, id, NULL));
    return osd_edit_apply(edit, NULL);
}

/* With every id another, a project is the same. */
static void test_rename_all(gconstpointer folder) {
    g_autoptr(GDir) entries = g_dir_open(osd_test_source(folder), 0, NULL);
    for (const char *name; (name = g_dir_read_name(entries)) != NULL;) {
        if (!g_str_has_suffix(name, ".osdproj"))
            continue;
        g_autofree char *path = g_build_filename(osd_test_source(folder), name, NULL);
        g_autoptr(OsdDocument) first = osd_document_load(path, NULL);
        g_autoptr(OsdDocument) document = osd_document_ref(first);
        g_autoptr(GPtrArray) all = osd_element_flatten(first->root);
        for (guint i = 0; i < all->len; i++) {
            if (osd_definition_symbol(all->pdata[i]).kind == NULL)
                continue;
            g_autoptr(OsdDocument) before = document;
            document = rename_one(before, i);
        }
        g_test_message("%s", name);
        g_autofree char *wanted = fingerprint(first);
        g_autofree char *got = fingerprint(document);
        g_assert_cmpstr(document->text, !=, first->text);
        g_assert_cmpstr(got, ==, wanted);
    }
}

static OsdDocument *load_example(void) {
    return osd_document_load(osd_test_source("tests/data/examples/desk-monitor.osdproj"), NULL);
}

static void test_uses(void) {
    g_autoptr(OsdDocument) document = load_example();
    const OsdElement *setting =
        osd_definition_find(document, &(OsdSymbol){"setting", "contrast", NULL});
    g_autoptr(GPtrArray) uses = osd_definition_uses(document, setting);
    g_assert_cmpuint(uses->len, ==, 1);
    g_autofree char *place = osd_element_describe_place(uses->pdata[0]);
    g_assert_cmpstr(place, ==, "Screen “main”: item “contrast”");
    g_autoptr(GHashTable) all = osd_uses_by_id(document, "setting");
    g_assert_true(((GPtrArray *)g_hash_table_lookup(all, "contrast"))->pdata[0] == uses->pdata[0]);
}

static void test_ids(void) {
    g_autoptr(OsdDocument) document = load_example();
    const OsdSymbol brightness = {"setting", "brightness", NULL};
    g_assert_true(osd_id_check(document, &brightness, "Brightness", NULL));
    g_assert_false(osd_id_check(document, &brightness, "CONTRAST", NULL));
    g_assert_false(osd_id_check(document, &brightness, "a b", NULL));
    g_assert_false(osd_id_check(document, &brightness, "", NULL));
    g_assert_false(osd_id_check(document, &(OsdSymbol){.kind = "language"}, "DE", NULL));
    g_autofree char *second = osd_id_invent(document, &(OsdSymbol){.kind = "setting"}, "Contrast!");
    g_assert_cmpstr(second, ==, "contrast-2");
    g_autofree char *plain =
        osd_id_invent(document, &(OsdSymbol){.kind = "setting"}, "Größe / 亮度");
    g_assert_cmpstr(plain, ==, "grosse");
}

typedef struct {
    const char *name, *wish;
    const char *first, *second;
} FreshIds;

static const FreshIds fresh_ids[] = {
    {"taken", "Contrast", "contrast-2", "contrast-3"},
    {"numbered", "level-7", "level-7", "level"},
    {"no-latin-letters", "亮度", "setting", "setting-2"},
    {"longer-in-ascii", "½½½½½½½½½½½½", "1-2-1-2-1-2-1-2-1-2-1-2-1-2-1-2-1",
     "1-2-1-2-1-2-1-2-1-2-1-2-1-2-1-2-1-2"},
};

/* Two in one change, of which the document knows neither. */
static void test_fresh_ids(gconstpointer data) {
    const FreshIds *row = data;
    g_autoptr(OsdDocument) document = load_example();
    g_autoptr(OsdChange) change = osd_change_new(document, NULL);
    const char *first = osd_change_fresh_id(change, "setting", row->wish);
    const char *second = osd_change_fresh_id(change, "setting", row->wish);
    g_assert_cmpstr(first, ==, row->first);
    g_assert_cmpstr(second, ==, row->second);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/references/rename", renamings, test_rename);
    g_test_add_data_func("/references/rename-all/examples", "projects", test_rename_all);
    g_test_add_data_func("/references/rename-all/seeds", "tests/data/seeds/project",
                         test_rename_all);
    g_test_add_func("/references/uses", test_uses);
    g_test_add_func("/references/ids", test_ids);
    OSD_TEST_ADD_ROWS("/references/fresh-ids", fresh_ids, test_fresh_ids);
    return g_test_run();
}
