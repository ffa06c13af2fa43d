/* What a chip or a panel demands of a raster. */
#pragma once

#include "video/osd-modeline.h"

typedef enum {
    OSD_MEASURE_NONE, /* Ends a list. */
    OSD_MEASURE_CLOCK_MHZ,
    OSD_MEASURE_LINE_KHZ,
    OSD_MEASURE_REFRESH_HZ,
    OSD_MEASURE_WIDTH,
    OSD_MEASURE_HEIGHT,
    OSD_MEASURE_H_TOTAL,
    OSD_MEASURE_V_TOTAL,
    OSD_MEASURE_H_SYNC,
    OSD_MEASURE_V_SYNC,
    OSD_MEASURE_H_BACK_PORCH,
    OSD_MEASURE_V_BACK_PORCH,
    OSD_MEASURE_H_ACTIVE_END, /* From the leading edge of the sync. */
    OSD_MEASURE_V_ACTIVE_END,
    OSD_MEASURE_H_ZOOM, /* From an input to the output. */
    OSD_MEASURE_V_ZOOM,
} OsdMeasure;

/* These stand in arrays, so their layout is fixed within an ABI version. */
typedef struct OsdRasterLimit {
    OsdMeasure measure;
    double min, max;    /* 0 for no limit. */
    const char *source; /* Where the datasheet says so; may be NULL. */
} OsdRasterLimit;

/* `output` only matters to a zoom. */
double osd_measure(OsdMeasure measure, const OsdModeline *raster, const OsdModeline *output);

/* "pixel clock" */
const char *osd_measure_name(OsdMeasure measure);

/* "108 MHz". Free with g_free(). */
char *osd_measure_format(OsdMeasure measure, double value);

/* Frequencies get half a percent of grace: a datasheet's 75 Hz is VESA's 75.025. */
gboolean osd_raster_limit_holds(const OsdRasterLimit *self, double value);

/* "80 to 136 MHz", or "at most 110 MHz". Free with g_free(). */
char *osd_raster_limit_format(const OsdRasterLimit *self);
