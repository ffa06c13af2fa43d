#include "osd-command.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_auto(GStrv) operands = osd_command_parse(self, NULL, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = g_path_get_dirname(program != NULL ? program : ".");
    g_autofree char *editor = g_build_filename(folder, "osdsmith-editor", NULL);
    g_autofree char *project =
        operands[0] != NULL ? g_canonicalize_filename(operands[0], NULL) : NULL;
    execl(editor, editor, project, NULL);
    fprintf(stderr, "%s: error: cannot start the editor: %s\n", editor,
            errno == ENOENT ? "it is not installed; see 'osdsmith --help' for the other commands"
                            : g_strerror(errno));
    return OSD_EXIT_BAD_INPUT;
}

const OsdCommand osd_command_edit = {
    .name = "edit",
    .operands = "[PROJECT]",
    .summary = "Open the editor",
    .details = "The word 'edit' may be left out.",
    .max_operands = 1,
    .run = run,
};
