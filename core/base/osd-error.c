#include "base/osd-error.h"

#include "base/osd-diagnostics.h"

GQuark osd_error_quark(void) {
    return g_quark_from_static_string("osd-error");
}

gboolean osd_fail(GError **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error_literal(error, OSD_ERROR, OSD_ERROR_INVALID, cause);
    return FALSE;
}

gboolean osd_fail_at(GError **error, const char *path, guint line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *message = osd_message_format(OSD_SEVERITY_ERROR, path, line, cause);
    g_set_error_literal(error, OSD_ERROR, OSD_ERROR_LOCATED, message);
    return FALSE;
}

gboolean osd_error_locate(GError **error, const char *path, guint line) {
    if (error == NULL || *error == NULL || g_error_matches(*error, OSD_ERROR, OSD_ERROR_LOCATED))
        return FALSE;
    g_autoptr(GError) bare = g_steal_pointer(error);
    return osd_fail_at(error, path, line, "%s", bare->message);
}
