/* The walk of report.html against the preview, and the page itself in Chromium against `render`. */
#include "base/osd-file.h"
#include "browser.h"
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test.h"
#include "report/osd-walk.h"

#define BACKDROP "606870"

static const char *example(void) {
    return osd_test_source("tests/data/examples/desk-monitor.osdproj");
}

static OsdFrame *frame_of(const OsdWalk *walk, const OsdWalkState *state) {
    const OsdModeline *raster = &walk->build->job->modeline;
    OsdFrame *frame = osd_frame_new(raster->h.active, raster->v.active, OSD_REPORT_BACKDROP);
    const OsdStripPicture *picture = &state->picture;
    for (guint i = 0; i < picture->strips->len; i++) {
        GBytes *png =
            osd_strips_pngs(walk->strips)->pdata[g_array_index(picture->strips, guint, i)];
        g_assert_true(osd_file_write(osd_test_scratch("strip.png"), png, NULL));
        g_autoptr(OsdFrame) strip = osd_test_load_frame(osd_test_scratch("strip.png"));
        for (guint y = 0; y < strip->height; y++)
            memcpy(osd_frame_row(frame, picture->rect.y + i * OSD_STRIP_LINES + y) +
                       picture->rect.x,
                   osd_frame_row(strip, y), strip->width * sizeof(OsdRgb));
    }
    return frame;
}

static void assert_shows(const OsdWalk *walk, const OsdWalkState *state, OsdPreview *preview) {
    g_autoptr(OsdFrame) walked = frame_of(walk, state);
    g_autoptr(OsdFrame) played = osd_frame_new(walked->width, walked->height, OSD_REPORT_BACKDROP);
    osd_preview_draw(preview, played);
    osd_test_assert_frames_equal(walked, played, "walk");
}

static void assert_holds_every_screen(const OsdWalk *walk) {
    const OsdProject *project = walk->build->project;
    g_autoptr(GHashTable) met = g_hash_table_new(NULL, NULL);
    OSD_EACH (const OsdWalkState, state, walk->states) {
        if (state->screen != NULL)
            g_hash_table_add(met, GUINT_TO_POINTER(state->screen->named.index << 16 |
                                                   state->language << 8 | state->theme));
    }
    guint screens = 0;
    OSD_EACH (const OsdScreen, screen, project->screens)
        screens += !screen->has_tabs || screen->family != screen;
    g_assert_cmpuint(g_hash_table_size(met), ==,
                     screens * project->languages->len * MAX(walk->themes->len, 1));
}

/* Random keys, as long as the walk has their true result. */
static void test_follows_the_runtime(gconstpointer path) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(path, diagnostics);
    g_autoptr(OsdBuild) build =
        osd_build_new(project, project->targets->pdata[0], NULL, diagnostics);
    g_autoptr(OsdWalk) walk = osd_walk_new(build);
    g_test_message("%u states, %u strips", walk->states->len, osd_strips_pngs(walk->strips)->len);
    assert_holds_every_screen(walk);
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (guint round = 0; round < (osd_test_long() ? 200 : 6); round++) {
        g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
        const OsdWalkState *state = walk->states->pdata[0];
        for (guint i = 0; i < 30; i++) {
            const guint key = g_rand_int_range(rand, 0, (gint32)walk->keys->len);
            if (state->moves[key].is_inexact)
                continue;
            state = state->moves[key].to;
            osd_preview_press(preview, key);
            g_assert_true(state->screen == osd_preview_screen(preview));
        }
        assert_shows(walk, state, preview);
    }
}

static void assert_renders(const char *line, const char *language, const char *screen,
                           const char *keys) {
    OSD_TEST_RUN_OK("osdsmith", "render", example(), "--lang", language, "--screen", screen,
                    "--keys", keys, "--video", BACKDROP, "-o", "want.ppm");
    osd_test_assert_pictures_equal(browser_picture(line), osd_test_scratch("want.ppm"), "report");
}

static void test_in_a_browser(void) {
    if (!browser_is_there())
        return;
    g_autofree char *xml = osd_test_read_with(example(), "name=\"desk-monitor\"",
                                              "name=\"&lt;/title>&lt;script>say(1)&lt;/script>\"");
    OSD_TEST_RUN_OK("osdsmith", "export", osd_test_write("t.osdproj", xml), "-o", "out");
    g_auto(GStrv) said = browser_run(
        "out/report.html",
        "await sayPicture();"
        "clickKeys('down,right,right'); await sayPicture();"
        "clickKeys('right,right'); say(find('#status').textContent);"
        "pick('language', 'de'); await sayPicture();"
        "type('ArrowDown'); type('ArrowRight'); type('ArrowDown'); type('Enter'); type('Escape');"
        "await sayPicture();"
        "pick('screen', 'setup'); clickKeys('down,enter'); say(find('#status').textContent);"
        "find('#time-out').click(); say(find('#status').textContent);"
        "location.hash = '#state-0'; await new Promise(resolve => onhashchange = resolve);"
        "await sayPicture();"
        "await Promise.all([...document.images].map(image => image.decode()));"
        "say(document.images.length); say(document.title.length);");
    g_assert_cmpuint(g_strv_length(said), ==, 10);
    assert_renders(said[0], "en", "main", "");
    assert_renders(said[1], "en", "main", "down,right*2");
    osd_test_assert_contains(said[2], "does not go further");
    assert_renders(said[3], "de", "main", "down");
    assert_renders(said[4], "de", "main", "down*2,right,down");
    g_assert_cmpstr(said[5], ==, "Screen “setup” in de. The firmware is asked to “factory_reset”.");
    g_assert_cmpstr(said[6], ==, "The OSD is closed.");
    assert_renders(said[7], "en", "main", "");
    g_assert_cmpstr(said[8], ==, "4");
    g_assert_cmpuint(g_ascii_strtoull(said[9], NULL, 10), ==,
                     strlen("</title><script>say(1)</script>"));
}

