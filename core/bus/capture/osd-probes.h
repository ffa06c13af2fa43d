/* Which of a capture's channels carry which lines of a bus. */
#pragma once

#include <glib.h>

enum { OSD_PROBES_MAX_CHANNELS = 64, OSD_PROBE_NONE = -1 };

typedef enum {
    OSD_PROBE_SCL,
    OSD_PROBE_SDA,
    OSD_PROBE_SCK,
    OSD_PROBE_MOSI,
    OSD_PROBE_CS,
    OSD_PROBE_COUNT,
} OsdProbe;

/* A bus has all its channels, or OSD_PROBE_NONE for its clock. */
typedef struct {
    int channels[OSD_PROBE_COUNT];
} OsdProbes;

/* The level of each channel, a bit for each. */
typedef struct {
    guint64 levels;
    double time_s;
    guint line;
} OsdSample;

/* From the user's "scl=D0,sda=1": names, or else numbers from 0. Fails with OSD_ERROR_INVALID. */
gboolean osd_probes_parse(OsdProbes *self, const char *text, const GPtrArray *names,
                          GError **error);

/* These return whether they have found a bus: by the channels' names, or by how they move. */
gboolean osd_probes_find_by_name(OsdProbes *self, const GPtrArray *names);
gboolean osd_probes_find_by_shape(OsdProbes *self, const GArray *samples);

/* As osd_probes_parse() takes it. Free with g_free(). */
char *osd_probes_to_text(const OsdProbes *self, const GPtrArray *names);

/* "D0, D1". Free with g_free(). */
char *osd_channel_names_to_text(const GPtrArray *names);
