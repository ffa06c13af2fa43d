/* The exported sources build, however large or oddly named the design is. */
#include "osd-test-design.h"
#include "osd-test.h"
#include "ucsim.h"

enum { SCREENS = 40, STRINGS = 120, SETTINGS = 40 };

static const struct {
    const char *code, *letters;
} languages[] = {
    {"en", "abcdefghijklmnopqrstuvwxyz"},      {"de", "abcdefghiklmnoprstuwzäöüß"},
    {"fr", "abcdeilmnoprstuvàâçèéêëîïôùœ"},    {"es", "abcdeilmnoprstuáéíñóúãõ"},
    {"pl", "abcdeiklmnoprstwyząćęłńśźż"},      {"cs", "adeiklmnoprstvčďěňřšťůýž"},
    {"hu", "adegiklmnorstzőűåæøðþ"},           {"tr", "adeiklmnrsyğşășțĺľŕ"},
    {"lv", "adeiklmnrstāēģīķļņūėįųĉĝĥĵŝŭ"},    {"ru", "абвгдежзийклмнопрстуфхцчшщъыьэюяё"},
    {"uk", "абвгдежзиклмнопрстєіїґђјљњћџўѓќ"}, {"el", "αβγδεζηθικλμνξοπρστυφχψωάέήίόύώ"},
};

static void write_strings(GString *xml, GHashTable *used) {
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    for (guint i = 0; i < STRINGS; i++) {
        g_string_append_printf(xml, "<string id='t%u'>", i);
        for (gsize l = 0; l < G_N_ELEMENTS(languages); l++) {
            const char *letters = languages[l].letters;
            g_string_append_printf(xml, "<text lang='%s'>", languages[l].code);
            for (int n = 0, length = g_rand_int_range(rand, 8, 13); n < length; n++) {
                gunichar letter = g_utf8_get_char(g_utf8_offset_to_pointer(
                    letters, g_rand_int_range(rand, 0, (int)g_utf8_strlen(letters, -1))));
                letter = n == 0 && letter != 0xdf ? g_unichar_toupper(letter) : letter;
                g_hash_table_add(used, GUINT_TO_POINTER(letter));
                g_string_append_unichar(xml, letter);
            }
            g_string_append(xml, "</text>");
        }
        g_string_append(xml, "</string>\n");
    }
}

/* A tree in which each screen opens three more. A title is also the label of the item that opens
 * it.
 */
static void write_screen(GString *xml, guint index) {
    g_string_append_printf(
        xml,
        "<screen id='s%u' cols='28' rows='8' colour='white' focus-colour='yellow'>"
        "<window fill='blue'/><label cols='28' align='centre' text='@t%u'/>\n",
        index, index);
    for (guint i = 0; i < 2; i++)
        g_string_append_printf(
            xml,
            "<item row='%u' setting='n%u'><label col='1' cols='12' text='@t%u'/>"
            "<bar col='14' cols='9'/><value col='24' cols='3' align='right'/></item>\n",
            2 + i, (2 * index + i) % SETTINGS, SCREENS + 2 * index + i);
    for (guint i = 1; i <= 3 && 3 * index + i < SCREENS; i++)
        g_string_append_printf(xml,
                               "<item row='%u' opens='s%u'><label col='1' text='@t%u'/></item>\n",
                               3 + i, 3 * index + i, 3 * index + i);
    g_string_append(xml, "</screen>\n");
}

static void test_large(gconstpointer chip) {
    g_autoptr(GHashTable) letters = g_hash_table_new(NULL, NULL);
    g_autoptr(GString) body = g_string_new("<strings>");
    write_strings(body, letters);
    g_assert_cmpuint(g_hash_table_size(letters), >, 300);
    g_string_append(body, "</strings><settings>");
    for (guint i = 0; i < SETTINGS; i++)
        g_string_append_printf(body, "<number id='n%u' default='%u'/>", i, i);
    g_string_append(body, "</settings>");
    for (guint i = 0; i < SCREENS; i++)
        write_screen(body, i);
    g_autofree char *plain = osd_test_project(body->str);
    g_autoptr(GString) xml = g_string_new(plain);
    g_string_replace(xml, "en de", "en de fr es pl cs hu tr lv ru uk el", 1);
    const char *project = osd_test_write("large.osdproj", xml->str);
    const guint bytes = ucsim_build(project, chip).code_bytes;
    g_test_message("%s: %u bytes", (const char *)chip, bytes);
    g_assert_cmpuint(bytes, <=, 48 * 1024);
    const UcsimSetup setup = {
        .keys = "up,enter,up,enter,right", .first_key_ms = 1200, .key_period_ms = 60};
    g_autofree char *trace = ucsim_run(&setup).trace;
    ucsim_assert_renders(project, chip, setup.keys, trace);
}

