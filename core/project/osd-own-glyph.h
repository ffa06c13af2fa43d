/* A <glyph>: dots that the project holds itself, in place of what its font's source has. */
#pragma once

#include "picture/osd-picture.h"
#include "project/osd-project.h"

/* A dot in the colour of the text. */
#define OSD_OWN_INK ((OsdRgb)0xfe000000)

enum { OSD_OWN_MAX_COLOURS = 52, OSD_OWN_MAX_SIDE = 512 };

typedef struct {
    const OsdElement *element;
    gunichar character;  /* 0 for none. */
    const char *name;    /* May be NULL. */
    const char *text;    /* A whole typeset line that it stands for. May be NULL. */
    guint cols, rows;    /* Cells. */
    guint advance;       /* 0 unless given. */
    OsdPicture *picture; /* Each dot is OSD_CLEAR, OSD_OWN_INK or a colour. */
} OsdOwnGlyph;

/* Fails with OSD_ERROR_INVALID, and then sets `line`, which may be NULL. */
OsdOwnGlyph *osd_own_glyph_read(const OsdElement *element, guint *line, GError **error);
void osd_own_glyph_free(OsdOwnGlyph *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdOwnGlyph, osd_own_glyph_free)

/* The sound OsdOwnGlyphs of a font. Reports the others; `diagnostics` may be NULL. */
GPtrArray *osd_own_glyphs_read(const OsdProject *project, const OsdFontSource *font,
                               OsdDiagnostics *diagnostics);

/* The character that a `char` attribute names, as itself or as "U+0041"; 0 if it names none. */
gunichar osd_own_glyph_parse_character(const char *value);

gboolean osd_own_dots_have_colours(const OsdPicture *dots);
/* Whether it is one row of cells in several fixed colours, as a font's glyph can be. Any other that
 * has colours is shown as a picture. */
gboolean osd_own_glyph_is_colour_icon(const OsdOwnGlyph *self);
/* The dots as one colour shows them, 1 for ink: dark ones are left out where there are others. */
guint8 *osd_own_dots_to_ink(const OsdPicture *dots);

/* The name by which an icon finds one row of cells of a glyph. Free with g_free(). */
char *osd_own_glyph_row_name(const char *name, guint row);

/* The own glyph that an icon of that name shows in this font or its fallbacks, or NULL. */
OsdOwnGlyph *osd_own_glyph_find(const OsdFontSource *font, const char *name);

/* The glyph in the middle of a box of dots, with `ink` for the text's colour. Fails with
 * OSD_ERROR_INVALID if it does not fit. */
OsdPicture *osd_own_glyph_picture(const OsdOwnGlyph *self, guint width, guint height, OsdRgb ink,
                                  GError **error);
