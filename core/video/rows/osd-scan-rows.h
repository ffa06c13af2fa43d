/* The inner loops of osd-scan.c, in AVX2. */
#pragma once

#include "video/osd-scan.h"

enum { OSD_SCAN_ROWS_AT_ONCE = 2 };

/* If not, none of the rest may be called. */
gboolean osd_scan_rows_can_run(void);

/* Each byte of each ink, in the form that a byte shuffle looks up. An ink is (video & keep) ^ flip,
 * and the fourth byte of `flip` is its share of the result. */
typedef struct {
    guint8 flip[4][OSD_SCAN_INKS], keep[4][OSD_SCAN_INKS];
    gboolean blends, has_logic;
} OsdScanInks;

void osd_scan_inks_init(OsdScanInks *self, const OsdInk *inks, guint count);

/* Each of `dots` becomes `dot_width` of `line`, for `width` in all; the ground's where it has no
 * ink. Goes on for up to 32 more of `line` and `ground`. */
void osd_scan_rows_widen(guint8 *line, const guint8 *dots, guint dot_width, guint width,
                         const guint8 *ground);

void osd_scan_rows_copy(OsdRgb *out, const OsdRgb *video, gsize count);

/* Rows that show the same line. A row of `out` may be that of `video`. */
typedef struct {
    guint count;
    const OsdRgb *video[OSD_SCAN_ROWS_AT_ONCE];
    OsdRgb *out[OSD_SCAN_ROWS_AT_ONCE];
    gsize ahead; /* Pixels from these to the rows that come next, which are fetched meanwhile. */
} OsdScanRows;

/* Reads up to 32 indices past `width`, and touches no pixel past it. */
void osd_scan_rows_mix(const OsdScanRows *rows, const guint8 *line, guint width,
                       const OsdScanInks *inks);
