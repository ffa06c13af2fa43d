#include "compile/scene/osd-picture-cell.h"

typedef struct {
    const OsdCompilerClass *compiler;
    const OsdPalette *palette;
    OsdRgb behind;      /* What clear paper shows. */
    OsdPalette colours; /* Those that the dots should show. */
    guint counts[OSD_PALETTE_MAX];
    guint8 *indexes; /* Of each dot, into `colours`. */
    gsize dot_count;
} Target;

static OsdPalette as_seen(const Target *target, OsdPalette values) {
    for (guint i = 0; i < values.count; i++)
        values.entries[i] = values.entries[i] == OSD_CLEAR ? target->behind : values.entries[i];
    return values;
}

/* Takes these colours for the dots' values if they do better than what `rendition` has. */
static gboolean try_values(const Target *target, const OsdPalette *values, guint8 attribute,
                           OsdRendition *rendition) {
    const OsdPalette seen = as_seen(target, *values);
    guint8 nearest[OSD_PALETTE_MAX] = {0};
    guint64 loss = 0;
    for (guint i = 0; i < target->colours.count; i++) {
        const OsdRgb colour = target->colours.entries[i];
        nearest[i] = osd_palette_nearest(&seen, colour);
        loss += (guint64)target->counts[i] * osd_rgb_distance(colour, seen.entries[nearest[i]]);
    }
    if (loss >= rendition->loss)
        return FALSE;
    rendition->loss = loss;
    rendition->attribute = attribute;
    for (gsize dot = 0; dot < target->dot_count; dot++)
        rendition->dots[dot] = nearest[target->indexes[dot]];
    return TRUE;
}

static void try_paper(const Target *target, OsdRgb paper, OsdPictureCell *self) {
    for (guint i = 0; i < target->colours.count; i++) {
        OsdInking inking = {target->colours.entries[i], paper};
        const guint8 attribute = target->compiler->attribute(target->palette, &inking);
        if (try_values(target, &(OsdPalette){2, {inking.paper, inking.ink}}, attribute,
                       &self->plain)) {
            self->has_paper = inking.paper != OSD_CLEAR;
            self->inking = inking;
        }
    }
}

OsdPictureCell *osd_picture_cell_new(const OsdJob *job, const OsdScene *scene, OsdSceneCell *cell,
                                     const OsdRgb *wanted) {
    const OsdCompilerClass *compiler = job->chip->compiler;
    const gsize count = osd_job_cell_dots(job);
    g_autofree guint8 *indexes = g_malloc(count);
    Target target = {.compiler = compiler,
                     .palette = &scene->palette,
                     .behind = osd_scene_shown_behind(scene, compiler, cell),
                     .indexes = indexes,
                     .dot_count = count};
    OsdInking own = {osd_scene_rgb(scene, cell->paper), osd_scene_rgb(scene, cell->paper)};
    compiler->attribute(&scene->palette, &own);
    const OsdRgb backdrop = own.paper != OSD_CLEAR ? own.paper : target.behind;
    for (gsize dot = 0; dot < count; dot++) {
        const OsdRgb colour = wanted[dot] != OSD_CLEAR ? wanted[dot] : backdrop;
        osd_palette_add(&target.colours, colour, OSD_PALETTE_MAX);
        indexes[dot] = osd_palette_nearest(&target.colours, colour);
        target.counts[indexes[dot]]++;
    }

    OsdPictureCell *self = g_new(OsdPictureCell, 1);
    *self = (OsdPictureCell){
        .cell = cell,
        .is_empty = target.colours.count == 1 && target.colours.entries[0] == backdrop,
        .plain = {g_malloc0(count), 0, G_MAXUINT64},
        .multicolour = {g_malloc0(count), 0, G_MAXUINT64},
    };
    try_paper(&target, own.paper, self);
    for (guint i = 0; i < target.colours.count; i++)
        try_paper(&target, target.colours.entries[i], self);
    if (compiler->glyph_colours != NULL) {
        OsdPalette values = {0};
        const guint8 attribute = compiler->glyph_colours(&scene->palette, &values);
        try_values(&target, &values, attribute, &self->multicolour);
    }
    return self;
}

void osd_picture_cell_free(OsdPictureCell *self) {
    g_free(self->plain.dots);
    g_free(self->multicolour.dots);
    g_free(self);
}
