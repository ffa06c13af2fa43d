#include "base/osd-file.h"
#include "osd-test-rows.h"
#include "osd-test.h"
#include "project/osd-document.h"

static GBytes *encode(const char *text, const char *encoding, const char *line_end) {
    g_autoptr(GString) ended = g_string_new(text);
    g_string_replace(ended, "\n", line_end, 0);
    gsize size = 0;
    char *data = g_convert(ended->str, -1, encoding, "UTF-8", NULL, &size, NULL);
    g_assert_nonnull(data);
    return g_bytes_new_take(data, size);
}

typedef struct {
    const char *name, *first_line, *encoding, *line_end;
} Form;

static const Form forms[] = {
    {"plain", "<?xml version='1.0'?>", "UTF-8", "\n"},
    {"no-declaration", "", "UTF-8", "\n"},
    {"crlf", "<?xml version='1.0'?>", "UTF-8", "\r\n"},
    {"cr", "<?xml version='1.0'?>", "UTF-8", "\r"},
    {"bom", "\ufeff<?xml version='1.0' encoding='utf-8'?>", "UTF-8", "\r\n"},
    {"utf-16le", "\ufeff<?xml version='1.0' encoding='UTF-16'?>", "UTF-16LE", "\r\n"},
    {"utf-16be", "\ufeff<?xml version='1.0' encoding='UTF-16'?>", "UTF-16BE", "\n"},
    {"utf-16-no-bom", "<?xml version='1.0'?>", "UTF-16LE", "\n"},
    {"utf-16-says-utf-8", "\ufeff<?xml version='1.0' encoding='UTF-8'?>", "UTF-16LE", "\r\n"},
    {"utf-8-says-utf-16", "<?xml version='1.0' encoding='UTF-16'?>", "UTF-8", "\n"},
    {"latin-1", "<?xml version='1.0' encoding='ISO-8859-1'?>", "ISO-8859-1", "\n"},
    {"windows-1252", "<?xml version='1.0' encoding='windows-1252'?>", "WINDOWS-1252", "\r\n"},
};

static const char odd_body[] = "\n<!DOCTYPE a PUBLIC '-//x' 'not>there.dtd'>"
                               "\n<!-- <b x='no'> it's a comment -->"
                               "\n<a   xmlns:e='urn:e' e:note = 'x>y'"
                               "\n\tsize=\"Gr&#246;ße &amp; &quot;\" ><?tool <c> ?>"
                               "\n  <b><![CDATA[<c>]]>ü<!-- </b> -->&lt;</b ><c"
                               "\n/></a>  \n\n<!-- end -->";

static void test_form(gconstpointer data) {
    const Form *form = data;
    g_autofree char *text = g_strconcat(form->first_line, odd_body, NULL);
    g_autoptr(GBytes) bytes = encode(text, form->encoding, form->line_end);
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdDocument) document = osd_document_parse("t", bytes, &error);
    g_assert_no_error(error);
    const OsdElement *root = document->root;
    g_assert_cmpuint(root->line, ==, 4);
    g_assert_cmpstr(osd_element_get(root, "e:note"), ==, "x>y");
    g_assert_cmpstr(osd_element_get(root, "size"), ==, "Größe & \"");
    g_assert_cmpuint(osd_element_attribute(root, "size")->line, ==, 5);
    g_assert_cmpuint(root->children->len, ==, 2);
    g_assert_cmpstr(osd_element_child(root, "b")->text, ==, "<c>ü<");
    g_assert_cmpuint(osd_element_child(root, "c")->line, ==, 6);

    const char *path = osd_test_scratch("saved");
    g_assert_true(osd_document_save(document, path, NULL));
    g_autoptr(GBytes) saved = osd_file_read(path, OSD_MEBIBYTE, NULL);
    g_assert_true(g_bytes_equal(saved, bytes));

    g_autofree char *broken_text = g_strconcat(form->first_line, "\n<a>\n<b>\n</a>\n", NULL);
    g_autoptr(GBytes) broken = encode(broken_text, form->encoding, form->line_end);
    g_assert_null(osd_document_parse("t", broken, &error));
    osd_test_assert_contains(error->message, "t:4: error: broken XML");
}

static void assert_bytes_refused(const char *data, gsize size, const char *message) {
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(GError) error = NULL;
    g_assert_null(osd_document_parse("t", bytes, &error));
    osd_test_assert_contains(error->message, message);
}

typedef struct {
    const char *name, *text, *message;
} Refusal;

