/* What a target shows its menu on, and what it takes in: its panel, raster and input modes, and the
 * controls of the picture that settings drive. */
#pragma once

#include "chip/osd-scaler.h"
#include "panel/osd-binding.h"
#include "video/panel/osd-panel.h"

enum { OSD_DISPLAY_MAX_MODES = 64 };

typedef struct {
    OsdNamed named;
    OsdModeline modeline;
} OsdInputMode;

typedef struct {
    const OsdProject *project;
    const OsdTarget *target;
    const OsdChip *chip;
    OsdPanel *panel;      /* For a modeline alone, a bare one named after its size. */
    OsdModeline modeline; /* The panel's, unless the target gives its own. */
    GPtrArray *modes;     /* OsdInputMode; may be empty. */

    const OsdElement *scaler; /* NULL unless the firmware is to set up the scaler. */
    gboolean dithers;
    double gamma; /* Wanted on the glass, while no setting says otherwise. */
    OsdBindings bindings;
} OsdDisplay;

/* Reports every fault, and goes on with the chip's usual panel. `panel` is an id or a file, in
 * place of the target's raster; it may be NULL. The project must outlive the result. */
OsdDisplay *osd_display_new(const OsdProject *project, const OsdTarget *target, const OsdChip *chip,
                            const char *panel, OsdDiagnostics *diagnostics);
void osd_display_free(OsdDisplay *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdDisplay, osd_display_free)

/* Fails with an OSD_ERROR_INVALID that suggests another id. */
const OsdInputMode *osd_display_find_mode(const OsdDisplay *self, const char *id, GError **error);

/* Whether the chip has no scaler, and so draws on each input mode's own raster. */
static inline gboolean osd_display_follows_input(const OsdDisplay *self) {
    return osd_chip_scaler(self->chip) == NULL;
}

/* The signal that comes in, and the raster that the OSD is drawn on. Without a mode, both are the
 * target's own raster. */
static inline const OsdModeline *osd_display_input(const OsdDisplay *self,
                                                   const OsdInputMode *mode) {
    return mode != NULL ? &mode->modeline : &self->modeline;
}
static inline const OsdModeline *osd_display_raster(const OsdDisplay *self,
                                                    const OsdInputMode *mode) {
    return osd_display_follows_input(self) ? osd_display_input(self, mode) : &self->modeline;
}

/* What leaves the chip: that raster, with the clock and frame that a locked scaler gives it. */
OsdModeline osd_display_output(const OsdDisplay *self, const OsdInputMode *mode);
