/* Taking a definition out of a project. */
#pragma once

#include "editing/references/osd-references.h"

/* The ids that its uses could name instead. They last as long as the document. */
GPtrArray *osd_definition_alternatives(const OsdDocument *document, const OsdElement *definition);

/* Removes it, with the themes' versions of a colour. Its uses get `replacement`; if that is NULL,
 * see osd_edit_forget(). */
void osd_edit_delete(OsdEdit *edit, const OsdDocument *document, const OsdElement *definition,
                     const char *replacement);

/* Takes the id out of lists that have others. What exists only for a language or a theme goes: its
 * option, texts, overrides. Other uses stay, for `check` to point at. */
void osd_edit_forget(OsdEdit *edit, const GPtrArray *uses, const OsdSymbol *symbol);
