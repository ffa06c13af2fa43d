#include "tw8806-colours.h"

#include "tw8806-state.h"

enum { HALF = TW8806_PALETTE_ENTRIES / 2 };

guint8 tw8806_colour_byte(OsdRgb colour) {
    OsdRgb all[G_MAXUINT8 + 1];
    for (guint entry = 0; entry < G_N_ELEMENTS(all); entry++)
        all[entry] = tw8806_rgb(entry);
    return colour == OSD_CLEAR ? 0 : osd_rgb_nearest(osd_rgb_solid(colour), all, G_N_ELEMENTS(all));
}

guint tw8806_alpha(OsdRgb colour) {
    return colour == OSD_CLEAR
               ? TW8806_ALPHA_CLEAR
               : osd_video_share(osd_rgb_effects(colour).opacity, TW8806_ALPHA_CLEAR);
}

static OsdRgb nearest_possible(OsdRgb colour) {
    const OsdColourEffects effects = {
        .opacity = osd_share_opacity(tw8806_alpha(colour), TW8806_ALPHA_CLEAR)};
    return colour == OSD_CLEAR
               ? colour
               : osd_rgb_blended(tw8806_rgb(tw8806_colour_byte(colour)), osd_blend_of(effects));
}

/* The windows' own colours can be in either half. */
static gboolean add_anywhere(OsdPalette halves[2], const OsdPalette *colours) {
    gboolean fits = TRUE;
    for (guint i = 0; i < colours->count; i++) {
        const OsdRgb colour = nearest_possible(colours->entries[i]);
        fits &= osd_palette_find(&halves[1], colour) >= 0 ||
                osd_palette_add(&halves[0], colour, HALF) ||
                osd_palette_add(&halves[1], colour, HALF);
    }
    return fits;
}

/* Into the half that needs the fewest new entries for it. */
static gboolean add_inking(OsdPalette halves[2], OsdInking inking) {
    OsdPalette with[2] = {halves[0], halves[1]};
    guint added[2];
    for (guint half = 0; half < 2; half++) {
        const gboolean fits = osd_palette_add(&with[half], nearest_possible(inking.paper), HALF) &&
                              osd_palette_add(&with[half], nearest_possible(inking.ink), HALF);
        added[half] = fits ? with[half].count - halves[half].count : G_MAXUINT;
    }
    const guint best = added[1] < added[0];
    if (added[best] != G_MAXUINT)
        halves[best] = with[best];
    return added[best] != G_MAXUINT;
}

/* An entry that is not needed repeats the first of its half. */
gboolean tw8806_choose_palette(const OsdColourNeeds *needs, OsdPalette *palette) {
    OsdPalette halves[2] = {{0}};
    gboolean fits = TRUE;
    /* Nothing can stand in for clear, so what needs it goes first. */
    for (guint i = 0; i < needs->inking_count; i++) {
        if (needs->inkings[i].paper == OSD_CLEAR)
            add_inking(halves, needs->inkings[i]);
    }
    for (guint i = 0; i < needs->inking_count; i++)
        fits &= add_inking(halves, needs->inkings[i]);
    fits &= add_anywhere(halves, &needs->fills);
    fits &= add_anywhere(halves, &needs->shadows);
    for (guint i = 0; i < needs->pictures.count; i++)
        fits &= osd_palette_add(&halves[1], nearest_possible(needs->pictures.entries[i]), HALF);
    palette->count = TW8806_PALETTE_ENTRIES;
    for (guint i = 0; i < palette->count; i++) {
        const OsdPalette *half = &halves[halves[1].count > 0 ? i / HALF : 0];
        palette->entries[i] = half->entries[i % HALF < half->count ? i % HALF : 0];
    }
    return fits;
}

guint8 tw8806_attribute(const OsdPalette *palette, OsdInking *inking) {
    const OsdInking wanted = {nearest_possible(inking->ink), nearest_possible(inking->paper)};
    guint64 best_cost = G_MAXUINT64;
    guint8 best = 0;
    for (gsize half = 0; half < 2; half++) {
        const OsdRgb *entries = &palette->entries[half * HALF];
        const guint ink = osd_rgb_nearest(wanted.ink, entries, HALF);
        const guint paper = osd_rgb_nearest(wanted.paper, entries, HALF);
        const guint64 cost = (guint64)osd_rgb_distance(wanted.ink, entries[ink]) +
                             osd_rgb_distance(wanted.paper, entries[paper]);
        if (cost < best_cost) {
            best_cost = cost;
            best =
                (half ? TW8806_ATTR_BANK : 0) | osd_field_make(paper, TW8806_ATTR_BACKGROUND) | ink;
            *inking = (OsdInking){entries[ink], entries[paper]};
        }
    }
    return best;
}

guint8 tw8806_glyph_colours(const OsdPalette *palette, OsdPalette *colours) {
    colours->count = HALF;
    memcpy(colours->entries, &palette->entries[HALF], HALF * sizeof(OsdRgb));
    return TW8806_ATTR_BANK;
}

guint8 tw8806_colour_attribute(const OsdPalette *palette, OsdRgb paper) {
    return TW8806_ATTR_BANK |
           osd_field_make(osd_rgb_nearest(nearest_possible(paper), &palette->entries[HALF], HALF),
                          TW8806_ATTR_BACKGROUND);
}

guint tw8806_entry(const OsdPalette *palette, OsdRgb colour) {
    return osd_palette_nearest(palette, nearest_possible(colour));
}

gboolean tw8806_entry_is_used(const OsdPalette *palette, guint entry, gboolean has_colour_glyphs) {
    const OsdRgb *half = &palette->entries[(gsize)entry / HALF * HALF];
    if (entry >= HALF && !has_colour_glyphs &&
        memcmp(half, palette->entries, HALF * sizeof(OsdRgb)) == 0)
        return FALSE;
    return entry % HALF == 0 || palette->entries[entry] != half[0];
}
