/* Which screen opens which, and a place for each on a map that reads from left to right. */
#pragma once

#include "project/osd-project.h"

/* How the user comes to a screen. */
typedef enum {
    OSD_WAY_NONE,
    OSD_WAY_SCREEN, /* From another, which has a way itself. */
    OSD_WAY_START,
    OSD_WAY_KEY,
    OSD_WAY_FIRMWARE,
    OSD_WAY_POWER_ON,
    OSD_WAY_CONDITION,
} OsdWayIn;

typedef struct {
    guint column, row; /* No two share both. */
    OsdWayIn way_in;
} OsdMapPlace;

typedef struct {
    guint from, to;     /* Screens' indexes. */
    gboolean is_branch; /* The shortest way to `to`, by which that has its place. */
} OsdMapLink;

typedef struct {
    GArray *places; /* OsdMapPlace, one a screen. */
    GArray *links;  /* OsdMapLink, each once. */
    guint rows;
} OsdScreenMap;

/* Screens that neither open nor are opened stand last, `across` to a row. */
OsdScreenMap *osd_screen_map_new(const OsdProject *project, guint across);
void osd_screen_map_free(OsdScreenMap *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdScreenMap, osd_screen_map_free)
