/* Picks a picture's colours: k-means, begun from the colours that would be missed most. */
#include "picture/osd-picture.h"

#include <stdlib.h>

enum { ROUNDS = 6 };

typedef struct {
    OsdRgb colour;
    guint dots;
} Use;

typedef struct {
    guint64 red, green, blue;
    guint dots;
    Use commonest;
} Cluster;

static int compare_uses(const void *left, const void *right) {
    const Use *a = left;
    const Use *b = right;
    return a->dots != b->dots ? (a->dots < b->dots ? 1 : -1) : (int)a->colour - (int)b->colour;
}

/* Each opaque colour once, the most used first. */
static GArray *count_uses(const OsdPicture *self) {
    GArray *uses = g_array_new(FALSE, FALSE, sizeof(Use));
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL); /* A colour → its use, from 1. */
    for (gsize i = 0; i < (gsize)self->width * self->height; i++) {
        const Use unused = {self->dots[i], 0};
        if (unused.colour == OSD_CLEAR)
            continue;
        guint number =
            GPOINTER_TO_UINT(g_hash_table_lookup(numbers, GUINT_TO_POINTER(unused.colour)));
        if (number == 0) {
            number = g_array_append_val(uses, unused)->len;
            g_hash_table_insert(numbers, GUINT_TO_POINTER(unused.colour), GUINT_TO_POINTER(number));
        }
        g_array_index(uses, Use, number - 1).dots++;
    }
    g_array_sort(uses, compare_uses);
    return uses;
}

static void seed(const GArray *uses, guint count, OsdRgb *colours) {
    g_autofree guint64 *losses = g_new(guint64, uses->len);
    guint worst = 0;
    for (guint picked = 0; picked < count; picked++) {
        colours[picked] = g_array_index(uses, Use, worst).colour;
        worst = 0;
        for (guint i = 0; i < uses->len; i++) {
            const Use *use = &g_array_index(uses, Use, i);
            const guint64 loss =
                (guint64)use->dots * osd_rgb_distance(use->colour, colours[picked]);
            losses[i] = picked == 0 ? loss : MIN(losses[i], loss);
            worst = losses[i] > losses[worst] ? i : worst;
        }
    }
}

/* A logo's flat colour stays exact, whatever its edges add to the cluster. */
static OsdRgb centre_of(const Cluster *cluster) {
    const guint dots = cluster->dots;
    if (cluster->commonest.dots * 3 >= dots)
        return cluster->commonest.colour;
    return osd_rgb((cluster->red + dots / 2) / dots, (cluster->green + dots / 2) / dots,
                   (cluster->blue + dots / 2) / dots);
}

/* Moves each colour to the centre of those nearest to it, and drops any that has none. */
static guint refine(const GArray *uses, guint count, OsdRgb *colours) {
    Cluster clusters[OSD_PICTURE_MAX_COLOURS] = {0};
    for (guint i = 0; i < uses->len; i++) {
        const Use *use = &g_array_index(uses, Use, i);
        Cluster *cluster = &clusters[osd_rgb_nearest(use->colour, colours, count)];
        if (cluster->dots == 0)
            cluster->commonest = *use;
        cluster->dots += use->dots;
        cluster->red += (guint64)use->dots * osd_rgb_red(use->colour);
        cluster->green += (guint64)use->dots * osd_rgb_green(use->colour);
        cluster->blue += (guint64)use->dots * osd_rgb_blue(use->colour);
    }
    Use centres[OSD_PICTURE_MAX_COLOURS];
    guint kept = 0;
    for (guint i = 0; i < count; i++) {
        if (clusters[i].dots > 0)
            centres[kept++] = (Use){centre_of(&clusters[i]), clusters[i].dots};
    }
    qsort(centres, kept, sizeof(Use), compare_uses);
    for (guint i = 0; i < kept; i++)
        colours[i] = centres[i].colour;
    return kept;
}

guint osd_picture_pick_colours(const OsdPicture *self, guint max, OsdRgb *colours) {
    g_autoptr(GArray) uses = count_uses(self);
    guint count = MIN(MIN(max, OSD_PICTURE_MAX_COLOURS), uses->len);
    seed(uses, count, colours);
    for (guint round = 0; round < ROUNDS && count > 0; round++)
        count = refine(uses, count, colours);
    return count;
}
