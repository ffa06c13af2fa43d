/* The flags that `replay`, `run` and `takeover` share: the board around the chip, and what to
 * write. */
#pragma once

#include "osd-command.h"

#include "bus/osd-playback.h"

typedef struct {
    char *chip, *rom, *modeline, *panel, *video, *bus, *out;
    gboolean explain, look;
    /* What the options point to. */
    OsdModeline raster;
    OsdPanel *opened_panel;
} OsdPlaybackFlags;

void osd_playback_flags_clear(OsdPlaybackFlags *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(OsdPlaybackFlags, osd_playback_flags_clear)

/* As osd_command_parse(), with the command's `own` flags after these. */
GStrv osd_playback_flags_parse(OsdPlaybackFlags *self, const OsdCommand *command,
                               const GOptionEntry *own, char **arguments);

/* The same with only the flags for the board: the chip, its ROM and its raster. */
GStrv osd_board_flags_parse(OsdPlaybackFlags *self, const OsdCommand *command,
                            const GOptionEntry *own, char **arguments);
gboolean osd_board_flags_to_overrides(OsdPlaybackFlags *self, OsdTraceOverrides *overrides,
                                      GError **error);

/* The options point into `self`. For a failure, call osd_playback_flags_refuse(). */
gboolean osd_playback_flags_to_options(OsdPlaybackFlags *self, OsdPlaybackOptions *options,
                                       GError **error);

/* A fault inside a panel's file is bad input, and any other is a wrong call. */
OsdExit osd_playback_flags_refuse(const OsdCommand *command, const GError *error);
