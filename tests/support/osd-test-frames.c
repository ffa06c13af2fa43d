#include "osd-test-frames.h"

#include "bus/osd-replay.h"

enum { WRONG = 0xff00ff };

static gboolean has_pixel(const OsdFrame *frame, guint x, guint y) {
    return x < frame->width && y < frame->height;
}

/* The pixels that agree are dimmed. Describes those that do not in `text`. */
static OsdFrame *make_diff(const OsdFrame *actual, const OsdFrame *expected, GString *text) {
    OsdFrame *diff = osd_frame_new(actual->width, actual->height, WRONG);
    guint count = 0;
    for (guint y = 0; y < diff->height; y++) {
        for (guint x = 0; x < diff->width && has_pixel(expected, x, y); x++) {
            const OsdRgb is = osd_frame_row(actual, y)[x];
            const OsdRgb should = osd_frame_row(expected, y)[x];
            if (is == should)
                osd_frame_row(diff, y)[x] = is >> 2 & 0x3f3f3f;
            else if (count++ == 0)
                g_string_append_printf(text, "(%u, %u) is %06x, not %06x; ", x, y, is, should);
        }
    }
    g_string_append_printf(text, "%u pixels differ; the size is %u×%u and should be %u×%u", count,
                           actual->width, actual->height, expected->width, expected->height);
    return diff;
}

static void save(const OsdFrame *frame, const char *stem, const char *role) {
    g_autofree char *path = g_strdup_printf("%s.%s.png", stem, role);
    g_autoptr(GError) error = NULL;
    if (!osd_frame_save(frame, path, &error))
        g_test_message("%s: %s", path, error->message);
}

void osd_test_assert_frames_equal(const OsdFrame *actual, const OsdFrame *expected,
                                  const char *name) {
    if (osd_frame_equal(actual, expected))
        return;
    g_autofree char *folder = g_test_build_filename(G_TEST_BUILT, "failures", NULL);
    g_autofree char *file = g_strdelimit(g_strdup(name), "/ ", '-');
    g_autofree char *stem = g_build_filename(folder, file, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(OsdFrame) diff = make_diff(actual, expected, text);
    g_mkdir_with_parents(folder, 0777);
    save(actual, stem, "actual");
    save(expected, stem, "expected");
    save(diff, stem, "diff");
    g_error("%s: %s. See %s.diff.png", name, text->str, stem);
}

void osd_test_assert_pictures_equal(const char *actual_path, const char *expected_path,
                                    const char *name) {
    g_autoptr(OsdFrame) actual = osd_test_load_frame(actual_path);
    g_autoptr(OsdFrame) expected = osd_test_load_frame(expected_path);
    osd_test_assert_frames_equal(actual, expected, name);
}

OsdFrame *osd_test_load_frame(const char *path) {
    g_autoptr(GError) error = NULL;
    OsdFrame *frame = osd_frame_load(path, &error);
    if (frame == NULL)
        g_error("%s: %s", path, error->message);
    return frame;
}

OsdFrame *osd_test_replay(const char *trace_path) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    OsdFrame *frame = osd_replay(trace_path, NULL, diagnostics);
    g_autofree char *messages = osd_diagnostics_to_text(diagnostics);
    if (frame == NULL)
        g_error("%s", messages);
    return frame;
}
