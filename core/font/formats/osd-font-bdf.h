/* Adobe's Glyph Bitmap Distribution Format, version 2.1. */
#pragma once

#include "font/osd-font-format.h"

GBytes *osd_font_bdf_write(const OsdFont *font, const OsdFontOutput *output, GError **error);