static const Refusal refusals[] = {
    {"empty", "", "t:1: error:"},
    {"cut-short", "<a>\n<b x='1", "t:2: error: broken XML"},
    {"bare-ampersand", "\n\n<a>\nB & W</a>", "t:4: error: broken XML"},
    {"repeated-attribute", "<a>\n<b x='1' x='2'/></a>", "t:2: error: broken XML"},
    {"two-roots", "<a/>\n<a/>", "t:2: error: broken XML"},
    {"html-entity", "<a>\n&nbsp;</a>", "t:2: error: broken XML: Entity 'nbsp'"},
    {"undeclared-code-page", "<a>\n\nGr\xf6\xdf</a>", "t:3: error: this is not UTF-8"},
    {"unknown-encoding", "<?xml version='1.0' encoding='x-9'?><a/>", "'x-9' is not known"},
    {"external-entity", "<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><a>&e;</a>",
     "t:1: error: a DOCTYPE may not declare"},
    {"parameter-entity", "<!DOCTYPE a SYSTEM 'a.dtd'\n[<!ENTITY % e SYSTEM 'b.dtd'>%e;]><a/>",
     "t:2: error: a DOCTYPE may not declare"},
    {"entity-bomb",
     "<!DOCTYPE a[<!ENTITY x 'xx'><!ENTITY y '&x;&x;'><!ENTITY z '&y;&y;'>]><a b='&z;'/>",
     "t:1: error: a DOCTYPE may not declare"},
};

static void test_refusal(gconstpointer data) {
    const Refusal *row = data;
    assert_bytes_refused(row->text, strlen(row->text), row->message);
}

static void test_damage_has_its_line(void) {
    static const char zero[] = "<a>\n\n\0</a>";
    assert_bytes_refused(zero, sizeof zero - 1, "t:3: error: this is not UTF-8");
    /* U+0A0A holds the byte of a line feed twice. The file ends in half a character. */
    static const char half[] = "\xff\xfe<\0a\0>\0\n\n\n\0x";
    assert_bytes_refused(half, sizeof half - 1, "t:2: error: this is not UTF-16LE");
}

static void test_no_other_file_is_read(void) {
    const char *dtd =
        osd_test_write("a.dtd", "<!ENTITY e 'outside'><!ATTLIST a x CDATA 'outside'>");
    g_autofree char *plain = g_strdup_printf("<!DOCTYPE a SYSTEM '%s'><a/>", dtd);
    g_autoptr(OsdDocument) document = osd_document_parse_text("t", plain, NULL);
    g_assert_cmpuint(document->root->attributes->len, ==, 0);
    static const char *const users[] = {"<a>&e;</a>", "<a x='&e;'/>"};
    for (gsize i = 0; i < G_N_ELEMENTS(users); i++) {
        g_autofree char *text = g_strdup_printf("<!DOCTYPE a SYSTEM '%s'>\n%s", dtd, users[i]);
        assert_bytes_refused(text, strlen(text), "t:2: error:");
    }
}

static void test_limits(void) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < 100000; i++)
        g_string_append(text, "<a>");
    assert_bytes_refused(text->str, text->len, "deeper than the limit of 32");
    g_string_assign(text, "\n<a");
    for (guint i = 0; i < 500000; i++)
        g_string_append_printf(text, " a%u=''", i);
    assert_bytes_refused(text->str, text->len, "t:2: error: an element has more attributes");

    g_autofree char *spaces = g_strnfill(OSD_DOCUMENT_MAX_MEBIBYTES * OSD_MEBIBYTE + 1, ' ');
    g_autoptr(GError) error = NULL;
    g_assert_null(osd_document_load(osd_test_write("huge", spaces), &error));
    osd_test_assert_contains(error->message, "huge: error: it is larger than the limit of 16 MiB");
}

static void test_lines_past_16_bits(void) {
    g_autofree char *gap = g_strnfill(70000, '\n');
    g_autofree char *text = g_strconcat("<a>", gap, "<b/></a>", NULL);
    g_autoptr(OsdDocument) document = osd_document_parse_text("t", text, NULL);
    g_assert_cmpuint(osd_element_child(document->root, "b")->line, ==, 70001);
}

/* libxml2 and our own pass over the text must agree on whatever libxml2 accepts. */
static void test_damaged_at_random(void) {
    static const char marks[] = "<>/'\"=!?-[]& \n";
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    guint accepted = 0;
    for (guint round = 0; round < 20000; round++) {
        g_autoptr(GString) text = g_string_new(odd_body);
        for (guint i = 0; i <= round % 3; i++) {
            const gssize at = g_rand_int_range(random, 0, (gint32)text->len);
            if (g_rand_boolean(random))
                g_string_erase(text, at, 1);
            else
                g_string_insert_c(text, at, marks[g_rand_int_range(random, 0, sizeof marks - 1)]);
        }
        g_autoptr(OsdDocument) document = osd_document_parse_text("t", text->str, NULL);
        if (document == NULL)
            continue;
        const OsdTextRange whole = document->root->whole;
        g_assert_true(g_str_has_prefix(document->text + whole.start, "<a"));
        g_assert_true(g_str_has_prefix(document->text + document->root->content.end, "</a"));
        accepted++;
    }
    g_assert_cmpuint(accepted, >, 1000);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/document/form", forms, test_form);
    OSD_TEST_ADD_ROWS("/document/refused", refusals, test_refusal);
    g_test_add_func("/document/damage-has-its-line", test_damage_has_its_line);
    g_test_add_func("/document/no-other-file-is-read", test_no_other_file_is_read);
    g_test_add_func("/document/limits", test_limits);
    g_test_add_func("/document/lines-past-16-bits", test_lines_past_16_bits);
    g_test_add_func("/document/damaged-at-random", test_damaged_at_random);
    return g_test_run();
}
