/* Every screen in every language, as cells of tiles. No colour or code is chosen yet. */
#pragma once

#include "layout/osd-grid.h"

enum { OSD_LAYOUT_MAX_PAGES = 8192 };

/* One screen in one language. */
typedef struct {
    const OsdGrid *grid; /* Shared with the other languages of its direction. */
    const OsdLanguage *language;
    /* For each field, a GPtrArray of OsdWording: one for each option of a choice, none for a
     * picture, and else one. A number's holds its digits, and a bar's its steps. */
    GPtrArray *fields;
    guint theme, index; /* The latter among the pages. */
} OsdPage;

static inline guint osd_page_index(const OsdProject *project, guint theme, guint screen,
                                   guint language) {
    return (theme * project->screens->len + screen) * project->languages->len + language;
}

/* The theme that the firmware starts in. */
static inline guint osd_project_first_theme(const OsdProject *project) {
    const OsdSetting *theme = project->roles[OSD_ROLE_THEME];
    return theme != NULL ? theme->initial : 0;
}

/* A string that is too long for a field that shows it. */
typedef struct {
    const char *string_id, *language; /* The project's. */
    guint cells, room;
} OsdMisfit;

typedef struct {
    GPtrArray *grids;   /* OsdGrid */
    GPtrArray *pages;   /* OsdPage: all the languages of the first screen, then of the next;
                         * and all that again for each further theme. */
    GPtrArray *misfits; /* OsdMisfit */
    /* The tiles that only typeset text has, by OsdLanguage index: a GHashTable of const OsdTile. */
    GPtrArray *typeset_tiles;
} OsdLayout;

/* Reports every fault, and goes on with placeholders. Past the limit, it has no pages. */
OsdLayout *osd_layout_new(OsdJob *job);
void osd_layout_free(OsdLayout *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdLayout, osd_layout_free)
