/* An inspection and where its traffic comes from: a design, a file, or firmware that runs live. */
#pragma once

#include "compile/osd-build.h"
#include "inspect/osd-inspection.h"

typedef struct OsdLab OsdLab;

/* A design from power-on to a screen. Each key that goes down adds its traffic at once. */
OsdLab *osd_lab_new_for_design(OsdBuild *build, const OsdScreen *screen,
                               const OsdLanguage *language, const OsdFrame *video);

/* A trace or a capture. */
OsdLab *osd_lab_new_for_trace(const char *path, const OsdTraceOverrides *overrides);

/* Firmware at power-on, with the chip, the raster and the board of a build's target. Its ROM is the
 * one that is named, else one beside it, else the build's. `rom_path` may be NULL. */
OsdLab *osd_lab_new_for_firmware(const char *path, const OsdBuild *build, const char *rom_path,
                                 const OsdFrame *video);

void osd_lab_free(OsdLab *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdLab, osd_lab_free)

/* NULL if a file is at fault; the messages then say how. */
const OsdInspection *osd_lab_inspection(const OsdLab *self);

/* All that there is to say so far, a line each. Free with g_free(). */
char *osd_lab_messages(const OsdLab *self);
/* The cause of the first error, or NULL. */
const char *osd_lab_fault(const OsdLab *self);

/* A key of the build's project. Firmware sees every press, however short. FALSE for one that cannot
 * go down, such as a key that is on no pin of the board. */
gboolean osd_lab_set_key(OsdLab *self, guint key, gboolean down);

/* Whether it is firmware that can go on; and this lets it. */
gboolean osd_lab_can_run(const OsdLab *self);
void osd_lab_run(OsdLab *self, guint milliseconds);
double osd_lab_seconds(const OsdLab *self); /* Simulated. */
