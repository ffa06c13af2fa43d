#include "osd-command.h"
#include "osd-outputs.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "check/osd-check.h"
#include "panel/osd-glass.h"
#include "preview/osd-input-mode.h"
#include "record/osd-film.h"
#include "video/osd-video.h"

typedef struct {
    char *chip, *variant, *screen, *language, *keys, *video, *panel, *mode, *bus, *record, *out;
    gboolean look;
    GStrv settings;
} Flags;

static void flags_clear(Flags *self) {
    char *texts[] = {self->chip, self->variant, self->screen, self->language,
                     self->keys, self->video,   self->panel,  self->mode,
                     self->bus,  self->record,  self->out};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_strfreev(self->settings);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Flags, flags_clear)

/* A fault inside a panel's file is no wrong call, and is left for the build to report. */
static gboolean check_panel(const char *name, GError **error) {
    g_autoptr(GError) fault = NULL;
    g_autoptr(OsdPanel) panel = name != NULL ? osd_panel_open(name, NULL, &fault) : NULL;
    return fault == NULL || !g_error_matches(fault, OSD_ERROR, OSD_ERROR_INVALID) ||
           osd_fail(error, "%s", fault->message);
}

static gboolean check_flags(Flags *flags, const char *project, GError **error) {
    if (flags->out == NULL && flags->record == NULL)
        return osd_fail(error, "it needs -o OUT");
    if (flags->record == NULL &&
        (osd_path_has_extension(flags->out, ".gif") || osd_path_has_extension(flags->out, ".apng")))
        flags->record = g_steal_pointer(&flags->out);
    const OsdOutputs outputs = {flags->out, flags->bus, flags->record};
    const char *video_file = osd_video_is_file(flags->video) ? flags->video : NULL;
    return osd_outputs_spare(&outputs, project, error) &&
           osd_outputs_spare(&outputs, video_file, error) &&
           osd_outputs_spare_panel(&outputs, flags->panel, error) &&
           osd_outputs_check(&outputs, error) && check_panel(flags->panel, error);
}

/* Made-up text is there to overflow, so its errors are only warnings. */
static OsdBuild *build_pseudo(const OsdBuild *real, OsdJobOptions options,
                              OsdDiagnostics *diagnostics) {
    g_autoptr(OsdDiagnostics) own = osd_diagnostics_new();
    options.pseudo = TRUE;
    OsdBuild *build = osd_build_new(real->project, real->job->target, &options, own);
    for (guint i = 0; i < osd_diagnostics_length(own); i++) {
        const OsdDiagnostic *one = osd_diagnostics_get(own, i);
        if (one->severity == OSD_SEVERITY_ERROR)
            osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, one->path, one->line,
                                "with made-up text, %s", one->cause);
    }
    return build;
}

/* The picture that comes in, and what stands between it and the viewer. */
typedef struct {
    const OsdFrame *input;
    OsdGlass *glass;
} Scenery;

static OsdFrame *film_frame(OsdEmulator *chip, OsdPreview *preview, double ms, gpointer data) {
    const Scenery *scenery = data;
    osd_glass_follow(scenery->glass, preview);
    return osd_glass_moving(scenery->glass, chip, scenery->input, ms);
}

static gboolean record(OsdBuild *build, const OsdShot *shot, Scenery *scenery, const char *path,
                       GError **error) {
    g_autoptr(OsdAnimation) film = osd_film(build, shot, film_frame, scenery, error);
    return film != NULL &&
           (osd_animation_save(film, path, error) || osd_error_locate(error, path, 0));
}

/* A trace's video is what enters the mixer. If the scaler has changed it, it goes beside the trace.
 */
static gboolean save_trace(const OsdBuild *build, const OsdEmulator *chip, const Scenery *scenery,
                           const OsdRecording *recording, const Flags *flags, GError **error) {
    g_autoptr(OsdFrame) video = osd_glass_mixer_input(scenery->glass, chip, scenery->input);
    if (osd_frame_equal(video, scenery->input))
        return osd_shot_save_trace(build, recording, flags->video, flags->bus, error);
    g_autofree char *path = g_strconcat(flags->bus, "-video.png", NULL);
    if (!osd_frame_save(video, path, error))
        return osd_error_locate(error, path, 0);
    return osd_shot_save_trace(build, recording, path, flags->bus, error);
}

