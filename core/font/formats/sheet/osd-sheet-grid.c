/* Finds the cells of a sheet that does not describe itself. */
#include "font/formats/sheet/osd-font-sheet.h"

enum {
    MAX_GAP = 8,
    MIN_SIDE = 4,
    MAX_GUESSED_SIDE = 64,
    MIN_GUESSED_CELLS = 24,
    LINE_TOLERANCE = 24
};
#define MIXED ((OsdRgb)0xfe000000)

/* The columns of a sheet, or its rows. */
typedef struct {
    guint length;
    OsdRgb *plain; /* The colour of each that has only one; else MIXED. */
    guint *ink;    /* How many of its pixels are not the paper's. */
} Side;

static void side_clear(Side *self) {
    g_free(self->plain);
    g_free(self->ink);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Side, side_clear)

/* Pixels before the first cell, between cells and after the last. */
typedef struct {
    guint lead, gap, trail;
} Ruling;

guint osd_sheet_difference(OsdRgb a, OsdRgb b) {
    if ((a | b) > 0xffffff)
        return a == b ? 0 : 256;
    guint largest = 0;
    for (guint shift = 0; shift < 24; shift += 8)
        largest = MAX(largest, (guint)ABS((int)(a >> shift & 0xff) - (int)(b >> shift & 0xff)));
    return largest;
}

OsdRgb osd_sheet_dot(const OsdSheet *sheet, const OsdSheetGrid *grid, guint cell, guint dot) {
    const OsdSheetAxis *across = &grid->across;
    const OsdSheetAxis *down = &grid->down;
    return osd_sheet_colour(
        sheet, across->start + cell % across->count * across->step + dot % across->size,
        down->start + cell / across->count * down->step + dot / across->size);
}

/* The commonest colour, told apart by the top three bits of each channel. */
static OsdRgb find_paper(const OsdSheet *sheet) {
    guint counts[1 << 10] = {0};
    guint most = 0;
    OsdRgb paper = 0;
    for (guint y = 0; y < sheet->height; y++) {
        for (guint x = 0; x < sheet->width; x++) {
            const OsdRgb c = osd_sheet_colour(sheet, x, y);
            const guint bin = (c >> 5 & 07) | (c >> 10 & 070) | (c >> 15 & 01700);
            if (++counts[bin] > most) {
                most = counts[bin];
                paper = c;
            }
        }
    }
    return paper;
}

static Side survey(const OsdSheet *sheet, gboolean columns, OsdRgb paper) {
    const guint length = columns ? sheet->width : sheet->height;
    const Side side = {length, g_new0(OsdRgb, length), g_new0(guint, length)};
    for (guint y = 0; y < sheet->height; y++) {
        for (guint x = 0; x < sheet->width; x++) {
            const guint at = columns ? x : y;
            const OsdRgb colour = osd_sheet_colour(sheet, x, y);
            if ((columns ? y : x) == 0)
                side.plain[at] = colour;
            else if (osd_sheet_difference(side.plain[at], colour) > LINE_TOLERANCE)
                side.plain[at] = MIXED;
            side.ink[at] += osd_sheet_difference(paper, colour) > LINE_TOLERANCE;
        }
    }
    return side;
}

/* Whether cells of `size` fill the side, with only the colour `line` between them. `line` is MIXED
 * until the first line gives it. */
static gboolean fits(const Side *side, guint size, Ruling ruling, OsdRgb *line,
                     OsdSheetAxis *axis) {
    const guint step = size + ruling.gap;
    const guint edges = ruling.lead + ruling.trail;
    if (side->length < edges + size || (side->length - edges + ruling.gap) % step != 0)
        return FALSE;
    OsdRgb colour = *line;
    for (guint at = 0; at < side->length; at++) {
        if (at >= ruling.lead && at < side->length - ruling.trail &&
            (at - ruling.lead) % step < size)
            continue;
        colour = colour == MIXED ? side->plain[at] : colour;
        if (colour == MIXED || osd_sheet_difference(colour, side->plain[at]) > LINE_TOLERANCE)
            return FALSE;
    }
    *line = colour;
    *axis = (OsdSheetAxis){ruling.lead, size, step, (side->length - edges + ruling.gap) / step};
    return TRUE;
}

/* The same, with the smallest size that fits if `size` is 0. */
static gboolean fits_any(const Side *side, guint size, Ruling ruling, OsdRgb *line,
                         OsdSheetAxis *axis) {
    for (guint tried = size > 0 ? size : MIN_SIDE; tried <= (size > 0 ? size : MAX_GUESSED_SIDE);
         tried++) {
        if (fits(side, tried, ruling, line, axis))
            return TRUE;
    }
    return FALSE;
}

typedef struct {
    Side columns, rows;
    OsdRgb paper;
} Survey;

/* Looks for lines between the cells, or with `blank` for gaps of paper. A size of 0 is sought. */
static gboolean find_ruling(const Survey *self, guint width, guint height, gboolean blank,
                            OsdSheetGrid *grid) {
    for (guint gap = 1; gap <= MAX_GAP; gap++) {
        const Ruling rulings[] = {{gap, gap, gap},
                                  {0, gap, 0},
                                  {gap, gap, 0},
                                  {0, gap, gap},
                                  {gap / 2, gap, gap - gap / 2},
                                  {2 * gap, gap, 2 * gap}};
        for (gsize i = 0; i < G_N_ELEMENTS(rulings); i++) {
            OsdRgb line = MIXED;
            if (fits_any(&self->columns, width, rulings[i], &line, &grid->across) &&
                fits_any(&self->rows, height, rulings[i], &line, &grid->down) && line != MIXED &&
                (osd_sheet_difference(line, self->paper) <= LINE_TOLERANCE) == blank)
                return TRUE;
        }
    }
    return FALSE;
}

