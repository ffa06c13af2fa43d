/* From an edit until the canvas has its new frame, in a large project and in the smallest. */
#include "speed.h"

#include "editing/elements/osd-text-value.h"
#include "editing/osd-workbench.h"
#include "editing/screens/osd-arrange.h"
#include "osd-test.h"

enum { SCREENS = 40, LANGUAGES = 12, ROWS = 6, EDIT_ROUNDS = 41, FRAME_US = 16667 };

static const char *const languages[LANGUAGES][2] = {
    {"en", "Level"},   {"de", "Größe"},  {"fr", "Réglage"}, {"es", "Tamaño"},
    {"it", "Qualità"}, {"pt", "Opção"},  {"nl", "Beeld"},   {"sv", "Skärpa"},
    {"pl", "Jasność"}, {"cs", "Úroveň"}, {"el", "Ένταση"},  {"ru", "Яркость"},
};

static void append_screen(GString *xml, int screen, int screens, gboolean lists_languages) {
    g_string_append_printf(xml,
                           "  <screen id=\"p%d\" cols=\"28\" rows=\"8\" focus-colour=\"accent\">\n"
                           "    <window fill=\"paper\"/>\n"
                           "    <label col=\"1\" cols=\"20\" text=\"@s%d-0\"/>\n"
                           "    <icon col=\"26\" name=\"dot\"/>\n",
                           screen, screen);
    if (lists_languages)
        g_string_append(xml, "    <list row=\"7\" cols=\"12\" rows=\"1\" setting=\"language\"/>\n");
    for (int row = 1; row < ROWS; row++)
        g_string_append_printf(xml,
                               "    <item row=\"%d\" setting=\"n%d\" opens=\"p%d\">\n"
                               "      <label col=\"1\" cols=\"13\" text=\"@s%d-%d\"/>\n"
                               "      <bar col=\"15\" cols=\"8\"/>\n"
                               "      <value col=\"24\" cols=\"3\" align=\"right\"/>\n"
                               "    </item>\n",
                               row + 1, screen, (screen * ROWS + row) % screens, screen, row);
    g_string_append(xml, "  </screen>\n");
}

static OsdWorkbench *open_project(const char *name, int screens, int language_count,
                                  gboolean lists_languages) {
    g_autoptr(GString) xml = g_string_new("<osdproject languages=\"en");
    for (int i = 1; i < language_count; i++)
        g_string_append_printf(xml, " %s", languages[i][0]);
    g_string_append(
        xml, "\">\n  <target chip=\"mtv130\" panel=\"sxga\"/>\n"
             "  <colour id=\"paper\" rgb=\"0000ff\"/>\n  <colour id=\"accent\" rgb=\"ffff00\"/>\n"
             "  <font id=\"text\" src=\"builtin:sans\"><glyph name=\"dot\">#.#</glyph></font>\n"
             "  <strings>\n");
    for (int string = 0; string < screens * ROWS; string++) {
        g_string_append_printf(xml, "    <string id=\"s%d-%d\">\n", string / ROWS, string % ROWS);
        for (int i = 0; i < language_count; i++)
            g_string_append_printf(xml, "      <text lang=\"%s\">%s %d</text>\n", languages[i][0],
                                   languages[i][1], string);
        g_string_append(xml, "    </string>\n");
    }
    g_string_append(
        xml, "  </strings>\n  <settings>\n    <choice id=\"language\" role=\"language\"/>\n");
    for (int screen = 0; screen < screens; screen++)
        g_string_append_printf(xml, "    <number id=\"n%d\" default=\"40\"/>\n", screen);
    g_string_append(xml, "  </settings>\n");
    for (int screen = 0; screen < screens; screen++)
        append_screen(xml, screen, screens, lists_languages);
    g_string_append(xml, "</osdproject>\n");
    g_autoptr(OsdSession) session = osd_session_open(osd_test_write(name, xml->str), NULL);
    return osd_workbench_new(session);
}

/* Each edit takes the one before it back. */
typedef void (*Edit)(OsdChange *change, const OsdStage *stage, gboolean is_odd);

static void move_label(OsdChange *change, const OsdStage *stage, gboolean is_odd) {
    osd_arrange_move(change, stage, (OsdSpot){is_odd ? 1 : -1, 0});
}

static void type_letter(OsdChange *change, const OsdStage *stage, gboolean is_odd) {
    osd_text_value_type(change, change->subjects->pdata[0], "text", "en",
                        is_odd ? "Titles" : "Title");
}

static void set_dot(OsdChange *change, const OsdStage *stage, gboolean is_odd) {
    const OsdElement *font = osd_element_child(change->document->root, "font");
    osd_edit_set_text(change->edit, osd_element_child(font, "glyph"), is_odd ? "###" : "#.#");
}

typedef struct {
    OsdWorkbench *bench;
    Edit edit;
    OsdFrame *frame;
    gboolean is_odd;
} Designer;

static void edit_and_draw(gpointer data) {
    Designer *self = data;
    osd_workbench_select(self->bench, osd_element_child(osd_workbench_page(self->bench), "label"));
    g_autoptr(OsdChange) change =
        osd_change_new(osd_workbench_document(self->bench), osd_workbench_selection(self->bench));
    const OsdDocument *before = change->document;
    self->edit(change, osd_workbench_stage(self->bench), self->is_odd = !self->is_odd);
    g_assert_true(osd_workbench_commit(self->bench, change, "Edit", NULL, NULL));
    g_assert_true(osd_workbench_document(self->bench) != before);
    self->frame = osd_workbench_draw_stage(self->bench, self->frame);
    g_assert_nonnull(self->frame);
}

static void measure(const char *what, Edit edit, gboolean lists_languages) {
    g_autoptr(OsdWorkbench) large =
        open_project("large.osdproj", SCREENS, LANGUAGES, lists_languages);
    g_autoptr(OsdWorkbench) small = open_project("small.osdproj", 1, 1, lists_languages);
    Designer designers[] = {{.bench = large, .edit = edit}, {.bench = small, .edit = edit}};
    const SpeedRatio ratio = speed_compare((SpeedWork){edit_and_draw, &designers[0]},
                                           (SpeedWork){edit_and_draw, &designers[1]}, EDIT_ROUNDS);
    g_autofree char *figure =
        g_strdup_printf("%s, %d screens in %d languages", what, SCREENS, LANGUAGES);
    speed_report(figure, "one screen in one", ratio, SPEED_AT_MOST, 3);
    speed_report_count(figure, ratio.subject_ms, "ms", SPEED_AT_MOST, FRAME_US / 1000.0);
    osd_frame_free(designers[0].frame);
    osd_frame_free(designers[1].frame);
}

static void bench_edits(void) {
    measure("A moved label", move_label, FALSE);
    measure("A typed letter", type_letter, FALSE);
    measure("A glyph's dot", set_dot, FALSE);
    /* Such a screen's draft has to have all the languages. */
    measure("A move by a language list", move_label, TRUE);
}

void speed_add_edits(void) {
    g_test_add_func("/speed/edits", bench_edits);
}
