/* An edit of several steps that becomes one undo step, with the declarations that it needs. */
#pragma once

#include "project/osd-edit.h"

typedef struct {
    OsdDocument *document; /* As the last step left it. Those before it last as well. */
    OsdEdit *edit;         /* The next step. */
    /* The elements of `document` that it is about. A step that adds elements makes it those. */
    GPtrArray *subjects;

    GPtrArray *versions, *declarations;
    GHashTable *fresh_ids; /* A kind → a GPtrArray of the ids that it has given out. */
    GError *error;
} OsdChange;

/* `subjects` may be NULL. */
OsdChange *osd_change_new(OsdDocument *document, const GPtrArray *subjects);
void osd_change_free(OsdChange *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdChange, osd_change_free)

/* Applies `edit`, and begins another. */
void osd_change_step(OsdChange *self);
/* The same, where what it adds is not what the change is about. */
void osd_change_step_aside(OsdChange *self);

/* Makes the whole change fail with OSD_ERROR_INVALID. */
void osd_change_refuse(OsdChange *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Keeps within the attribute's limits. */
void osd_change_set_int(OsdChange *self, const OsdElement *element, const char *name, int value);

/* An id like the text `wish` that nothing of that kind has yet. Lasts as long as the change. */
const char *osd_change_fresh_id(OsdChange *self, const char *kind, const char *wish);

/* Adds a colour, a string, a setting, a style... where those stand, once all else is done. */
void osd_change_declare(OsdChange *self, const char *xml);
/* The same for a glyph of a font, which is an element of the document that the change began at. */
void osd_change_declare_in(OsdChange *self, const OsdElement *font, const char *xml);

/* Takes the last step. Then `document` and `subjects` are final. Fails if a step did, or if it was
 * refused. */
gboolean osd_change_finish(OsdChange *self, GError **error);
