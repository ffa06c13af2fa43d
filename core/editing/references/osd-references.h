/* Who gives an id and who uses it; and changing it everywhere. Arrays hold const OsdElement, in the
 * file's order. */
#pragma once

#include "editing/references/osd-mention.h"
#include "project/osd-edit.h"

/* What the element gives an id to; its kind is NULL if nothing. It lasts as long as the element. */
OsdSymbol osd_definition_symbol(const OsdElement *element);

/* The first definition of each id of a kind: a theme's colours are not among them. */
GPtrArray *osd_definitions(const OsdDocument *document, const char *kind);
const OsdElement *osd_definition_find(const OsdDocument *document, const OsdSymbol *symbol);

GPtrArray *osd_symbol_uses(const OsdDocument *document, const OsdSymbol *symbol);
/* Those that would be left without it if the element, and all that it holds, were deleted. */
GPtrArray *osd_definition_uses(const OsdDocument *document, const OsdElement *definition);
/* For all ids of a kind at once: each id → a GPtrArray of its uses. */
GHashTable *osd_uses_by_id(const OsdDocument *document, const char *kind);

/* One of `uses` that is on a screen, on `page` if any is; or else what shows one of them, as a
 * setting or a part is shown. May be NULL, as may `page`. */
const OsdElement *osd_uses_find_on_screen(const OsdDocument *document, const GPtrArray *uses,
                                          const OsdElement *page);

/* Where an element is, for a person: `Screen “main”: label “Volume”`. Free with g_free(). */
char *osd_element_describe_place(const OsdElement *element);

/* Whether `symbol` can be called `id`; its own id is NULL if it is new. Fails with an
 * OSD_ERROR_INVALID that is a sentence for the user. */
gboolean osd_id_check(const OsdDocument *document, const OsdSymbol *symbol, const char *id,
                      GError **error);
/* A free id that is like `wish`, which may be any text. Free with g_free(). */
char *osd_id_invent(const OsdDocument *document, const OsdSymbol *symbol, const char *wish);
/* The same, and none of `reserved`: ids that the document does not have yet. */
char *osd_id_invent_besides(const OsdDocument *document, const OsdSymbol *symbol, const char *wish,
                            const GPtrArray *reserved);

/* Makes the element's own uses of `symbol` name `id` instead. */
void osd_edit_redirect_use(OsdEdit *edit, const OsdElement *use, const OsdSymbol *symbol,
                           const char *id);
/* Changes its definitions and its uses. Fails as osd_id_check() does, and then changes nothing. */
gboolean osd_edit_rename(OsdEdit *edit, const OsdDocument *document, const OsdSymbol *symbol,
                         const char *id, GError **error);