static gboolean shoot(OsdBuild *build, const OsdShot *asked, const Flags *flags, GError **error) {
    const OsdDisplay *display = build->job->display;
    const OsdInputMode *mode =
        flags->mode != NULL ? osd_display_find_mode(display, flags->mode, error) : NULL;
    if (flags->mode != NULL && mode == NULL)
        return FALSE;
    g_auto(GStrv) settings = osd_build_enter_mode(build, mode, asked->settings);
    OsdShot shot = *asked;
    shot.settings = (const char *const *)settings;
    const OsdModeline *signal = osd_display_input(display, mode);
    g_autoptr(OsdFrame) input =
        osd_video_new(flags->video, signal->h.active, signal->v.active, error);
    if (input == NULL)
        return osd_error_locate(error, flags->video, 0);
    g_autoptr(OsdGlass) glass = osd_glass_new(display, flags->look);
    Scenery scenery = {input, glass};
    if (flags->record != NULL && !record(build, &shot, &scenery, flags->record, error))
        return FALSE;
    g_autoptr(OsdRecording) recording = flags->bus != NULL ? osd_recording_new() : NULL;
    g_autoptr(OsdPreview) preview = osd_preview_new(build, recording);
    if (!osd_shot_play(&shot, build->project, preview, error))
        return FALSE;
    osd_glass_follow(glass, preview);
    const OsdEmulator *chip = osd_preview_emulator(preview);
    g_autoptr(OsdFrame) frame = osd_glass_still(glass, chip, input);
    if (flags->out != NULL && !osd_frame_save(frame, flags->out, error))
        return osd_error_locate(error, flags->out, 0);
    return flags->bus == NULL || save_trace(build, chip, &scenery, recording, flags, error);
}

static OsdExit render(const OsdCommand *self, const char *path, const Flags *flags) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(path, diagnostics);
    const OsdJobOptions options = {.panel = flags->panel, .variant = flags->variant};
    g_autoptr(OsdBuild) build =
        project != NULL ? osd_build_chosen(project, flags->chip, &options, diagnostics) : NULL;
    if (build == NULL || osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR) > 0)
        return osd_command_report_sorted(diagnostics);
    g_autoptr(GError) error = NULL;
    g_autoptr(GArray) keys =
        osd_key_list_parse(build->project, flags->keys != NULL ? flags->keys : "", &error);
    const OsdOutputs outputs = {flags->out, flags->bus, flags->record};
    if (keys == NULL || !osd_outputs_spare_project(&outputs, project->document, &error))
        return osd_command_wrong_call(self, "%s", error->message);
    const OsdShot shot = {flags->screen, flags->language, (const char *const *)flags->settings,
                          keys};
    g_autoptr(OsdBuild) pseudo =
        osd_shot_is_pseudo(&shot, project) ? build_pseudo(build, options, diagnostics) : NULL;
    if (!shoot(pseudo != NULL ? pseudo : build, &shot, flags, &error))
        osd_diagnostics_add_error(diagnostics, path, error);
    return osd_command_report_sorted(diagnostics);
}

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_auto(Flags) flags = {0};
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &flags.out,
         "The frame, as .png or .ppm; or a recording, as .gif", "OUT"},
        {"chip", 0, 0, G_OPTION_ARG_STRING, &flags.chip, "The target; the first unless given",
         "ID"},
        {"variant", 0, 0, G_OPTION_ARG_STRING, &flags.variant, "The first unless given", "ID"},
        {"screen", 0, 0, G_OPTION_ARG_STRING, &flags.screen, "In place of the start screen", "ID"},
        {"lang", 0, 0, G_OPTION_ARG_STRING, &flags.language,
         "A language, or pseudo for longer, accented text", "CODE"},
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &flags.settings,
         "A number's value, a choice's option, or a text", "ID=VALUE"},
        {"keys", 0, 0, G_OPTION_ARG_STRING, &flags.keys, "Keys to press", "LIST"},
        {"video", 0, 0, G_OPTION_ARG_FILENAME, &flags.video, OSD_VIDEO_HELP, "V"},
        {"panel", 0, 0, G_OPTION_ARG_FILENAME, &flags.panel,
         "In place of the target's panel: an id, a panel's file or an EDID", "ID"},
        {"mode", 0, 0, G_OPTION_ARG_STRING, &flags.mode, "One of the target's input modes", "ID"},
        {"look", 0, 0, G_OPTION_ARG_NONE, &flags.look, "As the panel's glass shows it", NULL},
        {"bus", 0, 0, G_OPTION_ARG_FILENAME, &flags.bus,
         "Write the traffic since power-on as a trace, with its ROM beside it", "FILE"},
        {"record", 0, 0, G_OPTION_ARG_FILENAME, &flags.record,
         "Write the keys as an animated .gif or .png", "FILE"},
        {NULL},
    };
    g_auto(GStrv) operands = osd_command_parse(self, entries, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    g_autoptr(GError) error = NULL;
    if (!check_flags(&flags, operands[0], &error))
        return osd_command_wrong_call(self, "%s", error->message);
    return render(self, operands[0], &flags);
}

const OsdCommand osd_command_render = {
    .name = "render",
    .operands = "PROJECT -o OUT",
    .summary = "Run a design on its emulated chip, and save the frame",
    .details =
        "LIST is comma-separated: menu, up, down, left, right, enter, back and the project's\n"
        "own keys; right*10 to repeat; wait:FRAMES; hold:KEY:MS. Only wait and hold count\n"
        "towards a timeout.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
