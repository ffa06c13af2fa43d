/* What the tests of font formats share. */
#pragma once

#include "font/osd-font.h"
#include "osd-test.h"

/* Two glyphs of 12x18, as font_test_rows() spells them. EDGE touches all four sides. */
#define ROWS_F "000*2 7FC*2 600*3 7F0*2 600*5 000*4"
#define ROWS_EDGE "ABC DEF 800*15 001"
#define ROWS_BLANK "000*18"

/* A file of tests/data/cases. */
const char *font_test_case(const char *name);

/* A path that is not absolute or built in is in the scratch folder. `request` may be NULL. */
OsdFont *font_test_load(const char *source, const OsdFontRequest *request);

/* Runs `font convert`, which must exit with `status`; `flags` are parted by spaces. Returns its
 * messages, which last until the test ends. After a failure there must be no output. */
const char *font_test_convert(int status, const char *in, const char *out, const char *flags);

/* Asserts the dots of one colour in the font's cell: each row in hex, "600*3" for three alike. */
void font_test_rows(const OsdFont *font, const OsdGlyph *glyph, OsdRgb colour, const char *rows);
/* The same for a character's ink. */
void font_test_ink(const OsdFont *font, gunichar code, const char *rows);

guint font_test_count(const OsdFont *font, const OsdGlyph *glyph, OsdRgb colour);

/* Asserts that two glyphs have the same colours at the same places in their fonts' cells. */
void font_test_same_dots(const OsdFont *font, const OsdGlyph *glyph, const OsdFont *other_font,
                         const OsdGlyph *other);
