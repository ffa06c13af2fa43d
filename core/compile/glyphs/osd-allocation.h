/* Gives every tile its code: in the ROM for good, or in font RAM screen by screen. */
#pragma once

#include "compile/scene/osd-scene.h"

typedef struct {
    const OsdTile *tile;
    guint code;
    guint8 flags; /* OSD_LETTER_TRIPLE, OSD_LETTER_SHARED */
    gboolean in_ram;
} OsdLetter;

/* What the spans of one field, or of a picture's run, can show. */
typedef struct {
    const OsdField *field;     /* NULL for a picture's run. */
    const GPtrArray *wordings; /* OsdWording */
    GPtrArray *texts;          /* For each, a GArray of OsdLetter. */
    guint8 span_flags;         /* OSD_SPAN_SHARES, OSD_SPAN_BY_CELL */
} OsdContent;

/* A page with its codes. */
typedef struct {
    const OsdPage *page;
    OsdScene *scene;
    GPtrArray *contents; /* OsdContent, as OsdSpan numbers them. */
} OsdSheet;

/* How widely a tile is used. */
typedef struct {
    const OsdTile *tile;
    guint sheets;
    const OsdSheet *last;
} OsdUsage;

typedef struct {
    GPtrArray *sheets; /* OsdSheet, in the order of the pages. */
    OsdLetter blank;
    gboolean uses_ram;
    guint slots;                      /* Of font RAM, that are in use. */
    guint fixed_slots, *pinned_slots; /* The latter by language. See osd_format.h. */
    guint *rom_codes;                 /* By tile, unless `uses_ram`. */
    GBytes *rom;                      /* NULL if there is none. */
    char *character_map;              /* With a ROM that is not a stock one. */
} OsdAllocation;

/* Adds its OsdBudget to the empty `budgets`, that of glyphs first, and reports those that are
 * exceeded. What then has no code shows as a blank. It takes more than `allowed_slots` of font RAM
 * only if one screen needs them. */
OsdAllocation *osd_allocation_new(OsdJob *job, const OsdLayout *layout, const GPtrArray *scenes,
                                  guint allowed_slots, GArray *budgets);
void osd_allocation_free(OsdAllocation *self);

/* The tiles of these sheets but the blank, as OsdUsage, the most widely used first. */
GArray *osd_count_usage(const OsdJob *job, const GPtrArray *sheets);

/* Fills every content's texts from a letter for each tile. */
void osd_allocation_spell(OsdAllocation *self, const OsdLetter *letters);

/* What would free the most glyphs in these sheets, as the end of a message. Free with g_free(). */
char *osd_advise_on_glyphs(const OsdLayout *layout, const GPtrArray *sheets);

/* The two ways of osd_allocation_new(). */
void osd_allocate_rom(OsdAllocation *self, OsdJob *job, const OsdLayout *layout, GArray *budgets);
void osd_allocate_ram(OsdAllocation *self, OsdJob *job, const OsdLayout *layout,
                      guint allowed_slots, GArray *budgets);
