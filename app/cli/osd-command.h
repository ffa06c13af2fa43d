/* What the commands of `osdsmith` share: their table row, their flags and their exit. */
#pragma once

#include "base/osd-diagnostics.h"

typedef enum {
    OSD_EXIT_DONE = 0,
    OSD_EXIT_BAD_INPUT = 1,
    OSD_EXIT_WRONG_CALL = 2,
} OsdExit;

#define OSD_VIDEO_HELP "RRGGBB, an image file, or bars, checker, gradient, grid, photo or ramp"

typedef struct OsdCommand OsdCommand;
struct OsdCommand {
    const char *name;     /* One word, or two ("font info"). */
    const char *operands; /* As --help shows them: "PROJECT -o OUT". */
    const char *summary;
    const char *details; /* The end of --help; may be NULL. */
    guint min_operands, max_operands;
    /* `arguments` begin with the command's last word. */
    OsdExit (*run)(const OsdCommand *self, char **arguments);
};

extern const OsdCommand osd_command_new, osd_command_check, osd_command_render, osd_command_export;
extern const OsdCommand osd_command_chips, osd_command_panels, osd_command_replay, osd_command_run;
extern const OsdCommand osd_command_edit, osd_command_font_info, osd_command_font_convert;
extern const OsdCommand osd_command_takeover;
extern const OsdCommand osd_command_strings_export, osd_command_strings_import;

/* Reads the flags, and answers --help by exiting. Returns the operands, or NULL once it has
 * reported a wrong call. `flags` may be NULL. Free with g_strfreev(). */
GStrv osd_command_parse(const OsdCommand *self, const GOptionEntry *flags, char **arguments);

/* Each prints to stderr, and returns the status to exit with. */
OsdExit osd_command_wrong_call(const OsdCommand *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* An error that has no place yet is put down to `path`. */
OsdExit osd_command_fail(const OsdCommand *self, const char *path, const GError *error);
OsdExit osd_command_report(const OsdDiagnostics *diagnostics);
/* The same, in the order of files and lines. */
OsdExit osd_command_report_sorted(OsdDiagnostics *diagnostics);

/* Flushes stdout. FALSE once it has reported that some of the output is lost. */
gboolean osd_command_flush(void);
