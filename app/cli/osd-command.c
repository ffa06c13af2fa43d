#include "osd-command.h"

#include "base/osd-error.h"

#include <errno.h>
#include <stdio.h>

/* GLib leaves a "--" in place if a word after it looks like a flag. */
static GStrv copy_operands(char **words) {
    g_autoptr(GStrvBuilder) operands = g_strv_builder_new();
    for (; *words != NULL && !g_str_equal(*words, "--"); words++)
        g_strv_builder_add(operands, *words);
    if (*words != NULL)
        g_strv_builder_addv(operands, (const char **)words + 1);
    return g_strv_builder_end(operands);
}

GStrv osd_command_parse(const OsdCommand *self, const GOptionEntry *flags, char **arguments) {
    g_autofree char *program = g_strconcat("osdsmith ", self->name, NULL);
    g_set_prgname(program);
    g_autoptr(GOptionContext) context = g_option_context_new(self->operands);
    g_option_context_set_summary(context, self->summary);
    g_option_context_set_description(context, self->details);
    if (flags != NULL)
        g_option_context_add_main_entries(context, flags, NULL);

    g_auto(GStrv) words = g_strdupv(arguments);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse_strv(context, &words, &error)) {
        osd_command_wrong_call(self, "%s", error->message);
        return NULL;
    }
    g_auto(GStrv) operands = copy_operands(words + 1);
    const guint count = g_strv_length(operands);
    if (count < self->min_operands)
        osd_command_wrong_call(self, "it takes %s", self->operands);
    else if (count > self->max_operands)
        osd_command_wrong_call(self, "'%s' is one argument too many", operands[self->max_operands]);
    else
        return g_steal_pointer(&operands);
    return NULL;
}

OsdExit osd_command_wrong_call(const OsdCommand *self, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *program = g_strconcat("osdsmith ", self->name, NULL);
    g_autofree char *message = osd_message_format(OSD_SEVERITY_ERROR, program, 0, cause);
    fprintf(stderr, "%s\nTry '%s --help'.\n", message, program);
    return OSD_EXIT_WRONG_CALL;
}

OsdExit osd_command_fail(const OsdCommand *self, const char *path, const GError *error) {
    if (g_error_matches(error, OSD_ERROR, OSD_ERROR_USAGE))
        return osd_command_wrong_call(self, "%s", error->message);
    g_autoptr(GError) located = g_error_copy(error);
    osd_error_locate(&located, path, 0);
    fprintf(stderr, "%s\n", located->message);
    return OSD_EXIT_BAD_INPUT;
}

gboolean osd_command_flush(void) {
    const gboolean flushed = fflush(stdout) == 0;
    if (flushed && !ferror(stdout))
        return TRUE;
    fprintf(stderr, "osdsmith: error: cannot write the output: %s\n",
            flushed ? "part of it is lost" : g_strerror(errno));
    clearerr(stdout);
    return FALSE;
}

OsdExit osd_command_report(const OsdDiagnostics *diagnostics) {
    /* Where both streams go to one file, the messages come after the output. */
    const gboolean written = osd_command_flush();
    g_autofree char *text = osd_diagnostics_to_text(diagnostics);
    fputs(text, stderr);
    return written && osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR) == 0
               ? OSD_EXIT_DONE
               : OSD_EXIT_BAD_INPUT;
}

OsdExit osd_command_report_sorted(OsdDiagnostics *diagnostics) {
    osd_diagnostics_sort(diagnostics);
    return osd_command_report(diagnostics);
}
