/* Pages: the screens, pop-ups and tabs, of which the editor shows one at a time. */
#pragma once

#include "project/osd-document.h"

/* The page that shows when `chosen` is asked for, or for NULL the start screen: of a screen with
 * tabs, the first tab. NULL if the document has none. */
const OsdElement *osd_page_shown(const OsdDocument *document, const OsdElement *chosen);

/* The page on which `element` is seen, while `chosen` is asked for; either may be NULL. What all
 * of a screen's tabs share leaves the chosen tab open. A part or a style is seen where it is used.
 * NULL for what is on no page, or needs no other. */
const OsdElement *osd_page_for(const OsdDocument *document, const OsdElement *element,
                               const OsdElement *chosen);
