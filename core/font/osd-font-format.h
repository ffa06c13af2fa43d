/* What the readers and writers in formats/ share. Private to core/font. */
#pragma once

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "chip/osd-chip.h"
#include "font/osd-font.h"

#define OSD_FONT_MAX_FILE_BYTES (64 * OSD_MEBIBYTE)

/* What is assumed of a file that does not give its glyphs' size, if that fits it. */
enum { OSD_FONT_USUAL_WIDTH = 12, OSD_FONT_USUAL_HEIGHT = 18 };

typedef struct {
    const char *path;
    GBytes *bytes;
    const guint8 *data; /* Those bytes. */
    gsize size;
    char *text; /* Decoded, for a text format, whose reader may cut it up. Else NULL. */
    const OsdFontRequest *request;
    const OsdChip *chip; /* Whose image the file holds, or NULL. */
    OsdDiagnostics *diagnostics;
} OsdFontInput;

typedef struct {
    const char *path;
    const OsdChip *chip; /* Whose image to write, or NULL. */
    gboolean cell_given; /* The user chose the font's cell. */
    gboolean pack;       /* Glyphs follow one another, whatever their codes. */
    OsdDiagnostics *diagnostics;
} OsdFontOutput;

typedef struct {
    const char *id;
    const char *title;      /* "a BDF font" */
    const char *extensions; /* Each followed by a space: ".psf .psfu ". */
    gboolean is_text;
    gboolean holds_image; /* It is only bytes, which a chip or a bit layout makes into glyphs. */
    guint cell_width, cell_height; /* If it has only one size of glyph. */
    gboolean (*recognise)(const OsdFontInput *input);
    /* An error without a place is put down to the file. */
    OsdFont *(*read)(const OsdFontInput *input, GError **error);
    /* NULL if it cannot be written. Warns of all that the file does not keep. */
    GBytes *(*write)(const OsdFont *font, const OsdFontOutput *output, GError **error);

    /* For a text format that spells out a chip's image: between the file and those bytes. */
    GBytes *(*to_image)(const OsdFontInput *input, GError **error);
    GBytes *(*from_image)(const guint8 *image, gsize size);
} OsdFontFormat;

extern const OsdFontFormat osd_font_format_text, osd_font_format_bdf, osd_font_format_pcf,
    osd_font_format_sfnt, osd_font_format_windows, osd_font_format_psf, osd_font_format_sheet,
    osd_font_format_mcm, osd_font_format_unifont, osd_font_format_ihex, osd_font_format_a51,
    osd_font_format_c, osd_font_format_raw;

/* In the order in which they are tried. Ends with NULL. */
extern const OsdFontFormat *const osd_font_formats[];

/* By id or by extension ("psfu"), in any letter case; else NULL. */
const OsdFontFormat *osd_font_format_find(const char *name);
const OsdFontFormat *osd_font_format_of_path(const char *path);
/* The format that spells out a chip's image, or NULL. */
const OsdFontFormat *osd_font_format_of_chip(const OsdChip *chip);

/* The chip of that id. Fails with an OSD_ERROR_USAGE that lists the formats and the chips. */
const OsdChip *osd_font_format_find_chip(const char *id, gboolean to_write, GError **error);

gboolean osd_font_input_starts_with(const OsdFontInput *self, const char *magic, gsize length);
/* Whether a regular expression matches in the first part of the text, in any letter case. */
gboolean osd_font_input_matches(const OsdFontInput *self, const char *pattern);
/* An unsigned number of 1 to 4 bytes; those past the end read as 0. */
guint32 osd_font_input_number(const OsdFontInput *self, gsize offset, guint bytes, int byte_order);
/* Fails, naming `part` and the offsets, unless the file is at least `end` bytes long. */
gboolean osd_font_input_reaches(const OsdFontInput *self, guint64 end, const char *part,
                                GError **error);

/* The glyphs' size if the request gives it, else its cell; FALSE if it has neither. */
gboolean osd_font_input_glyph_size(const OsdFontInput *self, guint *width, guint *height);

/* Fails unless each side is from 1 to OSD_GLYPH_MAX_SIDE. */
gboolean osd_font_check_cell(gint64 width, gint64 height, GError **error);

/* Fails once the text of a file being written is too long to be read back. */
gboolean osd_font_check_written(const GString *text, GError **error);
