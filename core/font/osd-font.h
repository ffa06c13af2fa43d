/* A bitmap font, whatever file it came from. */
#pragma once

#include "base/osd-diagnostics.h"
#include "video/osd-rgb.h"

typedef struct {
    guint width, height; /* Of `dots`. */
    guint advance;
    guint8 *dots; /* Rows from the top. 0 is clear; any other is ink, or a colour of the font's. */
    char *name;   /* May be NULL. */
} OsdGlyph;

typedef struct OsdFont OsdFont;

OsdFont *osd_font_ref(OsdFont *self);
void osd_font_unref(OsdFont *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdFont, osd_font_unref)

/* How a project wants a font. Zero leaves each choice to the loader. */
typedef struct {
    guint cell_width, cell_height;
    guint size_px;     /* Outline fonts: the em. Unless given, the largest at which `chars` fit. */
    guint weight;      /* Outline fonts: 100 to 900. */
    guint threshold;   /* Outline fonts: the coverage, 1 to 100 %, from which a dot is ink. */
    const char *chars; /* UTF-8: all that will be asked for. NULL for every character. */
} OsdFontRequest;

/* Loads "builtin:NAME" or a file of any format that can be read. Warnings go to `diagnostics`,
 * which may be NULL. Fails with OSD_ERROR_LOCATED. */
OsdFont *osd_font_load(const char *source, const OsdFontRequest *request,
                       OsdDiagnostics *diagnostics, GError **error);

/* The glyph of a character or of a name, or NULL. */
const OsdGlyph *osd_font_find(const OsdFont *self, gunichar character);
const OsdGlyph *osd_font_find_named(const OsdFont *self, const char *name);

/* Draws a glyph of this font into a cell, a byte a dot, 1 for ink and 0 for none. All of a font's
 * glyphs share one baseline, and none is scaled. Returns FALSE if any ink falls outside. */
gboolean osd_font_place(const OsdFont *self, const OsdGlyph *glyph, guint cell_width,
                        guint cell_height, guint8 *dots);