static gboolean find_plain(const Survey *self, guint width, guint height, OsdSheetGrid *grid) {
    OsdRgb line = MIXED;
    return width > 0 && height > 0 &&
           fits(&self->columns, width, (Ruling){0}, &line, &grid->across) &&
           fits(&self->rows, height, (Ruling){0}, &line, &grid->down);
}

static gboolean find_sized(const Survey *self, guint width, guint height, OsdSheetGrid *grid) {
    return find_ruling(self, width, height, FALSE, grid) || find_plain(self, width, height, grid) ||
           find_ruling(self, width, height, TRUE, grid);
}

/* The smallest size at which the cells' first or last pixels are nearly all paper; else 0. */
static guint guess_size(const Side *side) {
    guint64 all = 0;
    for (guint at = 0; at < side->length; at++)
        all += side->ink[at];
    for (guint size = MIN_SIDE; size <= MAX_GUESSED_SIDE; size++) {
        guint64 first = 0, last = 0;
        for (guint at = 0; side->length % size == 0 && at < side->length; at += size) {
            first += side->ink[at];
            last += side->ink[at + size - 1];
        }
        if (side->length % size == 0 && MIN(first, last) * size * 5 < all * 2)
            return size;
    }
    return 0;
}

/* A few cells may fall in step by chance. */
static gboolean guess_cells(const Survey *self, OsdSheetGrid *grid) {
    return find_plain(self, guess_size(&self->columns), guess_size(&self->rows), grid) &&
           grid->across.count * grid->down.count >= MIN_GUESSED_CELLS;
}

static gboolean find_cells(const Survey *self, const OsdFontInput *input, OsdSheetGrid *grid,
                           GError **error) {
    const OsdFontRequest *request = input->request;
    guint width = 0, height = 0;
    const gboolean given = osd_font_input_glyph_size(input, &width, &height);
    if (given ? find_sized(self, width, height, grid)
              : find_ruling(self, OSD_FONT_USUAL_WIDTH, OSD_FONT_USUAL_HEIGHT, FALSE, grid))
        return TRUE;
    if (request->glyph_width == 0 && find_ruling(self, 0, 0, FALSE, grid))
        return TRUE;
    if ((!given && find_sized(self, OSD_FONT_USUAL_WIDTH, OSD_FONT_USUAL_HEIGHT, grid)) ||
        (request->glyph_width == 0 && !request->cell_is_stated && guess_cells(self, grid))) {
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_WARNING, input->path, 0,
                            "the cells are taken for %ux%u; if they are not, give --cell",
                            grid->across.size, grid->down.size);
        return TRUE;
    }
    if (!given)
        return osd_fail(error, "nothing in its %ux%u pixels tells the size of a cell: give --cell",
                        self->columns.length, self->rows.length);
    return osd_fail(error,
                    "its %ux%u pixels are not whole cells of %ux%u, with or without lines between "
                    "them; if its glyphs have another size, give --glyph",
                    self->columns.length, self->rows.length, width, height);
}

static guint count_colour(const OsdSheet *sheet, const OsdSheetGrid *grid, guint cell,
                          OsdRgb colour) {
    guint count = 0;
    for (guint dot = 0; dot < grid->across.size * grid->down.size; dot++)
        count += osd_sheet_dot(sheet, grid, cell, dot) == colour;
    return count;
}

/* Filler is the end of the last row, all in a colour that no glyph has. */
static guint count_glyphs(const OsdSheet *sheet, const OsdSheetGrid *grid) {
    const guint all = grid->across.count * grid->down.count;
    const OsdRgb filler = osd_sheet_dot(sheet, grid, all - 1, 0);
    if (grid->down.count == 1 || filler == OSD_FONT_INK || filler == OSD_SHEET_PAPER)
        return all;
    guint count = all;
    while (count > all - grid->across.count + 1 &&
           count_colour(sheet, grid, count - 1, filler) == grid->across.size * grid->down.size)
        count--;
    for (guint cell = 0; count < all && cell < count; cell++) {
        if (count_colour(sheet, grid, cell, filler) > 0)
            return all;
    }
    return count;
}

gboolean osd_sheet_find_grid(const OsdSheet *sheet, const OsdFontInput *input, OsdSheetGrid *grid,
                             GError **error) {
    const OsdRgb paper = find_paper(sheet);
    g_auto(Side) columns = survey(sheet, TRUE, paper);
    g_auto(Side) rows = survey(sheet, FALSE, paper);
    if (!find_cells(&(Survey){columns, rows, paper}, input, grid, error))
        return FALSE;
    grid->count = count_glyphs(sheet, grid);
    const guint filler = grid->across.count * grid->down.count - grid->count;
    if (filler > 0)
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_NOTE, input->path, 0,
                            "the last %u cells are filler, and are not read as glyphs", filler);
    return TRUE;
}
