/* The X server and the editor: starting them, asking them, and ending them. */
#include "desktop-session.h"

#include "probe/probe.h"

#include <X11/XWDFile.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <glib-unix.h>
#include <linux/capability.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/resource.h>

enum { PATIENCE_SECONDS = 90, PAUSE_US = 30000 };

static struct {
    GSubprocess *server, *editor;
    int requests;
    FILE *answers;
    DesktopOptions options;
} desktop;

static int patience_seconds(void) {
    const char *given = g_getenv("OSD_TEST_PATIENCE");
    return given != NULL ? (int)g_ascii_strtoll(given, NULL, 10) : PATIENCE_SECONDS;
}

gboolean desktop_is_patient(gint64 *start_us) {
    if (*start_us == 0)
        *start_us = g_get_monotonic_time();
    g_usleep(PAUSE_US);
    return (g_get_monotonic_time() - *start_us) / G_USEC_PER_SEC < patience_seconds();
}

/* A failed test aborts, and must leave no program behind. */
static void prepare_child(gpointer data) {
    const DesktopOptions *options = data;
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    if (options != NULL && options->obeys_permissions)
        prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE);
    if (options != NULL && options->file_size_limit > 0) {
        (void)signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE,
                  &(struct rlimit){options->file_size_limit, options->file_size_limit});
    }
}

static void start_server(DesktopOptions options) {
    g_autofree char *size =
        g_strdup_printf("%ux%ux24", options.width * options.scale, options.height * options.scale);
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(
        G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
    g_subprocess_launcher_set_child_setup(launcher, prepare_child, NULL, NULL);
    g_autoptr(GError) error = NULL;
    desktop.server = g_subprocess_launcher_spawn(
        launcher, &error, "Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-nocursor",
        "-r", "-extension", "GLX", "-fbdir", osd_test_scratch(""), "-screen", "0", size, NULL);
    g_assert_no_error(error);
    g_autoptr(GDataInputStream) output =
        g_data_input_stream_new(g_subprocess_get_stdout_pipe(desktop.server));
    g_autofree char *number = g_data_input_stream_read_line(output, NULL, NULL, NULL);
    g_assert_nonnull(number);
    g_autofree char *display = g_strconcat(":", number, NULL);
    g_setenv("DISPLAY", display, TRUE);
}

static void write_gtk_settings(gboolean dark) {
    g_mkdir_with_parents(osd_test_scratch(".config/gtk-3.0"), 0700);
    g_autofree char *text = g_strdup_printf("[Settings]\n"
                                            "gtk-enable-animations=0\n"
                                            "gtk-cursor-blink=0\n"
                                            "gtk-double-click-time=0\n"
                                            "gtk-font-name=Sans 10\n"
                                            "gtk-application-prefer-dark-theme=%d\n",
                                            dark);
    osd_test_write(".config/gtk-3.0/settings.ini", text);
}

static void write_preferences(const char *video) {
    g_mkdir_with_parents(osd_test_scratch(".config/osdsmith"), 0700);
    g_autofree char *text =
        g_strdup_printf("[Editor]\nvideo=%s\n", video != NULL ? video : "000000");
    osd_test_write(".config/osdsmith/editor.ini", text);
}

static void set_environment(GSubprocessLauncher *launcher, guint scale) {
    g_autofree char *scale_text = g_strdup_printf("%u", scale);
    const char *const environment[][2] = {
        {"G_DEBUG", "fatal-warnings"},
        {"GDK_BACKEND", "x11"},
        {"GDK_GL", "disable"},
        {"GDK_SCALE", scale_text},
        {"GTK_MODULES", DESKTOP_PROBE},
        {"NO_AT_BRIDGE", "1"},
        {"GSETTINGS_BACKEND", "memory"},
        {"DBUS_SESSION_BUS_ADDRESS", "disabled:"},
        {"LC_ALL", "C.UTF-8"},
        {"HOME", osd_test_scratch("")},
        {"TMPDIR", osd_test_scratch("")},
        {"XDG_DATA_HOME", osd_test_scratch(".data")},
        {"XDG_STATE_HOME", osd_test_scratch(".state")},
        {"XDG_CONFIG_HOME", osd_test_scratch(".config")},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(environment); i++)
        g_subprocess_launcher_setenv(launcher, environment[i][0], environment[i][1], TRUE);
}

static void start_editor(const char *project) {
    int requests[2];
    int answers[2];
    g_assert_true(g_unix_open_pipe(requests, FD_CLOEXEC, NULL));
    g_assert_true(g_unix_open_pipe(answers, FD_CLOEXEC, NULL));
    desktop.requests = requests[1];
    desktop.answers = fdopen(answers[0], "r");
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_NONE);
    g_subprocess_launcher_take_fd(launcher, requests[0], PROBE_REQUEST_FD);
    g_subprocess_launcher_take_fd(launcher, answers[1], PROBE_ANSWER_FD);
    g_subprocess_launcher_set_child_setup(launcher, prepare_child, &desktop.options, NULL);
    g_subprocess_launcher_set_cwd(launcher, osd_test_scratch(""));
    set_environment(launcher, desktop.options.scale);
    g_autoptr(GError) error = NULL;
    desktop.editor =
        g_subprocess_launcher_spawn(launcher, &error, osd_test_program(), project, NULL);
    g_assert_no_error(error);
}