static void test_whole_vocabulary_in_a_browser(void) {
    static const struct {
        const char *script, *keys, *setting;
    } stages[] = {
        {"clickKeys('loud');", "loud", "theme=day"},
        {"find('#time-out').click(); clickKeys('up,enter');", "up,enter", "theme=day"},
        {"clickKeys('down,down,down');", "up,enter,down*3", "theme=day"},
        {"pick('screen', 'main'); pick('theme', 'night'); clickKeys('forth');", "down",
         "theme=night"},
        {"pick('screen', 'no-signal');", "menu", "lost=on"},
    };
    if (!browser_is_there())
        return;
    const char *project = osd_test_source("tests/bench/keys.osdproj");
    OSD_TEST_RUN_OK("osdsmith", "export", project, "-o", "out");
    g_autoptr(GString) script = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(stages); i++)
        g_string_append_printf(script, "%s await sayPicture();", stages[i].script);
    g_auto(GStrv) said = browser_run("out/report.html", script->str);
    g_assert_cmpuint(g_strv_length(said), ==, G_N_ELEMENTS(stages));
    for (gsize i = 0; i < G_N_ELEMENTS(stages); i++) {
        g_test_message("%s", stages[i].script);
        OSD_TEST_RUN_OK("osdsmith", "render", project, "--set", stages[i].setting, "--keys",
                        stages[i].keys, "--video", BACKDROP, "-o", "want.ppm");
        osd_test_assert_pictures_equal(browser_picture(said[i]), osd_test_scratch("want.ppm"),
                                       "report");
    }
}

/* Nothing else at hand reads an animated PNG. */
static void test_recording_in_a_browser(void) {
    if (!browser_is_there())
        return;
    OSD_TEST_RUN_OK("osdsmith", "render", example(), "--keys", "down,left", "--video", BACKDROP,
                    "--record", "t.png");
    g_autoptr(GBytes) png = osd_file_read(osd_test_scratch("t.png"), OSD_MEBIBYTE, NULL);
    g_autofree char *base64 = g_base64_encode(g_bytes_get_data(png, NULL), g_bytes_get_size(png));
    g_autofree char *script = g_strdup_printf(
        "const data = Uint8Array.from(atob('%s'), letter => letter.charCodeAt(0));"
        "const decoder = new ImageDecoder({data, type: 'image/png'});"
        "const canvas = Object.assign(document.createElement('canvas'), {width: 800, height: 600});"
        "for (const frameIndex of [0, 1, 2]) {"
        "  const {image} = await decoder.decode({frameIndex});"
        "  canvas.getContext('2d').drawImage(image, 0, 0);"
        "  say(canvas.toDataURL()); say(image.duration / 1000);"
        "}",
        base64);
    osd_test_write("empty.html", "<!DOCTYPE html><body>");
    g_auto(GStrv) said = browser_run("empty.html", script);
    g_assert_cmpuint(g_strv_length(said), ==, 6);
    assert_renders(said[0], "en", "main", "");
    assert_renders(said[2], "en", "main", "down");
    g_assert_cmpstr(said[3], ==, "700");
    assert_renders(said[4], "en", "main", "down,left");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "..", "projects", NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(files)) != NULL;) {
        g_autofree char *test = g_strconcat("/walk/", name, NULL);
        if (g_str_has_suffix(name, osd_test_long() ? ".osdproj" : "desk-monitor.osdproj"))
            g_test_add_data_func_full(test, g_build_filename(folder, name, NULL),
                                      test_follows_the_runtime, g_free);
    }
    g_test_add_data_func_full("/walk/whole-vocabulary",
                              g_test_build_filename(G_TEST_DIST, "bench", "keys.osdproj", NULL),
                              test_follows_the_runtime, g_free);
    g_test_add_func("/browser/report", test_in_a_browser);
    g_test_add_func("/browser/whole-vocabulary", test_whole_vocabulary_in_a_browser);
    g_test_add_func("/browser/recording", test_recording_in_a_browser);
    return g_test_run();
}
