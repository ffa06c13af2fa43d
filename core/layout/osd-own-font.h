/* A font's own glyphs as bitmap fonts, which are asked before its source. */
#pragma once

#include "font/osd-font.h"
#include "project/osd-own-glyph.h"

typedef struct {
    OsdFont *cells; /* For text at a letter a cell, and icons: each stands just as it is drawn. */
    OsdFont *coloured; /* The icons of several colours, which icons look for first. */
    /* For typeset text: the letters that have an advance, and those that their ink spaces. */
    OsdFont *advancing, *inked;
} OsdOwnFont;

/* `glyphs` are OsdOwnGlyph. They stand level with `source`, which may be NULL. */
OsdOwnFont osd_own_font_make(const GPtrArray *glyphs, const OsdFont *source, guint cell_width,
                             guint cell_height);
void osd_own_font_clear(OsdOwnFont *self);
