#include "osd-playback-flags.h"
#include "osd-outputs.h"

#include "base/osd-error.h"
#include "chip/osd-chip-host.h"
#include "video/panel/osd-panel.h"

#include <stdio.h>

void osd_playback_flags_clear(OsdPlaybackFlags *self) {
    char *texts[] = {self->chip,  self->rom, self->modeline, self->panel,
                     self->video, self->bus, self->out};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_clear_pointer(&self->opened_panel, osd_panel_unref);
}

static GArray *join(const GOptionEntry *first, guint count, const GOptionEntry *rest) {
    GArray *entries = g_array_append_vals(g_array_new(TRUE, FALSE, sizeof *first), first, count);
    for (; rest->long_name != NULL; rest++)
        g_array_append_vals(entries, rest, 1);
    return entries;
}

GStrv osd_board_flags_parse(OsdPlaybackFlags *self, const OsdCommand *command,
                            const GOptionEntry *own, char **arguments) {
    const GOptionEntry board[] = {
        {"chip", 0, 0, G_OPTION_ARG_STRING, &self->chip, "The chip (see 'osdsmith chips')", "ID"},
        {"rom", 0, 0, G_OPTION_ARG_FILENAME, &self->rom, "The font ROM, raw, Intel HEX or .mcm",
         "FILE"},
        {"modeline", 0, 0, G_OPTION_ARG_STRING, &self->modeline, "The raster, as in X11", "TEXT"},
        {"panel", 0, 0, G_OPTION_ARG_FILENAME, &self->panel,
         "A panel's raster: an id of 'osdsmith panels', a panel's file or an EDID", "ID"},
    };
    g_autoptr(GArray) entries = join(board, G_N_ELEMENTS(board), own);
    return osd_command_parse(command, &g_array_index(entries, GOptionEntry, 0), arguments);
}

GStrv osd_playback_flags_parse(OsdPlaybackFlags *self, const OsdCommand *command,
                               const GOptionEntry *own, char **arguments) {
    const GOptionEntry shared[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &self->out, "The frame, as .png or .ppm", "OUT"},
        {"look", 0, 0, G_OPTION_ARG_NONE, &self->look,
         "Through the scaler's controls, and as the panel's glass shows it", NULL},
        {"video", 0, 0, G_OPTION_ARG_FILENAME, &self->video, OSD_VIDEO_HELP, "V"},
        {"explain", 0, 0, G_OPTION_ARG_NONE, &self->explain,
         "Decode each byte, and warn of what is forbidden or assumed", NULL},
        {"bus", 0, 0, G_OPTION_ARG_FILENAME, &self->bus, "Write the traffic as a trace", "FILE"},
    };
    g_autoptr(GArray) entries = join(shared, G_N_ELEMENTS(shared), own);
    return osd_board_flags_parse(self, command, &g_array_index(entries, GOptionEntry, 0),
                                 arguments);
}

static gboolean check_outputs(const OsdPlaybackFlags *self, GError **error) {
    if (self->out == NULL && self->bus == NULL && !self->explain)
        return osd_fail(error, "it needs -o OUT, or --explain or --bus");
    const OsdOutputs outputs = {.frame = self->out, .bus = self->bus};
    return osd_outputs_check(&outputs, error) &&
           osd_outputs_spare_panel(&outputs, self->panel, error);
}

static gboolean choose_raster(OsdPlaybackFlags *self, OsdTraceOverrides *overrides,
                              GError **error) {
    if (self->modeline != NULL && self->panel != NULL)
        return osd_fail(error, "give --modeline or --panel, not both");
    if (self->modeline != NULL) {
        overrides->modeline = &self->raster;
        return osd_modeline_parse(self->modeline, &self->raster, error);
    }
    if (self->panel == NULL)
        return TRUE;
    self->opened_panel = osd_panel_open(self->panel, NULL, error);
    overrides->modeline = self->opened_panel != NULL ? &self->opened_panel->modeline : NULL;
    return self->opened_panel != NULL;
}

gboolean osd_board_flags_to_overrides(OsdPlaybackFlags *self, OsdTraceOverrides *overrides,
                                      GError **error) {
    overrides->rom_path = self->rom;
    return choose_raster(self, overrides, error) &&
           (self->chip == NULL || (overrides->chip = osd_chip_find(self->chip, error)) != NULL);
}

static void print(const char *lines, gpointer unused) {
    fputs(lines, stdout);
}

gboolean osd_playback_flags_to_options(OsdPlaybackFlags *self, OsdPlaybackOptions *options,
                                       GError **error) {
    *options = (OsdPlaybackOptions){.overrides = {.video = self->video},
                                    .explain = self->explain,
                                    .print = print,
                                    .bus_path = self->bus,
                                    .frame_path = self->out,
                                    .look = self->look};
    if (!check_outputs(self, error) ||
        !osd_board_flags_to_overrides(self, &options->overrides, error))
        return FALSE;
    options->panel = self->opened_panel;
    return TRUE;
}

OsdExit osd_playback_flags_refuse(const OsdCommand *command, const GError *error) {
    return g_error_matches(error, OSD_ERROR, OSD_ERROR_LOCATED)
               ? osd_command_fail(command, NULL, error)
               : osd_command_wrong_call(command, "%s", error->message);
}
