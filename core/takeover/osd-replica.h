/* What a chip shows, in the terms of a project's screen. */
#pragma once

#include "base/osd-each.h"
#include "chip/osd-geometry.h"
#include "inspect/osd-survey.h"

typedef struct {
    OsdCellRect rect;
    OsdShownWindow shown;
    int padding_x, padding_y;
} OsdReplicaWindow;

typedef struct {
    guint number;          /* Of the chip's window that it stands for; 0 for the whole picture. */
    int x, y;              /* Pixels. */
    gboolean keeps_corner; /* Its top left cell counts as drawn, even if it is empty. */
    OsdGeometry geometry;
    /* Row by row, `geometry.cols` to each; NULL where there is none. They are a survey's, or those
     * of `tiles`. */
    const OsdShownCell **cells;
    GArray *windows;  /* OsdReplicaWindow, from back to front */
    GPtrArray *tiles; /* Memory that lasts as long as the replica. */
} OsdReplica;

/* With plain rows, and no cell. */
OsdReplica *osd_replica_new(const OsdChip *chip, guint cols, guint rows);
void osd_replica_free(OsdReplica *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdReplica, osd_replica_free)

static inline const OsdShownCell **osd_replica_cell(const OsdReplica *self, guint col, guint row) {
    return &self->cells[row * self->geometry.cols + col];
}

/* The fill of the foremost window under a cell. */
OsdTint osd_replica_fill_at(const OsdReplica *self, guint col, guint row);

/* Puts a window under cells that all have paper, in their commonest. */
void osd_replica_add_common_paper(OsdReplica *self);

/* Keeps the cells that lie wholly in `frame`, without the empty ones around them; but with
 * `keeps_corner`, those above and to the left stay. FALSE if nothing is left. */
gboolean osd_replica_trim(OsdReplica *self, OsdRect frame, gboolean keeps_corner);

/* Ways to say the same, which a chip's compiler may not all draw alike. */
typedef enum {
    OSD_REPLICA_KEEPS_CORNER = 1 << 0,
    OSD_REPLICA_NO_ZOOM_DOWN = 1 << 1, /* Rows are tall instead. */
    OSD_REPLICA_MANNERS = 1 << 2,
} OsdReplicaManner;

/* A replica for each grid of cells that the chip shows, the largest first. The survey must outlast
 * them. */
GPtrArray *osd_replicas_of_grids(const OsdSurvey *survey, OsdRect frame, OsdReplicaManner manner);

/* An area of the picture cut into new glyphs, whose dots have this many pixels. NULL if a screen
 * cannot be that large. */
OsdReplica *osd_replica_of_tiles(const OsdSurvey *survey, OsdRect area, guint zoom_x, guint zoom_y);

/* What a project holds besides its screens. */
typedef struct {
    const char *name;
    const OsdSurvey *survey;
    const OsdModeline *modeline;
    gboolean spi;
} OsdReplicaContext;

/* The project's text. The first replica is its start screen. Free with g_free(). */
char *osd_replicas_to_xml(const GPtrArray *replicas, const OsdReplicaContext *context);
