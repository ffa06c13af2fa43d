#include "t0947-colours.h"

#include "firmware/t0947-driver.h"
#include "t0947-state.h"

enum { RGB_VALUES = 8 };

/* The entry for each RGB of a graphic glyph, but for 000, which is clear. */
static const guint8 graphic_entries[] = {T0947_GRAPHIC_ENTRIES};
/* The same for a cell's background, with Back I set. */
static const guint8 paper_entries[] = {3, 5, 7, 9, 11, 13, 15};

/* And for windows' shadows: first the one that no graphic glyph can show, then theirs from the
 * last. */
static const guint8 shadow_entries[] = {6, 14, 12, 10};

static guint narrow(guint channel, guint bits) {
    return (channel * ((1U << bits) - 1) + 127) / 255;
}

static guint share_of(OsdRgb colour) {
    return MIN(osd_video_share(osd_rgb_effects(colour).opacity, T0947_BLEND_STEPS),
               T0947_BLEND_FACTOR);
}

/* In a table whose factor is `share`. Green gives up a bit to say which entries blend. */
static OsdRgb nearest_possible(OsdRgb colour, guint share) {
    const guint green_bits = share != 0 ? 5 : 6;
    const OsdRgb solid = osd_rgb(t0947_widen(narrow(osd_rgb_red(colour), 5), 5),
                                 t0947_widen(narrow(osd_rgb_green(colour), green_bits), green_bits),
                                 t0947_widen(narrow(osd_rgb_blue(colour), 5), 5));
    const guint opacity = osd_share_opacity(share_of(colour) != 0 ? share : 0, T0947_BLEND_STEPS);
    return osd_rgb_blended(solid, osd_blend_of((OsdColourEffects){.opacity = opacity}));
}

guint t0947_palette_share(const OsdPalette *palette) {
    for (guint i = 0; i < palette->count; i++) {
        if (share_of(palette->entries[i]) != 0)
            return share_of(palette->entries[i]);
    }
    return 0;
}

/* The colours that are wanted, by the entries that can serve them. */
typedef struct {
    OsdPalette papers, shadows, pictures, others;
    guint share;
} Wanted;

static void add_wanted(OsdPalette *wanted, OsdRgb colour) {
    if (colour != OSD_CLEAR)
        osd_palette_add(wanted, colour, OSD_PALETTE_MAX);
}

static void add_all_wanted(OsdPalette *wanted, const OsdPalette *colours) {
    for (guint i = 0; i < colours->count; i++)
        add_wanted(wanted, colours->entries[i]);
}

/* Returns FALSE if they ask for several factors. */
static gboolean make_possible(Wanted *self) {
    OsdPalette *const lists[] = {&self->papers, &self->others, &self->shadows, &self->pictures};
    for (gsize i = 0; i < G_N_ELEMENTS(lists) && self->share == 0; i++)
        self->share = t0947_palette_share(lists[i]);
    gboolean agree = TRUE;
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++) {
        const OsdPalette asked = *lists[i];
        lists[i]->count = 0;
        for (guint j = 0; j < asked.count; j++) {
            agree &= share_of(asked.entries[j]) == 0 || share_of(asked.entries[j]) == self->share;
            add_wanted(lists[i], nearest_possible(asked.entries[j], self->share));
        }
    }
    return agree;
}

/* While the table is being filled, a free entry is clear. */
static gboolean put_in_free_entry(OsdPalette *palette, OsdRgb colour) {
    const int free_entry = osd_palette_find(palette, OSD_CLEAR);
    if (osd_palette_find(palette, colour) >= 0)
        return TRUE;
    if (free_entry >= 0)
        palette->entries[free_entry] = colour;
    return free_entry >= 0;
}

static gboolean put_in_entries(OsdPalette *palette, const guint8 *entries, const OsdPalette *wanted,
                               guint limit) {
    for (guint i = 0; i < MIN(wanted->count, limit); i++)
        palette->entries[entries[i]] = wanted->entries[i];
    return wanted->count <= limit;
}

