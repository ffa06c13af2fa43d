/* Errors, warnings and notes, collected so that one run can report them all. */
#pragma once

#include <glib.h>

typedef enum {
    OSD_SEVERITY_NOTE,
    OSD_SEVERITY_WARNING,
    OSD_SEVERITY_ERROR,
} OsdSeverity;

typedef struct {
    OsdSeverity severity;
    char *path;
    guint line; /* From 1; 0 stands for the whole file. */
    char *cause;
} OsdDiagnostic;

typedef struct OsdDiagnostics OsdDiagnostics;

OsdDiagnostics *osd_diagnostics_new(void);
void osd_diagnostics_free(OsdDiagnostics *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdDiagnostics, osd_diagnostics_free)

/* Adds a message unless the same one is there. `self` may be NULL, to drop it. */
void osd_diagnostics_add(OsdDiagnostics *self, OsdSeverity severity, const char *path, guint line,
                         const char *format, ...) G_GNUC_PRINTF(5, 6);
void osd_diagnostics_add_valist(OsdDiagnostics *self, OsdSeverity severity, const char *path,
                                guint line, const char *format, va_list arguments)
    G_GNUC_PRINTF(5, 0);

/* Adds an error at the place that it names, or else as one about all of `path`. */
void osd_diagnostics_add_error(OsdDiagnostics *self, const char *path, const GError *error);

guint osd_diagnostics_length(const OsdDiagnostics *self);
const OsdDiagnostic *osd_diagnostics_get(const OsdDiagnostics *self, guint index);
guint osd_diagnostics_count(const OsdDiagnostics *self, OsdSeverity severity);

/* Orders the messages by file and line, notes last; those of one line keep their order. */
void osd_diagnostics_sort(OsdDiagnostics *self);

/* Every message, a line each. Free with g_free(). */
char *osd_diagnostics_to_text(const OsdDiagnostics *self);

const char *osd_severity_name(OsdSeverity severity);

/* "file:line: error: cause", always one line of UTF-8. Free with g_free(). */
char *osd_message_format(OsdSeverity severity, const char *path, guint line, const char *cause);
