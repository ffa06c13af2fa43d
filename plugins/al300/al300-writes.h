/* The AL300's registers as steps of a script, and its four colours. */
#pragma once

#include "chip/osd-compiler.h"

enum { AL300_OPTION_BURSTS };

/* To `index` and those after it; the index stays at the RAM port. */
void al300_write_registers(const OsdTargetPlan *target, OsdSequence *sequence, guint index,
                           const guint8 *values, guint count);

void al300_write_ram(const OsdTargetPlan *target, OsdSequence *sequence, guint address,
                     const GByteArray *bytes);

void al300_write_palette(const OsdTargetPlan *target, OsdSequence *sequence,
                         const OsdPalette *palette);
