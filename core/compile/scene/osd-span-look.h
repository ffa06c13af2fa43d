/* The attributes of a span in each state of its item, and where the chip's are not the design's. */
#pragma once

#include "compile/scene/osd-scene.h"

/* Gives the span its attributes, its papers, its item and OSD_SPAN_PAINTED. `field` is a plate, or
 * NULL, for blanks. `cells` are the span's; or past the scene's bounds, one that has nothing. */
void osd_span_choose_look(OsdSpan *span, OsdScene *scene, OsdJob *job, const OsdField *field,
                          const OsdSceneCell *cells);
