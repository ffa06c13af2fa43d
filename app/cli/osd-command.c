#include "osd-command.h"

#include "base/osd-error.h"

#include <stdio.h>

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
    char **operands = words + (g_strcmp0(words[1], "--") == 0 ? 2 : 1);
    const guint count = g_strv_length(operands);
    if (count < self->min_operands)
        osd_command_wrong_call(self, "it takes %s", self->operands);
    else if (count > self->max_operands)
        osd_command_wrong_call(self, "'%s' is one argument too many", operands[self->max_operands]);
    else
        return g_strdupv(operands);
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

OsdExit osd_command_report(const OsdDiagnostics *diagnostics) {
    g_autofree char *text = osd_diagnostics_to_text(diagnostics);
    fputs(text, stderr);
    return osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR) > 0 ? OSD_EXIT_BAD_INPUT
                                                                      : OSD_EXIT_DONE;
}
