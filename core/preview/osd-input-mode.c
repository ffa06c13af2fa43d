#include "preview/osd-input-mode.h"

GStrv osd_build_enter_mode(OsdBuild *build, const OsdInputMode *mode, const char *const *settings) {
    const OsdSetting *role = build->project->roles[OSD_ROLE_INPUT_MODE];
    g_autoptr(GStrvBuilder) all = g_strv_builder_new();
    build->job->modeline = *osd_display_raster(build->job->display, mode);
    if (mode != NULL && role != NULL &&
        osd_named_find(role->options, "option", mode->named.id, NULL)) {
        g_autofree char *assignment = g_strconcat(role->named.id, "=", mode->named.id, NULL);
        g_strv_builder_add(all, assignment);
    }
    if (settings != NULL)
        g_strv_builder_addv(all, (const char **)settings);
    return g_strv_builder_end(all);
}
