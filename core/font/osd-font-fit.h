/* A whole font, redrawn in cells of one size. Warnings are about the file `path`. */
#pragma once

#include "font/osd-font.h"

/* Every glyph in a cell, on one baseline and never scaled. In a font of single and double widths,
 * a wide glyph takes several cells. Names each glyph that is clipped or moved. */
OsdFont *osd_font_fit(const OsdFont *font, guint cell_width, guint cell_height, const char *path,
                      OsdDiagnostics *diagnostics, GError **error);

/* The same for a file that holds only single cells: the rest of a wide glyph follows it, as glyphs
 * without a code. */
OsdFont *osd_font_fit_singly(const OsdFont *font, guint cell_width, guint cell_height,
                             const char *path, OsdDiagnostics *diagnostics, GError **error);
