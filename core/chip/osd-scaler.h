/* A chip that scales its input to a panel and makes the panel's timing: what its plugin tells the
 * suite of that. A chip without one lays its OSD over the signal as it comes. */
#pragma once

#include "chip/osd-emulator.h"
#include "video/osd-raster-limit.h"
#include "video/osd-video-path.h"

/* One write of one register. With a mask short of 0xff, the other bits are read and kept. */
typedef struct {
    guint8 reg, mask, value;
    const char *name;
} OsdScalerWrite;

/* A GArray of them. */
typedef GArray OsdScalerScript;

void osd_scaler_merge(OsdScalerScript *script, const char *name, guint reg, guint mask,
                      guint value);
void osd_scaler_set(OsdScalerScript *script, const char *name, guint reg, guint value);
/* The low byte, and the high one in the next register. */
void osd_scaler_set_pair(OsdScalerScript *script, const char *name, guint reg, guint value);

typedef struct {
    OsdModeline raster; /* The panel's. */
    guint panel_bits;   /* Of a channel, to dither to; 8 for no dither. */
    gboolean spi;
} OsdScalerPlan;

/* Registers that take a level from 0 to 255, for red, green and blue. A gain multiplies by
 * level / 128, and an offset then adds level − 128. */
typedef struct {
    gsize size;
    guint8 gains[3], offsets[3];
    guint8 flip; /* The register holds the level with these bits inverted. */
} OsdScalerControls;

/* The ports of a gamma table of 256 entries a channel. */
typedef struct {
    gsize size;
    guint8 ports[3];
    guint port_count;   /* 1 if one port fills all three channels. */
    gboolean has_index; /* Without one, the chip counts, and takes one channel after the other. */
    guint8 index;
    guint bits; /* More than 8 go in two bytes, the low one first. */
    /* What comes before the first entry, and after the last. The first may be NULL. */
    void (*open)(const OsdScalerPlan *plan, OsdScalerScript *script);
    void (*close)(const OsdScalerPlan *plan, OsdScalerScript *script);
} OsdScalerTable;

struct OsdScalerClass {
    gsize size;
    /* It has no frame buffer, so each input sets the output's clock and frame rate. */
    gboolean is_frame_locked;
    const OsdRasterLimit *input_limits;
    const char *stand_ins; /* What the video path has that the datasheet does not give. */

    const OsdScalerControls *controls; /* If NULL, the table does their work. */
    const OsdScalerTable *table;

    /* Comes before any other script. May be NULL. */
    void (*prepare)(const OsdScalerPlan *plan, OsdScalerScript *script);
    void (*dither)(const OsdScalerPlan *plan, OsdScalerScript *script);
    /* The output's timing and clock, for an input like the output; and what another input changes.
     * The rasters are within the chip's limits. The second may be NULL. Each fails with
     * OSD_ERROR_INVALID. */
    gboolean (*timing)(const OsdScalerPlan *plan, OsdScalerScript *script, GError **error);
    gboolean (*mode)(const OsdScalerPlan *plan, const OsdModeline *input, OsdScalerScript *script,
                     GError **error);

    /* `path` changes nothing when it comes in. */
    void (*video_path)(const OsdChipState *state, OsdVideoPath *path);
};

/* Each may be NULL. */
static inline const OsdScalerClass *osd_chip_scaler(const OsdChip *chip) {
    return OSD_ABI_HAS(chip, scaler) ? chip->scaler : NULL;
}
static inline const OsdRasterLimit *osd_chip_raster_limits(const OsdChip *chip) {
    return OSD_ABI_HAS(chip, raster_limits) ? chip->raster_limits : NULL;
}

/* What a frame-locked scaler puts out for an input: the panel's line, as often as it takes to fill
 * the panel's height in the time of the input's. A woven input counts by the field. */
OsdModeline osd_scaler_locked_raster(const OsdModeline *panel, const OsdModeline *input);

/* The input's active lines between two vertical syncs. */
static inline guint osd_scaler_input_lines(const OsdModeline *input) {
    return osd_modeline_is_woven(input) ? MAX(input->v.active / 2, 1) : input->v.active;
}
