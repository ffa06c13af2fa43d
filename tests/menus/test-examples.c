/* The examples in projects/ and in the manual. */
#include "check/osd-check.h"
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test.h"
#include "project/osd-schema.h"
#include "template/osd-template.h"

static GPtrArray *read_blocks(const char *page) {
    g_autofree char *text = osd_test_read(osd_test_source(page));
    g_auto(GStrv) pieces = g_strsplit(text, "```xml\n", -1);
    GPtrArray *blocks = g_ptr_array_new_with_free_func(g_free);
    for (char **piece = pieces + 1; *piece != NULL; piece++)
        g_ptr_array_add(blocks, g_strndup(*piece, strstr(*piece, "```") - *piece));
    return blocks;
}

static void assert_screens_show(OsdBuild *build) {
    OSD_EACH (const OsdScreen, screen, build->project->screens) {
        g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
        osd_preview_open(preview, screen);
        osd_preview_settle(preview);
        const OsdScreen *shown = osd_preview_screen(preview);
        g_assert_true(shown == screen || (shown != NULL && shown->family == screen));
        g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
        g_autoptr(OsdFrame) bare = osd_frame_new(frame->width, frame->height, OSD_TEST_VIDEO);
        g_assert_false(osd_frame_equal(frame, bare));
    }
}

static char *complete(const GPtrArray *blocks, guint index, const char *chip) {
    return g_strdup_printf("<osdproject languages='en de'><target chip='%s'/>%s%s</osdproject>",
                           chip, (const char *)blocks->pdata[0],
                           (const char *)blocks->pdata[index]);
}

static void test_manual(gconstpointer chip) {
    g_autoptr(GPtrArray) blocks = read_blocks("docs/menus.md");
    g_assert_cmpuint(blocks->len, >, 10);
    for (guint i = 1; i < blocks->len; i++) {
        g_autofree char *xml = complete(blocks, i, chip);
        g_autofree char *messages = NULL;
        g_autoptr(OsdBuild) build = osd_test_build(xml, chip, &messages);
        g_assert_cmpstr(messages, ==, "");
        assert_screens_show(build);
    }
}

static void test_plain_manual(void) {
    g_autofree char *logo = osd_test_read(osd_test_source("projects/world-tv/logo.svg"));
    osd_test_write("logo.svg", logo);
    g_autoptr(GPtrArray) blocks = read_blocks("docs/project-file.md");
    g_autoptr(GPtrArray) effects = read_blocks("docs/effects.md");
    g_ptr_array_add(blocks, g_strdup_printf("<osdproject><target chip='tw8806'/>%s</osdproject>",
                                            (const char *)effects->pdata[0]));
    OSD_EACH (const char, xml, blocks) {
        g_autoptr(OsdBuild) build = osd_test_build(xml, NULL, NULL);
        assert_screens_show(build);
    }
}

static void list_names(const OsdElementRule *rule, GHashTable *seen, GPtrArray *names) {
    if (!g_hash_table_add(seen, (gpointer)rule))
        return;
    g_ptr_array_add(names, (gpointer)rule->name);
    OSD_EACH (const OsdElementRule, child, rule->children) {
        /* These two have pages of their own. */
        if (!g_str_equal(child->name, "target") && !g_str_equal(child->name, "font"))
            list_names(child, seen, names);
    }
}

static void assert_has_every_element(const char *xml) {
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    list_names(osd_schema_root(), seen, names);
    OSD_EACH (const char, name, names) {
        g_autofree char *pattern = g_strdup_printf("<%s[ />]", name);
        if (!g_regex_match_simple(pattern, xml, 0, 0))
            g_error("no example has <%s>", name);
    }
}

static void test_manual_is_whole(void) {
    static const char *const pages[] = {"docs/menus.md", "docs/project-file.md",
                                        "docs/translations.md", "docs/effects.md"};
    g_autoptr(GString) all = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++) {
        g_autoptr(GPtrArray) blocks = read_blocks(pages[i]);
        OSD_EACH (const char, block, blocks)
            g_string_append(all, block);
    }
    assert_has_every_element(all->str);
}

static const char *template_path(const char *name) {
    g_autofree char *path = g_strdup_printf("projects/%s.osdproj", name);
    return osd_test_source(path);
}

static void test_template(gconstpointer name) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(template_path(name), diagnostics);
    g_autoptr(GPtrArray) builds = osd_check(project, NULL, NULL, diagnostics);
    g_autofree char *messages = osd_diagnostics_to_text(diagnostics);
    if (osd_diagnostics_length(diagnostics) > osd_diagnostics_count(diagnostics, OSD_SEVERITY_NOTE))
        g_error("%s", messages);
    OSD_EACH (OsdBuild, build, builds)
        assert_screens_show(build);
}

static void test_templates_are_whole(void) {
    g_auto(GStrv) names = osd_template_names();
    g_autoptr(GString) all = g_string_new(NULL);
    for (char **name = names; *name != NULL; name++) {
        g_autofree char *xml = osd_test_read(template_path(*name));
        g_string_append(all, xml);
    }
    assert_has_every_element(all->str);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/examples/manual", test_manual);
    g_test_add_func("/examples/plain-manual", test_plain_manual);
    g_test_add_func("/examples/manual-has-every-element", test_manual_is_whole);
    g_test_add_func("/examples/templates-have-every-element", test_templates_are_whole);
    g_auto(GStrv) names = osd_template_names();
    for (char **name = names; *name != NULL; name++) {
        g_autofree char *path = g_strconcat("/examples/template/", *name, NULL);
        g_test_add_data_func(path, *name, test_template);
    }
    return g_test_run();
}