/* Each screen opens the next, the one before and the first, and has a switch. */
static void test_long_way_back(gconstpointer chip) {
    g_autoptr(GString) body = g_string_new(NULL);
    for (guint i = 0; i < SCREENS; i++)
        g_string_append_printf(body,
                               "<settings><number id='n%u' max='1'/></settings>"
                               "<screen id='s%u' cols='6' rows='4' focus-colour='yellow'>"
                               "<item row='0' opens='s%u'><label text='%u'/></item>"
                               "<item row='1' setting='n%u'><value/></item>"
                               "<item row='2' opens='s0'><label text='Home'/></item>"
                               "<item row='3' opens='s%u'><label text='Last'/></item></screen>",
                               i, i, (i + 1) % SCREENS, i, i, (i + SCREENS - 1) % SCREENS);
    g_autofree char *xml = osd_test_project(body->str);
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, "up,enter,up,enter,up,enter,back");
    g_assert_cmpstr(osd_preview_screen(preview)->named.id, ==, "s38");
    g_assert_cmpuint(osd_preview_focus(preview), ==, 3);
    osd_test_press(preview, build, "up,enter");
    g_assert_cmpstr(osd_preview_screen(preview)->named.id, ==, "s0");
    osd_test_press(preview, build, "down,enter*39,back*38");
    g_assert_cmpstr(osd_preview_screen(preview)->named.id, ==, "s1");
    g_assert_cmpuint(osd_preview_focus(preview), ==, 0);

    const char *project = osd_test_write("ring.osdproj", xml);
    ucsim_build(project, chip);
    const UcsimSetup setup = {.keys = "up,enter,down,right,down,down,enter,back",
                              .first_key_ms = 400,
                              .key_period_ms = 60};
    g_autofree char *trace = ucsim_run(&setup).trace;
    ucsim_assert_renders(project, chip, setup.keys, trace);
}

static void test_names(void) {
    g_autofree char *names = osd_test_read(osd_test_source("tests/data/cases/names.txt"));
    g_auto(GStrv) lines = g_strsplit_set(names, "\r\n", -1);
    g_autoptr(GString) settings = g_string_new(NULL);
    g_autoptr(GString) screens = g_string_new(NULL);
    g_autoptr(GRegex) is_id = g_regex_new("^[A-Za-z0-9_-]+$", 0, 0, NULL);
    for (guint i = 0; lines[i] != NULL; i++) {
        if (lines[i][0] == '\0' || g_unichar_iswide(g_utf8_get_char(lines[i])))
            continue;
        g_autofree char *id =
            g_regex_match(is_id, lines[i], 0, NULL) ? g_strdup(lines[i]) : g_strdup_printf("%u", i);
        g_string_append_printf(settings, "<choice id='%s'><option id='%s' text='%s'/></choice>", id,
                               id, lines[i]);
        g_string_append_printf(screens,
                               "<screen id='%s' cols='12' rows='1' opened-by='firmware'>"
                               "<item setting='%s' action='%s'><value/></item></screen>",
                               id, id, id);
    }
    g_autofree char *xml =
        g_strdup_printf("<osdproject name='*/ ?\?/ &lt;script&gt; \"&#10;\\'><target "
                        "chip='mtv130'/><settings>%s</settings>%s</osdproject>",
                        settings->str, screens->str);
    ucsim_build(osd_test_write("names.osdproj", xml), "mtv130");
    g_autofree char *report = osd_test_read(osd_test_scratch("out/report.html"));
    g_assert_null(strstr(report, "<script> "));
    osd_test_assert_contains(report, "&lt;script&gt;");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    if (osd_test_long()) {
        osd_test_add_for_chips("/sources/large", test_large);
        osd_test_add_for_chips("/sources/long-way-back", test_long_way_back);
    } else {
        g_test_add_data_func("/sources/large/mtv130", "mtv130", test_large);
        g_test_add_data_func("/sources/large/t0947", "t0947", test_large);
        g_test_add_data_func("/sources/long-way-back/al300", "al300", test_long_way_back);
    }
    g_test_add_func("/sources/names", test_names);
    return g_test_run();
}
