/* From a phrase to the tiles of its cells. */
#pragma once

#include "layout/osd-phrase.h"

typedef struct OsdLettering OsdLettering;

OsdLettering *osd_lettering_new(OsdJob *job);
void osd_lettering_free(OsdLettering *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdLettering, osd_lettering_free)

/* The fewest cells that it needs. */
guint osd_lettering_measure(OsdLettering *self, const OsdPhrase *phrase);

/* Its tiles, for a field of `cols` cells; no more than that. Reports what cannot be shown, and puts
 * placeholders there. Free with g_ptr_array_unref(). */
OsdWording *osd_lettering_spell(OsdLettering *self, const OsdPhrase *phrase, OsdAlign align,
                                guint cols);