gboolean t0947_choose_palette(const OsdColourNeeds *needs, OsdPalette *palette) {
    Wanted wanted = {0};
    add_all_wanted(&wanted.others, &needs->fills);
    add_all_wanted(&wanted.others, &needs->backdrops);
    for (guint i = 0; i < needs->inking_count; i++) {
        add_wanted(&wanted.papers, needs->inkings[i].paper);
        add_wanted(&wanted.others, needs->inkings[i].ink);
    }
    add_all_wanted(&wanted.shadows, &needs->shadows);
    add_all_wanted(&wanted.pictures, &needs->pictures);
    gboolean fits = make_possible(&wanted);

    palette->count = T0947_COLOURS;
    for (guint i = 0; i < palette->count; i++)
        palette->entries[i] = OSD_CLEAR;
    OsdPalette text = {0};
    fits &= osd_palette_add_all(&text, &wanted.papers, G_N_ELEMENTS(paper_entries));
    put_in_entries(palette, paper_entries, &text, text.count);
    const guint shadows = MIN(wanted.shadows.count, G_N_ELEMENTS(shadow_entries));
    fits &= put_in_entries(palette, shadow_entries, &wanted.shadows, shadows);
    fits &= osd_palette_add_all(&text, &wanted.others, T0947_COLOURS - shadows);
    fits &= put_in_entries(palette, graphic_entries, &wanted.pictures,
                           MIN(G_N_ELEMENTS(graphic_entries) + 1 - MAX(shadows, 1),
                               T0947_COLOURS - shadows - text.count));
    for (guint i = 0; i < text.count; i++)
        put_in_free_entry(palette, text.entries[i]);
    for (guint i = 0; i < palette->count; i++) {
        if (palette->entries[i] == OSD_CLEAR)
            palette->entries[i] = text.entries[0];
    }
    return fits;
}

guint t0947_entry(const OsdPalette *palette, OsdRgb colour) {
    return osd_palette_nearest(palette, nearest_possible(colour, t0947_palette_share(palette)));
}

guint t0947_shadow_rgb(const OsdPalette *palette, OsdRgb colour) {
    OsdPalette even = {0};
    for (guint i = 0; i < palette->count; i += 2)
        even.entries[even.count++] = palette->entries[i];
    return osd_palette_nearest(&even, nearest_possible(colour, t0947_palette_share(palette)));
}

/* Half-tone is the window's, not the entry's. */
OsdRgb t0947_fill(const OsdPalette *palette, OsdRgb wanted) {
    const OsdRgb entry = palette->entries[t0947_entry(palette, wanted)];
    return osd_rgb_effects(wanted).mix == OSD_MIX_HALF_TONE
               ? osd_rgb_blended(entry, osd_rgb_blend(wanted))
               : entry;
}

/* The colour of each RGB value, from 000 on. */
static void list_colours(const OsdPalette *palette, const guint8 *entries, OsdPalette *colours) {
    *colours = (OsdPalette){RGB_VALUES, {OSD_CLEAR}};
    for (guint rgb = 1; rgb < RGB_VALUES; rgb++)
        colours->entries[rgb] = palette->entries[entries[rgb - 1]];
}

guint8 t0947_attribute(const OsdPalette *palette, OsdInking *inking) {
    OsdPalette papers;
    list_colours(palette, paper_entries, &papers);
    const guint ink = t0947_entry(palette, inking->ink);
    const guint paper =
        inking->paper == OSD_CLEAR
            ? 0
            : osd_palette_nearest(&papers,
                                  nearest_possible(inking->paper, t0947_palette_share(palette)));
    *inking = (OsdInking){palette->entries[ink], papers.entries[paper]};
    return osd_field_make(paper, T0947_CELL_BACKGROUND) | osd_field_make(ink, T0947_CELL_COLOUR);
}

/* A graphic glyph takes the lowest bit of the ink for its fill bit. */
guint8 t0947_colour_attribute(const OsdPalette *palette, OsdRgb paper) {
    return t0947_attribute(palette, &(OsdInking){paper, paper}) & T0947_CELL_BACKGROUND;
}

guint8 t0947_glyph_colours(const OsdPalette *palette, OsdPalette *colours) {
    list_colours(palette, graphic_entries, colours);
    return 0;
}

void t0947_write_palette(OsdSequence *sequence, const OsdPalette *palette) {
    for (guint first = 0; first < T0947_CLUT_BYTES; first += T0947_CLUT_PART) {
        guint8 part[1 + T0947_CLUT_PART] = {first};
        for (guint i = 0; i < T0947_CLUT_PART; i++) {
            const OsdRgb colour = palette->entries[(first + i) / 2];
            guint word = osd_field_make(osd_rgb_red(colour) >> 3, T0947_CLUT_RED) |
                         osd_field_make(osd_rgb_green(colour) >> 2, T0947_CLUT_GREEN6) |
                         osd_rgb_blue(colour) >> 3;
            if (t0947_palette_share(palette) != 0)
                word =
                    (word & ~T0947_CLUT_BLENDS) | (share_of(colour) != 0 ? T0947_CLUT_BLENDS : 0);
            part[1 + i] = i % 2 == 0 ? word : word >> 8;
        }
        osd_sequence_command(sequence, part, sizeof part);
    }
}
