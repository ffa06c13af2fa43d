/* The frame as a viewer gets it: the input scaled and toned by the scaler, the OSD mixed in, and if
 * asked for, the panel's look. Without that, <scaler> or a driven control, an input of the raster's
 * size gives just what osd_preview_draw() does. */
#pragma once

#include "panel/osd-display.h"
#include "preview/osd-preview.h"

typedef struct OsdGlass OsdGlass;

/* The display must outlive it. */
OsdGlass *osd_glass_new(const OsdDisplay *display, gboolean with_look);
void osd_glass_free(OsdGlass *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdGlass, osd_glass_free)

/* Takes the values of the settings that drive controls. Until then they have their defaults. */
void osd_glass_follow(OsdGlass *self, OsdPreview *preview);

/* These take an input of any size, and give a new frame of the chip's raster. */
OsdFrame *osd_glass_still(const OsdGlass *self, const OsdEmulator *chip, const OsdFrame *input);
/* For play, with the panel's slow response: `elapsed_ms` have passed since the last call. */
OsdFrame *osd_glass_moving(OsdGlass *self, const OsdEmulator *chip, const OsdFrame *input,
                           double elapsed_ms);
/* Whether the next osd_glass_moving() may differ even if nothing else has changed. */
gboolean osd_glass_is_settling(const OsdGlass *self);

/* What enters the OSD's mixer, which is what a trace calls its video. */
OsdFrame *osd_glass_mixer_input(const OsdGlass *self, const OsdEmulator *chip,
                                const OsdFrame *input);

/* For a chip that other firmware has set up: its video path is as its own registers have it.
 * `look` may be NULL. */
OsdFrame *osd_glass_of_emulator(const OsdEmulator *chip, const OsdFrame *input,
                                const OsdPanel *look);
