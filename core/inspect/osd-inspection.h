/* Traffic since power-on, kept so that the chip can be looked at after any step of it. A step is a
 * transfer, or a run of frames. A position counts the steps done: 0 is power-on. */
#pragma once

#include "bus/osd-replay.h"
#include "inspect/osd-survey.h"

enum { OSD_INSPECTION_MAX_STEPS = 200000, OSD_INSPECTION_MAX_BYTES = 16 << 20 };

/* What is known of a step besides its bytes. Any of it may be 0. */
typedef struct {
    guint line;          /* Of the file that it came from. */
    guint64 measured_ns; /* How long it took on the wire. */
    const char *cause;   /* "key down" */
} OsdStepSource;

typedef struct {
    OsdTransfer transfer; /* Its bytes are valid until the next step is added. */
    OsdStepSource source;
    const char *summary; /* The registers that it reaches. */
    gboolean for_chip;
    guint64 bus_bytes; /* With the address. */
    /* As measured, or else at the usual clock: 100 kHz for I²C, and 1 MHz for SPI. For frames, how
     * long they last. */
    double ms;
    guint64 total_bytes; /* Of the transfers up to and including this one. */
    double total_ms;
} OsdStep;

typedef struct OsdInspection OsdInspection;

/* Copies `video`, which has the modeline's size. `rom` may be NULL. */
OsdInspection *osd_inspection_new(const OsdChip *chip, const OsdModeline *modeline, GBytes *rom,
                                  const OsdFrame *video);
/* A trace or a capture, with a warning if only its start fits. NULL once it has added errors.
 * `options` may be NULL. */
OsdInspection *osd_inspection_load(const char *path, const OsdReplayOptions *options,
                                   OsdDiagnostics *diagnostics);
void osd_inspection_free(OsdInspection *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdInspection, osd_inspection_free)

/* From now on, the video goes through a scaler's controls as its registers have them. */
void osd_inspection_tone_video(OsdInspection *self);

/* Frames that follow frames become one step. Does nothing once the inspection is full. */
void osd_inspection_add(OsdInspection *self, const OsdTransfer *transfer, OsdStepSource source);
gboolean osd_inspection_is_full(const OsdInspection *self);

OsdRect osd_inspection_area(const OsdInspection *self); /* Of its frames. */
guint osd_inspection_length(const OsdInspection *self);
OsdStep osd_inspection_step(const OsdInspection *self, guint index);

/* The step as a trace has it, then a line for each of its bytes. Free with g_free(). */
char *osd_inspection_decode(const OsdInspection *self, guint index);

/* The chip at a position, and its frame. Both are the caller's. */
OsdEmulator *osd_inspection_chip_at(const OsdInspection *self, guint position);
OsdFrame *osd_inspection_draw(const OsdInspection *self, OsdEmulator *chip);

/* The last step before `position` that changed a word of the display RAM. FALSE if there is none
 * among the few thousand that are searched. */
gboolean osd_inspection_find_change(const OsdInspection *self, guint position, guint address,
                                    guint *index);
