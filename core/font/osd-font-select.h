/* Which characters a font has: fewer, more from another font, or other ones. */
#pragma once

#include "font/osd-font.h"

/* The glyphs of `chars` (UTF-8), in that order, and with no other codes. */
OsdFont *osd_font_select(const OsdFont *font, const char *chars);

/* Each of `chars` that the font lacks, once. Free with g_free(). */
char *osd_font_missing(const OsdFont *font, const char *chars);

/* `font`, and then each character of `fallback` that it lacks, `drop` rows under its baseline. */
OsdFont *osd_font_merge(const OsdFont *font, const OsdFont *fallback, int drop, GError **error);

/* With the request's `first_code` or `map`; the same font if it has neither. */
OsdFont *osd_font_relabel(OsdFont *font, const OsdFontRequest *request, GError **error);
