/* Glyph sheets: pictures of cells in rows. One that we write carries its font's description. */
#pragma once

#include "font/osd-font-format.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#define OSD_SHEET_DESCRIPTION_KEY "tEXt::osdfont"
#define OSD_SHEET_PAPER ((OsdRgb)0x000000) /* What is behind our one-colour glyphs. */

typedef struct {
    const guint8 *pixels;
    guint width, height;
    gsize row_bytes, pixel_bytes;
} OsdSheet;

static inline const guint8 *osd_sheet_pixel(const OsdSheet *self, guint x, guint y) {
    return self->pixels + y * self->row_bytes + x * self->pixel_bytes;
}

/* OSD_CLEAR where it is more transparent than not. */
static inline OsdRgb osd_sheet_colour(const OsdSheet *self, guint x, guint y) {
    const guint8 *pixel = osd_sheet_pixel(self, x, y);
    return self->pixel_bytes == 4 && pixel[3] < 128 ? OSD_CLEAR
                                                    : osd_rgb(pixel[0], pixel[1], pixel[2]);
}

/* The largest difference in a channel. OSD_CLEAR is far from all but itself. */
guint osd_sheet_difference(OsdRgb a, OsdRgb b);

/* Cells along one side of a sheet, in pixels. */
typedef struct {
    guint start, size, step, count;
} OsdSheetAxis;

typedef struct {
    OsdSheetAxis across, down;
    guint count; /* The cells that are glyphs: the last row may end in filler. */
} OsdSheetGrid;

gboolean osd_sheet_find_grid(const OsdSheet *sheet, const OsdFontInput *input, OsdSheetGrid *grid,
                             GError **error);

/* The colour of a dot of a cell; both are counted in rows from the top left. */
OsdRgb osd_sheet_dot(const OsdSheet *sheet, const OsdSheetGrid *grid, guint cell, guint dot);

/* Gives the font its colours. Returns the value of a dot for each of the sheet's colours. */
GHashTable *osd_sheet_choose_colours(const OsdSheet *sheet, const OsdSheetGrid *grid,
                                     const OsdFontInput *input, OsdFont *font, GError **error);

GBytes *osd_font_sheet_write(const OsdFont *font, const OsdFontOutput *output, GError **error);
