/* Breaks a label's text over its rows. */
#pragma once

#include "layout/osd-lettering.h"

/* The lines of `whole` for a field of `cols` cells, each as long as it can be: a GArray of
 * OsdPhrase. A word that fits on no line has one to itself. */
GArray *osd_wrap(OsdJob *job, OsdLettering *lettering, const OsdPhrase *whole, guint cols);
