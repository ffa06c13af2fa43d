/* An element is found again after an edit, also among siblings that are written just like it. */
#include "editing/elements/osd-element-track.h"
#include "osd-test-rows.h"

enum { GONE = -1 };

/* Each letter is a child with that text; a capital is a child of another kind. */
typedef struct {
    const char *name;
    const char *before, *after;
    int from, to;
} Row;

static const Row rows[] = {
    {"edited", "ab", "ax", 1, 1},
    {"moved", "abc", "bca", 0, 2},
    {"removed", "ab", "b", 0, GONE},
    {"replaced-by-another-kind", "ab", "Ab", 0, GONE},
    {"first-twin-edited", "aa", "xa", 0, 0},
    {"second-twin-edited", "aa", "ax", 1, 1},
    {"its-twin-edited", "aa", "xa", 1, 1},
    {"two-of-three-edited", "aaa", "xay", 2, 2},
    {"edited-into-a-twin", "ab", "aa", 1, 1},
    {"twin-after-an-insertion", "aa", "xaa", 1, 2},
    {"twin-after-a-removal", "xaa", "aa", 2, 1},
    {"twins-moved", "aab", "baa", 1, 2},
    {"twin-moved", "aab", "aba", 1, 2},
};

static OsdDocument *spell(const char *letters) {
    g_autoptr(GString) xml = g_string_new("<group>");
    for (const char *c = letters; *c != '\0'; c++)
        g_string_append_printf(xml, "<%s text='%c'/>", g_ascii_isupper(*c) ? "item" : "label", *c);
    return osd_document_parse_text("t.osdproj", g_string_append(xml, "</group>")->str, NULL);
}

static void test_follow(gconstpointer data) {
    const Row *row = data;
    g_autoptr(OsdDocument) before = spell(row->before);
    g_autoptr(OsdDocument) after = spell(row->after);
    const OsdElement *found =
        osd_element_follow(before, before->root->children->pdata[row->from], after);
    guint index = 0;
    const gboolean is_there = g_ptr_array_find(after->root->children, found, &index);
    g_assert_cmpint(is_there ? (int)index : GONE, ==, row->to);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/follow", rows, test_follow);
    return g_test_run();
}
