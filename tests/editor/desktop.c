#include "desktop.h"

#include "osd-test-frames.h"

#include <gio/gio.h>
#include <signal.h>
#include <sys/prctl.h>

enum { PATIENCE_SECONDS = 60, PAUSE_US = 50000 };

struct Desktop {
    GSubprocess *server, *editor;
};

/* A failed test aborts, and must leave no program behind. */
static void end_with_parent(gpointer data) {
    prctl(PR_SET_PDEATHSIG, SIGTERM);
}

static GSubprocess *start(GSubprocessFlags flags, const char *const *arguments) {
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(flags);
    g_subprocess_launcher_set_child_setup(launcher, end_with_parent, NULL, NULL);
    const char *const environment[][2] = {
        {"G_DEBUG", "fatal-warnings"},
        {"GDK_BACKEND", "x11"},
        {"GDK_SCALE", "1"},
        {"NO_AT_BRIDGE", "1"},
        {"GSETTINGS_BACKEND", "memory"},
        {"LC_ALL", "C.UTF-8"},
        {"XDG_DATA_HOME", osd_test_scratch("data")},
        {"XDG_STATE_HOME", osd_test_scratch("state")},
        {"XDG_CONFIG_HOME", osd_test_scratch("config")},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(environment); i++)
        g_subprocess_launcher_setenv(launcher, environment[i][0], environment[i][1], TRUE);
    g_autoptr(GError) error = NULL;
    GSubprocess *process = g_subprocess_launcher_spawnv(launcher, arguments, &error);
    g_assert_no_error(error);
    return process;
}

Desktop *desktop_open(const char *project) {
    Desktop *self = g_new0(Desktop, 1);
    self->server = start(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE,
                         (const char *const[]){"Xvfb", "-displayfd", "1", "-noreset", "-nolisten",
                                               "tcp", "-screen", "0", "1280x720x24", NULL});
    g_autoptr(GDataInputStream) output =
        g_data_input_stream_new(g_subprocess_get_stdout_pipe(self->server));
    g_autofree char *number = g_data_input_stream_read_line(output, NULL, NULL, NULL);
    g_assert_nonnull(number);
    g_autofree char *display = g_strconcat(":", number, NULL);
    g_setenv("DISPLAY", display, TRUE);
    const char *program = g_test_get_filename(G_TEST_BUILT, "..", "app", "osdsmith", NULL);
    self->editor = start(G_SUBPROCESS_FLAGS_NONE, (const char *const[]){program, project, NULL});
    /* With no window manager, the keys go to the window under the pointer. */
    desktop_do("search --sync --onlyvisible --class osdsmith mousemove 500 100");
    return self;
}

static void stop(GSubprocess *process) {
    g_subprocess_send_signal(process, SIGTERM);
    g_subprocess_wait(process, NULL, NULL);
}

void desktop_close(Desktop *self) {
    stop(self->editor);
    g_assert_true(g_subprocess_get_if_signaled(self->editor));
    g_assert_cmpint(g_subprocess_get_term_sig(self->editor), ==, SIGTERM);
    stop(self->server);
    g_object_unref(self->editor);
    g_object_unref(self->server);
    g_free(self);
}

void desktop_do(const char *script) {
    g_autofree char *line = g_strdup_printf("timeout %d xdotool %s", PATIENCE_SECONDS, script);
    g_auto(GStrv) words = g_strsplit(line, " ", -1);
    osd_test_spawn_ok((const char *const *)words);
}

static gboolean shows_at(const OsdFrame *screen, const OsdFrame *part, guint x, guint y) {
    for (guint row = 0; row < part->height; row++) {
        if (memcmp(osd_frame_row(screen, y + row) + x, osd_frame_row(part, row),
                   part->width * sizeof(OsdRgb)) != 0)
            return FALSE;
    }
    return TRUE;
}

static gboolean shows(const OsdFrame *part) {
    OSD_TEST_RUN_OK("import", "-window", "root", "-depth", "8", "screen.ppm");
    g_autoptr(OsdFrame) screen = osd_test_load_frame(osd_test_scratch("screen.ppm"));
    for (guint y = 0; y + part->height <= screen->height; y++) {
        for (guint x = 0; x + part->width <= screen->width; x++) {
            if (shows_at(screen, part, x, y))
                return TRUE;
        }
    }
    return FALSE;
}

void desktop_expect(const char *picture) {
    OSD_TEST_RUN_OK("convert", picture, "-trim", "+repage", "-depth", "8", "part.ppm");
    g_autoptr(OsdFrame) part = osd_test_load_frame(osd_test_scratch("part.ppm"));
    g_assert_cmpuint(part->width, >, 1);
    g_autoptr(GTimer) timer = g_timer_new();
    while (!shows(part)) {
        if (g_timer_elapsed(timer, NULL) > PATIENCE_SECONDS)
            g_error("%s does not show %s", osd_test_scratch("screen.ppm"), picture);
        g_usleep(PAUSE_US);
    }
}

void desktop_expect_file(const char *name) {
    g_autoptr(GTimer) timer = g_timer_new();
    while (!g_file_test(osd_test_scratch(name), G_FILE_TEST_EXISTS)) {
        if (g_timer_elapsed(timer, NULL) > PATIENCE_SECONDS)
            g_error("%s was not written", name);
        g_usleep(PAUSE_US);
    }
}
