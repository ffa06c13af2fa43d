/* What the firmware tells a scaler: the tables of firmware/osd_scaler.c, and that very code run on
 * an emulator. */
#pragma once

#include "bus/osd-recording.h"
#include "panel/firmware/osd_scaler_tables.h"
#include "panel/osd-display.h"

typedef struct {
    const OsdDisplay *display;
    GPtrArray *scripts; /* OsdScalerScript, in the order of osd_scaler_tables.h. */
    GByteArray *script_bytes, *curves;
    struct osd_scaler_tables tables;
} OsdScalerProgram;

/* Whether the export has one: the chip has a scaler, to set up or with a control that is driven. */
gboolean osd_display_programs_scaler(const OsdDisplay *display);

/* For a chip with a scaler. With `always_dithers`, it sets the dither even where that is left to
 * the board's own firmware. A script that the chip cannot do is reported, and stays empty. */
OsdScalerProgram *osd_scaler_program_new(const OsdDisplay *display, gboolean always_dithers,
                                         OsdDiagnostics *diagnostics);
void osd_scaler_program_free(OsdScalerProgram *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdScalerProgram, osd_scaler_program_free)

/* From power-on until all is sent. `values` are those of the controls' settings, by OsdControl;
 * NULL for their defaults. `mode` and `recording` may be NULL. */
void osd_scaler_program_run(const OsdScalerProgram *self, const int *values,
                            const OsdInputMode *mode, OsdEmulator *emulator,
                            OsdRecording *recording);

/* What a table of `bits` holds to make a panel of one gamma show another. */
guint osd_gamma_entry(guint level, double wanted, double panel, guint bits);
