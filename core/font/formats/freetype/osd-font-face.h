/* The formats that FreeType reads. */
#pragma once

#include "font/osd-font-format.h"

#include <ft2build.h>
#include FT_FREETYPE_H

/* Opens the face that best suits the request, and reads its bitmaps or draws its outlines. */
OsdFont *osd_font_face_read(const OsdFontInput *input, GError **error);

/* The glyph in the face's slot, with no code. A grey dot is ink from `threshold` %. */
OsdGlyph *osd_font_face_take_glyph(FT_Face face, guint threshold, GError **error);

/* An empty font with the face's name, and the line of its current size. */
OsdFont *osd_font_face_new_font(FT_Face face);

/* For each glyph index, a glyph with no dots that has its codes and name. Sets `numbered` if the
 * face's codes cannot be made Unicode. */
GPtrArray *osd_font_face_list_glyphs(FT_Face face, gboolean *numbered);

/* Adds a glyph with the codes and name of `head`, and the dots and advance of `drawn`. */
gboolean osd_font_face_add(OsdFont *font, const OsdGlyph *head, const OsdGlyph *drawn,
                           GError **error);

OsdFont *osd_font_outline_read(FT_Face face, const OsdFontInput *input, GError **error);
