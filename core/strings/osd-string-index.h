/* Finds the strings of a project that a translator's text is for. */
#pragma once

#include "strings/osd-catalog.h"

/* From the weakest to the strongest. */
typedef enum {
    OSD_MATCH_NONE,
    OSD_MATCH_SOURCE_IS_ID, /* Some PO files have ids for their msgids. */
    OSD_MATCH_SOURCE,
    OSD_MATCH_ID,
} OsdMatch;

typedef struct OsdStringIndex OsdStringIndex;

OsdStringIndex *osd_string_index_new(const OsdProject *project);
void osd_string_index_free(OsdStringIndex *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdStringIndex, osd_string_index_free)

/* The OsdStrings, which belong to the index: several if they share a text, NULL if none. */
const GPtrArray *osd_string_index_find(const OsdStringIndex *self, const OsdCatalogEntry *entry,
                                       OsdMatch *match);
