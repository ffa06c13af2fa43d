/* One font of a typesetter's chain: an outline font or a bitmap font. */
#pragma once

#include "typeset/osd-ink.h"
#include "typeset/osd-line.h"
#include "typeset/osd-typesetter.h"

typedef struct OsdFace OsdFace;

typedef enum {
    OSD_COVERAGE_NONE,
    OSD_COVERAGE_ROUGH, /* Readable, but letters that should merge stand side by side. */
    OSD_COVERAGE_FULL,
} OsdCoverage;

typedef struct {
    gboolean (*has)(OsdFace *self, gunichar character);
    /* More than having each character: whether it can give them the shapes that they take here. */
    OsdCoverage (*covers)(OsdFace *self, const OsdLine *line, OsdSpan cluster);
    /* Draws whole clusters of one script and direction at the pen, and moves it. */
    void (*draw)(OsdFace *self, const OsdLine *line, OsdSpan run, OsdInk *ink);
    /* Offers a size, which a face that has one of its own ignores. May be NULL. */
    void (*resize)(OsdFace *self, guint size_px);
    void (*free)(OsdFace *self);
} OsdFaceClass;

/* The first member of each kind of face. */
struct OsdFace {
    const OsdFaceClass *class;
};

OsdFace *osd_bitmap_face_new(const OsdFont *font);

/* NULL with no error if the source is not a TrueType or OpenType file with outlines. */
OsdFace *osd_outline_face_new(const OsdTypeface *typeface, GError **error);
