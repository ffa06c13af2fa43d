/* A project cut down to one screen and what that names. It compiles in a time that does not grow
 * with the rest, so that an edit shows at once. */
#pragma once

#include "project/osd-project.h"

typedef struct {
    OsdDocument *document;
    GHashTable *originals; /* Each of its elements → the one that it was made from. */
} OsdScreenDraft;

/* `screen` is a child of the root, or NULL. The screens that it opens keep only their frames. Of
 * the languages, the first and `language`, which may be NULL, are kept; and any other that could
 * change what those look like. */
OsdScreenDraft *osd_screen_draft_new(const OsdDocument *whole, const OsdElement *screen,
                                     const char *language);
void osd_screen_draft_free(OsdScreenDraft *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdScreenDraft, osd_screen_draft_free)

/* For these, a NULL draft stands for the whole document. */
const OsdElement *osd_screen_draft_original(const OsdScreenDraft *self, const OsdElement *element);
/* The screen of its `project` that `page` is, or else the first in that. May be NULL. */
const OsdScreen *osd_screen_draft_find_screen(const OsdScreenDraft *self, const OsdProject *project,
                                              const OsdElement *page);
/* The target of its `project` that `element` is, or else the first. May be NULL. */
const OsdTarget *osd_screen_draft_find_target(const OsdScreenDraft *self, const OsdProject *project,
                                              const OsdElement *element);
