/* Colours, themes, strings, languages and settings, edited without a display. */
#include "editing/references/osd-deleting.h"
#include "editing/resources/osd-colour-edit.h"
#include "editing/resources/osd-colour-sheet.h"
#include "editing/resources/osd-setting-edit.h"
#include "editing/resources/osd-string-edit.h"
#include "editing/resources/osd-string-fit.h"
#include "osd-test-rows.h"
#include "osd-test.h"

#define EXAMPLE "tests/data/examples/desk-monitor.osdproj"

/* The example, and an edit of it. */
typedef struct {
    OsdProject *project;
    OsdEdit *edit;
} Work;

static void clear_work(Work *self) {
    g_clear_pointer(&self->edit, osd_edit_free);
    g_clear_pointer(&self->project, osd_project_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Work, clear_work)

static Work begin_with(OsdDocument *taken) {
    g_autoptr(OsdDocument) document = taken;
    g_assert_nonnull(document);
    g_autoptr(OsdDiagnostics) faults = osd_diagnostics_new();
    const Work work = {osd_project_new(document, faults), osd_edit_new(document)};
    g_autofree char *messages = osd_diagnostics_to_text(faults);
    if (osd_diagnostics_count(faults, OSD_SEVERITY_ERROR) > 0)
        g_error("%s\n%s", document->text, messages);
    return work;
}

static Work begin_altered(const char *old, const char *replacement) {
    g_autofree char *text = osd_test_read_with(osd_test_source(EXAMPLE), old, replacement);
    return begin_with(osd_document_parse_text("t.osdproj", text, NULL));
}

static Work begin(void) {
    return begin_with(osd_document_load(osd_test_source(EXAMPLE), NULL));
}

/* Applies the edit, which must leave a project without errors, and gives its text. */
static const char *step(Work *self) {
    const Work next = begin_with(osd_edit_apply(self->edit, NULL));
    clear_work(self);
    *self = next;
    return self->project->document->text;
}

static const OsdElement *find(const Work *work, const char *kind, const char *id) {
    return osd_definition_find(work->project->document, &(OsdSymbol){.kind = kind, .id = id});
}

static const OsdLanguage *language(const Work *work, const char *code) {
    return osd_project_find_language(work->project, code, NULL);
}

static void test_contrast_ratio(void) {
    g_assert_cmpfloat_with_epsilon(osd_contrast_ratio(0, 0xffffff), 21, 1e-9);
    g_assert_cmpfloat_with_epsilon(osd_contrast_ratio(0x767676, 0xffffff), 4.54, 0.005);
}

/* The first chip has eight colours, and shows this light blue as it shows the white ink. */
static void test_chip_spoils_contrast(void) {
    g_auto(Work) work = begin_altered("0000ff", "8888ff");
    g_autoptr(OsdColourSheet) sheet = osd_colour_sheet_new(work.project, NULL);
    osd_colour_sheet_ask_chips(sheet);
    const OsdColourRow *paper = osd_colour_sheet_find(sheet, "paper");
    g_assert_cmphex(paper->wanted, ==, 0x8888ff);
    g_assert_cmphex(paper->shown[0], ==, 0xffffff);
    g_assert_cmphex(osd_colour_sheet_find(sheet, "accent")->shown[0], ==, 0xffff00);
    const OsdContrast *worst = osd_colour_sheet_worst(sheet, paper);
    g_assert_cmpstr(worst->ink->id, ==, "ink");
    g_assert_cmpstr(worst->chip, ==, "mtv130");
    g_assert_cmpfloat(worst->ratio, ==, 1);
}

static void test_delete_colour(void) {
    g_auto(Work) work = begin();
    osd_edit_delete(work.edit, work.project->document, find(&work, "colour", "accent"), "ink");
    g_assert_null(strstr(step(&work), "accent"));
    osd_test_assert_contains(work.project->document->text, "focus-colour=\"ink\"");
}

static void test_themes(void) {
    g_auto(Work) work = begin();
    g_autofree char *first = g_strdup(work.project->document->text);
    osd_edit_add_theme(work.edit, work.project->document, "night");
    step(&work);
    g_assert_cmpuint(osd_project_theme_count(work.project), ==, 2);
    osd_edit_set_colour(work.edit, find(&work, "colour", "paper"), find(&work, "theme", "night"),
                        0xffff00);
    step(&work);
    g_autoptr(OsdColourSheet) day = osd_colour_sheet_new(work.project, NULL);
    g_autoptr(OsdColourSheet) night = osd_colour_sheet_new(work.project, "night");
    osd_colour_sheet_ask_chips(day);
    osd_colour_sheet_ask_chips(night);
    g_assert_cmphex(osd_colour_sheet_find(day, "paper")->shown[0], ==, 0x0000ff);
    g_assert_cmphex(osd_colour_sheet_find(night, "paper")->shown[0], ==, 0xffff00);
    g_assert_true(osd_colour_sheet_find(night, "ink")->is_inherited);
    g_assert_cmpfloat(((OsdContrast *)day->contrasts->pdata[0])->ratio, >, OSD_POOR_CONTRAST);
    g_assert_cmpfloat(((OsdContrast *)night->contrasts->pdata[0])->ratio, ==, 1);

    osd_edit_delete_theme(work.edit, work.project->document, find(&work, "theme", "night"));
    step(&work);
    osd_edit_delete_theme(work.edit, work.project->document, find(&work, "theme", "standard"));
    g_assert_cmpstr(step(&work), ==, first);
}

static void test_languages(void) {
    g_auto(Work) work = begin();
    g_autofree char *first = g_strdup(work.project->document->text);
    osd_edit_add_language(work.edit, work.project, "he");
    osd_test_assert_contains(step(&work), "<option id=\"he\" text=\"עברית\"/>");
    g_assert_true(language(&work, "he")->mirror);
    osd_edit_set_translation(work.edit, work.project->strings->pdata[0], language(&work, "he"),
                             "<a>\n&");
    osd_test_assert_contains(step(&work), "<text lang=\"he\">&lt;a&gt; &amp;</text>");
    osd_edit_remove_language(work.edit, work.project, language(&work, "he"));
    g_assert_cmpstr(step(&work), ==, first);
}

static void test_first_language_stays_whole(void) {
    g_auto(Work) work = begin_altered("<text lang=\"de\">Bild</text>", "");
    osd_edit_remove_language(work.edit, work.project, language(&work, "en"));
    osd_test_assert_contains(step(&work), "<text lang=\"de\">Picture</text>");
    g_assert_null(strstr(work.project->document->text, "\"en\""));

    g_auto(Work) other = begin_altered("<text lang=\"de\">Bild</text>", "");
    osd_edit_make_first_language(other.edit, other.project, language(&other, "de"));
    osd_test_assert_contains(step(&other), "languages=\"de en\"");
    g_assert_cmpint(other.project->language_setting->initial, ==, 1);
}

static void test_gather_literals(void) {
    g_auto(Work) work = begin_altered("text=\"@contrast\"", "text=\"Picture\"");
    g_assert_cmpuint(osd_count_literals(work.project->document), ==, 3);
    const guint before = work.project->strings->len;
    osd_edit_gather_literals(work.edit, work.project);
    osd_test_assert_contains(step(&work), "<option id=\"vga\" text=\"@vga\"/>");
    osd_test_assert_contains(work.project->document->text, "text=\"Deutsch\"");
    g_assert_cmpuint(work.project->strings->len, ==, before + 2);
    g_assert_cmpuint(osd_count_literals(work.project->document), ==, 0);
}

static void test_fit(void) {
    g_auto(Work) work = begin_altered("Helligkeit", "Bildhelligkeit Ա");
    g_autoptr(OsdStringFits) fits =
        osd_string_fits_new(work.project, work.project->targets->pdata[0], NULL);
    const OsdStringFit german = osd_string_fits_get(fits, "brightness", "de");
    g_assert_true(german.is_too_long);
    g_assert_cmpuint(german.cells, ==, 16);
    g_assert_cmpuint(german.room, ==, 11);
    g_assert_cmphex(german.lacking, ==, 0x531);
    const OsdStringFit english = osd_string_fits_get(fits, "brightness", "en");
    g_assert_false(english.is_too_long || english.lacking != 0);
    g_assert_cmpuint(english.cells, ==, 10);
}

typedef struct {
    const char *name, *attribute, *typed;
    const char *result; /* Or the message. */
} Range;

static const Range ranges[] = {
    {"minus", "min", " −20 ", "min=\"-20\" max=\"100\" step=\"5\" default=\"75\""},
    {"takes-the-default-along", "max", "10", "min=\"0\" max=\"10\" step=\"5\" default=\"10\""},
    {"pushes-the-other-end", "min", "200", "min=\"200\" max=\"201\" step=\"5\" default=\"200\""},
    {"default-outside", "default", "101", "Type a whole number from 0 to 100"},
    {"no-number", "step", "1.5", "Type a whole number from 1 to 65535"},
};

static void test_range(gconstpointer data) {
    const Range *row = data;
    g_auto(Work) work = begin();
    g_autoptr(GError) error = NULL;
    osd_edit_set_range(work.edit, find(&work, "setting", "contrast"), row->attribute, row->typed,
                       &error);
    osd_test_assert_contains(error != NULL ? error->message : step(&work), row->result);
}

static void test_new_settings(void) {
    g_auto(Work) work =
        begin_with(osd_document_parse_text("t",
                                           "<osdproject>\n  <target chip='al300' panel='vga'/>\n  "
                                           "<screen id='s' cols='1' rows='1'/>\n</osdproject>",
                                           NULL));
    for (OsdNewSetting kind = OSD_NEW_NUMBER; kind <= OSD_NEW_LANGUAGE_CHOICE; kind++) {
        g_autofree char *id = osd_edit_add_setting(work.edit, work.project->document, kind);
        step(&work);
        g_assert_nonnull(find(&work, "setting", id));
    }
    g_free(osd_edit_add_option(work.edit, work.project->document, find(&work, "setting", "mode")));
    step(&work);
    g_assert_true(osd_edit_reorder(work.edit, find(&work, "option", "option"), TRUE));
    osd_test_assert_contains(step(&work), "text=\"Option\"/>\n      <option id=\"two\"");
    g_assert_false(osd_edit_reorder(work.edit, find(&work, "option", "two"), FALSE));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/resources/contrast-ratio", test_contrast_ratio);
    g_test_add_func("/resources/chip-spoils-contrast", test_chip_spoils_contrast);
    g_test_add_func("/resources/delete-colour", test_delete_colour);
    g_test_add_func("/resources/themes", test_themes);
    g_test_add_func("/resources/languages", test_languages);
    g_test_add_func("/resources/first-language-stays-whole", test_first_language_stays_whole);
    g_test_add_func("/resources/gather-literals", test_gather_literals);
    g_test_add_func("/resources/fit", test_fit);
    OSD_TEST_ADD_ROWS("/resources/range", ranges, test_range);
    g_test_add_func("/resources/new-settings", test_new_settings);
    return g_test_run();
}
