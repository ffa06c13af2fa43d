/* What version 1 saved still opens, and gives the same pictures. */
#include "osd-test-frames.h"
#include "osd-test.h"
#include "project/osd-document.h"

#define FROZEN "tests/data/version-1/"

static void copy_frozen(void) {
    OSD_TEST_RUN_OK("cp", "-r", osd_test_source(FROZEN), "old");
}

static void test_picture(gconstpointer line) {
    g_auto(GStrv) words = g_strsplit(line, " ", 2);
    g_autofree char *command =
        g_strdup_printf("cd '%s' && set -f && exec '%s' %s -o '%s'", osd_test_source(FROZEN),
                        osd_test_program(), words[1], osd_test_scratch("now.ppm"));
    OSD_TEST_RUN_OK("sh", "-c", command);
    g_autofree char *then = g_strconcat(FROZEN "pictures/", words[0], ".png", NULL);
    osd_test_assert_pictures_equal(osd_test_scratch("now.ppm"), osd_test_source(then), words[0]);
}

static void test_projects_pass_and_keep_their_bytes(void) {
    static const char *const names[] = {"desk-monitor", "world-tv", "sampler", "stock", "pinned"};
    copy_frozen();
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *name = g_strconcat("old/", names[i], ".osdproj", NULL);
        OSD_TEST_RUN_OK("osdsmith", "check", name);
        g_autoptr(OsdDocument) document = osd_document_load(osd_test_scratch(name), NULL);
        g_assert_true(osd_document_save(document, osd_test_scratch("saved"), NULL));
        OSD_TEST_RUN_OK("cmp", name, "saved");
    }
}

static void test_fonts_convert_as_they_did(void) {
    copy_frozen();
    OSD_TEST_RUN_OK("osdsmith", "font", "convert", "old/fonts/colours.osdfont", "now.mcm");
    OSD_TEST_RUN_OK("cmp", "now.mcm", "old/fonts/colours.mcm");
    OSD_TEST_RUN_OK("osdsmith", "font", "convert", "old/fonts/bold.osdfont", "now.psf");
    OSD_TEST_RUN_OK("cmp", "now.psf", "old/fonts/bold.psf");
}

/* Every command that asks a plugin for something that version 1's could not have. */
static void test_plugin_serves_every_command(void) {
    copy_frozen();
    OSD_TEST_RUN_OK("osdsmith", "chips", "--verbose");
    OSD_TEST_RUN_OK("osdsmith", "export", "old/pinned.osdproj", "-o", "out");
    OSD_TEST_RUN_OK("osdsmith", "replay", "out/screens/main.de.bus", "--explain", "-o", "now.ppm");
    osd_test_assert_pictures_equal(osd_test_scratch("now.ppm"),
                                   osd_test_source(FROZEN "pictures/pinned-de.png"), "pinned");
    OSD_TEST_RUN_OK("osdsmith", "font", "convert", "builtin:sans", "f.rom", "--to", "pinned",
                    "--chars", "0123");
    OSD_TEST_RUN_OK("osdsmith", "font", "convert", "f.rom", "f.bdf", "--from", "pinned");
    OSD_TEST_RUN_OK("osdsmith", "new", "new.osdproj", "--chip", "pinned");
    OSD_TEST_RUN_OK("osdsmith", "render", "new.osdproj", "--look", "-o", "new.png");
    OSD_TEST_RUN_OK("osdsmith", "render", "new.osdproj", "--keys", "down", "-o", "new.gif");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_autofree char *plugins = g_test_build_filename(G_TEST_BUILT, "compat", NULL);
    g_setenv("OSDSMITH_PLUGIN_PATH", plugins, TRUE);
    g_autofree char *list_path =
        g_test_build_filename(G_TEST_DIST, "..", FROZEN "pictures/list", NULL);
    g_autofree char *list = osd_test_read(list_path);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(list), "\n", -1);
    for (char **line = lines + 1; *line != NULL; line++) {
        g_autofree char *path =
            g_strdup_printf("/compat/picture/%.*s", (int)strcspn(*line, " "), *line);
        g_test_add_data_func(path, *line, test_picture);
    }
    g_test_add_func("/compat/projects", test_projects_pass_and_keep_their_bytes);
    g_test_add_func("/compat/fonts", test_fonts_convert_as_they_did);
    g_test_add_func("/compat/plugin", test_plugin_serves_every_command);
    return g_test_run();
}
