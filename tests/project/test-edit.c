#include "osd-test-rows.h"
#include "osd-test.h"
#include "project/osd-edit.h"

typedef enum { SET_ATTRIBUTE, SET_TEXT, APPEND_TWICE, REMOVE } Verb;

/* Each change is made to the root's first <b>; an attribute is always x. */
typedef struct {
    const char *name;
    Verb verb;
    const char *value, *before, *after;
} Change;

static const Change changes[] = {
    {"attribute", SET_ATTRIBUTE, "it's \"<&\"", "<a><b  x = 'old'\ty='&#65;' /></a>",
     "<a><b  x = 'it&apos;s \"&lt;&amp;\"'\ty='&#65;' /></a>"},
    {"attribute-same", SET_ATTRIBUTE, "A", "<a><b x='&#65;'/></a>", "<a><b x='&#65;'/></a>"},
    {"attribute-first", SET_ATTRIBUTE, "1\n", "<a><b/></a>", "<a><b x=\"1&#xA;\"/></a>"},
    {"attribute-last", SET_ATTRIBUTE, "1", "<a><b y='' ></b></a>", "<a><b y='' x=\"1\" ></b></a>"},
    {"attribute-gone", SET_ATTRIBUTE, NULL, "<a><b x='1' y='2'/></a>", "<a><b y='2'/></a>"},
    {"text", SET_TEXT, "]]> \"&", "<a><b>old</b ></a>", "<a><b>]]&gt; \"&amp;</b ></a>"},
    {"text-into-empty", SET_TEXT, "new", "<a><b y='1'/></a>", "<a><b y='1'>new</b></a>"},
    {"text-same", SET_TEXT, "<", "<a><b><![CDATA[<]]></b></a>", "<a><b><![CDATA[<]]></b></a>"},
    {"text-keeps-comments", SET_TEXT, "new",
     "<a><b><!--1--><!--2-->o<![CDATA[<!--x-->]]><!--3--></b></a>",
     "<a><b><!--1--><!--2-->new<!--3--></b></a>"},
    {"text-outside-code-page", SET_TEXT, "ß参",
     "<?xml version='1.0' encoding='latin1'?><a><b/></a>",
     "<?xml version='1.0' encoding='latin1'?><a><b>ß&#x53C2;</b></a>"},
    {"append-on-one-line", APPEND_TWICE, "<n/>", "<a><b><c/></b></a>",
     "<a><b><c/><n/><n/></b></a>"},
    {"append-as-siblings", APPEND_TWICE, "<n/>", "<a><b>\r\n\t<c/> <!--c-->\r\n</b></a>",
     "<a><b>\r\n\t<c/> <!--c-->\r\n\t<n/>\r\n\t<n/>\r\n</b></a>"},
    {"append-to-empty", APPEND_TWICE, "<n/>", "<a>\n  <b/>\n</a>",
     "<a>\n  <b>\n    <n/>\n    <n/>\n  </b>\n</a>"},
    {"append-after-comment", APPEND_TWICE, "<n/>", "<a>\n  <b><!--c-->\n  </b></a>",
     "<a>\n  <b><!--c-->\n    <n/>\n    <n/>\n  </b></a>"},
    {"remove-line", REMOVE, NULL, "<a>\r\n  <b><c/></b> \r\n  <c/></a>", "<a>\r\n  <c/></a>"},
    {"remove-beside-comment", REMOVE, NULL, "<a>\n  <b/><!--c-->\n</a>", "<a>\n  <!--c-->\n</a>"},
};

static void test_change(gconstpointer data) {
    const Change *row = data;
    g_autoptr(OsdDocument) before = osd_document_parse_text("t", row->before, NULL);
    const OsdElement *element = osd_element_child(before->root, "b");
    g_autoptr(OsdEdit) edit = osd_edit_new(before);
    switch (row->verb) {
    case SET_ATTRIBUTE:
        osd_edit_set_attribute(edit, element, "x", row->value);
        break;
    case SET_TEXT:
        osd_edit_set_text(edit, element, row->value);
        break;
    case APPEND_TWICE:
        osd_edit_append(edit, element, row->value);
        osd_edit_append(edit, element, row->value);
        break;
    case REMOVE:
        osd_edit_remove(edit, element);
        break;
    }
    g_autoptr(OsdDocument) after = osd_edit_apply(edit, NULL);
    g_assert_cmpstr(after->text, ==, row->after);
    g_assert_cmpstr(before->text, ==, row->before);
    if (row->verb == SET_ATTRIBUTE)
        g_assert_cmpstr(osd_element_get(after->root->children->pdata[0], "x"), ==, row->value);
    if (row->verb == SET_TEXT)
        g_assert_cmpstr(osd_element_child(after->root, "b")->text, ==, row->value);
}

static void test_several_at_once(void) {
    g_autoptr(OsdDocument) before =
        osd_document_parse_text("t", "<a>\n <b/>\n <c/>\n <d/>\n</a>", NULL);
    const OsdElement *b = osd_element_child(before->root, "b");
    g_autoptr(OsdEdit) edit = osd_edit_new(before);
    osd_edit_append(edit, before->root, "<e/>");
    osd_edit_remove(edit, osd_element_child(before->root, "d"));
    osd_edit_remove(edit, osd_element_child(before->root, "c"));
    osd_edit_set_text(edit, b, "t");
    osd_edit_set_attribute(edit, b, "x", "1");
    g_autoptr(OsdDocument) after = osd_edit_apply(edit, NULL);
    g_assert_cmpstr(after->text, ==, "<a>\n <b x=\"1\">t</b>\n <e/>\n</a>");
}

static void test_refused(void) {
    g_autoptr(OsdDocument) before = osd_document_parse_text("t", "<a><b x='1'/></a>", NULL);
    const OsdElement *b = osd_element_child(before->root, "b");
    g_autoptr(OsdEdit) overlapping = osd_edit_new(before);
    osd_edit_set_attribute(overlapping, b, "x", "2");
    osd_edit_remove(overlapping, b);
    g_assert_null(osd_edit_apply(overlapping, NULL));
    g_autoptr(OsdEdit) not_xml = osd_edit_new(before);
    osd_edit_set_text(not_xml, b, "\x01");
    g_assert_null(osd_edit_apply(not_xml, NULL));
}

static void test_saved_in_its_encoding(void) {
    static const char before[] = "\xff\xfe<\0a\0>\0x\0<\0/\0a\0>\0\r\0\n\0";
    static const char after[] = "\xff\xfe<\0a\0>\0\xc2\x53<\0/\0a\0>\0\r\0\n\0";
    g_autoptr(GBytes) bytes = g_bytes_new_static(before, sizeof before - 1);
    g_autoptr(OsdDocument) document = osd_document_parse("t", bytes, NULL);
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_set_text(edit, document->root, "参");
    g_autoptr(OsdDocument) edited = osd_edit_apply(edit, NULL);
    const char *path = osd_test_scratch("saved");
    g_assert_true(osd_document_save(edited, path, NULL));
    g_autofree char *saved = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &saved, &size, NULL));
    g_assert_cmpmem(saved, size, after, sizeof after - 1);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/edit/change", changes, test_change);
    g_test_add_func("/edit/several-at-once", test_several_at_once);
    g_test_add_func("/edit/refused", test_refused);
    g_test_add_func("/edit/saved-in-its-encoding", test_saved_in_its_encoding);
    return g_test_run();
}
