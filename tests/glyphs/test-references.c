/* Finding and renaming ids. In each project, OLD marks what must change, and nothing else may. */
#include "editing/references/osd-references.h"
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

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/references/rename", renamings, test_rename);
    g_test_add_func("/references/uses", test_uses);
    g_test_add_func("/references/ids", test_ids);
    return g_test_run();
}
