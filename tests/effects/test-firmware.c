/* Exports with effects, built by SDCC and run on the 8052, draw what the preview does. */
#include "compile/effects/osd-effects.h"
#include "design.h"
#include "osd-test-frames.h"
#include "osd-test.h"
#include "osd_steps.h"

/* Every part of the drivers, and the steps that follow settings. */
static const char body[] =
    "<settings><number id='x' role='x' step='30' default='20'/><number id='y' role='y' "
    "default='90'/>"
    "<number id='thin' role='transparency' max='6'/></settings>"
    "<screen id='a' cols='12' rows='5' focus-colour='yellow' edge='shadow' transition='fade'>"
    "<row at='0' double-width='yes' double-height='yes'/><window fill='blue' shadow='4'/>"
    "<label col='1' text='HE' italic='yes'/>"
    "<item row='1' setting='x'><label col='1' text='X' underline='yes'/><value col='4'/></item>"
    "<item row='2' setting='thin'><bar col='1' cols='4'/></item>"
    "<item row='3' opens='b'><label col='1' text='O'/></item></screen>"
    "<screen id='b' cols='6' rows='3' zoom='2'><window fill='blue' border='2'/>"
    "<item row='1' setting='y'><value col='1'/></item></screen>";

static void test_demo(gconstpointer chip) {
    static const char keys[] = "right,down,right,right,down,enter,left,back,up,up,right";
    g_autofree char *xml = design_project(chip, "vga", body);
    const char *project = osd_test_write("p.osdproj", xml);
    OSD_TEST_RUN_OK("osdsmith", "export", project, "-o", "out");
    g_autoptr(OsdTestRun) make = OSD_TEST_RUN("make", "-s", "-C", "out/firmware");
    g_assert_cmpstr(make->err, ==, "");
    g_assert_cmpint(make->status, ==, 0);
    OSD_TEST_RUN_OK("osdsmith", "render", project, "--keys", keys, "--video", "336699", "-o",
                    "want.ppm");
    const gboolean has_rom = g_file_test(osd_test_scratch("out/font.rom"), G_FILE_TEST_EXISTS);
    OSD_TEST_RUN_OK("osdsmith", "run", "out/firmware/demo.ihx", "--chip", chip, "--panel", "vga",
                    "--keys", keys, "--video", "336699", "-o", "run.ppm", has_rom ? "--rom" : NULL,
                    "out/font.rom");
    osd_test_assert_pictures_equal(osd_test_scratch("run.ppm"), osd_test_scratch("want.ppm"), chip);
}

static gboolean export_has(const char *name) {
    g_autofree char *path = g_strconcat("out/firmware/", name, NULL);
    return g_file_test(osd_test_scratch(path), G_FILE_TEST_EXISTS);
}

static void test_plain(gconstpointer chip) {
    g_autofree char *xml = design_project(
        chip, "vga",
        "<screen id='s' cols='4' rows='1'><window fill='blue'/><label text='H'/></screen>");
    OSD_TEST_RUN_OK("osdsmith", "export", osd_test_write("p.osdproj", xml), "-o", "out");
    g_assert_true(export_has("osd_script.c"));
    g_assert_false(export_has("osd_look.c"));
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, NULL);
    const guint parts = osd_scenes_driver_parts(build->scenes);
    g_assert_cmphex(parts >> OSD_STEP_KINDS_SHIFT & OSD_LOOK_STEPS, ==, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/effects/demo", test_demo);
    osd_test_add_for_chips("/effects/plain", test_plain);
    return g_test_run();
}