/* Signal 0 only waits. */
static void end_editor(int signal_number) {
    if (signal_number != 0)
        g_subprocess_send_signal(desktop.editor, signal_number);
    g_subprocess_wait(desktop.editor, NULL, NULL);
    g_assert_cmpint(g_subprocess_get_status(desktop.editor), ==, signal_number);
    g_clear_object(&desktop.editor);
    close(desktop.requests);
    (void)fclose(desktop.answers);
}

void desktop_kill(void) {
    desktop_ask("look", "", "");
    end_editor(SIGKILL);
}

void desktop_expect_exit(void) {
    DESKTOP_AWAIT(!desktop_has(""), "the editor did not end");
    end_editor(0);
}

GPid desktop_editor_pid(void) {
    return (GPid)g_ascii_strtoll(g_subprocess_get_identifier(desktop.editor), NULL, 10);
}

static void close_desktop(gpointer unused) {
    if (desktop.editor != NULL)
        desktop_kill();
    g_subprocess_send_signal(desktop.server, SIGTERM);
    g_subprocess_wait(desktop.server, NULL, NULL);
    g_clear_object(&desktop.server);
}

void desktop_open_with(const char *project, DesktopOptions options) {
    g_assert_null(desktop.editor);
    (void)signal(SIGPIPE, SIG_IGN);
    if (options.width == 0) {
        options.width = 1280;
        options.height = 720;
    }
    options.scale = MAX(options.scale, 1);
    desktop.options = options;
    write_gtk_settings(options.dark);
    if (desktop.server == NULL) {
        write_preferences(options.video);
        start_server(options);
        g_test_queue_destroy(close_desktop, NULL);
    }
    start_editor(project);
    desktop_do("mousemove 0 0");
    desktop_find("");
}

void desktop_open(const char *project) {
    desktop_open_with(project, (DesktopOptions){0});
}

const char *desktop_open_copy(const char *source) {
    char *text = osd_test_read(osd_test_source(source));
    g_test_queue_free(text);
    desktop_open(osd_test_write(DESKTOP_COPY, text));
    return text;
}

DesktopAnswer desktop_ask(const char *verb, const char *name, const char *argument) {
    g_autoptr(GVariant) request =
        g_variant_ref_sink(g_variant_new(PROBE_REQUEST, verb, name, argument));
    g_autofree char *question = g_variant_print(request, FALSE);
    dprintf(desktop.requests, "%s\n", question);
    if (poll(&(struct pollfd){fileno(desktop.answers), POLLIN, 0}, 1, PATIENCE_SECONDS * 1000) == 0)
        g_error("the editor does not answer %s", question);
    g_autofree char *line = NULL;
    size_t size = 0;
    DesktopAnswer answer = {.text = ""};
    if (getline(&line, &size, desktop.answers) < 0) {
        g_subprocess_wait(desktop.editor, NULL, NULL);
        if (!g_subprocess_get_successful(desktop.editor))
            g_error("the editor has crashed, or printed a warning");
        return answer;
    }
    g_autoptr(GVariant) words = g_variant_parse(NULL, line, NULL, NULL, NULL);
    char *text = NULL;
    g_variant_get(words, PROBE_ANSWER, &answer.is_found, &answer.is_sensitive, &answer.is_active,
                  &answer.place.x, &answer.place.y, &answer.place.width, &answer.place.height,
                  &text);
    g_test_queue_free(text);
    answer.text = text;
    return answer;
}

OsdFrame *desktop_read_screen(void) {
    g_autoptr(GMappedFile) file = g_mapped_file_new(osd_test_scratch("Xvfb_screen0"), FALSE, NULL);
    const char *bytes = g_mapped_file_get_contents(file);
    XWDFileHeader header;
    memcpy(&header, bytes, sizeof header);
    bytes += GUINT32_FROM_BE(header.header_size) + GUINT32_FROM_BE(header.ncolors) * sz_XWDColor;
    OsdFrame *frame = osd_frame_new(GUINT32_FROM_BE(header.pixmap_width),
                                    GUINT32_FROM_BE(header.pixmap_height), 0);
    const gsize count = (gsize)frame->width * frame->height;
    memcpy(frame->pixels, bytes, count * sizeof(OsdRgb));
    for (gsize i = 0; i < count; i++)
        frame->pixels[i] &= 0xffffff;
    return frame;
}

void desktop_fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_mkdir_with_parents(g_test_get_filename(G_TEST_BUILT, "failures", NULL), 0777);
    const char *picture = g_test_get_filename(G_TEST_BUILT, "failures", "desktop.png", NULL);
    desktop_screenshot(picture);
    (void)fputs(desktop_names(), stderr);
    g_error("%s; see %s", cause, picture);
}
