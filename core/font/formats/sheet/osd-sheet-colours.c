/* Tells a sheet's colours from the slips of a paint program, and which of them stands for clear. */
#include "font/formats/sheet/osd-font-sheet.h"

#define BLACK ((OsdRgb)0x000000)
#define WHITE ((OsdRgb)0xffffff)

/* A colour is a slip for a commoner one that is this close; or, if it is rare, this near. */
enum { CLOSE = 8, NEAR = 48, RARE_ONE_IN = 16, MAX_SHADES = 1 << 16 };

typedef struct {
    OsdRgb colour;
    guint count;
    guint on_edges; /* Of those, at the edge of a cell. */
    guint main;     /* The main colour that it counts as. */
} Shade;

typedef struct {
    Shade colours[OSD_FONT_MAX_COLOURS - 1];
    guint count;
} Mains;

static int commonest_first(gconstpointer left, gconstpointer right) {
    const Shade *a = left;
    const Shade *b = right;
    return (a->count < b->count) - (a->count > b->count);
}

static GArray *count_shades(const OsdSheet *sheet, const OsdSheetGrid *grid, GError **error) {
    g_autoptr(GArray) shades = g_array_new(FALSE, FALSE, sizeof(Shade));
    g_autoptr(GHashTable) places = g_hash_table_new(NULL, NULL); /* Counted from 1. */
    const guint width = grid->across.size;
    const guint dots = width * grid->down.size;
    for (guint i = 0; i < grid->count * dots; i++) {
        const guint dot = i % dots;
        const OsdRgb colour = osd_sheet_dot(sheet, grid, i / dots, dot);
        guint place = GPOINTER_TO_UINT(g_hash_table_lookup(places, GUINT_TO_POINTER(colour)));
        if (place == 0) {
            place = g_array_append_val(shades, ((Shade){.colour = colour}))->len;
            g_hash_table_insert(places, GUINT_TO_POINTER(colour), GUINT_TO_POINTER(place));
        }
        if (place > MAX_SHADES) {
            osd_fail(error, "it has over %d colours, which is a photograph's and not a sheet's",
                     MAX_SHADES);
            return NULL;
        }
        Shade *shade = &g_array_index(shades, Shade, place - 1);
        shade->count++;
        shade->on_edges += dot < width || dot >= dots - width || (dot + 1) % width <= 1;
    }
    g_array_sort(shades, commonest_first);
    return g_steal_pointer(&shades);
}

static guint nearest(const Mains *mains, OsdRgb colour, guint *difference) {
    guint best = 0;
    *difference = G_MAXUINT;
    for (guint i = 0; i < mains->count; i++) {
        const guint apart = osd_sheet_difference(colour, mains->colours[i].colour);
        if (apart < *difference) {
            *difference = apart;
            best = i;
        }
    }
    return best;
}

static gboolean is_near(OsdRgb colour, OsdRgb other) {
    return osd_sheet_difference(colour, other) <= NEAR;
}

/* As the commonest colour it is a key, and its other shades are slips however many they are. */
static gboolean is_screen_colour(OsdRgb colour) {
    return is_near(colour, 0x00ff00) || is_near(colour, 0xff00ff);
}

static OsdRgb purify(OsdRgb colour) {
    if (osd_sheet_difference(colour, BLACK) <= CLOSE)
        return BLACK;
    return osd_sheet_difference(colour, WHITE) <= CLOSE ? WHITE : colour;
}

/* Returns how many pixels count as another colour than their own. */
static guint find_mains(GArray *shades, Mains *mains) {
    guint slips = 0;
    for (guint i = 0; i < shades->len; i++) {
        Shade *shade = &g_array_index(shades, Shade, i);
        guint apart = 0;
        shade->main = nearest(mains, shade->colour, &apart);
        Shade *main = &mains->colours[shade->main];
        const gboolean rare = shade->count <= MAX(main->count / RARE_ONE_IN, 1);
        if (apart <= CLOSE ||
            (apart <= NEAR && (rare || (shade->main == 0 && is_screen_colour(main->colour)))) ||
            mains->count == G_N_ELEMENTS(mains->colours)) {
            main->on_edges += shade->on_edges;
            slips += shade->count;
        } else {
            shade->main = mains->count;
            mains->colours[mains->count] = *shade;
            mains->colours[mains->count++].colour = purify(shade->colour);
        }
    }
    return slips;
}

