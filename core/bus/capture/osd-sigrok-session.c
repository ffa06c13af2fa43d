#include "bus/capture/osd-sigrok-session.h"

#include "base/osd-error.h"

#include <errno.h>
#include <signal.h>
#include <sys/wait.h>

struct OsdSigrokSession {
    GPid child;       /* 0 once it has ended. */
    FILE *complaints; /* Its stderr: a file, so that it never waits for us to read it. */
};

static int await_child(OsdSigrokSession *self) {
    int status = 0;
    while (self->child != 0 && waitpid(self->child, &status, 0) < 0 && errno == EINTR)
        continue;
    self->child = 0;
    return status;
}

void osd_sigrok_session_free(OsdSigrokSession *self) {
    if (self->child != 0)
        kill(self->child, SIGKILL);
    await_child(self);
    g_clear_pointer(&self->complaints, fclose);
    g_free(self);
}

static gboolean fail_with_complaint(OsdSigrokSession *self, GError **error) {
    char complaint[200] = "";
    if (fseek(self->complaints, 0, SEEK_SET) != 0 ||
        fgets(complaint, sizeof complaint, self->complaints) == NULL)
        g_strlcpy(complaint, "it gives no samples", sizeof complaint);
    return osd_fail(
        error, "sigrok-cli cannot read it as a session (%s); from another analyser, export CSV",
        g_strstrip(complaint));
}

gboolean osd_sigrok_session_check(OsdSigrokSession *self, GError **error) {
    return await_child(self) == 0 || fail_with_complaint(self, error);
}

/* libsigrok 0.5 dumps the wrong channels unless all are on, so this lists them for its -C. NULL if
 * there is no such list. */
static char *list_channels(const char *path) {
    const char *const arguments[] = {"sigrok-cli", "-i", path, "--show", NULL};
    g_autofree char *shown = NULL;
    if (!g_spawn_sync(NULL, (char **)arguments, NULL,
                      G_SPAWN_SEARCH_PATH | G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL, &shown, NULL,
                      NULL, NULL))
        return NULL;
    g_auto(GStrv) lines = g_strsplit(shown, "\n", -1);
    g_autoptr(GString) list = g_string_new(NULL);
    for (char **line = lines; *line != NULL; line++) {
        if (!g_str_has_prefix(*line, "- ") || !g_str_has_suffix(*line, ": logic"))
            continue;
        *strrchr(*line, ':') = '\0';
        const char *name = *line + strlen("- ");
        if (strpbrk(name, ",=-") != NULL)
            return NULL;
        g_string_append_printf(list, "%s%s", list->len > 0 ? "," : "", name);
    }
    return list->len > 0 ? g_strdup(list->str) : NULL;
}

static FILE *start_child(OsdSigrokSession *self, const char *path, GError **error) {
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *channels = list_channels(absolute);
    const char *const arguments[] = {
        "sigrok-cli", "-i", absolute, "-O", "vcd", channels != NULL ? "-C" : NULL, channels, NULL};
    int output = -1;
    g_autoptr(GError) cause = NULL;
    if (g_spawn_async_with_pipes_and_fds(NULL, arguments, NULL,
                                         G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD |
                                             G_SPAWN_STDIN_FROM_DEV_NULL,
                                         NULL, NULL, -1, -1, fileno(self->complaints), NULL, NULL,
                                         0, &self->child, NULL, &output, NULL, &cause))
        return fdopen(output, "rb");
    osd_fail(error, "a sigrok session needs the program sigrok-cli: %s", cause->message);
    return NULL;
}

OsdSigrokSession *osd_sigrok_session_open(const char *path, OsdLineStream **lines, GError **error) {
    g_autoptr(OsdSigrokSession) self = g_new0(OsdSigrokSession, 1);
    self->complaints = tmpfile();
    if (self->complaints == NULL) {
        osd_fail(error, "cannot make a temporary file: %s", g_strerror(errno));
        return NULL;
    }
    FILE *output = start_child(self, path, error);
    *lines = output != NULL ? osd_line_stream_new(output, error) : NULL;
    if (*lines == NULL)
        return NULL;
    if (osd_line_stream_begins_with(*lines, "$"))
        return g_steal_pointer(&self);
    g_clear_pointer(lines, osd_line_stream_free);
    await_child(self);
    fail_with_complaint(self, error);
    return NULL;
}
