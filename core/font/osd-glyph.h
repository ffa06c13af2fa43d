/* One glyph: a box of dots, its place on the baseline, and what it stands for. */
#pragma once

#include <glib.h>

#define OSD_GLYPH_MAX_SIDE 512
#define OSD_GLYPH_MAX_CODE 0x10ffff
#define OSD_GLYPH_MAX_SEQUENCES 256

/* Dots from the pen: x runs right, y runs down, and row 0 is the first under the baseline. */
typedef struct {
    int x, y;
    guint width, height;
} OsdBox;

/* The smallest box around both. A box without area counts for nothing. */
OsdBox osd_box_union(OsdBox a, OsdBox b);
gboolean osd_box_contains(OsdBox outer, OsdBox inner);

typedef struct {
    guint width, height; /* Of `dots`. */
    guint advance;
    guint8 *dots; /* Rows from the top. 0 is clear; any other is ink, or a colour of the font's. */
    char *name;   /* May be NULL. */
    int x, y;     /* The top left dot, as in OsdBox. */
    gunichar *codes; /* Characters; in a numbered font, numbers. */
    guint code_count;
    GStrv sequences; /* Each is several characters in UTF-8. May be NULL. */
    GBytes *spare;   /* What its file stored beside the dots. May be NULL. */
} OsdGlyph;

/* All clear. */
OsdGlyph *osd_glyph_new(OsdBox box, guint advance);
/* All clear, with the advance, codes, name and spare bytes of `model`. */
OsdGlyph *osd_glyph_new_like(const OsdGlyph *model, OsdBox box);
/* A copy in another box; dots outside it are lost. */
OsdGlyph *osd_glyph_reframe(const OsdGlyph *self, OsdBox box);
void osd_glyph_free(OsdGlyph *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdGlyph, osd_glyph_free)

void osd_glyph_add_code(OsdGlyph *self, gunichar code);
/* Past the limit, fails with OSD_ERROR_INVALID. */
gboolean osd_glyph_add_sequence(OsdGlyph *self, const char *sequence, GError **error);

OsdBox osd_glyph_box(const OsdGlyph *self);
/* The box around the dots that are not 0; all zeros if there is none. */
OsdBox osd_glyph_dot_box(const OsdGlyph *self);

/* Fills `dots`, of the size of `box`, with that part of the glyph. FALSE if a dot lies outside. */
gboolean osd_glyph_draw(const OsdGlyph *self, OsdBox box, guint8 *dots);

/* Rows of bits, as most font files hold them: whole bytes a row, the top bit leftmost. */
static inline guint osd_row_bytes(guint width) {
    return (width + 7) / 8;
}
void osd_glyph_set_bits(OsdGlyph *self, const guint8 *bits, gssize bytes_per_row);
/* Appends the part in `box`. Any dot but 0 is a 1. */
void osd_glyph_append_bits(const OsdGlyph *self, OsdBox box, GByteArray *bits);
