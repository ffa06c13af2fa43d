#include "layout/osd-letter-tiles.h"

#include "base/osd-suggest.h"
#include "base/osd-text.h"
#include "layout/osd-character-map.h"
#include "layout/osd-effects-glyphs.h"
#include "typeset/osd-typesetter.h"

typedef enum { FOUND, MISSING, TOO_LARGE } Outcome;

typedef struct {
    const OsdFont *font;
    const OsdGlyph *glyph; /* NULL if no font has it. */
    gboolean may_be_wide;
} Source;

const OsdTile *osd_placeholder_tile(OsdJob *job) {
    const guint width = job->chip->cell_width;
    const guint height = job->chip->cell_height;
    g_autofree guint8 *dots = g_malloc0(osd_job_cell_dots(job));
    for (guint y = 2; y + 2 < height; y++) {
        for (guint x = 1; x + 1 < width; x++)
            dots[y * width + x] = y == 2 || y + 3 == height || x == 1 || x + 2 == width;
    }
    const OsdTile *tile = osd_job_tile(job, dots, FALSE);
    if (tile == NULL)
        tile = osd_job_named_tile(job, "U+003F", NULL);
    return tile != NULL ? tile : osd_tile_set_blank(job->tiles);
}

char *osd_characters_describe(const GArray *characters) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < characters->len; i++) {
        const gunichar character = g_array_index(characters, gunichar, i);
        g_string_append_printf(text, "%sU+%04X",
                               i == 0                     ? ""
                               : i + 1 == characters->len ? " and "
                                                          : ", ",
                               character);
        if (g_unichar_isgraph(character) && !g_unichar_ismark(character))
            g_string_append_c(g_string_append_unichar(g_string_append(text, " '"), character),
                              '\'');
    }
    return g_string_free(text, FALSE);
}

/* The glyph's cells one after another, or NULL if it does not fit them. */
static guint8 *draw_cells(const OsdJob *job, const Source *source, guint *count) {
    const guint width = job->chip->cell_width;
    const guint height = job->chip->cell_height;
    *count = source->may_be_wide ? osd_font_cells_across(source->font, source->glyph, width) : 1;
    g_autofree guint8 *whole = g_malloc0(*count * osd_job_cell_dots(job));
    if (!osd_font_place(source->font, source->glyph, *count * width, height, whole))
        return NULL;
    guint8 *cells = g_malloc(*count * osd_job_cell_dots(job));
    for (gsize cell = 0; cell < *count; cell++) {
        for (gsize y = 0; y < height; y++)
            memcpy(cells + (cell * height + y) * width, whole + (y * *count + cell) * width, width);
    }
    return cells;
}

static Outcome add_glyph(OsdJob *job, const Source *source, const char *meaning,
                         OsdWording *wording) {
    guint count = 0;
    g_autofree guint8 *cells = source->glyph != NULL ? draw_cells(job, source, &count) : NULL;
    /* A stock ROM's glyph has the cells that its map names, however many the font's has. */
    const gboolean is_mapped =
        job->stock != NULL && osd_stock_rom_find_meaning(job->stock, meaning, NULL) >= 0;
    const guint start = wording->len;
    for (guint cell = 0; is_mapped || (cells != NULL && cell < count); cell++) {
        g_autofree char *part = osd_meaning_of_cell(meaning, cell);
        if (is_mapped && osd_stock_rom_find_meaning(job->stock, part, NULL) < 0)
            break;
        const OsdTile *tile = osd_job_named_tile(
            job, part,
            cells != NULL && cell < count ? cells + cell * osd_job_cell_dots(job) : NULL);
        if (tile == NULL) {
            g_ptr_array_set_size(wording, (int)start);
            break;
        }
        g_ptr_array_add(wording, (gpointer)tile);
    }
    if (wording->len > start)
        return FOUND;
    g_ptr_array_add(wording, (gpointer)osd_placeholder_tile(job));
    return source->glyph != NULL && job->stock == NULL ? TOO_LARGE : MISSING;
}

static Source find_source(const OsdJob *job, const GArray *faces, gunichar character,
                          const char *name) {
    Source source = {0};
    for (guint i = 0; i < faces->len && source.glyph == NULL; i++) {
        source.font = g_array_index(faces, OsdTypeface, i).font;
        source.glyph = name != NULL ? osd_font_find_named(source.font, name)
                                    : osd_font_find(source.font, character);
        source.may_be_wide = name != NULL || g_unichar_iswide(character) ||
                             source.font->width <= job->chip->cell_width;
    }
    return source;
}

static char *name_the_source(const OsdJob *job, const OsdPhrase *phrase) {
    return job->stock != NULL ? g_strdup_printf("the stock ROM of %s", job->chip->id)
                              : g_strdup_printf("the font '%s'", phrase->font->named.id);
}

