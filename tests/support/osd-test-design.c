#include "osd-test-design.h"

#include "chip/osd-chip-host.h"
#include "font/osd-font.h"
#include "osd-test.h"

enum { WIDTH = 12, HEIGHT = 18, DOTS = WIDTH * HEIGHT };

/* The helpers here read cells back by their colours, at one pixel a dot. */
static gboolean can_be_read_back(const OsdChip *chip) {
    return chip->compiler != NULL && osd_chip_dot_pixels(chip) == 1;
}

void osd_test_add_for_chips(const char *prefix, GTestDataFunc test) {
    for (guint i = 0; i < osd_chip_count(); i++) {
        g_autofree char *path = g_strconcat(prefix, "/", osd_chip_get(i)->id, NULL);
        if (can_be_read_back(osd_chip_get(i)))
            g_test_add_data_func(path, osd_chip_get(i)->id, test);
    }
}

char *osd_test_project(const char *body) {
    GString *xml = g_string_new("<osdproject languages='en de'>");
    for (guint i = 0; i < osd_chip_count(); i++) {
        if (can_be_read_back(osd_chip_get(i)))
            g_string_append_printf(xml, "<target chip='%s' panel='vga'/>", osd_chip_get(i)->id);
    }
    g_string_append_printf(xml,
                           "<colour id='white' rgb='ffffff'/><colour id='blue' rgb='0000ff'/>"
                           "<colour id='yellow' rgb='ffff00'/><colour id='red' rgb='ff0000'/>"
                           "<colour id='green' rgb='00ff00'/><colour id='black' rgb='000000'/>\n"
                           "%s\n</osdproject>\n",
                           body);
    return g_string_free(xml, FALSE);
}

OsdBuild *osd_test_build(const char *xml, const char *chip, char **messages) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(osd_test_write("t.osdproj", xml), diagnostics);
    const OsdTarget *target =
        project != NULL ? osd_project_find_target(project, chip, diagnostics) : NULL;
    OsdBuild *build = target != NULL ? osd_build_new(project, target, NULL, diagnostics) : NULL;
    g_autofree char *text = osd_diagnostics_to_text(diagnostics);
    if (messages != NULL)
        *messages = g_steal_pointer(&text);
    else if (osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR) > 0)
        g_error("%s\ndoes not build for %s:\n%s", xml, chip, text);
    return build;
}

void osd_test_press(OsdPreview *preview, const OsdBuild *build, const char *keys) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GArray) steps = osd_key_list_parse(build->project, keys, &error);
    g_assert_no_error(error);
    osd_key_list_play(steps, preview);
}

OsdPreview *osd_test_play(OsdBuild *build, const char *keys) {
    OsdPreview *preview = osd_preview_new(build, NULL);
    osd_preview_open(preview, build->project->start);
    osd_test_press(preview, build, keys != NULL ? keys : "");
    return preview;
}

OsdFrame *osd_test_frame(OsdPreview *preview, const OsdBuild *build) {
    const OsdModeline *modeline = &build->job->modeline;
    OsdFrame *frame = osd_frame_new(modeline->h.active, modeline->v.active, OSD_TEST_VIDEO);
    osd_preview_draw(preview, frame);
    return frame;
}

OsdRect osd_test_screen_rect(OsdPreview *preview, const OsdBuild *build) {
    const OsdScene *scene = osd_build_sheet(build, osd_preview_screen(preview)->named.index,
                                            osd_preview_language(preview)->named.index)
                                ->scene;
    return (OsdRect){scene->place.x - (int)scene->bounds.col * WIDTH,
                     scene->place.y - (int)scene->bounds.row * HEIGHT,
                     (int)scene->grid->cols * WIDTH, (int)scene->grid->rows * HEIGHT};
}

static OsdRgb dot_at(const OsdFrame *frame, OsdRect screen, guint col, guint row, guint dot) {
    return osd_frame_row(frame, screen.y + row * HEIGHT +
                                    dot / WIDTH)[screen.x + col * WIDTH + dot % WIDTH];
}

static void learn_font(GHashTable *shapes, const char *source) {
    g_autoptr(OsdFont) font = osd_font_load(source, NULL, NULL, NULL);
    for (guint i = osd_font_length(font); i-- > 0;) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        guint8 dots[DOTS] = {0};
        gunichar least = G_MAXUINT;
        for (guint j = 0; j < glyph->code_count; j++)
            least = MIN(least, glyph->codes[j]);
        if (glyph->code_count > 0 && osd_font_place(font, glyph, WIDTH, HEIGHT, dots))
            g_hash_table_insert(shapes, g_bytes_new(dots, DOTS), GUINT_TO_POINTER(least));
    }
}

static gunichar recognise(const guint8 *dots) {
    static GHashTable *shapes;
    if (shapes == NULL) {
        shapes =
            g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
        learn_font(shapes, "builtin:icons");
        learn_font(shapes, "builtin:bold");
        learn_font(shapes, "builtin:sans");
    }
    const guint8 *track = dots + (gsize)(HEIGHT / 2) * WIDTH;
    const guint8 *block = track - (gsize)3 * WIDTH;
    if (memchr(track, 0, WIDTH) == NULL)
        return memchr(block, 0, WIDTH) == NULL ? '=' : memchr(block, 1, WIDTH) == NULL ? '-' : '+';
    g_autoptr(GBytes) key = g_bytes_new_static(dots, DOTS);
    const gunichar found = GPOINTER_TO_UINT(g_hash_table_lookup(shapes, key));
    return found != 0 ? found : '?';
}

char *osd_test_read_screen(OsdPreview *preview, const OsdBuild *build) {
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    if (osd_preview_screen(preview) == NULL) {
        g_autoptr(OsdFrame) video = osd_frame_new(frame->width, frame->height, OSD_TEST_VIDEO);
        return g_strdup(osd_frame_equal(frame, video) ? "closed" : "closed, but showing");
    }
    const OsdRect screen = osd_test_screen_rect(preview, build);
    GString *text = g_string_new(NULL);
    for (guint row = 0; row < (guint)screen.height / HEIGHT; row++) {
        for (guint col = 0; col < (guint)screen.width / WIDTH; col++) {
            guint8 dots[DOTS];
            for (guint dot = 0; dot < DOTS; dot++)
                dots[dot] =
                    dot_at(frame, screen, col, row, dot) != dot_at(frame, screen, col, row, 0);
            g_string_append_unichar(text, recognise(dots));
        }
        while (text->len > 0 && text->str[text->len - 1] == ' ')
            g_string_truncate(text, text->len - 1);
        g_string_append_c(text, '\n');
    }
    return g_strchomp(g_string_free(text, FALSE));
}

OsdRgb osd_test_paper_at(OsdPreview *preview, const OsdBuild *build, guint col, guint row) {
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    return dot_at(frame, osd_test_screen_rect(preview, build), col, row, 0);
}

OsdRgb osd_test_ink_at(OsdPreview *preview, const OsdBuild *build, guint col, guint row) {
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    const OsdRect screen = osd_test_screen_rect(preview, build);
    for (guint dot = 1; dot < DOTS; dot++) {
        if (dot_at(frame, screen, col, row, dot) != dot_at(frame, screen, col, row, 0))
            return dot_at(frame, screen, col, row, dot);
    }
    return OSD_CLEAR;
}

const OsdSetting *osd_test_setting(const OsdBuild *build, const char *id) {
    g_autoptr(GError) error = NULL;
    const OsdNamed *named = osd_named_find(build->project->settings, "setting", id, &error);
    g_assert_no_error(error);
    return (const OsdSetting *)named;
}
