/* One cell of a picture, in the two ways that a chip can show it. */
#pragma once

#include "compile/scene/osd-scene.h"

typedef struct {
    guint8 *dots;
    guint8 attribute;
    guint64 loss; /* How unlike the picture it looks; G_MAXUINT64 if this way is closed. */
} OsdRendition;

typedef struct {
    OsdSceneCell *cell;
    gboolean is_empty; /* It shows only what lies behind. */
    gboolean has_paper;
    OsdInking inking;   /* What `plain` shows. */
    OsdRendition plain; /* Ink and paper. */
    OsdRendition multicolour;
} OsdPictureCell;

/* `wanted` is the colour of each dot, OSD_CLEAR where the picture has none. */
OsdPictureCell *osd_picture_cell_new(const OsdJob *job, const OsdScene *scene, OsdSceneCell *cell,
                                     const OsdRgb *wanted);
void osd_picture_cell_free(OsdPictureCell *self);