static void add_text(OsdJob *job, const OsdPhrase *phrase, const GArray *faces, OsdWording *wording,
                     GPtrArray *faults) {
    g_autoptr(GArray) missing = g_array_new(FALSE, FALSE, sizeof(gunichar));
    g_autoptr(GArray) too_large = g_array_new(FALSE, FALSE, sizeof(gunichar));
    for (const char *next = phrase->text; *next != '\0'; next = g_utf8_next_char(next)) {
        const gunichar character = g_utf8_get_char(next);
        if (g_unichar_type(character) == G_UNICODE_SPACE_SEPARATOR) {
            g_ptr_array_add(wording, (gpointer)osd_tile_set_blank(job->tiles));
        } else if (!osd_character_is_invisible(character)) {
            const Source source = find_source(job, faces, character, NULL);
            g_autofree char *meaning = osd_meaning_of_character(character);
            const Outcome outcome = add_glyph(job, &source, meaning, wording);
            if (outcome != FOUND)
                osd_characters_add_once(outcome == MISSING ? missing : too_large, character);
        }
    }
    if (missing->len + too_large->len == 0)
        return;
    g_autofree char *source = name_the_source(job, phrase);
    g_autofree char *lacking = osd_characters_describe(missing);
    g_autofree char *large = osd_characters_describe(too_large);
    if (missing->len > 0)
        g_ptr_array_add(faults, g_strdup_printf("%s has no glyph for %s", source, lacking));
    if (too_large->len > 0)
        g_ptr_array_add(faults,
                        g_strdup_printf("%s is too large for the cell of %u×%u dots at %s", source,
                                        job->chip->cell_width, job->chip->cell_height, large));
}

static char *suggest_icon(const char *typed, const GArray *faces) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    const OsdFont *icons = g_array_index(faces, OsdTypeface, faces->len - 1).font;
    for (guint i = 0; i < osd_font_length(icons); i++) {
        if (osd_font_get(icons, i)->name != NULL)
            g_ptr_array_add(names, osd_font_get(icons, i)->name);
    }
    return osd_suggest(typed, names);
}

static void add_icon(OsdJob *job, const OsdPhrase *phrase, const GArray *faces, OsdWording *wording,
                     GPtrArray *faults) {
    const Source source = find_source(job, faces, 0, phrase->text);
    if (osd_add_colour_icon(job, source.font, source.glyph, wording))
        return;
    const Outcome outcome = add_glyph(job, &source, phrase->text, wording);
    if (outcome == TOO_LARGE) {
        g_ptr_array_add(faults, g_strdup_printf("it is higher than the cell's %u dots",
                                                job->chip->cell_height));
    } else if (outcome == MISSING && job->stock != NULL) {
        g_ptr_array_add(faults, g_strdup_printf("the stock ROM of %s has no glyph of that name",
                                                job->chip->id));
    } else if (outcome == MISSING) {
        g_autofree char *hint = suggest_icon(phrase->text, faces);
        g_ptr_array_add(faults, g_strdup_printf("there is no icon of that name%s", hint));
    }
}

OsdWording *osd_letter_tiles(OsdJob *job, const OsdPhrase *phrase, const GArray *faces,
                             GPtrArray *faults) {
    OsdWording *wording = g_ptr_array_new();
    (phrase->kind == OSD_PHRASE_ICON ? add_icon : add_text)(job, phrase, faces, wording, faults);
    return wording;
}

/* A thin track, and on it a block as high as the small letters. */
static void draw_bar(const OsdChip *chip, guint filled, gboolean from_right, guint8 *dots) {
    const guint middle = chip->cell_height / 2;
    const guint reach = chip->cell_height * 2 / 9;
    for (guint y = 0; y < chip->cell_height; y++) {
        for (guint x = 0; x < chip->cell_width; x++) {
            const gboolean is_filled = (from_right ? chip->cell_width - 1 - x : x) < filled;
            *dots++ = y + (is_filled ? reach : 1) >= middle && y < middle + (is_filled ? reach : 1);
        }
    }
}

OsdWording *osd_bar_tiles(OsdJob *job, const OsdField *bar, gboolean from_right) {
    const guint width = job->chip->cell_width;
    const char *stem = from_right ? "bar-right" : "bar";
    g_autofree guint8 *dots = g_malloc(osd_job_cell_dots(job));
    g_autoptr(GString) lacking = g_string_new(NULL);
    OsdWording *wording = g_ptr_array_new();
    const OsdTile *last = osd_tile_set_blank(job->tiles);
    for (guint filled = 0; filled <= width; filled++) {
        g_autofree char *name = g_strdup_printf("%s-%u", filled % width ? stem : "bar", filled);
        draw_bar(job->chip, filled, from_right, dots);
        const OsdTile *tile = osd_job_named_tile(job, name, dots);
        if (tile == NULL && filled == width &&
            (tile = osd_job_named_tile(job, "U+2588", NULL)) == NULL)
            osd_job_error(job, bar->element,
                          "<bar>: the stock ROM of %s has no glyph '%s' for a full cell",
                          job->chip->id, name);
        else if (tile == NULL && filled > 0)
            g_string_append_printf(lacking, " %s", name);
        last = tile != NULL ? tile : last;
        g_ptr_array_add(wording, (gpointer)last);
    }
    if (lacking->len > 0)
        osd_job_warn(job, job->target->rom, "bars move in coarser steps, since the ROM lacks%s",
                     lacking->str);
    return wording;
}
