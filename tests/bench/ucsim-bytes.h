/* The bus bytes of firmware in ucsim, as sigrok-cli decodes them.
 *
 * ucsim has no chip, and one scripted in it is very slow and cannot answer reads. So the pins that
 * an emulated chip and the keys pull low are noted first, and ucsim gets them by the clock. If it
 * ran the firmware otherwise by a single cycle, the acknowledges would miss. */
#pragma once

#include "compile/osd-build.h"

/* `keys` are OsdKeyStep. The result is that of sigrok_decode(). */
char *ucsim_bytes(const char *firmware, const OsdBuild *build, const GArray *keys);
