/* Proportional text, as a strip of dots one cell high. */
#pragma once

#include "font/osd-font.h"
#include "typeset/osd-script.h"

typedef struct {
    const char *source;                     /* A path, or "builtin:NAME". */
    const OsdFont *font;                    /* As osd_font_load() gave it for the cell. */
    guint size_px, weight, threshold, face; /* As in OsdFontRequest; 0 for the default. */
} OsdTypeface;

typedef struct {
    guint width, height;
    guint8 *dots;      /* Rows from the top; 1 is ink. */
    GArray *missing;   /* gunichar: what no face can show, each once. */
    gboolean clipped;  /* Ink fell above or below the cell. */
    gboolean unshaped; /* Letters that should merge stand apart, for lack of rules. */
} OsdStrip;

void osd_strip_free(OsdStrip *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdStrip, osd_strip_free)

/* The advance of a fixed-width bitmap font, whose ink spaces its letters; else 0. */
guint osd_font_pitch(const OsdFont *font);

/* The rows of a cell above the baseline of `font`; for NULL, above that of a usual one. */
int osd_typeset_baseline(const OsdFont *font, guint cell_height);

typedef struct OsdTypesetter OsdTypesetter;

/* Each letter comes from the first of `faces` that can show it; their fonts must outlive the
 * typesetter. `texts`, ended by NULL, are all that will be set: they share one baseline, and an
 * outline face with no size gets the largest, up to the cell's height, at which all of them fit
 * (8/9 of that height with ideographs). `language` is a code such as "zh-TW", or NULL. Fails with
 * OSD_ERROR_INVALID, also if a text needs shaping and only a bitmap face has its letters. */
OsdTypesetter *osd_typesetter_new(const OsdTypeface *faces, guint count, guint cell_height,
                                  const char *language, const char *const *texts, GError **error);
void osd_typesetter_free(OsdTypesetter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdTypesetter, osd_typesetter_free)

/* Makes `text` come out as these dots, in the middle of the cell's height. It copies them. */
void osd_typesetter_add_drawn(OsdTypesetter *self, const char *text, const guint8 *dots,
                              guint width, guint height);

/* One line of UTF-8, as it is seen from left to right. The strip is as wide as its ink needs. */
OsdStrip *osd_typesetter_set(OsdTypesetter *self, const char *text);

/* Whether that character of the text would be among its strip's missing ones. */
gboolean osd_typesetter_lacks(const OsdTypesetter *self, const char *text, gunichar character);