static gboolean is_black_or_white(OsdRgb colour) {
    return is_near(colour, BLACK) || is_near(colour, WHITE);
}

/* Transparency if there is any; else a customary key, if it is the only colour beside black and
 * white; else the commonest colour at the cells' edges. */
static OsdRgb find_background(const Mains *mains) {
    guint commonest = 0;
    guint others = 0;
    OsdRgb other = 0;
    for (guint i = 0; i < mains->count; i++) {
        const OsdRgb colour = mains->colours[i].colour;
        if (colour == OSD_CLEAR)
            return OSD_CLEAR;
        if (mains->colours[i].on_edges > mains->colours[commonest].on_edges)
            commonest = i;
        others += !is_black_or_white(colour);
        other = is_black_or_white(colour) ? other : colour;
    }
    const gboolean is_key = is_near(other, 0x808080) || is_screen_colour(other);
    return others == 1 && is_key && mains->count == 3 ? other : mains->colours[commonest].colour;
}

/* Whether it is one ink on plain paper, perhaps with smoothed edges. */
static gboolean is_one_ink(const Mains *mains, OsdRgb background) {
    guint inks = 0;
    gboolean all_grey = TRUE;
    OsdRgb ink = WHITE;
    for (guint i = 0; i < mains->count; i++) {
        const OsdRgb colour = mains->colours[i].colour;
        if (colour == background || colour == OSD_CLEAR)
            continue;
        inks++;
        ink = colour;
        all_grey &= osd_sheet_difference(colour, osd_rgb_green(colour) * 0x010101) <= CLOSE;
    }
    if (is_black_or_white(background))
        return all_grey;
    return inks <= 1 && (is_near(ink, WHITE) || (background == OSD_CLEAR && is_near(ink, BLACK)));
}

static guint8 value_of(OsdRgb colour, OsdRgb background, const Mains *mains, gboolean one_ink,
                       OsdFont *font) {
    if (colour == background || colour == OSD_CLEAR)
        return 0;
    if (!one_ink)
        return osd_font_add_colour(font, colour);
    guint strongest = 0;
    for (guint i = 0; i < mains->count; i++) {
        if (mains->colours[i].colour != OSD_CLEAR)
            strongest = MAX(strongest, osd_sheet_difference(mains->colours[i].colour, background));
    }
    return osd_sheet_difference(colour, background) * 2 > strongest;
}

static gboolean choose_background(const Mains *mains, const OsdRgb *asked, OsdRgb *background,
                                  GError **error) {
    *background = asked != NULL ? *asked : find_background(mains);
    if (*background == OSD_CLEAR)
        return TRUE;
    guint apart = 0;
    const guint main = nearest(mains, *background, &apart);
    if (apart > NEAR)
        return osd_fail(error, "no pixel has the background's colour, %06X", *background);
    *background = mains->colours[main].colour;
    return TRUE;
}

GHashTable *osd_sheet_choose_colours(const OsdSheet *sheet, const OsdSheetGrid *grid,
                                     const OsdFontInput *input, OsdFont *font, GError **error) {
    g_autoptr(GArray) shades = count_shades(sheet, grid, error);
    if (shades == NULL)
        return NULL;
    Mains mains = {0};
    const guint slips = find_mains(shades, &mains);
    OsdRgb background = OSD_CLEAR;
    if (!choose_background(&mains, input->request->background, &background, error))
        return NULL;
    const gboolean one_ink = is_one_ink(&mains, background);
    GHashTable *values = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < shades->len; i++) {
        const Shade *shade = &g_array_index(shades, Shade, i);
        const guint8 value =
            value_of(mains.colours[shade->main].colour, background, &mains, one_ink, font);
        g_hash_table_insert(values, GUINT_TO_POINTER(shade->colour), GUINT_TO_POINTER(value));
    }
    if (background != OSD_CLEAR && input->request->background == NULL)
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_NOTE, input->path, 0,
                            "%06X is taken for clear; --background chooses", background);
    if (slips > 0)
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_NOTE, input->path, 0,
                            "%u pixels are a little off a commoner colour, and count as that",
                            slips);
    if (one_ink && mains.count > 2)
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_WARNING, input->path, 0,
                            "it has shades of grey, of which the stronger half is taken for ink");
    return values;
}
