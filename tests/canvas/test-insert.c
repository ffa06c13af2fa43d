/* Inserting and moving elements keeps the file's layout. */
#include "osd-test-rows.h"
#include "project/osd-edit.h"

/* <n> is inserted if there is `xml`, and else moved, into <p> and in front of its <b>. */
typedef struct {
    const char *name, *xml, *before, *after;
} Insertion;

static const Insertion insertions[] = {
    {"in-front", "<n/>", "<p>\n  <a/>\n  <b/>\n</p>", "<p>\n  <a/>\n  <n/>\n  <b/>\n</p>"},
    {"on-one-line", "<n/>", "<p><a/><b/></p>", "<p><a/><n/><b/></p>"},
    {"lines", "<n>\n  <c/>\n</n>", "<p>\r\n  <b/>\r\n</p>",
     "<p>\r\n  <n>\r\n    <c/>\r\n  </n>\r\n  <b/>\r\n</p>"},
    {"block-in-front", "<n>\n</n>", "<p>\n <a/>\n\n <b/>\n</p>",
     "<p>\n <a/>\n\n <n>\n </n>\n\n <b/>\n</p>"},
    {"block-last", "<n>\n</n>", "<p>\n\n <a/>\n</p>", "<p>\n\n <a/>\n\n <n>\n </n>\n</p>"},
    {"joins-its-kind", "<n/>", "<p>\n <n x=''/>\n\n <b/>\n</p>",
     "<p>\n <n x=''/>\n <n/>\n\n <b/>\n</p>"},
    {"empty-root", "<n/>", "<p/>\n", "<p>\n  <n/>\n</p>\n"},
    {"tabs", "<n/>", "<r>\n\t<p/>\n</r>", "<r>\n\t<p>\n\t\t<n/>\n\t</p>\n</r>"},
    {"move-up", NULL, "<p>\n <b/>\n <n x='1'/>\n</p>", "<p>\n <n x='1'/>\n <b/>\n</p>"},
    {"move-last", NULL, "<p>\n <n/>\n <a/>\n</p>", "<p>\n <a/>\n <n/>\n</p>"},
    {"move-nowhere", NULL, "<p>\n <n/>\n <b/>\n</p>", "<p>\n <n/>\n <b/>\n</p>"},
    {"move-deeper", NULL, "<r>\r\n  <n>\r\n    <!--c-->\r\n  </n>\r\n  <p/>\r\n</r>",
     "<r>\r\n  <p>\r\n    <n>\r\n      <!--c-->\r\n    </n>\r\n  </p>\r\n</r>"},
    {"move-block", NULL, "<p>\n\n <b/>\n\n <n>\n </n>\n\n <a/>\n</p>",
     "<p>\n\n <n>\n </n>\n\n <b/>\n\n <a/>\n</p>"},
};

static void test_insertion(gconstpointer data) {
    const Insertion *row = data;
    g_autoptr(OsdDocument) before = osd_document_parse_text("t", row->before, NULL);
    const OsdElement *root = before->root;
    const OsdElement *parent = osd_element_is(root, "p") ? root : osd_element_child(root, "p");
    g_autoptr(OsdEdit) edit = osd_edit_new(before);
    if (row->xml != NULL)
        osd_edit_insert(edit, parent, osd_element_child(parent, "b"), row->xml);
    else
        osd_edit_move(edit, osd_element_child(root, "n"), parent, osd_element_child(parent, "b"));
    g_autoptr(OsdDocument) after = osd_edit_apply(edit, NULL);
    g_assert_cmpstr(after->text, ==, row->after);
    g_autoptr(GPtrArray) added = osd_edit_added(edit, after);
    g_assert_cmpuint(added->len, ==, 1);
    g_assert_cmpstr(((const OsdElement *)added->pdata[0])->name, ==, "n");
}

static void test_child_and_attribute(void) {
    g_autoptr(OsdDocument) before = osd_document_parse_text("t", "<r><p/></r>", NULL);
    const OsdElement *parent = before->root->children->pdata[0];
    g_autoptr(OsdEdit) edit = osd_edit_new(before);
    g_autofree char *xml = osd_edit_compose(edit, "n", "a", "<\"", "b", NULL, "c", "", NULL);
    osd_edit_append(edit, parent, xml);
    osd_edit_set_attribute(edit, parent, "x", "1");
    g_autoptr(OsdDocument) after = osd_edit_apply(edit, NULL);
    g_assert_cmpstr(after->text, ==, "<r><p x=\"1\"><n a=\"&lt;&quot;\" c=\"\"/></p></r>");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/insert", insertions, test_insertion);
    g_test_add_func("/insert/child-and-attribute", test_child_and_attribute);
    return g_test_run();
}
