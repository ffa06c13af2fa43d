/* What a chip can do of what an attribute asks, in words for a designer. `chip` may be NULL. Free
 * each text with g_free(). */
#pragma once

#include "chip/osd-chip.h"
#include "project/osd-document.h"

/* Why the chip can do nothing with the attribute; NULL if it can. */
char *osd_ability_lack(const OsdChip *chip, const OsdElement *element, const char *name);

/* Why it cannot do this one of the attribute's words; NULL if it can. */
char *osd_ability_lack_of_word(const OsdChip *chip, const OsdElement *element, const char *name,
                               const char *word);

/* Its limits, and how it does it; NULL if there is nothing to say. */
char *osd_ability_note(const OsdChip *chip, const OsdElement *element, const char *name);
