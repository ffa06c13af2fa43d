#include "preview/osd-shot.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "video/osd-video.h"

gboolean osd_shot_is_pseudo(const OsdShot *self, const OsdProject *project) {
    return self->language != NULL && g_ascii_strcasecmp(self->language, OSD_PSEUDO_LANGUAGE) == 0 &&
           osd_project_find_language(project, self->language, NULL) == NULL;
}

static gboolean parse_value(const OsdSetting *setting, const char *text, int *value,
                            GError **error) {
    if (setting->options != NULL) {
        const OsdNamed *option = osd_named_find(setting->options, "option", text, error);
        *value = option != NULL ? (int)option->index : 0;
        return option != NULL;
    }
    gint64 number = 0;
    if (!g_ascii_string_to_signed(text, 10, setting->min, setting->max, &number, NULL))
        return osd_fail(error, "'%s' is not a number from %d to %d", text, setting->min,
                        setting->max);
    *value = (int)number;
    return TRUE;
}

static gboolean assign(const char *assignment, const OsdProject *project, OsdPreview *preview,
                       GError **error) {
    g_auto(GStrv) parts = g_strsplit(assignment, "=", 2);
    if (g_strv_length(parts) != 2)
        return osd_fail(error, "it is not ID=VALUE");
    const OsdSetting *setting = (const OsdSetting *)osd_named_find(project->settings, "setting",
                                                                   g_strstrip(parts[0]), error);
    if (setting != NULL && osd_setting_is_text(setting))
        return osd_preview_set_text(preview, setting, parts[1]) ||
               osd_fail(error, "the text is too long, or has a character that the setting lacks");
    int value = 0;
    if (setting == NULL || !parse_value(setting, g_strstrip(parts[1]), &value, error))
        return FALSE;
    osd_preview_set(preview, setting, value);
    return TRUE;
}

static gboolean choose_language(const OsdShot *self, const OsdProject *project, OsdPreview *preview,
                                GError **error) {
    if (self->language == NULL)
        return TRUE;
    const OsdLanguage *language = osd_shot_is_pseudo(self, project)
                                      ? project->languages->pdata[0]
                                      : osd_project_find_language(project, self->language, error);
    if (language != NULL)
        osd_preview_set_language(preview, language);
    return language != NULL;
}

gboolean osd_shot_play(const OsdShot *self, const OsdProject *project, OsdPreview *preview,
                       GError **error) {
    if (!choose_language(self, project, preview, error))
        return FALSE;
    for (const char *const *next = self->settings; next != NULL && *next != NULL; next++) {
        if (!assign(*next, project, preview, error)) {
            g_prefix_error(error, "--set %s: ", *next);
            return FALSE;
        }
    }
    const OsdScreen *screen =
        self->screen != NULL
            ? (const OsdScreen *)osd_named_find(project->screens, "screen", self->screen, error)
            : project->start;
    if (screen == NULL && self->screen != NULL)
        return FALSE;
    osd_preview_open(preview, screen);
    osd_preview_settle(preview);
    if (self->keys != NULL)
        osd_key_list_play(self->keys, preview);
    return TRUE;
}

static char *name_rom(const OsdBuild *build, const char *trace_path) {
    const gsize stem = strlen(trace_path) - (osd_path_has_extension(trace_path, ".bus") ? 4 : 0);
    g_autofree char *path = g_strdup_printf("%.*s.rom", (int)stem, trace_path);
    OSD_EACH (const OsdTarget, target, build->project->targets) {
        if (osd_path_same_file(path, target->rom_path))
            return g_strconcat(trace_path, ".rom", NULL);
    }
    return g_steal_pointer(&path);
}

gboolean osd_shot_save_trace(const OsdBuild *build, const OsdRecording *recording,
                             const char *video, const char *path, GError **error) {
    GBytes *rom = build->allocation->rom;
    g_autofree char *rom_path = rom != NULL ? name_rom(build, path) : NULL;
    if (rom != NULL && !osd_file_write(rom_path, rom, error))
        return osd_error_locate(error, rom_path, 0);
    g_autofree char *rom_name = rom != NULL ? osd_path_from(path, rom_path) : NULL;
    g_autofree char *source =
        osd_video_is_file(video) ? osd_path_from(path, video) : g_strdup(video);
    const OsdTraceHeader header = {build->project->name, build->job->chip, build->job->modeline,
                                   rom_name, source};
    g_autofree char *text = osd_recording_to_trace(recording, &header);
    return osd_file_write_text(path, text, error) || osd_error_locate(error, path, 0);
}
